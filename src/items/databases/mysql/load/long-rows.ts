const STARTS_ROW = /^(INSERT|REPLACE) /;
const TOKEN = /['`\\]|0x/g;
const NO_HEX = /[^0-9A-Fa-f]/g;
/** Far below any max_allowed_packet in use. */
const DIGITS_A_PIECE = 2 ** 20;

/**
 * Follows the lines that are too long to hold. The dump has a BLOB in hex, at twice its size, so a server may refuse a
 * row that it once took. With `splits`, each such value goes ahead of its row, into a variable, piece by piece.
 */
export class LongRows {
  /** The longest line, and the max_allowed_packet that is enough once the values are split off. */
  longest = 0;
  needed = 0;
  private line: Line | undefined;

  constructor(private readonly splits: boolean) {}

  see(piece: Buffer): Buffer | undefined {
    const text = piece.toString('latin1');
    const line = (this.line ??= new Line(STARTS_ROW.test(text), this.splits));
    const output = line.read(text);
    this.longest = Math.max(this.longest, line.length);
    this.needed = Math.max(this.needed, line.needed());
    if (text.endsWith('\n')) this.line = undefined;
    return this.splits && line.isRow ? Buffer.from(output, 'latin1') : undefined;
  }
}

class Line {
  length = 0;
  /** The row without its values in hex. */
  private readonly rest: string[] = [];
  /** The digits of each of those. */
  private readonly values: number[] = [];
  private digits: string | undefined;
  private quote: string | undefined;
  /** The end of the last piece, if its meaning hangs on what follows. */
  private held = '';

  constructor(
    readonly isRow: boolean,
    private readonly splits: boolean,
  ) {}

  needed(): number {
    const inHex = this.values.reduce((sum, digits) => sum + digits, 0);
    return this.values.reduce((most, digits) => Math.max(most, digits / 2), this.length - inHex);
  }

  /** Gives the statements that are complete. */
  read(piece: string): string {
    this.length += piece.length;
    if (!this.isRow) return '';
    const text = this.held + piece;
    let output = '';
    this.held = '';
    for (let at = 0; at < text.length;) {
      if (this.digits === undefined) {
        at = this.readUpToHex(text, at);
        continue;
      }
      NO_HEX.lastIndex = at;
      const end = NO_HEX.exec(text)?.index;
      output += this.takeDigits(text.slice(at, end), end !== undefined);
      at = end ?? text.length;
    }
    return text.endsWith('\n') ? output + this.rest.join('') : output;
  }

  private readUpToHex(text: string, from: number): number {
    TOKEN.lastIndex = from;
    for (let token; (token = TOKEN.exec(text));) {
      const [sign] = token;
      if (sign === '\\') {
        if (this.quote === "'" && ++TOKEN.lastIndex > text.length) this.held = sign;
      } else if (this.quote !== undefined) this.quote = sign === this.quote ? undefined : this.quote;
      else if (sign !== '0x') this.quote = sign;
      else {
        this.keep(`${text.slice(from, token.index)}@value_${this.values.push(0)}`);
        this.digits = '';
        return TOKEN.lastIndex;
      }
    }
    if (this.quote === undefined && text.endsWith('0')) this.held = '0';
    this.keep(text.slice(from, text.length - this.held.length));
    return text.length;
  }

  private keep(text: string): void {
    if (this.splits) this.rest.push(text);
  }

  private takeDigits(more: string, isLast: boolean): string {
    const at = this.values.length - 1;
    let sent = (this.values[at] ?? 0) - (this.digits ?? '').length;
    let digits = this.splits ? (this.digits ?? '') + more : '';
    this.values[at] = (this.values[at] ?? 0) + more.length;
    let output = '';
    for (
      const name = `@value_${at + 1}`;
      digits.length >= (isLast ? 1 : DIGITS_A_PIECE);
      sent += DIGITS_A_PIECE
    ) {
      const value = `0x${digits.slice(0, DIGITS_A_PIECE)}`;
      output += `SET ${name} = ${sent === 0 ? value : `CONCAT(${name}, ${value})`};\n`;
      digits = digits.slice(DIGITS_A_PIECE);
    }
    this.digits = isLast ? undefined : digits;
    return output;
  }
}
