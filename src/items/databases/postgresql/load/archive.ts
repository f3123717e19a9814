import { Failure } from '../../../../base/failure.js';
import { type Clients, inClientsWords } from '../../clients.js';
import { findClient } from '../connection.js';

/** For pg_dump's custom format. */
export async function* scriptOfArchive(
  clients: Clients,
  archive: AsyncGenerator<Buffer>,
): AsyncGenerator<Buffer> {
  // pg_restore may end before it has read all, and the hash is known only at the archive's end.
  const input = { [Symbol.asyncIterator]: () => ({ next: () => archive.next() }) };
  try {
    const ending = yield* clients.output({
      file: findClient('pg_restore'),
      args: ['--no-tablespaces', '--file=-'],
      input,
    });
    if (ending.fault !== undefined) {
      throw new Failure(
        `pg_restore ${inClientsWords(ending)}. It must be at least as new as the pg_dump that made the archive.`,
      );
    }
    while (!(await archive.next()).done);
  } finally {
    await archive.return(undefined);
  }
}
