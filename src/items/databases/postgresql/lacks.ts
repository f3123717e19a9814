import { theInput } from '../../../base/front-end.js';
import { count, listOf } from '../../../base/words.js';
import type { Facts } from './facts.js';

export function lacksOf(facts: Facts, options: readonly string[]): string[] {
  const has = (pattern: RegExp): boolean => options.some((option) => pattern.test(option));
  const isSelection = has(/^(-[nt]|--(schema|table|table-and-children)(=|$))/);
  const add = (option: string): string => `add ${option} to ${theInput('dump-options')}`;
  const lacks: [isSo: boolean, lack: string][] = [
    [facts.tables === 0, 'has no table. Check that the URL names the right database.'],
    [
      has(/^--enable-row/) && facts.filtered.length > 0,
      `lacks the rows that policies hide from its user, in ${listOf(facts.filtered, 5)}. Give that user BYPASSRLS.`,
    ],
    [
      !isSelection && facts.mappingsUnseen > 0,
      `lacks the options of ${count(facts.mappingsUnseen, 'user mapping')} for a foreign server. Dump as a superuser, or as the user that is mapped.`,
    ],
    [
      isSelection && facts.extensions.length > 0 && !has(/^(-e|--extension)/),
      `lacks the extensions ${listOf(facts.extensions)}. For each that its tables need, ${add('--extension=<name>')}, or --extension=plpgsql for none.`,
    ],
    [
      isSelection && facts.hasLargeObjects && !has(/^(-[bB]$|--(no-)?(blobs|large-objects))/),
      `lacks the large objects. To have them, ${add('--blobs')}, or --no-blobs to do without.`,
    ],
    [
      facts.unloggedOnStandby > 0 && !has(/^--no-unlogged/),
      `lacks the rows of ${count(facts.unloggedOnStandby, 'unlogged table')}, which a standby does not have. Dump the primary, or ${add('--no-unlogged-table-data')} to do without.`,
    ],
    [
      facts.subscriptionsUnseen > 0 && !has(/^--no-subscriptions/),
      `lacks ${count(facts.subscriptionsUnseen, 'subscription')}. Dump as a superuser, or ${add('--no-subscriptions')} to do without.`,
    ],
  ];
  return lacks.filter(([isSo]) => isSo).map(([, lack]) => lack);
}
