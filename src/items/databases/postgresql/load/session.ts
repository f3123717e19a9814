import { randomBytes } from 'node:crypto';
import { Failure } from '../../../../base/failure.js';
import { rawPath } from '../../../../git/plumbing/paths.js';
import type { Answer, Clients } from '../../clients.js';
import { editLines } from '../../dump-stream.js';
import type { Table } from '../../../../rules/history/snapshot-facts.js';
import { OWN_TABLES } from '../catalog.js';
import { type Connection, NO_LIMITS } from '../connection.js';
import { PsqlScript } from '../script.js';
import { TEST_ROLE } from '../server.js';
import { block, GATES, identifier, literal, SPARED } from '../statements.js';
import { type Note, NOTES } from './editing/attempts.js';
import { type Editing, EntryEditor } from './editing/entry-editor.js';
import { NOTE_EARLIER } from './objects.js';
import { closeOpenings, gatesOf, LEFT_OPEN } from './rights/openings.js';
import type { Meeting } from './rights/owners.js';

const UNREVOKED = 'backup_rotator.unrevoked';
const OPEN = 'backup_rotator.open';

/** One run of psql over a dump. The survey of its meeting starts empty. */
export interface Pass extends Omit<Editing, 'key' | 'beforeEntries'> {
  /** The roles to create, where the dump does not do so itself. */
  roles: readonly string[];
  canRestrict: boolean;
  isTest: boolean;
  keepOwners: boolean;
  /** Each statement commits, for more tables than one transaction can lock. Only for a database that is dropped if this fails. */
  isPiecemeal: boolean;
  onWarning: (line: string) => void;
  /** Gets a last word before the commit. */
  check: () => void;
}

export interface Outcome {
  answer: Answer;
  /** Whether it got as far as the rows. */
  reachedRows: boolean;
  /** The dump's statements that left a right in place. */
  unrevoked: string[];
  /** The statements that would keep out whom the original kept out, and that the load may not run. */
  leftOpen: string[];
  /** Undefined unless all but the commit succeeded. */
  result: { tables: number; notes: Note[]; counted: Table[] } | undefined;
}

export async function runPass(
  connection: Connection,
  clients: Clients,
  { meeting, dump }: { meeting: Meeting; dump: AsyncIterable<Buffer> },
  pass: Pass,
): Promise<Outcome> {
  const key = randomBytes(12).toString('hex');
  const editor = new EntryEditor(meeting, { ...pass, key, beforeEntries: beforeEntries(meeting, pass) });
  async function* input(): AsyncGenerator<Buffer> {
    yield Buffer.from(prologueOf(connection, meeting, pass, key), 'latin1');
    yield* editLines(dump, new PsqlScript(editor.edit, meeting.survey));
    if (editor.isOpen) throw new Failure('The dump ends before pg_dump had finished it. Use another backup.');
    pass.check();
    yield Buffer.from(`\n${editor.finish()}${epilogueOf(meeting, pass, key)}`, 'latin1');
  }
  const onError = (line: string): void => {
    if (/WARNING: |The original database sorted/.test(line)) pass.onWarning(line);
  };
  // Terse errors show no row, which may be private.
  const flags = [`--set=AUTOCOMMIT=${pass.isPiecemeal ? 'on' : 'off'}`, '--set=VERBOSITY=terse', '--file=-'];
  const answer = await clients.attempt({ ...connection.psql(flags), input: input(), onError }, key);
  const answersTo = (question: string): string[] =>
    answer.text
      .split('\n')
      .flatMap((line) => (line.startsWith(`${key} ${question}`) ? line.slice(line.indexOf('|') + 1) : []));
  const [end] = answersTo('end').map((line) => JSON.parse(line) as [number, Note[]]);
  const { counter, revocations } = meeting.survey;
  const rows = answersTo('counts').flatMap((line) => line.match(/\d+/g) ?? []);
  const counted = pass.counts
    ? counter.tables(new Map(counter.written().map((name, at) => [name, Number(rows[at] ?? 0)])))
    : [];
  const earlier = meeting.target.relations.filter(({ isTable }) => isTable).length;
  return {
    answer,
    reachedRows: answersTo('rows').length > 0,
    unrevoked: revocations.statementsOf(
      answersTo('unrevoked').flatMap((line) => JSON.parse(line) as number[]),
    ),
    leftOpen: answersTo('open').flatMap((line) => JSON.parse(line) as string[]),
    result: end && { tables: end[0] - earlier, notes: end[1], counted },
  };
}

