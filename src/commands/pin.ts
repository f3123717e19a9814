import { BadInput, withErrorContext } from '../base/failure.js';
import { inputName, theInput, withValue } from '../base/front-end.js';
import { didYouMean } from '../base/near-miss.js';
import { shortId } from '../base/words.js';
import { BRANCHES, creation, deletion, TAGS } from '../git/plumbing/refs.js';
import { retryOnRefChange } from '../git/repository/refs-moved.js';
import type { RemoteRepository } from '../git/repository/remote/remote-repository.js';
import { refuseNameClash } from '../git/repository/repository.js';
import { requireInput } from '../inputs/options.js';
import type { PinResult } from '../report/results/pin.js';
import { summariseBackup, summariseChoice } from '../report/summaries.js';
import type { Catalog } from '../rules/history/catalog.js';
import type { Choice } from '../rules/history/choice.js';
import { nameOf } from '../rules/history/commit.js';
import { checkRefName } from '../rules/policy/names.js';
import { STANDARD_TIERS } from '../rules/policy/policy.js';
import { readCatalog } from '../sets/backups/catalog.js';
import { writePin } from '../sets/backups/pins.js';
import { looksLikeSnapshot } from '../sets/backups/trust/own-files.js';
import { readMirrorIfPossible, removePinOnMirror } from '../sets/mirrors/removals.js';
import { updateMirrors } from '../sets/mirrors/update.js';
import type { RepositoryState } from '../sets/state/repository-state.js';
import type { Session } from './session.js';
import { chooseBackupAndWarn } from './shared/choice.js';

interface Edit extends Partial<Pick<PinResult, 'changed' | 'added' | 'removed'>> {
  /** Its pins are brought up to date. */
  catalog: Catalog;
  /** Takes the pin off a mirror. */
  prepare?: (mirror: RemoteRepository) => Promise<boolean>;
}

export async function pin(session: Session<'pin'>): Promise<PinResult> {
  const { list, remove, name } = session.options;
  const edit = await retryOnRefChange(session, async (): Promise<Edit> => {
    if (list) return readCatalog(session);
    const given = requireInput(
      name,
      `pin needs a name for the pin. To show the pins, use ${withValue('list')}.`,
    );
    withErrorContext(inputName('name'), () => checkRefName(given, 'pin'));
    return remove ? removePin(session, given) : addPin(session, given);
  });
  const { catalog, changed = false, added = null, removed = null, prepare } = edit;
  return {
    command: 'pin',
    source: catalog.source,
    changed,
    added,
    removed,
    pins: [...catalog.pins].map(([pinName, commit]) => ({ name: pinName, backup: summariseBackup(commit) })),
    mirrors: list ? [] : await updateMirrors(session, { source: catalog.source, prepare }),
  };
}

async function addPin(session: Session<'pin'>, name: string): Promise<Edit> {
  const { options, repository } = session;
  const { state, catalog } = await readCatalog(session);
  const choice = await chooseToPin(session, catalog);
  const original = choice.entry.backup;
  const added = { name, ...summariseChoice(choice) };
  if (catalog.pins.get(name)?.backupId === original.backupId) return { catalog, added };
  checkNameIsFree(name, state);
  refuseNameClash([creation(TAGS + name, original.id)], state.refs.ids.keys());
  if (options.dryRun) return { catalog, added };

  await repository.publish(await writePin(session, state.source, name, original));
  catalog.pins.set(name, original);
  return { catalog, added, changed: true };
}

/** By time, it is the backup that a restore gives. That passes over people's commits on a signed snapshot. */
async function chooseToPin(session: Session<'pin'>, catalog: Catalog): Promise<Choice> {
  const choice = chooseBackupAndWarn(session, catalog, session.options.at);
  const { entry, by } = choice;
  if (entry.backup.snapshot) return choice;
  const below = catalog.entries
    .slice(0, catalog.entries.indexOf(entry))
    .findLast(({ backup }) => backup.snapshot);
  if (!below?.backup.snapshot?.signed || !(await looksLikeSnapshot(session.scratch, entry.backup))) {
    return choice;
  }
  const name = nameOf(entry.backup, session.options.clock);
  if (by !== 'newest' && by !== 'time') {
    session.observer.warn(
      `${name} is a person's commit and has no signature, so once the snapshot below it has expired, a restore needs its id. That snapshot is ${shortId(below.backup.backupId)}.`,
    );
    return choice;
  }
  session.observer.notice(`Passed over ${name}, which is a person's commit and has no signature.`);
  return { ...choice, entry: below };
}

function checkNameIsFree(name: string, { pins, refs }: RepositoryState): void {
  const pinned = pins.get(name);
  if (pinned) {
    throw new BadInput(
      `The pin ${name} holds backup ${shortId(pinned.backupId)}. Remove it first, or choose another name.`,
    );
  }
  // With a tag and a branch of one name, git would take the tag where a user means the branch.
  if (refs.ids.has(TAGS + name) || refs.ids.has(BRANCHES + name) || STANDARD_TIERS.includes(name)) {
    throw new BadInput(`${name} is the name of a tag, a branch or a tier. Choose another name for the pin.`);
  }
}

async function removePin(session: Session<'pin'>, name: string): Promise<Edit> {
  const { state, catalog } = await readCatalog(session);
  const { pins } = catalog;
  const id = state.refs.ids.get(TAGS + name);
  const owner = catalog.pinOwners.get(name) ?? state.source;
  if (owner !== state.source) {
    throw new BadInput(
      `The pin ${name} belongs to ${owner}, not to ${state.source}. Use ${withValue('source', owner)}.`,
    );
  }
  if (id !== undefined && !pins.has(name)) {
    throw new BadInput(`There is no pin ${name}. That tag was not made by pin, so it stays.`);
  }
  if (id === undefined && !(await mayBeOnMirror(session, state, name))) {
    const ifMirrored =
      session.mirrors.length > 0 ? '' : ` If a mirror still has it, add ${theInput('mirrors')}.`;
    throw new BadInput(`There is no pin ${name}.${didYouMean(name, [...pins.keys()]) || ifMirrored}`);
  }
  const edit: Edit = {
    catalog,
    removed: name,
    prepare: (mirror) => removePinOnMirror(session, mirror, state, { name, id }),
  };
  if (session.options.dryRun || id === undefined) return edit;
  await session.repository.publish({ changes: [deletion(TAGS + name, id)] });
  pins.delete(name);
  return { ...edit, changed: true };
}

/** A mirror that was offline when the pin was removed still has it. */
async function mayBeOnMirror(
  session: Session<'pin'>,
  state: RepositoryState,
  name: string,
): Promise<boolean> {
  for (const mirror of session.mirrors) {
    const there = await readMirrorIfPossible(session, mirror, state);
    if (!there || there.catalog.pins.has(name)) return true;
  }
  return false;
}
