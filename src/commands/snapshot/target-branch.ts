import { USUAL_BRANCH } from '../../git/refs.js';
import { readRefs } from '../../session/repository-state.js';
import type { Session } from '../../session/session.js';
import { chooseSource } from '../../session/source.js';
import type { Previous } from './previous.js';

export async function findTip(session: Session<'snapshot'>): Promise<Pick<Previous, 'source' | 'backup'>> {
  const { repository, options, observer, mirrors } = session;
  observer.progress(`Reading ${repository.label}`);
  const refs = await repository.listRefs();
  // Mirrors are sent whatever history they lack, so with them it has to be read.
  const refState = await readRefs(session, repository, refs, mirrors.length === 0);
  const { tips, graph } = refState;
  if (tips.size === 0) return { source: await startBranch(session), backup: undefined };
  const source = options.source ?? (await chooseSource(session, refState, refs.defaultBranch));
  if (!tips.has(source)) observer.notice(`There was no branch ${source}, so this backup starts it.`);
  return { source, backup: graph.get(tips.get(source) ?? '') };
}

async function startBranch({ repository, options, observer }: Session<'snapshot'>): Promise<string> {
  const stated = await repository.firstBranch();
  const branch = options.source ?? stated ?? USUAL_BRANCH;
  if (stated === undefined && options.source === undefined) {
    observer.warn(
      `${repository.label} is empty and does not tell its default branch, so this backup starts ${branch}. ` +
        `Its HEAD may name another: if a clone comes out empty, make ${branch} the default branch there.`,
    );
  }
  return branch;
}
