import { isDefined, unique } from '../../base/collections.js';
import { BadInput, Failure } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import type { PossibleRename } from '../../rules/history/possible-renames.js';
import { ifRenamed } from '../../rules/history/renames.js';
import { isListed } from '../../rules/policy/inline-tiers.js';
import { findPolicyFiles } from '../policy/policy-files.js';
import type { Purpose, SetReader } from '../reader.js';
import type { RefState } from '../state/repository-state.js';
import { knownSources } from './other-sources.js';
import { refuseIfSourcesAreElsewhere } from './remote-tracking.js';
import { SeveralSources } from './several-sources.js';
import { renamesInQuestion } from './unstated-renames.js';

export const PRODUCTION = 'production';

/** What the rules choose among. */
interface Choice {
  reader: SetReader;
  state: RefState;
  purpose: Purpose;
  /** The default branch. */
  head: string | undefined;
  /** The sources that count for the purpose. */
  known: string[];
  /** Those, or every branch where nothing was ever stored or rotated. */
  candidates: string[];
  renames: PossibleRename[];
}

/** The branch on which new backups land. It may have been deleted. docs/layouts.md has the same list. */
export async function chooseSource(reader: SetReader, state: RefState, purpose: Purpose): Promise<string> {
  if (reader.options.source !== undefined) return reader.options.source;
  const choice = choiceFor(reader, state, purpose);
  return (
    (await production(choice)) ?? (await defaultBranch(choice)) ?? onlySource(choice) ?? nameThemAll(choice)
  );
}

function choiceFor(reader: SetReader, state: RefState, purpose: Purpose): Choice {
  const { tips, refs, sets } = state;
  if (tips.size === 0) {
    throw new Failure(
      `${reader.repository.label} is empty. Store a first backup, with snapshot or git push.`,
    );
  }
  // A mirror's HEAD often names a branch that was never made.
  const head = [refs.defaultBranch, 'main', 'master'].filter(isDefined).find((name) => tips.has(name));
  const renames = renamesInQuestion(reader, state, purpose);
  // A retired source can still be read. One that may only have been renamed must not be passed over.
  const all = knownSources(state);
  const living = all.filter((source) => tips.has(source) || renames.some(({ from }) => from === source));
  const known = purpose === 'read' || living.length === 0 ? all : living;
  const candidates =
    known.length > 0 ? known : unique([...tips.keys()].map((name) => sets.branchWhereMade(name)));
  // Before any rotation, the default branch may hold code, or backups that were committed with git.
  const isHeadOpen = purpose === 'rotate' && state.records.size === 0 && head !== undefined;
  return {
    reader,
    state,
    purpose,
    head,
    known,
    candidates: isHeadOpen ? unique([...candidates, head]) : candidates,
    renames,
  };
}

async function production({ reader, state }: Choice): Promise<string | undefined> {
  const tip = tipOf(state, PRODUCTION);
  if (!tip || state.sets.isFed(PRODUCTION)) return undefined;
  const hasPolicy = (await findPolicyFiles(reader, PRODUCTION, [tip])).size > 0;
  return hasPolicy ? state.sets.branchWhereMade(PRODUCTION) : undefined;
}

async function defaultBranch(choice: Choice): Promise<string | undefined> {
  const { reader, state, head, renames } = choice;
  if (head === undefined) return undefined;
  // If it may be a source's new name, the command says so. The old name must not be taken in silence.
  const isNamed = isListed(reader.options.tiers, head) || renames.some(({ to }) => to === head);
  if (!isNamed) {
    if (!(await isSourceOrAlone(choice, head))) return undefined;
    refuseIfSourcesAreElsewhere(state, head);
  }
  return state.sets.branchWhereMade(head);
}

async function isSourceOrAlone({ reader, state, known, purpose }: Choice, head: string): Promise<boolean> {
  const { sets, records } = state;
  const { backups } = branchHistory(state, head);
  const owner = sets.owningSource(head);
  if (known.every((source) => source === owner)) return true;
  if (purpose !== 'read') {
    return (
      known.includes(owner) ||
      (purpose === 'store' && records.size === 0) ||
      (await findPolicyFiles(reader, head, backups.slice(-1))).has(head)
    );
  }
  // Code must not pass for the backups beside it. On top of a snapshot, it may be a README, or all that is left of a job.
  const isBuried =
    !records.has(owner) && backups.some(({ snapshot }) => snapshot) && !backups.at(-1)?.snapshot;
  return known.includes(owner) && !isBuried;
}

function onlySource({ reader, state, purpose, head, candidates, renames }: Choice): string | undefined {
  const [only, ...more] = candidates;
  if (only === undefined || more.length > 0) return undefined;
  if (purpose === 'read') return only;
  if (renames.some(({ from }) => from === only)) return undefined;
  if (head === undefined) return only;
  if (!state.tips.has(only)) {
    throw new BadInput(
      `The branch of the only source, ${only}, is gone. If backups now land on ${head}, use ${withValue('source', head)}. ${ifRenamed(only, head)}`,
    );
  }
  reader.observer.notice(`Took ${only} as the source, since no other has backups.`);
  return only;
}

function nameThemAll({ reader, known, candidates, renames }: Choice): never {
  const open = renames.filter(({ from }) => candidates.includes(from));
  throw new SeveralSources(reader.repository.label, unique([...open.map(({ to }) => to), ...candidates]), {
    jobs: known,
    hint: open[0] && ifRenamed(open[0].from, open[0].to),
  });
}
