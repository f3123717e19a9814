export function block(code: string): string {
  let tag = '$do$';
  while (code.includes(tag)) tag = `$_${tag.slice(1)}`;
  return `DO ${tag} ${code} ${tag};`;
}

export function literal(text: string): string {
  return `${text.includes('\\') ? 'E' : ''}'${text.replace(/['\\]/g, '$&$&')}'`;
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Mends the lines of pg_dump's that would stop a load into an empty database of this version. */
export function loadable(line: string, version: number): string {
  if (line === 'SET transaction_timeout = 0;' && version < 17) return `-- ${line}`;
  // Only an extension's owner may set the comment, which the extension brings along anyway.
  if (/^COMMENT ON EXTENSION \S+ IS '([^']|'')*';$/.test(line)) return `-- ${line}`;
  // These are for the tables that a role will create, and only that role may set them.
  if (/^ALTER DEFAULT PRIVILEGES FOR ROLE [^'"]*("[^"]*"[^'"]*)*;$/.test(line)) {
    return block(
      `BEGIN ${line} EXCEPTION WHEN insufficient_privilege THEN RAISE WARNING 'Default privileges were not restored: %', SQLERRM; END`,
    );
  }
  return line === 'CREATE SCHEMA public;' ? 'CREATE SCHEMA IF NOT EXISTS public;' : line;
}
