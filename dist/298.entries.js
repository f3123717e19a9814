export const id = 298;
export const ids = [298];
export const modules = {

/***/ 3045:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ painted),
/* harmony export */   Hd: () => (/* binding */ isTerminal),
/* harmony export */   PG: () => (/* binding */ hasColour),
/* harmony export */   ev: () => (/* binding */ paintFor),
/* harmony export */   j6: () => (/* binding */ unpainted)
/* harmony export */ });
const CODES = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 };
const unpainted = (_, text) => text;
/** Whether a person is watching, on a screen that can redraw a line. */
function isTerminal(stream) {
    return stream.isTTY === true && process.env.TERM !== 'dumb';
}
function hasColour(stream) {
    return isTerminal(stream) && !process.env.NO_COLOR;
}
const painted = (style, text) => `\x1b[${CODES[style]}m${text}\x1b[m`;
function paintFor(stream) {
    return hasColour(stream) ? painted : unpainted;
}


/***/ }),

/***/ 2571:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   MZ: () => (/* binding */ property),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   e6: () => (/* binding */ isDamage),
/* harmony export */   eH: () => (/* binding */ explainStep),
/* harmony export */   kp: () => (/* binding */ BadInput),
/* harmony export */   mO: () => (/* binding */ withErrorContext)
/* harmony export */ });
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9863);

const UNCHANGED = 'Nothing was changed.';
/** A reason to stop. The message gives cause, place and way out; `state` says how things were left. */
class Failure extends Error {
    state;
    /** Whether git gave up on a damaged object, here or on a host. It is set where the failure arises. */
    isDamage = false;
    constructor(message, state = UNCHANGED) {
        super(message);
        this.state = state;
    }
    get changedSomething() {
        return this.state !== UNCHANGED;
    }
}
/** A mistake in what the user wrote: an input, a flag or a conf file. */
class BadInput extends Failure {
}
function isDamage(error) {
    return error instanceof Failure && error.isDamage;
}
/** Runs a parser, and puts the place that it was reading in front of its complaint. */
function withErrorContext(place, parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof BadInput ? new BadInput(`${place}: ${error.message}`) : error;
    }
}
function property(value, name) {
    return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;
}
function errorCode(error) {
    return property(error, 'code');
}
function messageOf(error) {
    const message = property(error, 'message');
    return typeof message === 'string' ? message : String(error);
}
/** For a step that failed after others had succeeded, where "nothing was changed" would be false. */
function explainStep(error) {
    return error instanceof Failure && !error.changedSomething ? error.message : explain(error);
}
/** An error's full message for the user, with the state that things are in. */
function explain(error) {
    if (error instanceof Failure)
        return `${error.message} ${error.state}`.trim();
    // An error that nobody foresaw may have come before or after a change, but changes are all or nothing.
    const path = property(error, 'path');
    const isFull = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(String(errorCode(error)));
    const wayOut = isFull ? ` ${(0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_0__/* .freeSpaceIn */ .Q3)(typeof path === 'string' ? path : undefined)}` : '';
    return `${messageOf(error)}.${wayOut} No branch was left half changed.`;
}


/***/ }),

/***/ 3666:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QC: () => (/* binding */ commandCall),
/* harmony export */   Xt: () => (/* binding */ useRun),
/* harmony export */   _i: () => (/* binding */ anyWayToGive),
/* harmony export */   cO: () => (/* binding */ withValue),
/* harmony export */   mm: () => (/* binding */ adviseOn),
/* harmony export */   wx: () => (/* binding */ useFrontEnd),
/* harmony export */   y8: () => (/* binding */ theInput),
/* harmony export */   yu: () => (/* binding */ inputName)
/* harmony export */ });
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5460);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);


const ACTION = {
    name: (input) => input,
    mention: (input) => `the ${input} input`,
    setting(input, value) {
        const lines = [value].flat();
        return `${input}: ${lines.length > 1 ? JSON.stringify(lines.join('\n')) : String(lines[0])}`;
    },
    call(command, settings) {
        const { GITHUB_SERVER_URL: server = '', GITHUB_REPOSITORY: own = '' } = process.env;
        const stated = Object.entries({ command, ...settings }).filter(([input, value]) => input !== 'repository' || value !== `${server}/${own}`);
        return (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(stated.map(([input, value]) => `\`${ACTION.setting(input, value)}\``), Infinity);
    },
};
// A process has one front end, and messages are made in every layer.
let current = ACTION;
let run = { inputs: {}, takes: () => false };
function useFrontEnd(frontEnd) {
    current = frontEnd;
}
function useRun(started) {
    run = started;
}
/** Commands in later messages name this source. */
function adviseOn(source) {
    run = { ...run, inputs: { ...run.inputs, source } };
}
/** For the start of a complaint about an input: "--key" or "key". */
function inputName(input) {
    return current.name(input);
}
/** For the middle of a sentence: "--key" or "the key input". */
function theInput(input) {
    return current.mention(input);
}
/** For an input that is missing: "--key or BACKUP_ROTATOR_KEY", or "the key input". */
function anyWayToGive(input) {
    return current.everyMention?.(input) ?? current.mention(input);
}
/** "`--source backups`" or "`source: backups`". */
function withValue(input, value = true) {
    return `\`${current.setting(input, value)}\``;
}
/** "`git backup-rotator forget --at 9461b2c9ca`" or "`command: forget` and `at: 9461b2c9ca`". */
function commandCall(command, own = {}) {
    const carried = Object.entries(run.inputs).filter(([input]) => !(input in own) && run.takes(command, input));
    const all = [...Object.entries(own), ...carried];
    const safe = all.map(([input, value]) => {
        if (typeof value === 'boolean')
            return [input, value];
        return [input, typeof value === 'string' ? (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCredentials */ .ri)(value) : value.map(_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCredentials */ .ri)];
    });
    const lacksCredentials = safe.join() !== all.join();
    return current.call(command, Object.fromEntries(safe)) + (lacksCredentials ? ' (add the credentials)' : '');
}


/***/ }),

/***/ 8369:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** Bounds far above real use. Past them a run is refused before it can exhaust the machine. */
const LIMITS = {
    policyBytes: 64 * 1024,
    tiers: 64,
    commits: 500_000,
    nameLength: 200,
    durationYears: 1000,
    matrixJobs: 256,
    manifestBytes: 256 * 2 ** 20,
    linkBytes: 64 * 1024,
};


/***/ }),

/***/ 8088:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ slipOf),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   m1: () => (/* binding */ nearMissOf)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

const letters = (word) => Array.from(word).sort().join('');
/** The known word that `word` is one slip away from: a letter added, lost or wrong, or two swapped. */
function slipOf(word, known) {
    return known.find((candidate) => {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, candidate);
        return edits === 1 || (edits === 2 && letters(word) === letters(candidate));
    });
}
/** As `slipOf`, and also two edits away from a longer word. */
function nearMissOf(word, known) {
    return slipOf(word, known) ?? known.find((other) => other.length > 4 && (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, other) === 2);
}
function didYouMean(word, known) {
    const meant = nearMissOf(word, known);
    return meant === undefined ? '' : ` Did you mean "${meant}"?`;
}


/***/ }),

/***/ 5747:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ announcing),
/* harmony export */   o: () => (/* binding */ atMostEvery)
/* harmony export */ });
/** An observer whose notices and warnings are also shown at once. */
function announcing(observer) {
    return {
        ...observer,
        notice: (message) => {
            observer.notice(message);
            observer.announce?.('notice', message);
        },
        warn: (message) => {
            observer.warn(message);
            observer.announce?.('warning', message);
        },
    };
}
/** Throttles ticks, which come by the thousand. The first is delayed too, so that a short step shows none. */
function atMostEvery(seconds, show) {
    let last = performance.now();
    return (message, share) => {
        if (performance.now() - last < seconds * 1000)
            return;
        last = performance.now();
        show(message, share);
    };
}


/***/ }),

/***/ 5460:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   cl: () => (/* binding */ registerSecret),
/* harmony export */   gW: () => (/* binding */ passwordsIn),
/* harmony export */   iK: () => (/* binding */ AGE_KEY),
/* harmony export */   o0: () => (/* binding */ secretsAmong),
/* harmony export */   ri: () => (/* binding */ withoutCredentials)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);

const secrets = new Set();
// Shorter values would black out ordinary words.
const SHORTEST_SECRET = 8;
const URL_CREDENTIALS = /(:\/\/)[^\s/]+@/g;
const PASSWORD_IN_QUERY = /([?&](?:ssl)?password=)[^\s&'"\\]+/g;
/** Where commands and connection strings have a password. */
const PASSWORDS = [
    /:\/\/[^\s/:@]*:(\S+)@/g,
    // A semicolon ends a setting, but not a query's value.
    /[?&]password=([^\s&'"]+)/gi,
    /(?:password|_pwd?)=['"]?([^\s&;'"]{4,})/gi,
    /(?:password|pwd?)=(?:"([^"\n]{4,})"|'([^'\n]{4,})'|\{([^}\n]{4,})\})/gi,
    /;\s*(?:password|pwd)=([^;'"\n]{4,})/gi,
    /--(?:password|token|api-key|secret)[ =]+(?:"([^"\n]{4,})"|'([^'\n]{4,})'|([^\s'"-][^\s;'"]{3,}))/g,
    /(?:[?&](?:(?:access_)?token|api_?key)=|\bAuthorization: *(?:Bearer|Basic|token) +|\w-(?:Api-Key|Token): *)([^\s&'"]{4,})/gi,
    /"password": *"([^"\n]{4,})"/gi,
    /\bsshpass -p ?['"]?([^\s;'"]{4,})/g,
    afterProgram('redis-cli', / -a ?/),
    afterProgram('mongodump', / -p ?/),
    afterProgram('mysql|mariadb', / -p/),
    afterProgram('curl\\b', / (?:-[a-zA-Z]*u|--user)[ =]?/, /[^\s:'"]+:/),
];
const SSH_ACCOUNT = /(?<=ssh):\/\/[\w.-]+@$/;
const AGE_KEY = /AGE-SECRET-KEY-(PQ-)?1[a-z0-9]{8,}/gi;
/** The value of a program's flag, after `user` if it has one. A quoted `;` or `&` before it does not end the command. */
function afterProgram(program, flag, user = /(?:)/) {
    const otherArguments = /[^;&|\n]*?|(?:[^;&|\n'"]|'[^'\n]*'|"[^"\n]*")*?/.source;
    const value = `"${user.source}([^"\\n]{4,})"|'${user.source}([^'\\n]{4,})'|['"]?${user.source}([^\\s;'"]{4,})`;
    return new RegExp(`${flag.source}(?<=\\b(?:${program})(?:${otherArguments})${flag.source})(?:${value})`, 'g');
}
function registerSecret(value) {
    if (value !== undefined && value.length >= SHORTEST_SECRET)
        secrets.add(value);
}
/** Takes out whatever stands before the `@` of a URL. An SSH account's name stays, since no login works without it. */
function withoutCredentials(text) {
    if (!text.includes('://'))
        return text;
    return text.replace(URL_CREDENTIALS, (found, start, at) => SSH_ACCOUNT.test(text.slice(Math.max(0, at - 'ssh'.length), at) + found) ? found : start);
}
/** Takes known secrets, age keys and the credentials of URLs out of a text. */
function redact(text) {
    let clean = withoutCredentials(text);
    for (const secret of secrets)
        clean = clean.replaceAll(secret, '***');
    return clean.replace(AGE_KEY, '***').replace(PASSWORD_IN_QUERY, '$1***');
}
/** The values of the variables that are named like secrets. */
function secretsAmong(env) {
    return Object.entries(env).flatMap(([name, value = '']) => /PASSW|SECRET|TOKEN|(PASS|_PWD?|_AUTH|API_?KEY)$/i.test(name) &&
        !isPathOfSecret(name, value) &&
        value.length > 3
        ? value
        : []);
}
function isPathOfSecret(name, value) {
    return /(FILE|PATH|DIR)$/i.test(name) && /^[.~]*\/[\w./-]+$/.test(value);
}
/** The passwords in the URLs and settings of a text, longest first, in each form in which a program that misreads one may repeat it. */
function passwordsIn(text) {
    const found = PASSWORDS.flatMap((pattern) => [...text.matchAll(pattern)].map(([, ...groups]) => groups.join('')));
    const pieces = found
        .flatMap((password) => [...password.split(/[@/?#:%]/), password.replace(/^[^/]*@/, '')])
        .filter(({ length }) => length > 3);
    return [...found, ...found.map((password) => (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(password)), ...pieces].sort((a, b) => b.length - a.length);
}


/***/ }),

/***/ 8588:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RS: () => (/* binding */ printResult),
/* harmony export */   b5: () => (/* binding */ cannotPrint),
/* harmony export */   qk: () => (/* binding */ STANDARD_OUTPUT)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2571);


const STANDARD_OUTPUT = 1;
/** Waits for a slow reader. Returns false once it has left, as `head` and `less` do. Any other fault is a failure. */
async function printResult(text, state) {
    try {
        // Node's stream takes a write to a file for whole, even where the disk had room for only some of it.
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(STANDARD_OUTPUT).isFile())
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(STANDARD_OUTPUT, Buffer.from(text));
        else
            await writeToStream(text);
        return true;
    }
    catch (error) {
        if ((0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) === 'EPIPE')
            return false;
        throw cannotPrint(error, state);
    }
}
function cannotPrint(error, state) {
    return new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot write to standard output (${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}). Check where it leads.`, state);
}
function writeToStream(text) {
    return new Promise((resolve, reject) => {
        process.stdout.write(text, (error) => {
            if (error)
                reject(error);
            else
                resolve();
        });
    });
}


/***/ }),

/***/ 9863:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q3: () => (/* binding */ freeSpaceIn),
/* harmony export */   gz: () => (/* binding */ temporaryVariable),
/* harmony export */   ul: () => (/* binding */ SCRATCH_PREFIX),
/* harmony export */   yy: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const SCRATCH_PREFIX = 'backup-rotator-scratch-';
/** A runner empties its own temporary folder after each job, even a killed one. */
function temporaryFolder() {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(process.env.RUNNER_TEMP?.length ? process.env.RUNNER_TEMP : (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)());
}
function temporaryVariable() {
    return process.env.RUNNER_TEMP ? 'RUNNER_TEMP' : process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
}
/** The way out of a full disk. Without a `place`, it is that of the run's own files. */
function freeSpaceIn(place) {
    return place === undefined || place.startsWith((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temporaryFolder(), SCRATCH_PREFIX))
        ? `Free some space in the temporary folder ${temporaryFolder()}, or set ${temporaryVariable()} to one that has room.`
        : `Free some space on the disk of ${place}, and run again.`;
}


/***/ }),

/***/ 7184:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ly: () => (/* binding */ isoTime),
/* harmony export */   TM: () => (/* binding */ secondsOf),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   VB: () => (/* binding */ shellWordIfNeeded),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   gm: () => (/* binding */ textOfBytes),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   hd: () => (/* binding */ BYTE_ESCAPE),
/* harmony export */   jH: () => (/* binding */ unescapeWord),
/* harmony export */   k6: () => (/* binding */ escapeWord),
/* harmony export */   m_: () => (/* binding */ shortId),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   mz: () => (/* binding */ byteSize),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   vP: () => (/* binding */ figure),
/* harmony export */   vk: () => (/* binding */ elapsed)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

function figure(amount) {
    return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}
function count(amount, noun, plural = `${noun}s`) {
    return `${figure(amount)} ${amount === 1 ? noun : plural}`;
}
/** "a, b and c", or "a, b and 7 more" past `most`. */
function listOf(items, most = 8) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : [...items];
    const last = shown.pop() ?? '';
    return shown.length > 0 ? `${shown.join(', ')} and ${last}` : last;
}
function shorten(text, most) {
    // A cut through an emoji would leave half a surrogate pair.
    return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
function quote(text) {
    return JSON.stringify(shorten(text, 100));
}
/** A byte that is no part of a UTF-8 character is written as \xe9. */
function textOfBytes(bytes, write = (byte) => `\\x${byte.toString(16)}`) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    return bytes
        .toString('latin1')
        .replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g, (run) => {
        const character = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(character) ? character.toString() : Array.from(character, write).join('');
    });
}
/** How `textOfBytes` writes a byte. */
const BYTE_ESCAPE = /\\x([89a-f][0-9a-f])/gi;
function shortId(id) {
    return id.slice(0, 10);
}
function byteSize(bytes) {
    if (bytes < 1024)
        return count(bytes, 'byte');
    return bytes < 2 ** 20 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
/** A length of time in its two largest units, such as "2 days 3 hours". */
function elapsed(seconds) {
    const parts = [];
    let rest = Math.abs(seconds);
    for (const [unit, size] of Object.entries({ day: 86_400, hour: 3600, minute: 60, second: 1 })) {
        const amount = Math.floor(rest / size);
        if (amount > 0 || parts.length > 0)
            parts.push(amount > 0 ? count(amount, unit) : '');
        rest %= size;
    }
    return parts.slice(0, 2).join(' ').trim() || '0 seconds';
}
function isoTime(seconds) {
    return new Date(seconds * 1000).toISOString().replace('.000Z', 'Z');
}
function secondsOf(iso) {
    return Date.parse(iso) / 1000;
}
/** Makes any text one word without separators, for a line of a stored format. */
function escapeWord(text) {
    return text.replace(/[\0- %,;\x7f-\xff]/g, (c) => `%${c.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
function unescapeWord(word) {
    return word.replace(/%([0-9a-f]{2})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
function shellWord(text) {
    return `'${text.replaceAll("'", String.raw `'\''`)}'`;
}
/** A placeholder such as <id> stays as it is. */
function shellWordIfNeeded(text) {
    return /^([\w@%+=:,./-]+|<[\w ]+>)$/.test(text) ? text : shellWord(text);
}


/***/ }),

/***/ 7746:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ EXIT),
  g: () => (/* binding */ execute)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/front-end.ts
var front_end = __webpack_require__(3666);
// EXTERNAL MODULE: ./src/base/words.ts
var base_words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/time/duration.ts
var duration = __webpack_require__(2061);
// EXTERNAL MODULE: ./src/inputs/parsers.ts
var parsers = __webpack_require__(5165);
// EXTERNAL MODULE: ./src/inputs/table.ts + 3 modules
var table = __webpack_require__(2568);
;// CONCATENATED MODULE: ./src/inputs/carried.ts




/** Lets the commands that messages advise reach this run's repository and mirrors, and not the clone that the user stands in. */
function carryIntoAdvice(options, repository) {
    (0,front_end/* useRun */.Xt)({
        inputs: options.command === 'discover' ? {} : inputsToCarry(options, repository),
        takes: (command, input) => table/* INPUT_NAMES */.Qh.some((name) => name === input && (0,table/* inputNamed */.o5)(name).commands.some((taker) => taker === command)),
    });
}
function inputsToCarry(options, repository) {
    const window = 'undoWindow' in options ? (options.undoWindow ? (0,duration/* describeDuration */.MB)(options.undoWindow) : '0') : undefined;
    const all = {
        source: options.source,
        repository,
        mirrors: 'mirrors' in options && options.mirrors.length > 0 ? options.mirrors : undefined,
        'ssh-key': (0,parsers/* ifFile */.Mp)(options.sshKey),
        'ssh-known-hosts': (0,parsers/* ifFile */.Mp)(options.sshKnownHosts),
        'undo-window': window === table/* INPUTS */.mc['undo-window'].default ? undefined : window,
    };
    return Object.fromEntries(Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])));
}

// EXTERNAL MODULE: ./src/inputs/options.ts
var inputs_options = __webpack_require__(1159);
// EXTERNAL MODULE: ./src/report/report.ts
var report_report = __webpack_require__(8850);
// EXTERNAL MODULE: ./src/repository/remote/address.ts
var address = __webpack_require__(6943);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/base/retry.ts

async function retry(policy, task) {
    for (let attempt = 1;; attempt++) {
        try {
            return await task();
        }
        catch (error) {
            const seconds = attempt < policy.attempts ? policy.delay(error, attempt) : undefined;
            if (seconds === undefined)
                throw error;
            policy.onRetry?.(error);
            await (0,promises_.setTimeout)(seconds * 1000);
        }
    }
}
/** Doubles each time, with jitter so that runs which collided once do not collide again. */
function backOff(firstSeconds, attempt) {
    return firstSeconds * 2 ** (attempt - 1) * (0.75 + Math.random() / 2);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./src/base/temporary-folder.ts
var temporary_folder = __webpack_require__(9863);
// EXTERNAL MODULE: ./src/git/run.ts + 1 modules
var run = __webpack_require__(9590);
// EXTERNAL MODULE: ./src/git/scratch-folder.ts
var scratch_folder = __webpack_require__(6091);
;// CONCATENATED MODULE: ./src/git/user-setup.ts





const OLDEST_GIT = { major: 2, minor: 39 };
/** The only GIT_ variables that get through: those that say how to reach a remote. */
const NETWORK_VARIABLE = /^GIT_(SSH|SSL_|HTTP_|PROXY_|ASKPASS$|EXEC_PATH$|ALLOW_PROTOCOL$)/;
const CONFIG_VARIABLE = /^GIT_(CONFIG_|CEILING_DIRECTORIES$)/;
const NETWORK_KEY = /^(http|credential|ssh|lfs)\.|^protocol\..*allow$|^core\.(sshcommand|askpass|gitproxy)$/;
/**
 * The user's git set-up, read once. Later git calls see none of it but what is handed on from here,
 * so a setting that nobody thought of cannot change a result.
 */
class UserSetup {
    cwd;
    git;
    config;
    conflict;
    constructor(cwd, 
    /** Git as the user has set it up, in their repository. */
    git, config, conflict) {
        this.cwd = cwd;
        this.git = git;
        this.config = config;
        this.conflict = conflict;
    }
    static async read(cwd) {
        const { git, conflict } = await findRepository(cwd);
        const [version, config] = await Promise.all([git.run(['version']), git.run(['config', '--list', '-z'])]);
        checkVersion(version.toString().trim());
        const entries = config.toString().split('\0').filter(Boolean);
        return new UserSetup(cwd, git, entries.map((entry) => {
            const [key = '', ...value] = entry.split('\n');
            return [key, value.length > 0 ? value.join('\n') : 'true'];
        }), conflict);
    }
    /** Fails where GIT_DIR and the current folder leave it open which repository the user means. */
    requireOneRepository() {
        if (this.conflict !== undefined)
            throw new failure/* BadInput */.kp(this.conflict);
    }
    all(key) {
        return this.config.filter(([name]) => name === key).map(([, value]) => value);
    }
    get(key) {
        return this.all(key).at(-1);
    }
    matching(pattern) {
        return this.config.filter(([key]) => pattern.test(key));
    }
    networkConfig() {
        return this.matching(NETWORK_KEY);
    }
}
/** Git hands its `--git-dir` on as GIT_DIR. But the variable may also be left over from a hook or a script. */
async function findRepository(cwd) {
    const here = new run/* Git */.TU(cwd, { ...neutralEnvironment(), ...variables((name) => CONFIG_VARIABLE.test(name)) });
    if (!process.env.GIT_DIR)
        return { git: here };
    const named = (0,external_node_path_.resolve)(cwd, process.env.GIT_DIR);
    const there = here.with({ env: { GIT_DIR: named } });
    const [own, other] = await Promise.all([here, there].map(async (git) => {
        const { status, stdout } = await git.attempt([
            'rev-parse',
            '--path-format=absolute',
            '--git-common-dir',
        ]);
        return status === 0 ? (0,external_node_fs_.realpathSync)(stdout.toString().trim()) : undefined;
    }));
    if (other !== undefined && (own === undefined || own === other))
        return { git: there };
    const conflict = other === undefined
        ? `GIT_DIR (or git's --git-dir) names ${named}, which is not a git repository. Correct it, or unset it.`
        : `GIT_DIR (or git's --git-dir) names ${named}, but the current folder is in another repository, ${own ?? ''}. ` +
            `Go to the one that you mean, as with "git -C ${named} backup-rotator", and unset GIT_DIR. Or give its path as ${(0,front_end/* theInput */.y8)('repository')}.`;
    return { git: here, conflict };
}
function neutralEnvironment() {
    return {
        // A runner passes the token and the keys as INPUT_ variables.
        ...variables((name) => NETWORK_VARIABLE.test(name) || !/^(GIT_|INPUT_|BACKUP_ROTATOR_KEY$)/.test(name)),
        LC_ALL: 'C',
        // Otherwise glibc hands memory back to the kernel after every object, which takes most of git's time.
        // Setting either stops glibc from adjusting the other, so large trees need both.
        MALLOC_TRIM_THRESHOLD_: String(64 * 2 ** 20),
        MALLOC_MMAP_THRESHOLD_: String(32 * 2 ** 20),
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
    };
}
function variables(wanted) {
    const entries = Object.entries(process.env).filter(([name]) => wanted(name.toUpperCase()));
    return Object.fromEntries(entries.map(([name, value]) => [name, value ?? '']));
}
function checkVersion(version) {
    const [major = 0, minor = 0] = (/(\d+)\.(\d+)/.exec(version) ?? []).slice(1).map(Number);
    if (major < OLDEST_GIT.major || (major === OLDEST_GIT.major && minor < OLDEST_GIT.minor)) {
        throw new failure/* Failure */.HR(`${version} is too old. Install git ${OLDEST_GIT.major}.${OLDEST_GIT.minor} or later.`);
    }
}

;// CONCATENATED MODULE: ./src/git/scratch.ts








function formatOfId(id) {
    return id.length === 64 ? 'sha256' : 'sha1';
}
/** The repository in which all reading and writing happens, so that the user's is touched only to publish. */
class Scratch {
    folder;
    gitDir;
    workTree;
    /** Git without the user's settings and hooks, tied to no repository. */
    neutralGit;
    /** Git in this repository. It knows no remote, so it cannot quietly download a missing file. */
    git;
    format = 'sha1';
    /** Whether git also finds objects in a local repository. */
    borrowsObjects = false;
    files = 0;
    constructor(setup) {
        this.folder = (0,scratch_folder/* createScratchFolder */.DB)((0,temporary_folder/* temporaryFolder */.yy)());
        this.gitDir = (0,external_node_path_.join)(this.folder, 'git');
        this.workTree = (0,external_node_path_.join)(this.folder, 'work');
        // By hand, since `git init` costs a process and must be told the hash before the remote has been asked.
        for (const folder of ['work', 'git/refs', 'git/info', 'git/objects/info', 'git/objects/pack']) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.folder, folder), { recursive: true });
        }
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.gitDir, 'HEAD'), 'ref: refs/heads/scratch\n');
        this.useFormat(this.format);
        const env = {
            ...neutralEnvironment(),
            GIT_CONFIG_NOSYSTEM: '1',
            GIT_CONFIG_GLOBAL: this.writeFile(globalConfig(setup)),
            GIT_ATTR_NOSYSTEM: '1',
            GIT_NO_REPLACE_OBJECTS: '1',
        };
        this.neutralGit = new run/* Git */.TU(this.workTree, env, this.neutralConfig());
        this.git = this.neutralGit.with({ env: { GIT_DIR: this.gitDir, GIT_WORK_TREE: this.workTree } });
    }
    useFormat(format) {
        this.format = format;
        const config = ['[core]', 'repositoryformatversion = 1', 'logAllRefUpdates = false', 'fsync = none'];
        config.push('[extensions]', `objectFormat = ${format}`);
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.gitDir, 'config'), (0,run/* asLines */.Ih)(config));
    }
    borrowObjects(objectsFolder) {
        this.borrowsObjects = true;
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.gitDir, 'objects', 'info', 'alternates'), `${objectsFolder}\n`);
    }
    newPath() {
        return (0,external_node_path_.join)(this.folder, `file-${++this.files}`);
    }
    /** For `Git.withObjectsIn`. Git sees this repository's objects through it too, and does not fetch them again. */
    newObjectFolder() {
        const folder = this.newPath();
        for (const name of ['info', 'pack'])
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, name), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'info', 'alternates'), `${(0,external_node_path_.join)(this.gitDir, 'objects')}\n`);
        return folder;
    }
    writeFile(content) {
        const path = this.newPath();
        (0,external_node_fs_.writeFileSync)(path, content, { mode: 0o600 });
        return path;
    }
    startHash(type, size) {
        return (0,external_node_crypto_.createHash)(this.format).update(objectHeader(type, size));
    }
    idOf(type, ...parts) {
        const size = parts.reduce((sum, part) => sum + part.length, 0);
        return parts.reduce((hash, part) => hash.update(part), this.startHash(type, size)).digest('hex');
    }
    /** Stores an object exactly as given, and returns its id. By hand, to save a process. */
    writeObject(type, content) {
        const id = this.idOf(type, content);
        const folder = (0,external_node_path_.join)(this.gitDir, 'objects', id.slice(0, 2));
        const loose = Buffer.concat([Buffer.from(objectHeader(type, content.length)), content]);
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, id.slice(2)), (0,external_node_zlib_.deflateSync)(loose, { level: 1 }));
        return id;
    }
    remove() {
        (0,scratch_folder/* removeScratchFolder */.pq)(this.folder);
    }
    neutralConfig() {
        const nothing = (0,external_node_path_.join)(this.folder, 'nothing');
        return Object.entries({
            'core.hooksPath': nothing,
            'core.attributesFile': nothing,
            'core.excludesFile': nothing,
            'core.fsmonitor': 'false',
            'core.longPaths': 'true',
            'gc.auto': '0',
            'maintenance.auto': 'false',
        });
    }
}
function objectHeader(type, size) {
    return `${type} ${size}\0`;
}
/** For a remote that is a local path, git's server side reads no config of ours but this global file. */
function globalConfig(setup) {
    const trusted = setup.all('safe.directory').map((path) => `directory = ${JSON.stringify(path)}`);
    return (0,run/* asLines */.Ih)([
        ...['[uploadpack]', 'allowFilter = true', 'allowAnySHA1InWant = true'],
        // Otherwise git maps whole packs, and its memory grows with the dump.
        ...['[core]', 'packedGitLimit = 64m', 'packedGitWindowSize = 16m'],
        ...['[safe]', ...trusted],
    ]);
}

// EXTERNAL MODULE: ./src/git/trees.ts
var git_trees = __webpack_require__(6185);
// EXTERNAL MODULE: ./src/inputs/commands.ts
var commands = __webpack_require__(7671);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/git/objects.ts
var git_objects = __webpack_require__(3644);
;// CONCATENATED MODULE: ./src/git/refs.ts
const BRANCHES = 'refs/heads/';
const TAGS = 'refs/tags/';
const HIDDEN = 'refs/backup-rotator/';
const UNDO_POINTS = `${HIDDEN}undo/`;
const RECORDS = `${HIDDEN}setup/`;
/** Refs that exist only for the length of a push. */
const TRANSFERS = `${HIDDEN}transfer/`;
const STAGES = `${TRANSFERS}stages-`;
/** Where a repository does not tell which branch to start. */
const USUAL_BRANCH = 'main';
/** The refs under a prefix, by the rest of their names. */
function refsUnder(ids, prefix) {
    const matching = [...ids].filter(([ref]) => ref.startsWith(prefix));
    return new Map(matching.map(([ref, id]) => [ref.slice(prefix.length), id]));
}
function shortRef(ref) {
    return ref.replace(/^refs\/(heads|tags|remotes)\//, '');
}
function isHidden(ref) {
    return ref.startsWith(HIDDEN);
}
function creation(ref, to) {
    return { ref, from: undefined, to };
}
function deletion(ref, from) {
    return { ref, from, to: undefined };
}

;// CONCATENATED MODULE: ./src/repository/repository.ts


/** Someone else moved a ref since it was read. The work must be planned again. */
class RefsMoved extends failure/* Failure */.HR {
}
/** Git keeps refs like files, so one cannot have the name of another's folder. */
function refuseNameClash(changes, refs) {
    const names = [...refs, ...changes.map(({ ref }) => ref)];
    for (const { ref } of changes.filter(({ from }) => from === undefined)) {
        const other = names.find((name) => name.startsWith(`${ref}/`) || ref.startsWith(`${name}/`));
        if (other === undefined)
            continue;
        throw new failure/* Failure */.HR(`Git cannot have both ${shortRef(ref)} and ${shortRef(other)}. Choose another name.`);
    }
}

;// CONCATENATED MODULE: ./src/repository/local/compact.ts




/** Collecting garbage must expire nothing else of the user's. */
const LEAVE_THE_REST = Object.entries({
    'gc.reflogExpire': 'never',
    'gc.reflogExpireUnreachable': 'never',
    'gc.worktreePruneExpire': 'never',
    'gc.rerereResolved': 'never',
    'gc.rerereUnresolved': 'never',
    'gc.packRefs': 'false',
});
/** The reflogs that a rotation of `refs` may expire: their own, their remote-tracking branches', and HEAD's. A stash is a reflog too. */
async function reflogsOf(git, refs) {
    const patterns = [...refs.map(shortRef), 'HEAD'].map((name) => `refs/remotes/*/${name}`);
    const tracking = await git.lines(['for-each-ref', '--format=%(refname)', ...patterns]);
    const logged = [];
    for (const ref of [...refs, ...tracking, 'HEAD']) {
        if ((await git.attempt(['reflog', 'exists', ref])).status === 0)
            logged.push(ref);
    }
    return logged;
}
function isBeingPushedTo(gitDir) {
    return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(gitDir, 'objects')).some((name) => name.includes('incoming-'));
}
/** Forgets where `refs` were before the rewrite, and deletes what nothing else holds. */
async function compactRepository(git, gitDir, refs) {
    const logged = await reflogsOf(git, refs);
    if (logged.length > 0) {
        await git.run(['reflog', 'expire', '--expire=never', '--expire-unreachable=now', ...logged]);
    }
    // For a moment, no ref holds the files of a backup that is being made. Those written from now on are not pruned.
    const began = Math.floor(Date.now() / 1000);
    if (isBeingPushedTo(gitDir) || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(gitDir, 'index.lock'))) {
        throw new failure/* Failure */.HR('another git command is running.');
    }
    await git
        .with({ config: LEAVE_THE_REST })
        .run(['gc', '--quiet', `--prune=@${began} +0000`], { stoppable: true });
}

// EXTERNAL MODULE: ./src/git/process-owner.ts
var process_owner = __webpack_require__(887);
;// CONCATENATED MODULE: ./src/repository/local/local-lock.ts







const LONGEST_WAIT_MS = 10 * 60_000;
/** Git holds a ref's lock only for an instant. After a crash, a lock older than this was left by the crashed run. */
const SETTLING_MS = 1000;
function readIfThere(path) {
    try {
        return (0,external_node_fs_.readFileSync)(path, 'utf8');
    }
    catch (error) {
        if ((0,failure/* errorCode */.CA)(error) === 'ENOENT')
            return undefined;
        throw error;
    }
}
/**
 * Lets one run at a time write to a local repository, since one run's garbage collection could take
 * the commits that another is about to publish. It also remembers work that a killed run left unfinished.
 */
class LocalLock {
    gitDir;
    lockFile;
    journal;
    held = false;
    constructor(gitDir) {
        this.gitDir = gitDir;
        this.lockFile = (0,external_node_path_.join)(gitDir, 'backup-rotator', 'running');
        this.journal = (0,external_node_path_.join)(gitDir, 'backup-rotator', 'unfinished');
    }
    async acquire(observer) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.gitDir, 'backup-rotator'), { recursive: true });
        const deadline = Date.now() + LONGEST_WAIT_MS;
        for (let round = 0; !this.tryToTake(); round++) {
            if (Date.now() > deadline) {
                throw new failure/* Failure */.HR(`Another run is still using this repository. If none is running, delete ${this.lockFile}.`);
            }
            if (round === 10)
                observer.progress('Waiting for another run to finish');
            await (0,promises_.setTimeout)(100);
        }
        await this.clearLeftLocks();
    }
    release() {
        if (this.held)
            (0,external_node_fs_.rmSync)(this.lockFile, { force: true });
        this.held = false;
    }
    /** The refs that were being moved, or that still wait for compaction. */
    unfinished() {
        return readIfThere(this.journal)?.split('\n').filter(Boolean) ?? [];
    }
    noteUnfinished(refs) {
        (0,external_node_fs_.writeFileSync)(this.journal, (0,run/* asLines */.Ih)((0,collections/* unique */.Am)([...this.unfinished(), ...refs])));
    }
    noteFinished() {
        (0,external_node_fs_.rmSync)(this.journal, { force: true });
    }
    tryToTake() {
        try {
            (0,external_node_fs_.writeFileSync)(this.lockFile, process_owner/* OWNER */.y, { flag: 'wx' });
            return (this.held = true);
        }
        catch (error) {
            if ((0,failure/* errorCode */.CA)(error) !== 'EEXIST')
                throw error;
        }
        const modified = (0,external_node_fs_.statSync)(this.lockFile, { throwIfNoEntry: false })?.mtimeMs;
        const owner = readIfThere(this.lockFile);
        if (modified === undefined || owner === undefined)
            return false;
        const abandoned = owner === '' ? Date.now() - modified > SETTLING_MS : (0,process_owner/* isAbandoned */.z)(owner, modified);
        if (abandoned && readIfThere(this.lockFile) === owner)
            (0,external_node_fs_.rmSync)(this.lockFile, { force: true });
        return false;
    }
    async clearLeftLocks() {
        const began = (0,external_node_fs_.statSync)(this.journal, { throwIfNoEntry: false })?.mtimeMs;
        if (began === undefined)
            return;
        const locked = [...this.unfinished(), 'HEAD'].flatMap((ref) => [ref, `logs/${ref}`]);
        const paths = [...locked, 'packed-refs', 'gc.pid', 'objects/info/commit-graph'].map((name) => (0,external_node_path_.join)(this.gitDir, `${name}.lock`));
        const modified = (path) => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
        const suspects = [...paths, (0,external_node_path_.join)(this.gitDir, 'packed-refs.new')]
            .map((path) => ({ path, since: modified(path) }))
            .filter(({ since }) => since >= began);
        if (suspects.length > 0)
            await (0,promises_.setTimeout)(SETTLING_MS);
        for (const { path, since } of suspects)
            if (modified(path) === since)
                (0,external_node_fs_.rmSync)(path, { force: true });
    }
}

// EXTERNAL MODULE: ./src/git/paths.ts
var git_paths = __webpack_require__(2320);
;// CONCATENATED MODULE: ./src/repository/local/work-tree.ts







/** Branch ref to the folder that has it checked out, also where it has no commit yet. */
async function listCheckouts(git, gitDir) {
    const output = (await git.run(['worktree', 'list', '--porcelain', '-z'])).toString();
    const found = [...output.matchAll(/(?:^|\0)worktree ([^\0]+)\0HEAD \w+\0branch ([^\0]+)/g)];
    return new Map(found.flatMap(([, folder = '', ref = '']) => (folder === gitDir ? [] : [[ref, folder]])));
}
/**
 * A checked-out branch that moves to other files leaves the index behind, and the user's next commit would
 * revert the change. A snapshot brings the checkout along, as a commit would; everything else refuses.
 */
async function planCheckouts(changes, checkedOut, { scratch, setup, newFiles, isRehearsal }) {
    const checkouts = [];
    for (const { ref, from, to } of changes) {
        const folder = checkedOut.get(ref);
        if (folder === undefined)
            continue;
        const trees = [from, to].map((id) => `${id ?? scratch.idOf('tree')}^{tree}`);
        const [oldTree = '', newTree = ''] = await scratch.git.lines(['rev-parse', ...trees]);
        if (oldTree === newTree)
            continue;
        const subject = `${shortRef(ref)} is checked out in ${folder}`;
        if (!newFiles) {
            throw new failure/* Failure */.HR(`${subject}, and this would change its files. Switch to another branch there, and run again.`);
        }
        const own = scratch.neutralGit.with({
            cwd: folder,
            config: setup.matching(/^filter\.|^core\.(autocrlf|eol)$/),
        });
        const git = isRehearsal ? await withCopyOfIndex(own, scratch) : own;
        const indexOnly = { folder, follow: () => git.run(['read-tree', '--reset', newTree]) };
        // If this checkout was stored, its files stay as they are, even where the tree has parts or ciphertext for them.
        if (newFiles.readFromCheckout ||
            (await hasFilesOf(git.with({ env: { GIT_INDEX_FILE: scratch.newPath() } }), newTree))) {
            checkouts.push(indexOnly);
            continue;
        }
        await git.attempt(['update-index', '-q', '--refresh']);
        const { status, stderr } = await git.attempt(['read-tree', '-m', '-u', '--dry-run', oldTree, newTree]);
        const obstacle = status === 0
            ? await ignoredInTheWay(git, scratch, newTree)
            : `with changes that would be lost${(0,run/* inGitsWords */.wF)(stderr)} Commit or stash them.`;
        if (obstacle !== undefined) {
            if (from !== undefined)
                throw new failure/* Failure */.HR(`${subject}, ${obstacle}`);
            // One of the user's files is in the way, and stays. Their next commit still starts from the backup.
            checkouts.push(indexOnly);
            continue;
        }
        checkouts.push({ folder, follow: () => git.run(['read-tree', '-m', '-u', oldTree, newTree]) });
    }
    return checkouts;
}
/** Git that writes nothing to the checkout, and sees the objects that were not copied there. */
async function withCopyOfIndex(git, scratch) {
    const [index = ''] = await git.lines(['rev-parse', '--path-format=absolute', '--git-path', 'index']);
    const copy = scratch.newPath();
    if ((0,external_node_fs_.existsSync)(index))
        (0,external_node_fs_.copyFileSync)(index, copy);
    return git.withObjectsIn((0,external_node_path_.join)(scratch.gitDir, 'objects')).with({ env: { GIT_INDEX_FILE: copy } });
}
/** Git refuses to overwrite an untracked file, but not one that is ignored. */
async function ignoredInTheWay(git, scratch, tree) {
    const withParents = (path) => path.split('/').map((_, depth, names) => names.slice(0, depth + 1).join('/'));
    const files = new Set((await (0,git_trees/* listTree */.nT)(scratch.git, tree, { recursive: true })).map(({ path }) => path));
    const places = new Set([...files].flatMap(withParents));
    const untracked = (await git.run(['ls-files', '-z', '--others'])).toString('latin1').split('\0');
    const ignored = untracked
        .filter((path) => places.has(path) || withParents(path).some((parent) => files.has(parent)))
        .map((path) => ({ path }));
    if (ignored.length === 0)
        return undefined;
    return `and the backup would overwrite the ignored ${(0,git_paths/* listPaths */.Pe)(ignored)} there. Move that away, or switch to another branch.`;
}
async function hasFilesOf(withSpareIndex, tree) {
    await withSpareIndex.run(['read-tree', tree]);
    return (await withSpareIndex.attempt(['update-index', '--refresh'])).status === 0;
}

;// CONCATENATED MODULE: ./src/repository/local/local-repository.ts













class LocalRepository {
    gitDir;
    options;
    url = undefined;
    label;
    lfsStorage;
    git;
    lock;
    /** Branch ref to the folder that has it checked out. */
    checkedOut = new Map();
    lfs;
    constructor(gitDir, options) {
        this.gitDir = gitDir;
        this.options = options;
        const { scratch, setup } = options;
        this.label = gitDir.replace(/[\\/]\.git$/, '');
        this.git = scratch.neutralGit.inRepository(gitDir);
        this.lock = new LocalLock(gitDir);
        this.lfsStorage = (0,external_node_path_.resolve)(gitDir, setup.get('lfs.storage') ?? 'lfs');
    }
    static async open(options) {
        const { setup, scratch, observer, writes } = options;
        const questions = [
            '--path-format=absolute',
            '--git-common-dir',
            '--is-shallow-repository',
            '--show-object-format',
        ];
        setup.requireOneRepository();
        const { status, stdout, stderr } = await setup.git.attempt(['rev-parse', ...questions]);
        if (status !== 0) {
            throw new failure/* Failure */.HR(`${setup.cwd} is not in a usable git repository${(0,run/* inGitsWords */.wF)(stderr)} Go to the repository, or name one with ${(0,front_end/* theInput */.y8)('repository')}.`);
        }
        const [gitDir = '', shallow, format] = stdout.toString().split('\n');
        if (shallow === 'true') {
            throw new failure/* Failure */.HR(`This is a shallow clone, so part of its history is unknown. Run "git fetch --unshallow", or use ${(0,front_end/* withValue */.cO)('repository', 'origin')}.`);
        }
        scratch.useFormat(format === 'sha256' ? 'sha256' : 'sha1');
        scratch.borrowObjects((0,external_node_path_.join)(gitDir, 'objects'));
        const repository = new LocalRepository(gitDir, options);
        if (writes)
            await repository.lock.acquire(observer);
        return repository;
    }
    async listRefs() {
        const fields = ['refname', 'objectname', '*objectname', 'symref'];
        const [lines, current, checkedOut] = await Promise.all([
            this.git.lines(['for-each-ref', `--format=${fields.map((field) => `%(${field})`).join('%00')}`]),
            this.firstBranch(),
            listCheckouts(this.git, this.gitDir),
        ]);
        const listing = { ids: new Map(), peeled: new Map(), defaultBranch: current };
        listing.isCheckout = this.options.setup.get('core.bare') !== 'true' || checkedOut.has(BRANCHES + current);
        this.checkedOut = checkedOut;
        for (const line of lines) {
            const [ref = '', id = '', peeled, target] = line.split('\0');
            // The checked-out branch changes often, so origin's default branch counts instead. Branches are listed first.
            const upstreamDefault = ref === 'refs/remotes/origin/HEAD' ? target?.slice('refs/remotes/origin/'.length) : undefined;
            if (upstreamDefault && listing.ids.has(BRANCHES + upstreamDefault)) {
                listing.defaultBranch = upstreamDefault;
                listing.isCheckout = false;
            }
            if (target || ref.startsWith('refs/replace/'))
                continue;
            listing.ids.set(ref, id);
            if (peeled)
                listing.peeled.set(ref, peeled);
        }
        return listing;
    }
    reuseListing() {
        // Listing them again costs no request.
    }
    bytesSent() {
        // Nothing is pushed.
    }
    listOtherRefs() {
        return Promise.resolve(new Map());
    }
    async firstBranch() {
        const { stdout } = await this.git.attempt(['symbolic-ref', '--quiet', 'HEAD']);
        return shortRef(stdout.toString().trim()) || USUAL_BRANCH;
    }
    checkoutOf(branch) {
        return this.checkedOut.get(BRANCHES + branch);
    }
    lfsGit() {
        return (this.lfs ??= this.prepareLfs());
    }
    fetchCommits() {
        // The scratch repository borrows this one's objects.
        return Promise.resolve();
    }
    async fetchBlobs(ids) {
        // A partial clone downloads what it lacks when asked about it.
        const { setup, withNetwork } = this.options;
        if (setup.matching(/^remote\..*\.promisor$/).length > 0) {
            await (0,git_objects/* objectHeaders */.qO)(withNetwork(this.git).with({ config: setup.matching(/^url\./) }), ids);
        }
    }
    fetchSmallBlobs() {
        // Sizes are read in place. A partial clone is not made to download for them.
        return Promise.resolve();
    }
    async publish({ changes, carrier, obsolete = [], records = [], newFiles }) {
        const { scratch, setup, observer } = this.options;
        const kept = carrier && !carrier.temporary ? [creation(carrier.ref, carrier.id)] : [];
        const all = [...kept, ...changes];
        await this.copyObjects([...all, ...records]);
        const checkouts = await planCheckouts(changes, this.checkedOut, {
            scratch,
            setup,
            newFiles,
        });
        if (all.length > 0)
            await this.transact(all);
        // In a transaction of their own, so that a record whose name clashes with an old one blocks nothing.
        if (records.length > 0) {
            await this.transact(records, { compacts: false }).catch((error) => {
                observer.notice(`The record of the policy was not stored: ${(0,failure/* messageOf */.bD)(error)}`);
            });
        }
        await this.discard(obsolete);
        for (const checkout of checkouts) {
            await checkout.follow().catch((error) => {
                observer.warn(`The files in ${checkout.folder} were not updated to match their branch: ${(0,failure/* messageOf */.bD)(error)}`);
            });
        }
    }
    async rehearse({ changes, newFiles }) {
        const { scratch, setup } = this.options;
        refuseNameClash(changes, (await this.listRefs()).ids.keys());
        await planCheckouts(changes, this.checkedOut, { scratch, setup, newFiles, isRehearsal: true });
    }
    async discard(deletions) {
        if (deletions.length === 0)
            return;
        await this.transact(deletions).catch((error) => {
            this.options.observer.warn(`Old undo points could not be deleted: ${(0,failure/* messageOf */.bD)(error)}`);
        });
    }
    async compact(refs) {
        if (this.lock.unfinished().length === 0)
            return;
        this.options.observer.progress('Compacting the repository');
        try {
            this.lock.noteUnfinished(refs);
            await compactRepository(this.git, this.gitDir, refs);
            this.lock.noteFinished();
        }
        catch (error) {
            this.options.observer.warn(`The repository was not compacted: ${(0,failure/* messageOf */.bD)(error)} The next rotation tries again.`);
        }
    }
    close() {
        this.lock.release();
    }
    // git-lfs runs in the scratch repository, since a header in this repository's config cannot be hidden from it.
    async prepareLfs() {
        const { scratch, setup, withNetwork } = this.options;
        const committed = await this.git.attempt(['config', '--blob', 'HEAD:.lfsconfig', '--get', 'lfs.url']);
        const url = committed.stdout.toString().trim();
        const remote = setup.get(`branch.${await this.firstBranch()}.remote`);
        const defaults = Object.entries({ 'lfs.url': url, 'remote.lfsdefault': remote ?? '' }).filter(([, value]) => value !== '');
        const remotes = setup.matching(/^url\.|^remote\.(lfs|.*\.(lfs)?(push)?url$)/);
        return withNetwork(scratch.git.with({ config: defaults })).with({
            config: [...remotes, ['lfs.storage', this.lfsStorage]],
        });
    }
    // Streamed in, not moved: the scratch folder is often on another disk.
    async copyObjects(changes) {
        const { scratch } = this.options;
        const revisions = changes.flatMap(({ from, to }) => [to, from && `^${from}`]).filter(collections/* isDefined */.O9);
        const base = scratch.newPath();
        const args = ['pack-objects', '--quiet', '--revs', '--local', '--non-empty', '--missing=allow-any', base];
        for (const pack of await scratch.git.lines(args, { input: (0,run/* asLines */.Ih)(revisions) })) {
            await this.git.run(['index-pack', '--stdin'], { input: (0,external_node_fs_.createReadStream)(`${base}-${pack}.pack`) });
        }
    }
    async transact(changes, { compacts = true } = {}) {
        const wasFinished = this.lock.unfinished().length === 0;
        this.lock.noteUnfinished(changes.map(({ ref }) => ref));
        const commands = changes.map(({ ref, from, to }) => {
            if (to === undefined)
                return `delete ${ref} ${from ?? ''}`;
            return from === undefined ? `create ${ref} ${to}` : `update ${ref} ${to} ${from}`;
        });
        // With `start` and `commit`, input that is cut short changes nothing.
        const result = await this.git
            .with({ config: [['core.filesRefLockTimeout', '2000']] })
            .attempt(['update-ref', '--no-deref', '-m', 'git-backup-rotator', '--stdin'], {
            input: (0,run/* asLines */.Ih)(['start', ...commands, 'commit']),
            uninterruptible: true,
        });
        if (result.status === 0 && wasFinished && !compacts)
            this.lock.noteFinished();
        if (result.status === 0)
            return;
        const { ids } = await this.listRefs();
        if (changes.every(({ ref, to }) => ids.get(ref) === to))
            return;
        const moved = changes.filter(({ ref, from }) => ids.get(ref) !== from).map(({ ref }) => shortRef(ref));
        if (moved.length === 0)
            throw new run/* GitFailure */.Xi('update-ref', result, this.gitDir);
        if (result.status !== null)
            throw new RefsMoved(`${(0,base_words/* listOf */.c3)(moved)} kept moving.`);
        throw new failure/* Failure */.HR('git update-ref was killed.', `Only ${(0,base_words/* listOf */.c3)(moved)} changed. No backup was lost; run again to finish.`);
    }
}

// EXTERNAL MODULE: ./src/repository/credentials.ts
var credentials = __webpack_require__(78);
;// CONCATENATED MODULE: ./src/repository/network.ts





/** Makes a function that gives git the user's network settings and this run's credentials. */
function networkAccess(setup, scratch, options) {
    const timeout = String(options.timeout);
    const config = [
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', timeout],
        ['lfs.activityTimeout', timeout],
        ['lfs.transfer.maxRetries', '3'],
        ...(0,credentials/* withOneAuthorization */.o1)([...setup.networkConfig(), ...(0,credentials/* tokenConfig */.Su)(options.serverUrl, options.token)]),
    ];
    const env = sshEnvironment(setup, scratch, options);
    // From the user's folder, where their relative paths to keys and certificates start.
    return (git) => git.with({ cwd: setup.cwd, config, env });
}
function sshEnvironment(setup, scratch, options) {
    const { sshKey, sshKnownHosts, timeout } = options;
    const own = process.env.GIT_SSH_COMMAND ?? setup.get('core.sshcommand');
    const hasOwn = own !== undefined || process.env.GIT_SSH !== undefined;
    if (hasOwn && sshKey === undefined && sshKnownHosts === undefined)
        return {};
    const settings = [
        'BatchMode=yes',
        `ConnectTimeout=${timeout}`,
        `ServerAliveInterval=${Math.ceil(timeout / 3)}`,
    ];
    const fileSetting = (name, content) => `${name}="${scratch.writeFile(content).replaceAll('\\', '/').replaceAll('%', '%%')}"`;
    if (sshKey !== undefined) {
        const key = contentOf(sshKey);
        if (!key.includes('PRIVATE KEY-----')) {
            throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('ssh-key')} is neither a private key nor the path of one. Give the whole key, with its BEGIN line.`);
        }
        settings.push(fileSetting('IdentityFile', key), 'IdentitiesOnly=yes');
    }
    if (sshKnownHosts !== undefined)
        settings.push(fileSetting('UserKnownHostsFile', contentOf(sshKnownHosts)));
    if (sshKey !== undefined || sshKnownHosts !== undefined)
        settings.push('StrictHostKeyChecking=yes');
    return {
        GIT_SSH_COMMAND: [own ?? 'ssh', ...settings.map((setting) => `-o ${(0,base_words/* shellWord */.r7)(setting)}`)].join(' '),
    };
}
/** The text itself or the file that it names, with the line ends that ssh insists on. */
function contentOf(textOrPath) {
    const isFile = !textOrPath.includes('\n') && textOrPath.length < 256 && (0,external_node_fs_.statSync)(textOrPath, { throwIfNoEntry: false });
    const text = isFile ? (0,external_node_fs_.readFileSync)(textOrPath, 'utf8') : textOrPath;
    return `${text.replaceAll('\r', '').trim()}\n`;
}

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
;// CONCATENATED MODULE: ./src/repository/on-disk.ts






/** A push's objects belong to no ref until its end. None takes this long between the two. */
const GRACE = '1.hour.ago';
/** Collecting garbage writes all that is kept anew, so it waits until that pays. */
const WORTH_FREEING = { bytes: 256 * 1024, share: 0.1 };
const INDEX_BYTES_PER_OBJECT = 40;
/** The git folder of a remote that is a path, found as git finds it. */
function gitFolderOf(url) {
    const path = url.startsWith('file:///') ? (0,external_node_querystring_.unescape)(url.slice('file://'.length)) : url;
    if (!(0,external_node_path_.isAbsolute)(path))
        return undefined;
    return [(0,external_node_path_.join)(path, '.git'), path, (0,external_node_path_.join)(`${path}.git`, '.git'), `${path}.git`].find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'HEAD')) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'objects')));
}
/** No host collects the garbage of a remote that is a path. This frees what is safe beside a push, and says how to free the rest. */
async function freeSpace(neutralGit, { gitDir, label }, refs, observer) {
    const git = neutralGit.inRepository(gitDir);
    try {
        let spare = await spareBytes(git, ['--all']);
        if (spare === 0)
            return;
        if (mayCollect(gitDir) && (await spareBytes(git, ['--all', '--reflog', '--indexed-objects'])) > 0) {
            observer.progress(`Compacting ${label}`);
            // A period that the repository's owner has set counts instead of ours.
            const ownPeriod = (await git.attempt(['config', 'gc.pruneExpire'])).status === 0;
            const args = ['gc', '--quiet', '--cruft', ...(ownPeriod ? [] : [`--prune=${GRACE}`])];
            await git.with({ config: LEAVE_THE_REST }).run(args, { stoppable: true });
            spare = await spareBytes(git, ['--all']);
        }
        if (spare === 0)
            return;
        observer.notice(`${label} has ${(0,base_words/* byteSize */.mz)(spare)} on disk that no branch needs any more. To free that now, when nothing pushes there, run ${await howToFree(git, refs, gitDir)}.`);
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        observer.warn(`${label} was not compacted: ${error.message} The next rotation tries again.`);
    }
}
/** A rotation of a clone's remote leaves the clone alone, whose reflogs then hold what has expired. */
async function noteCloneReflogs(git, refs, observer) {
    // The clone is not what this run works on, and may be in any state.
    const [withReflogs = 0, without = 0] = await Promise.all([['--all', '--reflog'], ['--all']].map((roots) => diskUsage(git, roots))).catch(() => []);
    if (!isWorthFreeing(withReflogs - without, withReflogs))
        return;
    observer.notice(`This clone's reflogs hold ${(0,base_words/* byteSize */.mz)(withReflogs - without)} that no branch has any more. To free that, run ${await howToFree(git, refs)}.`);
}
async function howToFree(git, refs, gitDir) {
    const call = gitDir === undefined ? 'git' : `git --git-dir ${(0,base_words/* shellWord */.r7)(gitDir)}`;
    const logged = (await reflogsOf(git, refs)).map(base_words/* shellWord */.r7);
    const expire = logged.length > 0 ? `${call} reflog expire --expire-unreachable=now ${logged.join(' ')} && ` : '';
    return `\`${expire}${call} gc --prune=now\``;
}
/** Files that we wrote into another user's repository would lock that user out. */
function mayCollect(gitDir) {
    return (0,external_node_fs_.statSync)((0,external_node_path_.join)(gitDir, 'objects')).uid === (process.getuid?.() ?? 0) && !isBeingPushedTo(gitDir);
}
/** The bytes on disk beyond what these roots reach, or 0 where they are too few to matter. */
async function spareBytes(git, roots) {
    const lines = await git.lines(['count-objects', '-v']);
    const figure = (name) => Number(lines.find((line) => line.startsWith(`${name}: `))?.split(' ')[1]);
    const total = (figure('size') + figure('size-pack')) * 1024 - figure('in-pack') * INDEX_BYTES_PER_OBJECT;
    if (total < WORTH_FREEING.bytes)
        return 0;
    const spare = total - (await diskUsage(git, roots));
    return isWorthFreeing(spare, total) ? spare : 0;
}
function isWorthFreeing(spare, total) {
    return spare >= Math.max(WORTH_FREEING.bytes, total * WORTH_FREEING.share);
}
async function diskUsage(git, roots) {
    const [bytes] = await git.lines(['rev-list', '--objects', '--disk-usage', '--missing=allow-any', ...roots]);
    return Number(bytes);
}

;// CONCATENATED MODULE: ./src/repository/remote/progress.ts

const LINE = /(Receiving|Writing) objects: +\d+% \((\d+)\/(\d+)\)(?:, ([\d.]+) (bytes?|KiB|MiB|GiB))?/g;
const UNITS = { KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 };
/** The latest progress in a piece of what fetch or push printed. */
function readProgress(stderr) {
    const [, step, objects, total, amount, unit = ''] = [...stderr.matchAll(LINE)].at(-1) ?? [];
    if (step === undefined)
        return undefined;
    return {
        verb: step === 'Receiving' ? 'Received' : 'Sent',
        objects: Number(objects),
        totalObjects: Number(total),
        bytes: amount === undefined ? undefined : Math.round(Number(amount) * (UNITS[unit] ?? 1)),
    };
}
/** "Sent 20.0 MiB, 100 of 227 objects" */
function describeProgress({ verb, objects, totalObjects, bytes }) {
    const size = bytes === undefined ? '' : `${(0,base_words/* byteSize */.mz)(bytes)}, `;
    return `${verb} ${size}${(0,base_words/* figure */.vP)(objects)} of ${(0,base_words/* count */.U9)(totalObjects, 'object')}`;
}

;// CONCATENATED MODULE: ./src/repository/remote/refusals.ts







class RemoteFault extends failure/* Failure */.HR {
    kind;
    output;
    isDamage;
    constructor(message, kind, output) {
        super(message);
        this.kind = kind;
        this.output = output;
        this.isDamage = run/* DAMAGE */.Qj.test(output) || NO_PACK.test(output);
    }
}
function isFault(error, ...kinds) {
    return error instanceof RemoteFault && kinds.includes(error.kind);
}
const FSCK_REFUSAL = /fsck error|error: object [0-9a-f]{40,}: [a-z]\w+: /;
/** Over HTTP, a host that cannot unpack an object ends its answer early, with no reason and no network error. */
const NO_PACK = /^(?![^]*(RPC failed|unable to access|Connection |Broken pipe|time(d )?out))[^]*expected 'packfile'/i;
const HOLDS_DAMAGE = 'it holds damaged data';
const RUN_FSCK = 'Run "git fsck" there, or use a mirror.';
const CUT_OFF = /hung up|unexpected disconnect|RPC failed|Broken pipe|Connection (reset|closed)|Empty reply|Send failure/i;
const BUSY = /(error:|HTTP) (429|503)/;
/** Whether a transfer broke off on the way. That is one of the ways in which hosts refuse a push that is too large. */
function isCutOff(error) {
    return isFault(error, 'transient') && CUT_OFF.test(error.output) && !BUSY.test(error.output);
}
const BYPASS = 'or use an app or a deploy key that may bypass the rule.';
const WORKFLOWS = 'Use a token with the workflows permission (GITHUB_TOKEN cannot have it), or keep backups on a branch without .github/workflows.';
/** What the other end printed, the cause, the way out, and the kind unless it is `refused`. The first match counts. */
const refusals = () => [
    [/does not support --atomic/, 'it has no atomic push', '', 'no-atomic'],
    [
        /to create or update workflow/,
        'the backups hold a workflow file, and the token lacks the workflows permission',
        WORKFLOWS,
    ],
    [
        /Unable to determine if workflow can be/,
        'its check for changed workflow files kept timing out',
        `Run again. ${WORKFLOWS}`,
        'transient',
    ],
    [/fatal error in commit_refs/, 'the server kept failing', 'Run again later.', 'transient'],
    [
        /must have verified signatures/i,
        'a ruleset requires signed commits, and rewritten commits are unsigned',
        `Lift that rule for these branches, ${BYPASS}`,
    ],
    [
        /not update more than \d+ branches/i,
        'a ruleset limits how many branches one push may update',
        'Raise the limit, or rotate fewer tiers in one run, the source last.',
    ],
    [
        /cannot contain secrets/i,
        'push protection found a secret in a backup',
        'Revoke the secret and keep it out of the backups, or allow it through the link that GitHub gives.',
    ],
    [
        /GH001/,
        'a file is over the limit of 100 MB',
        `Split it with ${(0,front_end/* theInput */.y8)('split-over')} of snapshot, or store it in Git LFS.`,
    ],
    [
        /pack exceeds maximum allowed size|(error:|HTTP) 413/,
        'the push is larger than the host allows (2 GB on GitHub)',
        `If one file is that large, split it with ${(0,front_end/* theInput */.y8)('split-over')} of snapshot.`,
        'too-large',
    ],
    [
        /GH008/,
        'it lacks Git LFS objects that the backups point to',
        'Upload them with "git lfs push --all" from a clone that has them.',
    ],
    [
        /not allowed to push (code )?to protected branch|must be made through a pull request/i,
        'the branch is protected from direct pushes',
        'Let this token or key push to it, or keep backups on a branch without that rule.',
    ],
    [/Tag \S+ is protected/, 'the tag is protected', 'Let this token or key create and delete such tags.'],
    // GitHub prints these two codes together with the causes above, so they come after them.
    [
        /GH006|protected branch|branch .* is protected/i,
        'the branch is protected',
        'Allow force pushes on it, or use a token that may bypass the rule.',
    ],
    [/GH013/, 'a ruleset forbids this push', `Let the ruleset allow force pushes to these branches, ${BYPASS}`],
    [/denying non-fast-forward/, 'it forbids force pushes', 'Set receive.denyNonFastForwards to false there.'],
    [
        /branch is currently checked out/,
        'the branch is checked out there',
        'Use a bare repository, or run the command inside that repository and name no remote.',
    ],
    [
        /exists; cannot create/,
        'the name clashes with that of another branch or tag',
        'Choose another name, with branch= for a tier.',
    ],
    // Git reports this as a failure to unpack too, so it comes before that.
    [
        FSCK_REFUSAL,
        'the host checks what it is sent, and rejects a file or name in the backup',
        `Correct or rename it, or leave it out with ${(0,front_end/* theInput */.y8)('exclude')}. An encrypted file's content is not checked.`,
    ],
    [
        new RegExp(`${run/* DISK_FULL */.wl.source}|unpack failed|unpacker error`, 'i'),
        'the data could not be stored there',
        'Free some space on its disk, or raise its quota.',
    ],
    [/did not send all necessary objects|object .* is corrupt/, HOLDS_DAMAGE, RUN_FSCK],
    [
        /Host key verification failed/,
        'its SSH host key is unknown or has changed',
        `Check the host's key, and give it in ${(0,front_end/* theInput */.y8)('ssh-known-hosts')}.`,
    ],
    [
        /Permission denied \(|Load key /,
        'the SSH key was not accepted',
        `Check ${(0,front_end/* theInput */.y8)('ssh-key')}: the key must have write access and no passphrase.`,
    ],
    [
        /Authentication failed|could not read (Username|Password)|(error:|HTTP) 401/,
        'the token or credentials are missing, wrong or expired',
        `For GitHub, give a valid token in ${(0,front_end/* anyWayToGive */._i)('token')}. For another host, put the user and password in the URL, or in git's credential helper.`,
    ],
    [
        /This repo(sitory)? (is|was) archived|to an archived project/,
        'the repository is archived',
        'Unarchive it, or stop writing backups to it.',
    ],
    [
        /(error:|HTTP) 403|Permission to .* denied|Write access .* not granted|marked as read only|permission denied for writing/,
        'the token or key lacks permission',
        'Give it write access to the contents: "permissions: contents: write" in a workflow.',
    ],
    [
        /repository .*not found|does not appear to be a git repository|not exported|(error:|HTTP) 404/i,
        'the repository does not exist, or the token may not see it',
        `Check its name, and for GitHub that ${(0,front_end/* anyWayToGive */._i)('token')} has a token with access to it.`,
    ],
    [
        /(error:|HTTP) 30\d/,
        'it has moved, and the token is not sent after a redirect',
        'Use its new name or URL.',
    ],
    [
        /dubious ownership/,
        'it belongs to another user',
        'If you trust it, run "git config --global --add safe.directory <path>".',
    ],
    [
        /SSL certificate problem|certificate verif/i,
        'its TLS certificate is not trusted',
        'Point http.sslCAInfo at the certificate of its issuer.',
    ],
    [
        /hash algorithm|mismatched algorithms/,
        'it uses another hash function (SHA-1 or SHA-256)',
        'Create it with the same --object-format as the primary.',
    ],
    [
        /not our ref|unadvertised object/,
        'it does not offer an object that was asked for',
        'Run again. If it happens again, the repository is damaged: use a mirror.',
        'not-offered',
    ],
    [
        NO_PACK,
        'it did not send an object that was asked for',
        'Run again. If it happens again, the repository is damaged: use a mirror.',
        'not-offered',
    ],
];
const DECLINED = /declined|deny|denied|funny ref/;
const STALLED = /Operation too slow|timed out|not responding/i;
const TRANSIENT = /(error:|HTTP) (5\d\d|429|408)|Could not resolve|(Failed to|Couldn't|unable to) connect|Connection (refused|reset|closed)|unreachable|No route|Empty reply|early EOF|unexpected disconnect|hung up|transfer closed|(Recv|Send) failure|RPC failed|Broken pipe|TLS|SSL_|cannot lock ref|failed to (lock|update ref)|remote fail|Internal Server Error/i;
const ONLY_WITH_THE_REST = /atomic (push|transaction) fail/;
/** Works out why a fetch or push failed. `refs` are those that a push was for. */
function diagnose(label, result, refs) {
    const own = result.stderr.split(/[\r\n]+/).filter((line) => !line.startsWith('remote:'));
    // A push writes next to nothing here, and a server on a path speaks without that prefix.
    if (!refs && own.some((line) => run/* DISK_FULL */.wl.test(line))) {
        const message = `There is no room here for the data of ${label}${(0,run/* inGitsWords */.wF)(result.stderr)} ${(0,temporary_folder/* freeSpaceIn */.Q3)()}`;
        return new RemoteFault(message, 'refused', '');
    }
    const rejections = refs ? rejectionsIn(result.stdout.toString()) : [];
    const reasons = (0,collections/* unique */.Am)(rejections.map(({ why }) => why));
    const output = [result.stderr, ...reasons].join('\n');
    const blamed = blamedRefs(refs ?? [], output, rejections);
    const wasDeclined = reasons.some((why) => DECLINED.test(why));
    const [kind, cause, wayOut] = knownRefusal(output) ??
        (wasDeclined ? undefined : networkFault(output)) ??
        oddExit(result.status, output) ??
        unknownRefusal(output, refs, blamed);
    const subject = refs
        ? `${label} did not take the push to ${namesOf(blamed, refs)}`
        : `${label} could not be read`;
    return new RemoteFault(`${subject}: ${cause}${(0,run/* inGitsWords */.wF)(output)} ${wayOut}`, kind, output);
}
/** The refs that were rejected for a reason of their own, and not only because the push was atomic. */
function rejectionsIn(report) {
    return [...report.matchAll(/^!\t[^:\t]*:([^\t]+)\t(.*)$/gm)]
        .map(([, ref = '', why = '']) => ({ ref, why }))
        .filter(({ why }) => !ONLY_WITH_THE_REST.test(why));
}
/** A hook rejects every ref of a push, but its message often names the one at fault. */
function blamedRefs(refs, output, rejections) {
    const words = new Set(output.split(/[\s'"`]/).map((word) => word.replace(/[.:,]$/, '')));
    const mentioned = refs.filter((ref) => words.has(ref));
    return mentioned.length > 0 ? mentioned : rejections.map(({ ref }) => ref);
}
function namesOf(blamed, refs) {
    const visible = [blamed, refs].map((some) => some.filter((ref) => !isHidden(ref)));
    return (0,base_words/* listOf */.c3)((visible.find((some) => some.length > 0) ?? refs).map(shortRef).sort());
}
function knownRefusal(output) {
    const row = refusals().find(([pattern]) => pattern.test(output));
    return row && [row[3] ?? 'refused', row[1], row[2]];
}
function networkFault(output) {
    if (STALLED.test(output)) {
        return ['stalled', 'the connection timed out', `Run again later, or raise ${(0,front_end/* theInput */.y8)('timeout')}.`];
    }
    return TRANSIENT.test(output)
        ? ['transient', 'the network or the server kept failing', 'Run again later.']
        : undefined;
}
function oddExit(status, output) {
    if (status === 0) {
        return ['transient', 'git reported success, but the refs did not move', 'Run again later.'];
    }
    const wasKilled = status === null || output.includes('died of signal');
    return wasKilled ? ['refused', 'git was killed', 'Run again.'] : undefined;
}
function unknownRefusal(output, refs, blamed) {
    if (!refs && run/* DAMAGE */.Qj.test(output))
        return ['unexplained', HOLDS_DAMAGE, RUN_FSCK];
    if (!refs)
        return ['unexplained', 'git failed', 'Check its address, and try it with git ls-remote.'];
    const allowHidden = `Allow refs under ${HIDDEN} there, or give rotate and forget ${(0,front_end/* withValue */.cO)('undo-window', '0')}, to do without undo points.`;
    if (blamed.length > 0 && blamed.every(isHidden)) {
        return ['hidden-refs', `it refuses refs under ${HIDDEN}`, allowHidden];
    }
    const ifHidden = refs.some(isHidden) ? ` If it objects to the undo point: ${allowHidden}` : '';
    return ['unexplained', 'it refused', `Check its rules and hooks.${ifHidden}`];
}

;// CONCATENATED MODULE: ./src/repository/remote/connection.ts






const KNOWN_REFS = [BRANCHES, TAGS, HIDDEN];
const ATTEMPTS = 5;
const ATTEMPTS_WHEN_STALLED = 2;
// HTTP and SSH notice a dead peer themselves. This limit is for other transports, and allows for slow server hooks.
const SILENCE_IN_TIMEOUTS = 5;
/** Runs git's network commands against one remote. */
class Connection {
    options;
    name;
    label;
    git;
    /** Undefined once a push may have changed the refs. */
    latestListing;
    bytesSent = 0;
    constructor(options) {
        this.options = options;
        const { address, name, git } = options;
        this.name = name;
        this.label = address.label;
        const remote = (as, url) => [['url', url], ...address.settings].map(([key, value]) => [`remote.${as}.${key}`, value]);
        this.git = git.with({
            config: [
                ...[address.fetchUrl, address.pushUrl].flatMap(credentials/* ownCredentialsConfig */.j9),
                ...remote(name, address.fetchUrl),
                ...remote(this.pushName, address.pushUrl),
                [`remote.${name}.promisor`, 'true'],
                [`remote.${name}.partialCloneFilter`, 'blob:none'],
            ],
        });
    }
    get pushName() {
        return `${this.name}-push`;
    }
    attempt(args, { input = '', git = this.git, signal, onBytes } = {}) {
        const { timeout, observer } = this.options;
        const onStderr = (text) => {
            const progress = readProgress(text);
            if (!progress)
                return;
            if (!onBytes) {
                observer.tick(describeProgress(progress), { done: progress.objects, total: progress.totalObjects });
            }
            else if (progress.bytes !== undefined)
                onBytes(progress.bytes);
        };
        return git.attempt(args, { input, onStderr, signal, silenceLimit: timeout * SILENCE_IN_TIMEOUTS });
    }
    /** For commands that change nothing on the remote, and so can simply be run again. */
    read(args, options) {
        return this.persist(async () => {
            const result = await this.attempt(args, options);
            if (result.status !== 0)
                throw diagnose(this.label, result);
            return result;
        });
    }
    /** Repeats a task while it fails with temporary errors, other than those that `giveUpOn` picks. */
    persist(task, giveUpOn) {
        const delay = (error, attempt) => {
            const kind = error instanceof RemoteFault ? error.kind : undefined;
            const again = kind === 'transient' || (kind === 'stalled' && attempt < ATTEMPTS_WHEN_STALLED);
            return again && !giveUpOn?.(error) ? backOff(0.5, attempt) : undefined;
        };
        const onRetry = () => {
            this.options.observer.progress(`${this.label} failed with a temporary error; trying again`);
        };
        return retry({ attempts: ATTEMPTS, delay, onRetry }, task);
    }
    async listRefs(remote = this.name) {
        const patterns = ['HEAD', ...KNOWN_REFS.map((prefix) => `${prefix}*`)];
        // Either version of git's protocol lists every ref here, and version 0 does it in one round trip.
        const git = this.git.with({ config: [['protocol.version', '0']] });
        const { doubt, fetchUrl } = this.options.address;
        const { stdout } = await this.read(['ls-remote', '--symref', remote, ...patterns], { git }).catch((error) => {
            if (!(error instanceof RemoteFault) || doubt === undefined)
                throw error;
            // For a path that is not there, what git says of tokens and rights only misleads.
            error.message = `${(0,external_node_path_.isAbsolute)(fetchUrl) ? `${this.label} could not be read: the repository does not exist.` : error.message} ${doubt}`;
            throw error;
        });
        const listing = { ids: new Map(), peeled: new Map(), defaultBranch: undefined };
        for (const line of stdout.toString().split('\n')) {
            const [value = '', ref = ''] = line.split('\t');
            if (value.startsWith('ref: ')) {
                if (ref === 'HEAD')
                    listing.defaultBranch = value.slice(`ref: ${BRANCHES}`.length);
            }
            else if (ref.endsWith('^{}')) {
                listing.peeled.set(ref.slice(0, -'^{}'.length), value);
            }
            else if (KNOWN_REFS.some((prefix) => ref.startsWith(prefix))) {
                listing.ids.set(ref, value);
            }
        }
        return (this.latestListing = listing);
    }
    async listOtherRefs() {
        const { stdout } = await this.read(['ls-remote', '--refs', this.name]);
        const refs = [...stdout.toString().matchAll(/^(\w+)\t(.+)$/gm)].map(([, id = '', ref = '']) => [ref, id]);
        return new Map(refs.filter(([ref]) => !KNOWN_REFS.some((prefix) => ref.startsWith(prefix))));
    }
}

// EXTERNAL MODULE: ./src/git/commit-format.ts
var commit_format = __webpack_require__(5599);
;// CONCATENATED MODULE: ./src/git/own-commit.ts

/** Writes a commit that is no backup, such as a carrier or a record. */
function writeOwnCommit(scratch, { message, time, parents = [], tree = scratch.writeObject('tree', Buffer.alloc(0)) }) {
    const stamp = `${commit_format/* ROTATOR */._F} ${Math.ceil(time)} +0000`;
    const content = { tree, parents, author: stamp, committer: stamp, message: [Buffer.from(message)] };
    return scratch.writeObject('commit', (0,commit_format/* commitBytes */.NX)(content));
}

;// CONCATENATED MODULE: ./src/repository/carrier.ts



const PARENTS_PER_COMMIT = 100;
/**
 * A push leaves out only the files that it sees in the parents of the commits that it sends. A carrier is
 * a commit without files whose parents are commits that the remote has, so that none of their files is sent.
 */
function writeCarrier(scratch, { parents, message, time }) {
    // Git walks newest first and stops when only old commits are left. Where clocks ran backwards, that is before
    // it has learnt what the remote has. A parent dated 1970, even one with no parents, keeps it walking.
    const [nearest = [], ...further] = (0,collections/* chunks */.VN)((0,collections/* unique */.Am)(parents), PARENTS_PER_COMMIT);
    let link = [];
    for (const group of further.length > 0 ? further : [[]]) {
        link = [writeOwnCommit(scratch, { parents: [...group, ...link], time: 1, message: 'Link\n' })];
    }
    return writeOwnCommit(scratch, { parents: [...nearest, ...link], time, message });
}
/** A carrier that is deleted straight after its push. */
function temporaryCarrier(scratch, parents) {
    const id = writeCarrier(scratch, { parents, message: 'Transfer\n', time: Date.now() / 1000 });
    return { ref: `${TRANSFERS}${id}`, id, temporary: true };
}

;// CONCATENATED MODULE: ./src/repository/blob-batches.ts



/** Each batch costs a few round trips, so a large download takes larger ones. */
const BATCH_BYTES = { least: 16 * 2 ** 20, most: 64 * 2 ** 20 };
const USUAL_BATCHES = 8;
const MOST_BLOBS = 5000;
const MOST_UNSIZED_AT_FIRST = 256;
/** A few small blobs say little about the next ones, so batches grow no faster than this. */
const FASTEST_GROWTH = 8;
/** Git unpacks and hashes a download on one core, and a second download hides the round trips of the first. */
const FETCHES_AT_ONCE = 2;
/**
 * Fetches blobs in batches, and hands each batch to `read` in order while the next ones download. A batch is deleted
 * once it is read, so a dropped connection costs one batch, and the disk holds at most three.
 */
async function readInBatches({ scratch, repository }, wanted, options, read) {
    const cutter = new BatchCutter(wanted, options);
    const stopping = new AbortController();
    const pending = [];
    let received = 0;
    const fetchAhead = () => {
        while (pending.length < FETCHES_AT_ONCE) {
            const blobs = cutter.next();
            if (blobs.length === 0)
                return;
            const folder = options.keep ? undefined : scratch.newObjectFolder();
            let counted = 0;
            const onBytes = (bytes) => {
                options.onReceived((received += bytes - counted));
                counted = bytes;
            };
            const ids = (0,collections/* unique */.Am)(blobs.map(({ id }) => id));
            const fetched = repository.fetchBlobs(ids, { into: folder, signal: stopping.signal, onBytes });
            // A failure surfaces when this batch's turn comes.
            fetched.catch(() => undefined);
            pending.push({ blobs, folder, fetched });
        }
    };
    try {
        fetchAhead();
        for (let batch; (batch = pending.shift());) {
            const { blobs, folder, fetched } = batch;
            await fetched;
            cutter.learn(blobs, folder === undefined ? 0 : packBytes(folder));
            fetchAhead();
            await read(folder === undefined ? scratch.git : scratch.git.withObjectsIn(folder), blobs);
            if (folder !== undefined)
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
        }
    }
    finally {
        stopping.abort();
        await Promise.allSettled(pending.map(({ fetched }) => fetched));
    }
}
/** How many blobs of this average size make a first batch. */
function blobsPerBatch(averageBytes) {
    return Math.ceil(BATCH_BYTES.least / averageBytes);
}
/** Cuts a sequence of blobs into batches of about equal size. */
class BatchCutter {
    rest;
    budget;
    /** What a blob of unknown size is taken to weigh. */
    guess;
    constructor(wanted, { totalBytes, firstUnsized }) {
        this.rest = wanted[Symbol.iterator]();
        this.budget = Math.min(BATCH_BYTES.most, Math.max(BATCH_BYTES.least, totalBytes / USUAL_BATCHES));
        this.guess = this.budget / Math.min(MOST_UNSIZED_AT_FIRST, Math.max(1, firstUnsized));
    }
    next() {
        const blobs = [];
        for (let bytes = 0; bytes < this.budget && blobs.length < MOST_BLOBS;) {
            const step = this.rest.next();
            if (step.done)
                break;
            blobs.push(step.value);
            bytes += step.value.size ?? this.guess;
        }
        return blobs;
    }
    learn(blobs, bytes) {
        if (blobs.every(({ size }) => size !== undefined))
            return;
        this.guess = Math.max(bytes / blobs.length, this.guess / FASTEST_GROWTH);
    }
}
function packBytes(objectFolder) {
    const packs = (0,external_node_path_.join)(objectFolder, 'pack');
    const names = (0,external_node_fs_.readdirSync)(packs).filter((name) => name.endsWith('.pack'));
    return (0,collections/* sumOf */.XN)(names, (name) => (0,external_node_fs_.statSync)((0,external_node_path_.join)(packs, name)).size);
}

;// CONCATENATED MODULE: ./src/repository/remote/push.ts






/** Git's `receive.hideRefs` rejects a ref before the atomic part of a push, and accepts the others. */
class PartlyPushed extends Error {
    fault;
    arrived;
    constructor(fault, arrived) {
        super(fault.message);
        this.fault = fault;
        this.arrived = arrived;
    }
}
async function attemptPush(connection, changes, options) {
    const args = [
        ...['push', '--porcelain', '--progress', '--no-verify'],
        ...(options.atomic ? ['--atomic'] : []),
        ...changes.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ''}`),
        connection.pushName,
        ...changes.map(({ ref, to }) => `${to ?? ''}:${ref}`),
    ];
    const git = connection.git.with({
        config: [
            // Each candidate for a delta base is one more backup to download. Over HTTP, --no-thin has no effect.
            ['pack.window', options.deltas ? '1' : '0'],
            // The sparse walk reads trees in no order, which is slow on large ones, and sends moved files again.
            ['pack.useSparse', 'false'],
            ['push.negotiate', String(options.negotiate ?? false)],
        ],
    });
    connection.latestListing = undefined;
    const result = await connection.attempt(args, { git, onBytes: options.onBytes });
    const progress = readProgress(result.stderr);
    if (progress?.verb === 'Sent')
        connection.bytesSent += progress.bytes ?? 0;
    return result;
}
/** Pushes with leases, then lists the remote's refs to see what really happened. */
function pushAndConfirm(connection, changes, options) {
    return connection.persist(async () => {
        const result = await attemptPush(connection, changes, options);
        const refs = changes.map(({ ref }) => ref);
        const fault = () => diagnose(connection.label, result, refs);
        const { ids } = await connection.listRefs(connection.pushName).catch((error) => {
            if (isFault(error, 'refused') && fault().kind === 'refused')
                throw fault();
            throw new failure/* Failure */.HR(`The push could not be confirmed. ${(0,failure/* messageOf */.bD)(error)}`, 'Its refs are either all as they were or all updated; the next run finishes the job.');
        });
        const arrived = changes.filter(({ ref, to }) => ids.get(ref) === to);
        const report = result.stdout.toString();
        if (options.atomic && /^!\t/m.test(report) && /^[ +*-]\t/m.test(report) && arrived.length > 0) {
            throw new PartlyPushed(fault(), arrived);
        }
        const visible = changes.filter(({ ref }) => !isHidden(ref));
        if ((visible.length > 0 ? visible : changes).every((change) => arrived.includes(change)))
            return;
        const moved = changes.filter(({ ref, from }) => ids.get(ref) !== from);
        // A new backup may already sit on top of what was pushed.
        const carrierArrived = arrived.some(({ ref, to }) => isHidden(ref) && !ref.startsWith(RECORDS) && to !== undefined);
        const overtaken = visible.every((change) => moved.includes(change));
        if (overtaken && (result.status === 0 || (options.atomic && carrierArrived)))
            return;
        if (moved.length === 0)
            throw fault();
        throw new RefsMoved(`${(0,base_words/* listOf */.c3)(moved.map(({ ref }) => shortRef(ref)))} on ${connection.label} kept moving.`);
    }, options.mayBeTooLarge ? isCutOff : undefined);
}

;// CONCATENATED MODULE: ./src/repository/remote/in-stages.ts













/** GitHub takes 2 GB. A push over this is not even tried. */
const LARGEST_PUSH = 1.5 * 2 ** 30;
const LARGEST_STAGE = 2 ** 30;
/** No host's limit is lower, so a smaller push that breaks off has met a network fault. */
const SMALLEST_LIMIT = 256 * 1024;
/** The commits that a publication sends. */
function tipsOf({ changes, carrier }) {
    return [...changes.map(({ to }) => to), carrier?.id].filter(collections/* isDefined */.O9);
}
/**
 * For a publication that is too large for one push: sends its files ahead, under a hidden ref that grows stage by
 * stage. The branches then move in one small push. No host tells its limit, so a stage is halved until it fits.
 */
class Stages {
    scratch;
    connection;
    observer;
    publication;
    ref = STAGES + (0,external_node_crypto_.randomBytes)(8).toString('hex');
    commits = [];
    blobs;
    constructor(scratch, connection, observer, publication) {
        this.scratch = scratch;
        this.connection = connection;
        this.observer = observer;
        this.publication = publication;
    }
    /** An upper bound for the size of one push. On an ordinary night it takes no process and no request. */
    async bytesAtMost() {
        const bound = this.scratch.borrowsObjects
            ? await this.diskUsage()
            : packBytes((0,external_node_path_.join)(this.scratch.gitDir, 'objects'));
        return bound <= LARGEST_PUSH ? bound : bytesOf(await this.blobsToSend());
    }
    /** Whether there is enough to send that its size may be the trouble, in more than one piece. */
    async mayHelp() {
        const blobs = await this.blobsToSend();
        return blobs.length > 1 && bytesOf(blobs) >= SMALLEST_LIMIT;
    }
    /** Returns the carrier with which the publication leaves out what was sent. */
    async sendAhead() {
        let left = await this.blobsToSend();
        const total = bytesOf(left);
        let [budget, largestTaken] = [Math.min(LARGEST_STAGE, total / 2), 0];
        while (left.length > 0) {
            let bytes = 0;
            const stage = left.filter(({ size }, index) => (bytes += size) <= budget || index === 0);
            const sent = total - bytes;
            this.observer.progress(`Sending in several pushes: ${(0,base_words/* byteSize */.mz)(sent)} of ${(0,base_words/* byteSize */.mz)(total)} done`);
            // A size that the host has taken before is tried again as it is, so that a poor line does not shrink the stages.
            const mayBeTooLarge = stage.length > 1 && bytesOf(stage) > Math.max(largestTaken, SMALLEST_LIMIT / 4);
            const onBytes = (more) => {
                this.observer.tick(`Sent ${(0,base_words/* byteSize */.mz)(Math.min(total, sent + more))} of ${(0,base_words/* byteSize */.mz)(total)}`, {
                    done: sent + more,
                    total,
                });
            };
            try {
                await this.push(stage, { atomic: false, mayBeTooLarge, onBytes });
                left = left.slice(stage.length);
                largestTaken = Math.max(largestTaken, bytesOf(stage));
            }
            catch (error) {
                if (!(mayBeTooLarge && isCutOff(error)) && !(stage.length > 1 && isFault(error, 'too-large'))) {
                    throw error;
                }
                budget = bytesOf(stage) / 2;
            }
        }
        return temporaryCarrier(this.scratch, [...this.commits, this.publication.carrier?.id].filter(collections/* isDefined */.O9));
    }
    /** The deletion of the hidden ref, where it was made. */
    leftOver() {
        return this.commits.slice(-1).map((id) => deletion(this.ref, id));
    }
    async diskUsage() {
        const there = this.publication.changes.flatMap(({ from }) => (from === undefined ? [] : [`^${from}`]));
        const args = [
            'rev-list',
            '--objects',
            '--disk-usage',
            '--missing=allow-any',
            '--ignore-missing',
            '--stdin',
        ];
        const [bytes] = await this.scratch.git.lines(args, {
            input: (0,run/* asLines */.Ih)([...tipsOf(this.publication), ...there]),
        });
        return Number(bytes);
    }
    blobsToSend() {
        return (this.blobs ??= this.listBlobs());
    }
    async listBlobs() {
        const { git } = this.scratch;
        const tips = tipsOf(this.publication);
        const { ids } = await this.connection.listRefs(this.connection.pushName);
        const there = [...(await (0,git_objects/* sizesOf */.gN)(git, (0,collections/* unique */.Am)(ids.values()))).keys()];
        const { all } = await (0,git_objects/* listObjects */.L)(git, [...tips, ...there.map((id) => `^${id}`)]);
        const lines = await git.lines(['cat-file', '--buffer', '--batch-check=%(objectname) %(objecttype) %(objectsize:disk)'], { input: (0,run/* asLines */.Ih)(all) });
        return lines
            .map((line) => line.split(' '))
            .flatMap(([id = '', type, size]) => (type === 'blob' ? [{ id, size: Number(size) }] : []));
    }
    async push(blobs, options) {
        const tree = await (0,git_trees/* writeTree */.WM)(this.scratch, blobs.map(({ id }) => ({ id, path: id, mode: git_trees/* MODE */.g.file })));
        const from = this.commits.at(-1);
        const parents = this.commits.slice(-1);
        const to = writeOwnCommit(this.scratch, { tree, parents, message: 'Stage\n', time: Date.now() / 1000 });
        await pushAndConfirm(this.connection, [{ ref: this.ref, from, to }], options);
        this.commits.push(to);
    }
}
function bytesOf(blobs) {
    return (0,collections/* sumOf */.XN)(blobs, ({ size }) => size);
}

;// CONCATENATED MODULE: ./src/repository/remote/rejected-paths.ts



/** A host's fsck names only the id of what it rejects. This adds the path to such an error, and leaves others alone. */
async function withRejectedPaths(scratch, tips, error) {
    if (!isFault(error, 'refused') || !FSCK_REFUSAL.test(error.output))
        return error;
    const rejected = new Set(error.output.match(/\b[0-9a-f]{40,64}\b/g));
    // rev-list leaves out the files that were never fetched, and those were not sent either.
    const lines = await scratch.git.lines(['rev-list', '--objects', '--missing=allow-any', '--stdin'], {
        input: (0,run/* asLines */.Ih)(tips),
    });
    const paths = lines.flatMap((line) => {
        const [, id = '', path] = /^(\w+) (.*)$/.exec(line) ?? [];
        return rejected.has(id) ? [path === '' ? 'a name in the top folder' : String(path)] : [];
    });
    if (paths.length === 0)
        return error;
    return new RemoteFault(`The host rejects ${(0,base_words/* listOf */.c3)(paths)}. ${error.message}`, error.kind, error.output);
}

;// CONCATENATED MODULE: ./src/repository/remote/publisher.ts











const REFS_PER_PUSH = 100;
/** Pushes a publication, and works around features that the remote lacks. No fallback can lose a backup. */
class Publisher {
    scratch;
    connection;
    observer;
    constructor(scratch, connection, observer) {
        this.scratch = scratch;
        this.connection = connection;
        this.observer = observer;
    }
    async publish(publication) {
        try {
            await (publication.newFiles ? this.publishFiles(publication) : this.publishAtOnce(publication));
        }
        catch (error) {
            throw await withRejectedPaths(this.scratch, tipsOf(publication), error);
        }
    }
    /** A host may refuse a push that is too large, or just hang up. Either way, the files then go in stages. */
    async publishFiles(publication) {
        const stages = new Stages(this.scratch, this.connection, this.observer, publication);
        const bytes = await stages.bytesAtMost();
        let refusal;
        if (bytes <= LARGEST_PUSH) {
            const mayBeTooLarge = bytes >= SMALLEST_LIMIT;
            const onBytes = (sent) => {
                this.observer.tick(`Sent ${(0,base_words/* byteSize */.mz)(sent)} of at most ${(0,base_words/* byteSize */.mz)(Math.max(sent, bytes))}`, {
                    done: sent,
                    total: bytes,
                });
            };
            try {
                await this.publishAtOnce({ ...publication, mayBeTooLarge, onBytes });
                return;
            }
            catch (error) {
                if (isFault(error, 'too-large'))
                    refusal = error;
                else if (!mayBeTooLarge || !isCutOff(error))
                    throw error;
            }
        }
        try {
            await this.publishAtOnce(await this.sendAhead(stages, publication, refusal));
        }
        finally {
            await this.discard(stages.leftOver());
        }
    }
    /** Returns what is left to publish. That is all of it if stages are no help and the host has not refused its size. */
    async sendAhead(stages, publication, refusal) {
        if (!refusal && !(await stages.mayHelp()))
            return publication;
        const { carrier, changes } = publication;
        // The stages bring a carrier of their own. One that is to stay, such as an undo point, goes as a plain change.
        const staying = carrier?.temporary === false ? [creation(carrier.ref, carrier.id)] : [];
        try {
            return {
                ...publication,
                changes: [...staying, ...changes],
                carrier: await stages.sendAhead(),
                newFiles: { asDeltas: false },
            };
        }
        catch (error) {
            if (!isFault(error, 'hidden-refs'))
                throw error;
            if (!refusal)
                return publication;
            throw new failure/* Failure */.HR(`${refusal.message} It cannot go in several pushes, as the host refuses refs under ${HIDDEN}.`);
        }
    }
    async publishAtOnce(publication) {
        const { carrier } = publication;
        try {
            const left = await this.push(publication);
            await this.discard(carrier?.temporary ? [...left, deletion(carrier.ref, carrier.id)] : left);
        }
        catch (error) {
            if (error instanceof PartlyPushed)
                await this.keepOrTakeBack(publication, error);
            else
                await this.publishWithLess(publication, error);
        }
    }
    /** Leaves out one optional thing that may have caused the refusal, and tries again. */
    async publishWithLess(publication, error) {
        const { carrier, newFiles, obsolete = [], records = [] } = publication;
        const { label } = this.connection;
        const isCarrierOptional = carrier?.temporary === true;
        const mayBeHiddenRef = isFault(error, 'hidden-refs', 'unexplained');
        if (newFiles?.asDeltas && (isFault(error, 'not-offered') || (0,failure/* isDamage */.e6)(error))) {
            await this.publishWhole(publication, error);
        }
        else if (mayBeAbout(error, records)) {
            await this.publishAtOnce({ ...publication, records: [] });
            if (!isCarrierOptional)
                this.observer.notice(`${label} did not take the record of the policy.`);
        }
        else if (obsolete.length > 0 && mayBeHiddenRef) {
            await this.publishAtOnce({ ...publication, obsolete: [] });
            await this.discard(obsolete);
        }
        else if (isCarrierOptional && mayBeHiddenRef) {
            await this.publishAtOnce({ ...publication, carrier: undefined });
            this.observer.notice(`${label} refuses refs under ${HIDDEN}, so file content had to be sent again.`);
        }
        else {
            throw error;
        }
    }
    /** The bases of the deltas could not be fetched, so the files are sent whole. */
    async publishWhole(publication, error) {
        await this.publishAtOnce({ ...publication, newFiles: { asDeltas: false } });
        if (!(0,failure/* isDamage */.e6)(error))
            return;
        this.observer.warn(`A file of an earlier backup is damaged, so changed files were sent whole to ${this.connection.label}. Find it with ${(0,front_end/* commandCall */.QC)('verify', { full: true })}.`);
    }
    /** A push that arrived in part may stay if it lacks only optional refs. */
    async keepOrTakeBack({ changes, carrier }, partial) {
        const needed = [...changes, ...(carrier?.temporary === false ? [carrier] : [])];
        const arrived = new Set(partial.arrived.map(({ ref }) => ref));
        if (!needed.every(({ ref }) => arrived.has(ref)))
            await this.takeBack(partial);
        this.observer.notice(`${this.connection.label} refuses refs under ${HIDDEN}.`);
    }
    async discard(deletions) {
        const { connection } = this;
        for (const batch of (0,collections/* chunks */.VN)(deletions, REFS_PER_PUSH)) {
            let left = batch;
            await connection
                .persist(async () => {
                const result = await attemptPush(connection, left, { atomic: false });
                if (result.status === 0)
                    return;
                // Another run may have deleted them already.
                const { ids } = await connection.listRefs(connection.pushName);
                left = left.filter(({ ref, from }) => ids.get(ref) === from);
                const refs = left.map(({ ref }) => ref);
                if (left.length > 0)
                    throw diagnose(connection.label, result, refs);
            })
                .catch((error) => {
                if (!(error instanceof failure/* Failure */.HR))
                    throw error;
                this.observer.warn(`${error.message} The next rotation tries again to delete these refs.`);
            });
        }
    }
    /** Returns the obsolete refs that are still to be deleted. */
    async push(publication) {
        const { changes, carrier, obsolete = [], records = [], newFiles, mayBeTooLarge, onBytes } = publication;
        const options = { deltas: newFiles?.asDeltas ?? false, mayBeTooLarge, onBytes };
        const hidden = carrier ? [creation(carrier.ref, carrier.id)] : [];
        const all = [...hidden, ...changes, ...records, ...obsolete.slice(0, REFS_PER_PUSH)];
        if (all.length === 0)
            return [];
        try {
            await pushAndConfirm(this.connection, all, { ...options, atomic: all.length > 1 });
            return obsolete.slice(REFS_PER_PUSH);
        }
        catch (error) {
            if (!isFault(error, 'no-atomic'))
                throw error;
            this.observer.notice(`${this.connection.label} has no atomic push, so refs were pushed one by one, the source last.`);
            await this.pushOneByOne(changes, hidden, { ...options, atomic: false });
            for (const record of records)
                await this.publish({ changes: [], records: [record] });
            return obsolete;
        }
    }
    async pushOneByOne(changes, hidden, options) {
        const cleanUp = [];
        const done = [];
        try {
            if (hidden.length > 0) {
                // A carrier saves content only within its own push, so all new commits are sent in that one.
                const staged = temporaryCarrier(this.scratch, changes.map(({ to }) => to).filter(collections/* isDefined */.O9));
                await pushAndConfirm(this.connection, [...hidden, creation(staged.ref, staged.id)], options);
                cleanUp.push(deletion(staged.ref, staged.id));
            }
            for (const change of changes) {
                await pushAndConfirm(this.connection, [change], options);
                done.push(shortRef(change.ref));
            }
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.HR) || done.length === 0)
                throw error;
            const state = `Only ${(0,base_words/* listOf */.c3)(done)} changed. No backup was lost, and the next run finishes the job.`;
            throw new (error instanceof RefsMoved ? RefsMoved : failure/* Failure */.HR)(error.message, state);
        }
        finally {
            await this.discard(cleanUp);
        }
    }
    async takeBack({ fault, arrived }) {
        const reversed = arrived.map(({ ref, from, to }) => ({ ref, from: to, to: from }));
        await pushAndConfirm(this.connection, reversed, { atomic: true, negotiate: true }).catch((error) => {
            const before = (0,base_words/* listOf */.c3)(arrived.map(({ ref, from }) => `${shortRef(ref)} (was ${from ?? 'not there'})`), Infinity);
            throw new failure/* Failure */.HR(fault.message, `It did update ${before}, and that could not be taken back: ${(0,failure/* messageOf */.bD)(error)}`);
        });
        throw fault;
    }
}
/** Whether the records may have caused a refusal. One with a known cause must name them. */
function mayBeAbout(error, records) {
    if (isFault(error, 'refused'))
        return records.some(({ ref }) => error.output.includes(ref));
    return records.length > 0 && isFault(error, 'hidden-refs', 'unexplained');
}

;// CONCATENATED MODULE: ./src/repository/remote/remote-repository.ts













const FETCH = [
    'fetch',
    '--progress',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--stdin',
];
const NO_SUCH_FILTER = /filter .* not supported/;
const FILTER_IGNORED = 'filtering not recognized';
/** A clone uses this name if the remote does not report a default branch. */
const UNTOLD = 'backup-rotator-untold';
const BLOBS_PER_FETCH = 10_000;
// Past this, naming the trees costs more than walking the history again.
const MOST_TREES_NAMED = 2000;
// Refs tell the next fetch what is here already. A few hundred say enough, and each is a file.
const REMEMBERED_TIPS = 200;
class RemoteRepository {
    scratch;
    options;
    label;
    url;
    /** For messages that name this remote as an input. */
    address;
    lfsStorage;
    connection;
    publisher;
    fetchedCommits = new Set();
    fetchedBlobs = new Set();
    listedIds = [];
    sendsEverything = false;
    /** One download of all content, for a server that gives out no single blobs. */
    wholeFetch;
    /** The tips whose whole history came with its small files. */
    withSmallBlobs = new Set();
    depth;
    reused;
    constructor(scratch, options) {
        this.scratch = scratch;
        this.options = options;
        this.connection = new Connection(options);
        this.label = options.address.label;
        this.address = options.address.text;
        this.url = options.address.fetchUrl;
        this.publisher = new Publisher(scratch, this.connection, options.observer);
        this.lfsStorage = (0,external_node_path_.join)(scratch.gitDir, 'lfs');
    }
    async listRefs() {
        const listing = this.reused ?? (await this.connection.listRefs());
        this.reused = undefined;
        listing.isCheckout = (0,external_node_path_.basename)(gitFolderOf(this.url) ?? '') === '.git';
        this.listedIds = (0,collections/* unique */.Am)([...listing.ids].filter(([ref]) => !isHidden(ref)).map(([, id]) => id));
        const [someId] = listing.ids.values();
        if (someId !== undefined && formatOfId(someId) !== this.scratch.format) {
            if (this.connection.name !== 'origin') {
                throw new failure/* Failure */.HR(`${this.label} does not use ${this.scratch.format} ids, as the primary does. Create it again with --object-format=${this.scratch.format}.`);
            }
            this.scratch.useFormat(formatOfId(someId));
        }
        return listing;
    }
    reuseListing() {
        const { fetchUrl, pushUrl } = this.options.address;
        this.reused = fetchUrl === pushUrl ? this.connection.latestListing : undefined;
    }
    bytesSent() {
        return this.connection.bytesSent;
    }
    listOtherRefs() {
        return this.connection.listOtherRefs();
    }
    // Only a clone learns an empty repository's default branch, and only a packet trace shows its hash function.
    async firstBranch() {
        const [clone, trace] = [this.scratch.newPath(), this.scratch.writeFile('')];
        const git = this.connection.git.without('GIT_DIR', 'GIT_WORK_TREE').with({
            env: { GIT_TRACE_PACKET: trace },
            config: [
                [`url.${this.url}.insteadOf`, 'empty:repository'],
                ['init.defaultBranch', UNTOLD],
            ],
        });
        await this.connection.read(['clone', '--bare', '--template=', '--origin=probe', 'empty:repository', clone], { git });
        if ((0,external_node_fs_.readFileSync)(trace, 'latin1').includes('object-format=sha256'))
            this.scratch.useFormat('sha256');
        const head = await this.scratch.neutralGit
            .with({ env: { GIT_DIR: clone } })
            .run(['symbolic-ref', 'HEAD']);
        const branch = shortRef(head.toString().trim());
        return branch === UNTOLD ? undefined : branch;
    }
    checkoutOf() {
        // A remote refuses a push to a branch that is checked out there.
    }
    lfsGit() {
        return Promise.resolve(this.connection.git);
    }
    async fetchCommits(ids, { depth, smallBlobs } = {}) {
        const isDeeper = (depth ?? 0) > 1;
        const wanted = (0,collections/* unique */.Am)(ids).filter((id) => isDeeper || !this.fetchedCommits.has(id));
        if (wanted.length === 0)
            return;
        this.depth = depth;
        const refspecs = wanted.map((id, index) => (index < REMEMBERED_TIPS ? `${id}:refs/fetched/${id}` : id));
        const isFirst = this.fetchedCommits.size === 0;
        const stderr = (isFirst && smallBlobs ? await this.fetchWithSmallBlobs(wanted, refspecs, smallBlobs) : undefined) ??
            (await this.fetchWithoutBlobs(refspecs));
        if (stderr.includes(FILTER_IGNORED))
            this.noteNoPartialClone();
        if (stderr.includes('shallow roots are not allowed')) {
            throw new failure/* Failure */.HR(`${this.label} is a shallow clone, so part of its history is unknown. Run "git fetch --unshallow" there.`);
        }
        for (const id of wanted)
            this.fetchedCommits.add(id);
    }
    async fetchBlobs(ids, { into, ...options } = {}) {
        const online = this.connection.git.with({ config: [['fetch.negotiationAlgorithm', 'noop']] });
        const git = into === undefined ? online : online.withObjectsIn(into);
        const wanted = (0,collections/* unique */.Am)(ids).filter((id) => !this.fetchedBlobs.has(id));
        for (const batch of (0,collections/* chunks */.VN)(wanted, BLOBS_PER_FETCH)) {
            if (this.sendsEverything)
                break;
            try {
                const args = [...FETCH, '--filter=blob:none', this.connection.name];
                await this.connection.read(args, { ...options, input: (0,run/* asLines */.Ih)(batch), git });
            }
            catch (error) {
                // Version 0 of git's protocol, still common over SSH, lets a client ask for refs only.
                if (!isFault(error, 'not-offered') || !error.output.includes('unadvertised object'))
                    throw error;
                this.noteNoPartialClone();
                this.wholeFetch ??= this.fetch(this.listedIds, ['--refetch', '--no-filter']);
            }
            if (into === undefined)
                for (const id of batch)
                    this.fetchedBlobs.add(id);
        }
        await this.wholeFetch;
    }
    async fetchSmallBlobs(trees, limit) {
        const hasAll = this.withSmallBlobs.size > 0 && this.listedIds.every((id) => this.withSmallBlobs.has(id));
        if (this.sendsEverything || hasAll || trees.length === 0)
            return;
        const flags = ['--refetch', `--filter=blob:limit=${limit}`];
        const fromRefs = async () => {
            await this.fetch(this.listedIds, flags);
            this.withSmallBlobs = new Set(this.listedIds);
        };
        const byName = () => this.fetch(trees, flags).catch((error) => {
            if (!isFault(error, 'not-offered'))
                throw error;
            return fromRefs();
        });
        await (trees.length > MOST_TREES_NAMED ? fromRefs() : byName()).catch((error) => {
            if (isFault(error, 'not-offered'))
                throw new RefsMoved(error.message);
            if (!lacksFilter(error))
                throw error;
            this.options.observer.notice(`${this.label} cannot filter files by size, so emptied dumps may go unnoticed.`);
        });
    }
    async publish(publication) {
        await this.publisher.publish(publication);
        // These commits were made here, from a history that is here too.
        if (this.depth !== undefined)
            return;
        for (const { to } of [...publication.changes, ...(publication.records ?? [])]) {
            if (to !== undefined && this.connection.name === 'origin')
                this.fetchedCommits.add(to);
        }
    }
    // A host tells its rules only to a real push, and a dry run may have a token that only reads.
    rehearse({ changes }) {
        refuseNameClash(changes, this.connection.latestListing?.ids.keys() ?? []);
        return Promise.resolve();
    }
    discard(deletions) {
        return this.publisher.discard(deletions);
    }
    async compact(refs) {
        // A host collects its own garbage.
        const gitDir = gitFolderOf(this.options.address.pushUrl);
        if (gitDir !== undefined) {
            await freeSpace(this.scratch.neutralGit, { gitDir, label: this.label }, refs, this.options.observer);
        }
    }
    /** The command that deletes what no ref holds, if this remote is a path. */
    async howToPrune(refs) {
        const gitDir = gitFolderOf(this.options.address.pushUrl);
        return gitDir && howToFree(this.scratch.neutralGit.inRepository(gitDir), refs, gitDir);
    }
    close() {
        // Nothing is held between commands.
    }
    fetchWithoutBlobs(refspecs) {
        const filter = this.sendsEverything ? '--no-filter' : '--filter=blob:none';
        return this.fetch(refspecs, [filter]).catch((error) => {
            if (isFault(error, 'not-offered'))
                throw new RefsMoved(error.message);
            if (!isFault(error, 'unexplained', 'transient') || !NO_SUCH_FILTER.test(error.output))
                throw error;
            this.noteNoPartialClone();
            return this.fetch(refspecs, ['--no-filter']);
        });
    }
    /** Undefined where it fetched nothing, because there are many files or the host cannot filter by size. */
    async fetchWithSmallBlobs(ids, refspecs, { limit, tips, mostFiles }) {
        if (tips.length === 0 || (await this.countFiles(tips)) > mostFiles * tips.length)
            return undefined;
        try {
            const stderr = await this.fetch(refspecs, [`--filter=blob:limit=${limit}`]);
            this.withSmallBlobs = new Set(ids);
            return stderr;
        }
        catch (error) {
            if (isFault(error, 'not-offered') || lacksFilter(error))
                return undefined;
            throw error;
        }
    }
    /**
     * The distinct files of these commits, or Infinity if the host does not tell. Nothing of this fetch is kept, since
     * a shallow start would hide that the remote itself is shallow.
     */
    async countFiles(tips) {
        const { scratch, connection } = this;
        const folder = scratch.newObjectFolder();
        try {
            const args = [...FETCH, '--filter=blob:none', '--depth=1', connection.name];
            const git = connection.git.withObjectsIn(folder);
            const { stderr } = await connection.read(args, { input: (0,run/* asLines */.Ih)(tips), git });
            if (stderr.includes(FILTER_IGNORED))
                return Infinity;
            return (await (0,git_objects/* listObjects */.L)(scratch.git.withObjectsIn(folder), tips)).absent.length;
        }
        catch (error) {
            // The fetch that follows meets any other fault too, and knows what to do about it.
            if (isFault(error, 'transient', 'stalled') && !lacksFilter(error))
                throw error;
            return Infinity;
        }
        finally {
            for (const path of [folder, (0,external_node_path_.join)(scratch.gitDir, 'shallow')]) {
                (0,external_node_fs_.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
            }
        }
    }
    async fetch(refspecs, flags) {
        const args = [...FETCH, ...flags, ...(this.depth ? [`--depth=${this.depth}`] : []), this.connection.name];
        return (await this.connection.read(args, { input: (0,run/* asLines */.Ih)(refspecs) })).stderr;
    }
    noteNoPartialClone() {
        this.sendsEverything = true;
        this.options.observer.notice(`${this.label} does not support partial clone, so file content was downloaded too. ` +
            'On a server of your own, set uploadpack.allowFilter and uploadpack.allowAnySHA1InWant to true.');
    }
}
/** Whether a fetch may have failed because the host has no filter by size. */
function lacksFilter(error) {
    return (isFault(error, 'transient') && NO_SUCH_FILTER.test(error.output)) || isFault(error, 'unexplained');
}

;// CONCATENATED MODULE: ./src/session/session.ts










const MOST_PLANS = 8;
/** Opens the repository at `location`, or without one the local repository, for the length of `work`. */
async function withSession(location, options, observer, work) {
    const { serverUrl, timeout } = options;
    const mirrorNames = 'mirrors' in options ? options.mirrors : [];
    const setup = await UserSetup.read(process.cwd());
    const resolve = (text) => (0,address/* resolveAddresses */.B6)(text, setup, serverUrl);
    const [primary, ...furtherPushUrls] = location === undefined ? [] : await resolve(location);
    const mirrorAddresses = [...furtherPushUrls, ...(await Promise.all(mirrorNames.map(resolve))).flat()];
    const recoverFrom = 'recoverFrom' in options ? options.recoverFrom : undefined;
    const [recoveryAddress] = recoverFrom === undefined ? [] : await resolve(recoverFrom);
    const scratch = new Scratch(setup);
    let repository;
    try {
        const withNetwork = networkAccess(setup, scratch, options);
        const online = withNetwork(scratch.git);
        const remote = primary &&
            new RemoteRepository(scratch, { address: primary, name: 'origin', git: online, timeout, observer });
        // A mirror's git knows the primary too, from which it fetches the bases of its deltas.
        const git = remote?.connection.git ?? online;
        const connect = (address, name) => new RemoteRepository(scratch, { address, name, git, timeout, observer });
        const mirrors = mirrorAddresses.map((address, index) => connect(address, `mirror-${index + 1}`));
        const writes = mayWrite(options);
        repository = remote ?? (await LocalRepository.open({ setup, scratch, withNetwork, observer, writes }));
        return await work({
            options,
            observer,
            scratch,
            repository,
            mirrors,
            recoverySource: recoveryAddress && connect(recoveryAddress, 'recovery'),
            clone: location !== undefined && setup.get(`remote.${location}.url`) !== undefined ? setup.git : undefined,
            graph: new Map(),
            topLevels: new Map(),
            reopen: (read) => withSession(location, { ...options, dryRun: true }, observer, read),
        });
    }
    finally {
        repository?.close();
        scratch.remove();
    }
}
function mayWrite(options) {
    return (0,commands/* isAmong */.FB)(commands/* WRITING */.V9, options.command) && !options.dryRun && !('list' in options && options.list);
}
async function topLevelOf({ scratch, topLevels }, tree) {
    const entries = topLevels.get(tree) ?? (await (0,git_trees/* listTree */.nT)(scratch.git, tree));
    topLevels.set(tree, entries);
    return entries;
}
/** Starts a task over, from reading the refs, for as long as someone else moves them under it. */
function retryOnRefChange({ observer }, task) {
    return retry({
        attempts: MOST_PLANS,
        delay: (error, attempt) => (error instanceof RefsMoved ? backOff(0.05, attempt) : undefined),
        onRetry: () => {
            observer.progress('A ref moved meanwhile; reading again');
        },
    }, task);
}

// EXTERNAL MODULE: ./src/base/near-miss.ts
var near_miss = __webpack_require__(8088);
// EXTERNAL MODULE: ./src/history/commit.ts
var history_commit = __webpack_require__(3095);
;// CONCATENATED MODULE: ./src/history/history.ts

function branchHistory({ graph, tips }, branch) {
    return historyOf(graph, tips.get(branch));
}
function holds(branches, branch, backup) {
    return branchHistory(branches, branch).backups.some(({ backupId }) => backupId === backup?.backupId);
}
const histories = new WeakMap();
/** Callers share the result, and must not change it. */
function historyOf(graph, tip) {
    const newest = graph.get(tip ?? '');
    if (!newest)
        return { backups: [] };
    const history = histories.get(newest) ?? traceHistory(graph, newest);
    histories.set(newest, history);
    return history;
}
function traceHistory(graph, newest) {
    const line = firstParentLine(graph, newest.id);
    const isLinear = line.every((commit) => commit.parents.length < 2);
    const commits = (isLinear ? line : inAuthorDateOrder(graph, newest)).reverse();
    const backups = new Map();
    for (const commit of commits) {
        // Of two commits for one backup, the later rewrite knows more of what was folded.
        const other = backups.get(commit.backupId);
        if (!other || (commit.folded?.count ?? 0) > (other.folded?.count ?? 0)) {
            backups.set(commit.backupId, commit);
        }
    }
    const hasDuplicates = backups.size < commits.length;
    if (isLinear && !hasDuplicates)
        return { backups: commits };
    const parentsOf = new Map();
    for (const commit of commits) {
        const parents = commit.parents.map((id) => graph.get(id)?.backupId).filter(collections/* isDefined */.O9);
        (0,collections/* getOrCreate */.Ic)(parentsOf, commit.backupId, () => []).push(...parents);
    }
    const ordered = hasDuplicates ? parentsFirst(backups, parentsOf, newest.backupId) : commits;
    return { backups: ordered, parentsOf, hasDuplicates };
}
/** From the tip backwards. */
function firstParentLine(graph, tip) {
    const line = [];
    for (let commit = graph.get(tip ?? ''); commit; commit = graph.get(commit.parents[0] ?? '')) {
        line.push(commit);
    }
    return line;
}
function reachableFrom(graph, tip) {
    const reached = new Set([tip]);
    for (const commit of reached) {
        for (const id of commit.parents) {
            const parent = graph.get(id);
            if (parent)
                reached.add(parent);
        }
    }
    return reached;
}
/** The order of `git log --author-date-order`: newest first, but no commit before its children. */
function inAuthorDateOrder(graph, tip) {
    const childrenLeft = new Map();
    for (const commit of reachableFrom(graph, tip)) {
        for (const id of commit.parents)
            childrenLeft.set(id, (childrenLeft.get(id) ?? 0) + 1);
    }
    const ordered = [];
    const ready = [tip];
    for (let commit = ready.pop(); commit; commit = ready.pop()) {
        ordered.push(commit);
        for (const id of commit.parents) {
            const left = (childrenLeft.get(id) ?? 0) - 1;
            childrenLeft.set(id, left);
            const parent = graph.get(id);
            if (parent && left === 0) {
                ready.splice(ready.findLastIndex(({ time }) => time < parent.time) + 1, 0, parent);
            }
        }
    }
    return ordered;
}
/** Orders two lines of the same backups by their parents, since equal dates cannot. */
function parentsFirst(backups, parentsOf, tip) {
    const ordered = [];
    const entered = new Set([tip]);
    for (const start of backups.keys()) {
        const path = entered.has(start) ? [] : [start];
        for (let id = path.at(-1); id !== undefined; id = path.at(-1)) {
            entered.add(id);
            const parent = parentsOf.get(id)?.find((candidate) => !entered.has(candidate));
            if (parent === undefined)
                ordered.push(...path.splice(-1));
            else
                path.push(parent);
        }
    }
    return [...ordered, tip].map((id) => (0,collections/* required */.mw)(backups.get(id), 'a backup'));
}
/** The backups of a history that are neither among `known` nor ancestors of one that is. */
function backupsBeyond({ backups, parentsOf }, known) {
    if (!parentsOf)
        return backups.slice(backups.findLastIndex(({ backupId }) => known.has(backupId)) + 1);
    const covered = new Set(known);
    for (const id of covered)
        for (const parent of parentsOf.get(id) ?? [])
            covered.add(parent);
    return backups.filter(({ backupId }) => !covered.has(backupId));
}
/** Several branches' backups as one list: by date, but never against the order that a branch has them in. */
function mergeHistories(lists) {
    const filled = lists.filter((list) => list.length > 0);
    if (filled.length < 2)
        return [...(filled[0] ?? [])];
    const blockers = new Map();
    const block = (backup, by) => {
        blockers.set(backup.backupId, (blockers.get(backup.backupId) ?? 0) + by);
    };
    for (const list of lists)
        for (const backup of list.slice(1))
            block(backup, 1);
    const merged = new Map();
    const cursors = lists.map((list) => ({ list, index: 0 })).reverse();
    for (;;) {
        const heads = cursors.map(({ list, index }) => list[index]).filter(collections/* isDefined */.O9);
        const ready = heads.filter(({ backupId }) => !blockers.get(backupId));
        // If two branches disagree about the order, no backup is ready.
        const next = (0,collections/* maxBy */.Sk)(ready.length > 0 ? ready : heads, ({ time }) => -time);
        if (!next)
            return [...merged.values()];
        merged.set(next.backupId, next);
        for (const cursor of cursors) {
            while (merged.has(cursor.list[cursor.index]?.backupId ?? '')) {
                const head = cursor.list[++cursor.index];
                if (head)
                    block(head, -1);
            }
        }
    }
}

// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/policy/text-lines.ts
var text_lines = __webpack_require__(7397);
// EXTERNAL MODULE: ./src/policy/tier.ts + 1 modules
var policy_tier = __webpack_require__(3596);
;// CONCATENATED MODULE: ./src/policy/conf-file.ts






const KEYS = new Map([
    ['KEEP', 'keep'],
    ['EXPIRE_INTERVAL', 'interval'],
    ['FREQUENCY', 'frequency'],
    ['SAMPLE', 'sample'],
    ['KEEP_LAST', 'keepLast'],
    ['BRANCH', 'branch'],
    ['SOURCE', 'source'],
]);
/** The original tool's pause between runs. Here the scheduler decides that. */
const IGNORED_KEY = 'SLEEP';
// An unquoted value runs up to a semicolon or the next assignment, so that `EXPIRE_INTERVAL=10 days` is whole.
const STATEMENT = /(?:export )?([a-z_][\w-]*) ?= ?("[^"]*"|'[^']*'|[^;"'=]*?)(?: ?; ?|$| (?=(?:export )?[a-z_][\w-]* ?=))|export(?: [a-z_]\w*)+(?: ?; ?|$)/giy;
/** Reads the shell assignments of a conf file. Nothing in it is ever run or expanded. */
function parseConfFile(fileName, bytes) {
    (0,text_lines/* checkPolicySize */.wB)(fileName, bytes.length);
    const lines = (0,text_lines/* meaningfulLines */.KV)(fileName, (0,text_lines/* decodeText */.g7)(bytes));
    if (lines.length === 0) {
        throw new failure/* BadInput */.kp(`${fileName} line 1: the file is empty. Add a line such as KEEP=10.`);
    }
    const conf = { settings: {}, warnings: [] };
    for (const line of lines) {
        (0,failure/* withErrorContext */.mO)(line.place, () => {
            readLine(line, conf);
        });
    }
    return conf;
}
/**
 * Tells a conf file of ours from an application's file of the same name. A `faulty` one is meant as a policy,
 * but does not parse or does not say how long to keep backups.
 */
function classifyConfFile(bytes) {
    if (!bytes || bytes.length > limits/* LIMITS */.b.policyBytes)
        return 'other';
    try {
        const { keep, interval } = parseConfFile('', bytes).settings;
        if (keep ?? interval)
            return 'policy';
    }
    catch (error) {
        if (!(error instanceof failure/* BadInput */.kp))
            throw error;
    }
    return hasSignsOfPolicy((0,text_lines/* meaningfulLines */.KV)('', (0,text_lines/* decodeText */.g7)(bytes))) ? 'faulty' : 'other';
}
function hasSignsOfPolicy(lines) {
    const words = lines.flatMap(({ text }) => [...text.matchAll(/(?:^|; ?|export )(?:export )?([a-z][\w-]*)/gi)].map(([, word = '']) => word.toUpperCase().replaceAll('-', '_')));
    const telling = ['KEEP', 'KEEP_LAST', 'EXPIRE_INTERVAL'];
    const hasFrequency = lines.some(({ text }) => /\bFREQUENCY ?= ?["']?(hour|dai|week|month|year)ly/i.test(text));
    return (lines.length === 0 ||
        hasFrequency ||
        words.some((word) => telling.includes(word) || (0,near_miss/* slipOf */.Kj)(word, telling)));
}
function readLine({ text, place }, conf) {
    if (/[$`]/.test(text)) {
        throw new failure/* BadInput */.kp(`${(0,base_words/* quote */.hD)(text)} needs a shell, and conf files are never run. Write the value out.`);
    }
    let consumed = 0;
    for (const [statement, spelt, rawValue = ''] of text.matchAll(STATEMENT)) {
        consumed += statement.length;
        if (spelt === undefined)
            continue;
        const key = spelt.toUpperCase().replaceAll('-', '_');
        const value = (0,text_lines/* unquote */._n)(rawValue.trim());
        const name = KEYS.get(key);
        if (name)
            (0,policy_tier/* addSetting */.iK)(conf.settings, name, { value, place, written: (0,base_words/* shorten */.ml)(`${key}=${value}`, 100) });
        else if (key !== IGNORED_KEY)
            conf.warnings.push(`${place}: ${complainAboutKey(key)}`);
    }
    if (consumed < text.length) {
        throw new failure/* BadInput */.kp(`${(0,base_words/* quote */.hD)(text)} is not of the form KEY=value, such as KEEP=10.`);
    }
}
function complainAboutKey(key) {
    const meant = (0,near_miss/* nearMissOf */.m1)(key, [...KEYS.keys()]);
    if (meant !== undefined)
        throw new failure/* BadInput */.kp(`${key} is not a known key. Did you mean ${meant}?`);
    return `${(0,base_words/* shorten */.ml)(key, 100)} is not a known key, and was ignored.`;
}

// EXTERNAL MODULE: ./src/policy/inline-tiers.ts
var inline_tiers = __webpack_require__(6429);
// EXTERNAL MODULE: ./src/policy/tier-syntax.ts
var tier_syntax = __webpack_require__(9770);
;// CONCATENATED MODULE: ./src/policy/policy.ts







const STANDARD_TIERS = ['hourly', 'daily', 'weekly', 'monthly', 'yearly'];
/** The run names no tier that is known, as after a rename that was not followed. */
class NoPolicy extends failure/* BadInput */.kp {
}
/** The tiers whose conf files count as policy: the usual ones, and those that are listed. */
function policyNames(listed, source) {
    return (0,collections/* unique */.Am)([source, ...STANDARD_TIERS, ...listed.map((tier) => tier.name)]);
}
function isConfFileOf(tierName, fileName) {
    return fileName.toLowerCase() === `${tierName.toLowerCase()}.conf`;
}
function isPolicyFile(tierNames, fileName) {
    return tierNames.some((name) => isConfFileOf(name, fileName));
}
/** Reads `Main` as the source `main`, unless a branch really has that spelling. */
function matchSourceCase(listed, source, branches) {
    return listed.map((tier) => tier.name.toLowerCase() === source.toLowerCase() && !branches.includes(tier.name)
        ? { ...tier, name: source }
        : tier);
}
function resolvePolicy(sources) {
    const warnings = [];
    const fromFile = (name, file, overrides = {}) => {
        const conf = parseConfFile(file.fileName, file.bytes);
        warnings.push(...conf.warnings);
        return (0,policy_tier/* buildTier */.z4)(name, { ...conf.settings, ...overrides }, file.fileName);
    };
    const { recorded = [] } = sources;
    let usesRecord = false;
    const dropped = [];
    const listed = new Map();
    for (const entry of sources.listed) {
        if (listed.has(entry.name) || dropped.includes(entry.name)) {
            throw new failure/* BadInput */.kp(`${entry.place}: ${entry.name} is listed twice. Keep one.`);
        }
        const file = sources.files.get(entry.name);
        const known = recorded.find(({ name }) => name === entry.name);
        if (entry.settings.keep)
            checkSpelling(entry, sources);
        if ((0,inline_tiers/* isDropped */.h)(entry))
            dropped.push(entry.name);
        else if (entry.settings.keep) {
            listed.set(entry.name, inlineTier(entry, sources.oneOff ? known : undefined));
        }
        else if (file)
            listed.set(entry.name, fromFile(entry.name, file, entry.settings));
        else if (known) {
            listed.set(entry.name, withOptions(known, entry));
            usesRecord = true;
        }
        else
            throw undefinedTier(entry, sources);
    }
    const found = [...sources.files]
        .filter(([name]) => !listed.has(name) && !dropped.includes(name))
        .map(([name, file]) => {
        try {
            return fromFile(name, file);
        }
        catch (error) {
            if (!(error instanceof failure/* BadInput */.kp) || classifyConfFile(file.bytes) !== 'other')
                throw error;
            throw new failure/* BadInput */.kp(`${error.message} If this file is not meant as a policy, list the tier "${name}: none".`);
        }
    });
    const [tiers, leftOut] = sources.listed.length > 0 ? [[...listed.values()], found] : [found, []];
    return { tiers, leftOut, warnings, dropped, usesRecord };
}
/** A one-off trim says how long to keep backups. Unless it also says where, the tier is where the record has it. */
function inlineTier({ name, settings, place }, trimmed) {
    const tier = (0,policy_tier/* buildTier */.z4)(name, settings, place);
    if (!trimmed || (settings.branch && tier.branch !== trimmed.branch))
        return tier;
    return { ...tier, branch: trimmed.branch, source: tier.source ?? trimmed.source };
}
function withOptions(tier, { name, settings, place }) {
    const stated = (0,policy_tier/* buildTier */.z4)(name, { ...settings, keep: { value: 'forever', written: '', place } }, place);
    const keys = ['sample', 'keepLast', 'branch', 'source'].filter((key) => settings[key]);
    return { ...tier, ...Object.fromEntries(keys.map((key) => [key, stated[key]])) };
}
function checkSpelling({ name, settings, place }, { source, branches, recorded = [] }) {
    const known = [...STANDARD_TIERS, source];
    const exists = branches.includes(name) || recorded.some((tier) => tier.name === name);
    const deliberate = known.includes(name) || exists || settings.branch !== undefined;
    const meant = deliberate ? undefined : (0,near_miss/* slipOf */.Kj)(name.toLowerCase(), known);
    if (meant !== undefined) {
        throw new failure/* BadInput */.kp(`${place}: "${name}" looks misspelt. Did you mean "${meant}"? If not, add branch=${name} to the tier.`);
    }
}
function undefinedTier({ name, place }, { source, files, recorded = [] }) {
    const suggestion = (0,near_miss/* didYouMean */.au)(name.toLowerCase(), [
        ...files.keys(),
        ...recorded.map((tier) => tier.name),
        ...STANDARD_TIERS,
    ]);
    return new NoPolicy(`${place}: the tier "${name}" has no duration, and no ${name}.conf is committed on ${source}.` +
        (suggestion || ` Commit that file, or write "${name}: 10 days".`));
}
function requireTiers(policy, source, recorded = []) {
    if (policy.tiers.length > 0)
        return;
    if (recorded.length > 0) {
        throw new failure/* BadInput */.kp(`No policy: no tier is listed, and ${source} has no conf file. It was last rotated with ` +
            `"${recorded.map((tier) => (0,tier_syntax/* describeTier */.E5)(tier)).join(', ')}". ` +
            `To do so again, list those tiers by name: "${recorded.map(({ name }) => name).join(', ')}".`);
    }
    throw new NoPolicy(`No policy: no tier is listed, and ${source} has no conf file. List tiers, such as ` +
        `"daily: 10 days, weekly: 8 weeks, yearly: forever", or commit a daily.conf that holds KEEP=10.`);
}

// EXTERNAL MODULE: ./src/policy/prefix.ts
var policy_prefix = __webpack_require__(1292);
;// CONCATENATED MODULE: ./src/policy/forgettings.ts
/** Each new entry is dated after the one that it replaces, even if the clock stood still or went back. */
function withForgettings(known, events) {
    const all = new Map(known);
    for (const [id, event] of events) {
        const last = known.get(id);
        if (last?.isUndone === event.isUndone)
            continue;
        all.set(id, { ...event, time: Math.max(event.time, (last?.time ?? -Infinity) + 1) });
    }
    return all;
}
/** For each backup, the later entry counts. */
function mergeForgettings(ours, theirs) {
    const later = [...theirs].filter(([id, { time }]) => time > (ours.get(id)?.time ?? -Infinity));
    return new Map([...ours, ...later]);
}

// EXTERNAL MODULE: ./src/policy/names.ts
var names = __webpack_require__(5714);
;// CONCATENATED MODULE: ./src/policy/record.ts








/** What holds for a source that has no record. */
const NO_RECORD = {
    tiers: [],
    prefix: '',
    zone: 'UTC',
    sampledIn: new Map(),
    formerly: new Map(),
    reusesName: false,
    forgettings: new Map(),
    mirrors: 0,
};
const VERSION = '1';
function writeRecord(source, { tiers, prefix, zone, sampledIn, formerly, reusesName, forgettings, mirrors }) {
    const era = (one) => one.until === Infinity ? one.zone : `${one.zone} until ${(0,base_words/* isoTime */.Ly)(one.until)}`;
    const inOrder = (lines) => lines.sort();
    return [
        `Setup of ${source}`,
        '',
        `Setup-Version: ${VERSION}`,
        ...tiers.map((tier) => `Tier: ${(0,tier_syntax/* describeTier */.E5)(tier, base_words/* escapeWord */.k6)}`),
        ...(prefix === '' ? [] : [`Prefix: ${(0,base_words/* escapeWord */.k6)(prefix)}`]),
        `Timezone: ${zone}`,
        ...inOrder([...sampledIn].map(([branch, eras]) => `Sampled-In: ${(0,base_words/* escapeWord */.k6)(branch)} ${eras.map(era).join(', ')}`)),
        ...inOrder([...formerly].map(([name, time]) => `Formerly: ${(0,base_words/* escapeWord */.k6)(name)} ${(0,base_words/* isoTime */.Ly)(time)}`)),
        ...(reusesName ? ['Reuses-Name: true'] : []),
        ...(mirrors > 0 ? [`Mirrors: ${mirrors}`] : []),
        ...inOrder([...forgettings].map(forgettingLine)),
        '',
    ].join('\n');
}
function forgettingLine([id, { time, isUndone, dates }]) {
    const times = dates ? [time, dates.from, dates.to] : [time];
    return `${isUndone ? 'Unforgotten' : 'Forgotten'}: ${(0,base_words/* escapeWord */.k6)(id)} ${times.map(base_words/* isoTime */.Ly).join(' ')}`;
}
/** Whoever may push can write a record, so it is checked as a conf file is. */
function parseRecord(message) {
    const values = (key) => message
        .split('\n')
        .filter((line) => line.startsWith(`${key}: `))
        .map((line) => line.slice(key.length + 2));
    const pairs = (key, parse) => new Map(values(key).map((line) => {
        const [name = '', ...rest] = line.split(' ');
        return [(0,base_words/* unescapeWord */.jH)(name), parse(rest.join(' '))];
    }));
    const events = (key, isUndone) => pairs(key, (text) => {
        const [time = 0, from, to] = text.split(' ').map(parseTime);
        return { time, isUndone, dates: from === undefined || to === undefined ? undefined : { from, to } };
    });
    const [version] = values('Setup-Version');
    if (version !== VERSION) {
        throw new failure/* BadInput */.kp(version === undefined
            ? 'it has no version.'
            : `its version, ${(0,base_words/* quote */.hD)(version)}, is newer than this release.`);
    }
    const tiers = values('Tier').map(parseTier);
    if (tiers.length > 2 * limits/* LIMITS */.b.tiers)
        throw new failure/* BadInput */.kp('it has too many tiers.');
    return {
        tiers,
        prefix: (0,policy_prefix/* parsePrefix */.A1)((0,base_words/* unescapeWord */.jH)(values('Prefix')[0] ?? 'none')),
        zone: values('Timezone')[0] ?? 'UTC',
        sampledIn: pairs('Sampled-In', (eras) => eras.split(', ').map(parseEra)),
        formerly: pairs('Formerly', parseTime),
        reusesName: values('Reuses-Name')[0] === 'true',
        forgettings: mergeForgettings(events('Unforgotten', true), events('Forgotten', false)),
        mirrors: Number(/^\d{1,4}$/.exec(values('Mirrors')[0] ?? '') ?? 0),
    };
}
/** A record that was made anew after a wipe, with what only the earlier one knows. */
function mergeRecords(current, earlier) {
    const isLost = ({ name }) => !current.tiers.some((tier) => tier.name === name);
    return {
        tiers: [...current.tiers, ...earlier.tiers.filter(isLost)],
        prefix: current.prefix || earlier.prefix,
        zone: current.zone === 'UTC' ? earlier.zone : current.zone,
        sampledIn: new Map([...current.sampledIn, ...earlier.sampledIn]),
        formerly: new Map([...earlier.formerly, ...current.formerly]),
        reusesName: current.reusesName === true || earlier.reusesName === true,
        forgettings: mergeForgettings(current.forgettings, earlier.forgettings),
        mirrors: current.mirrors,
    };
}
/** The record of the source `from`, as it reads once a run at `now` knows that source as `to`. */
function renamedRecord(record, from, to, now) {
    const rename = (name) => (name === from ? to : name);
    return {
        ...record,
        tiers: record.tiers.map((tier) => ({
            ...tier,
            name: rename(tier.name),
            branch: rename(tier.branch),
            source: rename(tier.source),
        })),
        sampledIn: new Map([...record.sampledIn].map(([branch, eras]) => [rename(branch), eras])),
        formerly: new Map([...record.formerly].filter(([name]) => name !== to)).set(from, now),
    };
}
function parseTier(line) {
    const [spelt = '', ...rest] = line.split(': ');
    const [name, place] = [(0,names/* checkRefName */.h)((0,base_words/* unescapeWord */.jH)(spelt), 'tier'), 'the record'];
    const options = Object.keys(tier_syntax/* TIER_OPTIONS */.GE);
    return (0,policy_tier/* buildTier */.z4)(name, (0,tier_syntax/* parseTierSettings */.br)(name, rest.join(': '), { options, decode: base_words/* unescapeWord */.jH, place }), place);
}
function parseEra(text) {
    const [zone = '', until] = text.split(' until ');
    return { zone, until: until === undefined ? Infinity : parseTime(until) };
}
function parseTime(text) {
    const time = (0,base_words/* secondsOf */.TM)(text);
    if (Number.isNaN(time))
        throw new failure/* BadInput */.kp(`${(0,base_words/* quote */.hD)(text)} is not a time.`);
    return time;
}
/** A branch's eras once it is sampled in `zone` from `now` on. */
function erasWith(eras, zone, now) {
    const last = eras?.at(-1);
    if (!eras || !last)
        return [{ zone, until: Infinity }];
    if (last.zone === zone)
        return [...eras];
    return [...eras.slice(0, -1), { zone: last.zone, until: now }, { zone, until: Infinity }];
}

;// CONCATENATED MODULE: ./src/history/renames.ts







/** The renames that no rotation has recorded yet, by old name. docs/layouts.md repeats the rules. */
function inferRenames(state, newestCopies, { defaultBranch, named }) {
    const { tips, records, pins } = state;
    const successors = new Map();
    const withPolicy = [...records].filter(([, { tiers }]) => tiers.length > 0).map(([source]) => source);
    const copies = [...newestCopies.values(), ...pins.values()].filter(history_commit/* isCopy */.sN);
    const names = (0,collections/* unique */.Am)([...records.keys(), ...copies.map((copy) => sourceNameIn(state, copy))]);
    // A fork also holds the backups of the source that it came from. It continues the one whose backup is the newest.
    const lastFed = (name) => newestFrom(state, name, newestCopies)?.time ?? 0;
    for (const old of names.sort((a, b) => lastFed(b) - lastFed(a))) {
        const heirs = [...tips.keys()].filter((branch) => 
        // 1. The old branch is gone, or the default branch has moved from it to the new one.
        (!tips.has(old) || (branch === defaultBranch && branch !== old && old !== named)) &&
            // 2. The new branch is no source of its own.
            !records.has(branch) &&
            ![...successors.values()].includes(branch) &&
            // 3. It is no tier, of this source or of another.
            !newestCopies.has(branch) &&
            ![old, ...withPolicy].some((source) => isTierOf(state, source, branch)) &&
            // 4. It goes on from the old source's backups.
            continues(state, newestCopies, branch, old));
        // 5. No other branch fits, or this one is named or is the default branch.
        const meant = [named, defaultBranch].find((hint) => heirs.some((heir) => heir === hint));
        const successor = heirs.length === 1 ? heirs[0] : meant;
        if (successor !== undefined)
            successors.set(old, successor);
    }
    return successors;
}
/** Whether a source's policy keeps a tier on this branch. Until a rotation records the policy, the usual names count. */
function isTierOf({ records }, source, branch) {
    const record = records.get(source);
    if (!record?.tiers.length)
        return STANDARD_TIERS.includes(branch);
    return (0,policy_prefix/* placedTiers */.VS)(source, record).some((tier) => tier.branch === branch || tier.source === branch);
}
/** Follows the renames that records tell of, unless the backup is that of a new source under the old name. */
function recordedName(state, name, backup) {
    const { tips, records } = state;
    const since = backup && (tips.has(name) || records.has(name)) ? backup.time : -Infinity;
    const current = [...records]
        .flatMap(([to, { formerly }]) => [...formerly].map(([from, time]) => ({ from, to, time })))
        .sort((a, b) => a.time - b.time)
        .reduce((last, { from, to, time }) => (from === last && time >= since ? to : last), name);
    // If a rename leaves the old branch behind, as on a mirror, it leaves the old record too.
    const isReused = current !== name && records.get(name)?.reusesName !== false;
    return isReused && holds(state, name, backup) && !holds(state, current, backup) ? name : current;
}
/** The records once `source` has taken over from `old`. */
function withRename(records, old, source, now) {
    const left = records.get(old) ?? NO_RECORD;
    const [own, inherited] = [records.get(source), renamedRecord(left, old, source, now)];
    return new Map([...records, [old, left], [source, own ? mergeRecords(own, inherited) : inherited]]);
}
/** For every refusal that a rename could explain. */
function ifRenamed(old, source) {
    return `If ${source} is the new name of ${old}, rotate once with ${(0,front_end/* withValue */.cO)('source', source)} and ${(0,front_end/* withValue */.cO)('renamed-from', old)}.`;
}
/** Whether a branch holds the newest backup that the tiers of `source` took. */
function continues(state, newestCopies, branch, source) {
    const { tips, records, pins } = state;
    const taken = newestFrom(state, source, newestCopies);
    if (taken)
        return holds(state, branch, taken);
    if (!records.has(source))
        return !tips.has(source) && holds(state, branch, newestFrom(state, source, pins));
    // No tier shows the rename, so the source and this branch must both have been rotated in place.
    const rotated = branchHistory(state, branch).backups.find(history_commit/* isRewritten */.vC);
    const wasRotatedInPlace = records.get(source)?.tiers.length === 0 || isTierOf(state, source, source);
    if (!rotated || !wasRotatedInPlace)
        return false;
    if (tips.has(source))
        return holds(state, branch, (0,history_commit/* tipOf */.nM)(state, source));
    // Accept it only if exactly one recorded source is missing, and the branch is no fork of another.
    const missing = [...records.keys()].filter((name) => !tips.has(name) && !newestFrom(state, name, newestCopies));
    return missing.length === 1 && ![...records.keys()].some((other) => holds(state, other, rotated));
}
function newestFrom(state, source, copies) {
    const own = [...copies.values()].filter((copy) => sourceNameIn(state, copy) === source);
    return (0,collections/* maxBy */.Sk)(own, ({ time }) => time);
}
function sourceNameIn(state, copy) {
    return recordedName(state, copy.copiedFrom ?? '', copy);
}

;// CONCATENATED MODULE: ./src/content/read/small-files.ts


/** Those of the files that are small enough to be a policy. */
async function readSmallFiles({ scratch, repository }, ids) {
    await repository.fetchBlobs(ids);
    const small = (await (0,git_objects/* objectHeaders */.qO)(scratch.git, ids)).filter(({ size }) => size <= limits/* LIMITS */.b.policyBytes);
    return (0,git_objects/* readObjects */.$I)(scratch.git, small.map(({ id }) => id));
}

;// CONCATENATED MODULE: ./src/session/policy-files.ts











/** Each tier's conf files, from the first of `tips` that has any. A tier has several where names differ only in case. */
async function findPolicyFiles(session, source, tips) {
    const found = new Map();
    for (const tree of (0,collections/* unique */.Am)(tips.map((tip) => tip.tree))) {
        const confs = (await topLevelOf(session, tree)).filter(({ path }) => /\.conf$/i.test(path));
        for (const name of policyNames(session.options.tiers, source)) {
            const entries = confs.filter(({ path }) => isConfFileOf(name, (0,git_paths/* readablePath */.qR)(path)));
            if (entries.length > 0 && !found.has(name))
                found.set(name, entries);
        }
    }
    // An application may have a production.conf or a main.conf of its own. If the tier is listed, the file is its policy.
    const [own, ...twins] = found.get(source) ?? [];
    const isListed = session.options.tiers.some(({ name }) => name.toLowerCase() === source.toLowerCase());
    if (own && twins.length === 0 && (0,git_trees/* isRegularFile */.Ze)(own) && !isListed && !STANDARD_TIERS.includes(source)) {
        const bytes = (await readSmallFiles(session, [own.id])).get(own.id);
        if (classifyConfFile(bytes) === 'other')
            found.delete(source);
    }
    return found;
}
async function readPolicyFiles({ scratch, repository }, found) {
    const wanted = [...found].map(([name, entries]) => {
        const fileName = (0,base_words/* listOf */.c3)(entries.map(({ path }) => (0,git_paths/* readablePath */.qR)(path)));
        const entry = (0,collections/* required */.mw)(entries[0], 'a conf file');
        if (entries.length > 1)
            throw new failure/* BadInput */.kp(`${fileName} are both the conf file of ${name}. Keep one.`);
        if (!(0,git_trees/* isRegularFile */.Ze)(entry)) {
            throw new failure/* BadInput */.kp(`${fileName} is a link or a folder. Commit the file itself.`);
        }
        return { name, fileName, id: entry.id };
    });
    const ids = wanted.map(({ id }) => id);
    await repository.fetchBlobs(ids);
    const files = new Map();
    await (0,git_objects/* streamObjects */.Fd)(scratch.git, ids, ({ size }) => {
        const { name, fileName } = (0,collections/* required */.mw)(wanted[files.size], 'a conf file');
        (0,text_lines/* checkPolicySize */.wB)(fileName, size);
        return (0,git_objects/* collecting */.HI)((bytes) => files.set(name, { fileName, bytes }));
    });
    return files;
}

;// CONCATENATED MODULE: ./src/session/source.ts










const PRODUCTION = 'production';
const LONG_IDLE = 2 * 86_400;
/** The repository has several sets, and nothing says which is meant. */
class SeveralSources extends failure/* BadInput */.kp {
    sources;
    constructor(label, sources) {
        super(`${label} holds the backups of several sources: ${(0,base_words/* listOf */.c3)(sources, 20)}. Choose one, as in ${(0,front_end/* withValue */.cO)('source', sources[0] ?? '')}.`);
        this.sources = sources;
    }
}
/** The branch on which new backups land, unless the user names one. It may have been deleted. */
async function usualSource(session, state) {
    const { tips, sets } = state;
    const { label } = session.repository;
    if (tips.size === 0) {
        throw new failure/* Failure */.HR(`${label} is empty. Store a first backup, with snapshot or git push.`);
    }
    // Where the user says which way a rename went, the record is not asked.
    const isStated = 'renamedFrom' in session.options && session.options.renamedFrom !== undefined;
    const branchWhereMade = (branch) => isStated && !sets.isFed(branch) ? branch : sets.branchWhereMade(branch);
    if (await isProductionTheSource(session, state))
        return branchWhereMade(PRODUCTION);
    const usual = usualBranch(state);
    // A mirror's HEAD often names a branch that was never made.
    const origins = (0,collections/* unique */.Am)((usual === undefined ? [...tips.keys()] : [usual]).map(branchWhereMade));
    if (origins[0] !== undefined && origins.length === 1)
        return origins[0];
    throw new failure/* BadInput */.kp(`${label} has no default branch. Set ${(0,front_end/* theInput */.y8)('source')} to one of ${(0,base_words/* listOf */.c3)(origins)}.`);
}
/** As `usualSource`, but a recorded tier with backups of its own stands for the source that it is attached to. */
async function usualSet(session, state) {
    const branch = await usualSource(session, state);
    const owner = state.sets.isOldName(branch) ? branch : state.sets.owningSource(branch);
    return state.tips.has(owner) ? owner : branch;
}
/** Whether a branch without a record would be taken only because someone has it checked out. */
function isMereCheckout({ refs, records, sets }, branch) {
    const isCheckedOut = refs.isCheckout === true && refs.defaultBranch === branch;
    return isCheckedOut && !records.has(branch) && sets.formerNameOf(branch) === undefined;
}
/** A policy that rotates a recorded source's own branch means that source, whatever is checked out. */
function namedByPolicy({ options, observer }, state, usual) {
    const inPlace = options.tiers
        .filter(({ settings }) => settings.source === undefined)
        .map(({ name, settings }) => settings.branch?.value ?? name);
    const [named, ...more] = (0,collections/* unique */.Am)(inPlace).filter((name) => state.records.has(name) && state.tips.has(name));
    if (!isMereCheckout(state, usual) || inPlace.includes(usual) || named === undefined || more.length > 0) {
        return usual;
    }
    observer.notice(`${usual} is checked out, but the policy is that of ${named}, so that is the source.`);
    return named;
}
/** A scratch branch has the rotated commits of the set that it was cut from, and so looks like a source. */
function isScratch(state, branch) {
    const { tips, sets, records } = state;
    if (!isMereCheckout(state, branch) || sets.isFed(branch))
        return false;
    const recorded = [...tips.keys()].filter((other) => other !== branch && records.has(sets.owningSource(other)));
    const theirs = (0,history_commit/* backupIds */.lL)(recorded.flatMap((other) => branchHistory(state, other).backups));
    const { backups } = branchHistory(state, branch);
    const since = backups.findLastIndex(({ backupId }) => theirs.has(backupId));
    return since >= 0 && !backups.slice(since + 1).some((backup) => backup.snapshot ?? (0,history_commit/* isRewritten */.vC)(backup));
}
/** The source of a rotation, which must exist. */
async function chooseSource(session, state) {
    const source = session.options.source ?? namedByPolicy(session, state, await usualSet(session, state));
    (0,front_end/* adviseOn */.mm)(source);
    if (state.tips.has(source))
        return source;
    const current = state.sets.branchWhereMade(source);
    let hint = (0,near_miss/* didYouMean */.au)(source, [...state.tips.keys()]);
    if (current !== source)
        hint = ` It was renamed: use ${(0,front_end/* withValue */.cO)('source', current)}.`;
    else if (state.sets.isSource(source))
        hint += ` ${ifRenamed(source, '<branch>')}`;
    throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('source')}: ${session.repository.label} has no branch ${source}.${hint}`);
}
/** For a source that is new. A misspelt one would collect backups that nothing rotates or mirrors. */
function warnOfNearMiss({ observer }, source, known) {
    const others = known.filter((name) => name !== source);
    const inOtherCase = others.find((name) => name.toLowerCase() === source.toLowerCase());
    const meant = inOtherCase ?? (0,near_miss/* nearMissOf */.m1)(source, others);
    if (meant === undefined)
        return;
    observer.warn(`${source} is a new source, and its name is close to that of ${meant}. If you meant that one, use ${(0,front_end/* withValue */.cO)('source', meant)}.`);
}
/** The source of the set that a command is to read. If that is not clear, it asks rather than guesses. */
async function chooseSet(session, state) {
    const { observer, options } = session;
    const { tips, sets, pins } = state;
    const name = options.source ?? (await findSet(session, state));
    const source = sets.isOldName(name) ? sets.branchWhereMade(name) : name;
    if (source !== name)
        observer.notice(`${name} was renamed to ${source}, so that is the source.`);
    (0,front_end/* adviseOn */.mm)(source);
    if (tips.has(source))
        return source;
    if (![...tips.keys(), ...pins.values()].some((owned) => sets.owningSource(owned) === source)) {
        return chooseSource(session, state);
    }
    observer.warn(`There is no branch ${source} any more, so only its tiers and pins were read.`);
    return source;
}
async function findSet(session, state) {
    const { options, observer, repository } = session;
    const { sets, records } = state;
    const usual = usualBranch(state);
    const isListed = options.tiers.some(({ name }) => name === usual);
    const scratch = usual !== undefined && isScratch(state, usual) ? usual : undefined;
    if (isListed ||
        (usual !== undefined && usual !== scratch && sets.isSource(usual)) ||
        (await isProductionTheSource(session, state))) {
        const source = await usualSet(session, state);
        mentionOtherSets(observer, state, source);
        return source;
    }
    const sources = sets.sources().filter((source) => source !== scratch);
    if (sources.length > 1)
        throw new SeveralSources(repository.label, sources);
    const [only] = sources;
    // Backups that are made on a tier itself belong to the branch that has their policy.
    const isTier = only !== undefined && STANDARD_TIERS.includes(only) && !records.has(only) && usual !== undefined;
    return only === undefined || isTier ? usualSource(session, state) : only;
}
/** The sources of the repository's other sets. */
function otherSources({ sets, records }, source) {
    return sets
        .sources()
        .filter((other) => other !== source && (records.has(other) || !STANDARD_TIERS.includes(other)));
}
function mentionOtherSets(observer, state, source) {
    const others = otherSources(state, source);
    const timeOf = (branch) => (0,history_commit/* tipOf */.nM)(state, branch)?.time ?? 0;
    const newest = (0,collections/* maxBy */.Sk)(others, timeOf);
    if (newest === undefined)
        return;
    const message = `These are the backups of ${source}. The repository also has those of ${(0,base_words/* listOf */.c3)(others)}`;
    const wayOut = `To read those, use ${(0,front_end/* withValue */.cO)('source', newest)}.`;
    const goesOn = branchHistory(state, newest)
        .backups.slice(0, -1)
        .some(({ id }) => id === state.tips.get(source));
    if (goesOn || timeOf(newest) > timeOf(source) + LONG_IDLE) {
        observer.warn(`${message}, which are newer. ${wayOut}`);
    }
    else
        observer.notice(`${message}. ${wayOut}`);
}
function usualBranch({ tips, refs }) {
    return [refs.defaultBranch, 'main', 'master'].filter(collections/* isDefined */.O9).find((name) => tips.has(name));
}
async function isProductionTheSource(session, state) {
    const tip = (0,history_commit/* tipOf */.nM)(state, PRODUCTION);
    return (tip !== undefined &&
        !state.sets.isFed(PRODUCTION) &&
        (await findPolicyFiles(session, PRODUCTION, [tip])).size > 0);
}

// EXTERNAL MODULE: ./src/base/secrets.ts
var base_secrets = __webpack_require__(5460);
;// CONCATENATED MODULE: ./src/history/forgotten.ts

/**
 * The ids of the backups that count as forgotten. Those are the listed ones, the copies that a rebase has made of them,
 * and those of a forgotten range that had expired by then.
 */
function forgottenIds(record, graph) {
    const listed = [...(record?.forgettings ?? [])].filter(([, { isUndone }]) => !isUndone);
    const ids = new Set(listed.map(([id]) => id));
    const stretches = listed.flatMap(([, { dates }]) => dates ?? []);
    if (stretches.length === 0)
        return ids;
    const ownDates = new Set(stretches.map(({ to }) => to));
    // A rebase keeps the author's date, and sets a new one for the committer.
    const isRebased = ({ time, committed }) => ownDates.has(time) && committed > time;
    const found = new Set([...graph.values()].filter((commit) => ids.has(commit.backupId) || isRebased(commit)));
    // Only what came before a forgotten backup counts. A commit that is pushed late may be dated in the range too.
    const isInRange = (0,history_commit/* withinAny */.OQ)(stretches.filter(({ from, to }) => from < to));
    for (const { backupId, parents } of found) {
        ids.add(backupId);
        for (const parent of parents.map((id) => graph.get(id))) {
            if (parent && isInRange(parent.time))
                found.add(parent);
        }
    }
    return ids;
}
/**
 * The dates to record for each of `backups`: its own, and in a range that begins at `start`, all since the one before.
 * Dates that a commit which stays has too would prove nothing, and are left out.
 */
function datesToForget(backups, start, staying) {
    const byDate = backups.toSorted((a, b) => a.time - b.time);
    const [first, last] = [start ?? byDate[0]?.time ?? 0, byDate.at(-1)?.time ?? 0];
    const taken = staying.map(({ time }) => time).filter((time) => time >= first && time <= last);
    return new Map(byDate.map(({ backupId, time: to }, position) => {
        const from = Math.min(to, position === 0 ? first : (byDate[position - 1]?.time ?? to) + 1);
        return [backupId, taken.some((time) => time >= from && time <= to) ? undefined : { from, to }];
    }));
}

;// CONCATENATED MODULE: ./src/history/catalog.ts





/** False for a backup with a pin that may be another set's. Such a backup is chosen only by its name or id. */
function isSurelyOwn({ pinOwners }, { pins }) {
    return pins.every((pin) => pinOwners.get(pin) !== undefined);
}
/** The source first, then its tiers. */
function branchesOfSet({ tips, records, sets, source }, policy) {
    const named = [...(policy?.tiers ?? []), ...(policy?.leftOut ?? [])]
        .flatMap((tier) => [tier.branch, tier.source])
        .filter(collections/* isDefined */.O9);
    // Until a rotation records it, a tier with backups of its own is known only by the policy, or by its usual name.
    const configured = named.length > 0 ? named : STANDARD_TIERS.filter((name) => !records.has(name));
    const own = [
        source,
        sets.isOldName(source) ? source : sets.owningSource(source),
        ...configured.filter((name) => tips.has(name) && !records.has(name) && sets.owningSource(name) === name),
    ];
    return (0,collections/* unique */.Am)([source, ...configured, ...tips.keys()]).filter((name) => tips.has(name) && !sets.isOldName(name) && (name === source || own.includes(sets.owningSource(name))));
}
function buildCatalog(state, branches, noBackups = new Set()) {
    const { source } = state;
    const histories = new Map();
    for (const branch of branches) {
        const backups = branchHistory(state, branch).backups.filter(({ backupId }) => !noBackups.has(backupId));
        if (backups.length > 0)
            histories.set(branch, backups);
    }
    const owners = new Map([...state.pins].map(([name, pin]) => [name, ownerOfPin(state, branches, pin)]));
    const pins = new Map([...state.pins].filter(([name]) => (owners.get(name) ?? source) === source));
    const entries = new Map();
    const entryFor = (backup) => (0,collections/* getOrCreate */.Ic)(entries, backup.backupId, () => ({ backup, commits: [], branches: [], pins: [] }));
    mergeHistories([...histories.values(), ...[...pins.values()].map((commit) => [commit])]).forEach(entryFor);
    for (const [branch, backups] of histories) {
        for (const backup of backups) {
            entryFor(backup).commits.push(backup);
            entryFor(backup).branches.push(branch);
        }
    }
    for (const [name, commit] of pins) {
        entryFor(commit).commits.push(commit);
        entryFor(commit).pins.push(name);
    }
    const forgotten = forgottenIds(state.records.get(state.sets.formerNameOf(source) ?? source), state.graph);
    return { source, entries: [...entries.values()], histories, pins, pinOwners: owners, forgotten };
}
/** A pin names its source. One from the first release does not, and goes with the set that still has its backup. */
function ownerOfPin(state, branches, pin) {
    const { sets, source, tips } = state;
    const holdsIt = (branch) => holds(state, branch, pin);
    const isOwn = (owner) => owner === source || branches.includes(owner);
    if ((0,history_commit/* isCopy */.sN)(pin))
        return isOwn(sets.owningSource(pin)) ? source : sets.owningSource(pin);
    const others = sets.sources().filter((other) => !isOwn(other));
    if (others.length === 0 || branches.some(holdsIt))
        return source;
    return [...tips.keys()]
        .filter(holdsIt)
        .map((branch) => sets.owningSource(branch))
        .find((owner) => others.includes(owner));
}

// EXTERNAL MODULE: ./src/plan/rewrites.ts
var plan_rewrites = __webpack_require__(1018);
;// CONCATENATED MODULE: ./src/plan/forget.ts


/** Takes backups off each branch of a catalog. The others keep their order, files and dates. */
function planForget(state, { entries, histories, source }, ids) {
    const { sets } = state;
    // A branch cannot be empty. One that holds nothing else gets their neighbour instead, at best from another branch.
    const neighbour = neighbourIn(entries.filter(({ branches }) => branches.length > 0), ids) ?? neighbourIn(entries, ids);
    return [...histories].flatMap(([branch, backups]) => {
        const rest = backups.filter(({ backupId }) => !ids.has(backupId));
        if (rest.length === backups.length)
            return [];
        const [oldTip, feeder] = [state.tips.get(branch), sets.feederOf(branch)];
        const isAttached = feeder === undefined && !sets.isOldName(branch) && !state.records.has(branch);
        const inOrder = isAttached ? (0,plan_rewrites/* sourceFirst */.IG)(rest, branchHistory(state, source).backups) : rest;
        if (rest.length > 0)
            return (0,plan_rewrites/* replay */.eZ)(branch, oldTip, inOrder, feeder);
        if (!neighbour)
            return [];
        // A backup that is later than a rename, and is under the old name, would count as another source's.
        const currentFeeder = sets.isOldName(feeder ?? branch) ? sets.branchWhereMade(branch) : feeder;
        const steps = (0,plan_rewrites/* stepsFor */.Rb)([{ ...neighbour, folded: undefined, copiedFrom: undefined }], currentFeeder);
        return { branch, oldTip, onto: undefined, steps };
    });
}
function neighbourIn(entries, ids) {
    const stays = ({ backup }) => !ids.has(backup.backupId);
    const last = entries.findLastIndex((entry) => !stays(entry));
    return (entries.slice(0, last + 1).findLast(stays) ?? entries.find(stays))?.backup;
}

// EXTERNAL MODULE: ./src/git/graph.ts
var git_graph = __webpack_require__(5580);
// EXTERNAL MODULE: ./src/rewrite/engines.ts + 5 modules
var engines = __webpack_require__(2565);
;// CONCATENATED MODULE: ./src/history/sets.ts





/** A set is one source with its tiers and pins. This says whose a branch or a copy is, for every command. */
class Sets {
    state;
    /** For each fed tier, the newest backup that it took. */
    newestCopies = new Map();
    /** The renames that no rotation has recorded yet, by old name. */
    successors;
    constructor(state, hints = {}) {
        this.state = state;
        for (const branch of state.tips.keys()) {
            // A person's commit on top does not make a tier a source. A snapshot or a record of its own does.
            const backups = this.backupsOn(branch).slice(state.records.has(branch) ? -1 : 0);
            const last = backups.findLast((commit) => (0,history_commit/* isRewritten */.vC)(commit) || commit.snapshot);
            if (last && (0,history_commit/* isCopy */.sN)(last) && last.copiedFrom !== branch)
                this.newestCopies.set(branch, last);
        }
        this.successors = inferRenames(state, this.newestCopies, hints);
    }
    isFed(branch) {
        return this.newestCopies.has(branch);
    }
    /** The branch that a fed tier last took a backup from, by the name that it had then. */
    feederOf(branch) {
        return this.newestCopies.get(branch)?.copiedFrom;
    }
    /** The source of the set that a branch, or a copy or pin, belongs to. That source may have been deleted. */
    owningSource(owned) {
        const origin = this.branchWhereMade(owned);
        if (this.state.records.has(origin))
            return origin;
        const owners = this.recordsWith((tier) => tier.branch === origin || tier.source === origin);
        const owner = owners.find((source) => this.state.tips.has(source)) ?? owners[0];
        return owner === undefined ? origin : this.successorOf(owner);
    }
    /** The branch on which its backups are made, by its current name: the source, or a tier with backups of its own. */
    branchWhereMade(owned, seen = []) {
        const copy = typeof owned === 'string' ? this.newestCopies.get(owned) : owned;
        const stated = copy?.copiedFrom ?? owned;
        const name = recordedName(this.state, stated, copy ?? (0,history_commit/* tipOf */.nM)(this.state, stated));
        if (seen.includes(name))
            return name;
        if (this.isFed(name))
            return this.branchWhereMade(name, [...seen, name]);
        return (copy && this.feederOfLostTier(name)) ?? this.successorOf(name);
    }
    /** Whether a branch is what a renamed source left behind under its old name. */
    isOldName(branch) {
        return !this.isFed(branch) && this.branchWhereMade(branch) !== branch;
    }
    /** The name that a source had at its last rotation, if it was renamed since. */
    formerNameOf(source) {
        return [...this.successors].find(([, successor]) => successor === source)?.[0];
    }
    /** Whether a rotation or a snapshot has shown this branch to be a source. */
    isSource(branch) {
        if (this.state.records.has(branch) || (0,history_commit/* tipOf */.nM)(this.state, branch)?.snapshot)
            return true;
        const isFeeder = [...this.newestCopies.keys()].some((tier) => this.branchWhereMade(tier) === branch);
        return isFeeder || this.backupsOn(branch).some(history_commit/* isRewritten */.vC);
    }
    /** The source of each set. */
    sources() {
        const all = (0,collections/* unique */.Am)([...this.state.tips.keys()].map((branch) => this.owningSource(branch)));
        const evident = all.filter((source) => this.isSource(source));
        if (evident.length > 0)
            return evident;
        return all.filter((source) => this.backupsOn(source).some(({ snapshot }) => snapshot));
    }
    /** In a cascade whose upper tier was deleted, only the record still tells where the backups came from. */
    feederOfLostTier(name) {
        if (this.state.tips.has(name) || this.state.records.has(name))
            return undefined;
        const [owner] = this.recordsWith((tier) => tier.source === name && tier.branch !== name);
        return owner && this.successorOf(owner);
    }
    successorOf(name) {
        return this.successors.get(name) ?? name;
    }
    recordsWith(isWanted) {
        return [...this.state.records]
            .filter(([source, record]) => (0,policy_prefix/* placedTiers */.VS)(source, record).some(isWanted))
            .map(([source]) => source);
    }
    backupsOn(branch) {
        return branchHistory(this.state, branch).backups;
    }
}

// EXTERNAL MODULE: ./src/time/calendar.ts
var time_calendar = __webpack_require__(4051);
;// CONCATENATED MODULE: ./src/repository/records.ts







/** Takes the ids of fetched records, by source. */
async function readRecords(scratch, ids) {
    const contents = await (0,git_objects/* readObjects */.$I)(scratch.git, [...ids.values()]);
    const found = { records: new Map(), brokenRecords: new Map() };
    for (const [source, id] of ids) {
        try {
            const record = parseRecord((0,collections/* required */.mw)(contents.get(id), 'a record').toString());
            for (const { zone } of [record, ...[...record.sampledIn.values()].flat()])
                (0,time_calendar/* calendarOf */.Yw)(zone);
            found.records.set(source, record);
        }
        catch (error) {
            if (!(error instanceof failure/* BadInput */.kp))
                throw error;
            found.brokenRecords.set(source, error.message);
        }
    }
    return found;
}
/** The change that stores a record, or undefined where it is there already. Equal records have equal ids. */
function recordChange(scratch, refs, source, record) {
    const to = writeOwnCommit(scratch, { message: writeRecord(source, record), time: 1 });
    const from = refs.ids.get(RECORDS + source);
    return from === to ? undefined : { ref: RECORDS + source, from, to };
}

;// CONCATENATED MODULE: ./src/retention/broken.ts



const SUSPECT_SHARE = 3 / 4;
const NEARLY_ALL_GONE = 0.1;
/** An empty gzip stream has 20 bytes. */
const NEARLY_EMPTY_BYTES = 64;
const CONTENT_BYTES = 256;
const FEW_FILES = 20;
/** Larger trees are only counted, so that one of many tiny files costs no download. */
const MOST_FILES_SIZED = 2 * FEW_FILES;
function statsOf(backup, statsByTree) {
    return backup.snapshot?.stats ?? statsByTree.get(backup.tree);
}
function mayLack({ snapshot }) {
    return snapshot?.mayLack === true;
}
/** A commit of plain git does not say whether it is whole. */
function isWholeSnapshot(backup) {
    return backup.snapshot !== undefined && !mayLack(backup);
}
function isNearlyEmpty({ files, sizes }) {
    return sizes ? sizes.every(({ size }) => size <= NEARLY_EMPTY_BYTES) : files === 0;
}
function hasContent({ files, sizes }) {
    return sizes ? sizes.some(({ size }) => size >= CONTENT_BYTES) : files > 0;
}
/** Something that needs no action is a warning for this long. */
const NEWS_SECONDS = 7 * 86_400;
function measuredOf({ snapshot }, stats) {
    return { ...stats, bytes: snapshot?.bytes, recorded: snapshot?.stats?.sizes ?? snapshot?.sizes };
}
/** The rule for broken backups: why a backup looks broken beside an earlier one, if it does. */
function symptomOf(later, earlier) {
    if (earlier.files > 0 && later.files <= earlier.files * SUSPECT_SHARE) {
        return { kind: 'files', before: earlier.files, after: later.files };
    }
    const [before, after] = [earlier.bytes, later.bytes];
    if (before && after !== undefined && after <= before / 2)
        return { kind: 'bytes', before, after };
    const emptied = findEmptiedFile(later, earlier);
    return emptied
        ? { kind: 'emptied', path: emptied.path, after: emptied.size }
        : findLostFile(later, earlier);
}
/** One dump of several can fail while the total hardly changes. */
function findLostFile(later, earlier) {
    if (!later.recorded || !earlier.recorded)
        return undefined;
    for (const { path, size: before } of earlier.recorded.filter(({ size }) => size >= CONTENT_BYTES)) {
        const now = successorOf(path, earlier.recorded, later.recorded);
        if (now && now.size <= before * NEARLY_ALL_GONE) {
            return { kind: 'shrunk', path: now.path, before, after: now.size };
        }
        if (!now && later.files < earlier.files)
            return { kind: 'gone', path };
    }
    return undefined;
}
/** The file of the same name, or else the one new file whose name differs only in its digits, as by a date. */
function successorOf(path, before, now) {
    const shapeOf = (name) => name.replace(/\d+/g, '#');
    const isNew = (file) => !before.some((old) => old.path === file.path);
    const alike = now.filter((file) => isNew(file) && shapeOf(file.path) === shapeOf(path));
    return now.find((file) => file.path === path) ?? (alike.length === 1 ? alike[0] : undefined);
}
function findEmptiedFile(later, earlier) {
    const [now, before] = [later.sizes, earlier.sizes];
    if (!now || !before || before.length > FEW_FILES || !hasContent(earlier))
        return undefined;
    const hadContent = ({ path }) => before.some((file) => file.path === path && file.size >= CONTENT_BYTES);
    const emptied = now.find((file) => file.size <= NEARLY_EMPTY_BYTES && hadContent(file));
    // If the names change every night, no file can be compared with one of the same name.
    return emptied ?? (isNearlyEmpty(later) ? now[0] : undefined);
}
function breakageOf(suspect, good, statsByTree) {
    const measured = (backup) => measuredOf(backup, (0,collections/* required */.mw)(statsOf(backup, statsByTree), "a backup's stats"));
    const symptom = symptomOf(measured(suspect), measured(good));
    return symptom && { good, suspect, symptom };
}
/** "Backup 9461b2c9ca of 2025-03-20 03:00 looks broken: it has ..." */
function describeBreakage({ good, suspect, symptom }, clock) {
    const [start, earlier] = [`Backup ${(0,history_commit/* nameOf */.Vb)(suspect, clock)} looks broken:`, (0,history_commit/* nameOf */.Vb)(good, clock)];
    const name = 'path' in symptom ? (0,base_words/* quote */.hD)((0,base_words/* textOfBytes */.gm)(Buffer.from(symptom.path, 'latin1'))) : 'it';
    switch (symptom.kind) {
        case 'emptied':
            return `${start} ${name} has only ${(0,base_words/* count */.U9)(symptom.after, 'byte')}, unlike the files of ${earlier}.`;
        case 'gone':
            return `${start} it lacks ${name}, which ${earlier} has.`;
        case 'files':
            return `${start} it has ${(0,base_words/* count */.U9)(symptom.after, 'non-empty file')} where ${earlier} has ${symptom.before}.`;
        default:
            return `${start} ${name} has ${(0,base_words/* byteSize */.mz)(symptom.after)} where ${earlier} has ${(0,base_words/* byteSize */.mz)(symptom.before)}.`;
    }
}

;// CONCATENATED MODULE: ./src/session/repository-state.ts






/** With `tipsOnly`, it reads no history and no tag. */
async function readRefs(session, repository, refs, tipsOnly = false) {
    const { scratch, graph } = session;
    const visible = [...refs.ids].filter(([ref]) => (tipsOnly ? ref.startsWith(BRANCHES) : !isHidden(ref)));
    const targets = new Map(visible.map(([ref, id]) => [ref, refs.peeled.get(ref) ?? id]));
    const unread = visible.filter(([ref]) => !graph.has(targets.get(ref) ?? '')).map(([, id]) => id);
    const recordIds = tipsOnly ? new Map() : refsUnder(refs.ids, RECORDS);
    const isRotated = session.options.command === 'rotate' && repository === session.repository;
    await repository.fetchCommits([...unread, ...recordIds.values()], {
        depth: tipsOnly ? 1 : undefined,
        smallBlobs: isRotated ? smallBlobsToCompare(refs) : undefined,
    });
    const [, records] = await Promise.all([
        (0,git_graph/* extendGraph */.B)(scratch.git, graph, unread, { tipsOnly }),
        readRecords(scratch, recordIds),
    ]);
    const pins = new Map();
    for (const [name, id] of refsUnder(targets, TAGS)) {
        const commit = graph.get(id);
        if (commit?.pin !== undefined)
            pins.set(name, commit);
    }
    return withSets(session, {
        graph,
        refs,
        targets,
        pins,
        tips: refsUnder(refs.ids, BRANCHES),
        originals: [],
        ...records,
    });
}
/** Works out anew whose each branch is, as is needed after any change to the tips or the records. */
function withSets({ options }, state) {
    const defaultBranch = state.refs.isCheckout ? undefined : state.refs.defaultBranch;
    return { ...state, sets: new Sets(state, { defaultBranch, named: options.source }) };
}
async function readRefState(session) {
    const { repository, observer } = session;
    observer.progress(`Reading ${repository.label}`);
    return readRefs(session, repository, await repository.listRefs());
}
/**
 * A first rotation compares all backups, so it fetches their small files together with the commits. Later ones
 * compare only a few.
 */
function smallBlobsToCompare({ ids }) {
    if (refsUnder(ids, RECORDS).size > 0)
        return undefined;
    return {
        limit: CONTENT_BYTES,
        tips: (0,collections/* unique */.Am)(refsUnder(ids, BRANCHES).values()),
        mostFiles: MOST_FILES_SIZED,
    };
}

;// CONCATENATED MODULE: ./src/session/amend.ts






/** The repository as it would be after these rewrites, which are written in the scratch repository only. */
async function amend(session, state, rewrites) {
    if (rewrites.length === 0)
        return state;
    const { scratch, graph } = session;
    const options = session.options;
    const { branches } = await (0,engines/* writeCommits */.Y8)(scratch, rewrites, 'engine' in options ? options.engine : 'auto');
    await (0,git_graph/* extendGraph */.B)(scratch.git, graph, branches.map(({ newTip }) => newTip).filter(collections/* isDefined */.O9));
    const [tips, targets] = [new Map(state.tips), new Map(state.targets)];
    for (const { branch, newTip } of branches) {
        if (newTip === undefined) {
            tips.delete(branch);
            targets.delete(BRANCHES + branch);
        }
        else {
            tips.set(branch, newTip);
            targets.set(BRANCHES + branch, newTip);
        }
    }
    return withSets(session, {
        ...state,
        tips,
        targets,
        originals: [...state.originals, ...(0,plan_rewrites/* originalsOf */.iV)(rewrites)],
    });
}

;// CONCATENATED MODULE: ./src/backups/forgotten/keep-out.ts





/** An old clone brings forgotten backups back with its next push. No command may copy them on from there. */
async function withoutForgotten(session, state, forgotten, policy) {
    if (forgotten.size === 0)
        return { state, returned: [], line: [] };
    const isForgotten = ({ backupId }) => forgotten.has(backupId);
    const unpinned = { ...state, pins: new Map([...state.pins].filter(([, pin]) => !isForgotten(pin))) };
    const branches = branchesOfSet(state, policy);
    if (!branches.some((branch) => branchHistory(state, branch).backups.some(isForgotten))) {
        return { state: unpinned, returned: [], line: [] };
    }
    const catalog = buildCatalog(unpinned, branches);
    const backups = catalog.entries.map(({ backup }) => backup);
    const unwanted = await withBareMerges(session, backups, forgotten);
    if (backups.every(({ backupId }) => unwanted.has(backupId))) {
        throw new failure/* Failure */.HR(`All backups of ${state.source} were forgotten. Store another first.`);
    }
    return {
        state: await amend(session, unpinned, planForget(state, catalog, unwanted)),
        returned: catalog.entries.filter(({ backup }) => isForgotten(backup)),
        line: backups,
    };
}
/** A `git pull` straight onto a forgotten backup makes a merge with that backup's files. It goes too, unless it adds any. */
async function withBareMerges({ scratch, graph }, backups, forgotten) {
    const unwanted = new Set(forgotten);
    for (const { id, backupId, parents } of backups) {
        if (parents.length < 2 || !parents.some((parent) => unwanted.has(graph.get(parent)?.backupId ?? ''))) {
            continue;
        }
        const args = ['diff-tree', '-c', '-r', '--no-renames', '--name-only', '--no-commit-id', id];
        if ((await scratch.git.lines(args)).length === 0)
            unwanted.add(backupId);
    }
    return unwanted;
}

// EXTERNAL MODULE: ./src/content/format/layout.ts
var layout = __webpack_require__(5519);
;// CONCATENATED MODULE: ./src/content/format/set-up-files.ts



const ABOUT_THE_REPOSITORY = /^(readme|licen[cs]e|\.git(ignore|attributes|keep)$)[^/]*$/i;
/** Matches the workflows and the policy. They stay in place when a job breaks, so they do not count as data. */
function setUpFiles(listed, source) {
    const names = policyNames(listed, source);
    return (path) => (0,layout/* isCiFile */.t7)(path) || ((0,layout/* isConfFile */.Pd)(path) && isPolicyFile(names, (0,git_paths/* readablePath */.qR)(path)));
}
/** A README beside the data must not make a backup of empty dumps look full. */
function isAboutTheRepository(path) {
    return ABOUT_THE_REPOSITORY.test(path);
}

;// CONCATENATED MODULE: ./src/retention/breakages.ts



/** Bounds the work for a job that runs every few minutes. */
const MOST_RECENT_BACKUPS = 200;
/** After this long, a backup that is still smaller counts as the new normal, unless nearly all is gone. */
const SETTLED_SECONDS = 35 * 86_400;
/** For each source, the backups of the last week, and those back to the last whole one before them. */
function recentBackups(branches, now) {
    return [...(0,collections/* groupBy */.$z)(branches, ({ origin }) => origin).values()].map((group) => {
        const lists = group.map(({ backups }) => backups.slice(-MOST_RECENT_BACKUPS));
        const line = mergeHistories(lists).slice(-MOST_RECENT_BACKUPS);
        const lastOld = line.findLastIndex(({ time }) => time < now - NEWS_SECONDS);
        if (lastOld === line.length - 1)
            return [];
        const lastWhole = line.findLastIndex((backup, at) => at <= lastOld && !mayLack(backup));
        return line.slice(Math.max(0, lastWhole < 0 ? lastOld : lastWhole));
    });
}
/** For each source, the latest backup of the last week that looks broken beside the one before it. */
function findRecentBreakages(branches, now, statsByTree) {
    return recentBackups(branches, now).flatMap((line) => suddenDrops(line, statsByTree).filter(isNews(branches, now)).slice(-1));
}
/** For each drop of the last week from which a source has not recovered: its newest backup beside the one before the drop. */
function findLastingBreakages(branches, now, statsByTree) {
    return recentBackups(branches, now).flatMap((line) => suddenDrops(line, statsByTree)
        .filter(isNews(branches, now))
        .flatMap(({ good, suspect }) => {
        const since = line.slice(line.indexOf(suspect)).map((later) => breakageOf(later, good, statsByTree));
        return since.every(collections/* isDefined */.O9)
            ? since.slice(-1).map((last) => ({ ...last, isNew: since.length === 1 }))
            : [];
    }));
}
/** Tells whether the last of these backups looks broken, also where the job broke some nights before it. */
function findBreakageOfLast(line, statsByTree) {
    const last = (0,collections/* required */.mw)(line.at(-1), 'a backup');
    const lasting = suddenDrops(line, statsByTree).flatMap(({ good, suspect }) => {
        const breakage = breakageOf(last, good, statsByTree);
        const hasSettled = last.time - suspect.time > SETTLED_SECONDS;
        return breakage && (!hasSettled || isSevere(breakage.symptom)) ? { breakage, since: suspect.time } : [];
    });
    const latest = lasting.at(-1);
    if (!latest)
        return undefined;
    // A job can break in steps. The backup between two of them is no good one.
    const first = lasting.find(({ breakage, since }) => since >= latest.since - NEWS_SECONDS && breakageOf(latest.breakage.good, breakage.good, statsByTree));
    return (first ?? latest).breakage;
}
/** Once the first broken backups are folded away, a later one follows the good one. That is no new drop. */
function isNews(branches, now) {
    return ({ good, suspect }) => suspect.time >= now - NEWS_SECONDS &&
        !branches.some(({ backups }) => backups.some(({ backupId }) => backupId === good.backupId) &&
            backups.some(({ folded }) => folded && folded.since > good.time && folded.since < now - NEWS_SECONDS));
}
/** Backups that may lack something must not hide a drop, so the last whole one is compared too. */
function suddenDrops(line, statsByTree) {
    let lastWhole;
    return line.slice(1).flatMap((backup, before) => {
        const previous = (0,collections/* required */.mw)(line[before], 'a backup');
        if (!mayLack(previous))
            lastWhole = previous;
        const drop = breakageOf(backup, previous, statsByTree);
        if (drop || !lastWhole || lastWhole === previous)
            return drop ?? [];
        const hadDropped = breakageOf(previous, lastWhole, statsByTree) !== undefined;
        return hadDropped ? [] : (breakageOf(backup, lastWhole, statsByTree) ?? []);
    });
}
function isSevere(symptom) {
    if (symptom.kind === 'gone')
        return false;
    return symptom.kind === 'emptied' || symptom.after <= symptom.before * NEARLY_ALL_GONE;
}

;// CONCATENATED MODULE: ./src/retention/empty-streak.ts




/** Further back than this, only the backups that are about to go are examined. */
const RECENT_BACKUPS = 1000;
/** The newest backup of each source. */
function newestBackups(branches) {
    return [...(0,collections/* groupBy */.$z)(branches, ({ origin }) => origin).values()].map(newestOf).filter(collections/* isDefined */.O9);
}
function newestOf(group) {
    return (0,collections/* maxBy */.Sk)(group.map(({ backups }) => backups.at(-1)).filter(collections/* isDefined */.O9), ({ time }) => time);
}
/** For each source whose newest backup is nearly empty, the backups in which to look for the last with content. */
function emptyStreakSearches(branches, statsByTree) {
    return [...(0,collections/* groupBy */.$z)(branches, ({ origin }) => origin).values()].flatMap((group) => {
        const newest = newestOf(group);
        const stats = newest && statsOf(newest, statsByTree);
        if (!newest || !stats || !isNearlyEmpty(stats))
            return [];
        const lists = group.map(({ backups, verdicts }) => backups.filter((_, position) => position >= backups.length - RECENT_BACKUPS || !verdicts[position]?.keep));
        return [{ newest, backups: mergeHistories(lists) }];
    });
}
function findEmptyStreaks(branches, statsByTree) {
    return emptyStreakSearches(branches, statsByTree).flatMap(({ newest, backups }) => {
        const good = backups.findLast((backup) => hasContent(statsOf(backup, statsByTree) ?? { files: 0 }));
        return good ? [{ newest, good }] : [];
    });
}
function describeEmptyStreak({ newest, good }, clock) {
    return (`The newest backup, ${(0,history_commit/* nameOf */.Vb)(newest, clock)}, has no file over ${NEARLY_EMPTY_BYTES} bytes. ` +
        `The last one with content, ${(0,history_commit/* nameOf */.Vb)(good, clock)}, does not expire until that changes. Check the job that makes the backups.`);
}

;// CONCATENATED MODULE: ./src/retention/verdict.ts

function keepFor(tier, ...rules) {
    return { keep: true, unexpired: true, reasons: rules.map((rule) => ({ tier, rule })) };
}
function foldFor(tier, rule) {
    return { keep: false, unexpired: rule === 'superseded', reasons: [{ tier, rule }] };
}
/** Makes a function that joins two verdicts on one backup: it is kept if either keeps it. */
function verdictUnion() {
    const known = new Map();
    return (a, b) => {
        if (a.keep !== b.keep)
            return a.keep ? a : b;
        const withA = (0,collections/* getOrCreate */.Ic)(known, a, () => new Map());
        return (0,collections/* getOrCreate */.Ic)(withA, b, () => ({
            keep: a.keep,
            unexpired: a.unexpired || b.unexpired,
            reasons: [...a.reasons, ...b.reasons],
        }));
    };
}

;// CONCATENATED MODULE: ./src/retention/last-good.ts



/** For a plan in which no backup looks broken. */
const ALL_SOUND = { get: () => ({ files: 1 }) };
/** The backups that `keepLastGood` compares, in history order so that neighbours differ little. */
function backupsToCompare({ backups, verdicts }) {
    let awaitsSurvivor = false;
    return backups.filter((_, position) => {
        const { keep, unexpired } = (0,collections/* required */.mw)(verdicts[position], 'a verdict');
        const isCompared = keep ? awaitsSurvivor : unexpired;
        if (isCompared)
            awaitsSurvivor = !keep;
        return isCompared;
    });
}
/** Rescues a superseded backup if every later one that is kept of its period looks broken beside it, or may lack something. */
function keepLastGood(judged, statsByTree) {
    const verdicts = [...judged.verdicts];
    const rescues = [];
    // The pick of the period, and the backups that were rescued before it. The nearest comes first.
    let keptLater = [];
    for (let position = verdicts.length - 1; position >= 0; position--) {
        const backup = (0,collections/* required */.mw)(judged.backups[position], 'a backup');
        const verdict = (0,collections/* required */.mw)(verdicts[position], 'a verdict');
        if (verdict.keep)
            keptLater = [backup];
        if (verdict.keep || !verdict.unexpired)
            continue;
        const breakages = keptLater.map((later) => breakageOf(later, backup, statsByTree));
        const isWorse = (later, index) => breakages[index] !== undefined || (mayLack(later) && !mayLack(backup));
        if (keptLater.length === 0 || !keptLater.every(isWorse))
            continue;
        const { tier } = (0,collections/* required */.mw)(verdict.reasons.find(({ rule }) => rule === 'superseded'), 'a reason');
        verdicts[position] = keepFor(tier, 'last-good');
        // The run that stored a backup which may lack something has said so.
        if (breakages[0])
            rescues.unshift(breakages[0]);
        keptLater.unshift(backup);
    }
    return { verdicts, rescues };
}
/** The backup from before a drop. If that may lack something, the last whole one that has what the drop lost. */
function lastGoodBefore({ good, suspect }, line, statsByTree) {
    if (!mayLack(good))
        return good;
    const isBetter = (one) => !statsOf(one, statsByTree) || breakageOf(suspect, one, statsByTree) !== undefined;
    const end = line.findIndex(({ backupId }) => backupId === good.backupId) + 1;
    return line.slice(0, end).findLast((one) => isWholeSnapshot(one) && isBetter(one)) ?? good;
}

;// CONCATENATED MODULE: ./src/backups/stats-reader.ts









/** Up to this many backups, one fetch for all is cheaper than looking at the survivors first. */
const FEW_BACKUPS = 200;
/** Learns what the rules for broken backups need to know. It fetches no file of CONTENT_BYTES or more. */
class StatsReader {
    session;
    source;
    repositoryOf;
    statsByTree = new Map();
    sized = new Set();
    constructor(session, source, 
    /** Where to fetch a backup's small files from. Undefined for one that was made here. */
    repositoryOf = () => session.repository) {
        this.session = session;
        this.source = source;
        this.repositoryOf = repositoryOf;
    }
    /** For `keepLastGood`. `also` are further backups to know in full. */
    async compare(judged, also = []) {
        const compared = judged.flatMap(backupsToCompare);
        await this.count([...compared, ...also]);
        const kept = new Set(judged.flatMap(({ backups, verdicts }) => backups.filter((_, at) => verdicts[at]?.keep)));
        const first = compared.length > FEW_BACKUPS ? compared.filter((backup) => kept.has(backup)) : compared;
        await this.measure([...first, ...also]);
        if (first.some((backup) => this.hasNearlyEmptyFile(backup)))
            await this.measure(compared);
        return this.statsByTree;
    }
    /** For `completePlan`, or without `comparing`, for `findEmptyStreaks` and `findRecentBreakages` alone. */
    async readFor(judged, { comparing = true } = {}) {
        await this.compare(comparing ? judged : [], this.newestAndRecent(judged));
        const searched = emptyStreakSearches(judged, this.statsByTree).flatMap(({ backups }) => backups);
        await this.count(searched);
        await this.measure(searched);
        return this.statsByTree;
    }
    /** For comparing the last of these backups with those before it. */
    async readLine(line) {
        const last = line.slice(-1);
        await this.count(line);
        await this.measure(last);
        // The sizes of earlier files matter only if one of this backup's is nearly empty.
        if (last.some((backup) => this.hasNearlyEmptyFile(backup)))
            await this.measure(line);
        return this.statsByTree;
    }
    /** The part of `readFor` that needs no network, for a caller that has other work to do during the rest. */
    async prepare(judged) {
        await this.count([...judged.flatMap(backupsToCompare), ...this.newestAndRecent(judged)]);
    }
    newestAndRecent(judged) {
        return [...recentBackups(judged, this.session.options.clock.now).flat(), ...newestBackups(judged)];
    }
    hasNearlyEmptyFile(backup) {
        return statsOf(backup, this.statsByTree)?.sizes?.some(({ size }) => size <= NEARLY_EMPTY_BYTES) ?? false;
    }
    async count(backups) {
        const { scratch, options } = this.session;
        const unknown = backups.filter((backup) => !statsOf(backup, this.statsByTree));
        const isSetUp = setUpFiles(options.tiers, this.source);
        const emptyBlob = scratch.idOf('blob');
        const present = new Map();
        const partCounts = new Map();
        let files = 0;
        const put = (path, id) => {
            const old = present.get(path)?.id;
            files += Number(id !== undefined && id !== emptyBlob) - Number(old !== undefined && old !== emptyBlob);
            if (id === undefined)
                present.delete(path);
            else
                present.set(path, { path, id, size: id === emptyBlob ? 0 : Infinity });
        };
        await (0,git_trees/* walkTrees */.n5)(scratch, (0,collections/* unique */.Am)(unknown.map(({ tree }) => tree)), {
            onChange: ({ path, before, after }) => {
                if (isSetUp(path) || (0,layout/* isInOwnFolder */._9)(path))
                    return;
                const whole = (0,layout/* fileOfPart */.RR)(path);
                if (whole === undefined) {
                    put(path, after);
                    return;
                }
                const parts = (partCounts.get(whole) ?? 0) + Number(after !== undefined) - Number(before !== undefined);
                partCounts.set(whole, parts);
                put(whole + layout/* PARTS */.dI, parts > 0 ? '' : undefined);
            },
            onTree: (tree) => {
                const few = present.size <= MOST_FILES_SIZED ? [...present.values()] : undefined;
                const data = few?.filter(({ path }) => !isAboutTheRepository(path));
                this.statsByTree.set(tree, { files, sizes: data?.length ? data : few });
            },
        });
    }
    async measure(backups) {
        const blobsOf = ({ tree }) => this.statsByTree.get(tree)?.sizes?.filter(({ id, size }) => id !== '' && size === Infinity) ?? [];
        // What a snapshot recorded needs no download, which damage on the host could stop or falsify.
        for (const backup of backups) {
            const recorded = backup.snapshot?.sizes;
            if (!recorded)
                continue;
            for (const blob of blobsOf(backup)) {
                blob.size = recorded.find(({ path }) => path === blob.path)?.size ?? Infinity;
            }
        }
        const wanted = backups.filter((backup) => !this.sized.has(backup.tree) && blobsOf(backup).length > 0);
        for (const [repository, own] of (0,collections/* groupBy */.$z)(wanted, this.repositoryOf)) {
            await repository?.fetchSmallBlobs((0,collections/* unique */.Am)(own.map(({ tree }) => tree)), CONTENT_BYTES);
        }
        const blobs = (0,collections/* unique */.Am)(wanted.flatMap(blobsOf));
        const sizes = await (0,git_objects/* sizesOf */.gN)(this.session.scratch.git, blobs.map(({ id }) => id));
        for (const blob of blobs)
            blob.size = sizes.get(blob.id) ?? Infinity;
        for (const { tree } of wanted)
            this.sized.add(tree);
    }
}

;// CONCATENATED MODULE: ./src/policy/apply-record.ts



/** Gives a policy's tiers their prefix and their earlier time zones, and works out the record that it leaves. */
function applyRecord({ tiers, leftOut, dropped, usesRecord }, stored, run) {
    const record = stored ?? NO_RECORD;
    const { source, tips, now, oneOff = false, prefix = record.prefix, zone = record.zone } = run;
    const recorded = record.tiers.filter(({ name }) => !dropped.includes(name));
    const all = [...new Map([...recorded, ...tiers, ...leftOut].map((tier) => [tier.name, tier])).values()];
    const withPrefix = (0,policy_prefix/* prefixer */.gi)(all, source, prefix);
    const erasOf = (branch) => erasWith(record.sampledIn.get(branch), zone, now);
    /** Undefined for a recorded tier whose branch was deleted. It leaves the record. */
    const statusOf = (tier) => {
        if (tiers.includes(tier))
            return 'rotated';
        if (leftOut.includes(tier))
            return 'configured';
        if (oneOff)
            return 'awaited';
        const { branch } = withPrefix(tier);
        if (!tips.has(branch))
            return undefined;
        // A run that spells its policy out waits for no other tier, but never folds what one keeps on a shared branch.
        return usesRecord || tiers.some((other) => withPrefix(other).branch === branch)
            ? 'awaited'
            : 'passed-over';
    };
    const known = (0,collections/* unique */.Am)([...tiers, ...leftOut, ...all]).flatMap((tier) => {
        const [status, placed] = [statusOf(tier), withPrefix(tier)];
        return status ? [{ ...placed, earlierZones: erasOf(placed.branch).slice(0, -1), status }] : [];
    });
    const having = (...statuses) => known.filter(({ status }) => statuses.includes(status));
    // A branch that this run leaves out keeps its zones for when it is listed again.
    const sampledIn = new Map([...record.sampledIn].filter(([branch]) => tips.has(branch)));
    for (const { branch } of having('rotated'))
        sampledIn.set(branch, erasOf(branch));
    const reusesName = run.reusesName === true || record.reusesName === true;
    // Even a one-off records a rename, as it may fold the backup that proves it.
    const nextRecord = oneOff
        ? stored && { ...stored, reusesName }
        : { ...record, tiers: all.filter(statusOf), prefix, zone, sampledIn, reusesName };
    return { tiers: having('rotated'), leftOut: having('configured', 'awaited'), known, zone, nextRecord };
}
function isOnlyRecorded({ status }) {
    return status === 'awaited' || status === 'passed-over';
}
/** Ends every message about a recorded tier that a run does not list. */
function howToDrop({ name }) {
    return `If ${name} is no longer wanted, rotate once with the tier "${name}: none".`;
}

;// CONCATENATED MODULE: ./src/session/policy.ts












const SOURCE_KEEPS = '2 days';
/** With `orRecorded`, the recorded tiers stand in where none are given and no conf file is found. */
async function loadPolicy(session, state, { orRecorded = false } = {}) {
    const { source, tips, refs } = state;
    const broken = state.brokenRecords.get(source);
    if (broken !== undefined) {
        throw new failure/* Failure */.HR(`The record ${RECORDS}${source} cannot be read: ${broken} Upgrade this tool. Or delete that ref, and set ${(0,front_end/* theInput */.y8)('timezone')} and ${(0,front_end/* theInput */.y8)('prefix')} again.`);
    }
    const recorded = recordOf(session, state)?.tiers ?? [];
    const branches = [...tips.keys()];
    const listed = matchSourceCase(session.options.tiers, source, branches);
    const places = [source, refs.defaultBranch ?? source].map((branch) => (0,history_commit/* tipOf */.nM)(state, branch));
    const found = await findPolicyFiles(session, source, places.filter(collections/* isDefined */.O9));
    // An inline duration replaces the conf file, which then need not even be sound.
    for (const { name, settings } of listed)
        if (settings.keep)
            found.delete(name);
    const files = await readPolicyFiles(session, found);
    const stated = resolvePolicy({ listed, source, branches, files, recorded, oneOff: isOneOff(session) });
    const policy = session.options.command === 'backup' ? withSourceTier(stated, state, recorded) : stated;
    for (const warning of policy.warnings)
        session.observer.warn(warning);
    if (!orRecorded || policy.tiers.length > 0)
        return applied(session, state, policy);
    const tiers = recorded.filter(({ name }) => !policy.dropped.includes(name));
    return { ...applied(session, state, { ...policy, tiers, leftOut: [] }), isRecorded: true };
}
/** Nothing frees space unless the source is rotated too. That is safe unasked only where no person has committed to it. */
function withSourceTier(policy, state, recorded) {
    const { source } = state;
    const isOnSource = ({ name, branch }) => name === source || branch === source;
    const isStated = [...policy.tiers, ...policy.leftOut].some(isOnSource) || policy.dropped.includes(source);
    if (policy.tiers.length === 0 || isStated)
        return policy;
    if (!branchHistory(state, source).backups.every(({ snapshot }) => snapshot))
        return policy;
    const place = 'the default';
    const usual = (0,policy_tier/* buildTier */.z4)(source, { keep: { value: SOURCE_KEEPS, written: SOURCE_KEEPS, place } }, place);
    return { ...policy, tiers: [recorded.find(({ name }) => name === source) ?? usual, ...policy.tiers] };
}
/** For commands that expire nothing. A broken conf file must not stand between a user and their backups. */
async function loadPolicyIfSound(session, state) {
    try {
        return await loadPolicy(session, state, { orRecorded: true });
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        session.observer.warn(`The policy could not be read, so its branches were taken from the record and their history. ${error.message}`);
        return applied(session, state, { tiers: [], leftOut: [], warnings: [], dropped: [], usesRecord: true });
    }
}
/** The source's record. If it was renamed since, this has the rename, which whoever stores it records. */
function recordOf({ options }, { records, source, sets }) {
    const former = sets.formerNameOf(source);
    if (former === undefined)
        return records.get(source);
    return renamedRecord(records.get(former) ?? NO_RECORD, former, source, options.clock.now);
}
function applied(session, state, policy) {
    const { options } = session;
    const { source, tips, records } = state;
    const { now } = options.clock;
    const record = recordOf(session, state);
    const result = applyRecord(policy, record, {
        source,
        tips,
        now,
        reusesName: [...records].some(([other, { formerly }]) => formerly.has(source) && !record?.formerly.has(other)),
        prefix: options.prefix,
        zone: options.timezone?.timezone,
        oneOff: isOneOff(session),
    });
    return {
        ...policy,
        ...result,
        record,
        isRecorded: false,
        clock: { now, calendar: (0,time_calendar/* calendarOf */.Yw)(result.zone) },
    };
}
/** The branches that some run of this policy rotates. */
function tierBranchesOf({ known }) {
    return known.map(({ branch }) => branch);
}
function isOneOff({ options }) {
    return 'oneOff' in options && options.oneOff === true;
}

;// CONCATENATED MODULE: ./src/backups/forgotten/warnings.ts







/** `rotated` are the branches that a rotation takes them off. */
async function warnOfReturned(session, { returned, line }, rotated) {
    if (returned.length === 0)
        return;
    const { observer, options } = session;
    const backups = returned.map(({ backup }) => backup);
    const ids = (0,history_commit/* backupIds */.lL)(backups);
    const names = (0,base_words/* listOf */.c3)(backups.map((backup) => (0,history_commit/* nameOf */.Vb)(backup, options.clock)), 3);
    const branches = (0,collections/* unique */.Am)(returned.flatMap((entry) => entry.branches));
    const left = branches.filter((branch) => !rotated.includes(branch));
    const calls = forgetCalls(backups, line.filter(({ backupId }) => !ids.has(backupId)));
    observer.warn(`${(0,base_words/* count */.U9)(backups.length, 'forgotten backup')} came back to ${(0,base_words/* listOf */.c3)(branches)} (${names}), as from an old clone. A rotation takes no such commit into a tier or a mirror. ` +
        `Make each clone follow, with "git fetch" and "git reset --hard @{upstream}".` +
        (left.length > 0
            ? ` Then clean ${(0,base_words/* listOf */.c3)(left)}, which this policy does not rotate, with ${(0,base_words/* listOf */.c3)(calls)}.`
            : ''));
    const inherited = await describeInherited(session, line, ids);
    if (inherited !== undefined)
        observer.warn(inherited);
}
/** Says which files came with the forgotten backups, and are still in the next one. `line` is oldest first. */
async function describeInherited({ scratch, options }, line, ids) {
    const isForgotten = ({ backupId }) => ids.has(backupId);
    const end = line.findLastIndex(isForgotten);
    const [before, last] = [line[line.findIndex(isForgotten) - 1], line[end]];
    const next = line.slice(end + 1).find(({ parents }) => parents.length < 2);
    if (!before || !last || !next)
        return undefined;
    const filesOf = ({ tree }) => (0,git_trees/* listTree */.nT)(scratch.git, tree, { recursive: true });
    const versionsOf = async (backup) => new Set((await filesOf(backup)).map(({ id, path }) => id + path));
    const [earlier, forgotten] = [await versionsOf(before), await versionsOf(last)];
    // A large file shares most of its parts from night to night, which tells nothing.
    const files = (await filesOf(next)).filter(({ id, path }) => forgotten.has(id + path) &&
        !earlier.has(id + path) &&
        (0,layout/* fileOfPart */.RR)(path) === undefined &&
        !(0,layout/* isInOwnFolder */._9)(path));
    if (files.length === 0)
        return undefined;
    return (`The next backup, ${(0,history_commit/* nameOf */.Vb)(next, options.clock)}, still has ${(0,git_paths/* listPaths */.Pe)(files, 5)} as the forgotten one brought it. ` +
        'If that was to go, delete it where the backups are made, and forget the later backups that have it.');
}
/** One call for each stretch of these backups in which none of the others is dated. */
function forgetCalls(backups, others) {
    const stretches = [];
    for (const backup of backups.toSorted((a, b) => a.time - b.time)) {
        const open = stretches.at(-1);
        if (open && !others.some(({ time }) => time >= open[0].time && time <= backup.time))
            open[1] = backup;
        else
            stretches.push([backup, backup]);
    }
    return stretches.map(([first, last]) => (0,front_end/* commandCall */.QC)('forget', {
        ...(first !== last && { from: (0,base_words/* shortId */.m_)(first.backupId) }),
        at: (0,base_words/* shortId */.m_)(last.backupId),
    }));
}

;// CONCATENATED MODULE: ./src/mirrors/disputes.ts









/** An error for each kind of dispute with a mirror, with its ways out. */
function describeDisputes({ options: { clock } }, primary, { label, address }, mirror, disputes) {
    const { source, tips } = primary.state;
    const recoverFrom = (0,front_end/* withValue */.cO)('recover-from', address);
    const messages = disputes.flatMap((dispute) => {
        const name = shortRef(dispute.ref);
        if (dispute.kind === 'lost')
            return [];
        if (dispute.kind === 'tag') {
            return `The mirror ${label} has another tag named ${name}. ${leftAlone([dispute])} Delete that tag there, or give the pin another name.`;
        }
        const ifRenamed = `If ${source} is the new name of ${dispute.owner}, rotate once with ${recoverFrom} and ${(0,front_end/* withValue */.cO)('renamed-from', dispute.owner)}.`;
        return dispute.kind === 'old-name'
            ? `The mirror ${label} was not updated: its branch ${name} holds old backups of ${dispute.owner}, which had that name before. Delete that branch there. ${ifRenamed}`
            : `On the mirror ${label}, ${name} holds the backups of ${dispute.owner}. ${leftAlone([dispute])} ` +
                `Use ${(0,front_end/* withValue */.cO)('prefix', (0,policy_prefix/* freePrefix */.PM)(source, [...tips.keys(), ...mirror.tips.keys()]))}, or rename that branch there. ${ifRenamed}`;
    });
    const isForgotten = ({ backupId }) => primary.catalog.forgotten.has(backupId);
    const namesOf = (backups) => (0,base_words/* listOf */.c3)(backups.map((backup) => (0,history_commit/* nameOf */.Vb)(backup, clock)).reverse(), 3);
    const forgotten = lossesWhere(disputes, isForgotten);
    if (forgotten.losses.length > 0) {
        const calls = callsToForget(primary, mirror, forgotten.losses);
        messages.push(`The mirror ${label} still holds ${(0,base_words/* count */.U9)(forgotten.backups.length, 'backup')} that ${forgotten.backups.length > 1 ? 'were' : 'was'} forgotten on the primary (${namesOf(forgotten.backups)}). ${leftAlone(forgotten.losses)} ` +
            `Only a forget that names a mirror removes a backup there: run ${(0,base_words/* listOf */.c3)(calls)}.`);
    }
    const { losses, backups } = lossesWhere(disputes, (backup) => !isForgotten(backup));
    const newest = backups.at(-1);
    if (!newest)
        return messages;
    const lostTiers = losses
        .flatMap(({ lostTiers }) => lostTiers)
        .map((tier) => ` Only the mirror's record has the tier "${(0,tier_syntax/* describeTier */.E5)(tier)}". ${howToDrop(tier)}`);
    return [
        ...messages,
        `The mirror ${label} holds ${(0,base_words/* count */.U9)(backups.length, 'backup')} that the policy still keeps and the primary has lost (${namesOf(backups)}). ${leftAlone(losses)} ` +
            `To get them back, rotate once with ${recoverFrom}. ` +
            `If the loss is meant, remove each from the mirror, as with ${(0,front_end/* commandCall */.QC)('forget', { at: (0,base_words/* shortId */.m_)(newest.backupId) })}. ` +
            `After a one-off trim, you can instead run that trim again with ${(0,front_end/* withValue */.cO)('mirrors', address)}.${lostTiers.join('')}`,
    ];
}
function leftAlone(disputes) {
    return `So the mirror keeps its own ${(0,base_words/* listOf */.c3)(disputes.map(({ ref }) => shortRef(ref)))}. All else was sent.`;
}
function lossesWhere(disputes, isMeant) {
    const losses = disputes
        .filter((dispute) => dispute.kind === 'lost')
        .filter(({ backups }) => backups.some(isMeant));
    return { losses, backups: onceByDate(losses.flatMap(({ backups }) => backups).filter(isMeant)) };
}
function onceByDate(backups) {
    return [...new Map(backups.map((backup) => [backup.backupId, backup])).values()].sort((a, b) => a.time - b.time);
}
/** The calls that remove the forgotten backups of these branches, and no other backup of the set. */
function callsToForget({ catalog }, mirror, losses) {
    const on = (branches) => branches.flatMap((branch) => branchHistory(mirror, branch).backups);
    const isForgotten = ({ backupId }) => catalog.forgotten.has(backupId);
    const isAnothers = (owner) => owner !== catalog.source && mirror.records.has(owner);
    const own = [...mirror.tips.keys()].filter((branch) => !isAnothers(mirror.sets.owningSource(branch)));
    return forgetCalls(onceByDate(on(losses.map(({ ref }) => shortRef(ref))).filter(isForgotten)), [...catalog.entries.map(({ backup }) => backup), ...on(own)].filter((backup) => !isForgotten(backup)));
}

;// CONCATENATED MODULE: ./src/time/future-dates.ts
/** How far ahead a backup's clock may be before its date is no longer plausible. */
const CLOCK_TOLERANCE = 3600;
function isFutureDated({ time }, now) {
    return time > now + CLOCK_TOLERANCE;
}
function datedBeforeAnEarlierOne(backups, now) {
    let latest = -Infinity;
    const plausible = backups.filter((backup) => !isFutureDated(backup, now));
    return new Set(plausible.filter(({ time }) => time < (latest = Math.max(latest, time))));
}

;// CONCATENATED MODULE: ./src/plan/feed.ts




/** A fed tier's history: what it holds, followed by the backups of its upstream that are new to it. */
function feed(held, upstream, now) {
    const newest = held.at(-1);
    if (!newest)
        return upstream.backups;
    const arrivals = backupsBeyond(upstream, (0,history_commit/* backupIds */.lL)(held)).map((backup) => 
    // This tier has already counted the backups that the upstream folded into this one.
    backup.folded && backup.folded.since <= newest.time ? { ...backup, folded: undefined } : backup);
    const isReturning = returningBackups(held, upstream.backups, now);
    // Every backup after a new one is new too, whatever its date.
    const firstNew = arrivals.findIndex((backup) => !isReturning(backup));
    return [...held, ...(firstNew < 0 ? [] : arrivals.slice(firstNew))];
}
/**
 * An old clone can bring back backups that were folded long ago. Put at the end, they would pass for the newest,
 * so they are left to `fillFrom`, which takes those that the tier lacks to their place in time.
 */
function returningBackups(held, upstream, now) {
    const newest = (0,collections/* required */.mw)(held.at(-1), 'a backup');
    const lastTaken = upstream.findLastIndex(({ backupId }) => backupId === newest.backupId);
    if (lastTaken < 0) {
        // A source that only ever holds one commit has a new one each time, whatever its clock says.
        const isSetBack = upstream.length > 1 ||
            upstream.some((only) => (0,history_commit/* isRewritten */.vC)(only) || held.some(({ folded }) => folded?.since === only.time));
        const plausible = held.findLast((backup) => !isFutureDated(backup, now)) ?? newest;
        return ({ time }) => isSetBack && time < plausible.time;
    }
    // If the upstream was never rewritten, it has no folded backups for an old clone to bring back.
    if (!upstream.some(({ folded }) => folded))
        return () => false;
    const earlier = (0,history_commit/* backupIds */.lL)(upstream.slice(0, lastTaken));
    const wasFolded = (0,history_commit/* foldedStretches */._y)(held.filter((backup) => !isFutureDated(backup, now)));
    return ({ backupId, time }) => earlier.has(backupId) && wasFolded(time);
}

;// CONCATENATED MODULE: ./src/retention/rules.ts





/** NaN if the tier keeps every backup, so that no two backups share a period. */
function periodLabel(time, { sample, earlierZones }, calendar) {
    return sample === 'all' ? NaN : (0,time_calendar/* calendarAt */.WD)(time, earlierZones, calendar).labelOf(time, sample);
}
/** One tier's verdict on each backup of a history, in the same order. */
function applyRetention(backups, tier, { now, calendar }) {
    const cutoff = calendar.before(now, tier.keep);
    const picks = samplePicks(backups, tier, now, calendar);
    const byCount = (0,policy_tier/* keepsByCount */.PM)(tier);
    const windowOpens = byCount
        ? Math.max(0, picks.length - tier.keepLast)
        : windowStart(picks.map((position) => backups[position]?.time ?? 0), cutoff);
    // By count, the window opens with the period of its first pick, so that a broken pick can be told from a good one.
    const windowPosition = byCount ? (picks[windowOpens - 1] ?? -1) : (picks[windowOpens] ?? backups.length);
    const future = keepFor(tier.name, 'future');
    const superseded = foldFor(tier.name, 'superseded');
    const expired = foldFor(tier.name, 'expired');
    const verdicts = backups.map((backup, position) => {
        if (isFutureDated(backup, now))
            return future;
        return backup.time >= cutoff || position > windowPosition ? superseded : expired;
    });
    const window = keepFor(tier.name, 'window');
    const base = keepFor(tier.name, 'base');
    const floor = keepFor(tier.name, 'floor');
    const union = verdictUnion();
    picks.forEach((position, rank) => {
        let verdict = expired;
        if (rank >= windowOpens && !byCount)
            verdict = window;
        if (rank === windowOpens - 1 && !byCount)
            verdict = base;
        verdicts[position] = rank >= picks.length - tier.keepLast ? union(verdict, floor) : verdict;
    });
    return verdicts;
}
/** Tiers that share a branch keep the union. */
function applyTiers(backups, tiers, clock) {
    const union = verdictUnion();
    return tiers
        .map((tier) => applyRetention(backups, tier, clock))
        .reduce((all, next) => all.map((verdict, position) => union(verdict, (0,collections/* required */.mw)(next[position], 'a verdict'))));
}
/**
 * The rank of the first pick in the window. A pick dated before one that precedes it was made later than it says,
 * so it does not become the base: it stays for as long as the pick that it follows.
 */
function windowStart(times, cutoff) {
    let [base, latest] = [-1, -Infinity];
    for (const [rank, time] of times.entries()) {
        if (time >= cutoff)
            break;
        if (time >= latest)
            [base, latest] = [rank, time];
    }
    return base + 1;
}
/**
 * The positions of the very first backup, and of those that nothing supersedes. Only a later backup that is dated
 * no earlier does, and only within a run: an unbroken stretch of history in one period.
 */
function samplePicks(backups, tier, now, calendar) {
    const first = backups.findIndex((backup) => !isFutureDated(backup, now));
    const picks = [];
    let [run, latest] = [NaN, -Infinity];
    for (let position = backups.length - 1; position >= 0; position--) {
        const backup = (0,collections/* required */.mw)(backups[position], 'a backup');
        if (isFutureDated(backup, now))
            continue;
        const { time } = backup;
        const period = periodLabel(time, tier, calendar);
        if (period !== run)
            [run, latest] = [period, -Infinity];
        if (time > latest || position === first)
            picks.push(position);
        latest = Math.max(latest, time);
    }
    return picks.reverse();
}

;// CONCATENATED MODULE: ./src/plan/fill.ts





/** Adds to a branch's candidates what its tiers would keep of the backups that only other branches still have. */
function fillFrom(candidates, others, tiers, clock) {
    const offered = (0,history_commit/* backupIds */.lL)(candidates);
    const further = others.filter((list) => list.some(({ backupId }) => !offered.has(backupId)));
    if (further.length === 0)
        return candidates;
    const all = mergeHistories([...further.map((list) => afterFirst(list, candidates[0])), candidates]);
    const verdicts = applyTiers(all, tiers, clock);
    const lacking = all.filter(({ backupId }, position) => verdicts[position]?.keep && !offered.has(backupId));
    const isWorthFilling = lacksVeryFirst(lacking[0], all, candidates, tiers, clock) ||
        (lacking.length > 0 && tiers.some((tier) => lacksForCertain(lacking, candidates, tier, clock)));
    if (!isWorthFilling)
        return candidates;
    const taken = backupsToTake(all, verdicts, offered);
    const filled = insertTaken(candidates, all, taken);
    const gains = applyTiers(filled, tiers, clock).some(({ keep }, position) => keep && taken.has(filled[position]?.backupId ?? ''));
    return gains ? filled : candidates;
}
/** Whether `lacking` is the set's very first backup, and still inside the window of a tier. */
function lacksVeryFirst(lacking, [first], [own], tiers, { calendar, now }) {
    if (!first || first !== lacking || first.folded)
        return false;
    const isInWindow = tiers.some(({ keep }) => first.time >= calendar.before(now, keep));
    return isInWindow && (own?.folded !== undefined || first.time < (own?.time ?? 0));
}
/** The picks that the branch lacks, with the backups that they supersede, in case a pick looks broken. */
function backupsToTake(all, verdicts, offered) {
    const taken = new Set();
    let beforeTakenPick = false;
    for (let position = all.length - 1; position >= 0; position--) {
        const { backupId } = (0,collections/* required */.mw)(all[position], 'a backup');
        const { keep, unexpired } = (0,collections/* required */.mw)(verdicts[position], 'a verdict');
        if (keep)
            beforeTakenPick = !offered.has(backupId);
        if (!offered.has(backupId) && beforeTakenPick && unexpired)
            taken.add(backupId);
    }
    return taken;
}
/** The candidates in their own order, even where another branch disagrees, with the taken backups between them. */
function insertTaken(candidates, all, taken) {
    const offered = (0,history_commit/* backupIds */.lL)(candidates);
    const filled = [];
    let inserted = [];
    let next = 0;
    for (const backup of all) {
        if (offered.has(backup.backupId)) {
            filled.push(withoutFolding((0,collections/* required */.mw)(candidates[next++], 'a candidate'), inserted));
            inserted = [];
        }
        else if (taken.has(backup.backupId)) {
            // The other branch's count of folded backups does not apply to this branch.
            filled.push({ ...backup, folded: undefined });
            inserted.push(backup);
        }
    }
    return filled;
}
/** If a branch has folded the very first backup, all that it holds comes after that one, whatever the dates say. */
function afterFirst(list, first) {
    const since = list[0]?.folded?.since ?? -Infinity;
    const hasFoldedIt = first && !first.folded && since >= first.time && !(0,history_commit/* backupIds */.lL)(list).has(first.backupId);
    return hasFoldedIt ? [first, ...list] : list;
}
/**
 * Where dates disagree with the history, several branches can be put in order in more than one way, and each way
 * has picks of its own. So a tier is filled only for a backup that it lacks by the dates alone.
 */
function lacksForCertain(lacking, candidates, tier, clock) {
    const { now, calendar } = clock;
    const verdicts = applyRetention(candidates, tier, clock);
    const kept = candidates.filter((backup, position) => verdicts[position]?.keep && !isFutureDated(backup, now));
    const cutoff = calendar.before(now, tier.keep);
    const latestIn = new Map();
    let base = -Infinity;
    for (const { time } of kept.toSorted((a, b) => a.time - b.time)) {
        latestIn.set(periodLabel(time, tier, calendar), time);
        if (time < cutoff)
            base = time;
    }
    const isRepresented = (time) => tier.sample !== 'all' && time <= (latestIn.get(periodLabel(time, tier, calendar)) ?? -Infinity);
    return lacking.some(({ time }) => !isRepresented(time) && (time > base || kept.length < tier.keepLast));
}
/** Takes backups that have come back out of the count of the one that they were folded into. */
function withoutFolding(survivor, returned) {
    const { folded } = survivor;
    const counted = returned.filter(({ time }) => folded && time >= folded.since);
    const latest = (0,collections/* maxBy */.Sk)(counted, ({ time }) => time);
    if (!folded || !latest)
        return survivor;
    const count = folded.count - counted.length;
    return { ...survivor, folded: count > 0 ? { count, since: latest.time + 1 } : undefined };
}

;// CONCATENATED MODULE: ./src/plan/layout.ts




/** Where a branch gets its backups, or undefined where its history does not tell. */
function layoutOf({ branch, tiers, history, source, sourceHistory }) {
    const stated = (0,collections/* unique */.Am)(tiers.map((tier) => tier.source).filter(collections/* isDefined */.O9));
    if (stated.length > 1) {
        throw new failure/* BadInput */.kp(`The tiers on ${branch} name different sources: ${(0,base_words/* listOf */.c3)(stated)}. Give them one.`);
    }
    const from = stated[0] ?? (branch === source ? source : undefined);
    if (from !== undefined)
        return from === branch ? { kind: 'in-place' } : { kind: 'fed', from };
    const { backups } = history;
    if (backups.length === 0 || backups.some(history_commit/* isCopy */.sN))
        return { kind: 'fed', from: source };
    const onSource = (0,history_commit/* backupIds */.lL)(sourceHistory.backups);
    const plain = backups.filter(({ parents }) => parents.length < 2);
    const own = plain.filter(({ backupId }) => !onSource.has(backupId));
    // Straight after `git merge <source>` the newest commit is the source's, though backups are made here.
    const makesOwnBackups = own.length > onSource.size || own.some(({ id, backupId }) => id !== backupId);
    if (own.at(-1) !== plain.at(-1) && !makesOwnBackups)
        return { kind: 'fed', from: source };
    const sourceTip = sourceHistory.backups.at(-1)?.backupId;
    return backups.some(({ backupId }) => backupId === sourceTip) ? { kind: 'in-place' } : undefined;
}
function ambiguousLayout(branch, source) {
    return new failure/* BadInput */.kp(`${branch} has commits of its own and lacks the tip of ${source}, so it is unclear where its backups come from. ` +
        `Give its tier source=${branch} (SOURCE=${branch} in a conf file) to rotate it in place, ` +
        `or source=${source} to feed it from ${source}.`);
}
/** The newest source commit that a branch contains, as the source has it now. */
function anchorOf(history, sourceHistory) {
    const contained = (0,history_commit/* backupIds */.lL)(history.backups.filter((commit) => !(0,history_commit/* isCopy */.sN)(commit)));
    return sourceHistory.backups.findLast(({ backupId }) => contained.has(backupId));
}
const DEFAULT_SAMPLES = {
    weekly: 'week',
    monthly: 'month',
    yearly: 'year',
};
function withSample(tier, layout) {
    // As in the original tool, backups that are committed on `weekly` itself are not sampled again.
    const byTimeAlone = layout.kind === 'in-place' && [tier.name, tier.frequency].includes(tier.branch);
    const usual = tier.frequency && !byTimeAlone ? DEFAULT_SAMPLES[tier.frequency] : undefined;
    return { ...tier, sample: tier.sample ?? usual ?? 'all' };
}

;// CONCATENATED MODULE: ./src/plan/tier-branches.ts










/** Every configured branch, each after the branch that feeds it or that it is attached to. */
function resolveTierBranches(branches, policy, source, clock) {
    return new Resolver(branches, policy, source, clock).resolveAll();
}
class Resolver {
    branches;
    policy;
    source;
    clock;
    tiersOn;
    resolved = new Map();
    /** The branches that wait for the one being resolved. */
    waiting = [];
    constructor(branches, policy, source, clock) {
        this.branches = branches;
        this.policy = policy;
        this.source = source;
        this.clock = clock;
        this.tiersOn = (0,collections/* groupBy */.$z)([...policy.tiers, ...policy.leftOut], (tier) => tier.branch);
    }
    resolveAll() {
        for (const branch of [this.source, ...this.tiersOn.keys()])
            this.resolve(branch);
        return [...this.resolved.values()];
    }
    /** Undefined where the branch has no tier. */
    resolve(branch) {
        const tiers = this.tiersOn.get(branch);
        if (!tiers)
            return undefined;
        if (this.waiting.includes(branch)) {
            const cycle = [...this.waiting, branch].join(' ← ');
            throw new failure/* BadInput */.kp(`The tiers feed each other in a cycle: ${cycle}. Change the source of one.`);
        }
        return (0,collections/* getOrCreate */.Ic)(this.resolved, branch, () => {
            this.waiting.push(branch);
            const described = this.describe(branch, tiers);
            const { layout } = described;
            const supply = layout.kind === 'fed' ? this.fedSupply(described, layout.from) : this.ownSupply(described);
            this.waiting.pop();
            return { ...described, ...supply };
        });
    }
    describe(branch, tiers) {
        const { source } = this;
        const held = this.historyOf(branch);
        const running = tiers.some((tier) => this.policy.tiers.includes(tier));
        if (running)
            this.refuseOtherSource(branch, tiers);
        const known = layoutOf({ branch, tiers, history: held, source, sourceHistory: this.historyOf(source) });
        if (!known && running)
            throw ambiguousLayout(branch, source);
        // A tier that is left out counts as fed when in doubt, since the source then keeps more backups.
        const layout = known ?? { kind: 'fed', from: source };
        const applied = tiers.map((tier) => withSample(tier, layout));
        return { branch, tip: this.branches.tips.get(branch), tiers: applied, layout, running, held };
    }
    /** A forked source shares the history of the original, and could mistake that branch for one of its tiers. */
    refuseOtherSource(branch, tiers) {
        const { sets, records, tips } = this.branches;
        if (branch === this.source || !tips.has(branch) || sets.isFed(branch))
            return;
        const owner = sets.owningSource(branch);
        if (owner === this.source || !records.has(owner) || !tips.has(owner))
            return;
        if (tiers.some(({ source }) => source !== undefined))
            return;
        throw new failure/* BadInput */.kp(`${branch} holds the backups of the source ${owner}, so it is no tier of ${this.source}. To rotate those, use ` +
            `${(0,front_end/* withValue */.cO)('source', owner)}. ${ifRenamed(owner, this.source)} Otherwise take it out of this policy, or give its tier another branch with branch=.`);
    }
    fedSupply({ branch, held, tiers, running }, from) {
        const { source, clock } = this;
        const { tips, sets } = this.branches;
        const feeder = this.resolve(from);
        // A tier is folded only after the others have been fed, so they may choose from all its candidates.
        const upstream = feeder?.running ? feeder.candidates : this.historyOf(from);
        if (running && upstream.backups.length === 0)
            throw missingBranch(from, `feed ${branch} from`);
        const origin = feeder?.origin ?? (from === source ? source : sets.branchWhereMade(from));
        // A cascade sees only the tier above it.
        const siblings = [...(origin === from ? tips.keys() : [])].filter((other) => other !== branch && sets.isFed(other) && sets.branchWhereMade(other) === origin);
        const others = siblings.map((other) => this.historyOf(other).backups.filter(history_commit/* isCopy */.sN));
        const fed = feed(held.backups, upstream, clock.now);
        const backups = fillFrom(fed, [upstream.backups, ...others], tiers, clock);
        return { origin, candidates: { backups }, anchor: undefined };
    }
    ownSupply({ branch, held, running }) {
        const isSource = branch === this.source;
        if (!isSource && running && held.backups.length === 0)
            throw missingBranch(branch, 'rotate in place');
        const anchor = isSource ? undefined : anchorOf(held, this.historyOf(this.source));
        const candidates = anchor ? { ...held, backups: backupsBeyond(held, (0,history_commit/* backupIds */.lL)([anchor])) } : held;
        return { origin: branch, candidates, anchor };
    }
    historyOf(branch) {
        return branchHistory(this.branches, branch);
    }
}
/**
 * The backups that a fed tier may choose from, now or later. In a cascade, a tier that does not run offers only what it
 * holds, since nothing may be copied past it. What it has yet to take is on its way down.
 */
function onOrBoundFor(tier, all) {
    const arriving = ({ layout }) => {
        const above = all.find(({ branch }) => layout.kind === 'fed' && branch === layout.from);
        if (!above)
            return [];
        const held = (0,history_commit/* backupIds */.lL)(above.held.backups);
        return [...above.candidates.backups.filter(({ backupId }) => !held.has(backupId)), ...arriving(above)];
    };
    return [...tier.candidates.backups, ...arriving(tier)];
}
/** Two sources that feed one tier would each push the other's backups out. */
function refuseSharedTiers({ sets, tips }, tierBranches) {
    for (const { branch, layout, origin, running, tiers } of tierBranches) {
        if (!running || layout.kind !== 'fed' || !sets.isFed(branch))
            continue;
        const other = sets.branchWhereMade(branch);
        if (other === (sets.isFed(origin) ? sets.branchWhereMade(origin) : origin))
            continue;
        const ifMeant = tips.has(other)
            ? `If you mean the backups of ${other}, use ${(0,front_end/* withValue */.cO)('source', other)}.`
            : `The branch ${other} is gone, but its tiers stay its own.`;
        throw new failure/* BadInput */.kp(`${branch} is fed from ${other}, and the backups of ${origin} would push those out. ${ifMeant} ${ifRenamed(other, origin)} ` +
            `To give ${origin} tiers of its own, use ${(0,front_end/* withValue */.cO)('prefix', (0,policy_prefix/* freePrefix */.PM)(origin, [...tips.keys()]))}${tiers.some((tier) => !branch.endsWith(tier.name)) ? ', or another branch=' : ''}.`);
    }
}
function missingBranch(branch, purpose) {
    return new failure/* BadInput */.kp(`There is no branch ${branch} to ${purpose}. Check the tier's source setting.`);
}

;// CONCATENATED MODULE: ./src/mirrors/judge.ts




/** How the policy would judge a mirror's branch if the primary had never lost anything. */
function judgeMirrored(mirrored, tierBranches, mirror, clock) {
    const { branch, onMirror, onPrimary, isGone } = mirrored;
    // A branch also matters for what the tiers below it would take from it.
    const judges = tierBranches.filter((other) => other.branch === branch || (other.layout.kind === 'fed' && other.layout.from === branch));
    if (judges.length === 0) {
        const withoutPolicy = keepFor(branch, 'window');
        return [{ ...mirrored, backups: onMirror, verdicts: onMirror.map(() => withoutPolicy) }];
    }
    return judges.map((judge) => {
        const backups = mergeHistories([onMirror, onPrimary, judge.held.backups]);
        const verdicts = applyTiers(backups, judge.tiers, clock);
        if (judge.branch === branch)
            return { ...mirrored, backups, verdicts };
        // A backup that has reached the tier below may leave this branch. On the mirror, that tier is guarded by itself.
        const reached = (0,history_commit/* backupIds */.lL)([...judge.candidates.backups, ...branchHistory(mirror, judge.branch).backups]);
        return {
            ...mirrored,
            backups,
            verdicts,
            isGone: (backup) => isGone(backup) && !reached.has(backup.backupId),
        };
    });
}

;// CONCATENATED MODULE: ./src/mirrors/guard.ts








/** A wiped primary must not wipe its mirrors. This finds the refs whose update would destroy something there. */
async function findDisputes(primary, mirror, changes, readStats) {
    const { sets, source } = primary.state;
    const owner = formerOwnerOfName(primary.state, mirror);
    if (owner !== undefined)
        return [{ ref: BRANCHES + source, kind: 'old-name', owner }];
    const disputes = new Map();
    const mirrorsOwnTiers = tiersOnlyOnMirror(primary.policy, mirror, source);
    const judged = judgeDiffering(primary, mirror, mirrorsOwnTiers);
    for (const [branch, backups] of lostBackups(judged, await readStats(judged))) {
        const lostTiers = mirrorsOwnTiers.filter((tier) => tier.branch === branch);
        disputes.set(BRANCHES + branch, { ref: BRANCHES + branch, kind: 'lost', backups, lostTiers });
    }
    const known = (0,history_commit/* backupIds */.lL)(primary.catalog.entries.map(({ backup }) => backup));
    for (const { ref } of changes.filter(({ from, to }) => from !== undefined && to !== undefined)) {
        if (ref.startsWith(TAGS))
            disputes.set(ref, { ref, kind: 'tag' });
        const branch = shortRef(ref);
        if (!ref.startsWith(BRANCHES) || !mirror.sets.isFed(branch))
            continue;
        const newest = (0,collections/* required */.mw)(branchHistory(mirror, branch).backups.findLast(history_commit/* isCopy */.sN), 'a copy');
        const owner = mirror.sets.owningSource(branch);
        const isOwn = owner === source || sets.owningSource(newest) === source || known.has(newest.backupId);
        if (!isOwn)
            disputes.set(ref, { ref, kind: 'other-source', owner });
    }
    return [...disputes.values()];
}
/** The renamed source whose old branch still stands on the mirror, under the name that this source has now. */
function formerOwnerOfName(primary, mirror) {
    const { sets, source } = primary;
    const tip = (0,history_commit/* tipOf */.nM)(mirror, source);
    if (!tip || !mirror.sets.isOldName(source) || holds(primary, source, tip))
        return undefined;
    const owner = mirror.sets.branchWhereMade(source);
    return sets.owningSource(owner) === sets.owningSource(source) ? undefined : owner;
}
/** By branch: the mirror's backups that the policy keeps and that the primary no longer has. */
function lostBackups(judged, statsByTree) {
    const lost = new Map();
    for (const one of judged) {
        const { verdicts } = keepLastGood(one, statsByTree);
        // The primary saw every step of a slow decline, and was right to fold them. A mirror that was offline sees a drop.
        const wasFolded = (0,history_commit/* foldedStretches */._y)(one.onPrimary);
        const isWanted = (backup, position) => one.verdicts[position]?.keep === true || (verdicts[position]?.keep && !wasFolded(backup.time));
        const backups = one.backups.filter((backup, position) => isWanted(backup, position) && one.isGone(backup));
        if (backups.length > 0)
            lost.set(one.branch, [...(lost.get(one.branch) ?? []), ...backups]);
    }
    return lost;
}
function judgeDiffering({ state, policy, catalog, expired }, mirror, mirrorsOwnTiers) {
    const anywhere = (0,history_commit/* backupIds */.lL)(catalog.entries.map(({ backup }) => backup));
    const tiers = [...policy.known, ...mirrorsOwnTiers];
    let resolved;
    const tierBranches = () => (resolved ??= resolveTierBranches(state, { ...policy, tiers: [], leftOut: tiers }, state.source, policy.clock));
    // A tier that the primary has lost counts too, though nothing would be pushed to it.
    const branches = (0,collections/* unique */.Am)([...catalog.histories.keys(), ...tiers.map(({ branch }) => branch)]);
    return branches.flatMap((branch) => {
        const onMirror = branchHistory(mirror, branch).backups;
        const onPrimary = catalog.histories.get(branch) ?? [];
        const here = (0,history_commit/* backupIds */.lL)(onPrimary);
        if (onMirror.every(({ backupId }) => here.has(backupId) || expired.has(backupId)))
            return [];
        // A backup that a fed tier keeps is safe only on that tier, or on its way there. Other branches let it go sooner.
        const fed = tierBranches().find((other) => other.branch === branch && other.layout.kind === 'fed');
        const safe = fed ? (0,history_commit/* backupIds */.lL)(onOrBoundFor(fed, tierBranches())) : anywhere;
        const isGone = ({ backupId }) => !safe.has(backupId) && !expired.has(backupId);
        if (!onMirror.some(isGone))
            return [];
        return judgeMirrored({ branch, onMirror, onPrimary, isGone }, tierBranches(), mirror, policy.clock);
    });
}
/** A wipe loses the record too. So the mirror's own record still protects its tiers on a branch that they share. */
function tiersOnlyOnMirror({ known, dropped }, mirror, source) {
    const record = mirror.records.get(source);
    return (record ? (0,policy_prefix/* placedTiers */.VS)(source, record) : []).filter(({ name, branch }) => !dropped.includes(name) &&
        !known.some((tier) => tier.name === name) &&
        known.some((tier) => tier.branch === branch));
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/mirrors/record.ts






/** The records by which to read a mirror: its own, with the renames that it has not heard of. */
function withRenamesOf(primary, mirror) {
    const records = new Map([...primary.records, ...mirror.records]);
    for (const [source, theirs] of mirror.records) {
        const { formerly } = mergeRecords(primary.records.get(source) ?? theirs, theirs);
        records.set(source, { ...theirs, formerly });
    }
    return records;
}
/** The backups that are not to be sent to a mirror, by what its records and the primary's list. */
function forgottenOnMirror(primary, ours, mirror) {
    const { source, records, graph } = primary;
    const { forgettings } = mergeRecords(ours ?? NO_RECORD, mirror.records.get(source) ?? NO_RECORD);
    // After a wipe, a source may go on under a name that the mirror does not know. A fork that it has keeps its backups.
    const held = (0,history_commit/* backupIds */.lL)(branchHistory(mirror, source).backups);
    const underOtherNames = [...mirror.records]
        .filter(([name]) => !records.has(name))
        .flatMap(([, record]) => [...record.forgettings])
        .filter(([id]) => !held.has(id))
        // Their dates say nothing about this source's backups.
        .map(([id, { time, isUndone }]) => [id, { time, isUndone }]);
    return forgottenIds({ forgettings: mergeForgettings(forgettings, new Map(underOtherNames)) }, graph);
}
/**
 * The record that a mirror is to have. Former names and forgotten backups stay in it even if the primary has lost
 * them. With `keepsOwn`, so does all else.
 */
function recordForMirror(ours, theirs, keepsOwn) {
    if (!theirs)
        return keepsOwn ? undefined : ours;
    const { formerly, forgettings } = mergeRecords(ours, theirs);
    return keepsOwn ? { ...theirs, forgettings } : { ...ours, formerly, forgettings };
}
/** Whether the mirror's record has a tier, a prefix, a time zone or a former name that the primary's lacks. */
function knowsMore(theirs, ours) {
    const { sampledIn, forgettings } = ours;
    return (theirs !== undefined &&
        !(0,external_node_util_.isDeepStrictEqual)({ ...mergeRecords(ours, theirs), sampledIn, forgettings }, ours));
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
;// CONCATENATED MODULE: ./src/content/store/patterns.ts


/** One character that no text has, for a byte that is not UTF-8. */
const standIn = (byte) => String.fromCharCode(0xdc00 + byte);
/** Matches a tree's paths as a .gitignore with these lines would. A folder's path ends in a slash. */
function matcherOf(patterns, { ignorecase = false } = {}) {
    if (patterns.length === 0)
        return () => false;
    const namesBytes = patterns.some((pattern) => pattern.search(base_words/* BYTE_ESCAPE */.hd) >= 0);
    const lines = patterns.map((pattern) => pattern
        // Users write "./cache" for the one at the top, which git would never match.
        .replace(/^(!?)\.\//, '$1/')
        .replace(base_words/* BYTE_ESCAPE */.hd, (_, code) => standIn(parseInt(code, 16))));
    const rules = ignore_default()({ ignorecase, allowRelativePaths: true }).add(lines);
    return (path) => {
        const bytes = Buffer.from(path, 'latin1');
        return rules.ignores(namesBytes ? (0,base_words/* textOfBytes */.gm)(bytes, standIn) : bytes.toString());
    };
}

;// CONCATENATED MODULE: ./src/content/read/lfs-pointers.ts




/**
 * Follows these blobs through a line of backups, oldest first, and shows `visit` those of each backup by path.
 * A stored file stays so for as long as it is unchanged, also when it carries over or a person commits on top of it.
 */
async function tracePointers(scratch, line, blobs, visit) {
    const pointers = new Map();
    let position = 0;
    await (0,git_trees/* walkTrees */.n5)(scratch, line.map(({ tree }) => tree), {
        onChange: ({ path, after }) => {
            if (after !== undefined && blobs.has(after))
                pointers.set(path, { id: after, isStored: false });
            else
                pointers.delete(path);
        },
        onTree: () => {
            const backup = (0,collections/* required */.mw)(line[position++], 'a backup');
            if (backup.snapshot && pointers.size > 0) {
                const mayBeCarried = carriedBy(backup.snapshot);
                for (const [path, pointer] of pointers)
                    pointer.isStored ||= !mayBeCarried(path);
            }
            visit(backup, pointers);
        },
    });
}
/** Those of the pointers, by blob id, that may stand for content in Git LFS in any of these backups. */
async function withoutStoredPointers(scratch, line, pointers) {
    const isOnlyStored = new Map();
    if (pointers.size > 0 && line.some(({ snapshot }) => snapshot)) {
        await tracePointers(scratch, line, new Set(pointers.keys()), (_, found) => {
            for (const { id, isStored } of found.values()) {
                isOnlyStored.set(id, isStored && (isOnlyStored.get(id) ?? true));
            }
        });
    }
    return [...pointers].filter(([id]) => !isOnlyStored.get(id)).map(([, pointer]) => pointer);
}
function carriedBy({ carried, preserve = [] }) {
    if (carried) {
        const paths = new Set(carried);
        return (path) => paths.has(path);
    }
    // Earlier releases did not record it, but carried over nothing else.
    const isPreserved = matcherOf(preserve);
    return (path) => (0,layout/* isCiFile */.t7)(path) || (0,layout/* isConfFile */.Pd)(path) || isPreserved(path);
}

;// CONCATENATED MODULE: ./src/repository/lfs.ts







const POINTER = /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/;
const LONGEST_POINTER = 1024;
const OBJECTS_PER_PUSH = 200;
function parsePointer(text) {
    const [, oid, size] = POINTER.exec(text.toString('latin1')) ?? [];
    // A copy, since `text` may be a slice of a much larger buffer.
    return oid === undefined ? undefined : { oid, size: Number(size), text: Buffer.from(text) };
}
/** The pointers among some fetched objects, by object id. */
async function findPointers(git, ids) {
    const headers = await (0,git_objects/* objectHeaders */.qO)(git, ids);
    const small = headers
        .filter(({ type, size }) => type === 'blob' && size <= LONGEST_POINTER)
        .map(({ id }) => id);
    const pointers = new Map();
    for (const [id, text] of await (0,git_objects/* readObjects */.$I)(git, small)) {
        const pointer = parsePointer(text);
        if (pointer)
            pointers.set(id, pointer);
    }
    return pointers;
}
/** Whether the attributes in these trees hand files to Git LFS. If not, a pointer in them is just a file. */
async function tracksLfs(git, repository, trees) {
    const ids = new Set();
    for (const tree of new Set(trees)) {
        for (const entry of await (0,git_trees/* listTree */.nT)(git, tree, { recursive: true })) {
            if ((0,git_trees/* isRegularFile */.Ze)(entry) && /(^|\/)\.gitattributes$/.test(entry.path))
                ids.add(entry.id);
        }
    }
    await repository.fetchBlobs([...ids]);
    return [...(await (0,git_objects/* readObjects */.$I)(git, [...ids])).values()].some((text) => text.includes('filter=lfs'));
}
/** Streams the real content. Its hash is checked, since some settings make git-lfs answer with the pointer. */
async function downloadLfsObject(repository, pointer, write = () => undefined) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    const git = (0,credentials/* withCredentialHelpers */.Dd)(await repository.lfsGit()).with({
        config: [
            ['lfs.fetchInclude', ''],
            ['lfs.fetchExclude', ''],
            ['lfs.skipDownloadErrors', 'false'],
        ],
    });
    const { status, stderr } = await git.attempt(['lfs', 'smudge'], {
        input: pointer.text,
        onOutput: (chunk) => {
            hash.update(chunk);
            write(chunk);
        },
    });
    if (status !== 0)
        throw lfsFailure(`git-lfs could not get it from ${repository.label}`, stderr);
    if (hash.digest('hex') !== pointer.oid) {
        throw lfsFailure('what git-lfs returned has the wrong hash', stderr);
    }
}
async function copyLfsObjects(from, to, pointers) {
    for (const pointer of pointers)
        await downloadLfsObject(from, pointer);
    const git = (0,credentials/* withCredentialHelpers */.Dd)(to.git).with({
        config: [
            ['lfs.storage', from.lfsStorage],
            ['lfs.locksVerify', 'false'],
            ['lfs.allowIncompletePush', 'false'],
        ],
    });
    for (const batch of (0,collections/* chunks */.VN)(pointers, OBJECTS_PER_PUSH)) {
        const { status, stderr } = await git.attempt(['lfs', 'push', '--object-id', to.pushName, ...batch.map(({ oid }) => oid)], { stoppable: true });
        if (status !== 0)
            throw lfsFailure(`git-lfs could not send it to ${to.label}`, stderr);
    }
}
function lfsFailure(cause, stderr) {
    return new failure/* Failure */.HR(stderr.includes('is not a git command')
        ? 'Content is stored in Git LFS, and git-lfs is not installed. Install it and run again.'
        : `Content is stored in Git LFS, and ${cause}${(0,run/* inGitsWords */.wF)(stderr)}`);
}

;// CONCATENATED MODULE: ./src/mirrors/send-content.ts





/** Fetches from the primary the files that the mirror lacks, and sends it those that are in Git LFS. */
async function gatherContent(session, mirror, revisions) {
    const { scratch, repository, graph, observer } = session;
    const { all, absent } = await (0,git_objects/* listObjects */.L)(scratch.git, revisions);
    await repository.fetchBlobs(absent);
    const commits = all.map((id) => graph.get(id)).filter(collections/* isDefined */.O9);
    const line = commits.toReversed().sort((a, b) => a.time - b.time);
    const pointers = await withoutStoredPointers(scratch, line, await findPointers(scratch.git, all));
    try {
        await copyLfsObjects(repository, mirror.connection, pointers);
    }
    catch (error) {
        const trees = commits.map(({ tree }) => tree);
        if (!(error instanceof failure/* Failure */.HR) || (await tracksLfs(scratch.git, repository, trees)))
            throw error;
        observer.warn(`${mirror.label} got files that are Git LFS pointers. Their content is not available, and was not copied.`);
    }
}

;// CONCATENATED MODULE: ./src/mirrors/shared-commits.ts


/**
 * The commits of the receiving repository that spare a push from sending files again: its tips, and its commits with
 * the trees that are being sent. The order of its tips is kept, since git takes the first as the base for deltas.
 */
function sharedCommits(graph, sent, receiverTips) {
    const backupsOn = (tips) => (0,collections/* unique */.Am)(tips).flatMap((tip) => historyOf(graph, tip).backups);
    const received = backupsOn(receiverTips);
    const byTree = new Map(received.map(({ tree, id }) => [tree, id]));
    const alreadyThere = new Set(received);
    const sameTrees = backupsOn(sent)
        .filter((commit) => !alreadyThere.has(commit))
        .map(({ tree }) => byTree.get(tree));
    return (0,collections/* unique */.Am)([...receiverTips.filter((id) => graph.has(id)), ...sameTrees.filter(collections/* isDefined */.O9)]);
}

;// CONCATENATED MODULE: ./src/mirrors/update.ts




















const IF_DAMAGED = ' A damaged backup on the primary holds the mirror up until it expires, or forget removes it.';
/** Brings each mirror to where the primary is now. One that fails is a problem, and stops no other. */
async function updateMirrors(session, intent) {
    const { mirrors, options, observer } = session;
    if (mirrors.length === 0 || options.dryRun)
        return [];
    let primary;
    const results = [];
    for (const mirror of mirrors) {
        try {
            const state = await (primary ??= readPrimary(session, intent));
            observer.progress(`Mirroring to ${mirror.label}`);
            const prepared = await retryOnRefChange(session, async () => intent.prepare?.(mirror));
            const update = await retryOnRefChange(session, () => updateMirror(session, mirror, state, intent));
            const problems = [...update.problems, await intent.check?.(mirror)].filter(collections/* isDefined */.O9);
            for (const message of problems)
                observer.problem(message);
            const status = update.updated || prepared ? 'updated' : 'unchanged';
            results.push({ name: mirror.label, status: problems.length > 0 ? 'failed' : status });
        }
        catch (error) {
            observer.problem(`The mirror ${mirror.label} was not updated. ${(0,failure/* explainStep */.eH)(error)}${(0,failure/* isDamage */.e6)(error) ? IF_DAMAGED : ''}`);
            results.push({ name: mirror.label, status: 'failed' });
        }
    }
    return results;
}
async function readPrimary(session, { source, expired = new Set() }) {
    const stored = { ...(await retryOnRefChange(session, () => readRefState(session))), source };
    const policy = await loadPolicyIfSound(session, stored);
    const { state } = await withoutForgotten(session, stored, forgottenIds(policy.record, session.graph), policy);
    return { state, policy, expired, catalog: buildCatalog(state, branchesOfSet(state, policy)) };
}
/** A wiped primary has lost its list of forgotten backups, and an old clone may have brought one back there. */
async function withoutForgottenOnMirror(session, primary, mirror, label) {
    const { policy, catalog } = primary;
    const forgotten = forgottenOnMirror(primary.state, policy.record, mirror);
    if ([...forgotten].every((id) => catalog.forgotten.has(id)))
        return primary;
    const { state, returned } = await withoutForgotten(session, primary.state, forgotten, policy);
    for (const { backup } of returned) {
        session.observer.warn(`The record on ${label} lists backup ${(0,history_commit/* nameOf */.Vb)(backup, session.options.clock)} as forgotten, so it was not sent there. ` +
            `To take it off the primary too, use ${(0,front_end/* commandCall */.QC)('forget', { at: (0,base_words/* shortId */.m_)(backup.backupId) })}.`);
    }
    return { ...primary, state, catalog: { ...buildCatalog(state, branchesOfSet(state, policy)), forgotten } };
}
/** The source comes last: until the tiers have them, it holds the only copy of the newest backups. */
function changesFor({ state, catalog }, mirror) {
    return [
        ...[...catalog.pins.keys()].map((name) => TAGS + name),
        ...[...catalog.histories.keys()].reverse().map((name) => BRANCHES + name),
    ]
        .map((ref) => ({ ref, from: mirror.ids.get(ref), to: state.targets.get(ref) }))
        .filter(({ from, to }) => to !== undefined && from !== to);
}
/** A ref in dispute stays as it is on the mirror. The rest is sent. */
async function updateMirror(session, mirror, whole, { source, goesBack = false }) {
    const refs = await mirror.listRefs();
    const recordId = whole.state.refs.ids.get(RECORDS + source);
    const hasRecord = recordId === undefined || recordId === refs.ids.get(RECORDS + source);
    if (hasRecord && changesFor(whole, refs).length === 0)
        return { updated: false, problems: [] };
    const onMirror = await readRefs(session, mirror, refs);
    const primary = await withoutForgottenOnMirror(session, whole, onMirror, mirror.label);
    const changes = changesFor(primary, refs);
    const onPrimary = (0,history_commit/* backupIds */.lL)(primary.catalog.entries.map(({ backup }) => backup));
    const stats = new StatsReader(session, source, ({ backupId }) => onPrimary.has(backupId) ? session.repository : mirror);
    const disputes = changes.length > 0
        ? await findDisputes(primary, onMirror, changes, (judged) => stats.compare(judged))
        : [];
    const problems = describeDisputes(session, primary, mirror, onMirror, disputes);
    // Beside the branch that a renamed source left, the tiers and pins of a new source of that name would be misread.
    if (disputes.some(({ kind }) => kind === 'old-name'))
        return { updated: false, problems };
    const isAgreed = (ref) => !disputes.some((dispute) => dispute.ref === ref);
    const agreed = changes.filter(({ ref }) => isAgreed(ref));
    const [ours, theirs] = [primary.state.records.get(source), onMirror.records.get(source)];
    // The record of a wiped primary must not replace the one that a recovery needs.
    const knowsLess = ours !== undefined && disputes.length > 0 && knowsMore(theirs, ours);
    const keepsOwn = !isAgreed(BRANCHES + source) || knowsLess || (goesBack && theirs !== undefined);
    const record = ours && recordForMirror(ours, theirs, keepsOwn);
    const records = [record && recordChange(session.scratch, refs, source, record)].filter(collections/* isDefined */.O9);
    await send(session, primary, mirror, onMirror, { changes: agreed, records });
    return { updated: agreed.length > 0, problems };
}
async function send(session, { state, catalog }, mirror, { tips, targets }, publication) {
    const sent = publication.changes.map(({ to }) => to).filter(collections/* isDefined */.O9);
    if (sent.length === 0)
        return mirror.publish(publication);
    const parents = sharedCommits(session.graph, sent, [tips.get(state.source), ...targets.values()].filter(collections/* isDefined */.O9));
    const carrier = parents.length > 0 ? temporaryCarrier(session.scratch, parents) : undefined;
    await gatherContent(session, mirror, [
        ...sent,
        ...(carrier ? [carrier.id] : []),
        ...parents.map((id) => `^${id}`),
    ]);
    // Between parts or ciphertext, deltas would cost a download of the backup before, and save little.
    const isChunked = catalog.entries.at(-1)?.backup.snapshot?.stats !== undefined;
    await mirror.publish({ ...publication, carrier, newFiles: { asDeltas: !isChunked } });
}

// EXTERNAL MODULE: ./src/github/undici-on-demand.ts
var undici_on_demand = __webpack_require__(9305);
;// CONCATENATED MODULE: ./src/github/client.ts



const LONGEST_WAIT = 120;
const MOST_REQUESTS = 5000;
function statusOf(error) {
    return error?.status;
}
/** The seconds until a rate limit ends, or undefined where the error is another. */
function rateLimitWait(error) {
    const status = statusOf(error);
    if (status !== 403 && status !== 429)
        return undefined;
    const headers = error.response?.headers ?? {};
    if (headers['retry-after'] !== undefined)
        return Number(headers['retry-after']);
    if (headers['x-ratelimit-remaining'] === '0') {
        return Math.max(1, Number(headers['x-ratelimit-reset']) - Date.now() / 1000);
    }
    // A secondary limit may come without either header; GitHub then asks for a minute.
    return status === 429 || /rate limit/i.test((0,failure/* messageOf */.bD)(error)) ? 60 : undefined;
}
async function connectToApi({ apiUrl, token, timeout }, attempts) {
    // Loaded on demand: most runs never call the API, and it is slow to start.
    await (0,undici_on_demand.loadUndici)();
    const { GitHub } = await __webpack_require__.e(/* import() */ 845).then(__webpack_require__.bind(__webpack_require__, 1845));
    const client = new GitHub({ baseUrl: apiUrl, auth: token, userAgent: 'git-backup-rotator' });
    let requests = 0;
    client.hook.wrap('request', (request, options) => {
        // The address of a next page comes from the server, and the token would go along to it.
        if (new URL(options.url, apiUrl).origin !== new URL(apiUrl).origin) {
            throw new failure/* Failure */.HR(`${apiUrl} pointed to a page on another server, which was not followed.`);
        }
        if (++requests > MOST_REQUESTS)
            throw new failure/* Failure */.HR(`${apiUrl} sent over ${MOST_REQUESTS} pages.`);
        return retry({ attempts, delay }, async () => {
            options.request = { ...options.request, signal: AbortSignal.timeout(timeout * 1000) };
            return request(options);
        });
    });
    return client;
}
function delay(error, attempt) {
    const wait = rateLimitWait(error);
    if (wait !== undefined)
        return wait <= LONGEST_WAIT ? wait : undefined;
    return (statusOf(error) ?? 500) >= 500 ? backOff(0.5, attempt) : undefined;
}

;// CONCATENATED MODULE: ./src/github/rules.ts



const PATIENCE = 10;
/** A private repository on the free plan can have no rules. */
const PLAN_WITHOUT_RULES = /upgrade to|make this repository public/i;
const RULES = new Map([
    ['non_fast_forward', { stops: ['force'], meaning: 'blocks force pushes' }],
    ['update', { stops: ['extend', 'force'], meaning: 'restricts updates' }],
    ['creation', { stops: ['create'], meaning: 'restricts its creation' }],
    ['pull_request', { stops: ['extend', 'force'], meaning: 'requires a pull request' }],
    ['required_status_checks', { stops: ['extend', 'force'], meaning: 'requires status checks' }],
    [
        'required_signatures',
        {
            stops: ['create', 'extend', 'force'],
            meaning: 'requires signed commits, and rewritten commits are unsigned',
        },
    ],
]);
/** Warns of the pushes that GitHub's rules would refuse. It only advises, so it never fails. */
async function warnOfRules(api, slug, pushes, observer) {
    const client = await connectToApi({ ...api, timeout: Math.min(api.timeout, PATIENCE) }, 1);
    const unknown = (error) => {
        if (statusOf(error) === 403 && PLAN_WITHOUT_RULES.test((0,failure/* messageOf */.bD)(error)))
            return;
        observer.notice(`The rules of ${slug} could not all be read (${(0,failure/* messageOf */.bD)(error)}), so a push may still be refused.`);
    };
    const warnings = await Promise.all(pushes.map((push) => obstaclesTo(push, client, slug, unknown)));
    for (const warning of warnings.flat())
        observer.warn(warning);
}
async function obstaclesTo({ branch, kind }, client, slug, unknown) {
    const [owner = '', repo = ''] = slug.split('/');
    const { getBranch, getBranchRules } = client.rest.repos;
    const [types = [], isProtected] = await Promise.all([
        client
            .paginate(getBranchRules, { owner, repo, branch, per_page: 100 })
            .then((rules) => rules.map(({ type }) => type))
            .catch(unknown),
        kind === 'force' &&
            getBranch({ owner, repo, branch })
                .then(({ data }) => data.protected)
                .catch(unknown),
    ]);
    const warnings = [...RULES]
        .filter(([type, { stops }]) => types.includes(type) && stops.includes(kind))
        .map(([type, { meaning }]) => `The push to ${branch} would be refused: a ruleset ${meaning} (${type}). Lift that rule for ${branch}, ${BYPASS}`);
    if (warnings.length > 0 || !isProtected)
        return warnings;
    return [
        `The push to ${branch} may be refused: the branch is protected. Allow force pushes on it, ${BYPASS}`,
    ];
}

;// CONCATENATED MODULE: ./src/mirrors/recover.ts


























/** Joins each branch of the set with the remote's branch of the same name. This changes neither repository. */
async function readRecovery(session, primary, remote) {
    const { repository, observer, options } = session;
    // An empty repository tells its hash function only when it is asked like this.
    if (primary.refs.ids.size === 0)
        await repository.firstBranch();
    observer.progress(`Reading ${remote.label}`);
    const listed = await readRefs(session, remote, await remote.listRefs());
    const source = await chooseSourceToRecover(session, primary, remote, listed);
    (0,front_end/* adviseOn */.mm)(source);
    const { renamedFrom: old = source } = options;
    const isNews = old !== source && listed.records.has(old) && !listed.records.get(source)?.formerly.has(old);
    const read = isNews
        ? { ...listed, records: withRename(listed.records, old, source, options.clock.now) }
        : listed;
    const there = withSets(session, { ...read, records: withRenamesOf(primary, read), source });
    const { histories, pins, oldName } = setOn(there, remote);
    const records = recoveredRecords(primary, there, read.records.get(source));
    const forgotten = forgottenIds(records.get(source), session.graph);
    const isWanted = ({ backupId }) => !forgotten.has(backupId);
    const rewrites = [...histories].flatMap(([branch, theirs]) => join(primary, there, branch, theirs, isWanted) ?? []);
    const state = await amend(session, withSets(session, { ...primary, records, source }), rewrites);
    if (!state.tips.has(source)) {
        throw new failure/* BadInput */.kp(`Neither ${repository.label} nor ${remote.label} has a branch ${source}, so there is no source to rotate. ` +
            `Its tiers can still be read on ${remote.label}. To copy them back, use git fetch and git push.`);
    }
    const here = (0,history_commit/* backupIds */.lL)([...primary.tips.keys()].flatMap((branch) => branchHistory(primary, branch).backups));
    const lacking = [...[...histories.values()].flat(), ...pins.values()].filter(({ backupId }) => !here.has(backupId));
    tellOfForgotten(session, remote, lacking.filter((backup) => !isWanted(backup)));
    tellOfOtherSources(session, primary, remote, there);
    await fetchConfFiles(session, remote, (0,history_commit/* tipOf */.nM)(there, there.tips.has(source) ? source : (oldName ?? source)));
    return {
        remote,
        state,
        missing: (0,history_commit/* backupIds */.lL)([...histories.values()].flat().filter((backup) => !here.has(backup.backupId) && isWanted(backup))),
        pins: missingPins(session, primary, new Map([...pins].filter(([, pin]) => isWanted(pin)))),
    };
}
/** What the remote has of the set. A branch under the source's old name stands in for a missing one. */
function setOn(there, { label }) {
    const { source, sets } = there;
    const { histories, pins } = buildCatalog(there, branchesOfSet(there));
    const oldName = [...there.tips.keys()].find((name) => sets.isOldName(name) && sets.branchWhereMade(name) === source);
    if (!histories.has(source) && oldName !== undefined) {
        histories.set(source, branchHistory(there, oldName).backups);
    }
    if (histories.size > 0 || pins.size > 0)
        return { histories, pins, oldName };
    const known = sets.sources();
    throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('recover-from')}: ${label} has no backups of ${source}.` +
        (known[0] === undefined
            ? ''
            : ` It has those of ${(0,base_words/* listOf */.c3)(known)}: use ${(0,front_end/* withValue */.cO)('source', known[0])}. If ${source} is a new name, add the old one instead, as in ${(0,front_end/* withValue */.cO)('renamed-from', known[0])}.`));
}
/** If the job has run since the loss, the primary's new record has only what that job was given. */
function recoveredRecords(primary, { source, sets }, theirs) {
    if (!theirs || sets.isOldName(source))
        return primary.records;
    const ours = primary.records.get(source);
    return new Map([...primary.records, [source, ours ? mergeRecords(ours, theirs) : theirs]]);
}
function tellOfForgotten({ observer, options }, { label }, backups) {
    const names = (0,collections/* unique */.Am)(backups.map((backup) => (0,history_commit/* nameOf */.Vb)(backup, options.clock)));
    if (names.length === 0)
        return;
    observer.warn(`Left out ${(0,base_words/* count */.U9)(names.length, 'forgotten backup')} that ${label} still holds: ${(0,base_words/* listOf */.c3)(names, 3)}.`);
}
/** One run recovers one set. */
function tellOfOtherSources({ observer }, primary, { label, address }, there) {
    for (const source of otherSources(there, there.source)) {
        const finding = `${label} also has the backups of ${source}`;
        const call = (0,front_end/* commandCall */.QC)('rotate', { 'recover-from': address, source });
        if (holds(primary, source, (0,history_commit/* tipOf */.nM)(there, source))) {
            observer.notice(`${finding}, whose newest this repository has too.`);
        }
        else
            observer.warn(`${finding}. To recover those, run ${call}.`);
    }
}
/** A primary that was made anew may have only code on its default branch. The remote then tells the source. */
async function chooseSourceToRecover(session, primary, remote, there) {
    const { options } = session;
    if (options.source !== undefined)
        return options.source;
    const usual = primary.tips.size > 0 ? await usualSource(session, primary) : undefined;
    if (usual !== undefined && primary.sets.isSource(usual))
        return usual;
    if (there.tips.size === 0)
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('recover-from')}: ${remote.label} is empty.`);
    return chooseSet({ ...session, repository: remote }, there);
}
/** Undefined if the primary's branch lacks nothing. The rotation takes forgotten backups out of the result. */
function join(primary, there, branch, theirs, isWanted) {
    const ours = branchHistory(primary, branch).backups;
    const owner = ours.length > 0 ? primary.sets.owningSource(branch) : branch;
    if (branch !== there.source && owner !== there.source && primary.sets.isSource(owner) && owner !== branch) {
        throw new failure/* BadInput */.kp(`${branch} cannot be recovered: here it holds the backups of ${owner}, not those of ${there.source}. Rename or delete that branch first, and give ${owner} a prefix. If ${owner} is the new name of ${there.source}, use ${(0,front_end/* withValue */.cO)('source', owner)} and ${(0,front_end/* withValue */.cO)('renamed-from', there.source)}.`);
    }
    const [ourIds, theirIds] = [(0,history_commit/* backupIds */.lL)(ours), (0,history_commit/* backupIds */.lL)(theirs)];
    if (ours.length > 0 && theirs.every((backup) => ourIds.has(backup.backupId) || !isWanted(backup))) {
        return undefined;
    }
    const oldTip = primary.tips.get(branch);
    if (ours.every(({ backupId }) => theirIds.has(backupId))) {
        return { branch, oldTip, onto: theirs.at(-1), steps: [] };
    }
    // The remote's commits come first, so that they keep their ids.
    const all = mergeHistories([ours, theirs]);
    const returned = theirs.filter(({ backupId }) => !ourIds.has(backupId));
    const backups = all.map((backup) => theirIds.has(backup.backupId)
        ? backup
        : withoutFolding(backup, returned.filter(({ time }) => time < backup.time)));
    const feeder = primary.sets.feederOf(branch) ?? there.sets.feederOf(branch);
    if (feeder !== undefined || branch === there.source)
        return (0,plan_rewrites/* replay */.eZ)(branch, oldTip, backups, feeder);
    const onSource = [primary, there].flatMap((state) => branchHistory(state, there.source).backups);
    return (0,plan_rewrites/* replay */.eZ)(branch, oldTip, (0,plan_rewrites/* sourceFirst */.IG)(backups, onSource), undefined);
}
/** The policy is read through the primary, which may not have these files. */
async function fetchConfFiles(session, remote, tip) {
    const confs = (tip ? await topLevelOf(session, tip.tree) : []).filter(({ path }) => /\.conf$/i.test(path));
    await remote.fetchBlobs(confs.filter(git_trees/* isRegularFile */.Ze).map(({ id }) => id));
}
function missingPins({ observer }, primary, pins) {
    return [...pins].flatMap(([name, { id, backupId }]) => {
        if (!primary.refs.ids.has(TAGS + name))
            return creation(TAGS + name, id);
        if (primary.pins.get(name)?.backupId !== backupId) {
            observer.warn(`The pin ${name} was not recovered, as the primary has another tag of that name.`);
        }
        return [];
    });
}
/** Fetches the files that the primary lacks for these new commits. Returns the primary's commits that have the rest. */
async function fetchRecovered(session, primary, { remote }, sent) {
    const { scratch, graph, repository } = session;
    await (0,git_graph/* extendGraph */.B)(scratch.git, graph, sent);
    const shared = sharedCommits(graph, sent, [...primary.targets.values()]);
    const carrier = temporaryCarrier(scratch, shared);
    const revisions = [...sent, carrier.id, ...shared.map((id) => `^${id}`)];
    if (repository instanceof RemoteRepository) {
        await gatherContent({ ...session, repository: remote }, repository, revisions);
        return shared;
    }
    const { all, absent } = await (0,git_objects/* listObjects */.L)(scratch.git, revisions);
    await remote.fetchBlobs(absent);
    if ((await findPointers(scratch.git, all)).size > 0) {
        session.observer.warn(`Some recovered files are Git LFS pointers. For their content, run "git lfs fetch --all" from ${remote.label}.`);
    }
    return shared;
}

;// CONCATENATED MODULE: ./src/backups/forgotten/holders.ts



/** Every ref with one of these backups in its history: branches, tags, undo points and a host's own. */
async function refsHolding({ scratch, graph }, repository, { refs, targets }, backupIds) {
    const unread = [
        ...[...refs.ids].filter(([ref]) => isHidden(ref) && !ref.startsWith(RECORDS)),
        ...(await repository.listOtherRefs()),
    ];
    const tips = unread.map(([, id]) => id);
    await repository.fetchCommits(tips);
    await (0,git_graph/* extendGraph */.B)(scratch.git, graph, tips);
    const children = new Map();
    const holding = new Set();
    for (const { id, backupId, parents } of graph.values()) {
        if (backupIds.has(backupId))
            holding.add(id);
        for (const parent of parents)
            (0,collections/* getOrCreate */.Ic)(children, parent, () => []).push(id);
    }
    for (const id of holding)
        for (const child of children.get(id) ?? [])
            holding.add(child);
    return [...targets, ...unread].filter(([, id]) => holding.has(id)).map(([ref]) => ref);
}

;// CONCATENATED MODULE: ./src/repository/undo-points.ts






const NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z-(\d+)$/;
const MOVE = /^Moved: refs\/heads\/([^ \n]+) (none|[0-9a-f]{40,64}) ([0-9a-f]{40,64})$/gm;
const RECORD_MOVE = /^Recorded: (refs\/backup-rotator\/setup\/[^ \n]+) (none|[0-9a-f]{40,64})$/gm;
const FORGOT = /^Forgot: ([0-9a-f]{40,64})$/gm;
const EXPIRES = /^Expires: (\S+)$/m;
const TITLES = { rotate: 'Undo point of the rotation', forget: 'Undo point of forget' };
/** Oldest first. The names say enough, so nothing is fetched. */
function listUndoPoints(refs) {
    return [...refsUnder(refs.ids, UNDO_POINTS)]
        .filter(([name]) => NAME.test(name))
        .map(([name, id]) => ({
        name,
        ref: UNDO_POINTS + name,
        id,
        time: (0,base_words/* secondsOf */.TM)(name.replace(NAME, '$1-$2-$3T$4:$5:$6Z')),
        number: Number(name.replace(NAME, '$7')),
    }))
        .filter(({ time }) => !Number.isNaN(time))
        .sort((a, b) => a.number - b.number || a.time - b.time);
}
/** When an undo point that is made now expires. */
function expiryOf({ clock, undoWindow }) {
    return undoWindow ? clock.calendar.after(clock.now, undoWindow) : clock.now;
}
function writeUndoPoint(scratch, refs, { command, moves, originals, records, forgot = [], now, expires }) {
    const number = (listUndoPoints(refs).at(-1)?.number ?? 0) + 1;
    const lines = moves.map(({ branch, before, after }) => `Moved: ${BRANCHES}${branch} ${before ?? 'none'} ${after}\n`);
    lines.push(...records.map(({ ref, from }) => `Recorded: ${ref} ${from ?? 'none'}\n`));
    const facts = [
        ...forgot.map((id) => `Forgot: ${id}\n`),
        `Expires: ${expires === Infinity ? 'never' : (0,base_words/* isoTime */.Ly)(expires)}\n`,
    ];
    const id = writeCarrier(scratch, {
        parents: [...moves.map(({ before }) => before), ...originals, ...records.map(({ from }) => from)].filter(collections/* isDefined */.O9),
        message: `${TITLES[command]} at ${(0,base_words/* isoTime */.Ly)(now)}\n\n${lines.join('')}${facts.join('')}`,
        time: now,
    });
    return { ref: `${UNDO_POINTS}${(0,base_words/* isoTime */.Ly)(now).replace(/[-:]/g, '')}-${number}`, id };
}
/** What each point's rotation did. The points must have been fetched. */
async function readRotations(scratch, points) {
    const ids = points.map(({ id }) => id);
    const contents = await (0,git_objects/* readObjects */.$I)(scratch.git, ids);
    return points.map((point) => {
        const text = (0,collections/* required */.mw)(contents.get(point.id), 'an undo point').toString();
        const matches = [...text.matchAll(MOVE)];
        if (matches.length === 0) {
            throw new failure/* Failure */.HR(`The undo point ${point.name} names no branch, so it cannot be used.`);
        }
        const moves = matches.map(([, branch = '', before, after = '']) => ({
            branch,
            before: before === 'none' ? undefined : before,
            after,
        }));
        const [, expiry = ''] = EXPIRES.exec(text) ?? [];
        const expires = expiry === 'never' ? Infinity : (0,base_words/* secondsOf */.TM)(expiry);
        return {
            ...point,
            expires: Number.isNaN(expires) ? undefined : expires,
            forgot: [...text.matchAll(FORGOT)].map(([, id = '']) => id),
            command: text.includes(`\n\n${TITLES.forget} `) ? 'forget' : 'rotate',
            moves,
            records: [...text.matchAll(RECORD_MOVE)].map(([, ref = '', id]) => [
                ref,
                id === 'none' ? undefined : id,
            ]),
        };
    });
}
/** `moves` has each branch after the one that feeds it. A push that is cut short must have moved the source last. */
function changesOf(moves, source) {
    return moves
        .toReversed()
        .sort((a, b) => Number(a.branch === source) - Number(b.branch === source))
        .map(({ branch, before, after }) => ({ ref: BRANCHES + branch, from: before, to: after }));
}

;// CONCATENATED MODULE: ./src/mirrors/removals.ts
















async function readMirror(session, mirror, primary) {
    const { source } = primary;
    const read = await readRefs(session, mirror, await mirror.listRefs());
    const state = withSets(session, { ...read, source, records: withRenamesOf(primary, read) });
    // A mirror keeps the branch that a renamed source had, and that holds the set's backups too.
    const oldNames = [...state.tips.keys()].filter((branch) => state.sets.branchWhereMade(branch) === source);
    return { state, catalog: buildCatalog(state, (0,collections/* unique */.Am)([...branchesOfSet(state), ...oldNames])) };
}
/** Undefined for a mirror that cannot be read. The update of the mirrors reports that. */
async function readMirrorIfPossible(...args) {
    return readMirror(...args).catch((error) => {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        return undefined;
    });
}
/** A mirror's branch may be in dispute, or be gone from the primary, so the usual update would not reach it. */
async function forgetOnMirror(session, mirror, primary, ids) {
    const { scratch, options } = session;
    const { state, catalog } = await readMirror(session, mirror, primary);
    const histories = new Map();
    for (const branch of state.tips.keys()) {
        const { backups } = branchHistory(state, branch);
        const [isOwn, isOnPrimary] = [catalog.histories.has(branch), primary.tips.has(branch)];
        // A rename that no run could follow leaves the set's backups under what looks like another source.
        const isLeftBehind = !isOnPrimary && state.records.has(state.sets.owningSource(branch));
        // A branch that holds nothing else needs a neighbour, unless the update that follows replaces it.
        const holdsMore = backups.some(({ backupId }) => !ids.has(backupId));
        if (holdsMore ? isOwn || isLeftBehind : isOwn && !isOnPrimary)
            histories.set(branch, backups);
    }
    const rewrites = planForget(state, { ...catalog, histories }, ids);
    if (rewrites.length === 0)
        return false;
    const oldTips = rewrites.map(({ oldTip }) => oldTip).filter(collections/* isDefined */.O9);
    await mirror.publish({
        changes: changesOf(await (0,engines/* writeMoves */.m1)(scratch, rewrites, options.engine), primary.source),
        carrier: temporaryCarrier(scratch, [...oldTips, ...(0,plan_rewrites/* originalsOf */.iV)(rewrites)]),
    });
    return true;
}
/** An error if any ref of the mirror still holds one of the backups, with the way out for each. */
async function leftOnMirror(session, mirror, primary, ids) {
    const { state, catalog } = await readMirror(session, mirror, primary);
    const holders = await refsHolding(session, mirror, state, ids);
    if (holders.length === 0)
        return undefined;
    const wayOut = (ref) => {
        const name = shortRef(ref);
        const pinOwner = ref.startsWith(TAGS) ? catalog.pinOwners.get(name) : undefined;
        if (pinOwner !== undefined)
            return (0,front_end/* commandCall */.QC)('pin', { name, remove: true, source: pinOwner });
        const source = ref.startsWith(BRANCHES) ? state.sets.owningSource(name) : state.source;
        const held = branchHistory(state, name).backups.find(({ backupId }) => ids.has(backupId));
        return source !== state.source && state.records.has(source) && primary.tips.has(name) && held
            ? (0,front_end/* commandCall */.QC)('forget', { at: (0,base_words/* shortId */.m_)(held.backupId), source })
            : `\`git push ${(0,base_words/* shellWord */.r7)((0,base_secrets/* withoutCredentials */.ri)(mirror.url))} --delete ${(0,base_words/* shellWord */.r7)(ref)}\``;
    };
    return (`The mirror ${mirror.label} still holds what was forgotten, in ${(0,base_words/* listOf */.c3)(holders)}. forget rewrites only this source's branches. ` +
        `Remove it there with ${(0,base_words/* listOf */.c3)((0,collections/* unique */.Am)(holders.map(wayOut)))}.`);
}
/** With `id`, only the very pin that the primary had. */
async function removePinOnMirror(session, mirror, primary, { name, id }) {
    const { state, catalog } = await readMirror(session, mirror, primary);
    const there = state.refs.ids.get(TAGS + name);
    if (there === undefined || (id === undefined ? !catalog.pins.has(name) : there !== id))
        return false;
    await mirror.publish({ changes: [deletion(TAGS + name, there)] });
    return true;
}
/** After a rename was taken back, the record of the supposed new name would go on claiming the source's backups. */
async function removeMistakenRecord(session, mirror, { source, records }) {
    const name = session.options.renamedFrom;
    if (name === undefined || records.has(name) || records.get(source)?.formerly.has(name))
        return false;
    const there = await readRefs(session, mirror, await mirror.listRefs());
    const id = there.refs.ids.get(RECORDS + name);
    if (id === undefined || !there.records.get(name)?.formerly.has(source))
        return false;
    await mirror.publish({ changes: [], records: [deletion(RECORDS + name, id)] });
    return true;
}

;// CONCATENATED MODULE: ./src/plan/retaining-refs.ts





function findExpired(state, { known }, plan, clock) {
    const { sets, records, source } = state;
    const isRotated = (name) => plan.branches.some(({ branch }) => branch === name);
    const idle = (0,collections/* groupBy */.$z)(known.filter(({ status, branch }) => status !== 'rotated' && !isRotated(branch)), ({ branch }) => branch);
    const kept = new Set(plan.kept);
    for (const [branch, tiers] of idle) {
        const { backups } = branchHistory(state, branch);
        const layout = sets.isFed(branch) ? { kind: 'fed', from: source } : { kind: 'in-place' };
        const verdicts = applyTiers(backups, tiers.map((tier) => withSample(tier, layout)), clock);
        for (const { backupId } of backups.filter((_, position) => verdicts[position]?.keep))
            kept.add(backupId);
    }
    const expired = new Set([...plan.expired].filter((id) => !kept.has(id)));
    // Another set's policy decides what is live there. Without a record, the policy of an unlisted tier is not known.
    const hasOwnPolicy = (branch) => sets.owningSource(branch) === source
        ? sets.isFed(branch) && !records.get(source)?.tiers.length && !idle.has(branch)
        : sets.isFed(branch) || records.has(sets.owningSource(branch));
    const tierRefs = new Set([...state.tips.keys()]
        .filter((branch) => isRotated(branch) || hasOwnPolicy(branch))
        .map((branch) => `refs/heads/${branch}`));
    const otherRefs = new Map([...state.targets].filter(([ref]) => !tierRefs.has(ref)));
    const retainingRefs = findRetainingRefs(state.graph, otherRefs, { ...plan, kept, expired });
    const everSeen = plan.branches.map(({ backups }) => (0,collections/* sumOf */.XN)(backups, ({ folded }) => 1 + (folded?.count ?? 0)));
    return {
        expired,
        retainingRefs,
        everExpired: expired.size > 0 || everSeen.some((seen) => seen > kept.size),
    };
}
function findRetainingRefs(graph, otherRefs, plan) {
    const folds = plan.branches.flatMap(({ backups }) => backups.filter(({ folded }) => folded));
    const wasFolded = (0,history_commit/* foldedStretches */._y)(folds);
    const foldStarts = new Set(folds.map(({ folded }) => folded?.since));
    const add = (tally, { backupId, time }) => {
        const isKept = plan.kept.has(backupId);
        const expiresNow = plan.expired.has(backupId);
        return {
            expired: tally.expired + Number(expiresNow || (!isKept && wasFolded(time))),
            related: tally.related || isKept || expiresNow || foldStarts.has(time),
        };
    };
    // A tag on every backup must not cost a walk of the whole history each.
    const tallies = new Map();
    const tallyOf = (tip) => {
        const line = [];
        let below = tip;
        while (below && !tallies.has(below) && below.parents.length < 2) {
            line.push(below);
            below = graph.get(below.parents[0] ?? '');
        }
        let tally = { expired: 0, related: false };
        if (below) {
            tallies.set(below, (tally = tallies.get(below) ?? [...reachableFrom(graph, below)].reduce(add, tally)));
        }
        for (const commit of line.reverse())
            tallies.set(commit, (tally = add(tally, commit)));
        return tally;
    };
    return [...otherRefs].flatMap(([ref, id]) => {
        const tip = graph.get(id);
        if (!tip || tip.pin !== undefined)
            return [];
        const { expired, related } = tallyOf(tip);
        return related && expired > 0 ? [{ ref, expired }] : [];
    });
}

;// CONCATENATED MODULE: ./src/report/summaries.ts





function summariseBackup({ backupId, time, subject }) {
    return { id: backupId, time: (0,base_words/* isoTime */.Ly)(time), subject };
}
function summariseEntry({ backup, branches, pins }) {
    return {
        ...summariseBackup(backup),
        commit: backup.id,
        bytes: backup.snapshot?.bytes ?? null,
        mayLack: backup.snapshot?.mayLack ?? false,
        tiers: branches,
        pins,
    };
}
function summariseChoice({ entry, by, asked }) {
    return {
        backup: summariseEntry(entry),
        chosenBy: by,
        asked: asked === undefined ? null : (0,base_words/* isoTime */.Ly)(asked),
        secondsEarlier: asked === undefined ? null : asked - entry.backup.time,
    };
}
function typeOfFile({ mode }) {
    return Object.keys(git_trees/* MODE */.g).find((type) => git_trees/* MODE */.g[type] === mode) ?? 'file';
}
function summariseMove(move) {
    return { branch: move.branch, before: move.before ?? null, after: move.after ?? null };
}
function policySentence(tiers) {
    if (tiers.length === 0)
        return 'No policy was found.';
    const floors = (0,collections/* unique */.Am)(tiers.filter((tier) => !(0,policy_tier/* keepsByCount */.PM)(tier)).map(({ keepLast }) => keepLast));
    const clauses = tiers.map((tier) => {
        const { sample, keep, branch, keepLast } = tier;
        const what = sample === 'all' ? 'every backup' : `one ${sample === 'hour' ? 'an' : 'a'} ${sample}`;
        if ((0,policy_tier/* keepsByCount */.PM)(tier)) {
            return `the last ${(0,policy_tier/* describeKeep */.bN)(tier)}${sample === 'all' ? '' : ` (${what})`} on ${branch}`;
        }
        const howLong = keep === 'forever' ? keep : `for ${(0,duration/* describeDuration */.MB)(keep)}`;
        return `${what} ${howLong} on ${branch}${floors.length > 1 ? ` (at least the last ${keepLast})` : ''}`;
    });
    const where = tiers.some(policy_tier/* keepsByCount */.PM) ? ' in tiers that keep by age' : '';
    const floor = floors.length === 1 ? `, and always at least the last ${floors.join()}${where}` : '';
    return `Keep ${(0,base_words/* listOf */.c3)(clauses, Infinity)}${floor}.`;
}

;// CONCATENATED MODULE: ./src/report/rotation.ts






function summarisePlan(plan) {
    return {
        policy: plan.branches.length > 0
            ? policySentence(plan.branches.flatMap(({ tiers }) => tiers))
            : 'No tier is rotated in this run.',
        kept: plan.kept.size,
        tiers: plan.branches.flatMap((branch) => branch.tiers.map((tier) => summariseTier(branch, tier))),
        backups: judgedBackups(plan),
    };
}
/** If a branch has one tier, all that stays on it counts for that tier, even what stays for another branch. */
function rotation_holds({ tiers }, tier, { keep, reasons }) {
    return keep && (tiers.length === 1 || reasons.some((reason) => reason.tier === tier.name));
}
function summariseTier(branch, tier) {
    const { backups, verdicts, layout, survivors } = branch;
    const kept = backups.filter((_, position) => rotation_holds(branch, tier, (0,collections/* required */.mw)(verdicts[position], 'a verdict')));
    const heldBefore = (0,history_commit/* backupIds */.lL)(branch.held.backups);
    const [oldest, newest] = [-1, 1].map((sign) => (0,collections/* maxBy */.Sk)(kept, ({ time }) => sign * time));
    return {
        name: tier.name,
        branch: branch.branch,
        fedFrom: layout.kind === 'fed' ? layout.from : null,
        keep: (0,policy_tier/* describeKeep */.bN)(tier),
        sample: tier.sample,
        keepLast: tier.keepLast,
        kept: kept.length,
        added: kept.filter(({ backupId }) => !heldBefore.has(backupId)).length,
        folded: backups.length - survivors.length,
        oldest: oldest ? (0,base_words/* isoTime */.Ly)(oldest.time) : null,
        newest: newest ? (0,base_words/* isoTime */.Ly)(newest.time) : null,
    };
}
function judgedBackups({ branches }) {
    const unjudged = { kept: false, tiers: [], reasons: [] };
    const fates = new Map();
    for (const branch of branches) {
        // There are few distinct outcomes, so backups share the objects.
        const successors = new Map();
        branch.backups.forEach(({ backupId }, position) => {
            const verdict = (0,collections/* required */.mw)(branch.verdicts[position], 'a verdict');
            const fate = fates.get(backupId) ?? unjudged;
            const byVerdict = (0,collections/* getOrCreate */.Ic)(successors, fate, () => new Map());
            const next = (0,collections/* getOrCreate */.Ic)(byVerdict, verdict, () => ({
                kept: fate.kept || verdict.keep,
                tiers: [
                    ...fate.tiers,
                    ...branch.tiers.filter((tier) => rotation_holds(branch, tier, verdict)).map(({ name }) => name),
                ],
                reasons: [...fate.reasons, ...verdict.reasons],
            }));
            fates.set(backupId, next);
        });
    }
    return mergeHistories(branches.map(({ backups }) => backups)).map((backup) => {
        const { id, time, subject } = summariseBackup(backup);
        const { kept, tiers, reasons } = fates.get(backup.backupId) ?? unjudged;
        return { id, time, subject, bytes: backup.snapshot?.bytes ?? null, kept, tiers, reasons };
    });
}

;// CONCATENATED MODULE: ./src/backups/broken-backups.ts









const CHECK_THE_JOB = 'Check the job that makes the backups.';
const MOST_BACKUPS_SEARCHED = 1000;
/** Whoever needs a backup may not know that its job had broken. `backups` are oldest first, up to that one. */
async function warnIfBroken(session, source, backups) {
    const line = backups.slice(-MOST_BACKUPS_SEARCHED);
    const statsByTree = await statsIfReadable(session, source, line);
    const flaw = statsByTree && flawOfLast(session, source, line, statsByTree);
    if (!flaw)
        return;
    const upToGood = line.slice(0, line.indexOf(flaw.good) + 1);
    const good = (mayLack(flaw.good) ? await findLastGood(session, source, upToGood) : undefined) ?? flaw.good;
    session.observer.warn(`${flaw.finding}${adviceOfLastGood(session, good)}`);
}
/** As `warnIfBroken`, for a backup whose own run had raised an alarm. */
async function warnIfMayLack(session, source, backups) {
    const chosen = backups.at(-1);
    if (!chosen || !mayLack(chosen))
        return;
    const good = await findLastGood(session, source, backups.slice(-MOST_BACKUPS_SEARCHED));
    session.observer.warn(`The run that stored backup ${(0,history_commit/* nameOf */.Vb)(chosen, session.options.clock)} warned that it may lack something: a step failed, the folder was empty, or a dump was not whole.` +
        (good ? adviceOfLastGood(session, good) : ''));
}
function adviceOfLastGood({ options }, good) {
    return ` The last good backup is ${(0,history_commit/* nameOf */.Vb)(good, options.clock)}. For that one, use ${(0,front_end/* withValue */.cO)('at', (0,base_words/* shortId */.m_)(good.backupId))}.`;
}
/** The last snapshot that was stored without an alarm, and does not look broken beside the others of that kind. */
async function findLastGood(session, source, line) {
    const whole = line.filter(isWholeSnapshot);
    const statsByTree = await statsIfReadable(session, source, whole);
    return (statsByTree && flawOfLast(session, source, whole, statsByTree)?.good) ?? whole.at(-1);
}
function flawOfLast({ options }, source, line, statsByTree) {
    const [streak] = findEmptyStreaks([{ origin: source, backups: line, verdicts: [] }], statsByTree);
    if (streak) {
        return {
            finding: `This backup looks broken: it has no file over ${NEARLY_EMPTY_BYTES} bytes.`,
            good: streak.good,
        };
    }
    const breakage = findBreakageOfLast(line, statsByTree);
    return breakage && { finding: describeBreakage(breakage, options.clock), good: breakage.good };
}
/** For `snapshot`. An ordinary night needs no further download or process for this. */
async function warnIfNewBackupIsBroken(session, source, previous, next) {
    const isSetUp = setUpFiles(session.options.tiers, source);
    const isData = ({ path }) => !isSetUp(path) && !isAboutTheRepository(path);
    const measured = (backup, files) => measuredOf(backup, {
        files: files.filter((file) => isData(file) && file.size > 0).length,
        sizes: files.filter(isData),
        ...backup.snapshot?.stats,
    });
    // Sizes that are not known count as large, so this first look can only raise a false alarm.
    const atMost = previous.files.map(({ path }) => ({ path, size: Infinity }));
    if (!symptomOf(measured(next.backup, next.files), measured(previous.backup, atMost)))
        return;
    const statsByTree = await statsIfReadable(session, source, [previous.backup, next.backup], next.backup);
    const breakage = statsByTree && breakageOf(next.backup, previous.backup, statsByTree);
    if (breakage) {
        session.observer.warn(`${describeBreakage(breakage, session.options.clock)} ${CHECK_THE_JOB}`);
    }
}
/** For `rotate` and `verify`. `named` are the good backups that other warnings of this run name already. */
function warnOfBrokenBackups({ observer, options: { clock } }, branches, statsByTree, named = []) {
    const streaks = findEmptyStreaks(branches, statsByTree);
    for (const streak of streaks)
        observer.warn(describeEmptyStreak(streak, clock));
    const told = (0,history_commit/* backupIds */.lL)([...named, ...streaks.map(({ good }) => good)]);
    for (const breakage of findRecentBreakages(branches, clock.now, statsByTree)) {
        if (!told.has(breakage.good.backupId)) {
            observer.warn(`${describeBreakage(breakage, clock)} ${CHECK_THE_JOB}`);
        }
    }
}
/** This check only advises, so damage to an earlier backup must not stop a restore or a snapshot. */
async function statsIfReadable(session, source, line, unpublished) {
    if (line.length < 2)
        return undefined;
    const repositoryOf = (backup) => backup === unpublished ? undefined : session.repository;
    try {
        return await new StatsReader(session, source, repositoryOf).readLine(line);
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        session.observer.notice(`This backup could not be compared with earlier ones. ${error.message}`);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/commands/rotate/alarms.ts









const ADVISED_PIN = 'last-good-';
/** A secret that was deleted gives an empty input. Returns the record with this run's number, so that this is said once. */
function checkMirrors({ options, observer, mirrors }, { record, nextRecord }) {
    // These are run by hand, and say nothing about the job.
    if (options.oneOff || (options.recoverFrom !== undefined && options.command === 'rotate')) {
        return nextRecord;
    }
    if (record && mirrors.length < record.mirrors) {
        observer.alarm(`This run has ${mirrors.length > 0 ? (0,base_words/* count */.U9)(mirrors.length, 'mirror') : 'no mirror'}, where the last one had ${record.mirrors}. ` +
            `Check ${(0,front_end/* theInput */.y8)('mirrors')}, and the secret or variable that should fill it. If that is meant, do nothing: this is said once.`);
    }
    return nextRecord && { ...nextRecord, mirrors: mirrors.length };
}
/** Raises the alarm while the newest backup looks broken. Returns the good backups, of which no warning need tell again. */
function checkNewest({ options: { clock }, observer }, { pins, source }, judged, statsByTree) {
    const own = judged.filter(({ origin }) => origin === source);
    const breakages = findLastingBreakages(own, clock.now, statsByTree);
    const pinned = (0,history_commit/* backupIds */.lL)([...pins.values()]);
    const advised = [...pins].filter(([name]) => name.includes(ADVISED_PIN));
    if (breakages.length === 0 && advised.length === 0)
        return [];
    const line = mergeHistories(own.map(({ backups }) => backups));
    const drops = breakages.map((one) => ({ ...one, toKeep: lastGoodBefore(one, line, statsByTree).backupId }));
    // A pin from before tonight's drop, as before a migration, is no answer to it.
    const breakage = drops.find(({ toKeep, isNew }) => !pinned.has(toKeep) || isNew);
    if (breakage) {
        // Each drop needs its own pin, since the backup before it may have what no other has.
        const toPin = (0,collections/* unique */.Am)(drops.map(({ toKeep }) => toKeep)).filter((backupId) => !pinned.has(backupId));
        const calls = toPin.map((backupId) => (0,front_end/* commandCall */.QC)('pin', { name: ADVISED_PIN + (0,base_words/* shortId */.m_)(backupId), at: (0,base_words/* shortId */.m_)(backupId) }));
        const end = calls.length === 0
            ? 'The last good backup is pinned, so this is said once.'
            : `If the change is meant, keep the last good backup from before ${calls.length > 1 ? 'each drop' : 'it'} and end this alarm with ${calls.join(' and ')}. It also ends by itself, a week after it began.`;
        observer.alarm(`${describeBreakage(breakage, clock)} ${CHECK_THE_JOB} ${end}`);
    }
    // Once the pinned backup has left the branches, the one before it precedes the same drop.
    const answered = advised.flatMap(([, { time }]) => line.findLast((backup) => backup.time <= time) ?? []);
    return [...breakages.map(({ good }) => good), ...answered];
}

;// CONCATENATED MODULE: ./src/retention/freshness.ts





/** A date in the future must not make a stalled job look alive. */
function newestPlausible(backups, now) {
    const plausible = backups.filter((backup) => !isFutureDated(backup, now));
    return (0,collections/* maxBy */.Sk)(plausible, ({ time }) => time);
}
/** A complaint if the newest backup is older than `limit`. It calls that limit `limitName`. */
function staleness(newest, limit, limitName, { now, calendar }) {
    if (limit === 'forever' || (newest && newest.time >= calendar.before(now, limit)))
        return undefined;
    const finding = newest
        ? `The newest backup, of ${calendar.format(newest.time)}, is ${(0,base_words/* elapsed */.vk)(now - newest.time)} old: older than`
        : 'No backup has a plausible date within';
    return `${finding} ${limitName} (${(0,duration/* describeDuration */.MB)(limit)}). Check the job that makes the backups.`;
}
/** A clock that jumped ahead passes `max-age` if the same machine made the newest backup. The gap before it shows. */
function gapBeforeNewest(backups, maxAge, { now, calendar }, canUndo) {
    const newest = newestPlausible(backups, now);
    if (!newest)
        return undefined;
    const isNewest = ({ backupId }) => backupId === newest.backupId;
    const previous = newestPlausible(backups.filter((backup) => !isNewest(backup)), now);
    // If every copy has backups folded into it, the one that came just before it is no longer known.
    const isKnown = backups.some((backup) => isNewest(backup) && !backup.folded);
    if (!previous || !isKnown || previous.time >= calendar.before(newest.time, maxAge))
        return undefined;
    return (`No backup was made for ${(0,base_words/* elapsed */.vk)(newest.time - previous.time)} before the newest one, of ${calendar.format(newest.time)}. ` +
        `That is longer than ${(0,front_end/* theInput */.y8)('max-age')} allows (${(0,duration/* describeDuration */.MB)(maxAge)}). Check that the job ran, and that its clock is right.` +
        (canUndo ? ` If the clock jumped ahead, ${(0,front_end/* commandCall */.QC)('undo')} brings back what expired early.` : ''));
}

;// CONCATENATED MODULE: ./src/commands/rotate/backup-warnings.ts











const MOST_RESCUES_TOLD = 5;
/** A few late commits in one period are ordinary. */
const MOST_PICKS_IN_A_PERIOD = 6;
/** Warns of what may be wrong with the backups themselves: their dates, or their content. */
function warnOfBackups(session, { plan, statsByTree, goodTold }) {
    const { observer, options } = session;
    const { branches } = plan;
    const { clock } = options;
    const told = (0,history_commit/* backupIds */.lL)(goodTold);
    const rescues = newRescues(branches, clock.now).filter(({ good }) => !told.has(good.backupId));
    const warnings = [
        futureDateWarning(branches, clock),
        stalledJobWarning(branches, clock),
        ...branches.map((branch) => crowdedPeriodWarning(branch, branches, clock)),
        ...rescueWarnings(rescues, clock),
    ];
    for (const warning of warnings.filter(collections/* isDefined */.O9))
        observer.warn(warning);
    warnOfBrokenBackups(session, branches, statsByTree, [...goodTold, ...rescues.map(({ good }) => good)]);
}
/** Tells whether this is the first rotation to judge a backup on this branch. */
function firstSight({ held }, all) {
    let known;
    const wasRotated = all.some((branch) => branch.held.backups.some(history_commit/* isRewritten */.vC));
    return ({ backupId }) => !wasRotated || !(known ??= (0,history_commit/* backupIds */.lL)(held.backups)).has(backupId);
}
function futureDateWarning(branches, clock) {
    const names = branches.flatMap((branch) => {
        const { backups } = branch;
        // Once the job has had the right time for a week, the wrong date needs no more attention.
        const settled = backups.findLastIndex(({ time }) => time < clock.now - NEWS_SECONDS);
        const isFirstSight = firstSight(branch, branches);
        return backups
            .filter((backup, position) => isFutureDated(backup, clock.now) && (position > settled || isFirstSight(backup)))
            .map((backup) => (0,history_commit/* nameOf */.Vb)(backup, clock));
    });
    const future = (0,collections/* unique */.Am)(names);
    if (future.length === 0)
        return undefined;
    return (`Kept ${(0,base_words/* count */.U9)(future.length, 'backup')} dated in the future: ${(0,base_words/* listOf */.c3)(future, 3)}. ` +
        'Check the clock of the job that makes the backups.');
}
function stalledJobWarning(branches, clock) {
    const tiers = branches.flatMap((branch) => branch.tiers).filter((tier) => !(0,policy_tier/* keepsByCount */.PM)(tier));
    const shortest = (0,collections/* maxBy */.Sk)(tiers, ({ keep }) => -(0,duration/* roughSeconds */.PK)(keep));
    const newest = newestPlausible(branches.flatMap(({ survivors }) => survivors), clock.now);
    return shortest && staleness(newest, shortest.keep, `the window of ${shortest.name}`, clock);
}
/** If dates jump back and forth between periods, no backup supersedes another, and the tier grows. */
function crowdedPeriodWarning(branch, all, clock) {
    const isFirstSight = firstSight(branch, all);
    const isNews = (backup) => backup.time >= clock.now - NEWS_SECONDS || isFirstSight(backup);
    for (const tier of branch.tiers.filter(({ sample }) => sample !== 'all')) {
        const picks = branch.backups.filter((_, position) => branch.verdicts[position]?.reasons.some((reason) => reason.tier === tier.name && reason.rule === 'window'));
        const periods = (0,collections/* groupBy */.$z)(picks, ({ time }) => periodLabel(time, tier, clock.calendar)).values();
        const crowd = [...periods].findLast((some) => some.length > MOST_PICKS_IN_A_PERIOD && some.some(isNews));
        if (!crowd)
            continue;
        return (`${tier.name} keeps ${(0,base_words/* count */.U9)(crowd.length, 'backup')} of one ${tier.sample}, up to ${(0,history_commit/* nameOf */.Vb)((0,collections/* required */.mw)(crowd.at(-1), 'a backup'), clock)}, ` +
            'because their dates are out of order. Check the clock of each job that makes these backups.');
    }
    return undefined;
}
/** Each rescued backup once, newest first. An older rescue is only a reason in the report's table. */
function newRescues(all, now) {
    const found = all.flatMap((branch) => {
        const { backups, rescues, tiers } = branch;
        const isFirstSight = firstSight(branch, all);
        // If a tier on the same branch keeps every backup, a rescue begins only when that tier lets the backup go.
        const keepingAll = tiers.filter(({ sample }) => sample === 'all');
        const delay = Math.max(0, ...keepingAll.map(({ keep }) => (0,duration/* roughSeconds */.PK)(keep)));
        return rescues.filter(({ good }) => {
            const next = (0,collections/* required */.mw)(backups[backups.indexOf(good) + 1], 'a later backup');
            const followsDirectly = branch.held.backups.at(-1) === good || isFirstSight(good);
            return good.time >= now - NEWS_SECONDS - delay || (followsDirectly && isFirstSight(next));
        });
    });
    const byBackup = new Map(found.map((rescue) => [rescue.good.backupId, rescue]));
    return [...byBackup.values()].sort((a, b) => b.good.time - a.good.time);
}
function rescueWarnings(rescues, clock) {
    const warnings = rescues
        .slice(0, MOST_RESCUES_TOLD)
        .map((rescue) => `${describeBreakage(rescue, clock)} The earlier one is kept too, as the last good backup. ` +
        `If that one is the accident, remove it with ${(0,front_end/* commandCall */.QC)('forget', { at: (0,base_words/* shortId */.m_)(rescue.good.backupId) })}.`);
    const untold = rescues.length - warnings.length;
    return untold > 0
        ? [...warnings, `${(0,base_words/* count */.U9)(untold, 'older backup')} stayed for the same reason.`]
        : warnings;
}

;// CONCATENATED MODULE: ./src/history/authors.ts

/** The name alone: a job's address often holds the name of a short-lived host. */
function authorName({ author }) {
    return Buffer.from(author.split(' <', 1)[0] ?? '', 'latin1').toString();
}
/** Tells whether a commit is by whoever makes these backups. If there is no main author, every commit counts. */
function byUsualAuthor(backups) {
    const recent = backups.slice(-1000);
    const [name, own = []] = (0,collections/* maxBy */.Sk)((0,collections/* groupBy */.$z)(recent, authorName), ([, commits]) => commits.length) ?? [];
    const standsOut = own.length * 2 > recent.length;
    if (!standsOut && !recent.some(({ snapshot }) => snapshot))
        return () => true;
    return (commit) => commit.snapshot !== undefined || (standsOut && authorName(commit) === name);
}

;// CONCATENATED MODULE: ./src/commands/rotate/diagnostics.ts











/** Says what a user may not expect of this policy in this repository. */
function reportOnRotation(session, state, policy, plan, retainingRefs) {
    const { observer, options, mirrors } = session;
    const warnings = [
        ...sourceWarnings(session, state, policy, plan),
        ...authorWarnings(plan, options.clock),
        ...unfedWarnings(state, policy, plan),
    ];
    for (const warning of warnings)
        observer.warn(warning);
    reportHeldBack(session, policy, plan);
    reportDropped(session, policy);
    if (options.oneOff && plan.expired.size > 0 && mirrors.length === 0) {
        observer.notice(`If these backups have a mirror, run this again with ${(0,front_end/* theInput */.y8)('mirrors')}. Otherwise it keeps what expired here, and later runs report that as a loss.`);
    }
    const { source } = state;
    if (plan.branches.every(({ layout }) => layout.kind !== 'fed') ||
        plan.branches.some(({ branch }) => branch === source)) {
        return;
    }
    const expired = retainingRefs.find(({ ref }) => ref === BRANCHES + source)?.expired ?? 0;
    const tier = policy.known.find(({ status, branch }) => status !== 'rotated' && branch === source);
    observer.notice(`${source} was not rotated, so it still holds ${(0,base_words/* count */.U9)(branchHistory(state, source).backups.length, 'backup')}${expired > 0 ? `, ${expired} of them expired` : ''}. ` +
        (tier
            ? `This run does not list its tier, "${(0,tier_syntax/* describeTier */.E5)(tier)}".`
            : `To free the space of expired ones, list it as a tier: "${source}: 2 days".`));
}
/** A rotation does not fetch the attributes, so it cannot tell whether they really name LFS. */
async function noteLfs(session, { branches }) {
    const newest = branches.at(-1)?.survivors.at(-1);
    const root = newest ? await topLevelOf(session, newest.tree) : [];
    if (root.some(({ path }) => path === '.gitattributes' || path === '.lfsconfig')) {
        session.observer.notice('If these backups use Git LFS: rotation leaves the pointers as they are, and frees no LFS storage.');
    }
}
/** A policy that was copied from elsewhere, or a forgotten `source`, rotates another branch than was meant. */
function* sourceWarnings({ options }, state, { nextRecord }, { branches }) {
    const { source, sets } = state;
    const usualNames = ['main', 'master', ...(nextRecord?.formerly.keys() ?? [])];
    for (const { branch, tiers } of branches.filter(({ layout }) => layout.kind === 'fed')) {
        const tier = tiers.find(({ name, source: stated }) => usualNames.includes(name) && branch.endsWith(name) && stated === undefined);
        if (!tier)
            continue;
        yield (`The policy names ${tier.name}, but the source is ${source}. So ${branch} is a tier with copies of its backups. ` +
            `To rotate the source, write "${tier.name}: none, ${source}: ${(0,policy_tier/* describeKeep */.bN)(tier)}". If you do mean a tier, add source=${source} to it.`);
    }
    const [other] = options.source === undefined && !sets.isSource(source) ? otherSources(state, source) : [];
    if (other !== undefined) {
        yield `This run took ${source} as the source. The repository has backups on ${other} too. To rotate those, use ${(0,front_end/* withValue */.cO)('source', other)}.`;
    }
}
function reportDropped({ observer, options }, { dropped, record }) {
    for (const name of options.oneOff ? [] : dropped) {
        if (!record?.tiers.some((tier) => tier.name === name))
            continue;
        observer.notice(`${name} leaves the recorded policy, and its branch stays as it is. If there is a ${name}.conf, delete that too.`);
    }
}
/** Names each recorded tier that this run does not list, and that alone keeps backups from being folded. */
function reportHeldBack({ observer, options }, { known, usesRecord }, { branches }) {
    const unlisted = known.filter(isOnlyRecorded);
    const isFor = (tier, reason) => reason.tier === (reason.rule === 'waiting' || reason.rule === 'anchor' ? tier.branch : tier.name);
    for (const tier of unlisted) {
        for (const { branch, verdicts } of branches) {
            const held = verdicts.filter(({ keep, reasons }) => keep &&
                reasons.some((reason) => isFor(tier, reason)) &&
                reasons.every((reason) => unlisted.some((other) => isFor(other, reason))));
            if (held.length === 0)
                continue;
            // A job that rotates its tiers by name, on different schedules, expects the source to wait for them.
            const isRoutine = usesRecord && !options.oneOff && tier.branch !== branch;
            observer[isRoutine ? 'notice' : 'warn'](`${branch} keeps ${(0,base_words/* count */.U9)(held.length, 'backup')} for the recorded tier "${(0,tier_syntax/* describeTier */.E5)(tier)}", which this run does not list. ${howToDrop(tier)}`);
        }
    }
}
/** Code that people commit beside the data loses its history like any backup. */
function* authorWarnings({ branches }, clock) {
    for (const { branch, layout, backups, verdicts } of branches) {
        if (layout.kind === 'fed' || verdicts.every(({ keep }) => keep))
            continue;
        const relatives = branches
            .filter(({ origin }) => origin === branch)
            .map((other) => other.backups.slice(-1000));
        const isUsual = byUsualAuthor(mergeHistories(relatives));
        const foreign = backups.filter((backup, position) => !verdicts[position]?.keep && !isUsual(backup));
        if (foreign.length === 0)
            continue;
        const names = foreign.map((commit) => `${(0,history_commit/* nameOf */.Vb)(commit, clock)} by ${(0,base_words/* quote */.hD)(authorName(commit))}, ${(0,base_words/* quote */.hD)(commit.subject)}`);
        yield (`${branch} folds ${(0,base_words/* count */.U9)(foreign.length, 'commit')} by another author than the backups' usual one: ${(0,base_words/* listOf */.c3)(names, 3)}. ` +
            `Their changes stay in the later commits, but their history goes. To keep it, put the backups on a branch of their own, as with ${(0,front_end/* withValue */.cO)('source', 'backups')}.`);
    }
}
/** A run that spells its policy out does not wait for the tiers that it does not list. */
function* unfedWarnings(state, { record, known, dropped }, { branches }) {
    for (const branch of state.tips.keys()) {
        const upstream = branches.find((other) => other.branch === state.sets.feederOf(branch));
        const tier = known.find((other) => isOnlyRecorded(other) && other.branch === branch);
        // A branch that the record does not name was dropped on purpose.
        const isWanted = tier !== undefined || (!record?.tiers.length && !dropped.includes(branch));
        if (!upstream || !isWanted || branches.some((other) => other.branch === branch))
            continue;
        const kept = (0,history_commit/* backupIds */.lL)(upstream.survivors);
        const arrivals = backupsBeyond(upstream.held, (0,history_commit/* backupIds */.lL)(branchHistory(state, branch).backups));
        const missed = arrivals.filter(({ backupId }) => !kept.has(backupId)).length;
        if (missed === 0)
            continue;
        yield (`${upstream.branch} folds ${(0,base_words/* count */.U9)(missed, 'backup')} that ${branch} was never offered, as this run does not list that tier. ` +
            `To feed it, list it too. ${howToDrop(tier ?? { name: branch })}`);
    }
}

;// CONCATENATED MODULE: ./src/plan/plan.ts







/** The first half of planning. It tells which trees the second half needs the stats of. */
function judgeBranches(tierBranches, source, clock) {
    return tierBranches
        .filter(({ running }) => running)
        .map((branch) => {
        const { backups } = branch.candidates;
        let verdicts = applyTiers(backups, branch.tiers, clock);
        const union = verdictUnion();
        for (const { ids, verdict } of tierBranches
            .map((other) => claimOn(branch, other, source))
            .filter(collections/* isDefined */.O9)) {
            verdicts = verdicts.map((own, position) => ids.has(backups[position]?.backupId ?? '') ? union(own, verdict) : own);
        }
        return { ...branch, backups, verdicts };
    });
}
/** What `branch` must go on holding for the sake of `other`. */
function claimOn({ branch, candidates }, other, source) {
    if (other.anchor && branch === source) {
        return { ids: (0,history_commit/* backupIds */.lL)([other.anchor]), verdict: keepFor(other.branch, 'anchor') };
    }
    if (other.running || other.layout.kind !== 'fed' || other.layout.from !== branch)
        return undefined;
    const wanted = (0,history_commit/* backupIds */.lL)(other.candidates.backups);
    const held = (0,history_commit/* backupIds */.lL)(other.held.backups);
    const waiting = candidates.backups.filter(({ backupId }) => wanted.has(backupId) && !held.has(backupId));
    return { ids: (0,history_commit/* backupIds */.lL)(waiting), verdict: keepFor(other.branch, 'waiting') };
}
/** With `expiresNothing`, each branch takes what is new to it, and keeps all that it holds. */
function completePlan(judged, source, statsByTree, { expiresNothing = false } = {}) {
    const emptyStreaks = findEmptyStreaks(judged, statsByTree);
    const rescued = judged.map((branch) => ({ ...branch, ...keepLastGood(branch, statsByTree) }));
    const keptAnywhere = ({ backupId }) => rescued.some(({ backups, verdicts }) => backups.some((other, position) => other.backupId === backupId && verdicts[position]?.keep));
    const endangered = (0,history_commit/* backupIds */.lL)(emptyStreaks.map(({ good }) => good).filter((good) => !keptAnywhere(good)));
    const branches = rescued.map((branch) => {
        const { backups, tiers } = branch;
        const name = tiers[0]?.name ?? branch.branch;
        const lastGood = keepFor(name, 'last-good');
        const [held, forAlarm] = [(0,history_commit/* backupIds */.lL)(expiresNothing ? branch.held.backups : []), keepFor(name, 'alarm')];
        const verdicts = branch.verdicts.map((own, position) => {
            const id = backups[position]?.backupId ?? '';
            if (endangered.has(id))
                return lastGood;
            return !own.keep && held.has(id) ? forAlarm : own;
        });
        return { ...branch, verdicts, survivors: backups.filter((_, position) => verdicts[position]?.keep) };
    });
    const rewrites = [];
    for (const branch of branches) {
        const sourceRewrite = rewrites.find((other) => other.branch === source);
        const rewrite = (0,plan_rewrites/* rewriteOf */.w)(branch, sourceRewrite);
        if (rewrite)
            rewrites.push(rewrite);
    }
    const kept = (0,history_commit/* backupIds */.lL)(branches.flatMap(({ survivors }) => survivors));
    const expired = new Set();
    for (const { backups } of expiresNothing ? [] : branches) {
        for (const { backupId } of backups)
            if (!kept.has(backupId))
                expired.add(backupId);
    }
    return { branches, rewrites, kept, expired };
}

;// CONCATENATED MODULE: ./src/commands/rotate/planning.ts











/** With more backups than this, planning twice takes longer than a round trip. */
const MOST_BACKUPS_GUESSED = 2000;
async function planRotation(session, state, policy, { recovery, tonight }) {
    const { scratch, options, observer } = session;
    const { source } = state;
    const judged = judge(session, state, policy);
    const write = (rewrites) => (0,engines/* writeCommits */.Y8)(scratch, rewrites, options.engine);
    const statsReader = new StatsReader(session, source, ({ backupId }) => {
        if (backupId === tonight?.backupId)
            return undefined;
        return recovery?.missing.has(backupId) ? recovery.remote : session.repository;
    });
    await statsReader.prepare(judged);
    // Looking for broken backups takes a round trip and seldom changes the plan, so the commits are written meanwhile.
    const readingStats = statsReader.readFor(judged).catch(explainDamage);
    const guesses = !options.dryRun && (0,collections/* sumOf */.XN)(judged, ({ backups }) => backups.length) <= MOST_BACKUPS_GUESSED;
    const guess = guesses ? completePlan(judged, source, ALL_SOUND).rewrites : [];
    const early = guess.length > 0 ? write(guess) : undefined;
    await Promise.allSettled([readingStats, early]);
    const statsByTree = await readingStats;
    const goodTold = tonight ? checkNewest(session, state, judged, statsByTree) : [];
    const expiresNothing = tonight !== undefined && observer.alarms.length > 0;
    const plan = completePlan(judged, source, statsByTree, { expiresNothing });
    return {
        plan,
        goodTold,
        expiresNothing,
        statsByTree,
        write: () => (early && (0,external_node_util_.isDeepStrictEqual)(guess, plan.rewrites) ? early : write(plan.rewrites)),
    };
}
function explainDamage(error) {
    if (!(0,failure/* isDamage */.e6)(error))
        throw error;
    throw new failure/* Failure */.HR(`${error.message} Nothing expires while backups cannot be compared. Find the damaged ones with ${(0,front_end/* commandCall */.QC)('verify', { full: true })}, and remove them with forget.`);
}
function judge({ options, observer }, state, policy) {
    const { clock, maxAge } = options;
    const { source } = state;
    const tierBranches = resolveTierBranches(state, policy, source, policy.clock);
    refuseSharedTiers(state, tierBranches);
    const judged = judgeBranches(tierBranches, source, policy.clock);
    if (maxAge && judged.length > 0) {
        const candidates = judged.flatMap(({ backups }) => backups);
        const complaint = staleness(newestPlausible(candidates, clock.now), maxAge, (0,front_end/* inputName */.yu)('max-age'), clock);
        if (complaint !== undefined)
            throw new failure/* Failure */.HR(complaint);
        const gap = gapBeforeNewest(candidates, maxAge, clock, options.undoWindow !== undefined);
        if (gap !== undefined)
            observer.warn(gap);
    }
    return judged;
}

;// CONCATENATED MODULE: ./src/repository/transfers.ts


/** A push that has added no stage for this long is over. It allows for a slow line, and for another machine's clock. */
const LONGEST_STAGE_SECONDS = 86_400;
/** The deletions of the temporary refs that killed runs left. The stages of a push that may still be running stay. */
async function abandonedTransfers(scratch, repository, refs) {
    const stages = [...refsUnder(refs.ids, STAGES).values()];
    const running = new Set();
    if (stages.length > 0) {
        await repository.fetchCommits(stages);
        // Stages are dated by the real clock, whatever `now` says.
        await (0,git_graph/* readCommits */.F)(scratch.git, stages, ({ id, committed }) => {
            if (Math.abs(Date.now() / 1000 - committed) < LONGEST_STAGE_SECONDS)
                running.add(id);
        });
    }
    return [...refsUnder(refs.ids, TRANSFERS)]
        .filter(([, id]) => !running.has(id))
        .map(([name, id]) => deletion(TRANSFERS + name, id));
}

;// CONCATENATED MODULE: ./src/session/undo-points.ts




/** The repository's undo points, oldest first, each with the source of the set whose branches it moved. */
async function readUndoPoints({ repository, scratch }, { refs, sets, records }) {
    const points = listUndoPoints(refs);
    await repository.fetchCommits(points.map(({ id }) => id));
    return (await readRotations(scratch, points)).map((rotation) => {
        const owners = rotation.moves.map(({ branch }) => sets.owningSource(branch));
        const isKnown = (owner) => records.has(owner) || !STANDARD_TIERS.includes(owner);
        return { ...rotation, source: owners.find(isKnown) ?? (0,collections/* required */.mw)(owners[0], 'a branch') };
    });
}
/** The undo points of this set, and those of sources that are gone. */
async function undoPointsOf(session, state) {
    const others = otherLiveSources(state);
    return (await readUndoPoints(session, state)).filter(({ source }) => !others.includes(source));
}
/** The undo points of any set that this rotation deletes, and how many of its own set's stay. */
async function expireUndoPoints(session, state, keepsAll) {
    const { undoWindow, clock, dryRun, oneOff } = session.options;
    const cutoff = undoWindow ? clock.calendar.before(clock.now, undoWindow) : Infinity;
    const others = otherLiveSources(state);
    const listed = listUndoPoints(state.refs);
    const forgettings = [...state.records.values()].flatMap((record) => [...record.forgettings.values()]);
    const mayBeOfForget = listed.some((point) => forgettings.some(({ time }) => time >= point.time));
    // With one set and no recent forget, the names of the refs say enough, and nothing is fetched.
    const points = others.length > 0 || mayBeOfForget ? await readUndoPoints(session, state) : listed;
    const isOwn = ({ source }) => !others.some((other) => other === source);
    const isStale = (point) => {
        const { command, expires, time } = point;
        if (!isOwn(point))
            return expires !== undefined && expires < clock.now;
        // A job's window holds for all its rotations, also once it is changed. A forget has a window of its own.
        return command === 'forget' && expires !== undefined && undoWindow ? expires < clock.now : time < cutoff;
    };
    const stale = dryRun || oneOff || keepsAll ? [] : points.filter(isStale);
    return { stale, held: points.filter((point) => isOwn(point) && !stale.includes(point)).length };
}
function otherLiveSources(state) {
    return otherSources(state, state.source).filter((other) => state.tips.has(other));
}

;// CONCATENATED MODULE: ./src/commands/rotate/publish.ts










/** Moves the branches, stores the record, and makes and deletes undo points, all in one push. */
async function publishRotation(session, rotating) {
    const { repository, options, scratch } = session;
    const { stored, state, amended, plan, recovery, record } = rotating;
    const { dryRun } = options;
    const { stale, held: undoPointsHeld } = await expireUndoPoints(session, state, rotating.expiresNothing);
    const obsolete = [
        ...stale.map(({ ref, id }) => deletion(ref, id)),
        ...(await abandonedTransfers(scratch, repository, stored.refs)),
    ];
    const records = record ? recordChanges(scratch, stored, state, record) : [];
    const moving = (0,collections/* unique */.Am)([...plan.rewrites.map(({ branch }) => branch), ...amended]);
    if (!dryRun && (moving.length > 0 || (recovery?.pins.length ?? 0) > 0)) {
        const published = await moveBranches(session, rotating, moving, { obsolete, records });
        return { ...published, undoPointsHeld: undoPointsHeld + Number(published.undoPoint !== null) };
    }
    if (dryRun)
        await repository.rehearse({ changes: plannedChanges(rotating, moving) });
    else {
        if (records.length > 0)
            await repository.publish({ changes: [], records });
        await repository.discard(obsolete);
    }
    const moves = moving.map((branch) => summariseMove({ branch, before: stored.tips.get(branch) }));
    return { changed: false, engine: null, undoPoint: null, undoPointsHeld, moves };
}
function plannedChanges({ stored, state, plan }, moving) {
    return moving.map((branch) => {
        const rewrite = plan.rewrites.find((one) => one.branch === branch);
        return {
            ref: BRANCHES + branch,
            from: stored.tips.get(branch),
            to: rewrite ? (0,plan_rewrites/* likeNewTip */.n3)(rewrite) : state.tips.get(branch),
        };
    });
}
/** The record, and the deletion of those under names that the source no longer has, or never had. */
function recordChanges(scratch, stored, { refs, source, tips, records }, record) {
    const left = [...refsUnder(refs.ids, RECORDS)].filter(([name]) => (record.formerly.has(name) && !tips.has(name)) || (stored.records.has(name) && !records.has(name)));
    return [
        recordChange(scratch, refs, source, record),
        ...left.map(([name, id]) => deletion(RECORDS + name, id)),
    ].filter(collections/* isDefined */.O9);
}
async function moveBranches(session, { stored, state, plan, write, recovery }, moving, { obsolete, records }) {
    const { scratch, repository, options, observer } = session;
    let originals = (0,plan_rewrites/* originalsOf */.iV)(plan.rewrites);
    observer.progress(`Writing ${(0,base_words/* count */.U9)(originals.length, 'commit')}`);
    originals = [...originals, ...state.originals];
    const { engine, branches } = await write();
    const newTips = new Map([
        ...state.tips,
        ...branches.map(({ branch, newTip }) => [branch, newTip]),
    ]);
    const moves = moving.map((branch) => ({
        branch,
        before: stored.tips.get(branch),
        after: (0,collections/* required */.mw)(newTips.get(branch), 'a new tip'),
    }));
    const changes = [...(recovery?.pins ?? []), ...changesOf(moves, state.source)];
    if (recovery) {
        originals = await fetchRecovered(session, stored, recovery, changes.map(({ to }) => to).filter(collections/* isDefined */.O9));
    }
    const point = writeUndoPoint(scratch, stored.refs, {
        command: 'rotate',
        moves,
        originals,
        // An undo keeps the backups that were recovered, so it keeps their record too.
        records: recovery ? [] : records,
        now: options.clock.now,
        expires: expiryOf(options),
    });
    const temporary = options.undoWindow === undefined || moves.length === 0;
    observer.progress(`Updating ${(0,base_words/* count */.U9)(moves.length, 'branch', 'branches')}`);
    const newFiles = recovery && { asDeltas: false };
    await repository.publish({ changes, carrier: { ...point, temporary }, obsolete, records, newFiles });
    return { changed: true, engine, undoPoint: temporary ? null : point.ref, moves: moves.map(summariseMove) };
}

;// CONCATENATED MODULE: ./src/commands/rotate/source.ts












/** The repository once the source has taken over from the name that the user gives as its old one. */
async function withStatedRename(session, state) {
    const { renamedFrom: old, clock } = session.options;
    const { source, records, tips } = state;
    if (old === undefined)
        return state;
    if (old === source) {
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('renamed-from')}: ${old} is the source itself. Name the new branch, as in ${(0,front_end/* withValue */.cO)('source', '<branch>')}.`);
    }
    if (records.get(old)?.formerly.has(source) && tips.has(old))
        return takeBack(session, state, old);
    // A job may go on saying so. By then the old name may be another source's.
    if (records.get(source)?.formerly.has(old) || !hasAnythingToHandOver(state, old))
        return state;
    if (state.sets.isFed(source) || (records.has(old) && isTierOf(state, old, source))) {
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('renamed-from')}: ${source} is a tier, so it cannot take the place of ${old}. Name the source's new branch, as in ${(0,front_end/* withValue */.cO)('source', '<branch>')}.`);
    }
    session.observer.notice(`${source} takes over the tiers, pins and record of ${old}.`);
    return withSets(session, { ...state, records: withRename(records, old, source, clock.now) });
}
function hasAnythingToHandOver({ records, tips, pins, sets, source }, old) {
    const complaint = (why) => new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('renamed-from')}: ${why}`);
    if (sets.isFed(old))
        throw complaint(`${old} is a tier of ${sets.owningSource(old)}, and no source.`);
    const current = sets.branchWhereMade(old);
    if (current !== old && current !== source && records.has(current)) {
        throw complaint(`${old} was renamed to ${current}. If ${source} follows that, use ${(0,front_end/* withValue */.cO)('renamed-from', current)}.`);
    }
    const names = [
        ...records.keys(),
        ...[...tips.keys()].map((branch) => sets.feederOf(branch)),
        ...[...pins.values()].map(({ copiedFrom }) => copiedFrom),
    ];
    if (names.includes(old))
        return true;
    if (tips.has(old))
        return false;
    throw complaint(`no tier, pin or record is of a source named ${old}.${(0,near_miss/* didYouMean */.au)(old, [...records.keys()]) || ' Leave it out.'}`);
}
/** The source was recorded as renamed to `mistaken`, though both branches go on. It gets back what is its own. */
async function takeBack(session, state, mistaken) {
    const { observer, options } = session;
    const { source, sets, tips } = state;
    const records = new Map(state.records);
    const taken = records.get(mistaken) ?? NO_RECORD;
    const isTier = isTierOf(state, source, mistaken);
    const later = isTier ? taken : renamedRecord(taken, mistaken, source, options.clock.now);
    // The source's own record is as it was before the mistake.
    const own = mergeRecords(records.get(source) ?? later, later);
    const formerly = new Map([...own.formerly].filter(([name]) => name !== mistaken && name !== source));
    records.set(source, { ...own, formerly });
    records.delete(mistaken);
    // A tier that took copies meanwhile has the wrong name in them. In a cascade from that branch, the name is right.
    const cascades = (0,policy_prefix/* placedTiers */.VS)(source, own).filter((tier) => isTier && tier.source === mistaken);
    const rewrites = [...tips]
        .filter(([branch]) => sets.feederOf(branch) === mistaken && !cascades.some((tier) => tier.branch === branch))
        .map(([branch, oldTip]) => {
        const { backups } = branchHistory(state, branch);
        const first = backups.findIndex(({ copiedFrom }) => copiedFrom === mistaken);
        const renamed = backups.slice(first).map((backup) => ({ ...backup, copiedFrom: source }));
        return { branch, oldTip, onto: backups[first - 1], steps: (0,plan_rewrites/* stepsFor */.Rb)(renamed, source) };
    });
    observer.notice(`The rename of ${source} to ${mistaken} is taken back.`);
    if (isTier && !branchHistory(state, source).backups.some((backup) => holds(state, mistaken, backup))) {
        observer.warn(`${mistaken} was cut loose from ${source} meanwhile. To attach it again, run "git merge --allow-unrelated-histories ${source}" on ${mistaken}.`);
    }
    return amend(session, withSets(session, { ...state, records }), rewrites);
}
/** Tells of a rename that this run infers, and of a recorded one that cannot be right. */
function tellOfRenames({ observer }, state) {
    const { source, sets, records, tips } = state;
    const former = sets.formerNameOf(source);
    if (former !== undefined) {
        observer.notice(`${former} was renamed to ${source}, which takes over its tiers, pins and record.`);
    }
    for (const old of records.get(source)?.formerly.keys() ?? []) {
        if (!tips.has(old) || !isTierOf(state, old, source))
            continue;
        observer.warn(`The record says that ${old} was renamed to ${source}, which is one of its tiers. ` +
            `To take that back, rotate once with ${(0,front_end/* withValue */.cO)('source', old)} and ${(0,front_end/* withValue */.cO)('renamed-from', source)}.`);
    }
}
/** A run that merely finds a branch checked out must not give it the tiers of a recorded source. */
function refuseMereCheckout({ options }, state, { tiers }) {
    const { source, records, sets, tips } = state;
    if (options.source !== undefined || !isMereCheckout(state, source))
        return;
    for (const { branch } of tiers.filter((tier) => tier.branch !== source && tips.has(tier.branch))) {
        const owner = sets.owningSource(branch);
        if (owner === source || !records.has(owner) || !tips.has(owner))
            continue;
        throw new failure/* BadInput */.kp(`${source} is checked out, but ${branch} belongs to the source ${owner}. Switch back to ${owner}, or use ${(0,front_end/* withValue */.cO)('source', owner)}. ${ifRenamed(owner, source)}`);
    }
}
/** A source without a record may have left its policy behind under its old name. */
function withRenameHint(error, { source, records, tips }) {
    const recorded = [...records.keys()];
    const old = recorded.find((name) => !tips.has(name)) ?? recorded[0];
    if (!(error instanceof NoPolicy) || records.has(source) || old === undefined)
        return error;
    return new failure/* BadInput */.kp(`${error.message} ${ifRenamed(old, source)}`);
}

;// CONCATENATED MODULE: ./src/commands/rotate/rotate.ts



























/** As the second half of a `backup`, it is given `tonight`'s backup, which in a dry run the repository lacks. */
async function rotate(session, tonight) {
    const { options, repository, clone, observer } = session;
    const rotated = await retryOnRefChange(session, () => rotateOnce(session, tonight));
    const { state, policy, plan, recovery, published } = rotated;
    const { source } = state;
    const { expired, retainingRefs, everExpired } = findExpired(state, policy, plan, policy.clock);
    reportOnRotation(session, state, policy, plan, retainingRefs);
    warnOfBackups(session, rotated);
    if (options.dryRun)
        await askGitHub(session, plan);
    if (tonight)
        repository.reuseListing();
    // Mirrors come first: their update may need commits that compaction deletes.
    const mirrors = await updateMirrors(session, {
        source,
        expired,
        prepare: (mirror) => removeMistakenRecord(session, mirror, state),
    });
    if (!options.dryRun) {
        const refs = plan.branches.map(({ branch }) => BRANCHES + branch);
        for (const each of [repository, ...session.mirrors])
            await each.compact(refs);
        if (clone && everExpired)
            await noteCloneReflogs(clone, refs, observer);
    }
    const { backups, ...summary } = summarisePlan(plan);
    return {
        command: 'rotate',
        source,
        ...published,
        ...summary,
        wouldChange: published.moves.length > 0 || (recovery?.pins.length ?? 0) > 0,
        expired: expired.size,
        everExpired,
        recovered: recovery ? summariseRecovery(recovery, plan) : null,
        undoWindow: (0,duration/* describeDuration */.MB)(options.undoWindow ?? {}),
        holders: retainingRefs,
        mirrors,
        backups,
    };
}
async function rotateOnce(session, tonight) {
    const { recoverySource, options } = session;
    const read = await readRefState(session);
    const stored = tonight && options.dryRun ? withBackup(session, read, tonight) : read;
    const recovery = recoverySource && (await readRecovery(session, stored, recoverySource));
    const found = await withStatedRename(session, recovery?.state ?? { ...stored, source: await chooseSource(session, stored) });
    const policy = await policyFor(session, found, recovery !== undefined);
    const forgotten = forgottenIds(policy.record, session.graph);
    const { state, returned, line } = await withoutForgotten(session, found, forgotten, policy);
    const record = checkMirrors(session, policy);
    const planned = await planRotation(session, state, policy, { recovery, tonight });
    await noteLfs(session, planned.plan);
    // A branch that this run has no other business with is never force-pushed, whatever has come back to it.
    const ownBranches = [...state.tips.keys()].filter((branch) => found.tips.get(branch) !== stored.tips.get(branch) ||
        planned.plan.branches.some((one) => one.branch === branch));
    const amended = ownBranches.filter((branch) => state.tips.get(branch) !== stored.tips.get(branch));
    const published = await publishRotation(session, {
        stored,
        state,
        amended,
        recovery,
        record,
        ...planned,
    });
    const wasHere = ({ backup, branches }) => branches.some((branch) => holds(stored, branch, backup));
    await warnOfReturned(session, { returned: returned.filter(wasHere), line }, [
        ...ownBranches,
        ...tierBranchesOf(policy),
    ]);
    tellOfRenames(session, state);
    return { state, policy, recovery, published, ...planned };
}
/** The repository as it would be once this backup has landed. */
function withBackup(session, state, backup) {
    const source = (0,collections/* required */.mw)(session.options.source, 'a source');
    session.graph.set(backup.id, backup);
    const targets = new Map(state.targets).set(BRANCHES + source, backup.id);
    return withSets(session, { ...state, targets, tips: new Map(state.tips).set(source, backup.id) });
}
/** Refuses a policy that is missing or mistyped, before there is anything to rotate. Other faults can wait. */
async function checkPolicy(session) {
    const stored = await retryOnRefChange(session, () => readRefState(session));
    const state = { ...stored, source: (0,collections/* required */.mw)(session.options.source, 'a source') };
    try {
        // The rotation itself says what is worth a warning.
        const quiet = { ...session, observer: { ...session.observer, warn: () => undefined } };
        requireTiers(await loadPolicy(quiet, state), state.source, state.records.get(state.source)?.tiers);
    }
    catch (error) {
        if (error instanceof failure/* BadInput */.kp || !(error instanceof failure/* Failure */.HR))
            throw withRenameHint(error, state);
    }
}
async function policyFor(session, state, recovers) {
    try {
        const policy = await loadPolicy(session, state);
        // A recovery, or dropping a tier, is a job of its own, and needs no tier.
        if (!recovers && policy.dropped.length === 0)
            requireTiers(policy, state.source, policy.record?.tiers);
        refuseMereCheckout(session, state, policy);
        if (!policy.record)
            warnOfNearMiss(session, state.source, [...state.records.keys()]);
        return policy;
    }
    catch (error) {
        throw withRenameHint(error, state);
    }
}
function summariseRecovery({ remote, missing, pins }, { expired }) {
    return {
        from: remote.label,
        backups: [...missing].filter((id) => !expired.has(id)).length,
        pins: pins.map(({ ref }) => shortRef(ref)),
    };
}
async function askGitHub({ options, repository, observer }, { rewrites }) {
    const slug = (0,address/* gitHubSlug */.PL)(repository.url, options.serverUrl);
    // Gitea and Forgejo give runners an API of their own, which knows no rulesets.
    if (slug === undefined || rewrites.length === 0 || options.apiUrl.endsWith('/api/v1'))
        return;
    const pushes = rewrites.map(({ branch, oldTip, onto }) => {
        if (oldTip === undefined)
            return { branch, kind: 'create' };
        return { branch, kind: onto?.id === oldTip ? 'extend' : 'force' };
    });
    await warnOfRules(options, slug, pushes, observer);
}

;// CONCATENATED MODULE: ./src/content/store/stored-files.ts




function entriesOf({ path, mode, stored }, encrypted) {
    if ('id' in stored)
        return [{ path, mode, id: stored.id }];
    return stored.parts.map(({ name, id }) => ({
        path: (0,layout/* placeOfPart */._q)(path, name, encrypted),
        mode: git_trees/* MODE */.g.file,
        id,
    }));
}
function isChunked({ stored }) {
    return 'parts' in stored;
}
function isSplit({ stored }) {
    return 'parts' in stored && stored.parts[0]?.name !== undefined;
}
function metadataOf({ path, stats }, platform = process.platform) {
    const isFolder = stats.isDirectory();
    // Windows has only a read-only flag. Node reports all else as 666, which elsewhere would let anyone write.
    const onWindows = isFolder ? 0o755 : stats.mode & 0o644;
    return {
        path,
        isFolder,
        permissions: platform === 'win32' ? onWindows : stats.mode & 0o7777,
        uid: stats.uid,
        gid: stats.gid,
        modified: Math.round(stats.mtimeMs * 1000) / 1e6,
    };
}
/** Git would quietly keep one of two entries that clash, and the backup would lack the other. */
function requireNoClash(entries) {
    const clash = (0,layout/* findClash */.RZ)(entries.map(({ path }) => path));
    if (clash === undefined)
        return;
    throw new failure/* Failure */.HR(`Two files of this backup would both need the name ${(0,git_paths/* quotePath */.WG)(clash)}. Rename one.`);
}

// EXTERNAL MODULE: ./src/git/snapshot-trailers.ts
var snapshot_trailers = __webpack_require__(2315);
// EXTERNAL MODULE: ./src/databases/clients.ts
var databases_clients = __webpack_require__(242);
// EXTERNAL MODULE: ./src/inputs/databases.ts
var databases = __webpack_require__(4099);
;// CONCATENATED MODULE: ./src/inputs/environment.ts




/** A runner gives ACTIONS_RUNTIME_TOKEN to actions but not to `run` steps, so a command does not get it either. */
const OWN_VARIABLES = new Set([
    ...['GITHUB_TOKEN', 'ACTIONS_RUNTIME_TOKEN'],
    ...table/* INPUT_NAMES */.Qh.flatMap((name) => [`INPUT_${name.toUpperCase()}`, (0,table/* variableOf */.Qn)(name)]),
]);
/** A shorter secret may be part of any value by chance. */
const SHORTEST_SECRET = 8;
/** Leaves out this tool's own variables, and any other that holds one of its secrets. */
function environmentWithout({ token, sshKey, key }, identities = []) {
    const sshText = (0,parsers/* ifFile */.Mp)(sshKey) === undefined ? sshKey : undefined;
    const secrets = [token, sshText, ...(key?.match(base_secrets/* AGE_KEY */.iK) ?? []), ...identities].filter(collections/* isDefined */.O9);
    const holdsSecret = (value) => secrets.some((secret) => (secret.length < SHORTEST_SECRET ? value === secret : value.includes(secret)));
    return Object.fromEntries(Object.entries(process.env).filter(([name, value = '']) => !OWN_VARIABLES.has(name.toUpperCase()) && !holdsSecret(value)));
}

// EXTERNAL MODULE: ./src/content/commands/program.ts + 2 modules
var commands_program = __webpack_require__(9842);
// EXTERNAL MODULE: ./src/content/commands/search-path.ts
var search_path = __webpack_require__(300);
;// CONCATENATED MODULE: ./src/content/commands/shell.ts


/**
 * Without pipefail, `pg_dump | gzip` succeeds when the dump dies. Each step that `bash -e` would stop at adds its exit
 * status to the file `failures`, and the script goes on.
 */
function inShell(script, failures) {
    const bash = (0,search_path/* findProgram */.K)('bash');
    if (bash === undefined)
        return { file: script, args: [], shell: true };
    const trap = `trap ${(0,base_words/* shellWord */.r7)(`echo $? >> ${(0,base_words/* shellWord */.r7)(failures)}`)} ERR`;
    return { file: bash, args: ['--norc', '-o', 'pipefail', '-o', 'errtrace', '-c', `${trap}\n${script}`] };
}

;// CONCATENATED MODULE: ./src/commands/snapshot/run-command.ts







/** A command's standard output. The stream fails at its end unless the command succeeded and printed something. */
async function* runCommand({ observer, options, scratch }, { path, script, cwd }, env) {
    const name = (0,git_paths/* readablePath */.qR)(path);
    const missed = script.match(/\w+/g)?.find((word) => process.env[word] && !(word in env));
    if (missed !== undefined) {
        observer.warn(`The command for ${name} does not get ${missed}, since that holds this tool's token or key. Give it a secret of its own, under another name.`);
    }
    const failures = scratch.writeFile('');
    const hidden = [...(0,base_secrets/* secretsAmong */.o0)(env), ...(0,base_secrets/* passwordsIn */.gW)([script, ...Object.values(env)].join('\n'))];
    const pipes = [scratch.newPath(), scratch.newPath()];
    const program = new commands_program/* Program */.B({ ...inShell(script, failures), env, cwd, pipes, hidden }, (line) => {
        observer.progress(`${name}: ${line}`);
    });
    const ending = yield* program.output(Math.min(options.timeout * 1000, commands_program/* USUAL_PATIENCE_MS */.Y));
    requireSuccess(name, ending);
    const { said, background } = ending;
    const [status] = (0,external_node_fs_.readFileSync)(failures, 'utf8').split('\n');
    if (status) {
        observer.alarm(`A step of the command for ${name} failed with exit status ${status}${said && ` (${said})`}, so the file may lack something. If that step may fail, add "|| true" to it.`);
    }
    else if (said)
        observer.notice(`The command for ${name} said: ${said}`);
    if (background === undefined)
        return;
    observer[background === 'wrote' ? 'alarm' : 'warn'](`The command for ${name} left something in the background that still holds its output. What that writes from now on is not in the backup. ` +
        'If it belongs there, end the command with "wait". If it is a tunnel, start it with ">/dev/null 2>&1".');
}
function requireSuccess(name, { fault, said, bytes }) {
    if (fault === undefined && bytes > 0)
        return;
    const [what, wayOut] = fault === undefined
        ? ['gave no output', 'It must write the file to standard output.']
        : [`${fault}, after ${(0,base_words/* byteSize */.mz)(bytes)} of output`, 'Fix the command, and run again.'];
    throw new failure/* Failure */.HR(`The command for ${name} ${what}${said && ` (${said})`}, so no backup was made. ${wayOut}`);
}

;// CONCATENATED MODULE: ./src/commands/snapshot/command-outputs.ts










/** The files of `from-command` and `database`. Each is made once, however often the snapshot has to start over. */
class CommandOutputs {
    session;
    keys;
    first;
    databases;
    constructor(session, keys, { files, folders }) {
        this.session = session;
        this.keys = keys;
        const { fromCommand, database, dumpOptions } = session.options;
        this.databases = (0,databases/* withDumpOptions */.rM)(database, dumpOptions);
        const inFolder = new layout/* TakenPaths */._C(files.map(({ path }) => path), folders.map(({ path }) => path));
        const ofCommands = new layout/* TakenPaths */._C(fromCommand.map(({ path }) => path));
        const byFolder = 'something in the folder. Use another name, or exclude that file or folder.';
        refuseClash('from-command', fromCommand, inFolder, byFolder);
        refuseClash('database', database, inFolder, byFolder);
        refuseClash('database', database, ofCommands, `a file of ${(0,front_end/* theInput */.y8)('from-command')}. Use another name.`);
    }
    async store(writer, base) {
        if (this.first)
            await this.fetchReusedBlobs(this.first, base);
        this.first ??= { files: await this.run(writer), base };
        return this.first.files;
    }
    async run(writer) {
        const { options, observer, scratch } = this.session;
        const env = environmentWithout(options, this.keys?.identities);
        const files = [];
        for (const command of options.fromCommand) {
            observer.progress(`Running the command for ${(0,git_paths/* readablePath */.qR)(command.path)}`);
            files.push(await writer.storeStream({ path: command.path, mode: git_trees/* MODE */.g.file }, runCommand(this.session, command, env)));
        }
        for (const { path, database, cwd, options: further } of this.databases) {
            const name = (0,git_paths/* readablePath */.qR)(path);
            observer.progress(`Dumping ${database.label}`);
            const clients = new databases_clients/* Clients */.f(env, scratch.folder, (said) => {
                observer.notice(`The client for ${name} said: ${said}`);
            }, cwd);
            const dump = await database.prepareDump(clients, further);
            files.push(await writer.storeStream({ path, mode: git_trees/* MODE */.g.file }, dump.chunks()));
            for (const lack of dump.lacks)
                observer.alarm(`The dump ${name} ${lack}`);
        }
        return files;
    }
    /** Parts that the previous backup had were not kept. If the backup that landed since lacks them, they must be sent. */
    async fetchReusedBlobs(first, now) {
        const reused = new Set(first.base.entries.map(({ id }) => id));
        for (const { id } of now.entries)
            reused.delete(id);
        const ids = first.files.flatMap((file) => entriesOf(file, false)).map(({ id }) => id);
        await this.session.repository.fetchBlobs(ids.filter((id) => reused.has(id)));
    }
}
function refuseClash(input, files, taken, by) {
    const clash = files.find(({ path }) => !taken.isFree(path));
    if (clash)
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)(input)}: the name ${(0,git_paths/* quotePath */.WG)(clash.path)} is taken by ${by}`);
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
;// CONCATENATED MODULE: ./src/content/store/list-folder.ts






function emptyListing() {
    return { files: [], folders: [], unreadable: [], excluded: [] };
}
function refusePipe(top, stats) {
    if (stats?.isFIFO() || stats?.isSocket() || stats?.isCharacterDevice()) {
        throw new failure/* BadInput */.kp(`${top} is a pipe or a device, which cannot tell a whole dump from one that was cut short. ` +
            `To store a command's output, use ${(0,front_end/* withValue */.cO)('from-command', 'site.tar: tar -c site')}.`);
    }
}
/** One file, or all below a folder. Git's own ignore rules and attributes are never consulted. */
function listFolder(top, { isExcluded, repositories }, observer) {
    const stats = (0,external_node_fs_.statSync)(top, { throwIfNoEntry: false });
    if (stats?.isFile()) {
        const file = { path: (0,git_paths/* rawPath */.av)((0,external_node_path_.basename)(top)), place: (0,external_node_fs_.realpathSync)(top, 'buffer'), stats };
        return { ...emptyListing(), files: isExcluded(file.path) ? [] : [file] };
    }
    refusePipe(top, stats);
    if (!stats?.isDirectory()) {
        throw new failure/* BadInput */.kp(`${top} is not a folder or a file. Name the folder that holds the files to store.`);
    }
    const listing = emptyListing();
    const gitData = [];
    const destinations = [];
    const special = [];
    const enter = (folder) => {
        const names = (0,external_node_fs_.readdirSync)(folder.place, { encoding: 'latin1' });
        listing.folders.push(folder);
        // The temporary folder may lie inside this one, with a key file in it.
        for (const name of names.filter((other) => !(0,scratch_folder/* isScratchFolder */.Bk)(folder.place, other))) {
            const path = folder.path === '' ? name : `${folder.path}/${name}`;
            try {
                visit(path, name);
            }
            catch (error) {
                if (!isExcluded(path) && !isExcluded(`${path}/`)) {
                    listing.unreadable.push({ path, reason: reasonOf(error) });
                }
            }
        }
    };
    const visit = (path, name) => {
        const place = (0,git_paths/* diskPath */.zq)(top, path);
        const found = { path, place, stats: (0,external_node_fs_.lstatSync)(place) };
        const asMatched = found.stats.isDirectory() ? `${path}/` : path;
        if (isExcluded(asMatched))
            listing.excluded.push(asMatched);
        else if (name.toLowerCase() === '.git')
            gitData.push(found);
        else if (repositories.some((other) => isSameFile(other, found.stats)))
            destinations.push(found);
        else if (found.stats.isDirectory())
            enter(found);
        else if (found.stats.isFile() || found.stats.isSymbolicLink())
            listing.files.push(found);
        else
            special.push(found);
    };
    try {
        enter({ path: '', place: Buffer.from(top), stats });
    }
    catch (error) {
        throw new failure/* Failure */.HR(`Cannot read ${top} (${(0,failure/* messageOf */.bD)(error)}). Check its permissions.`);
    }
    if (gitData.length > 0) {
        observer.notice(`Git cannot store a path named .git, so ${(0,git_paths/* listPaths */.Pe)(gitData)} stayed out.`);
    }
    if (destinations.length > 0) {
        observer.notice(`${(0,git_paths/* listPaths */.Pe)(destinations)} stayed out: a repository is not stored in its own backups.`);
    }
    if (special.length > 0) {
        observer.warn(`Git cannot store sockets, pipes or devices, so ${(0,git_paths/* listPaths */.Pe)(special)} stayed out.`);
    }
    warnOfLinksOut(top, listing.files, observer);
    return listing;
}
/** The reason goes into the backup, so it leaves out the path on this machine that Node's message ends with. */
function reasonOf(error) {
    return (0,failure/* errorCode */.CA)(error) === 'ENOENT' ? 'it has vanished' : (0,failure/* messageOf */.bD)(error).replace(/, \w+ '[^]*$/, '');
}
function isSameFile(a, b) {
    // Some file systems give every file the number 0, and a number past 2^53 has been rounded.
    return a.ino === b.ino && a.dev === b.dev && a.birthtimeMs === b.birthtimeMs && a.ino !== 0;
}
function warnOfLinksOut(top, files, observer) {
    const realTop = external_node_fs_.realpathSync.native(top, 'latin1');
    const targetOf = ({ path, place }) => {
        try {
            return (0,external_node_fs_.existsSync)(place)
                ? external_node_fs_.realpathSync.native(place, 'latin1')
                : (0,external_node_path_.resolve)(realTop, (0,external_node_path_.dirname)(path), (0,external_node_fs_.readlinkSync)(place, 'latin1'));
        }
        catch {
            // It has gone meanwhile. That is reported when it is read.
            return realTop;
        }
    };
    const links = files.filter((file) => file.stats.isSymbolicLink() && !isWithin(realTop, targetOf(file)));
    if (links.length === 0)
        return;
    observer.warn(`Only the link is stored for ${(0,git_paths/* listPaths */.Pe)(links)}, and it leads out of the folder, so its target is not backed up. ` +
        'Copy the target in, or exclude the link.');
}
function isWithin(folder, path) {
    const way = (0,external_node_path_.relative)(folder, path);
    return way.split(external_node_path_.sep)[0] !== '..' && !(0,external_node_path_.isAbsolute)(way);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/commands/snapshot/warnings/idle-patterns.ts








const RULE = 'A pattern starts at the folder that is stored';
const SPACES = 'Spaces do not separate patterns. Give one pattern a line.';
/** What belongs to another tool's patterns, or to none. The first match counts. */
const FOREIGN_SYNTAX = [
    [/\s#/, 'A comment needs a line of its own.'],
    [/\{.*,.*\}|\|/, 'Neither braces nor | give a choice. Give one pattern a line.'],
    [/,/, 'Commas do not separate patterns. Give one pattern a line.'],
    [/;/, 'Semicolons do not separate patterns. Give one pattern a line.'],
    [/^`.*`$/, 'Leave out the backticks.'],
    [/^%\W|\W%$/, 'Write * for any text.'],
    [/^[“‘„].*[”’“]$/, 'Leave out the curly quotes.'],
    [/^((\*?\.\S+|\S+\/)\s+)+(\*?\.\S+|\S+\/)$/, SPACES],
    [
        /^(\^|\(\?i\)|(re|sh|fm|pp|pf):)|\.\*\\\.|\w\$$|\\[dw][+*{]/,
        'A pattern is written as in .gitignore, and is no regular expression.',
    ],
    [/^(--?[a-z-]+[= ]|exclude[ :=])/, 'Give the pattern alone, without an option before it.'],
    [/\\(?![#! *?[\].]|x[89a-f])|\w\\\*/, 'Separate folders with /, on Windows too.'],
    [/.\/\.?\/|\/\.$|\/\.\.(\/|$)/, 'Write the path plainly, without // or dots for folders.'],
];
/**
 * Warns of each line of `exclude` that cannot do what it was plainly written for. Other patterns may well match
 * nothing on most nights.
 */
function warnOfIdlePatterns(observer, top, lines, { files, folders, excluded }) {
    if (lines.length === 0)
        return;
    const stored = [...files.map(({ path }) => path), ...folders.slice(1).map(({ path }) => `${path}/`)];
    // One pass for all lines, since a folder may have very many files.
    const nearMisses = stored.filter(looseMatcherOf(lines.filter((line) => !line.startsWith('!'))));
    const isIdle = (pattern) => ![...excluded, ...stored].some(matcherOf([pattern]));
    const findingOf = (line) => {
        if (line.startsWith('!')) {
            const advice = adviceForException(line.slice(1), lines, excluded);
            return advice && `cannot bring back what it names, which is not in the backup. ${advice}`;
        }
        if (line.startsWith('#')) {
            const isMeant = nearMisses.some(looseMatcherOf([line])) || (lines.length === 1 && /^#\S+$/.test(line));
            return isMeant ? `is a comment, so it keeps nothing out. For a name, write \\${line}` : undefined;
        }
        // This may well match something: any name of one of its letters.
        if (/^\[(["'].*|[^\]]{2,},[^\]]{2,}|[a-z*./]{4,})\]$/.test(line)) {
            return 'is no list, but stands for one character. Give one pattern a line.';
        }
        const advice = adviceForPath(line, top) ?? adviceOnSyntax(line, isIdle) ?? adviceOfNearMiss(line, nearMisses);
        return advice !== undefined && isIdle(line)
            ? `matches nothing, so it keeps nothing out. ${advice}`
            : undefined;
    };
    for (const line of lines) {
        const finding = findingOf(line);
        if (finding !== undefined)
            observer.warn(`${(0,front_end/* inputName */.yu)('exclude')}: ${(0,base_words/* quote */.hD)(line)} ${finding}`);
    }
}
function adviceOnSyntax(pattern, isIdle) {
    const words = pattern.split(/\s+/);
    const literal = pattern.replace(/[[\]]/g, '\\$&');
    if (literal !== pattern && !isIdle(literal)) {
        return `Brackets stand for one character. For a name, write ${literal}`;
    }
    return (FOREIGN_SYNTAX.find(([sign]) => sign.test(pattern))?.[1] ??
        (words.length > 1 && !words.some(isIdle) ? SPACES : undefined));
}
/** Matches in any letter case, at any depth unless a pattern starts with a slash, and files as well as folders. */
function looseMatcherOf(patterns) {
    const loose = patterns.map((pattern) => (/^\.?\//.test(pattern) ? pattern : `**/${pattern}`).replace(/\/$/, ''));
    return matcherOf(loose, { ignorecase: true });
}
function adviceOfNearMiss(pattern, nearMisses) {
    const miss = nearMisses.find(looseMatcherOf([pattern]));
    if (miss === undefined)
        return undefined;
    const why = matcherOf([pattern], { ignorecase: true })(miss)
        ? 'letter case counts'
        : matcherOf([pattern.replace(/\/$/, '')], { ignorecase: true })(miss)
            ? 'a slash at the end matches only a real folder'
            : `a slash in the middle ties it to the top. For any depth, write ${(0,base_words/* quote */.hD)(`**/${pattern}`)}`;
    return `${(0,git_paths/* quotePath */.WG)(miss)} is stored, since ${why}.`;
}
/** For a line that starts with "!". The last line that matches counts, and no excluded folder is entered. */
function adviceForException(pattern, lines, excluded) {
    const overruled = excluded.find(matcherOf([pattern]));
    // If an earlier line excludes it too, the later one narrows the exception on purpose.
    if (overruled !== undefined && !matcherOf(lines.slice(0, lines.indexOf(`!${pattern}`)))(overruled)) {
        return 'A later line excludes it again. Put this one last.';
    }
    const names = pattern.replace(/^\.?\/|\/$/g, '').split('/');
    const isAbove = matcherOf(names.slice(1).map((_, depth) => `/${names.slice(0, depth + 1).join('/')}/`));
    const folders = excluded.filter((path) => path.endsWith('/'));
    const closed = folders.find((path) => depthOf(path) < names.length && isAbove(path));
    if (closed !== undefined && !pattern.startsWith('**/')) {
        return `Nothing comes out of the excluded folder ${(0,git_paths/* quotePath */.WG)(closed)}. Exclude what is in it instead: ${(0,git_paths/* quotePath */.WG)(`/${closed}*`)}.`;
    }
    const isForAnyDepth = /^(\*\*\/)?\*[^/]*$/.test(pattern) && lines.includes('*') && !lines.includes('!*/');
    return isForAnyDepth && folders[0] !== undefined
        ? `"*" also excludes folders, such as ${(0,git_paths/* quotePath */.WG)(folders[0])}. To look in them, add "!*/".`
        : undefined;
}
function depthOf(folder) {
    return folder.split('/').length - 1;
}
/** For a path as tar or restic would take it. */
function adviceForPath(pattern, top) {
    const path = pattern.replace(/^(~|\$HOME|\$\{HOME\})(?=\/)/, (0,external_node_os_.homedir)());
    const inside = seenFromHere(path, top) ?? afterNameOfTop(path, top);
    if (inside !== undefined)
        return `${RULE}: write ${(0,base_words/* quote */.hD)(`/${inside}`)}.`;
    const isOutside = path !== pattern || leadsElsewhere(path, top);
    return isOutside ? `${RULE}, and cannot name a path outside it.` : undefined;
}
/** The place in the stored folder that a full path names, or a path from the current folder. */
function seenFromHere(path, top) {
    if (!(0,external_node_path_.isAbsolute)(path) && !/\/./.test(path))
        return undefined;
    const full = (0,external_node_path_.resolve)(path);
    const root = [top, (0,external_node_fs_.realpathSync)(top)].find((folder) => isWithin(folder, full));
    const inside = root && (0,external_node_path_.relative)(root, full).replaceAll(external_node_path_.sep, '/');
    // From within the stored folder, a relative path and a pattern are the same.
    return inside && inside !== path.replace(/^\.\/|\/$/g, '') ? inside : undefined;
}
/** "private" for "www/private", where the folder www is stored. A container may know it under another path. */
function afterNameOfTop(path, top) {
    const names = path.split('/').filter((name) => name !== '' && name !== '.');
    const position = names.indexOf((0,external_node_path_.basename)(top));
    if (position < 0 || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, names[0] ?? '')))
        return undefined;
    return names.slice(position + 1).join('/') || undefined;
}
/** "/cache/old" is an ordinary pattern. "/var/cache" is not, unless the stored folder has a var of its own. */
function leadsElsewhere(path, top) {
    if (/^([a-z]:[\\/]|\.\.\/|\$\{?\w+\}?\/.)/i.test(path))
        return true;
    const first = /^(\/[^/]+)\/./.exec(path)?.[1];
    return first !== undefined && (0,external_node_fs_.existsSync)(first) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, first));
}

;// CONCATENATED MODULE: ./src/commands/snapshot/folder.ts










/** Lists what `path` names. Faults in the folder are found before the repository is read. */
function listInput(session) {
    const { options, observer, repository, mirrors } = session;
    const { path, exclude } = options;
    if (path === undefined) {
        if (outputPaths(options).length > 0)
            return emptyListing();
        throw new failure/* BadInput */.kp(`snapshot needs something to store: the path of a folder, ${(0,front_end/* theInput */.y8)('database')} or ${(0,front_end/* theInput */.y8)('from-command')}.`);
    }
    const gitFolders = [repository, ...mirrors].flatMap(bareFolderOf);
    const around = (0,external_node_fs_.existsSync)(path) && gitFolders.find((folder) => isSameFolder(folder, path));
    if (around) {
        throw new failure/* BadInput */.kp(`${path} is the repository that the backup goes to. Name the folder that holds the files to store.`);
    }
    const repositories = gitFolders.map((folder) => (0,external_node_fs_.statSync)(folder));
    const listing = listFolder(path, { isExcluded: matcherOf(exclude), repositories }, observer);
    warnOfIdlePatterns(observer, path, exclude, listing);
    refuseSkipped(session, listing.unreadable);
    requireFiles(session, listing.files, listing.unreadable);
    return listing;
}
/** The files that come from no folder. */
function outputPaths({ fromCommand, database }) {
    return [...fromCommand, ...database].map(({ path }) => path);
}
/** Where a repository on this machine keeps git's data. A folder named .git stays out anyway. */
function bareFolderOf({ url, label }) {
    const place = url?.startsWith('file:///') ? (0,external_node_url_.fileURLToPath)(url) : (url ?? label);
    if (!(0,external_node_path_.isAbsolute)(place))
        return [];
    const isGitFolder = (folder) => ['HEAD', 'objects', 'refs'].every((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
    return [place, `${place}.git`].filter(isGitFolder).slice(0, 1);
}
function isSameFolder(a, b) {
    return (0,external_node_fs_.statSync)(b).isDirectory() && (0,external_node_fs_.realpathSync)(a) === (0,external_node_fs_.realpathSync)(b);
}
/** The source's checkout, if that is the folder being stored. */
function storedCheckout({ repository, options }, source) {
    const checkout = repository.checkoutOf(source);
    if (checkout === undefined || options.path === undefined || !(0,external_node_fs_.existsSync)(checkout))
        return undefined;
    return isSameFolder(checkout, options.path) ? checkout : undefined;
}
/** A checkout of the source follows each backup. Inside the folder, it would bring each backup into the next. */
function withoutCheckout(session, source, listing) {
    const { repository, options, observer } = session;
    const checkout = repository.checkoutOf(source);
    if (checkout === undefined || options.path === undefined || !(0,external_node_fs_.existsSync)(checkout))
        return listing;
    const [top, inner] = [(0,external_node_fs_.realpathSync)(options.path), (0,external_node_fs_.realpathSync)(checkout)];
    if (top === inner || !isWithin(top, inner))
        return listing;
    const path = (0,git_paths/* rawPath */.av)((0,external_node_path_.relative)(top, inner).replaceAll(external_node_path_.sep, '/'));
    const rest = without(listing, [path]);
    if (rest.folders.length < listing.folders.length) {
        observer.warn(`${(0,git_paths/* readablePath */.qR)(path)} stayed out: it is the checkout of the repository that the backup goes to.`);
    }
    return rest;
}
/** Git would delete a file in the checkout, or put another in its place, while the application has it open. */
function refuseLiveDatabases(session, { source, entries }) {
    const { repository, options } = session;
    const checkout = repository.checkoutOf(source);
    if (checkout === undefined || !(0,external_node_fs_.existsSync)(checkout) || storedCheckout(session, source) !== undefined) {
        return;
    }
    const touched = new Set([...entries.map(({ path }) => path), ...outputPaths(options)]);
    for (const { path: live } of options.database.map(({ database }) => database)) {
        if (live === undefined || !(0,external_node_fs_.existsSync)(live))
            continue;
        if (!touched.has((0,git_paths/* rawPath */.av)((0,external_node_path_.relative)((0,external_node_fs_.realpathSync)(checkout), (0,external_node_fs_.realpathSync)(live)).replaceAll(external_node_path_.sep, '/')))) {
            continue;
        }
        throw new failure/* BadInput */.kp(`${live} is in the checkout of ${source}, where this backup would replace or remove it. Store the backup on another branch, with ${(0,front_end/* theInput */.y8)('source')}, or in another repository.`);
    }
}
/** The listing without these files and folders. */
function without(listing, paths) {
    if (paths.length === 0)
        return listing;
    const gone = new Set(paths);
    const stays = ({ path }) => !(0,git_paths/* pathAndFolders */.QT)(path).some((name) => gone.has(name));
    return { ...listing, files: listing.files.filter(stays), folders: listing.folders.filter(stays) };
}
/** `best-effort` allows a backup that lacks a file of the folder, but never one that lacks a command's output. */
function refuseSkipped({ options }, skipped) {
    const outputs = new Set(outputPaths(options));
    const needed = options.bestEffort ? skipped.filter(({ path }) => outputs.has(path)) : skipped;
    if (needed.length === 0)
        return;
    const names = (0,base_words/* listOf */.c3)(needed.map(({ path, reason }) => `${(0,git_paths/* readablePath */.qR)(path)} (${reason})`), 5);
    const wayOut = needed.some(({ path }) => outputs.has(path))
        ? `Use another name in ${(0,front_end/* theInput */.y8)(options.database.some(({ path }) => needed.some((file) => file.path === path)) ? 'database' : 'from-command')}.`
        : `Check the names and permissions, and that the job which writes there has finished. To store the rest without such files, use ${(0,front_end/* theInput */.y8)('exclude')} or ${(0,front_end/* theInput */.y8)('best-effort')}.`;
    throw new failure/* Failure */.HR(`Cannot store ${names}. ${wayOut}`);
}
function requireFiles({ options, observer }, files, skipped) {
    if (files.length > 0 || options.path === undefined)
        return;
    const unless = skipped.length > 0 ? ' that can be stored' : options.exclude.length > 0 ? ' that is not excluded' : '';
    const complaint = `${options.path} holds no file${unless}. Check the job that should have filled it.`;
    // A dump is still worth storing if the folder beside it is empty.
    if (outputPaths(options).length === 0)
        throw new failure/* Failure */.HR(complaint);
    observer.alarm(complaint);
}

;// CONCATENATED MODULE: ./src/content/format/snapshot-tree.ts




// What a backup's tree and trailers tell without its manifest, which may need a download and a key.
/** Far more than people commit between two snapshots. */
const LOOK_BACK = 100;
/** A snapshot's trailers say whether it wrote a manifest. If it did not, a file of that name is the user's. */
function isKnownToBePlain({ snapshot }) {
    return snapshot?.bytes !== undefined && !snapshot.stats;
}
function findManifest(backup, entries) {
    if (isKnownToBePlain(backup))
        return undefined;
    return entries.findLast(({ path }) => path === layout/* MANIFEST */.e0 || path === layout/* ENCRYPTED_MANIFEST */.vL);
}
function isEncrypted(backup, entries) {
    return backup.snapshot?.encrypted ?? findManifest(backup, entries)?.path === layout/* ENCRYPTED_MANIFEST */.vL;
}
/**
 * The user's files, as far as names and trailers tell. Only the manifest is sure, so this serves where that cannot
 * be read. The `id` of a split or encrypted file is the ids of its parts, joined by commas.
 */
function filesInTree(backup, entries) {
    if (!findManifest(backup, entries))
        return [...entries];
    const encrypted = isEncrypted(backup, entries);
    const carried = new Set(backup.snapshot?.carried);
    const own = entries.filter(({ path }) => !(0,layout/* isInOwnFolder */._9)(path)).sort(git_paths/* byPath */.f2);
    const byFile = (0,collections/* groupBy */.$z)(own, ({ path }) => (carried.has(path) ? path : (0,layout/* fileAt */.Wd)(path, encrypted)));
    return [...byFile].map(([path, parts]) => ({
        path,
        mode: parts[0]?.mode ?? git_trees/* MODE */.g.file,
        id: parts.map(({ id }) => id).join(),
    }));
}
/** The snapshot that a person's commit builds on, if the graph has it. A snapshot is its own. */
function lastSnapshotOf(graph, backup) {
    // A copy on a tier has other parents than its original.
    const seen = new Set([graph.get(backup.backupId) ?? backup]);
    const snapshots = [];
    for (const commit of seen) {
        if (commit.snapshot)
            snapshots.push(commit);
        else if (seen.size <= LOOK_BACK) {
            for (const parent of commit.parents.map((id) => graph.get(id)).filter(collections/* isDefined */.O9))
                seen.add(parent);
        }
    }
    return (0,collections/* maxBy */.Sk)(snapshots, ({ time }) => time);
}

;// CONCATENATED MODULE: ./src/content/carry-over/previous.ts



function noBackupYet(source) {
    return {
        source,
        backup: undefined,
        encrypted: false,
        writeOnly: false,
        keys: undefined,
        entries: [],
        manifest: undefined,
        files: [],
        plainFiles: [],
        damaged: new Set(),
        provenanceOf: () => 'person',
        wasPreserved: () => false,
    };
}
function withoutParts({ backup, entries }, manifest) {
    if (!manifest)
        return [...entries];
    const encrypted = isEncrypted(backup, entries);
    const places = new Set(manifest.files.flatMap(({ path, parts }) => parts.map(({ name }) => (0,layout/* placeOfPart */._q)(path, name, encrypted))));
    return entries.filter(({ path }) => !places.has(path) && !(0,layout/* isInOwnFolder */._9)(path));
}
/** Without the manifest, an entry counts as a part if the last snapshot wrote it under such a name. */
function guessFiles(tip, last) {
    const encrypted = isEncrypted(last.backup, last.entries);
    const carried = new Set(last.backup.snapshot?.carried);
    const written = new Map(findManifest(last.backup, last.entries) ? last.entries.map(({ path, id }) => [path, id]) : []);
    const nameFor = ({ path, id }) => written.get(path) === id && !carried.has(path) ? (0,layout/* fileAt */.Wd)(path, encrypted) : path;
    const entries = tip.entries.filter(({ path }) => !(0,layout/* isInOwnFolder */._9)(path));
    const plainFiles = entries.filter((entry) => nameFor(entry) === entry.path);
    const chunked = entries
        .filter((entry) => nameFor(entry) !== entry.path)
        .map((entry) => ({
        path: nameFor(entry),
        mode: git_trees/* MODE */.g.file,
        id: '',
        damage: 'its manifest cannot be read',
    }));
    return {
        plainFiles,
        files: [...new Map([...plainFiles, ...chunked].map((file) => [file.path, file])).values()],
    };
}
function provenanceIn(last, wasPreserved) {
    const ids = new Map(last?.entries.map(({ path, id }) => [path, id]));
    const recorded = last?.backup.snapshot?.carried;
    const carried = new Set(recorded);
    for (const path of last?.backup.snapshot?.carriedData ?? [])
        carried.delete(path);
    return ({ path, id, chunked, damage }) => {
        if (chunked ?? damage)
            return 'folder';
        if (ids.get(path) !== id)
            return 'person';
        if (recorded)
            return carried.has(path) ? 'carried' : 'folder';
        return wasPreserved(path) ? 'carried' : 'unknown';
    };
}

// EXTERNAL MODULE: ./src/content/crypto/keys.ts + 1 modules
var crypto_keys = __webpack_require__(5632);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
// EXTERNAL MODULE: ./src/content/crypto/age.ts + 1 modules
var age = __webpack_require__(1512);
;// CONCATENATED MODULE: ./src/content/crypto/age-pool.ts






/** It lies beside the bundle's chunks. See scripts/bundle.js. */
const WORKER_FILE = 'age-worker.js';
/** Each takes about 40 MiB. */
const MOST_WORKERS = 2;
/** With fewer small files, a worker saves less than its start costs. With fewer parts, git keeps the other cores busy. */
const TASKS_BEFORE_WORKERS = 512;
/** Work is counted in bytes. A task's key exchange takes about as long as this many. */
const COST_OF_A_TASK = 64 * 1024;
/** Small tasks share a message. */
const COST_OF_A_BATCH = 16 * COST_OF_A_TASK;
/** The main thread also reads, hashes and writes, so it takes a smaller share. */
const MAIN_SHARE = 1 / 2;
const workers = [];
let tasksSoFar = 0;
let mainLoad = 0;
/** Runs a task on the least busy thread. A small run starts no worker. */
function runInPool(task) {
    if (++tasksSoFar === TASKS_BEFORE_WORKERS)
        startWorkers();
    // Large parts leave up to 70 MiB of garbage in each thread that handles them, so only one worker does.
    const isLarge = ('most' in task ? task.most : task.bytes.length) > COST_OF_A_TASK;
    const ready = workers.slice(0, isLarge ? 1 : undefined).filter(({ isReady }) => isReady);
    const worker = (0,collections/* maxBy */.Sk)(ready, ({ load }) => -load);
    if (worker && worker.load * MAIN_SHARE <= mainLoad)
        return worker.run(task);
    mainLoad += costOf(task);
    return (0,age/* runAgeTask */.Go)(task).finally(() => (mainLoad -= costOf(task)));
}
function startWorkers() {
    const wanted = Math.min((0,external_node_os_.availableParallelism)() - 1, MOST_WORKERS);
    const file = (0,external_node_path_.join)((0,external_node_path_.dirname)((0,external_node_url_.fileURLToPath)(import.meta.url)), WORKER_FILE);
    try {
        while (workers.length < wanted)
            workers.push(new AgeWorker(file));
    }
    catch {
        // Where no further thread may start, the work is only slower.
    }
}
function costOf({ bytes }) {
    return COST_OF_A_TASK + bytes.length;
}
/**
 * What fails on a worker is done again on the main thread. So a worker that dies loses nothing, and the error for
 * a damaged part is the same wherever it was met.
 */
class AgeWorker {
    isReady = false;
    /** The cost of its unfinished tasks. */
    load = 0;
    thread;
    unsent = [];
    /** It answers in order. Its first answer is to no task. */
    sent = [[]];
    constructor(file) {
        this.thread = new external_node_worker_threads_.Worker(file);
        this.thread.on('message', (results) => {
            this.isReady = true;
            this.finish(this.sent.shift() ?? [], results);
        });
        // An error is followed by the exit.
        this.thread.on('error', () => undefined);
        this.thread.on('exit', () => {
            this.isReady = false;
            this.finish([...this.sent.splice(0).flat(), ...this.unsent.splice(0)], []);
        });
        this.thread.unref();
    }
    run(task) {
        return new Promise((settle) => {
            if (this.load === 0)
                this.thread.ref();
            this.load += costOf(task);
            if (this.unsent.push({ task, settle }) === 1)
                setImmediate(this.send);
            if ((0,collections/* sumOf */.XN)(this.unsent, (job) => costOf(job.task)) >= COST_OF_A_BATCH)
                this.send();
        });
    }
    send = () => {
        const jobs = this.unsent.splice(0);
        if (jobs.length === 0)
            return;
        this.sent.push(jobs);
        // Without a copy of its own, a slice would take all of its underlying buffer along.
        const tasks = jobs.map(({ task }) => ({ ...task, bytes: new Uint8Array(task.bytes) }));
        this.thread.postMessage(tasks, tasks.map(({ bytes }) => bytes.buffer));
    };
    finish(jobs, results) {
        for (const [index, { task, settle }] of jobs.entries()) {
            const result = results[index];
            settle(result ? Buffer.from(result.buffer, result.byteOffset, result.length) : (0,age/* runAgeTask */.Go)(task));
            this.load -= costOf(task);
        }
        // An idle worker must not keep the process alive.
        if (this.load === 0)
            this.thread.unref();
    }
}

;// CONCATENATED MODULE: ./src/content/crypto/encryption.ts







/** zlib's own code for output over a limit. */
const OVER_SIZE = 'ERR_BUFFER_TOO_LARGE';
/** `plain` must stay as it is until this is done. */
function encrypt({ recipients }, plain) {
    return runInPool({ recipients, bytes: plain });
}
/** Fails where there are more than `most` bytes in it. */
function decrypt({ identities }, ciphertext, most) {
    return runInPool({ identities, bytes: ciphertext, most });
}
async function encryptToFile(keys, plain, path) {
    const encrypter = await (0,age/* encrypterFor */.Kc)(keys.recipients);
    await (0,external_node_stream_promises_.pipeline)(plain, (0,external_node_zlib_.createGzip)({ level: age/* GZIP_LEVEL */.Gw, chunkSize: 2 ** 18 }), async function* (zipped) {
        yield* await encrypter.encrypt(asWebStream(zipped));
    }, (0,external_node_fs_.createWriteStream)(path));
}
/** Fails where there are more than `most` bytes in it. It waits for a promise that `write` returns. */
async function decryptStream(keys, ciphertext, most, write) {
    const decrypter = await (0,age/* decrypterFor */.UV)(keys.identities);
    await (0,external_node_stream_promises_.pipeline)(async function* () {
        yield* await decrypter.decrypt(asWebStream(ciphertext));
    }, (0,external_node_zlib_.createGunzip)({ chunkSize: 2 ** 18 }), async (plain) => {
        let left = most;
        for await (const chunk of plain) {
            if ((left -= chunk.length) < 0) {
                throw Object.assign(new RangeError('Too much output'), { code: OVER_SIZE });
            }
            await write(chunk);
        }
    });
}
function isOverSize(error) {
    return (0,failure/* errorCode */.CA)(error) === OVER_SIZE;
}
function asWebStream(chunks) {
    return external_node_stream_.Readable.toWeb(external_node_stream_.Readable.from(chunks, { highWaterMark: 2 }));
}

;// CONCATENATED MODULE: ./src/content/format/join-parts.ts



/**
 * The user's files: those that the manifest lists, and each other entry of the tree as a plain file. For a person's
 * commit, `origin` is the tree of the snapshot that it builds on, where that is known.
 */
function joinParts({ backup, entries }, manifest, origin) {
    const manifestEntry = findManifest(backup, entries);
    const encrypted = manifestEntry?.path === layout/* ENCRYPTED_MANIFEST */.vL;
    const rest = new Map(entries.map((entry) => [entry.path, entry]));
    for (const path of [layout/* MANIFEST */.e0, layout/* ENCRYPTED_MANIFEST */.vL])
        rest.delete(path);
    const chunked = manifest.files.map((file) => takeParts(file, encrypted, rest));
    // The folder's own file wins over one that carried over. A file that a person committed later wins over both.
    const folder = new layout/* TakenPaths */._C(manifest.files.map(({ path }) => path), manifest.metadata.filter(({ isFolder }) => isFolder).map(({ path }) => path));
    const isLater = backup.snapshot ? () => false : committedSince(origin, manifestEntry);
    const plain = [...rest.values()].filter((entry) => folder.isFree(entry.path) || isLater(entry));
    const files = [...new Map([...chunked, ...plain].map((file) => [file.path, file])).values()].sort(git_paths/* byPath */.f2);
    const taken = new layout/* TakenPaths */._C(files.map(({ path }) => path));
    const metadata = manifest.metadata.filter(({ path, isFolder }) => isFolder ? taken.mayBeFolder(path) : !taken.hasFolder(path));
    return { files, manifest: { ...manifest, metadata } };
}
/** Removes a file's parts from `entries`, and notes the first that is not as the manifest says. */
function takeParts(file, encrypted, entries) {
    let damage;
    for (const [index, { name, id }] of file.parts.entries()) {
        const place = (0,layout/* placeOfPart */._q)(file.path, name, encrypted);
        const found = entries.get(place)?.id;
        if (found !== id) {
            damage ??= `part ${index + 1} of ${file.parts.length} is ${found ? 'not the one that the manifest names' : 'missing'}`;
        }
        entries.delete(place);
    }
    return { path: file.path, mode: file.mode, id: file.sha256, chunked: { ...file, encrypted }, damage };
}
function committedSince(origin, manifest) {
    const ids = new Map(origin?.map(({ path, id }) => [path, id]));
    if (manifest && ids.get(manifest.path) === manifest.id)
        return ({ path, id }) => ids.get(path) !== id;
    // That snapshot has been folded away. These are the only namesakes that it can have left.
    return ({ path }) => !(0,layout/* isCiFile */.t7)(path) && !(0,layout/* isConfFile */.Pd)(path);
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/content/format/safe-paths.ts
var safe_paths = __webpack_require__(7741);
;// CONCATENATED MODULE: ./src/content/format/manifest.ts








/** A name for a part's content. Ciphertext differs each time that it is made, so its blob will not do. */
function manifest_contentOf({ sha256, id }) {
    return sha256 ?? id;
}
function countLines(bytes) {
    let lines = 0;
    for (let at = -1; (at = bytes.indexOf(0x0a, at + 1)) >= 0;)
        lines++;
    return lines;
}
const FORMAT = 'git-backup-rotator manifest';
const manifest_VERSION = 1;
const TYPES = { file: git_trees/* MODE */.g.file, executable: git_trees/* MODE */.g.executable, symlink: git_trees/* MODE */.g.symlink };
const SHA256 = /^[0-9a-f]{64}$/;
const BLOB_ID = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
const PUBLIC_KEY = /^age1\w+$/;
/** Says what is wrong with a manifest, as the end of a sentence about it. */
class BadManifest extends Error {
}
/** A line for each part and each path, so that a night's changes are a small delta. */
function writeManifest(manifest) {
    const { recipients, writeOnly, writer, skipped = [], avoided = [], files, metadata } = manifest;
    const list = (items) => `[${items.map((item) => `\n${item}`).join()}]`;
    const fileLines = files.map(({ path, mode, size, sha256, parts, carried }) => {
        const type = Object.entries(TYPES).find(([, known]) => known === mode)?.[0];
        const partLines = parts.map(({ name, size, id, sha256, cut, lines }) => JSON.stringify({ name, size, id, sha256, cut, lines }));
        return `${JSON.stringify({ ...writePath(path), type, size, sha256, carried }).slice(0, -1)},"parts":${list(partLines)}}`;
    });
    const metadataLines = metadata.map(({ path, isFolder, permissions, uid, gid, modified }) => JSON.stringify({
        ...writePath(path),
        folder: isFolder,
        mode: permissions.toString(8),
        uid,
        gid,
        modified,
    }));
    const head = JSON.stringify({
        format: FORMAT,
        version: manifest_VERSION,
        recipients,
        writeOnly,
        writer,
        skipped: skipped.length > 0 ? skipped.map(({ path, reason }) => ({ ...writePath(path), reason })) : undefined,
        avoided: avoided.length > 0 ? avoided : undefined,
    }).slice(0, -1);
    return Buffer.from(`${head},\n"files":${list(fileLines)},\n"metadata":${list(metadataLines)}}\n`);
}
function writePath(path) {
    const bytes = Buffer.from(path, 'latin1');
    return (0,external_node_buffer_.isUtf8)(bytes) ? { path: bytes.toString() } : { pathInHex: bytes.toString('hex') };
}
/** Whoever may push can write a manifest, so nothing in it is taken on trust. */
function parseManifest(bytes) {
    const top = new Fields(parseJson(bytes));
    const version = top.whole('version');
    if (version > manifest_VERSION) {
        throw new BadManifest(`has version ${version}, which is newer than this release. Upgrade this tool`);
    }
    if (version !== manifest_VERSION)
        throw malformed('version');
    const manifest = {
        recipients: top.list('recipients').map((item) => new Fields({ item }).text('item', PUBLIC_KEY)),
        writeOnly: top.flag('writeOnly'),
        writer: top.optionalText('writer', PUBLIC_KEY),
        skipped: top.optionalList('skipped')?.map((item) => parseSkipped(new Fields(item))),
        avoided: top.optionalList('avoided')?.map((item) => new Fields({ item }).text('item', BLOB_ID)),
        files: top.list('files').map((item) => parseFile(new Fields(item))),
        metadata: top.list('metadata').map((item) => parseMetadata(new Fields(item))),
    };
    const clash = (0,layout/* findClash */.RZ)(manifest.files.map(({ path }) => path), manifest.metadata.filter(({ isFolder }) => isFolder).map(({ path }) => path));
    if (clash !== undefined)
        throw new BadManifest(`has two things named ${(0,git_paths/* quotePath */.WG)(clash)}`);
    return manifest;
}
function parseJson(bytes) {
    try {
        return JSON.parse(bytes.toString());
    }
    catch {
        throw new BadManifest('is not JSON');
    }
}
function parseFile(fields) {
    const path = checkPath(fields.path());
    const mode = TYPES[fields.text('type', /^(file|executable|symlink)$/)];
    const size = fields.whole('size', mode === git_trees/* MODE */.g.symlink ? limits/* LIMITS */.b.linkBytes : undefined);
    const parts = fields.list('parts').map((item) => parsePart(new Fields(item)));
    const names = parts.map(({ name }) => name ?? '');
    const isInOrder = names.length === 1 || names.every((name, index) => name > (names[index - 1] ?? ''));
    if (parts.length === 0 || !isInOrder || (0,collections/* sumOf */.XN)(parts, (part) => part.size) !== size) {
        throw new BadManifest(`lists parts that do not make up ${(0,git_paths/* quotePath */.WG)(path)}`);
    }
    return { path, mode, size, sha256: fields.text('sha256', SHA256), parts, carried: fields.flag('carried') };
}
function parseSkipped(fields) {
    return { path: fields.path(), reason: fields.text('reason', /^[^]{0,16384}$/) };
}
function parsePart(fields) {
    return {
        name: fields.optionalText('name', /^[0-9a-f]{13}$/),
        size: fields.whole('size'),
        id: fields.text('id', BLOB_ID),
        sha256: fields.optionalText('sha256', SHA256),
        cut: fields.optionalText('cut', /^[0-9a-f]{8}$/),
        lines: fields.get('lines') === undefined ? undefined : fields.whole('lines', fields.whole('size')),
    };
}
function parseMetadata(fields) {
    const [path, isFolder, modified] = [fields.path(), fields.get('folder'), fields.get('modified')];
    if (typeof isFolder !== 'boolean')
        throw malformed('folder');
    if (typeof modified !== 'number' || Math.abs(modified) > 1e12)
        throw malformed('modified');
    return {
        path: path === '' && isFolder ? path : checkPath(path),
        isFolder,
        permissions: parseInt(fields.text('mode', /^[0-7]{1,4}$/), 8),
        uid: fields.whole('uid', 2 ** 32 - 1),
        gid: fields.whole('gid', 2 ** 32 - 1),
        modified,
    };
}
function checkPath(path) {
    if (!(0,safe_paths/* leadsOutOfFolder */.D)(path))
        return path;
    throw new BadManifest(`has the path ${(0,git_paths/* quotePath */.WG)(path)}, which could lead out of the folder`);
}
function malformed(field) {
    return new BadManifest(`has a missing or malformed "${field}"`);
}
class Fields {
    value;
    constructor(value) {
        this.value = value;
    }
    get(name) {
        return (0,failure/* property */.MZ)(this.value, name);
    }
    text(name, form) {
        const value = this.get(name);
        if (typeof value !== 'string' || !form.test(value))
            throw malformed(name);
        return value;
    }
    optionalText(name, form) {
        return this.get(name) === undefined ? undefined : this.text(name, form);
    }
    whole(name, most = Number.MAX_SAFE_INTEGER) {
        const value = this.get(name);
        if (typeof value !== 'number' || !Number.isInteger(value) || value < 0 || value > most) {
            throw malformed(name);
        }
        return value;
    }
    list(name) {
        const value = this.get(name);
        if (!Array.isArray(value))
            throw malformed(name);
        return value;
    }
    optionalList(name) {
        return this.get(name) === undefined ? undefined : this.list(name);
    }
    /** A field that is true, or left out. */
    flag(name) {
        const value = this.get(name);
        if (value !== undefined && value !== true)
            throw malformed(name);
        return value;
    }
    path() {
        const hex = this.optionalText('pathInHex', /^[0-9a-f]{2,32768}$/);
        return hex === undefined
            ? (0,git_paths/* rawPath */.av)(this.text('path', /^[^]{0,16384}$/))
            : Buffer.from(hex, 'hex').toString('latin1');
    }
}

;// CONCATENATED MODULE: ./src/content/read/contents.ts















/** A backup is encrypted, and no key that was given opens it. */
class Locked extends failure/* Failure */.HR {
}
/** The key is that of a write-only job. It opens the manifest, but no file. */
class WriteOnlyKey extends Locked {
}
/** A backup cannot be opened as a whole. `finding` is the message without its way out. */
class BadBackup extends failure/* Failure */.HR {
    finding;
    constructor(finding, wayOut) {
        super(`${finding}. ${wayOut}`);
        this.finding = finding;
    }
}
/** The user's files, for a caller that will read them. Fails where the backup as a whole cannot be restored. */
async function readContents(store, tree, keys) {
    const contents = await readListing(store, tree, keys);
    if (contents.manifest && !canReadFiles(contents.manifest, keys)) {
        throw new WriteOnlyKey(`This key only writes: ${tree.title} is write-only, and its files are encrypted for ${(0,base_words/* listOf */.c3)(contents.manifest.recipients)}. ` +
            `Give the secret key of such a recipient as ${(0,front_end/* theInput */.y8)('key')}.`);
    }
    return contents;
}
/** Whether keys that opened this manifest also open its files. */
function canReadFiles({ writeOnly, recipients }, keys) {
    return !writeOnly || recipients.some((recipient) => keys?.publicKeys.includes(recipient));
}
/** As `readContents`, for a caller that needs only names, sizes and hashes. A write-only job's key is enough. */
async function readListing(store, tree, keys) {
    const { backup, entries, title } = tree;
    const origin = await findOrigin(store, tree);
    const manifest = await readManifest(store, tree, origin, keys).catch((error) => {
        if (!(error instanceof BadManifest))
            throw error;
        throw new BadBackup(`The manifest of ${title} ${error.message}`, 'Another backup, or a mirror, may serve.');
    });
    const joined = manifest ? joinParts(tree, manifest, origin?.entries) : { files: [...entries], manifest };
    const files = joined.files;
    const clash = (0,layout/* findClash */.RZ)(files.map(({ path }) => path));
    if (clash !== undefined) {
        throw new BadBackup(`The ${title} has two things named ${(0,git_paths/* quotePath */.WG)(clash)}`, 'Use another backup, or a mirror.');
    }
    const carried = new Set(backup.snapshot?.carried);
    const listed = new Set(manifest?.files.map(({ path }) => path));
    return {
        ...joined,
        overrides: files.filter(({ path, chunked }) => !chunked && listed.has(path)),
        carried: files
            .filter(({ path, chunked }) => (chunked ? chunked.carried : carried.has(path)))
            .map(({ path }) => path),
        skipped: [...(backup.snapshot?.skipped ?? []), ...(manifest?.skipped ?? [])],
    };
}
/** A catch for `readContents`. The run goes on if the backup is locked or damaged, but not if the host fails. */
function whereUnreadable(tell) {
    return (error) => {
        if (!(error instanceof failure/* Failure */.HR) || error instanceof RemoteFault)
            throw error;
        tell(error);
    };
}
function blobsOf({ id, chunked }) {
    return chunked ? chunked.parts.map((part) => part.id) : [id];
}
/** A person's commit has no trailers. The snapshot that it builds on tells whose its entries are. */
async function findOrigin({ scratch, graph }, { backup, entries }) {
    const mayBeOurs = ({ path }) => (0,layout/* isInOwnFolder */._9)(path) || path.endsWith(layout/* ENCRYPTED */.z) || (0,layout/* fileOfPart */.RR)(path) !== undefined;
    const last = !backup.snapshot && entries.some(mayBeOurs) ? lastSnapshotOf(graph, backup) : undefined;
    return last && { backup: last, entries: await (0,git_trees/* listTree */.nT)(scratch.git, last.tree, { recursive: true }) };
}
async function readManifest(store, { backup, entries, title }, origin, keys) {
    if (isKnownToBePlain(backup))
        return undefined;
    const usersOwn = origin && isKnownToBePlain(origin.backup) ? unchangedSince(origin) : () => false;
    const others = entries.filter((entry) => !usersOwn(entry));
    const needsOne = backup.snapshot?.stats !== undefined || others.some(({ path }) => (0,layout/* fileOfPart */.RR)(path) !== undefined);
    const entry = findManifest(backup, others);
    if (!entry) {
        if (needsOne || (origin && entries.some(ciphertextOf(origin))))
            throw new BadManifest('is missing');
        return undefined;
    }
    const bytes = await readManifestBytes(store, entry, keys, title);
    // With plain git, or an earlier release, a user may have stored a file of that name.
    const isOurs = needsOne || entry.path === layout/* ENCRYPTED_MANIFEST */.vL || bytes.includes(FORMAT);
    return isOurs ? parseManifest(bytes) : undefined;
}
function unchangedSince({ entries }) {
    const ids = new Map(entries.map(({ path, id }) => [path, id]));
    return ({ path, id }) => ids.get(path) === id;
}
function ciphertextOf(origin) {
    if (!isEncrypted(origin.backup, origin.entries))
        return () => false;
    const [isUnchanged, carried] = [unchangedSince(origin), new Set(origin.backup.snapshot?.carried)];
    return (entry) => isUnchanged(entry) && entry.path.endsWith(layout/* ENCRYPTED */.z) && !carried.has(entry.path);
}
async function readManifestBytes({ scratch, repository }, { path, id }, keys, title) {
    const encrypted = path === layout/* ENCRYPTED_MANIFEST */.vL;
    if (encrypted && !keys?.identities.length) {
        throw new Locked(`The ${title} is encrypted. Give its key as ${(0,front_end/* anyWayToGive */._i)('key')}.`);
    }
    await repository.fetchBlobs([id]);
    const tooLarge = new BadManifest(`is over ${(0,base_words/* byteSize */.mz)(limits/* LIMITS */.b.manifestBytes)}`);
    let bytes = Buffer.alloc(0);
    await (0,git_objects/* streamObjects */.Fd)(scratch.git, [id], ({ size }) => {
        if (size > limits/* LIMITS */.b.manifestBytes)
            throw tooLarge;
        return (0,git_objects/* collecting */.HI)((content) => (bytes = content));
    });
    if (!encrypted || !keys)
        return bytes;
    return decrypt(keys, bytes, limits/* LIMITS */.b.manifestBytes).catch((error) => {
        if (!(0,crypto_keys/* isWrongKey */.dU)(error)) {
            throw isOverSize(error) ? tooLarge : new BadManifest(`is damaged (${(0,failure/* messageOf */.bD)(error)})`);
        }
        throw new Locked(`The key is wrong for ${title}. Give a key that it was encrypted for; ${(0,front_end/* theInput */.y8)('key')} takes several.`);
    });
}

;// CONCATENATED MODULE: ./src/content/read/damage.ts




/** Fetches these blobs, and returns those that are missing or damaged. */
async function findDamaged(store, blobs, batches = { keep: true, firstUnsized: blobs.length }) {
    const unread = new Set(blobs);
    const wrong = [];
    const onReceived = (bytes) => {
        store.observer.tick(`Fetched ${(0,base_words/* byteSize */.mz)(bytes)}`);
    };
    try {
        const wanted = [...unread].map((id) => ({ id, size: undefined }));
        await readInBatches(store, wanted, { ...batches, totalBytes: 0, onReceived }, (git, batch) => (0,git_objects/* streamObjects */.Fd)(git, batch.map(({ id }) => id), ({ id, type, size }) => {
            const hash = store.scratch.startHash(type, size);
            const end = () => {
                unread.delete(id);
                if (hash.digest('hex') !== id)
                    wrong.push(id);
            };
            return { write: (chunk) => hash.update(chunk), end };
        }));
        return wrong;
    }
    catch (error) {
        if (!(0,failure/* isDamage */.e6)(error))
            throw error;
        const rest = [...unread];
        if (rest.length <= 1)
            return [...wrong, ...rest];
        // Git stops at the first damaged object, and does not always name it.
        const half = rest.length >> 1;
        return [
            ...wrong,
            ...(await findDamaged(store, rest.slice(0, half), batches)),
            ...(await findDamaged(store, rest.slice(half), batches)),
        ];
    }
}

;// CONCATENATED MODULE: ./src/commands/snapshot/resend.ts











/** Gives what finds the damaged blobs. It reads the history first, since a tip that is fetched alone hides the rest. */
async function prepareResend(session, { resend }) {
    if (!resend)
        return () => Promise.resolve([]);
    const history = await readHistoryIfSound(session);
    return (tip) => findBlobsToAvoid(session, history, tip);
}
/** Undefined if that is damaged, shallow or too long. A backup can still be added where its own parent is sound. */
async function readHistoryIfSound(session) {
    try {
        const state = await readRefState(session);
        session.repository.reuseListing();
        return state;
    }
    catch (error) {
        const mayPass = error instanceof RefsMoved || (error instanceof RemoteFault && !(0,failure/* isDamage */.e6)(error));
        if (!(error instanceof failure/* Failure */.HR) || mayPass)
            throw error;
        session.observer.warn(`The history cannot be read, so only the previous backup is checked. A file that returns to an earlier content may be stored damaged. ${error.message}`);
        return undefined;
    }
}
/**
 * A host keeps its damaged copy of a blob even if it is sent a sound one. So no later backup may use that id, and a
 * file can return to the content of any backup.
 */
async function findBlobsToAvoid(session, history, { source, backup }) {
    const { scratch, observer } = session;
    // No later backup has the same ciphertext, unless it takes that over, which `resend` does not.
    const plain = [...(history ? backupsOf(history, source) : []), backup].filter(({ snapshot }) => !snapshot?.encrypted);
    const trees = (0,collections/* unique */.Am)(plain.map(({ tree }) => tree));
    const blobs = new Set();
    await (0,git_trees/* walkTrees */.n5)(scratch, trees, {
        onChange: ({ after }) => after !== undefined && blobs.add(after),
        onTree: () => undefined,
    });
    if (blobs.size === 0)
        return [];
    observer.progress('Checking the earlier backups');
    const damaged = await findDamaged(session, [...blobs], {
        firstUnsized: Math.ceil(blobs.size / trees.length),
    });
    if (damaged.length > 0) {
        observer.warn(`Earlier backups have ${(0,base_words/* count */.U9)(damaged.length, 'damaged object')}, which no new backup uses. They stay damaged.`);
    }
    return damaged;
}
/** A host also keeps the blobs of backups that were removed, and of other sets. Only a download shows which copy it serves. */
async function readBack(session, backup) {
    const { scratch, observer, options } = session;
    observer.progress('Reading the new backup back');
    try {
        const entries = await (0,git_trees/* listTree */.nT)(scratch.git, backup.tree, { recursive: true });
        const blobs = entries.filter(({ mode }) => mode !== git_trees/* MODE */.g.submodule).map(({ id }) => id);
        const damaged = await session.reopen(async (fresh) => {
            await fresh.repository.listRefs();
            return findDamaged(fresh, blobs, { firstUnsized: blobs.length });
        });
        if (damaged.length === 0)
            return;
        observer[options.command === 'backup' ? 'alarm' : 'problem'](`The new backup cannot be restored: the repository keeps its own copy of ${(0,base_words/* count */.U9)(damaged.length, 'damaged object')}, as from a backup that was removed. ` +
            `Run this once more with ${(0,front_end/* withValue */.cO)('resend')}, which now finds that damage.`);
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        observer.warn(`The new backup is stored, but could not be read back. ${error.message}`);
    }
}
function backupsOf(state, source) {
    return branchesOfSet({ ...state, source })
        .flatMap((branch) => branchHistory(state, branch).backups)
        .concat([...state.pins.values()]);
}

;// CONCATENATED MODULE: ./src/commands/snapshot/target-branch.ts











async function findTip(session) {
    const { repository, options, observer } = session;
    observer.progress(`Reading ${repository.label}`);
    const refs = await repository.listRefs();
    const isEvident = options.source !== undefined || isUsualSourceEvident(refs);
    const state = await readRefs(session, repository, refs, isEvident && !readsHistory(session));
    if (state.tips.size === 0)
        return { source: await startBranch(session), backup: undefined };
    const source = options.source ?? (await usualSource(session, state));
    if (!isEvident)
        await checkOtherSets(session, state, source);
    (0,front_end/* adviseOn */.mm)(source);
    const backup = (0,history_commit/* tipOf */.nM)(state, source);
    if (!backup)
        observer.notice(`There was no branch ${source}, so this backup starts it.`);
    const recorded = [...refsUnder(refs.ids, RECORDS).keys()];
    if (!backup?.snapshot && !recorded.includes(source))
        warnOfNearMiss(session, source, recorded);
    return { source, backup };
}
/** Mirrors are sent whatever history they lack, and `backup` goes on to rotate it. */
function readsHistory({ mirrors, options }) {
    return mirrors.length > 0 || options.command === 'backup';
}
/** Whether the tips alone tell which branch `usualSource` gives, so that no history need be fetched. */
function isUsualSourceEvident({ ids, defaultBranch }) {
    const branches = [...refsUnder(ids, BRANCHES).keys()];
    const candidates = branches.filter((name) => name === defaultBranch || name === PRODUCTION);
    return (branches.length < 2 || (candidates.length > 0 && candidates.every((name) => ids.has(RECORDS + name))));
}
/** A first snapshot on the default branch, beside another set, is most often a forgotten `source`. */
async function checkOtherSets({ options, observer, scratch }, state, source) {
    const { sets, tips } = state;
    if (sets.isSource(source) || branchHistory(state, source).backups.some(({ snapshot }) => snapshot))
        return;
    const others = otherSources(state, source);
    const wayOut = (other) => `To add to those, use ${(0,front_end/* withValue */.cO)('source', other)}. If you mean ${source}, use ${(0,front_end/* withValue */.cO)('source', source)}.`;
    for (const other of options.encrypt ? [] : others) {
        const own = [...tips.keys()].filter((branch) => sets.owningSource(branch) === other);
        const snapshots = own.map((branch) => branchHistory(state, branch).backups.findLast(({ snapshot }) => snapshot));
        const newest = (0,collections/* maxBy */.Sk)(snapshots.filter(collections/* isDefined */.O9), ({ time }) => time);
        if (!newest || !isEncrypted(newest, await (0,git_trees/* listTree */.nT)(scratch.git, newest.tree, { recursive: true }))) {
            continue;
        }
        throw new failure/* BadInput */.kp(`This would be the first backup on ${source}, and in the clear, while the backups on ${other} are encrypted. ${wayOut(other)}`);
    }
    if (others[0] === undefined)
        return;
    observer.warn(`This is the first backup on ${source}. The repository has backups on ${(0,base_words/* listOf */.c3)(others)}. ${wayOut(others[0])}`);
}
async function startBranch({ repository, options, observer }) {
    const stated = await repository.firstBranch();
    const branch = options.source ?? stated ?? USUAL_BRANCH;
    if (stated === undefined && options.source === undefined) {
        observer.warn(`${repository.label} is empty and does not report its default branch, so this backup starts ${branch}. ` +
            `Its HEAD may name another: if a clone comes out empty, make ${branch} the default branch there.`);
    }
    return branch;
}

;// CONCATENATED MODULE: ./src/commands/snapshot/previous.ts













async function readPrevious(session, storage) {
    const findBlobsToAvoid = await prepareResend(session, storage);
    const { source, backup } = await findTip(session).catch(explainDamagedHistory);
    if (!backup)
        return noBackupYet(source);
    const tip = await treeOf(session, backup);
    const last = backup.snapshot ? tip : await findLastSnapshot(session, backup);
    const encrypted = [tip, last ?? tip].some((tree) => isEncrypted(tree.backup, tree.entries));
    const { keys, contents } = await openIfPossible(session, tip, encrypted, storage);
    const manifest = contents?.manifest;
    const { files, plainFiles } = contents
        ? { files: contents.files, plainFiles: withoutParts(tip, manifest) }
        : guessFiles(tip, last ?? tip);
    const wasPreserved = matcherOf(last?.backup.snapshot?.preserve ?? []);
    return {
        source,
        backup,
        encrypted,
        keys,
        entries: tip.entries,
        manifest,
        files,
        plainFiles,
        wasPreserved,
        writeOnly: isWriteOnly(last, manifest),
        provenanceOf: provenanceIn(last, wasPreserved),
        damaged: new Set([
            ...(last?.backup.snapshot?.avoided ?? []),
            ...(encrypted ? [] : avoidedByManifest(tip, contents)),
            ...(await findBlobsToAvoid({ source, backup })),
        ]),
    };
}
/** A host checks each push against the commits and trees that it has, so no snapshot can work around those. */
function explainDamagedHistory(error) {
    if (!(0,failure/* isDamage */.e6)(error))
        throw error;
    throw new failure/* Failure */.HR(`${error.message} A commit or a folder's listing is damaged, and git cannot add to such a history. ` +
        `Store this backup in a new repository, and bring the earlier ones there from a mirror, with ${(0,front_end/* theInput */.y8)('recover-from')}.`);
}
/** The ids that a plain manifest lists as damaged, or its own if it cannot be read. */
function avoidedByManifest({ backup, entries }, contents) {
    const unreadable = contents ? undefined : findManifest(backup, entries);
    return [...(contents?.manifest?.avoided ?? []), ...(unreadable ? [unreadable.id] : [])];
}
function isWriteOnly(last, manifest) {
    return last?.backup.snapshot?.writeOnly ?? manifest?.writeOnly ?? false;
}
async function treeOf({ scratch }, backup) {
    return { backup, entries: await (0,git_trees/* listTree */.nT)(scratch.git, backup.tree, { recursive: true }) };
}
async function findLastSnapshot(session, tip) {
    const { repository, scratch, graph } = session;
    if (!readsHistory(session))
        await repository.fetchCommits([tip.id], { depth: LOOK_BACK });
    const ids = await scratch.git.lines(['rev-list', `--max-count=${LOOK_BACK}`, tip.id]);
    await (0,git_graph/* extendGraph */.B)(scratch.git, graph, ids, { tipsOnly: true });
    const last = lastSnapshotOf(graph, tip);
    return last && treeOf(session, last);
}
async function openIfPossible(session, tip, encrypted, storage) {
    const keys = storage.keys ?? (encrypted ? await keysForPreserved(session) : undefined);
    const lacksKey = encrypted && !keys?.identities.length;
    return { keys, contents: lacksKey ? undefined : await previous_open(session, tip, keys) };
}
/** When encryption is turned off, a key is needed only to carry encrypted files over. */
async function keysForPreserved({ options }) {
    if (options.encrypt !== false || options.preserve.length === 0)
        return undefined;
    return crypto_keys/* Keyring */.SH.loadIfGiven(options.key).catch((error) => {
        if (!(error instanceof failure/* BadInput */.kp))
            throw error;
        return undefined;
    });
}
/** A backup that is locked or damaged must not stand in the way of the next one. */
async function previous_open(session, tree, keys) {
    const title = `backup ${(0,history_commit/* nameOf */.Vb)(tree.backup, session.options.clock)}`;
    try {
        return await readListing(session, { ...tree, title }, keys);
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR) || (error instanceof RemoteFault && !(0,failure/* isDamage */.e6)(error)))
            throw error;
        const { message } = error;
        const isLocked = error instanceof Locked;
        const fault = (0,failure/* isDamage */.e6)(error) ? `The manifest of ${title} is damaged in the repository.` : message;
        session.observer.warn(isLocked
            ? 'The key does not open the previous backup, so everything is sent anew. Keep the old key: the earlier backups need it.'
            : `${fault} This snapshot reuses nothing that it lists.`);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/commands/snapshot/publish.ts








/** How git's fsck names an object and the check that it fails. */
const FSCK_FINDING = /error: object ([0-9a-f]{40,64}): (\w+):/g;
/** The host's fsck refused the push because of these files. */
class RefusedFiles extends failure/* Failure */.HR {
    files;
    constructor(label, files, check) {
        super(`${label} refused ${(0,git_paths/* listPaths */.Pe)(files)}, which fails git's check ${check}. Correct the file, or store the rest ` +
            `with ${(0,front_end/* theInput */.y8)('exclude')} or ${(0,front_end/* theInput */.y8)('best-effort')}. An encrypted file is not checked.`);
        this.files = files;
    }
}
async function publishBackup(session, previous, { backup, files, wantsDeltas }) {
    const { repository, options } = session;
    const { source } = previous;
    try {
        await repository[options.dryRun ? 'rehearse' : 'publish']({
            changes: [{ ref: BRANCHES + source, from: previous.backup?.id, to: backup.id }],
            newFiles: { asDeltas: wantsDeltas, readFromCheckout: storedCheckout(session, source) !== undefined },
        });
    }
    catch (error) {
        const refusal = error instanceof RemoteFault ? refusalOf(repository.label, error, files) : undefined;
        throw refusal ?? error;
    }
}
/** The host names an object, but no path. */
function refusalOf(label, { output }, files) {
    const findings = [...output.matchAll(FSCK_FINDING)];
    const check = findings[0]?.[2];
    if (check === undefined)
        return undefined;
    const ids = new Set(findings.map(([, id]) => id));
    const special = files.filter(({ path }) => (0,git_trees/* isSpecialToGit */.Rx)(path));
    const byId = special.filter((file) => entriesOf(file, false).some(({ id }) => ids.has(id)));
    // If no blob is named, a tree failed for a name in it. An ordinary .gitmodules or .gitattributes cannot be the cause.
    const isUsual = ({ path, stored }) => !(0,git_trees/* isSpecialToGit */.Rx)(path.replace(/(^|\/)\.git(modules|attributes)$/, '')) &&
        !('parts' in stored && stored.parts.length > 1);
    const blamed = byId.length > 0 ? byId : special.filter((file) => !isUsual(file));
    if (blamed.length === 0)
        return undefined;
    const reason = `the host refuses it, as it fails git's check ${check}`;
    return new RefusedFiles(label, blamed.map(({ path }) => ({ path, reason })), check);
}

// EXTERNAL MODULE: ./src/github/urls.ts
var urls = __webpack_require__(5945);
// EXTERNAL MODULE: ./src/inputs/size.ts
var size = __webpack_require__(152);
;// CONCATENATED MODULE: ./src/commands/snapshot/storage-options.ts








const GITHUB_FILE_LIMIT = 100 * 2 ** 20;
/** gzip and age make a file that does not compress a little larger. */
const ENCRYPTION_MARGIN = 0.999;
const WORTH_SPLITTING = 16 * 2 ** 20;
/** Decides how this run stores files. Faults in the keys or the sizes are found before anything is sent. */
async function chooseStorage(session, { files }) {
    const { options, repository } = session;
    const keys = await loadKeys(session);
    const isOnServer = (0,address/* gitHubSlug */.PL)(repository.url, options.serverUrl) !== undefined;
    const hostsLimit = isOnServer ? GITHUB_FILE_LIMIT * (keys ? ENCRYPTION_MARGIN : 1) : Infinity;
    const splitOver = options.splitOver ?? (options.database.length > 0 ? size/* USUAL_SPLIT */.S : hostsLimit);
    const storage = { keys, splitOver, resend: options.resend };
    checkSizes(session, files.map(({ path, stats }) => ({ path, size: stats.size })), storage);
    return storage;
}
async function loadKeys(session) {
    const { encrypt, key, recipients, writeOnly = false } = session.options;
    if (writeOnly && !encrypt) {
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('write-only')}: it needs ${(0,front_end/* withValue */.cO)('encrypt')}.`);
    }
    if (!encrypt)
        return undefined;
    if (key === undefined && !writeOnly) {
        const orElse = recipients?.length
            ? ` To encrypt for the recipients alone, use ${(0,front_end/* withValue */.cO)('write-only')}.`
            : '';
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('key')}: it is empty, and encryption needs one. Give it as ${(0,front_end/* anyWayToGive */._i)('key')}, and check that its secret or variable is set.${orElse}`);
    }
    const keys = await crypto_keys/* Keyring */.SH.load(key, recipients, { writeOnly });
    if (writeOnly)
        checkWriteOnly(session, keys);
    warnOfRecipients(session, keys);
    return keys;
}
function checkWriteOnly({ observer }, { recipients, publicKeys }) {
    if (recipients.length === 0) {
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('write-only')}: it needs a public key in ${(0,front_end/* theInput */.y8)('recipients')}, or nobody could restore. ` +
            'Make a second key with "git backup-rotator keygen", and keep it offline.');
    }
    const own = recipients.find((recipient) => publicKeys.includes(recipient));
    if (own !== undefined) {
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('write-only')}: the recipient ${own} belongs to this job's own key, so the job could read its backups. ` +
            `Give the job a separate key as ${(0,front_end/* theInput */.y8)('key')}.`);
    }
    if (publicKeys.length > 0)
        return;
    observer.notice(`Without a key, each snapshot sends everything anew. To send only what changed, give the job a key of its own as ${(0,front_end/* theInput */.y8)('key')}.`);
}
function warnOfRecipients({ observer, options }, keys) {
    if (options.recipients?.length === 0) {
        observer.warn(`${(0,front_end/* inputName */.yu)('recipients')}: it holds no public key, only comments. So no spare key opens this backup.`);
    }
    const classic = keys.recipients.filter((recipient) => !(0,crypto_keys/* isPostQuantum */.Ok)(recipient));
    if (classic.length > 0 && classic.length < keys.recipients.length) {
        observer.warn(`This backup is encrypted for a post-quantum key, but also for the classic ${(0,base_words/* listOf */.c3)(classic)}, which undoes that protection. ` +
            'Use post-quantum keys only.');
    }
}
/** Warns of large files that are stored in one piece, and refuses those that GitHub would. */
function checkSizes({ options, repository, observer }, files, { keys, splitOver }) {
    const wholeOver = (limit) => (0,base_words/* listOf */.c3)(files
        .filter(({ size }) => size > limit && size <= splitOver)
        .map(({ path, size }) => `${(0,git_paths/* readablePath */.qR)(path)} (${(0,base_words/* byteSize */.mz)(size)})`));
    if (keys) {
        const large = options.splitOver === undefined ? wholeOver(WORTH_SPLITTING) : '';
        if (large) {
            observer.notice(`Encrypted in one piece: ${large}. Each change uploads the whole file. With ${(0,front_end/* withValue */.cO)('split-over', '8MiB')}, only the changed parts are uploaded.`);
        }
        return;
    }
    const tooLarge = wholeOver(GITHUB_FILE_LIMIT);
    if (tooLarge === '')
        return;
    const complaint = `Over GitHub's limit of 100 MiB for a file: ${tooLarge}.`;
    const wayOut = `Store it in parts, with ${(0,front_end/* withValue */.cO)('split-over', '8MiB')}.`;
    // Any other server may have another limit, even that of GITHUB_SERVER_URL.
    if ((0,address/* gitHubSlug */.PL)(repository.url, urls/* GITHUB_COM */.y) === undefined) {
        observer.warn(`${complaint} Other hosts may take it, but slowly. ${wayOut}`);
    }
    else
        throw new failure/* Failure */.HR(`${complaint} ${wayOut}`, 'Nothing was uploaded.');
}

;// CONCATENATED MODULE: ./src/content/read/assemble.ts



class Damaged extends failure/* Failure */.HR {
    damage;
    constructor(path, damage) {
        super(`${(0,git_paths/* readablePath */.qR)(path)} is damaged in the repository: ${damage}. Restore it from a mirror or another backup. ` +
            'To restore the other files, name them.');
        this.damage = damage;
    }
}
const assemble_OVER_SIZE = 'a part is larger than the manifest states';
/** Takes one file's parts in order, and checks them against the manifest. A plain file is one part, checked by its id. */
class Assembly {
    entry;
    scratch;
    options;
    output;
    isDamaged = false;
    constructor(entry, scratch, options) {
        this.entry = entry;
        this.scratch = scratch;
        this.options = options;
    }
    /** `blobSize` counts only for a plain file. */
    openPart(index, blobSize) {
        const { chunked } = this.entry;
        const size = chunked?.size ?? blobSize;
        const isLast = index === (chunked?.parts.length ?? 1) - 1;
        let left = chunked?.parts[index]?.size ?? blobSize;
        if (index === 0 && !this.isDamaged) {
            const hash = chunked ? (0,external_node_crypto_.createHash)('sha256') : this.scratch.startHash('blob', size);
            this.output = { sink: this.options.target.open(this.entry, size), hash };
        }
        return {
            write: (chunk) => {
                if ((left -= chunk.length) < 0)
                    this.fail(assemble_OVER_SIZE);
                this.output?.hash.update(chunk);
                this.output?.sink.write(chunk);
            },
            end: () => {
                if (left > 0)
                    this.fail('a part is smaller than the manifest states');
                if (isLast)
                    this.finish(size);
            },
        };
    }
    fail(damage) {
        if (this.isDamaged)
            return;
        [this.isDamaged, this.output] = [true, undefined];
        if (!this.options.onDamage)
            throw new Damaged(this.entry.path, damage);
        this.options.onDamage(this.entry, damage);
    }
    finish(size) {
        const { output } = this;
        if (!output)
            return;
        this.output = undefined;
        output.sink.end();
        if (output.hash.digest('hex') === this.entry.id)
            this.options.onDone?.(this.entry, size);
        else
            this.fail('its hash is wrong');
    }
}

;// CONCATENATED MODULE: ./src/base/in-order.ts
/** A task that holds this many bytes has a weight of one. */
const WHOLE_TASK_BYTES = 256 * 1024;
const LEAST_WEIGHT = 1 / 32;
/** The weight of a task that holds these bytes. Many small ones may run in the place of a large one. */
function weightOf(bytes) {
    return Math.min(1, Math.ceil(bytes / WHOLE_TASK_BYTES / LEAST_WEIGHT) * LEAST_WEIGHT || LEAST_WEIGHT);
}
/** Lets a few tasks run side by side, and hands their results on in the order in which they were begun. */
class InOrder {
    width;
    unfinished = [];
    load = 0;
    last = Promise.resolve();
    constructor(width) {
        this.width = width;
    }
    add(task, take, weight = 1) {
        const taken = this.last.then(async () => {
            take(await task);
            this.unfinished.shift();
            this.load -= weight;
        });
        // A failure surfaces through `room` or `done`, which may be asked only later.
        for (const promise of [task, taken])
            promise.catch(() => undefined);
        this.unfinished.push({ taken: (this.last = taken), weight });
        this.load += weight;
    }
    /** What to wait for before adding more, so that memory stays bounded. */
    room() {
        let { load } = this;
        if (load < this.width)
            return undefined;
        return this.unfinished.find(({ weight }) => (load -= weight) < this.width)?.taken;
    }
    done() {
        return this.last;
    }
}

// EXTERNAL MODULE: ./node_modules/crc-32/crc32.js
var crc32 = __webpack_require__(4891);
var crc32_default = /*#__PURE__*/__webpack_require__.n(crc32);
;// CONCATENATED MODULE: ./src/git/pack-writer.ts








const HEADER_BYTES = 12;
const BLOB = 3;
/** Below this, a trip to the thread pool costs more than the work. */
const WORTH_A_THREAD = 32 * 1024;
const LARGE_OFFSET = 2 ** 31;
const deflateAside = (0,external_node_util_.promisify)(external_node_zlib_.deflate);
/** zlib works in steps of `chunkSize`, and returns to the main thread after each. */
function inOneStep(level, bytes) {
    return { level, chunkSize: bytes + (bytes >> 10) + 128 };
}
/**
 * Adds blobs to the scratch repository as one pack. Unlike fast-import, it compresses on all cores, hashes
 * only once, and passes over what the remote has. A push sends the compressed bytes as they are.
 */
class PackWriter {
    scratch;
    known;
    path;
    descriptor;
    begun = new Set();
    written = [];
    end = HEADER_BYTES;
    constructor(scratch, 
    /** Blobs that the remote has. */
    known) {
        this.scratch = scratch;
        this.known = known;
        this.path = scratch.newPath();
        this.descriptor = (0,external_node_fs_.openSync)(this.path, 'wx');
    }
    has(id) {
        return this.known.has(id) || this.begun.has(id);
    }
    /** `content` must stay as it is until this is done. */
    async add(id, content, level) {
        if (this.has(id))
            return;
        this.begun.add(id);
        const options = inOneStep(level, content.length);
        const isQuick = content.length < WORTH_A_THREAD || level === 0;
        const deflated = isQuick ? (0,external_node_zlib_.deflateSync)(content, options) : await deflateAside(content, options);
        const offset = this.end;
        this.written.push({
            id,
            offset,
            crc: this.append(deflated, this.append(entryHeader(content.length), 0)),
        });
    }
    /** For a blob too large to hold. Nothing else may be added meanwhile. */
    async addStream(size, chunks, level) {
        const [offset, hash] = [this.end, this.scratch.startHash('blob', size)];
        let crc = this.append(entryHeader(size), 0);
        let isKept = false;
        try {
            await (0,external_node_stream_promises_.pipeline)(hashing(chunks, hash), (0,external_node_zlib_.createDeflate)({ level, chunkSize: 2 ** 20 }), async (deflated) => {
                for await (const piece of deflated)
                    crc = this.append(piece, crc);
            });
            const id = hash.digest('hex');
            isKept = !this.has(id);
            if (isKept)
                this.written.push({ id, offset, crc });
            this.begun.add(id);
            return id;
        }
        finally {
            if (!isKept)
                this.end = offset;
        }
    }
    /** Makes the blobs readable for git. */
    finish() {
        const header = Buffer.concat([Buffer.from('PACK'), numbers([2, this.written.length])]);
        const index = this.index();
        // Git only compares this with the copy in the index, and the pack never leaves the scratch repository.
        const checksum = (0,external_node_crypto_.createHash)(this.scratch.format).update(index).digest();
        this.append(checksum, 0);
        (0,external_node_fs_.ftruncateSync)(this.descriptor, this.end);
        (0,external_node_fs_.writeSync)(this.descriptor, header, 0, HEADER_BYTES, 0);
        (0,external_node_fs_.closeSync)(this.descriptor);
        if (this.written.length === 0)
            return;
        const base = (0,external_node_path_.join)(this.scratch.gitDir, 'objects', 'pack', `pack-${checksum.toString('hex')}`);
        const indexChecksum = (0,external_node_crypto_.createHash)(this.scratch.format).update(index).update(checksum).digest();
        (0,external_node_fs_.renameSync)(this.path, `${base}.pack`);
        (0,external_node_fs_.writeFileSync)(`${base}.idx`, Buffer.concat([index, checksum, indexChecksum]));
    }
    append(bytes, crc) {
        for (let done = 0; done < bytes.length;) {
            done += (0,external_node_fs_.writeSync)(this.descriptor, bytes, done, bytes.length - done, this.end + done);
        }
        this.end += bytes.length;
        return crc32_default().buf(bytes, crc);
    }
    /** Version 2 of git's pack index, without the checksums at its end. */
    index() {
        const sorted = this.written.toSorted((a, b) => (a.id < b.id ? -1 : 1));
        const byFirstByte = (0,collections/* groupBy */.$z)(sorted, ({ id }) => parseInt(id.slice(0, 2), 16));
        let total = 0;
        const fanOut = Array.from({ length: 256 }, (_, byte) => (total += byFirstByte.get(byte)?.length ?? 0));
        const large = [];
        const offsets = sorted.map(({ offset }) => offset < LARGE_OFFSET ? offset : LARGE_OFFSET + large.push(offset) - 1);
        return Buffer.concat([
            numbers([0xff744f63, 2, ...fanOut]),
            Buffer.from(sorted.map(({ id }) => id).join(''), 'hex'),
            numbers(sorted.map(({ crc }) => crc)),
            numbers(offsets),
            numbers(large.flatMap((offset) => [Math.floor(offset / 2 ** 32), offset])),
        ]);
    }
}
function* hashing(chunks, hash) {
    for (const chunk of chunks) {
        hash.update(chunk);
        yield chunk;
    }
}
/** The low 32 bits of each, big-endian. */
function numbers(values) {
    const bytes = Buffer.allocUnsafe(values.length * 4);
    values.forEach((value, index) => bytes.writeUInt32BE(value >>> 0, index * 4));
    return bytes;
}
/** The type and four bits of the size, then seven bits a byte. A high bit says that more follow. */
function entryHeader(size) {
    const bytes = [(BLOB << 4) | (size % 16)];
    for (let rest = Math.floor(size / 16); rest > 0; rest = Math.floor(rest / 128))
        bytes.push(rest % 128);
    return Buffer.from(bytes.map((byte, index) => (index < bytes.length - 1 ? byte | 0x80 : byte)));
}

;// CONCATENATED MODULE: ./src/base/increasing-subsequence.ts

/** The heaviest selection of items, in their order, whose values never fall. */
function heaviestIncreasingSubsequence(items, valueOf, weightOf) {
    const values = (0,collections/* unique */.Am)(items.map(valueOf)).sort((a, b) => a - b);
    const ranks = new Map(values.map((value, rank) => [value, rank + 1]));
    // A Fenwick tree over the values: the heaviest chain that ends at or below each.
    const tree = [];
    const heaviestUpTo = (rank) => {
        let best;
        for (let at = rank; at > 0; at -= at & -at) {
            if ((tree[at]?.weight ?? 0) > (best?.weight ?? 0))
                best = tree[at];
        }
        return best;
    };
    items.forEach((item, position) => {
        const rank = (0,collections/* required */.mw)(ranks.get(valueOf(item)), 'a rank');
        const before = heaviestUpTo(rank);
        const chain = { weight: (before?.weight ?? 0) + weightOf(item, position), item, before };
        for (let at = rank; at <= ranks.size; at += at & -at) {
            if (chain.weight > (tree[at]?.weight ?? 0))
                tree[at] = chain;
        }
    });
    const selected = [];
    for (let chain = heaviestUpTo(ranks.size); chain; chain = chain.before)
        selected.push(chain.item);
    return selected.reverse();
}

;// CONCATENATED MODULE: ./src/content/format/part-names.ts



const DIGITS = 13;
const END = 16 ** DIGITS;
// Uneven, since git pairs objects for deltas by the last characters of their names.
const STEP = 0x1_9e37_79b9;
/** Rows are added at a table's end night after night, so new names stay near the one before them. */
const STEP_BETWEEN = 0x9_e377;
/**
 * Names that sort in the parts' order. A part keeps the name of the one that it grew out of, so that
 * the host's repack finds its delta.
 */
function nameParts(parts, previous) {
    const earlier = previous.filter(({ name }) => name !== undefined);
    const numbers = keepNumbers(parts, earlier) ?? parts.map((_, index) => (index + 1) * STEP);
    return numbers.map((number) => number.toString(16).padStart(DIGITS, '0'));
}
/** Undefined where no room is left between two names. */
function keepNumbers(parts, earlier) {
    const old = earlier.map(({ name = '' }) => parseInt(name, 16));
    const numbers = [];
    let next = 0;
    for (const { now, before } of [...matchParts(parts, earlier), { now: parts.length, before: old.length }]) {
        // Between two matches, changed parts take the names that are free there, and the rest get new ones.
        for (const number of old.slice(next, before).slice(0, now - numbers.length))
            numbers.push(number);
        const [low, high] = [numbers.at(-1) ?? 0, old[before] ?? END];
        const widest = high === END || low === 0 ? STEP : STEP_BETWEEN;
        const step = Math.min(widest, Math.floor((high - low) / (now - numbers.length + 1)));
        if (step < 1 && numbers.length < now)
            return undefined;
        for (let number = low + step; numbers.length < now; number += step)
            numbers.push(number);
        if (high < END)
            numbers.push(high);
        next = before + 1;
    }
    return numbers;
}
/** Pairs of positions, rising in both: by content, else by where a part ends, else by where it starts. */
function matchParts(parts, earlier) {
    const marks = [
        (some, at) => some[at] && manifest_contentOf(some[at]),
        (some, at) => some[at]?.cut,
        (some, at) => some[at - 1]?.cut,
    ];
    const matches = new Map();
    for (const markOf of marks) {
        const taken = new Set(matches.values());
        const free = [...earlier.keys()].filter((at) => !taken.has(at)).reverse();
        const byMark = (0,collections/* groupBy */.$z)(free, (at) => markOf(earlier, at));
        for (const now of parts.keys()) {
            const before = matches.get(now) ?? byMark.get(markOf(parts, now))?.pop();
            if (before !== undefined)
                matches.set(now, before);
        }
    }
    const pairs = [...matches].map(([now, before]) => ({ now, before })).sort((a, b) => a.now - b.now);
    return heaviestIncreasingSubsequence(pairs, ({ before }) => before, () => 1);
}

// EXTERNAL MODULE: ./src/content/store/chunker.ts
var chunker = __webpack_require__(289);
;// CONCATENATED MODULE: ./src/content/store/compressed.ts

/** How gzip, zstd, xz, bzip2, zip, 7-Zip, lz4 and pg_dump's custom format start, in hex. */
const SIGNATURE = /^(1f8b|28b52ffd|fd377a585a|425a68|504b0304|377abcaf|04224d18|5047444d50)/;
const SAMPLE = 64 * 1024;
/** Watches a file's parts go by, to tell whether it is compressed. Zip and pg_dump may also store data as it is. */
class CompressionProbe {
    hasSignature;
    sampled = 0;
    deflated = 0;
    add(part) {
        this.hasSignature ??= SIGNATURE.test(part.toString('hex', 0, 5));
        if (!this.hasSignature)
            return;
        const sample = part.subarray(0, this.sampled < 16 * SAMPLE ? SAMPLE : 0);
        if (sample.length === 0)
            return;
        this.sampled += sample.length;
        this.deflated += (0,external_node_zlib_.deflateRawSync)(sample, { level: 1 }).length;
    }
    get isCompressed() {
        return this.deflated > 0.85 * this.sampled;
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
;// CONCATENATED MODULE: ./src/content/store/open-file.ts



const OWNER_MAY_EXECUTE = 0o100;
const CHUNK = 2 ** 20;
const CHANGED = 'it changed while it was read';
/** One of the user's files cannot be read. The message is the reason. */
class Unreadable extends Error {
}
/** A file or symlink as it was when it was opened. Reading its end fails where it has changed since. */
class OpenFile {
    path;
    stats;
    source;
    size;
    /** As in a tree. */
    mode;
    constructor(path, stats, 
    /** A descriptor, or a link's target. */
    source) {
        this.path = path;
        this.stats = stats;
        this.source = source;
        const fileMode = stats.mode & OWNER_MAY_EXECUTE ? git_trees/* MODE */.g.executable : git_trees/* MODE */.g.file;
        [this.size, this.mode] =
            typeof source === 'number' ? [stats.size, fileMode] : [source.length, git_trees/* MODE */.g.symlink];
    }
    static open({ path, place, stats: listed }) {
        return blamingTheFile(() => {
            if (listed.isSymbolicLink())
                return new OpenFile(path, listed, (0,external_node_fs_.readlinkSync)(place, 'buffer'));
            // A link or a pipe may have taken its place since it was listed.
            const descriptor = (0,external_node_fs_.openSync)(place, external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NOFOLLOW | external_node_fs_.constants.O_NONBLOCK);
            const stats = (0,external_node_fs_.fstatSync)(descriptor);
            if (stats.isFile())
                return new OpenFile(path, stats, descriptor);
            (0,external_node_fs_.closeSync)(descriptor);
            throw new Error('it is no longer a file');
        });
    }
    /** Fills all of `into`. */
    read(into, position) {
        const { source, stats } = this;
        if (typeof source !== 'number')
            return into.fill(source.subarray(position));
        return blamingTheFile(() => {
            for (let done = 0, length; done < into.length; done += length) {
                length = (0,external_node_fs_.readSync)(source, into, done, into.length - done, position + done);
                if (length === 0)
                    throw new Error(CHANGED);
            }
            if (position + into.length < this.size)
                return into;
            // Half of one dump and half of the next would be a backup of neither.
            const after = (0,external_node_fs_.fstatSync)(source);
            if (after.size !== stats.size || after.mtimeMs !== stats.mtimeMs)
                throw new Error(CHANGED);
            return into;
        });
    }
    whole() {
        return this.read(Buffer.allocUnsafe(this.size), 0);
    }
    *chunks() {
        for (let position = 0; position < this.size; position += CHUNK) {
            yield this.read(Buffer.allocUnsafe(Math.min(CHUNK, this.size - position)), position);
        }
    }
    close() {
        if (typeof this.source === 'number')
            (0,external_node_fs_.closeSync)(this.source);
    }
}
function blamingTheFile(task) {
    try {
        return task();
    }
    catch (error) {
        throw new Unreadable(reasonOf(error));
    }
}

;// CONCATENATED MODULE: ./src/content/store/spool.ts







/**
 * A blob's id starts with its size, so a large one whose size is not known yet has to go through a file. With keys,
 * only ciphertext reaches that file.
 */
class Spool {
    path;
    /** Of the plain bytes. */
    hash = (0,external_node_crypto_.createHash)('sha256');
    input = new external_node_stream_.PassThrough({ highWaterMark: 2 ** 20 });
    written;
    constructor(path, keys) {
        this.path = path;
        this.written = keys
            ? encryptToFile(keys, this.input, path)
            : (0,external_node_stream_promises_.pipeline)(this.input, (0,external_node_fs_.createWriteStream)(path));
        // A failure surfaces in `write` or `read`.
        this.written.catch(() => undefined);
    }
    async write(chunk) {
        this.hash.update(chunk);
        if (this.input.destroyed)
            await this.written;
        if (!this.input.write(chunk))
            await (0,external_node_events_.once)(this.input, 'drain');
    }
    /** Ends the file, and hands it to `use`. */
    async read(use) {
        this.input.end();
        await this.written;
        const { path } = this;
        const file = OpenFile.open({ path, place: Buffer.from(path), stats: (0,external_node_fs_.statSync)(path) });
        try {
            return await use(file);
        }
        finally {
            file.close();
        }
    }
    async remove() {
        this.input.end();
        await this.written.catch(() => undefined);
        (0,external_node_fs_.rmSync)(this.path, { force: true });
    }
}

;// CONCATENATED MODULE: ./src/content/store/blob-writer.ts













/** Larger files and parts are streamed. */
const HELD_WHOLE = 4 * 2 ** 20;
/** Below this, sending a file anew costs little more than a manifest's lines for its parts. */
const WORTH_CUTTING = 16 * 1024;
const SIDE_BY_SIDE = 8;
// Parts are compressed lightly, as a host's repack soon turns them into deltas. Ciphertext does not compress.
const LEVEL = { whole: 6, part: 1, ciphertext: 0 };
/** Turns files into blobs: whole or in parts, plain or encrypted. */
class BlobWriter {
    scratch;
    storage;
    base;
    onBytes;
    /** The bytes that are new. Only `whole` ones can be sent as deltas against the previous backup. */
    newBytes = { whole: 0, chunked: 0 };
    pack;
    queue = new InOrder(SIDE_BY_SIDE);
    chunker;
    /** Blobs by the hash of their plain bytes. age never gives the same bytes twice, so only this finds one again. */
    ciphertext = new Map();
    constructor(scratch, storage, base, onBytes) {
        this.scratch = scratch;
        this.storage = storage;
        this.base = base;
        this.onBytes = onBytes;
        const { splitOver, keys, resend } = storage;
        this.pack = new PackWriter(scratch, new Set(resend ? [] : base.entries.map(({ id }) => id)));
        this.chunker = new chunker/* Chunker */.jH(splitOver, keys?.seed);
        if (resend || !keys || base.manifest?.recipients.join() !== keys.recipients.join())
            return;
        const inTree = new Map(base.entries.map(({ path, id }) => [path, id]));
        for (const { path, parts } of base.manifest.files) {
            for (const { name, id, sha256 } of parts) {
                if (sha256 && inTree.get((0,layout/* placeOfPart */._q)(path, name, true)) === id)
                    this.ciphertext.set(sha256, id);
            }
        }
    }
    /** The ids of encrypted parts are filled in by the time that `settle` is done. */
    async store(file) {
        const { splitOver, keys } = this.storage;
        if (file.size > splitOver && file.mode !== git_trees/* MODE */.g.symlink) {
            return this.storeParts(file.path, this.chunker.partsOf(file), this.onBytes);
        }
        this.onBytes(file.size);
        if (file.size <= HELD_WHOLE)
            return this.storeSmall(file.path, file.whole());
        return keys ? this.storeLargeEncrypted(file, keys) : this.storeLargePlain(file.path, file);
    }
    /** As `store`, for bytes whose number is known only at their end. They are read once. */
    async storeStream({ path, mode }, stream) {
        let splitOver = mode === git_trees/* MODE */.g.symlink ? Infinity : this.storage.splitOver;
        const head = [];
        let size = 0;
        const count = ({ length }) => {
            size += length;
            this.onBytes(length);
        };
        async function* all() {
            yield* head.splice(0);
            for await (const chunk of stream) {
                count(chunk);
                yield chunk;
            }
        }
        try {
            while (size <= Math.min(splitOver, HELD_WHOLE)) {
                const next = await stream.next();
                if (next.done)
                    return { path, mode, size, stored: await this.storeSmall(path, Buffer.concat(head)) };
                head.push(next.value);
                count(next.value);
                // Ciphertext has no deltas, so in one piece all of it would be sent for a few random bytes.
                const isWorthCutting = next.value === chunker/* CUT */.T6 && this.storage.keys && splitOver < Infinity;
                if (isWorthCutting)
                    splitOver = Math.min(splitOver, WORTH_CUTTING);
            }
            const stored = await (size > splitOver
                ? this.storeParts(path, this.chunker.partsOfStream(all()))
                : this.storeEitherWay(path, all()));
            return { path, mode, size, stored };
        }
        finally {
            await stream.return(undefined);
        }
    }
    settle() {
        return this.queue.done();
    }
    addManifest(bytes) {
        const { keys } = this.storage;
        return keys
            ? this.encryptBlob(bytes, { recipients: keys.manifestRecipients })
            : this.addBlob(bytes, LEVEL.whole);
    }
    /** Makes the blobs readable for git. */
    finish() {
        this.pack.finish();
    }
    /** A stream may end below `split-over` or pass it. Until that is known, it is stored both whole and in parts. */
    async storeEitherWay(path, chunks) {
        const { splitOver, keys } = this.storage;
        const spool = new Spool(this.scratch.newPath(), keys);
        let size = 0;
        async function* spooled() {
            for await (const chunk of chunks) {
                if ((size += chunk.length) <= splitOver)
                    await spool.write(chunk);
                if (splitOver < Infinity)
                    yield chunk;
            }
        }
        try {
            const { chunked } = this.newBytes;
            const inParts = await this.storeParts(path, this.chunker.partsOfStream(spooled()));
            if (size > splitOver)
                return inParts;
            this.newBytes.chunked = chunked;
            return await (keys
                ? this.addSpooled(spool, size)
                : spool.read((file) => this.storeLargePlain(path, file)));
        }
        finally {
            await spool.remove();
        }
    }
    async storeParts(path, pieces, onBytes) {
        const { keys } = this.storage;
        const [hash, probe, before] = [(0,external_node_crypto_.createHash)('sha256'), new CompressionProbe(), this.newBytes.chunked];
        const parts = [];
        const earlier = this.base.manifest?.files.find((file) => file.path === path)?.parts ?? [];
        const counted = new Map(earlier.map((part) => [manifest_contentOf(part), part.lines]));
        for await (const piece of pieces) {
            hash.update(piece);
            probe.add(piece);
            for (const bytes of this.avoidingDamage(piece)) {
                const part = keys
                    ? this.addEncrypted(bytes, keys)
                    : { size: bytes.length, id: this.addPlain(bytes, 'part') };
                const lines = counted.get(manifest_contentOf(part)) ?? countLines(bytes);
                parts.push(Object.assign(part, { cut: (0,chunker/* cutFingerprint */.dc)(bytes), lines }));
            }
            onBytes?.(piece.length);
            // Yield to the event loop, so that parts which other threads have finished are written.
            await (this.queue.room() ?? (0,promises_.setImmediate)());
        }
        const names = nameParts(parts, earlier);
        parts.forEach((part, index) => (part.name = names[index]));
        const isMostlyNew = this.newBytes.chunked - before > (0,collections/* sumOf */.XN)(parts, ({ size }) => size) / 2;
        return { sha256: hash.digest('hex'), parts, isSplitInVain: probe.isCompressed && isMostlyNew };
    }
    /** Cuts bytes in half if the host has a damaged blob with their id. The halves have other ids. */
    avoidingDamage(bytes) {
        const { damaged } = this.base;
        const mayBeDamaged = damaged.size > 0 && !this.storage.keys && bytes.length > 1;
        if (!mayBeDamaged || !damaged.has(this.scratch.idOf('blob', bytes)))
            return [bytes];
        const half = bytes.length >> 1;
        return [bytes.subarray(0, half), bytes.subarray(half)].flatMap((piece) => this.avoidingDamage(piece));
    }
    async storeSmall(path, bytes) {
        const { keys } = this.storage;
        if (this.avoidingDamage(bytes).length > 1)
            return this.storeParts(path, [bytes]);
        await this.queue.room();
        if (!keys)
            return { id: this.addPlain(bytes, 'whole') };
        const part = this.addEncrypted(bytes, keys);
        return { sha256: part.sha256, parts: [part] };
    }
    async storeLargePlain(path, file) {
        if (this.base.entries.length > 0) {
            const id = digestOf(file, this.scratch.startHash('blob', file.size));
            if (this.base.damaged.has(id))
                return this.storeParts(path, this.chunker.partsOf(file));
            if (this.pack.has(id))
                return { id };
        }
        await this.settle();
        this.newBytes.whole += file.size;
        return { id: await this.pack.addStream(file.size, file.chunks(), LEVEL.whole) };
    }
    async storeLargeEncrypted(file, keys) {
        const sha256 = digestOf(file, (0,external_node_crypto_.createHash)('sha256'));
        const id = await this.ciphertext.get(sha256);
        if (id !== undefined)
            return { sha256, parts: [{ size: file.size, id, sha256 }] };
        const spool = new Spool(this.scratch.newPath(), keys);
        try {
            for (const chunk of file.chunks())
                await spool.write(chunk);
            return await this.addSpooled(spool, file.size);
        }
        finally {
            await spool.remove();
        }
    }
    async addSpooled(ciphertext, size) {
        const sha256 = ciphertext.hash.digest('hex');
        await this.settle();
        const id = await (0,collections/* getOrCreate */.Ic)(this.ciphertext, sha256, () => {
            this.newBytes.chunked += size;
            return ciphertext.read((file) => this.pack.addStream(file.size, file.chunks(), LEVEL.ciphertext));
        });
        return { sha256, parts: [{ size, id, sha256 }] };
    }
    addPlain(bytes, kind) {
        const id = this.scratch.idOf('blob', bytes);
        if (this.pack.has(id))
            return id;
        this.newBytes[kind === 'part' ? 'chunked' : kind] += bytes.length;
        this.queue.add(this.pack.add(id, Buffer.from(bytes), LEVEL[kind]), () => undefined);
        return id;
    }
    addEncrypted(bytes, keys) {
        const part = { size: bytes.length, id: '', sha256: (0,external_node_crypto_.createHash)('sha256').update(bytes).digest('hex') };
        const id = (0,collections/* getOrCreate */.Ic)(this.ciphertext, part.sha256, () => this.encryptBlob(Buffer.from(bytes), keys));
        if (typeof id === 'string')
            part.id = id;
        else
            this.queue.add(id, (known) => (part.id = known), weightOf(bytes.length));
        return part;
    }
    async encryptBlob(plain, keys) {
        this.newBytes.chunked += plain.length;
        return this.addBlob(await encrypt(keys, plain), LEVEL.ciphertext);
    }
    async addBlob(bytes, level) {
        const id = this.scratch.idOf('blob', bytes);
        await this.pack.add(id, bytes, level);
        return id;
    }
}
function digestOf(file, hash) {
    for (const chunk of file.chunks())
        hash.update(chunk);
    return hash.digest('hex');
}

;// CONCATENATED MODULE: ./src/content/read/progress.ts

/** Making a line costs more than reading a small file does. */
const LEAST_PAUSE_MS = 20;
/** Ticks such as "Restored 12.0 MiB of 127.7 MiB, 3 of 10 files. Received 8.1 MiB". */
class ReadProgress {
    observer;
    verb;
    total;
    done = { bytes: 0, files: 0, received: 0 };
    shownAt = 0;
    constructor(observer, verb, total) {
        this.observer = observer;
        this.verb = verb;
        this.total = total;
    }
    addBytes(bytes) {
        this.done.bytes += bytes;
        this.show();
    }
    addFile() {
        this.done.files++;
    }
    /** Over the network, and so compressed. */
    setReceived = (bytes) => {
        this.done.received = bytes;
        this.show();
    };
    show() {
        if (performance.now() - this.shownAt < LEAST_PAUSE_MS)
            return;
        this.shownAt = performance.now();
        const { done, total } = this;
        const outOf = total.bytes === undefined ? '' : ` of ${(0,base_words/* byteSize */.mz)(Math.max(done.bytes, total.bytes))}`;
        const files = `${(0,base_words/* figure */.vP)(done.files)} of ${(0,base_words/* count */.U9)(total.files, 'file')}`;
        const steps = [
            ...(total.files > 0 ? [`${this.verb} ${(0,base_words/* byteSize */.mz)(done.bytes)}${outOf}, ${files}`] : []),
            ...(done.received > 0 ? [`Received ${(0,base_words/* byteSize */.mz)(done.received)}`] : []),
        ];
        const inFiles = total.files > 1 ? { done: done.files, total: total.files } : undefined;
        const share = total.bytes === undefined ? inFiles : { done: done.bytes, total: total.bytes };
        if (steps.length > 0)
            this.observer.tick(steps.join('. '), share);
    }
}

;// CONCATENATED MODULE: ./src/content/read/read-order.ts

/**
 * Orders the reading of blobs so that each file gets its parts in order, and a part that several files share is read
 * once for them all. For example, A B C and A X C are read as A B X C. A part is read again only if a file has it
 * twice, or two files have their parts in opposite orders.
 */
function* orderReads(files, blobsOf) {
    const cursors = files.map((file) => {
        const blobs = blobsOf(file);
        return { file, blobs, repeated: repeatedIn(blobs), index: 0 };
    });
    const order = new ReadOrder(cursors);
    for (const cursor of cursors) {
        // If no blob is ready for all its files, the first unfinished file goes ahead.
        for (let blob; (blob = cursor.blobs[cursor.index]) !== undefined;) {
            yield order.read(order.takeReady() ?? blob);
        }
    }
}
function repeatedIn(blobs) {
    const last = new Map(blobs.map((blob, index) => [blob, index]));
    if (last.size === blobs.length)
        return undefined;
    return new Set(blobs.flatMap((blob, index) => (last.get(blob) === index ? [] : [index])));
}
class ReadOrder {
    /** For each blob, the files whose next part it is. */
    waiting = new Map();
    /** For each blob, how many files still need it. */
    needed = new Map();
    /** Blobs for which every file that needs them is waiting. The latest comes first, so that few files are open at a time. */
    ready = [];
    constructor(cursors) {
        for (const { blobs } of cursors) {
            for (const blob of new Set(blobs))
                this.needed.set(blob, (this.needed.get(blob) ?? 0) + 1);
        }
        for (const cursor of cursors.toReversed())
            this.wait(cursor);
    }
    takeReady() {
        return this.ready.pop();
    }
    read(blob) {
        const cursors = this.waiting.get(blob) ?? [];
        this.waiting.delete(blob);
        const readers = cursors.map(({ file, index }) => ({ file, index }));
        const left = (this.needed.get(blob) ?? 0) - cursors.filter(({ repeated, index }) => !repeated?.has(index)).length;
        if (left > 0)
            this.needed.set(blob, left);
        else
            this.needed.delete(blob);
        for (const cursor of cursors) {
            cursor.index++;
            this.wait(cursor);
        }
        return { blob, readers };
    }
    wait(cursor) {
        const blob = cursor.blobs[cursor.index];
        if (blob === undefined)
            return;
        const count = (0,collections/* getOrCreate */.Ic)(this.waiting, blob, () => []).push(cursor);
        if (count === this.needed.get(blob))
            this.ready.push(blob);
    }
}

;// CONCATENATED MODULE: ./src/content/read/read-files.ts











/** Fetches files of any backups, and writes them to a target with every hash checked. */
async function readFiles(store, files, options) {
    const { firstUnsized, keep, inspector, expectedBytes, verb } = options;
    const knownBytes = (0,collections/* sumOf */.XN)(files, ({ chunked }) => chunked?.size ?? 0);
    const bytes = files.every(({ chunked }) => chunked) ? knownBytes : expectedBytes;
    const progress = new ReadProgress(store.observer, verb, { files: files.length, bytes });
    const assemblyOptions = {
        ...options,
        onDone: (file, size) => {
            progress.addFile();
            options.onDone?.(file, size);
        },
    };
    const assemblies = files.map((file) => new Assembly(file, store.scratch, assemblyOptions));
    const reader = new BlobReader(options, progress);
    await readInBatches(store, blobReads(assemblies, inspector?.further ?? []), {
        totalBytes: expectedBytes ?? bytesOfDistinctParts(files),
        firstUnsized,
        keep,
        onReceived: progress.setReceived,
    }, (git, reads) => reader.readBatch(git, reads));
}
function bytesOfDistinctParts(files) {
    const sizes = new Map();
    for (const { chunked } of files)
        for (const { id, size } of chunked?.parts ?? [])
            sizes.set(id, size);
    return (0,collections/* sumOf */.XN)([...sizes.values()], (size) => size);
}
function* blobReads(assemblies, further) {
    const isEncrypted = ({ file }) => file.entry.chunked?.encrypted === true;
    for (const { blob, readers } of orderReads(assemblies, ({ entry }) => blobsOf(entry))) {
        const sizes = readers.map(({ file, index }) => file.entry.chunked?.parts[index]?.size ?? -1);
        const size = sizes.reduce((a, b) => Math.max(a, b));
        yield {
            id: blob,
            size: size < 0 ? undefined : size,
            plain: readers.filter((reader) => !isEncrypted(reader)),
            encrypted: readers.filter(isEncrypted),
        };
    }
    for (const id of further)
        yield { id, size: undefined, plain: [], encrypted: [] };
}
/** Hands fetched blobs to the files that they are parts of. */
class BlobReader {
    options;
    progress;
    constructor(options, progress) {
        this.options = options;
        this.progress = progress;
    }
    async readBatch(git, reads) {
        let start = 0;
        for (const [position, read] of reads.entries()) {
            if (read.encrypted.length === 0 || (read.size ?? 0) <= HELD_WHOLE)
                continue;
            await this.readTogether(git, reads.slice(start, position));
            await this.readLargeCiphertext(git, read);
            start = position + 1;
        }
        await this.readTogether(git, reads.slice(start));
    }
    /** One git process reads them all, and several parts are decrypted at a time. */
    async readTogether(git, reads) {
        const queue = new InOrder(SIDE_BY_SIDE);
        let position = 0;
        const next = () => (0,collections/* required */.mw)(reads[position++], 'a part');
        const open = (header) => {
            const read = next();
            const sinks = this.sinksAsStored(read, header);
            if (read.encrypted.length === 0)
                return (0,git_objects/* toAll */.J3)(sinks);
            if (header.size <= 2 * HELD_WHOLE)
                sinks.push(this.decrypting(read, queue));
            else
                fail(read.encrypted, assemble_OVER_SIZE);
            return (0,git_objects/* toAll */.J3)(sinks);
        };
        const onMissing = () => {
            this.noteMissing(next());
        };
        const ids = reads.map(({ id }) => id);
        const pace = () => {
            const waits = [queue.room(), this.options.target.room?.()].filter(collections/* isDefined */.O9);
            return waits.length > 0 ? Promise.all(waits) : undefined;
        };
        await (0,git_objects/* streamObjects */.Fd)(git, ids, open, { pace, onMissing }).finally(() => queue.done());
    }
    decrypting({ encrypted, size = 0 }, queue) {
        return (0,git_objects/* collecting */.HI)((ciphertext) => {
            const decrypted = decrypt((0,collections/* required */.mw)(this.options.keys, 'a key'), ciphertext, size).catch(asDamage);
            const take = (plain) => {
                if (typeof plain === 'string') {
                    fail(encrypted, plain);
                    return;
                }
                const sink = this.openParts(encrypted, size);
                sink.write(plain);
                sink.end();
            };
            queue.add(decrypted, take, weightOf(Math.max(size, ciphertext.length)));
        });
    }
    async readLargeCiphertext(git, read) {
        const { id, encrypted, size = 0 } = read;
        const sink = this.openParts(encrypted, size);
        const ciphertext = (0,git_objects/* blobStream */._R)(git, id, {
            watch: (header) => (0,git_objects/* toAll */.J3)(this.sinksAsStored(read, header)),
            onMissing: () => {
                this.noteMissing(read);
            },
        });
        const keys = (0,collections/* required */.mw)(this.options.keys, 'a key');
        const write = (plain) => {
            sink.write(plain);
            return this.options.target.room?.();
        };
        try {
            const damage = await decryptStream(keys, ciphertext.chunks, size, write).catch(asDamage);
            if (typeof damage === 'string')
                fail(encrypted, damage);
            else
                sink.end();
            // Even a part that does not decrypt is read to its end, for the check of its id.
            await ciphertext.finish();
        }
        finally {
            ciphertext.stop();
        }
    }
    sinksAsStored({ plain }, header) {
        const { inspector } = this.options;
        return [
            ...(inspector ? [inspector.open(header)] : []),
            ...(plain.length > 0 ? [this.openParts(plain, header.size)] : []),
        ];
    }
    openParts(readers, size) {
        const { progress } = this;
        const sink = (0,git_objects/* toAll */.J3)(readers.map(({ file, index }) => file.openPart(index, size)));
        return {
            write: (chunk) => {
                sink.write(chunk);
                progress.addBytes(chunk.length * readers.length);
            },
            end: sink.end,
        };
    }
    noteMissing({ id, plain, encrypted }) {
        this.options.inspector?.onMissing(id);
        fail([...plain, ...encrypted], `the object ${id} is missing or unreadable`);
    }
}
function fail(readers, damage) {
    for (const { file } of readers)
        file.fail(damage);
}
/** What a failed decryption says about the part. Failures of git or the disk are not the backup's fault. */
function asDamage(error) {
    if (error instanceof failure/* Failure */.HR || (0,failure/* property */.MZ)(error, 'syscall') !== undefined)
        throw error;
    return isOverSize(error) ? assemble_OVER_SIZE : `a part does not decrypt (${(0,failure/* messageOf */.bD)(error)})`;
}

// EXTERNAL MODULE: ./src/base/standard-output.ts
var standard_output = __webpack_require__(8588);
;// CONCATENATED MODULE: ./src/content/read/streams.ts




const nothing = () => undefined;
const MOST_BYTES_HELD = 32 * 2 ** 20;
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));
/** For checking files without keeping them. */
const nowhere = { open: () => ({ write: nothing, end: nothing }), drop: nothing };
const standardOutput = { open: () => ({ write: writeOut, end: nothing }), drop: nothing };
/**
 * Holds a file in memory while it is checked. One too large for that must be read a second time, because a copy on
 * the disk would take its full size there, and would leave an encrypted dump in the clear.
 */
class HeldOutput {
    chunks;
    open(_, size) {
        this.chunks = size <= MOST_BYTES_HELD ? [] : undefined;
        return { write: (chunk) => this.chunks?.push(chunk), end: nothing };
    }
    drop() {
        this.chunks = undefined;
    }
    /** Writes the file to standard output, and returns false if it was too large to hold. */
    release() {
        this.chunks?.forEach(writeOut);
        return this.chunks !== undefined;
    }
}
/** What `read` writes, read no faster than it is taken. The stream ends only once every hash has been checked. */
async function* streamOf(read) {
    const stream = new external_node_stream_.PassThrough({ highWaterMark: 2 ** 22 });
    const waiting = [];
    const resume = () => {
        for (const resolve of waiting.splice(0))
            resolve();
    };
    stream.on('drain', resume).on('close', resume);
    const write = (chunk) => {
        if (stream.destroyed)
            throw new failure/* Failure */.HR('The file is no longer wanted.');
        stream.write(chunk);
    };
    const reading = read({
        open: () => ({ write, end: nothing }),
        drop: nothing,
        room: () => stream.writableNeedDrain ? new Promise((resolve) => waiting.push(resolve)) : undefined,
    }).then(() => stream.end(), (error) => stream.destroy(error));
    try {
        yield* stream;
    }
    finally {
        await reading;
    }
}
/** Waits for a slow reader, where `process.stdout` would gather the whole dump in memory. */
function writeOut(chunk) {
    for (let done = 0; done < chunk.length;) {
        try {
            done += (0,external_node_fs_.writeSync)(standard_output/* STANDARD_OUTPUT */.qk, chunk, done);
        }
        catch (error) {
            if ((0,failure/* errorCode */.CA)(error) !== 'EAGAIN')
                throw (0,standard_output/* cannotPrint */.b5)(error, 'Only part of the file was written.');
            Atomics.wait(NEVER_WOKEN, 0, 0, 0.25);
        }
    }
}

;// CONCATENATED MODULE: ./src/content/carry-over/preserved-content.ts





const DAMAGED = 'it is damaged in the repository';
/**
 * Takes a preserved file's parts over. Where the recipients have changed, it is fetched and stored anew. Returns the
 * reason if neither can be done.
 */
async function carryContent({ store, previous, storage, writer, }, file) {
    const { path, mode, chunked, damage } = file;
    if (damage !== undefined)
        return damage;
    const canStay = chunked && previous.manifest?.recipients.join() === (storage.keys?.recipients ?? []).join();
    if (!canStay && !canRead(file, previous)) {
        return 'it would have to be encrypted anew, and this key only writes';
    }
    if ((!canStay || storage.resend) && (await findDamaged(store, blobsOf(file))).length > 0)
        return DAMAGED;
    if (canStay) {
        return { path, mode, size: chunked.size, stored: { sha256: chunked.sha256, parts: chunked.parts } };
    }
    try {
        const stored = await writer.storeStream(file, streamOfStored(store, file, previous));
        await writer.settle();
        return stored;
    }
    catch (error) {
        if (!(error instanceof Damaged))
            throw error;
        return error.damage;
    }
}
function canRead({ chunked }, { manifest, keys }) {
    return !chunked?.encrypted || (manifest !== undefined && canReadFiles(manifest, keys));
}
function streamOfStored(store, file, { keys }) {
    return streamOf((target) => readFiles(store, [file], { keys, target, verb: 'Read', firstUnsized: 1, keep: true }));
}

;// CONCATENATED MODULE: ./src/content/carry-over/rules.ts



/** The first row that fits decides. "What stays on the branch" in docs/snapshots.md says the same. */
const rules_RULES = [
    [({ path }) => (0,layout/* isCiFile */.t7)(path), 'stays'],
    // Data is never left in the clear. If it is preserved, it is stored anew.
    [({ mustBeEncrypted, path }) => mustBeEncrypted && !(0,layout/* isConfFile */.Pd)(path), 'goes'],
    [({ mustBeEncrypted, mode }) => mustBeEncrypted && mode !== git_trees/* MODE */.g.submodule, 'stays-if-policy'],
    // Beside the folder's own version, only a policy is still of use.
    [(file) => file.hasSplitOrEncryptedTwin && (0,git_trees/* isRegularFile */.Ze)(file), 'stays-if-policy'],
    [({ hasSplitOrEncryptedTwin }) => hasSplitOrEncryptedTwin, 'goes'],
    [({ isPreserved }) => isPreserved, 'stays'],
    [(file) => file.isSetUp && !mayBeApplications(file), 'stays'],
    [(file) => (0,layout/* isConfFile */.Pd)(file.path) && (0,git_trees/* isRegularFile */.Ze)(file), 'stays-if-policy'],
];
function fateOf(file) {
    return rules_RULES.find(([fits]) => fits(file))?.[1] ?? 'goes';
}
/** A stored folder may have a main.conf or a production.conf of its own, but hardly a daily.conf. */
function mayBeApplications(file) {
    const isStandard = STANDARD_TIERS.includes(file.path.toLowerCase().replace(/\.conf$/, ''));
    return file.isFromFolder && (0,git_trees/* isRegularFile */.Ze)(file) && !isStandard;
}

;// CONCATENATED MODULE: ./src/content/carry-over/carry-over.ts










const PLACE_TAKEN = 'another file or folder needs its place';
/** Chooses what stays of the previous backup: workflows, the policy and `preserve`, unless the folder replaces them. */
function carryOver(carrying) {
    return new CarryOver(carrying).carry();
}
class CarryOver {
    given;
    ownByPath;
    ownEntries;
    ownNames;
    carried = {
        plain: [],
        data: [],
        chunked: [],
        replaced: [],
        displaced: [],
        lost: [],
        stale: [],
    };
    constructor(given) {
        this.given = given;
        const { files, folders, storage } = given;
        this.ownByPath = new Map(files.map((file) => [file.path, file]));
        this.ownEntries = files.flatMap((file) => entriesOf(file, storage.keys !== undefined));
        const reserved = [layout/* OWN_FOLDER */.w5, ...files.filter(isSplit).map(({ path }) => path + layout/* PARTS */.dI)];
        this.ownNames = new layout/* TakenPaths */._C([...this.ownByPath.keys(), ...reserved], folders);
    }
    async carry() {
        const { previous, isPreserved, wasDeleted } = this.given;
        const { carried } = this;
        const candidates = previous.plainFiles
            .map((entry) => this.describe(entry))
            .filter(({ fate, path }) => fate !== 'goes' && !wasDeleted(path));
        if (candidates.length > 0)
            await this.addPlain(await this.withoutDamaged(this.withPlace(candidates)));
        const settled = new Set([...carried.plain, ...carried.displaced, ...carried.lost].map(({ path }) => path));
        const needsStoring = (file) => (file.chunked ?? file.damage) !== undefined || (this.mustBeEncrypted(file) && !settled.has(file.path));
        const preserved = previous.files.filter((file) => isPreserved(file.path) &&
            needsStoring(file) &&
            !this.ownByPath.has(file.path) &&
            !wasDeleted(file.path));
        if (preserved.length > 0)
            await this.addPreserved(preserved);
        return carried;
    }
    describe(entry) {
        const { previous, isSetUp, isPreserved } = this.given;
        const { path, mode } = entry;
        const own = this.ownByPath.get(path);
        const file = {
            path,
            mode,
            isSetUp: isSetUp(path),
            isPreserved: isPreserved(path),
            isFromFolder: previous.provenanceOf(entry) === 'folder',
            mustBeEncrypted: this.mustBeEncrypted(entry),
            hasSplitOrEncryptedTwin: own !== undefined && isChunked(own) && ((0,layout/* isCiFile */.t7)(path) || (0,layout/* isConfFile */.Pd)(path)),
        };
        return { ...file, entry, fate: fateOf(file) };
    }
    /** A file that came from the folder is data. An encrypted backup must not show it, even if it was plain so far. */
    mustBeEncrypted(file) {
        const { storage, previous } = this.given;
        return storage.keys !== undefined && ['folder', 'unknown'].includes(previous.provenanceOf(file));
    }
    /** The folder's own files win. */
    withPlace(candidates) {
        const places = new layout/* TakenPaths */._C(this.ownEntries.map(({ path }) => path));
        const ownIds = new Map(this.ownEntries.map(({ path, id }) => [path, id]));
        const fits = ({ path, hasSplitOrEncryptedTwin }) => places.isFree(path) && (this.ownNames.isFree(path) || hasSplitOrEncryptedTwin);
        for (const { path, entry, isSetUp, isPreserved } of candidates.filter((one) => !fits(one))) {
            if (isSetUp && ownIds.get(path) !== entry.id)
                this.carried.replaced.push(entry);
            if (!isSetUp && isPreserved && !this.ownByPath.has(path))
                this.carried.displaced.push(entry);
        }
        return candidates.filter(fits);
    }
    /** Checks the files that have to be read anyway. With `resend`, it checks all of them. */
    async withoutDamaged(candidates) {
        const { store, storage } = this.given;
        const checked = candidates.filter(({ mode, fate, hasSplitOrEncryptedTwin }) => mode !== git_trees/* MODE */.g.submodule && (storage.resend || fate === 'stays-if-policy' || hasSplitOrEncryptedTwin));
        const damaged = new Set(await findDamaged(store, idsOf(checked)));
        for (const { path, entry } of candidates) {
            if (damaged.has(entry.id))
                this.carried.lost.push({ path, reason: DAMAGED });
        }
        return candidates.filter(({ entry }) => !damaged.has(entry.id));
    }
    async addPlain(candidates) {
        const { carried } = this;
        const confs = await readSmallFiles(this.given.store, idsOf(candidates.filter(({ fate }) => fate === 'stays-if-policy')));
        const isPolicy = ({ entry, isSetUp }) => {
            const content = classifyConfFile(confs.get(entry.id));
            // A tier's conf file with a slip in it must stay, so that the next rotation stops at it.
            return content === 'policy' || (content === 'faulty' && isSetUp);
        };
        const staying = candidates.filter((one) => one.fate === 'stays' || isPolicy(one));
        carried.plain = staying.map(({ entry }) => entry);
        carried.data = staying.filter(({ isFromFolder }) => isFromFolder).map(({ path }) => path);
        carried.stale = await this.findStale(staying.filter(({ hasSplitOrEncryptedTwin }) => hasSplitOrEncryptedTwin));
    }
    async findStale(copies) {
        const hashes = new Map();
        const ids = idsOf(copies.filter(({ mode }) => mode !== git_trees/* MODE */.g.submodule));
        await (0,git_objects/* streamObjects */.Fd)(this.given.store.scratch.git, ids, ({ id }) => {
            const hash = (0,external_node_crypto_.createHash)('sha256');
            return { write: (chunk) => hash.update(chunk), end: () => hashes.set(id, hash.digest('hex')) };
        });
        return copies
            .map(({ entry }) => entry)
            .filter(({ path, id }) => {
            const stored = this.ownByPath.get(path)?.stored;
            return stored && 'sha256' in stored && stored.sha256 !== hashes.get(id);
        });
    }
    async addPreserved(files) {
        const taken = new layout/* TakenPaths */._C([...this.ownEntries, ...this.carried.plain].map(({ path }) => path));
        for (const file of files) {
            const stored = this.ownNames.isFree(file.path) ? await carryContent(this.given, file) : PLACE_TAKEN;
            const reason = typeof stored === 'string' ? stored : this.place(stored, taken);
            if (reason !== undefined)
                this.carried.lost.push({ path: file.path, reason });
        }
    }
    /** Returns the reason if it has no place. */
    place(stored, taken) {
        const { plain, chunked, data } = this.carried;
        const entries = entriesOf(stored, this.given.storage.keys !== undefined);
        // If the file is now plain and in one piece, it replaces a plain copy of the same name.
        const copy = isChunked(stored) ? -1 : plain.findIndex(({ path }) => path === stored.path);
        if (copy >= 0)
            plain.splice(copy, 1, ...entries);
        else if (!entries.every(({ path }) => taken.isFree(path)))
            return PLACE_TAKEN;
        else if (isChunked(stored))
            chunked.push({ ...stored, carried: true });
        else
            plain.push(...entries);
        if (!isChunked(stored))
            data.push(stored.path);
        return undefined;
    }
}
function idsOf(candidates) {
    return candidates.map(({ entry }) => entry.id);
}

;// CONCATENATED MODULE: ./src/content/store/store-files.ts



/** The pause before each retry of the files that changed or could not be read. */
const PAUSES_MS = [50, 250, 750];
/** Stores the content of listed files in the scratch repository. */
async function storeFiles(writer, listed) {
    const files = [];
    let left = listed;
    for (let round = 0;; round++) {
        const failed = [];
        for (const file of left) {
            try {
                files.push(await storeOne(writer, file));
            }
            catch (error) {
                if (!(error instanceof Unreadable))
                    throw error;
                failed.push({ ...file, reason: error.message });
            }
        }
        const pause = PAUSES_MS[round];
        if (failed.length === 0 || pause === undefined)
            return { files: files.sort(git_paths/* byPath */.f2), unreadable: failed };
        await (0,promises_.setTimeout)(pause);
        left = failed;
    }
}
async function storeOne(writer, listed) {
    const file = OpenFile.open(listed);
    try {
        const { path, mode, size, stats } = file;
        return { path, mode, size, stats, stored: await writer.store(file) };
    }
    finally {
        file.close();
    }
}

;// CONCATENATED MODULE: ./src/content/store/store-manifest.ts







/** Undefined where the tree says it all. */
function manifestOf(files, { metadata, skipped }, { keys }, base) {
    const chunked = files.flatMap(({ path, mode, size, stored, carried }) => 'parts' in stored ? [{ path, mode, size, sha256: stored.sha256, parts: stored.parts, carried }] : []);
    if (chunked.length === 0 && metadata.length === 0)
        return undefined;
    const common = { files: chunked.sort(git_paths/* byPath */.f2), metadata: metadata.toSorted(git_paths/* byPath */.f2) };
    if (!keys)
        return { ...common, recipients: [], avoided: [...base.damaged] };
    const { recipients, writeOnly, writer } = keys;
    return { ...common, recipients, writeOnly: writeOnly || undefined, writer, skipped };
}
/** Stores the manifest, unless the backup before has the very same one. */
async function storeManifest(writer, manifest, { keys, resend }, base) {
    const path = keys ? layout/* ENCRYPTED_MANIFEST */.vL : layout/* MANIFEST */.e0;
    const bytes = writeManifest(manifest);
    if (bytes.length > limits/* LIMITS */.b.manifestBytes) {
        throw new failure/* Failure */.HR(`The manifest would be over ${(0,base_words/* byteSize */.mz)(limits/* LIMITS */.b.manifestBytes)}. Store fewer files, for example as one tar file.`);
    }
    const isUnchanged = !resend && base.manifest && bytes.equals(writeManifest(base.manifest));
    const earlier = isUnchanged ? base.entries.find((entry) => entry.path === path)?.id : undefined;
    return { path, mode: git_trees/* MODE */.g.file, id: earlier ?? (await writer.addManifest(bytes)) };
}

;// CONCATENATED MODULE: ./src/content/store/unstorable.ts




/** The files whose names git forbids or this backup needs for itself, and those that could not be restored. */
async function findUnstorable(scratch, files, { encrypted, hasManifest, damaged, }) {
    const special = files.filter(({ path }) => (0,git_trees/* isSpecialToGit */.Rx)(path));
    const entries = special.flatMap((file) => entriesOf(file, encrypted).slice(0, 1));
    const refused = await (0,git_trees/* pathsGitRefuses */.s_)(scratch, entries);
    const byGit = special.filter((_, index) => refused.has(entries[index]?.path ?? ''));
    return [
        ...byGit.map(({ path }) => ({ path, reason: 'git does not allow its name' })),
        ...(damaged.size > 0 ? withDamagedBlob(files, damaged) : []),
        ...(hasManifest ? inReservedPlaces(files, encrypted) : []),
    ];
}
/** Other content is cut in half, and so gets other ids. */
function withDamagedBlob(files, damaged) {
    const reason = "the host's copy of its content is damaged, and only encryption can store under two bytes another way";
    return files
        .filter((file) => entriesOf(file, false).some(({ id }) => damaged.has(id)))
        .map(({ path }) => ({ path, reason }));
}
function inReservedPlaces(files, encrypted) {
    const reserved = new Set([layout/* OWN_FOLDER */.w5, ...files.filter(isSplit).map(({ path }) => path + layout/* PARTS */.dI)]);
    // An encrypted "notes" lies at "notes.age", which may be one of the user's folders.
    const folders = new Set((0,layout/* foldersOf */.pd)(files.map(({ path }) => path)));
    for (const file of encrypted ? files : []) {
        const place = isSplit(file) ? undefined : entriesOf(file, encrypted)[0]?.path;
        if (place !== undefined && folders.has(place))
            reserved.add(place);
    }
    return files.flatMap(({ path }) => {
        const name = (0,git_paths/* pathAndFolders */.QT)(path).find((above) => reserved.has(above));
        if (name === undefined)
            return [];
        return [{ path, reason: `the folder has its own ${(0,git_paths/* readablePath */.qR)(name)}, a name that this backup needs` }];
    });
}

;// CONCATENATED MODULE: ./src/commands/snapshot/store-content.ts














/** Writes the new backup's blobs and tree into the scratch repository. */
async function storeContent(session, job, previous) {
    const { scratch, options } = session;
    const { listing, storage } = job;
    const writer = new BlobWriter(scratch, storage, previous, progressOf(session, listing));
    const { files, skipped } = await storeOwnFiles(session, job, previous, writer);
    const folders = options.metadata ? listing.folders : [];
    const checkout = storedCheckout(session, previous.source);
    const carried = await carryOver({
        store: session,
        writer,
        storage,
        previous,
        files,
        folders: folders.map(({ path }) => path),
        isSetUp: setUpFiles(options.tiers, previous.source),
        isPreserved: matcherOf(options.preserve),
        wasDeleted: (path) => checkout !== undefined && !(0,external_node_fs_.existsSync)((0,git_paths/* diskPath */.zq)(checkout, path)),
    });
    const all = [...files, ...carried.chunked];
    const onDisk = files.flatMap(({ path, stats }) => (stats ? [{ path, stats }] : []));
    const metadata = options.metadata
        ? [
            ...[...folders, ...onDisk].map((file) => metadataOf(file)),
            ...carriedMetadata(previous, files, carried),
        ]
        : [];
    const manifest = manifestOf(all, { metadata, skipped }, storage, previous);
    const entries = [...all.flatMap((file) => entriesOf(file, storage.keys !== undefined)), ...carried.plain];
    if (manifest) {
        entries.push(await storeManifest(writer, manifest, storage, previous));
        requireNoClash(entries);
    }
    writer.finish();
    const { whole, chunked } = writer.newBytes;
    return {
        tree: await (0,git_trees/* writeTree */.WM)(scratch, entries),
        files,
        carried,
        skipped,
        hasManifest: manifest !== undefined,
        wantsDeltas: whole > chunked && !storage.resend,
    };
}
async function storeOwnFiles(session, { listing, outputs, storage }, previous, writer) {
    const { scratch, options, observer } = session;
    if (listing.files.length > 0)
        observer.progress(`Storing ${(0,base_words/* count */.U9)(listing.files.length, 'file')}`);
    const read = await storeFiles(writer, listing.files);
    const unreadable = [...listing.unreadable, ...read.unreadable];
    refuseSkipped(session, unreadable);
    const all = [...read.files, ...(await outputs.store(writer, previous))].sort(git_paths/* byPath */.f2);
    await writer.settle();
    const mayCarryParts = options.preserve.length > 0 && previous.files.some(({ chunked }) => chunked);
    const unstorable = await findUnstorable(scratch, all, {
        encrypted: storage.keys !== undefined,
        hasManifest: options.metadata === true || mayCarryParts || all.some(isChunked),
        damaged: previous.damaged,
    });
    refuseSkipped(session, unstorable);
    const leftOut = new Set(unstorable.map(({ path }) => path));
    const files = all.filter(({ path }) => !leftOut.has(path));
    const skipped = [...unreadable, ...unstorable].map(({ path, reason }) => ({ path, reason })).sort(git_paths/* byPath */.f2);
    requireFiles(session, files, skipped);
    return { files, skipped };
}
/** A preserved dump that only its owner could read must not come back readable to all. */
function carriedMetadata(previous, own, { plain, chunked }) {
    const carried = new Set([...plain, ...chunked].map(({ path }) => path));
    for (const { path } of own)
        carried.delete(path);
    return previous.manifest?.metadata.filter(({ path, isFolder }) => !isFolder && carried.has(path)) ?? [];
}
function progressOf({ observer, options }, { files }) {
    const total = outputPaths(options).length > 0 ? undefined : (0,collections/* sumOf */.XN)(files, ({ stats }) => stats.size);
    let done = 0;
    return (bytes) => {
        const read = `Read ${(0,base_words/* byteSize */.mz)((done += bytes))}`;
        if (total === undefined)
            observer.tick(read);
        else
            observer.tick(`${read} of ${(0,base_words/* byteSize */.mz)(total)}`, { done, total });
    };
}

;// CONCATENATED MODULE: ./src/commands/snapshot/warnings/carried.ts


/** Names what did not carry over as a user would expect. */
function warnOfCarryOver(observer, source, { replaced, displaced, lost, stale }) {
    if (replaced.length > 0) {
        observer.warn(`The folder has its own ${(0,git_paths/* listPaths */.Pe)(replaced)}, which replaces the policy or workflow on ${source}.`);
    }
    for (const { path } of displaced) {
        observer.warn(`${(0,git_paths/* readablePath */.qR)(path)} does not carry over, though ${(0,front_end/* theInput */.y8)('preserve')} matches it: the folder's own files need its place. Rename one of them.`);
    }
    for (const { path, reason } of lost) {
        observer.warn(`${(0,git_paths/* readablePath */.qR)(path)} does not carry over into this backup: ${reason}. To keep it, put a copy in the folder.`);
    }
    if (stale.length === 0)
        return;
    observer.warn(`The folder's ${(0,git_paths/* listPaths */.Pe)(stale)} differs from the plain copy on ${source}. Rotation and the host follow ` +
        "the plain copy, and a restore gives the folder's. Commit the new version there, or delete the plain copy.");
}

;// CONCATENATED MODULE: ./src/commands/snapshot/warnings/encryption-changes.ts






/** Refuses a backup that is less protected than the last by mistake, and warns of what a change leaves unprotected. */
function checkEncryption(session, previous, keys) {
    const { options, observer } = session;
    refuseWeakening(session, previous);
    if (keys) {
        warnOfEarlierBackups(session, previous, keys);
        warnOfChangedRecipients(session, previous, keys);
    }
    else if (options.encrypt === undefined && (options.key ?? options.recipients) !== undefined) {
        observer.warn(`A key is given, but not ${(0,front_end/* theInput */.y8)('encrypt')}, so this backup is stored in the clear. Use ${(0,front_end/* withValue */.cO)('encrypt')}, or ${(0,front_end/* withValue */.cO)('encrypt', false)} if that is meant.`);
    }
}
/** CI files and policies carry over in the clear, even those that a plain snapshot once took from the folder. */
function warnOfDataLeftPlain({ observer }, { source, encrypted }, paths) {
    if (encrypted || paths.length === 0)
        return;
    observer.warn(`${(0,base_words/* listOf */.c3)((0,collections/* unique */.Am)(paths).map(git_paths/* readablePath */.qR))} came from the folder, but a plain copy stays in every new backup, as for any CI file or policy. ` +
        `If it is secret, delete it on ${source} with git.`);
}
function refuseWeakening({ options }, { source, encrypted, writeOnly }) {
    if (options.encrypt === undefined && encrypted) {
        throw new failure/* BadInput */.kp(`The backups on ${source} are encrypted, and this one would not be. Use ${(0,front_end/* withValue */.cO)('encrypt')} and the key. ` +
            `To store it in the clear, use ${(0,front_end/* withValue */.cO)('encrypt', false)}.`);
    }
    if (options.encrypt && options.writeOnly === undefined && writeOnly) {
        throw new failure/* BadInput */.kp(`The backups on ${source} are write-only, and this one would not be. Use ${(0,front_end/* withValue */.cO)('write-only')}. ` +
            `To let the job's key read it, use ${(0,front_end/* withValue */.cO)('write-only', false)}.`);
    }
}
function warnOfEarlierBackups({ options, observer }, previous, keys) {
    const { source, encrypted, writeOnly, files, manifest } = previous;
    const isSetUp = setUpFiles(options.tiers, source);
    const beRid = 'To be rid of them, start a new repository.';
    if (!encrypted && files.some(({ path }) => !isSetUp(path) && !isAboutTheRepository(path))) {
        observer.warn(`The earlier backups of ${source} stay plain, on every tier and mirror, and a host may keep them after they expire. ${beRid}`);
    }
    if (keys.writeOnly && !writeOnly && manifest?.recipients.some((other) => keys.publicKeys.includes(other))) {
        observer.warn(`This job's key still reads the earlier backups of ${source}. Keep that key offline for them, and give the job a new one.`);
    }
}
function warnOfChangedRecipients({ observer }, { manifest }, keys) {
    const before = manifest?.recipients ?? [];
    if (before.length === 0 || before.join() === keys.recipients.join())
        return;
    observer.notice(`The recipients changed, so everything is encrypted anew, for ${(0,base_words/* listOf */.c3)(keys.recipients)}. Earlier backups open only with the earlier keys.`);
    // After a change of key, the job's own old key is dropped on purpose.
    const dropped = before.filter((other) => !keys.recipients.includes(other) && !keys.publicKeys.includes(other));
    if (dropped.length === 0)
        return;
    observer.warn(`The previous backup was encrypted for the recipient ${(0,base_words/* listOf */.c3)(dropped)}, and this one is not. If that key should still restore, add it to ${(0,front_end/* theInput */.y8)('recipients')}.`);
}

;// CONCATENATED MODULE: ./src/commands/snapshot/warnings/omissions.ts






const SQLITE_HEADER = 'SQLite format 3\0';
/** In bytes, on ext4, APFS and most others. */
const LONGEST_NAME = 255;
/** Names what a user would expect in this backup, but will not find there. */
function warnOfOmissions(session, previous, stored) {
    const { observer } = session;
    const { files, skipped } = stored;
    for (const { path, reason } of skipped) {
        observer.warn(`${(0,git_paths/* readablePath */.qR)(path)} is not in this backup: ${reason}.`);
    }
    if (files.every(({ size }) => size === 0)) {
        observer.warn('Every file is empty. Check the job that wrote them.');
    }
    warnOfShrunkFiles(session, stored);
    warnOfMissingMetadata(session, previous, stored);
    warnOfWriteAheadLogs(session, stored);
    warnOfLongNames(session, stored);
    const inVain = files.filter(({ stored }) => 'parts' in stored && stored.isSplitInVain);
    if (inVain.length > 0) {
        observer.notice(`Splitting saves nothing for a compressed file: ${(0,git_paths/* listPaths */.Pe)(inVain)}. One change alters all later parts, so store it uncompressed.`);
    }
}
function warnOfShrunkFiles({ observer }, { listing, files }) {
    const listedSizes = new Map(listing.files.map(({ path, stats }) => [path, stats.size]));
    const shrunk = files.filter(({ path, size, mode }) => mode !== git_trees/* MODE */.g.symlink && size < (listedSizes.get(path) ?? 0));
    if (shrunk.length === 0)
        return;
    observer.warn(`${(0,git_paths/* listPaths */.Pe)(shrunk)} shrank after the folder was listed, and was stored at its new size. Check that the job which writes there had finished.`);
}
function warnOfMissingMetadata({ observer, options }, previous, { listing, files, skipped }) {
    // An explicit false is a decision.
    if (options.metadata !== undefined)
        return;
    if (previous.manifest?.metadata.length && options.path !== undefined) {
        observer.warn('The previous backup has metadata (modes, owners, times and empty folders), and this one does not. ' +
            `Use ${(0,front_end/* withValue */.cO)('metadata')} to go on recording it, or ${(0,front_end/* withValue */.cO)('metadata', false)} to stop.`);
    }
    const inner = listing.folders.slice(1);
    const parents = new Set((0,layout/* foldersOf */.pd)([...inner, ...files, ...skipped].map(({ path }) => path)));
    const empty = inner.filter(({ path }) => !parents.has(path));
    if (empty.length === 0)
        return;
    observer.notice(`Empty folders are left out: ${(0,git_paths/* listPaths */.Pe)(empty)}. To keep them, use ${(0,front_end/* withValue */.cO)('metadata')}.`);
}
/** SQLite keeps its newest rows in a second file until a checkpoint. */
function warnOfWriteAheadLogs({ observer }, { listing, skipped }) {
    const leftOut = new Set([...listing.excluded, ...skipped.map(({ path }) => path)]);
    const isOneFile = listing.folders.length === 0;
    const behind = listing.files.filter((file) => (isOneFile || leftOut.has(`${file.path}-wal`)) && hasWriteAheadLog(file));
    for (const { path } of behind) {
        const name = (0,git_paths/* readablePath */.qR)(path);
        observer.warn(`${name} is an SQLite database, and ${name}-wal is not stored, so this backup may lack its newest rows. ` +
            `Store it with ${(0,front_end/* withValue */.cO)('database', 'sqlite:<path>')} instead.`);
    }
}
function hasWriteAheadLog({ place, stats }) {
    try {
        if (!stats.isFile() || (0,external_node_fs_.statSync)(Buffer.concat([place, Buffer.from('-wal')])).size === 0)
            return false;
        const [descriptor, header] = [(0,external_node_fs_.openSync)(place, 'r'), Buffer.alloc(SQLITE_HEADER.length)];
        (0,external_node_fs_.readSync)(descriptor, header);
        (0,external_node_fs_.closeSync)(descriptor);
        return header.toString('latin1') === SQLITE_HEADER;
    }
    catch {
        return false;
    }
}
function warnOfLongNames({ observer }, { files, encrypted }) {
    const isTooLong = (path) => path.split('/').some(({ length }) => length > LONGEST_NAME);
    const long = files.filter((file) => file.path.length > LONGEST_NAME - 16 && isTooLong(entriesOf(file, encrypted)[0]?.path ?? ''));
    if (long.length === 0)
        return;
    observer.warn(`With .age or .parts, the name of ${(0,git_paths/* listPaths */.Pe)(long, 3)} is over ${LONGEST_NAME} bytes. This tool can restore it, ` +
        'but git cannot check this backup out. Shorten the name.');
}

;// CONCATENATED MODULE: ./src/commands/snapshot/warnings/removals.ts









/** Dates and times in a file's name, which make it new each night. */
const STAMP = /\d[\d_.:TZ-]{2,}\d/g;
/** Warns where a backup takes the place of something that is not an earlier version of it. */
async function warnOfRemovals(session, previous, own, carried) {
    const { observer, options, repository } = session;
    const { source } = previous;
    const { plain, chunked, displaced, lost } = carried;
    const settled = new Set([...plain, ...chunked, ...displaced, ...lost].map(({ path }) => path));
    const ownPaths = new Set(own.map(({ path }) => path));
    const earlier = previous.files.filter(({ path }) => !settled.has(path));
    const removed = earlier.filter(({ path }) => !ownPaths.has(path));
    const checkout = repository.checkoutOf(source);
    const isCheckoutStored = storedCheckout(session, source) !== undefined;
    const isWanted = (file) => previous.provenanceOf(file) === 'person' || previous.wasPreserved(file.path);
    const people = new Set(isCheckoutStored ? [] : removed.filter(isWanted));
    const isBeingStored = ({ path }) => checkout !== undefined &&
        options.path !== undefined &&
        !isCheckoutStored &&
        isWithin((0,external_node_fs_.realpathSync)(options.path), (0,external_node_path_.join)(checkout, (0,git_paths/* readablePath */.qR)(path)));
    const missed = removed.filter((file) => people.has(file) || isBeingStored(file));
    if (missed.length > 0)
        await tellOfRemoval(session, previous, missed);
    const isSetUp = setUpFiles(options.tiers, source);
    const data = earlier.filter(({ path }) => !isSetUp(path) && !isAboutTheRepository(path));
    if (data.some(({ path }) => ownPaths.has(path)) || data.every((file) => people.has(file)))
        return;
    warnOfOtherSet(observer, source, data, own);
}
async function tellOfRemoval({ observer, options, repository }, { source, backup }, files) {
    const checkout = repository.checkoutOf(source);
    const finding = `This backup removes ${(0,git_paths/* listPaths */.Pe)(files, 20)} from ${source}${checkout === undefined ? '' : `, and from the disk in ${checkout}`}.`;
    const toKeep = `To keep them, name them in ${(0,front_end/* theInput */.y8)('preserve')}, ` +
        `or put the backups on a branch of their own, with ${(0,front_end/* withValue */.cO)('source', source === 'backups' ? '<branch>' : 'backups')}.`;
    if (checkout === undefined) {
        observer.warn(`${finding} Git still has them until the earlier backups expire. ${toKeep}`);
        return;
    }
    if (!options.dryRun && (await observer.confirm?.(`${finding} Go on?`)) === false) {
        throw new failure/* Failure */.HR(`No backup was stored. To store it in another repository, use ${(0,front_end/* theInput */.y8)('repository')}. ${toKeep.replace('them,', 'the files,')}`);
    }
    observer.warn(`${finding} To take the backup back and have them again, run \`git reset --keep ${(0,base_words/* shortId */.m_)(backup?.id ?? '')}\` there. ${toKeep}`);
}
function warnOfOtherSet(observer, source, before, own) {
    const names = new Set(own.map(({ path }) => path.replace(STAMP, '#')));
    const ids = new Set(own.map(({ stored }) => ('id' in stored ? stored.id : stored.sha256)));
    if (before.some(({ path, id }) => names.has(path.replace(STAMP, '#')) || ids.has(id)))
        return;
    observer.warn(`This backup (${(0,git_paths/* listPaths */.Pe)(own, 3)}) has no file in common with the one before it on ${source} (${(0,git_paths/* listPaths */.Pe)(before, 3)}). ` +
        `If two jobs store here, rotation expires the backups of one for those of the other. Give each a branch of its own, with ${(0,front_end/* theInput */.y8)('source')}.`);
}

;// CONCATENATED MODULE: ./src/commands/snapshot/snapshot.ts























async function snapshot(session) {
    const store = await prepareSnapshot(session);
    const { result } = await store();
    return { command: 'snapshot', ...result, mirrors: await updateMirrors(session, result) };
}
/** Finds the faults in the folder and the keys, which needs no repository, and gives what stores the backup. */
async function prepareSnapshot(session) {
    const listing = listInput(session);
    const storage = await chooseStorage(session, listing);
    const outputs = new CommandOutputs(session, storage.keys, listing);
    return () => storeWhatTheHostTakes(session, { listing, outputs, storage });
}
/** With `best-effort`, starts over without the files of the folder that the host refuses. */
async function storeWhatTheHostTakes(session, job) {
    try {
        return await retryOnRefChange(session, () => storeOnce(session, job));
    }
    catch (error) {
        if (!(error instanceof RefusedFiles) || !session.options.bestEffort)
            throw error;
        const refused = error.files.map(({ path }) => path);
        const rest = without(job.listing, refused);
        if (job.listing.files.length - rest.files.length !== refused.length)
            throw error;
        const listing = { ...rest, unreadable: [...rest.unreadable, ...error.files] };
        return storeWhatTheHostTakes(session, { ...job, listing });
    }
}
async function storeOnce(session, job) {
    const { storage } = job;
    const previous = await readPrevious(session, storage);
    const { source } = previous;
    checkEncryption(session, previous, storage.keys);
    refuseLiveDatabases(session, previous);
    const listing = withoutCheckout(session, source, job.listing);
    const content = await storeContent(session, { ...job, listing }, previous);
    const { files, skipped, carried, wantsDeltas } = content;
    const [encrypted, writeOnly] = [storage.keys !== undefined, storage.keys?.writeOnly ?? false];
    warnOfCarryOver(session.observer, source, carried);
    // The size of a command's output is known only now.
    checkSizes(session, files.filter(({ stats }) => !stats), storage);
    warnOfOmissions(session, previous, { listing, files, skipped, encrypted });
    await warnOfRemovals(session, previous, files, carried);
    if (encrypted)
        warnOfDataLeftPlain(session, previous, carried.data);
    const stats = contentStatsOf(session, source, content);
    const backup = writeBackup(session, content.tree, previous.backup, {
        encrypted,
        writeOnly,
        mayLack: session.observer.alarms.length > 0,
        avoided: [...previous.damaged],
        preserve: session.options.preserve,
        bytes: (0,collections/* sumOf */.XN)(files, ({ size }) => size),
        // The size of a lone file is the backup's own.
        ...(content.hasManifest ? { stats } : files.length > 1 && { sizes: stats.sizes }),
        carried: carried.plain.map(({ path }) => path),
        carriedData: (0,collections/* unique */.Am)(carried.data),
        skipped: encrypted ? [] : skipped,
    });
    // The rotation of a `backup` judges it beside the whole last week.
    if (previous.backup && session.options.command !== 'backup') {
        const before = { backup: previous.backup, files: previous.files };
        await warnIfNewBackupIsBroken(session, source, before, { backup, files });
    }
    await publishBackup(session, previous, { backup, files, wantsDeltas });
    if (storage.resend && !encrypted && !session.options.dryRun)
        await readBack(session, backup);
    return {
        result: { ...resultOf(session, previous, backup, content), encrypted, writeOnly },
        commit: backup,
    };
}
function resultOf({ options }, previous, backup, { files, carried, skipped }) {
    const nameOf = ({ path }) => (0,git_paths/* readablePath */.qR)(path);
    return {
        source: previous.source,
        changed: !options.dryRun,
        backup: summariseBackup(backup),
        sameAsPrevious: backup.tree === previous.backup?.tree,
        carriedOver: (0,collections/* unique */.Am)([...carried.plain, ...carried.chunked].sort(git_paths/* byPath */.f2).map(nameOf)),
        files: files.length,
        bytes: (0,collections/* sumOf */.XN)(files, ({ size }) => size),
        split: files.filter(isSplit).map(nameOf),
        skipped: skipped.map((file) => ({ path: nameOf(file), reason: file.reason })),
        ...(options.dryRun && { wouldStore: files.map((file) => ({ path: nameOf(file), size: file.size })) }),
    };
}
/** What a rotation would count in the tree, if no file were split or encrypted. */
function contentStatsOf({ options, scratch }, source, { files, carried }) {
    const isSetUp = setUpFiles(options.tiers, source);
    const own = files.filter(({ path }) => !isSetUp(path)).map(({ path, size }) => ({ path, size }));
    const preserved = [
        ...carried.plain.filter(({ id }) => id !== scratch.idOf('blob')),
        ...carried.chunked.filter(({ size }) => size > 0),
    ].filter(({ path }) => !isSetUp(path));
    const data = own.filter(({ path }) => !isAboutTheRepository(path));
    return {
        files: own.filter(({ size }) => size > 0).length + preserved.length,
        sizes: data.length <= FEW_FILES ? data : undefined,
    };
}
function writeBackup({ scratch, options }, tree, previous, facts) {
    const { now } = options.clock;
    const { message = `Backup of ${(0,base_words/* isoTime */.Ly)(now)}` } = options;
    const author = `${snapshot_trailers/* SNAPSHOT_AUTHOR */.zF} ${now} +0000`;
    const bytes = (0,commit_format/* commitBytes */.NX)({
        tree,
        parents: previous ? [previous.id] : [],
        author,
        committer: author,
        message: [Buffer.from(`${message}\n${(0,snapshot_trailers/* snapshotTrailers */.fL)(facts)}`)],
    });
    return (0,commit_format/* parseCommit */.L5)(scratch.writeObject('commit', bytes), bytes);
}

;// CONCATENATED MODULE: ./src/commands/backup/backup.ts







/** A snapshot and a rotation. It is the one command that fails for an alarm, and then it expires nothing. */
async function backup(given) {
    const { repository, observer } = given;
    const session = { ...given, options: { ...given.options, oneOff: false } };
    const store = await prepareSnapshot(session);
    await checkPolicy(session);
    repository.reuseListing();
    const { result, commit } = await store();
    repository.reuseListing();
    const rotation = await rotate(session, commit).catch((error) => {
        // The backup is safe by now, and must still reach the mirrors.
        observer.problem(`The backup ${result.changed ? 'is' : 'would be'} stored, but the rotation failed. ${(0,failure/* explainStep */.eH)(error)}`);
        return null;
    });
    return {
        command: 'backup',
        ...result,
        alarms: [...observer.alarms],
        bytesSent: repository.bytesSent() ?? null,
        restoreWith: restoreCommand(given, result),
        mirrors: rotation?.mirrors ?? (await updateMirrors(session, result)),
        rotation,
    };
}
/** For a shell, also in the action's summary: that is what someone has at hand in an outage. */
function restoreCommand({ options, repository }, { source, backup: { id }, encrypted, writeOnly, }) {
    const { key, sshKey, sshKnownHosts } = options;
    const flags = {
        remote: (0,base_secrets/* withoutCredentials */.ri)(repository.url ?? repository.label),
        source,
        at: (0,base_words/* shortId */.m_)(id),
        'ssh-key': (0,parsers/* ifFile */.Mp)(sshKey),
        'ssh-known-hosts': (0,parsers/* ifFile */.Mp)(sshKnownHosts),
        key: encrypted ? ((writeOnly ? undefined : (0,parsers/* ifFile */.Mp)(key)) ?? '<key file>') : undefined,
        to: 'restored',
    };
    const words = Object.entries(flags).flatMap(([name, value]) => value === undefined ? [] : [`--${name}`, (0,base_words/* shellWordIfNeeded */.VB)(value)]);
    return ['git backup-rotator restore', ...words].join(' ');
}

// EXTERNAL MODULE: ./src/report/plain-text.ts
var plain_text = __webpack_require__(6676);
;// CONCATENATED MODULE: ./src/commands/backup/monitor.ts






const PATIENCE_MS = 4000;
const LONGEST_REASON = 4000;
/** Tells a monitor how a run goes, by the convention of Healthchecks. Nothing that it answers changes the run. */
class Monitor {
    url;
    started;
    constructor(url) {
        this.url = url;
        this.started = this.call('/start');
    }
    /** Takes the inputs as they were given, since a run whose other inputs are bad must be reported too. */
    static start({ command, ping, 'dry-run': dryRun }) {
        const isReal = (0,parsers/* isOff */.gK)((0,parsers/* textOf */.b6)(dryRun) ?? 'false');
        if ((0,parsers/* textOf */.b6)(command)?.toLowerCase() !== 'backup' || !isReal)
            return undefined;
        try {
            return new Monitor((0,parsers/* parsePingUrl */.PL)((0,parsers/* textOf */.b6)(ping) ?? ''));
        }
        catch {
            // There is none, or the check of the inputs refuses it.
            return undefined;
        }
    }
    /** Returns a warning if the monitor missed anything. */
    async finish(problems) {
        const atStart = await this.started;
        const reason = (0,base_words/* shorten */.ml)(problems.map(plain_text/* asText */.e1).join('\n'), LONGEST_REASON);
        const fault = (await (problems.length > 0 ? this.call('/fail', reason) : this.call(''))) ?? atStart;
        return fault && `The monitor could not be told of this run (${fault}). Check its URL, and that it is up.`;
    }
    /** Returns why it failed, in words that do not show the URL. */
    async call(ending, body) {
        // Node's own fetch takes no proxy from the environment.
        const { EnvHttpProxyAgent, fetch } = await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.t.bind(__webpack_require__, 6752, 19));
        const dispatcher = Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name))
            ? withoutNodesWarning(() => new EnvHttpProxyAgent())
            : undefined;
        const url = new URL(this.url);
        const account = url.username && Buffer.from((0,external_node_querystring_.unescape)(`${url.username}:${url.password}`)).toString('base64');
        Object.assign(url, {
            username: '',
            password: '',
            pathname: ending ? url.pathname.replace(/\/?$/, ending) : url.pathname,
        });
        const signal = AbortSignal.timeout(PATIENCE_MS);
        const headers = account ? { authorization: `Basic ${account}` } : undefined;
        try {
            const response = await retry({ attempts: 2, delay: () => (signal.aborted ? undefined : 0.5) }, () => fetch(url, { method: body === undefined ? 'GET' : 'POST', body, headers, signal, dispatcher }));
            await response.body?.cancel();
            return response.ok ? undefined : `HTTP ${response.status}`;
        }
        catch (error) {
            const code = (0,failure/* errorCode */.CA)((0,failure/* property */.MZ)(error, 'cause'));
            return signal.aborted ? 'it did not answer' : typeof code === 'string' ? code : 'no connection';
        }
    }
}
/** The agent calls itself experimental on standard error, which cron would mail every night. */
function withoutNodesWarning(create) {
    const emitWarning = process.emitWarning.bind(process);
    process.emitWarning = () => undefined;
    try {
        return create();
    }
    finally {
        process.emitWarning = emitWarning;
    }
}

;// CONCATENATED MODULE: ./src/history/out-of-order.ts


/** A person's commit, pushed late, is the usual cause of a date that is out of order. */
const OTHERS_WEIGHT = 0.01;
/**
 * The backups whose dates disagree with the history. The rest are the heaviest selection whose dates never fall.
 * `weights` says for how many backups each stands, so that folding does not change the result.
 */
function outOfOrder(backups, weights) {
    if (backups.every(({ time }, position) => time >= (backups[position - 1]?.time ?? -Infinity))) {
        return new Set();
    }
    const isUsual = byUsualAuthor(backups);
    // In a tie the earlier commit wins, since late commits are more common than clocks that run ahead.
    const weightOf = (backup, position) => (weights[position] ?? 1) * (isUsual(backup) ? 1 : OTHERS_WEIGHT) - (position / backups.length) * 1e-4;
    const inOrder = new Set(heaviestIncreasingSubsequence(backups, ({ time }) => time, weightOf));
    return new Set(backups.filter((backup) => !inOrder.has(backup)));
}

;// CONCATENATED MODULE: ./src/history/choice.ts









/** Finds the backup that `at` means: a pin, a time or an id, in that order; by default the newest. Messages call it `input`. */
function chooseBackup(catalog, at, clock, input = 'at') {
    const { entries } = catalog;
    if (entries.length === 0)
        throw new failure/* Failure */.HR('The repository holds no backup.');
    if (at === undefined)
        return choice_newestOf(catalog, clock);
    const pinned = entries.find(({ pins }) => pins.includes(at));
    if (pinned)
        return { entry: pinned, by: 'pin' };
    const owner = catalog.pinOwners.get(at);
    if (owner !== undefined) {
        throw new failure/* BadInput */.kp(`${at} is not a pin of ${catalog.source}, but of ${owner}. Use ${(0,front_end/* withValue */.cO)('source', owner)}.`);
    }
    const interval = (0,failure/* withErrorContext */.mO)((0,front_end/* inputName */.yu)(input), () => clock.calendar.parse(at, clock.now));
    if (interval)
        return byTime(catalog, interval.end - 1, clock, input);
    if (looksLikeId(at))
        return { entry: byId(catalog, at.toLowerCase(), input), by: 'id' };
    const pins = entries.flatMap((entry) => entry.pins);
    throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)(input)}: ${(0,base_words/* quote */.hD)(at)} is not a pin, a backup's id, or a time such as 2025-03-20, "2025-03-20 14:00" or "3 days ago".` +
        (0,near_miss/* didYouMean */.au)(at, pins));
}
function looksLikeId(text) {
    return /^[0-9a-f]{4,64}$/i.test(text);
}
/** Only a branch's last backup can be the newest, whatever a wrong clock wrote further down. */
function choice_newestOf({ entries, histories, source }, clock) {
    const tips = (0,history_commit/* backupIds */.lL)([...histories.values()].flatMap((backups) => backups.slice(-1)));
    const atTips = entries.filter(({ backup }) => tips.has(backup.backupId));
    const onSource = histories.get(source) ?? [];
    const tip = onSource.at(-1);
    let entry = (0,collections/* required */.mw)(atTips.at(-1) ?? entries.at(-1), 'the newest backup');
    if (!tip)
        return { entry, by: 'newest' };
    // After an old clone's force push, the source's tip is an old backup, and only the tiers have the later ones.
    const parent = onSource.at(-2);
    if (entry.backup.backupId === tip.backupId && parent && !tip.folded) {
        const ids = (0,history_commit/* backupIds */.lL)(onSource);
        const since = entries.findIndex(({ backup }) => backup.backupId === parent.backupId);
        const skipped = entries
            .slice(since + 1)
            .filter(({ backup, branches }) => branches.length > 0 && !ids.has(backup.backupId));
        entry =
            skipped.findLast(({ backup }) => backup.time > tip.time && !isFutureDated(backup, clock.now)) ?? entry;
    }
    const isSetBack = (0,history_commit/* isCopy */.sN)(entry.backup) && entry.backup.backupId !== tip.backupId;
    const caveat = `Passed over ${(0,history_commit/* nameOf */.Vb)(tip, clock)}, the tip of ${source}: ${(0,base_words/* listOf */.c3)(entry.branches)} had a later backup. ` +
        `An old clone may have force-pushed. To get that backup anyway, use ${(0,front_end/* withValue */.cO)('at', (0,base_words/* shortId */.m_)(tip.backupId))}.`;
    return { entry, by: 'newest', caveat: isSetBack ? caveat : undefined };
}
function byTime(catalog, asked, clock, input) {
    const { now, calendar } = clock;
    const entries = catalog.entries.filter((entry) => isSurelyOwn(catalog, entry));
    const newest = choice_newestOf(catalog, clock);
    // Whatever its clock said, the newest backup was made by now.
    if (asked >= now && newest.entry.backup.time <= now) {
        const isLatest = !entries.some(({ backup }) => backup.time > now && backup.time <= asked);
        if (isLatest)
            return { ...newest, by: 'time', asked };
    }
    const plausible = entries.filter(({ backup }) => !isFutureDated(backup, Math.max(now, asked)));
    const odd = outOfOrder(plausible.map(({ backup }) => backup), plausible.map(({ commits }) => 1 + Math.min(...commits.map(({ folded }) => folded?.count ?? 0))));
    const inOrder = plausible.filter(({ backup }) => !odd.has(backup));
    const latestOf = (some) => (0,collections/* maxBy */.Sk)(some.filter(({ backup }) => backup.time <= asked), ({ backup }) => backup.time);
    const [entry, byDateAlone] = [latestOf(inOrder), latestOf(plausible)];
    const caveat = byDateAlone && byDateAlone !== entry
        ? `Passed over ${(0,history_commit/* nameOf */.Vb)(byDateAlone.backup, clock)}: its date is out of order with its neighbours in the history, ` +
            `as after a late push or with a wrong clock. To get it anyway, use ${(0,front_end/* withValue */.cO)(input, (0,base_words/* shortId */.m_)(byDateAlone.backup.backupId))}.`
        : undefined;
    if (entry)
        return { entry, by: 'time', asked, caveat };
    const oldest = (0,collections/* required */.mw)(inOrder[0] ?? catalog.entries[0], 'a backup').backup;
    throw new failure/* Failure */.HR(`No backup is as old as ${calendar.format(asked)} (${calendar.timezone}). ` +
        `The oldest is from ${calendar.format(oldest.time)}. Ask for that time or a later one.${caveat ? ` ${caveat}` : ''}`);
}
function byId({ entries, forgotten }, prefix, input) {
    const matches = entries.filter(({ backup, commits }) => backup.backupId.startsWith(prefix) || commits.some(({ id }) => id.startsWith(prefix)));
    const [match] = matches;
    if (!match) {
        const why = [...forgotten].some((id) => id.startsWith(prefix))
            ? 'It was forgotten'
            : 'It may have been folded';
        throw new failure/* Failure */.HR(`No backup has the id ${prefix}. ${why}; ${(0,front_end/* commandCall */.QC)('list')} shows what is kept.`);
    }
    if (matches.length > 1) {
        const ids = matches.map(({ backup }) => (0,base_words/* shortId */.m_)(backup.backupId));
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)(input)}: ${prefix} could be ${(0,base_words/* listOf */.c3)(ids)}. Give more of the id.`);
    }
    return match;
}

;// CONCATENATED MODULE: ./src/session/chosen-set.ts









/** For the commands that look backups up. */
async function readStateOfSet(session) {
    const own = await readRefState(session);
    const { remote, tips: tracked } = remoteTrackingBranches(own);
    const state = tracked.size > 0 ? withSets(session, { ...own, tips: new Map([...tracked, ...own.tips]) }) : own;
    const source = await chooseSet(session, state);
    if (remote === undefined)
        return { ...state, source };
    const branches = [
        source,
        ...[...state.tips.keys()].filter((name) => state.sets.isFed(name) && state.sets.owningSource(name) === source),
        ...STANDARD_TIERS.filter((name) => state.tips.has(name)),
    ];
    const borrowed = (0,collections/* unique */.Am)(branches).filter((name) => !own.tips.has(name));
    const isBehind = ((0,history_commit/* tipOf */.nM)({ ...own, tips: tracked }, source)?.time ?? 0) > ((0,history_commit/* tipOf */.nM)(state, source)?.time ?? 0);
    const useRemote = (0,front_end/* withValue */.cO)('repository', remote);
    if (isBehind) {
        session.observer.warn(`${remote}/${source} has later backups than ${source}. To read those, use ${useRemote}.`);
    }
    else if (borrowed.length > 0) {
        session.observer.notice(`Read ${(0,base_words/* listOf */.c3)(borrowed)} as last fetched from ${remote}. For what is there now, use ${useRemote}.`);
    }
    else if (branches.length === 1 && branchHistory(state, source).backups.some(({ folded }) => folded)) {
        session.observer.notice(`This clone has no tier. If ${remote} has some, use ${useRemote}.`);
    }
    return { ...state, source };
}
/** A fresh clone has the tiers only in this form. */
function remoteTrackingBranches({ targets }) {
    const remotes = (0,collections/* unique */.Am)([...refsUnder(targets, 'refs/remotes/').keys()].map((name) => name.split('/')[0]));
    const remote = remotes.includes('origin') || remotes.length > 1 ? 'origin' : remotes[0];
    return { remote, tips: refsUnder(targets, `refs/remotes/${remote ?? ''}/`) };
}

;// CONCATENATED MODULE: ./src/backups/catalog.ts











/** The backups of the set that was chosen. */
async function catalogOf(session, state, policy) {
    const branches = branchesOfSet(state, policy);
    const policyOnly = await holdsOnlyPolicy(session, state, policy, branches);
    return buildCatalog(state, branches, (0,history_commit/* backupIds */.lL)(policyOnly ? branchHistory(state, state.source).backups : []));
}
async function readCatalog(session) {
    const state = await retryOnRefChange(session, () => readStateOfSet(session));
    return { state, catalog: await catalogOf(session, state, await loadPolicyIfSound(session, state)) };
}
function chooseBackupAndWarn({ observer, options }, catalog, at, input = 'at') {
    const choice = chooseBackup(catalog, at, options.clock, input);
    if (choice.caveat !== undefined)
        observer.warn(choice.caveat);
    const { backup } = choice.entry;
    if (catalog.forgotten.has(backup.backupId) && options.command !== 'forget') {
        const finding = `Backup ${(0,history_commit/* nameOf */.Vb)(backup, options.clock)} was forgotten, and has come back, as from an old clone.`;
        if (options.command === 'pin')
            throw new failure/* BadInput */.kp(`${finding} Pin another.`);
        observer.warn(finding);
    }
    return choice;
}
/** Whether the source has no backups. If they are committed on `daily`, `production` has only conf files and scripts. */
async function holdsOnlyPolicy(session, state, policy, branches) {
    const { source } = state;
    const sourceHistory = branchHistory(state, source);
    const sourceTip = sourceHistory.backups.at(-1);
    const tiers = branches.filter((branch) => branch !== source);
    if (!sourceTip || sourceTip.snapshot || tiers.length === 0)
        return false;
    const isSetUp = setUpFiles(session.options.tiers, source);
    for (const branch of tiers) {
        const history = branchHistory(state, branch);
        const stated = [...policy.tiers, ...policy.leftOut].filter((tier) => tier.branch === branch).slice(0, 1);
        const layout = layoutOf({ branch, tiers: stated, history, source, sourceHistory });
        if (layout?.kind === 'fed') {
            if (layout.from === source && state.sets.isFed(branch))
                return false;
            continue;
        }
        const anchor = anchorOf(history, sourceHistory);
        const shared = await topLevelOf(session, (anchor ?? sourceTip).tree);
        if (!anchor && !shared.some(({ path }) => isSetUp(path)))
            return false;
        // A file that the tier's backups change is data. If the source has such a file, it has backups.
        const latest = await topLevelOf(session, (0,collections/* required */.mw)(history.backups.at(-1), 'a tip').tree);
        const isData = ({ path, id }) => !isSetUp(path) &&
            !isSetUp(`${path}/`) &&
            latest.some((other) => other.path === path && other.id !== id);
        if (shared.some(isData))
            return false;
    }
    const onSource = (0,history_commit/* backupIds */.lL)(sourceHistory.backups);
    const makesBackups = (branch) => branchHistory(state, branch).backups.some((commit) => !(0,history_commit/* isCopy */.sN)(commit) && !onSource.has(commit.backupId));
    return tiers.some(makesBackups);
}

;// CONCATENATED MODULE: ./src/content/read/selection.ts




/** Files and folders of a backup, as a user names them. Each name is exact, and none means all. */
class Selection {
    names;
    /** For each name that was given, the paths that it may mean: as written, and with \xe9 as that byte. */
    readings;
    constructor(given) {
        const readings = given.map((name) => {
            const written = (0,git_paths/* rawPath */.av)(name);
            const decoded = written.replace(base_words/* BYTE_ESCAPE */.hd, (_, code) => String.fromCharCode(parseInt(code, 16)));
            const isHowItIsShown = (0,git_paths/* readablePath */.qR)(decoded).toLowerCase() === name.toLowerCase();
            return [normalised(written), normalised(isHowItIsShown ? decoded : written)];
        });
        this.readings = readings.some(([name]) => name === '.') ? [] : readings;
        this.names = new Set(this.readings.flat());
    }
    has(path) {
        return this.names.size === 0 || (0,git_paths/* pathAndFolders */.QT)(path).some((part) => this.names.has(part));
    }
    /** Whether anything that is asked for is this path, or lies above or below it. */
    touches(path) {
        const folder = path.replace(/\/$/, '');
        return this.has(folder) || [...this.names].some((name) => name.startsWith(`${folder}/`));
    }
    /** The names that match none of these paths, nor any folder above them. */
    missingFrom(paths) {
        const present = new Set(this.names.size === 0 ? [] : paths.flatMap(({ path }) => (0,git_paths/* pathAndFolders */.QT)(path)));
        return this.readings.filter((names) => !names.some((name) => present.has(name))).map(([, name]) => name);
    }
}
function normalised(name) {
    return external_node_path_.posix.normalize(name.replaceAll(external_node_path_.sep, '/')).replace(/^\/|\/$/g, '');
}
/** What to say of a name that none of these paths has, if anything. */
function hintFor(missing, paths) {
    const name = (0,git_paths/* readablePath */.qR)(missing);
    // Node has put this in the place of the shell's bytes.
    if (name.includes('\ufffd'))
        return " Write a byte that is not UTF-8 as show does, in quotes: 'caf\\xe9'.";
    return (0,near_miss/* didYouMean */.au)(name, paths.map(({ path }) => (0,git_paths/* readablePath */.qR)(path)));
}

;// CONCATENATED MODULE: ./src/backups/caveats.ts






const MOST_TREES_READ = 100;
function warnOfSkipped({ observer }, skipped) {
    if (skipped.length === 0)
        return;
    const names = (0,base_words/* listOf */.c3)(skipped.map(({ path, reason }) => `${(0,git_paths/* readablePath */.qR)(path)} (${reason})`));
    observer.warn(`This backup is incomplete: its snapshot skipped ${names}. Another backup may have what is missing.`);
}
/** Anyone who may push can commit such a file, with no key. */
function warnOfOverrides({ observer }, overrides) {
    if (overrides.length === 0)
        return;
    observer.warn(`Someone committed a plain ${(0,git_paths/* listPaths */.Pe)(overrides)} after the last snapshot, and this backup has that instead of the file that the snapshot stored. ` +
        `For the snapshot's own version, choose an earlier backup with ${(0,front_end/* theInput */.y8)('at')}.`);
}
/** For a plain backup. Anyone who may push can write one, with no key. `earlier` is oldest first. */
async function warnIfEarlierWereEncrypted(session, earlier) {
    const { observer, options } = session;
    const last = await lastEncrypted(session, earlier);
    if (!last)
        return;
    observer.warn('This backup is not encrypted, but earlier ones are. Unless encryption was turned off on purpose, someone else may ' +
        `have written it. The last encrypted backup is ${(0,history_commit/* nameOf */.Vb)(last, options.clock)}. For that one, use ${(0,front_end/* withValue */.cO)('at', (0,base_words/* shortId */.m_)(last.backupId))}.`);
}
/** For a run with a key. Where the job has never stored a backup, the branch's own files would pass for one. */
async function warnIfKeyIsIdle(session, { entries, source }) {
    const backups = entries.map(({ backup }) => backup);
    if (await lastEncrypted(session, backups))
        return;
    const finding = backups.some(({ snapshot }) => snapshot)
        ? `no backup of ${source} is encrypted`
        : `no snapshot was ever stored on ${source}, so this has only files that were committed there with git`;
    session.observer.warn(`A key was given, but ${finding}. If you expect encrypted backups, check that the job has run, with ${(0,front_end/* withValue */.cO)('encrypt')}, and on which source.`);
}
async function lastEncrypted({ scratch }, backups) {
    // Earlier releases recorded only that there is a manifest, so its name must tell.
    const unrecorded = backups
        .filter(({ snapshot }) => snapshot?.stats && snapshot.encrypted === undefined)
        .slice(-MOST_TREES_READ);
    const encryptedTrees = new Set();
    let isEncrypted = false;
    await (0,git_trees/* walkTrees */.n5)(scratch, unrecorded.map(({ tree }) => tree), {
        onChange: ({ path, after }) => {
            if (path === layout/* ENCRYPTED_MANIFEST */.vL)
                isEncrypted = after !== undefined;
        },
        onTree: (tree) => isEncrypted && encryptedTrees.add(tree),
    });
    return backups.findLast(({ snapshot, tree }) => snapshot?.encrypted ?? encryptedTrees.has(tree));
}

;// CONCATENATED MODULE: ./src/backups/opened-backup.ts









/** Reads the tree and the manifest, and no file. With `readContents`, it also makes sure that the keys could. */
async function openBackup(session, { catalog, selection, keys }, entry, read = readListing) {
    const { backup } = entry;
    const line = catalog.entries.slice(0, catalog.entries.indexOf(entry) + 1).map((each) => each.backup);
    const title = `backup ${(0,history_commit/* nameOf */.Vb)(backup, session.options.clock)}`;
    const entries = await (0,git_trees/* listTree */.nT)(session.scratch.git, backup.tree, { recursive: true });
    const contents = await read(session, { backup, entries, title }, keys);
    const encrypted = isEncrypted(backup, entries);
    if (!encrypted)
        await warnIfEarlierWereEncrypted(session, line.slice(0, -1));
    const files = contents.files.filter(({ path }) => selection.has(path));
    const skipped = contents.skipped.filter(({ path }) => selection.touches(path));
    return { ...contents, backup, title, line, encrypted, all: contents.files, files, skipped };
}
/** For a command that reads no file, and so would not come across the damage by itself. */
function reportDamage({ observer }, { files, title }) {
    for (const { path, damage } of files) {
        if (damage === undefined)
            continue;
        observer.problem(`${(0,git_paths/* readablePath */.qR)(path)} is damaged in ${title}: ${damage}. Use another backup, or a mirror.`);
    }
}
/** A misspelt name must not pass for a file that is unchanged. */
function refuseUnknownNames(selection, backups) {
    const [missing] = selection.missingFrom(backups.flatMap(({ all, skipped, manifest }) => [...all, ...skipped, ...(manifest?.metadata ?? [])]));
    if (missing === undefined)
        return;
    const hint = hintFor(missing, backups.flatMap(({ all }) => all)) || ' Give its path from the top of the backup.';
    throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('files')}: there is no ${(0,git_paths/* quotePath */.WG)(missing)} in ${(0,base_words/* listOf */.c3)(backups.map(({ title }) => title))}.${hint}`);
}

// EXTERNAL MODULE: ./src/base/observer.ts
var observer = __webpack_require__(5747);
;// CONCATENATED MODULE: ./src/content/read/export-files.ts











/** Fetches some files of a backup, and writes them out checked. No checkout is involved, so no attribute applies. */
async function exportFiles(store, wanted, target) {
    const { line, files, keys, isWhole, isCheck } = wanted;
    refuseDamaged(files);
    store.observer.progress(`Fetching ${(0,base_words/* count */.U9)(files.length, 'file')}`);
    const sizes = new Map();
    const pointers = [];
    const backupBytes = line.at(-1)?.snapshot?.bytes;
    await readFiles(store, files, {
        keys,
        target: holdingBackPointers(target, pointers),
        verb: isCheck ? 'Checked' : 'Restored',
        expectedBytes: isWhole ? backupBytes : undefined,
        firstUnsized: isWhole && backupBytes ? blobsPerBatch(backupBytes / files.length) : files.length,
        keep: isCheck,
        onDone: ({ path }, bytes) => sizes.set(path, bytes),
    });
    if (pointers.length > 0)
        await exportPointers(store, line, pointers, target, sizes);
    return { files: sizes.size, bytes: (0,collections/* sumOf */.XN)([...sizes.values()], (bytes) => bytes) };
}
/** For damage that shows without a download: the tree and the manifest disagree. */
function refuseDamaged(files) {
    const broken = files.find(({ damage }) => damage !== undefined);
    if (broken?.damage !== undefined)
        throw new Damaged(broken.path, broken.damage);
}
/** Passes every file on but those that read as Git LFS pointers, which go into `pointers`. */
function holdingBackPointers(target, pointers) {
    return {
        open(file, size) {
            if (file.chunked || !(0,git_trees/* isRegularFile */.Ze)(file) || size > LONGEST_POINTER)
                return target.open(file, size);
            return (0,git_objects/* collecting */.HI)((content) => {
                const pointer = parsePointer(content);
                if (pointer)
                    pointers.push({ ...file, pointer });
                else
                    writeWhole(target, file, content);
            });
        },
        drop: (file) => {
            target.drop(file);
        },
        room: target.room,
    };
}
/** Writes each pointer's content, or the pointer itself where it is just a file. `sizes` is corrected to match. */
async function exportPointers(store, line, pointers, target, sizes) {
    const { scratch, repository, observer } = store;
    const stored = await storedPaths(store, line, pointers);
    const unavailable = [];
    for (const file of pointers) {
        const { path, pointer } = file;
        if (stored.has(path)) {
            writeWhole(target, file, pointer.text);
            continue;
        }
        const sink = target.open(file, pointer.size);
        try {
            await downloadLfsObject(repository, pointer, sink.write).finally(sink.end);
            sizes.set(path, pointer.size);
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.HR))
                throw error;
            target.drop(file);
            unavailable.push({ ...file, failure: error });
        }
    }
    if (!unavailable[0])
        return;
    if (await tracksLfs(scratch.git, repository, [(0,collections/* required */.mw)(line.at(-1), 'a backup').tree])) {
        observer.problem(`${(0,git_paths/* listPaths */.Pe)(unavailable)} could not be restored. ${unavailable[0].failure.message}`);
        for (const { path } of unavailable)
            sizes.delete(path);
        return;
    }
    observer.warn(`${(0,git_paths/* listPaths */.Pe)(unavailable)}: restored as stored, as a Git LFS pointer. The content that it points to is not available.`);
    for (const file of unavailable)
        writeWhole(target, file, file.pointer.text);
}
async function storedPaths({ scratch }, line, pointers) {
    const stored = new Set();
    const firstSnapshot = line.findIndex(({ snapshot }) => snapshot);
    if (firstSnapshot < 0)
        return stored;
    const blobs = new Set(pointers.map(({ id }) => id));
    await tracePointers(scratch, line.slice(firstSnapshot), blobs, (backup, found) => {
        if (backup !== line.at(-1))
            return;
        for (const [path, { isStored }] of found)
            if (isStored)
                stored.add(path);
    });
    return stored;
}
function writeWhole(target, file, content) {
    const sink = target.open(file, content.length);
    sink.write(content);
    sink.end();
}

;// CONCATENATED MODULE: ./src/content/compare/changes.ts




function kindOfChange(before, after) {
    return before ? (after ? 'changed' : 'removed') : 'added';
}
/** The files whose content or mode differs, by path. How a file is stored makes no difference. */
async function findChanges(store, old, current) {
    const [before, after] = [byName(old), byName(current)];
    const pairs = (0,collections/* unique */.Am)([...before.keys(), ...after.keys()])
        .sort()
        .map((path) => ({ path, before: before.get(path), after: after.get(path) }));
    const same = await withSameContent(store, pairs, old.line, current.line);
    return pairs
        .map((pair) => ({ ...pair, hasSameContent: same.has(pair.path) }))
        .filter((pair) => !pair.hasSameContent || pair.before?.mode !== pair.after?.mode);
}
function byName({ files }) {
    return new Map(files.map((file) => [file.path, file]));
}
/**
 * The paths whose two versions have the same bytes. A manifest knows a file by its SHA-256 and a tree by its blob, so
 * a plain file is downloaded where the other version is split or encrypted. No other file is, and no key is needed.
 */
async function withSameContent(store, pairs, oldLine, currentLine) {
    const toHash = (file, other) => file && !file.chunked && file.mode !== git_trees/* MODE */.g.submodule && other?.chunked ? [file] : [];
    const oldHashes = await hashFiles(store, {
        line: oldLine,
        files: pairs.flatMap(({ before, after }) => toHash(before, after)),
    });
    const currentHashes = await hashFiles(store, {
        line: currentLine,
        files: pairs.flatMap(({ before, after }) => toHash(after, before)),
    });
    const isSame = ({ path, before, after }) => (oldHashes.get(path) ?? before?.id) === (currentHashes.get(path) ?? after?.id);
    return new Set(pairs.filter(isSame).map(({ path }) => path));
}
/** A file whose content is not available in Git LFS gets a warning and no hash, and so counts as changed. */
async function hashFiles(store, wanted) {
    const hashes = new Map();
    if (wanted.files.length === 0)
        return hashes;
    const target = {
        open({ path }) {
            const hash = (0,external_node_crypto_.createHash)('sha256');
            return { write: (chunk) => hash.update(chunk), end: () => hashes.set(path, hash.digest('hex')) };
        },
        drop: ({ path }) => hashes.delete(path),
    };
    const observer = {
        ...store.observer,
        problem: (message) => {
            store.observer.warn(message);
        },
    };
    await exportFiles({ ...store, observer }, { ...wanted, keys: undefined, isWhole: false, isCheck: true }, target);
    return hashes;
}

;// CONCATENATED MODULE: ./src/content/compare/sizes.ts



/**
 * The sizes of `wanted` that are known without a download, by path: from the manifest, from the trailers, or from a
 * blob that is on this machine already. `all` is every file of the backup.
 */
async function knownSizes(scratch, { backup, all }, wanted) {
    const recorded = sizesInTrailers(backup, all);
    const plain = wanted.filter(({ chunked, mode }) => !chunked && mode !== git_trees/* MODE */.g.submodule);
    const atHand = await (0,git_objects/* sizesOf */.gN)(scratch.git, plain.map(({ id }) => id));
    // The size of a Git LFS pointer says nothing about its file.
    for (const id of (await findPointers(scratch.git, [...atHand.keys()])).keys())
        atHand.delete(id);
    const sizes = new Map();
    for (const { path, id, chunked } of wanted) {
        const size = chunked?.size ?? atHand.get(id) ?? recorded.get(path);
        if (size !== undefined)
            sizes.set(path, size);
    }
    return sizes;
}
function sizesInTrailers({ snapshot }, all) {
    if (snapshot?.stats)
        return new Map(snapshot.stats.sizes?.map(({ path, size }) => [path, size]));
    // A plain snapshot records only its total, which is a file's size if it stored just one.
    const carried = new Set(snapshot?.carried);
    const [only, ...others] = all.filter(({ path }) => !carried.has(path));
    return new Map(only && others.length === 0 && snapshot?.bytes ? [[only.path, snapshot.bytes]] : []);
}

// EXTERNAL MODULE: ./src/base/colour.ts
var colour = __webpack_require__(3045);
;// CONCATENATED MODULE: ./src/content/compare/align-parts.ts


/** Past this, the copies of a repeated part are paired in turn. */
const MOST_PAIRS = 2 ** 19;
/** How many unrepeated parts between two stretches are read as well, for each spare part in them. */
const REACH = 4;
/**
 * The stretches in which two lists of parts differ, in order. Each part is given by a name for its content.
 * Where only the lines can tell which copy of a repeated part is which, stretches are joined, as far as they `fit`.
 */
function alignParts(before, after, fits) {
    const [inBefore, inAfter] = [new Set(before), new Set(after)];
    // A part that differs here, though the other side has it, may have been paired with the wrong copy.
    const sparePartsOf = (stretch) => before.slice(stretch.before.start, stretch.before.end).filter((name) => inAfter.has(name)).length +
        after.slice(stretch.after.start, stretch.after.end).filter((name) => inBefore.has(name)).length;
    // For each position, how many parts before it occur only once. Only those show where a stretch belongs.
    const copies = (0,collections/* groupBy */.$z)(before, (name) => name);
    const anchors = [0];
    for (const name of before)
        anchors.push((anchors.at(-1) ?? 0) + Number(copies.get(name)?.length === 1));
    const done = [];
    for (let stretch of stretchesBetween(align_parts_matchParts(before, after), before.length, after.length)) {
        let spare = sparePartsOf(stretch);
        for (let last; (last = done.at(-1)); done.pop()) {
            const joined = joinStretches(last.stretch, stretch);
            const between = (anchors[stretch.before.start] ?? 0) - (anchors[last.stretch.before.end] ?? 0);
            if (between >= REACH * (last.spare + spare) || !fits(joined))
                break;
            [stretch, spare] = [joined, last.spare + spare];
        }
        done.push({ stretch, spare });
    }
    return done.map(({ stretch }) => stretch);
}
function* stretchesBetween(matches, oldEnd, newEnd) {
    let next = { before: 0, after: 0 };
    for (const match of [...matches, { before: oldEnd, after: newEnd }]) {
        if (match.before > next.before || match.after > next.after) {
            yield {
                before: { start: next.before, end: match.before },
                after: { start: next.after, end: match.after },
            };
        }
        next = { before: match.before + 1, after: match.after + 1 };
    }
}
/** As many pairs of positions with equal parts as can be had, rising on both sides. */
function align_parts_matchParts(before, after) {
    // Falling positions keep the copies of one part from pairing with the same one.
    const copies = (0,collections/* groupBy */.$z)([...before.keys()].reverse(), (position) => before[position]);
    const canTryAll = (0,collections/* sumOf */.XN)(after, (name) => copies.get(name)?.length ?? 0) <= MOST_PAIRS;
    const pairs = after.flatMap((name, position) => {
        const partners = copies.get(name) ?? [];
        return (canTryAll ? partners : partners.splice(-1)).map((partner) => ({
            before: partner,
            after: position,
        }));
    });
    // The values of a subsequence may be equal, so each later pair of one position gets a lower one.
    return heaviestIncreasingSubsequence(pairs, (pair) => pair.before * after.length - pair.after, () => 1);
}
/** Takes in some of the common parts that lie around a stretch. */
function widen({ before, after }, parts) {
    const wider = ({ start, end }) => ({ start: start - parts.atStart, end: end + parts.atEnd });
    return { before: wider(before), after: wider(after) };
}
function joinStretches(first, last) {
    return {
        before: { start: first.before.start, end: last.before.end },
        after: { start: first.after.start, end: last.after.end },
    };
}

;// CONCATENATED MODULE: ./src/content/compare/compare-stretch.ts



/** Git holds both sides in memory, and several times as much besides. */
const LONGEST_STRETCH = 256 * 2 ** 20;
const LINE_FEED = 0x0a;
const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
/** Git compares only files, so the stretch lies in the private scratch folder until git has done. */
async function compareStretch(scratch, versions, stretch) {
    const [oldPath, newPath] = [scratch.newPath(), scratch.newPath()];
    try {
        const oldLines = await compare_stretch_writeOut(versions.before, stretch.before, oldPath);
        if (typeof oldLines === 'string')
            return oldLines;
        const newLines = await compare_stretch_writeOut(versions.after, stretch.after, newPath);
        if (typeof newLines === 'string')
            return newLines;
        const args = ['diff', '--no-index', '--text', '--no-color', '--no-ext-diff', '--unified=3'];
        const result = await scratch.git.without('GIT_DIFF_OPTS').attempt([...args, '--', oldPath, newPath], {
            stoppable: true,
        });
        // Status 1 means "they differ", but with no output it is a failure too.
        if (result.status !== (result.stdout.length > 0 ? 1 : 0))
            throw new run/* GitFailure */.Xi('diff', result);
        const hunks = parseHunks(result.stdout);
        return {
            hunks,
            lines: { before: oldLines, after: newLines },
            reachesStart: hunks.some(({ before, after }) => Math.min(before.first, after.first) <= 1),
            reachesEnd: hunks.some(({ before, after }) => before.first + before.lines > oldLines || after.first + after.lines > newLines),
        };
    }
    finally {
        for (const path of [oldPath, newPath])
            (0,external_node_fs_.rmSync)(path, { force: true });
    }
}
/** Returns the number of line breaks. */
async function compare_stretch_writeOut(version, range, path) {
    const descriptor = (0,external_node_fs_.openSync)(path, 'wx', 0o600);
    let obstacle;
    let lines = 0;
    try {
        await version.read(range, (chunk, position, size) => {
            if (isBinary(chunk))
                obstacle = 'binary';
            else if (size > LONGEST_STRETCH)
                obstacle ??= 'too large';
            if (obstacle)
                return;
            lines += countLines(chunk);
            for (let done = 0; done < chunk.length;) {
                done += (0,external_node_fs_.writeSync)(descriptor, chunk, done, chunk.length - done, position + done);
            }
        });
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
    return obstacle ?? lines;
}
function isBinary(bytes) {
    return bytes.includes(0);
}
/** Every line of content has a sign before it, so only a header starts with `@@`. */
function parseHunks(output) {
    const starts = [];
    for (let at = -1; (at = output.indexOf('\n@@ -', at + 1)) >= 0;)
        starts.push(at + 1);
    return starts.map((start, index) => {
        const headerEnd = output.indexOf(LINE_FEED, start);
        const header = output.subarray(start, headerEnd);
        const [numbers = '', oldFirst, oldLines = 1, newFirst, newLines = 1] = HUNK_HEADER.exec(header.toString()) ?? [];
        return {
            before: { first: Number(oldFirst), lines: Number(oldLines) },
            after: { first: Number(newFirst), lines: Number(newLines) },
            heading: header.subarray(numbers.length),
            body: output.subarray(headerEnd + 1, starts[index + 1]),
        };
    });
}

;// CONCATENATED MODULE: ./src/content/compare/compare-file.ts


const SIDES = ['before', 'after'];
/** Compares two versions of a file line by line, and reads only the parts that differ and their neighbours. */
class FileComparison {
    store;
    versions;
    differing;
    constructor(store, versions) {
        this.store = store;
        this.versions = versions;
        this.differing = alignParts(versions.before.partNames, versions.after.partNames, (stretch) => !this.isTooLarge(stretch));
    }
    /** The blobs that `run` reads first. A caller can fetch those of many files at once. */
    firstBlobs() {
        return SIDES.flatMap((side) => this.versions[side].blobsIn(this.firstPart(side)));
    }
    async run() {
        if (await this.startsAsBinary())
            return 'binary';
        if (this.differing.some((stretch) => this.isTooLarge(stretch)))
            return 'too large';
        await this.fetch(this.differing);
        const waiting = this.differing.toReversed();
        const done = [];
        for (let stretch, step = 1; (stretch = waiting.pop());) {
            const comparison = await compareStretch(this.store.scratch, this.versions, stretch);
            if (typeof comparison === 'string')
                return comparison;
            const toStart = comparison.reachesStart && !this.startsFile(stretch);
            const toEnd = comparison.reachesEnd && !this.endsFile(stretch);
            if (toStart || toEnd) {
                const parts = { atStart: toStart ? step : 0, atEnd: toEnd ? step : 0 };
                const wider = this.takeInNeighbours(stretch, parts, done, waiting);
                if (this.isTooLarge(wider))
                    return 'too large';
                await this.fetch([wider]);
                waiting.push(wider);
                // A line can be far longer than a part.
                step *= 2;
            }
            else {
                done.push({ stretch, ...comparison });
                step = 1;
            }
        }
        return this.placeInFile(done);
    }
    /** Between stretches both versions have the same parts, so either manifest may give their lines. */
    placeInFile(compared) {
        const { before, after } = this.versions;
        const sum = { before: 0, after: 0 };
        let next = 0;
        return compared.map(({ stretch, hunks, lines }) => {
            for (const shift = stretch.after.start - stretch.before.start; next < stretch.before.start; next++) {
                const common = before.linesOfPart(next) ?? after.linesOfPart(next + shift) ?? NaN;
                for (const side of SIDES)
                    sum[side] += common;
            }
            const linesBefore = Number.isNaN(sum.before) ? undefined : { ...sum };
            for (const side of SIDES)
                sum[side] += lines[side];
            next = stretch.before.end;
            return { offsets: this.offsetsOf(stretch), linesBefore, hunks };
        });
    }
    /** Where the common parts run out on a side, the stretch there is taken off its list and joined with this one. */
    takeInNeighbours(stretch, wanted, done, waiting) {
        const [previous, next] = [done.at(-1)?.stretch, waiting.at(-1)];
        const roomAtStart = stretch.before.start - (previous?.before.end ?? 0);
        const roomAtEnd = (next?.before.start ?? this.versions.before.partNames.length) - stretch.before.end;
        let wider = widen(stretch, {
            atStart: Math.min(wanted.atStart, roomAtStart),
            atEnd: Math.min(wanted.atEnd, roomAtEnd),
        });
        if (previous && wanted.atStart > roomAtStart) {
            done.pop();
            wider = joinStretches(previous, wider);
        }
        if (next && wanted.atEnd > roomAtEnd) {
            waiting.pop();
            wider = joinStretches(wider, next);
        }
        return wider;
    }
    /** One part tells that a file is binary, and then the others need not be fetched. */
    async startsAsBinary() {
        let found = false;
        for (const side of SIDES.filter((each) => this.versions[each].isSplit)) {
            await this.versions[side].read(this.firstPart(side), (chunk) => (found ||= isBinary(chunk)));
        }
        return found;
    }
    firstPart(side) {
        const { start = 0, end = 0 } = this.differing[0]?.[side] ?? {};
        return { start, end: Math.min(end, start + 1) };
    }
    fetch(stretches) {
        const blobs = stretches.flatMap((stretch) => SIDES.flatMap((side) => this.versions[side].blobsIn(stretch[side])));
        // Progress would land between the lines of the patch.
        return this.store.repository.fetchBlobs(blobs, { onBytes: () => undefined });
    }
    isTooLarge(stretch) {
        return SIDES.some((side) => this.versions[side].bytesIn(stretch[side]) > LONGEST_STRETCH);
    }
    startsFile(stretch) {
        return SIDES.every((side) => stretch[side].start === 0);
    }
    endsFile(stretch) {
        return SIDES.every((side) => stretch[side].end === this.versions[side].partNames.length);
    }
    offsetsOf(stretch) {
        const offsetOf = (side) => this.versions[side].bytesIn({ start: 0, end: stretch[side].start });
        return { before: offsetOf('before'), after: offsetOf('after') };
    }
}

;// CONCATENATED MODULE: ./src/content/compare/file-version.ts









/** A file of one backup, as parts that can be read by themselves. A plain file is one part, and a missing one none. */
class FileVersion {
    store;
    keys;
    line;
    file;
    partNames;
    parts;
    constructor(store, keys, line, file) {
        this.store = store;
        this.keys = keys;
        this.line = line;
        this.file = file;
        const { parts = [], encrypted } = file?.chunked ?? {};
        // A part that has no hash of its own can be checked only with the rest of its file.
        const canCheckEach = parts.every(({ sha256 }) => !encrypted || sha256 !== undefined);
        this.parts = parts.length > 1 && canCheckEach ? parts : undefined;
        this.partNames = this.parts?.map(manifest_contentOf) ?? (file ? [file.id] : []);
    }
    get isSplit() {
        return this.parts !== undefined;
    }
    /** Undefined where its release recorded none. */
    linesOfPart(position) {
        return this.parts?.[position]?.lines;
    }
    /** Zero for a file in one piece. It must be read in any case, to tell whether it is binary. */
    bytesIn({ start, end }) {
        return (0,collections/* sumOf */.XN)(this.parts?.slice(start, end) ?? [], ({ size }) => size);
    }
    blobsIn({ start, end }) {
        if (this.parts)
            return this.parts.slice(start, end).map(({ id }) => id);
        return this.file && this.file.mode !== git_trees/* MODE */.g.submodule && start < end ? blobsOf(this.file) : [];
    }
    /** Every hash is checked, but perhaps only after `write` has had the bytes. */
    async read(range, write) {
        const { file, parts } = this;
        if (!file || range.start === range.end)
            return;
        if (file.damage !== undefined)
            throw new Damaged(file.path, file.damage);
        if (file.mode === git_trees/* MODE */.g.submodule) {
            const text = Buffer.from(`Subproject commit ${file.id}\n`);
            write(text, 0, text.length);
        }
        else if (parts)
            await this.readParts(file, parts.slice(range.start, range.end), write);
        else
            await this.readWhole(file, write);
    }
    async readWhole(file, write) {
        const { store, line, keys } = this;
        const wanted = { line, files: [file], keys, isWhole: false, isCheck: true };
        const exported = await exportFiles(store, wanted, writingAt(write, (_, size) => ({ position: 0, size })));
        if (exported.files === 0)
            throw new failure/* Failure */.HR(`${(0,git_paths/* readablePath */.qR)(file.path)} could not be read.`);
    }
    async readParts(file, parts, write) {
        const places = new Map();
        let size = 0;
        const pieces = parts.map((part) => {
            const piece = asFile(file, part);
            places.set(piece, { position: size, bytes: part.size });
            size += part.size;
            return piece;
        });
        const target = writingAt(write, (piece, actual) => {
            const { position, bytes } = (0,collections/* required */.mw)(places.get(piece), 'a part');
            if (actual !== bytes)
                throw new Damaged(file.path, 'a part has not the size that the manifest states');
            return { position, size };
        });
        await readFiles(this.store, pieces, {
            keys: this.keys,
            target,
            verb: 'Read',
            firstUnsized: pieces.length,
            keep: true,
        });
    }
}
/** A part as a file of its own, which the reader checks by the part's hash, or by its blob's id. */
function asFile({ path, mode, chunked }, part) {
    if (!chunked?.encrypted)
        return { path, mode, id: part.id };
    const sha256 = (0,collections/* required */.mw)(part.sha256, "a part's hash");
    return { path, mode, id: sha256, chunked: { ...chunked, size: part.size, sha256, parts: [part] } };
}
function writingAt(write, placeOf) {
    return {
        open(file, fileSize) {
            const place = placeOf(file, fileSize);
            return {
                write: (chunk) => {
                    write(chunk, place.position, place.size);
                    place.position += chunk.length;
                },
                end: () => undefined,
            };
        },
        drop: () => undefined,
    };
}

// EXTERNAL MODULE: ./src/report/blocks.ts
var blocks = __webpack_require__(3578);
;// CONCATENATED MODULE: ./src/report/patch-text.ts



const PIECE_BYTES = 256 * 1024;
const NO_FILE = '/dev/null';
const COLOURS = { '-': 'red', '+': 'green' };
const NO_ID = '0'.repeat(40);
/** Git's lines for one file, up to those that name its two versions. */
function patchHeader({ path, before, after, hasSameContent }) {
    const lines = [`diff --git ${quoteName(`a/${path}`)} ${quoteName(`b/${path}`)}`];
    if (!before && after)
        lines.push(`new file mode ${after.mode}`);
    if (before && !after)
        lines.push(`deleted file mode ${before.mode}`);
    if (before && after && before.mode !== after.mode) {
        lines.push(`old mode ${before.mode}`, `new mode ${after.mode}`);
    }
    // `git apply` misreads a binary file's note without this line. A split or encrypted file has its SHA-256 there.
    const ids = [before, after].map((file) => (0,base_words/* shortId */.m_)(file?.id ?? NO_ID));
    if (!hasSameContent)
        lines.push(`index ${ids.join('..')}`);
    return `${lines.join('\n')}\n`;
}
function binaryNote(change) {
    return `Binary files ${patch_text_namesOf(change).join(' and ')} differ\n`;
}
/** For a file whose lines could not be compared. */
function gapNote(change) {
    return `${versionLines(change)}@@ -0,0 +0,0 not compared @@\n`;
}
/** The rest of a file's patch, in pieces, and whether `git apply` takes it. */
function patchBody(change, excerpts, paint) {
    const hunks = excerpts.flatMap((excerpt) => excerpt.hunks.map((hunk) => ({ hunk, excerpt, flaws: flawsOf(hunk, excerpt) })));
    function* pieces() {
        if (hunks.length > 0)
            yield versionLines(change);
        for (const { hunk, excerpt, flaws } of hunks) {
            yield `${paint('cyan', hunkHeader(hunk, excerpt, flaws))}\n`;
            yield* inPieces(hunk.body, paint);
        }
    }
    return { isTrue: hunks.every(({ flaws }) => flaws.length === 0), pieces: pieces() };
}
function flawsOf({ body }, { offsets, linesBefore }) {
    let hasEscapes = false;
    for (const line of linesOf(body))
        hasEscapes ||= !(0,external_node_buffer_.isUtf8)(line) || contentAsText(line) !== line.toString();
    return [
        ...(linesBefore ? [] : [`counted after byte ${offsets.before} (old) and ${offsets.after} (new)`]),
        ...(hasEscapes ? ['with escapes'] : []),
    ];
}
function versionLines(change) {
    // As in git, a tab ends a name that has a space.
    const [oldName, newName] = patch_text_namesOf(change).map((name) => (name.includes(' ') ? `${name}\t` : name));
    return `--- ${oldName ?? ''}\n+++ ${newName ?? ''}\n`;
}
/** A note before the closing @@ makes `git apply` and `patch` refuse. One after it, they would pass over. */
function hunkHeader(hunk, excerpt, flaws) {
    const rangeOf = (side) => {
        const { first, lines } = hunk[side];
        return `${first + (excerpt.linesBefore?.[side] ?? 0)}${lines === 1 ? '' : `,${lines}`}`;
    };
    const note = flaws.join(', ');
    // A stretch may start in the middle of the line that git takes for a heading.
    const heading = excerpt.offsets.before === 0 ? contentAsText(hunk.heading) : '';
    return `@@ -${rangeOf('before')} +${rangeOf('after')} ${note && `${note} `}@@${heading}`;
}
function* linesOf(body) {
    for (let start = 0, end; (end = body.indexOf('\n', start)) >= 0; start = end + 1) {
        yield body.subarray(start, end);
    }
}
function* inPieces(body, paint) {
    let piece = '';
    for (const line of linesOf(body)) {
        const text = contentAsText(line);
        const colour = COLOURS[text.charAt(0)];
        piece += `${colour ? paint(colour, text) : text}\n`;
        if (piece.length < PIECE_BYTES)
            continue;
        yield piece;
        piece = '';
    }
    yield piece;
}
/**
 * One line that neither a terminal nor a runner obeys. It keeps tabs and a final carriage return. Unlike a message it
 * is not redacted, since a changed password may be the very change that is looked for.
 */
function contentAsText(line) {
    const text = (0,base_words/* textOfBytes */.gm)(line);
    return text
        .replace(plain_text/* NOT_TEXT */.QL, (character, position) => character === '\t' || (character === '\r' && position === text.length - 1)
        ? character
        : (0,plain_text/* escapeCharacter */.Vg)(character))
        .replaceAll('##[', `##${(0,plain_text/* escapeCharacter */.Vg)('[')}`)
        .replace(/^(\s*):(?=:.*::)/, `$1${(0,plain_text/* escapeCharacter */.Vg)(':')}`);
}
function patch_text_namesOf({ path, before, after }) {
    return [before ? quoteName(`a/${path}`) : NO_FILE, after ? quoteName(`b/${path}`) : NO_FILE];
}
/** In git's quoting, where a name is not plain text. `name` has one character for each byte. */
function quoteName(name) {
    const bytes = Buffer.from(name, 'latin1');
    const text = bytes.toString();
    if ((0,external_node_buffer_.isUtf8)(bytes) && text.search(plain_text/* NOT_TEXT */.QL) < 0 && !/["\\]|##\[/.test(text))
        return text;
    const octal = (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return `"${name.replace(/[^ -~]|["\\[]/g, octal)}"`;
}

// EXTERNAL MODULE: ./src/report/results/diff.ts
var diff = __webpack_require__(5428);
;// CONCATENATED MODULE: ./src/commands/diff/patch.ts













/** Writes git's unified diff to standard output. A file that cannot be compared fails the run, but stops no other. */
async function printPatch(session, patch) {
    const { changes, keys, oldLine, newLine } = patch;
    // Progress would land between the lines of the patch.
    const silent = () => undefined;
    const store = { ...session, observer: { ...session.observer, progress: silent, tick: silent } };
    const files = changes.flatMap(splitAtNewType).map((change) => {
        const before = new FileVersion(store, keys, oldLine, change.before);
        const after = new FileVersion(store, keys, newLine, change.after);
        const isDamaged = (change.before?.damage ?? change.after?.damage) !== undefined;
        const needsNone = change.hasSameContent || isDamaged;
        return { change, comparison: needsNone ? undefined : new FileComparison(store, { before, after }) };
    });
    await session.repository.fetchBlobs(files.flatMap(({ comparison }) => comparison?.firstBlobs() ?? []));
    announce(session, patch);
    for (const { change, comparison } of files) {
        const body = comparison ? await compare(session, change, comparison) : [];
        if (!(await print([patchHeader(change)])) || !(await print(body)))
            return;
    }
}
/** A patch cannot turn a file into a symlink. As in git, it removes the one and adds the other. */
function splitAtNewType(change) {
    const { before, after } = change;
    const isSameType = !before || !after || before.mode === after.mode || [before, after].every(git_trees/* isRegularFile */.Ze);
    if (isSameType)
        return [change];
    return [{ after: undefined }, { before: undefined }].map((side) => ({
        ...change,
        ...side,
        hasSameContent: false,
    }));
}
function announce({ observer, options: { clock } }, { compared }) {
    const facts = { dryRun: false, now: (0,base_words/* isoTime */.Ly)(clock.now), timezone: clock.calendar.timezone };
    const page = new blocks/* Page */.YW({ ...facts, repository: null }, 0);
    for (const line of (0,plain_text/* toLines */.P_)([(0,diff/* describeCompared */.l)(compared, page)]))
        observer.announce?.('result', line);
}
async function compare({ observer }, change, comparison) {
    const leaveOut = (reason) => {
        observer.problem(`The patch lacks the lines of ${(0,git_paths/* readablePath */.qR)(change.path)}. ${reason}`);
    };
    const result = await comparison.run().catch(whereUnreadable(({ message }) => {
        leaveOut(message);
    }));
    if (result === 'binary')
        return [binaryNote(change)];
    if (result === 'too large') {
        leaveOut(`More than ${(0,base_words/* byteSize */.mz)(LONGEST_STRETCH)} of it would have to be compared at once. Restore both versions, and compare them there.`);
    }
    if (!Array.isArray(result))
        return [gapNote(change)];
    const { isTrue, pieces } = patchBody(change, result, (0,colour/* paintFor */.ev)(process.stdout));
    if (!isTrue) {
        observer.notice(`git apply refuses this patch, as the @@ lines of ${(0,git_paths/* readablePath */.qR)(change.path)} say: they lack true line numbers, or show bytes as escapes. To get that file, restore it.`);
    }
    return pieces;
}
/** Returns false once the reader has left. */
async function print(pieces) {
    for (const piece of pieces) {
        if (!(await (0,standard_output/* printResult */.RS)(piece, 'Only part of the patch was written.')))
            return false;
    }
    return true;
}

;// CONCATENATED MODULE: ./src/commands/diff/diff.ts














async function diff_diff(given) {
    const { options } = given;
    // A long patch would bury what is said after it.
    const session = options.patch ? { ...given, observer: (0,observer/* announcing */.R)(given.observer) } : given;
    const keys = await crypto_keys/* Keyring */.SH.loadIfGiven(options.key);
    const selection = new Selection(options.files);
    const { state, catalog } = await readCatalog(session);
    const choice = chooseBackupAndWarn(session, catalog, options.at);
    const from = chooseFrom(session, catalog, choice.entry);
    const open = (entry) => openBackup(session, { catalog, selection, keys }, entry, options.patch ? readContents : readListing);
    const current = await open(choice.entry);
    const old = from && (await open(from));
    const both = [old, current].filter(collections/* isDefined */.O9);
    for (const opened of both.toReversed())
        reportDamage(session, opened);
    refuseUnknownNames(selection, both);
    for (const { title, skipped } of both.filter((opened) => opened.skipped.length > 0)) {
        session.observer.warn(`The ${title} skipped ${(0,git_paths/* listPaths */.Pe)(skipped)}, which counts as missing from it.`);
    }
    const changes = await findChanges(session, old ?? { line: [], files: [] }, current);
    const compared = { ...summariseChoice(choice), from: from ? summariseEntry(from) : null };
    if (options.patch) {
        await printPatch(session, { compared, changes, keys, oldLine: old?.line ?? [], newLine: current.line });
    }
    const differences = await summariseChanges(session, changes, old, current);
    return { command: 'diff', source: state.source, ...compared, changes: differences };
}
function chooseFrom(session, catalog, to) {
    const { options, observer } = session;
    const { entries } = catalog;
    if (options.from === undefined) {
        const previous = entries.slice(0, entries.indexOf(to)).findLast((entry) => isSurelyOwn(catalog, entry));
        if (!previous)
            observer.notice('No earlier backup is kept, so every file counts as added.');
        return previous;
    }
    const { entry } = chooseBackupAndWarn(session, catalog, options.from, 'from');
    if (entry === to) {
        observer.warn(`This compares a backup with itself. Choose an earlier one with ${(0,front_end/* theInput */.y8)('from')}.`);
    }
    else if (entries.indexOf(entry) > entries.indexOf(to)) {
        observer.notice(`The backup of ${(0,front_end/* theInput */.y8)('from')} is the later one, so the changes are shown in reverse.`);
    }
    return entry;
}
async function summariseChanges({ scratch }, changes, old, current) {
    const filesOn = (side) => changes.map((change) => change[side]).filter(collections/* isDefined */.O9);
    const oldSizes = old && (await knownSizes(scratch, old, filesOn('before')));
    const newSizes = await knownSizes(scratch, current, filesOn('after'));
    const stateOf = (file, sizes) => file ? { type: typeOfFile(file), bytes: sizes?.get(file.path) ?? null } : null;
    return changes.map(({ path, before, after }) => ({
        path: (0,git_paths/* readablePath */.qR)(path),
        change: kindOfChange(before, after),
        before: stateOf(before, oldSizes),
        after: stateOf(after, newSizes),
    }));
}

;// CONCATENATED MODULE: ./src/github/matrix.ts


/** Groups of `owner/name` that fit a job matrix. A group has one owner, so that one app token serves it. */
function intoJobs(repositories) {
    const byOwner = [...(0,collections/* groupBy */.$z)(repositories, (name) => name.split('/')[0]).values()];
    for (let size = Math.max(1, Math.ceil(repositories.length / limits/* LIMITS */.b.matrixJobs));; size++) {
        const jobs = byOwner.flatMap((names) => (0,collections/* chunks */.VN)(names, size));
        if (jobs.length <= Math.max(limits/* LIMITS */.b.matrixJobs, byOwner.length))
            return jobs;
    }
}

;// CONCATENATED MODULE: ./src/github/repositories.ts





const PAGE = { per_page: 100 };
/** `owner/name` of each writable repository of an organisation or user that carries the topic. */
async function repositoriesWithTopic(client, owner, topic) {
    const listed = await listRepositories(client, owner).catch((error) => {
        throw error instanceof failure/* Failure */.HR
            ? error
            : new failure/* Failure */.HR(`The repositories of ${owner} could not be listed (${(0,failure/* messageOf */.bD)(error)}). ${wayOut(error)}`);
    });
    const names = listed
        .filter(({ topics = [], archived, disabled }) => topics.includes(topic) && !archived && !disabled)
        .map((repository) => repository.full_name)
        .filter((name) => name.toLowerCase().startsWith(`${owner.toLowerCase()}/`));
    return (0,collections/* unique */.Am)(names).sort();
}
// The search API would be shorter, but it lags behind and stops at 1,000 results.
async function listRepositories(client, owner) {
    const { repos, apps } = client.rest;
    try {
        return await client.paginate(repos.listForOrg, { org: owner, type: 'all', sort: 'full_name', ...PAGE });
    }
    catch (error) {
        if (statusOf(error) !== 404)
            throw error;
    }
    // A user's private repositories are listed only as the token's own, by one call for people and another for apps.
    const unlessOtherKindOfToken = (error) => {
        if ([401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined)
            return [];
        throw error;
    };
    return [
        ...(await client.paginate(repos.listForUser, { username: owner, ...PAGE })),
        ...(await client.paginate(repos.listForAuthenticatedUser, PAGE).catch(unlessOtherKindOfToken)),
        ...(await client.paginate(apps.listReposAccessibleToInstallation, PAGE).catch(unlessOtherKindOfToken)),
    ];
}
function wayOut(error) {
    const wait = rateLimitWait(error);
    if (wait !== undefined)
        return `The rate limit is used up. Run again in ${(0,base_words/* elapsed */.vk)(Math.ceil(wait))}.`;
    const status = statusOf(error);
    if (status === 404)
        return 'Check the name of the owner.';
    return status === 401 || status === 403
        ? `Give a valid token that may read their metadata, as ${(0,front_end/* anyWayToGive */._i)('token')}.`
        : 'Run again later.';
}

;// CONCATENATED MODULE: ./src/commands/discover.ts









const discover_ATTEMPTS = 4;
async function discover(options, observer) {
    const topic = (0,inputs_options/* requireInput */.oN)(options.topic, `discover needs the topic that marks a backup repository, as in ${(0,front_end/* withValue */.cO)('topic', 'backups')}.`);
    if (!/^[a-z0-9][a-z0-9-]{0,49}$/.test(topic)) {
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('topic')}: ${(0,base_words/* quote */.hD)(topic)} is not a topic. A topic has letters, digits and hyphens.`);
    }
    const owners = (0,collections/* unique */.Am)(options.owners.map((owner) => owner.toLowerCase()));
    if (owners.length === 0 || owners.length > limits/* LIMITS */.b.matrixJobs) {
        throw new failure/* BadInput */.kp(`owners: give from 1 to ${limits/* LIMITS */.b.matrixJobs} organisations or users.`);
    }
    const misspelt = owners.find((owner) => !/^\w[\w-]*$/.test(owner));
    if (misspelt !== undefined) {
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('owners')}: ${(0,base_words/* quote */.hD)(misspelt)} is not the name of an organisation or user.`);
    }
    const client = await connectToApi(options, discover_ATTEMPTS);
    const repositories = [];
    for (const owner of owners) {
        observer.progress(`Listing the repositories of ${owner}`);
        const found = await repositoriesWithTopic(client, owner, topic);
        if (found.length === 0) {
            observer.warn(`The token sees no repository of ${owner} with the topic ${topic}.`);
        }
        repositories.push(...found);
    }
    return {
        command: 'discover',
        topic,
        repositories,
        matrix: { include: intoJobs(repositories).map(describeJob) },
    };
}
function describeJob(repositories) {
    return {
        owner: repositories[0]?.split('/')[0] ?? '',
        repository: repositories.join('\n'),
        names: repositories.map((name) => name.split('/')[1]).join(','),
    };
}

;// CONCATENATED MODULE: ./src/commands/forget/choose.ts











/** Chooses among the backups of the primary and of the given mirrors, and refuses whatever is in doubt. */
async function chooseToForget(session, state, catalog, at) {
    const { from, clock } = session.options;
    // A single time must mean a backup that is kept. An id or a range also finds what only undo points still hold.
    const isExact = from !== undefined || looksLikeId(at);
    const elsewhere = [
        ...(await mirrorTips(session, state)),
        ...(isExact ? await undoPointTips(session, state) : []),
    ];
    const branches = [...catalog.histories.keys(), ...elsewhere.map(([name]) => name)];
    const tips = new Map([...state.tips, ...elsewhere]);
    const everywhere = elsewhere.length === 0 ? catalog : buildCatalog({ ...state, tips }, branches);
    const chosen = from === undefined ? chooseOne(session, everywhere, at) : chooseRange(everywhere, from, at, clock);
    refuseLastOrPinned(catalog, (0,history_commit/* backupIds */.lL)(chosen.backups), clock);
    return chosen;
}
async function mirrorTips(session, state) {
    const tips = [];
    for (const mirror of session.mirrors) {
        const there = await readMirrorIfPossible(session, mirror, state);
        for (const branch of there?.catalog.histories.keys() ?? []) {
            tips.push([`${branch} on ${mirror.label}`, (0,collections/* required */.mw)(there?.state.tips.get(branch), 'a tip')]);
        }
    }
    return tips;
}
async function undoPointTips(session, state) {
    const points = await readUndoPoints(session, state);
    const tips = points
        .filter(({ source }) => source === state.source)
        .flatMap(({ name, moves }) => moves.flatMap(({ branch, before }) => (before ? [[`${branch} before ${name}`, before]] : [])));
    await (0,git_graph/* extendGraph */.B)(session.scratch.git, session.graph, tips.map(([, id]) => id));
    return tips;
}
function chooseOne(session, catalog, at) {
    const choice = chooseBackupAndWarn(session, catalog, at);
    refuseDoubtfulChoice(catalog, choice, at, session.options.clock);
    return { choice, backups: [choice.entry.backup] };
}
/** A range goes by dates. An id or a pin stands for the date of its backup. */
function chooseRange(catalog, from, at, clock) {
    const span = (text, input) => {
        const parse = () => clock.calendar.parse(text, clock.now);
        const interval = catalog.pinOwners.has(text) ? undefined : (0,failure/* withErrorContext */.mO)((0,front_end/* inputName */.yu)(input), parse);
        if (interval)
            return { ...interval, by: 'time' };
        const { entry, by } = chooseBackup(catalog, text, clock, input);
        return { start: entry.backup.time, end: entry.backup.time + 1, by };
    };
    const [{ start }, { end, by }] = [span(from, 'from'), span(at, 'at')];
    if (start >= end) {
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('from')}: ${(0,base_words/* quote */.hD)(from)} is later than ${(0,front_end/* theInput */.y8)('at')}, ${(0,base_words/* quote */.hD)(at)}. Swap them.`);
    }
    const entries = catalog.entries.filter(({ backup }) => backup.time >= start && backup.time < end);
    const entry = entries.at(-1);
    if (!entry) {
        throw new failure/* Failure */.HR(`No backup is kept from ${(0,base_words/* quote */.hD)(from)} to ${(0,base_words/* quote */.hD)(at)}. ${(0,front_end/* commandCall */.QC)('list')} shows what is kept.`);
    }
    return {
        choice: by === 'time' ? { entry, by, asked: end - 1 } : { entry, by },
        backups: entries.map(({ backup }) => backup),
        start,
    };
}
/** A time chooses the nearest earlier backup. That suits a restore, but a second `forget` would take a second backup. */
function refuseDoubtfulChoice({ entries }, { by, entry, asked = 0 }, at, clock) {
    if (by !== 'time')
        return;
    const { calendar, now } = clock;
    const { start, end } = (0,collections/* required */.mw)(calendar.parse(at, now), 'a time');
    const byId = `Choose by id, as in ${(0,front_end/* withValue */.cO)('at', (0,base_words/* shortId */.m_)(entry.backup.backupId))}.`;
    const within = entries.filter(({ backup }) => backup.time >= start && backup.time < end);
    if (within.length > 1) {
        const names = (0,base_words/* listOf */.c3)(within.map(({ backup }) => (0,history_commit/* nameOf */.Vb)(backup, clock)).reverse(), 5);
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('at')}: ${(0,base_words/* quote */.hD)(at)} has ${(0,base_words/* count */.U9)(within.length, 'backup')}: ${names}. ${byId} To remove them all, add ${(0,front_end/* withValue */.cO)('from', at)}.`);
    }
    if (entry.backup.time < Math.min(start, calendar.periodOf(asked, 'day').start)) {
        throw new failure/* Failure */.HR(`No backup is kept of ${(0,base_words/* quote */.hD)(at)}. The last one before it is ${(0,history_commit/* nameOf */.Vb)(entry.backup, clock)}. ${byId}`);
    }
}
function refuseLastOrPinned({ entries, source }, ids, clock) {
    const chosen = entries.filter(({ backup }) => ids.has(backup.backupId));
    for (const { backup, pins } of chosen) {
        if (pins[0] === undefined)
            continue;
        throw new failure/* BadInput */.kp(`Backup ${(0,history_commit/* nameOf */.Vb)(backup, clock)} is pinned as ${pins[0]}. Remove the pin first, with ${(0,front_end/* commandCall */.QC)('pin', { name: pins[0], remove: true })}.`);
    }
    const [first] = chosen;
    if (!first || chosen.length < entries.length)
        return;
    const what = chosen.length > 1 ? 'These are all the backups' : `Backup ${(0,history_commit/* nameOf */.Vb)(first.backup, clock)} is the only one`;
    throw new failure/* BadInput */.kp(`${what} of ${source}. Store another first, or delete the branches.`);
}

;// CONCATENATED MODULE: ./src/commands/forget/remains.ts





/** Says where a forgotten backup still is. `holders` are the refs that had it and that stay as they were. */
function tellWhatRemains({ observer, mirrors }, holders, undoPoint) {
    const visible = holders.filter((ref) => !isHidden(ref));
    if (visible.length > 0) {
        const ifTracking = visible.some((ref) => ref.startsWith('refs/remotes/'))
            ? ` A remote-tracking branch lets go at the next "git fetch", if its remote is given as ${(0,front_end/* theInput */.y8)('mirrors')}.`
            : '';
        observer.warn(`What was forgotten is still in the history of ${(0,base_words/* listOf */.c3)(visible)}, which forget does not change. Delete those to be rid of it.${ifTracking}`);
    }
    const points = [...holders.filter((ref) => ref.startsWith(UNDO_POINTS)), undoPoint ?? undefined].filter(collections/* isDefined */.O9);
    if (points.length > 0) {
        observer.notice(`Undo points hold it until they expire and a rotation deletes them: ${(0,base_words/* listOf */.c3)(points)}. To delete them now, forget it again by its id, with ${(0,front_end/* withValue */.cO)('undo-window', '0')}.`);
    }
    observer.notice('Every clone must follow, with "git fetch" and "git reset --hard @{upstream}", or its next push brings the backup back. A host or a fork may keep it longer.');
    if (mirrors.length === 0) {
        observer.notice(`If these backups have a mirror, it keeps what was forgotten. To remove that there too, add ${(0,front_end/* theInput */.y8)('mirrors')}.`);
    }
}
/** In a repository on this disk, the files can still be read by their ids. Deleting them at once is not safe beside a push. */
async function tellHowToPrune({ observer }, repositories, refs) {
    for (const remote of repositories.filter((one) => one instanceof RemoteRepository)) {
        const command = await remote.howToPrune(refs);
        if (command === undefined)
            continue;
        observer.notice(`${remote.label} still has the files on disk. To delete them now, when nothing pushes there, run ${command}.`);
    }
}

;// CONCATENATED MODULE: ./src/commands/forget/forget.ts





























async function forget(session) {
    const { options, repository } = session;
    const at = (0,inputs_options/* requireInput */.oN)(options.at, `forget needs to know which backup to remove. Use ${(0,front_end/* withValue */.cO)('at', '<id>')}, with an id that list shows.`);
    const { state, ids, result } = await retryOnRefChange(session, () => forgetOnPrimary(session, at));
    const mirrors = await updateMirrors(session, {
        source: state.source,
        expired: ids,
        prepare: (mirror) => forgetOnMirror(session, mirror, state, ids),
        check: async (mirror) => {
            // A branch that held nothing else can get a neighbour only now that the mirror has one.
            await forgetOnMirror(session, mirror, state, ids);
            return leftOnMirror(session, mirror, state, ids);
        },
    });
    const rewritten = result.moves.map(({ branch }) => BRANCHES + branch);
    const isFinal = result.changed && !options.undoWindow;
    if (isFinal)
        await repository.compact(rewritten);
    const updated = session.mirrors.filter((_, position) => mirrors[position]?.status === 'updated');
    await tellHowToPrune(session, [...(isFinal ? [repository] : []), ...updated], rewritten);
    return { ...result, mirrors };
}
async function forgetOnPrimary(session, at) {
    const { options, repository } = session;
    // Not `readCatalog`: that also sees a clone's remote-tracking branches, which are not ours to move.
    const stored = await readRefState(session);
    const state = { ...stored, source: await chooseSet(session, stored) };
    const catalog = await catalogOf(session, state, await loadPolicyIfSound(session, state));
    const { choice, backups, start } = await chooseToForget(session, state, catalog, at);
    // Such a merge is left from an earlier forget. Any other backup goes only if it is named.
    const again = new Set([...(0,history_commit/* backupIds */.lL)(backups)].filter((id) => catalog.forgotten.has(id)));
    const line = catalog.entries.map(({ backup }) => backup);
    const ids = new Set([...(0,history_commit/* backupIds */.lL)(backups), ...(await withBareMerges(session, line, again))]);
    const staying = branchesOfSet(state)
        .flatMap((branch) => branchHistory(state, branch).backups)
        .concat(line)
        .filter(({ backupId }) => !ids.has(backupId));
    const records = recordOfForgetting(session, state, ids, datesToForget(backups, start, staying));
    const rewrites = planForget(state, catalog, ids);
    const holders = await refsHolding(session, repository, state, ids);
    const points = options.undoWindow ? [] : await undoPointsOf(session, state);
    const obsolete = points.filter(({ ref }) => holders.includes(ref)).map(({ ref, id }) => deletion(ref, id));
    const published = await publish(session, state, { rewrites, ids, obsolete, records });
    const gone = [...rewrites.map(({ branch }) => BRANCHES + branch), ...obsolete.map(({ ref }) => ref)];
    tellWhatRemains(session, holders.filter((ref) => !gone.includes(ref)), published.undoPoint);
    const inherited = await describeInherited(session, line, ids);
    if (inherited !== undefined)
        session.observer.notice(inherited);
    const expires = expiryOf(options);
    const result = {
        command: 'forget',
        source: state.source,
        ...summariseChoice(choice),
        backups: backups.map(summariseBackup),
        ...published,
        undoExpires: published.undoPoint !== null && Number.isFinite(expires) ? (0,base_words/* isoTime */.Ly)(expires) : null,
    };
    return { state, ids, result };
}
async function publish(session, state, { rewrites, ids, obsolete, records, }) {
    const { options, scratch, repository, observer } = session;
    const planned = rewrites.map(({ branch, oldTip }) => summariseMove({ branch, before: oldTip }));
    if (options.dryRun) {
        const changes = rewrites.map((one) => ({
            ref: BRANCHES + one.branch,
            from: one.oldTip,
            to: (0,plan_rewrites/* likeNewTip */.n3)(one),
        }));
        await repository.rehearse({ changes });
        return { changed: false, moves: planned, undoPoint: null };
    }
    const moves = rewrites.length > 0 ? await (0,engines/* writeMoves */.m1)(scratch, rewrites, options.engine) : [];
    const point = writeUndoPoint(scratch, state.refs, {
        command: 'forget',
        moves,
        originals: (0,plan_rewrites/* originalsOf */.iV)(rewrites),
        records,
        forgot: [...ids],
        now: options.clock.now,
        expires: expiryOf(options),
    });
    const temporary = !options.undoWindow;
    const carrier = moves.length > 0 ? { ...point, temporary } : undefined;
    await repository.publish({ changes: changesOf(moves, state.source), carrier, records, obsolete });
    const { ids: refs } = await repository.listRefs();
    if (state.brokenRecords.has(state.source) || records.some(({ ref, from }) => refs.get(ref) === from)) {
        observer.warn(`${RECORDS}${state.source} could not be written, so nothing records what was forgotten. ` +
            `If an old clone or a recovery brings it back to ${state.source}, no rotation will notice.`);
    }
    const undoPoint = carrier && !temporary ? point.ref : null;
    return { changed: moves.length + obsolete.length > 0, moves: moves.map(summariseMove), undoPoint };
}
/** A record that cannot be read may be a later release's, and is left as it is. */
function recordOfForgetting(session, state, ids, dates) {
    if (state.brokenRecords.has(state.source))
        return [];
    const record = recordOf(session, state) ?? NO_RECORD;
    const forgettings = withForgettings(record.forgettings, [...ids].map((id) => [id, { time: session.options.clock.now, isUndone: false, dates: dates.get(id) }]));
    const change = recordChange(session.scratch, state.refs, state.source, { ...record, forgettings });
    return change ? [change] : [];
}

;// CONCATENATED MODULE: ./src/backups/file-history.ts








/**
 * What happens to some files from each backup to the next. It reads trees and manifests. Of files it reads only the
 * plain version of one that is split or encrypted in the backup beside it.
 */
async function traceFiles(session, { entries }, selection, keys) {
    const steps = await treeSteps(session, entries, selection);
    const manifests = steps.flatMap(({ changes }) => changes.some(isOutsideOwnFolder)
        ? changes.filter(({ path }) => path === layout/* MANIFEST */.e0 || (keys && path === layout/* ENCRYPTED_MANIFEST */.vL))
        : []);
    await session.repository.fetchBlobs(manifests.map(({ after }) => after).filter(collections/* isDefined */.O9));
    const inTree = new Map();
    let before = new Map();
    const versions = [];
    for (const [position, { entry, changes }] of steps.entries()) {
        for (const { path, after } of changes) {
            if (after === undefined)
                inTree.delete(path);
            else
                inTree.set(path, { path, id: after, mode: git_trees/* MODE */.g.file });
        }
        const mayDiffer = changes.some(isOutsideOwnFolder) || selection.has(layout/* MANIFEST */.e0);
        const now = mayDiffer
            ? await versionsIn(session, entry.backup, [...inTree.values()], selection, keys)
            : before;
        const lineOf = () => entries.slice(0, position + 1).map(({ backup }) => backup);
        const found = mayDiffer ? await differences(session, before, now, lineOf) : [];
        versions.push({ entry, changes: found, holdsAny: now.size > 0 });
        before = now;
    }
    return versions;
}
function isOutsideOwnFolder({ path }) {
    return !(0,layout/* isInOwnFolder */._9)(path);
}
async function treeSteps({ scratch }, entries, selection) {
    const steps = [];
    let changes = [];
    await (0,git_trees/* walkTrees */.n5)(scratch, entries.map(({ backup }) => backup.tree), {
        onChange: (change) => {
            const { path } = change;
            if ((0,layout/* isInOwnFolder */._9)(path) || selection.has(path) || selection.has((0,layout/* fileAt */.Wd)(path, true))) {
                changes.push(change);
            }
        },
        onTree: () => {
            steps.push({ entry: (0,collections/* required */.mw)(entries[steps.length], 'a backup'), changes });
            changes = [];
        },
    });
    return steps;
}
async function versionsIn(session, backup, entries, selection, keys) {
    const files = filesInTree(backup, entries).filter(({ path }) => selection.has(path));
    const byTreeAlone = whereUnreadable((error) => {
        if (error instanceof Locked) {
            session.observer.notice('Where no key opens a backup, a file that was only encrypted anew shows as changed.');
        }
        else
            session.observer.warn(error.message);
    });
    const title = `backup ${(0,history_commit/* nameOf */.Vb)(backup, session.options.clock)}`;
    const contents = files.length > 0 && findManifest(backup, entries)
        ? await readListing(session, { backup, entries, title }, keys).catch(byTreeAlone)
        : { files };
    const known = new Map(contents?.files.map((file) => [file.path, file]));
    return new Map(files.map(({ path, id }) => [path, { blobs: id, file: known.get(path) }]));
}
/** `lineOf` gives the backups up to the later of the two. */
async function differences(session, before, now, lineOf) {
    const paths = (0,collections/* unique */.Am)([...before.keys(), ...now.keys()])
        .filter((path) => before.get(path)?.blobs !== now.get(path)?.blobs)
        .sort();
    const pairs = paths
        .map((path) => ({ path, before: before.get(path)?.file, after: now.get(path)?.file }))
        .filter((pair) => pair.before?.chunked ?? pair.after?.chunked);
    const line = pairs.length > 0 ? lineOf() : [];
    const same = await withSameContent(session, pairs, line.slice(0, -1), line).catch(whereUnreadable(({ message }) => {
        session.observer.warn(message);
    }));
    return paths
        .filter((path) => !same?.has(path))
        .map((path) => ({ path: (0,git_paths/* readablePath */.qR)(path), change: kindOfChange(before.get(path), now.get(path)) }));
}

;// CONCATENATED MODULE: ./src/commands/list.ts






async function list(session) {
    const { state, catalog } = await readCatalog(session);
    const { histories, entries } = catalog;
    return {
        command: 'list',
        source: state.source,
        tiers: [...histories.keys()],
        backups: session.options.files.length > 0 ? await listChanges(session, catalog) : entries.map(summariseEntry),
    };
}
async function listChanges(session, catalog) {
    const { files, key } = session.options;
    const selection = new Selection(files);
    const versions = await traceFiles(session, catalog, selection, await crypto_keys/* Keyring */.SH.loadIfGiven(key));
    const seen = versions.flatMap(({ changes }) => changes.map(({ path }) => ({ path: (0,git_paths/* rawPath */.av)(path) })));
    for (const name of selection.missingFrom(seen)) {
        session.observer.warn(`No kept backup has ${(0,git_paths/* quotePath */.WG)(name)}. Give its path from the top of the backup.`);
    }
    return versions
        .filter(({ changes }) => changes.length > 0)
        .map(({ entry, changes }) => ({ ...summariseEntry(entry), changes }));
}

;// CONCATENATED MODULE: ./src/commands/pin.ts

















async function pin(session) {
    const { list, remove, name } = session.options;
    const edit = await retryOnRefChange(session, async () => {
        if (list)
            return readCatalog(session);
        const given = (0,inputs_options/* requireInput */.oN)(name, `pin needs a name for the pin. To show the pins, use ${(0,front_end/* withValue */.cO)('list')}.`);
        (0,failure/* withErrorContext */.mO)((0,front_end/* inputName */.yu)('name'), () => (0,names/* checkRefName */.h)(given, 'pin'));
        return remove ? removePin(session, given) : addPin(session, given);
    });
    const { catalog, changed = false, added = null, removed = null, prepare } = edit;
    return {
        command: 'pin',
        source: catalog.source,
        changed,
        added,
        removed,
        pins: [...catalog.pins].map(([pinName, commit]) => ({ name: pinName, backup: summariseBackup(commit) })),
        mirrors: list ? [] : await updateMirrors(session, { source: catalog.source, prepare }),
    };
}
async function addPin(session, name) {
    const { options, scratch, repository } = session;
    const { state, catalog } = await readCatalog(session);
    const choice = chooseBackupAndWarn(session, catalog, options.at);
    const original = choice.entry.backup;
    const added = { name, ...summariseChoice(choice) };
    if (catalog.pins.get(name)?.backupId === original.backupId)
        return { catalog, added };
    checkNameIsFree(name, state);
    refuseNameClash([creation(TAGS + name, original.id)], state.refs.ids.keys());
    if (options.dryRun)
        return { catalog, added };
    // Without parents, the copy holds no other backup alive.
    const steps = [
        { original, trailers: { backupId: original.backupId, copiedFrom: state.source, pin: name } },
    ];
    const copy = { branch: name, oldTip: undefined, onto: undefined, steps };
    const { branches } = await (0,engines/* writeCommits */.Y8)(scratch, [copy], options.engine);
    await repository.publish({
        changes: [creation(TAGS + name, (0,collections/* required */.mw)(branches[0]?.newTip, 'the pin'))],
        carrier: temporaryCarrier(scratch, [original.id]),
    });
    catalog.pins.set(name, original);
    return { catalog, added, changed: true };
}
function checkNameIsFree(name, { pins, refs }) {
    const pinned = pins.get(name);
    if (pinned) {
        throw new failure/* BadInput */.kp(`The pin ${name} holds backup ${(0,base_words/* shortId */.m_)(pinned.backupId)}. Remove it first, or choose another name.`);
    }
    // With a tag and a branch of one name, git would take the tag where a user means the branch.
    if (refs.ids.has(TAGS + name) || refs.ids.has(BRANCHES + name) || STANDARD_TIERS.includes(name)) {
        throw new failure/* BadInput */.kp(`${name} is the name of a tag, a branch or a tier. Choose another name for the pin.`);
    }
}
async function removePin(session, name) {
    const { state, catalog } = await readCatalog(session);
    const { pins } = catalog;
    const id = state.refs.ids.get(TAGS + name);
    const owner = catalog.pinOwners.get(name) ?? state.source;
    if (owner !== state.source) {
        throw new failure/* BadInput */.kp(`The pin ${name} belongs to ${owner}, not to ${state.source}. Use ${(0,front_end/* withValue */.cO)('source', owner)}.`);
    }
    if (id !== undefined && !pins.has(name)) {
        throw new failure/* BadInput */.kp(`There is no pin ${name}. That tag was not made by pin, so it stays.`);
    }
    if (id === undefined && !(await mayBeOnMirror(session, state, name))) {
        const ifMirrored = session.mirrors.length > 0 ? '' : ` If a mirror still has it, add ${(0,front_end/* theInput */.y8)('mirrors')}.`;
        throw new failure/* BadInput */.kp(`There is no pin ${name}.${(0,near_miss/* didYouMean */.au)(name, [...pins.keys()]) || ifMirrored}`);
    }
    const edit = {
        catalog,
        removed: name,
        prepare: (mirror) => removePinOnMirror(session, mirror, state, { name, id }),
    };
    if (session.options.dryRun || id === undefined)
        return edit;
    await session.repository.publish({ changes: [deletion(TAGS + name, id)] });
    pins.delete(name);
    return { ...edit, changed: true };
}
/** A mirror that was offline when the pin was removed still has it. */
async function mayBeOnMirror(session, state, name) {
    for (const mirror of session.mirrors) {
        const there = await readMirrorIfPossible(session, mirror, state);
        if (!there || there.catalog.pins.has(name))
            return true;
    }
    return false;
}

// EXTERNAL MODULE: ./src/content/restore/destination.ts + 6 modules
var destination = __webpack_require__(4728);
// EXTERNAL MODULE: ./src/report/results/common.ts
var common = __webpack_require__(5558);
;// CONCATENATED MODULE: ./src/commands/restore/load.ts









const DUMP_NAME = /\.(sql|sqlite3?|db|dump|pgdump)(\.gz)?$/i;
/** Checks that the database is there and empty, and gives what loads a backup's dump into it. */
async function prepareLoad(session, database, keys) {
    const { options, observer, scratch } = session;
    if (options.files.length > 1)
        throw new failure/* BadInput */.kp('One restore loads one dump. Name only that.');
    const clients = new databases_clients/* Clients */.f(environmentWithout(options, keys?.identities), scratch.folder, (said) => {
        observer.notice(said);
    });
    const load = await database.prepareLoad(clients);
    return async (wanted) => {
        const dump = chooseDump(wanted);
        const result = { path: database.label.replace(/^the database /, ''), files: 1 };
        const file = (0,git_paths/* readablePath */.qR)(dump.path);
        let bytes = 0;
        const read = ({ isCheck } = { isCheck: options.dryRun }) => streamOf(async (target) => {
            const exported = await exportFiles(session, { ...wanted, files: [dump], isWhole: false, isCheck }, target);
            if (exported.files === 0)
                throw new failure/* Failure */.HR(`${file} could not be read.`);
            bytes = exported.bytes;
        });
        if (options.dryRun) {
            await load.rehearse(read);
            return { ...result, bytes: null, loaded: { file, tables: null } };
        }
        const { tables, caveats } = await load.run(read);
        for (const caveat of caveats)
            observer.warn(caveat);
        if (tables === 0) {
            observer.warn(`${file} holds no table. Check the job that made it, and try an earlier backup.`);
        }
        return { ...result, bytes, loaded: { file, tables } };
    };
}
/** A file that is named counts as a dump, whatever its name. */
function chooseDump({ files, selection }) {
    const regular = files.filter(git_trees/* isRegularFile */.Ze);
    const named = regular.find(({ path }) => selection.names.has(path));
    const dumps = named ? [named] : regular.filter(({ path }) => DUMP_NAME.test(path));
    if (dumps[0] && dumps.length === 1)
        return dumps[0];
    const names = (dumps.length > 0 ? dumps : regular).map(({ path }) => (0,git_paths/* readablePath */.qR)(path));
    const finding = dumps.length > 0 ? 'several dumps:' : 'no file that is named like a dump. It has';
    throw new failure/* BadInput */.kp(`The backup has ${finding} ${(0,base_words/* listOf */.c3)(names) || 'no file'}. Name the one to load, as in ${(0,front_end/* withValue */.cO)('files', names[0] ?? 'database.sql')}.`);
}

;// CONCATENATED MODULE: ./src/commands/restore/select.ts












async function select_select(session, catalog, chosen, keys) {
    const { options, observer } = session;
    const selection = new Selection(options.files);
    const contents = await openBackup(session, { catalog, selection, keys }, chosen, readContents);
    const { line, title, skipped, all } = contents;
    if (keys && !contents.encrypted)
        await warnIfKeyIsIdle(session, catalog);
    const metadata = options.metadata === false ? [] : (contents.manifest?.metadata ?? []);
    if (options.metadata && metadata.length === 0) {
        observer.notice(`The ${title} has no record of modes, owners and times. To record them, add ${(0,front_end/* withValue */.cO)('metadata')} to the job's snapshot.`);
    }
    warnOfSkipped(session, skipped);
    warnOfOverrides(session, contents.overrides.filter(({ path }) => selection.has(path)));
    const [missing] = selection.missingFrom([...all, ...metadata.filter(({ isFolder }) => isFolder)]);
    if (missing !== undefined) {
        const hint = (await whereToFind(session, catalog, missing, keys)) || hintFor(missing, all);
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('files')}: the ${title} has no ${(0,git_paths/* quotePath */.WG)(missing)}.${hint || ` It holds ${(0,git_paths/* listPaths */.Pe)(all, 5) || 'no file'}.`}`);
    }
    const files = withoutUnsafe(session, contents.files);
    const isWhole = selection.names.size === 0;
    if (files.length === 0 && isWhole)
        observer.warn(`The ${title} holds no file. Ask for an earlier one.`);
    const carried = contents.carried.filter((path) => selection.has(path));
    return { line, files, keys, isWhole, selection, metadata, carried, skipped };
}
function withoutUnsafe({ observer }, files) {
    const unsafe = files.filter(({ path }) => !(0,safe_paths/* isSafePath */.p)(path));
    if (unsafe.length > 0) {
        observer.problem(`Left out ${select_namesOf(unsafe)}: such a path could lead out of the folder, or into git's own data.`);
    }
    return files.filter(({ path }) => (0,safe_paths/* isSafePath */.p)(path));
}
async function whereToFind(session, catalog, path, keys) {
    const versions = await traceFiles(session, catalog, new Selection([(0,git_paths/* readablePath */.qR)(path)]), keys);
    const last = versions.findLast(({ holdsAny }) => holdsAny)?.entry.backup;
    return last
        ? ` The last backup that has it is ${(0,history_commit/* nameOf */.Vb)(last, session.options.clock)}. For that one, use ${(0,front_end/* withValue */.cO)('at', (0,base_words/* shortId */.m_)(last.backupId))}.`
        : '';
}
function select_namesOf(entries) {
    return (0,base_words/* listOf */.c3)(entries.map(({ path }) => (0,git_paths/* quotePath */.WG)(path)));
}

;// CONCATENATED MODULE: ./src/content/read/check-ciphertext.ts





/**
 * Fetches an encrypted file's parts, and checks that each is the object that the manifest names. That finds any
 * damage since the snapshot without decrypting, as age has authenticated the manifest. The parts stay fetched.
 */
async function checkCiphertext(store, { path, chunked, damage }) {
    if (damage !== undefined)
        throw new Damaged(path, damage);
    const sizes = new Map(chunked?.parts.map(({ id, size }) => [id, size]));
    const parts = Array.from(sizes, ([id, size]) => ({ id, size }));
    const totalBytes = (0,collections/* sumOf */.XN)(parts, ({ size }) => size);
    const progress = new ReadProgress(store.observer, 'Checked', { files: 1, bytes: totalBytes });
    const open = ({ id, type, size }) => {
        const hash = store.scratch.startHash(type, size);
        return {
            write: (chunk) => hash.update(chunk),
            end: () => {
                if (hash.digest('hex') !== id)
                    throw new Damaged(path, `the object ${id} has the wrong hash`);
                progress.addBytes(sizes.get(id) ?? 0);
            },
        };
    };
    const onMissing = (id) => {
        throw new Damaged(path, `the object ${id} is missing or unreadable`);
    };
    await readInBatches(store, parts, { totalBytes, firstUnsized: 1, keep: true, onReceived: progress.setReceived }, (git, batch) => (0,git_objects/* streamObjects */.Fd)(git, batch.map(({ id }) => id), open, { onMissing }));
}

;// CONCATENATED MODULE: ./src/commands/restore/write-files.ts












/** Undefined in a dry run. */
async function writeToFolder(session, wanted, folder) {
    const { observer, options } = session;
    const { metadata, selection } = wanted;
    const submodules = wanted.files.filter(({ mode }) => mode === git_trees/* MODE */.g.submodule);
    const files = wanted.files.filter(({ mode }) => mode !== git_trees/* MODE */.g.submodule);
    const recordedFolders = metadata.filter(({ path, isFolder }) => isFolder && selection.has(path) && (0,safe_paths/* isSafePath */.p)(path));
    const pathsOf = (some) => some.map(({ path }) => path);
    const folders = (0,collections/* unique */.Am)((0,layout/* foldersOf */.pd)(pathsOf(files), pathsOf([...submodules, ...recordedFolders])));
    const incoming = { files, folders: folders.filter(Boolean).sort(), selection };
    if (options.dryRun) {
        refuseDamaged(files);
        (0,destination/* previewDestination */.rX)(folder, incoming, observer);
        return undefined;
    }
    if (submodules.length > 0) {
        observer.notice(`The backup holds only a commit id for the submodule ${select_namesOf(submodules)}, so that folder is empty.`);
    }
    return (0,destination/* fillDestination */.Q9)(folder, { ...incoming, metadata, observer }, (staging) => exportFiles(session, { ...wanted, files }, staging));
}
/** Undefined in a dry run. */
async function writeToStandardOutput(session, wanted) {
    const { files, dryRun } = session.options;
    const [file] = wanted.files;
    if (!file || !(0,git_trees/* isRegularFile */.Ze)(file) || !wanted.selection.names.has(file.path)) {
        throw new failure/* BadInput */.kp(`${(0,front_end/* theInput */.y8)('stdout')} writes one file, and ${(0,base_words/* quote */.hD)(files.join())} is a folder or a link.`);
    }
    if (wanted.files.length > 1) {
        throw new failure/* BadInput */.kp(`Two files are shown as ${(0,base_words/* quote */.hD)(files.join())}. Restore them to a folder.`);
    }
    refuseDamaged([file]);
    if (dryRun)
        return undefined;
    // A reader such as psql acts on each line at once, so the whole file is checked before it gets the first.
    if (file.chunked?.encrypted && file.chunked.size > MOST_BYTES_HELD) {
        await checkCiphertext(session, file);
    }
    else {
        const held = new HeldOutput();
        const checked = await exportFiles(session, { ...wanted, isCheck: true }, held);
        if (checked.files === 0 || held.release())
            return checked;
    }
    return exportFiles(session, wanted, standardOutput).catch((error) => {
        if (!(error instanceof failure/* Failure */.HR) || error.changedSomething)
            throw error;
        throw new failure/* Failure */.HR(error.message, 'Do not use what was written to standard output.');
    });
}

;// CONCATENATED MODULE: ./src/commands/restore/restore.ts

















async function restore(given) {
    const { options } = given;
    const session = options.stdout ? { ...given, observer: (0,observer/* announcing */.R)(given.observer) } : given;
    const keys = await crypto_keys/* Keyring */.SH.loadIfGiven(options.key);
    const write = await prepareDestination(session, keys);
    const { state, catalog } = await readCatalog(session);
    const choice = chooseBackupAndWarn(session, catalog, options.at);
    const chosen = summariseChoice(choice);
    if (options.stdout)
        announceChoice(session, chosen);
    const wanted = await select_select(session, catalog, choice.entry, keys);
    await warnIfMayLack(session, state.source, wanted.line);
    await warnIfBroken(session, state.source, wanted.line);
    const written = await write(wanted);
    const carried = wanted.carried.map(git_paths/* readablePath */.qR);
    return {
        command: 'restore',
        source: state.source,
        ...chosen,
        ...written,
        carriedOver: carried.filter((path) => !written.loaded || path === written.loaded.file),
        skipped: wanted.skipped.map(({ path, reason }) => ({ path: (0,git_paths/* readablePath */.qR)(path), reason })),
    };
}
/** With `--stdout`, a reader such as psql acts on the data at once, so the user must see all this before it. */
function announceChoice({ observer, options: { clock, dryRun } }, chosen) {
    const page = new blocks/* Page */.YW({ dryRun, now: (0,base_words/* isoTime */.Ly)(clock.now), timezone: clock.calendar.timezone, repository: null }, 0);
    for (const line of (0,plain_text/* toLines */.P_)([(0,common/* describeChoice */.b)(chosen, page)]))
        observer.announce?.('result', line);
}
/** A destination that will not do is refused before anything is fetched. */
async function prepareDestination(session, keys) {
    const { options } = session;
    const summary = (path, { files }, written) => ({
        path,
        ...(written ?? { files: files.length, bytes: null }),
    });
    if (options.into) {
        if (options.stdout || options.path !== undefined || options.force) {
            const other = options.stdout ? 'stdout' : options.force ? 'force' : 'path';
            throw new failure/* BadInput */.kp(`${(0,front_end/* theInput */.y8)('into')} loads a dump into an empty database, and writes no files. Leave out ${(0,front_end/* theInput */.y8)(other)}.`);
        }
        return prepareLoad(session, options.into, keys);
    }
    if (options.stdout) {
        if (options.files.length !== 1 || options.path !== undefined) {
            throw new failure/* BadInput */.kp(`${(0,front_end/* theInput */.y8)('stdout')} writes one file. Name exactly one, and leave out ${(0,front_end/* theInput */.y8)('path')}.`);
        }
        return async (wanted) => summary('-', wanted, await writeToStandardOutput(session, wanted));
    }
    const folder = (0,inputs_options/* requireInput */.oN)(options.path, `restore needs the folder to write to. Name it with ${(0,front_end/* theInput */.y8)('path')}, or a database with ${(0,front_end/* theInput */.y8)('into')}.`);
    (0,destination/* checkDestination */.br)(folder, options);
    return async (wanted) => summary(folder, wanted, await writeToFolder(session, wanted, folder));
}

;// CONCATENATED MODULE: ./src/commands/show.ts









async function show(session) {
    const { options } = session;
    const keys = await crypto_keys/* Keyring */.SH.loadIfGiven(options.key);
    const selection = new Selection(options.files);
    const { state, catalog } = await readCatalog(session);
    const choice = chooseBackupAndWarn(session, catalog, options.at);
    const opened = await openBackup(session, { catalog, selection, keys }, choice.entry);
    reportDamage(session, opened);
    refuseUnknownNames(selection, [opened]);
    await warnIfMayLack(session, state.source, opened.line);
    warnOfSkipped(session, opened.skipped);
    warnOfOverrides(session, opened.overrides);
    const sizes = await knownSizes(session.scratch, opened, opened.files);
    const carried = new Set(opened.carried);
    return {
        command: 'show',
        source: state.source,
        ...summariseChoice(choice),
        files: opened.files.map((file) => ({
            path: (0,git_paths/* readablePath */.qR)(file.path),
            type: typeOfFile(file),
            bytes: sizes.get(file.path) ?? null,
            split: file.chunked?.parts[0]?.name !== undefined,
            encrypted: file.chunked?.encrypted ?? false,
            carriedOver: carried.has(file.path),
        })),
        skipped: opened.skipped.map(({ path, reason }) => ({ path: (0,git_paths/* readablePath */.qR)(path), reason })),
    };
}

;// CONCATENATED MODULE: ./src/plan/undo.ts




/** Reverses `moves`, given oldest first. No backup that a branch holds now leaves the repository. */
function planUndo(branches, moves) {
    const { graph, tips } = branches;
    const names = (0,collections/* unique */.Am)(moves.map(({ branch }) => branch));
    const before = (branch) => moves.find((move) => move.branch === branch)?.before;
    const remaining = (0,collections/* unique */.Am)([...names, ...tips.keys()]).map((branch) => historyOf(graph, names.includes(branch) ? before(branch) : tips.get(branch)).backups);
    const heldAnyway = (0,history_commit/* backupIds */.lL)(remaining.flat());
    // A source that has one commit may keep no history. Its next backup then replaces this one.
    const heldSafely = (0,history_commit/* backupIds */.lL)(remaining.filter((backups) => backups.length > 1).flat());
    return names
        .map((branch) => {
        const own = moves.filter((move) => move.branch === branch);
        const current = branchHistory(branches, branch).backups;
        const versions = [...own.map((move) => historyOf(graph, move.before).backups), current];
        const oldest = versions[0] ?? [];
        const oldestIds = (0,history_commit/* backupIds */.lL)(oldest);
        const merged = mergeHistories(versions);
        const oldestEnds = merged.findLastIndex(({ backupId }) => oldestIds.has(backupId));
        // Copies that the rotation itself added go again, provided that their originals are still there.
        const elsewhere = oldest.length === 0 ? heldAnyway : heldSafely;
        const isSpare = (backup) => (0,history_commit/* isCopy */.sN)(backup) && elsewhere.has(backup.backupId);
        let later = merged.filter((backup, position) => !oldestIds.has(backup.backupId) && (position > oldestEnds || !isSpare(backup)));
        if (later.every(isSpare))
            later = [];
        const onto = graph.get(before(branch) ?? '');
        const oldTip = tips.get(branch);
        const currentIds = (0,history_commit/* backupIds */.lL)(current);
        const restored = [...oldest, ...later].filter(({ backupId }) => !currentIds.has(backupId));
        const nothingToDo = later.length === 0 ? onto?.id === oldTip : restored.length === 0;
        if (nothingToDo)
            return undefined;
        const feeder = branches.sets.feederOf(branch);
        const unfolded = later.map((backup) => ({ ...backup, folded: undefined }));
        if (later[0] === undefined || merged.indexOf(later[0]) > oldestEnds) {
            return { branch, oldTip, onto, steps: (0,plan_rewrites/* stepsFor */.Rb)(unfolded, feeder), restored };
        }
        // Backups that came back from elsewhere keep their place in time. At the tip, they would look like the newest.
        return { ...(0,plan_rewrites/* replay */.eZ)(branch, oldTip, mergeHistories([oldest, unfolded]), feeder), restored };
    })
        .filter(collections/* isDefined */.O9);
}

;// CONCATENATED MODULE: ./src/commands/undo/records.ts







/**
 * The changes that put each record back as it was before the first of these runs, and the backups that are still
 * forgotten then. The list of those never goes back: only a forget that is itself undone leaves it.
 */
async function recordsBefore(session, state, undone) {
    const { scratch, options } = session;
    const { refs, source } = state;
    const before = new Map(undone.toReversed().flatMap(({ records }) => records));
    const current = recordOf(session, state);
    const forgettings = withForgettings(current?.forgettings ?? NO_RECORD.forgettings, undone.flatMap(({ forgot }) => forgot).map((id) => [id, { time: options.clock.now, isUndone: true }]));
    const changes = new Map([...before].map(([ref, to]) => [ref, { ref, from: refs.ids.get(ref), to }]));
    if (forgettings.size > 0) {
        // If a rename is undone, the record goes back to the old name.
        const isDeleted = before.has(RECORDS + source) && before.get(RECORDS + source) === undefined;
        const oldName = [...(current?.formerly.keys() ?? [])].findLast((name) => before.get(RECORDS + name));
        const name = (isDeleted ? oldName : undefined) ?? source;
        const id = before.has(RECORDS + name) ? before.get(RECORDS + name) : refs.ids.get(RECORDS + name);
        const { records } = await readRecords(scratch, new Map([id].filter(collections/* isDefined */.O9).map((one) => [name, one])));
        const record = records.get(name) ?? { ...NO_RECORD, formerly: current?.formerly ?? NO_RECORD.formerly };
        const change = recordChange(scratch, refs, name, { ...record, forgettings });
        if (change)
            changes.set(change.ref, change);
        else
            changes.delete(RECORDS + name);
    }
    return {
        records: [...changes.values()].filter(({ from, to }) => from !== to),
        forgotten: forgottenIds({ forgettings }, session.graph),
    };
}

;// CONCATENATED MODULE: ./src/commands/undo/undo.ts


















async function undo(session) {
    const result = await retryOnRefChange(session, () => undoOnce(session));
    if (result.undone === null)
        return result;
    if (result.undone.some(({ command }) => command === 'rotate') &&
        result.branches.some(({ restored }) => restored > 0)) {
        session.observer.notice('The next rotation expires these backups again, unless the policy changes. To keep one for good, pin it.');
    }
    return { ...result, mirrors: await updateMirrors(session, { source: result.source, goesBack: true }) };
}
async function undoOnce(session) {
    const { options, scratch, graph } = session;
    const stored = await readRefState(session);
    const all = await readUndoPoints(session, stored);
    const wanted = options.name ?? options.at;
    const source = await chooseSetToUndo(session, stored, all, wanted);
    (0,front_end/* adviseOn */.mm)(source);
    const state = { ...stored, source };
    const others = otherSources(state, source);
    const isOwn = (point) => !others.includes(point.source);
    const rotations = options.source === undefined ? all : all.filter(isOwn);
    const result = { command: 'undo', source, changed: false, mirrors: [] };
    if (options.list)
        return { ...result, undoPoints: rotations.map(summarise), undone: null, branches: [] };
    // The set's later rotations built on the chosen one, so they are undone with it.
    const undone = rotations.slice(positionOf(rotations, wanted)).filter(isOwn);
    const moves = undone.flatMap((rotation) => rotation.moves);
    await (0,git_graph/* extendGraph */.B)(scratch.git, graph, moves.map(({ before }) => before).filter(collections/* isDefined */.O9));
    const reversals = planUndo(state, moves);
    const { records, forgotten } = await recordsBefore(session, state, undone);
    // A forget whose own undo point is gone cannot be undone, though an older point still has its backup.
    const cleaned = await withoutForgotten(session, await amend(session, state, reversals), forgotten);
    const changes = reversals
        .map(({ branch }) => ({
        ref: BRANCHES + branch,
        from: state.tips.get(branch),
        to: cleaned.state.tips.get(branch),
    }))
        .filter(({ from, to }) => from !== to);
    if (options.dryRun)
        await session.repository.rehearse({ changes });
    else
        await undo_publish(session, { changes, records, undone, originals: cleaned.state.originals });
    undo_tellOfForgotten(session, undone, reversals, cleaned.returned);
    return {
        ...result,
        changed: !options.dryRun && changes.length > 0,
        undoPoints: rotations.filter((rotation) => options.dryRun || !undone.includes(rotation)).map(summarise),
        undone: undone.map(summarise),
        branches: reversals.map(({ branch, restored, onto, steps }) => ({
            branch,
            restored: restored.filter(({ backupId }) => !forgotten.has(backupId)).length,
            deleted: !onto && steps.length === 0,
        })),
    };
}
function undo_tellOfForgotten({ observer, options: { clock } }, undone, reversals, keptOut) {
    const restored = reversals.flatMap((reversal) => reversal.restored);
    const namesOf = (backups) => (0,base_words/* listOf */.c3)((0,collections/* unique */.Am)(backups.map((backup) => (0,history_commit/* nameOf */.Vb)(backup, clock))), 3);
    for (const { time, forgot } of undone.filter(({ command }) => command === 'forget')) {
        const back = restored.filter(({ backupId }) => forgot.includes(backupId));
        const again = back[0] &&
            ` To remove ${forgot.length > 1 ? 'each' : 'it'} again, use ${(0,front_end/* commandCall */.QC)('forget', { at: (0,base_words/* shortId */.m_)(back[0].backupId) })}.`;
        observer.warn(`This goes back past the forget of ${clock.calendar.format(time)}, so what that removed is back${again ? `: ${namesOf(back)}` : ''}.${again ?? ''}`);
    }
    if (keptOut.length === 0)
        return;
    observer.warn(`This goes back past a forget, but what that removed stays out: ${namesOf(keptOut.map(({ backup }) => backup))}.`);
}
/** Without a source, the undo point says which set is meant. */
async function chooseSetToUndo(session, state, points, wanted) {
    const { source, list } = session.options;
    const sources = state.sets.sources();
    if (source !== undefined || sources.length < 2)
        return chooseSet(session, state);
    const owner = (list ? points.at(-1) : points[positionOf(points, wanted)])?.source;
    return owner !== undefined && otherSources(state, '').includes(owner) ? owner : usualSource(session, state);
}
function positionOf(points, wanted) {
    if (points.length === 0) {
        throw new failure/* Failure */.HR(`There is no undo point. A rotation makes one only if it changes a branch, and deletes those older than ${(0,front_end/* theInput */.y8)('undo-window')}.`);
    }
    if (wanted === undefined)
        return points.length - 1;
    const position = points.findIndex(({ name, ref, number }) => [name, ref, String(number)].includes(wanted));
    if (position >= 0)
        return position;
    throw new failure/* BadInput */.kp(`There is no undo point ${(0,base_words/* quote */.hD)(wanted)}. There are: ${(0,base_words/* listOf */.c3)(points.map(({ name }) => name).reverse())}.`);
}
async function undo_publish({ scratch, repository }, { changes, records, undone, originals, }) {
    await repository.publish({
        records,
        // Deletions come last: until the branches are back, a deleted ref may hold the only copy of a backup.
        changes: [
            ...changes.filter(({ to }) => to !== undefined),
            ...changes.filter(({ to }) => to === undefined),
            ...undone.map(({ ref, id }) => deletion(ref, id)),
        ],
        carrier: originals.length > 0 ? temporaryCarrier(scratch, originals) : undefined,
    });
}
function summarise({ name, ref, time, command, expires, moves }) {
    const expiry = expires === undefined ? null : expires === Infinity ? 'never' : (0,base_words/* isoTime */.Ly)(expires);
    return { name, ref, time: (0,base_words/* isoTime */.Ly)(time), command, expires: expiry, moves: moves.map(summariseMove) };
}

;// CONCATENATED MODULE: ./src/retention/audit.ts






const DAY = 86_400;
const EXPECTED_EVERY = {
    hourly: 'hour',
    weekly: 'week',
    monthly: 'month',
    yearly: 'year',
};
/** Compares each tier with all the backups of its source that any branch has. */
function auditTiers(tierBranches, clock) {
    return tierBranches
        .filter(({ running }) => running)
        .flatMap((branch) => branch.tiers.map((tier) => auditTier(branch, tier, clock)));
}
function auditTier(branch, tier, clock) {
    const { backups } = branch.candidates;
    const verdicts = applyRetention(backups, tier, clock);
    const held = (0,history_commit/* backupIds */.lL)(branch.held.backups);
    const lacking = backups.filter(({ backupId }, position) => verdicts[position]?.keep && !held.has(backupId));
    // A tier may be rotated only as often as its name says, and a scheduler may be a day late.
    const patience = DAY + Math.max(DAY, tier.frequency ? (0,duration/* roughSeconds */.PK)((0,policy_tier/* frequencySpan */.j5)(tier.frequency)) : 0);
    const start = branch.held.backups[0];
    const predates = ({ time }) => tier.keep === 'forever' && start?.folded !== undefined && time < start.time;
    // The date of a commit that came late does not tell how long it has waited.
    const late = datedBeforeAnEarlierOne(backups, clock.now);
    const isOverdue = (backup) => Math.max(backup.time, backup.committed) < clock.now - patience && !late.has(backup) && !predates(backup);
    const period = tier.sample === 'all' ? (EXPECTED_EVERY[tier.frequency ?? 'daily'] ?? 'day') : tier.sample;
    return {
        tier,
        exists: branch.tip !== undefined,
        held: held.size,
        overdue: lacking.filter(isOverdue),
        waiting: lacking.filter((backup) => !isOverdue(backup)),
        period,
        gaps: findGaps(branch.candidates.backups, tier, period, clock),
    };
}
/** The runs of finished periods, inside the tier's window and after its first backup, that have no backup. */
function findGaps(backups, tier, period, { now, calendar }) {
    const times = backups.filter((backup) => !isFutureDated(backup, now)).map(({ time }) => time);
    const cutoff = calendar.before(now, tier.keep);
    const windowStart = Number.isFinite(cutoff) ? calendar.periodOf(cutoff, period).end : cutoff;
    const typicalLength = (0,duration/* roughSeconds */.PK)({ [`${period}s`]: 1 });
    const gaps = [];
    let coveredUntil = Infinity;
    for (const time of [...times.filter((time) => time < now).sort((a, b) => a - b), now]) {
        const { start, end } = (0,time_calendar/* calendarAt */.WD)(time, tier.earlierZones, calendar).periodOf(time, period);
        const from = Math.max(coveredUntil, windowStart);
        const periods = Math.round((start - from) / typicalLength);
        if (periods > 0)
            gaps.push({ start: from, end: start, periods });
        coveredUntil = end;
    }
    return gaps;
}

;// CONCATENATED MODULE: ./src/commands/verify/survey.ts





/** In bytes, on Linux's file systems. Those of other systems count characters. */
const TOO_LONG_NAME = /[^/]{256}/;
/** Why a restore on this system could not write a path. */
function whyUnwritable(path) {
    if (!(0,safe_paths/* isSafePath */.p)(path))
        return "such a path could lead out of the folder, or into git's own data";
    const isTooLong = process.platform === 'linux' && TOO_LONG_NAME.test(path);
    return isTooLong ? 'a name in it is over 255 bytes' : undefined;
}
/**
 * Finds the backups that may need more than a check of their objects, and their manifests. It takes one process,
 * since a long plain history must not cost one for each backup.
 */
async function surveyTrees(scratch, backups) {
    const hasManifests = backups.some(({ snapshot }) => snapshot?.stats);
    const isOdd = (path) => (0,layout/* isInOwnFolder */._9)(path) ||
        (0,layout/* fileOfPart */.RR)(path) !== undefined ||
        (hasManifests && path.endsWith(layout/* ENCRYPTED */.z)) ||
        whyUnwritable(path) !== undefined;
    const manifests = { plain: [], encrypted: [] };
    const [odd, trees, clashes] = [new Set(), new Set(), new ClashCounter()];
    await (0,git_trees/* walkTrees */.n5)(scratch, (0,collections/* unique */.Am)(backups.map(({ tree }) => tree)), {
        onChange: ({ path, before, after }) => {
            if ((before === undefined) !== (after === undefined))
                clashes.add(path, after === undefined ? -1 : 1);
            odd[after !== undefined && isOdd(path) ? 'add' : 'delete'](path);
            if (after === undefined)
                return;
            if (path === layout/* MANIFEST */.e0)
                manifests.plain.push(after);
            if (path === layout/* ENCRYPTED_MANIFEST */.vL)
                manifests.encrypted.push(after);
        },
        onTree: (tree) => (odd.size > 0 || clashes.hasAny()) && trees.add(tree),
    });
    return {
        worthOpening: backups.filter(({ tree, snapshot }) => trees.has(tree) || snapshot?.stats),
        manifests,
    };
}
/** Knows whether a changing tree has one name twice. Git never writes such a tree, but other tools can. */
class ClashCounter {
    uses = new Map();
    clashing = new Set();
    add(file, change) {
        for (const path of (0,git_paths/* pathAndFolders */.QT)(file)) {
            const use = (0,collections/* getOrCreate */.Ic)(this.uses, path, () => ({ asFile: 0, asFolder: 0 }));
            use[path === file ? 'asFile' : 'asFolder'] += change;
            this.clashing[use.asFile + Math.sign(use.asFolder) > 1 ? 'add' : 'delete'](path);
            if (use.asFile === 0 && use.asFolder === 0)
                this.uses.delete(path);
        }
    }
    hasAny() {
        return this.clashing.size > 0;
    }
}

;// CONCATENATED MODULE: ./src/commands/verify/file-versions.ts







/** Opens backups as a restore would, and notes what would stop one before it reads any file. */
async function openBackups(session, backups, keys, findings) {
    const { scratch, repository, observer } = session;
    const { worthOpening, manifests } = await surveyTrees(scratch, backups);
    await repository.fetchBlobs(keys ? [...manifests.plain, ...manifests.encrypted] : manifests.plain);
    const versions = new ChunkedVersions();
    const [locked, writeOnly] = [[], []];
    for (const [done, backup] of worthOpening.entries()) {
        observer.tick(`Opened ${done} of ${(0,base_words/* count */.U9)(worthOpening.length, 'backup')}`, {
            done,
            total: worthOpening.length,
        });
        const entries = await (0,git_trees/* listTree */.nT)(scratch.git, backup.tree, { recursive: true });
        const contents = await readListing(session, { backup, entries, title: 'a backup' }, keys).catch(whereUnreadable((error) => {
            if (error instanceof Locked)
                locked.push(backup);
            else
                findings.note(backup.backupId, withoutWayOut(error), [backup]);
        }));
        const isReadable = !contents?.manifest || canReadFiles(contents.manifest, keys);
        if (!isReadable)
            writeOnly.push(backup);
        for (const file of contents?.files ?? []) {
            const obstacle = whyUnwritable(file.path);
            if (obstacle) {
                findings.note(backup.backupId, `${(0,git_paths/* quotePath */.WG)(file.path)} cannot be restored: ${obstacle}`, [backup]);
            }
            if (file.damage !== undefined)
                findings.noteFile(file.id, file.path, file.damage, [backup]);
            else if (isReadable)
                versions.add(file, backup);
        }
    }
    return { versions: versions.all(), locked, writeOnly };
}
/** A restore's way out is another backup, which is no advice for a check of them all. */
function withoutWayOut(fault) {
    const finding = fault instanceof BadBackup ? fault.finding : fault.message.replace(/\.$/, '');
    return finding.replace(/^The a backup/, 'A backup');
}
class ChunkedVersions {
    byContent = new Map();
    /** Backups share most of their parts, so each is held in memory once. */
    parts = new Map();
    add(file, backup) {
        const { chunked } = file;
        if (!chunked)
            return;
        const keyOf = ({ id, size }) => `${id} ${size}`;
        const content = (0,external_node_crypto_.createHash)('sha256')
            .update([file.id, chunked.encrypted, ...chunked.parts.map(keyOf)].join())
            .digest('base64');
        const shared = (part) => (0,collections/* getOrCreate */.Ic)(this.parts, keyOf(part), () => part);
        const { places } = (0,collections/* getOrCreate */.Ic)(this.byContent, content, () => ({
            ...file,
            chunked: { ...chunked, parts: chunked.parts.map(shared) },
            places: new Map(),
        }));
        (0,collections/* getOrCreate */.Ic)(places, file.path, () => []).push(backup);
    }
    all() {
        return [...this.byContent.values()];
    }
}

;// CONCATENATED MODULE: ./src/commands/verify/findings.ts





/** An ordinary snapshot would take the damaged data over. */
function wayOutOfDamage() {
    return `Restore what matters from a mirror, and take a new backup now: run the job's snapshot once with ${(0,front_end/* withValue */.cO)('resend')}. Earlier backups stay damaged until they expire, or forget removes them after that. If this is itself a mirror, replace it with an empty repository instead, which the job then fills.`;
}
/** What is wrong with files and manifests, each told once with the backups that have it. */
class Findings {
    found = new Map();
    /** `id` is for the report's list of damage. A file has none if a damaged object, which is listed, explains it. */
    note(id, what, backups) {
        const finding = (0,collections/* getOrCreate */.Ic)(this.found, `${id ?? ''} ${what}`, () => ({
            id,
            what,
            backups: new Set(),
        }));
        for (const backup of backups)
            finding.backups.add(backup);
    }
    noteFile(id, path, damage, backups) {
        this.note(id, `${(0,git_paths/* readablePath */.qR)(path)} is damaged: ${damage}`, backups);
    }
    ids() {
        return (0,collections/* unique */.Am)([...this.found.values()].map(({ id }) => id).filter(collections/* isDefined */.O9));
    }
    /** The way out is told once, with the last problem, unless `isWayOutTold`. */
    report({ observer, options }, { isWayOutTold }) {
        let left = this.found.size;
        for (const { what, backups } of this.found.values()) {
            const names = (0,base_words/* listOf */.c3)([...backups].map((backup) => (0,history_commit/* nameOf */.Vb)(backup, options.clock)), 3);
            const wayOut = --left === 0 && !isWayOutTold ? ` ${wayOutOfDamage()}` : '';
            observer.problem(`${what} (in ${names}).${wayOut}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/commands/verify/object-check.ts


/** Hashes objects as they are read, since git trusts what it already has on disk. */
class ObjectCheck {
    scratch;
    /** The ids that are still to be read. */
    unread;
    damaged = new Set();
    /** By blob id. */
    pointers = new Map();
    objects = 0;
    bytes = 0;
    constructor(scratch, ids) {
        this.scratch = scratch;
        this.unread = new Set(ids);
    }
    open = ({ id, type, size }) => {
        // A part that a file has twice is read twice.
        if (!this.unread.delete(id))
            return (0,git_objects/* toAll */.J3)([]);
        const hash = this.scratch.startHash(type, size);
        const hashing = {
            write: (chunk) => hash.update(chunk),
            end: () => {
                if (hash.digest('hex') !== id)
                    this.damaged.add(id);
                this.objects++;
                this.bytes += size;
            },
        };
        if (type !== 'blob' || size > LONGEST_POINTER)
            return hashing;
        const findingPointer = (0,git_objects/* collecting */.HI)((content) => {
            const pointer = parsePointer(content);
            if (pointer)
                this.pointers.set(id, pointer);
        });
        return (0,git_objects/* toAll */.J3)([hashing, findingPointer]);
    };
    onMissing = (id) => {
        this.unread.delete(id);
        this.damaged.add(id);
    };
}

;// CONCATENATED MODULE: ./src/commands/verify/content.ts

















/** Reads every kept object once, and checks each backup as a restore would. */
async function verifyContent(session, catalog, keys) {
    try {
        return await checkContent(session, catalog, keys);
    }
    catch (error) {
        // Git gives up on an object that it cannot unpack, so nothing more can be learnt in this run.
        throw (0,failure/* isDamage */.e6)(error) ? new failure/* Failure */.HR(`${error.message} ${wayOutOfDamage()}`) : error;
    }
}
async function checkContent(session, { entries }, keys) {
    const { scratch, observer } = session;
    const backups = entries.map(({ backup }) => backup);
    const findings = new Findings();
    const opened = await openBackups(session, backups, keys, findings);
    const commits = entries.flatMap((entry) => entry.commits.map(({ id }) => id));
    const { all, absent } = await (0,git_objects/* listObjects */.L)(scratch.git, commits);
    observer.progress(`Fetching and hashing ${(0,base_words/* count */.U9)(all.length, 'object')}`);
    const objects = new ObjectCheck(scratch, all);
    await checkVersions(session, opened.versions, { keys, objects, findings, absent, backups: backups.length });
    await checkTheRest(session, objects);
    if (objects.damaged.size > 0) {
        observer.problem(`Missing or damaged objects: ${(0,base_words/* listOf */.c3)([...objects.damaged])}. ${wayOutOfDamage()}`);
        await nameDamagedFiles(session, backups, objects.damaged, findings);
    }
    const { lfsObjects, lost } = await checkLfs(session, backups, objects.pointers);
    findings.report(session, { isWayOutTold: objects.damaged.size > 0 });
    reportLocked(session, opened, backups.at(-1));
    return {
        objects: objects.objects,
        bytes: objects.bytes,
        lfsObjects,
        packedFiles: opened.versions.length,
        locked: opened.locked.length + opened.writeOnly.length,
        damaged: [...objects.damaged, ...lost, ...findings.ids()],
    };
}
/** Puts each version of a split or encrypted file together, and fetches the other blobs in the same batches. */
async function checkVersions(session, versions, context) {
    const { keys, objects, findings, absent, backups } = context;
    const notParts = new Set(absent);
    for (const version of versions)
        for (const id of blobsOf(version))
            notParts.delete(id);
    const damages = new Map();
    await readFiles(session, versions, {
        keys,
        target: nowhere,
        verb: 'Checked',
        // About what one backup adds.
        firstUnsized: Math.ceil(notParts.size / backups),
        inspector: { further: [...notParts], open: objects.open, onMissing: objects.onMissing },
        onDamage: (file, damage) => damages.set(file, damage),
    });
    for (const version of versions) {
        const damage = damages.get(version);
        if (damage === undefined || blobsOf(version).some((id) => objects.damaged.has(id)))
            continue;
        for (const [path, inBackups] of version.places)
            findings.noteFile(version.id, path, damage, inBackups);
    }
}
/** The objects that needed no download: commits, trees, and all the files of a local repository. */
function checkTheRest({ scratch, observer }, objects) {
    const total = objects.objects + objects.unread.size;
    const open = (header) => {
        observer.tick(`Hashed ${(0,base_words/* figure */.vP)(objects.objects)} of ${(0,base_words/* count */.U9)(total, 'object')} (${(0,base_words/* byteSize */.mz)(objects.bytes)})`, { done: objects.objects, total });
        return objects.open(header);
    };
    return (0,git_objects/* streamObjects */.Fd)(scratch.git, [...objects.unread], open, { onMissing: objects.onMissing });
}
async function nameDamagedFiles({ scratch }, backups, damaged, findings) {
    const [paths, trees] = [new Set(), new Set()];
    await (0,git_trees/* walkTrees */.n5)(scratch, (0,collections/* unique */.Am)(backups.map(({ tree }) => tree)), {
        onChange: ({ path, after }) => paths[after !== undefined && damaged.has(after) ? 'add' : 'delete'](path),
        onTree: (tree) => paths.size > 0 && trees.add(tree),
    });
    for (const backup of backups.filter(({ tree }) => trees.has(tree))) {
        const entries = await (0,git_trees/* listTree */.nT)(scratch.git, backup.tree, { recursive: true });
        for (const { path, id } of filesInTree(backup, entries)) {
            if (id.split(',').some((blob) => damaged.has(blob))) {
                findings.note(undefined, `${(0,git_paths/* readablePath */.qR)(path)} is damaged`, [backup]);
            }
        }
    }
}
async function checkLfs({ scratch, repository, observer }, backups, found) {
    const pointers = await withoutStoredPointers(scratch, backups, found);
    const failures = new Map();
    for (const pointer of pointers) {
        await downloadLfsObject(repository, pointer).catch((error) => {
            if (!(error instanceof failure/* Failure */.HR))
                throw error;
            failures.set(pointer.oid, error);
        });
    }
    const lfsObjects = pointers.filter(({ oid }) => !failures.has(oid)).length;
    const [first] = failures.values();
    const trees = backups.map(({ tree }) => tree);
    if (!first || !(await tracksLfs(scratch.git, repository, trees)))
        return { lfsObjects, lost: [] };
    observer.problem(`${(0,base_words/* count */.U9)(failures.size, 'large file')} could not be checked. ${first.message} ` +
        'Restore what matters from a mirror, or take a new backup now.');
    return { lfsObjects, lost: [...failures.keys()] };
}
function reportLocked({ observer, options }, { locked, writeOnly }, newest) {
    const checked = 'were checked only as they are stored, and not decrypted';
    if (writeOnly.length > 0) {
        observer.notice(`This key only writes, so the files of ${(0,base_words/* count */.U9)(writeOnly.length, 'write-only backup')} ${checked}. ` +
            `To check them fully, give a recipient's secret key as ${(0,front_end/* theInput */.y8)('key')}.`);
    }
    if (locked.length === 0)
        return;
    const some = (0,base_words/* count */.U9)(locked.length, 'encrypted backup');
    if (options.key === undefined) {
        observer.notice(`Without a key, the files of ${some} ${checked}. Use ${(0,front_end/* theInput */.y8)('key')} to check them fully.`);
        return;
    }
    const names = (0,base_words/* listOf */.c3)(locked.map((backup) => (0,history_commit/* nameOf */.Vb)(backup, options.clock)).reverse(), 3);
    // Older backups may have an older key. A key that cannot open the newest would also fail in an emergency.
    observer[locked.at(-1) === newest ? 'problem' : 'warn'](`The key is wrong for ${some} (${names}), whose files ${checked}. Add their key to ${(0,front_end/* theInput */.y8)('key')}, which may hold several.`);
}

;// CONCATENATED MODULE: ./src/commands/verify/verify.ts

























/** Long enough for a monthly drill to see it. */
const NEWS_DAYS = 35;
async function verify(session) {
    const { options, observer } = session;
    const { clock, maxAge, full } = options;
    const keys = await keysOf(session);
    const stored = await retryOnRefChange(session, () => readStateOfSet(session));
    const policy = await loadPolicy(session, stored, { orRecorded: true });
    // No tier is to take a forgotten backup, so none lacks it.
    const { state, ...found } = await withoutForgotten(session, stored, forgottenIds(policy.record, session.graph), policy);
    await warnOfReturned(session, found, tierBranchesOf(policy));
    if (!full && !maxAge)
        requireTiers(policy, state.source);
    if (policy.tiers.length === 0) {
        observer.warn(`No policy was found, so no tier was checked. Set ${(0,front_end/* theInput */.y8)('tiers')} as for rotate.`);
    }
    // The tiers of a source that was deleted are an archive. Nothing feeds them, so they can lack nothing.
    const audited = state.tips.has(state.source) ? policy : { ...policy, tiers: [], leftOut: [] };
    const tierBranches = resolveTierBranches(state, audited, state.source, policy.clock);
    refuseSharedTiers(state, tierBranches);
    const audits = auditTiers(tierBranches, policy.clock);
    const judged = judgeBranches(tierBranches, state.source, policy.clock);
    const statsByTree = await new StatsReader(session, state.source).readFor(judged, { comparing: false });
    warnOfBrokenBackups(session, judged, statsByTree);
    for (const audit of audits) {
        const isUnlisted = policy.isRecorded || policy.known.filter(isOnlyRecorded).some(({ name }) => name === audit.tier.name);
        reportAudit(session, audit, isUnlisted ? ` ${howToDrop(audit.tier)}` : '');
    }
    const catalog = await catalogOf(session, stored, policy);
    if (options.key !== undefined)
        await warnIfKeyIsIdle(session, catalog);
    await tellOfLacks(session, catalog);
    const backups = [...catalog.histories.values()].flat();
    const newest = newestPlausible(backups, clock.now);
    checkAge(session, backups, listUndoPoints(state.refs).length > 0);
    return {
        command: 'verify',
        source: state.source,
        policy: audited === policy
            ? policySentence(audits.map(({ tier }) => tier))
            : 'The source is retired, so no policy applies.',
        newest: newest ? summariseBackup(newest) : null,
        tiers: audits.map(summariseAudit),
        content: full ? await verifyContent(session, catalog, keys) : null,
    };
}
/** Nothing can mend an earlier backup, so only the newest is worth a warning. */
async function tellOfLacks(session, { source, entries }) {
    const line = entries.map(({ backup }) => backup);
    await warnIfMayLack(session, source, line);
    const earlier = line.slice(0, -1).filter(mayLack);
    if (earlier.length === 0)
        return;
    const names = (0,base_words/* listOf */.c3)(earlier.map((backup) => (0,history_commit/* nameOf */.Vb)(backup, session.options.clock)).reverse(), 3);
    session.observer.notice(`${(0,base_words/* count */.U9)(earlier.length, 'earlier backup')} may lack something: ${names}.`);
}
function checkAge({ options: { maxAge, clock }, observer }, backups, canUndo) {
    if (!maxAge)
        return;
    const complaint = staleness(newestPlausible(backups, clock.now), maxAge, (0,front_end/* inputName */.yu)('max-age'), clock);
    if (complaint !== undefined)
        observer.problem(complaint);
    const gap = gapBeforeNewest(backups, maxAge, clock, canUndo);
    if (gap !== undefined)
        observer.warn(gap);
}
/** Only a full check uses the key. */
function keysOf({ options }) {
    return crypto_keys/* Keyring */.SH.loadIfGiven(options.full ? options.key : undefined);
}
function reportAudit({ observer, options }, audit, ifUnwanted) {
    const { tier, exists, overdue, waiting, gaps, period } = audit;
    const { calendar } = options.clock;
    const some = (backups) => {
        const names = backups.map((backup) => (0,history_commit/* nameOf */.Vb)(backup, options.clock));
        return `${(0,base_words/* count */.U9)(backups.length, 'backup')} that its policy keeps (${(0,base_words/* listOf */.c3)(names, 3)})`;
    };
    if (!exists) {
        observer.problem(`${tier.name} has no branch ${tier.branch}. Run rotate to create it.${ifUnwanted}`);
    }
    else if (overdue.length > 0) {
        observer.problem(`${tier.name} lacks ${some(overdue)}. Check that rotate still runs, and with this policy.${ifUnwanted}`);
    }
    else if (waiting.length > 0)
        observer.notice(`The next rotation adds to ${tier.name} ${some(waiting)}.`);
    if (gaps.length > 0) {
        const total = gaps.reduce((sum, { periods }) => sum + periods, 0);
        const describe = ({ start, periods }) => `${(0,base_words/* count */.U9)(periods, period)} from ${calendar.format(start)}`;
        // Nothing can fill a gap, so an old one is no cause for alarm.
        const newsSince = options.clock.now - (0,duration/* roughSeconds */.PK)({ days: NEWS_DAYS }) - (0,duration/* roughSeconds */.PK)({ [`${period}s`]: 1 });
        observer[gaps.some(({ end }) => end >= newsSince) ? 'warn' : 'notice'](`${tier.name} has no backup for ${(0,base_words/* count */.U9)(total, period)}: ${(0,base_words/* listOf */.c3)(gaps.map(describe).reverse(), 5)}.`);
    }
}
function summariseAudit({ tier, held, overdue, waiting, period, gaps }) {
    return {
        name: tier.name,
        branch: tier.branch,
        held,
        missing: overdue.map(summariseBackup),
        waiting: waiting.length,
        period,
        gaps: gaps.map(({ start, end, periods }) => ({ from: (0,base_words/* isoTime */.Ly)(start), until: (0,base_words/* isoTime */.Ly)(end), periods })),
    };
}

;// CONCATENATED MODULE: ./src/commands/execute.ts
























const EXIT = { ok: 0, failed: 1, badInput: 2 };
const RUNNERS = {
    backup: backup,
    rotate: rotate,
    snapshot: snapshot,
    list: list,
    show: show,
    diff: diff_diff,
    restore: restore,
    verify: verify,
    undo: undo,
    pin: pin,
    forget: forget,
};
/** Runs what the action or the command line was asked to. It never throws: a failure is in the report. */
async function execute(readInputs, progress) {
    let inputs = {};
    let monitor;
    let outcome;
    try {
        inputs = await readInputs();
        monitor = Monitor.start(inputs);
        outcome = await executeOnEach(inputs, progress);
    }
    catch (error) {
        outcome = stopped(String(inputs.command ?? table/* INPUTS */.mc.command.default), null, noDiagnostics(), error);
    }
    const warning = await monitor?.finish(outcome.reports.flatMap(({ problems }) => problems));
    if (warning !== undefined)
        outcome.reports[0]?.warnings.push(warning);
    return outcome;
}
async function executeOnEach(inputs, progress) {
    requireUsableFolder();
    const options = (0,inputs_options/* parseOptions */.Ac)(inputs);
    const { command, repository: repositories } = options;
    const outcomes = [];
    // One repository that fails stops no other.
    for (const location of repositories.length > 0 && command !== 'discover' ? repositories : [undefined]) {
        outcomes.push(await executeOn(location, options, progress, (0,inputs_options/* unusedInputWarnings */.sz)(inputs, command)));
    }
    return together(outcomes);
}
/** Node has put U+FFFD in the place of such a byte, and so can start no program here. */
function requireUsableFolder() {
    if (!process.cwd().includes('\ufffd') || (0,external_node_fs_.existsSync)(process.cwd()))
        return;
    throw new failure/* BadInput */.kp("The current folder's path has a byte that is not UTF-8. Run this from another folder, and name this one by a symlink.");
}
function together(outcomes) {
    return {
        reports: outcomes.flatMap(({ reports }) => reports),
        exitCode: Math.max(...outcomes.map(({ exitCode }) => exitCode)),
    };
}
async function executeOn(location, options, progress, warnings) {
    const { command, dryRun, clock } = options;
    const diagnostics = { ...noDiagnostics(), warnings: [...warnings] };
    // A step that is retried must not repeat its messages.
    const collect = (messages) => (message) => {
        if (!messages.includes(message))
            messages.push(message);
    };
    const alarms = [];
    const observer = {
        ...progress,
        notice: collect(diagnostics.notices),
        warn: collect(diagnostics.warnings),
        alarm: (message) => {
            collect(alarms)(message);
            collect(command === 'backup' ? diagnostics.problems : diagnostics.warnings)(message);
        },
        alarms,
        problem: collect(diagnostics.problems),
    };
    let repository = location === undefined ? null : (0,address/* labelOf */.Wy)(location);
    carryIntoAdvice(options, location);
    try {
        const result = options.command === 'discover'
            ? await discover(options, observer)
            : await withSession(location, options, observer, (session) => {
                repository = session.repository.label;
                // The options are those of this very command, but the types cannot show that.
                return RUNNERS[options.command](session);
            });
        if (options.strict && diagnostics.warnings.length > 0) {
            observer.problem(`${(0,front_end/* inputName */.yu)('strict')}: the run did its work, but had ${(0,base_words/* count */.U9)(diagnostics.warnings.length, 'warning')}. The first: ${diagnostics.warnings[0] ?? ''}`);
        }
        const ok = diagnostics.problems.length === 0;
        const facts = { repository, dryRun, now: (0,base_words/* isoTime */.Ly)(clock.now), timezone: clock.calendar.timezone };
        const report = {
            version: report_report/* REPORT_VERSION */.A,
            ok,
            finished: true,
            ...facts,
            ...diagnostics,
            ...result,
        };
        return { reports: [report], exitCode: ok ? EXIT.ok : EXIT.failed };
    }
    catch (error) {
        // A prefix is one source's.
        if (error instanceof SeveralSources && options.command === 'verify' && options.prefix === undefined) {
            return verifyEach(error.sources, (source) => executeOn(location, { ...options, source }, progress, warnings));
        }
        return stopped(command, repository, diagnostics, error);
    }
}
async function verifyEach(sources, verifyOne) {
    const outcomes = [];
    for (const source of sources) {
        const { reports, exitCode } = await verifyOne(source);
        outcomes.push({ reports: reports.map((report) => ({ ...report, source })), exitCode });
    }
    return together(outcomes);
}
function noDiagnostics() {
    return { notices: [], warnings: [], problems: [] };
}
function stopped(command, repository, diagnostics, error) {
    const problems = [...diagnostics.problems, (0,failure/* explain */.WE)(error)];
    return {
        reports: [
            { version: report_report/* REPORT_VERSION */.A, ok: false, finished: false, command, repository, ...diagnostics, problems },
        ],
        exitCode: error instanceof failure/* BadInput */.kp ? EXIT.badInput : EXIT.failed,
    };
}


/***/ }),

/***/ 9842:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ Program),
  Y: () => (/* binding */ USUAL_PATIENCE_MS)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/content/commands/error-log.ts




const LINES_KEPT = 20;
const LONGEST_LINE = 500;
/** A daemon that the command started, such as ssh's control master, may hold standard error open for good. */
const STDERR_WAIT_MS = 200;
/** Shows standard error line by line, and keeps its end for the report. */
class ErrorLog {
    show;
    hidden;
    last = [];
    closed;
    lines = 0;
    unfinished = '';
    constructor(stream, show, hidden) {
        this.show = show;
        this.hidden = hidden;
        this.closed = (0,external_node_events_.once)(stream, 'close').catch(() => undefined);
        stream.setEncoding('utf8').on('data', (text) => {
            const lines = (this.unfinished + text).split(/[\r\n]+/);
            this.unfinished = lines.pop()?.slice(0, 16 * LONGEST_LINE) ?? '';
            for (const line of lines)
                this.take(line);
        });
    }
    /** The last lines as one, or an empty text. */
    async finish() {
        await Promise.race([this.closed, (0,promises_.setTimeout)(STDERR_WAIT_MS, undefined, { ref: false })]);
        this.take(this.unfinished);
        const earlier = this.lines - this.last.length;
        return [...(earlier > 0 ? [(0,words/* count */.U9)(earlier, 'earlier line')] : []), ...this.last].join(' | ');
    }
    take(text) {
        // Secrets are redacted first, since one that is cut in half is no longer recognised.
        const safe = this.hidden.reduce((rest, secret) => rest.replaceAll(secret, '***'), (0,secrets/* redact */.E$)(text.trim()));
        const line = (0,words/* shorten */.ml)(safe, LONGEST_LINE);
        if (line === '')
            return;
        this.show(line);
        this.lines++;
        if (this.last.push(line) > LINES_KEPT)
            this.last.shift();
    }
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/content/commands/search-path.ts
var search_path = __webpack_require__(300);
;// CONCATENATED MODULE: ./src/content/commands/pipes.ts




/** Node gives a child sockets, which it cannot open again as /dev/stdout. Undefined where there are no named pipes. */
function openPipes(paths) {
    const mkfifo = search_path/* IS_WINDOWS */.H ? undefined : (0,search_path/* findProgram */.K)('mkfifo');
    if (mkfifo === undefined || (0,external_node_child_process_.spawnSync)(mkfifo, ['-m', '600', ...paths]).status !== 0)
        return undefined;
    return paths.map((path) => {
        const fd = (0,external_node_fs_.openSync)(path, external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NONBLOCK);
        const writer = (0,external_node_fs_.openSync)(path, external_node_fs_.constants.O_WRONLY);
        return { writer, reader: new external_node_net_.Socket({ fd, readable: true, writable: false }) };
    });
}

;// CONCATENATED MODULE: ./src/content/commands/program.ts








const USUAL_PATIENCE_MS = 10_000;
const TICK_MS = 100;
/** A running program. `show` gets each line of its standard error. */
class Program {
    child;
    streams;
    log;
    fault;
    hasExited = false;
    constructor({ file, args, takesInput, pipes: paths, hidden = [], ...options }, show) {
        const pipes = paths && openPipes(paths);
        // In a process group of its own, a whole pipeline can be stopped.
        this.child = (0,external_node_child_process_.spawn)(file, args, {
            ...options,
            detached: !search_path/* IS_WINDOWS */.H,
            windowsHide: true,
            stdio: [
                takesInput ? 'pipe' : 'ignore',
                ...(pipes?.map(({ writer }) => writer) ?? ['pipe', 'pipe']),
            ],
        });
        for (const { writer } of pipes ?? [])
            (0,external_node_fs_.closeSync)(writer);
        process.on('exit', this.stop);
        // A closed pipe only means that the program has ended. Its exit status tells why.
        this.child.stdin?.on('error', () => undefined);
        const [stdout, stderr] = pipes?.map(({ reader }) => reader) ?? [this.child.stdout, this.child.stderr];
        this.streams = [(0,collections/* required */.mw)(stdout ?? undefined, 'an output'), (0,collections/* required */.mw)(stderr ?? undefined, 'an output')];
        this.log = new ErrorLog(this.streams[1], show, hidden);
        this.fault = (0,external_node_events_.once)(this.child, 'exit').then(([status, signal]) => faultOf(status, signal), (error) => `could not be started: ${(0,failure/* messageOf */.bD)(error)}`);
        void this.fault.then(() => (this.hasExited = true));
    }
    /**
     * Its standard output, and then how it ended. Start to read it at once. What it leaves in the background may hold
     * the output open for good, so that is given up after `patienceMs` of silence.
     */
    async *output(patienceMs = USUAL_PATIENCE_MS) {
        const [stdout, stderr] = this.streams;
        const ending = { bytes: 0, background: undefined };
        let [hasSucceeded, silentTicks, quietTicks, isWaiting] = [false, 0, 0, true];
        // Ticks are counted, and not time, so that a pause of this process does not pass for the program's silence.
        const watchdog = setInterval(() => {
            if (!this.hasExited || !isWaiting)
                return;
            quietTicks++;
            if (++silentTicks * TICK_MS < patienceMs)
                return;
            ending.background = quietTicks > silentTicks + 1 ? 'wrote' : 'silent';
            stdout.destroy();
        }, TICK_MS);
        try {
            try {
                for await (const chunk of stdout) {
                    ending.bytes += chunk.length;
                    isWaiting = false;
                    yield chunk;
                    [silentTicks, isWaiting] = [0, true];
                }
            }
            catch (error) {
                if (!ending.background)
                    throw error;
            }
            clearInterval(watchdog);
            const fault = await this.fault;
            hasSucceeded = fault === undefined && ending.bytes > 0;
            return { ...ending, fault, said: await this.log.finish() };
        }
        finally {
            clearInterval(watchdog);
            process.off('exit', this.stop);
            if (!hasSucceeded)
                this.stop();
            for (const stream of [stdout, stderr])
                stream.destroy();
        }
    }
    /** Waits until the program has room for more. False once it reads no more. */
    write(input) {
        return new Promise((resolve) => {
            this.child.stdin?.write(input, (error) => {
                resolve(!error);
            });
        });
    }
    endInput() {
        this.child.stdin?.end();
    }
    /** Stops its children too. */
    stop = () => {
        try {
            if (search_path/* IS_WINDOWS */.H || this.child.pid === undefined)
                this.child.kill();
            else
                process.kill(-this.child.pid, 'SIGTERM');
        }
        catch {
            // It has ended already.
        }
    };
}
function faultOf(status, signal) {
    if (status === 0)
        return undefined;
    return status === null ? `was ended by ${signal ?? 'a signal'}` : `failed with exit status ${status}`;
}


/***/ }),

/***/ 300:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ IS_WINDOWS),
/* harmony export */   K: () => (/* binding */ findProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const IS_WINDOWS = process.platform === 'win32';
/** The first program of this name on the PATH. One in the current folder never counts, as that may hold restored files. */
function findProgram(name) {
    // The bash.exe of Windows itself starts WSL, which is another machine.
    const folders = (process.env.PATH ?? '')
        .split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter)
        .filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(folder) && !/\\(system32|windowsapps)\\?$/i.test(folder));
    return folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, IS_WINDOWS ? `${name}.exe` : name)).find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
}


/***/ }),

/***/ 5632:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SH: () => (/* binding */ Keyring),
  rh: () => (/* binding */ generateKey),
  Ok: () => (/* binding */ isPostQuantum),
  dU: () => (/* binding */ isWrongKey)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/front-end.ts
var front_end = __webpack_require__(3666);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/content/crypto/age.ts + 1 modules
var crypto_age = __webpack_require__(1512);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/policy/text-lines.ts
var text_lines = __webpack_require__(7397);
;// CONCATENATED MODULE: ./src/content/crypto/key-text.ts





const IDENTITY = /^AGE-SECRET-KEY-/i;
const PLUGIN_IDENTITY = /^AGE-PLUGIN-/i;
const WHOLE_IDENTITY = /AGE-SECRET-KEY-(PQ-)?1\w{20}/i;
const LONGEST_KEY_FILE = 1024 * 1024;
const FORM = 'A key starts with AGE-SECRET-KEY-1; "git backup-rotator keygen" makes one.';
/** The secret keys in the `key` input, each line of which is a key, a comment or the path of a key file. */
function identitiesIn(key) {
    const lines = isPath(key) ? linesOfFile(key) : key.split(/\r\n|\r|\n/).flatMap(readLine);
    const words = lines.flatMap((line) => line.split(/[ ,;]+/)).filter(Boolean);
    if (words.length === 0)
        throw badKey(`it holds no age key. ${FORM}`);
    if (words.some((word) => PLUGIN_IDENTITY.test(word))) {
        throw badKey(`it needs an age plugin, and plugins are not supported. ${FORM}`);
    }
    if (!words.every((word) => IDENTITY.test(word))) {
        throw badKey(`it holds something that is not an age key. ${FORM}`);
    }
    return words.map((word) => word.toUpperCase());
}
/** A path is tried as it stands first, since it may hold what looks like a comment, a quote or spare spaces. */
function readLine(line) {
    const path = [line, line.trim(), (0,text_lines/* unquote */._n)(line.trim().replace(/^- +/, ''))].find(isPath);
    if (path !== undefined)
        return linesOfFile(path);
    return tidyLines(line).flatMap((text) => IDENTITY.test(text) || PLUGIN_IDENTITY.test(text) ? [text] : linesOfFile(text));
}
function isPath(text) {
    return !WHOLE_IDENTITY.test(text) && (0,external_node_fs_.existsSync)(text);
}
function tidyLines(text) {
    return (0,text_lines/* meaningfulLines */.KV)('key', text).map((line) => (0,text_lines/* unquote */._n)(line.text.replace(/^- /, '')));
}
function linesOfFile(path) {
    try {
        // A pipe, as from `--key <(pass show backups)`, has no size.
        if ((0,external_node_fs_.statSync)(path).size <= LONGEST_KEY_FILE)
            return tidyLines((0,text_lines/* decodeText */.g7)((0,external_node_fs_.readFileSync)(path)));
    }
    catch (error) {
        if ((0,failure/* errorCode */.CA)(error) === 'EACCES')
            throw badKey('its file may not be read. Check the permissions.');
    }
    // Any other text may be a password, also one that starts with a slash.
    if (/^(\.\.?|~)\/|\.(key|txt|age)$/.test(path) && !(0,external_node_fs_.existsSync)(path)) {
        throw badKey(`there is no file ${(0,external_node_path_.resolve)(path)}. Check its path.`);
    }
    const what = path.startsWith('age1')
        ? `a public key, which belongs in ${(0,front_end/* theInput */.y8)('recipients')}`
        : 'neither an age key nor the path of one that exists';
    throw badKey(`it is ${what}. ${FORM}`);
}
function badKey(complaint) {
    return new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('key')}: ${complaint}`);
}

;// CONCATENATED MODULE: ./src/content/crypto/keys.ts







/** The kinds that age's library encrypts for. Any other `age1name1…` needs a plugin. */
const SUPPORTED_RECIPIENT = /^age1((pq|tag|tagpq)1)?[^1]*$/;
const CLASSIC_RECIPIENT_LENGTH = 62;
async function generateKey() {
    const age = await (0,crypto_age/* loadAge */.o$)();
    const key = await age.generateX25519Identity();
    return { key, recipient: await age.identityToRecipient(key) };
}
/** The user's age keys. The first encrypts, with the further recipients; all decrypt. No error repeats a key. */
class Keyring {
    identities;
    publicKeys;
    writeOnly;
    /** The public keys that files are encrypted for, sorted. */
    recipients;
    /** The public key of a write-only job, for which only the manifest is encrypted. */
    writer;
    /** A secret that moves the cut points, so that the sizes of parts do not give known content away. */
    seed;
    constructor(
    /** The secret keys. Only a write-only job may have none. */
    identities, 
    /** The public key of each. */
    publicKeys, furtherRecipients, writeOnly) {
        this.identities = identities;
        this.publicKeys = publicKeys;
        this.writeOnly = writeOnly;
        const [first] = identities;
        this.recipients = (0,collections/* unique */.Am)([...(writeOnly ? [] : publicKeys.slice(0, 1)), ...furtherRecipients]).sort();
        this.writer = writeOnly ? publicKeys[0] : undefined;
        this.seed =
            first === undefined
                ? (0,external_node_crypto_.randomBytes)(32)
                : Buffer.from((0,external_node_crypto_.hkdfSync)('sha256', first, '', 'git-backup-rotator cut points', 32));
    }
    /** `key` holds secret keys, or names their files. */
    static async load(key, furtherRecipients = [], { writeOnly = false } = {}) {
        const identities = key === undefined ? [] : identitiesIn(key);
        const publicKeys = await publicKeysOf(identities);
        await checkRecipients(furtherRecipients);
        return new Keyring(identities, publicKeys, furtherRecipients, writeOnly);
    }
    static loadIfGiven(key) {
        return key === undefined ? Promise.resolve(undefined) : Keyring.load(key);
    }
    get manifestRecipients() {
        return this.writer === undefined ? this.recipients : [...this.recipients, this.writer];
    }
}
function isWrongKey(error) {
    return (0,failure/* messageOf */.bD)(error).startsWith('no identity matched');
}
function isPostQuantum(recipient) {
    return /^age1(tag)?pq1/.test(recipient);
}
async function publicKeysOf(identities) {
    const age = await (0,crypto_age/* loadAge */.o$)();
    const publicKeys = [];
    for (const [index, identity] of identities.entries()) {
        try {
            new age.Decrypter().addIdentity(identity);
            publicKeys.push(await age.identityToRecipient(identity));
        }
        catch {
            const which = identities.length > 1 ? `key ${index + 1} of ${identities.length}` : 'it';
            throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('key')}: ${which} is mistyped or cut short. Copy it again, whole.`);
        }
    }
    return publicKeys;
}
async function checkRecipients(recipients) {
    const encrypter = new (await (0,crypto_age/* loadAge */.o$)()).Encrypter();
    for (const recipient of recipients) {
        try {
            encrypter.addRecipient(recipient);
        }
        catch {
            const needsPlugin = !SUPPORTED_RECIPIENT.test(recipient) && recipient.length !== CLASSIC_RECIPIENT_LENGTH;
            const complaint = needsPlugin
                ? `needs an age plugin, and plugins are not supported. Give a public key from "git backup-rotator keygen"`
                : 'is mistyped or cut short. Copy it again, whole';
            throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('recipients')}: ${(0,words/* quote */.hD)(recipient)} ${complaint}.`);
        }
    }
}


/***/ }),

/***/ 5519:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pd: () => (/* binding */ isConfFile),
/* harmony export */   RR: () => (/* binding */ fileOfPart),
/* harmony export */   RZ: () => (/* binding */ findClash),
/* harmony export */   Wd: () => (/* binding */ fileAt),
/* harmony export */   _9: () => (/* binding */ isInOwnFolder),
/* harmony export */   _C: () => (/* binding */ TakenPaths),
/* harmony export */   _q: () => (/* binding */ placeOfPart),
/* harmony export */   dI: () => (/* binding */ PARTS),
/* harmony export */   e0: () => (/* binding */ MANIFEST),
/* harmony export */   pd: () => (/* binding */ foldersOf),
/* harmony export */   t7: () => (/* binding */ isCiFile),
/* harmony export */   vL: () => (/* binding */ ENCRYPTED_MANIFEST),
/* harmony export */   w5: () => (/* binding */ OWN_FOLDER),
/* harmony export */   z: () => (/* binding */ ENCRYPTED)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _git_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2320);


/** Where split and encrypted files lie in a tree. */
const OWN_FOLDER = '.backup-rotator';
const PARTS = '.parts';
const ENCRYPTED = '.age';
const MANIFEST = `${OWN_FOLDER}/manifest.json`;
const ENCRYPTED_MANIFEST = MANIFEST + ENCRYPTED;
const PART = /\.parts\/[0-9a-f]{13}(\.age)?$/;
const CI_FILE = /^\.(github|gitea|forgejo)\/|^\.gitlab-ci\.yml$|^\.gitlab\/ci\//;
/** Where a part lies in the tree. An encrypted file in one piece has one part, without a name. */
function placeOfPart(file, name, encrypted) {
    return (name === undefined ? file : `${file}${PARTS}/${name}`) + (encrypted ? ENCRYPTED : '');
}
/** The file that a path would belong to, if it is named like a part. */
function fileOfPart(path) {
    const part = PART.exec(path);
    return part ? path.slice(0, part.index) : undefined;
}
/** The user's name for an entry, guessed from its ending. Only the manifest is sure. */
function fileAt(path, encrypted) {
    return (fileOfPart(path) ?? (encrypted && path.endsWith(ENCRYPTED) ? path.slice(0, -ENCRYPTED.length) : path));
}
function isInOwnFolder(path) {
    return path.startsWith(`${OWN_FOLDER}/`);
}
/** Whether a host reads this file to run a workflow. */
function isCiFile(path) {
    return CI_FILE.test(path);
}
/** Whether this file lies where a tier's policy would. */
function isConfFile(path) {
    return /^[^/]*\.conf$/i.test(path);
}
/** Files and folders, to which further ones can be held for a clash. */
class TakenPaths {
    files;
    folders;
    constructor(files, folders = []) {
        this.files = new Set(files);
        this.folders = new Set(foldersOf(files, folders));
    }
    hasFolder(path) {
        return this.folders.has(path);
    }
    mayBeFolder(path) {
        return !(0,_git_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathAndFolders */ .QT)(path).some((name) => this.files.has(name));
    }
    /** Whether a further file could have this path. */
    isFree(path) {
        return !this.hasFolder(path) && this.mayBeFolder(path);
    }
}
/** The first path that is there twice, or is both a file and a folder. */
function findClash(files, folders = []) {
    const taken = new Set();
    for (const path of files) {
        if (taken.has(path))
            return path;
        taken.add(path);
    }
    return foldersOf(files, folders).find((folder) => taken.has(folder));
}
/** These folders, and all that lie above them or above the files. */
function foldersOf(files, folders = []) {
    const parents = files.map((path) => path.slice(0, Math.max(0, path.lastIndexOf('/'))));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...parents, ...folders]).flatMap(_git_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathAndFolders */ .QT);
}


/***/ }),

/***/ 7741:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ leadsOutOfFolder),
/* harmony export */   p: () => (/* binding */ isSafePath)
/* harmony export */ });
const LEADS_OUT = /(^|\/)(\.{0,2}|\.git)(\/|$)|\0/i;
/** Windows drops dots and spaces from the end of a name, and has more separators. */
const LEADS_OUT_ON_WINDOWS = /(^|\/)(\.git|git~1)?[. ]*(\/|$)|[\\:]/i;
/** Whether a path could lead out of the folder, or into git's own data, on any system. Git never writes one. */
function leadsOutOfFolder(path) {
    return LEADS_OUT.test(path);
}
/** Whether a restore may write this path on this system. */
function isSafePath(path) {
    return !leadsOutOfFolder(path) && !(process.platform === 'win32' && LEADS_OUT_ON_WINDOWS.test(path));
}


/***/ }),

/***/ 4728:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  br: () => (/* binding */ checkDestination),
  Q9: () => (/* binding */ fillDestination),
  rX: () => (/* binding */ previewDestination),
  ik: () => (/* binding */ requireWritable)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/front-end.ts
var front_end = __webpack_require__(3666);
// EXTERNAL MODULE: ./src/git/paths.ts
var git_paths = __webpack_require__(2320);
// EXTERNAL MODULE: ./src/git/scratch-folder.ts
var scratch_folder = __webpack_require__(6091);
;// CONCATENATED MODULE: ./src/content/restore/moves.ts



/**
 * Moves all of these staged files and folders into the destination, or none. Some refusals show only when a move is
 * tried, such as that of an immutable or mounted file, so the earlier moves are then taken back.
 */
function moveIntoPlace(destination, areas, paths) {
    const undos = [];
    for (const [index, path] of paths.entries()) {
        try {
            replace(areas.placeOf(path), (0,git_paths/* diskPath */.zq)(destination, path), areas.spareFor(path, index), undos);
        }
        catch (error) {
            throw new failure/* Failure */.HR(`Cannot replace ${(0,git_paths/* readablePath */.qR)(path)} in ${destination} (${String((0,failure/* errorCode */.CA)(error))}). ` +
                "Check whether it is mounted, immutable, in use or another user's, or restore to another folder.", takeBack(undos) ? undefined : 'Only some of the files were restored.');
        }
    }
}
function replace(staged, place, spare, undos) {
    const move = (from, to) => {
        (0,external_node_fs_.renameSync)(from, to);
        undos.push(() => {
            (0,external_node_fs_.renameSync)(to, from);
        });
    };
    const old = (0,external_node_fs_.lstatSync)(place, { throwIfNoEntry: false });
    // The old one is deleted with the staging area, which must never happen to a folder.
    if (old?.isDirectory())
        throw Object.assign(new Error(), { code: 'EISDIR' });
    if (old?.isFile() && !(0,external_node_fs_.lstatSync)(staged).isDirectory() && tryToLink(place, spare)) {
        // This way the name is never missing, even if the run is killed.
        (0,external_node_fs_.renameSync)(staged, place);
        undos.push(() => {
            (0,external_node_fs_.renameSync)(spare, place);
        });
        return;
    }
    if (old)
        move(place, spare);
    move(staged, place);
}
function tryToLink(file, name) {
    try {
        (0,external_node_fs_.linkSync)(file, name);
        return true;
    }
    catch {
        return false;
    }
}
function takeBack(undos) {
    let isComplete = true;
    for (const undo of undos.toReversed()) {
        try {
            undo();
        }
        catch {
            isComplete = false;
        }
    }
    return isComplete;
}

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/git/trees.ts
var trees = __webpack_require__(6185);
;// CONCATENATED MODULE: ./src/content/restore/overlap.ts






const SQLITE_JOURNAL = /-(wal|journal)$/;
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
/** How a backup's paths meet what is in the destination already. It changes nothing, and follows no symlink. */
class Overlap {
    destination;
    incoming;
    /** The folders that both have, each after its parent. The destination itself is ''. */
    shared = new Map();
    /** `enter` is called with each shared folder, before anything in it is looked at. */
    constructor(destination, incoming, enter) {
        this.destination = destination;
        this.incoming = incoming;
        for (const path of ['', ...incoming.folders]) {
            const stats = this.oldAt(path);
            if (!stats?.isDirectory())
                continue;
            this.shared.set(path, stats);
            enter?.(path, stats);
        }
        this.refuseFoldersInTheWay();
    }
    /** What is at this path now. */
    oldAt(path) {
        if (path !== '' && !this.shared.has(parentOf(path)))
            return undefined;
        return unlessUnreadable(() => (0,external_node_fs_.lstatSync)((0,git_paths/* diskPath */.zq)(this.destination, path), { throwIfNoEntry: false }));
    }
    /** Whether this path is put directly into a shared folder. What lies below it comes along. */
    isMoved(path) {
        return this.shared.has(parentOf(path)) && !this.shared.has(path);
    }
    /** A download can take hours, and the destination may be in use meanwhile. */
    checkAgain() {
        for (const [path, before] of this.shared) {
            const now = this.oldAt(path);
            if (now?.isDirectory() && now.ino === before.ino && now.dev === before.dev)
                continue;
            throw new failure/* Failure */.HR(`The folder ${(0,git_paths/* readablePath */.qR)(path) || '.'} in ${this.destination} was moved or replaced during the restore. Run it again.`);
        }
        this.refuseFoldersInTheWay();
    }
    /** `links` are the targets of the backup's symlinks, as far as they have been fetched. */
    findLeftovers(links = new Map()) {
        const { files, folders, selection } = this.incoming;
        const modes = new Map(files.map(({ path, mode }) => [path, mode]));
        const written = new Set([...folders, ...modes.keys()]);
        const found = { replacedLinks: [], replacedFiles: [], extra: [], staleJournals: [] };
        for (const { path, isFolder, isLink } of this.entriesOfSharedFolders()) {
            if (written.has(path) && !isLink) {
                if (!isFolder && !modes.has(path))
                    found.replacedFiles.push({ path });
            }
            else if (written.has(path)) {
                found.replacedLinks.push(...this.linkIfReplaced(path, modes.get(path), links.get(path)));
            }
            else if (modes.has(path.replace(SQLITE_JOURNAL, '')) && this.oldAt(path)?.size) {
                found.staleJournals.push({ path });
            }
            else if (selection.has(path)) {
                found.extra.push({ path: isFolder ? `${path}/` : path });
            }
        }
        return found;
    }
    linkIfReplaced(path, newMode, newTarget) {
        const target = (0,external_node_fs_.readlinkSync)((0,git_paths/* diskPath */.zq)(this.destination, path), 'buffer');
        const staysTheSame = newMode === trees/* MODE */.g.symlink && (newTarget?.equals(target) ?? true);
        return staysTheSame ? [] : [{ path, target: target.toString() }];
    }
    *entriesOfSharedFolders() {
        for (const folder of this.shared.keys()) {
            const place = (0,git_paths/* diskPath */.zq)(this.destination, folder);
            const names = unlessUnreadable(() => (0,external_node_fs_.readdirSync)(place, 'latin1')) ?? [];
            for (const name of names.filter((name) => !(0,scratch_folder/* isScratchFolder */.Bk)(place, name)).sort()) {
                const path = folder === '' ? name : `${folder}/${name}`;
                const stats = this.oldAt(path);
                if (stats)
                    yield { path, isFolder: stats.isDirectory(), isLink: stats.isSymbolicLink() };
            }
        }
    }
    refuseFoldersInTheWay() {
        const blocked = this.incoming.files.find(({ path }) => this.oldAt(path)?.isDirectory());
        if (!blocked)
            return;
        throw new failure/* Failure */.HR(`${(0,git_paths/* readablePath */.qR)(blocked.path)} is a file in the backup, but a folder in ${this.destination}. Move that folder away.`);
    }
}
function reportLeftovers({ replacedLinks, replacedFiles, extra, staleJournals }, observer) {
    if (replacedLinks.length > 0) {
        const links = (0,words/* listOf */.c3)(replacedLinks.map(({ path, target }) => `${(0,git_paths/* readablePath */.qR)(path)} (to ${target})`));
        observer.warn(`The backup replaces ${(0,words/* count */.U9)(replacedLinks.length, 'symlink')}: ${links}. Nothing is written or deleted where such a link points.`);
    }
    if (replacedFiles.length > 0) {
        observer.warn(`The backup has a folder in the place of the file ${(0,git_paths/* listPaths */.Pe)(replacedFiles)}, which it replaces.`);
    }
    if (staleJournals.length > 0) {
        observer.warn(`The destination still has ${(0,git_paths/* listPaths */.Pe)(staleJournals)} from before the restore. SQLite applies such a file to the ` +
            'restored database, which changes or corrupts it. Move it away before anything opens the database.');
    }
    if (extra.length > 0) {
        observer.notice(`These are not in the backup, and stay in the destination: ${(0,git_paths/* listPaths */.Pe)(extra)}.`);
    }
}
/** A folder that this user may not read is refused later, if something must be written to it. */
function unlessUnreadable(read) {
    try {
        return read();
    }
    catch (error) {
        if ((0,failure/* errorCode */.CA)(error) === 'EACCES')
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/content/restore/permissions.ts


const SPECIAL_BITS = 0o6000;
const WINDOWS_MODES = [0o666, 0o444];
/**
 * Gives restored files their modes, owners and times: the recorded ones, else those of the files that they replace.
 * Nothing that was there before becomes readable to more people.
 */
class Permissions {
    recorded;
    unowned = [];
    narrowed = [];
    refused = [];
    hasOnlyTimes;
    constructor(metadata) {
        this.hasOnlyTimes = metadata.length > 0 && isFromWindows(metadata);
        this.recorded = new Map(metadata.map((entry) => [entry.path, entry]));
    }
    /** `old` is what the file or folder replaces. */
    apply(path, place, old) {
        const entry = this.recorded.get(path);
        if (!entry && !old?.isFile())
            return;
        const own = (0,external_node_fs_.lstatSync)(place);
        const replaced = old && isSameKind(old, own) ? old : undefined;
        const recorded = entry?.isFolder === own.isDirectory() ? entry : undefined;
        try {
            if (recorded)
                (0,external_node_fs_.lutimesSync)(place, String(recorded.modified), String(recorded.modified));
            this.applyAccess(path, place, { own, replaced, recorded });
        }
        catch {
            this.refused.push({ path });
        }
    }
    /** Until it is filled and moved, a folder must stay open to us, but need not be to others. */
    shield(path, place) {
        if (this.recorded.get(path)?.isFolder && !this.hasOnlyTimes)
            (0,external_node_fs_.chmodSync)(place, 0o700);
    }
    report(observer) {
        const { unowned, narrowed, refused } = this;
        const named = (paths) => (0,git_paths/* listPaths */.Pe)(paths.map(({ path }) => ({ path: path || '.' })), 3);
        if (unowned.length > 0) {
            observer.notice(`This user may not set owners, so the owners of ${named(unowned)} were not restored. Restore as root to set them.`);
        }
        if (narrowed.length > 0) {
            observer.notice(`${named(narrowed)} stayed readable to fewer people than the backup records, since a restore gives nobody new access to a file that is there already.`);
        }
        if (this.hasOnlyTimes && process.platform !== 'win32') {
            observer.notice('The recorded modes and owners are those that Windows reports for all files, so only times and read-only flags were restored.');
        }
        if (refused.length > 0)
            observer.warn(`The modes or times of ${named(refused)} could not be set.`);
    }
    applyAccess(path, place, { own, replaced, recorded }) {
        const wanted = this.hasOnlyTimes ? undefined : recorded;
        const { hasOwner, gid } = this.applyOwner(path, place, own, wanted ?? replaced ?? own);
        if (own.isSymbolicLink() || !(recorded ?? replaced))
            return;
        const mode = wanted
            ? this.recordedMode(path, wanted, replaced && allowedBits(replaced, gid))
            : defaultMode({ own, replaced, recorded }, gid);
        (0,external_node_fs_.chmodSync)(place, hasOwner ? mode : mode & ~SPECIAL_BITS);
    }
    /** Sets at least the group if the owner cannot be set, and returns the group that the file ends up with. */
    applyOwner(path, place, own, wanted) {
        const hasOwner = (own.uid === wanted.uid && own.gid === wanted.gid) || setOwner(place, wanted);
        const hasGroup = hasOwner || own.gid === wanted.gid || setOwner(place, { uid: own.uid, gid: wanted.gid });
        if (!hasOwner)
            this.unowned.push({ path });
        return { hasOwner, gid: hasGroup ? wanted.gid : own.gid };
    }
    recordedMode(path, { permissions }, allowed = 0o7777) {
        if (permissions & ~allowed)
            this.narrowed.push({ path });
        return permissions & allowed;
    }
}
/** Without a usable record, a file keeps the mode of the one that it replaces, or the umask's. */
function defaultMode({ own, replaced, recorded }, gid) {
    if (own.isDirectory())
        return (replaced ?? own).mode;
    const mode = replaced ? withExecutableBits(replaced.mode, own.mode) : own.mode;
    // The old group's rights must not pass to another group.
    const allowed = replaced && gid !== replaced.gid ? 0o707 | ((mode & 0o007) << 3) : 0o777;
    const isReadOnly = recorded !== undefined && (recorded.permissions & 0o200) === 0;
    return mode & allowed & (isReadOnly ? 0o555 : 0o777);
}
function isSameKind(a, b) {
    return a.isFile() === b.isFile() && a.isDirectory() === b.isDirectory();
}
/** The mode bits that let nobody read who could not read the old file. Those who could may get any bit. */
function allowedBits(old, gid) {
    const others = old.mode & 0o007;
    // Members of a different group counted as "others" before.
    const group = gid === old.gid ? (old.mode & 0o070) >> 3 : others;
    const widened = (bits) => (bits & 0o4 ? 0o7 : bits);
    return 0o7700 | (widened(group) << 3) | widened(others);
}
/** Node on Windows reports owner 0, and mode 666 or 444 for everything, even for folders. */
function isFromWindows(metadata) {
    return metadata.every(({ uid, gid, permissions }) => uid === 0 && gid === 0 && WINDOWS_MODES.includes(permissions));
}
function setOwner(place, { uid, gid }) {
    try {
        (0,external_node_fs_.lchownSync)(place, uid, gid);
        return true;
    }
    catch {
        return false;
    }
}
/** Whoever may read an executable may run it. */
function withExecutableBits(mode, restored) {
    return (mode & 0o666) | (restored & 0o100 ? (mode & 0o444) >> 2 : 0);
}

;// CONCATENATED MODULE: ./src/content/restore/read-only-folders.ts


/** Makes the user's own read-only folders writable for the length of a restore. */
class ReadOnlyFolders {
    destination;
    modes = new Map();
    constructor(destination) {
        this.destination = destination;
    }
    unlock(path, { mode, uid }) {
        const place = (0,git_paths/* diskPath */.zq)(this.destination, path);
        if (uid !== process.geteuid?.() ||
            succeeds(external_node_fs_.accessSync, place, external_node_fs_.constants.R_OK | external_node_fs_.constants.W_OK | external_node_fs_.constants.X_OK)) {
            return;
        }
        // If this fails, the restore is refused as soon as it must write there.
        if (!succeeds(external_node_fs_.chmodSync, place, mode | 0o700))
            return;
        if (this.modes.size === 0)
            process.on('exit', this.lockAll);
        this.modes.set(path, mode);
    }
    lock(path) {
        const mode = this.modes.get(path);
        if (mode !== undefined)
            succeeds(external_node_fs_.chmodSync, (0,git_paths/* diskPath */.zq)(this.destination, path), mode);
        this.modes.delete(path);
    }
    /** Also runs if a signal ends the process. */
    lockAll = () => {
        for (const path of [...this.modes.keys()].reverse())
            this.lock(path);
        process.off('exit', this.lockAll);
    };
}
function succeeds(call, place, mode) {
    try {
        call(place, mode);
        return true;
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/content/restore/staging-areas.ts







/**
 * Private folders inside the destination, in which files wait until all are there. A rename cannot cross
 * file systems, so each mounted volume gets one of its own.
 */
class StagingAreas {
    destination;
    roots = [];
    /** For each of the destination's folders that gets files: the area, and the folder in it where they wait. */
    waiting = new Map();
    constructor(destination) {
        this.destination = destination;
    }
    /** Fails unless files can be moved into this folder of the destination. Call it for parents first. */
    prepare(path) {
        const inherited = this.waiting.get(this.nearestPrepared(path))?.root;
        const name = String(this.waiting.size);
        let root = inherited;
        if (root === undefined || !this.canMove(root, path)) {
            root = (0,scratch_folder/* createScratchFolder */.DB)((0,external_node_path_.join)(this.destination, (0,git_paths/* readablePath */.qR)(path)));
            this.roots.push(root);
        }
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(root, name));
        this.waiting.set(path, { root, folder: (0,external_node_path_.join)(root, name) });
    }
    /** Where a file or a new folder waits. */
    placeOf(path) {
        const above = this.nearestPrepared(parentOf(path));
        const { folder } = (0,collections/* required */.mw)(this.waiting.get(above), 'a staging area');
        return (0,git_paths/* diskPath */.zq)(folder, above === '' ? path : path.slice(above.length + 1));
    }
    /** A free name on the same file system as `path`, for the file that it replaces. */
    spareFor(path, number) {
        return (0,external_node_path_.join)((0,collections/* required */.mw)(this.waiting.get(parentOf(path)), 'a staging area').root, `old-${number}`);
    }
    remove() {
        this.roots.splice(0).forEach(scratch_folder/* removeScratchFolder */.pq);
    }
    nearestPrepared(folder) {
        return folder === '' || this.waiting.has(folder) ? folder : this.nearestPrepared(parentOf(folder));
    }
    /** Tries it with an empty folder, since device numbers do not show a bind mount. */
    canMove(root, path) {
        const [here, there] = [(0,external_node_path_.join)(root, 'probe'), (0,git_paths/* diskPath */.zq)(this.destination, `${path}/${(0,external_node_path_.basename)(root)}`)];
        (0,external_node_fs_.mkdirSync)(here, { recursive: true });
        try {
            (0,external_node_fs_.renameSync)(here, there);
        }
        catch (error) {
            if ((0,failure/* errorCode */.CA)(error) === 'EXDEV')
                return false;
            throw new failure/* Failure */.HR(`Cannot write to ${(0,external_node_path_.join)(this.destination, (0,git_paths/* readablePath */.qR)(path))} (${String((0,failure/* errorCode */.CA)(error))}). ` +
                'Check its permissions, or restore to another folder.');
        }
        (0,external_node_fs_.renameSync)(there, here);
        return true;
    }
}

// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(3644);
;// CONCATENATED MODULE: ./src/content/restore/staging.ts






/** An aligned block of this many zeros is not written, and so becomes a hole. */
const ZEROS = Buffer.alloc(32 * 1024);
/** Writes a restore's files into the staging areas, whose folders must be there already. */
class Staging {
    areas;
    /** Includes the symlinks that could be made. */
    files = new Set();
    links = new Map();
    /** Any number of files may share a part and be written in turns, so only the latest is kept open. */
    current;
    constructor(areas) {
        this.areas = areas;
    }
    open({ path, mode }) {
        if (mode === trees/* MODE */.g.symlink)
            return (0,objects/* collecting */.HI)((target) => this.links.set(path, target));
        this.switchTo(path, 'wx', mode === trees/* MODE */.g.executable ? 0o777 : 0o666);
        this.files.add(path);
        const descriptor = () => this.current?.path === path ? this.current.descriptor : this.switchTo(path, 'r+');
        let [size, writtenUpTo] = [0, 0];
        return {
            write: (chunk) => {
                for (const [start, end] of dataRanges(chunk, size)) {
                    for (let at = start; at < end;)
                        at += (0,external_node_fs_.writeSync)(descriptor(), chunk, at, end - at, size + at);
                    writtenUpTo = size + end;
                }
                size += chunk.length;
            },
            end: () => {
                if (writtenUpTo < size)
                    (0,external_node_fs_.ftruncateSync)(descriptor(), size);
                this.close();
            },
        };
    }
    drop({ path }) {
        (0,external_node_fs_.unlinkSync)(this.areas.placeOf(path));
        this.files.delete(path);
    }
    close() {
        const { current } = this;
        this.current = undefined;
        if (current)
            (0,external_node_fs_.closeSync)(current.descriptor);
    }
    /** Links come after every file and folder, so that nothing can be written through one. Returns how many failed. */
    makeLinks(observer) {
        const failed = [];
        for (const [path, target] of this.links) {
            try {
                (0,external_node_fs_.symlinkSync)(target, this.areas.placeOf(path));
                this.files.add(path);
            }
            catch (error) {
                // On a case-insensitive file system, a link can have the name of a file or folder.
                if ((0,failure/* errorCode */.CA)(error) === 'EEXIST')
                    throw error;
                failed.push(`${(0,git_paths/* quotePath */.WG)(path)} to ${(0,words/* quote */.hD)(target.toString())} (${String((0,failure/* errorCode */.CA)(error))})`);
            }
        }
        if (failed.length > 0) {
            observer.warn(`The symlink ${(0,words/* listOf */.c3)(failed)} could not be created. The rest was restored.`);
        }
        return failed.length;
    }
    switchTo(path, flags, mode) {
        this.close();
        const descriptor = (0,external_node_fs_.openSync)(this.areas.placeOf(path), flags, mode);
        this.current = { path, descriptor };
        return descriptor;
    }
}
/** The stretches of a chunk that must be written. `offset` is where the chunk starts in its file. */
function dataRanges(chunk, offset) {
    const ranges = [];
    for (let start = 0, end; start < chunk.length; start = end) {
        end = Math.min(chunk.length, start + ZEROS.length - ((offset + start) % ZEROS.length));
        if (chunk[start] === 0 && chunk.compare(ZEROS, 0, end - start, start, end) === 0)
            continue;
        const last = ranges.at(-1);
        if (last?.[1] === start)
            last[1] = end;
        else
            ranges.push([start, end]);
    }
    return ranges;
}

;// CONCATENATED MODULE: ./src/content/restore/destination.ts












function checkDestination(folder, { force, dryRun }) {
    if (!(0,external_node_fs_.existsSync)(folder)) {
        requireWritable(nearestExisting(folder));
        return;
    }
    if (!(0,external_node_fs_.statSync)(folder).isDirectory()) {
        throw new failure/* BadInput */.kp(`${folder} is not a folder. Name a new or empty folder.`);
    }
    if (!dryRun)
        (0,scratch_folder/* sweepScratchFolders */.Yb)(folder);
    if (!force && (0,external_node_fs_.readdirSync)(folder).length > (0,scratch_folder/* abandonedScratchFolders */.oz)(folder).length) {
        throw new failure/* BadInput */.kp(`${folder} is not empty. Name a new or empty folder, or use ${(0,front_end/* withValue */.cO)('force')} to overwrite files of the same names.`);
    }
}
function nearestExisting(path) {
    try {
        (0,external_node_fs_.lstatSync)(path);
        return path;
    }
    catch {
        return (0,external_node_path_.dirname)(path) === path ? path : nearestExisting((0,external_node_path_.dirname)(path));
    }
}
/** Fails unless files can be made in this folder. With `mayUnlock`, the user's own read-only one will do. */
function requireWritable(folder, { mayUnlock = false } = {}) {
    try {
        (0,external_node_fs_.accessSync)((0,git_paths/* diskPath */.zq)(folder, '.'), external_node_fs_.constants.W_OK | external_node_fs_.constants.X_OK);
    }
    catch (error) {
        if (mayUnlock && (0,failure/* errorCode */.CA)(error) === 'EACCES' && (0,external_node_fs_.statSync)(folder).uid === process.geteuid?.())
            return;
        throw cannotWrite(folder.toString(), error);
    }
}
/** For a dry run: refuses and warns as a restore would, as far as that shows without writing. */
function previewDestination(folder, incoming, observer) {
    const overlap = new Overlap(folder, incoming);
    for (const path of receivingFolders(overlap, incoming)) {
        requireWritable((0,git_paths/* diskPath */.zq)(folder, path), { mayUnlock: true });
    }
    reportLeftovers(overlap.findLeftovers(), observer);
}
/**
 * Checks the destination, lets `fill` write into private folders inside it, and then moves the result into place.
 * So a restore is whole or changes nothing, and no link that is there already is ever followed.
 */
async function fillDestination(folder, { metadata, observer, ...incoming }, fill) {
    const [areas, readOnly] = [new StagingAreas(folder), new ReadOnlyFolders(folder)];
    const staging = new Staging(areas);
    let created;
    try {
        created = (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        const overlap = new Overlap(folder, incoming, (path, stats) => {
            readOnly.unlock(path, stats);
        });
        prepareAreas(areas, overlap, incoming);
        const { files, bytes } = await fill(staging);
        const lostLinks = staging.makeLinks(observer);
        overlap.checkAgain();
        const leftovers = overlap.findLeftovers(staging.links);
        const permissions = new Permissions(metadata);
        install(folder, { files: [...staging.files], folders: incoming.folders }, { overlap, areas, readOnly, permissions });
        // A destination that was there before stays as the user has set it up, and so does one for only some files.
        if (created !== undefined && incoming.selection.names.size === 0) {
            permissions.apply('', (0,git_paths/* diskPath */.zq)(folder, ''), undefined);
        }
        created = undefined;
        permissions.report(observer);
        reportLeftovers(leftovers, observer);
        return { files: files - lostLinks, bytes };
    }
    catch (error) {
        throw error instanceof failure/* Failure */.HR ? error : cannotWrite(folder, error);
    }
    finally {
        staging.close();
        areas.remove();
        readOnly.lockAll();
        if (created !== undefined && (0,external_node_fs_.readdirSync)(folder).length === 0)
            (0,external_node_fs_.rmdirSync)(folder);
    }
}
/** The destination's own folders into which something is moved, each after its parent. */
function receivingFolders(overlap, { files, folders }) {
    const moved = [...folders, ...files.map(({ path }) => path)].filter((path) => overlap.isMoved(path));
    const receiving = new Set(moved.map(parentOf));
    return [...overlap.shared.keys()].filter((path) => receiving.has(path));
}
function prepareAreas(areas, overlap, incoming) {
    for (const path of receivingFolders(overlap, incoming))
        areas.prepare(path);
    for (const path of incoming.folders) {
        if (!overlap.shared.has(path))
            (0,external_node_fs_.mkdirSync)(areas.placeOf(path), { recursive: true });
    }
}
function install(destination, { files, folders }, { overlap, areas, readOnly, permissions, }) {
    for (const path of files)
        permissions.apply(path, areas.placeOf(path), overlap.oldAt(path));
    for (const path of folders)
        if (!overlap.shared.has(path))
            permissions.shield(path, areas.placeOf(path));
    moveIntoPlace(destination, areas, [...folders, ...files].filter((path) => overlap.isMoved(path)));
    areas.remove();
    // Deepest first, since a folder's own mode may shut us out of it.
    for (const path of folders.toReversed()) {
        readOnly.lock(path);
        permissions.apply(path, (0,git_paths/* diskPath */.zq)(destination, path), overlap.shared.get(path));
    }
}
function cannotWrite(folder, error) {
    const wayOut = (0,failure/* errorCode */.CA)(error) === 'EEXIST'
        ? 'On a case-insensitive file system, restore files whose names differ only in case one at a time.'
        : 'Check its space and permissions.';
    return new failure/* Failure */.HR(`Cannot write to ${folder} (${(0,failure/* messageOf */.bD)(error)}). ${wayOut}`);
}


/***/ }),

/***/ 289:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T6: () => (/* binding */ CUT),
/* harmony export */   dc: () => (/* binding */ cutFingerprint),
/* harmony export */   jH: () => (/* binding */ Chunker)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** A night sends a fifth less with parts of 512 KiB than with parts of 1 MiB. Smaller ones gain little more. */
const USUAL_PART = 512 * 1024;
const SMALLEST_USUAL_PART = 512;
const MOST_PARTS = 2 ** 16;
const WINDOW = 32;
const READ_AT_ONCE = 4 * 2 ** 20;
/** In a stream, this very buffer ends a part. It sets what is new each night apart from what is not. */
const CUT = Buffer.alloc(0);
/** Cuts a file by its content, so that an insertion changes only the part that it falls in. */
class Chunker {
    splitOver;
    gear;
    constructor(splitOver, seed = 'git-backup-rotator') {
        this.splitOver = splitOver;
        const table = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('shake256', { outputLength: 1024 }).update(seed).digest();
        this.gear = Int32Array.from({ length: 256 }, (_, index) => table.readInt32LE(index * 4));
    }
    /** Each part is valid only until the next is asked for. */
    *partsOf(file) {
        const sizes = this.partSizesFor(file.size);
        const buffer = Buffer.allocUnsafe(Math.min(file.size, sizes.longest + READ_AT_ONCE));
        for (let [position, held] = [0, 0]; position < file.size;) {
            const wanted = Math.min(buffer.length - held, file.size - position);
            file.read(buffer.subarray(held, held + wanted), position);
            position += wanted;
            held = yield* this.cut(buffer, held + wanted, sizes, position === file.size);
        }
    }
    /** The same parts as from a file, up to the size at which a file's parts would be made larger. */
    async *partsOfStream(chunks) {
        let [sizes, done, held] = [this.partSizesFor(0), 0, 0];
        let buffer = Buffer.allocUnsafe(sizes.longest + READ_AT_ONCE);
        for await (const chunk of chunks) {
            if (chunk === CUT)
                held = yield* this.cut(buffer, held, sizes, true);
            for (let at = 0; at < chunk.length;) {
                const copied = chunk.copy(buffer, held, at);
                [at, held, done] = [at + copied, held + copied, done + copied];
                if (held < buffer.length)
                    break;
                held = yield* this.cut(buffer, held, sizes, false);
                sizes = this.partSizesFor(done);
                if (sizes.longest + READ_AT_ONCE > buffer.length) {
                    buffer = Buffer.concat([buffer], sizes.longest + READ_AT_ONCE);
                }
            }
        }
        yield* this.cut(buffer, held, sizes, true);
    }
    partSizesFor(fileSize) {
        // Parts grow in doublings, so that a growing file seldom loses its cut points.
        const least = Math.max(SMALLEST_USUAL_PART, 2 ** Math.ceil(Math.log2(fileSize / MOST_PARTS)));
        const usual = Math.max(least, Math.min(USUAL_PART, Math.floor(this.splitOver / 2)));
        const shortest = usual >> 1;
        return {
            shortest,
            longest: Math.max(2 * usual, Math.min(4 * usual, this.splitOver)),
            threshold: Math.floor(2 ** 31 / (usual - shortest)),
        };
    }
    /** Yields the whole parts in the first `held` bytes. Moves the rest to the front, and returns its length. */
    *cut(buffer, held, sizes, isEnd) {
        const { shortest, longest, threshold } = sizes;
        let start = 0;
        while (held - start >= (isEnd ? 1 : longest)) {
            const end = findCut(buffer, start + shortest, Math.min(held, start + longest), this.gear, threshold);
            yield buffer.subarray(start, end);
            start = end;
        }
        return buffer.copy(buffer, 0, start, held);
    }
}
/** A gear hash: each byte is shifted out again after WINDOW steps. */
function findCut(bytes, from, to, gear, threshold) {
    let hash = 0;
    for (let at = from - WINDOW; at < to; at++) {
        hash = ((hash << 1) + (gear[bytes[at] ?? 0] ?? 0)) | 0;
        if (hash >>> 1 < threshold && at >= from)
            return at + 1;
    }
    return to;
}
function cutFingerprint(part) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(part.subarray(-2 * WINDOW))
        .digest('hex')
        .slice(0, 8);
}


/***/ }),

/***/ 242:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ refuseOptions),
/* harmony export */   Du: () => (/* binding */ inClientsWords),
/* harmony export */   HB: () => (/* binding */ unreachable),
/* harmony export */   Of: () => (/* binding */ requireNoTables),
/* harmony export */   YT: () => (/* binding */ notInstalled),
/* harmony export */   f: () => (/* binding */ Clients)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_front_end_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3666);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _content_commands_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9842);




const MOST_OUTPUT_KEPT = 2 ** 20;
/** Runs the engines' own programs, with no shell. */
class Clients {
    env;
    scratchFolder;
    tell;
    cwd;
    constructor(env, 
    /** A private folder that goes when the run ends. */
    scratchFolder, 
    /** Gets what is worth knowing of a dump or a load that succeeded. */
    tell, cwd) {
        this.env = env;
        this.scratchFolder = scratchFolder;
        this.tell = tell;
        this.cwd = cwd;
    }
    start({ file, args, env, cwd = this.cwd }) {
        return new _content_commands_program_js__WEBPACK_IMPORTED_MODULE_3__/* .Program */ .B({ file, args, cwd, env: { ...this.env, ...env }, takesInput: true }, () => undefined);
    }
    /** If the input fails, the program is stopped before it sees the input's end. */
    async *output(call) {
        const program = this.start(call);
        const feeding = feed(program, call.input);
        feeding.catch(program.stop);
        try {
            return yield* program.output();
        }
        finally {
            await feeding;
        }
    }
    async attempt(call) {
        const output = this.output(call);
        for (let text = Buffer.alloc(0);;) {
            const next = await output.next();
            if (next.done)
                return { ...next.value, text: text.toString().trim() };
            text = Buffer.concat([text, next.value]).subarray(-MOST_OUTPUT_KEPT);
        }
    }
    /** What a client prints about a database. */
    async ask(label, call) {
        const answer = await this.attempt(call);
        if (answer.fault !== undefined)
            throw unreachable(label, answer);
        return answer.text;
    }
    /** A dump, which fails at its end unless the program succeeded. */
    async *dump(label, call, ifDenied) {
        const ending = yield* this.output(call);
        if (ending.fault !== undefined) {
            const isDenied = /denied|privilege|row-level security/i.test(ending.said);
            const wayOut = isDenied ? ifDenied : `Mend that, or check ${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .theInput */ .y8)('dump-options')}.`;
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The dump of ${label} ${inClientsWords(ending)}, so no backup was made. ${wayOut}`);
        }
        if (ending.bytes === 0) {
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The dump of ${label} is empty, so no backup was made. Check ${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .theInput */ .y8)('dump-options')}.`);
        }
        if (ending.said)
            this.tell(ending.said);
    }
}
async function feed(program, input) {
    for await (const chunk of input ?? [])
        if (!(await program.write(chunk)))
            return;
    program.endInput();
}
function inClientsWords({ fault = 'stopped early', said }) {
    return said ? `${fault} (${said})` : fault;
}
function unreachable(label, ending) {
    return new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Cannot read ${label}: its client ${inClientsWords(ending)}. Check the URL's host, port, user, password and database.`);
}
function notInstalled(program, packages) {
    return new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${program} is not installed, or not on the PATH. Install ${packages}.`);
}
function requireNoTables(label, tables, ...nouns) {
    if (tables === 0)
        return;
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Cannot load into ${label}: it has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(tables, ...nouns)} already, and a restore never drops any. Create an empty database, and name that.`);
}
function refuseOptions(options, refused, why) {
    const option = options.find((word) => refused.test(word));
    if (option === undefined)
        return;
    // Only its name is shown, since its value may be a password.
    const name = /^--[\w-]*|^-./.exec(option)?.[0] ?? '';
    const isOfConnection = /^-[hpPuUWS]$|^--(ho|po|user|pass|socket)/.test(name);
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`leave out ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)}: ${isOfConnection ? 'the server, the user and the password belong in the URL.' : why}`);
}


/***/ }),

/***/ 512:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ databaseAt),
  d: () => (/* binding */ isDatabaseUrl)
});

// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/front-end.ts
var front_end = __webpack_require__(3666);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/content/commands/search-path.ts
var search_path = __webpack_require__(300);
// EXTERNAL MODULE: ./src/databases/clients.ts
var databases_clients = __webpack_require__(242);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./src/databases/dump-stream.ts



const NEWLINE = 0x0a;
const LONGEST_HELD_LINE = 2 ** 20;
const HEAD_BYTES = 512;
/** How the kinds of dump start. Whatever is none of these, and has no NUL at its start, counts as SQL. */
const MARKS = { gzip: '\x1f\x8b', archive: 'PGDMP', sqlite: 'SQLite format 3\0' };
const WRITERS = {
    PostgreSQL: /^-- (PostgreSQL database dump|The roles that this database names)/m,
    'MySQL or MariaDB': /^-- (MySQL|MariaDB) dump /m,
    SQLite: /^PRAGMA /,
};
/** Tells a dump's kind by its first bytes, unpacks it if it is gzipped, and fails unless it is of a `wanted` kind. */
async function openDump(chunks, engine, wanted) {
    let head = Buffer.alloc(0);
    while (head.length < HEAD_BYTES) {
        const next = await chunks.next();
        if (next.done)
            break;
        head = Buffer.concat([head, next.value]);
    }
    async function* whole() {
        try {
            yield head;
            yield* chunks;
        }
        finally {
            await chunks.return(undefined);
        }
    }
    const start = head.toString('latin1', 0, HEAD_BYTES);
    if (start.startsWith(MARKS.gzip))
        return openDump(gunzipped(whole()), engine, wanted);
    const marked = ['archive', 'sqlite'].find((kind) => start.startsWith(MARKS[kind]));
    const kind = marked ?? (start === '' || start.includes('\0') ? 'unknown' : 'sql');
    const writer = kind === 'sql' ? Object.entries(WRITERS).find(([, mark]) => mark.test(start))?.[0] : undefined;
    if (wanted.includes(kind) && (writer ?? engine) === engine)
        return { kind, chunks: whole() };
    await chunks.return(undefined);
    const what = {
        archive: 'an archive of pg_dump',
        sqlite: 'an SQLite database',
        sql: `a dump of ${writer ?? 'SQL'}`,
        unknown: 'empty, or binary',
    };
    throw new failure/* Failure */.HR(`The file is ${what[kind]}, and no dump that ${engine} can load. Name another, or restore it to a folder.`);
}
/** Reads no more of a dump than it took to open it. */
async function peek(opening) {
    const { chunks } = await opening;
    // A generator that has not started would not close its source.
    await chunks.next();
    await chunks.return(undefined);
}
async function* gunzipped(chunks) {
    try {
        yield* (0,external_node_stream_.pipeline)(external_node_stream_.Readable.from(chunks, { highWaterMark: 1 }), (0,external_node_zlib_.createGunzip)(), () => undefined);
    }
    catch (error) {
        if (!String((0,failure/* errorCode */.CA)(error)).startsWith('Z_'))
            throw error;
        throw new failure/* Failure */.HR(`The dump does not unpack with gzip (${(0,failure/* messageOf */.bD)(error)}). Use another backup.`);
    }
}
async function* editLines(chunks, editor) {
    let held = Buffer.alloc(0);
    let isInLongLine = false;
    for await (const chunk of chunks) {
        held = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
        if (isInLongLine) {
            const piece = held.subarray(0, held.indexOf(NEWLINE) + 1 || held.length);
            isInLongLine = piece.at(-1) !== NEWLINE;
            editor.see?.(piece);
            yield piece;
            held = held.subarray(piece.length);
        }
        const end = held.lastIndexOf(NEWLINE) + 1;
        if (end > 0)
            yield editor.edit(held.subarray(0, end));
        held = held.subarray(end);
        isInLongLine ||= held.length > LONGEST_HELD_LINE;
    }
    if (held.length > 0)
        yield editor.edit(held);
}

;// CONCATENATED MODULE: ./src/databases/mysql-script.ts


const NAME = '`(?:[^`]|``)+`';
const NAMING = new RegExp(String.raw `^(?:[^'"(]*?;\s*)?(?:/\*!\d+ )?(USE|(?:CREATE|DROP) (?:DATABASE|SCHEMA))\s+` +
    String.raw `(?:/\*.*?\*/\s*|IF (?:NOT )?EXISTS\s+)?(${NAME}|[\w$]+)(?=\s*(?:$|[;/*]|CHARACTER|DEFAULT))`, 'i');
const BY_HAND = 'Or restore it to a folder, and load it by hand.';
const quoted = (name) => `\`${name.replaceAll('`', '``')}\``;
/**
 * mysqldump names the database around a routine of another collation, and MariaDB's in the use of a sequence. Loaded
 * beside the live database, both would reach that one.
 */
function withoutOwnName(database) {
    const own = Buffer.from(quoted(database ?? '')).toString('latin1');
    // Texts and names are matched too, so that nothing inside them is taken for a sequence.
    const inDefinition = new RegExp(String.raw `(?<=(?:next|last|set)val\()(${NAME})\.|'(?:[^'\\]|\\.)*'|${NAME}`, 'g');
    let isInBody = false;
    const editLine = (line) => {
        if (line.startsWith('DELIMITER '))
            isInBody = line.trimEnd() !== 'DELIMITER ;';
        // A text in a routine can span lines, and look like either.
        if (isInBody && !/^ALTER DATABASE .* ;;\r?$/.test(line))
            return line;
        return /^( {2}`|\/\*!50001 VIEW )/.test(line)
            ? line.replace(inDefinition, (all, name) => (name === own ? '' : all))
            : line.replace(new RegExp(`(?<=^ALTER DATABASE )${NAME} (?=CHARACTER SET)`), '');
    };
    return {
        edit: (lines) => ['DELIMITER ', 'ALTER DATABASE ', 'val(`'].some((word) => lines.includes(word))
            ? Buffer.from(lines.toString('latin1').split('\n').map(editLine).join('\n'), 'latin1')
            : lines,
    };
}
/** Reads a whole dump, and fails if it is cut short, or would drop or fill another database than `target`. */
async function checkDump(dump, target) {
    const seen = {
        origin: undefined,
        mention: undefined,
        needsOrigin: false,
        isOpen: false,
        isInBody: false,
    };
    const body = [];
    const look = (line) => {
        if (/^-- (MySQL|MariaDB) dump \d|^-- Dump completed/.test(line)) {
            seen.isOpen = !line.includes('completed');
        }
        seen.origin ??= /^-- Host: .* Database: (.+)$/.exec(line)?.[1];
        if (line.startsWith('DELIMITER '))
            seen.isInBody = line !== 'DELIMITER ;';
        // The body of a routine can hold no such statement, but a string in it can look like one.
        if (!seen.isInBody || line.endsWith(';;'))
            refuseOtherDatabase(line, target);
        if (seen.isInBody)
            body.push(line);
        else if (seen.origin !== undefined)
            lookForOrigin(seen.origin, line, body.splice(0).join('\n'));
    };
    const lookForOrigin = (origin, line, ended) => {
        if (line.startsWith('/*!50001 VIEW '))
            seen.mention ??= mentionInView(origin, line);
        if (ended === '')
            return;
        seen.mention ??= mentionInBody(origin, ended);
        const head = /\/\*!50003 TRIGGER\s[^]*?\sFOR\s+EACH\s+ROW\b/i.exec(ended)?.[0];
        seen.needsOrigin ||= head !== undefined && mentionInBody(origin, head) !== undefined;
    };
    const edit = (lines) => {
        for (const line of lines.toString().split(/\r?\n/))
            look(line);
        return lines;
    };
    const checked = editLines(dump, { edit });
    while (!(await checked.next()).done)
        ;
    if (seen.isOpen)
        throw new failure/* Failure */.HR('The dump ends before mysqldump had finished it. Use another backup.');
    return seen;
}
const escaped = (text) => text.replace(/[^\w\x80-\uffff]/g, '\\$&');
/** A body is stored as its author wrote it: with any quotes, and with spaces or comments around a dot. */
function mentionInBody(database, body) {
    const gap = String.raw `(?:\s|/\*[^]*?\*/|(?:-- |#).*\n)*`;
    const name = [quoted(database), `"${database}"`].map(escaped).join('|');
    const bare = String.raw `(?<![\w$.@/'"\x60-])${escaped(database)}`;
    return new RegExp(String.raw `(?:${name}|${bare})${gap}\.(?:[\w$]|${gap}[\x60"]|${gap}(?<=\s|/)\w)[\w$]*[\x60"]?`, 'i').exec(body)?.[0];
}
/** The server writes a view's query itself, so here a table of the database's own name can be told from it. */
function mentionInView(database, view) {
    const qualified = String.raw `${escaped(quoted(database))}\.${NAME}`;
    return new RegExp(String.raw `(?:from|join) \(*${qualified}|${qualified}[.(]`, 'i').exec(view)?.[0];
}
/** A dump that was made with --databases names its own, and would drop and fill the tables there. */
function refuseOtherDatabase(line, target) {
    const [, verb, name] = line.startsWith('INSERT ') ? [] : (NAMING.exec(line) ?? []);
    if (verb === undefined || name === undefined)
        return;
    const shown = name.replace(/^`|`$/g, '');
    if (/^drop/i.test(verb)) {
        throw new failure/* Failure */.HR(`The dump drops the database ${shown}, and a restore never drops anything. Use another backup. ${BY_HAND}`);
    }
    if (name === target || name === quoted(target))
        return;
    throw new failure/* Failure */.HR(`The dump names the database ${shown}, and would load into that. Use an empty database of that name, as on another server. ${BY_HAND}`);
}

;// CONCATENATED MODULE: ./src/databases/url.ts

const PARTS = /^\w+:\/\/(?:([^:/]*)(?::([^/]*))?@)?([^/?@]*)(?:\/([^?@]*))?(?:\?([^@]*))?$/;
const HOST = /^(\[[\w:.%]+\]|[\w.%~-]*)(:\d{1,5})?$/;
const ENCODE = 'In a password, write % as %25, / as %2F and @ as %40.';
/** The standard parser refuses forms that libpq takes, such as an empty host. No error repeats any of the URL. */
function parseServerUrl(text) {
    const [match, user, password, hosts = '', name = '', query = ''] = PARTS.exec(text) ?? [];
    if (match === undefined ||
        /\s/.test(hosts + name + query) ||
        !hosts.split(',').every((host) => HOST.test(host))) {
        throw new failure/* BadInput */.kp(`the URL is not of the form scheme://user:password@host:port/database. ${ENCODE}`);
    }
    const parameters = new Map(query
        .split('&')
        .filter(Boolean)
        .map((pair) => {
        const [key = '', ...value] = pair.split('=');
        return [decode(key), decode(value.join('='))];
    }));
    const take = (key, written) => {
        const value = parameters.get(key) ?? decode(written ?? '');
        parameters.delete(key);
        return value || undefined;
    };
    return {
        user: take('user', user),
        password: take('password', password),
        name: take('dbname', name) ?? '',
        hosts,
        parameters,
    };
}
function decode(text) {
    try {
        const plain = decodeURIComponent(text);
        if (!plain.includes('\0'))
            return plain;
    }
    catch {
        // It is refused below.
    }
    throw new failure/* BadInput */.kp(`the URL has a % that encodes no character. ${ENCODE}`);
}
function labelOf({ name, hosts, parameters }) {
    const place = parameters.get('host') ?? parameters.get('socket') ?? hosts;
    return `the database ${name || `of the service ${parameters.get('service') ?? ''}`}${place && ` on ${place}`}`;
}
/** A client would take its default database, which is how the wrong one gets dumped or filled. */
function lacksName() {
    return new failure/* BadInput */.kp('the URL names no database. Add its name after the host, as in /shop.');
}

;// CONCATENATED MODULE: ./src/databases/mysql.ts











const PARAMETERS = /^(socket|ssl(-[a-z-]+)?|tls-version|get-server-public-key|server-public-key-path)$/;
const PACKAGES = 'the package mysql-client, or mariadb-client for MariaDB';
const HALF_LOADED = 'The database is half loaded, as MySQL and MariaDB cannot roll that back. Drop it, and create it anew.';
/** The client has no options for doing without these, and a lack that goes on would stop all expiry. */
const OWN_OPTIONS = ['--skip-tables', '--short-floats'];
const DUMP_FLAGS = [
    ...['--single-transaction', '--hex-blob', '--triggers'],
    // Tablespaces need the PROCESS privilege. Without DROP TABLE, a load by hand cannot replace a live table.
    ...['--no-tablespaces', '--skip-add-drop-table'],
    // With locks in it, a dump does not load where a column's default comes from a sequence.
    '--skip-add-locks',
    // With a line for each row, in a steady order, a night changes few parts. One transaction makes up for the many lines.
    ...['--order-by-primary', '--skip-extended-insert', '--no-autocommit', '--skip-dump-date'],
];
/** GTIDs need the RELOAD privilege, and keep a dump from loading on its own server. MariaDB's client has neither flag. */
const FLAGS_OF_MYSQLS_CLIENT = ['--set-gtid-purged=OFF', '--column-statistics=0'];
/** Binary mode also turns off the client's own commands, such as "system". */
const LOAD_FLAGS = ['--binary-mode', '--comments', '--local-infile=0', '--skip-reconnect'];
const NO_LIMIT = '18446744073709551615';
/** A server's sql_select_limit cuts every answer short in silence, those to mysqldump too. */
const LIFT_LIMIT = `SET @row_limit = @@sql_select_limit; SET sql_select_limit = ${NO_LIMIT};`;
const among = (view, column) => `information_schema.${view} WHERE ${column} = DATABASE()`;
const TABLES = `${among('tables', 'table_schema')} AND table_type NOT IN ('VIEW', 'SEQUENCE')`;
const COLUMNS = `${among('columns', 'table_schema')} AND table_name IN (SELECT table_name FROM ${TABLES})`;
/** For each fact, a query that gives its values. */
const FACTS = {
    version: 'VERSION()',
    rowLimit: '@row_limit',
    collation: `default_collation_name FROM ${among('schemata', 'schema_name')}`,
    tables: `table_name FROM ${TABLES}`,
    floats: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND data_type = 'float' AND numeric_scale IS NULL`,
    generated: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND extra LIKE '% GENERATED%' AND extra NOT LIKE 'DEFAULT%'`,
    ambiguous: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND character_set_name IN ('cp932', 'eucjpms')`,
    withoutTransactions: `table_name FROM ${TABLES} AND engine IN (SELECT engine FROM information_schema.engines WHERE transactions = 'NO')`,
    withHistory: `table_name FROM ${TABLES} AND table_type = 'SYSTEM VERSIONED'`,
    unreadableRoutines: `routine_name FROM ${among('routines', 'routine_schema')} AND routine_definition IS NULL`,
};
const DEFINERS = Object.entries({ views: 'table', triggers: 'trigger', routines: 'routine', events: 'event' })
    .map(([view, kind]) => `SELECT CAST(definer AS BINARY) AS definer FROM ${among(view, `${kind}_schema`)}`)
    .join(' UNION ');
const MISSING_DEFINERS = `SELECT definer FROM (${DEFINERS}) used
  WHERE definer NOT IN (SELECT CAST(CONCAT(user, '@', host) AS BINARY) FROM mysql.user)`;
/** MySQL and MariaDB. The server says which it is, whatever the URL's scheme. */
class MySql {
    extension = 'sql';
    dumper = 'mysqldump';
    label;
    /** A private field of the language, so that no serialised form of the options has the password. */
    #password;
    name;
    connection;
    constructor(text) {
        const url = parseServerUrl(text);
        if (url.name === '')
            throw lacksName();
        if (url.hosts.includes(','))
            throw new failure/* BadInput */.kp('the URL has several hosts. Name one.');
        const [, host, port] = /^\[?(.*?)\]?(?::(\d+))?$/.exec(url.hosts) ?? [];
        const given = [...url.parameters].map(([key, value]) => [key.replaceAll('_', '-'), value]);
        const odd = given.find(([key]) => !PARAMETERS.test(key));
        if (odd) {
            throw new failure/* BadInput */.kp(`the URL has the parameter ${(0,words/* quote */.hD)(odd[0])}. It takes socket, and the client's options for TLS, such as ssl-ca.`);
        }
        // For localhost, the client would ignore the port, and take the socket of what may be another server.
        const protocol = port !== undefined && !url.parameters.has('socket') ? 'TCP' : undefined;
        const settings = [
            ...Object.entries({ user: url.user, host, port, protocol }).filter(([, value]) => value),
            ...given,
        ];
        this.connection = [
            // An option file could add --force or --no-data.
            ...['--no-defaults', '--default-character-set=utf8mb4', '--max-allowed-packet=1G'],
            ...settings.map(([key, value]) => (value ? `--${key}=${value}` : `--${key}`)),
        ];
        [this.#password, this.name, this.label] = [url.password, url.name, labelOf(url)];
    }
    checkOptions(options) {
        (0,databases_clients/* refuseOptions */.B2)(options, /^(-[ABrTXfphPuSVI?]|--(help|vers|default.character.set=(?!utf8mb4$|binary$)|default.character.set$|databases|all.databases|result.file|tab(=|$)|xml|force|ignore.error|pass|host|port|user|socket))/, 'the dump must be whole, and plain SQL of the database in the URL, which loads into one of any name.');
    }
    async prepareDump(clients, options) {
        const facts = await this.inspect(clients);
        const dumper = await findDumper(clients, facts);
        const may = await this.privileges(clients, facts);
        // Without the privilege, these two would stop the dump. Tables alone are a better backup than none.
        const whatItMay = [...(may.routines ? ['--routines'] : []), ...(may.events ? ['--events'] : [])];
        const flags = [
            ...DUMP_FLAGS,
            ...whatItMay,
            ...(dumper.isMariaDb ? [] : FLAGS_OF_MYSQLS_CLIENT),
            ...options.filter((option) => !OWN_OPTIONS.includes(option)),
        ];
        const call = {
            file: dumper.file,
            args: [...this.connection, ...flags, '--', this.name],
            env: this.environment(),
        };
        const wayOut = 'Its user needs SELECT, SHOW VIEW, TRIGGER and EVENT on the database.';
        const isAsked = (kind) => !options.some((option) => option === `--skip-${kind}`);
        const lacks = [
            ...lacksOfPrivileges(this.name, facts, may)
                .filter(([kind]) => isAsked(kind))
                .map(([, lack]) => lack),
            ...lacksOfTables(facts, dumper.isMariaDb, options),
        ];
        const rest = () => editLines(clients.dump(this.label, call, wayOut), withoutOwnName(this.name));
        return {
            lacks,
            async *chunks() {
                // The default for new tables, which mysqldump leaves out.
                yield Buffer.from(`ALTER DATABASE COLLATE ${facts.collation.join().replace(/\W/g, '')};\n`);
                yield* rest();
            },
        };
    }
    async prepareLoad(clients) {
        const count = await clients.ask(this.label, this.query(`SELECT COUNT(*) FROM ${among('tables', 'table_schema')}`));
        (0,databases_clients/* requireNoTables */.Of)(this.label, Number(count), 'table or view', 'tables or views');
        const open = async (read, isCheck) => (await openDump(read({ isCheck }), 'MySQL or MariaDB', ['sql'])).chunks;
        return {
            rehearse: async (read) => this.check(clients, await open(read, true)),
            run: async (read) => {
                // Nothing can be rolled back, so the whole dump is read once before the server gets any of it.
                const { origin, caveats } = await this.check(clients, await open(read, true));
                const loaded = await this.load(clients, editLines(await open(read, false), withoutOwnName(origin)));
                return { ...loaded, caveats: [...loaded.caveats, ...caveats] };
            },
        };
    }
    async check(clients, dump) {
        const { origin = this.name, mention, needsOrigin } = await checkDump(dump, this.name);
        if (mention === undefined || origin === this.name)
            return { origin, caveats: [] };
        const finding = `Views, triggers, routines or events of the dump name the database ${origin}, as in ${(0,words/* quote */.hD)(mention)}`;
        if ((await clients.ask(this.label, this.query('SHOW DATABASES'))).split(/\r?\n/).includes(origin)) {
            throw new failure/* Failure */.HR(`${finding}, and would change that one. Load it on another server, into an empty database of that name. If those words are only a text or an alias, restore it to a folder, and load it by hand.`);
        }
        if (needsOrigin) {
            throw new failure/* Failure */.HR(`A trigger of the dump belongs to the database ${origin}. Load it into an empty database of that name.`);
        }
        return {
            origin,
            caveats: [`${finding}. This server lacks that one, so they may fail until you change them.`],
        };
    }
    async load(clients, dump) {
        const key = (0,external_node_crypto_.randomBytes)(24).toString('hex');
        async function* input() {
            yield* dump;
            // The answer shows that the client got to the end.
            yield `\n;COMMIT; SELECT '${key}', COUNT(*) FROM ${TABLES};\n`;
        }
        const tellOfSignal = () => {
            process.stderr.write(`The load was interrupted. ${HALF_LOADED}\n`);
        };
        process.on('exit', tellOfSignal);
        const answer = await clients
            .attempt({ ...this.client(LOAD_FLAGS), input: input() })
            .catch((error) => {
            throw new failure/* Failure */.HR((0,failure/* messageOf */.bD)(error), HALF_LOADED);
        })
            .finally(() => process.off('exit', tellOfSignal));
        const tables = new RegExp(`${key}\\t(\\d+)$`).exec(answer.text)?.[1];
        if (answer.fault !== undefined || tables === undefined) {
            // The client repeats the statement that failed, which may be a private row.
            const said = answer.said.replace(/^.*?(?=\bERROR\b)/, '');
            const wayOut = /SUPER|SET.USER|DEFINER/.test(said)
                ? 'Load as an administrator, who may create views and routines for other users.'
                : 'Check that it is a dump of this kind of server, and that this user may create all that is in it.';
            throw new failure/* Failure */.HR(`The load into ${this.label} ${(0,databases_clients/* inClientsWords */.Du)({ ...answer, said })}. ${wayOut}`, HALF_LOADED);
        }
        const events = await clients.attempt(this.query(`SELECT event_name FROM ${among('events', 'event_schema')} AND status = 'ENABLED'`));
        if (events.text) {
            clients.tell(`These events are enabled, and run whenever the server's scheduler is on: ${(0,words/* listOf */.c3)(events.text.split('\n'))}.`);
        }
        // Only an administrator may list the users, and only one can have created objects for others.
        const missing = (await clients.attempt(this.query(MISSING_DEFINERS))).text.split('\n').filter(Boolean);
        const caveat = `Views, triggers, routines or events run as ${(0,words/* listOf */.c3)(missing)}, which this server lacks. They fail until you create that user, with its grants.`;
        return { tables: Number(tables), caveats: missing.length > 0 ? [caveat] : [] };
    }
    async inspect(clients) {
        const queries = Object.entries(FACTS).map(([fact, query]) => `SELECT '${fact}', ${query};`);
        const lines = (await clients.ask(this.label, this.query(`${queries.join('')} SHOW GRANTS`))).split(/\r?\n/);
        const valuesOf = (fact) => lines.filter((line) => line.startsWith(`${fact}\t`)).map((line) => line.slice(fact.length + 1));
        const facts = Object.fromEntries(Object.keys(FACTS).map((fact) => [fact, valuesOf(fact)]));
        return {
            ...facts,
            isMariaDb: facts.version.join().includes('MariaDB'),
            grants: lines.filter((line) => /^(GRANT|REVOKE) /.test(line)),
        };
    }
    /** A server hides what a user may not see, and says nothing. So the grants must tell whether there could be more. */
    async privileges(clients, facts) {
        const here = privilegesOn(this.name, facts.grants);
        const global = privilegesOn(undefined, facts.grants);
        // With any privilege on routines a user sees them all, but may read only its own.
        const seesRoutines = ['EXECUTE', 'CREATE ROUTINE', 'ALTER ROUTINE'].some(here) && facts.unreadableRoutines.length === 0;
        const routines = seesRoutines ||
            ['SELECT', 'SHOW_ROUTINE'].some(global) ||
            (await clients.attempt(this.query('SELECT body FROM mysql.proc LIMIT 0'))).fault === undefined ||
            (facts.unreadableRoutines.length === 0 && here('SHOW CREATE ROUTINE'));
        return { tables: here('SELECT'), triggers: here('TRIGGER'), events: here('EVENT'), routines };
    }
    query(sql) {
        return this.client([`--execute=${LIFT_LIMIT} ${sql}`]);
    }
    client(flags) {
        const file = (0,search_path/* findProgram */.K)('mysql') ?? (0,search_path/* findProgram */.K)('mariadb');
        if (file === undefined)
            throw (0,databases_clients/* notInstalled */.YT)('mysql', PACKAGES);
        const batch = [
            '--batch',
            '--raw',
            '--skip-column-names',
            '--connect-timeout=30',
            `--database=${this.name}`,
        ];
        return { file, args: [...this.connection, ...batch, ...flags], env: this.environment() };
    }
    environment() {
        return {
            // MySQL's clients read this file even with --no-defaults. It may name another server.
            MYSQL_TEST_LOGIN_FILE: external_node_os_.devNull,
            // mysqldump ignores this one, and would dump another server than the one that was checked.
            MYSQL_HOST: undefined,
            ...(this.#password !== undefined && { MYSQL_PWD: this.#password }),
        };
    }
}
/** The client of the server's own kind, where there is one. MariaDB's may go by either name. */
async function findDumper(clients, server) {
    const names = server.isMariaDb ? ['mariadb-dump', 'mysqldump'] : ['mysqldump', 'mariadb-dump'];
    const file = names.map(search_path/* findProgram */.K).find(collections/* isDefined */.O9);
    if (file === undefined)
        throw (0,databases_clients/* notInstalled */.YT)('mysqldump', PACKAGES);
    const { text } = await clients.attempt({ file, args: ['--no-defaults', '--version'] });
    const isMariaDb = text.includes('MariaDB');
    if (!isMariaDb && /Distrib 5\./.test(text)) {
        throw new failure/* Failure */.HR(`mysqldump is of MySQL 5, which is too old. Install version 8 or later, with ${PACKAGES}.`);
    }
    return { file, isMariaDb };
}
/** Reads SHOW GRANTS, for a database or for the whole server. A database's name there is a pattern, as for LIKE. */
function privilegesOn(database, grants) {
    const [granted, revoked] = [new Set(), new Set()];
    for (const line of grants) {
        const [, verb, list = '', quoted] = /^(GRANT|REVOKE) (.+?) ON (?:\*|[`"](.+)[`"])\.\* /.exec(line) ?? [];
        const pattern = quoted?.replace(/``|""|\\.|./g, (part) => part === '%' ? '.*' : part === '_' ? '.' : part.slice(-1).replace(/\W/, '\\$&'));
        if (pattern !== undefined && (database === undefined || !new RegExp(`^${pattern}$`).test(database))) {
            continue;
        }
        for (const privilege of list.split(/, ?/))
            (verb === 'REVOKE' ? revoked : granted).add(privilege);
    }
    return (privilege) => (granted.has(privilege) || granted.has('ALL PRIVILEGES')) && !revoked.has(privilege);
}
function lacksOfPrivileges(name, { isMariaDb, version }, may) {
    const hasProcTable = isMariaDb || version.join().startsWith('5.');
    const grants = {
        tables: `SELECT ON ${name}.*`,
        triggers: `TRIGGER ON ${name}.*`,
        events: `EVENT ON ${name}.*`,
        routines: hasProcTable ? 'SELECT ON mysql.proc' : 'SHOW_ROUTINE ON *.*',
    };
    return Object.keys(grants)
        .filter((kind) => !may[kind])
        .map((kind) => [
        kind,
        `lacks any ${kind} that its user may not see. Grant it ${grants[kind]}, or add --skip-${kind} to ${(0,front_end/* theInput */.y8)('dump-options')} to do without.`,
    ]);
}
function lacksOfTables(facts, isMariaDbClient, options) {
    const has = (pattern) => options.some((option) => pattern.test(option));
    const about = (names, lack) => names.length > 0 ? [lack((0,words/* listOf */.c3)(names.toSorted(), 5))] : [];
    const dumpOptions = (0,front_end/* theInput */.y8)('dump-options');
    return [
        ...(facts.tables.length === 0 ? ['has no table. Check that the URL names the right database.'] : []),
        ...about(has(/^--init-command.*sql_select_limit/i) ? [] : facts.rowLimit.filter((limit) => limit !== NO_LIMIT), (limit) => `has at most ${limit} rows of each table, as the server's sql_select_limit allows no more. Run SET GLOBAL sql_select_limit = DEFAULT, and take it out of the server's settings.`),
        ...about(has(/^--short-floats$/) ? [] : facts.floats, (list) => `has only six digits of each FLOAT, in ${list}. To keep every digit, change those columns to DOUBLE. To do without, add --short-floats to ${dumpOptions}.`),
        ...about(has(/^--default.character.set=binary$/) ? [] : facts.ambiguous, (list) => `may have other bytes in ${list}, as their character set has several codes for one character. Add --default-character-set=binary to ${dumpOptions}.`),
        ...about(has(/^(-[lx]$|--lock.(all.)?tables)/) ? [] : facts.withoutTransactions, (list) => `may show ${list} at another moment than the rest, as their engine has no transactions. Change them to InnoDB, or add --skip-single-transaction --lock-tables to ${dumpOptions}, which makes writers wait.`),
        ...about(has(/^(-H$|--(skip.)?dump.history)/) ? [] : facts.withHistory, (list) => `lacks the earlier rows of the system-versioned ${list}. Add --dump-history to ${dumpOptions}, or --skip-dump-history to do without.`),
        ...about(isMariaDbClient && !facts.isMariaDb ? facts.generated : [], (list) => `will not load, as MariaDB's client writes values for the generated ${list}. Install MySQL's own client.`),
    ];
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/content/store/chunker.ts
var chunker = __webpack_require__(289);
;// CONCATENATED MODULE: ./src/databases/psql-script.ts

/** What opens a comment, a string or a quoted name. A dollar inside a name opens nothing. */
const OPENER = /--|\/\*|"|(?<![\w$\x80-\xff])(?:[eE]'|\$(?:[A-Za-z_\x80-\xff][\w\x80-\xff]*)?\$)|'/g;
const IN_ESCAPED_STRING = /\\[^]|''|'/g;
const END_OF_ROWS = /(?<=^|\n)\\\.\r?\n/g;
const RESTRICT = /^\\restrict (\w+)\r?\n/m;
const psql_script_HEAD_BYTES = 1024;
/**
 * Changes single lines of a script for psql. It follows the quoting, so that it never touches a row, a string or the
 * body of a function.
 */
class PsqlScript {
    change;
    /** What will end the string, comment or rows that the script is in. */
    closer;
    isInRows = false;
    startsRows = false;
    /** `change` gets each line that starts outside all quoting, without its line break. */
    constructor(change) {
        this.change = change;
    }
    edit(lines) {
        // Nearly all of a dump is rows, which need not become text.
        if (this.isInRows && !lines.includes('\\.'))
            return lines;
        const text = lines.toString('latin1');
        let edited = '';
        for (let at = 0, end; at < text.length; at = end) {
            if (this.isInRows) {
                END_OF_ROWS.lastIndex = at;
                this.isInRows = !END_OF_ROWS.test(text);
                end = this.isInRows ? text.length : END_OF_ROWS.lastIndex;
                edited += text.slice(at, end);
                continue;
            }
            end = text.indexOf('\n', at) + 1 || text.length;
            const line = text.slice(at, end);
            edited += this.closer === undefined ? line.replace(/^[^\r\n]*/, this.change) : line;
            this.follow(line);
        }
        return Buffer.from(edited, 'latin1');
    }
    see(piece) {
        if (!this.isInRows)
            this.follow(piece.toString('latin1'));
    }
    follow(line) {
        // A quoted name in the command may have a line break in it.
        if (this.closer === undefined)
            this.startsRows = /^COPY /i.test(line);
        for (let at = 0; at >= 0;) {
            at = this.closer === undefined ? this.open(line, at) : this.close(line, at, this.closer);
        }
        this.isInRows = this.startsRows && this.closer === undefined && / FROM stdin\b[^;]*;\s*$/i.test(line);
    }
    /** This and `close` return where to go on in the line, or -1. */
    open(line, from) {
        OPENER.lastIndex = from;
        const opener = OPENER.exec(line)?.[0];
        if (opener === undefined || opener === '--')
            return -1;
        this.closer = opener === '/*' ? '*/' : opener;
        return OPENER.lastIndex;
    }
    close(line, from, closer) {
        const end = /^e'$/i.test(closer) ? endOfEscapedString(line, from) : endOf(closer, line, from);
        if (end >= 0)
            this.closer = undefined;
        return end;
    }
}
/** pg_dump's key for \restrict is random, as it must be. Its two lines get small parts of their own. */
async function* cutAroundKey(lines) {
    let key;
    let bytes = 0;
    for await (const chunk of lines) {
        const opening = key === undefined && bytes < psql_script_HEAD_BYTES && RESTRICT.exec(chunk.toString('latin1'));
        if (opening)
            key = opening[1];
        bytes += chunk.length;
        const closing = key === undefined ? -1 : chunk.lastIndexOf(`\\unrestrict ${key}`);
        let start = 0;
        for (const end of [opening ? opening.index + opening[0].length : -1, closing].filter((at) => at >= 0)) {
            yield* [chunk.subarray(start, end), chunker/* CUT */.T6];
            start = end;
        }
        yield chunk.subarray(start);
    }
}
function endOf(closer, line, from) {
    const start = line.indexOf(closer, from);
    return start < 0 ? -1 : start + closer.length;
}
function endOfEscapedString(line, from) {
    IN_ESCAPED_STRING.lastIndex = from;
    for (let match; (match = IN_ESCAPED_STRING.exec(line));) {
        if (match[0] === "'")
            return IN_ESCAPED_STRING.lastIndex;
    }
    return -1;
}

;// CONCATENATED MODULE: ./src/databases/postgresql.ts










/** Where Debian and Ubuntu keep the programs of each version. */
const VERSIONS_FOLDER = '/usr/lib/postgresql';
const PSQL_FLAGS = ['--no-psqlrc', '--quiet', '--no-align', '--tuples-only', '--set=ON_ERROR_STOP=1'];
/** Without strict names, a mistyped table among several is left out in silence. */
const postgresql_DUMP_FLAGS = ['--no-owner', '--no-tablespaces', '--strict-names'];
const PROCESS = 'SELECT pg_catalog.pg_backend_pid();\n';
const SECOND_CLIENT_WAIT_MS = 5000;
/** An extension's own tables, such as those of PostGIS, may be in a database that is otherwise empty. */
const OWN_TABLES = `pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE relkind IN ('r', 'p', 'f') AND nspname !~ '^(pg_|information_schema$)' AND NOT EXISTS (
    SELECT FROM pg_catalog.pg_depend WHERE classid = 'pg_catalog.pg_class'::regclass AND objid = c.oid AND deptype = 'e')`;
const THIS_DATABASE = '(SELECT oid FROM pg_database WHERE datname = current_database())';
/** The column for ICU's locale has had two names. */
const COLLATION = "(SELECT coalesce(d ->> 'datlocale', d ->> 'daticulocale', d ->> 'datcollate') FROM pg_catalog.pg_database b, pg_catalog.to_jsonb(b) d WHERE datname = pg_catalog.current_database())";
/** No dependency is recorded on the server's first role, whose id is 10. */
const postgresql_FACTS = `SELECT json_build_object(
  'version', current_setting('server_version_num')::int / 10000,
  'encoding', current_setting('server_encoding'),
  'collation', ${COLLATION},
  'filtered', ARRAY(SELECT relname FROM ${OWN_TABLES} AND row_security_active(c.oid) ORDER BY 1),
  'mappingsUnseen', (SELECT count(*) FROM pg_user_mappings WHERE umoptions IS NULL AND current_setting('is_superuser') = 'off'),
  'tables', (SELECT count(*) FROM ${OWN_TABLES}),
  'roles', ARRAY(SELECT rolname FROM pg_roles WHERE rolname !~ '^pg_' AND (oid = 10 OR oid IN (
    SELECT refobjid FROM pg_shdepend WHERE refclassid = 'pg_authid'::regclass AND dbid = ${THIS_DATABASE})) ORDER BY 1),
  'settings', ARRAY(SELECT unnest(setconfig) FROM pg_db_role_setting WHERE setrole = 0 AND setdatabase = ${THIS_DATABASE}),
  'extensions', ARRAY(SELECT extname FROM pg_extension WHERE extname <> 'plpgsql' ORDER BY 1),
  'mayCreate', has_database_privilege(current_database(), 'CREATE') OR EXISTS (
    SELECT FROM pg_namespace WHERE nspname !~ '^pg_' AND has_schema_privilege(oid, 'CREATE')),
  'hasLargeObjects', EXISTS (SELECT FROM pg_largeobject_metadata),
  'unloggedOnStandby', (SELECT count(*) FROM ${OWN_TABLES} AND relpersistence = 'u' AND pg_is_in_recovery()),
  'subscriptionsUnseen', (SELECT count(*) FROM pg_subscription
    WHERE subdbid = ${THIS_DATABASE} AND current_setting('is_superuser') = 'off'));\n`;
class PostgreSql {
    extension = 'sql';
    dumper = 'pg_dump';
    label;
    /** A private field of the language, so that no serialised form of the options has the password. */
    #password;
    connection;
    constructor(text) {
        const url = parseServerUrl(text);
        const { user, hosts, name, parameters } = url;
        if (name === '' && !parameters.has('service'))
            throw lacksName();
        if (parameters.has('sslpassword')) {
            throw new failure/* BadInput */.kp('sslpassword would show in the list of processes. Put it in a connection service file.');
        }
        const query = [...parameters].map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
        const address = `${user === undefined ? '' : `${encodeURIComponent(user)}@`}${hosts}/${encodeURIComponent(name)}`;
        this.connection = ['--no-password', `--dbname=postgresql://${address}${query && `?${query}`}`];
        this.#password = url.password;
        this.label = labelOf(url);
    }
    checkOptions(options) {
        (0,databases_clients/* refuseOptions */.B2)(options, /^(-[acCV?]$|-[fFZjdhpUW]|--(cr|cl|data-only|binary|help|vers|file|form|comp|job|db|ho|po|user|pass))/, 'the dump must be plain SQL of the database in the URL, which loads into an empty one of any name.');
    }
    async prepareDump(clients, options) {
        const facts = await this.inspect(clients);
        const file = await postgresql_findDumper(clients, facts.version);
        const args = [...postgresql_DUMP_FLAGS, ...options, '--format=plain', ...this.connection];
        const dump = () => clients.dump(this.label, 
        // Without this variable, the dump is in the database's own encoding, which can hold all that is in it.
        { file, args, env: { ...this.environment(), PGCLIENTENCODING: undefined } }, 'Its user must be able to read every row: grant it pg_read_all_data, and BYPASSRLS if tables have policies. Only their owner or a superuser can read large objects.');
        return {
            lacks: lacksOf(facts, options),
            async *chunks() {
                yield Buffer.from(preambleOf(facts));
                yield* cutAroundKey(editLines(dump(), new PsqlScript((line) => loadable(line, facts.version))));
            },
        };
    }
    async prepareLoad(clients) {
        const [facts, help] = await Promise.all([
            this.inspect(clients),
            clients.attempt({ file: findClient('psql'), args: ['--help=commands'] }),
        ]);
        (0,databases_clients/* requireNoTables */.Of)(this.label, facts.tables, 'table');
        if (!facts.mayCreate) {
            throw new failure/* Failure */.HR(`Cannot load into ${this.label}: its user may create nothing there. Load as the database's owner.`);
        }
        const open = (read) => openDump(read(), 'PostgreSQL', ['sql', 'archive']);
        return {
            rehearse: (read) => peek(open(read)),
            run: async (read) => {
                const { kind, chunks } = await open(read);
                const script = kind === 'archive' ? scriptOfArchive(clients, chunks) : chunks;
                return this.load(clients, script, facts, help.text.includes('\\restrict'));
            },
        };
    }
    async load(clients, dump, facts, canRestrict) {
        const key = (0,external_node_crypto_.randomBytes)(24).toString('hex');
        const { edit, isCutShort } = editorForLoad(facts);
        async function* input() {
            // The dump cannot lift this restriction, as it does not know the key.
            if (canRestrict)
                yield `\\restrict ${key}\n`;
            // A commit runs the query of such a cursor, and so fails for as long as the cursor is open.
            yield "DECLARE backup_rotator CURSOR WITH HOLD FOR SELECT pg_catalog.current_setting('the dump must not commit by itself');\n";
            yield* editLines(dump, new PsqlScript(edit));
            if (isCutShort()) {
                throw new failure/* Failure */.HR('The dump ends before pg_dump had finished it. Use another backup.');
            }
            yield `\n;CLOSE backup_rotator; SELECT '${key}', pg_catalog.count(*) FROM ${OWN_TABLES}; COMMIT;\n`;
        }
        // Terse errors show no row, which may be private.
        const flags = ['--set=AUTOCOMMIT=off', '--set=VERBOSITY=terse', '--file=-'];
        const answer = await clients.attempt({ ...this.psql(flags), input: input() });
        const tables = new RegExp(`${key}\\|(\\d+)$`).exec(answer.text)?.[1];
        if (answer.fault !== undefined || tables === undefined) {
            throw new failure/* Failure */.HR(`The load into ${this.label} ${(0,databases_clients/* inClientsWords */.Du)(answer)}. ${wayOutOfLoad(answer.said)}`, tables === undefined
                ? undefined
                : 'It failed at the commit, so look whether the database is loaded or empty.');
        }
        const collation = /The original database sorted[^|]*/.exec(answer.said)?.[0];
        if (collation !== undefined)
            clients.tell(collation.trim());
        const warnings = answer.said.split(' | ').filter((line) => line.includes('WARNING:'));
        if (!canRestrict)
            warnings.push("This psql is too old to forbid a dump's shell commands. Update it.");
        return { tables: Number(tables), caveats: warnings };
    }
    /**
     * A dump empties its connection's search_path. A pooler in transaction mode would hand that connection on to the
     * application, which then finds no tables. Such a pooler gives itself away: one client's queries reach several
     * server processes, or a second client reaches the process of the first.
     */
    async inspect(clients) {
        const first = this.converse(clients);
        try {
            const own = await first.ask(PROCESS);
            const again = await first.ask(PROCESS);
            const second = this.converse(clients);
            // A second client that gets no connection while the first is idle shares none with it.
            const patience = setTimeout(second.stop, SECOND_CLIENT_WAIT_MS);
            const other = await second.ask(PROCESS).catch(() => undefined);
            clearTimeout(patience);
            await second.end();
            if (other === own || again !== own || (await first.ask(PROCESS)) !== own) {
                throw new failure/* Failure */.HR(`The URL of ${this.label} leads to a pooler in transaction mode, where a dump or a load would break your application. ` +
                    'Use a direct connection, or session mode. At Neon, take the host without "-pooler". At Supabase, take port 5432.');
            }
            return JSON.parse(await first.ask(postgresql_FACTS));
        }
        finally {
            await first.end();
        }
    }
    /** One connection, for queries whose answer is one line. */
    converse(clients) {
        const call = this.psql([]);
        const program = clients.start({ ...call, env: { ...call.env, PGCLIENTENCODING: 'UTF8' } });
        const output = program.output();
        let next = output.next();
        return {
            ask: async (query) => {
                await program.write(query);
                const chunks = [];
                while (chunks.at(-1)?.at(-1) !== 0x0a) {
                    const step = await next;
                    if (step.done)
                        throw (0,databases_clients/* unreachable */.HB)(this.label, step.value);
                    chunks.push(step.value);
                    next = output.next();
                }
                return Buffer.concat(chunks).toString().trim();
            },
            stop: program.stop,
            async end() {
                program.endInput();
                while (!(await next).done)
                    next = output.next();
            },
        };
    }
    psql(flags) {
        return {
            file: findClient('psql'),
            args: [...PSQL_FLAGS, ...flags, ...this.connection],
            env: this.environment(),
        };
    }
    environment() {
        return {
            PGCONNECT_TIMEOUT: process.env.PGCONNECT_TIMEOUT ?? '30',
            ...(this.#password !== undefined && { PGPASSWORD: this.#password }),
        };
    }
}
/** Oldest first. */
function installedVersions(program) {
    return ((0,external_node_fs_.existsSync)(VERSIONS_FOLDER) ? (0,external_node_fs_.readdirSync)(VERSIONS_FOLDER) : [])
        .map((name) => ({ version: Number(name), file: `${VERSIONS_FOLDER}/${name}/bin/${program}` }))
        .filter(({ file }) => (0,external_node_fs_.existsSync)(file))
        .sort((a, b) => a.version - b.version);
}
function findClient(program) {
    const file = (0,search_path/* findProgram */.K)(program) ?? installedVersions(program).at(-1)?.file;
    if (file === undefined) {
        throw (0,databases_clients/* notInstalled */.YT)(program, "PostgreSQL's client, such as the package postgresql-client");
    }
    return file;
}
/** pg_dump refuses a newer server. That of the server's own version writes what the server is sure to load. */
async function postgresql_findDumper(clients, server) {
    const [fitting] = installedVersions('pg_dump').filter(({ version }) => version >= server);
    if (fitting?.version === server)
        return fitting.file;
    const usual = (0,search_path/* findProgram */.K)('pg_dump');
    const banner = usual && (await clients.attempt({ file: usual, args: ['--version'] })).text;
    const version = /\d+/.exec(banner ?? '')?.[0];
    const file = Number(version) >= server ? usual : fitting?.file;
    if (file !== undefined)
        return file;
    throw new failure/* Failure */.HR(`The server runs PostgreSQL ${server}, and ${version === undefined ? 'pg_dump is not installed' : `pg_dump ${version} is too old for it`}. ` +
        `Install postgresql-client-${server}. If your system lacks it, add PostgreSQL's own package repository first.`);
}
function lacksOf(facts, options) {
    const has = (pattern) => options.some((option) => pattern.test(option));
    const isSelection = has(/^(-[nt]|--(schema|table|table-and-children)(=|$))/);
    const add = (option) => `add ${option} to ${(0,front_end/* theInput */.y8)('dump-options')}`;
    const lacks = [
        [facts.tables === 0, 'has no table. Check that the URL names the right database.'],
        [
            has(/^--enable-row/) && facts.filtered.length > 0,
            `lacks the rows that policies hide from its user, in ${(0,words/* listOf */.c3)(facts.filtered, 5)}. Give that user BYPASSRLS.`,
        ],
        [
            !isSelection && facts.mappingsUnseen > 0,
            `lacks the options of ${(0,words/* count */.U9)(facts.mappingsUnseen, 'user mapping')} for a foreign server. Dump as a superuser, or as the user that is mapped.`,
        ],
        [
            isSelection && facts.extensions.length > 0 && !has(/^(-e|--extension)/),
            `lacks the extensions ${(0,words/* listOf */.c3)(facts.extensions)}. For each that its tables need, ${add('--extension=<name>')}, or --extension=plpgsql for none.`,
        ],
        [
            isSelection && facts.hasLargeObjects && !has(/^(-[bB]$|--(no-)?(blobs|large-objects))/),
            `lacks the large objects. To have them, ${add('--blobs')}, or --no-blobs to do without.`,
        ],
        [
            facts.unloggedOnStandby > 0 && !has(/^--no-unlogged/),
            `lacks the rows of ${(0,words/* count */.U9)(facts.unloggedOnStandby, 'unlogged table')}, which a standby does not have. Dump the primary, or ${add('--no-unlogged-table-data')} to do without.`,
        ],
        [
            facts.subscriptionsUnseen > 0 && !has(/^--no-subscriptions/),
            `lacks ${(0,words/* count */.U9)(facts.subscriptionsUnseen, 'subscription')}. Dump as a superuser, or ${add('--no-subscriptions')} to do without.`,
        ],
    ];
    return lacks.filter(([isSo]) => isSo).map(([, lack]) => lack);
}
/** What pg_dump leaves out. A user who may not make these changes can still load whatever does not need them. */
function preambleOf({ roles, settings, collation }) {
    const forRoles = roles.map((role) => block(`BEGIN IF NOT EXISTS (SELECT FROM pg_catalog.pg_roles WHERE rolname = ${literal(role)}) THEN CREATE ROLE ${identifier(role)} NOLOGIN; END IF; ` +
        'EXCEPTION WHEN insufficient_privilege THEN NULL; END'));
    const forSettings = settings.map((setting) => {
        const name = literal(setting.slice(0, setting.indexOf('=')));
        const set = (value) => `PERFORM pg_catalog.set_config(${name}, ${value}, true);`;
        // Only FROM CURRENT takes a list, such as a search_path, in the form in which it is stored.
        return block(`DECLARE was text := pg_catalog.current_setting(${name}, true); BEGIN ${set(literal(setting.slice(setting.indexOf('=') + 1)))} ` +
            `EXECUTE pg_catalog.format('ALTER DATABASE %I SET %I FROM CURRENT', pg_catalog.current_database(), ${name}); ${set('was')} ` +
            `EXCEPTION WHEN OTHERS THEN RAISE WARNING 'The database''s setting % was not restored: %', ${name}, SQLERRM; END`);
    });
    const forCollation = block(`DECLARE own text := ${COLLATION}; BEGIN IF own <> ${literal(collation)} THEN RAISE NOTICE ` +
        `'The original database sorted text by the locale %, and this one does by %.', ${literal(collation)}, own; END IF; END`);
    const head = [
        "-- The roles that this database names, without login, and the database's own settings.",
        "SET client_encoding = 'UTF8';",
    ];
    return [...head, ...forRoles, ...forSettings, forCollation, '', ''].join('\n');
}
function block(code) {
    let tag = '$do$';
    while (code.includes(tag))
        tag = `$_${tag.slice(1)}`;
    return `DO ${tag} ${code} ${tag};`;
}
function literal(text) {
    return `${text.includes('\\') ? 'E' : ''}'${text.replace(/['\\]/g, '$&$&')}'`;
}
function identifier(name) {
    return `"${name.replaceAll('"', '""')}"`;
}
/** Mends the lines of pg_dump's that would stop a load into an empty database of this version. */
function loadable(line, version) {
    if (line === 'SET transaction_timeout = 0;' && version < 17)
        return `-- ${line}`;
    // Only an extension's owner may set the comment, which the extension brings along anyway.
    if (/^COMMENT ON EXTENSION \S+ IS '([^']|'')*';$/.test(line))
        return `-- ${line}`;
    // These are for the tables that a role will create, and only that role may set them.
    if (/^ALTER DEFAULT PRIVILEGES FOR ROLE [^'"]*("[^"]*"[^'"]*)*;$/.test(line)) {
        return block(`BEGIN ${line} EXCEPTION WHEN insufficient_privilege THEN RAISE WARNING 'Default privileges were not restored: %', SQLERRM; END`);
    }
    return line === 'CREATE SCHEMA public;' ? 'CREATE SCHEMA IF NOT EXISTS public;' : line;
}
/** The load has a restriction and a transaction of its own. pg_dump writes both too, the latter for large objects. */
function editorForLoad({ version, encoding }) {
    let isOpen = false;
    return {
        edit: (line) => {
            if (line.startsWith('-- PostgreSQL database dump'))
                isOpen = !line.endsWith('complete');
            // Rows of no declared encoding would go in unchecked, and every later dump would fail to load.
            if (line === "SET client_encoding = 'SQL_ASCII';")
                return `SET client_encoding = ${literal(encoding)};`;
            const isOurs = /^(\\(un)?restrict \w+|(BEGIN|START TRANSACTION|COMMIT);)$/i.test(line);
            return isOurs ? '' : loadable(line, version);
        },
        isCutShort: () => isOpen,
    };
}
async function* scriptOfArchive(clients, archive) {
    // pg_restore may end before it has read all, and the hash is known only at the archive's end.
    const input = { [Symbol.asyncIterator]: () => ({ next: () => archive.next() }) };
    try {
        const ending = yield* clients.output({
            file: findClient('pg_restore'),
            args: ['--no-owner', '--file=-'],
            input,
        });
        if (ending.fault !== undefined) {
            throw new failure/* Failure */.HR(`pg_restore ${(0,databases_clients/* inClientsWords */.Du)(ending)}. It must be at least as new as the pg_dump that made the archive.`);
        }
        while (!(await archive.next()).done)
            ;
    }
    finally {
        await archive.return(undefined);
    }
}
function wayOutOfLoad(said) {
    if (/role .* does not exist/.test(said))
        return 'Create that role, or load as a user who may.';
    if (/must be (member|owner|superuser)|permission denied/.test(said)) {
        return 'Load as a superuser, or as the role that owned the database.';
    }
    if (said.includes('must not commit')) {
        return 'Such a dump cannot be loaded whole or not at all. Restore it to a folder, and load it by hand.';
    }
    if (said.includes('encoding')) {
        return 'Create the database with the encoding that the dump names in its SET client_encoding.';
    }
    if (said.includes('out of shared memory'))
        return "Raise the server's max_locks_per_transaction.";
    if (said.includes('backslash commands are restricted')) {
        return "A dump is data, and may not use psql's own commands.";
    }
    return 'Check that it is a dump of PostgreSQL, that the server has its extensions, and that this user may create all that is in it.';
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: ./src/base/temporary-folder.ts
var temporary_folder = __webpack_require__(9863);
// EXTERNAL MODULE: ./src/content/restore/destination.ts + 6 modules
var destination = __webpack_require__(4728);
// EXTERNAL MODULE: ./src/git/scratch-folder.ts
var scratch_folder = __webpack_require__(6091);
;// CONCATENATED MODULE: ./src/databases/sqlite.ts











/** In a folder of its own, so that no path has to be quoted for the client. */
const COPY = 'copy.sqlite';
const sqlite_TABLES = "SELECT count(*) FROM sqlite_master WHERE type = 'table' AND substr(name, 1, 7) <> 'sqlite_';";
const FULL = 'disk is full';
const WAIT_FOR_WRITER = '.timeout 60000';
/** The dump is a copy of the file. One in SQL would renumber rows, and cut text short at a NUL. */
class Sqlite {
    extension = 'sqlite';
    label;
    path;
    constructor(url, folder) {
        const path = url.replace(/^\w+:(\/\/)?/, '');
        if (path === '' || path === ':memory:') {
            throw new failure/* BadInput */.kp("the URL names no file. Write sqlite: and the file's path.");
        }
        this.path = (0,external_node_path_.resolve)(folder, path);
        this.label = `the database ${this.path}`;
    }
    checkOptions(options) {
        if (options.length > 0)
            throw new failure/* BadInput */.kp('an SQLite database is copied whole, and takes no options.');
    }
    async prepareDump(clients) {
        const { path, label } = this;
        if (!(0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile()) {
            throw new failure/* Failure */.HR(`There is no file ${path}. Check the path in the URL.`);
        }
        const run = async (cwd, ...commands) => {
            const answer = await clients.attempt(sqlite3(cwd, ['-readonly', path, WAIT_FOR_WRITER, ...commands]));
            if (answer.fault === undefined)
                return answer.text;
            const wayOut = answer.said.includes(FULL)
                ? (0,temporary_folder/* freeSpaceIn */.Q3)()
                : "Check the file and its permissions, and that sqlite3 is as new as your application's SQLite.";
            throw new failure/* Failure */.HR(`Cannot copy ${label}: sqlite3 ${(0,databases_clients/* inClientsWords */.Du)(answer)}. ${wayOut}`);
        };
        const tables = Number(await run(clients.scratchFolder, sqlite_TABLES));
        return {
            lacks: tables === 0 ? ['has no table. Check that the URL names the right file.'] : [],
            async *chunks() {
                const folder = (0,scratch_folder/* createScratchFolder */.DB)(clients.scratchFolder);
                try {
                    // Outside a read transaction, the copy starts over at each write, and may never end.
                    await run(folder, `BEGIN; ${sqlite_TABLES}`, `.backup ${COPY}`);
                    await check(clients, folder, `No backup was made, as ${label}`, 'Repair it, or restore it from a backup.');
                    yield* (0,external_node_fs_.createReadStream)((0,external_node_path_.join)(folder, COPY), { highWaterMark: 2 ** 20 });
                }
                finally {
                    (0,scratch_folder/* removeScratchFolder */.pq)(folder);
                }
            },
        };
    }
    prepareLoad(clients) {
        const parent = (0,external_node_path_.dirname)(this.path);
        sqlite_findClient();
        this.requireFreeName();
        if (!(0,external_node_fs_.statSync)(parent, { throwIfNoEntry: false })?.isDirectory()) {
            throw new failure/* Failure */.HR(`There is no folder ${parent}. Create it, or check the path in the URL.`);
        }
        (0,destination/* requireWritable */.ik)(parent);
        const open = (read) => openDump(read(), 'SQLite', ['sqlite', 'sql']);
        const run = async (read) => {
            // Beside its place, since a rename cannot cross file systems.
            const folder = (0,scratch_folder/* createScratchFolder */.DB)(parent);
            try {
                const { kind, chunks } = await open(read);
                if (kind === 'sql')
                    await runScript(clients, folder, chunks);
                else
                    await (0,promises_.pipeline)(chunks, (0,external_node_fs_.createWriteStream)((0,external_node_path_.join)(folder, COPY)));
                const tables = await check(clients, folder, "The backup's database", 'Use another backup.');
                this.moveIntoPlace((0,external_node_path_.join)(folder, COPY));
                return { tables, caveats: [] };
            }
            catch (error) {
                throw error instanceof failure/* Failure */.HR
                    ? error
                    : new failure/* Failure */.HR(`Cannot write to ${parent} (${(0,failure/* messageOf */.bD)(error)}). Check its space and permissions.`);
            }
            finally {
                (0,scratch_folder/* removeScratchFolder */.pq)(folder);
            }
        };
        return Promise.resolve({ run, rehearse: (read) => peek(open(read)) });
    }
    /** SQLite would apply the journal of an earlier database to the new one. */
    requireFreeName() {
        const taken = ['', '-wal', '-journal']
            .map((ending) => this.path + ending)
            .find((name) => (0,external_node_fs_.lstatSync)(name, { throwIfNoEntry: false }));
        if (taken === undefined)
            return;
        throw new failure/* Failure */.HR(`Cannot load into ${this.label}: ${taken} exists, and a restore never replaces it. Move it away, or name a new file.`);
    }
    moveIntoPlace(copy) {
        const descriptor = (0,external_node_fs_.openSync)(copy, 'r+');
        (0,external_node_fs_.fsyncSync)(descriptor);
        (0,external_node_fs_.closeSync)(descriptor);
        this.requireFreeName();
        try {
            // Unlike a rename, this never replaces a file that has just appeared.
            (0,external_node_fs_.linkSync)(copy, this.path);
        }
        catch (error) {
            if ((0,failure/* errorCode */.CA)(error) === 'EEXIST')
                throw error;
            (0,external_node_fs_.renameSync)(copy, this.path);
        }
    }
}
function sqlite_findClient() {
    const file = (0,search_path/* findProgram */.K)('sqlite3');
    if (file === undefined)
        throw (0,databases_clients/* notInstalled */.YT)('sqlite3', 'the package sqlite3');
    return file;
}
/** The user's .sqliterc could change anything. */
function sqlite3(cwd, args) {
    return { file: sqlite_findClient(), cwd, args: ['-batch', '-bail', '-init', external_node_os_.devNull, ...args] };
}
/** Fails if the copy is damaged, and else counts its tables. */
async function check(clients, folder, subject, wayOut) {
    const answer = await clients.attempt(sqlite3(folder, ['-readonly', `file:${COPY}?immutable=1`, sqlite_TABLES, 'PRAGMA quick_check(3);']));
    const [tables = '', ...findings] = answer.text.split(/\r?\n/);
    // An application's own collations and functions are unknown to the client, which says nothing about the file.
    const isUnchecked = /no such (collation|function|module|tokenizer)|unknown function/.test(answer.said + findings.join());
    if (isUnchecked && tables !== '') {
        clients.tell(`The copy could not be checked (${answer.said || findings.join(' | ')}).`);
    }
    else if (answer.fault !== undefined || findings.join() !== 'ok') {
        throw new failure/* Failure */.HR(`${subject} is damaged (${[...findings, answer.said].filter(Boolean).join(' | ')}). ${wayOut}`);
    }
    return Number(tables);
}
/** For the output of .dump, as `from-command` or plain git may have stored it. */
async function runScript(clients, folder, script) {
    let end = '';
    async function* input() {
        for await (const chunk of script) {
            end = (end + chunk.toString('latin1', Math.max(0, chunk.length - 64))).slice(-64);
            yield chunk;
        }
        // This fails if the dump was cut off inside its transaction.
        yield '\n;BEGIN; COMMIT;\n';
    }
    // Safe mode forbids shell commands and other files. A dump of a full-text table must write to the schema.
    const call = sqlite3(folder, ['-safe', '-cmd', '.dbconfig defensive off', COPY]);
    const answer = await clients.attempt({ ...call, input: input() });
    if (answer.said.includes('unknown option: -safe')) {
        throw new failure/* Failure */.HR("This sqlite3 is too old to forbid a dump's shell commands. Install version 3.37 or later.");
    }
    if (answer.fault !== undefined) {
        const wayOut = answer.said.includes(FULL)
            ? (0,temporary_folder/* freeSpaceIn */.Q3)((0,external_node_path_.dirname)(folder))
            : 'Check that it is a whole dump of SQLite.';
        throw new failure/* Failure */.HR(`The load ${(0,databases_clients/* inClientsWords */.Du)(answer)}. ${wayOut}`);
    }
    if (/\nROLLBACK;[^\n]*\s*$/.test(end)) {
        throw new failure/* Failure */.HR('The dump ends in ROLLBACK, so sqlite3 had failed to make it. Use another backup.');
    }
}

;// CONCATENATED MODULE: ./src/databases/engines.ts




const ENGINES = new Map([
    ['postgresql', PostgreSql],
    ['postgres', PostgreSql],
    ['mysql', MySql],
    ['mariadb', MySql],
    ['sqlite', Sqlite],
    ['sqlite3', Sqlite],
]);
function isDatabaseUrl(text) {
    return ENGINES.has(/^(\w+):\/\//.exec(text)?.[1]?.toLowerCase() ?? '');
}
/** This reaches no server yet. A relative path starts at `folder`. */
function databaseAt(url, folder = '') {
    const Engine = ENGINES.get(/^(\w+):/.exec(url)?.[1]?.toLowerCase() ?? '');
    if (Engine)
        return new Engine(url, folder);
    throw new failure/* BadInput */.kp('give a URL that starts with postgresql://, mysql://, mariadb:// or sqlite:. After a name, put a colon and a space.');
}


/***/ }),

/***/ 5599:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ parseCommit),
/* harmony export */   M2: () => (/* binding */ commitParts),
/* harmony export */   NX: () => (/* binding */ commitBytes),
/* harmony export */   Rq: () => (/* binding */ originalMessage),
/* harmony export */   Tj: () => (/* binding */ trailerBlock),
/* harmony export */   WD: () => (/* binding */ rotatorDatedAs),
/* harmony export */   _F: () => (/* binding */ ROTATOR)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _snapshot_trailers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2315);


/** The committer of rewritten commits. Trailers count only with it, and ids depend on it, so it must never change. */
const ROTATOR = 'git-backup-rotator <rotator@git-backup-rotator.invalid>';
const TRAILER_BLOCK = /^Backup-Id: ([0-9a-f]{40}|[0-9a-f]{64})\n(?:Backup-Source: ([^\n]+)\n)?(?:Backup-Pin: ([^\n]+)\n)?(?:Folded-Backups: (\d+)\nFolded-Since: (\d{4}-\d\d-\d\dT[\d:]{8}Z)\n)?$/;
const AUTHOR_DATE = /> *(\d+) ([+-]\d+)\s*$/;
const LAST_SECOND_OF_9999 = 253_402_300_799;
const NEWLINE = Buffer.from('\n');
const BLANK_LINE = Buffer.from('\n\n');
const SUBJECT_LENGTH = 200;
function parseCommit(id, raw) {
    const { headers, text, trailers } = takeApart(raw);
    const author = headerValue(headers, 'author') ?? '';
    return {
        id,
        tree: headerValue(headers, 'tree') ?? '',
        parents: headers.filter((line) => line.startsWith('parent ')).map((line) => line.slice('parent '.length)),
        author,
        time: timeOf(author),
        committed: timeOf(headerValue(headers, 'committer') ?? ''),
        snapshot: author.startsWith(_snapshot_trailers_js__WEBPACK_IMPORTED_MODULE_1__/* .SNAPSHOT_AUTHOR */ .zF) ? (0,_snapshot_trailers_js__WEBPACK_IMPORTED_MODULE_1__/* .readSnapshotTrailers */ .NY)(text) : undefined,
        subject: subjectOf(text, headerValue(headers, 'encoding')),
        backupId: trailers?.backupId ?? id,
        copiedFrom: trailers?.copiedFrom,
        folded: trailers?.folded,
        pin: trailers?.pin,
    };
}
function timeOf(person) {
    return Math.min(Number(AUTHOR_DATE.exec(person)?.[1] ?? 0), LAST_SECOND_OF_9999);
}
function originalMessage(raw) {
    const { headers, text, trailers } = takeApart(raw);
    const gap = trailers || text.length === 0 ? [] : [text.at(-1) === 0x0a ? NEWLINE : BLANK_LINE];
    return { encoding: headerValue(headers, 'encoding'), parts: [text, ...gap] };
}
function trailerBlock({ backupId, copiedFrom, pin, folded }) {
    let block = `Backup-Id: ${backupId}\n`;
    if (copiedFrom !== undefined)
        block += `Backup-Source: ${copiedFrom}\n`;
    if (pin !== undefined)
        block += `Backup-Pin: ${pin}\n`;
    if (folded)
        block += `Folded-Backups: ${folded.count}\nFolded-Since: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .isoTime */ .Ly)(folded.since)}\n`;
    return Buffer.from(block);
}
function rotatorDatedAs(author) {
    const [, seconds = '0', zone = '+0000'] = AUTHOR_DATE.exec(author) ?? [];
    return `${ROTATOR} ${seconds} ${zone}`;
}
function commitParts({ tree, parents, author, committer, encoding, message, }) {
    let header = `tree ${tree}\n${parents.map((parent) => `parent ${parent}\n`).join('')}`;
    header += `author ${author}\ncommitter ${committer}\n${encoding === undefined ? '' : `encoding ${encoding}\n`}\n`;
    return [Buffer.from(header, 'latin1'), ...message];
}
function commitBytes(content) {
    return Buffer.concat(commitParts(content));
}
/** `text` is the message without the rotator's trailers. */
function takeApart(raw) {
    const blankLine = raw.indexOf(BLANK_LINE);
    const headerEnd = blankLine < 0 ? raw.length : blankLine;
    const headers = raw.toString('latin1', 0, headerEnd).split('\n');
    const text = raw.subarray(headerEnd + 2);
    if (!headerValue(headers, 'committer')?.startsWith(`${ROTATOR} `))
        return { headers, text };
    const start = text.length > 0 ? Math.max(text.lastIndexOf('\nBackup-Id: '), -1) + 1 : 0;
    const [, backupId, copiedFrom, pin, count, since] = TRAILER_BLOCK.exec(text.toString('utf8', start)) ?? [];
    if (backupId === undefined)
        return { headers, text };
    const sinceTime = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .secondsOf */ .TM)(since ?? '');
    const folded = Number.isNaN(sinceTime) ? undefined : { count: Number(count), since: sinceTime };
    return { headers, text: text.subarray(0, start), trailers: { backupId, copiedFrom, pin, folded } };
}
function headerValue(headers, name) {
    return headers.find((line) => line.startsWith(name) && line[name.length] === ' ')?.slice(name.length + 1);
}
function subjectOf(text, encoding) {
    const start = decode(text.subarray(0, SUBJECT_LENGTH * 4), encoding).trimStart();
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(start.split('\n', 1)[0]?.trimEnd() ?? '', SUBJECT_LENGTH);
}
function decode(bytes, encoding) {
    try {
        return encoding === undefined ? bytes.toString() : new TextDecoder(encoding).decode(bytes);
    }
    catch {
        return bytes.toString();
    }
}


/***/ }),

/***/ 5580:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ extendGraph),
/* harmony export */   F: () => (/* binding */ readCommits)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _commit_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5599);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3644);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9590);






/** Adds the commits that `tips` reach to a graph. Ids of anything but a commit are passed over. */
async function extendGraph(git, graph, tips, { tipsOnly = false } = {}) {
    const unread = tips.filter((id) => !graph.has(id));
    if (unread.length === 0)
        return;
    const extent = tipsOnly ? '--no-walk' : `--max-count=${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.commits + 1}`;
    const ids = await git.lines(['rev-list', extent, '--stdin'], { input: (0,_run_js__WEBPACK_IMPORTED_MODULE_5__/* .asLines */ .Ih)(unread) });
    if (ids.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.commits) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The repository has over ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.commits, 'commit')}, which is the limit. ` +
            'Move its oldest history to another repository, or start a new one.');
    }
    const fresh = ids.filter((id) => !graph.has(id));
    await readCommits(git, fresh, (commit) => graph.set(commit.id, commit));
}
async function readCommits(git, ids, take) {
    await (0,_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .streamObjects */ .Fd)(git, ids, ({ id }) => (0,_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .collecting */ .HI)((raw) => {
        take((0,_commit_format_js__WEBPACK_IMPORTED_MODULE_3__/* .parseCommit */ .L5)(id, raw));
    }));
}


/***/ }),

/***/ 3644:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ readObjects),
/* harmony export */   Fd: () => (/* binding */ streamObjects),
/* harmony export */   HI: () => (/* binding */ collecting),
/* harmony export */   J3: () => (/* binding */ toAll),
/* harmony export */   L: () => (/* binding */ listObjects),
/* harmony export */   _R: () => (/* binding */ blobStream),
/* harmony export */   gN: () => (/* binding */ sizesOf),
/* harmony export */   qO: () => (/* binding */ objectHeaders)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2571);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9590);



const NEWLINE = 0x0a;
/** Hands each object, in the order asked, to a sink of its own. No object is ever held whole. */
async function streamObjects(git, ids, open, { pace, signal, onMissing = refuseMissing } = {}) {
    if (ids.length === 0)
        return;
    let headerText = '';
    let sink;
    let left = 0;
    const onOutput = (chunk) => {
        for (let at = 0; at < chunk.length;) {
            if (!sink) {
                const end = chunk.indexOf(NEWLINE, at);
                headerText += chunk.toString('latin1', at, end < 0 ? chunk.length : end);
                if (end < 0)
                    return;
                const header = parseHeader(headerText);
                [headerText, at] = ['', end + 1];
                if (typeof header === 'string')
                    onMissing(header);
                else
                    [left, sink] = [header.size, open(header)];
            }
            else if (left > 0) {
                const piece = chunk.subarray(at, at + left);
                sink.write(piece);
                at += piece.length;
                left -= piece.length;
            }
            else {
                sink.end();
                [sink, at] = [undefined, at + 1];
            }
        }
    };
    await git.run(['cat-file', '--batch', '--buffer'], { input: (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(ids), onOutput, pace, signal });
}
/** One blob, read no faster than its chunks are taken. `watch` sees it too. */
function blobStream(git, id, { watch, onMissing }) {
    const stream = new node_stream__WEBPACK_IMPORTED_MODULE_0__.PassThrough({ highWaterMark: 2 ** 20 }).on('error', () => undefined);
    const stopping = new AbortController();
    let resume = () => undefined;
    for (const event of ['drain', 'close']) {
        stream.on(event, () => {
            resume();
        });
    }
    const passing = {
        write: (chunk) => stream.destroyed || stream.write(chunk),
        end: () => undefined,
    };
    const reading = streamObjects(git, [id], (header) => toAll([watch(header), passing]), {
        onMissing,
        signal: stopping.signal,
        pace: () => (stream.writableNeedDrain ? new Promise((resolve) => (resume = resolve)) : undefined),
    });
    reading.then(() => stream.end(), (error) => stream.destroy(error));
    return {
        chunks: stream,
        finish: () => {
            stream.destroy();
            return reading;
        },
        stop: () => {
            stopping.abort();
        },
    };
}
/** One sink that feeds them all. */
function toAll(sinks) {
    if (sinks.length === 1 && sinks[0])
        return sinks[0];
    return {
        write: (chunk) => {
            for (const sink of sinks)
                sink.write(chunk);
        },
        end: () => {
            for (const sink of sinks)
                sink.end();
        },
    };
}
function collecting(take) {
    const pieces = [];
    return {
        write: (chunk) => pieces.push(chunk),
        end: () => {
            take(pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces));
        },
    };
}
async function readObjects(git, ids) {
    const contents = new Map();
    await streamObjects(git, [...new Set(ids)], ({ id }) => collecting((content) => contents.set(id, content)));
    return contents;
}
async function objectHeaders(git, ids) {
    if (ids.length === 0)
        return [];
    const lines = await git.lines(['cat-file', '--batch-check', '--buffer'], { input: (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(ids) });
    return lines
        .map(parseHeader)
        .map((header) => (typeof header === 'string' ? refuseMissing(header) : header));
}
/** The sizes of those of the objects that are here. */
async function sizesOf(git, ids) {
    if (ids.length === 0)
        return new Map();
    const args = ['cat-file', '--batch-check=%(objectsize)', '--buffer'];
    const lines = await git.lines(args, { input: (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(ids) });
    return new Map(ids.map((id, index) => [id, Number(lines[index])]).filter(([, size]) => !Number.isNaN(size)));
}
/** The objects that `revisions` reach, and which of them have not been fetched. */
async function listObjects(git, revisions) {
    const args = ['rev-list', '--objects', '--no-object-names', '--missing=print', '--stdin'];
    const lines = await git.lines(args, { input: (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(revisions) });
    return {
        all: lines.map((line) => line.replace('?', '')),
        absent: lines.filter((line) => line.startsWith('?')).map((line) => line.slice(1)),
    };
}
/** Only the id, for an object that is missing. */
function parseHeader(line) {
    const [id = '', type = '', size] = line.split(' ');
    return size === undefined ? id : { id, type, size: Number(size) };
}
class MissingObject extends _base_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    isDamage = true;
}
function refuseMissing(id) {
    throw new MissingObject(`The object ${id} is missing or damaged. Check the repository with "git fsck", or use a mirror.`);
}


/***/ }),

/***/ 2320:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pe: () => (/* binding */ listPaths),
/* harmony export */   QT: () => (/* binding */ pathAndFolders),
/* harmony export */   WG: () => (/* binding */ quotePath),
/* harmony export */   av: () => (/* binding */ rawPath),
/* harmony export */   f2: () => (/* binding */ byPath),
/* harmony export */   qR: () => (/* binding */ readablePath),
/* harmony export */   zq: () => (/* binding */ diskPath)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
// A path in a tree has one character for each byte, since file names need not be UTF-8.

/** Where a tree's path lies below a folder on disk. */
function diskPath(folder, path) {
    return Buffer.from(`${rawPath(folder)}/${path}`, 'latin1');
}
function readablePath(path) {
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .textOfBytes */ .gm)(Buffer.from(path, 'latin1'));
}
function quotePath(path) {
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(readablePath(path));
}
/** "a, b and 7 more" */
function listPaths(files, most) {
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(files.map(({ path }) => readablePath(path)), most);
}
function rawPath(text) {
    return Buffer.from(text).toString('latin1');
}
/** "a/b/c" gives "a", "a/b" and "a/b/c". */
function pathAndFolders(path) {
    return path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
}
function byPath(a, b) {
    return a.path < b.path ? -1 : 1;
}


/***/ }),

/***/ 887:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ OWNER),
/* harmony export */   z: () => (/* binding */ isAbandoned)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2571);



const HOST = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update((0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()).digest('hex').slice(0, 8);
const DAY_MS = 86_400_000;
/** Marks a folder or lock as this process's, so that a later run can tell whether it was left behind. */
const OWNER = `${HOST}-${process.pid}`;
function isAbandoned(owner, modifiedMs) {
    const [host, pid] = owner.split('-');
    // Process ids are reused, and those of another machine say nothing here.
    if (Date.now() - modifiedMs > DAY_MS)
        return true;
    if (host !== HOST)
        return false;
    if (owner === OWNER)
        return modifiedMs < performance.timeOrigin - 1000;
    try {
        process.kill(Number(pid), 0);
        return false;
    }
    catch (error) {
        return (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .errorCode */ .CA)(error) === 'ESRCH';
    }
}


/***/ }),

/***/ 9590:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Qj: () => (/* binding */ DAMAGE),
  wl: () => (/* binding */ DISK_FULL),
  TU: () => (/* binding */ Git),
  Xi: () => (/* binding */ GitFailure),
  Ih: () => (/* binding */ asLines),
  QE: () => (/* binding */ batched),
  wF: () => (/* binding */ inGitsWords),
  i2: () => (/* binding */ stopRunningGit)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 3 modules
var exec = __webpack_require__(1260);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/temporary-folder.ts
var temporary_folder = __webpack_require__(9863);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/git/executable.ts



let found;
/** @actions/exec would search on every call, and complain on stdout of each folder that it may not read. */
function gitExecutable() {
    const name = process.platform === 'win32' ? 'git.exe' : 'git';
    found ??= (process.env.PATH ?? '')
        .split(external_node_path_.delimiter)
        .filter(Boolean)
        .map((folder) => (0,external_node_path_.resolve)(folder, name))
        .find(isExecutable);
    if (found === undefined) {
        throw new failure/* Failure */.HR('git was not found. Install git 2.39 or later, and put it on the PATH.');
    }
    return found;
}
function isExecutable(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/git/run.ts








const SILENCE_MESSAGE = 'timed out: the connection sent nothing';
const DISK_FULL = /No space left|Out of diskspace|quota exceeded|File too large/i;
/** How git, or a host, says that an object is damaged. */
const DAMAGE = /did not send all necessary objects|is corrupt|repository corruption|corrupt loose object|inflate: |pack has bad object|pack is corrupted|unable to (unpack|stream|read) [0-9a-f]{40}|failed to read (object|delta)|not our ref/;
const STDERR_KEPT = 256 * 1024;
const PROGRESS_LINE = /^(remote: )?([A-Z][\w ]+: +\d+(%|,|\s*$)|Total \d+|Delta compression)/;
const running = new Set();
class GitFailure extends failure/* Failure */.HR {
    isDamage;
    constructor(command, { status, stderr }, place) {
        const wayOut = DISK_FULL.test(stderr) ? ` ${(0,temporary_folder/* freeSpaceIn */.Q3)(place)}` : '';
        super(`git ${command} ${status === null ? 'was killed' : 'failed'}${inGitsWords(stderr)}${wayOut}`);
        this.isDamage = DAMAGE.test(stderr);
    }
}
/** The end of a sentence that passes on what git or the remote printed, on one line. */
function inGitsWords(stderr) {
    const lines = stderr.split(/[\r\n]+/).map((line) => line.trim());
    const telling = lines.filter((line) => !/^(remote:( error:)?)?$|^hint:/.test(line) && !PROGRESS_LINE.test(line));
    return telling.length > 0 ? ` (${(0,words/* shorten */.ml)(telling.join(' | '), 1500)}).` : '.';
}
function stopRunningGit() {
    for (const child of running)
        child.kill();
}
/** Runs git in one place, with one environment. Config travels in the environment, never in arguments. */
class Git {
    cwd;
    env;
    config;
    constructor(cwd, env, config = []) {
        this.cwd = cwd;
        this.env = env;
        this.config = config;
    }
    with({ cwd = this.cwd, env = {}, config = [] }) {
        return new Git(cwd, { ...this.env, ...env }, [...this.config, ...config]);
    }
    inRepository(gitDir) {
        return this.with({ env: { GIT_DIR: gitDir }, cwd: gitDir });
    }
    /** Reads and writes objects in this folder, instead of the repository's own. */
    withObjectsIn(folder) {
        return this.with({ env: { GIT_OBJECT_DIRECTORY: folder } });
    }
    withOnly(config) {
        return new Git(this.cwd, this.env, config);
    }
    without(...variables) {
        const env = Object.entries(this.env).filter(([name]) => !variables.includes(name));
        return new Git(this.cwd, Object.fromEntries(env), this.config);
    }
    async run(args, options) {
        const result = await this.attempt(args, options);
        if (result.status !== 0)
            throw new GitFailure(args[0] ?? '', result, this.cwd);
        return result.stdout;
    }
    async lines(args, options) {
        return (await this.run(args, options)).toString().split('\n').filter(Boolean);
    }
    async attempt(args, options) {
        return needsOwnProcess(options) ? this.runWithSpawn(args, options) : this.runWithExec(args);
    }
    environment() {
        const env = { ...this.env };
        if (this.config.length > 0)
            env.GIT_CONFIG_COUNT = String(this.config.length);
        this.config.forEach(([key, value], index) => {
            env[`GIT_CONFIG_KEY_${index}`] = key;
            env[`GIT_CONFIG_VALUE_${index}`] = value;
        });
        return env;
    }
    async runWithExec(args) {
        const stdout = [];
        const stderr = [];
        const status = await (0,exec/* exec */.m)(`"${gitExecutable()}"`, [...args], {
            cwd: this.cwd,
            env: this.environment(),
            silent: true,
            ignoreReturnCode: true,
            listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
        });
        return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
    }
    runWithSpawn(args, options) {
        const { input = '', onOutput, pace, onStderr, silenceLimit, signal, uninterruptible = false } = options;
        signal?.throwIfAborted();
        const child = (0,external_node_child_process_.spawn)(gitExecutable(), args, {
            cwd: this.cwd,
            env: this.environment(),
            detached: uninterruptible,
            windowsHide: true,
        });
        if (!uninterruptible)
            running.add(child);
        const stdout = [];
        let stderr = '';
        let ownError;
        const stop = (error) => {
            if (error !== undefined)
                ownError ??= error;
            child.kill('SIGKILL');
            closePipes();
        };
        const closePipes = () => {
            for (const pipe of [child.stdin, child.stdout, child.stderr])
                pipe.destroy();
        };
        const onSilence = () => {
            stderr += `\n${SILENCE_MESSAGE}`;
            stop();
        };
        const onAbort = () => {
            stop(signal?.reason);
        };
        signal?.addEventListener('abort', onAbort);
        const watchdog = silenceLimit === undefined ? undefined : setTimeout(onSilence, silenceLimit * 1000);
        child.stdout.on('data', (chunk) => {
            watchdog?.refresh();
            try {
                if (onOutput)
                    onOutput(chunk);
                else
                    stdout.push(chunk);
                const wait = pace?.();
                if (wait)
                    child.stdout.pause();
                wait?.then(() => child.stdout.resume(), stop);
            }
            catch (error) {
                stop(error);
            }
        });
        child.stderr.setEncoding('utf8').on('data', (text) => {
            watchdog?.refresh();
            stderr = (stderr + text).slice(-STDERR_KEPT);
            onStderr?.(text);
        });
        const source = typeof input === 'string' || Buffer.isBuffer(input) ? [input] : input;
        (0,promises_.pipeline)(external_node_stream_.Readable.from(source, { objectMode: false }), child.stdin).catch((error) => {
            // A closed pipe only means that git has ended; its exit status tells why.
            if (!/^(EPIPE|EOF|ECONNRESET|ERR_STREAM_)/.test(String((0,failure/* errorCode */.CA)(error))))
                stop(error);
        });
        return new Promise((resolve, reject) => {
            child.on('error', (error) => (ownError ??= error));
            // A killed git may leave a helper behind that holds the pipes open.
            child.on('exit', (status) => {
                if (status === null)
                    closePipes();
            });
            child.on('close', (status) => {
                clearTimeout(watchdog);
                signal?.removeEventListener('abort', onAbort);
                running.delete(child);
                if (ownError)
                    reject(ownError);
                else
                    resolve({ status, stdout: Buffer.concat(stdout), stderr });
            });
        });
    }
}
/**
 * Plain calls go through @actions/exec. Every option needs a child process of our own: that package cannot stream
 * stdin or stop a child, and it crashes when a child exits before it has read its input.
 */
function needsOwnProcess(options) {
    return options !== undefined;
}
function asLines(items) {
    return items.length > 0 ? `${items.join('\n')}\n` : '';
}
/** Joins small pieces, as a write for each would cost more than git takes to read it. */
function* batched(pieces) {
    let batch = [];
    let size = 0;
    for (const piece of pieces) {
        const bytes = typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece;
        batch.push(bytes);
        size += bytes.length;
        if (size < 64 * 1024)
            continue;
        yield Buffer.concat(batch);
        [batch, size] = [[], 0];
    }
    yield Buffer.concat(batch);
}


/***/ }),

/***/ 6091:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bk: () => (/* binding */ isScratchFolder),
/* harmony export */   DB: () => (/* binding */ createScratchFolder),
/* harmony export */   Yb: () => (/* binding */ sweepScratchFolders),
/* harmony export */   oz: () => (/* binding */ abandonedScratchFolders),
/* harmony export */   pq: () => (/* binding */ removeScratchFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2571);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9863);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2320);
/* harmony import */ var _process_owner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(887);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9590);








/** A file in each, which holds the folder's name. */
const MARK = 'made-by-backup-rotator';
const live = new Set();
let watching = false;
/** By its mark, since a user's folder may have such a name too. */
function isScratchFolder(parent, name) {
    if (!name.startsWith(_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .SCRATCH_PREFIX */ .ul))
        return false;
    try {
        const mark = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .diskPath */ .zq)(parent, `${name}/${MARK}`);
        return ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .diskPath */ .zq)(parent, name)).isDirectory() &&
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(mark).isFile() &&
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(mark, 'latin1') === name);
    }
    catch {
        return false;
    }
}
/** A private folder that goes when the run ends. After a SIGKILL, the next run in the same place removes it. */
function createScratchFolder(parent) {
    watchForExit();
    try {
        sweepScratchFolders(parent);
        const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, `${_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .SCRATCH_PREFIX */ .ul}${_process_owner_js__WEBPACK_IMPORTED_MODULE_6__/* .OWNER */ .y}-`));
        live.add(folder);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, MARK), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(folder));
        return folder;
    }
    catch (error) {
        const orElse = parent === (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .temporaryFolder */ .yy)() ? `, or set ${(0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .temporaryVariable */ .gz)()} to another folder` : '';
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot make a working folder in ${parent} (${(0,_base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}). Check its space and permissions${orElse}.`);
    }
}
function removeScratchFolder(folder) {
    live.delete(folder);
    try {
        // The mark goes last, so that what a kill leaves is still known.
        const contents = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((name) => name !== MARK);
        for (const name of [...contents, '']) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name), { recursive: true, force: true, maxRetries: 3 });
        }
    }
    catch {
        // The outcome of the run matters more, and the next sweep tries again.
    }
}
/** The names of those that killed runs have left in a folder. */
function abandonedScratchFolders(parent) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(parent).filter((name) => {
        const stats = isScratchFolder(parent, name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, name), { throwIfNoEntry: false });
        return stats && (0,_process_owner_js__WEBPACK_IMPORTED_MODULE_6__/* .isAbandoned */ .z)(name.slice(_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .SCRATCH_PREFIX */ .ul.length, name.lastIndexOf('-')), stats.mtimeMs);
    });
}
function sweepScratchFolders(parent) {
    for (const name of abandonedScratchFolders(parent))
        removeScratchFolder((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, name));
}
function watchForExit() {
    if (watching)
        return;
    watching = true;
    process.on('exit', () => {
        (0,_run_js__WEBPACK_IMPORTED_MODULE_7__/* .stopRunningGit */ .i2)();
        live.forEach(removeScratchFolder);
    });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(signal, () => process.exit(128 + node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals[signal]));
    }
}


/***/ }),

/***/ 2315:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NY: () => (/* binding */ readSnapshotTrailers),
/* harmony export */   fL: () => (/* binding */ snapshotTrailers),
/* harmony export */   zF: () => (/* binding */ SNAPSHOT_AUTHOR)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2320);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9590);



/** It differs from the rotator's name, so that a user's message cannot pass for the rotator's trailers. */
const SNAPSHOT_AUTHOR = 'git-backup-rotator snapshot <snapshot@git-backup-rotator.invalid>';
/** An earlier release reads the last paragraph only if it has exactly this form. New trailers go in the one before it. */
const SIZE_BLOCK = /\n\nSnapshot-Bytes: (\d+)\n(?:Snapshot-Files: (\d+)\n((?:Snapshot-File: \d+ \S+\n)*))?((?:Snapshot-Preserve: \S+\n)*)\n?$/;
const LONGEST_SIZE_BLOCK = 256 * 1024;
const MAY_LACK = 'Snapshot-May-Lack: true';
const STORAGE = 'Snapshot-Storage: ';
/** The end of a snapshot's message. It lets a rotation judge the backup without reading its files. */
function snapshotTrailers(facts) {
    return `\n${(0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(storageLines(facts))}\n${(0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(sizeLines(facts))}`;
}
function storageLines(facts) {
    const { encrypted, writeOnly, carried = [], carriedData = [], skipped = [], sizes = [] } = facts;
    return [
        STORAGE + (writeOnly ? 'write-only' : encrypted ? 'encrypted' : 'plain'),
        ...(facts.mayLack ? [MAY_LACK] : []),
        ...(facts.avoided ?? []).map((id) => `Snapshot-Avoided: ${id}`),
        ...carried.map((path) => `Snapshot-Carried: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeWord */ .k6)(path)}`),
        ...carriedData.map((path) => `Snapshot-Carried-Data: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeWord */ .k6)(path)}`),
        ...sizes.map(({ path, size }) => `Snapshot-Size: ${size} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeWord */ .k6)(path)}`),
        ...skipped.map(({ path, reason }) => `Snapshot-Skipped: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeWord */ .k6)(path)} ${reason.replace(/[^ -~]/g, '?')}`),
    ];
}
function sizeLines({ bytes = 0, stats, preserve = [] }) {
    return [
        `Snapshot-Bytes: ${bytes}`,
        ...(stats ? [`Snapshot-Files: ${stats.files}`] : []),
        ...(stats?.sizes ?? []).map(({ path, size }) => `Snapshot-File: ${size} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeWord */ .k6)(path)}`),
        ...preserve.map((pattern) => `Snapshot-Preserve: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeWord */ .k6)((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .rawPath */ .av)(pattern))}`),
    ];
}
function readSnapshotTrailers(message) {
    const [block = '', bytes, files, list, patterns = ''] = SIZE_BLOCK.exec(message.subarray(-LONGEST_SIZE_BLOCK).toString('latin1')) ?? [];
    if (bytes === undefined)
        return {};
    const sizes = sizesIn((list ?? '').matchAll(/ (\d+) (\S+)\n/g));
    const stats = { files: Number(files), sizes: sizes.length > 0 ? sizes : undefined };
    const preserve = [...patterns.matchAll(/ (\S+)\n/g)].map(([, word = '']) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .readablePath */ .qR)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeWord */ .jH)(word)));
    return {
        bytes: Number(bytes),
        stats: files === undefined ? undefined : stats,
        preserve,
        ...readStorageBlock(message.subarray(0, -block.length)),
    };
}
/** Reads the last paragraph of `text`. Unknown trailers are passed over, so that later releases can add some. */
function readStorageBlock(text) {
    const start = text.lastIndexOf('\n\n');
    const block = start < 0 ? '' : text.toString('latin1', start + 2);
    if (!block.startsWith(STORAGE))
        return {};
    const [storage] = block.slice(STORAGE.length).split('\n', 1);
    const pathsIn = (lines) => [...block.matchAll(lines)].map(([, path = '']) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeWord */ .jH)(path));
    const sizes = sizesIn(block.matchAll(/^Snapshot-Size: (\d+) (\S+)$/gm));
    return {
        encrypted: storage !== 'plain',
        writeOnly: storage === 'write-only',
        mayLack: block.split('\n').includes(MAY_LACK),
        sizes: sizes.length > 0 ? sizes : undefined,
        avoided: pathsIn(/^Snapshot-Avoided: (\w+)$/gm),
        carried: pathsIn(/^Snapshot-Carried: (\S+)$/gm),
        carriedData: pathsIn(/^Snapshot-Carried-Data: (\S+)$/gm),
        skipped: [...block.matchAll(/^Snapshot-Skipped: (\S+) (.*)$/gm)].map(([, path = '', reason = '']) => ({
            path: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeWord */ .jH)(path),
            reason,
        })),
    };
}
function sizesIn(lines) {
    return Array.from(lines, ([, size, path = '']) => ({ path: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeWord */ .jH)(path), size: Number(size) }));
}


/***/ }),

/***/ 6185:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rx: () => (/* binding */ isSpecialToGit),
/* harmony export */   WM: () => (/* binding */ writeTree),
/* harmony export */   Ze: () => (/* binding */ isRegularFile),
/* harmony export */   g: () => (/* binding */ MODE),
/* harmony export */   n5: () => (/* binding */ walkTrees),
/* harmony export */   nT: () => (/* binding */ listTree),
/* harmony export */   s_: () => (/* binding */ pathsGitRefuses)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2320);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9590);



const MODE = { file: '100644', executable: '100755', symlink: '120000', submodule: '160000' };
const SPECIAL_TO_GIT = /(^|[/\\])(\.git(modules|attributes)?|(g\w*)?~\d+)[. ]*($|[/\\:])/i;
/** Invisible characters, in UTF-8, that macOS leaves out when it compares names. */
const IGNORED_BY_HFS = /\xe2\x80[\x8c-\x8f\xaa-\xae]|\xe2\x81[\xaa-\xaf]|\xef\xbb\xbf/g;
function isRegularFile({ mode }) {
    return mode.startsWith('100');
}
/** The entries at a tree's top level, or with `recursive`, all its files. */
async function listTree(git, tree, { recursive = false } = {}) {
    const output = await git.run(['ls-tree', '-z', ...(recursive ? ['-r'] : []), tree]);
    const records = output.toString('latin1').split('\0').slice(0, -1);
    return records.map((record) => {
        const tab = record.indexOf('\t');
        const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
        return { mode, id, path: record.slice(tab + 1) };
    });
}
/** Builds a tree from files whose content need not be here. */
async function writeTree(scratch, entries) {
    const { git, complaints } = await writeIndex(scratch, entries);
    // Git only mentions the paths that it leaves out, and succeeds.
    const refused = /Ignoring path (.*)/.exec(complaints)?.[1];
    if (refused !== undefined) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Git cannot store the path ${refused}. Rename or move that file.`);
    }
    return (await git.run(['write-tree', '--missing-ok'])).toString().trim();
}
/** Whether some file system could take a name in this path for .git, .gitmodules or .gitattributes. */
function isSpecialToGit(path) {
    return SPECIAL_TO_GIT.test(path.replace(IGNORED_BY_HFS, ''));
}
/** Those of these entries' paths that git would leave out of a tree. */
async function pathsGitRefuses(scratch, entries) {
    const refused = new Set(entries.map(({ path }) => path));
    if (refused.size === 0)
        return refused;
    const { git } = await writeIndex(scratch, entries);
    for (const path of (await git.run(['ls-files', '-z'])).toString('latin1').split('\0'))
        refused.delete(path);
    return refused;
}
async function writeIndex(scratch, entries) {
    const git = scratch.git.with({ env: { GIT_INDEX_FILE: scratch.newPath() } });
    let complaints = '';
    await git.run(['update-index', '-z', '--index-info'], {
        input: (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .batched */ .QE)(entries.toSorted(_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .byPath */ .f2).map(({ mode, id, path }) => `${mode} ${id}\t${path}\0`)),
        onStderr: (text) => (complaints += text),
    });
    return { git, complaints };
}
/** Goes from the empty tree through each of `trees` in turn, and tells what changes on the way. No file is read. */
async function walkTrees(scratch, trees, { onChange, onTree }) {
    if (trees.length === 0)
        return;
    const blob = (mode = '', id) => (/^1[02]/.test(mode) ? id : undefined);
    let current;
    let unfinished = '';
    const readLine = (line) => {
        if (line.startsWith(':')) {
            const tab = line.indexOf('\t');
            const [oldMode, newMode, oldId, newId] = line.slice(1, tab).split(' ');
            onChange({
                path: unquotePath(line.slice(tab + 1)),
                before: blob(oldMode, oldId),
                after: blob(newMode, newId),
            });
        }
        else {
            if (current !== undefined)
                onTree(current);
            current = line.slice(line.indexOf(' ') + 1);
        }
    };
    const pairs = trees.map((tree, index) => `${trees[index - 1] ?? scratch.idOf('tree')} ${tree}`);
    const git = scratch.git.with({ config: [['core.quotePath', 'false']], env: { GIT_FLUSH: '0' } });
    await git.run(['diff-tree', '--stdin', '-r', '--raw', '--no-renames', '--no-abbrev'], {
        input: (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)(pairs),
        onOutput: (chunk) => {
            const lines = (unfinished + chunk.toString('latin1')).split('\n');
            unfinished = lines.pop() ?? '';
            lines.forEach(readLine);
        },
    });
    if (current !== undefined)
        onTree(current);
}
const ESCAPES = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };
function unquotePath(path) {
    if (!path.startsWith('"'))
        return path;
    return path
        .slice(1, -1)
        .replace(/\\(\d{3}|.)/g, (_, code) => code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code));
}


/***/ }),

/***/ 9305:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ProxyAgent: () => (/* binding */ ProxyAgent),
/* harmony export */   fetch: () => (/* binding */ fetch),
/* harmony export */   loadUndici: () => (/* binding */ loadUndici)
/* harmony export */ });
// tsconfig.json puts this module in the place of `undici` for the @actions packages. They import it at
// start-up, where it costs a sixth of a night's rotation, but use it only for calls to the REST API.
let ProxyAgent;
let fetch;
async function loadUndici() {
    ({ ProxyAgent, fetch } = await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.t.bind(__webpack_require__, 6752, 19)));
}


/***/ }),

/***/ 5945:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ gitHubUrls),
/* harmony export */   y: () => (/* binding */ GITHUB_COM)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);

const GITHUB_COM = 'https://github.com';
/** Where GitHub and its API are. Runners set both variables; elsewhere the second follows from the first. */
function gitHubUrls(env) {
    const read = (name) => {
        const url = env[name]?.trim().replace(/\/+$/, '');
        if (!url)
            return undefined;
        if (/^https?:\/\//.test(url) && URL.canParse(url))
            return url;
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${name} is not a URL such as https://github.example.com.`);
    };
    const serverUrl = read('GITHUB_SERVER_URL') ?? GITHUB_COM;
    const { hostname } = new URL(serverUrl);
    const isHosted = hostname === 'github.com' || hostname.endsWith('.ghe.com');
    return {
        serverUrl,
        apiUrl: read('GITHUB_API_URL') ?? (isHosted ? `https://api.${hostname}` : `${serverUrl}/api/v3`),
    };
}


/***/ }),

/***/ 3095:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OQ: () => (/* binding */ withinAny),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   _y: () => (/* binding */ foldedStretches),
/* harmony export */   lL: () => (/* binding */ backupIds),
/* harmony export */   nM: () => (/* binding */ tipOf),
/* harmony export */   sN: () => (/* binding */ isCopy),
/* harmony export */   vC: () => (/* binding */ isRewritten)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);

/** "9461b2c9ca of 2025-03-20 03:00" */
function nameOf({ backupId, time }, { calendar }) {
    return `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(backupId)} of ${calendar.format(time)}`;
}
function isRewritten({ id, backupId }) {
    return id !== backupId;
}
function backupIds(backups) {
    const ids = new Set();
    for (const backup of backups)
        ids.add(backup.backupId);
    return ids;
}
/** Tells whether a time lies in a stretch that one of these backups records as folded. */
function foldedStretches(backups) {
    return withinAny(backups.flatMap(({ folded, time }) => (folded ? [{ from: folded.since, to: time }] : [])));
}
/** Tells whether a time lies in one of these stretches, ends included. */
function withinAny(unsorted) {
    const stretches = unsorted.toSorted((a, b) => a.from - b.from);
    let furthest = -Infinity;
    const reach = stretches.map(({ to }) => (furthest = Math.max(furthest, to)));
    return (time) => {
        let [begun, notBegun] = [0, stretches.length];
        while (begun < notBegun) {
            const middle = (begun + notBegun) >> 1;
            if ((stretches[middle]?.from ?? Infinity) <= time)
                begun = middle + 1;
            else
                notBegun = middle;
        }
        return time <= (reach[begun - 1] ?? -Infinity);
    };
}
function isCopy(commit) {
    return commit.copiedFrom !== undefined;
}
function tipOf({ graph, tips }, branch) {
    return graph.get(tips.get(branch) ?? '');
}


/***/ }),

/***/ 7671:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   V9: () => (/* binding */ WRITING),
/* harmony export */   Zj: () => (/* binding */ SUMMARIES),
/* harmony export */   vn: () => (/* binding */ ON_A_REPOSITORY)
/* harmony export */ });
const COMMANDS = [
    'backup',
    'rotate',
    'snapshot',
    'list',
    'show',
    'diff',
    'restore',
    'verify',
    'undo',
    'pin',
    'forget',
    'discover',
];
/** The commands that may change the repository. */
const WRITING = ['backup', 'rotate', 'snapshot', 'undo', 'pin', 'forget'];
const ON_A_REPOSITORY = [...WRITING, 'list', 'show', 'diff', 'restore', 'verify'];
function isAmong(commands, command) {
    return commands.includes(command);
}
/** For `--help`, action.yml, completion and the man page. */
const SUMMARIES = {
    backup: 'store a folder or a database, encrypted, and remove expired backups',
    rotate: 'copy new backups to the daily, weekly, ... branches, and remove expired ones',
    snapshot: 'store a folder or a database as the next backup, and remove nothing',
    list: 'list the backups, and the branches that keep each',
    show: 'show the files of one backup',
    diff: 'show what changed between two backups',
    restore: 'write the files of one backup to a folder, or load its dump into a database',
    verify: 'check that no backup is missing, too old or damaged',
    undo: 'bring back the backups that the last rotation removed',
    pin: 'keep one backup for good',
    forget: 'remove a backup, or a range of them, for good',
    discover: 'find the GitHub repositories that carry a topic, to rotate them all',
};


/***/ }),

/***/ 4099:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ parseDumpOptions),
/* harmony export */   WJ: () => (/* binding */ parseDatabases),
/* harmony export */   rM: () => (/* binding */ withDumpOptions),
/* harmony export */   u3: () => (/* binding */ NO_DATABASE)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_front_end_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3666);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _databases_engines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(512);
/* harmony import */ var _policy_text_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7397);
/* harmony import */ var _from_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5781);
/* harmony import */ var _parsers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5165);







/** The action's default. With it, an input that is empty can be told from one that was left out. */
const NO_DATABASE = 'none';
const UNSET = 'Check the name of the secret or variable that should hold it.';
/** No error repeats a line, since it may hold a password. */
function parseDatabases(given, input, folder) {
    if ((0,_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(given) === NO_DATABASE)
        return [];
    const databases = (0,_from_command_js__WEBPACK_IMPORTED_MODULE_5__/* .parseLines */ .Li)(given, input, (line) => {
        const [, written = 'database', url = ''] = /^(?:([^:]+):(?:\s+|$))?(.*)$/s.exec(line) ?? [];
        if ((0,_policy_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(url) === '')
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`the URL is empty. ${UNSET}`);
        const [name, database] = [(0,_policy_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(written.trim()), (0,_databases_engines_js__WEBPACK_IMPORTED_MODULE_3__/* .databaseAt */ .T)((0,_policy_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(url), folder)];
        const ending = `.${database.extension}`;
        return {
            name,
            database,
            cwd: folder,
            path: (0,_from_command_js__WEBPACK_IMPORTED_MODULE_5__/* .parseFileName */ .Px)(name.endsWith(ending) ? name : name + ending, 'Write "<name>: <URL>".'),
        };
    });
    if (given !== undefined && databases.length === 0) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .inputName */ .yu)(input)}: it is empty. ${UNSET}`);
    }
    return databases;
}
/** Words are split as a shell splits them, and nothing is expanded. */
function parseDumpOptions(given, input) {
    return (0,_from_command_js__WEBPACK_IMPORTED_MODULE_5__/* .parseLines */ .Li)(given, input, (line) => {
        const [, name, text = ''] = /^(?:([^-:][^:]*):\s+)?(.*)$/s.exec(line) ?? [];
        const word = /(?:[^\s"']|"[^"]*"|'[^']*')+/g;
        if (!text.startsWith('-')) {
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp('write options of the dump program, as in --schema=public.');
        }
        if (text.replace(word, '').trim() !== '')
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp('a quote is not closed.');
        return {
            name,
            words: (text.match(word) ?? []).map((one) => one.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')),
        };
    });
}
/** Each database with the options that are for it. Options that would reach none, or the wrong program, are refused. */
function withDumpOptions(databases, given) {
    const isFor = ({ name }, one) => name === undefined ? one.database.dumper !== undefined : name === one.name;
    return (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .withErrorContext */ .mO)((0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .inputName */ .yu)('dump-options'), () => {
        for (const line of given) {
            const dumpers = new Set(databases.filter((one) => isFor(line, one)).map(({ database }) => database.dumper));
            if (dumpers.size > 1) {
                throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp('the databases are of different kinds. Start each line with the name of one, as in "shop: --schema=public".');
            }
            if (dumpers.size > 0)
                continue;
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .theInput */ .y8)('database')} has ${line.name === undefined ? 'no PostgreSQL, MySQL or MariaDB database' : `none named ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(line.name)}`}.`);
        }
        return databases.map((one) => {
            const options = given.filter((line) => isFor(line, one)).flatMap(({ words }) => words);
            one.database.checkOptions(options);
            return { ...one, options };
        });
    });
}


/***/ }),

/***/ 5781:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Li: () => (/* binding */ parseLines),
/* harmony export */   Px: () => (/* binding */ parseFileName),
/* harmony export */   qe: () => (/* binding */ parseDumpCommands)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_front_end_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3666);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _content_format_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5519);
/* harmony import */ var _content_format_safe_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7741);
/* harmony import */ var _git_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2320);
/* harmony import */ var _policy_text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7397);
/* harmony import */ var _parsers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5165);








const FORM = 'Write "<file name>: <command>" on one line, as in "site.tar: tar -c site".';
/** Signs that the text before the colon is the start of a command, or is meant for a shell to expand. */
const SHELL_SYNTAX = /["'`$|<>\\*?\p{Cc}]| -/u;
/** No error repeats a command, since it may hold a password. */
function parseDumpCommands(given, name, cwd) {
    return parseLines(given, name, (line) => {
        const [, written = '', script = ''] = /^(.*?):(?:\s+(.*))?$/s.exec(line) ?? [];
        const file = (0,_policy_text_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .unquote */ ._n)(written.trim());
        if (file === '')
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`it does not start with a file name, a colon and a space. ${FORM}`);
        const path = parseFileName(file, FORM);
        if (script === '')
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`no command follows ${(0,_git_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .quotePath */ .WG)(path)}. ${FORM}`);
        return { path, script, cwd };
    });
}
/** For an input with an item on each line. Items that are files must each have a name of their own. */
function parseLines(given, name, parse) {
    const lines = [given ?? []]
        .flat()
        .flatMap(_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .itemsOf */ .S3)
        .filter((line) => !line.startsWith('#'));
    const items = lines.map((line, index) => (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .withErrorContext */ .mO)((0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .inputName */ .yu)(name) + (lines.length > 1 ? ` line ${index + 1}` : ''), () => parse(line)));
    const clash = (0,_content_format_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .findClash */ .RZ)(items.flatMap((item) => ('path' in item ? [String(item.path)] : [])));
    if (clash !== undefined) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .inputName */ .yu)(name)}: the name ${(0,_git_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .quotePath */ .WG)(clash)} is given twice. Give each file a name of its own.`);
    }
    return items;
}
/** The path in a tree for the name before a line's colon. `form` says how to write the line. */
function parseFileName(written, form) {
    const name = written.replace(/^(\.\/)+/, '');
    if (SHELL_SYNTAX.test(name)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`the text before the colon is not a plain file name, and no shell expands it. ${form}`);
    }
    if ((0,_content_format_safe_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .leadsOutOfFolder */ .D)(name)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`the name ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)} leads out of the backup's folder, or is not a file name. Use one such as db.sql or dumps/db.sql.`);
    }
    if (name.split('/')[0] === _content_format_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_FOLDER */ .w5) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${_content_format_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_FOLDER */ .w5} is where a backup keeps its manifest. Use another name.`);
    }
    return (0,_git_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .rawPath */ .av)(name);
}


/***/ }),

/***/ 9157:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ SWITCH),
/* harmony export */   Q: () => (/* binding */ THREE_WAY_SWITCH)
/* harmony export */ });
/* harmony import */ var _parsers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5165);

const SWITCH = { parse: (0,_parsers_js__WEBPACK_IMPORTED_MODULE_0__/* .always */ .Gk)(_parsers_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSwitch */ .SI), default: 'false' };
const THREE_WAY_SWITCH = { parse: (0,_parsers_js__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lq)(_parsers_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSwitch */ .SI), threeWay: true };


/***/ }),

/***/ 1159:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ parseOptions),
/* harmony export */   oN: () => (/* binding */ requireInput),
/* harmony export */   sz: () => (/* binding */ unusedInputWarnings),
/* harmony export */   vx: () => (/* binding */ BACKUP_SOURCE)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_front_end_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3666);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5460);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
/* harmony import */ var _github_urls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5945);
/* harmony import */ var _time_calendar_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4051);
/* harmony import */ var _time_date_forms_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4739);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7671);
/* harmony import */ var _parsers_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5165);
/* harmony import */ var _size_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(152);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2568);











const BACKUP_SOURCE = 'backups';
const FOR_SEVERAL_REPOSITORIES = ['rotate', 'list', 'verify', 'discover'];
/** Checks all that can be checked before a repository is opened. */
function parseOptions(inputs) {
    (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .registerSecret */ .cl)((0,_parsers_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)(inputs.token));
    const values = new Map(_table_js__WEBPACK_IMPORTED_MODULE_10__/* .INPUT_NAMES */ .Qh.map((name) => {
        const input = (0,_table_js__WEBPACK_IMPORTED_MODULE_10__/* .inputNamed */ .o5)(name);
        const isGiven = (0,_parsers_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)(inputs[name]) !== undefined || input.refusesEmpty === true;
        if (!input.takesDatabaseUrl)
            (0,_parsers_js__WEBPACK_IMPORTED_MODULE_8__/* .refuseDatabaseUrl */ .L5)(inputs[name]);
        const origin = inputs.origins?.[name];
        const parse = () => input.parse(isGiven ? inputs[name] : input.default, name, origin?.folder);
        return [name, origin ? (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .withErrorContext */ .mO)(origin.place, parse) : parse()];
    }));
    const command = values.get('command');
    const own = [...values]
        .filter(([name]) => (0,_table_js__WEBPACK_IMPORTED_MODULE_10__/* .takesInput */ .$B)(command, name))
        .map(([name, value]) => [name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), value]);
    const parsed = Object.fromEntries(own);
    const options = { ...parsed, ...(0,_github_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .gitHubUrls */ .i)(process.env), clock: clockOf(parsed) };
    const hasMirrors = 'mirrors' in options && options.mirrors.length > 0;
    const recovers = 'recoverFrom' in options && options.recoverFrom !== undefined;
    if (options.repository.length > 1 &&
        (hasMirrors || recovers || !FOR_SEVERAL_REPOSITORIES.includes(command))) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .inputName */ .yu)('repository')}: only rotate, list and verify take several, and then without mirrors or recovery.`);
    }
    const isOfJob = options.command === 'backup' || (options.command === 'snapshot' && inputs.hasBackupDefaults);
    return isOfJob ? { ...options, ...backupDefaults(options) } : options;
}
/** `backup` is newer than the promise to keep every default, so it has the safe ones. */
function backupDefaults(options) {
    const { source = BACKUP_SOURCE, splitOver = _size_js__WEBPACK_IMPORTED_MODULE_9__/* .USUAL_SPLIT */ .S, key, recipients } = options;
    const encrypt = options.encrypt ?? true;
    if (options.encrypt === undefined && (key ?? recipients) === undefined) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`backup encrypts, and has no key. Give one as ${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWayToGive */ ._i)('key')}, and check that its secret or variable is set. ` +
            `To store the files in the clear, use ${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .withValue */ .cO)('encrypt', false)}.`);
    }
    // Without a key of its own, a job can only write.
    const writeOnly = options.writeOnly ?? (encrypt && key === undefined && recipients ? true : undefined);
    return { source, splitOver, encrypt, writeOnly };
}
function clockOf({ command, dryRun, timezone: calendar = (0,_time_calendar_js__WEBPACK_IMPORTED_MODULE_5__/* .calendarOf */ .Yw)('UTC'), now: stated }) {
    const name = (0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_1__/* .inputName */ .yu)('now');
    const realNow = Math.floor(Date.now() / 1000);
    if (stated !== undefined && (0,_time_date_forms_js__WEBPACK_IMPORTED_MODULE_6__/* .isMonth */ .n)(stated)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${name}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(stated)} is a whole month. Give a day.`);
    }
    const now = stated === undefined ? realNow : (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .withErrorContext */ .mO)(name, () => calendar.parse(stated, realNow)?.start);
    if (now === undefined || now < 0) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${name}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(stated ?? '')} is not a time such as 2025-03-20T12:00:00Z.`);
    }
    if (now > realNow && !dryRun && (0,_commands_js__WEBPACK_IMPORTED_MODULE_7__/* .isAmong */ .FB)(_commands_js__WEBPACK_IMPORTED_MODULE_7__/* .WRITING */ .V9, command)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${name}: ${calendar.format(now)} is in the future, which only a dry run allows.`);
    }
    return { now, calendar };
}
/** The action has one set of inputs for all commands, so the runner cannot tell that one has no effect. */
function unusedInputWarnings(inputs, command) {
    return _table_js__WEBPACK_IMPORTED_MODULE_10__/* .INPUT_NAMES */ .Qh.filter((name) => {
        const given = (0,_parsers_js__WEBPACK_IMPORTED_MODULE_8__/* .textOf */ .b6)(inputs[name]);
        const { default: usual, actionDefault } = (0,_table_js__WEBPACK_IMPORTED_MODULE_10__/* .inputNamed */ .o5)(name);
        return ![undefined, usual, actionDefault].includes(given) && !(0,_table_js__WEBPACK_IMPORTED_MODULE_10__/* .takesInput */ .$B)(command, name);
    }).map((name) => `${command} does not take the input ${name}, so it was ignored. It is for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)((0,_table_js__WEBPACK_IMPORTED_MODULE_10__/* .inputNamed */ .o5)(name).commands)}.`);
}
function requireInput(value, complaint) {
    if (value === undefined)
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(complaint);
    return value;
}


/***/ }),

/***/ 5165:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cr: () => (/* binding */ parseUndoWindow),
/* harmony export */   Do: () => (/* binding */ parseKey),
/* harmony export */   Gk: () => (/* binding */ always),
/* harmony export */   L5: () => (/* binding */ refuseDatabaseUrl),
/* harmony export */   Mp: () => (/* binding */ ifFile),
/* harmony export */   Nt: () => (/* binding */ addresses),
/* harmony export */   PL: () => (/* binding */ parsePingUrl),
/* harmony export */   Rr: () => (/* binding */ parsePath),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   SI: () => (/* binding */ parseSwitch),
/* harmony export */   X9: () => (/* binding */ parsePatternLines),
/* harmony export */   Z7: () => (/* binding */ parsePatterns),
/* harmony export */   ZZ: () => (/* binding */ parseTimeout),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   gK: () => (/* binding */ isOff),
/* harmony export */   gL: () => (/* binding */ parseWordList),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   pI: () => (/* binding */ parseToken),
/* harmony export */   q: () => (/* binding */ parseRecipients),
/* harmony export */   r5: () => (/* binding */ textOrFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3156);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2571);
/* harmony import */ var _base_front_end_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3666);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5460);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7184);
/* harmony import */ var _databases_engines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(512);
/* harmony import */ var _policy_text_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7397);
/* harmony import */ var _repository_remote_address_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6943);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2061);











const LONGEST_TIMEOUT = 86_400;
function textOf(given) {
    return [given ?? []].flat().join('\n').trim() || undefined;
}
/** For a key that may be given as its text, or as a path. */
const textOrFile = (given, _, folder) => {
    const text = textOf(given);
    return text !== undefined && folder !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, text))
        ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, text)
        : text;
};
/** A key's path is no secret, unlike its text. */
function ifFile(key) {
    return key !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(key) ? key : undefined;
}
/** Each line is a key, a comment or a path, in which even spaces at the ends count. */
const parseKey = (given, _, folder) => {
    const text = textOf(given) && [given ?? []].flat().join('\n');
    if (text === undefined || folder === undefined)
        return text;
    const isPath = (line) => !line.startsWith('#') && !line.match(_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .AGE_KEY */ .iK);
    return itemsOf(text)
        .map((line) => (isPath(line) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, line) : line))
        .join('\n');
};
function itemsOf(list = []) {
    if (typeof list !== 'string')
        return [...list];
    return list
        .split(/[\r\n]+/)
        .map((line) => line.trim().replace(/^- +/, ''))
        .filter(Boolean);
}
function optional(parse) {
    return (given, name) => {
        const text = textOf(given);
        return text === undefined ? undefined : (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .withErrorContext */ .mO)((0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_3__/* .inputName */ .yu)(name), () => parse(text));
    };
}
/** For an input that has a default. */
function always(parse) {
    return (given, name) => (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .withErrorContext */ .mO)((0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_3__/* .inputName */ .yu)(name), () => parse((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .required */ .mw)(textOf(given), 'a default')));
}
const addresses = (given, name, folder) => {
    // Any other text may be a remote's name, or owner/name.
    const isPath = (text) => folder !== undefined && (/^\.\.?\/|^[^/:]+\.git$/.test(text) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, text)));
    return (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .withErrorContext */ .mO)((0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_3__/* .inputName */ .yu)(name), () => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(itemsOf(given).filter((item) => !item.startsWith('#')))
        .map(_repository_remote_address_js__WEBPACK_IMPORTED_MODULE_8__/* .checkAddress */ .l_)
        .map((text) => (isPath(text) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder ?? '', text) : text)));
};
const parsePath = (given, _, folder = '') => {
    const text = textOf(given);
    // Node has put this in the place of the shell's bytes, so it would name another folder.
    if (text?.includes('\ufffd') && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, text))) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(text)} has a byte that is not UTF-8, which no argument can carry. Make a symlink to that folder, and give its name.`);
    }
    return text && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, text);
};
/** Taken for a path, a tier or a name, a database's URL would be shown or stored with its password. */
function refuseDatabaseUrl(given) {
    if (!itemsOf(textOf(given)).some(_databases_engines_js__WEBPACK_IMPORTED_MODULE_6__/* .isDatabaseUrl */ .d))
        return;
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .BadInput */ .kp(`A database's URL stands where something else belongs. Store one with ${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_3__/* .theInput */ .y8)('database')}, and load one with ${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_3__/* .theInput */ .y8)('into')}.`);
}
/** Whoever knows this URL can silence the monitor, so no message shows it. */
function parsePingUrl(text) {
    (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .registerSecret */ .cl)(text);
    if (/^https?:\/\/\S+$/i.test(text) && URL.canParse(text))
        return text;
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .BadInput */ .kp('give one URL that starts with https:// or http://.');
}
// Anything else is refused: a misspelt "true" must not turn a dry run into a real one.
function parseSwitch(value) {
    if (/^(true|yes|on|1)$/i.test(value))
        return true;
    if (isOff(value))
        return false;
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(value)} is neither true nor false.`);
}
function isOff(value) {
    return /^(false|no|off|0)$/i.test(value);
}
function parseTimeout(value) {
    const seconds = /^\d+$/.test(value) ? Number(value) : (0,_time_duration_js__WEBPACK_IMPORTED_MODULE_9__/* .roughSeconds */ .PK)((0,_time_duration_js__WEBPACK_IMPORTED_MODULE_9__/* .parseDuration */ .E9)(value));
    if (seconds < 1 || seconds > LONGEST_TIMEOUT) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .BadInput */ .kp(`give from 1 to ${LONGEST_TIMEOUT} seconds.`);
    }
    return seconds;
}
function parseToken(value) {
    if (/[^!-~]/.test(value)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .BadInput */ .kp('it holds a space, a line break or a character that no token has.');
    }
    return value;
}
/** Undefined where undo points are not kept. */
function parseUndoWindow(value) {
    return /^0+ ?[a-z]*$/i.test(value) ? undefined : (0,_time_duration_js__WEBPACK_IMPORTED_MODULE_9__/* .parseDuration */ .E9)(value);
}
function parseWordList(given) {
    return (textOf(given) ?? '').split(/[\s,;]+/).filter(Boolean);
}
/** Empty where something is given, but only comments. */
function parseRecipients(given, name) {
    const text = textOf(given);
    if (text === undefined)
        return undefined;
    // A key file names its public key in a comment, and that line is what people copy.
    const lines = itemsOf(text).map((line) => (0,_policy_text_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .unquote */ ._n)(line)
        .replace(/^#? *(public key|recipient): *(?=age1)/i, '')
        .replace(/#.*/, ''));
    const words = parseWordList(lines);
    const odd = words.find((word) => !word.startsWith('age1'));
    if (odd === undefined)
        return words;
    // The error does not repeat it: it may be a secret that was pasted into the wrong place.
    const what = /^AGE-SECRET/i.test(odd)
        ? `a secret key, which belongs in ${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_3__/* .theInput */ .y8)('key')}`
        : odd.startsWith('ssh-')
            ? 'an SSH key, and those are not supported'
            : 'something that is no age public key';
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .BadInput */ .kp(`${(0,_base_front_end_js__WEBPACK_IMPORTED_MODULE_3__/* .inputName */ .yu)(name)}: it holds ${what}. A public key starts with age1.`);
}
/** .gitignore lines. Dashes and quotes are dropped, since people paste YAML lists into the text. */
function parsePatternLines(given) {
    return [given ?? []].flat().flatMap(itemsOf).map(_policy_text_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .unquote */ ._n).filter(Boolean);
}
function parsePatterns(given) {
    return parsePatternLines(given).filter((line) => !line.startsWith('#'));
}


/***/ }),

/***/ 7692:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ SHARED_INPUTS)
/* harmony export */ });
/* harmony import */ var _policy_inline_tiers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6429);
/* harmony import */ var _policy_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5714);
/* harmony import */ var _policy_prefix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1292);
/* harmony import */ var _time_calendar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4051);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7671);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9157);
/* harmony import */ var _parsers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5165);







/** The inputs that say where the backups are and how to reach them, for most commands. */
const SHARED_INPUTS = {
    command: {
        commands: [],
        inActionAlso: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMANDS */ .Lo,
        parse: (0,_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .always */ .Gk)((text) => (0,_policy_names_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .H)(text, _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMANDS */ .Lo)),
        default: 'rotate',
        help: `What to do. ${_commands_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMANDS */ .Lo.map((command) => `\`${command}\`: ${_commands_js__WEBPACK_IMPORTED_MODULE_4__/* .SUMMARIES */ .Zj[command]}.`).join(' ')}`,
        guarded: true,
    },
    repository: {
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .ON_A_REPOSITORY */ .vn,
        inActionAlso: ['discover'],
        parse: _parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .addresses */ .Nt,
        actionDefault: '${{ github.repository }}',
        help: 'The repository that holds the backups: `owner/name`, a git URL or a path. No checkout step is needed. `rotate`, `list` and `verify` take several, one a line.',
        flagHelp: "Work on a remote's name, a URL, a path or owner/name, not on this repository.",
        value: 'name or URL',
        alias: 'remote',
        repeats: true,
        guarded: true,
    },
    token: {
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMANDS */ .Lo,
        parse: (0,_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lq)(_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .parseToken */ .pI),
        actionDefault: '${{ github.token }}',
        help: 'A token with access to the repository. It is sent only to the server of `GITHUB_SERVER_URL` and to its API.',
        flagHelp: 'A token for GitHub. Better given as GITHUB_TOKEN, which other users cannot see.',
        value: 'token',
        variable: 'GITHUB_TOKEN',
    },
    'ssh-key': {
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .ON_A_REPOSITORY */ .vn,
        parse: _parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .textOrFile */ .r5,
        help: 'A private key without a passphrase, or its path, for SSH remotes.',
        value: 'file',
    },
    'ssh-known-hosts': {
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .ON_A_REPOSITORY */ .vn,
        parse: _parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .textOrFile */ .r5,
        help: 'The host keys of SSH remotes, as `known_hosts` lines or their path. Host keys are always checked.',
        value: 'file',
    },
    source: {
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .ON_A_REPOSITORY */ .vn,
        parse: (0,_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lq)((text) => (0,_policy_names_js__WEBPACK_IMPORTED_MODULE_1__/* .checkRefName */ .h)(text, 'branch')),
        help: 'The branch on which new backups land. For `backup` it defaults to `backups`. Otherwise it defaults to `production` if that has a conf file, else to the default branch. Commands that look backups up find it by themselves if the repository has only one source.',
        flagHelp: 'The branch on which new backups land. Needed where several jobs share the repository.',
        helpFor: { backup: 'The branch on which new backups land. Defaults to backups.' },
        value: 'branch',
        guarded: true,
    },
    tiers: {
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .ON_A_REPOSITORY */ .vn,
        parse: (given) => (0,_policy_inline_tiers_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTierList */ .u)([given ?? []].flat().join('\n')),
        help: 'What to keep, as in `daily: 10 days, weekly: 8 weeks, yearly: forever`. Each such tier gets a branch. `daily` keeps every backup of that time, and the others one a week, month or year. A name alone means the committed file `<name>.conf`, and the default is all such files. `weekly: none` drops a tier.',
        flagHelp: 'What is kept, as given to rotate. Needed only before the first rotation.',
        helpFor: {
            backup: 'What to keep, as in "daily: 10 days, yearly: forever". May be repeated.',
            rotate: 'The same as the tier arguments. May be repeated.',
            verify: 'The tiers to check. Defaults to the committed conf files, else to those of the last rotation.',
        },
        value: 'tiers',
        repeats: true,
        guarded: true,
    },
    prefix: {
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .ON_A_REPOSITORY */ .vn,
        parse: (0,_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lq)(_policy_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePrefix */ .A1),
        help: "A prefix for the tiers' branches: `shop-` puts them on `shop-daily` and so on. Defaults to the prefix of the last rotation. Use `none` for no prefix.",
        value: 'text',
        guarded: true,
    },
    timezone: {
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .ON_A_REPOSITORY */ .vn,
        inActionAlso: ['discover'],
        parse: (0,_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lq)(_time_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .calendarOf */ .Yw),
        help: 'The IANA time zone in which days, weeks and months begin, and times are read and shown. Without it, periods follow the zone of the last rotation, and times are in UTC.',
        value: 'zone',
        guarded: true,
    },
    'dry-run': {
        ofOneRun: true,
        ..._input_js__WEBPACK_IMPORTED_MODULE_5__/* .SWITCH */ .F,
        commands: [..._commands_js__WEBPACK_IMPORTED_MODULE_4__/* .WRITING */ .V9, 'restore'],
        inActionAlso: ['list', 'show', 'diff', 'verify', 'discover'],
        help: 'Plan and report, and change nothing.',
        guarded: true,
    },
    strict: {
        ..._input_js__WEBPACK_IMPORTED_MODULE_5__/* .SWITCH */ .F,
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMANDS */ .Lo,
        help: 'Fail if the run has any warning, after it has done its work.',
        guarded: true,
    },
    ping: {
        commands: ['backup'],
        parse: (0,_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lq)(_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePingUrl */ .PL),
        help: "A monitor's URL, as from Healthchecks. It is called with `/start` first, and at the end as it is, or with `/fail` and the reason.",
        helpFor: { backup: "A monitor's URL, which is told of the start, and of success or failure." },
        value: 'URL',
        guarded: true,
    },
    now: {
        ofOneRun: true,
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .ON_A_REPOSITORY */ .vn,
        inActionAlso: ['discover'],
        parse: _parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6,
        help: 'Act as if it were this time, such as `2025-03-20T12:00:00Z`. A future time is allowed only where nothing is changed, as in a dry run.',
        value: 'time',
    },
    timeout: {
        commands: _commands_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMANDS */ .Lo,
        parse: (0,_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .always */ .Gk)(_parsers_js__WEBPACK_IMPORTED_MODULE_6__/* .parseTimeout */ .ZZ),
        default: '60',
        help: 'The seconds after which a silent connection counts as stalled.',
        value: 'seconds',
    },
};


/***/ }),

/***/ 152:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseSize),
/* harmony export */   S: () => (/* binding */ USUAL_SPLIT)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);


/** For dumps. No two of PostgreSQL are the same, so one that is encrypted in one piece is sent whole each night. */
const USUAL_SPLIT = 8 * 2 ** 20;
const SIZE = /^(\d+(?:\.\d+)?|\d{1,3}(?:[,_]\d{3})+) ?(?:([kmgt])(i?)(b?)|(b|bytes?))?$/;
const NEVER = /^(never|off|no|none|false)$/;
/** Reads "8 MiB", "50MB", "1.5G" or "never", in bytes. kB and MB are powers of 1,000; KiB, MiB, K and M of 1,024. */
function parseSize(text) {
    const words = text.toLowerCase().replace(/\s+/g, ' ');
    if (NEVER.test(words))
        return Infinity;
    const [, digits, prefix, binary, byte, unit] = SIZE.exec(words) ?? [];
    if (digits === undefined) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is not a size such as "8 MiB", "50MB" or "never".`);
    }
    const power = prefix === undefined ? 0 : 'kmgt'.indexOf(prefix) + 1;
    const bytes = Math.floor(Number(digits.replace(/[,_]/g, '')) * (byte && !binary ? 1000 : 1024) ** power);
    if (bytes < 1)
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is less than one byte. Give a larger size, or "never".`);
    if (bytes < 1000 && prefix === undefined && unit === undefined) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} has no unit. Add one, as in "${digits} MiB".`);
    }
    return bytes;
}


/***/ }),

/***/ 2568:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fA: () => (/* binding */ ACTION_INPUT_NAMES),
  mc: () => (/* binding */ INPUTS),
  Qh: () => (/* binding */ INPUT_NAMES),
  o5: () => (/* binding */ inputNamed),
  $B: () => (/* binding */ takesInput),
  Qn: () => (/* binding */ variableOf)
});

// EXTERNAL MODULE: ./src/policy/names.ts
var names = __webpack_require__(5714);
// EXTERNAL MODULE: ./src/repository/remote/address.ts
var address = __webpack_require__(6943);
// EXTERNAL MODULE: ./src/rewrite/engines.ts + 5 modules
var engines = __webpack_require__(2565);
// EXTERNAL MODULE: ./src/time/duration.ts
var duration = __webpack_require__(2061);
// EXTERNAL MODULE: ./src/inputs/commands.ts
var commands = __webpack_require__(7671);
// EXTERNAL MODULE: ./src/inputs/input.ts
var input = __webpack_require__(9157);
// EXTERNAL MODULE: ./src/inputs/parsers.ts
var parsers = __webpack_require__(5165);
;// CONCATENATED MODULE: ./src/inputs/history-inputs.ts







/** The inputs of the commands that choose backups or change which are kept. */
const HISTORY_INPUTS = {
    'undo-window': {
        commands: ['backup', 'rotate', 'forget'],
        parse: (0,parsers/* always */.Gk)(parsers/* parseUndoWindow */.Cr),
        default: '2 days',
        help: 'How long `undo` can bring back what this run removes. Its space is free only after that. With `0`, there is no undo.',
        helpFor: { forget: 'How long undo can bring the backup back. With 0, it is gone at once.' },
        value: 'duration',
        guarded: true,
    },
    'max-age': {
        commands: ['backup', 'rotate', 'verify'],
        parse: (0,parsers/* optional */.lq)(duration/* parseDuration */.E9),
        help: 'Fail, and change nothing, when the newest backup is older than this.',
        helpFor: {
            verify: 'Fail when the newest backup is older than this.',
            backup: 'Warn when the previous backup is older than this.',
        },
        value: 'duration',
        guarded: true,
    },
    'one-off': {
        ofOneRun: true,
        ...input/* SWITCH */.F,
        commands: ['rotate'],
        help: 'Apply these tiers this time only, to free space. Later runs go on as before, and tiers that are not listed keep their backups.',
        guarded: true,
        mistakenAs: /^(once|one.?(off|time))$/,
    },
    'recover-from': {
        ofOneRun: true,
        commands: ['backup', 'rotate'],
        parse: (0,parsers/* optional */.lq)(address/* checkAddress */.l_),
        help: 'A mirror from which to take back the backups, pins and settings that this repository has lost. Nothing changes there. Without tiers, nothing expires in this run.',
        value: 'name or URL',
        guarded: true,
    },
    'renamed-from': {
        ofOneRun: true,
        commands: ['backup', 'rotate'],
        parse: (0,parsers/* optional */.lq)((text) => (0,names/* checkRefName */.h)(text, 'branch')),
        help: 'After renaming the branch on which backups land: its old name, from which it takes over the tiers and pins. This also corrects a rename that was assumed by mistake.',
        value: 'branch',
        guarded: true,
    },
    mirrors: {
        commands: commands/* WRITING */.V9,
        parse: parsers/* addresses */.Nt,
        help: 'Further repositories that get the same backups afterwards, one a line.',
        flagHelp: 'A second repository that gets the same backups. May be repeated.',
        value: 'name or URL',
        alias: 'mirror',
        repeats: true,
        guarded: true,
    },
    engine: {
        commands: ['backup', 'rotate', 'undo', 'pin', 'forget'],
        parse: (0,parsers/* always */.Gk)((text) => (0,names/* parseChoice */.H)(text, engines/* ENGINE_CHOICES */.uO)),
        default: 'auto',
        help: 'How commits are written: `auto`, `rebase` or `fast-import`. All give the same ids.',
        value: engines/* ENGINE_CHOICES */.uO.join('|'),
    },
    at: {
        ofOneRun: true,
        commands: ['restore', 'show', 'diff', 'pin', 'forget'],
        inActionAlso: ['undo'],
        parse: parsers/* textOf */.b6,
        help: 'Which backup: a pin, a date or a month (its end), a time, `yesterday`, `3 days ago` or an id. Defaults to the newest, except for `forget`.',
        flagHelp: 'Which backup: a pin, a date or a month (its end), a time, yesterday, "3 days ago" or an id. Defaults to the newest.',
        helpFor: {
            forget: 'The backup to remove: its id, its time, or a day that has only this one. With --from, the last to remove. Required.',
        },
        value: 'when',
    },
    name: {
        ofOneRun: true,
        commands: ['undo', 'pin'],
        parse: parsers/* textOf */.b6,
        help: "The rotation to undo, as `list` names it (by default the last), or the pin's name.",
        helpFor: { undo: 'The rotation to undo. Defaults to the last.', pin: "The pin's name." },
        value: 'name',
    },
    list: {
        ofOneRun: true,
        ...input/* SWITCH */.F,
        commands: ['undo', 'pin'],
        help: 'Only list what can be undone, or the pins.',
        helpFor: { undo: 'Only list what can be undone.', pin: 'Only list the pins.' },
    },
    remove: { ofOneRun: true, ...input/* SWITCH */.F, commands: ['pin'], help: 'Remove the named pin.' },
    owners: {
        commands: ['discover'],
        parse: parsers/* parseWordList */.gL,
        help: "Organisations or users, separated by line breaks or commas. Defaults to the workflow's owner.",
        value: 'owners',
        repeats: true,
    },
    topic: {
        commands: ['discover'],
        parse: (0,parsers/* optional */.lq)((text) => text.toLowerCase()),
        help: 'The topic that marks a backup repository.',
        value: 'topic',
    },
};

// EXTERNAL MODULE: ./src/databases/engines.ts + 7 modules
var databases_engines = __webpack_require__(512);
;// CONCATENATED MODULE: ./src/inputs/restore-inputs.ts



/** The inputs of the commands that read files back. */
const RESTORE_INPUTS = {
    files: {
        ofOneRun: true,
        commands: ['restore', 'list', 'show', 'diff'],
        parse: parsers/* itemsOf */.S3,
        help: 'Restore, show or compare only these files or folders, or list only the backups that changed them. One a line.',
        helpFor: {
            restore: 'Restore only this file or folder. May be repeated.',
            list: 'List only the backups that changed this file or folder. May be repeated.',
        },
        value: 'path',
        repeats: true,
    },
    into: {
        ofOneRun: true,
        commands: ['restore'],
        parse: (0,parsers/* optional */.lq)(databases_engines/* databaseAt */.T),
        takesDatabaseUrl: true,
        help: "Load a dump into the empty database at this URL, instead of writing a folder. It is the backup's only dump, or the one that is named.",
        value: 'URL',
    },
    from: {
        ofOneRun: true,
        commands: ['diff', 'forget'],
        parse: parsers/* textOf */.b6,
        help: 'In any form that `at` takes. For `diff`, the backup to compare with, by default the one before that of `at`. For `forget`, the first of a range to remove.',
        flagHelp: 'The backup to compare with, in any form that --at takes. Defaults to the one before that of --at.',
        helpFor: { forget: 'Remove every backup from this id, or the start of this time, up to --at.' },
        value: 'when',
    },
    patch: {
        ofOneRun: true,
        ...input/* SWITCH */.F,
        commands: ['diff'],
        commandLineOnly: true,
        help: "Print the changed lines, as git's unified diff.",
    },
    full: {
        ...input/* SWITCH */.F,
        commands: ['verify'],
        help: 'Also download every backup and check its hashes; with `key`, decrypt too.',
    },
    force: {
        ofOneRun: true,
        ...input/* SWITCH */.F,
        commands: ['restore'],
        help: 'Write into a folder that is not empty, over files of the same names.',
    },
    stdout: {
        ofOneRun: true,
        ...input/* SWITCH */.F,
        commands: ['restore'],
        commandLineOnly: true,
        help: 'Write the one file that is named to standard output, once its hash has been checked.',
    },
};

// EXTERNAL MODULE: ./src/inputs/shared-inputs.ts
var shared_inputs = __webpack_require__(7692);
// EXTERNAL MODULE: ./src/inputs/databases.ts
var databases = __webpack_require__(4099);
// EXTERNAL MODULE: ./src/inputs/from-command.ts
var from_command = __webpack_require__(5781);
// EXTERNAL MODULE: ./src/inputs/size.ts
var size = __webpack_require__(152);
;// CONCATENATED MODULE: ./src/inputs/snapshot-inputs.ts





const KEY_FLAG = 'May be repeated. Or set BACKUP_ROTATOR_KEY to the key.';
/** The inputs that say what is stored, and how. */
const SNAPSHOT_INPUTS = {
    path: {
        commands: ['backup', 'snapshot', 'restore'],
        parse: parsers/* parsePath */.Rr,
        help: 'The folder or file to store, or the folder to restore to.',
        flagHelp: 'The folder to write to.',
        value: 'folder',
        alias: 'to',
    },
    'from-command': {
        commands: ['backup', 'snapshot'],
        parse: from_command/* parseDumpCommands */.qe,
        help: 'Lines of `<file name>: <shell command>`, alone or beside `path`. The standard output of each command is stored as that file. If one fails or prints nothing, no backup is made.',
        flagHelp: 'Store the output of a command as a file, as in "repo.tar: tar -c repo". If it fails or prints nothing, no backup is made. May be repeated.',
        value: 'name: command',
        repeats: true,
        guarded: true,
    },
    database: {
        commands: ['backup', 'snapshot'],
        parse: databases/* parseDatabases */.WJ,
        actionDefault: databases/* NO_DATABASE */.u3,
        refusesEmpty: true,
        takesDatabaseUrl: true,
        help: 'Lines of `[<name>: ]<URL>`, alone or beside `path` and `from-command`. Each PostgreSQL, MySQL, MariaDB or SQLite database is dumped with its own client, and stored as `<name>.sql` or `<name>.sqlite`. An empty value is an error.',
        flagHelp: 'Dump a database and store it, as in postgresql://user@host/shop or "notes: sqlite:app.db". It also takes mysql:// and mariadb://. May be repeated.',
        value: '[name: ]URL',
        repeats: true,
        guarded: true,
        mistakenAs: /^(db|database)s?(.?ur[il])?$/,
    },
    'dump-options': {
        commands: ['backup', 'snapshot'],
        parse: databases/* parseDumpOptions */.CO,
        help: 'Further options for pg_dump or mysqldump, such as `--schema=public`. A line that starts with `<name>: ` is for that database alone.',
        value: 'options',
        repeats: true,
        guarded: true,
    },
    message: {
        commands: ['backup', 'snapshot'],
        parse: parsers/* textOf */.b6,
        // Released jobs may have one here.
        takesDatabaseUrl: true,
        help: "The backup's commit message.",
        value: 'text',
    },
    exclude: {
        commands: ['backup', 'snapshot'],
        // With its comments, since one may be meant as a pattern.
        parse: parsers/* parsePatternLines */.X9,
        help: 'What to leave out, as .gitignore patterns, one a line.',
        flagHelp: 'Leave out what this .gitignore pattern matches. May be repeated.',
        value: 'pattern',
        repeats: true,
        guarded: true,
        mistakenAs: /^(exclu|ignore)/,
    },
    preserve: {
        commands: ['backup', 'snapshot'],
        parse: parsers/* parsePatterns */.Z7,
        help: 'Files on the branch that carry over into the backup, such as a README, as .gitignore patterns, one a line.',
        flagHelp: 'Carry over the files on the branch that this .gitignore pattern matches. May be repeated.',
        value: 'pattern',
        repeats: true,
        guarded: true,
    },
    'best-effort': {
        ...input/* SWITCH */.F,
        commands: ['backup', 'snapshot'],
        help: 'Store the rest where a file keeps changing, has vanished or cannot be read, and warn of each.',
    },
    resend: {
        ofOneRun: true,
        ...input/* SWITCH */.F,
        commands: ['backup', 'snapshot'],
        help: 'Rely on nothing in the previous backup. Use it once, after `verify` has found damage.',
    },
    'split-over': {
        commands: ['backup', 'snapshot'],
        parse: (0,parsers/* optional */.lq)(size/* parseSize */.D),
        help: 'Store files over this size in parts: `8 MiB`, `50MB` or `never`. Later snapshots upload only the parts that changed. Defaults to 8 MiB for `backup` and with `database`, else to 100 MiB on the server of `GITHUB_SERVER_URL`, and never elsewhere.',
        value: 'size',
    },
    encrypt: {
        ...input/* THREE_WAY_SWITCH */.Q,
        commands: ['backup', 'snapshot'],
        help: 'Encrypt every file with `key`. After an encrypted backup, a plain one needs `false` here. `backup` encrypts unless this is `false`.',
        flagHelp: 'Encrypt every file with the key. After an encrypted backup, a plain one needs --no-encrypt.',
        helpFor: { backup: 'On by default. To store the files in the clear, give --no-encrypt.' },
        guarded: true,
        mistakenAs: /^(en)?cr[yi]pt/,
    },
    'write-only': {
        ...input/* THREE_WAY_SWITCH */.Q,
        commands: ['backup', 'snapshot'],
        help: 'With `encrypt`: encrypt the files for `recipients` alone, so that this job cannot read its backups. To stop that, give `false`.',
        flagHelp: 'With --encrypt: encrypt the files for --recipient alone, so that this job cannot read its backups. To stop, give --no-write-only.',
        guarded: true,
        mistakenAs: /^write.?only/,
    },
    key: {
        commands: ['backup', 'snapshot', 'restore', 'verify', 'list', 'show', 'diff'],
        parse: parsers/* parseKey */.Do,
        help: 'The secret key that encrypts and opens backups, or its file. `git backup-rotator keygen` makes one. Of several, one a line, the first encrypts and all decrypt.',
        flagHelp: 'A key file from keygen, to encrypt with. Or set BACKUP_ROTATOR_KEY to the key. Of several, the first encrypts and all decrypt.',
        value: 'file',
        repeats: true,
        helpFor: {
            restore: `The key file that opens the backup. ${KEY_FLAG}`,
            verify: `With --full, the key file with which to decrypt and check files. ${KEY_FLAG}`,
            show: `The key file that opens the backup. ${KEY_FLAG}`,
            diff: `The key file that opens the backups. ${KEY_FLAG}`,
            list: `The key file with which to compare encrypted files. ${KEY_FLAG}`,
        },
    },
    recipients: {
        commands: ['backup', 'snapshot'],
        parse: parsers/* parseRecipients */.q,
        help: 'Further age public keys to encrypt for, such as that of a spare key which is kept offline. With `write-only`, only these can read the backups.',
        value: 'public key',
        alias: 'recipient',
        repeats: true,
        guarded: true,
    },
    metadata: {
        ...input/* THREE_WAY_SWITCH */.Q,
        commands: ['backup', 'snapshot', 'restore'],
        helpFor: {
            backup: 'Record modes, owners, modification times and empty folders.',
            snapshot: 'Record modes, owners, modification times and empty folders.',
            restore: 'Bring back recorded modes, owners, times and empty folders. On by default; --no-metadata turns it off.',
        },
        help: 'Record modes, owners, modification times and empty folders. A restore brings back what is recorded, unless this is false.',
    },
};

;// CONCATENATED MODULE: ./src/inputs/table.ts




/** Every input. The flags, the parsing, each command's options, action.yml and docs/inputs.md all come from here. */
const INPUTS = {
    ...shared_inputs/* SHARED_INPUTS */.o,
    ...HISTORY_INPUTS,
    ...SNAPSHOT_INPUTS,
    ...RESTORE_INPUTS,
};
const INPUT_NAMES = Object.keys(INPUTS);
const inputNamed = (name) => INPUTS[name];
const ACTION_INPUT_NAMES = INPUT_NAMES.filter((name) => !inputNamed(name).commandLineOnly);
function variableOf(name) {
    return `BACKUP_ROTATOR_${name.toUpperCase().replaceAll('-', '_')}`;
}
function takesInput(command, name) {
    const { commands, inActionAlso = [] } = inputNamed(name);
    return [...commands, ...inActionAlso].includes(command);
}


/***/ }),

/***/ 1018:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IG: () => (/* binding */ sourceFirst),
/* harmony export */   Rb: () => (/* binding */ stepsFor),
/* harmony export */   eZ: () => (/* binding */ replay),
/* harmony export */   iV: () => (/* binding */ originalsOf),
/* harmony export */   n3: () => (/* binding */ likeNewTip),
/* harmony export */   w: () => (/* binding */ rewriteOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _history_commit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3095);


/** For a dry run, which writes no commit: one with the files that the branch would have. */
function likeNewTip({ steps, onto }) {
    return (steps.at(-1)?.original ?? onto)?.id;
}
function originalsOf(rewrites) {
    return rewrites.flatMap(({ steps }) => steps.map(({ original }) => original.id));
}
/**
 * Gives a branch exactly these backups, in this order. The first ones keep their ids as far as they follow each other
 * already. `feeder` is set for a fed tier, so that it still shows whose it is afterwards.
 */
function replay(branch, oldTip, backups, feeder) {
    const firstMoved = backups.findIndex(({ parents }, at) => parents.join() !== (backups[at - 1]?.id ?? ''));
    const unchanged = firstMoved < 0 ? backups.length : firstMoved;
    return { branch, oldTip, onto: backups[unchanged - 1], steps: stepsFor(backups.slice(unchanged), feeder) };
}
/**
 * The order in which to replay a tier with backups of its own: the source's commits first. In a linear history, a
 * rotation treats every commit below the newest of those as the source's.
 */
function sourceFirst(backups, source) {
    const onSource = (0,_history_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .backupIds */ .lL)(source);
    const isSources = ({ backupId }) => onSource.has(backupId);
    return [...backups.filter(isSources), ...backups.filter((backup) => !isSources(backup))];
}
function stepsFor(backups, feeder) {
    return backups.map((original) => {
        const { backupId, folded } = original;
        const copiedFrom = feeder && (original.copiedFrom ?? feeder);
        return { original, trailers: { backupId, copiedFrom, folded } };
    });
}
/** What must be written to give a branch its survivors, or undefined if it is as it should be. */
function rewriteOf(plan, sourceRewrite) {
    const { branch, tip, anchor } = plan;
    if (sourceRewrite?.steps.some(({ original }) => original.id === anchor?.id)) {
        // The commit that this branch is attached to gets a new id, so every commit above it does too.
        const ontoRewrittenOn = sourceRewrite.branch;
        return { branch, oldTip: tip, onto: anchor, ontoRewrittenOn, steps: survivorSteps(plan) };
    }
    if (staysAsCommitted(plan))
        return undefined;
    const steps = survivorSteps(plan);
    const unchanged = countUnchanged(plan, steps);
    const onto = steps[unchanged - 1]?.original ?? anchor;
    if (unchanged === steps.length && onto?.id === tip)
        return undefined;
    return { branch, oldTip: tip, onto, steps: steps.slice(unchanged) };
}
/** Merges alone are no reason to rewrite a branch that people commit on. */
function staysAsCommitted({ layout, verdicts, held, anchor }) {
    const isAttached = anchor === undefined || held.backups.includes(anchor);
    return (layout.kind === 'in-place' && isAttached && !held.hasDuplicates && verdicts.every(({ keep }) => keep));
}
/** How many of the first steps are on the branch already, just as they would be written. */
function countUnchanged({ layout, held, anchor }, steps) {
    const onBranch = new Set(held.backups);
    const isUnchanged = ({ original, trailers }, position) => onBranch.has(original) &&
        original.parents.join() === ((steps[position - 1]?.original ?? anchor)?.id ?? '') &&
        trailers.folded?.count === original.folded?.count &&
        (layout.kind === 'in-place' || (0,_history_commit_js__WEBPACK_IMPORTED_MODULE_0__/* .isCopy */ .sN)(original));
    const firstChanged = steps.findIndex((step, position) => !isUnchanged(step, position));
    return firstChanged < 0 ? steps.length : firstChanged;
}
function survivorSteps({ backups, verdicts, layout }) {
    const copiedFrom = layout.kind === 'fed' ? layout.from : undefined;
    const steps = [];
    let dropped = [];
    backups.forEach((backup, position) => {
        const { folded, backupId } = backup;
        // The survivor's count already includes backups that came back between it and its parent.
        if (folded && backup.parents[0] !== backups[position - 1]?.id) {
            dropped = dropped.filter(({ time }) => time < folded.since);
        }
        if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .required */ .mw)(verdicts[position], 'a verdict').keep) {
            steps.push({
                original: backup,
                trailers: { backupId, copiedFrom, folded: dropped.reduce(addToFold, folded) },
            });
            dropped = [];
        }
        else {
            dropped.push(backup);
        }
    });
    return steps;
}
function addToFold(fold, backup) {
    return {
        count: (fold?.count ?? 0) + (backup.folded?.count ?? 0) + 1,
        since: Math.min(fold?.since ?? Infinity, backup.folded?.since ?? Infinity, backup.time),
    };
}


/***/ }),

/***/ 6429:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ isDropped),
/* harmony export */   u: () => (/* binding */ parseTierList)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5714);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7397);
/* harmony import */ var _tier_syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9770);
/* harmony import */ var _tier_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3596);







/** Inline, the frequency is the tier's name. */
const OPTION_NAMES = ['sample', 'keep-last', 'branch', 'source'];
/** "weekly: none" takes a tier out of the policy and the record. */
function isDropped({ settings }) {
    return settings.keep?.value.toLowerCase() === 'none';
}
function parseTierList(text) {
    (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .checkPolicySize */ .wB)('tiers', Buffer.byteLength(text));
    const listed = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .meaningfulLines */ .KV)('tiers', text).flatMap(({ text: line, place }) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(line.replace(/^[-*–] /, '').replace(/^\[(.*)\]$/, '$1'))
        .split(/[,;]/)
        .map((entry) => (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(entry.trim()))
        .filter((entry) => entry !== '')
        .map((entry) => (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .withErrorContext */ .mO)(place, () => parseEntry(entry, place))));
    if (listed.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.tiers) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`tiers lists ${listed.length} tiers; the limit is ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.tiers}.`);
    }
    return listed;
}
function parseEntry(entry, place) {
    const [, spelt = '', separator, rest = ''] = /^([^ :=]*) ?([:=])? ?(.*)$/.exec(entry) ?? [];
    const name = tierName((0,_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(spelt));
    const text = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n)(rest).replace(/ ?= ?/g, '=');
    const hasDuration = !/^$|^[\w-]+=/.test(text);
    if (separator === undefined ? hasDuration : rest === '') {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(entry)} is not a tier. Write a name, a colon and a duration: "daily: 10 days".`);
    }
    return {
        name,
        place,
        settings: (0,_tier_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .parseTierSettings */ .br)(name, text, { options: OPTION_NAMES, decode: _text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .unquote */ ._n, place }),
    };
}
function tierName(spelt) {
    const name = spelt.replace(/\.conf$/i, '');
    const lowerCase = name.toLowerCase();
    if (OPTION_NAMES.some((option) => option === lowerCase)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${name} is an option. Put it after its tier, with a space and no comma between them.`);
    }
    return _tier_js__WEBPACK_IMPORTED_MODULE_6__/* .FREQUENCY_NAMES */ .AK.find((known) => known === lowerCase) ?? (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .checkRefName */ .h)(name, 'tier');
}


/***/ }),

/***/ 5714:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ parseChoice),
/* harmony export */   h: () => (/* binding */ checkRefName)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_near_miss_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8088);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);




// Git's own rules for ref names, names that it would read as an option or as another ref, and garbled text.
const UNSAFE_NAME = /^$|^[-+/]|^(@|HEAD)$|^refs\/|[\p{Cc}\p{Cf}\ufffd\s~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u;
function checkRefName(name, kind) {
    if (name.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nameLength || UNSAFE_NAME.test(name)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} cannot be a ${kind} name. Use letters, digits, "-", "_" and "/", and start with a letter or digit.`);
    }
    return name;
}
function parseChoice(text, choices) {
    const word = text.toLowerCase();
    const choice = choices.find((candidate) => candidate === word);
    if (choice === undefined) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)} is not one of ${choices.join(', ')}.${(0,_base_near_miss_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(word, choices)}`);
    }
    return choice;
}


/***/ }),

/***/ 1292:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A1: () => (/* binding */ parsePrefix),
/* harmony export */   PM: () => (/* binding */ freePrefix),
/* harmony export */   VS: () => (/* binding */ placedTiers),
/* harmony export */   gi: () => (/* binding */ prefixer)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5714);

/** "none" means no prefix. An empty input would mean the recorded one. */
function parsePrefix(text) {
    if (text === 'none')
        return '';
    (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .checkRefName */ .h)(`${text}daily`, 'branch');
    return text;
}
/** Puts the prefix on the branch of each fed tier that names none, and on cascades from those branches. */
function prefixer(all, source, prefix) {
    const isMoved = (tier) => [tier.name, tier.frequency].includes(tier.branch) &&
        tier.branch !== source &&
        tier.branch !== tier.source;
    const moved = new Set(all.filter(isMoved).map(({ branch }) => branch));
    const place = (branch) => (moved.has(branch) ? prefix + branch : branch);
    return (tier) => ({ ...tier, branch: place(tier.branch), source: tier.source && place(tier.source) });
}
/** A record's tiers, on the branches that they have in the repository. */
function placedTiers(source, { tiers, prefix }) {
    return tiers.map(prefixer(tiers, source, prefix));
}
/** A prefix to suggest for a source, which none of these branches has. */
function freePrefix(source, branches) {
    for (let number = 1;; number++) {
        const prefix = number === 1 ? `${source}-` : `${source}${number}-`;
        if (!branches.some((branch) => branch.startsWith(prefix)))
            return prefix;
    }
}


/***/ }),

/***/ 7397:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KV: () => (/* binding */ meaningfulLines),
/* harmony export */   _n: () => (/* binding */ unquote),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   wB: () => (/* binding */ checkPolicySize)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2571);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);




function checkPolicySize(name, bytes) {
    if (bytes > _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.policyBytes) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .BadInput */ .kp(`${name} has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .byteSize */ .mz)(bytes)}; the limit for a policy is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .byteSize */ .mz)(_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.policyBytes)}.`);
    }
}
/** Decodes a file as editors save it. Keys are ASCII, so a wrong guess at a code page only touches comments. */
function decodeText(bytes) {
    const littleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
    const bigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
    if (bytes.length % 2 === 0 && littleEndian)
        return bytes.toString('utf16le');
    if (bytes.length % 2 === 0 && bigEndian)
        return Buffer.from(bytes).swap16().toString('utf16le');
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? bytes.toString('utf8') : bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
}
/** The lines that say something, without comments, and with typographic quotes and spaces made plain. */
function meaningfulLines(name, text) {
    return text
        .split(/\r\n|\r|\n/)
        .map((line, index) => ({ place: `${name} line ${index + 1}`, text: tidy(line) }))
        .filter((line) => line.text !== '');
}
function tidy(line) {
    return line
        .replace(/[\ufeff\u200b]/g, '')
        .replaceAll('\x1a', '')
        .replace(/[“”„]/g, '"')
        .replace(/[‘’]/g, "'")
        .replace(/\s+/g, ' ')
        .replace(/("[^"]*"|'[^']*')|(?:^| )#.*/g, '$1')
        .trim();
}
function unquote(text) {
    return text.replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2').trim();
}


/***/ }),

/***/ 9770:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ describeTier),
/* harmony export */   GE: () => (/* binding */ TIER_OPTIONS),
/* harmony export */   br: () => (/* binding */ parseTierSettings)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5714);
/* harmony import */ var _tier_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3596);



/** The options that can follow a tier's duration, and the settings that they give. */
const TIER_OPTIONS = {
    frequency: 'frequency',
    sample: 'sample',
    'keep-last': 'keepLast',
    branch: 'branch',
    source: 'source',
};
/** Reads what follows a tier's name, as in "10 days sample=day". Inline tiers and the record share this form. */
function parseTierSettings(name, text, { options, decode, place }) {
    const [duration = '', ...given] = ` ${text}`.split(/ (?=[\w-]+=)/);
    const value = decode(duration.trim());
    const settings = {};
    if (value !== '')
        settings.keep = { value, place, written: `"${name}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(value, 100)}"` };
    for (const option of given) {
        const [key = '', ...rest] = option.split('=');
        const setting = { value: decode(rest.join('=')), written: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(option), place };
        (0,_tier_js__WEBPACK_IMPORTED_MODULE_2__/* .addSetting */ .iK)(settings, TIER_OPTIONS[(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .H)(key.replaceAll('_', '-'), options)], setting);
    }
    return settings;
}
/** A tier as `tiers` would take it, without the options that have their default values. */
function describeTier(tier, encode = (word) => word) {
    const usual = (0,_tier_js__WEBPACK_IMPORTED_MODULE_2__/* .buildTier */ .z4)(tier.name, { keep: { value: 'forever', written: '', place: '' } }, '');
    if (tier.frequency !== usual.frequency)
        usual.branch = tier.frequency ?? tier.name;
    if ((0,_tier_js__WEBPACK_IMPORTED_MODULE_2__/* .keepsByCount */ .PM)(tier))
        usual.keepLast = tier.keepLast;
    const options = Object.entries(TIER_OPTIONS)
        .filter(([, key]) => tier[key] !== usual[key])
        .map(([option, key]) => ` ${option}=${encode(String(tier[key]))}`);
    return `${encode(tier.name)}: ${(0,_tier_js__WEBPACK_IMPORTED_MODULE_2__/* .describeKeep */ .bN)(tier)}${options.join('')}`;
}


/***/ }),

/***/ 3596:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AK: () => (/* binding */ FREQUENCY_NAMES),
  iK: () => (/* binding */ addSetting),
  z4: () => (/* binding */ buildTier),
  bN: () => (/* binding */ describeKeep),
  j5: () => (/* binding */ frequencySpan),
  PM: () => (/* binding */ keepsByCount)
});

// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/time/duration.ts
var time_duration = __webpack_require__(2061);
;// CONCATENATED MODULE: ./src/time/period.ts
const PERIODS = ['hour', 'day', 'week', 'month', 'year'];

// EXTERNAL MODULE: ./src/policy/names.ts
var names = __webpack_require__(5714);
;// CONCATENATED MODULE: ./src/policy/tier.ts





const FREQUENCIES = {
    fast: { unit: 'seconds', amount: 5 },
    minutely: { unit: 'minutes', amount: 1 },
    slow: { unit: 'minutes', amount: 5 },
    hourly: { unit: 'hours', amount: 1 },
    daily: { unit: 'days', amount: 1 },
    weekly: { unit: 'weeks', amount: 1 },
    monthly: { unit: 'months', amount: 1 },
    yearly: { unit: 'years', amount: 1 },
};
const FREQUENCY_NAMES = Object.keys(FREQUENCIES);
const DEFAULT_KEEP_LAST = 3;
const BY_COUNT = /^(?:last )?(\d+) ?(?:backup|snapshot|commit)s?$/i;
function addSetting(settings, name, setting) {
    const earlier = settings[name];
    if (earlier && earlier.value !== setting.value) {
        throw new failure/* BadInput */.kp(`${setting.written} contradicts ${earlier.written} (${earlier.place}). Keep one of them.`);
    }
    settings[name] = setting;
}
/** Conf files and inline tiers both end here, so that they cannot differ in meaning. */
function buildTier(name, settings, place) {
    const read = (key, parse) => {
        const setting = settings[key];
        return setting && (0,failure/* withErrorContext */.mO)(setting.place, () => parse(setting));
    };
    const statedFrequency = read('frequency', ({ value }) => value === name && !FREQUENCY_NAMES.some((known) => known === name)
        ? undefined
        : (0,names/* parseChoice */.H)(value, FREQUENCY_NAMES));
    const frequency = statedFrequency ?? FREQUENCY_NAMES.find((known) => known === name);
    const counted = read('keep', (setting) => parseKeep(setting, frequency));
    const interval = read('interval', ({ value, written }) => {
        const duration = (0,time_duration/* parseDuration */.E9)(value.replace(/ ago$/i, ''));
        if (counted && (0,time_duration/* roughSeconds */.PK)(counted) !== (0,time_duration/* roughSeconds */.PK)(duration)) {
            throw new failure/* BadInput */.kp(`${written} contradicts ${settings.keep?.written ?? ''}. Keep one of them.`);
        }
        return duration;
    });
    const keep = interval ?? counted;
    if (!keep) {
        throw new failure/* BadInput */.kp(`${place}: nothing says how long to keep backups. Add a line such as KEEP=10.`);
    }
    const lastOnes = BY_COUNT.exec(settings.keep?.value ?? '')?.[1];
    const keepLast = read('keepLast', (setting) => {
        if (lastOnes === undefined || lastOnes === setting.value)
            return parseKeepLast(setting);
        throw new failure/* BadInput */.kp(`${setting.written} contradicts ${settings.keep?.written ?? ''}. Keep one of them.`);
    });
    return {
        name,
        keep,
        frequency,
        branch: read('branch', ({ value }) => (0,names/* checkRefName */.h)(value, 'branch')) ?? statedFrequency ?? name,
        source: read('source', ({ value }) => (0,names/* checkRefName */.h)(value, 'branch')),
        sample: read('sample', ({ value }) => (0,names/* parseChoice */.H)(value, ['all', ...PERIODS])),
        keepLast: keepLast ?? Number(lastOnes ?? DEFAULT_KEEP_LAST),
    };
}
function keepsByCount({ keep }) {
    return (0,time_duration/* roughSeconds */.PK)(keep) === 0;
}
/** "10 days", or "7 backups". */
function describeKeep(tier) {
    return keepsByCount(tier)
        ? `${tier.keepLast} backup${tier.keepLast === 1 ? '' : 's'}`
        : (0,time_duration/* describeDuration */.MB)(tier.keep);
}
/** The time between two runs of a tier with this frequency, `times` over. */
function frequencySpan(frequency, times = 1) {
    const { unit, amount } = FREQUENCIES[frequency];
    return { [unit]: amount * times };
}
function parseKeep({ value, written }, frequency) {
    const lastOnes = BY_COUNT.exec(value)?.[1];
    if (/^(-\d+|0+)$/.test(lastOnes ?? value)) {
        throw new failure/* BadInput */.kp(`${written} would keep nothing. Give 1 or more, or "forever".`);
    }
    if (lastOnes !== undefined && lastOnes.length <= 9)
        return {};
    if (/^\d+$/.test(value)) {
        if (frequency)
            return (0,time_duration/* checkSpan */.$U)(frequencySpan(frequency, Number(value)), written);
        throw new failure/* BadInput */.kp(`${written} has no unit, and the tier's name gives none. Add one, as in "${value} days".`);
    }
    if (/^(forever$|p[\dt]|\d+ ?[ymwdhs])/i.test(value))
        return (0,time_duration/* parseDuration */.E9)(value);
    throw new failure/* BadInput */.kp(`${written} is not a number, a duration such as "10 days", a count such as "7 backups", or "forever".`);
}
function parseKeepLast({ value }) {
    if (!/^\d{1,9}$/.test(value) || Number(value) < 1) {
        throw new failure/* BadInput */.kp(`keep-last must be a whole number, 1 or more, not ${(0,words/* quote */.hD)(value)}.`);
    }
    return Number(value);
}


/***/ }),

/***/ 3578:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R_: () => (/* binding */ heading),
/* harmony export */   YW: () => (/* binding */ Page),
/* harmony export */   em: () => (/* binding */ sentence)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _time_calendar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4051);


const heading = (text) => ({ kind: 'heading', text });
const sentence = (text) => ({ kind: 'sentence', text });
/** What every description needs: times on the user's clocks, and tables that fit. */
class Page {
    mostRows;
    now;
    dryRun;
    calendar;
    constructor(facts, mostRows) {
        this.mostRows = mostRows;
        this.now = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .secondsOf */ .TM)(facts.now);
        this.dryRun = facts.dryRun;
        this.calendar = new _time_calendar_js__WEBPACK_IMPORTED_MODULE_1__/* .Calendar */ .Vv(facts.timezone);
    }
    time(iso) {
        return iso === null ? '-' : this.calendar.format((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .secondsOf */ .TM)(iso));
    }
    timeAndZone(iso) {
        return `${this.time(iso)} ${this.calendar.timezone}`;
    }
    /** Too long a table shows its last rows, which are the newest. */
    table(head, items, toRow) {
        if (items.length === 0)
            return [];
        const leftOut = Math.max(0, items.length - this.mostRows);
        const table = { kind: 'table', head, rows: items.slice(leftOut).map(toRow) };
        const note = sentence(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(leftOut, 'earlier row')} did not fit here. The JSON report has them all.`);
        return leftOut > 0 ? [note, table] : [table];
    }
}


/***/ }),

/***/ 7477:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ describe)
});

// EXTERNAL MODULE: ./src/report/blocks.ts
var report_blocks = __webpack_require__(3578);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/report/timeline.ts


const WIDTH = 60;
const BARS = '▁▂▃▄▅▆▇█';
const [HOUR, DAY] = [3600, 86_400];
const LANDMARKS = Object.entries({
    now: 0,
    '1d': DAY,
    '1w': 7 * DAY,
    '1mo': 30 * DAY,
    '1y': 365 * DAY,
    '1h': HOUR,
    '3mo': 91 * DAY,
    '5y': 5 * 365 * DAY,
    '20y': 20 * 365 * DAY,
});
/** One row for each tier. Age runs on a logarithmic scale, so that days and years both show. */
function timeline(tiers, backups, now) {
    const held = backups
        .filter((backup) => backup.tiers.length > 0)
        .map((backup) => ({
        age: Math.max(0, now - (0,words/* secondsOf */.TM)(backup.time)),
        tiers: backup.tiers,
        bytes: backup.bytes,
    }));
    if (held.length === 0)
        return [];
    const greatestAge = held.reduce((greatest, { age }) => Math.max(greatest, age), HOUR);
    const finestStep = held.filter(({ age }) => age < DAY).length > 3 ? HOUR : DAY;
    const columnOf = (age) => Math.round((WIDTH - 1) * (1 - Math.log1p(age / finestStep) / Math.log1p(greatestAge / finestStep)));
    const rows = new Map(tiers.map((tier) => [tier, Array(WIDTH).fill('·')]));
    for (const backup of held) {
        for (const tier of backup.tiers)
            rows.get(tier)?.splice(columnOf(backup.age), 1, '●');
    }
    let axis = ' '.repeat(WIDTH + 'now'.length);
    for (const [label, age] of LANDMARKS.filter((landmark) => landmark[1] <= greatestAge)) {
        const column = columnOf(age);
        const isFree = axis.slice(Math.max(0, column - 1), column + label.length + 1).trim() === '';
        if (isFree)
            axis = axis.slice(0, column) + label + axis.slice(column + label.length);
    }
    const sizes = sizeRow(held.flatMap(({ age, bytes }) => (bytes === null ? [] : { column: columnOf(age), bytes })));
    const lines = [
        ...[...rows].map(([tier, cells]) => [tier, cells.join('')]),
        ...sizes,
        ['age', axis.trimEnd()],
    ];
    const margin = Math.max(...lines.map(([name = '']) => name.length));
    return lines.map(([name = '', picture = '']) => `${name.padEnd(margin)}  ${picture}`);
}
/** Backups that share a column show the smallest of their sizes, so that a broken night is never hidden. */
function sizeRow(sizes) {
    const largest = (0,collections/* maxBy */.Sk)(sizes, ({ bytes }) => bytes)?.bytes;
    if (largest === undefined)
        return [];
    const smallest = Array(WIDTH).fill(Infinity);
    for (const { column, bytes } of sizes)
        smallest[column] = Math.min(bytes, smallest[column] ?? bytes);
    const barOf = (bytes) => BARS.charAt(Math.round(((BARS.length - 1) * bytes) / (largest || 1)));
    return [
        [
            'size',
            `${smallest.map((bytes) => (bytes === Infinity ? ' ' : barOf(bytes))).join('')} up to ${(0,words/* byteSize */.mz)(largest)}`,
        ],
    ];
}

;// CONCATENATED MODULE: ./src/report/results/rotate.ts




const REASONS = {
    window: 'in the window of',
    base: 'base of',
    floor: 'among the last of',
    future: 'future-dated, on',
    'last-good': 'last good backup of',
    waiting: 'still new to',
    anchor: 'merge base of',
    alarm: 'held during an alarm, on',
    expired: 'expired from',
    superseded: 'a later one stands for it on',
};
function describeRotation(result, page) {
    const { tiers, backups } = result;
    const names = tiers.map(({ name }) => name);
    return [
        (0,report_blocks/* sentence */.em)(result.policy),
        ...page.table(['Tier', 'Fed from', 'Kept', 'Added', 'Folded', 'Oldest', 'Newest'], tiers, (tier) => [
            tier.name === tier.branch ? tier.name : `${tier.name} (on ${tier.branch})`,
            tier.fedFrom ?? '(in place)',
            tier.kept,
            tier.added,
            tier.folded,
            page.time(tier.oldest),
            page.time(tier.newest),
        ]),
        { kind: 'picture', lines: timeline(names, backups, page.now) },
        ...(page.dryRun ? describeVerdicts(result, page) : []),
        ...describeRecovery(result, page),
        (0,report_blocks/* sentence */.em)(outcome(result, page)),
        ...describeRetainingRefs(result, page),
    ];
}
function describeRecovery({ recovered }, { dryRun }) {
    if (!recovered)
        return [];
    const { from, backups, pins } = recovered;
    const what = (0,words/* count */.U9)(backups, 'backup') + (pins.length > 0 ? ` and ${(0,words/* count */.U9)(pins.length, 'pin')} (${(0,words/* listOf */.c3)(pins)})` : '');
    return [(0,report_blocks/* sentence */.em)(`${dryRun ? 'Would recover' : 'Recovered'} ${what} from ${from}.`)];
}
function outcome({ tiers, kept, expired, moves, undoPoint }, { dryRun }) {
    const tally = tiers.length > 0
        ? `${(0,words/* count */.U9)(kept, 'backup')} ${dryRun ? 'would be ' : ''}kept, ${(0,words/* figure */.vP)(expired)} expired.`
        : 'Nothing expired.';
    const branches = (0,words/* listOf */.c3)(moves.map(({ branch }) => branch));
    if (moves.length === 0)
        return `${tally} No branch needs a change.`;
    if (dryRun)
        return `${tally} A real run would update ${branches}.`;
    return `${tally} Updated ${branches}.${undoPoint === null ? '' : ` Undo point: ${undoPoint}`}`;
}
function describeVerdicts({ backups }, page) {
    return page.table(['Time', 'Backup', 'Verdict', 'Subject', 'Reasons'], backups, (backup) => [
        page.time(backup.time),
        (0,words/* shortId */.m_)(backup.id),
        backup.kept ? 'keep' : 'fold',
        (0,words/* shorten */.ml)(backup.subject, 40),
        [...(0,collections/* groupBy */.$z)(backup.reasons, ({ rule }) => rule)]
            .map(([rule, reasons]) => `${REASONS[rule]} ${reasons.map(({ tier }) => tier).join(', ')}`)
            .join('; '),
    ]);
}
function describeRetainingRefs({ holders, everExpired, undoPointsHeld, undoWindow }, page) {
    const blocks = page.table(['Ref', 'Expired backups'], holders, ({ ref, expired }) => [ref, expired]);
    if (everExpired && undoPointsHeld > 0) {
        const lifetime = undoWindow === 'forever' ? 'none is ever deleted' : `a rotation deletes those older than ${undoWindow}`;
        blocks.push((0,report_blocks/* sentence */.em)(`${(0,words/* count */.U9)(undoPointsHeld, 'undo point')}. Clones leave them out, and ${lifetime}.`));
    }
    return blocks.length > 0 ? [(0,report_blocks/* heading */.R_)('What still holds expired backups'), ...blocks] : [];
}

// EXTERNAL MODULE: ./src/report/results/common.ts
var common = __webpack_require__(5558);
;// CONCATENATED MODULE: ./src/report/results/snapshot.ts



function describeSnapshot(result, page) {
    const { files, bytes, backup, sameAsPrevious, carriedOver, encrypted, writeOnly, split, wouldStore = [], } = result;
    const how = writeOnly ? ', encrypted and write-only,' : encrypted ? ', encrypted,' : '';
    const verb = page.dryRun ? 'Would store' : 'Stored';
    return [
        (0,report_blocks/* sentence */.em)(`${verb} ${(0,words/* count */.U9)(files, 'file')} (${(0,words/* byteSize */.mz)(bytes)})${how} as ${(0,common/* nameBackup */.c)(backup, page)}.`),
        ...page.table(['File', 'Size'], wouldStore, ({ path, size }) => [path, (0,words/* byteSize */.mz)(size)]),
        ...(split.length > 0 ? [(0,report_blocks/* sentence */.em)(`In parts: ${(0,words/* listOf */.c3)(split)}.`)] : []),
        ...(sameAsPrevious ? [(0,report_blocks/* sentence */.em)('The files are the same as in the previous backup.')] : []),
        ...(carriedOver.length > 0 ? [(0,report_blocks/* sentence */.em)(`Carried over: ${(0,words/* listOf */.c3)(carriedOver)}.`)] : []),
    ];
}

;// CONCATENATED MODULE: ./src/report/results/backup.ts




function describeBackup(result, page) {
    const { alarms, bytesSent, restoreWith, rotation } = result;
    return [
        ...describeSnapshot(result, page),
        ...(bytesSent === null || page.dryRun ? [] : [(0,report_blocks/* sentence */.em)(`Sent ${(0,words/* byteSize */.mz)(bytesSent)}.`)]),
        ...(rotation ? describeRotation(rotation, page) : []),
        ...(alarms.length > 0 ? [(0,report_blocks/* sentence */.em)('Nothing expires while there is an alarm.')] : []),
        ...(page.dryRun ? [] : [(0,report_blocks/* sentence */.em)(`To restore it: ${restoreWith}`)]),
    ];
}

// EXTERNAL MODULE: ./src/report/results/diff.ts
var diff = __webpack_require__(5428);
;// CONCATENATED MODULE: ./src/report/results/discover.ts


function describeDiscover({ repositories, topic, matrix }, page) {
    const found = (0,words/* count */.U9)(repositories.length, 'repository', 'repositories');
    return [
        ...page.table(['Repository'], repositories, (name) => [name]),
        (0,report_blocks/* sentence */.em)(`Found ${found} with the topic ${topic}, for ${(0,words/* count */.U9)(matrix.include.length, 'job')}.`),
    ];
}

;// CONCATENATED MODULE: ./src/report/results/forget.ts



function describeForget(result, page) {
    const { moves, backups, undoPoint, undoExpires } = result;
    const isOne = backups.length === 1;
    const chosen = isOne
        ? [(0,common/* describeChoice */.b)(result, page)]
        : page.table(['Time', 'Backup', 'Subject'], backups, ({ time, id, subject }) => [
            page.time(time),
            (0,words/* shortId */.m_)(id),
            (0,words/* shorten */.ml)(subject, 72),
        ]);
    const what = isOne ? 'it' : `these ${(0,words/* count */.U9)(backups.length, 'backup')}`;
    const branches = (0,words/* listOf */.c3)(moves.map(({ branch }) => branch));
    const until = undoExpires === null ? '' : `, until ${page.time(undoExpires)}`;
    const done = `${page.dryRun ? 'Would remove' : 'Removed'} ${what} from ${branches}.${undoPoint === null ? '' : ` Undo point: ${undoPoint}${until}`}`;
    return [...chosen, (0,report_blocks/* sentence */.em)(moves.length > 0 ? done : `No branch here had ${what}.`)];
}

;// CONCATENATED MODULE: ./src/report/results/list.ts




function describeList({ backups, tiers }, page) {
    const last = backups.some(({ changes }) => changes) ? 'Changes' : 'Subject';
    const describeChanges = (changes) => [...(0,collections/* groupBy */.$z)(changes, ({ change }) => change)]
        .map(([change, files]) => `${change} ${(0,words/* listOf */.c3)(files.map(({ path }) => path), 3)}`)
        .join('; ');
    return [
        ...page.table(['Time', 'Backup', 'Size', 'Tiers', last], backups, (backup) => [
            page.time(backup.time),
            (0,words/* shortId */.m_)(backup.id),
            backup.bytes === null ? '' : (0,words/* byteSize */.mz)(backup.bytes),
            [...backup.tiers, ...backup.pins.map((pin) => `pin:${pin}`)].join(', '),
            (backup.mayLack ? '(may lack something) ' : '') +
                (backup.changes ? describeChanges(backup.changes) : (0,words/* shorten */.ml)(backup.subject, 72)),
        ]),
        { kind: 'picture', lines: timeline(tiers, backups, page.now) },
        (0,report_blocks/* sentence */.em)(`${(0,words/* count */.U9)(backups.length, 'backup')}.`),
    ];
}

;// CONCATENATED MODULE: ./src/report/results/pin.ts



function describePin({ pins, added, removed }, page) {
    const table = page.table(['Pin', 'Time', 'Backup', 'Subject'], pins, ({ name, backup }) => [
        name,
        page.time(backup.time),
        (0,words/* shortId */.m_)(backup.id),
        (0,words/* shorten */.ml)(backup.subject, 72),
    ]);
    return [
        ...(added ? [(0,common/* describeChoice */.b)(added, page)] : []),
        ...(added ? [(0,report_blocks/* sentence */.em)(`${page.dryRun ? 'Would pin' : 'Pinned'} it as ${added.name}.`)] : []),
        ...(removed === null
            ? []
            : [(0,report_blocks/* sentence */.em)(`${page.dryRun ? 'Would remove' : 'Removed'} the pin ${removed}.`)]),
        ...(table.length > 0 ? table : [(0,report_blocks/* sentence */.em)('There is no pin.')]),
    ];
}

;// CONCATENATED MODULE: ./src/report/results/restore.ts



function describeRestore(result, page) {
    const { files, bytes, path, carriedOver, loaded } = result;
    const size = bytes === null ? '' : ` (${(0,words/* byteSize */.mz)(bytes)})`;
    return [
        (0,common/* describeChoice */.b)(result, page),
        (0,report_blocks/* sentence */.em)(loaded
            ? describeLoad(loaded, size, path)
            : `${page.dryRun ? 'Would restore' : 'Restored'} ${(0,words/* count */.U9)(files, 'file')}${size} to ${path === '-' ? 'standard output' : path}`),
        ...(carriedOver.length > 0
            ? [
                (0,report_blocks/* sentence */.em)(`Carried over from an earlier backup, and not in the stored folder: ${(0,words/* listOf */.c3)(carriedOver)}.`),
            ]
            : []),
    ];
}
function describeLoad({ file, tables }, size, database) {
    return tables === null
        ? `Would load ${file} into the database ${database}, which is empty.`
        : `Loaded ${file}${size} into the database ${database}: ${(0,words/* count */.U9)(tables, 'table')} arrived.`;
}

;// CONCATENATED MODULE: ./src/report/results/show.ts




function describeShow(result, page) {
    const { files, skipped } = result;
    const isSized = files.every(({ bytes }) => bytes !== null);
    const total = isSized ? ` (${(0,words/* byteSize */.mz)((0,collections/* sumOf */.XN)(files, ({ bytes }) => bytes ?? 0))})` : '';
    return [
        (0,common/* describeChoice */.b)(result, page),
        ...page.table(['File', 'Size', 'Notes'], files, (file) => [
            file.path,
            file.bytes === null ? '' : (0,words/* byteSize */.mz)(file.bytes),
            notesOn(file),
        ]),
        ...page.table(['Skipped', 'Reason'], skipped, ({ path, reason }) => [path, reason]),
        (0,report_blocks/* sentence */.em)(`${(0,words/* count */.U9)(files.length, 'file')}${total}.`),
    ];
}
function notesOn({ type, split, encrypted, carriedOver }) {
    return [type !== 'file' && type, split && 'split', encrypted && 'encrypted', carriedOver && 'carried over']
        .filter(Boolean)
        .join(', ');
}

;// CONCATENATED MODULE: ./src/report/results/undo.ts


function describeUndo({ undoPoints, undone, branches }, page) {
    const remaining = page.table(['Undo point', 'Time', 'Made by', 'Expires', 'Branches'], undoPoints, ({ name, time, command, expires, moves }) => [
        name,
        page.time(time),
        command,
        expires === 'never' ? expires : page.time(expires),
        moves.map(({ branch }) => branch).join(', '),
    ]);
    if (undone === null)
        return remaining.length > 0 ? remaining : [(0,report_blocks/* sentence */.em)('There is no undo point.')];
    const runs = (0,words/* listOf */.c3)(undone.map(({ command, time }) => `the ${command === 'rotate' ? 'rotation' : 'forget'} of ${page.time(time)}`));
    return [
        (0,report_blocks/* sentence */.em)(`${page.dryRun ? 'Would undo' : 'Undid'} ${runs}.`),
        ...page.table(['Branch', 'Backups brought back'], branches, ({ branch, restored, deleted }) => [
            deleted ? `${branch} (deleted: the rotation had created it)` : branch,
            restored,
        ]),
        ...remaining,
    ];
}

;// CONCATENATED MODULE: ./src/report/results/verify.ts



function describeVerify({ policy, tiers, newest, content }, page) {
    const blocks = [
        (0,report_blocks/* sentence */.em)(policy),
        ...page.table(['Tier', 'Held', 'Missing', 'Waiting', 'Periods without a backup'], tiers, (tier) => [
            tier.name,
            tier.held,
            tier.missing.length,
            tier.waiting,
            tier.gaps.reduce((sum, { periods }) => sum + periods, 0),
        ]),
    ];
    if (newest)
        blocks.push((0,report_blocks/* sentence */.em)(`The newest is ${(0,common/* nameBackup */.c)(newest, page)}.`));
    if (content) {
        const { objects, bytes, lfsObjects, packedFiles, damaged } = content;
        const chunked = packedFiles > 0 ? `, and put ${(0,words/* count */.U9)(packedFiles, 'split or encrypted file')} together` : '';
        const lfs = lfsObjects > 0 ? ` and ${(0,words/* count */.U9)(lfsObjects, 'Git LFS object')}` : '';
        const verdict = damaged.length > 0 ? `${damaged.length} missing or damaged` : 'none damaged';
        blocks.push((0,report_blocks/* sentence */.em)(`Hashed ${(0,words/* count */.U9)(objects, 'object')} (${(0,words/* byteSize */.mz)(bytes)})${lfs}${chunked}: ${verdict}.`));
    }
    return blocks;
}

;// CONCATENATED MODULE: ./src/report/describe.ts













/** A report's result in words. Its notices, warnings and problems are for the caller to place. */
function describe(finished, mostRows = Infinity) {
    const page = new report_blocks/* Page */.YW(finished, mostRows);
    const facts = 'source' in finished ? ` (source: ${finished.source}; times in ${finished.timezone})` : '';
    const title = `${finished.dryRun ? 'Dry run of ' : ''}${finished.command} ${finished.repository ?? ''}`;
    return [
        (0,report_blocks/* heading */.R_)(title.trim() + facts),
        ...describeResult(finished, page),
        ...('mirrors' in finished
            ? page.table(['Mirror', 'Status'], finished.mirrors, (m) => [m.name, m.status])
            : []),
        ...(finished.dryRun ? [(0,report_blocks/* sentence */.em)('This was a dry run: nothing was changed.')] : []),
    ];
}
function describeResult(result, page) {
    switch (result.command) {
        case 'backup':
            return describeBackup(result, page);
        case 'rotate':
            return describeRotation(result, page);
        case 'snapshot':
            return describeSnapshot(result, page);
        case 'list':
            return describeList(result, page);
        case 'show':
            return describeShow(result, page);
        case 'diff':
            return (0,diff/* describeDiff */.E)(result, page);
        case 'restore':
            return describeRestore(result, page);
        case 'verify':
            return describeVerify(result, page);
        case 'undo':
            return describeUndo(result, page);
        case 'pin':
            return describePin(result, page);
        case 'forget':
            return describeForget(result, page);
        case 'discover':
            return describeDiscover(result, page);
    }
}


/***/ }),

/***/ 6574:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ diagnosticsOf)
/* harmony export */ });
/** A report's diagnostics, the most severe last. Among several reports, each says which repository and source it is about. */
function diagnosticsOf(report, among) {
    const hasSibling = among.some((other) => other !== report && other.repository === report.repository);
    const source = hasSibling && 'source' in report ? ` (source: ${report.source ?? ''})` : '';
    const prefix = among.length > 1 ? `${report.repository ?? ''}${source}: ` : '';
    const levels = { notice: report.notices, warning: report.warnings, error: report.problems };
    return ['notice', 'warning', 'error'].flatMap((level) => levels[level].map((text) => ({ level, text: prefix + text })));
}


/***/ }),

/***/ 2794:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ toJson)
/* harmony export */ });
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5460);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6676);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8850);



const PIECE_LENGTH = 64 * 1024;
/** The JSON of a run, in pieces, since that of 100,000 backups is too large to hold twice. */
function* toJson(reports) {
    const [first] = reports;
    const batch = {
        version: _report_js__WEBPACK_IMPORTED_MODULE_2__/* .REPORT_VERSION */ .A,
        command: first?.command,
        ok: reports.every(({ ok }) => ok),
        reports,
    };
    let piece = '';
    for (const line of linesOf(reports.length === 1 && first ? first : batch)) {
        piece += `${line}\n`;
        if (piece.length < PIECE_LENGTH)
            continue;
        yield piece;
        piece = '';
    }
    yield piece;
}
/** A line for each field, and for each item of a list. */
function* linesOf(document) {
    const fields = Object.entries(document);
    const comma = (index, of) => (index < of.length - 1 ? ',' : '');
    yield '{';
    for (const [index, [name, value]] of fields.entries()) {
        if (Array.isArray(value) && value.length > 0) {
            yield `  "${name}": [`;
            for (const [position, item] of value.entries())
                yield `    ${encode(item)}${comma(position, value)}`;
            yield `  ]${comma(index, fields)}`;
        }
        else {
            yield `  "${name}": ${encode(value)}${comma(index, fields)}`;
        }
    }
    yield '}';
}
// JSON may be printed to a terminal or a runner's log too. The escapes leave its values as they are.
function encode(value) {
    let json = JSON.stringify(value);
    if ((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(json) !== json) {
        json = JSON.stringify(value, (_, part) => (typeof part === 'string' ? (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .redact */ .E$)(part) : part));
    }
    return json.replace(_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .NOT_TEXT */ .QL, _plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeCharacter */ .Vg).replaceAll('##[', `##${(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeCharacter */ .Vg)('[')}`);
}


/***/ }),

/***/ 6676:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ toLines),
/* harmony export */   QL: () => (/* binding */ NOT_TEXT),
/* harmony export */   Vg: () => (/* binding */ escapeCharacter),
/* harmony export */   e1: () => (/* binding */ asText)
/* harmony export */ });
/* harmony import */ var _base_colour_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3045);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5460);


/** What a terminal obeys, what ends a line, and what reverses the direction of the text around it. */
const NOT_TEXT = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function escapeCharacter(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/** One line that neither a terminal nor a runner takes for a command, and that holds no secret. */
function asText(text) {
    return (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(text)
        .replace(NOT_TEXT, escapeCharacter)
        .replaceAll('##[', '## [')
        .replace(/^(\s*:)(?=:)/, '$1 ');
}
function toLines(blocks, paint = _base_colour_js__WEBPACK_IMPORTED_MODULE_0__/* .unpainted */ .j6) {
    return blocks
        .map((block) => linesOf(block, paint))
        .filter((lines) => lines.length > 0)
        .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}
function linesOf(block, paint) {
    if (block.kind === 'table') {
        return tableLines(block.head, block.rows).map((line, row) => (row === 0 ? paint('cyan', line) : line));
    }
    if (block.kind === 'heading')
        return [paint('bold', asText(block.text))];
    return (block.kind === 'picture' ? block.lines : [block.text]).map(asText);
}
function tableLines(head, rows) {
    const texts = [head, ...rows].map((row) => row.map((cell) => asText(String(cell))));
    const widths = head.map((_, column) => texts.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
    const align = (text, column) => text[typeof rows[0]?.[column] === 'number' ? 'padStart' : 'padEnd'](widths[column] ?? 0);
    return texts.map((row) => row.map(align).join('  ').trimEnd());
}


/***/ }),

/***/ 8850:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ REPORT_VERSION)
/* harmony export */ });
// These types, with those in results/, are the JSON that users' scripts read.
// Fields may be added; none may go or change its meaning.
const REPORT_VERSION = 1;


/***/ }),

/***/ 5558:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ describeChoice),
/* harmony export */   c: () => (/* binding */ nameBackup)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3578);


function nameBackup({ id, time, subject }, page) {
    return `backup ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(id)} of ${page.timeAndZone(time)}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(subject)}`;
}
function describeChoice({ backup, chosenBy, asked, secondsEarlier }, page) {
    const distance = secondsEarlier ? `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .elapsed */ .vk)(secondsEarlier)} before` : 'exactly at';
    const why = {
        newest: 'the newest',
        pin: 'by its pin',
        id: 'by its id',
        time: `${distance} the time asked (${page.time(asked)})`,
    };
    return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .sentence */ .em)(`Chose ${nameBackup(backup, page)}: ${why[chosenBy]}.`);
}


/***/ }),

/***/ 5428:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ describeDiff),
/* harmony export */   l: () => (/* binding */ describeCompared)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3578);
/* harmony import */ var _common_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5558);



function describeCompared({ from, backup }, page) {
    return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .sentence */ .em)(`From ${from ? (0,_common_js__WEBPACK_IMPORTED_MODULE_2__/* .nameBackup */ .c)(from, page) : 'nothing'}, to ${(0,_common_js__WEBPACK_IMPORTED_MODULE_2__/* .nameBackup */ .c)(backup, page)}.`);
}
function describeDiff(result, page) {
    const { changes } = result;
    const counts = ['added', 'changed', 'removed'].map((kind) => `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .figure */ .vP)(changes.filter(({ change }) => change === kind).length)} ${kind}`);
    return [
        describeCompared(result, page),
        ...page.table(['Change', 'File', 'Before', 'After'], changes, ({ change, path, before, after }) => [
            change,
            path,
            describeState(before, after),
            describeState(after, before),
        ]),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .sentence */ .em)(changes.length > 0
            ? `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(changes.length, 'file differs', 'files differ')}: ${counts.join(', ')}.`
            : 'No file differs.'),
    ];
}
function describeState(state, other) {
    if (!state)
        return '-';
    const size = state.bytes === null ? [] : [(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .byteSize */ .mz)(state.bytes)];
    return [...size, ...(other && other.type !== state.type ? [state.type] : [])].join(', ');
}


/***/ }),

/***/ 78:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dd: () => (/* binding */ withCredentialHelpers),
/* harmony export */   Su: () => (/* binding */ tokenConfig),
/* harmony export */   ct: () => (/* binding */ encodeToken),
/* harmony export */   j9: () => (/* binding */ ownCredentialsConfig),
/* harmony export */   o1: () => (/* binding */ withOneAuthorization)
/* harmony export */ });
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5460);

const EXTRA_HEADER = /^http\.(?:(.+)\.)?extraheader$/i;
const AUTHORIZATION = /^authorization: *(basic +)?(.*)$/i;
/** A URL may have a token as its user name. Real names are shorter than this. */
const SHORTEST_TOKEN = 20;
function encodeToken(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
function tokenConfig(serverUrl, token) {
    if (token === undefined)
        return [];
    const encoded = encodeToken(token);
    (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .registerSecret */ .cl)(encoded);
    const scope = `http.${new URL(serverUrl).origin}/`;
    return [
        [`${scope}.extraheader`, `AUTHORIZATION: basic ${encoded}`],
        // After a redirect, git would send the header on to the new host.
        [`${scope}.followRedirects`, 'false'],
    ];
}
/** Git sends every header that matches, such as one that actions/checkout has left, and hosts refuse two. */
function withOneAuthorization(config) {
    const isAuthorization = ([key, value]) => EXTRA_HEADER.test(key) && AUTHORIZATION.test(value);
    const others = (key, before) => config.slice(0, before).filter((entry) => entry[0] === key && !isAuthorization(entry));
    // An empty value drops the earlier ones.
    return config.flatMap((entry, index) => isAuthorization(entry) ? [[entry[0], ''], ...others(entry[0], index), entry] : [entry]);
}
/** Clears the token's header for a URL that has credentials of its own, since the header would override them. */
function ownCredentialsConfig(address) {
    if (!/^https?:/i.test(address) || !URL.canParse(address))
        return [];
    const { protocol, username, password, host, pathname } = new URL(address);
    if (password === '' && username.length < SHORTEST_TOKEN)
        return [];
    return [[`http.${protocol}//${username}@${host}${pathname}.extraheader`, '']];
}
/**
 * git-lfs does not let an empty value clear a header, and would send ours beside a download's own. So it gets the
 * credentials from a helper, which it asks only for requests that have none. They are passed in the environment.
 */
function withCredentialHelpers(git) {
    const headers = new Map();
    const config = git.config.filter(([key, value]) => {
        const [isHeader, url = ''] = EXTRA_HEADER.exec(key) ?? [];
        if (isHeader && value === '')
            headers.delete(url);
        if (isHeader && AUTHORIZATION.test(value))
            headers.set(url, value);
        return !isHeader || (value !== '' && !AUTHORIZATION.test(value));
    });
    const env = {};
    // The last helper that matches counts, so the most specific comes last.
    for (const [index, [url, header]] of [...headers].sort(([a], [b]) => a.length - b.length).entries()) {
        const scope = url === '' ? '' : `${url}.`;
        const [, isBasic, encoded = ''] = AUTHORIZATION.exec(header) ?? [];
        if (!isBasic) {
            config.push([`http.${scope}extraheader`, header]);
            continue;
        }
        const [user = '', ...password] = Buffer.from(encoded, 'base64').toString().split(':');
        const variable = `BACKUP_ROTATOR_CREDENTIALS_${index}`;
        env[variable] = `username=${user}\npassword=${password.join(':')}\n`;
        config.push([`credential.${scope}helper`, ''], [`credential.${scope}helper`, `!f() { test "$1" != get || printf %s "$${variable}"; }; f`], [`lfs.${scope}access`, 'basic']);
        if (/\/\/.*\/./.test(url))
            config.push([`credential.${scope}useHttpPath`, 'true']);
    }
    return git.withOnly(config).with({ env });
}


/***/ }),

/***/ 6943:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ resolveAddresses),
/* harmony export */   PL: () => (/* binding */ gitHubSlug),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   l_: () => (/* binding */ checkAddress)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2571);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5460);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7184);







const OWNER_AND_NAME = /^\w[\w-]*\/[\w.-]+$/;
const OPTION_OR_COMMAND = /^-|^[\w+.-]*::|^(ext|fd):|\p{Cc}|^[\w+.-]+:\/\/([^/]*@)?\[?(-|%2d)|^[^/:]*@\[?-|^\[-|^[^/:]+:-/iu;
const REMOTE_SETTING = /\.(proxy|proxyauthmethod|uploadpack|receivepack|lfsurl|lfspushurl)$/;
/** Refuses what git would take for an option or a command. */
function checkAddress(text) {
    const password = /:\/\/[^/:@]*:(.*)@/.exec(text)?.[1];
    (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .registerSecret */ .cl)(password);
    if (password !== undefined && /[\s/]/.test(password) && !/^\d+\//.test(password)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .BadInput */ .kp('The password in this URL has a "/" or a space. Write them as %2F and %20.');
    }
    if (OPTION_OR_COMMAND.test(text)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .redact */ .E$)(text))} is not owner/name, a remote's name, a git URL or a path.`);
    }
    return text;
}
/** One address for each push URL of a named remote, a URL, a path or `owner/name`. The first is the main one. */
async function resolveAddresses(text, setup, serverUrl) {
    const namedUrls = setup.all(`remote.${text}.url`);
    const isNamed = namedUrls.length > 0;
    // A remote's name means another place in each repository.
    if (isNamed || (!/[/:]/.test(text) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(setup.cwd, text))))
        setup.requireOneRepository();
    const onGitHub = !isNamed && OWNER_AND_NAME.test(text) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(setup.cwd, text));
    const urls = isNamed ? namedUrls : [onGitHub ? `${serverUrl}/${text}` : text];
    const folder = isNamed ? await repositoryRoot(setup) : setup.cwd;
    const locate = (url) => isPath(url) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, url.replace(/^~(?=\/)/, (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)())) : url;
    const forFetch = (url) => locate(rewriteUrl(url, setup, 'insteadof') ?? url);
    const forPush = (url) => locate(rewriteUrl(url, setup, 'pushinsteadof') ?? forFetch(url));
    const fetchUrl = forFetch(urls[0] ?? text);
    const stated = setup.all(`remote.${text}.pushurl`);
    const pushUrls = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(stated.length > 0 ? stated.map(forFetch) : urls.map(forPush));
    const settings = setup
        .matching(REMOTE_SETTING)
        .filter(([key]) => key.replace(REMOTE_SETTING, '') === `remote.${text}`)
        .map(([key, value]) => [key.slice(key.lastIndexOf('.') + 1), value]);
    return pushUrls
        .sort((a, b) => Number(b === fetchUrl) - Number(a === fetchUrl))
        .map((pushUrl, index) => ({
        label: labelOf(pushUrls.length > 1 ? `${text} (${pushUrl})` : text),
        text: pushUrls.length > 1 ? pushUrl : text,
        fetchUrl: index === 0 ? fetchUrl : pushUrl,
        doubt: onGitHub ? doubtOfSlug(text, serverUrl) : doubtOfPath(fetchUrl, !isNamed && !/[/:]/.test(text)),
        pushUrl,
        settings,
    }));
}
function doubtOfSlug(text, serverUrl) {
    if (text === process.env.GITHUB_REPOSITORY)
        return undefined;
    return `There is no path ${text} here, so it was tried as owner/name on ${serverUrl}. To mean only a path, start it with ./ or /.`;
}
function doubtOfPath(url, mayBeName) {
    if (!(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(url) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(url) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(`${url}.git`))
        return undefined;
    return `There is no folder ${url}${mayBeName ? ', and no remote of that name' : ''}. Mount its disk, or make a repository there with "git init --bare".`;
}
/** Reports name a remote without any account. */
function labelOf(text) {
    return (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .redact */ .E$)(text).replace(/:\/\/[^\s/]+@/g, '://');
}
/** Git's `url.<base>.insteadOf`. Done here, so that a push can be confirmed at the URL that it went to. */
function rewriteUrl(url, setup, kind) {
    const rules = setup
        .matching(new RegExp(`^url\\..*\\.${kind}$`))
        .filter(([, prefix]) => url.startsWith(prefix));
    const rule = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .maxBy */ .Sk)(rules.toReversed(), ([, prefix]) => prefix.length);
    return rule && rule[0].slice('url.'.length, -`.${kind}`.length) + url.slice(rule[1].length);
}
function isPath(url) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(url) || !/^[^/]*:/.test(url);
}
async function repositoryRoot({ cwd, git }) {
    const { stdout } = await git.attempt(['rev-parse', '--show-cdup']);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, stdout.toString().trim());
}
/** `owner/name`, where the URL is of a repository on the given GitHub server. */
function gitHubSlug(url, serverUrl) {
    const asUrl = url?.replace(/^([^/:]+):(?!\/\/)\/?/, 'ssh://$1/') ?? '';
    if (!URL.canParse(asUrl))
        return undefined;
    const [target, server] = [new URL(asUrl), new URL(serverUrl)];
    const onServer = target.protocol === 'ssh:' ? target.hostname === server.hostname : target.origin === server.origin;
    const slug = target.pathname.replace(/^\/|(\.git)?\/?$/g, '');
    return onServer && OWNER_AND_NAME.test(slug) ? slug : undefined;
}


/***/ }),

/***/ 2565:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  uO: () => (/* binding */ ENGINE_CHOICES),
  Y8: () => (/* binding */ writeCommits),
  m1: () => (/* binding */ writeMoves)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/front-end.ts
var front_end = __webpack_require__(3666);
// EXTERNAL MODULE: ./src/git/trees.ts
var git_trees = __webpack_require__(6185);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/git/graph.ts
var graph = __webpack_require__(5580);
;// CONCATENATED MODULE: ./src/rewrite/check.ts




/** Reads the written commits back from git, and compares each with its original and its place in the plan. */
async function checkWritten(git, branches) {
    const expected = branches.flatMap(({ drafts }) => drafts);
    const ids = expected.map(({ id }) => id);
    let position = 0;
    try {
        await (0,graph/* readCommits */.F)(git, ids, (commit) => {
            const difference = differenceOf(commit, (0,collections/* required */.mw)(expected[position], 'a draft'));
            if (difference !== undefined)
                throw new failure/* Failure */.HR(`Its ${difference} is not the planned one.`);
            position++;
        });
    }
    catch (error) {
        const draft = expected[position];
        const branch = branches.find(({ drafts }) => draft && drafts.includes(draft))?.branch ?? '';
        throw new failure/* Failure */.HR(`The commit for backup ${(0,words/* shortId */.m_)(draft?.step.trailers.backupId ?? '')} on ${branch} ` +
            `did not come out as planned (${(0,failure/* messageOf */.bD)(error)})`);
    }
}
function differenceOf(commit, { step, parents }) {
    if (commit.tree !== step.original.tree)
        return 'tree';
    if (commit.author !== step.original.author)
        return 'author or date';
    if (commit.backupId !== step.original.backupId)
        return 'Backup-Id';
    return commit.parents.join() === parents.join() ? undefined : 'parent';
}

// EXTERNAL MODULE: ./src/git/commit-format.ts
var commit_format = __webpack_require__(5599);
// EXTERNAL MODULE: ./src/git/objects.ts
var objects = __webpack_require__(3644);
// EXTERNAL MODULE: ./src/plan/rewrites.ts
var plan_rewrites = __webpack_require__(1018);
;// CONCATENATED MODULE: ./src/rewrite/compose.ts




async function composeBranches(scratch, rewrites) {
    const contents = await (0,objects/* readObjects */.$I)(scratch.git, (0,plan_rewrites/* originalsOf */.iV)(rewrites));
    const composed = [];
    for (const { branch, oldTip, onto, ontoRewrittenOn, steps } of rewrites) {
        const rewritten = composed.find((other) => other.branch === ontoRewrittenOn)?.drafts;
        let tip = rewritten ? rewritten.find(({ step }) => step.original.id === onto?.id)?.id : onto?.id;
        const drafts = steps.map((step) => {
            const { tree, author, id } = step.original;
            const { encoding, parts } = (0,commit_format/* originalMessage */.Rq)((0,collections/* required */.mw)(contents.get(id), 'an original commit'));
            const message = parts.concat((0,commit_format/* trailerBlock */.Tj)(step.trailers));
            const parents = tip === undefined ? [] : [tip];
            const draft = { id, step, tree, parents, author, committer: (0,commit_format/* rotatorDatedAs */.WD)(author), encoding, message };
            draft.id = tip = scratch.idOf('commit', ...(0,commit_format/* commitParts */.M2)(draft));
            return draft;
        });
        composed.push({ branch, oldTip, newTip: tip, drafts });
    }
    return composed;
}

// EXTERNAL MODULE: ./src/git/run.ts + 1 modules
var run = __webpack_require__(9590);
;// CONCATENATED MODULE: ./src/rewrite/fast-import.ts


const IMPORTABLE_AUTHOR = /^[^\0<>]* <[^\0<>]*> \d{1,18} [+-]\d{1,9}$/;
const REF = 'refs/imported';
async function writeByFastImport(scratch, branches) {
    const drafts = branches.flatMap((branch) => branch.drafts);
    const isImportable = ({ author }) => IMPORTABLE_AUTHOR.test(author);
    // fast-import refuses malformed author lines, which old tools did write.
    for (const draft of drafts)
        if (!isImportable(draft))
            scratch.writeObject('commit', (0,commit_format/* commitBytes */.NX)(draft));
    const git = scratch.git.with({
        config: [
            ['fastimport.unpackLimit', '0'],
            ['pack.compression', '1'],
        ],
    });
    await git.run(['fast-import', '--quiet', '--force', '--done', '--date-format=raw-permissive'], {
        input: (0,run/* batched */.QE)(importStream(drafts.filter(isImportable))),
    });
}
function* importStream(drafts) {
    // Commits of this same import can only be named by mark.
    const marks = new Map();
    for (const [index, { id, tree, parents, author, committer, encoding, message }] of drafts.entries()) {
        const size = message.reduce((sum, part) => sum + part.length, 0);
        yield (`reset ${REF}\ncommit ${REF}\nmark :${index + 1}\nauthor ${author}\ncommitter ${committer}\n` +
            `${encoding === undefined ? '' : `encoding ${encoding}\n`}data ${size}\n`);
        yield* message;
        // `merge` on an emptied branch gives a parent as `from` does, without loading that parent's tree.
        const lineage = parents.map((parent) => `merge ${marks.get(parent) ?? parent}\n`).join('');
        yield `\n${lineage}M 040000 ${tree} ""\n\n`;
        marks.set(id, `:${index + 1}`);
    }
    yield `reset ${REF}\ndone\n`;
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/rewrite/sequence-editor.ts
/** A script that answers `git rebase --interactive` with the plan. It holds ids only, never a user's text. */
function sequenceEditorScript(todo) {
    const lines = todo.map(({ command, id }) => `${command} ${id ?? '[new root]'}`);
    return ['#!/bin/sh', `cat > "$1" <<'END_OF_TODO'`, ...lines, 'END_OF_TODO', ''].join('\n');
}

;// CONCATENATED MODULE: ./src/rewrite/rebase.ts






const STAND_IN = 'stand-in <> 1000000000 +0000';
// Git tidies the ends of names, some dates and zones, and any text that is not plain UTF-8.
const TIDY = String.raw `[^\0- .,:;<>"\\']`;
const PICKABLE_AUTHOR = new RegExp(String.raw `^${TIDY}([^\0<>]*${TIDY})? <(${TIDY}([^\0<>]*${TIDY})?)?> [1-3]\d{8,9} (?!-0000)[+-](0\d|1[0-3])[0-5]\d$`);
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
async function writeByRebase(scratch, branches) {
    const add = (bytes) => scratch.writeObject('commit', bytes);
    const start = add((0,commit_format/* commitBytes */.NX)({
        tree: scratch.idOf('tree'),
        parents: [],
        author: STAND_IN,
        committer: STAND_IN,
        message: [],
    }));
    const todos = branches.filter(({ drafts }) => drafts.length > 0).map(({ drafts }) => todoFor(drafts, add));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(scratch.gitDir, 'info', 'sparse-checkout'), '!*\n');
    const [name = '', email = ''] = commit_format/* ROTATOR */._F.split(/ <|>/);
    const identity = {
        GIT_COMMITTER_NAME: name,
        GIT_COMMITTER_EMAIL: email,
        GIT_AUTHOR_NAME: name,
        GIT_AUTHOR_EMAIL: email,
    };
    for (const todo of todos) {
        // HEAD is replaced atomically. A concurrent fetch that saw it empty would not find the repository.
        (0,external_node_fs_.renameSync)(scratch.writeFile(`${start}\n`), (0,external_node_path_.join)(scratch.gitDir, 'HEAD'));
        const editor = `sh ${(0,words/* shellWord */.r7)(scratch.writeFile(sequenceEditorScript(todo)))}`;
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
function todoFor(drafts, add) {
    const todo = [{ command: 'reset', id: drafts[0]?.parents[0] }];
    drafts.forEach((draft, index) => {
        if (!survivesPick(draft)) {
            todo.push({ command: 'reset', id: add((0,commit_format/* commitBytes */.NX)(draft)) });
            return;
        }
        // What gets picked is a stand-in, whose parent has the files of the survivor before it.
        const previous = drafts[index - 1]?.step.original.id;
        const parents = previous === undefined ? draft.parents : [previous];
        todo.push({ command: 'pick', id: add((0,commit_format/* commitBytes */.NX)({ ...draft, parents, committer: STAND_IN })) });
    });
    return todo;
}
/** Whether a pick writes this commit byte for byte. The others are written directly, and the rebase goes on from them. */
function survivesPick({ author, encoding, message }) {
    const texts = [Buffer.from(author, 'latin1'), Buffer.concat(message)];
    return (encoding === undefined &&
        PICKABLE_AUTHOR.test(author) &&
        texts.every((text) => (0,external_node_buffer_.isUtf8)(text) && !UNPICKABLE_TEXT.test(text.toString())));
}

;// CONCATENATED MODULE: ./src/rewrite/engines.ts








const ENGINES = { rebase: writeByRebase, 'fast-import': writeByFastImport };
const ENGINE_CHOICES = ['auto', 'rebase', 'fast-import'];
// A pick costs a few milliseconds, and more for each file in the tree. Past these, that would dominate a run.
const MOST_PICKS = 64;
const MOST_PICKED_FILES = 50_000;
/** Writes and checks the new commits in the scratch repository. Every engine gives the same ids. */
async function writeCommits(scratch, rewrites, choice) {
    const branches = await composeBranches(scratch, rewrites);
    const write = async (engine) => {
        await ENGINES[engine](scratch, branches);
        await checkWritten(scratch.git, branches);
        return { engine, branches };
    };
    if (choice === 'fast-import' || (choice === 'auto' && (await isLarge(scratch, branches)))) {
        return write('fast-import');
    }
    try {
        return await write('rebase');
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.HR))
            throw error;
        // A rebase goes through the index, which cannot hold every tree: an empty folder, say, or a path named .git.
        if (choice === 'auto')
            return write('fast-import');
        throw new failure/* Failure */.HR(`${error.message} The rebase engine cannot replay every tree. Try ${(0,front_end/* withValue */.cO)('engine', 'fast-import')}.`);
    }
}
/** For rewrites that delete no branch. */
async function writeMoves(scratch, rewrites, choice) {
    const { branches } = await writeCommits(scratch, rewrites, choice);
    return branches.map(({ branch, oldTip, newTip }) => ({
        branch,
        before: oldTip,
        after: (0,collections/* required */.mw)(newTip, 'a new tip'),
    }));
}
async function isLarge(scratch, branches) {
    const trees = branches.flatMap(({ drafts }) => drafts.map(({ tree }) => tree));
    if (trees.length > MOST_PICKS)
        return true;
    let files = 0;
    await (0,git_trees/* walkTrees */.n5)(scratch, trees.slice(-1), { onChange: () => files++, onTree: () => undefined });
    return trees.length * files > MOST_PICKED_FILES;
}


/***/ }),

/***/ 4051:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vv: () => (/* binding */ Calendar),
/* harmony export */   WD: () => (/* binding */ calendarAt),
/* harmony export */   Yw: () => (/* binding */ calendarOf)
/* harmony export */ });
/* harmony import */ var temporal_polyfill__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8599);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _date_forms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4739);
/* harmony import */ var _duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2061);






const HOUR = 3600;
const DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(z|utc|[+-]\d\d(?::?\d\d)?)?$/;
const secondsOf = (moment) => Math.floor(moment.epochMilliseconds / 1000);
/** Days, weeks and durations as they fall in one time zone. */
class Calendar {
    timezone;
    cutoffs = new Map();
    periods = new Map();
    labels = new Map();
    // Backups come in runs of one period, and time zone arithmetic is slow.
    lastPeriod = new Map();
    constructor(timezone) {
        try {
            this.timezone = temporal_polyfill__WEBPACK_IMPORTED_MODULE_4__/* .Temporal */ .fE.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(timezone).timeZoneId;
        }
        catch {
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(timezone)} is not a known time zone. Use an IANA name such as Europe/Berlin.`);
        }
    }
    periodOf(time, period) {
        let interval = this.lastPeriod.get(period);
        if (!interval || time < interval.start || time >= interval.end) {
            interval = period === 'hour' ? this.hourOf(time) : this.knownDatesAround(time, period);
            this.lastPeriod.set(period, interval);
        }
        return interval;
    }
    /** Names a period so that the same day, week, month or year has the same label in every zone. */
    labelOf(time, period) {
        const { start } = this.periodOf(time, period);
        if (period === 'hour')
            return start;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(this.labels, start, () => Date.parse(this.zoned(start).toPlainDate().toString()));
    }
    before(time, duration) {
        if (duration === 'forever')
            return -Infinity;
        if (Object.keys(duration).length === 0)
            return time;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(this.cutoffs, `${time} ${JSON.stringify(duration)}`, () => secondsOf(this.zoned(time).subtract(duration)));
    }
    after(time, duration) {
        return duration === 'forever' ? Infinity : secondsOf(this.zoned(time).add(duration));
    }
    /** "2025-03-20 12:00", on this zone's clocks. */
    format(time) {
        return this.zoned(time).toPlainDateTime().toString({ smallestUnit: 'minute' }).replace('T', ' ');
    }
    /** Reads a month, a date, a time, "yesterday" or "3 days ago". Each lasts as long as its smallest unit. */
    parse(text, now) {
        const words = (0,_date_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .inIsoForm */ .j)(text);
        if (words === 'today')
            return this.periodOf(now, 'day');
        if (words === 'yesterday')
            return this.periodOf(this.before(now, { days: 1 }), 'day');
        try {
            if ((0,_date_forms_js__WEBPACK_IMPORTED_MODULE_2__/* .isMonth */ .n)(words))
                return this.periodOf(this.startOf(temporal_polyfill__WEBPACK_IMPORTED_MODULE_4__/* .Temporal */ .fE.PlainDate.from(`${words}-01`)), 'month');
            if (DATE.test(words))
                return this.periodOf(this.startOf(temporal_polyfill__WEBPACK_IMPORTED_MODULE_4__/* .Temporal */ .fE.PlainDate.from(words)), 'day');
            const start = this.parseInstant(words, now);
            const length = DATE_AND_TIME.exec(words)?.[2]?.length === 'hh:mm'.length ? 60 : 1;
            return start === undefined || !Number.isFinite(start) ? undefined : { start, end: start + length };
        }
        catch (error) {
            if (error instanceof _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp)
                throw error;
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is not a date that exists. Write it as 2025-03-20 or 2025-03-20T12:00:00Z.`);
        }
    }
    parseInstant(words, now) {
        if (words === 'now')
            return now;
        if (words.endsWith(' ago'))
            return this.before(now, (0,_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDuration */ .E9)(words.slice(0, -' ago'.length)));
        const [, date, time, offset] = DATE_AND_TIME.exec(words) ?? [];
        if (date === undefined || time === undefined)
            return undefined;
        return secondsOf(offset === undefined
            ? temporal_polyfill__WEBPACK_IMPORTED_MODULE_4__/* .Temporal */ .fE.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(this.timezone)
            : temporal_polyfill__WEBPACK_IMPORTED_MODULE_4__/* .Temporal */ .fE.Instant.from(`${date}T${time}${offset.replace('utc', 'z')}`));
    }
    // Counted from midnight, so that the hour which repeats at the end of summer time is two periods.
    hourOf(time) {
        const day = this.periodOf(time, 'day');
        const start = time - ((time - day.start) % HOUR);
        return { start, end: Math.min(start + HOUR, day.end) };
    }
    // Several tiers, and several passes, ask about the same days.
    knownDatesAround(time, period) {
        const key = `${period} ${Math.floor(time / HOUR)}`;
        let interval = this.periods.get(key);
        if (!interval || time < interval.start || time >= interval.end) {
            this.periods.set(key, (interval = this.datesAround(time, period)));
        }
        return interval;
    }
    datesAround(time, period) {
        const date = this.zoned(time).toPlainDate();
        const position = { day: 1, week: date.dayOfWeek, month: date.day, year: date.dayOfYear }[period];
        const first = date.subtract({ days: position - 1 });
        return { start: this.startOf(first), end: this.startOf(first.add({ [`${period}s`]: 1 })) };
    }
    startOf(date) {
        return secondsOf(date.toZonedDateTime(this.timezone));
    }
    zoned(time) {
        return temporal_polyfill__WEBPACK_IMPORTED_MODULE_4__/* .Temporal */ .fE.Instant.fromEpochMilliseconds(time * 1000).toZonedDateTimeISO(this.timezone);
    }
}
const calendars = new Map();
function calendarOf(timezone) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(calendars, timezone, () => new Calendar(timezone));
}
/** The calendar in which a backup of this time is sampled: a change of zone holds only for later ones. */
function calendarAt(time, earlier, current) {
    const era = earlier?.find(({ until }) => time <= until);
    return era ? calendarOf(era.zone) : current;
}


/***/ }),

/***/ 4739:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ inIsoForm),
/* harmony export */   n: () => (/* binding */ isMonth)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);



const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const MONTH = /^\d{4}-\d\d$/;
const TIME = String.raw `(?:(?:,? at |,? |t)(?<time>\d{1,2}:.*))?`;
const [YEAR, DAY, NAME] = [
    String.raw `(?<year>\d{4})`,
    String.raw `(?<day>\d{1,2})(?:st|nd|rd|th|\.)?`,
    String.raw `(?<month>[a-z]{3,9})\.?`,
];
const FORMS = [
    String.raw `${YEAR}[-/.](?<month>\d{1,2})[-/.]${DAY}${TIME}`,
    `${DAY}[- ]${NAME},?[- ]${YEAR}${TIME}`,
    `${NAME} ${DAY},? ${YEAR}${TIME}`,
    String.raw `${YEAR}[-/](?<month>\d{1,2})`,
    `${NAME},? ${YEAR}`,
].map((form) => new RegExp(`^${form}$`));
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d\d)\b/;
/** Writes "2026/12/02", "2 Dec 2026 9:30" or "December 2026" in the ISO way. Other text is only tidied. */
function inIsoForm(text) {
    const words = text.trim().toLowerCase().replace(/\s+/g, ' ');
    const [, first, second = '', stated = ''] = YEAR_LAST.exec(words) ?? [];
    if (first !== undefined) {
        const readings = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([
            [second, first],
            [first, second],
        ]
            .filter(([month]) => Number(month) <= 12)
            .map((both) => [stated.padStart(4, '20'), ...both.map(twoDigits)].join('-')));
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)}: day and month are ambiguous in this form. Write the year first: ${readings.join(' or ') || '2025-03-20'}.`);
    }
    const { year, month = '', day, time } = FORMS.map((form) => form.exec(words)?.groups).find(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isDefined */ .O9) ?? {};
    const number = /^\d/.test(month)
        ? month
        : String(MONTHS.findIndex((name) => name.startsWith(month)) + 1 || '');
    if (year === undefined || number === '')
        return words;
    const date = [year, number, day].filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isDefined */ .O9).map(twoDigits).join('-');
    return time === undefined ? date : `${date} ${time.replace(/^\d:/, '0$&')}`;
}
function isMonth(text) {
    return FORMS.slice(-2).some((form) => form.test(text.trim().toLowerCase())) && MONTH.test(inIsoForm(text));
}
function twoDigits(number) {
    return number.padStart(2, '0');
}


/***/ }),

/***/ 2061:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ checkSpan),
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   MB: () => (/* binding */ describeDuration),
/* harmony export */   PK: () => (/* binding */ roughSeconds)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2571);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);



const UNITS = {
    years: { seconds: 31_557_600, spelling: /^(y|yrs?|years?)$/ },
    months: { seconds: 2_629_800, spelling: /^(mos?|mon|months?)$/ },
    weeks: { seconds: 604_800, spelling: /^(w|wks?|weeks?)$/ },
    days: { seconds: 86_400, spelling: /^(d|days?)$/ },
    hours: { seconds: 3600, spelling: /^(h|hrs?|hours?)$/ },
    minutes: { seconds: 60, spelling: /^(mins?|minutes?)$/ },
    seconds: { seconds: 1, spelling: /^(s|secs?|seconds?)$/ },
};
const UNIT_NAMES = Object.keys(UNITS);
const ISO_8601 = /^p(?:(\d+)y)?(?:(\d+)m)?(?:(\d+)w)?(?:(\d+)d)?(?:t(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?)?$/;
const AMOUNT_AND_UNIT = /(\d+) ?([a-z]+)(?:,? and |, ?| )?/gy;
/** Reads "36 hours", "8w", "1 year 6 months", "P10D" or "forever". Zero is refused. */
function parseDuration(text) {
    const words = text.trim().toLowerCase().replace(/\s+/g, ' ');
    if (words === 'forever')
        return 'forever';
    const span = parseIso(words) ?? parseWords(words);
    if (!span) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} is not a duration such as "10 days", "8w", "P10D" or "forever".`);
    }
    return checkSpan(span, text);
}
function checkSpan(span, text) {
    const seconds = roughSeconds(span);
    if (seconds === 0)
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} is zero. Give a longer duration.`);
    if (seconds > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.durationYears * UNITS.years.seconds) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} is over ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.durationYears} years. Write "forever" for no limit.`);
    }
    return span;
}
function parseIso(words) {
    const match = ISO_8601.exec(words);
    if (!match || !/\d/.test(words))
        return undefined;
    return Object.fromEntries(UNIT_NAMES.map((unit, index) => [unit, Number(match[index + 1] ?? 0)]));
}
function parseWords(words) {
    const span = {};
    let consumed = 0;
    for (const [part, amount = '', spelt = ''] of words.matchAll(AMOUNT_AND_UNIT)) {
        if (spelt === 'm') {
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .BadInput */ .kp(`"${amount}m" is ambiguous. Write "${amount} minutes" or "${amount} months".`);
        }
        const unit = UNIT_NAMES.find((name) => UNITS[name].spelling.test(spelt));
        if (!unit || unit in span)
            return undefined;
        span[unit] = Number(amount);
        consumed += part.length;
    }
    return consumed > 0 && consumed === words.length ? span : undefined;
}
/** For comparing durations. Cutoffs come from the calendar instead. */
function roughSeconds(duration) {
    if (duration === 'forever')
        return Infinity;
    return UNIT_NAMES.reduce((sum, unit) => sum + (duration[unit] ?? 0) * UNITS[unit].seconds, 0);
}
function describeDuration(duration) {
    if (duration === 'forever')
        return duration;
    const parts = UNIT_NAMES.filter((unit) => duration[unit]);
    return parts.map((unit) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(duration[unit] ?? 0, unit.slice(0, -1))).join(' ') || '0';
}


/***/ })

};
