// @ts-check
// Fills a scenario's repository. A process of its own, since a host that has grown large is slow to start git.
import { Repo } from '../__tests__/support/repo.js';
import { SCENARIOS } from './scenarios.js';

const [name = '', path = '', data = ''] = process.argv.slice(2);
SCENARIOS[name]?.prepare(new Repo(path), data);
