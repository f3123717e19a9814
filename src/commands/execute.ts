import { existsSync } from 'node:fs';
import { BadInput, explain } from '../base/failure.js';
import { inputName } from '../base/front-end.js';
import type { Observer } from '../base/observer.js';
import { count, isoTime } from '../base/words.js';
import { labelOf } from '../git/repository/remote/address.js';
import { adviceFor } from '../inputs/carried.js';
import type { RepositoryCommand } from '../inputs/commands.js';
import { type Options, parseOptions, unusedInputWarnings } from '../inputs/options.js';
import { type Inputs, INPUTS } from '../inputs/table.js';
import { type Diagnostics, type Report, REPORT_VERSION, type Result } from '../report/report.js';
import { SeveralSources } from '../sets/source/several-sources.js';
import { accept } from './accept.js';
import { backup } from './backup/backup.js';
import { Monitor } from './backup/monitor.js';
import { copy } from './copy/copy.js';
import { diff } from './diff/diff.js';
import { discover } from './discover.js';
import { forget } from './forget/forget.js';
import { list } from './list.js';
import { pin } from './pin.js';
import { restore } from './restore/restore.js';
import { rotate } from './rotate/rotate.js';
import { type Session, withSession } from './session.js';
import { show } from './show.js';
import { snapshot } from './snapshot/snapshot.js';
import { undo } from './undo/undo.js';
import { verify } from './verify/verify.js';

export const EXIT = { ok: 0, failed: 1, badInput: 2 } as const;

export type Progress = Pick<Observer, 'progress' | 'tick' | 'announce' | 'confirm'>;

export interface Outcome {
  /** One for each repository, or for each source that `verify` went through. */
  reports: Report[];
  exitCode: number;
}

const RUNNERS: { [C in RepositoryCommand]: (session: Session<C>) => Promise<Result> } = {
  backup,
  rotate,
  snapshot,
  list,
  show,
  diff,
  restore,
  verify,
  undo,
  pin,
  accept,
  forget,
  copy,
};

/** Runs what the action or the command line was asked to. It never throws: a failure is in the report. */
export async function execute(
  readInputs: () => Inputs | Promise<Inputs>,
  progress: Progress,
): Promise<Outcome> {
  let inputs: Inputs = {};
  let monitor: Monitor | undefined;
  let outcome: Outcome;
  try {
    inputs = await readInputs();
    monitor = Monitor.start(inputs);
    outcome = await executeOnEach(inputs, progress);
  } catch (error) {
    outcome = stopped(String(inputs.command ?? INPUTS.command.default), null, noDiagnostics(), error);
  }
  const [report] = outcome.reports;
  if (!report || !monitor) return outcome;
  await monitor.finish(report);
  return { ...outcome, exitCode: Math.max(outcome.exitCode, report.ok ? EXIT.ok : EXIT.failed) };
}

async function executeOnEach(inputs: Inputs, progress: Progress): Promise<Outcome> {
  requireUsableFolder();
  const options = parseOptions(inputs);
  const { command, repository: repositories } = options;
  const outcomes: Outcome[] = [];
  // One repository that fails stops no other.
  for (const location of repositories.length > 0 && command !== 'discover' ? repositories : [undefined]) {
    outcomes.push(await executeOn(location, options, progress, unusedInputWarnings(inputs, command)));
  }
  return together(outcomes);
}

/** Node has put U+FFFD in the place of such a byte, and so can start no program here. */
function requireUsableFolder(): void {
  if (!process.cwd().includes('\ufffd') || existsSync(process.cwd())) return;
  throw new BadInput(
    "The current folder's path has a byte that is not UTF-8. Run this from another folder, and name this one by a symlink.",
  );
}

function together(outcomes: readonly Outcome[]): Outcome {
  return {
    reports: outcomes.flatMap(({ reports }) => reports),
    exitCode: Math.max(...outcomes.map(({ exitCode }) => exitCode)),
  };
}

async function executeOn(
  location: string | undefined,
  options: Options,
  progress: Progress,
  warnings: string[],
): Promise<Outcome> {
  const { command, dryRun, clock } = options;
  const diagnostics = { ...noDiagnostics(), warnings: [...warnings] };
  // A step that is retried must not repeat its messages.
  const collect = (messages: string[]) => (message: string) => {
    if (!messages.includes(message)) messages.push(message);
  };
  const observer = {
    ...progress,
    notice: collect(diagnostics.notices),
    warn: collect(diagnostics.warnings),
    problem: collect(diagnostics.problems),
  };

  let repository = location === undefined ? null : labelOf(location);
  const advice = adviceFor(options, location);
  try {
    const result =
      options.command === 'discover'
        ? await discover(options, observer)
        : await withSession(location, options, { observer, advice }, (session) => {
            repository = session.repository.label;
            // The options are those of this very command, but the types cannot show that.
            return RUNNERS[options.command](session as never);
          });
    if (options.strict && diagnostics.warnings.length > 0) {
      observer.problem(
        `${inputName('strict')}: the run did its work, but had ${count(diagnostics.warnings.length, 'warning')}. The first: ${diagnostics.warnings[0] ?? ''}`,
      );
    }
    const ok = diagnostics.problems.length === 0;
    const facts = { repository, dryRun, now: isoTime(clock.now), timezone: clock.calendar.timezone };
    const report: Report = {
      version: REPORT_VERSION,
      ok,
      finished: true,
      ...facts,
      ...diagnostics,
      ...result,
    };
    return { reports: [report], exitCode: ok ? EXIT.ok : EXIT.failed };
  } catch (error) {
    // Tiers and a prefix that are given are one source's. The others have theirs in the record.
    if (
      error instanceof SeveralSources &&
      options.command === 'verify' &&
      error.mayGoThroughAll(options.prefix)
    ) {
      return verifyEach(error.jobs, (source) => {
        const recorded = (error.usual ?? source) !== source && { tiers: [], prefix: undefined };
        return executeOn(location, { ...options, ...recorded, source }, progress, warnings);
      });
    }
    return stopped(command, repository, diagnostics, error);
  }
}

async function verifyEach(
  sources: readonly string[],
  verifyOne: (source: string) => Promise<Outcome>,
): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const source of sources) {
    const { reports, exitCode } = await verifyOne(source);
    outcomes.push({ reports: reports.map((report) => ({ ...report, source })), exitCode });
  }
  return together(outcomes);
}

function noDiagnostics(): Diagnostics {
  return { notices: [], warnings: [], problems: [] };
}

function stopped(
  command: string,
  repository: string | null,
  diagnostics: Diagnostics,
  error: unknown,
): Outcome {
  const problems = [...diagnostics.problems, explain(error)];
  return {
    reports: [
      { version: REPORT_VERSION, ok: false, finished: false, command, repository, ...diagnostics, problems },
    ],
    exitCode: error instanceof BadInput ? EXIT.badInput : EXIT.failed,
  };
}
