import { ageWorker } from './entries.js';

await ageWorker();
