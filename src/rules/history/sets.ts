import { unique } from '../../base/collections.js';
import { placedTiers } from '../policy/prefix.js';
import type { Tier } from '../policy/tier.js';
import { type BranchState, type Commit, isCopy, isRewritten, tipOf } from './commit.js';
import { branchHistory } from './history.js';
import { recordedName } from './renames.js';

/** A set is one source with its tiers and pins. This says whose a branch or a copy is, for every command. */
export class Sets {
  /** For each fed tier, the newest backup that it took. */
  private readonly newestCopies = new Map<string, Commit>();

  constructor(private readonly state: BranchState) {
    for (const branch of state.tips.keys()) {
      // A person's commit on top does not make a tier a source. A snapshot or a record of its own does.
      const backups = this.backupsOn(branch).slice(state.records.has(branch) ? -1 : 0);
      const last = backups.findLast((commit) => isRewritten(commit) || commit.snapshot);
      if (last && isCopy(last) && last.copiedFrom !== branch) this.newestCopies.set(branch, last);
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
  owningSource(owned: string | Commit): string {
    const origin = this.branchWhereMade(owned);
    if (this.state.records.has(origin)) return origin;
    const owners = this.recordsWith((tier) => tier.branch === origin || tier.source === origin);
    return owners.find((source) => this.state.tips.has(source)) ?? owners[0] ?? origin;
  }

  /** The branch on which its backups are made, by its current name: the source, or a tier with backups of its own. */
  branchWhereMade(owned: string | Commit, seen: readonly string[] = []): string {
    const copy = typeof owned === 'string' ? this.newestCopies.get(owned) : owned;
    const stated = copy?.copiedFrom ?? (owned as string);
    const name = recordedName(this.state, stated, copy ?? tipOf(this.state, stated));
    if (seen.includes(name)) return name;
    if (this.isFed(name)) return this.branchWhereMade(name, [...seen, name]);
    return (copy && this.feederOfLostTier(name)) ?? name;
  }

  /** Whether a branch is what a renamed source left behind under its old name. */
  isOldName(branch: string): boolean {
    return !this.isFed(branch) && this.branchWhereMade(branch) !== branch;
  }

  /** Whether a rotation or a snapshot has shown this branch to be a source. */
  isSource(branch: string): boolean {
    if (this.state.records.has(branch)) return true;
    const isFeeder = [...this.newestCopies.keys()].some((tier) => this.branchWhereMade(tier) === branch);
    return isFeeder || this.backupsOn(branch).some((backup) => backup.snapshot ?? isRewritten(backup));
  }

  /** The source of each set. */
  sources(): string[] {
    const all = unique([...this.state.tips.keys()].map((branch) => this.owningSource(branch)));
    return all.filter((source) => this.isSource(source));
  }

  /** In a cascade whose upper tier was deleted, only the record still tells where the backups came from. */
  private feederOfLostTier(name: string): string | undefined {
    if (this.state.tips.has(name) || this.state.records.has(name)) return undefined;
    return this.recordsWith((tier) => tier.source === name && tier.branch !== name)[0];
  }

  /** By their current names, since a mirror keeps the record of a former one too. */
  private recordsWith(isWanted: (tier: Tier) => boolean): string[] {
    return [...this.state.records]
      .filter(([source, record]) => placedTiers(source, record).some(isWanted))
      .map(([source]) => recordedName(this.state, source, tipOf(this.state, source)));
  }

  private backupsOn(branch: string): Commit[] {
    return branchHistory(this.state, branch).backups;
  }
}
