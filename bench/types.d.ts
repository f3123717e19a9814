import type { Repo } from '../__tests__/support/repo.js';

/** A whole process, started in an empty folder. $URL is the repository, $DATA the scenario's files. */
export interface Contender {
  name: string;
  command: string[];
  inputs?: Record<string, string>;
  rounds?: number;
}

export interface Scenario {
  title: string;
  rounds: number;
  /** A restic repository goes in `data`/restic. Each run gets a fresh copy of it, as of `repo`. */
  prepare(repo: Repo, data: string): unknown;
  contenders: Contender[];
  /** Makes sure that a contender did the job. */
  check(run: { repo: Repo; cwd: string; data: string; restic: string; contender: Contender }): void;
  /** Also measures by how much the repository has grown, after gc. */
  grows?: boolean;
}

export interface Figures {
  seconds: number;
  moved: number;
  peakMiB: number;
  grown: number;
}

export interface Target {
  name: string;
  needs: string[];
  value(figuresOf: (scenario: string, contender?: string) => Figures): number;
  most?: number;
}
