import { ACCOUNT, NAME } from '../names.js';

// The head of a view, trigger, routine or event has its definer and its name, and a load edits it.

const BEFORE_DEFINER = String.raw`(?:/\*!\d+ CREATE\*/ )?(?:/\*!\d+ |CREATE )DEFINER=`;
/** What comes before the definer, and the definer. */
export const DEFINER = new RegExp(`^(${BEFORE_DEFINER})(${ACCOUNT})`);
/** All before the word that enables an event. */
export const ENABLED_EVENT = new RegExp(
  String.raw`^(/\*!50106 CREATE\*/ .{0,999}?/\*!50106 EVENT (${NAME}) .{0,999}? PRESERVE )ENABLE `,
  's',
);
const ENDS_IN_NAME = new RegExp(
  String.raw`^${BEFORE_DEFINER}(?:${NAME}@|${ACCOUNT}(?:\*/ /\*!\d+)? [A-Z]+ )?${NAME.slice(0, -1)}$`,
);

/** Splits a dump into lines, and keeps a head whole where a name in it has a line break. */
export class HeadJoiner {
  /** The start of a head whose end has yet to come. */
  begun = '';

  /** Each line has its line break. */
  split(text: string): string[] {
    const lines: string[] = [];
    for (let at = 0, end; at < text.length; at = end) {
      end = text.indexOf('\n', at) + 1 || text.length;
      const line = this.release() + text.slice(at, end);
      if (ENDS_IN_NAME.test(line)) this.begun = line;
      else lines.push(line);
    }
    return lines;
  }

  release(): string {
    const { begun } = this;
    this.begun = '';
    return begun;
  }
}
