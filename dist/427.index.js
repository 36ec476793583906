export const id = 427;
export const ids = [427];
export const modules = {

/***/ 45964:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ exitCodeOf),
/* harmony export */   d: () => (/* binding */ EXIT)
/* harmony export */ });
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16670);

const EXIT = { success: 0, failure: 1, badInput: 2, split: 3 };
function exitCodeOf({ status, badInput }) {
    if (status === 'split')
        return EXIT.split;
    if (badInput)
        return EXIT.badInput;
    return (0,_report_report_js__WEBPACK_IMPORTED_MODULE_0__/* .succeeded */ .g)(status) ? EXIT.success : EXIT.failure;
}


/***/ }),

/***/ 10765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A5: () => (/* binding */ optionsFor),
/* harmony export */   B3: () => (/* binding */ initOptions),
/* harmony export */   y6: () => (/* binding */ flagValue)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67375);
/* harmony import */ var _settings_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93517);
/* harmony import */ var _help_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54559);



const PLACEHOLDERS = {
    text: '<text>',
    list: '<list>',
    script: '<command>',
    boolean: '<boolean>',
    number: '<number>',
    duration: '<time>',
    headers: '<Name: value>',
    variables: '<NAME=value>',
    commands: '<name: command>',
};
const SHORT = { config: '-c, ', environment: '-e, ' };
function optionsFor(command) {
    return Object.entries(_settings_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .GROUPS */ .fd).flatMap(([title, group]) => Object.keys(group).flatMap((name) => {
        const options = optionsOf(name).map((option) => option.helpGroup(`${title}:`));
        return _help_js__WEBPACK_IMPORTED_MODULE_2__/* .HELP */ ._$[command].settings.includes(name) ? options : options.map((option) => option.hideHelp());
    }));
}
/** `init` takes the settings that it can write to lockstep.yml. */
function initOptions() {
    const flags = new Set(_settings_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .SETTING_NAMES */ .OI.filter(_settings_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .fitsInFile */ .AH)
        .flatMap(optionsOf)
        .map(({ long }) => long));
    return [
        ...optionsFor('init').filter(({ long }) => flags.has(long)),
        new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('-e, --environment <name>', 'The GitHub environment that the workflows use. Default: production.'),
        new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--owner <name>', 'The GitHub account that hosts Lockstep, for the "uses:" lines.'),
        new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('-y, --yes', 'Ask nothing: take the guesses, and trust the host keys that are shown.'),
    ];
}
/** The flag of a setting, and the flags that go with it. */
function optionsOf(name) {
    const { kind, from, about, default: fallback } = (0,_settings_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .settingOf */ .y7)(name);
    const description = `${about.replaceAll('`', '')}${fallback ? ` Default: ${fallback}.` : ''}`;
    // A switch takes no value, or `rollback --force ID` would read the id as one.
    if (fallback === 'false')
        return [new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(`--${name}`, about)];
    const flag = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(`${SHORT[name] ?? ''}--${name} ${PLACEHOLDERS[kind.form]}`, description);
    const file = (text) => new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(`--${name}-file <file>`, `${text} Or set ${(0,_settings_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .variableOf */ .Qn)(name)}.`);
    if (['list', 'script', 'variables', 'commands', 'headers'].includes(kind.form))
        flag.argParser(appendLine);
    // Declared only to be refused: the message for an unknown flag would print the secret.
    if (from === 'secret')
        return [flag.hideHelp(), file(description)];
    if (from === 'file')
        return [flag, file('The same, from a file.')];
    if (fallback === 'true')
        return [flag, new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(`--no-${name}`, `The same as --${name} false.`)];
    return [flag];
}
function flagValue(flags, flag) {
    return flags[flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]?.toString();
}
function appendLine(line, earlier) {
    return earlier === undefined ? line : `${earlier}\n${line}`;
}


/***/ }),

/***/ 74907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ readGiven)
/* harmony export */ });
/* harmony import */ var _input_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44524);
/* harmony import */ var _settings_parse_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46326);
/* harmony import */ var _settings_schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93517);
/* harmony import */ var _settings_sections_build_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99110);
/* harmony import */ var _settings_sections_ssh_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48428);
/* harmony import */ var _settings_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31853);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10765);







