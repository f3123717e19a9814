import type { Member } from '../../tables/statements.js';
import { parseDefinition, wordsBefore } from '../../tables/words.js';

/** pg_dump writes its own words in capitals, and quotes a name that has any. */
const AFTER_TYPE = /^(DEFAULT|NOT|COLLATE|GENERATED|CONSTRAINT|CHECK|WITH)$/;

/** Without its default and constraints, which could reach sequences and other tables. */
export interface Column {
  /** As the dump writes it. */
  name: string;
  type: string;
  /** The clause of a generated column, whose values no dump has. */
  generation: string | undefined;
}

export function ownColumns({ definitions: [definition = ''] }: Member): Column[] {
  return parseDefinition(definition, 'after E').entries.flatMap((words) => {
    const [name, ...type] = wordsBefore(words, AFTER_TYPE);
    const at = words.indexOf('GENERATED');
    const generation =
      at < 0
        ? undefined
        : `${words.slice(at, at + 4).join(' ')}${words[at + 4] === 'STORED' ? ' STORED' : ''}`;
    return name === undefined || type.length === 0 ? [] : { name, type: type.join(' '), generation };
  });
}

/** A table that inherits may add columns. One that two of them add with different types becomes text. */
export function allColumns(members: readonly Member[]): Column[] {
  const columns = new Map<string, Column>();
  for (const column of members.flatMap(ownColumns)) {
    const first = columns.get(column.name) ?? column;
    columns.set(column.name, first.type === column.type ? first : { ...first, type: 'text' });
  }
  return [...columns.values()];
}

/** For CREATE TABLE … OF, which lists no columns. */
export function compositeTypeOf({ definitions: [definition = ''] }: Member): string | undefined {
  const { words } = parseDefinition(definition, 'after E');
  const at = words.indexOf('TABLE') + 2;
  return words[at] === 'OF' ? words[at + 1] : undefined;
}
