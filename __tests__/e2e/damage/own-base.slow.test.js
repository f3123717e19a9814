import {
  backup,
  backupJob,
  KEY,
  pathsIn,
  RECIPIENT,
  restored,
  rows,
  snapshot,
  SPLIT,
} from '../../support/backups.js';
import { lose, rot } from '../../support/damage.js';
import {
  backupAt,
  daysAfter,
  folder,
  KIB,
  origin,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const FILES = { 'db.sql': rows(100 * KIB), a: 'a', b: 'b', 'notes.txt': 'small' };
const KEPT = { 'kept.sql': 'kept' };
const POLICY = { 'main.conf': 'KEEP="365 days"\n' };
const JOB = { ...SPLIT, key: KEY, preserve: 'kept.sql' };

describe.each([
  ['damaged', rot],
  ['missing', lose],
])("below someone else's commits, the job's own snapshot has a %s", (_, spoil) => {
  let own;
  beforeEach(async () => {
    origin.add([backupAt(daysAfter(-3), POLICY)]);
    await backup({ ...FILES, ...KEPT }, { ...JOB, now: daysAfter(-2) });
    own = origin.git('rev-parse', 'main');
    await snapshot({ ...FILES, ...KEPT }, { 'write-only': true, recipients: RECIPIENT, now: daysAfter(-1) });
    origin.add([backupAt(daysAfter(-0.5), { 'main.conf': null })]);
  });

  test.each([
    ['part, which is stored anew', /^db\.sql\.parts\//, { ...KEPT, ...POLICY }, []],
    ['small file, which is stored anew', /^notes\.txt/, { ...KEPT, ...POLICY }, []],
    ['preserved file, which is left out', /^kept\.sql/, POLICY, [/kept\.sql does not carry.*damaged/]],
    ['policy, which is left out', /main\.conf/, KEPT, [/main\.conf does not carry.*damaged/]],
    ['manifest, so that all is stored anew', /manifest/, POLICY, [/kept\.sql does not carry.*manifest/]],
  ])('%s', async (_, place, carried, problems) => {
    spoil(
      pathsIn(origin, own).find((path) => place.test(path)),
      own,
    );
    const { status, report } = await tryAction(backupJob({ ...JOB, path: writeFiles(folder(), FILES) }));
    expect(report.warnings).toContainEqual(expect.stringMatching(/so this one builds on/));
    expect(report.problems).toEqual(problems.map((problem) => expect.stringMatching(problem)));
    expect(status).toBe(problems.length);
    expect(await restored({ key: KEY })).toEqual({ ...FILES, ...carried });

    // The earlier backups stay damaged or unsigned, so only the new one can pass.
    await runAction({ command: 'forget', from: daysAfter(-3), at: daysAfter(-0.5) });
    const { content } = (await runAction({ command: 'verify', key: KEY, full: true })).report;
    expect(content).toMatchObject({ damaged: [], locked: 0 });
  });
});