/** Gathers each setting from its flag, its `--*-file` flag or its LOCKSTEP_ variable, in that order. */
function readGiven(flags, env) {
    const result = { given: {}, problems: [], refused: [] };
    for (const name of _settings_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTING_NAMES */ .OI) {
        const text = (0,_settings_parse_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .collect */ .Fo)(result.problems, () => readSetting(name, flags, env));
        if (text === undefined)
            result.refused.push(name);
        else
            result.given[name] = text;
    }
    return result;
}
function readSetting(name, flags, env) {
    const { from } = (0,_settings_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .settingOf */ .y7)(name);
    const [text, file] = [(0,_flags_js__WEBPACK_IMPORTED_MODULE_6__/* .flagValue */ .y6)(flags, name), (0,_flags_js__WEBPACK_IMPORTED_MODULE_6__/* .flagValue */ .y6)(flags, `${name}-file`)];
    if (from !== 'secret' && from !== 'file')
        return text ?? '';
    if (from === 'secret' && text !== undefined) {
        throw new _input_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`--${name}: other users can read a command line, so it takes no secret. Use --${name}-file or ${(0,_settings_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .variableOf */ .Qn)(name)}.`);
    }
    if (file === undefined)
        return text ?? env[(0,_settings_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .variableOf */ .Qn)(name)] ?? '';
    if (text === undefined)
        return readFile(name, file, env);
    if (name === 'env')
        return `${readFile(name, file, env)}\n${text}`;
    throw new _input_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`--${name} and --${name}-file are both given. Keep one.`);
}
function readFile(name, file, env) {
    // What was given in place of a secret's file may be the secret itself.
    const label = (0,_settings_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .settingOf */ .y7)(name).from === 'secret' ? `--${name}-file: the file` : `--${name}-file: ${(0,_settings_parse_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(file)}`;
    const limit = name === 'known-hosts' ? _settings_sections_ssh_js__WEBPACK_IMPORTED_MODULE_4__/* .MOST_KNOWN_HOSTS_BYTES */ ._R : undefined;
    const text = (0,_settings_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readTextFile */ .G)((0,_settings_sections_build_js__WEBPACK_IMPORTED_MODULE_3__/* .localPath */ .$)(file, { cwd: process.cwd(), env }), label, limit);
    if (text.trim() === '' && name !== 'env')
        throw new _input_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`${label} is empty.`);
    return text;
}


/***/ }),

/***/ 54559:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Li: () => (/* binding */ examplesOf),
/* harmony export */   _$: () => (/* binding */ HELP),
/* harmony export */   wS: () => (/* binding */ OVERVIEW)
/* harmony export */ });
/* harmony import */ var _settings_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93517);

