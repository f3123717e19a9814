import { CopyCounter, detached, NAME } from '../rows.js';
import type { ScriptReader } from '../script.js';
import { unquoted } from '../statements.js';
import { ENDS_ENTRY, type Entry, entryOf, isChangeOfOwner, withLineBreaks } from '../entries.js';
import { callsOwnCode, type Checksum, readChecksum } from '../generated.js';
import { Admissions } from './rights/admissions.js';
import { readGrantLine } from './rights/grant-lines.js';
import { Revocations } from './rights/revocations.js';
import { parseAsBytes } from './target.js';

const WORDS = new RegExp(NAME, 'g');
const EXTENSION = new RegExp(String.raw`^CREATE EXTENSION IF NOT EXISTS \S+ WITH SCHEMA ${NAME}`);
const ENCODING = /^SET client_encoding = '(\w+)';/;
const GUARDED = /^ {4}(LANGUAGE (c|internal|\w+u)\b|LANGUAGE .* LEAKPROOF|SET (?!search_path ))/;
const SECURES = new RegExp(`^ALTER TABLE (?:ONLY )?${NAME} (ENABLE|FORCE) ROW LEVEL SECURITY`);
const REFERENCES = new RegExp(String.raw`\) REFERENCES ${NAME}`);

export interface Surveyed extends Entry {
  /** Whether the dump gives it an owner. */
  isOwned: boolean;
  /** For a function with SECURITY DEFINER, and a view or rule that is not its invoker's. */
  runsAsOwner: boolean;
  /** The names with a schema that a view or rule has. */
  mentions?: Set<string>;
  /** For a function that is LEAKPROOF, is in an untrusted language, or has settings of its own. */
  mayNeedSuperuser?: boolean;
  /** For a table with a stored column that a function of the database generates. */
  generates?: boolean;
  /** For a foreign key, the table that it points to, as the dump writes it. */
  references?: string;
  /** For grants, the name of their object. */
  grantsOn?: string | undefined;
}

/** Learns what a dump needs of a server as it streams past. Names have no quotes, and one character for each byte. */
export class Survey implements ScriptReader {
  readonly counter = new CopyCounter();
  readonly entries: Surveyed[] = [];
  /** The roles that grants, policies and user mappings name. */
  readonly grantees = new Set<string>();
  /** The tables with row security, and those where it holds their owner too. */
  readonly secured = new Set<string>();
  readonly forced = new Set<string>();
  /** Those that the dump creates. */
  readonly schemas = new Set<string>();
  /** By extension. */
  readonly extensionSchemas = new Map<string, string>();
  readonly revocations = new Revocations();
  readonly admissions = new Admissions();
  readonly checksums: Checksum[] = [];
  /** That of the names. */
  encoding = 'UTF8';
  grantsOnTables = false;
  private current: Surveyed | undefined;
  private readonly generating = new Set<string>();

  line(line: string): void {
    this.counter.line(line);
    const entry = entryOf(line);
    if (entry) {
      const isQuery = /^((MATERIALIZED )?VIEW|RULE)$/.test(entry.type);
      this.current = {
        ...entry,
        isOwned: false,
        runsAsOwner: isQuery,
        ...(isQuery && { mentions: new Set() }),
      };
      this.entries.push(this.current);
      if (entry.type === 'SCHEMA') this.schemas.add(entry.name);
    } else if (ENDS_ENTRY.test(line)) this.current = undefined;
    else if (this.current && !line.startsWith('--')) this.readInEntry(this.current, line);
    else if (this.entries.length === 0) this.encoding = ENCODING.exec(line)?.[1] ?? this.encoding;
    else this.readRecords(line);
  }

  rows(bytes: Buffer): void {
    this.counter.rows(bytes);
  }

  /** This tool's own follow the dump. */
  private readRecords(line: string): void {
    const checksum = readChecksum(line, parseAsBytes);
    if (checksum) this.checksums.push(checksum);
    this.admissions.readRecord(line);
  }

  private readGrant(entry: Surveyed, line: string): void {
    const grant = readGrantLine(line);
    if (!grant) return;
    this.revocations.read(grant);
    this.admissions.read(grant);
    entry.grantsOn ??= grant.rights[0]?.name;
  }

  private readInEntry(entry: Surveyed, line: string): void {
    const { type, mentions } = entry;
    if (type === 'TABLE DATA') return;
    if (/[\r\n]./.test(line)) Object.assign(entry, withLineBreaks(entry, line));
    if (type === 'ACL') this.readGrant(entry, line);
    const [, schema] = EXTENSION.exec(line) ?? [];
    if (schema !== undefined) this.extensionSchemas.set(entry.name, nameFrom(schema));
    const [, table, how] = SECURES.exec(line) ?? [];
    if (table !== undefined) (how === 'FORCE' ? this.forced : this.secured).add(nameFrom(table));
    else if (isChangeOfOwner(line)) entry.isOwned = true;
    else if (/^(ACL|POLICY|USER MAPPING)$/.test(type)) this.readGrantees(line);
    else if (mentions) readQuery(entry, mentions, line);
    else if (type === 'TABLE') this.readTable(entry, line);
    else readDefinition(entry, line);
  }

  private readTable(entry: Surveyed, line: string): void {
    const generation = line.indexOf(' GENERATED ALWAYS AS (');
    const parents = line.startsWith('INHERITS (') ? (line.match(WORDS) ?? []) : [];
    if (
      (generation >= 0 && line.includes(') STORED') && callsOwnCode(line.slice(generation))) ||
      parents.some((parent) => this.generating.has(unquoted(parent)))
    ) {
      entry.generates = true;
      this.generating.add(`${entry.schema ?? ''}.${entry.name}`);
    }
  }

  private readGrantees(line: string): void {
    const before = /^(GRANT|CREATE POLICY) /.test(line)
      ? 'TO'
      : line.startsWith('CREATE USER MAPPING')
        ? 'FOR'
        : undefined;
    const words: string[] = line.match(WORDS) ?? [];
    const start = words.findIndex((word) => word === before || /^(USING|WITH)$/.test(word));
    if (start < 0 || words[start] !== before) return;
    this.grantsOnTables ||= words[0] === 'GRANT' && words.includes('TABLE');
    for (const word of words.slice(start + 1)) {
      if (/^(USING|WITH|SERVER|GRANTED)$/.test(word)) return;
      if (!/^public$/i.test(word)) this.grantees.add(nameFrom(word));
    }
  }
}

function readQuery(entry: Surveyed, mentions: Set<string>, line: string): void {
  if (line.startsWith('CREATE ') && /security_invoker='?(t|on|y|1)/i.test(line)) entry.runsAsOwner = false;
  for (const word of line.match(WORDS) ?? []) if (word.includes('.')) mentions.add(nameFrom(word));
}

function readDefinition(entry: Surveyed, line: string): void {
  if (/^(FUNCTION|PROCEDURE)$/.test(entry.type)) {
    if (/^ +LANGUAGE .* SECURITY DEFINER/.test(line)) entry.runsAsOwner = true;
    if (GUARDED.test(line)) entry.mayNeedSuperuser = true;
  }
  const [, referenced] = (entry.type === 'FK CONSTRAINT' ? REFERENCES.exec(line) : null) ?? [];
  if (referenced !== undefined) entry.references = detached(referenced);
}

function nameFrom(written: string): string {
  return detached(unquoted(written));
}
