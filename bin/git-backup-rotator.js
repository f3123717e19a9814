#!/usr/bin/env node
import { createRequire } from 'node:module';
import { cli } from '../dist/entries.js';

const { main } = await cli();
await main(process.argv.slice(2), createRequire(import.meta.url)('../package.json').version);
