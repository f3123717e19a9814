import { Failure } from '../../base/failure.js';
import { inputName, NONE, withValue } from '../../base/front-end.js';
import { count, listOf, quote, shortId } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { Manifest } from '../../content/format/manifest.js';
import type { Catalog, CatalogEntry } from '../../rules/history/catalog.js';
import { type Choice, chooseBackup } from '../../rules/history/choice.js';
import { backupIds, type Commit, nameOf } from '../../rules/history/commit.js';
import { type Doubt, findDoubts } from '../../sets/backups/trust/doubts.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { chooseBackupAndWarn } from './choice.js';

type Reading = Session<'restore' | 'show' | 'diff' | 'verify' | 'copy'>;

/** What is said of a backup, and what a choice by time does with it. Only a refused one cannot be had by its id alone. */
const DOUBTS: Record<
  Doubt,
  { says: string; byTime: 'refused' | 'needs id' | 'passed over' | 'taken'; fails?: false }
> = {
  forged: { says: 'has a signature that does not fit it, so it was altered', byTime: 'refused' },
  'two versions': {
    says: 'is there in two versions, each signed. If this repository was used before a copy, replace it with an empty one, and forget nothing',
    byTime: 'refused',
  },
  stranger: { says: "is signed by another key than the job's", byTime: 'refused' },
  'other source': { says: 'was signed for another source', byTime: 'refused' },
  replayed: { says: 'is an old backup that was put after later ones', byTime: 'passed over' },
  unsigned: { says: 'is not signed, so anyone who can push may have written it', byTime: 'passed over' },
  unproven: {
    says: "is a person's commit on a snapshot that is no longer kept, and is not signed",
    byTime: 'passed over',
    fails: false,
  },
  'own files': {
    says: "is a person's commit that forges no file of the job's",
    byTime: 'passed over',
    fails: false,
  },
  'new signer': { says: 'is signed by another key than the backup before it', byTime: 'needs id' },
  'after new signer': {
    says: 'is signed by another key than earlier backups',
    byTime: 'taken',
    fails: false,
  },
};

/** What the signatures say of a set's backups. Without a key or a signer, nothing is checked. */
export class Trust {
  private constructor(
    private readonly session: Reading,
    private readonly catalog: Catalog,
    readonly isChecking: boolean,
    private readonly doubts: ReadonlyMap<CatalogEntry, Doubt>,
  ) {}

  static async of(
    session: Reading,
    state: RepositoryState,
    catalog: Catalog,
    keys: Keyring | undefined,
  ): Promise<Trust> {
    const { signer = [] } = session.options;
    if (signer === NONE || (!keys && signer.length === 0)) {
      return new Trust(session, catalog, false, new Map());
    }
    const ofKeys = keys?.signingKeys.map((key) => key.signer) ?? [];
    return new Trust(
      session,
      catalog,
      true,
      await findDoubts(session.scratch, state, catalog, { ofKeys, stated: signer }),
    );
  }

  /** As `chooseBackupAndWarn`, for a command that will read the backup. */
  choose(at: string | undefined, input = 'at'): Choice {
    const { session, catalog } = this;
    const { observer, options, advice } = session;
    const asked = chooseBackup(catalog, at, { clock: options.clock, advice }, input);
    const isByTime = asked.by === 'newest' || asked.by === 'time';
    const others = this.withoutPassedOver();
    const passesOver = isByTime && !others.entries.includes(asked.entry) && others.entries.length > 0;
    if (passesOver) {
      observer[this.doubts.get(asked.entry) === 'own files' ? 'notice' : 'warn'](
        `Passed over ${this.describe(asked.entry, ', which')} To get it anyway, use ${atId(asked.entry.backup, input)}.`,
      );
    }
    const choice = chooseBackupAndWarn(session, passesOver ? others : catalog, at, input);
    const doubt = this.doubts.get(choice.entry);
    if (doubt === undefined || doubt === 'own files') return choice;
    const { byTime } = DOUBTS[doubt];
    if (byTime === 'refused' || (byTime !== 'taken' && choice.by !== 'id')) {
      throw this.refusal(choice.entry, `Backup ${this.describe(choice.entry)}`, byTime === 'refused', input);
    }
    observer.warn(`Backup ${this.describe(choice.entry)}${this.ifJobsSigner(choice.entry)}`);
    return choice;
  }

  /** Only the manifest shows that a signature was taken off, and it takes a key to read that. */
  refuseStripped({ entry, by }: Pick<Choice, 'entry' | 'by'>, manifest: Manifest | undefined): void {
    const { backup } = entry;
    const finding = `Backup ${nameOf(backup, this.session.options.clock)} was signed`;
    if (this.isStripped(backup, manifest)) {
      throw this.refusal(entry, `${finding}, but that signature is gone.`, true);
    }
    const isUnproven =
      this.isChecking && !backup.snapshot && manifest?.signer !== undefined && !this.doubts.has(entry);
    if (isUnproven && by !== 'id') {
      throw this.refusal(entry, `${finding} as a snapshot, but this is a person's commit.`, false);
    }
  }

