import { type Block, heading, Page, sentence } from './blocks.js';
import type { FinishedReport, Result } from './report.js';
import { describeAccept } from './results/accept.js';
import { describeBackup } from './results/backup.js';
import { describeDiff } from './results/diff.js';
import { describeDiscover } from './results/discover.js';
import { describeForget } from './results/forget.js';
import { describeList } from './results/list.js';
import { describePin } from './results/pin.js';
import { describeRestore } from './results/restore.js';
import { describeRotation } from './results/rotate.js';
import { describeShow } from './results/show.js';
import { describeSnapshot } from './results/snapshot.js';
import { describeUndo } from './results/undo.js';
import { describeVerify } from './results/verify.js';

/** A report's result in words. Its notices, warnings and problems are for the caller to place. */
export function describe(finished: FinishedReport, { mostRows = Infinity, isLog = true } = {}): Block[] {
  const page = new Page(finished, mostRows, isLog && finished.command === 'backup' && !finished.dryRun);
  const facts = 'source' in finished ? ` (source: ${finished.source}; times in ${finished.timezone})` : '';
  const title = `${finished.dryRun ? 'Dry run of ' : ''}${finished.command} ${finished.repository ?? ''}`;
  const mirrors: readonly { name: string; status: string }[] = 'mirrors' in finished ? finished.mirrors : [];
  const body = [
    ...describeResult(finished, page),
    ...(page.isBrief
      ? mirrors.map(({ name, status }) => sentence(`Mirror ${name}: ${status}.`))
      : page.table(['Mirror', 'Status'], mirrors, ({ name, status }) => [name, status])),
    ...(finished.dryRun ? [sentence('This was a dry run: nothing was changed.')] : []),
  ];
  const lines = body.flatMap((block) => ('text' in block ? block.text : []));
  return [heading(title.trim() + facts), ...(page.isBrief ? [{ kind: 'picture' as const, lines }] : body)];
}

function describeResult(result: Result, page: Page): Block[] {
  switch (result.command) {
    case 'backup':
      return describeBackup(result, page);
    case 'rotate':
      return describeRotation(result, page);
    case 'snapshot':
      return describeSnapshot(result, page);
    case 'list':
      return describeList(result, page);
    case 'show':
      return describeShow(result, page);
    case 'diff':
      return describeDiff(result, page);
    case 'restore':
      return describeRestore(result, page);
    case 'verify':
      return describeVerify(result, page);
    case 'undo':
      return describeUndo(result, page);
    case 'pin':
      return describePin(result, page);
    case 'accept':
      return describeAccept(result, page);
    case 'forget':
      return describeForget(result, page);
    case 'discover':
      return describeDiscover(result, page);
  }
}
