import { BadInput, Failure } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { findClash } from '../../content/format/layout.js';
import { quotePath, rawPath } from '../../git/plumbing/paths.js';
import type { Clients } from './clients.js';
import type { NamedDatabase } from './database-item.js';
import { isOnServer } from './engine.js';
import { EVERY_DATABASE } from './engines.js';

/** The name of a database whose line has none. */
export const UNNAMED = 'database';

/** Puts the server's databases in the place of each `*`. They lie in a folder of its name, if it has one. */
export async function withEveryDatabase(
  given: readonly NamedDatabase[],
  clientsFor: (one: NamedDatabase) => Clients,
): Promise<NamedDatabase[]> {
  const all: NamedDatabase[] = [];
  for (const one of given) {
    const { database: server, name: folder } = one;
    if (!isOnServer(server) || server.name !== EVERY_DATABASE) {
      all.push(one);
      continue;
    }
    const names = await server.list(clientsFor(one));
    if (names.length === 0) {
      throw new Failure(
        `${server.named('').label.replace('the', 'The')} has no database that this user may read. Check its grants.`,
      );
    }
    const start = folder === UNNAMED ? '' : `${one.path.replace(/\.sql$/, '')}/`;
    for (const name of names) {
      all.push({
        ...one,
        database: server.named(name),
        path: `${start}${fileNameOf(name)}.sql`,
        isOneOfAll: true,
      });
    }
  }
  const clash = findClash(all.map(({ path }) => path));
  if (clash === undefined) return all;
  throw new BadInput(
    `${inputName('database')}: two dumps would have the name ${quotePath(clash)}. Start each line with a name of its own.`,
  );
}

function fileNameOf(database: string): string {
  return rawPath(
    database.replace(/^\.|[\p{Cc}%/\\:]/gu, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`),
  );
}
