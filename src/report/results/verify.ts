import { byteSize, count } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type BackupSummary, describeTestLoads, type LoadSummary, nameBackup } from './common.js';

export interface TierCheck {
  name: string;
  branch: string;
  held: number;
  missing: BackupSummary[];
  waiting: number;
  period: string;
  gaps: { from: string; until: string; periods: number }[];
}

export interface MirrorCheck {
  name: string;

  status: 'sound' | 'failed';
}

export interface VerifyResult {
  command: 'verify';
  source: string;
  policy: string;
  newest: BackupSummary | null;
  tiers: TierCheck[];
  /** Null without `full`. */
  content: {
    objects: number;
    bytes: number;
    lfsObjects: number;
    damaged: string[];
    /** The versions of split and encrypted files that were put together and hashed. */
    packedFiles: number;
    /** The encrypted backups whose files no given key opens. */
    locked: number;
  } | null;
  /** Those of `test-load` that succeeded. */
  testLoads: LoadSummary[];
  mirrors: MirrorCheck[];
}

export function describeVerify(
  { policy, tiers, newest, content, testLoads }: VerifyResult,
  page: Page,
): Block[] {
  const blocks = [
    sentence(policy),
    ...page.table(['Tier', 'Held', 'Missing', 'Waiting', 'Periods without a backup'], tiers, (tier) => [
      tier.name,
      tier.held,
      tier.missing.length,
      tier.waiting,
      tier.gaps.reduce((sum, { periods }) => sum + periods, 0),
    ]),
  ];
  if (newest) blocks.push(sentence(`The newest is ${nameBackup(newest, page)}.`));
  if (content) {
    const { objects, bytes, lfsObjects, packedFiles, damaged } = content;
    const chunked =
      packedFiles > 0 ? `, and put ${count(packedFiles, 'split or encrypted file')} together` : '';
    const lfs = lfsObjects > 0 ? ` and ${count(lfsObjects, 'Git LFS object')}` : '';
    const verdict = damaged.length > 0 ? `${damaged.length} missing or damaged` : 'none damaged';
    blocks.push(
      sentence(`Hashed ${count(objects, 'object')} (${byteSize(bytes)})${lfs}${chunked}: ${verdict}.`),
    );
  }
  return [...blocks, ...describeTestLoads(testLoads)];
}
