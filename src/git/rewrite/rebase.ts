import { isUtf8 } from 'node:buffer';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shellWord } from '../../base/words.js';
import { commitBytes, ROTATOR } from '../plumbing/commit-format.js';
import type { Scratch } from '../plumbing/scratch.js';
import type { Draft, DraftBranch } from './compose.js';
import { sequenceEditorScript, type TodoLine } from './sequence-editor.js';

const STAND_IN = 'stand-in <> 1000000000 +0000';

// Git tidies the ends of names, some dates and zones, and any text that is not plain UTF-8.
const TIDY = String.raw`[^\0- .,:;<>"\\']`;
const PICKABLE_AUTHOR = new RegExp(
  String.raw`^${TIDY}([^\0<>]*${TIDY})? <(${TIDY}([^\0<>]*${TIDY})?)?> [1-3]\d{8,9} (?!-0000)[+-](0\d|1[0-3])[0-5]\d$`,
);
const UNPICKABLE_TEXT = /^\s|\0|\p{Noncharacter_Code_Point}/u;

const SETTINGS = Object.entries({
  'commit.cleanup': 'verbatim',
  'core.sparseCheckout': 'true',
  'core.sparseCheckoutCone': 'false',
  // Only a partial clone may have files in its index that it lacks.
  'remote.nowhere.promisor': 'true',
  // No file is written, so names that clash on a case-insensitive file system do no harm.
  'core.ignoreCase': 'false',
  'core.protectNTFS': 'false',
  'core.protectHFS': 'false',
});

/**
 * Replays each survivor as a change against the survivor before it. Such a pick is a trivial merge:
 * it reads no file and cannot conflict. `fixup` would be slow, and would give the result the oldest date.
 */
export async function writeByRebase(scratch: Scratch, branches: readonly DraftBranch[]): Promise<void> {
  const add = (bytes: Buffer): string => scratch.writeObject('commit', bytes);
  const start = add(
    commitBytes({
      tree: scratch.idOf('tree'),
      parents: [],
      author: STAND_IN,
      committer: STAND_IN,
      message: [],
    }),
  );
  const todos = branches.filter(({ drafts }) => drafts.length > 0).map(({ drafts }) => todoFor(drafts, add));

  writeFileSync(join(scratch.gitDir, 'info', 'sparse-checkout'), '!*\n');
  const [name = '', email = ''] = ROTATOR.split(/ <|>/);
  const identity = {
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
  };
  for (const todo of todos) {
    // HEAD is replaced atomically. A concurrent fetch that saw it empty would not find the repository.
    renameSync(scratch.writeFile(`${start}\n`), join(scratch.gitDir, 'HEAD'));
    const editor = `sh ${shellWord(scratch.writeFile(sequenceEditorScript(todo)))}`;
    const env = {
      ...identity,
      GIT_SEQUENCE_EDITOR: editor,
      GIT_EDITOR: 'false',
      GIT_INDEX_FILE: scratch.newPath(),
    };
    await scratch.git
      .with({ env, config: SETTINGS })
      .run(['rebase', '--interactive', '--quiet', '--empty=keep', '--committer-date-is-author-date', start]);
  }
}

function todoFor(drafts: readonly Draft[], add: (commit: Buffer) => string): TodoLine[] {
  const todo: TodoLine[] = [{ command: 'reset', id: drafts[0]?.parents[0] }];
  drafts.forEach((draft, index) => {
    if (!survivesPick(draft)) {
      todo.push({ command: 'reset', id: add(commitBytes(draft)) });
      return;
    }
    // What gets picked is a stand-in, whose parent has the files of the survivor before it.
    const previous = drafts[index - 1]?.step.original.id;
    const parents = previous === undefined ? draft.parents : [previous];
    todo.push({ command: 'pick', id: add(commitBytes({ ...draft, parents, committer: STAND_IN })) });
  });
  return todo;
}

/** Whether a pick writes this commit byte for byte. The others are written directly, and the rebase goes on from them. */
function survivesPick({ author, encoding, message }: Draft): boolean {
  const texts = [Buffer.from(author, 'latin1'), Buffer.concat(message)];
  return (
    encoding === undefined &&
    PICKABLE_AUTHOR.test(author) &&
    texts.every((text) => isUtf8(text) && !UNPICKABLE_TEXT.test(text.toString()))
  );
}