const namesOf = (...groups) => groups.flatMap(Object.keys);
const without = (names, ...others) => names.filter((name) => !others.includes(name));
const FILE = ['config', 'environment'];
const REACH = [...FILE, ...without(namesOf(_settings_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .fd.Hosts, _settings_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .fd.Connection), 'shard')];
const ALL = without(namesOf(...Object.values(_settings_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .fd)), 'shard', 'artifact', 'artifact-days', 'strict');
const BUILD = without(namesOf(_settings_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .fd.Build), 'artifact', 'artifact-days');
const SWAP = without(namesOf(_settings_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .fd.Hooks, _settings_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .fd.Health, _settings_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .GROUPS */ .fd.Run), 'prepare', 'migrate', 'strict');
const PREPARE = ['shared-dirs', 'shared-files', 'assets', 'prepare', 'env', 'hook-timeout'];
const HELP = {
    init: {
        about: 'Write lockstep.yml and the workflows, and print the host set-up.',
        settings: ['hosts', 'user', 'path', 'known-hosts', 'build', 'source', 'health-url', 'nginx-config', 'upstream'],
        examples: ['init', 'init --yes --hosts deploy@web1,deploy@web2 --health-url http://example.com/'],
    },
    deploy: {
        about: 'Package the build, stage it on every host and make it live.',
        settings: ALL,
        examples: [
            'deploy --environment production',
            'deploy --hosts deploy@web1,deploy@web2 --path /var/www/app \\\n      --source dist --health-url https://example.com/',
            'deploy --batch 1,25% --soak 1m',
        ],
    },
    package: {
        about: 'Write the build to one archive. Needs no host.',
        settings: [...FILE, ...BUILD, 'release', 'revision'],
        examples: ['package --build "npm run build" --source dist --archive release.tar.gz'],
    },
    stage: {
        about: 'Put a package on the hosts. Nothing live changes.',
        settings: [...REACH, ...PREPARE, 'shard', 'archive', 'lease', 'lock-wait'],
        examples: ['stage --archive release.tar.gz', 'stage --archive release.tar.gz --shard 2/4'],
    },
    activate: {
        about: 'Make a staged release live on every host.',
        settings: without(ALL, 'build', 'source', 'exclude', 'revision', 'prepare'),
        examples: ['activate --archive release.tar.gz', 'activate --release 20260314093000'],
    },
    rollback: {
        about: 'Return every host to an earlier release.',
        settings: [...REACH, ...SWAP, 'release', 'nginx', 'nginx-test', 'nginx-reload'],
        examples: [
            'rollback --reason "checkout is broken"',
            'rollback 20260314093000',
            'rollback 3f2a9c1 --skip-hosts web2',
        ],
    },
    status: {
        about: 'Show what each host serves. Fails on drift.',
        settings: [...REACH, 'watch'],
        examples: ['status --environment production', 'status --json'],
    },
    check: {
        about: 'Test the settings, the build and the hosts, and show the plan.',
        settings: [...without(ALL, 'release', 'force', 'reason', 'notify-url'), 'strict'],
        examples: ['check --environment staging'],
    },
    lock: {
        about: 'Freeze deploys. A rollback stays possible.',
        settings: [...REACH, 'reason', 'lock-wait'],
        examples: ['lock --reason "sale until Monday"'],
    },
    unlock: { about: 'Allow deploys again.', settings: [...REACH, 'lock-wait'], examples: ['unlock'] },
};
function examplesOf(command) {
    return `\nExamples:\n${HELP[command].examples.map((example) => `  lockstep ${example}`).join('\n')}`;
}
const OVERVIEW = `
Settings come from flags, then from lockstep.yml. "lockstep deploy --help" lists them.
Exit codes: 0 success, 1 aborted or reverted, 2 bad input, 3 split.

Examples:
  lockstep init
  lockstep check
  lockstep deploy --environment production
  lockstep rollback --reason "checkout is broken"`;


/***/ }),

/***/ 48613:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91326);

// A reader that has gone away, as after `| head`, must not end the process in the middle of a deploy.
for (const stream of [process.stdout, process.stderr])
    stream.on('error', () => { });
const code = await (0,_program_js__WEBPACK_IMPORTED_MODULE_0__/* .runProgram */ .m)(process.argv.slice(2));
// Exits once the output is flushed, without waiting for sockets to wind down.
process.stderr.write('', () => process.stdout.write('', () => process.exit(code)));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 91326:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ runProgram)
});

// EXTERNAL MODULE: ./node_modules/commander/index.js + 6 modules
var commander = __webpack_require__(67375);
;// CONCATENATED MODULE: ./.build/package.json
const package_namespaceObject = {"rE":"1.1.0"};
// EXTERNAL MODULE: ./.build/src/command-names.js
var command_names = __webpack_require__(18871);
// EXTERNAL MODULE: ./.build/src/cli/exit-code.js
var exit_code = __webpack_require__(45964);
// EXTERNAL MODULE: ./.build/src/cli/flags.js
var cli_flags = __webpack_require__(10765);
// EXTERNAL MODULE: ./.build/src/cli/help.js
var help = __webpack_require__(54559);
// EXTERNAL MODULE: ./.build/src/commands/dispatch/run-command.js + 184 modules
var run_command = __webpack_require__(42250);
// EXTERNAL MODULE: ./.build/src/report/refusal.js
var refusal = __webpack_require__(27510);
// EXTERNAL MODULE: ./.build/src/settings/load.js + 2 modules
var load = __webpack_require__(53139);
// EXTERNAL MODULE: ./.build/src/settings/origin.js
var origin = __webpack_require__(72883);
// EXTERNAL MODULE: ./.build/src/settings/parse/lines.js
var lines = __webpack_require__(46326);
// EXTERNAL MODULE: ./.build/src/settings/schema.js + 14 modules
var schema = __webpack_require__(93517);
// EXTERNAL MODULE: ./.build/src/settings/secrets.js
var secrets = __webpack_require__(58936);
// EXTERNAL MODULE: ./.build/src/cli/given.js
var cli_given = __webpack_require__(74907);
// EXTERNAL MODULE: ./.build/src/cli/terminal.js + 3 modules
var cli_terminal = __webpack_require__(35547);
;// CONCATENATED MODULE: ./.build/src/cli/run.js











