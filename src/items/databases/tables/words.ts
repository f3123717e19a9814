const TOKEN = (text: string): RegExp =>
  new RegExp(String.raw`${text}|"[^"]*"?|\x60[^\x60]*\x60?|/\*[^]*?(?:\*/|$)|[^]`, 'g');
const ESCAPED = String.raw`'(?:[^'\\]|\\[^]?|'')*'?`;
const TOKENS = { always: TOKEN(ESCAPED), 'after E': TOKEN(String.raw`\bE${ESCAPED}|'[^']*'?`) };

/** Where a backslash in a string is an escape. */
export type Escapes = keyof typeof TOKENS;

/** Splits SQL at the spaces and commas that lie outside all quotes, comments and parentheses. Gives a list for each comma. */
export function listsOfWords(sql: string, escapes: Escapes): string[][] {
  let [words, word, depth] = [[] as string[], '', 0];
  const lists = [words];
  for (const [token] of `${sql} `.matchAll(TOKENS[escapes])) {
    if (depth > 0 || !/^[ \t\r\n,;]$/.test(token)) {
      depth += Number(token === '(') - Number(token === ')');
      word += token;
      continue;
    }
    if (word !== '') words.push(word);
    word = '';
    if (token === ',') lists.push((words = []));
  }
  return lists;
}

/** The columns and constraints of a CREATE TABLE, and the words before and after them. */
export function parseDefinition(sql: string, escapes: Escapes): { entries: string[][]; words: string[] } {
  const words = listsOfWords(sql, escapes).flat();
  const list = words.find((word) => word.startsWith('(')) ?? '()';
  return { entries: listsOfWords(list.slice(1, -1), escapes).filter((entry) => entry.length > 0), words };
}

export function wordsBefore(words: readonly string[], stop: RegExp): string[] {
  const end = words.findIndex((word) => stop.test(word));
  return words.slice(0, end < 0 ? undefined : end);
}
