/** `pick` replays a commit. `reset` moves to one that exists, or with no id, to before the first commit. */
export type TodoLine = { command: 'pick'; id: string } | { command: 'reset'; id: string | undefined };

/** A script that answers `git rebase --interactive` with the plan. It holds ids only, never a user's text. */
export function sequenceEditorScript(todo: readonly TodoLine[]): string {
  const lines = todo.map(({ command, id }) => `${command} ${id ?? '[new root]'}`);
  return ['#!/bin/sh', `cat > "$1" <<'END_OF_TODO'`, ...lines, 'END_OF_TODO', ''].join('\n');
}
