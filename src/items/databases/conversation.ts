import type { Ending, Program } from '../command/program.js';
import type { Call, Clients } from './clients.js';

/** One connection, for queries whose answer is one line. */
export class Conversation {
  private readonly program: Program;
  private readonly output: AsyncGenerator<Buffer, Ending>;
  private next: Promise<IteratorResult<Buffer, Ending>>;

  /** `failure` is for a client that ends instead of answering. */
  constructor(
    clients: Clients,
    call: Call,
    private readonly failure: (ending: Ending) => Error,
  ) {
    this.program = clients.start(call);
    this.output = this.program.output();
    this.next = this.output.next();
  }

  async ask(query: string): Promise<string> {
    await this.say(query);
    const chunks: Buffer[] = [];
    while (chunks.at(-1)?.at(-1) !== 0x0a) {
      const step = await this.next;
      if (step.done) throw this.failure(step.value);
      chunks.push(step.value);
      this.next = this.output.next();
    }
    return Buffer.concat(chunks).toString().trim();
  }

  async say(line: string): Promise<void> {
    await this.program.write(`${line}\n`);
  }

  readonly stop = (): void => {
    this.program.stop();
  };

  async end(): Promise<void> {
    this.program.endInput();
    while (!(await this.next).done) this.next = this.output.next();
  }
}
