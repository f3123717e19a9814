import { type InputValue, type InputValues, writeCommand } from './front-end.js';
import { withoutCredentials } from './secrets.js';

/** Writes the commands that one run's messages advise, so that each works where this run does when it is copied. */
export class Advice {
  constructor(
    /** The run's own inputs that such a command needs too, such as its remote and mirrors. */
    private inputs: InputValues,
    private readonly takes: (command: string, input: string) => boolean,
  ) {}

  /** Later commands name this source. */
  nameSource(source: string): void {
    this.inputs = { ...this.inputs, source };
  }

  command(command: string, own: InputValues = {}): string {
    const carried = Object.entries(this.inputs).filter(
      ([input]) => !(input in own) && this.takes(command, input),
    );
    // An empty list leaves out an input that would be carried.
    const all = [...Object.entries(own), ...carried].filter(
      ([, value]) => !Array.isArray(value) || value.length > 0,
    );
    const safe = all.map(([input, value]): [string, InputValue] => {
      if (typeof value === 'boolean') return [input, value];
      return [input, typeof value === 'string' ? withoutCredentials(value) : value.map(withoutCredentials)];
    });
    const lacksCredentials = safe.join() !== all.join();
    return (
      writeCommand(command, Object.fromEntries(safe)) + (lacksCredentials ? ' (add the credentials)' : '')
    );
  }
}
