import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { deltaBetween, versions } from '../../support/deltas.js';
import { MIB, writeFiles } from '../../support/repo.js';
import { testWith } from '../../support/tools.js';

const cwd = mkdtempSync(join(tmpdir(), 'deltas-'));
afterAll(() => rmSync(cwd, { recursive: true }));

testWith('rdiff')('rdiff applies each delta', () => {
  const property = fc.property(versions, ([before, after]) => {
    writeFiles(cwd, { before, delta: deltaBetween(before, after) });
    expect(
      execFileSync('rdiff', ['patch', 'before', 'delta', '-'], { cwd, maxBuffer: 8 * MIB }).equals(after),
    ).toBe(true);
  });
  fc.assert(property, { seed: 20_090_103, numRuns: 200 });
});
