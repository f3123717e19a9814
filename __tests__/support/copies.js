import { gunzipSync } from 'node:zlib';
import { Decrypter } from 'age-encryption';
import { runAction } from './world.js';

/** Every object that a repository has, decrypted where this key opens it, and how many it opens. */
export async function allObjects(repo, key) {
  const decrypter = new Decrypter();
  decrypter.addIdentity(key);
  const found = { text: '', opened: 0 };
  for (const line of repo.lines(
    'cat-file',
    '--batch-all-objects',
    '--batch-check=%(objecttype) %(objectname)',
  )) {
    const bytes = repo.bytes(['cat-file', ...line.split(' ')]);
    const plain = await decrypter.decrypt(bytes).then(gunzipSync, () => undefined);
    found.text += (plain ?? bytes).toString('latin1');
    if (plain) found.opened++;
  }
  return found;
}

/** What a copy must have as its original does. */
export async function backupsIn(repo, inputs) {
  const { backups } = (await runAction({ command: 'list', repository: repo.url, ...inputs })).report;
  return backups.map(({ id, time, subject, tiers, pins }) => ({
    id,
    time,
    subject,
    tiers: tiers.sort(),
    pins,
  }));
}
