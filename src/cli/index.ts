export { INPUTS } from '../inputs/table.js';
export { main, trimmer } from './main.js';