/** Runs one of the engine's commands, and resolves to the exit code. */
async function run(command, flags) {
    const { env } = process;
    const json = flags.json === true;
    const { given, problems, refused } = (0,cli_given/* readGiven */.Q)(flags, env);
    const settings = (0,lines/* collect */.Fo)(problems, () => (0,load/* loadSettings */.M)({ command, given, refused, cwd: process.cwd(), env, frontEnd: 'cli' }));
    if (!settings || problems.length > 0)
        return refuse(command, problems, (0,cli_terminal/* createTerminal */.P)((0,secrets/* secretsOf */.Fj)(given), json));
    const terminal = (0,cli_terminal/* createTerminal */.P)(settings.secrets, json);
    const runtime = { origin: (0,origin/* originOf */.yv)(env), emit: terminal.emit, signal: cancellation(terminal.emit) };
    const typed = schema/* SETTING_NAMES */.OI.flatMap((name) => [name, `${name}-file`]).map((flag) => [flag, (0,cli_flags/* flagValue */.y6)(flags, flag)]);
    const report = await (0,run_command/* runCommand */.d)(settings, { ...runtime, flags: Object.fromEntries(typed) });
    terminal.close(report);
    return (0,exit_code/* exitCodeOf */.F)(report);
}
/** Reports a command line that commander could not read. */
function refuseUsage(args, message) {
    const [command = ''] = args;
    // The value of a mistyped flag, or a stray argument, may be a secret.
    const cause = message
        .replace(/^error: /, '')
        .replace(/(unknown option '(?:--[\w-]+(?==)|-{3})).*'/s, "$1...'")
        .replace(/(too many arguments[^:]*):.*/s, '$1.')
        .replaceAll('\n', ' ');
    const problem = `${cause.replace(/\.$/, '')}. Add --help for the usage.`;
    return refuse(command, [problem], (0,cli_terminal/* createTerminal */.P)([], args.includes('--json')));
}
function refuse(command, problems, terminal) {
    const report = (0,refusal/* refusalReport */.X)(command, problems);
    for (const problem of report.problems)
        terminal.emit({ type: 'problem', problem });
    terminal.close(report);
    return (0,exit_code/* exitCodeOf */.F)(report);
}
/** The handlers stay, so that a second signal does not cut the revert short. */
function cancellation(emit) {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            if (controller.signal.aborted)
                emit({ type: 'note', message: 'Still stopping. This takes a few seconds at most.' });
            else
                controller.abort(new Error(`The run was cancelled (${name}).`));
        });
    }
    return controller.signal;
}

;// CONCATENATED MODULE: ./.build/src/cli/program.js







