import { host, nightly, origin, runAction } from './world.js';

// Each test gets an empty mirror. `secret` is the backup that `forget` removes, and `blob` its file.
export let mirror, mirrors, secret;
let blob;

beforeEach(() => {
  mirror = host.create('acme/mirror');
  mirrors = mirror.url;
});

export function takeAsSecret(revision, path) {
  [secret, blob] = origin.lines('rev-parse', revision, `${revision}:${path}`);
}

/** Ten nights, of which the last but `before` holds a secret. */
export function leak(before = 1, branch = 'main') {
  const backups = nightly(10);
  backups.at(-1 - before).files = { 'db.sql': 'SECRET' };
  origin.add(backups, branch);
  takeAsSecret(`${branch}~${before}`, 'db.sql');
}

export const forget = (inputs) => runAction({ command: 'forget', at: secret, ...inputs });
export const hasSecret = (repo, refs = '--all') => repo.git('rev-list', '--objects', refs).includes(blob);
