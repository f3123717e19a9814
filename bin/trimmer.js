#!/usr/bin/env node
import { trimmer } from '../dist/cli/index.js';

await trimmer(process.argv.slice(2));
