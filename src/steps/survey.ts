import { isDefined } from '../base/collections.js';
import { Failure } from '../base/failure.js';
import { extendGraph } from '../git/graph.js';
import { BRANCHES, isHidden, type RefListing, refsUnder, TAGS } from '../git/refs.js';
import { buildCatalog, type Catalog } from '../plan/catalog.js';
import type { Branches, Commit } from '../plan/commit.js';
import { matchSourceCase, type Policy, resolvePolicy, STANDARD_TIERS } from '../policy/policy.js';
import type { Repository } from '../repository/repository.js';
import { findPolicyFiles, readPolicyFiles } from './policy-files.js';
import type { Session } from './session.js';
import { chooseSource } from './source.js';

/** A repository's refs at one moment, with their commits read. */
export interface Reading extends Branches {
  refs: RefListing;
  /** Every ref but the hidden ones, to the commit that it stands for. */
  targets: Map<string, string>;
  pins: Map<string, Commit>;
}

export interface Survey extends Reading {
  source: string;
}

export async function readRefs(
  session: Session,
  repository: Repository,
  refs: RefListing,
  tipsOnly = false,
): Promise<Reading> {
  const { scratch, graph } = session;
  const visible = [...refs.ids].filter(([ref]) => (tipsOnly ? ref.startsWith(BRANCHES) : !isHidden(ref)));
  const targets = new Map(visible.map(([ref, id]) => [ref, refs.peeled.get(ref) ?? id]));
  const unread = visible.filter(([ref]) => !graph.has(targets.get(ref) ?? '')).map(([, id]) => id);
  await repository.fetchCommits(unread, { tipsOnly });
  await extendGraph(scratch.git, graph, unread, { tipsOnly });

  const pins = new Map<string, Commit>();
  for (const [name, id] of refsUnder(targets, TAGS)) {
    const commit = graph.get(id);
    if (commit?.pin !== undefined) pins.set(name, commit);
  }
  return { graph, refs, targets, pins, tips: refsUnder(refs.ids, BRANCHES) };
}

export async function takeSurvey(session: Session): Promise<Survey> {
  const { repository, observer } = session;
  observer.progress(`Reading ${repository.label}`);
  const reading = await readRefs(session, repository, await repository.listRefs());
  return { ...reading, source: await chooseSource(session, reading, reading.refs.defaultBranch) };
}

export async function loadPolicy(session: Session, survey: Survey): Promise<Policy> {
  const { source, graph, tips, refs } = survey;
  const branches = [...tips.keys()];
  const listed = matchSourceCase(session.options.tiers, source, branches);
  const places = [source, refs.defaultBranch ?? source].map((branch) => graph.get(tips.get(branch) ?? ''));
  const found = await findPolicyFiles(session, source, places.filter(isDefined));
  // An inline duration replaces the conf file, which then need not even be sound.
  for (const { name, settings } of listed) if (settings.keep) found.delete(name);
  const policy = resolvePolicy({ listed, source, branches, files: await readPolicyFiles(session, found) });
  for (const warning of policy.warnings) session.observer.warn(warning);
  return policy;
}

/** For commands that expire nothing. A broken conf file must not stand between a user and their backups. */
export async function loadPolicyIfSound(session: Session, survey: Survey): Promise<Policy> {
  try {
    return await loadPolicy(session, survey);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    session.observer.warn(`The policy could not be read, so its branches were guessed. ${error.message}`);
    return { tiers: [], leftOut: [], warnings: [] };
  }
}

export function catalogOf(survey: Survey, { tiers, leftOut }: Policy): Catalog {
  const configured = [...tiers, ...leftOut]
    .flatMap(({ branch, source }) => [branch, source])
    .filter(isDefined);
  // Without a policy, a tier with backups of its own can only be known by its name.
  const guessed = configured.length > 0 ? [] : STANDARD_TIERS;
  return buildCatalog(survey, [survey.source, ...configured, ...guessed], survey.pins);
}
