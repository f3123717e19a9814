import { shellWord } from '../base/words.js';
import { asLines } from '../git/plumbing/run.js';
import type { Flag, Outline, Value } from './outline.js';

/** Each script completes `git-backup-rotator`, `git backup-rotator` and `trimmer`. */
export const COMPLETIONS = { bash: forBash, zsh: forZsh, fish: forFish };

const firstSentence = (help: string): string => help.replace(/\.( .*)?$/s, '');

function forBash(commands: readonly Outline[]): string {
  const offer = (value: Value | undefined): string =>
    value === 'path' ? 'paths=1' : `offer='${typeof value === 'object' ? value.join(' ') : ''}'`;
  const cases = commands.flatMap(({ name, argument, flags }) => [
    ...flags
      .filter(({ value }) => value)
      .map((flag) => `    '${name} ${flag.name} '*) ${offer(flag.value)} ;;`),
    `    '${name} '*' -') offer='${flags.map((flag) => flag.name).join(' ')}' ;;`,
    `    '${name} '*) ${offer(argument?.value)} ;;`,
  ]);
  return asLines([
    "# Git's own completion calls this function too.",
    '_git_backup_rotator() {',
    "  local at=1 offer='' paths='' word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} line",
    '  while [[ $at -le $COMP_CWORD && ${COMP_WORDS[at - 1]} != *backup-rotator ]]; do at=$((at + 1)); done',
    '  local command=${COMP_WORDS[at]}',
    '  [[ ${COMP_WORDS[0]} != *trimmer ]] || { command=rotate; at=0; }',
    '  # Bash cuts --flag=value into three words.',
    "  if [[ $word == = ]]; then word=''; elif [[ $before == = ]]; then before=${COMP_WORDS[COMP_CWORD - 2]}; fi",
    '  [[ $at != "$COMP_CWORD" ]] || command=\'\'',
    '  case "$command $before ${word:0:1}" in',
    `    ' '*) offer='${commands.map(({ name }) => name).join(' ')} --help --version' ;;`,
    ...cases,
    '  esac',
    '  COMPREPLY=()',
    '  if [[ $paths ]]; then',
    '    compopt -o filenames +o nospace 2>/dev/null',
    '    while IFS= read -r line; do COMPREPLY+=("$line"); done < <(compgen -f -- "$word")',
    '  else',
    '    compopt +o nospace 2>/dev/null',
    '    while IFS= read -r line; do COMPREPLY+=("$line"); done < <(compgen -W "$offer" -- "$word")',
    '  fi',
    '}',
    'complete -F _git_backup_rotator git-backup-rotator trimmer',
  ]);
}

function forZsh(commands: readonly Outline[]): string {
  const action = (value: Value): string =>
    value === 'path' ? '_files' : `(${value === 'text' ? '' : value.join(' ')})`;
  const spec = ({ name, help, value }: Flag): string =>
    `*${name}${value ? '=' : ''}[${firstSentence(help).replace(/[[\]:\\]/g, '\\$&')}]${value ? `:value:${action(value)}` : ''}`;
  const cases = commands.map(({ name, argument, flags }) => {
    const specs = [...flags.map(spec), ...(argument ? [`*:argument:${action(argument.value)}`] : [])];
    return `    ${name}) _arguments ${specs.map(shellWord).join(' \\\n      ')} ;;`;
  });
  return asLines([
    '#compdef git-backup-rotator trimmer',
    "# Git's own completion calls this function too.",
    '_git-backup-rotator() {',
    '  local name=rotate',
    '  if [[ $words[1] != *trimmer ]]; then',
    '    if ((CURRENT == 2)); then',
    `      local -a names=(${commands.map(({ name, summary }) => shellWord(`${name}:${summary}`)).join('\n        ')})`,
    '      _describe command names',
    '      return',
    '    fi',
    '    name=$words[2]',
    '    shift words',
    '    ((CURRENT--))',
    '  fi',
    '  case $name in',
    ...cases,
    '  esac',
    '}',
    'if [[ $funcstack[1] == _git-backup-rotator ]]; then _git-backup-rotator "$@"; else compdef _git-backup-rotator git-backup-rotator trimmer; fi',
  ]);
}

function forFish(commands: readonly Outline[]): string {
  const word = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const offer = (value: Value | undefined): string =>
    value === 'path' ? ' -F' : typeof value === 'object' ? ` -a '${value.join(' ')}'` : '';
  const linesFor = (start: string, { argument, flags }: Outline): string[] => [
    ...(offer(argument?.value) ? [start + offer(argument?.value)] : []),
    ...flags.map(
      ({ name, help, value }) =>
        `${start} -l ${name.slice('--'.length)}${value ? (value === 'path' ? ' -r' : ' -x') : ''}${offer(value)} -d ${word(firstSentence(help))}`,
    ),
  ];
  return asLines([
    'function __backup_rotator_runs',
    '    set -l words (commandline -opc)',
    '    test "$words[2]" = "$argv[1]"',
    'end',
    // Not every fish hands git's own completion on to other commands.
    'function __backup_rotator_in_git',
    '    set -l words (commandline -opc | string escape)',
    '    complete -C "git-backup-rotator $words[3..] "(commandline -ct)',
    'end',
    "complete -c git -f -n '__backup_rotator_runs backup-rotator' -a '(__backup_rotator_in_git)'",
    'complete -c git-backup-rotator -f',
    'complete -c trimmer -f',
    ...commands.flatMap((command) => [
      `complete -c git-backup-rotator -n __backup_rotator_runs -a ${command.name} -d ${word(command.summary)}`,
      ...linesFor(`complete -c git-backup-rotator -n '__backup_rotator_runs ${command.name}'`, command),
      ...(command.name === 'rotate' ? linesFor('complete -c trimmer', command) : []),
    ]),
  ]);
}
