import { basename } from 'node:path';
import Sequencer from '@jest/test-sequencer';

const LONGEST = ['whole-life.test.js', 'crashes.test.js'];
const isLong = ({ path }) => Number(LONGEST.includes(basename(path)));

/** On a clean checkout jest starts with the largest files, and the longest test would run last and alone. */
export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => isLong(b) - isLong(a));
  }
}
