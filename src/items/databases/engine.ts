import type { DatabaseFacts } from '../../rules/history/snapshot-facts.js';
import type { Clients } from './clients.js';

/** A database as its URL names it. */
export interface Database {
  /** The extension of its dump's file. */
  extension: 'sql' | 'sqlite';
  /** Whose `dump-options` it understands, if any. */
  dumper?: string;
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
  /** Fails unless the database is empty. It changes nothing. */
  prepareLoad(clients: Clients): Promise<Load>;
}

export interface Dump {
  lacks: DumpLack[];
  /** It fails at its end unless the dump is whole. */
  chunks(): AsyncGenerator<Buffer>;
  /** Known once all chunks are read. */
  counted(): Omit<DatabaseFacts, 'origin'>;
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

export interface Load {
  /** For a dry run: fails for a dump that `run` would refuse before it loads anything. */
  rehearse(read: ReadDump): Promise<unknown>;
  run(read: ReadDump): Promise<Loaded>;
}

export interface Loaded {
  tables: number;
  /** What the user must still see to. */
  caveats: string[];
}
