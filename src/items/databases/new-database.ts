import { randomBytes } from 'node:crypto';
import { Failure, messageOf } from '../../base/failure.js';
import { type Call, type Clients, inClientsWords } from './clients.js';
import { Conversation } from './conversation.js';

/** The databases of test loads have such names, and no other is ever cleared. */
export const TEST_NAME = /^backup_rotator_test_[0-9a-f]{16}$/;

export function testName(): string {
  return `backup_rotator_test_${randomBytes(8).toString('hex')}`;
}

export interface NewDatabase {
  label: string;
  /** A client that is connected to the server, but not to this database. */
  client: Call;
  /** It also marks the database as in use, for as long as that client lives. */
  create: string;
  /** Without a semicolon. */
  drop: string;
  /** The client's command that discards what it has read of a statement. */
  cancel: string;
  wayOut: string;
  /** Whether it stays after a load that succeeded. */
  stays: boolean;
  /** Set where it is only a table, on a server that cannot roll one back. */
  noun?: 'table';
}

/**
 * Creates a database for a load, and drops it if that fails. A client runs an unfinished statement when its input ends.
 * So one that waits with the DROP clears up even if this process is killed.
 */
export async function inNewDatabase<T>(
  clients: Clients,
  { label, client, create, drop, cancel, wayOut, stays, noun }: NewDatabase,
  load: () => Promise<T>,
): Promise<T> {
  const keeper = new Conversation(
    clients,
    { ...client, outlivesRun: true },
    (ending) => new Failure(`Cannot create ${label}: its client ${inClientsWords(ending)}. ${wayOut}`),
  );
  await keeper.ask(`${create}; SELECT 1;`);
  await keeper.say(drop);
  /** Gives what is left to say. */
  const dropIt = async (): Promise<string | undefined> => {
    await keeper.end();
    // The keeper may have lost its connection.
    const again = await clients.attempt({ ...client, input: [`${drop};`] });
    return again.fault && `Drop ${label} yourself: its client ${inClientsWords(again)}.`;
  };
  const loaded = await load().catch(async (error: unknown) => {
    throw new Failure(
      messageOf(error),
      (await dropIt()) ?? `The new ${noun ?? 'database'} was dropped again.`,
    );
  });
  if (stays) {
    await keeper.say(cancel);
    await keeper.end();
    return loaded;
  }
  const left = await dropIt();
  if (left !== undefined) throw new Failure('The dump has loaded, but its database is left.', left);
  return loaded;
}
