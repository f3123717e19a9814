/** A load sets this to `owner` or `all`, for what the dump must leave of the database itself. */
export const SPARED = 'backup_rotator.spared';
/** A dump sets this to those that its database, schemas and definers let in, where that is not everyone. */
export const GATES = 'backup_rotator.gates';

export function block(code: string): string {
  let tag = '$do$';
  while (code.includes(tag)) tag = `$_${tag.slice(1)}`;
  return `DO ${tag} ${code} ${tag};`;
}

export function literal(text: string): string {
  return `${text.includes('\\') ? 'E' : ''}'${text.replace(/['\\]/g, '$&$&')}'`;
}

/** An expression for a text that has one character for each byte, which holds whatever the session's encoding is. */
export function fromBytes(text: string, encoding = 'UTF8'): string {
  return `pg_catalog.convert_from(pg_catalog.decode('${Buffer.from(text, 'latin1').toString('hex')}', 'hex'), ${literal(encoding)})`;
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A name as SQL writes it, without its quotes. */
export function unquoted(written: string): string {
  return written.replace(/"((?:[^"]|"")*)"/g, (_, inner: string) => inner.replaceAll('""', '"'));
}

/** The entries of a setting such as search_path. */
export function listSetting(value: string): string[] {
  return (value.match(/"(?:[^"]|"")*"|[^\s,]+/g) ?? []).map(unquoted);
}

/** Mends the lines of pg_dump's that would stop a load into an empty database of this version. */
export function loadable(line: string, version: number): string {
  if (line === 'SET transaction_timeout = 0;' && version < 17) return `-- ${line}`;
  // Only an extension's owner may set the comment, which the extension brings along anyway.
  if (/^COMMENT ON EXTENSION \S+ IS '([^'\r]|'')*';$/.test(line)) return `-- ${line}`;
  return line === 'CREATE SCHEMA public;' ? 'CREATE SCHEMA IF NOT EXISTS public;' : line;
}