/** Runs a command line, and resolves to its exit code. */
async function runProgram(args) {
    let code = exit_code/* EXIT */.d.success;
    const finish = (result) => {
        code = result;
    };
    const program = createProgram();
    addInit(program, finish);
    for (const command of command_names/* COMMANDS */.L)
        addCommand(program, command, finish);
    try {
        await program.parseAsync(args, { from: 'user' });
        return code;
    }
    catch (error) {
        if (!(error instanceof commander/* CommanderError */.b7))
            throw error;
        if (error.exitCode === 0)
            return exit_code/* EXIT */.d.success;
        return error.code === 'commander.help' ? exit_code/* EXIT */.d.badInput : refuseUsage(args, error.message);
    }
}
function createProgram() {
    return new commander/* Command */.uB('lockstep')
        .description('Moves a fleet of nginx hosts to a new release together, or not at all.')
        .version(package_namespaceObject.rE)
        .enablePositionalOptions()
        .addHelpText('after', help/* OVERVIEW */.wS)
        .configureOutput({ outputError: () => { } })
        .exitOverride();
}
function addCommand(program, name, finish) {
    const command = program.command(name).description(help/* HELP */._$[name].about).addHelpText('after', (0,help/* examplesOf */.Li)(name));
    for (const option of (0,cli_flags/* optionsFor */.A5)(name))
        command.addOption(option);
    command.option('--json', 'Print the report as JSON, and the log on standard error.');
    if (name === 'rollback')
        command.argument('[release]', 'The same as --release.');
    command.action(async () => {
        const [release] = command.args;
        if (release && command.opts().release)
            command.error('the release is given twice');
        finish(await run(name, release ? { ...command.opts(), release } : command.opts()));
    });
}
function addInit(program, finish) {
    const command = program.command('init').description(help/* HELP */._$.init.about).addHelpText('after', (0,help/* examplesOf */.Li)('init'));
    for (const option of (0,cli_flags/* initOptions */.B3)())
        command.addOption(option);
    command.action(async () => {
        const { init } = await __webpack_require__.e(/* import() */ 391).then(__webpack_require__.bind(__webpack_require__, 12391));
        finish(await init(command.opts()));
    });
}


/***/ }),

/***/ 35547:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ createTerminal)
});

// EXTERNAL MODULE: ./.build/src/report/log-lines.js + 1 modules
var log_lines = __webpack_require__(44131);
// EXTERNAL MODULE: ./.build/src/report/redact.js
var redact = __webpack_require__(68441);
// EXTERNAL MODULE: ./.build/src/report/report.js
var report_report = __webpack_require__(16670);
;// CONCATENATED MODULE: ./.build/src/cli/colour.js
const CODES = { bold: 1, red: 31, green: 32, yellow: 33 };
/** Colours only a terminal, and never under NO_COLOR. */
function painterFor(stream, env) {
    const enabled = stream.isTTY && !env.NO_COLOR && env.TERM !== 'dumb';
    return (colour, text) => (enabled && colour && text ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text);
}

// EXTERNAL MODULE: ./.build/src/report/plain-text.js
var plain_text = __webpack_require__(98116);
;// CONCATENATED MODULE: ./.build/src/cli/table.js

const LONGEST_CELL = 100;
const COLOURS = new Map([
    ...['live', 'proven', 'committed', 'in step'].map((word) => [word, 'green']),
    ...['rolled-back', 'unproven', 'skipped', 'frozen', 'locked'].map((word) => [word, 'yellow']),
    ...['failed', 'reverted', 'unknown', 'drifted'].map((word) => [word, 'red']),
]);
/** Aligned columns and a blank line, or nothing if there are no rows. An empty cell is a dash. */
function table(heading, rows, paint) {
    if (rows.length === 0)
        return [];
    const cells = [heading, ...rows.map((row) => row.map(plain))];
    const widths = heading.map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
    const lines = cells.map((row, index) => {
        const padded = row.map((cell, column) => {
            const gap = ' '.repeat((widths[column] ?? 0) - cell.length + 2);
            return paint(index === 0 ? 'bold' : COLOURS.get(cell), cell) + gap;
        });
        return padded.join('').trimEnd();
    });
    return [...lines, ''];
}
function plain(cell) {
    const line = (0,plain_text/* visibleLines */.gB)(cell ?? '')
        .join(' ')
        .replaceAll('\t', ' ')
        .trim();
    return (0,plain_text/* shorten */.ml)((0,plain_text/* withoutRunnerCommands */.hj)(line), LONGEST_CELL) || '-';
}

;// CONCATENATED MODULE: ./.build/src/cli/status-tables.js

