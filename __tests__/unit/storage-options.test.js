import { chooseStorage } from '../../src/commands/snapshot/storage-options.js';
import { GITHUB_COM } from '../../src/git/hosts/github/urls.js';
import { MIB } from '../support/repo.js';

// Not end to end, since no test may name a server that is not on loopback to a run.
test('on github.com, a file over its limit that is not to be split is refused before the upload', async () => {
  const options = { serverUrl: GITHUB_COM, splitOver: Infinity };
  const session = { options, repository: { url: `${GITHUB_COM}/acme/backups` } };
  const listing = { files: [{ path: 'dumps/huge.sql', stats: { size: 101 * MIB } }] };
  await expect(chooseStorage(session, listing)).rejects.toThrow(
    /dumps\/huge\.sql \(101\.0 MiB\)\. Store it in parts.*split-over/,
  );
});
