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
  /** Fails where these `dump-options` would give a file that does not load as promised. */
  checkOptions(options: readonly string[]): void;
  /** Checks the server and the client, and reads no data yet. */
  prepareDump(clients: Clients, options: readonly string[]): Promise<Dump>;
  /** Fails unless the database is empty. It changes nothing. */
  prepareLoad(clients: Clients): Promise<Load>;
}

export interface Dump {
  /** What the dump will lack, each with the grant or setting that mends it. */
  lacks: string[];
  /** It fails at its end unless the dump is whole. */
  chunks(): AsyncGenerator<Buffer>;
}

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
