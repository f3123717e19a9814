import { BadInput, Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { count, quote } from '../../base/words.js';
import { type Ending, Program } from '../command/program.js';

export interface Call {
  file: string;
  args: readonly string[];
  /** Added to the environment. A password travels only here. */
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  input?: AsyncIterable<Buffer | string>;
}

export interface Answer extends Ending {
  /** The end of its standard output. */
  text: string;
}

const MOST_OUTPUT_KEPT = 2 ** 20;

/** Runs the engines' own programs, with no shell. */
export class Clients {
  constructor(
    private readonly env: NodeJS.ProcessEnv,
    /** A private folder that goes when the run ends. */
    readonly scratchFolder: string,
    /** Gets what is worth knowing of a dump or a load that succeeded. */
    readonly tell: (said: string) => void,
    private readonly cwd?: string,
  ) {}

  start({ file, args, env, cwd = this.cwd }: Call): Program {
    return new Program({ file, args, cwd, env: { ...this.env, ...env }, takesInput: true }, () => undefined);
  }

  /** If the input fails, the program is stopped before it sees the input's end. */
  async *output(call: Call): AsyncGenerator<Buffer, Ending> {
    const program = this.start(call);
    const feeding = feed(program, call.input);
    feeding.catch(program.stop);
    try {
      return yield* program.output();
    } finally {
      await feeding;
    }
  }

  async attempt(call: Call): Promise<Answer> {
    const output = this.output(call);
    for (let text = Buffer.alloc(0); ;) {
      const next = await output.next();
      if (next.done) return { ...next.value, text: text.toString().trim() };
      text = Buffer.concat([text, next.value]).subarray(-MOST_OUTPUT_KEPT);
    }
  }

  /** What a client prints about a database. */
  async ask(label: string, call: Call): Promise<string> {
    const answer = await this.attempt(call);
    if (answer.fault !== undefined) throw unreachable(label, answer);
    return answer.text;
  }

  /** A dump, which fails at its end unless the program succeeded. */
  async *dump(label: string, call: Call, ifDenied: string): AsyncGenerator<Buffer> {
    const ending = yield* this.output(call);
    if (ending.fault !== undefined) {
      const isDenied = /denied|privilege|row-level security/i.test(ending.said);
      const wayOut = isDenied ? ifDenied : `Mend that, or check ${theInput('dump-options')}.`;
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

export function requireNoTables(label: string, tables: number, ...nouns: [string, string?]): void {
  if (tables === 0) return;
  throw new Failure(
    `Cannot load into ${label}: it has ${count(tables, ...nouns)} already, and a restore never drops any. Create an empty database, and name that.`,
  );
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
