import { diagnose } from '../../src/git/hosts/refusals/diagnose.js';

const [DAILY, WEEKLY] = ['refs/heads/daily', 'refs/heads/weekly'];
const UNDO = 'refs/backup-rotator/undo/20250615T120000Z';
const WITH_THE_REST = '[remote rejected] (atomic transaction failed)';
const DECLINED = '[remote rejected] (pre-receive hook declined)';

/** A push of these refs, with what `git push --porcelain` said of each, or nothing. */
function push(stderr, verdicts = { [DAILY]: DECLINED }, status = 1) {
  const lines = Object.entries(verdicts).map(([ref, why]) => (why ? `!\t0a1b:${ref}\t${why}\n` : ''));
  return diagnose('origin', { status, stdout: Buffer.from(lines.join('')), stderr }, Object.keys(verdicts));
}
const brokenPush = (stderr, status) => push(stderr, { [DAILY]: '' }, status);
const fetch = (stderr, status = 128) => diagnose('origin', { status, stdout: Buffer.alloc(0), stderr });
/** Our own words, without git's, which could satisfy a pattern by themselves. */
const ourWords = ({ message }) => message.replace(/ \((remote|fatal|error|ssh):.*\)\./, '.');

const RULESET = `remote: error: GH013: Repository rule violations found for ${DAILY}.\nremote: - `;
const PROTECTED = `remote: error: GH006: Protected branch update failed for ${DAILY}.\nremote: - `;

test.each([
  [`${PROTECTED}Cannot force-push to this branch`, 'refused', /is protected.*force pushes/],
  [`${PROTECTED}Changes must be made through a pull request.`, 'refused', /direct pushes/],
  [
    'remote: Gitea: branch daily is protected from force push',
    'refused',
    /the branch is protected.*force pushes/,
  ],
  [
    `${RULESET}Cannot force-push to this branch`,
    'refused',
    /a ruleset forbids.*allow force pushes.*deploy key/,
  ],
  [
    `${RULESET}Commits must have verified signatures.`,
    'refused',
    /a ruleset requires signed commits.*Lift that rule/,
  ],
  [
    `${RULESET}Pushes can not update more than 5 branches or tags.`,
    'refused',
    /a ruleset limits how many.*fewer tiers/,
  ],
  [`${RULESET}Push cannot contain secrets`, 'refused', /push protection found a secret.*Revoke the secret/],
  [
    `${RULESET}refusing to allow a GitHub App to create or update workflow`,
    'refused',
    /lacks the workflows permission/,
  ],
  ['remote: Unable to determine if workflow can be created or updated', 'transient', /timing out/],
  ['remote: fatal error in commit_refs', 'transient', /Run again later/],
  [
    'remote: error: GH001: Large files detected.',
    'refused',
    /a file is over the limit of 100 MB.*split-over/,
  ],
  ['remote: fatal: pack exceeds maximum allowed size', 'too-large', /larger than the host allows/],
  [
    'remote: error: GH008: Your push referenced at least 2 unknown Git LFS objects',
    'refused',
    /it lacks Git LFS objects.*git lfs push --all/,
  ],
  [`remote: error: denying non-fast-forward ${DAILY}`, 'refused', /denyNonFastForwards/],
  ['remote: fatal: write error: No space left on device', 'refused', /could not be stored/],
  ['fatal: the receiving end does not support --atomic push', 'no-atomic', /no atomic push/],
  ['remote: Not on a Friday', 'unexplained', /Check its rules and hooks\.$/],
])('a push that is answered with %j is %s', (stderr, kind, advice) => {
  const fault = push(stderr);
  expect(fault.kind).toBe(kind);
  expect(ourWords(fault)).toMatch(advice);
  expect(fault.message).toContain(stderr.split('\n').at(-1));
});

const http = (status) =>
  `fatal: unable to access 'https://host/a/': The requested URL returned error: ${status}`;
const HUNG_UP = '\nfatal: the remote end hung up unexpectedly';

test.each([
  [http(301), 'refused', /has moved/],
  [http(401), 'refused', /valid token/],
  [http(403), 'refused', /lacks permission/],
  [
    `remote: This repository was archived so it is read-only.\n${http(403)}`,
    'refused',
    /the repository is archived.*Unarchive it/,
  ],
  [http(404), 'refused', /does not exist/],
  [`error: RPC failed; HTTP 413 curl 22${HUNG_UP}`, 'too-large', /larger than the host allows/],
  [http(429), 'transient', /Run again later/],
  [http(503), 'transient', /Run again later/],
  ['fatal: Could not resolve host: host', 'transient', /Run again later/],
  ['error: RPC failed; curl 28 Operation too slow', 'stalled', /raise .*timeout/],
  ['fatal: SSL certificate problem: self-signed certificate', 'refused', /sslCAInfo/],
  [`ssh: Host key verification failed.${HUNG_UP}`, 'refused', /ssh-known-hosts/],
  [`ssh: Permission denied (publickey).${HUNG_UP}`, 'refused', /SSH key was not accepted/],
  [`fatal: remote error: upload-pack: not our ref 0a1b${HUNG_UP}`, 'not-offered', /use a mirror/],
  ['error: index-pack died of signal 9', 'refused', /git was killed/],
])('a fetch or push that breaks off with %j is %s', (stderr, kind, advice) => {
  for (const fault of [fetch(stderr), brokenPush(stderr)]) {
    expect(fault.kind).toBe(kind);
    expect(ourWords(fault)).toMatch(advice);
  }
});

test('a hook that declines is not tried again, even if its words sound like a network fault', () => {
  for (const words of ['remote: lint timed out', 'remote: Connection refused']) {
    expect(push(words).kind).toBe('unexplained');
    expect(brokenPush(words).kind).not.toBe('unexplained');
  }
});

test('where git says nothing of use, its exit status decides', () => {
  expect(brokenPush('', 0)).toMatchObject({
    kind: 'transient',
    message: expect.stringMatching(/did not move/),
  });
  expect(fetch('', null).message).toMatch(/^origin could not be read: git was killed/);
  expect(fetch('')).toMatchObject({ kind: 'unexplained', message: expect.stringMatching(/ls-remote/) });
});

test.each([
  ['the ref that was refused', '', { [DAILY]: WITH_THE_REST, [WEEKLY]: DECLINED }, 'weekly'],
  ['the ref that the server names', `${PROTECTED}No`, { [DAILY]: DECLINED, [WEEKLY]: DECLINED }, 'daily'],
  ['no ref whose name only begins alike', `${DAILY}-2: no`, { [DAILY]: '', [`${DAILY}-2`]: '' }, 'daily-2'],
  [
    'all branches where none is singled out',
    '',
    { [WEEKLY]: '', [DAILY]: '', [UNDO]: '' },
    'daily and weekly',
  ],
])('the message blames %s', (_, stderr, verdicts, names) => {
  expect(push(stderr, verdicts).message).toMatch(new RegExp(`^origin did not take the push to ${names}:`));
});

test('the undo point is the cause only where it alone was refused', () => {
  const alone = push('', {
    [DAILY]: WITH_THE_REST,
    [UNDO]: '[remote rejected] (deny updating a hidden ref)',
  });
  expect(alone).toMatchObject({ kind: 'hidden-refs', message: expect.stringMatching(/undo-window/) });
  const withOthers = push('', { [DAILY]: DECLINED, [UNDO]: DECLINED });
  expect(withOthers).toMatchObject({ kind: 'unexplained', message: expect.stringMatching(/If it objects/) });
});
