import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('../..', import.meta.url));

/** The commit of each release, oldest first, as the manual lists them. */
export const RELEASES = readFileSync(`${cwd}/docs/formats.md`, 'utf8').match(/(?<=^\| `)[0-9a-f]{7}(?=` )/gm);

export const hasReleases = () =>
  RELEASES.every(
    (commit) => spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd }).status === 0,
  );

/** Puts a release's command line into a folder. */
export function unpackRelease(commit, folder) {
  const input = execFileSync('git', ['archive', commit, 'bin', 'dist', 'package.json'], {
    cwd,
    maxBuffer: 2 ** 26,
  });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  return folder;
}
