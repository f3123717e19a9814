import { required } from '../../../../../base/collections.js';
import { listSetting, literal, loadable, unquoted } from '../../statements.js';
import {
  type Attempt,
  codeOf,
  refuseUnlessSame,
  setPath,
  tellTimescale,
  withoutValidation,
} from './attempts.js';
import { addChecksAgain, type PutOff, putOffChecks } from './checks.js';
import { countRows } from './counts.js';
import {
  ENDS_ENTRY,
  type Entry,
  entryOf,
  IS_DATA,
  IS_DISPENSABLE,
  isChangeOfOwner,
  MAY_NEED_SUPERUSER,
  nameOfEntry,
} from '../../entries.js';
import type { Checksum } from '../../generated.js';
import { UNDO_HOSTS_GRANTS } from '../rights/openings.js';
import { isOfHost, isTwin, type Meeting, type Ownership } from '../rights/owners.js';
import { LateRows } from './late-rows.js';
import { reachOf } from './reach.js';
import { recompute } from './recompute.js';
import { secondTry } from './second-try.js';
import { Surroundings } from './surroundings.js';
import type { Surveyed } from '../survey.js';

const DUPLICATES = 'duplicate_object OR duplicate_function OR duplicate_table OR duplicate_schema';

export interface Editing {
  /** Random, so that no dump can end a quotation or forge an answer. */
  key: string;
  ownership: Ownership;
  bestEffort: boolean;
  /** Set after the rows have failed once. They then load with a search path, before these checks, and last where a function generates a column. */
  putsOff: PutOff | undefined;
  counts: boolean;
  /** Of generated columns. They follow the dump, so only an earlier reading has them. */
  checksums: readonly Checksum[];
  /** Statements for when the dump's own roles exist. */
  beforeEntries: string;
}

/** Changes the lines of a dump so that it loads into this target. Each entry becomes an attempt of its own. */
export class EntryEditor {
  /** Whether pg_dump's last line has yet to come. */
  isOpen = false;
  /** What ends the entry that is open. An attempt's is written last, as only the statements have its exact names. */
  private closing: { isAttempt: boolean; text: () => string } | undefined;
  private readonly seen = {
    entries: false,
    rows: false,
    timescale: false,
    grants: false,
    counts: false,
    checksums: false,
  };
  private readonly surroundings: Surroundings;
  private readonly lateRows: LateRows | undefined;

  constructor(
    private readonly meeting: Meeting,
    private readonly editing: Editing,
  ) {
    this.surroundings = new Surroundings(meeting);
    this.lateRows = editing.putsOff && new LateRows(meeting.survey, this.surroundings, editing);
  }

  readonly edit = (line: string): string => {
    const entry = entryOf(line);
    if (line.startsWith('-- PostgreSQL database dump')) this.isOpen = !line.endsWith('complete');
    if (entry) return this.close() + this.open(entry) + line;
    const endsEntry = ENDS_ENTRY.test(line) && this.closing?.isAttempt === true;
    const isEnd = line === '-- PostgreSQL database dump complete';
    // The tables' names are in the dump's own encoding, which ends here.
    if (isEnd) return `${this.close()}${this.recompute()}${this.undoHostsGrants()}${this.count()}\n${line}`;
    return (endsEntry ? this.close() : '') + (this.lateRows?.divert(line) ?? this.mend(line));
  };

  /** What must follow the dump's last line. */
  finish(): string {
    const { putsOff, bestEffort } = this.editing;
    const checks = putsOff && this.seen.rows ? addChecksAgain(this.surroundings.pathAmong, bestEffort) : '';
    return [this.close(), ';', checks, this.seen.timescale ? tellTimescale('post') : '', ''].join('\n');
  }

