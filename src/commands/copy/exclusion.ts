import { unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { listOf, quote } from '../../base/words.js';
import { type Matcher, matcherOf, patternsWithin } from '../../content/format/patterns.js';
import type { Commit } from '../../rules/history/commit.js';

/** What a copy leaves out. A line counts from the top of the backup, and as in a job from that of each stored folder. */
export class Exclusion {
  /** Every file that it has matched. */
  readonly paths = new Set<string>();
  private readonly idle: Set<string>;

  constructor(private readonly lines: readonly string[]) {
    this.idle = new Set(lines.filter((line) => !line.startsWith('!')));
  }

  matcherFor(backup: Commit | undefined, lines = this.lines): Matcher {
    const names = unique(
      backup?.snapshot?.items?.flatMap(({ kind, name }) => (kind === 'folder' && name ? [name] : [])) ?? [],
    );
    const atTop = matcherOf(lines);
    const within = names.map((name) => ({
      start: `${name}/`,
      matches: matcherOf(patternsWithin(name, names, lines)),
    }));
    return (path) =>
      atTop(path) ||
      within.some(
        ({ start, matches }) => path.startsWith(start) && path !== start && matches(path.slice(start.length)),
      );
  }

  note(backup: Commit | undefined, paths: readonly string[]): void {
    const matched = paths.filter(this.matcherFor(backup));
    for (const path of matched) this.paths.add(path);
    for (const line of this.idle) if (matched.some(this.matcherFor(backup, [line]))) this.idle.delete(line);
  }

  /** With a misspelt name, the secret would be in the copy, and the user would delete the original. */
  refuseIdleLines(): void {
    if (this.idle.size === 0) return;
    throw new BadInput(
      `${inputName('exclude')}: no kept backup has a file that ${listOf([...this.idle].map(quote))} matches. Check its path with show, or take it out.`,
    );
  }
}
