import { isRegularFile, MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import { STANDARD_TIERS } from '../../rules/policy/policy.js';
import { isCiFile, isConfFile } from '../format/layout.js';

/** What is known of a plain file of the previous backup, without reading it. */
export interface PlainFile extends Pick<TreeEntry, 'path' | 'mode'> {
  /** A CI file, or named like the conf file of a tier. */
  isSetUp: boolean;
  isPreserved: boolean;
  /** A snapshot stored it. Otherwise a person committed it. */
  isFromFolder: boolean;
  /** A person committed it beside the source's snapshots. */
  isBesideSnapshots: boolean;
  /** It is data, and the new backup is encrypted. */
  mustBeEncrypted: boolean;
  /** The folder has a CI or conf file of this name, which neither a host nor a rotation will be able to read. */
  hasSplitOrEncryptedTwin: boolean;
}

/** Only its content tells a policy from an application's nginx.conf or production.conf. */
export type Fate = 'stays' | 'goes' | 'stays-if-policy';

/** The first row that fits decides. "What stays on the branch" in docs/snapshots.md says the same. */
const RULES: [fits: (file: PlainFile) => boolean, Fate][] = [
  [({ path }) => isCiFile(path), 'stays'],
  // Data is never left in the clear. If it is preserved, it is stored anew.
  [({ mustBeEncrypted, path }) => mustBeEncrypted && !isConfFile(path), 'goes'],
  [({ mustBeEncrypted, mode }) => mustBeEncrypted && mode !== MODE.submodule, 'stays-if-policy'],
  // Beside the folder's own version, only a policy is still of use.
  [(file) => file.hasSplitOrEncryptedTwin && isRegularFile(file), 'stays-if-policy'],
  [({ hasSplitOrEncryptedTwin }) => hasSplitOrEncryptedTwin, 'goes'],
  [({ isPreserved, isBesideSnapshots }) => isPreserved || isBesideSnapshots, 'stays'],
  [(file) => file.isSetUp && !mayBeApplications(file), 'stays'],
  [(file) => isConfFile(file.path) && isRegularFile(file), 'stays-if-policy'],
];

export function fateOf(file: PlainFile): Fate {
  return RULES.find(([fits]) => fits(file))?.[1] ?? 'goes';
}

/** A stored folder may have a main.conf or a production.conf of its own, but hardly a daily.conf. */
function mayBeApplications(file: PlainFile): boolean {
  const isStandard = STANDARD_TIERS.includes(file.path.toLowerCase().replace(/\.conf$/, ''));
  return file.isFromFolder && isRegularFile(file) && !isStandard;
}
