// Writes docs/inputs.md from action.yml. With --check, fails if that page is stale instead.
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { parse } from 'yaml';

/** @typedef {Record<string, { description: string, default?: string }>} Fields */

const PAGE = new URL('../docs/inputs.md', import.meta.url);
/** @type {{ inputs: Fields, outputs: Fields }} */
const { inputs, outputs } = parse(readFileSync(new URL('../action.yml', import.meta.url), 'utf8'));

/** @param {string[][]} rows The first is the head. */
const table = ([head = [], ...rows]) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
/** @param {string} [text] */
const code = (text) => (text ? `\`${text}\`` : '');

const page = await format(
  `<!-- Generated from action.yml by \`npm run reference\`. -->

# Inputs and outputs

The command line's flags have the same names as the inputs; see [Commands](commands.md). An empty input means its default.

## Inputs

${table([['Input', 'Default', 'Meaning'], ...Object.entries(inputs).map(([name, input]) => [code(name), code(input.default), input.description])])}

## Outputs

${table([['Output', 'Meaning'], ...Object.entries(outputs).map(([name, output]) => [code(name), output.description])])}
`,
  { parser: 'markdown' },
);

if (!process.argv.includes('--check')) {
  writeFileSync(PAGE, page);
} else if (readFileSync(PAGE, 'utf8') !== page) {
  console.error('docs/inputs.md is stale. Run "npm run reference".');
  process.exitCode = 1;
}
