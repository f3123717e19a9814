export const id = 106;
export const ids = [106];
export const modules = {

/***/ 106:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  INPUTS: () => (/* reexport */ table/* INPUTS */.mc),
  main: () => (/* reexport */ main),
  manual: () => (/* reexport */ manual),
  trimmer: () => (/* reexport */ trimmer)
});

// EXTERNAL MODULE: ./src/inputs/table.ts + 4 modules
var table = __webpack_require__(7192);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./src/base/colour.ts
var colour = __webpack_require__(3045);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/front-end.ts
var front_end = __webpack_require__(3666);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/base/standard-output.ts
var standard_output = __webpack_require__(8588);
// EXTERNAL MODULE: ./src/commands/execute.ts + 262 modules
var execute = __webpack_require__(4815);
// EXTERNAL MODULE: ./src/inputs/commands.ts
var commands = __webpack_require__(7671);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/git/plumbing/run.ts + 1 modules
var run = __webpack_require__(7685);
;// CONCATENATED MODULE: ./src/cli/completion.ts


/** Each script completes `git-backup-rotator`, `git backup-rotator` and `trimmer`. */
const COMPLETIONS = { bash: forBash, zsh: forZsh, fish: forFish };
const firstSentence = (help) => help.replace(/\.( .*)?$/s, '');
function forBash(commands) {
    const offer = (value) => value === 'path' ? 'paths=1' : `offer='${typeof value === 'object' ? value.join(' ') : ''}'`;
    const cases = commands.flatMap(({ name, argument, flags }) => [
        ...flags
            .filter(({ value }) => value)
            .map((flag) => `    '${name} ${flag.name} '*) ${offer(flag.value)} ;;`),
        `    '${name} '*' -') offer='${flags.map((flag) => flag.name).join(' ')}' ;;`,
        `    '${name} '*) ${offer(argument?.value)} ;;`,
    ]);
    return (0,run/* asLines */.Ih)([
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
function forZsh(commands) {
    const action = (value) => value === 'path' ? '_files' : `(${value === 'text' ? '' : value.join(' ')})`;
    const spec = ({ name, help, value }) => `*${name}${value ? '=' : ''}[${firstSentence(help).replace(/[[\]:\\]/g, '\\$&')}]${value ? `:value:${action(value)}` : ''}`;
    const cases = commands.map(({ name, argument, flags }) => {
        const specs = [...flags.map(spec), ...(argument ? [`*:argument:${action(argument.value)}`] : [])];
        return `    ${name}) _arguments ${specs.map(words/* shellWord */.r7).join(' \\\n      ')} ;;`;
    });
    return (0,run/* asLines */.Ih)([
        '#compdef git-backup-rotator trimmer',
        "# Git's own completion calls this function too.",
        '_git-backup-rotator() {',
        '  local name=rotate',
        '  if [[ $words[1] != *trimmer ]]; then',
        '    if ((CURRENT == 2)); then',
        `      local -a names=(${commands.map(({ name, summary }) => (0,words/* shellWord */.r7)(`${name}:${summary}`)).join('\n        ')})`,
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
function forFish(commands) {
    const word = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
    const offer = (value) => value === 'path' ? ' -F' : typeof value === 'object' ? ` -a '${value.join(' ')}'` : '';
    const linesFor = (start, { argument, flags }) => [
        ...(offer(argument?.value) ? [start + offer(argument?.value)] : []),
        ...flags.map(({ name, help, value }) => `${start} -l ${name.slice('--'.length)}${value ? (value === 'path' ? ' -r' : ' -x') : ''}${offer(value)} -d ${word(firstSentence(help))}`),
    ];
    return (0,run/* asLines */.Ih)([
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

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/inputs/shared-inputs.ts
var shared_inputs = __webpack_require__(7692);
;// CONCATENATED MODULE: ./src/cli/flags.ts





const HELP_GROUPS = { own: 'Options:', shared: 'Shared options:' };
/** Messages name inputs as the flags that give them. */
const NEEDS_QUOTES = 'A value with a space or a * needs quotes';
const COMMAND_LINE = {
    ifStrayWord: ` ${NEEDS_QUOTES}.`,
    name: flagOf,
    mention: flagOf,
    everyMention: (input) => `${flagOf(input)} or ${knownAs(input)?.variable ?? (0,table/* variableOf */.Qn)(input)}`,
    setting(input, value) {
        if (typeof value === 'boolean')
            return value ? flagOf(input) : `--no-${input}`;
        return [value]
            .flat()
            .map((text) => `${flagOf(input)} ${(0,words/* shellWordIfNeeded */.VB)(text)}`)
            .join(' ');
    },
    call(command, settings) {
        const flags = Object.entries(settings).map(([input, value]) => COMMAND_LINE.setting(input, value));
        return `\`${['git backup-rotator', command, ...flags].join(' ')}\``;
    },
};
function flagOf(input) {
    return `--${knownAs(input)?.alias ?? input}`;
}
function knownAs(input) {
    const known = table/* INPUT_NAMES */.Qh.find((name) => name === input);
    return known && (0,table/* inputNamed */.o5)(known);
}
/** A command's flags, its own before the shared ones. */
function flagsOf(command) {
    const all = table/* INPUT_NAMES */.Qh.filter((name) => (0,table/* inputNamed */.o5)(name).commands.includes(command));
    const isOwn = (name) => helpGroupOf(name, command) === HELP_GROUPS.own;
    return [...all.filter(isOwn), ...all.filter((name) => !isOwn(name))];
}
function helpGroupOf(name, command) {
    const isShared = name in shared_inputs/* SHARED_INPUTS */.o && (0,table/* inputNamed */.o5)(name).helpFor?.[command] === undefined;
    return isShared ? HELP_GROUPS.shared : HELP_GROUPS.own;
}
/** The options that are no inputs. */
function furtherOptions() {
    return [
        new esm/* Option */.c$('--config <file>', 'Take settings from this YAML file. Or set BACKUP_ROTATOR_CONFIG.'),
        new esm/* Option */.c$('--json', 'Print the report as JSON.'),
        new esm/* Option */.c$('-q, --quiet', 'Print only warnings and errors.'),
    ].map((option) => option.helpGroup(HELP_GROUPS.shared));
}
/** The options that stand for an input. Where it is also an argument, they stay out of the help. */
function optionsFor(name, command, { hidden = false } = {}) {
    const { alias, value, help, flagHelp = help, helpFor, repeats, threeWay, default: fallback, } = (0,table/* inputNamed */.o5)(name);
    const hint = value !== undefined && fallback !== undefined ? ` (default: ${fallback})` : '';
    const negation = threeWay
        ? [new esm/* Option */.c$(`--no-${name}`, `The opposite of --${name}.`).hideHelp(hidden)]
        : [];
    const spellings = (alias === undefined ? [name] : [alias, name]).map((spelling, index) => {
        const syntax = value === undefined ? `--${spelling}` : `--${spelling} <${value}>`;
        const option = new esm/* Option */.c$(syntax, (helpFor?.[command] ?? flagHelp).replaceAll('`', '') + hint);
        if (repeats) {
            option.argParser((next, earlier) => [...(earlier ?? []), next]);
        }
        return option.helpGroup(helpGroupOf(name, command)).hideHelp(hidden || index > 0);
    });
    return [...spellings, ...negation];
}
/** Reads `--encrypt=false` and `--encrypt false` as `--no-encrypt`. An optional value would swallow the folder's name. */
function withPlainSwitches(args) {
    const names = table/* INPUT_NAMES */.Qh.filter((name) => (0,table/* inputNamed */.o5)(name).threeWay).join('|');
    const form = new RegExp(`^--(${names})[= ](true|false)$`);
    const plain = [];
    for (let at = 0; at < args.length; at++) {
        const arg = args[at] ?? '';
        const [, name, value] = form.exec(arg) ?? form.exec(`${arg} ${args[at + 1] ?? ''}`) ?? [];
        if (name !== undefined && !form.test(arg))
            at++;
        plain.push(name === undefined ? arg : `--${value === 'true' ? '' : 'no-'}${name}`);
    }
    return plain;
}
/** What was given for an input, under any of its spellings. */
function valuesOf(name, command, given) {
    const attributes = (0,collections/* unique */.Am)(optionsFor(name, command).map((option) => option.attributeName()));
    return attributes.flatMap((attribute) => [given[attribute] ?? []].flat().map(String));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/base/user-paths.ts
var user_paths = __webpack_require__(8583);
// EXTERNAL MODULE: ./src/content/crypto/keys.ts
var keys = __webpack_require__(371);
// EXTERNAL MODULE: ./src/report/plain-text.ts
var plain_text = __webpack_require__(6676);
;// CONCATENATED MODULE: ./src/cli/keygen.ts







const LOSS = 'A lost key means lost backups: nobody can recover them. Keep a copy away from the git host.';
/**
 * The output is an age key file, so the advice is in comments. No line may be short: the file becomes a secret, and
 * a runner masks each line of a secret wherever it appears in the log.
 */
async function printNewKey({ json = false, output, }) {
    const { key, recipient, signer } = await (0,keys/* generateKey */.rh)();
    const lines = [
        `# public key: ${recipient}`,
        key,
        `# signer: ${signer}`,
        '# Store it as a secret, as with "gh secret set BACKUP_KEY < this-file", and give a workflow',
        '# "key: ${{ secrets.BACKUP_KEY }}". On the command line, give --key this-file, or set BACKUP_ROTATOR_KEY.',
        '# For a job that cannot read its backups, make two keys. Give the job one as its key, with write-only.',
        '# Give it only the public key of the other, as its recipient. Keep that other key offline: it alone restores.',
        `# ${LOSS}`,
    ];
    if (output !== undefined) {
        writeNewFile((0,user_paths/* withHome */.up)(output), (0,run/* asLines */.Ih)(lines));
        await (0,standard_output/* printResult */.RS)(json ? `${JSON.stringify({ recipient, signer })}\n` : `${recipient}\n`, `The key is in ${output}.`);
        process.stderr.write(`${(0,plain_text/* asText */.e1)(`The key is in ${output}. ${LOSS}`)}\n`);
        return;
    }
    keepOutputPrivate();
    await (0,standard_output/* printResult */.RS)((0,run/* asLines */.Ih)(json ? [JSON.stringify({ key, recipient, signer })] : lines), 'Do not use what was written.');
    // Sent to a file, the comments may never be read.
    if (!process.stdout.isTTY)
        process.stderr.write(`Public key: ${recipient}\n${LOSS}\n`);
}
/** The file that is there may be the only key to other backups. */
function writeNewFile(path, text) {
    if (path === '' || path === '-' || (0,external_node_fs_.existsSync)(`${path}/.`)) {
        throw new failure/* BadInput */.kp('--output takes the name of a new file. To print the key, leave it out.');
    }
    // Node has put this in the place of the shell's bytes, so the key would get another name.
    if (path.includes('\ufffd')) {
        throw new failure/* BadInput */.kp(`${path} has a byte that is not UTF-8. Choose another name.`);
    }
    try {
        (0,external_node_fs_.writeFileSync)(path, text, { flag: 'wx', mode: 0o600, flush: true });
    }
    catch (error) {
        if ((0,failure/* errorCode */.CA)(error) === 'EEXIST') {
            throw new failure/* BadInput */.kp(`${path} exists, and may be the only key to some backups. Name a new file.`);
        }
        // Past the opening, the file is this run's own, and would pass for a key.
        if ((0,failure/* property */.MZ)(error, 'syscall') !== 'open')
            (0,external_node_fs_.rmSync)(path, { force: true });
        throw new failure/* Failure */.HR(`Cannot write to ${path} (${String((0,failure/* errorCode */.CA)(error))}). Check its folder, space and permissions.`);
    }
}
/** A shell creates the file of `keygen > backup.key` readable to all. */
function keepOutputPrivate() {
    const { fd } = process.stdout;
    try {
        if ((0,external_node_fs_.fstatSync)(fd).isFile())
            (0,external_node_fs_.fchmodSync)(fd, 0o600);
    }
    catch {
        process.stderr.write('Others may be able to read the file that holds the key. Check its permissions.\n');
    }
}

;// CONCATENATED MODULE: ./src/cli/outline.ts
const CHOICES = /<([\w-]+(?:\|[\w-]+)+)>/;
const PATH = /[<[](file|folder(\.{3})?|name or URL)[>\]]/;
/** Read from the parser itself, so that it cannot name a flag that the parser lacks. */
function outlineOf(command) {
    const valueOf = (syntax) => CHOICES.exec(syntax)?.[1]?.split('|') ?? (PATH.test(syntax) ? 'path' : 'text');
    const [argument] = command.registeredArguments;
    const syntax = command.usage().replace('[options]', '').trim();
    return {
        name: command.name(),
        summary: command.description(),
        argument: argument && {
            syntax,
            help: argument.description,
            value: argument.argChoices ?? valueOf(syntax),
        },
        flags: command
            .createHelp()
            .visibleOptions(command)
            .map(({ long = '', flags, description, required }) => ({
            name: long,
            syntax: flags,
            help: description,
            value: required ? valueOf(flags) : undefined,
        })),
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/near-miss.ts
var near_miss = __webpack_require__(8088);
// EXTERNAL MODULE: ./src/inputs/parsers.ts
var parsers = __webpack_require__(5165);
// EXTERNAL MODULE: ./src/rules/policy/names.ts
var names = __webpack_require__(8622);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/read-up-to.ts
var read_up_to = __webpack_require__(2329);
// EXTERNAL MODULE: ./src/rules/policy/text-lines.ts
var text_lines = __webpack_require__(7513);
;// CONCATENATED MODULE: ./src/cli/config-file.ts





/** Reads YAML as a workflow's `with:` block, in which every value is text. No error repeats a value. */
async function readConfigFile(path) {
    // Loaded on demand: most runs have no such file.
    const { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } = await __webpack_require__.e(/* import() */ 815).then(__webpack_require__.t.bind(__webpack_require__, 8815, 19));
    const lineCounter = new LineCounter();
    const placeAt = (offset = 0) => `${path} line ${lineCounter.linePos(offset).line}`;
    const document = parseDocument(contentOf(path), { schema: 'failsafe', prettyErrors: false, lineCounter });
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
        const cause = fault.code === 'DUPLICATE_KEY'
            ? 'a setting is given twice'
            : `this is not the YAML of settings (${fault.code})`;
        throw new failure/* BadInput */.kp(`${placeAt(fault.pos[0])}: ${cause}. Write "name: value", indent with spaces, and put a value in quotes if it has a colon or starts with a sign.`);
    }
    /** "daily: 10 days" in a list is a pair to YAML, and a line to us. */
    const linesOf = (node, place) => {
        if (isAlias(node)) {
            throw new failure/* BadInput */.kp(`${placeAt(node.range?.[0])}: a value that starts with * must be in quotes.`);
        }
        if (isSeq(node))
            return node.items.flatMap((item) => linesOf(item, place));
        if (!isMap(node))
            return isScalar(node) ? [String(node.value)] : [];
        return node.items.map(({ key, value }) => {
            if (isMap(value) || isSeq(value)) {
                throw new failure/* BadInput */.kp(`${place}: this is nested too deep. Check the indentation.`);
            }
            const line = `${linesOf(key, place).join()}: ${linesOf(value, place).join()}`.trim();
            if (line.includes('\n')) {
                throw new failure/* BadInput */.kp(`${place}: an item has several lines. Join them, or put them in a script.`);
            }
            return line;
        });
    };
    const { contents } = document;
    const top = isMap(contents) && contents.items.length === 1 && contents.has('with') ? contents.get('with') : contents;
    if (!isMap(top))
        throw new failure/* BadInput */.kp(`${path} has no settings. Write one a line, as in "source: backups".`);
    return top.items.map(({ key, value }) => {
        const place = placeAt(isScalar(key) ? key.range[0] : 0);
        const text = linesOf(value, place).join('\n');
        (0,text_lines/* requireDecoded */.A4)(place, linesOf(key, place).join() + text);
        const isBlank = text.trim() === '' && !(isSeq(value) && value.items.length === 0);
        if (text.includes('${{')) {
            throw new failure/* BadInput */.kp(`${place}: only a workflow fills in \${{ }}. Write the value itself, or set its variable.`);
        }
        return { name: linesOf(key, place).join(), text: isBlank ? undefined : text, place };
    });
}
function contentOf(path) {
    let bytes;
    try {
        bytes = (0,read_up_to/* readUpTo */.V)(path, limits/* LIMITS */.b.configBytes);
    }
    catch (error) {
        throw new failure/* BadInput */.kp(`Cannot read the config file ${path} (${String((0,failure/* errorCode */.CA)(error))}). Check its path and permissions.`);
    }
    if (!bytes) {
        throw new failure/* BadInput */.kp(`${path} is too large for a config file, whose limit is ${(0,words/* byteSize */.mz)(limits/* LIMITS */.b.configBytes)}. Check the path.`);
    }
    const text = (0,text_lines/* decodeText */.g7)(bytes);
    // UTF-16 without a byte-order mark would not get as far as its values.
    if (text.includes('\0'))
        (0,text_lines/* requireDecoded */.A4)(path, text);
    return text.replace(/\r\n?/g, '\n');
}

;// CONCATENATED MODULE: ./src/cli/shell-slips.ts







// Only slips that would store a secret, store the wrong thing, or turn a dry run into a real one.
const LONGEST_KEY_FILE = 4096;
/** An empty variable makes `--message $TEXT --dry-run` into a real run with an odd message. */
function refuseFlagAsValue(args, options) {
    const optionOf = (word = '') => options.find(({ long, short }) => word.split('=')[0] === long || word === short);
    const end = args.includes('--') ? args.indexOf('--') : undefined;
    for (const [at, flag] of args.slice(0, end).entries()) {
        const taken = optionOf(args[at + 1]);
        if (!taken || flag.includes('=') || !optionOf(flag)?.required)
            continue;
        throw new failure/* BadInput */.kp(`${flag} has no value, and would take ${taken.long ?? ''} for one. If the value comes from a variable, check that this is set. If you mean that value, join the two with =.`);
    }
}
/**
 * The shell makes `--exclude *.log` into two words, of which the second would pass for the folder to store. `place` is
 * where a setting names another.
 */
function refuseStrayWords(args, paths, place) {
    paths.forEach((path, position) => {
        refuseStrayWord(args, path, place, position > 0);
    });
}
function refuseStrayWord(args, path, place, followsAnother) {
    const isExtra = place !== undefined || followsAnother;
    const isStrayAfter = {
        '--message': () => isExtra,
        '--preserve': () => isExtra,
        '--exclude': (value) => isExtra || areMatches(value, path),
        '--key': () => isKeyFile(path),
        '--mirror': (value) => areRepositoriesSideBySide(value, path),
    };
    const flag = args.find((arg, at) => arg.startsWith('--') && args[at + 2] === path && isStrayAfter[arg]?.(args[at + 1] ?? ''));
    if (flag === undefined)
        return;
    const advice = /key|mirror/.test(flag) ? `Give ${flag} once for each` : NEEDS_QUOTES;
    throw new failure/* BadInput */.kp(`${(0,words/* quote */.hD)(path)} follows the value of ${flag}, and would be stored${place === undefined ? '' : ` instead of the path of ${place}`}. ${advice}. If you mean to store it, name it first.`);
}
function isFile(word) {
    return (0,external_node_fs_.existsSync)(word) && (0,external_node_fs_.statSync)(word).isFile();
}
function isKeyFile(path) {
    try {
        return isFile(path) && String((0,read_up_to/* readUpTo */.V)(path, LONGEST_KEY_FILE)).search(secrets/* AGE_KEY */.iK) >= 0;
    }
    catch {
        // The snapshot will say why it cannot be read.
        return false;
    }
}
function areRepositoriesSideBySide(first, second) {
    return ((0,external_node_path_.parse)(first).dir === (0,external_node_path_.parse)(second).dir && [first, second].every((path) => isFile((0,external_node_path_.join)(path, 'HEAD'))));
}
/** Whether the shell could have made these two words of one pattern. A script may well exclude `.env` and store a dump. */
function areMatches(first, second) {
    const [a, b] = [(0,external_node_path_.parse)(first), (0,external_node_path_.parse)(second)];
    const ending = /[._-][^._-]+$/.exec(a.base)?.[0];
    const areAlike = a.dir === b.dir
        ? a.base.slice(0, 3) === b.base.slice(0, 3) ||
            (ending !== undefined && b.base.slice(1).endsWith(ending))
        : a.base === b.base && first.split('/').length === second.split('/').length;
    const areSorted = first < second || first.localeCompare(second) < 0;
    const areThere = (0,external_node_fs_.existsSync)(first) && (0,external_node_fs_.existsSync)(second) && isFile(first) === isFile(second);
    return areAlike && areSorted && areThere && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(second, first));
}

;// CONCATENATED MODULE: ./src/cli/settings.ts












const CONFIG = (0,table/* variableOf */.Qn)('config');
/** A restore must never write over the live data by default, and a copy leaves out only what it is told to. */
const NOT_THE_JOBS = { restore: 'path', copy: 'exclude' };
/** Adds what the variables and the config file say of the inputs that no flag gave. */
async function withSettings(command, flags, { config, args }) {
    const settings = await readSettings(config);
    const [inputs, origins] = [{ ...flags }, {}];
    for (const [name, { text, ...origin }] of settings) {
        const isTaken = (0,table/* inputNamed */.o5)(name).commands.includes(command) && NOT_THE_JOBS[command] !== name;
        if (isTaken && flags[name] === undefined)
            [inputs[name], origins[name]] = [text, origin];
    }
    if (command === 'backup' || command === 'snapshot') {
        refuseStrayWords(args, (0,parsers/* itemsOf */.S3)(flags.path), settings.get('path')?.place);
    }
    const job = settings.get('command');
    return {
        ...inputs,
        origins,
        job: job && (0,failure/* withErrorContext */.mO)(job.place, () => (0,names/* parseChoice */.H)(job.text.trim(), commands/* COMMANDS */.Lo)),
    };
}
async function readSettings(configFlag) {
    const path = configFlag ?? process.env[CONFIG];
    if (path === '') {
        throw new failure/* BadInput */.kp(`${configFlag === undefined ? CONFIG : '--config'} was given an empty value.`);
    }
    return new Map([...(path === undefined ? [] : await fromFile((0,user_paths/* withHome */.up)(path))), ...fromVariables()]);
}
async function fromFile(path) {
    const folder = (0,external_node_path_.dirname)((0,external_node_path_.resolve)(path));
    const settings = new Map();
    for (const { name, text, place } of await readConfigFile(path)) {
        const known = table/* INPUT_NAMES */.Qh.find((other) => other === name);
        if (known === undefined) {
            const word = asInputName(name);
            const guessed = table/* INPUT_NAMES */.Qh.find((other) => (0,table/* inputNamed */.o5)(other).mistakenAs?.test(word));
            const meant = inputCalled(word) ?? guessed ?? (0,near_miss/* nearMissOf */.m1)(word, table/* INPUT_NAMES */.Qh);
            throw new failure/* BadInput */.kp(`${place}: ${(0,words/* quote */.hD)(name)} is not a setting. ${meant ? `Did you mean "${meant}"?` : "Use the names of the action's inputs."}`);
        }
        refuseOneRun(known, place);
        // As a template leaves it whose value is missing. The default would be other data, or another repository.
        if (text === undefined && !(0,table/* inputNamed */.o5)(known).mayBeEmpty) {
            throw new failure/* BadInput */.kp(`${place}: ${known} is empty. Give it a value, or take the line out.`);
        }
        settings.set(known, { text: text ?? '', place, folder });
    }
    return settings;
}
function fromVariables() {
    refuseMisspeltVariables();
    const settings = new Map();
    for (const name of table/* INPUT_NAMES */.Qh) {
        const { variable, mayBeEmpty } = (0,table/* inputNamed */.o5)(name);
        // Another program's variable, such as GITHUB_TOKEN, is often emptied to turn it off.
        const place = (0,table/* variableOf */.Qn)(name) in process.env ? (0,table/* variableOf */.Qn)(name) : variable && process.env[variable] && variable;
        if (!place)
            continue;
        const text = process.env[place] ?? '';
        if (!text && !mayBeEmpty)
            throw new failure/* BadInput */.kp(`${place} is empty. Give it a value, or unset it.`);
        refuseOneRun(name, place);
        settings.set(name, { text, place });
    }
    return settings;
}
/** Other variables with this prefix may be a script's own. */
function refuseMisspeltVariables() {
    const prefix = (0,table/* variableOf */.Qn)('');
    for (const variable of Object.keys(process.env).filter((one) => one.startsWith(prefix))) {
        const word = asInputName(variable.slice(prefix.length));
        const meant = inputCalled(word) ?? (0,near_miss/* slipOf */.Kj)(word, table/* INPUT_NAMES */.Qh);
        if (meant === undefined || (0,table/* variableOf */.Qn)(meant) === variable)
            continue;
        throw new failure/* BadInput */.kp(`${variable} is not a setting. Did you mean ${(0,table/* variableOf */.Qn)(meant)}?`);
    }
}
function asInputName(text) {
    return text.toLowerCase().replaceAll('_', '-');
}
function inputCalled(word) {
    return table/* INPUT_NAMES */.Qh.find((name) => name === word || (0,table/* inputNamed */.o5)(name).alias === word);
}
function refuseOneRun(name, place) {
    if (!(0,table/* inputNamed */.o5)(name).ofOneRun)
        return;
    throw new failure/* BadInput */.kp(`${place}: ${name} is for one run, and would hold for every later one. Give it as ${(0,front_end/* inputName */.yu)(name)}.`);
}

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./src/base/observer.ts
var observer = __webpack_require__(5747);
// EXTERNAL MODULE: ./src/report/describe.ts + 14 modules
var describe = __webpack_require__(8849);
// EXTERNAL MODULE: ./src/report/diagnostics.ts
var diagnostics = __webpack_require__(6574);
// EXTERNAL MODULE: ./src/report/json.ts
var report_json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/report/verdict.ts
var report_verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/cli/progress-bar.ts
const WIDTH = 20;
/** Sooner than this, a rate says little. */
const SETTLING_MS = 1000;
/** Draws "[########------------]  42%  1:05 left". The rate is that since a step's first tick. */
class ProgressBar {
    first;
    lastDone = 0;
    draw({ done, total }, now = performance.now()) {
        if (this.first?.total !== total || done < this.lastDone)
            this.first = { done, total, at: now };
        this.lastDone = done;
        const share = total > 0 ? Math.min(1, done / total) : 1;
        const bar = `[${'#'.repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, '-')}] ${String(Math.floor(share * 100)).padStart(3)}%`;
        const [gained, spent] = [done - this.first.done, now - this.first.at];
        if (gained === 0 || spent < SETTLING_MS || share === 1)
            return bar;
        return `${bar}  ${asClock(Math.ceil(((total - done) * spent) / gained / 1000))} left`;
    }
}
function asClock(seconds) {
    const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    const twoDigits = (amount) => String(amount).padStart(2, '0');
    return `${hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(seconds % 60)}`;
}

;// CONCATENATED MODULE: ./src/cli/terminal.ts











const LEVELS = { notice: 'cyan', warning: 'yellow', error: 'red' };
const CLEAR_LINE = '\r\x1b[K';
/** In a log or in cron's mail, progress is noise unless the run is long. */
const QUIET_START_MS = 2000;
/** Results go to stdout and all else to stderr, so that `--json` can be piped. */
class Terminal {
    display;
    isLive = (0,colour/* isTerminal */.Hd)(process.stderr);
    timer;
    /** Lines that were shown early, and are not repeated at the end. */
    announced = new Set();
    constructor(display) {
        this.display = display;
    }
    progress() {
        let logged = '';
        const bar = new ProgressBar();
        const show = (message, share) => {
            if (this.display.quiet || message === logged)
                return;
            clearTimeout(this.timer);
            const wait = QUIET_START_MS - performance.now();
            if (this.isLive) {
                const line = (share ? `${bar.draw(share)}  ` : '') + (0,plain_text/* asText */.e1)(message);
                process.stderr.write(CLEAR_LINE + (0,words/* shorten */.ml)(line, Math.max(20, (process.stderr.columns || 80) - 1)));
            }
            else if (wait <= 0)
                process.stderr.write(`${(0,plain_text/* asText */.e1)((logged = message))}\n`);
            else
                this.timer = setTimeout(show, wait + 1, message, share);
        };
        const announce = (kind, message) => {
            const line = kind === 'result' ? message : `${kind}: ${message}`;
            if ((this.display.quiet && kind !== 'warning') || this.announced.has(line))
                return;
            this.announced.add(line);
            if (this.isLive)
                process.stderr.write(CLEAR_LINE);
            if (kind === 'result')
                process.stderr.write(`${line}\n`);
            else
                printDiagnostic(kind, message);
        };
        const canAsk = (0,external_node_tty_.isatty)(0) && process.stderr.isTTY;
        const confirm = canAsk ? (question) => this.confirm(question) : undefined;
        return { progress: show, tick: (0,observer/* atMostEvery */.o)(this.isLive ? 0.1 : 5, show), announce, confirm };
    }
    /** Anything but a yes is a no, also the end of the input. */
    async confirm(question) {
        clearTimeout(this.timer);
        process.stderr.write(`${this.isLive ? CLEAR_LINE : ''}${(0,plain_text/* asText */.e1)(question)} [y/N] `);
        const { createInterface } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 481, 23));
        const lines = createInterface({ input: process.stdin, terminal: false });
        const answer = await lines[Symbol.asyncIterator]().next();
        lines.close();
        return answer.done !== true && /^\s*y(es)?\s*$/i.test(answer.value);
    }
    /** Fails if the result cannot be written, but only after the warnings and errors. */
    async show(reports) {
        const { json, quiet } = this.display;
        clearTimeout(this.timer);
        if (this.isLive && !quiet)
            process.stderr.write(CLEAR_LINE);
        const hasChanged = reports.some((report) => 'changed' in report && report.changed);
        const hasText = !json && !quiet;
        let printing = Promise.resolve(true);
        const print = async (text) => {
            const state = hasChanged ? 'The run has made its changes, and only its report is lost.' : '';
            printing = printing.then((isRead) => isRead && (0,standard_output/* printResult */.RS)(text, state));
            await printing.catch(() => undefined);
        };
        if (json)
            for (const piece of (0,report_json/* toJson */.a)(reports))
                await print(piece);
        for (const report of reports) {
            if (report.finished && hasText)
                await this.showResult(report, print);
            this.showDiagnostics(report, reports);
        }
        const verdict = (0,report_verdict/* verdictOf */.V)(reports);
        if (verdict !== undefined && hasText)
            await print(`\n${verdict}\n`);
        await printing;
    }
    showDiagnostics(report, among) {
        for (const { level, text } of (0,diagnostics/* diagnosticsOf */.o)(report, among)) {
            if ((level !== 'notice' || !this.display.quiet) && !this.announced.has(`${level}: ${text}`)) {
                printDiagnostic(level, text);
            }
        }
    }
    async showResult(report, print) {
        const { isStdoutTaken } = this.display;
        const blocks = (0,describe/* describe */.q)(report).filter((block) => !('text' in block && this.announced.has((0,plain_text/* asText */.e1)(block.text))));
        const text = `${(0,plain_text/* toLines */.P_)(blocks, (0,colour/* paintFor */.ev)(isStdoutTaken ? process.stderr : process.stdout)).join('\n')}\n`;
        if (isStdoutTaken)
            process.stderr.write(text);
        else
            await print(text);
    }
}
function printDiagnostic(level, text) {
    process.stderr.write(`${(0,colour/* paintFor */.ev)(process.stderr)(LEVELS[level], `${level}:`)} ${(0,plain_text/* asText */.e1)(text)}\n`);
}

;// CONCATENATED MODULE: ./src/cli/usage.ts
const FOLDERS = {
    syntax: '[folder...]',
    input: 'path',
    help: 'the folders or files to store, each with a name if you like, as in "site: /var/www"',
};
const USAGES = {
    backup: {
        argument: FOLDERS,
        examples: [
            'backup /var/www --remote acme/backups --key backup.key --tiers "daily: 10 days, yearly: forever"',
            'backup --config /etc/backup-rotator/backup.yml',
        ],
    },
    rotate: {
        argument: {
            syntax: '[tier...]',
            input: 'tiers',
            help: 'what to keep, as "daily: 10 days", or daily for the committed daily.conf (default: all such files)',
        },
        examples: [
            'rotate "main: 2 days" "daily: 10 days" "yearly: forever" --dry-run',
            'rotate daily --remote origin --mirror offsite',
            'rotate "daily: 3 days" --one-off --remote origin',
            'rotate --remote origin --recover-from offsite',
            'rotate daily --source trunk --renamed-from main',
        ],
    },
    snapshot: {
        argument: FOLDERS,
        examples: [
            'snapshot ./dumps --remote acme/backups --message "Nightly dump"',
            'snapshot db.sql --remote acme/backups --source backups --key backup.key',
            'snapshot --database postgresql://backup@db.example.com/shop --write-only --key job.key --recipient age1...',
            'snapshot /etc --exclude "*.tmp" --best-effort',
        ],
    },
    list: {
        argument: {
            syntax: '[file...]',
            input: 'files',
            help: 'show only the backups that added, changed or removed these',
        },
        examples: ['list --remote acme/backups', 'list nginx/nginx.conf'],
    },
    show: {
        argument: { syntax: '[file...]', input: 'files', help: 'files or folders of the backup (default: all)' },
        examples: ['show --at yesterday', 'show --remote acme/backups --key backup.key uploads --json'],
    },
    diff: {
        argument: { syntax: '[file...]', input: 'files', help: 'files or folders to compare (default: all)' },
        examples: [
            'diff --from "7 days ago"',
            'diff --remote acme/backups --key backup.key --at 2025-03-20 --patch db.sql',
        ],
    },
    restore: {
        argument: { syntax: '[file...]', input: 'files', help: 'files or folders of the backup (default: all)' },
        examples: [
            'restore --remote acme/backups --key backup.key --at "3 days ago" --to ./restored',
            'restore --remote acme/backups --at 2025-03-20 --to ./restored db.sql',
            'restore --key backup.key --into postgresql://admin@localhost/empty',
        ],
    },
    verify: {
        examples: ['verify --full --key backup.key --mirror offsite', 'verify --max-age "36 hours"'],
    },
    undo: {
        argument: {
            syntax: '[point]',
            input: 'name',
            help: 'an earlier rotation, as --list names it; those after it are undone too',
        },
        examples: ['undo --remote origin', 'undo --list'],
    },
    pin: {
        argument: { syntax: '[name]', input: 'name', help: "the pin's name" },
        examples: ['pin before-migration --at yesterday', 'pin --list', 'pin before-migration --remove'],
    },
    accept: { examples: ['accept --remote acme/backups --source backups', 'accept --dry-run'] },
    copy: {
        examples: [
            'copy --remote acme/backups --key backup.key --destination acme/backups-2 --exclude .env',
            'copy --remote acme/backups --key leaked.key --new-key new.key --destination acme/backups-2 --dry-run',
        ],
    },
    forget: {
        examples: [
            'forget --at 9461b2c9ca --dry-run',
            'forget --at 2025-03-20 --remote origin --mirror offsite',
            'forget --from 2025-03-18 --at 2025-03-20 --undo-window 0',
        ],
    },
    discover: {
        argument: { syntax: '[owner...]', input: 'owners', help: 'organisations or users' },
        examples: ['discover acme acme-labs --topic backups'],
    },
    keygen: { examples: ['keygen --output backup.key'] },
    completion: {
        examples: ['completion bash > ~/.backup-rotator.bash   # then source that in ~/.bashrc'],
    },
};
function examplesOf(name) {
    return Object.entries(USAGES).find(([command]) => command === name)?.[1].examples ?? [];
}
const SUMMARY = 'keep encrypted backups of folders and databases in git, without growing for ever';
const OVERVIEW = `Store a folder or a database in any git repository, and get it back as of any day that is kept. It also thins out backups that you commit yourself.

New backups land on one branch, the source. Tiers such as "daily: 10 days" or "yearly: forever" say what to keep, each on a branch of its own. A rotation removes all other backups, by a force push that can be undone for two days. A mirror is a second repository that gets the same backups.

Without --remote, a command works on the repository that you are in.`;
/** Each with its rows, at the end of the help and of the man page. */
const LISTS = {
    Environment: [
        ['GITHUB_TOKEN', 'a token for GitHub'],
        ['BACKUP_ROTATOR_<NAME>', 'a setting: KEY, REPOSITORY, MIRRORS, TIERS and so on'],
        ['TMPDIR', 'where data waits on its way'],
        ['NO_COLOR', 'turns colour off'],
    ],
    'Exit codes': [
        ['0', 'done, perhaps with warnings'],
        ['1', 'failed, or found a problem with the backups; the message says what was changed'],
        ['2', 'bad input: a flag, a tier or a conf file; nothing was changed'],
    ],
};

;// CONCATENATED MODULE: ./src/cli/main.ts

















const NAME = 'git-backup-rotator';
async function main(args, version) {
    await parse(mainProgram(version, args), withPlainSwitches(args));
}
/** The original tool's command. */
async function trimmer(args, version) {
    const program = main_define(createProgram('trimmer', version), 'rotate', args);
    await parse(program.addHelpText('after', epilogue('trimmer', ['daily', 'daily --dry-run'])), args);
}
/** All that the man page says. */
function manual() {
    const commands = mainProgram('', []).commands.map((command) => ({
        ...outlineOf(command),
        examples: examplesOf(command.name()),
    }));
    return { name: NAME, summary: SUMMARY, overview: OVERVIEW, commands, lists: LISTS };
}
function mainProgram(version, args) {
    const program = createProgram(NAME, version).description(OVERVIEW);
    for (const command of commands/* COMMANDS */.Lo)
        main_define(program.command(command), command, args);
    program
        .command('keygen')
        .description('make a new key for encrypted backups')
        .option('--output <file>', 'Write it to a new file, which only you can read.')
        .option('--json', 'Print it as JSON.')
        .action(printNewKey);
    program
        .command('completion')
        .description("print a script for your shell's tab completion")
        .addArgument(new esm/* Argument */.ef('<shell>', 'the shell').choices(Object.keys(COMPLETIONS)))
        .action(async (shell) => {
        await (0,standard_output/* printResult */.RS)(COMPLETIONS[shell](program.commands.map(outlineOf)), '');
    });
    for (const command of program.commands) {
        command.addHelpText('after', epilogue(NAME, examplesOf(command.name())));
    }
    const firstSteps = ['keygen', 'backup', 'list', 'restore'].flatMap((name) => examplesOf(name).slice(0, 1));
    return program.addHelpText('after', epilogue(NAME, firstSteps));
}
function createProgram(name, version) {
    return new esm/* Command */.uB(name)
        .version(version, '-V, --version', 'Print the version.')
        .helpOption('-h, --help', 'Show this help.')
        .exitOverride()
        .configureHelp({ styleTitle: (title) => (0,colour/* painted */.C$)('bold', title) });
}
function epilogue(name, examples) {
    return ({ error }) => {
        const paint = (0,colour/* paintFor */.ev)(error ? process.stderr : process.stdout);
        const sections = Object.entries({
            Examples: examples.map((example) => [`${name} ${example}`]),
            ...LISTS,
        });
        return sections
            .map(([title, rows]) => {
            const width = Math.max(...rows.map(([term = '']) => term.length));
            const lines = rows.map(([term = '', text = '']) => `  ${term.padEnd(width)}  ${text}`.trimEnd());
            return ['', paint('bold', `${title}:`), ...lines].join('\n');
        })
            .join('\n');
    };
}
async function parse(program, args) {
    (0,front_end/* useFrontEnd */.wx)(COMMAND_LINE);
    // A reader such as `head` may leave early. That must not stop a rotation half-way.
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    let help = '';
    for (const each of [program, ...program.commands]) {
        each.configureOutput({
            writeOut: (text) => (help += text),
            getOutHasColors: () => (0,colour/* hasColour */.PG)(process.stdout),
            getErrHasColors: () => (0,colour/* hasColour */.PG)(process.stderr),
            outputError: (text) => {
                const hint = /too many arguments|unknown option '-[^-]/.test(text) ? `${NEEDS_QUOTES}.` : '';
                // The flags of an unquoted command arrive here as unknown ones.
                const safe = (0,secrets/* passwordsIn */.gW)(args.join(' ')).reduce((rest, word) => rest.replaceAll(word, '***'), text);
                printDiagnostic('error', `${safe
                    .replace(/^error: /, '')
                    .trim()
                    .replaceAll('\n', ' ')} ${hint}`.trim());
            },
        });
    }
    program.hook('preAction', (_, command) => {
        refuseFlagAsValue(args, command.options);
    });
    try {
        await program.parseAsync(args, { from: 'user' }).catch(async (error) => {
            if (!(error instanceof esm/* CommanderError */.b7))
                throw error;
            process.exitCode = error.exitCode === 0 ? execute/* EXIT */.d.ok : execute/* EXIT */.d.badInput;
            if (help !== '')
                await (0,standard_output/* printResult */.RS)(help, '');
        });
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        printDiagnostic('error', (0,failure/* explain */.WE)(error));
        process.exitCode = error instanceof failure/* BadInput */.kp ? execute/* EXIT */.d.badInput : execute/* EXIT */.d.failed;
    }
}
/** `args` are the words as the shell gave them, which show where quotes were left out. */
function main_define(program, command, args) {
    const { argument } = USAGES[command];
    program.description(commands/* SUMMARIES */.Zj[command]);
    if (argument)
        program.argument(argument.syntax, argument.help);
    for (const name of flagsOf(command)) {
        // `--tiers` reads the same in every command, so it is shown beside rotate's argument too.
        const hidden = name === argument?.input && name !== 'tiers';
        for (const option of optionsFor(name, command, { hidden }))
            program.addOption(option);
    }
    for (const option of furtherOptions())
        program.addOption(option);
    return program
        .addHelpOption(new esm/* Option */.c$('-h, --help', 'Show this help.').helpGroup(HELP_GROUPS.shared))
        .action(async () => {
        const given = program.opts();
        const taker = ['stdout', 'patch'].find((flag) => given[flag] === true);
        const isStdoutTaken = taker !== undefined;
        if (isStdoutTaken && given.json === true) {
            program.error(`error: --json and --${taker} both need standard output. Give one.`);
        }
        const terminal = new Terminal({
            json: given.json === true,
            quiet: given.quiet === true,
            isStdoutTaken,
        });
        const { reports, exitCode } = await (0,execute/* execute */.g)(() => withSettings(command, inputsOf(command, program), {
            config: given.config,
            args,
        }), terminal.progress());
        process.exitCode = exitCode;
        await terminal.show(reports);
    });
}
function inputsOf(command, program) {
    const inputs = { command };
    const { argument } = USAGES[command];
    for (const name of flagsOf(command)) {
        const words = name === argument?.input ? program.args : [];
        const values = [...words, ...valuesOf(name, command, program.opts())];
        // An unset shell variable must not turn `--remote "$URL"` into a rotation of the local repository.
        if (values.includes('') && !(0,table/* inputNamed */.o5)(name).mayBeEmpty) {
            throw new failure/* BadInput */.kp(`${words.includes('') ? `The argument ${argument?.syntax ?? ''}` : (0,front_end/* inputName */.yu)(name)} was given an empty value. If it comes from a variable, check that this is set.`);
        }
        const { repeats } = (0,table/* inputNamed */.o5)(name);
        if (values.length > 1 && !repeats) {
            throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)(name)} was given twice. Give it once.`);
        }
        if (values.length > 0)
            inputs[name] = values;
    }
    return inputs;
}

;// CONCATENATED MODULE: ./src/cli/index.ts




/***/ })

};
