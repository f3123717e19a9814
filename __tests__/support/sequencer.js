import { basename } from 'node:path';
import Sequencer from '@jest/test-sequencer';

const LONGEST = ['releases', 'advice', 'alarms', 'examples', 'whole-life', 'crashes', 'lives', 'set-lives'];

function rank({ path }) {
  const index = LONGEST.indexOf(basename(path, '.slow.test.js'));
  return index < 0 ? LONGEST.length : index;
}

/** On a clean checkout jest starts with the largest files, and the longest test would run last and alone. */
export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
}
