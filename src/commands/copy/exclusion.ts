import { getOrCreate } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { listOf, quote } from '../../base/words.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { type Matcher, matcherInBackup } from '../../content/format/patterns.js';
import { listPaths, readablePath } from '../../git/plumbing/paths.js';
import type { Commit } from '../../rules/history/commit.js';

/** What a copy leaves out. A line counts from the top of the backup, and as in a job from that of each stored folder. */
export class Exclusion {
  /** Every file that it has matched. */
  readonly paths = new Set<string>();
  private readonly idle: Set<string>;
  /** The ids of what it has matched, and by path those of what stays. */
  private readonly contents = new Set<string>();
  private readonly staying = new Map<string, Set<string>>();

  constructor(
    private readonly lines: readonly string[],
    private readonly emptyBlob: string,
  ) {
    this.idle = new Set(lines.filter((line) => !line.startsWith('!')));
  }

  matcherFor(backup: Commit | undefined, lines = this.lines): Matcher {
    return matcherInBackup(lines, backup?.snapshot?.items ?? []);
  }

  note(backup: Commit | undefined, files: readonly BackupFile[]): void {
    const isExcluded = this.matcherFor(backup);
    const isMeantToStay = this.matcherFor(
      backup,
      this.lines.filter((line) => line.startsWith('!')).map((line) => line.slice(1)),
    );
    const matched = files.filter(({ path }) => isExcluded(path));
    for (const { path, id, chunked } of matched) {
      this.paths.add(path);
      // Many files are empty.
      if (chunked?.size !== 0 && id !== this.emptyBlob) this.contents.add(id);
    }
    for (const line of this.idle) {
      const matches = this.matcherFor(backup, [line]);
      if (matched.some(({ path }) => matches(path))) this.idle.delete(line);
    }
    for (const { path, id } of this.lines.length > 0 ? files : []) {
      if (!isExcluded(path) && !isMeantToStay(path)) getOrCreate(this.staying, path, () => new Set()).add(id);
    }
  }

  /** With a name that is misspelt or was once another, the secret would be in the copy, and the user would delete the original. */
  refuseIfInDoubt(): void {
    if (this.idle.size > 0) {
      throw new BadInput(
        `${inputName('exclude')}: no kept backup has a file that ${listOf([...this.idle].map(quote))} matches. Check its path with show, or take it out.`,
      );
    }
    // With a second folder, the first moves under its name.
    const belowTop = (path: string): string => path.slice(path.indexOf('/') + 1);
    const moved = new Set([...this.paths].map(belowTop));
    const alike = [...this.staying]
      .filter(
        ([path, ids]) =>
          moved.has(path) || this.paths.has(belowTop(path)) || [...ids].some((id) => this.contents.has(id)),
      )
      .map(([path]) => ({ path }));
    if (alike.length === 0) return;
    throw new BadInput(
      `${inputName('exclude')}: ${listPaths(alike, 5)} would stay, and may be an excluded file under another name. ` +
        `Exclude that too, or keep it with a pattern such as ${quote(`!/${readablePath(alike[0]?.path ?? '')}`)}.`,
    );
  }
}
