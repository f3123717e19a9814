import { maxBy, unique } from '../base/collections.js';
import { placedTiers } from '../policy/prefix.js';
import type { SetupRecord } from '../policy/record.js';
import type { Tier } from '../policy/tier.js';
import { type Branches, type Commit, isCopy, isRewritten, tipOf } from './commit.js';
import { branchHistory } from './history.js';

export interface BranchState extends Branches {
  /** By source. */
  records: ReadonlyMap<string, SetupRecord>;
  pins: ReadonlyMap<string, Commit>;
}

/** A set is one source with its tiers and pins. This says whose a branch or a copy is, for every command. */
export class Sets {
  /** For each fed tier, the newest backup that it took. */
  private readonly newestCopies = new Map<string, Commit>();
  /** The renames that no rotation has recorded yet, by old name. */
  private readonly successors = new Map<string, string>();

  /** `named` is the source that the user gave. */
  constructor(
    private readonly state: BranchState,
    hints: { defaultBranch?: string | undefined; named?: string | undefined } = {},
  ) {
    for (const branch of state.tips.keys()) {
      // A person's commit on top does not make a tier a source. A snapshot or a record of its own does.
      const backups = this.backupsOn(branch).slice(state.records.has(branch) ? -1 : 0);
      const last = backups.findLast((commit) => isRewritten(commit) || commit.snapshot);
      if (last && isCopy(last) && last.copiedFrom !== branch) this.newestCopies.set(branch, last);
    }
    const copies = [...this.newestCopies.values(), ...state.pins.values()].filter(isCopy);
    const names = unique([...state.records.keys(), ...copies.map((copy) => this.nameIn(copy))]);
    // A fork also holds the backups of the source that it came from. It continues the one whose backup is the newest.
    const lastFed = (name: string): number => this.newestFrom(name)?.time ?? 0;
    for (const name of names.sort((a, b) => lastFed(b) - lastFed(a))) {
      const heirs = [...state.tips.keys()]
        .filter((other) => !state.tips.has(name) || (other === hints.defaultBranch && name !== hints.named))
        .filter((other) => other !== name && !this.formerNameOf(other) && this.continues(other, name));
      const meant = [hints.named, hints.defaultBranch].find((hint) => heirs.some((heir) => heir === hint));
      const successor = heirs.length === 1 ? heirs[0] : meant;
      if (successor !== undefined) this.successors.set(name, successor);
    }
  }

  isFed(branch: string): boolean {
    return this.newestCopies.has(branch);
  }

  /** The branch that a fed tier last took a backup from, by the name that it had then. */
  feederOf(branch: string): string | undefined {
    return this.newestCopies.get(branch)?.copiedFrom;
  }

  /** The source of the set that a branch, or a copy or pin, belongs to. That source may have been deleted. */
  sourceOf(owned: string | Commit): string {
    const origin = this.originOf(owned);
    if (this.state.records.has(origin)) return origin;
    const owners = this.recordsWith((tier) => tier.branch === origin || tier.source === origin);
    const owner = owners.find((source) => this.state.tips.has(source)) ?? owners[0];
    return owner === undefined ? origin : this.successorOf(owner);
  }

  /** The branch on which its backups are made, by its current name: the source, or a tier with backups of its own. */
  originOf(owned: string | Commit, seen: readonly string[] = []): string {
    const copy = typeof owned === 'string' ? this.newestCopies.get(owned) : owned;
    const stated = copy?.copiedFrom ?? (owned as string);
    const name = this.recordedName(stated, copy ?? tipOf(this.state, stated));
    if (seen.includes(name)) return name;
    if (this.isFed(name)) return this.originOf(name, [...seen, name]);
    return (copy && this.feederOfLostTier(name)) ?? this.successorOf(name);
  }

  /** Whether a branch is what a renamed source left behind under its old name. */
  isOldName(branch: string): boolean {
    return !this.isFed(branch) && this.originOf(branch) !== branch;
  }

