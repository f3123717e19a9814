// A delta is in librsync's format, so that `rdiff patch` applies it: a magic number, and then commands of one byte,
// each with its numbers after it, big-endian.

export const MAGIC = Buffer.from('rs\x026', 'latin1');
export const END = 0x00;
/** A command up to this one is itself the length of the bytes that follow. */
export const LONGEST_SHORT_LITERAL = 0x40;
/** The first of four, one for each width of the length. */
export const LITERAL = 0x41;
/** The first of sixteen: four for each width of the offset, and among those one for each width of the length. */
export const COPY = 0x45;
export const WIDTHS = [1, 2, 4, 8] as const;
export const LONGEST_COMMAND = 17;