  private mend(line: string): string {
    const { target } = this.meeting;
    const { isKept } = this.editing.ownership;
    // Rows of no declared encoding would go in unchecked, and every later dump would fail to load.
    if (line === "SET client_encoding = 'SQL_ASCII';") {
      return `SET client_encoding = ${literal(target.encoding)};`;
    }
    // The load has a restriction and a transaction of its own. pg_dump writes both too, the latter for large objects.
    if (/^(\\(un)?restrict \w+|(BEGIN|START TRANSACTION|COMMIT);)$/i.test(line)) return '';
    if (!isKept && isChangeOfOwner(line)) return '';
    // Grants are repeated by whoever made them.
    if (/^(RE)?SET SESSION AUTHORIZATION/.test(line) && !(isKept && target.isSuperuser)) {
      const role = line.slice('SET SESSION AUTHORIZATION '.length, -1);
      return line.startsWith('RE') || !this.mayBecome(role) ? 'RESET ROLE;' : `SET ROLE ${role};`;
    }
    return loadable(
      this.closing?.isAttempt ? line.replace(/^CREATE SCHEMA (?!IF )/, '$&IF NOT EXISTS ') : line,
      target.version,
    );
  }

  private mayBecome(written: string): boolean {
    const [name] = listSetting(written);
    const { isKept, borrowed } = this.editing.ownership;
    return (
      isKept &&
      (borrowed.some((role) => role === name) ||
        this.meeting.target.roles.some((role) => role.name === name && role.isHeld))
    );
  }

  private open(entry: Entry): string {
    const { key } = this.editing;
    const before = this.prepare(entry) + this.announceSelection(entry);
    const isTimescale = entry.type === 'EXTENSION' && entry.name === 'timescaledb';
    this.seen.timescale ||= isTimescale;
    const after = isTimescale ? `${tellTimescale('pre')}\n` : '';
    if (IS_DATA.test(entry.type) || (isTimescale && !this.editing.bestEffort)) {
      const loosens = this.editing.putsOff && entry.type === 'TABLE DATA';
      this.closing = { isAttempt: false, text: () => (loosens ? `SELECT ${setPath("''")};\n` : after) };
      return before + (loosens ? `SELECT ${setPath(this.surroundings.pathFor(entry))};\n` : '');
    }
    const code = (): string => this.codeFor(required(this.meeting.survey.entries.at(-1), 'an entry'));
    this.closing = { isAttempt: true, text: () => `$_${key}$; BEGIN ${code()} END $__${key}$;\n${after}` };
    return `${before}DO $__${key}$ DECLARE entry text := $_${key}$\n`;
  }

  /** A dump of some schemas does not create TimescaleDB, and yet has its tables. */
  private announceSelection({ schema, name }: Entry): string {
    if (this.seen.timescale || !(schema ?? name).startsWith('_timescaledb_')) return '';
    const { extensions } = this.meeting.target;
    this.seen.timescale = extensions.some((one) => one.name === 'timescaledb' && one.installedIn !== null);
    return this.seen.timescale ? `${tellTimescale('pre')}\n` : '';
  }

  private close(): string {
    const closing = this.closing?.text() ?? '';
    this.closing = undefined;
    return closing;
  }

  private prepare({ type }: Entry): string {
    const { key, putsOff, beforeEntries } = this.editing;
    const statements = this.seen.entries ? [] : [beforeEntries];
    if (type === 'TABLE DATA' && !this.seen.rows) {
      if (putsOff) statements.push(putOffChecks(putsOff));
      statements.push(`SELECT '${key} rows';`);
    }
    if (this.seen.rows && !IS_DATA.test(type)) statements.push(this.recompute());
    // From here on, policies may hide rows even from their table's owner, and the load may set off a trigger.
    if (/^(ROW SECURITY|EVENT TRIGGER)$/.test(type) && this.seen.rows) statements.push(this.count());
    if (type === 'ACL') statements.push(this.undoHostsGrants());
    if (type === 'MATERIALIZED VIEW DATA') statements.push('SET row_security = on;');
    this.seen.entries = true;
    this.seen.rows ||= type === 'TABLE DATA';
    return statements.map((statement) => statement && `${statement}\n`).join('');
  }

  private recompute(): string {
    const rows = this.lateRows?.insertAll() ?? '';
    if (this.seen.checksums) return rows;
    this.seen.checksums = true;
    return rows + recompute(this.editing.checksums, this.meeting, this.surroundings);
  }

