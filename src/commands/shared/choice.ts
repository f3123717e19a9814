import { BadInput } from '../../base/failure.js';
import type { Catalog } from '../../rules/history/catalog.js';
import { type Choice, chooseBackup } from '../../rules/history/choice.js';
import { nameOf } from '../../rules/history/commit.js';
import type { Session } from '../session.js';

export function chooseBackupAndWarn(
  { observer, options, advice }: Session,
  catalog: Catalog,
  at: string | undefined,
  input = 'at',
): Choice {
  const choice = chooseBackup(catalog, at, { clock: options.clock, advice }, input);
  if (choice.caveat !== undefined) observer.warn(choice.caveat);
  const { backup } = choice.entry;
  if (catalog.forgotten.has(backup.backupId) && options.command !== 'forget') {
    const finding = `Backup ${nameOf(backup, options.clock)} was forgotten, and has come back, as from an old clone.`;
    if (options.command === 'pin') throw new BadInput(`${finding} Pin another.`);
    observer.warn(finding);
  }
  return choice;
}
