/** The words of a command line, as a shell splits what the tool prints. */
const wordsOf = (text) =>
  text.match(/(?:'[^']*'|\\'|[^ ])+/g).map((word) => word.replace(/'([^']*)'|\\(')/g, '$1$2'));

/** The arguments of each command or flag that a message gives between backticks, and that starts like this. */
export function allAdvised(message, start) {
  const found = message.matchAll(new RegExp(`\`(?:git backup-rotator )?(${start}[^\`]*)\``, 'g'));
  return [...found].map(([, text]) => wordsOf(text));
}

export function advised(message, start) {
  const [first] = allAdvised(message, start);
  expect([message, first]).toEqual([message, expect.any(Array)]);
  return first;
}
