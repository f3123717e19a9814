import type { ByteRange, DatabaseFacts, Table } from '../../rules/history/snapshot-facts.js';
import type { Clients } from './clients.js';

export type Engine = 'PostgreSQL' | 'MySQL or MariaDB' | 'SQLite';

/** A database as its URL names it. */
export interface Database {
  engine: Engine;
  /** The extension of its dump's file. */
  extension: 'sql' | 'sqlite';
  /** Where it is a file on this machine. */
  path?: string;
  /** Safe to print. */
  label: string;
  /** What tells it from another database. No password, port or setting is part of it. */
  origin: string;
  /** Fails where these `dump-options` would give a file that does not load as promised. */
  checkOptions(options: readonly string[]): void;
  /** Checks the server and the client, and reads no data yet. */
  prepareDump(clients: Clients, options: readonly string[]): Promise<Dump>;
  /** Checks the server and the client. It changes nothing. */
  prepareLoad(clients: Clients, options: LoadOptions): Promise<Load>;
  /** Where its dump is SQL. */
  mapTables?(): RangeFinder;
  /** As `prepareLoad`, for one table. */
  prepareTableLoad(clients: Clients): Promise<(request: TableRequest) => Promise<TableLoad>>;
}

export interface ServerDatabase extends Database {
  /** Empty where the URL names only the server. */
  name: string;
  /** Another database on the same server. */
  named(name: string): ServerDatabase;
  /** The names of the server's databases that its user may read. */
  list(clients: Clients): Promise<string[]>;
  /** Drops what test loads have left that no longer run. */
  clearTestLoads(clients: Clients): Promise<void>;
}

export function isOnServer(database: Database): database is ServerDatabase {
  return 'named' in database;
}

export interface Dump {
  /** It fails at its end unless the dump is whole. */
  chunks(signal: AbortSignal): AsyncGenerator<Buffer>;
  /** What the dump waits for now, in the server's words. Empty unless that is a lock. */
  lockWait?(signal: AbortSignal): Promise<string>;
  /** For when all chunks are read. `withPasswords` names what in the dump has one for another server. */
  review(): Promise<Omit<DatabaseFacts, 'origin'> & { lacks: DumpLack[]; withPasswords?: string[] }>;
}

export interface DumpLack {
  /** It is accepted under this name, which must never change. */
  kind: string;
  /** The end of a sentence about the dump. */
  finding: string;
  /** The grant or setting that mends it. */
  wayOut: string;
}

export const NO_TABLE: DumpLack = {
  kind: 'no table',
  finding: 'has no table',
  wayOut: 'Check that the URL names the right database.',
};

/** Each call gives the dump anew. It fails at its end if the hash is wrong. */
export type ReadDump = (options?: { isCheck: boolean }) => AsyncGenerator<Buffer>;

/** A dump in a backup. */
export interface DumpFile {
  read: ReadDump;
  /** The backup's file whose name is the dump's with this ending, if it has one. */
  beside(ending: string): ReadDump | undefined;
  /** As they were counted in the dump, if they were. */
  tables: readonly Table[] | undefined;
}

export interface LoadOptions {
  create: boolean;
  bestEffort: boolean;
  keepOwners: boolean;
  /** For a test load, of which nothing stays. */
  isTest: boolean;
  /** The backup's other dumps. A test has none of their databases beside its own. */
  otherDumps?: readonly ReadDump[];
}

export interface Load {
  /** For a dry run: fails for a dump that `run` would refuse before it loads anything. Gives the caveats. */
  rehearse(dump: DumpFile): Promise<string[]>;
  run(dump: DumpFile): Promise<Loaded>;
}

export interface Loaded {
  tables: number;
  /** As the database has them now. Empty unless the dump's were counted. */
  counted: Table[];
  /** What the user must still see to. */
  caveats: string[];
  /** What `best-effort` got past. */
  failures: string[];
}

export interface TableRequest {
  /** The name as the user gave it. */
  asked: string;
  /** `within` is undefined for a file that can only be read whole. */
  dump: DumpFile & { within(ranges: readonly ByteRange[]): ReadDump | undefined };
}

/** A table that has been found and checked, and whose new name is free. */
export interface TableLoad {
  name: string;
  rows: number;
  restoredAs: string;
  /** Leaves nothing behind unless all rows have arrived. */
  run(): Promise<void>;
}

/** Notes where each table lies, as a dump is stored. */
export interface RangeFinder {
  watch(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer>;
  withRanges(tables: readonly Table[]): Table[];
}
