import { isDefined } from '../../base/collections.js';
import { BadInput, Failure } from '../../base/failure.js';
import { theInput, withValue } from '../../base/front-end.js';
import { count, listOf, quote } from '../../base/words.js';
import { type Ending, Program } from '../command/program.js';
import type { Runner } from '../item.js';

export interface Call {
  file: string;
  args: readonly string[];
  /** Added to the environment. A password travels only here. */
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  input?: AsyncIterable<Buffer | string> | Iterable<Buffer | string>;
  /** Stops the program. */
  signal?: AbortSignal;
  /** Gets each line of its standard error. */
  onError?: (line: string) => void;
  /** It is not stopped when this process ends. */
  outlivesRun?: boolean;
}

export interface Answer extends Ending {
  /** Its standard output. */
  text: string;
}

/** Runs the engines' own programs, with no shell. */
export class Clients {
  /** A private folder that goes when the run ends. */
  readonly scratchFolder: string;

  constructor(
    private readonly runner: Pick<Runner, 'env' | 'scratch' | 'observer'>,
    private readonly cwd?: string,
    /** The name of the dump that they make, since a run may make several. */
    private readonly dumpName?: string,
  ) {
    this.scratchFolder = runner.scratch.folder;
  }

  /** For what is worth knowing of a dump or a load that succeeded. */
  readonly tell = (said: string): void => {
    this.runner.observer.notice(
      this.dumpName === undefined ? said : `The client for ${this.dumpName} said: ${said}`,
    );
  };

  start({ file, args, env, cwd = this.cwd, onError, outlivesRun }: Call): Program {
    const invocation = {
      file,
      args,
      cwd,
      env: { ...this.runner.env, ...env },
      takesInput: true,
      outlivesRun,
    };
    return new Program(invocation, onError ?? (() => undefined));
  }

  /** If the input fails, the program is stopped before it sees the input's end. */
  async *output(call: Call): AsyncGenerator<Buffer, Ending> {
    const program = this.start(call);
    const feeding = feed(program, call.input);
    feeding.catch(program.stop);
    call.signal?.addEventListener('abort', program.stop);
    try {
      return yield* program.output();
    } finally {
      call.signal?.removeEventListener('abort', program.stop);
      await feeding;
    }
  }

  /** A dump's own statements may print any amount. With `mark`, only the lines that start with it are kept. */
  async attempt(call: Call, mark?: string): Promise<Answer> {
    const [output, chunks] = [this.output(call), [] as Buffer[]];
    let unfinished = '';
    for (;;) {
      const next = await output.next();
      if (next.done) return { ...next.value, text: Buffer.concat(chunks).toString().trim() };
      if (mark === undefined) {
        chunks.push(next.value);
        continue;
      }
      const lines = (unfinished + next.value.toString('latin1')).split('\n');
      const last = lines.pop() ?? '';
      unfinished = last.startsWith(mark) ? last : last.slice(0, mark.length);
      for (const line of lines) if (line.startsWith(mark)) chunks.push(Buffer.from(`${line}\n`, 'latin1'));
    }
  }

  /** What a client prints about a database. */
  async ask(label: string, call: Call): Promise<string> {
    const answer = await this.attempt(call);
    if (answer.fault !== undefined) throw unreachable(label, answer);
    return answer.text;
  }

  /** A dump, which fails at its end unless the program succeeded. */
  async *dump(
    label: string,
    call: Call,
    ifDenied: string,
    wayOutOf?: (said: string) => string | undefined,
  ): AsyncGenerator<Buffer> {
    const ending = yield* this.output(call);
    if (ending.fault !== undefined) {
      const isDenied = /denied|privilege|row-level security/i.test(ending.said);
      const wayOut = isDenied
        ? ifDenied
        : (wayOutOf?.(ending.said) ?? `Mend that, or check ${theInput('dump-options')}.`);
      throw new Failure(`The dump of ${label} ${inClientsWords(ending)}, so no backup was made. ${wayOut}`);
    }
    if (ending.bytes === 0) {
      throw new Failure(
        `The dump of ${label} is empty, so no backup was made. Check ${theInput('dump-options')}.`,
      );
    }
    if (ending.said) this.tell(ending.said);
  }
}

async function feed(program: Program, input: Call['input']): Promise<void> {
  for await (const chunk of input ?? []) if (!(await program.write(chunk))) return;
  program.endInput();
}

export function inClientsWords({ fault = 'stopped early', said }: Ending): string {
  return said ? `${fault} (${said})` : fault;
}

export function unreachable(label: string, ending: Ending): Failure {
  return new Failure(
    `Cannot read ${label}: its client ${inClientsWords(ending)}. Check the URL's host, port, user, password and database.`,
  );
}

export function notInstalled(program: string, packages: string): Failure {
  return new Failure(`${program} is not installed, or not on the PATH. Install ${packages}.`);
}

/** Each objection is a sentence or two, with its way out. */
export function refuseLoad(label: string, objections: readonly (string | undefined)[]): void {
  const text = objections.filter(isDefined).join(' ');
  if (text !== '') throw new Failure(`Cannot load into ${label}. ${text}`);
}

export function clashOf(
  names: readonly string[],
  one = 'table or view',
  several = 'tables or views',
): string | undefined {
  return names.length === 0
    ? undefined
    : `It has ${count(names.length, one, several)} already (${listOf(names, 3)}), and a restore never drops any. ` +
        `Name an empty database, or a new one and use ${withValue('create')}.`;
}

/** For views and routines that would get past rights that held them before. */
export function widerRightsOf(definers: readonly string[], loader: string): string | undefined {
  return definers.length === 0
    ? undefined
    : `With the owners that this load can give, ${listOf(definers, 5)} may get past rights that held ${definers.length > 1 ? 'them' : 'it'} before. ` +
        `Load a dump that has owners as an administrator, on a server where those have no further powers. Or accept that ${loader} owns all with ${withValue('keep-owners', false)}.`;
}

export function refuseOptions(options: readonly string[], refused: RegExp, why: string): void {
  const option = options.find((word) => refused.test(word));
  if (option === undefined) return;
  // Only its name is shown, since its value may be a password.
  const name = /^--[\w-]*|^-./.exec(option)?.[0] ?? '';
  const isOfConnection = /^-[hpPuUWS]$|^--(ho|po|user|pass|socket)/.test(name);
  throw new BadInput(
    `leave out ${quote(name)}: ${isOfConnection ? 'the server, the user and the password belong in the URL.' : why}`,
  );
}
