// @ts-check
import { closeSync, openSync, writeSync } from 'node:fs';

const WORDS = (
  'order account invoice parcel return payment delivery address basket voucher refund warehouse customer ' +
  'shipped pending cancelled express weekend morning please leave door neighbour office fragile gift'
).split(' ');

/** Well-mixed bits from a row's number. @param {number} value */
function mix(value) {
  let bits = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** @param {number} seed */
const hex = (seed) => mix(seed).toString(16).padStart(8, '0');
/** @param {number} seed @param {number} length */
const words = (seed, length) =>
  Array.from({ length }, (_, n) => WORDS[mix(seed * 16 + n) % WORDS.length]).join(' ');
/** @param {number} id */
const stamp = (id) =>
  new Date(1.7e12 + id * 20_000 + (mix(id) % 20_000)).toISOString().replace('T', ' ').replace('Z', '+00');

/**
 * Writes a dump as pg_dump would, of about 140 MiB times `scale`. Each night 1% of the smallest table is updated,
 * and rows are added to and deleted from the ends of the other two.
 * @param {string} path @param {number} night
 */
export function writeDump(path, night, scale = 1) {
  const file = openSync(path, 'w');
  /** @param {string} name @param {number} rows @param {number} turnover @param {(id: number) => (string | number)[]} rowOf */
  const table = (name, rows, turnover, rowOf) => {
    const first = Math.round(night * turnover * rows * scale);
    let text = `COPY public.${name} FROM stdin;\n`;
    for (let id = first; id < first + rows * scale; id++) {
      text += `${id}\t${rowOf(id).join('\t')}\n`;
      if (text.length < 2 ** 20) continue;
      writeSync(file, text);
      text = '';
    }
    writeSync(file, `${text}\\.\n\n`);
  };
  table('customers', 100_000, 0, (id) => {
    const visits = Math.floor((night + (mix(id) % 100)) / 100);
    return [
      words(id, 2),
      `${hex(id)}@example.com`,
      stamp(id + visits),
      hex(id * 3 + visits) + hex(id * 5),
      words(id + 1, 5),
    ];
  });
  table('events', 665_000, 0.01, (id) => [
    stamp(id),
    mix(id) % 100_000,
    `{"page": "/${words(id, 1)}", "session": "${hex(id) + hex(~id)}", "ms": ${mix(id + 7) % 900}}`,
  ]);
  table('orders', 665_000, 0.01, (id) => [
    mix(id) % 100_000,
    stamp(id),
    (mix(id + 3) % 50_000) / 100,
    words(id + 2, 7),
  ]);
  closeSync(file);
}