  /** The name that a source had at its last rotation, if it was renamed since. */
  formerNameOf(source: string): string | undefined {
    return [...this.successors].find(([, successor]) => successor === source)?.[0];
  }

  /** Whether a rotation or a snapshot has shown this branch to be a source. */
  isSource(branch: string): boolean {
    if (this.state.records.has(branch) || tipOf(this.state, branch)?.snapshot) return true;
    const isFeeder = [...this.newestCopies.keys()].some((tier) => this.originOf(tier) === branch);
    return isFeeder || this.backupsOn(branch).some(isRewritten);
  }

  /** The source of each set. */
  sources(): string[] {
    const all = unique([...this.state.tips.keys()].map((branch) => this.sourceOf(branch)));
    const evident = all.filter((source) => this.isSource(source));
    if (evident.length > 0) return evident;
    return all.filter((source) => this.backupsOn(source).some(({ snapshot }) => snapshot));
  }

  /** Follows the renames that records tell of, unless the backup is that of a new source under the old name. */
  private recordedName(name: string, backup: Commit | undefined): string {
    const { tips, records } = this.state;
    const since = backup && (tips.has(name) || records.has(name)) ? backup.time : -Infinity;
    const current = [...records]
      .flatMap(([to, { formerly }]) => [...formerly].map(([from, time]) => ({ from, to, time })))
      .sort((a, b) => a.time - b.time)
      .reduce((last, { from, to, time }) => (from === last && time >= since ? to : last), name);
    // If a rename leaves the old branch behind, as on a mirror, it leaves the old record too.
    const isReused = current !== name && records.get(name)?.reusesName !== false;
    return isReused && this.holds(name, backup) && !this.holds(current, backup) ? name : current;
  }

  private nameIn(copy: Commit): string {
    return this.recordedName(copy.copiedFrom ?? '', copy);
  }

  /** In a cascade whose upper tier was deleted, only the record still tells where the backups came from. */
  private feederOfLostTier(name: string): string | undefined {
    if (this.state.tips.has(name) || this.state.records.has(name)) return undefined;
    const [owner] = this.recordsWith((tier) => tier.source === name && tier.branch !== name);
    return owner && this.successorOf(owner);
  }

  private successorOf(name: string): string {
    return this.successors.get(name) ?? name;
  }

  /** Whether a branch without a record holds the newest backup that the tiers of `source` took. */
  private continues(branch: string, source: string): boolean {
    const { tips, records, pins } = this.state;
    if (records.has(branch) || this.isFed(branch)) return false;
    const taken = this.newestFrom(source);
    if (taken) return this.holds(branch, taken);
    if (!records.has(source)) return !tips.has(source) && this.holds(branch, this.newestFrom(source, pins));
    // The source was its own only tier. Its successor was rotated in place, and under no name that still exists.
    const rotated = this.backupsOn(branch).find(isRewritten);
    if (!rotated) return false;
    if (tips.has(source)) return this.holds(branch, tipOf(this.state, source));
    const orphans = [...records.keys()].filter((name) => !tips.has(name) && !this.newestFrom(name));
    return orphans.length === 1 && ![...records.keys()].some((other) => this.holds(other, rotated));
  }

  private newestFrom(source: string, copies: BranchState['pins'] = this.newestCopies): Commit | undefined {
    const own = [...copies.values()].filter((copy) => this.nameIn(copy) === source);
    return maxBy(own, ({ time }) => time);
  }

  private recordsWith(isWanted: (tier: Tier) => boolean): string[] {
    return [...this.state.records]
      .filter(([source, record]) => placedTiers(source, record).some(isWanted))
      .map(([source]) => source);
  }

  holds(branch: string, backup: Commit | undefined): boolean {
    return this.backupsOn(branch).some(({ backupId }) => backupId === backup?.backupId);
  }

  private backupsOn(branch: string): Commit[] {
    return branchHistory(this.state, branch).backups;
  }
}
