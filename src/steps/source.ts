import { isDefined, unique } from '../base/collections.js';
import { BadInput, Failure } from '../base/failure.js';
import { listOf } from '../base/words.js';
import type { Branches } from '../plan/commit.js';
import { firstParentLine } from '../plan/history.js';
import { didYouMean } from '../policy/near-miss.js';
import { findPolicyFiles } from './policy-files.js';
import type { Session } from './session.js';

const PRODUCTION = 'production';

/** The branch on which new backups land. */
export async function chooseSource(
  session: Session,
  branches: Branches,
  defaultBranch: string | undefined,
): Promise<string> {
  const { source } = session.options;
  const names = [...branches.tips.keys()];
  if (source !== undefined) {
    if (branches.tips.has(source)) return source;
    throw new BadInput(
      `source: ${session.repository.label} has no branch ${source}.${didYouMean(source, names)}`,
    );
  }
  if (names.length === 0) {
    throw new Failure(
      `${session.repository.label} is empty. Store a first backup, with snapshot or git push.`,
    );
  }
  if (await isProductionTheSource(session, branches)) return PRODUCTION;

  // A mirror's HEAD often names a branch that was never made, or whichever was pushed first.
  const origins = unique(names.map((name) => originOf(branches, name)));
  const usual = [defaultBranch, 'main', 'master'].filter(isDefined).find((name) => branches.tips.has(name));
  const chosen = usual === undefined ? origins.find(() => origins.length === 1) : originOf(branches, usual);
  if (chosen !== undefined) return chosen;
  throw new BadInput(
    `${session.repository.label} has no default branch. Give source one of ${listOf(origins)}.`,
  );
}

async function isProductionTheSource(session: Session, { graph, tips }: Branches): Promise<boolean> {
  const line = firstParentLine(graph, tips.get(PRODUCTION));
  if (line.some(({ copiedFrom }) => copiedFrom !== undefined && copiedFrom !== PRODUCTION)) return false;
  return (await findPolicyFiles(session, PRODUCTION, line.slice(0, 1))).size > 0;
}

/** The branch itself, or where it is a fed tier, the branch that its backups come from. */
function originOf(branches: Branches, branch: string, seen: readonly string[] = []): string {
  const from = branches.graph.get(branches.tips.get(branch) ?? '')?.copiedFrom;
  const isFed = from !== undefined && branches.tips.has(from) && !seen.includes(from);
  return isFed ? originOf(branches, from, [...seen, branch]) : branch;
}
