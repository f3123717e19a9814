import { type Block, heading, Page, sentence } from './blocks.js';
import type { FinishedReport, Result } from './report.js';
import { describeAccept } from './results/accept.js';
import { describeBackup } from './results/backup.js';
import { describeCopy } from './results/copy.js';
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

const DESCRIBERS: { [R in Result as R['command']]: (result: R, page: Page) => Block[] } = {
  backup: describeBackup,
  rotate: describeRotation,
  snapshot: describeSnapshot,
  list: describeList,
  show: describeShow,
  diff: describeDiff,
  restore: describeRestore,
  verify: describeVerify,
  undo: describeUndo,
  pin: describePin,
  accept: describeAccept,
  forget: describeForget,
  copy: describeCopy,
  discover: describeDiscover,
};

/** A report's result in words. Its notices, warnings and problems are for the caller to place. */
export function describe(finished: FinishedReport, { mostRows = Infinity, isLog = true } = {}): Block[] {
  const page = new Page(finished, mostRows, isLog && finished.command === 'backup' && !finished.dryRun);
  const facts = 'source' in finished ? ` (source: ${finished.source}; times in ${finished.timezone})` : '';
  const title = `${finished.dryRun ? 'Dry run of ' : ''}${finished.command} ${finished.repository ?? ''}`;
  const mirrors: readonly { name: string; status: string }[] = 'mirrors' in finished ? finished.mirrors : [];
  const body = [
    // The result is that of this very command, but the types cannot show that.
    ...DESCRIBERS[finished.command](finished as never, page),
    ...(page.isBrief
      ? mirrors.map(({ name, status }) => sentence(`Mirror ${name}: ${status}.`))
      : page.table(['Mirror', 'Status'], mirrors, ({ name, status }) => [name, status])),
    ...(finished.dryRun ? [sentence('This was a dry run: nothing was changed.')] : []),
  ];
  const lines = body.flatMap((block) => ('text' in block ? block.text : []));
  return [heading(title.trim() + facts), ...(page.isBrief ? [{ kind: 'picture' as const, lines }] : body)];
}
