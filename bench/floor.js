// @ts-check
// The least that any rotation must do: start Node, clone without files, and make one small push.
import { execFileSync } from 'node:child_process';

/** @param {string[]} args */
const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();

git('clone', '--quiet', '--bare', '--filter=blob:none', process.env.URL ?? '', '.');
git('push', '--quiet', 'origin', `${git('commit-tree', '-p', 'main', '-m', 'Floor', 'main^{tree}')}:main`);
