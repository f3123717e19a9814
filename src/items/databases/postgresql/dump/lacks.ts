import { unique } from '../../../../base/collections.js';
import { theInput } from '../../../../base/front-end.js';
import { count, listOf } from '../../../../base/words.js';
import { type DumpLack, NO_TABLE } from '../../engine.js';
import type { Contents, Named } from './contents.js';
import type { Facts } from './facts.js';

export function lacksOf(facts: Facts, options: readonly string[], contents: Contents): DumpLack[] {
  const dumped = contents.counter.names();
  const unmet = facts.needs.filter(({ of, needs }) => contents.has(of) && !contents.has(needs));
  const has = (pattern: RegExp): boolean => options.some((option) => pattern.test(option));
  const isSelection = has(/^(-[nt]|--(schema|table|table-and-children)(=|$))/);
  const partitions = facts.partitions.filter(({ name, parent }) => dumped.has(parent) && !dumped.has(name));
  const add = (option: string): string => `add ${option} to ${theInput('dump-options')}`;
  const lacks: (DumpLack & { isSo: boolean })[] = [
    { ...NO_TABLE, isSo: facts.tables === 0 },
    {
      kind: 'row security',
      isSo: has(/^--enable-row/) && facts.filtered.length > 0,
      finding: `lacks the rows that policies hide from its user, in ${listOf(facts.filtered, 5)}`,
      wayOut: 'Give that user BYPASSRLS.',
    },
    {
      kind: 'partitions',
      isSo: (isSelection || has(/^(-N|--exclude-schema|--filter)/)) && partitions.length > 0,
      finding: `lacks the rows of ${listOf(unique(partitions.map(({ parent }) => parent)), 5)} that are in ${listOf(
        partitions.map(({ name }) => name),
        3,
      )}`,
      wayOut: `Select those partitions too in ${theInput('dump-options')}, by their schema or their names.`,
    },
    {
      kind: 'dependencies',
      isSo: unmet.length > 0,
      finding: `lacks ${namesOf(unmet.map(({ needs }) => needs))}, without which ${namesOf(unmet.map(({ of }) => of))} cannot be loaded`,
      wayOut: `In ${theInput('dump-options')}, select whole schemas, and leave out rows with --exclude-table-data.`,
    },
    {
      kind: 'user mappings',
      isSo: !isSelection && facts.mappingsUnseen > 0,
      finding: `lacks the options of ${count(facts.mappingsUnseen, 'user mapping')} for a foreign server`,
      wayOut: 'Dump as a superuser, or as the user that is mapped.',
    },
    {
      kind: 'role names',
      isSo: facts.rolesUnreadable > 0,
      finding: `lacks ${count(facts.rolesUnreadable, 'role')} with rights in it, named in another database's encoding`,
      wayOut: 'Give each such role a name in ASCII.',
    },
    {
      kind: 'extensions',
      isSo: isSelection && facts.extensions.length > 0 && !has(/^(-e|--extension)/),
      finding: `lacks the extensions ${listOf(facts.extensions)}`,
      wayOut: `For each that its tables need, ${add('--extension=<name>')}, or --extension=plpgsql for none.`,
    },
    {
      kind: 'large objects',
      isSo: isSelection && facts.hasLargeObjects && !has(/^(-[bB]$|--(no-)?(blobs|large-objects))/),
      finding: 'lacks the large objects',
      wayOut: `To have them, ${add('--blobs')}, or --no-blobs to do without.`,
    },
    {
      kind: 'unlogged tables',
      isSo: facts.unloggedOnStandby > 0 && !has(/^--no-unlogged/),
      finding: `lacks the rows of ${count(facts.unloggedOnStandby, 'unlogged table')}, which a standby does not have`,
      wayOut: `Dump the primary, or ${add('--no-unlogged-table-data')} to do without.`,
    },
    {
      kind: 'subscriptions',
      isSo: facts.subscriptionsUnseen > 0 && !has(/^--no-subscriptions/),
      finding: `lacks ${count(facts.subscriptionsUnseen, 'subscription')}`,
      wayOut: `Dump as a superuser, or ${add('--no-subscriptions')} to do without.`,
    },
  ];
  return lacks.filter(({ isSo }) => isSo);
}

function namesOf(all: readonly Named[]): string {
  const names = all.map(({ kind, schema, name }) =>
    kind === 'schema' ? `the schema ${name}` : `${schema}.${name}`,
  );
  return listOf(unique(names).sort(), 5);
}
