import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateX25519Identity, identityToRecipient } from 'age-encryption';
import { filesUnder, folder, noise, origin, runAction, tryAction, writeFiles } from './world.js';

export const snapshot = (files, inputs, options) =>
  runAction({ command: 'snapshot', path: writeFiles(folder(), files), ...inputs }, options);

/** The README's command. It rotates the source alone and keeps all, so that a story sees only what was stored. */
export function backupJob({ source = 'main', ...inputs }) {
  const plain = !inputs.key && !inputs.recipients && { encrypt: false };
  return { command: 'backup', source, tiers: `${source}: forever`, ...plain, ...inputs };
}

export const backup = (files, inputs, options) =>
  runAction(backupJob({ path: writeFiles(folder(), files), ...inputs }), options);

export const pathsIn = (repo = origin, branch = 'main') => repo.lines('ls-tree', '-r', '--name-only', branch);

/** Each file below a folder, as text with one character for each byte. */
export const readFiles = (path) =>
  Object.fromEntries(filesUnder(path).map((name) => [name, readFileSync(join(path, name), 'latin1')]));

/** Restores into a new folder, and adds its `files` to the run's result. */
export async function restore(inputs, options) {
  const path = join(folder(), 'restored');
  const result = await runAction({ command: 'restore', path, ...inputs }, options);
  return { ...result, path, files: readFiles(path) };
}

export const restored = async (inputs) => (await restore(inputs)).files;

/** Text in lines, which compresses to about half. */
export const rows = (bytes, seed = 0) =>
  noise(bytes / 2, seed)
    .toString('hex')
    .replace(/(.{63})./g, '$1\n');

export async function newAgeKey() {
  const key = await generateX25519Identity();
  return { key, recipient: await identityToRecipient(key) };
}

export const { key: KEY, recipient: RECIPIENT } = await newAgeKey();
export const SPLIT = { 'split-over': '16 KiB' };
export const ENCRYPTED = { ...SPLIT, encrypt: true, key: KEY };

/** For `describe.each`: a name, the inputs of a snapshot, and those that read it. */
export const STORAGE_MODES = [
  ['plain', {}, {}],
  ['split', SPLIT, {}],
  ['encrypted', ENCRYPTED, { key: KEY }],
];

/** The same inputs for the command line. */
export const flagsOf = (inputs) =>
  Object.entries(inputs).flatMap(([name, value]) => (value === true ? [`--${name}`] : [`--${name}`, value]));

export const MANIFEST = '.backup-rotator/manifest.json';

/** The inputs that read what these have stored. */
export const readingOf = ({ key = 'none' }) => ({ key });

/** For a run that stores its backup and fails. Gives its errors. */
export async function failingSnapshot(files, inputs) {
  const { status, report } = await tryAction({
    command: 'snapshot',
    path: writeFiles(folder(), files),
    ...inputs,
  });
  expect([status, report.changed]).toEqual([1, true]);
  return report.problems;
}

/** For a story whose files change at will. */
export const VOLATILE = { volatile: '*' };

/** For a run that raises an alarm on purpose. Accepts that, and gives the alarm and the warnings as one text. */
export async function accepted(inputs, options) {
  const { status, report } = await tryAction({ command: 'snapshot', ...inputs }, options);
  expect([status, report.changed, report.problems]).toEqual([1, true, report.alarms]);
  await runAction({ command: 'accept', source: report.source });
  return [...report.alarms, ...report.warnings].join('\n');
}