const MOST_HISTORY = 10;
const MOST_NAMES = 3;
/** The hosts, their releases and the latest history. What is the same on several hosts takes one row. */
function statusTables({ hosts }, paint) {
    const releases = mergeRows(hosts, (host) => host.releases, ({ id, outcome }) => `${id} ${outcome}`);
    const history = mergeRows(hosts, (host) => host.history, (row) => `${row.at} ${row.to} ${outcomeOf(row)}`);
    const details = ['COMMIT', 'WHO', 'WHEN (UTC)', 'OUTCOME', 'HOSTS', 'REASON'];
    const releaseRows = releases.map(({ row, where }) => [row.id, ...detailsOf(row, where)]);
    const historyRows = history.map(({ row, where }) => [`${row.kind} ${row.to}`, ...detailsOf(row, where)]);
    return [
        ...table(['HOST', 'LIVE', 'COMMIT', 'HEALTH', 'STATE'], hosts.map(hostRow), paint),
        ...table(['RELEASE', ...details], releaseRows, paint),
        ...table(['HISTORY', ...details], historyRows.slice(0, MOST_HISTORY), paint),
    ];
}
function hostRow(host) {
    const live = host.state === 'unknown' ? undefined : host.after === undefined ? host.before : host.after;
    const release = host.releases?.find(({ id }) => id === live);
    return [host.name, live === null ? 'nothing' : live, shortCommit(release), host.health?.result, stateOf(host)];
}
function stateOf({ state, drift, frozen, lock }) {
    if (state === 'unknown' || state === 'skipped')
        return state;
    return [drift && 'drifted', frozen && 'frozen', lock && 'locked'].filter(Boolean).join(', ') || 'in step';
}
function outcomeOf(row) {
    return 'migration' in row && row.migration ? `${row.outcome}; migration ${row.migration}` : row.outcome;
}
function detailsOf(row, where) {
    const { actor, at, reason } = row;
    return [shortCommit(row), actor, at?.slice(0, 16).replace('T', ' '), outcomeOf(row), where, reason];
}
function shortCommit({ revision, edited } = {}) {
    const commit = revision?.replace(/^([0-9a-f]{7})[0-9a-f]{33,57}$/, '$1');
    return edited ? `${commit ?? ''}+edits` : commit;
}
/** Newest first, with rows that have no time last. */
function mergeRows(hosts, rowsOf, keyOf) {
    const merged = new Map();
    for (const host of hosts) {
        for (const row of rowsOf(host) ?? []) {
            const entry = merged.get(keyOf(row)) ?? { row, names: new Set() };
            entry.names.add(host.name);
            merged.set(keyOf(row), entry);
        }
    }
    return [...merged.values()]
        .sort((a, b) => (b.row.at ?? '').localeCompare(a.row.at ?? ''))
        .map(({ row, names }) => ({ row, where: describeHosts([...names], hosts.length) }));
}
function describeHosts(names, total) {
    if (names.length === total)
        return 'all';
    return names.length <= MOST_NAMES ? names.join(',') : `${names.length} of ${total}`;
}

;// CONCATENATED MODULE: ./.build/src/cli/terminal.js





/** Warnings and errors go to standard error. With JSON the whole log does, so that the output is the report alone. */
function createTerminal(secrets, json) {
    const { stdout, stderr, env } = process;
    const log = json ? stderr : stdout;
    const [paint, paintError] = [painterFor(log, env), painterFor(stderr, env)];
    const labels = { warning: paintError('yellow', 'Warning:'), error: paintError('red', 'Error:') };
    const format = (0,log_lines/* createLogFormatter */.g)(secrets);
    return {
        emit(event) {
            for (const { level, text } of format(event)) {
                if (level !== 'info')
                    stderr.write(`${labels[level]} ${text}\n`);
                else
                    (event.type === 'problem' ? stderr : log).write(`${text}\n`);
            }
        },
        close(raw) {
            const report = (0,redact/* redactReport */.a)(raw, secrets);
            const tables = report.command === 'status' && !json ? statusTables(report, paint) : [];
            const lines = (0,log_lines/* closingLines */.P)(report);
            const conclusion = paint((0,report_report/* succeeded */.g)(report.status) ? 'green' : 'red', lines.pop() ?? '');
            log.write(`${[...tables, ...lines, conclusion].join('\n')}\n`);
            if (json)
                stdout.write(`${JSON.stringify(report, null, 2)}\n`);
        },
    };
}


/***/ })

};
