import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Repo } from './repo.js';
import { Server, waitFor } from './servers.js';

/** Gitea runs in a network namespace of its own, where this port is always free. */
export const GITEA_URL = 'http://127.0.0.1:3000';

const SETTINGS = `
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = 3000
ROOT_URL = ${GITEA_URL}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
[repository]
ROOT = repositories
[security]
INSTALL_LOCK = true
PASSWORD_HASH_ALGO = pbkdf2_v1
[cron.update_checker]
ENABLED = false
[actions]
ENABLED = false
`;

/** Read on Gitea's disk. Git opens another user's repository only when it is told the path. */
class HostedRepo extends Repo {
  bytes(args, options = {}) {
    return super.bytes(args, { ...options, env: { ...options.env, GIT_DIR: this.path } });
  }
}

export class Gitea extends Server {
  #owners = new Set();

  async open() {
    writeFileSync(join(this.home, 'app.ini'), SETTINGS, { mode: 0o644 });
    // Gitea adds its secrets to the file, so that must be its own.
    this.run('cp', 'app.ini', 'own.ini');
    const gitea = ['gitea', '--work-path', this.home, '--config', join(this.home, 'own.ini')];
    const user = ['--username=tester', '--email=tester@example.invalid', '--must-change-password=false'];
    this.run(...gitea, 'migrate');
    const created = this.run(
      ...gitea,
      'admin',
      'user',
      'create',
      '--admin',
      '--random-password',
      '--access-token',
      ...user,
    );
    [this.token] = /\b[0-9a-f]{40}\b/.exec(created);
    this.start([...gitea, 'web']);
    await waitFor(() => this.api('GET', '/version'));
  }

  api(method, path, body) {
    const headers = [`Authorization: token ${this.token}`, 'Content-Type: application/json'];
    const flags = [
      ...headers.flatMap((header) => ['-H', header]),
      ...(body ? ['-d', JSON.stringify(body)] : []),
    ];
    return JSON.parse(
      this.run('curl', '-fsS', '-X', method, ...flags, `${GITEA_URL}/api/v1${path}`) || 'null',
    );
  }

  /** A private repository. Its `url` holds a token that may write to it. */
  create(slug) {
    const [owner, name] = slug.split('/');
    if (!this.#owners.has(owner)) this.api('POST', '/orgs', { username: owner });
    this.#owners.add(owner);
    this.api('POST', `/orgs/${owner}/repos`, { name, private: true });
    const repo = new HostedRepo(join(this.home, 'repositories', `${slug.toLowerCase()}.git`));
    return Object.assign(repo, {
      slug,
      url: `${GITEA_URL.replace('//', `//tester:${this.token}@`)}/${slug}.git`,
    });
  }
}
