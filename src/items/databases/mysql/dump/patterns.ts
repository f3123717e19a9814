import { PRIVILEGES } from '../accounts.js';
import { ON_OBJECT } from '../grant-lines.js';
import { isLike, privilegesOn } from '../privileges.js';

// Of an account's grants on whole databases, the server takes only one that fits.

const GRANTABLE = ' WITH GRANT OPTION';

export interface InForce {
  /** The account's lines of SHOW GRANTS, with one at most for a whole database. */
  lines: string[];
  pattern: string | undefined;
  /** Patterns of which the server may have taken any. The line has only what they share. */
  tied: string[] | undefined;
}

/** MariaDB shows the grants in the order in which it tries them. MySQL does so only for a role. */
export function grantsInForce(said: readonly string[], database: string, isInOrder: boolean): InForce {
  const others = said.filter((line) => patternOf(line) === '');
  const fitting = said.filter((line) => isLike(database, patternOf(line).slice(1, -1)));
  const best = Math.max(...fitting.map(rankOf));
  const taken = isInOrder ? fitting.slice(0, 1) : fitting.filter((line) => rankOf(line) === best);
  const [first] = taken;
  if (first === undefined) return { lines: others, pattern: undefined, tied: undefined };
  const pattern = patternOf(first);
  if (taken.every((line) => line.replace(patternOf(line), '') === first.replace(pattern, ''))) {
    return { lines: [...others, first], pattern, tied: undefined };
  }
  const shared = PRIVILEGES.filter((one) => taken.every((line) => privilegesOn(database, [line])(one)));
  const end = taken.every((line) => line.endsWith(GRANTABLE)) ? GRANTABLE : '';
  const line = `GRANT ${shared.join(', ') || 'USAGE'} ON ${pattern}.* TO it${end}`;
  return { lines: [...others, line], pattern, tied: taken.map(patternOf) };
}

function patternOf(line: string): string {
  const [, , , where = '', on] = ON_OBJECT.exec(line) ?? [];
  return on === '*' ? where : '';
}

/** MySQL prefers the pattern whose first wildcard comes last. A backslash counts as a character. */
function rankOf(line: string): number {
  const pattern = patternOf(line);
  const wildcard = pattern.replace(/\\./g, '..').search(/[%_]/);
  return pattern === '`%`' ? 0 : wildcard < 0 ? Infinity : wildcard;
}
