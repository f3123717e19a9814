import { isDefined, unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { quote } from '../../base/words.js';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const MONTH = /^\d{4}-\d\d$/;
const TIME = String.raw`(?:(?:,? at |,? |t)(?<time>\d{1,2}:.*))?`;
const [YEAR, DAY, NAME] = [
  String.raw`(?<year>\d{4})`,
  String.raw`(?<day>\d{1,2})(?:st|nd|rd|th|\.)?`,
  String.raw`(?<month>[a-z]{3,9})\.?`,
];
const FORMS = [
  String.raw`${YEAR}[-/.](?<month>\d{1,2})[-/.]${DAY}${TIME}`,
  `${DAY}[- ]${NAME},?[- ]${YEAR}${TIME}`,
  `${NAME} ${DAY},? ${YEAR}${TIME}`,
  String.raw`${YEAR}[-/](?<month>\d{1,2})`,
  `${NAME},? ${YEAR}`,
].map((form) => new RegExp(`^${form}$`));
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d\d)\b/;

/** Writes "2026/12/02", "2 Dec 2026 9:30" or "December 2026" in the ISO way. Other text is only tidied. */
export function inIsoForm(text: string): string {
  const words = text.trim().toLowerCase().replace(/\s+/g, ' ');
  const [, first, second = '', stated = ''] = YEAR_LAST.exec(words) ?? [];
  if (first !== undefined) {
    const readings = unique(
      [
        [second, first],
        [first, second],
      ]
        .filter(([month]) => Number(month) <= 12)
        .map((both) => [stated.padStart(4, '20'), ...both.map(twoDigits)].join('-')),
    );
    throw new BadInput(
      `${quote(text)}: day and month are ambiguous in this form. Write the year first: ${readings.join(' or ') || '2025-03-20'}.`,
    );
  }
  const { year, month = '', day, time } = FORMS.map((form) => form.exec(words)?.groups).find(isDefined) ?? {};
  const number = /^\d/.test(month)
    ? month
    : String(MONTHS.findIndex((name) => name.startsWith(month)) + 1 || '');
  if (year === undefined || number === '') return words;
  const date = [year, number, day].filter(isDefined).map(twoDigits).join('-');
  return time === undefined ? date : `${date} ${time.replace(/^\d:/, '0$&')}`;
}

export function isMonth(text: string): boolean {
  return FORMS.slice(-2).some((form) => form.test(text.trim().toLowerCase())) && MONTH.test(inIsoForm(text));
}

function twoDigits(number: string): string {
  return number.padStart(2, '0');
}
