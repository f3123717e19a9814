#!/usr/bin/env node
import { createRequire } from 'node:module';
import { trimmer } from '../dist/cli/index.js';

await trimmer(process.argv.slice(2), createRequire(import.meta.url)('../package.json').version);
