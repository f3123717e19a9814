import { BadInput } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';

/** The repository has several sets, and nothing says which is meant. */
export class SeveralSources extends BadInput {
  /** Those that a check of all sources goes through. */
  readonly jobs: readonly string[];
  /** The one that a rotation without `source` would take, if any. */
  readonly usual: string | undefined;

  constructor(
    label: string,
    sources: readonly string[],
    { jobs, usual, hint }: { jobs: readonly string[]; usual?: string; hint?: string | undefined },
  ) {
    const finding =
      jobs.length > 0
        ? 'holds the backups of several sources'
        : 'has no default branch, and these could be the source';
    super(
      `${label} ${finding}: ${listOf(sources, 20)}. Choose one, as in ${withValue('source', sources[0] ?? '')}. ${hint ?? ''}`.trim(),
    );
    [this.jobs, this.usual] = [jobs, usual];
  }

  /** A prefix is one source's, so it needs a usual one. */
  mayGoThroughAll(prefix: string | undefined): boolean {
    return this.jobs.length > 0 && (this.usual !== undefined || !prefix);
  }
}
