import { isDefined } from '../../../../base/collections.js';
import { listOf } from '../../../../base/words.js';
import { close, openAnyDump } from '../../dump-stream.js';
import type { ReadDump } from '../../engine.js';
import { originIn } from '../names.js';
import { FINAL_VIEW, needsOf, VIEW_LINE } from '../views.js';

/**
 * A test loads each dump alone, and under another name, so a view over another of the backup's databases cannot load.
 * Its stand-in stays, and the views over that one are still tested.
 */
export async function withoutFarViews(
  views: readonly Buffer[],
  otherDumps: readonly ReadDump[],
): Promise<{ views: readonly Buffer[]; notices: string[] }> {
  if (otherDumps.length === 0) return { views, notices: [] };
  const all = Buffer.concat(views)
    .toString('latin1')
    .split(new RegExp(`^(?=${FINAL_VIEW})`, 'm'))
    .map((text) => Buffer.from(text, 'latin1'))
    .map((script) => ({ script, databases: databasesIn(script.toString()) }));
  if (all.every(({ databases }) => databases.length === 0)) return { views, notices: [] };
  const origins = await originsOf(otherDumps);
  const far = origins.filter((origin) => all.some(({ databases }) => databases.includes(origin)));
  return {
    views: all
      .filter(({ databases }) => !databases.some((name) => far.includes(name)))
      .map(({ script }) => script),
    notices:
      far.length > 0
        ? [`The test load left out the views over ${listOf(far)}, as it loads each database alone.`]
        : [],
  };
}

function databasesIn(script: string): string[] {
  return needsOf(script.slice(script.indexOf(VIEW_LINE)))
    .map(({ database }) => database)
    .filter(isDefined);
}

async function originsOf(dumps: readonly ReadDump[]): Promise<string[]> {
  const origins: (string | undefined)[] = [];
  for (const read of dumps) {
    const opened = await openAnyDump(read({ isCheck: true }));
    await close(opened);
    origins.push(originIn(Buffer.from(opened.head, 'latin1').toString()));
  }
  return origins.filter(isDefined);
}
