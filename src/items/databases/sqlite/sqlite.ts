import { relative } from 'node:path';
import { BadInput } from '../../../base/failure.js';
import { isWithin } from '../../../base/user-paths.js';
import type { Clients } from '../clients.js';
import type { Database, Dump, Load } from '../engine.js';
import { prepareDump } from './dump.js';
import { prepareLoad } from './load.js';
import { pathOf } from './path.js';
import { prepareTableLoad } from './table.js';

/** The dump is a copy of the file. One in SQL would renumber rows, and cut text short at a NUL. */
export class Sqlite implements Database {
  readonly engine = 'SQLite';
  readonly extension = 'sqlite';
  readonly label: string;
  readonly origin: string;
  readonly path: string;

  constructor(url: string, folder: string) {
    this.path = pathOf(url, folder);
    this.label = `the database ${this.path}`;
    this.origin = `sqlite:${steadyFormOf(this.path)}`;
  }

  checkOptions(options: readonly string[]): void {
    if (options.length > 0) throw new BadInput('an SQLite database is copied whole, and takes no options.');
  }

  prepareDump(clients: Clients): Promise<Dump> {
    return prepareDump(this, clients);
  }

  prepareTableLoad(clients: Clients): ReturnType<typeof prepareTableLoad> {
    return prepareTableLoad(this, clients);
  }

  prepareLoad(clients: Clients): Promise<Load> {
    return prepareLoad(this, clients);
  }
}

/** A job may get its file under a dated name, in a folder from mktemp, or on a runner that works elsewhere each night. */
function steadyFormOf(path: string): string {
  const { GITHUB_WORKSPACE, RUNNER_TEMP } = process.env;
  const root = [GITHUB_WORKSPACE, RUNNER_TEMP].find((folder) => folder && isWithin(folder, path));
  return (root ? relative(root, path) : path).replace(
    /\btmp\.\w{6,}|\d{4}[-_.]?\d\d[-_.]?\d\d([-_T:]?\d)*/g,
    '#',
  );
}
