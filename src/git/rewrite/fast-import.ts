import { commitBytes } from '../plumbing/commit-format.js';
import { batched } from '../plumbing/run.js';
import type { Scratch } from '../plumbing/scratch.js';
import type { Draft, DraftBranch } from './compose.js';

const IMPORTABLE_AUTHOR = /^[^\0<>]* <[^\0<>]*> \d{1,18} [+-]\d{1,9}$/;
const REF = 'refs/imported';

export async function writeByFastImport(scratch: Scratch, branches: readonly DraftBranch[]): Promise<void> {
  const drafts = branches.flatMap((branch) => branch.drafts);
  const isImportable = ({ author }: Draft): boolean => IMPORTABLE_AUTHOR.test(author);
  // fast-import refuses malformed author lines, which old tools did write.
  for (const draft of drafts) if (!isImportable(draft)) scratch.writeObject('commit', commitBytes(draft));
  const git = scratch.git.with({
    config: [
      ['fastimport.unpackLimit', '0'],
      ['pack.compression', '1'],
    ],
  });
  await git.run(['fast-import', '--quiet', '--force', '--done', '--date-format=raw-permissive'], {
    input: batched(importStream(drafts.filter(isImportable))),
  });
}

function* importStream(drafts: readonly Draft[]): Generator<string | Buffer> {
  // Commits of this same import can only be named by mark.
  const marks = new Map<string, string>();
  for (const [index, { id, tree, parents, author, committer, encoding, message }] of drafts.entries()) {
    const size = message.reduce((sum, part) => sum + part.length, 0);
    yield (
      `reset ${REF}\ncommit ${REF}\nmark :${index + 1}\nauthor ${author}\ncommitter ${committer}\n` +
      `${encoding === undefined ? '' : `encoding ${encoding}\n`}data ${size}\n`
    );
    yield* message;
    // `merge` on an emptied branch gives a parent as `from` does, without loading that parent's tree.
    const lineage = parents.map((parent) => `merge ${marks.get(parent) ?? parent}\n`).join('');
    yield `\n${lineage}M 040000 ${tree} ""\n\n`;
    marks.set(id, `:${index + 1}`);
  }
  yield `reset ${REF}\ndone\n`;
}
