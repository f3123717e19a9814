import { groupBy } from '../base/collections.js';
import { byteSize, count, elapsed, listOf, quote, shorten, shortId } from '../base/words.js';
import { type Block, heading, Page, sentence } from './blocks.js';
import { describeRotation } from './describe-rotation.js';
import type * as report from './report.js';
import { timeline } from './timeline.js';

/** A report's result in words. Its notices, warnings and problems are for the caller to place. */
export function describe(finished: report.FinishedReport, mostRows = Infinity): Block[] {
  const page = new Page(finished, mostRows);
  const facts = 'source' in finished ? ` (source: ${finished.source}; times in ${finished.timezone})` : '';
  const title = `${finished.dryRun ? 'Dry run of ' : ''}${finished.command} ${finished.repository ?? ''}`;
  return [
    heading(title.trim() + facts),
    ...describeResult(finished, page),
    ...('mirrors' in finished
      ? page.table(['Mirror', 'Status'], finished.mirrors, (m) => [m.name, m.status])
      : []),
    ...(finished.dryRun ? [sentence('This was a dry run: nothing was changed.')] : []),
  ];
}

function describeResult(result: report.Result, page: Page): Block[] {
  switch (result.command) {
    case 'rotate':
      return describeRotation(result, page);
    case 'snapshot':
      return describeSnapshot(result, page);
    case 'list':
      return describeList(result, page);
    case 'restore':
      return describeRestore(result, page);
    case 'verify':
      return describeVerify(result, page);
    case 'undo':
      return describeUndo(result, page);
    case 'pin':
      return describePin(result, page);
    case 'discover':
      return describeDiscover(result, page);
  }
}

function nameBackup({ id, time, subject }: report.BackupSummary, page: Page): string {
  return `backup ${shortId(id)} of ${page.timeAndZone(time)}, ${quote(subject)}`;
}

function describeChoice({ backup, chosenBy, asked, secondsEarlier }: report.ChosenBackup, page: Page): Block {
  const distance = secondsEarlier ? `${elapsed(secondsEarlier)} before` : 'exactly at';
  const why = {
    newest: 'the newest',
    pin: 'by its pin',
    id: 'by its id',
    time: `${distance} the time asked (${page.time(asked)})`,
  };
  return sentence(`Chose ${nameBackup(backup, page)}: ${why[chosenBy]}.`);
}

function describeSnapshot(result: report.SnapshotResult, page: Page): Block[] {
  const { files, bytes, backup, sameAsPrevious, carriedOver, encrypted, split } = result;
  const verb = page.dryRun ? 'Would store' : 'Stored';
  return [
    sentence(
      `${verb} ${count(files, 'file')} (${byteSize(bytes)})${encrypted ? ', encrypted,' : ''} as ${nameBackup(backup, page)}.`,
    ),
    ...(split.length > 0 ? [sentence(`In parts: ${listOf(split)}.`)] : []),
    ...(sameAsPrevious ? [sentence('The files are the same as in the previous backup.')] : []),
    ...(carriedOver.length > 0 ? [sentence(`Carried over: ${listOf(carriedOver)}.`)] : []),
  ];
}

function describeList({ backups, tiers }: report.ListResult, page: Page): Block[] {
  const last = backups.some(({ changes }) => changes) ? 'Changes' : 'Subject';
  const describeChanges = (changes: readonly report.FileChangeSummary[]): string =>
    [...groupBy(changes, ({ change }) => change)]
      .map(
        ([change, files]) =>
          `${change} ${listOf(
            files.map(({ path }) => path),
            3,
          )}`,
      )
      .join('; ');
  return [
    ...page.table(['Time', 'Backup', 'Tiers', last], backups, (backup) => [
      page.time(backup.time),
      shortId(backup.id),
      [...backup.tiers, ...backup.pins.map((pin) => `pin:${pin}`)].join(', '),
      backup.changes ? describeChanges(backup.changes) : shorten(backup.subject, 72),
    ]),
    { kind: 'picture', lines: timeline(tiers, backups, page.now) },
    sentence(`${count(backups.length, 'backup')}.`),
  ];
}

function describeRestore(result: report.RestoreResult, page: Page): Block[] {
  const { files, bytes, path } = result;
  const size = bytes === null ? '' : ` (${byteSize(bytes)})`;
  return [
    describeChoice(result, page),
    sentence(
      `${page.dryRun ? 'Would restore' : 'Restored'} ${count(files, 'file')}${size} to ${path === '-' ? 'standard output' : path}`,
    ),
  ];
}

function describeVerify({ policy, tiers, newest, content }: report.VerifyResult, page: Page): Block[] {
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
    const packed =
      packedFiles > 0 ? `, and put ${count(packedFiles, 'split or encrypted file')} together` : '';
    const lfs = lfsObjects > 0 ? ` and ${count(lfsObjects, 'Git LFS object')}` : '';
    const verdict = damaged.length > 0 ? `${damaged.length} missing or damaged` : 'none damaged';
    blocks.push(
      sentence(`Hashed ${count(objects, 'object')} (${byteSize(bytes)})${lfs}${packed}: ${verdict}.`),
    );
  }
  return blocks;
}

function describeUndo({ undoPoints, undone, branches }: report.UndoResult, page: Page): Block[] {
  const remaining = page.table(['Undo point', 'Time', 'Branches'], undoPoints, ({ name, time, moves }) => [
    name,
    page.time(time),
    moves.map(({ branch }) => branch).join(', '),
  ]);
  if (undone === null) return remaining.length > 0 ? remaining : [sentence('There is no undo point.')];
  const times = listOf(undone.map(({ time }) => page.time(time)));
  return [
    sentence(
      `${page.dryRun ? 'Would undo' : 'Undid'} the rotation${undone.length > 1 ? 's' : ''} of ${times}.`,
    ),
    ...page.table(['Branch', 'Backups brought back'], branches, ({ branch, restored, deleted }) => [
      deleted ? `${branch} (deleted: the rotation had created it)` : branch,
      restored,
    ]),
    ...remaining,
  ];
}

function describePin({ pins, added, removed }: report.PinResult, page: Page): Block[] {
  const table = page.table(['Pin', 'Time', 'Backup', 'Subject'], pins, ({ name, backup }) => [
    name,
    page.time(backup.time),
    shortId(backup.id),
    shorten(backup.subject, 72),
  ]);
  return [
    ...(added ? [describeChoice(added, page)] : []),
    ...(added ? [sentence(`${page.dryRun ? 'Would pin' : 'Pinned'} it as ${added.name}.`)] : []),
    ...(removed === null
      ? []
      : [sentence(`${page.dryRun ? 'Would remove' : 'Removed'} the pin ${removed}.`)]),
    ...(table.length > 0 ? table : [sentence('There is no pin.')]),
  ];
}

function describeDiscover({ repositories, topic, matrix }: report.DiscoverResult, page: Page): Block[] {
  const found = count(repositories.length, 'repository', 'repositories');
  return [
    ...page.table(['Repository'], repositories, (name) => [name]),
    sentence(`Found ${found} with the topic ${topic}, for ${count(matrix.include.length, 'job')}.`),
  ];
}
