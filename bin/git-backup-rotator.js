#!/usr/bin/env node
import { createRequire } from 'node:module';
import { main } from '../dist/cli/index.js';

await main(process.argv.slice(2), createRequire(import.meta.url)('../package.json').version);
