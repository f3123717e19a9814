import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterwards, folder, origin, runAction, tryAction } from './world.js';

export const store = (database, inputs, options) =>
  runAction({ command: 'snapshot', database, ...inputs }, options);
export const load = (into, inputs, options) => runAction({ command: 'restore', into, ...inputs }, options);

/** Expects a load to fail, and gives the error. */
export async function failedLoad(into, inputs, options) {
  const { status, report } = await tryAction({ command: 'restore', into, ...inputs }, options);
  expect(status).toBe(1);
  return report.problems.join('\n');
}

/** Feeds a client the same statements over and over, until the function that it returns is called. */
export function keepWriting([program, ...args], statements) {
  const child = spawn(program, args, { stdio: ['pipe', 'ignore', 'ignore'] });
  const ended = once(child, 'exit');
  const timer = setInterval(
    () => child.stdin.writableLength === 0 && child.stdin.write(`${statements}\n`),
    5,
  );
  const stop = () => (clearInterval(timer), child.stdin.end(), ended);
  child.stdin.on('error', () => {});
  afterwards(stop);
  return stop;
}

/** Stands before these programs, and notes their arguments. */
export function watchArguments(programs, path = process.env.PATH) {
  const seen = join(folder(), 'seen');
  for (const name of programs) path = standIn(name, `echo "$@" >> "${seen}"`, path).env.PATH;
  return { env: { PATH: path }, seen: () => readFileSync(seen, 'utf8') };
}

/** Options under which a line of shell runs before this program. */
export function standIn(name, line, path = process.env.PATH) {
  const bin = folder();
  writeFileSync(join(bin, name), `#!/bin/sh\n${line}\nPATH="${path}" exec ${name} "$@"\n`, { mode: 0o755 });
  return { env: { PATH: `${bin}:${path}` } };
}

/** Options under which the PATH has only git and these programs. */
export function withOnly(...programs) {
  const bin = folder();
  for (const name of ['git', ...programs]) {
    symlinkSync(
      execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).trim(),
      join(bin, name.split('/').at(-1)),
    );
  }
  return { env: { PATH: bin } };
}

/** Gives the newest backup's one split file a wrong hash, which shows only when all of it has been read. */
export function spoilHash() {
  const path = '.backup-rotator/manifest.json';
  const manifest = origin.git('show', `main:${path}`).replace(/(?<="sha256": ?")\w{64}/, '0'.repeat(64));
  const write = (args, input) => origin.bytes(args, { input }).toString().trim();
  const own = write(
    ['mktree'],
    `100644 blob ${write(['hash-object', '-w', '--stdin'], manifest)}\tmanifest.json\n`,
  );
  const tree = write(
    ['mktree'],
    `${origin.git('ls-tree', 'main').replace(/\w+(?=\t\.backup-rotator)/, own)}\n`,
  );
  const commit = origin
    .bytes(['cat-file', 'commit', 'main'])
    .toString()
    .replace(/(?<=^tree )\w+/, tree);
  origin.git(
    'update-ref',
    'refs/heads/main',
    write(['hash-object', '-w', '-t', 'commit', '--stdin'], commit),
  );
}

/** For a dump that raises an alarm. Gives that and the warnings as one text. */
export async function storeNotGood(database, inputs, options) {
  const { status, report } = await tryAction({ command: 'snapshot', database, ...inputs }, options);
  expect([status, report.changed, report.problems]).toEqual([1, true, report.alarms]);
  return [...report.alarms, ...report.warnings].join('\n');
}

/** For a story that goes on with other data. */
export function startOver() {
  for (const ref of Object.keys(origin.allRefs())) origin.git('update-ref', '-d', ref);
}
