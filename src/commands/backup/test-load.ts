import { BadInput, explainStep } from '../../base/failure.js';
import { inputName, withValue } from '../../base/front-end.js';
import { required } from '../../base/collections.js';
import { Keyring } from '../../content/crypto/keys.js';
import { buildCatalog } from '../../rules/history/catalog.js';
import type { Commit } from '../../rules/history/commit.js';
import { readRefs } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { clientsFor } from '../shared/load-dump.js';
import { type Tested, testLoad } from '../shared/test-load.js';

export function refuseUnreadableTest({ options }: Session<'backup'>): void {
  if (options.testLoad.length === 0 || !options.writeOnly) return;
  throw new BadInput(
    `${inputName('test-load')}: a write-only job cannot read its backups. Take it out, and test them where the key that restores is, with ${withValue('command', 'verify')}.`,
  );
}

/** It reads the backup as a restore would, with nothing that this run still has at hand. */
export async function testNewBackup(
  session: Session<'backup'>,
  source: string,
  stored: Commit,
): Promise<Tested> {
  const { options } = session;
  if (options.testLoad.length === 0 || options.dryRun) return { loads: [], problems: [] };
  const keys = await Keyring.loadIfGiven(options.key);
  const test = { servers: options.testLoad, clients: clientsFor(session, keys), keys, mayLackDumps: false };
  return session
    .reopen(async (fresh) => {
      const again = { ...fresh, options };
      const state = await readRefs(again, again.repository, await again.repository.listRefs());
      const catalog = buildCatalog({ ...state, source }, [source]);
      const entry = catalog.entries.find(({ backup }) => backup.backupId === stored.backupId);
      return testLoad(again, catalog, required(entry, 'the new backup'), test);
    })
    .catch((error: unknown) => ({ loads: [], problems: [`The test load failed. ${explainStep(error)}`] }));
}
