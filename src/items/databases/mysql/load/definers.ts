import { listOf } from '../../../../base/words.js';
import type { Client } from '../connection.js';
import { DEFINERS, quoted } from '../names.js';
import { keepsDefiners, type Meeting } from './objections.js';

// What is left to do after a load for the code that runs as its definer.

/** Only an administrator may list the users, and only one can have created objects for others. */
export async function caveatOfDefiners(client: Client): Promise<string[]> {
  const missing = await client.tryEach([
    `SELECT definer FROM (${DEFINERS}) used WHERE definer NOT IN (SELECT CAST(CONCAT(user, '@', host) AS BINARY) FROM mysql.user
      UNION SELECT CAST(user AS BINARY) FROM mysql.user WHERE host = '')`,
  ]);
  return missing.length === 0
    ? []
    : [
        `Views, triggers, routines or events run as ${listOf(missing.flat())}, which this server lacks. They fail until you create that user, with its grants.`,
      ];
}

export function noticeOfEvents(meeting: Meeting): string[] {
  const { survey, options, database } = meeting;
  // Without its definer, the statement would make the event run as whoever enables it.
  const starts = survey.enabledEvents.map(
    ({ name, definer }) =>
      `ALTER ${definer && keepsDefiners(meeting) ? `DEFINER = ${definer} ` : ''}EVENT ${quoted(database)}.${name} ENABLE;`,
  );
  return starts.length === 0 || options.isTest
    ? []
    : [`Events arrive disabled. To start them, run: ${starts.join(' ')}`];
}
