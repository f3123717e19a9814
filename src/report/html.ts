import type { Block, Cell } from './blocks.js';
import { asText } from './plain-text.js';

// Markdown is not read inside an HTML block. The rest is escaped in case a renderer ends the block early.
const MARKUP = /[&<>"'`[\]|]/g;
// By name and not by number: a runner masks every "#" if a secret has that as a line, as older key files do.
const ENTITIES: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  "'": 'apos',
  '`': 'grave',
  '[': 'lsqb',
  ']': 'rsqb',
  '|': 'vert',
};

function escape(text: Cell): string {
  return asText(String(text)).replace(MARKUP, (character) => `&${ENTITIES[character] ?? ''};`);
}

export function toHtml(blocks: readonly Block[]): string {
  return `${blocks.map(elementOf).filter(Boolean).join('\n\n')}\n\n`;
}

function elementOf(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `<h3>${escape(block.text)}</h3>`;
    case 'sentence':
      return `<p>${escape(block.text)}</p>`;
    case 'picture':
      return block.lines.length > 0 ? `<pre>${block.lines.map(escape).join('\n')}</pre>` : '';
    case 'table':
      return [
        '<table>',
        rowOf('th', block.head),
        ...block.rows.map((row) => rowOf('td', row)),
        '</table>',
      ].join('\n');
  }
}

function rowOf(tag: 'th' | 'td', cells: readonly Cell[]): string {
  return `<tr>${cells.map((cell) => `<${tag}>${escape(cell)}</${tag}>`).join('')}</tr>`;
}
