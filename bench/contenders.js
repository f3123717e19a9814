// @ts-check
import { join } from 'node:path';
import { NOW } from '../__tests__/support/repo.js';
import { NODE, PROJECT } from '../__tests__/support/run.js';

/** @import { Contender } from './types.js' */

export const OURS = 'the action';
export const RESTIC = 'restic';
export const DUPLICITY = 'duplicity';
export const ROUND_TRIP_MS = 50;
export const LINK = { roundTripMs: 30, bitsPerSecond: 100e6 };
export const FAR = `${ROUND_TRIP_MS} ms away`;

/** @param {string} name @param {string} text */
export const script = (name, text) => ({ name, command: ['sh', '-ec', text] });

export const floor = { name: 'floor', command: [NODE, join(PROJECT, 'bench', 'floor.js')] };

/** @param {string} args */
export const restic = (args) => script(RESTIC, `exec restic --no-cache --quiet ${args}`);

/** `backup` and `forget` here, and `copy` and `forget` on the mirror. @param {string} backup */
export const resticsNight = (backup) => `restic() { command restic --no-cache --quiet "$@"; }
  ${backup}
  restic forget --keep-last 5
  RESTIC_FROM_PASSWORD=$RESTIC_PASSWORD restic --repo "$RESTIC_MIRROR" copy --from-repo "$RESTIC_REPOSITORY"
  restic --repo "$RESTIC_MIRROR" forget --keep-last 5`;

/** @param {Record<string, string>} inputs */
export const action = (inputs) => ({
  name: OURS,
  command: [NODE, join(PROJECT, 'dist', 'index.js')],
  inputs: { now: NOW, ...inputs },
});

/** @type {(contender: Contender) => Contender} */
export const farAway = (contender) => ({ ...contender, name: FAR, isFar: true });

/** @param {number} folded */
export const squashingRebase = (folded) =>
  script(
    'clone, squashing rebase, push',
    `git clone -q "$URL" .
     GIT_SEQUENCE_EDITOR="sed -i '2,${folded + 1}s/^pick/fixup/'" git rebase -q --interactive --root
     git push -q --force origin main`,
  );

/** @param {number} kept */
export const filterRepo = (kept) =>
  script(
    'clone, git-filter-repo, push',
    `git clone -q --bare "$URL" .
     git replace --graft main~${kept - 1}
     git filter-repo --quiet --force --replace-refs delete-no-add
     git push -q --force "$URL" main`,
  );

/** @param {string} revision */
export const cloneAndCheckout = (revision, flags = '') =>
  script(
    `clone ${flags}`.trim() + ', checkout',
    `git clone -q --no-checkout ${flags} "$URL" . && git checkout -q ${revision}`,
  );
