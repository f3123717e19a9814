import { Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import type { Previous } from '../../content/carry-over/previous.js';
import { entriesOf, type StoredFile } from '../../content/store/stored-files.js';
import { RemoteFault } from '../../git/hosts/refusals/remote-fault.js';
import { listPaths } from '../../git/plumbing/paths.js';
import { BRANCHES } from '../../git/plumbing/refs.js';
import { isSpecialToGit } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';
import { storedCheckout } from './folder.js';

/** How git's fsck names an object and the check that it fails. */
const FSCK_FINDING = /error: object ([0-9a-f]{40,64}): (\w+):/g;

/** The host's fsck refused the push because of these files. */
export class RefusedFiles extends Failure {
  constructor(
    label: string,
    readonly files: readonly Skipped[],
    check: string,
  ) {
    super(
      `${label} refused ${listPaths(files)}, which fails git's check ${check}. Correct the file, or store the rest ` +
        `with ${theInput('exclude')} or ${theInput('best-effort')}. An encrypted file is not checked.`,
    );
  }
}

export async function publishBackup(
  session: Session<'snapshot'>,
  previous: Previous,
  { backup, files, wantsDeltas }: { backup: Commit; files: readonly StoredFile[]; wantsDeltas: boolean },
): Promise<void> {
  const { repository, options } = session;
  const { source } = previous;
  try {
    await repository[options.dryRun ? 'rehearse' : 'publish']({
      changes: [{ ref: BRANCHES + source, from: previous.backup?.id, to: backup.id }],
      newFiles: { asDeltas: wantsDeltas, readFromCheckout: storedCheckout(session, source) !== undefined },
    });
  } catch (error) {
    const refusal = error instanceof RemoteFault ? refusalOf(repository.label, error, files) : undefined;
    throw refusal ?? error;
  }
}

/** The host names an object, but no path. */
function refusalOf(
  label: string,
  { output }: RemoteFault,
  files: readonly StoredFile[],
): RefusedFiles | undefined {
  const findings = [...output.matchAll(FSCK_FINDING)];
  const check = findings[0]?.[2];
  if (check === undefined) return undefined;
  const ids = new Set(findings.map(([, id]) => id));
  const special = files.filter(({ path }) => isSpecialToGit(path));
  const byId = special.filter((file) => entriesOf(file, false).some(({ id }) => ids.has(id)));
  // If no blob is named, a tree failed for a name in it. An ordinary .gitmodules or .gitattributes cannot be the cause.
  const isUsual = ({ path, stored }: StoredFile): boolean =>
    !isSpecialToGit(path.replace(/(^|\/)\.git(modules|attributes)$/, '')) &&
    !('parts' in stored && stored.parts.length > 1);
  const blamed = byId.length > 0 ? byId : special.filter((file) => !isUsual(file));
  if (blamed.length === 0) return undefined;
  const reason = `the host refuses it, as it fails git's check ${check}`;
  return new RefusedFiles(
    label,
    blamed.map(({ path }) => ({ path, reason })),
    check,
  );
}
