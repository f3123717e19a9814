// @ts-check
// Rows go straight into a buffer, since gigabytes of strings would take most of the benchmark's time.
import { closeSync, openSync, writeSync } from 'node:fs';

const WORDS = (
  'order account invoice parcel return payment delivery address basket voucher refund warehouse customer ' +
  'shipped pending cancelled express weekend morning please leave door neighbour office fragile gift'
).split(' ');
const DIGITS = Buffer.from('0123456789abcdef');
const DAY_MS = 86_400_000;
const WRITTEN_AT_ONCE = 2 ** 20;
const LONGEST_ROW = 1024;

/** Well-mixed bits from a row's number. @param {number} value */
function mix(value) {
  let bits = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

class Rows {
  bytes = Buffer.alloc(WRITTEN_AT_ONCE + LONGEST_ROW);
  length = 0;
  day = { number: -1, text: '' };

  /** @param {string} text */
  text(text) {
    for (let at = 0; at < text.length; at++) this.bytes[this.length++] = text.charCodeAt(at);
    return this;
  }

  /** @param {number} value */
  number(value, width = 1) {
    let digits = 1;
    for (let rest = value; rest >= 10 || digits < width; rest = (rest / 10) | 0) digits++;
    for (let at = digits - 1, rest = value; at >= 0; at--, rest = (rest / 10) | 0) {
      this.bytes[this.length + at] = 48 + (rest % 10);
    }
    this.length += digits;
    return this;
  }

  /** @param {number} cents */
  price(cents) {
    this.number(Math.floor(cents / 100));
    if (cents % 100 === 0) return this;
    return cents % 10 === 0
      ? this.text('.').number((cents % 100) / 10)
      : this.text('.').number(cents % 100, 2);
  }

  /** @param {number} seed */
  hex(seed) {
    const bits = mix(seed);
    for (let shift = 28; shift >= 0; shift -= 4) {
      this.bytes[this.length++] = DIGITS[(bits >>> shift) & 15] ?? 0;
    }
    return this;
  }

  /** @param {number} seed @param {number} count */
  words(seed, count) {
    for (let n = 0; n < count; n++) {
      this.text(n > 0 ? ' ' : '').text(WORDS[mix(seed * 16 + n) % WORDS.length] ?? '');
    }
    return this;
  }

  /** @param {number} id */
  stamp(id) {
    const time = 1.7e12 + id * 20_000 + (mix(id) % 20_000);
    const number = Math.floor(time / DAY_MS);
    const ms = (time - number * DAY_MS) | 0;
    if (number !== this.day.number) {
      this.day = { number, text: `${new Date(time).toISOString().slice(0, 10)} ` };
    }
    this.text(this.day.text).number((ms / 3_600_000) | 0, 2);
    this.text(':').number(((ms / 60_000) | 0) % 60, 2);
    this.text(':').number(((ms / 1000) | 0) % 60, 2);
    this.text('.').number(ms % 1000, 3);
    return this.text('+00');
  }
}

/**
 * Writes a dump as pg_dump would, of about 140 MiB times `scale`. Each night 1% of the smallest table is updated,
 * and rows are added to and deleted from the ends of the other two. `scattered` is a share of orders that change too.
 * @param {string} path @param {number} night
 */
export function writeDump(path, night, scale = 1, scattered = 0) {
  const [file, out] = [openSync(path, 'w'), new Rows()];
  const flush = () => {
    writeSync(file, out.bytes, 0, out.length);
    out.length = 0;
  };
  /** @param {string} name @param {number} rows @param {number} turnover @param {(id: number) => void} addColumns */
  const table = (name, rows, turnover, addColumns) => {
    const first = Math.round(night * turnover * rows * scale);
    out.text(`COPY public.${name} FROM stdin;\n`);
    for (let id = first; id < first + rows * scale; id++) {
      out.number(id).text('\t');
      addColumns(id);
      if (out.text('\n').length >= WRITTEN_AT_ONCE) flush();
    }
    out.text('\\.\n\n');
    flush();
  };
  table('customers', 100_000, 0, (id) => {
    const visits = Math.floor((night + (mix(id) % 100)) / 100);
    out.words(id, 2).text('\t').hex(id).text('@example.com\t');
    out.stamp(id + visits).text('\t');
    out.hex(id * 3 + visits).hex(id * 5);
    out.text('\t').words(id + 1, 5);
  });
  table('events', 665_000, 0.01, (id) => {
    out.stamp(id).text('\t');
    out.number(mix(id) % 100_000).text('\t');
    out.text('{"page": "/').words(id, 1).text('", "session": "').hex(id).hex(~id);
    out.text('", "ms": ').number(mix(id + 7) % 900);
    out.text('}');
  });
  table('orders', 665_000, 0.01, (id) => {
    out.number(mix(id) % 100_000).text('\t');
    out.stamp(id).text('\t');
    const changes = Math.floor(night * scattered + mix(id + 5) / 2 ** 32);
    out.price(mix(id + 3 + changes * 2 ** 24) % 50_000).text('\t');
    out.words(id + 2, 7);
  });
  closeSync(file);
}
