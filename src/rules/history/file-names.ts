import { quote, textOfBytes } from '../../base/words.js';

const DAYS = 'mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun';
const MONTHS =
  'jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(tember)?|oct(ober)?|nov(ember)?|dec(ember)?';
/** Dates, counters and hashes. */
const CHANGING = new RegExp(`(?<![a-z])((${DAYS})(day)?|${MONTHS}|[0-9a-f]{7,})(?![a-z])|\\d+`, 'gi');
const BUNDLERS_HASH = /(?<=[-.])[\w-]{8}(?=\.(m?js|css)(\.map)?$)/;

/** The same for names that a job makes anew each night, such as db-2025-03-20.sql and db-Thu.sql. */
export function shapeOf(path: string): string {
  return path
    .replace(BUNDLERS_HASH, '#')
    .replace(CHANGING, '#')
    .replace(/#([-_.:T ]?#)+/g, '#');
}

/** For a path as a tree has it. */
export function quoteName(path: string): string {
  return quote(textOfBytes(Buffer.from(path, 'latin1')));
}

/** Log rotation empties and compresses these, so their sizes say nothing. */
export function isLog(path: string): boolean {
  return /([._]log|(^|\/)(syslog|messages|maillog|logs?\/[^/.]+))([.-]\d[\d-]*)?(\.(gz|bz2|xz|zst))?$/.test(
    path,
  );
}
