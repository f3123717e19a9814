import { NAME, unquoted } from './names.js';

/** How the line with a view's name and query starts. */
export const VIEW_LINE = '/*!50001 VIEW ';
/** The comment before each view. Until then, the dump has a stand-in with the same columns. */
export const FINAL_VIEW = '-- Final view structure for view ';

// Texts are matched too, so that nothing inside them is taken for a name.
const WORDS = new RegExp(
  String.raw`'(?:[^'\\]|\\.)*'?|((?:from|join) \(*)?(${NAME})(?:\.(${NAME}))?([.(])?`,
  'gs',
);

export interface Need {
  database: string | undefined;
  name: string;
  isFunction: boolean;
}

/** The tables, views and functions in a query that the server wrote. A column, as in EXTRACT(DAY FROM t.c), can pass for one. */
export function needsOf(view: string): Need[] {
  return [...view.matchAll(WORDS)].flatMap(([, from, first, second, next]) =>
    first === undefined || next === '.' || (from === undefined && next === undefined)
      ? []
      : { database: second && unquoted(first), name: unquoted(second ?? first), isFunction: next === '(' },
  );
}
