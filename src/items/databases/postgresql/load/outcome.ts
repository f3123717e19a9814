import { isDefined, unique } from '../../../../base/collections.js';
import { Failure } from '../../../../base/failure.js';
import { theInput, withValue } from '../../../../base/front-end.js';
import { listOf } from '../../../../base/words.js';
import { type Clients, inClientsWords } from '../../clients.js';
import type { Loaded, LoadOptions } from '../../engine.js';
import { DISPENSABLE, type Note } from './editing/attempts.js';
import type { Outcome } from './session.js';

export const OUT_OF_LOCKS = 'out of shared memory';
const UNGRANTED = /^no privileges were granted for (.+)/;

/** The first that fits, and has a text, counts. */
const WAYS_OUT: [RegExp, (ofExtensions: string | undefined) => string | undefined][] = [
  [/permission denied for (schema|foreign)/, (ofExtensions) => ofExtensions],
  [
    /CREATE DATABASE cannot run/,
    () =>
      'The dump creates a database of its own. Make it without --create, or restore it to a folder and load it by hand.',
  ],
  [/role .* does not exist/, () => 'Create that role, or load as a user who may.'],
  [
    /must be (member|owner|superuser|able)|permission denied/,
    () => 'Load as a superuser, or as the role that owned the database.',
  ],
  [
    /must not commit/,
    () => 'Such a dump cannot be loaded whole or not at all. Restore it to a folder, and load it by hand.',
  ],
  [
    /encoding/,
    () =>
      `Name a new database and use ${withValue('create')}, or create one with the encoding that the dump names in its SET client_encoding.`,
  ],
  [
    new RegExp(OUT_OF_LOCKS),
    () =>
      `One transaction cannot hold so many tables. Name a new database and use ${withValue('create')}, or raise the server's max_locks_per_transaction.`,
  ],
  [/backslash commands are restricted/, () => "A dump is data, and may not use psql's own commands."],
  [
    /already exists/,
    () => `A restore never replaces anything. Name a new database, and use ${withValue('create')}.`,
  ],
];

export function failureOf(
  label: string,
  { answer, result }: Outcome,
  { isTest }: LoadOptions,
  ofExtensions: string | undefined,
): Failure {
  const said = answer.said.replace(DISPENSABLE, '');
  const wayOut =
    WAYS_OUT.filter(([sign]) => sign.test(said))
      .map(([, text]) => text(ofExtensions))
      .find(isDefined) ?? ofExtensions;
  const forRows =
    said === answer.said
      ? undefined
      : isTest
        ? `Mend that in the original, or in ${theInput('dump-options')}. Until then, a restore needs ${theInput('best-effort')}.`
        : `To load the rows without it, use ${withValue('best-effort')}.`;
  const advice =
    [wayOut, forRows].join(' ').trim() ||
    'Check that it is a dump of PostgreSQL, and that this user may create all that is in it.';
  return new Failure(
    `The load into ${label} ${inClientsWords({ ...answer, said })}. ${advice}`,
    result && 'It failed at the commit, so look whether the database is loaded or empty.',
  );
}

/** `warnings` are the lines of psql's standard error that are no errors. */
export function loadedOf(
  tell: Clients['tell'],
  { tables, notes, counted }: NonNullable<Outcome['result']>,
  warnings: readonly string[],
): Loaded {
  const noted = (kind: Note[0]): Note[] => notes.filter(([own]) => own === kind);
  const ofHost = noted('host').map(([, what]) => what);
  if (ofHost.length > 0) {
    tell(`Left out what the server has already, or only its superuser may create: ${listOf(ofHost, 20)}.`);
  }
  const texts = unique(warnings.map((line) => line.replace(/^psql:.*?: (?:WARNING|NOTICE): +/, '')));
  // The dump's own blocks say this of the rights and settings that they could not give.
  const lacks = texts.filter((text) => text.includes('not restored'));
  const ungranted = texts.flatMap((text) => UNGRANTED.exec(text)?.[1] ?? []);
  if (ungranted.length > 0) {
    tell(`Left out the grants on ${listOf(ungranted, 5)}, which only their owner or a superuser may give.`);
  }
  // Whether such a REVOKE left anything is checked apart.
  for (const text of texts) {
    if (!lacks.includes(text) && !text.includes('could be revoked') && !UNGRANTED.test(text)) tell(text);
  }
  return {
    tables,
    counted,
    caveats: [...lacks, ...noted('caveat').map(([, what, error]) => `Left out ${what}: ${error}`)],
    failures: noted('failed').map(([, what, error]) => `${what} (${error}).`),
  };
}
