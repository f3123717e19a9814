import { getOrCreate, isDefined, unique } from '../../base/collections.js';
import { withValue } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import type { Session } from '../session.js';

/** An ordinary snapshot would take the damaged data over. */
export function wayOutOfDamage(): string {
  return `Restore what matters from a mirror, and take a new backup now: run the job's snapshot once with ${withValue('resend')}. Earlier backups stay damaged until they expire, or forget removes them after that. If this is itself a mirror, replace it with an empty repository instead, which the job then fills.`;
}

/** What is wrong with files and manifests, each told once with the backups that have it. */
export class Findings {
  private readonly found = new Map<string, { id: string | undefined; what: string; backups: Set<Commit> }>();

  /** `id` is for the report's list of damage. A file has none if a damaged object, which is listed, explains it. */
  note(id: string | undefined, what: string, backups: readonly Commit[]): void {
    const finding = getOrCreate(this.found, `${id ?? ''} ${what}`, () => ({
      id,
      what,
      backups: new Set<Commit>(),
    }));
    for (const backup of backups) finding.backups.add(backup);
  }

  noteFile(id: string, path: string, damage: string, backups: readonly Commit[]): void {
    this.note(id, `${readablePath(path)} is damaged: ${damage}`, backups);
  }

  ids(): string[] {
    return unique([...this.found.values()].map(({ id }) => id).filter(isDefined));
  }

  /** The way out is told once, with the last problem, unless `isWayOutTold`. */
  report({ observer, options }: Session, { isWayOutTold }: { isWayOutTold: boolean }): void {
    let left = this.found.size;
    for (const { what, backups } of this.found.values()) {
      const names = listOf(
        [...backups].map((backup) => nameOf(backup, options.clock)),
        3,
      );
      const wayOut = --left === 0 && !isWayOutTold ? ` ${wayOutOfDamage()}` : '';
      observer.problem(`${what} (in ${names}).${wayOut}`);
    }
  }
}
