import { backupAt, daysAfter, localRepo, nightly, tryCli } from './world.js';

/** A work tree with a conf file on production, and a week of backups on the branch that is checked out. */
export function workTree(branch, conf) {
  const repo = localRepo({ branch: 'production' });
  repo.add([backupAt(daysAfter(-30), { 'daily.conf': conf })], 'production');
  repo.add(nightly(7), branch, repo.git('rev-parse', 'production')).git('checkout', '-qf', branch);
  const night = (day, args = [], options = {}) => {
    repo.add([backupAt(daysAfter(day - 0.1))], branch).git('reset', '-q', '--hard');
    const now = ['--now', daysAfter(day)];
    return tryCli(repo, ['daily', '--json', ...now, ...args], { bin: 'trimmer', ...options });
  };
  return { repo, night };
}