  isStripped({ snapshot }: Commit, manifest: Manifest | undefined): boolean {
    return (
      this.isChecking &&
      snapshot !== undefined &&
      manifest?.signer !== undefined &&
      manifest.signer !== snapshot.signed?.signer
    );
  }

  /** The backups that `verify` fails for. */
  failing(): CatalogEntry[] {
    const newest = this.catalog.entries.findLast(({ backup }) => backup.snapshot?.signed);
    // No night can mend a change of signer that lies in the past.
    const fails = ([entry, doubt]: [CatalogEntry, Doubt]): boolean =>
      DOUBTS[doubt].fails !== false && (doubt !== 'new signer' || entry === newest);
    return [...this.doubts].filter(fails).map(([entry]) => entry);
  }

  doubted(): CatalogEntry[] {
    return [...this.doubts.keys()];
  }

  /** The backups that must not get the signature of a copy. Nothing shows whose a new signer is. */
  unvouched(): CatalogEntry[] {
    return [...this.doubts]
      .filter(([, doubt]) => doubt !== 'own files' && doubt !== 'unproven')
      .map(([entry]) => entry);
  }

  /** For `verify`. */
  report(): void {
    const { observer, advice, options } = this.session;
    const failing = this.failing();
    for (const entry of failing.slice(-MOST_TOLD)) {
      const forget = advice.command('forget', { at: shortId(entry.backup.backupId) });
      const start = this.doubts.get(entry) === 'two versions' ? 'Otherwise find' : 'Find';
      observer.problem(
        `Backup ${this.describe(entry)} ${start} out who can push, and remove it with ${forget}.${this.ifJobsSigner(entry)}`,
      );
    }
    if (failing.length > MOST_TOLD) {
      const names = failing.slice(0, -MOST_TOLD).map(({ backup }) => nameOf(backup, options.clock));
      observer.problem(`The same goes for ${count(names.length, 'earlier backup')}: ${listOf(names, 5)}.`);
    }
    if (failing.length > 0) {
      observer.notice(
        `If the job has stopped signing on purpose, turn this check off with ${withValue('signer', NONE)}.`,
      );
    }
    const changed = [...this.doubts].findLast(
      ([entry, doubt]) => doubt === 'new signer' && !failing.includes(entry),
    )?.[0];
    const newest = this.catalog.entries.findLast(({ backup }) => backup.snapshot);
    if (changed && newest && this.doubts.get(newest) === 'after new signer') {
      observer.warn(`Backup ${this.describe(changed)}${this.ifJobsSigner(changed)}`);
    }
  }

  /** The backups that are not in doubt, or only by a change of signer that lies before them. */
  sound(): CatalogEntry[] {
    return this.catalog.entries.filter((entry) =>
      [undefined, 'after new signer'].includes(this.doubts.get(entry)),
    );
  }

  private withoutPassedOver(): Catalog {
    const { catalog, doubts } = this;
    const passed = [...doubts].filter(([, doubt]) => DOUBTS[doubt].byTime === 'passed over');
    const ids = backupIds(passed.map(([{ backup }]) => backup));
    const stays = ({ backupId }: Commit): boolean => !ids.has(backupId);
    return {
      ...catalog,
      entries: catalog.entries.filter(({ backup }) => stays(backup)),
      histories: new Map([...catalog.histories].map(([branch, backups]) => [branch, backups.filter(stays)])),
    };
  }

  private describe(entry: CatalogEntry, link = ''): string {
    const doubt = this.doubts.get(entry) ?? 'unsigned';
    const source = doubt === 'other source' ? `, ${quote(entry.backup.snapshot?.signed?.source ?? '')}` : '';
    return `${nameOf(entry.backup, this.session.options.clock)}${link} ${DOUBTS[doubt].says}${source}.`;
  }

  private ifJobsSigner(entry: CatalogEntry): string {
    const isOfSigner = ['stranger', 'new signer', 'after new signer'].includes(this.doubts.get(entry) ?? '');
    return isOfSigner
      ? ` If the job has a new key, give that key too, or the signer from its file as ${inputName('signer')}.`
      : '';
  }

  private refusal(entry: CatalogEntry, finding: string, needsMore: boolean, input = 'at'): Failure {
    const { entries } = this.catalog;
    const good = this.sound().findLast((one) => entries.indexOf(one) < entries.indexOf(entry))?.backup;
    const ofGood = good
      ? ` For the backup before it, ${nameOf(good, this.session.options.clock)}, use ${atId(good, input)}.`
      : '';
    const anyway = atId(entry.backup, input) + (needsMore ? ` and ${withValue('signer', NONE)}` : '');
    return new Failure(
      `${finding}${ofGood}${this.ifJobsSigner(entry)} To get it all the same, use ${anyway}.`,
    );
  }
}

const MOST_TOLD = 5;

function atId({ backupId }: Commit, input: string): string {
  return withValue(input, shortId(backupId));
}
