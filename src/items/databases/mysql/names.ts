/** A name as the server writes it. None has over 255 characters. */
export const NAME = '`(?:[^`]|``){0,255}`';
/** A user with its host, or a role of MariaDB. */
export const ACCOUNT = `${NAME}(?:@${NAME})?`;

export const quoted = (name: string): string => `\`${name.replaceAll('`', '``')}\``;
export const unquoted = (name: string): string => name.slice(1, -1).replaceAll('``', '`');
export const text = (value: string): string => `'${value.replace(/['\\]/g, '$&$&')}'`;

export const accountOf = (isMariaDb: boolean, user = '', host = ''): string =>
  isMariaDb && host === '' ? quoted(user) : `${quoted(user)}@${quoted(host)}`;

/** The accounts of one user differ only in their hosts. */
export const userOf = (account: string): string => account.replace(/`@`.*/s, '`');

/** The database that a dump was made of, if this text has the line of its head that says so. */
export const originIn = (head: string): string | undefined =>
  /^-- Host: .{0,999} Database: (.+)$/m.exec(head)?.[1];

export const among = (view: string, column: string): string =>
  `information_schema.${view} WHERE ${column} = DATABASE()`;
export const TABLES = `${among('tables', 'table_schema')} AND table_type NOT IN ('VIEW', 'SEQUENCE')`;
/** As user@host. */
export const DEFINERS = Object.entries({
  views: 'table',
  triggers: 'trigger',
  routines: 'routine',
  events: 'event',
})
  .map(([view, kind]) => `SELECT CAST(definer AS BINARY) AS definer FROM ${among(view, `${kind}_schema`)}`)
  .join(' UNION ');
