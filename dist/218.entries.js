export const id = 218;
export const ids = [218];
export const modules = {

/***/ 7837:
/***/ (function (module, __webpack_exports__, __webpack_require__) {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2550);

await (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .run */ .e)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 2550:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 10 modules
var core = __webpack_require__(7264);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/observer.ts
var observer = __webpack_require__(5747);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/commands/execute.ts + 262 modules
var execute = __webpack_require__(4815);
// EXTERNAL MODULE: ./src/report/describe.ts + 14 modules
var describe = __webpack_require__(8849);
// EXTERNAL MODULE: ./src/report/diagnostics.ts
var report_diagnostics = __webpack_require__(6574);
// EXTERNAL MODULE: ./src/report/plain-text.ts
var plain_text = __webpack_require__(6676);
// EXTERNAL MODULE: ./src/report/verdict.ts
var report_verdict = __webpack_require__(687);
// EXTERNAL MODULE: ./src/base/front-end.ts
var front_end = __webpack_require__(3666);
// EXTERNAL MODULE: ./src/base/near-miss.ts
var near_miss = __webpack_require__(8088);
// EXTERNAL MODULE: ./src/git/hosts/github/urls.ts
var urls = __webpack_require__(3894);
// EXTERNAL MODULE: ./src/git/repository/credentials.ts
var credentials = __webpack_require__(1859);
// EXTERNAL MODULE: ./src/inputs/table.ts + 4 modules
var table = __webpack_require__(7192);
;// CONCATENATED MODULE: ./src/action/inputs.ts







const GUARDED = table/* INPUT_NAMES */.Qh.filter((name) => (0,table/* inputNamed */.o5)(name).guarded);
function readInputs() {
    const given = table/* ACTION_INPUT_NAMES */.fA.map((name) => [name, core.getInput(name, { trimWhitespace: false })]);
    const inputs = Object.fromEntries(given.filter(([name, value]) => value.trim() !== '' || isEmptyByMistake(name)));
    // The runner masks the token itself, but not the form in which git sends it.
    if (inputs.token !== undefined)
        core.setSecret((0,credentials/* encodeToken */.ct)(inputs.token.trim()));
    refuseMisspeltInputs();
    const own = process.env.GITHUB_REPOSITORY;
    let repository = inputs.repository ?? own;
    if (!repository && inputs.command !== 'discover') {
        throw new failure/* BadInput */.kp(`${(0,front_end/* inputName */.yu)('repository')}: give owner/name, a git URL or a path.`);
    }
    // As a URL, so that a folder of the same name in the workspace is not taken for it.
    if (own && repository === own)
        repository = `${(0,urls/* gitHubUrls */.i)(process.env).serverUrl}/${own}`;
    const owners = inputs.command?.trim().toLowerCase() === 'discover' ? process.env.GITHUB_REPOSITORY_OWNER : undefined;
    return { owners, ...inputs, repository };
}
/** A runner sets an input's default only where the workflow leaves the input out. */
function isEmptyByMistake(name) {
    return (0,table/* inputNamed */.o5)(name).refusesEmpty === true && `INPUT_${name.toUpperCase()}` in process.env;
}
function refuseMisspeltInputs() {
    for (const [variable, value] of Object.entries(process.env)) {
        const name = variable.slice('INPUT_'.length).toLowerCase();
        if (!variable.startsWith('INPUT_') || !value || table/* INPUT_NAMES */.Qh.some((known) => known === name))
            continue;
        const meant = (0,near_miss/* slipOf */.Kj)(name, GUARDED) ?? GUARDED.find((known) => (0,table/* inputNamed */.o5)(known).mistakenAs?.test(name));
        if (meant !== undefined)
            throw new failure/* BadInput */.kp(`${name} is not an input. Did you mean ${meant}?`);
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/temporary-folder.ts
var temporary_folder = __webpack_require__(9863);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
;// CONCATENATED MODULE: ./src/action/outputs.ts






async function setOutputs(reports) {
    const outputs = outputsOf(reports.filter((report) => report.finished));
    for (const [name, value] of Object.entries(outputs))
        core.setOutput(name, value);
    const path = (0,external_node_path_.join)((0,temporary_folder/* temporaryFolder */.yy)(), `backup-rotator-report-${(0,external_node_crypto_.randomUUID)()}.json`);
    await (0,promises_.writeFile)(path, (0,json/* toJson */.a)(reports));
    core.setOutput('report', path);
}
function outputsOf(reports) {
    const [first] = reports;
    if (!first)
        return {};
    const changed = reports.some((report) => 'changed' in report && report.changed);
    if (first.command === 'discover') {
        return { changed, matrix: first.matrix, count: first.repositories.length };
    }
    const backup = backupOf(first);
    return {
        changed,
        ...(backup && { 'backup-id': backup.id, 'backup-time': backup.time }),
        ...(first.command === 'forget' && { 'undo-point': first.undoPoint ?? '' }),
        ...(first.command === 'restore' && first.loaded && { tables: first.loaded.tables ?? '' }),
        ...outputsOfRotations(reports.flatMap(rotationOf)),
    };
}
function rotationOf(report) {
    if (report.command === 'backup')
        return report.rotation ? [report.rotation] : [];
    return report.command === 'rotate' ? [report] : [];
}
function outputsOfRotations(rotations) {
    if (rotations.length === 0)
        return {};
    return {
        kept: rotations.reduce((sum, { kept }) => sum + kept, 0),
        expired: rotations.reduce((sum, { expired }) => sum + expired, 0),
        'undo-point': rotations.flatMap(({ undoPoint }) => undoPoint ?? []).join('\n'),
    };
}
function backupOf(report) {
    if (report.command === 'pin')
        return report.added?.backup;
    return 'backup' in report ? (report.backup ?? undefined) : undefined;
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/report/blocks.ts
var blocks = __webpack_require__(3578);
;// CONCATENATED MODULE: ./src/report/html.ts

// Markdown is not read inside an HTML block. The rest is escaped in case a renderer ends the block early.
const MARKUP = /[&<>"'`[\]|]/g;
// By name and not by number: a runner masks every "#" if a secret has that as a line, as older key files do.
const ENTITIES = {
    '&': 'amp',
    '<': 'lt',
    '>': 'gt',
    '"': 'quot',
    "'": 'apos',
    '`': 'grave',
    '[': 'lsqb',
    ']': 'rsqb',
    '|': 'vert',
};
function html_escape(text) {
    return (0,plain_text/* asText */.e1)(String(text)).replace(MARKUP, (character) => `&${ENTITIES[character] ?? ''};`);
}
function toHtml(blocks) {
    return `${blocks.map(elementOf).filter(Boolean).join('\n\n')}\n\n`;
}
function elementOf(block) {
    switch (block.kind) {
        case 'heading':
            return `<h3>${html_escape(block.text)}</h3>`;
        case 'sentence':
            return `<p>${html_escape(block.text)}</p>`;
        case 'picture':
            return block.lines.length > 0 ? `<pre>${block.lines.map(html_escape).join('\n')}</pre>` : '';
        case 'table':
            return [
                '<table>',
                rowOf('th', block.head),
                ...block.rows.map((row) => rowOf('td', row)),
                '</table>',
            ].join('\n');
    }
}
function rowOf(tag, cells) {
    return `<tr>${cells.map((cell) => `<${tag}>${html_escape(cell)}</${tag}>`).join('')}</tr>`;
}

;// CONCATENATED MODULE: ./src/action/summary.ts







const SUMMARY_BYTES = 1024 * 1024;
const LEVELS = { notice: 'ℹ️ Note', warning: '⚠️ Warning', error: '❌ Error' };
/** GitHub drops a summary that is too large altogether, so the tables shrink until it fits. */
async function writeSummary(reports, mostRows) {
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    const verdict = [(0,report_verdict/* verdictOf */.V)(reports)].filter(collections/* isDefined */.O9).map(blocks/* sentence */.em);
    const html = toHtml([...reports.flatMap((report) => blocksOf(report, reports, mostRows)), ...verdict]);
    const fits = Buffer.byteLength(html) <= SUMMARY_BYTES;
    if (!fits && mostRows > 1)
        return writeSummary(reports, Math.floor(mostRows / 2));
    await core.summary
        .addRaw(fits ? html : toHtml([(0,blocks/* sentence */.em)('Too much for a summary: see the log and the JSON report.')]))
        .write();
}
function blocksOf(report, among, mostRows) {
    const diagnostics = (0,report_diagnostics/* diagnosticsOf */.o)(report, among).map(({ level, text }) => (0,blocks/* sentence */.em)(`${LEVELS[level]}: ${text}`));
    const result = report.finished ? (0,describe/* describe */.q)(report, { mostRows, isLog: false }) : [];
    return [...result.slice(0, 1), ...diagnostics.reverse(), ...result.slice(1)];
}

;// CONCATENATED MODULE: ./src/action/run.ts












const MOST_ROWS = 2000;
const ANNOTATIONS_PER_LEVEL = 10;
const ANNOTATION_LENGTH = 4096;
async function run() {
    const { reports, exitCode } = await (0,execute/* execute */.g)(readInputs, { progress: log, tick: (0,observer/* atMostEvery */.o)(5, log) });
    for (const report of reports) {
        if (report.finished) {
            core.info(['', ...(0,plain_text/* toLines */.P_)((0,describe/* describe */.q)(report, { mostRows: MOST_ROWS })), ''].join('\n'));
        }
    }
    const diagnostics = reports.flatMap((report) => (0,report_diagnostics/* diagnosticsOf */.o)(report, reports));
    const note = (level, what) => (error) => {
        diagnostics.push({ level, text: `The ${what} could not be written: ${(0,failure/* messageOf */.bD)(error)}` });
    };
    await setOutputs(reports).catch(note('error', 'outputs'));
    await writeSummary(reports, MOST_ROWS).catch(note('warning', 'step summary'));
    annotate(diagnostics);
    const verdict = (0,report_verdict/* verdictOf */.V)(reports);
    if (verdict !== undefined)
        log(verdict);
    if (exitCode !== 0 || diagnostics.some(({ level }) => level === 'error')) {
        process.exitCode = core.ExitCode.Failure;
    }
}
function log(message) {
    core.info((0,plain_text/* asText */.e1)(message));
}
function annotate(diagnostics) {
    const made = { notice: 0, warning: 0, error: 0 };
    for (const { level, text } of diagnostics) {
        if (++made[level] <= ANNOTATIONS_PER_LEVEL)
            core[level]((0,words/* shorten */.ml)((0,plain_text/* asText */.e1)(text), ANNOTATION_LENGTH));
        else
            log(`${level}: ${text}`);
    }
}


/***/ })

};
