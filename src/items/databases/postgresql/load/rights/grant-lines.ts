import { detached } from '../../rows.js';
import { unquoted } from '../../statements.js';

const KINDS =
  /^(TABLE|SEQUENCE|FUNCTION|PROCEDURE|SCHEMA|TYPE|LANGUAGE|FOREIGN DATA WRAPPER|FOREIGN SERVER) /;
const QUOTED = /"(?:[^"]|"")*"?/g;

/** A role and an object. Names have no quotes, and one character for each byte. */
export interface Right {
  kind: string;
  /** Empty for what is in no schema. */
  schema: string;
  name: string;
  /** Those that a function takes, as the dump writes them. Each ends in its type. */
  parameters: string[];
  column: string;
  /** Null for PUBLIC. */
  grantee: string | null;
}

export interface GrantLine {
  statement: string;
  isRevoke: boolean;
  rights: (Right & { privilege: string })[];
}

export function readGrantLine(line: string): GrantLine | undefined {
  if (!/^(GRANT|REVOKE) /.test(line)) return undefined;
  const statement = detached(line.trimEnd());
  return { statement, isRevoke: line.startsWith('REVOKE'), rights: rightsIn(statement) };
}

function rightsIn(statement: string): GrantLine['rights'] {
  // The same length, with no name that could pass for a keyword or a sign.
  const masked = statement.replace(QUOTED, (name) => '_'.repeat(name.length));
  const [on, to] = [
    masked.indexOf(' ON '),
    masked.lastIndexOf(masked.startsWith('GRANT') ? ' TO ' : ' FROM '),
  ];
  const [start, kind] = KINDS.exec(masked.slice(on + ' ON '.length)) ?? [];
  if (on < 0 || to < on || start === undefined || kind === undefined) return [];
  const split = (from: number, end: number, sign: string): string[] => {
    let at = from;
    return masked
      .slice(from, end)
      .split(sign)
      .map(({ length }) => statement.slice(at, (at += length + sign.length) - sign.length));
  };
  const open = masked.indexOf('(', on);
  const [name = '', schema = ''] = split(on + ' ON '.length + start.length, open < 0 ? to : open, '.')
    .map(unquoted)
    .reverse();
  const parameters = (open < 0 ? [] : split(open + 1, to - 1, ', ')).filter((one) => !/^(OUT |$)/.test(one));
  const [, , role = ''] = split(to, masked.length - 1, ' ');
  const grantee = role === 'PUBLIC' ? null : unquoted(role);
  return split(masked.indexOf(' ') + 1, on, ',').map((written) => {
    const [, privilege = '', column = ''] = /^([^(]*)(?:\((.*)\))?/s.exec(written) ?? [];
    return { kind, schema, name, parameters, column: unquoted(column), grantee, privilege };
  });
}
