import { paintFor } from '../../base/colour.js';
import { printResult } from '../../base/standard-output.js';
import { byteSize, isoTime } from '../../base/words.js';
import type { Change } from '../../content/compare/changes.js';
import { FileComparison } from '../../content/compare/compare-file.js';
import { LONGEST_STRETCH } from '../../content/compare/compare-stretch.js';
import { FileVersion } from '../../content/compare/file-version.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { whereUnreadable } from '../../content/read/contents.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { isRegularFile } from '../../git/plumbing/trees.js';
import { Page } from '../../report/blocks.js';
import { binaryNote, gapNote, patchBody, patchHeader } from '../../report/patch-text.js';
import { toLines } from '../../report/plain-text.js';
import { describeCompared, type DiffResult } from '../../report/results/diff.js';
import type { Commit } from '../../rules/history/commit.js';
import type { Session } from '../session.js';

export interface Patch {
  compared: Pick<DiffResult, 'from' | 'backup'>;
  changes: readonly Change[];
  keys: Keyring | undefined;
  /** The backups of the set, oldest first, up to each of the two. */
  oldLine: readonly Commit[];
  newLine: readonly Commit[];
}

/** Writes git's unified diff to standard output. A file that cannot be compared fails the run, but stops no other. */
export async function printPatch(session: Session<'diff'>, patch: Patch): Promise<void> {
  const { changes, keys, oldLine, newLine } = patch;
  // Progress would land between the lines of the patch.
  const silent = (): undefined => undefined;
  const store = { ...session, observer: { ...session.observer, progress: silent, tick: silent } };
  const files = changes.flatMap(splitAtNewType).map((change) => {
    const before = new FileVersion(store, keys, oldLine, change.before);
    const after = new FileVersion(store, keys, newLine, change.after);
    const isDamaged = (change.before?.damage ?? change.after?.damage) !== undefined;
    const needsNone = change.hasSameContent || isDamaged;
    return { change, comparison: needsNone ? undefined : new FileComparison(store, { before, after }) };
  });
  await session.repository.fetchBlobs(files.flatMap(({ comparison }) => comparison?.firstBlobs() ?? []));
  announce(session, patch);

  for (const { change, comparison } of files) {
    const body = comparison ? await compare(session, change, comparison) : [];
    if (!(await print([patchHeader(change)])) || !(await print(body))) return;
  }
}

/** A patch cannot turn a file into a symlink. As in git, it removes the one and adds the other. */
function splitAtNewType(change: Change): Change[] {
  const { before, after } = change;
  const isSameType = !before || !after || before.mode === after.mode || [before, after].every(isRegularFile);
  if (isSameType) return [change];
  return [{ after: undefined }, { before: undefined }].map((side) => ({
    ...change,
    ...side,
    hasSameContent: false,
  }));
}

function announce({ observer, options: { clock } }: Session<'diff'>, { compared }: Patch): void {
  const facts = { dryRun: false, now: isoTime(clock.now), timezone: clock.calendar.timezone };
  const page = new Page({ ...facts, repository: null }, 0);
  for (const line of toLines([describeCompared(compared, page)])) observer.announce?.('result', line);
}

async function compare(
  { observer }: Session,
  change: Change,
  comparison: FileComparison,
): Promise<Iterable<string>> {
  const leaveOut = (reason: string): void => {
    observer.problem(`The patch lacks the lines of ${readablePath(change.path)}. ${reason}`);
  };
  const result = await comparison.run().catch(
    whereUnreadable(({ message }) => {
      leaveOut(message);
    }),
  );
  if (result === 'binary') return [binaryNote(change)];
  if (result === 'too large') {
    leaveOut(
      `More than ${byteSize(LONGEST_STRETCH)} of it would have to be compared at once. Restore both versions, and compare them there.`,
    );
  }
  if (!Array.isArray(result)) return [gapNote(change)];
  const { isTrue, pieces } = patchBody(change, result, paintFor(process.stdout));
  if (!isTrue) {
    observer.notice(
      `git apply refuses this patch, as the @@ lines of ${readablePath(change.path)} say: they lack true line numbers, or show bytes as escapes. To get that file, restore it.`,
    );
  }
  return pieces;
}

/** Returns false once the reader has left. */
async function print(pieces: Iterable<string>): Promise<boolean> {
  for (const piece of pieces) {
    if (!(await printResult(piece, 'Only part of the patch was written.'))) return false;
  }
  return true;
}