function prologueOf({ name }: Connection, { target, head }: Meeting, pass: Pass, key: string): string {
  const { canRestrict, isPiecemeal, isTest, ownership } = pass;
  // Whoever owns a database may drop it, with all that others have in it.
  const keepsOwner = !ownership.isKept || isTest || name === 'postgres';
  const spared = target.relations.length > 0 ? 'all' : keepsOwner ? 'owner' : '';
  // A test's roles go with its transaction. Without one, they are marked, and cleared afterwards.
  const marked =
    isTest && isPiecemeal && target.mayCreateRoles
      ? [...(head?.roles.map((role) => role.name) ?? []), ...pass.roles]
      : [];
  return [
    // The dump cannot lift this restriction, as it does not know the key.
    ...(canRestrict ? [`\\restrict ${key}`] : []),
    'SET SESSION CHARACTERISTICS AS TRANSACTION READ WRITE; SET transaction_read_only = off;',
    NO_LIMITS,
    // A commit runs the query of such a cursor, and so fails for as long as the cursor is open.
    ...(isPiecemeal
      ? []
      : [
          "DECLARE backup_rotator CURSOR WITH HOLD FOR SELECT pg_catalog.current_setting('the dump must not commit by itself');",
        ]),
    `SET ${NOTES} = '[]'; SET ${GATES} = '[]'; SET ${SPARED} = '${spared}';`,
    "SET client_encoding = 'UTF8';",
    // The planner expects far more of the catalogs than there is, and would compile queries of them at length.
    'SET jit = off;',
    NOTE_EARLIER,
    ...target.suspendDefaults,
    ...marked.map((role) =>
      creationOf(role, `COMMENT ON ROLE ${identifier(role)} IS ${literal(TEST_ROLE + rawPath(name))};`),
    ),
    'RESET client_encoding;\n',
  ].join('\n');
}

function beforeEntries({ target }: Meeting, { roles, ownership }: Pass): string {
  const whole = target.version >= 16 ? ' WITH INHERIT TRUE, SET TRUE' : '';
  return [
    ...roles.map((role) => creationOf(role)),
    ...ownership.borrowed.map((role) => `GRANT ${identifier(role)} TO CURRENT_USER${whole};`),
  ].join('\n');
}

function creationOf(role: string, andThen = ''): string {
  return block(
    `BEGIN IF NOT EXISTS (SELECT FROM pg_catalog.pg_roles WHERE rolname = ${literal(role)}) THEN CREATE ROLE ${identifier(role)}; ${andThen} END IF; END`,
  );
}

function epilogueOf(meeting: Meeting, pass: Pass, key: string): string {
  const [{ target }, { ownership, isPiecemeal, isTest }] = [meeting, pass];
  return [
    "SET client_encoding = 'UTF8';",
    // This fails if the dump has rolled back, which must show before anything else.
    ...(isPiecemeal ? [] : ['CLOSE backup_rotator;']),
    ...checkOfRights(meeting, pass, key),
    ...target.resumeDefaults,
    ...ownership.borrowed.map((role) => `REVOKE ${identifier(role)} FROM CURRENT_USER;`),
    `SELECT '${key} end', pg_catalog.jsonb_build_array(pg_catalog.count(*), pg_catalog.current_setting('${NOTES}')::jsonb) FROM ${OWN_TABLES};`,
    ...(isPiecemeal ? [] : [isTest ? 'ROLLBACK;' : 'COMMIT;']),
    '',
  ].join('\n');
}

/** Only now do the objects of the dump's extensions exist. */
function checkOfRights(meeting: Meeting, { isTest, keepOwners }: Pass, key: string): string[] {
  if (isTest) return [];
  const { target, survey, head } = meeting;
  const held = target.isSuperuser ? undefined : survey.revocations.stillHeld(survey.encoding);
  const stop = `BEGIN IF current_setting('${UNREVOKED}') <> '[]' OR current_setting('${OPEN}') <> '[]' THEN RAISE 'rights would be wider'; END IF; END`;
  return [
    'SET search_path = pg_catalog;',
    ...(head ? [] : [block(`BEGIN PERFORM set_config('${GATES}', ${gatesOf(meeting)}, false); END`)]),
    closeOpenings(target.relations.length > 0),
    `SELECT '${key} unrevoked', set_config('${UNREVOKED}', ${held ?? "'[]'"}::text, false);`,
    `SELECT '${key} open', set_config('${OPEN}', ${LEFT_OPEN}::text, false);`,
    ...(keepOwners ? [block(stop)] : []),
  ];
}