  private undoHostsGrants(): string {
    if (this.seen.grants) return '';
    this.seen.grants = true;
    return UNDO_HOSTS_GRANTS;
  }

  /** In a database that has other tables, the schemas that are there are in use. */
  private codeFor(entry: Surveyed): string {
    const { relations, schemas } = this.meeting.target;
    const { type, name } = entry;
    if (isTwin(entry, this.meeting)) return refuseUnlessSame(name) + codeOf(this.attemptAt(entry));
    const schema = type === 'SCHEMA' ? name : unquoted(/^SCHEMA (.*)/s.exec(name)?.[1] ?? '');
    if (relations.length === 0 || !schemas.some((one) => one.name === schema)) {
      return codeOf(this.attemptAt(entry));
    }
    return type === 'ACL'
      ? `RAISE WARNING 'The grants on the schema % were not restored: the database has other tables too', ${literal(schema)};`
      : 'NULL;';
  }

  private attemptAt(entry: Surveyed): Attempt {
    const { target } = this.meeting;
    const { ownership, bestEffort } = this.editing;
    const { type, schema, owner } = entry;
    const isOwnable =
      !/^(ACL|DEFAULT ACL|COMMENT|SECURITY LABEL)$/.test(type) && !isOfHost(entry, this.meeting);
    const lends =
      isOwnable && ownership.isKept && !target.isSuperuser && owner !== undefined && owner !== target.user;
    return {
      what: literal(nameOfEntry(entry)),
      path: this.surroundings.pathFor(entry),
      settings: type === 'MATERIALIZED VIEW DATA' ? this.surroundings.settingsFor(entry) : [],
      leftOutFor: this.excusesOf(entry),
      instead: this.insteadOf(entry),
      retriedAfter: entry.generates ? 'OTHERS' : undefined,
      retrying: (run) => secondTry(entry, this.meeting, ownership, run),
      reach: target.relations.length > 0 ? reachOf(entry) : undefined,
      isDispensable: IS_DISPENSABLE.test(type),
      bestEffort,
      lendsTo:
        lends && schema !== undefined && !owner.startsWith('pg_') ? { role: owner, schema } : undefined,
    };
  }

  private insteadOf(entry: Surveyed): Attempt['instead'] {
    const isUnmet = entry.references !== undefined && this.meeting.survey.counter.leavesOut(entry.references);
    return isUnmet ? withoutValidation(literal(nameOfEntry(entry))) : undefined;
  }

  private excusesOf(entry: Surveyed): Attempt['leftOutFor'] {
    const { type } = entry;
    // What a comment is on may have been left out.
    if (type === 'COMMENT') {
      return {
        unsaid: 'insufficient_privilege OR undefined_object OR undefined_table OR undefined_function',
      };
    }
    // These are for the tables that a role will create, and only that role may set them.
    if (type === 'DEFAULT ACL') return { caveat: 'insufficient_privilege OR undefined_object' };
    if (type === 'SCHEMA' && isOfHost(entry, this.meeting)) {
      return { unsaid: 'insufficient_privilege OR undefined_object' };
    }
    if (isOfHost(entry, this.meeting)) {
      return { host: `insufficient_privilege OR undefined_object OR ${DUPLICATES}` };
    }
    if (MAY_NEED_SUPERUSER.test(type) || entry.mayNeedSuperuser) return { caveat: 'insufficient_privilege' };
    // The loader may grant on all that it has created, so this is on something that was there before, or is left out.
    if (type === 'ACL') {
      return {
        host: 'insufficient_privilege OR undefined_function',
        ...(this.editing.bestEffort && { failed: 'undefined_table' }),
      };
    }
    return /^(EXTENSION|SECURITY LABEL)$/.test(type) ? { host: 'insufficient_privilege' } : {};
  }

  private count(): string {
    if (!this.editing.counts || this.seen.counts) return '';
    this.seen.counts = true;
    return countRows(this.meeting.survey, this.surroundings, this.editing.key);
  }
}
