export { main, trimmer } from './main.js';
