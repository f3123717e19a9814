import type { Repo } from '../__tests__/support/repo.js';

/** A whole process, started in an empty folder. $URL is the repository, $DATA the scenario's files. */
export interface Contender {
  name: string;
  command: string[];
  inputs?: Record<string, string>;
  rounds?: number;
  /** It reaches the host through a proxy that delays. */
  isFar?: boolean;
}

export interface Scenario {
  title: string;
  rounds: number;
  /**
   * Fills the repository and `data`, with restic's repository in `data`/restic. Each run gets fresh copies of both
   * repositories. Scenarios in a row that have the same function share what it made.
   */
  prepare(repo: Repo, data: string): void;
  /** Starts a fresh server for each run, which is not timed. The contenders get its `env`. */
  serve?(data: string): { env: Record<string, string>; stop(): Promise<void> };
  contenders: Contender[];
  /** Makes sure that a contender did the job, after its first run. */
  check(run: Run): void;
  /** Also measures by how much the repository has grown, after gc. */
  grows?: boolean;
  /** Figures that `prepare` has measured, by contender. */
  recorded?(data: string): Record<string, Partial<Figures>>;
  /** Both tools reach their repositories through the same slow link. */
  isLinked?: boolean;
  /** Also counts the git processes that a contender starts. */
  countsProcesses?: boolean;
  /** Each contender gets the repository as the one before left it. */
  isSequence?: boolean;
}

export interface Run {
  repo: Repo;
  /** A copy of `data`/mirror.git, on another host. */
  mirror: Repo;
  cwd: string;
  data: string;
  restic: string;
  contender: Contender;
  /** That of the scenario's server. */
  env: Record<string, string>;
  /** The action's JSON report. */
  report(): any;
}

export interface Figures {
  seconds: number;
  moved: number;
  /** From the primary. */
  downloaded: number;
  /** What the link needs for the bytes of the busier direction. */
  wireSeconds: number;
  requests: number;
  processes: number;
  peakMiB: number;
  grown: number;
  /** What the first backup took up. */
  first?: number;
  /** The most changes that one file had. */
  chain?: number;
}

/** A contender's figures, by default the action's. Undefined where the scenario was not run. */
export type Results = (scenario: string, contender?: string) => Figures | undefined;

export interface Table {
  /** Names its place in docs/performance.md. */
  name: string;
  head: string[];
  /** How many columns hold text. The others are aligned right. */
  textColumns: number;
  rows(of: Results): (string[] | undefined)[];
}

export interface Bound {
  name: string;
  value(of: Results): number | undefined;
  most: number;
}
