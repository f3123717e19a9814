import { isDefined, unique } from '../base/collections.js';
import { BadInput, Failure } from '../base/failure.js';
import { didYouMean } from '../base/near-miss.js';
import type { Observer } from '../base/observer.js';
import { listOf } from '../base/words.js';
import type { Branches } from '../history/commit.js';
import { firstParentLine } from '../history/history.js';
import {
  type BranchState,
  currentNameOf,
  isSource,
  originOf,
  sourcesOf,
  tiersFedFrom,
  tipOf,
} from '../history/sets.js';
import { STANDARD_TIERS } from '../policy/policy.js';
import { findPolicyFiles } from './policy-files.js';
import type { Session } from './session.js';

const PRODUCTION = 'production';

const LONG_IDLE = 2 * 86_400;

/** The branch on which new backups land, for the commands that make or fold them. */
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
  const origins = unique(names.map((name) => upstreamOf(branches, name)));
  const usual = usualBranch(branches, defaultBranch);
  const chosen = usual === undefined ? origins.find(() => origins.length === 1) : upstreamOf(branches, usual);
  if (chosen !== undefined) return chosen;
  throw new BadInput(
    `${session.repository.label} has no default branch. Give source one of ${listOf(origins)}.`,
  );
}

/** The source of the set that a command is to read. Where the repository has several, it asks rather than guesses. */
export async function chooseSet(
  session: Session,
  state: BranchState,
  defaultBranch: string | undefined,
): Promise<string> {
  const { options, observer, repository } = session;
  const follow = (name: string, named: boolean): string => {
    const current = currentNameOf(state, name, { named });
    if (current !== name) {
      observer.notice(`The backups of ${name} go on as ${current}, so that is the source.`);
    } else if (!state.tips.has(name)) {
      observer.warn(`There is no branch ${name} any more, so only its tiers were read.`);
    }
    return current;
  };
  if (options.source !== undefined) {
    const { source } = options;
    const isKnown =
      state.tips.has(source) ||
      currentNameOf(state, source) !== source ||
      tiersFedFrom(state, source).length > 0;
    return isKnown ? follow(source, true) : chooseSource(session, state, defaultBranch);
  }
  if (await isProductionTheSource(session, state)) return follow(PRODUCTION, true);

  const sources = sourcesOf(state);
  const usual = usualBranch(state, defaultBranch);
  if (usual !== undefined && (isSource(state, usual) || options.tiers.some(({ name }) => name === usual))) {
    const source = follow(originOf(state, usual), false);
    mentionOtherSets(observer, state, source, sources);
    return source;
  }
  const [only, ...more] = sources;
  if (more.length > 0) {
    throw new BadInput(
      `${repository.label} holds the backups of several sources: ${listOf(sources, 20)}. Give source one of them.`,
    );
  }
  // Backups made on a tier itself belong to the branch that has their policy.
  const isOwnTier = only !== undefined && STANDARD_TIERS.includes(only) && !state.records.has(only);
  return only === undefined || (isOwnTier && usual !== undefined)
    ? chooseSource(session, state, defaultBranch)
    : follow(only, false);
}

function mentionOtherSets(
  observer: Observer,
  state: BranchState,
  source: string,
  sources: readonly string[],
): void {
  const others = sources.filter((other) => other !== source && !STANDARD_TIERS.includes(other));
  if (others.length === 0) return;
  const timeOf = (branch: string): number => tipOf(state, branch)?.time ?? 0;
  const message = `These are the backups of ${source}. For those of ${listOf(others)}, give source.`;
  if (others.some((other) => timeOf(other) > timeOf(source) + LONG_IDLE)) {
    observer.warn(`${message} They are newer.`);
  } else observer.notice(message);
}

function usualBranch({ tips }: Branches, defaultBranch: string | undefined): string | undefined {
  return [defaultBranch, 'main', 'master'].filter(isDefined).find((name) => tips.has(name));
}

async function isProductionTheSource(session: Session, { graph, tips }: Branches): Promise<boolean> {
  const line = firstParentLine(graph, tips.get(PRODUCTION));
  if (line.some(({ copiedFrom }) => copiedFrom !== undefined && copiedFrom !== PRODUCTION)) return false;
  return (await findPolicyFiles(session, PRODUCTION, line.slice(0, 1))).size > 0;
}

/** The branch itself, or where it is a fed tier, the branch that its backups come from. Tips alone tell. */
function upstreamOf(branches: Branches, branch: string, seen: readonly string[] = []): string {
  const from = branches.graph.get(branches.tips.get(branch) ?? '')?.copiedFrom;
  const isFed = from !== undefined && branches.tips.has(from) && !seen.includes(from);
  return isFed ? upstreamOf(branches, from, [...seen, branch]) : branch;
}
