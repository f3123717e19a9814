import { isDefined, required, unique } from '../../base/collections.js';
import { setUpFiles } from '../../content/format/set-up-files.js';
import type { TreeEntry } from '../../git/plumbing/trees.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import { branchesOfSet, buildCatalog, type Catalog } from '../../rules/history/catalog.js';
import { backupIds, isCopy } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { anchorOf, layoutOf } from '../../rules/plan/layout.js';
import type { Policy } from '../../rules/policy/policy.js';
import { loadPolicyIfSound } from '../policy/policy.js';
import { type SetReader, topLevelOf } from '../reader.js';
import { readStateOfSet } from '../source/chosen-set.js';
import type { RepositoryState } from '../state/repository-state.js';

/** The backups of the set that was chosen. */
export async function catalogOf(reader: SetReader, state: RepositoryState, policy: Policy): Promise<Catalog> {
  const branches = branchesOfSet(state, policy);
  const policyOnly = await holdsOnlyPolicy(reader, state, policy, branches);
  return buildCatalog(
    state,
    unique([...branches, state.ahead].filter(isDefined)),
    backupIds(policyOnly ? branchHistory(state, state.source).backups : []),
  );
}

export async function readCatalog(reader: SetReader): Promise<{ state: RepositoryState; catalog: Catalog }> {
  const state = await retryOnRefChange(reader, () => readStateOfSet(reader));
  return { state, catalog: await catalogOf(reader, state, await loadPolicyIfSound(reader, state)) };
}

/** Whether the source has no backups. If they are committed on `daily`, `production` has only conf files and scripts. */
async function holdsOnlyPolicy(
  reader: SetReader,
  state: RepositoryState,
  policy: Policy,
  branches: readonly string[],
): Promise<boolean> {
  const { source } = state;
  const sourceHistory = branchHistory(state, source);
  const sourceTip = sourceHistory.backups.at(-1);
  const tiers = branches.filter((branch) => branch !== source);
  if (!sourceTip || sourceTip.snapshot || tiers.length === 0) return false;

  const isSetUp = setUpFiles(reader.options.tiers, source);
  for (const branch of tiers) {
    const history = branchHistory(state, branch);
    const stated = [...policy.tiers, ...policy.leftOut].filter((tier) => tier.branch === branch).slice(0, 1);
    const layout = layoutOf({ branch, tiers: stated, history, source, sourceHistory });
    if (layout?.kind === 'fed') {
      if (layout.from === source && state.sets.isFed(branch)) return false;
      continue;
    }
    const anchor = anchorOf(history, sourceHistory);
    const shared = await topLevelOf(reader, (anchor ?? sourceTip).tree);
    if (!anchor && !shared.some(({ path }) => isSetUp(path))) return false;
    // A file that the tier's backups change is data. If the source has such a file, it has backups.
    const latest = await topLevelOf(reader, required(history.backups.at(-1), 'a tip').tree);
    const isData = ({ path, id }: TreeEntry): boolean =>
      !isSetUp(path) &&
      !isSetUp(`${path}/`) &&
      latest.some((other) => other.path === path && other.id !== id);
    if (shared.some(isData)) return false;
  }
  const onSource = backupIds(sourceHistory.backups);
  const makesBackups = (branch: string): boolean =>
    branchHistory(state, branch).backups.some((commit) => !isCopy(commit) && !onSource.has(commit.backupId));
  return tiers.some(makesBackups);
}
