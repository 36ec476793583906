export const id = 391;
export const ids = [391];
export const modules = {

/***/ 12391:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: ./.build/src/input-error.js
var input_error = __webpack_require__(44524);
// EXTERNAL MODULE: ./.build/src/settings/config-file.js + 1 modules
var config_file = __webpack_require__(46263);
// EXTERNAL MODULE: ./.build/src/settings/draft.js
var settings_draft = __webpack_require__(93866);
// EXTERNAL MODULE: ./.build/src/settings/parse/lines.js
var lines = __webpack_require__(46326);
// EXTERNAL MODULE: ./.build/src/settings/sections/fleet.js
var fleet = __webpack_require__(59514);
// EXTERNAL MODULE: ./.build/src/settings/sections/hooks.js + 1 modules
var hooks = __webpack_require__(32735);
// EXTERNAL MODULE: ./.build/src/settings/sections/nginx.js + 2 modules
var nginx = __webpack_require__(45484);
// EXTERNAL MODULE: ./.build/src/settings/sections/release.js
var release = __webpack_require__(83155);
// EXTERNAL MODULE: ./.build/src/ssh/known-hosts.js
var known_hosts = __webpack_require__(507);
// EXTERNAL MODULE: ./.build/src/cli/exit-code.js
var exit_code = __webpack_require__(45964);
// EXTERNAL MODULE: ./.build/src/cli/flags.js
var cli_flags = __webpack_require__(10765);
// EXTERNAL MODULE: ./.build/src/cli/given.js
var cli_given = __webpack_require__(74907);
// EXTERNAL MODULE: ./.build/src/cli/terminal.js + 3 modules
var terminal = __webpack_require__(35547);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./.build/src/cli/init/checkout-inputs.js



/** The `with:` lines that the workflows need to fetch all of this project. */
function checkoutInputs(cwd) {
    const attributes = ['grep', '-q', '--untracked', '^[^#]*filter=lfs', '--', ':(glob)**/.gitattributes'];
    return [
        ...((0,external_node_child_process_.spawnSync)('git', attributes, { cwd }).status === 0 ? ['lfs: true'] : []),
        ...((0,external_node_fs_.existsSync)((0,external_node_path_.join)(cwd, '.gitmodules')) ? ['submodules: recursive'] : []),
    ];
}

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
;// CONCATENATED MODULE: ./.build/src/cli/init/dialogue.js

/** Answers come from a terminal or, one a line, from a pipe. */
function openDialogue({ silent }) {
    const { stdin, stdout } = process;
    const say = (...lines) => void stdout.write(`${lines.join('\n')}\n`);
    if (silent)
        return { ask: async () => undefined, say, close: () => { } };
    const terminal = Boolean(stdin.isTTY && stdout.isTTY);
    const reader = (0,external_node_readline_.createInterface)({ input: stdin, output: stdout, terminal });
    const lines = reader[Symbol.asyncIterator]();
    let open = true;
    reader.on('close', () => {
        open = false;
    });
    // Ctrl-C would otherwise only end the input, and the guesses would be written.
    reader.on('SIGINT', () => {
        reader.close();
        process.kill(process.pid, 'SIGINT');
    });
    async function ask(question) {
        reader.setPrompt(`${question} `);
        if (open)
            reader.prompt();
        else
            stdout.write(`${question} `);
        const { value, done } = await lines.next();
        if (done || !stdin.isTTY)
            say('');
        return done ? undefined : value.trim();
    }
    return { ask, say, close: () => reader.close() };
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.build/src/settings/schema.js + 14 modules
var settings_schema = __webpack_require__(93517);
;// CONCATENATED MODULE: ./.build/src/cli/init/files.js





const OWNER_PLACEHOLDER = 'YOUR-ORG';
/** The published examples themselves, so that the two cannot differ. */
const CALLERS = {
    deploy: __webpack_require__.ab + "deploy.yml",
    rollback: __webpack_require__.ab + "rollback.yml",
    check: __webpack_require__.ab + "check.yml",
};
function configText(answers, owner) {
    const entries = settings_schema/* SETTING_NAMES */.OI.flatMap((name) => (answers[name] ? [[name, yamlValue(name, answers[name])]] : []));
    const schema = `https://raw.githubusercontent.com/${owner}/lockstep/v1/lockstep.schema.json`;
    return `# yaml-language-server: $schema=${schema}\n${(0,dist/* stringify */.As)(Object.fromEntries(entries), { lineWidth: 0 })}`;
}
function yamlValue(name, text) {
    const { form, type } = (0,settings_schema/* settingOf */.y7)(name).kind;
    if (form === 'boolean' || form === 'number')
        return type.parse(text);
    const lines = (name === 'hosts' && !/["'#]/.test(text) ? text.replaceAll(',', '\n') : text).trim().split(/\s*\n\s*/);
    return form === 'list' && lines.length > 1 && !text.includes('"') ? lines.filter(Boolean) : text.trim();
}
/** By path. The prefix keeps them apart from the workflows that a project already has. */
function workflowTexts(values) {
    const scalar = (text) => (0,dist/* stringify */.As)(text).trim();
    return Object.entries(CALLERS).map(([name, example]) => [
        `.github/workflows/lockstep-${name}.yml`,
        (0,external_node_fs_.readFileSync)(example, 'utf8')
            .replaceAll(OWNER_PLACEHOLDER, values.owner)
            .replace(/(?<=: )production$/gm, () => scalar(values.environment))
            .replace(/^( +)node-version: .*\n/m, (line, indent) => line + (values.buildInputs ?? []).map((input) => `${indent}${input}\n`).join(''))
            .replace('[main]', () => (0,dist/* stringify */.As)([values.branch], { collectionStyle: 'flow', flowCollectionPadding: false }).trim()),
    ]);
}
/** Returns false, and changes nothing, if something of that name exists. */
function writeNew(cwd, name, text) {
    const file = (0,external_node_path_.join)(cwd, name);
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.writeFileSync)(file, text, { flag: 'wx' });
        return true;
    }
    catch (error) {
        const { code, syscall } = error;
        if (code === 'EEXIST' && syscall === 'open')
            return false;
        throw new input_error/* InputError */.d(`${name} cannot be written (${code}). Run init in a folder that you may write to.`);
    }
}

;// CONCATENATED MODULE: ./.build/src/cli/init/guess.js



const INSTALLS = [
    ['pnpm-lock.yaml', 'corepack pnpm install --frozen-lockfile && corepack pnpm run build'],
    ['yarn.lock', 'yarn install --frozen-lockfile && yarn run build'],
    ['package-lock.json', 'npm ci && npm run build'],
];
const OUTPUT_OF_PACKAGE = {
    '@11ty/eleventy': '_site',
    '@docusaurus/core': 'build',
    '@sveltejs/kit': 'build',
    'react-scripts': 'build',
    gatsby: 'public',
    next: 'out',
    vite: 'dist',
};
const GENERATORS = [
    ['hugo.toml', 'hugo', 'public'],
    ['mkdocs.yml', 'mkdocs build', 'site'],
    ['_config.yml', 'bundle exec jekyll build', '_site'],
];
/** A server-side app ships whole, whatever its front end builds. */
const APP_MARKERS = ['composer.json', 'config.ru', 'manage.py', 'index.php', 'public/index.php'];
function guessProject(cwd) {
    const name = (0,external_node_path_.basename)(cwd)
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .replace(/^-|-$/g, '');
    const has = (file) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, file));
    const serverSide = APP_MARKERS.some(has);
    return { name: name || 'app', branch: defaultBranch(cwd), serverSide, has, ...guessBuild(cwd, has) };
}
function guessBuild(cwd, has) {
    const { scripts, dependencies, devDependencies } = readManifest(cwd);
    const install = INSTALLS.find(([lockfile]) => has(lockfile))?.[1] ?? 'npm install && npm run build';
    const build = scripts?.build ? install : undefined;
    if (APP_MARKERS.some(has))
        return { build, source: '.' };
    const generator = GENERATORS.find(([marker]) => has(marker));
    if (generator)
        return { build: build ?? generator[1], source: generator[2] };
    const built = ['dist', 'build', 'out', '_site'].find((folder) => has(`${folder}/index.html`));
    const tool = Object.entries(OUTPUT_OF_PACKAGE).find(([name]) => dependencies?.[name] ?? devDependencies?.[name]);
    if (build)
        return { build, source: built ?? tool?.[1] ?? 'dist' };
    return { source: built ?? ['public', 'site', 'www'].find((folder) => has(`${folder}/index.html`)) ?? '.' };
}
function readManifest(cwd) {
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(cwd, 'package.json'), 'utf8')) ?? {};
    }
    catch {
        return {};
    }
}
function defaultBranch(cwd) {
    const resolveRef = (ref) => {
        try {
            return (0,external_node_child_process_.execFileSync)('git', ['symbolic-ref', '--short', ref], { cwd, stdio: 'pipe', encoding: 'utf8' }).trim();
        }
        catch {
            return undefined;
        }
    };
    const remote = resolveRef('refs/remotes/origin/HEAD')?.replace(/^origin\//, '');
    // Any other branch that is checked out may be a feature branch, which must not deploy.
    return remote ?? (resolveRef('HEAD') === 'master' ? 'master' : 'main');
}

// EXTERNAL MODULE: ./.build/src/ssh/handshake.js + 4 modules
var handshake = __webpack_require__(52682);
// EXTERNAL MODULE: ./.build/src/ssh/host-key.js
var host_key = __webpack_require__(55372);
// EXTERNAL MODULE: ./.build/src/ssh/host-patterns.js
var host_patterns = __webpack_require__(14544);
// EXTERNAL MODULE: ./.build/src/ssh/transport.js
var transport = __webpack_require__(65231);
;// CONCATENATED MODULE: ./.build/src/ssh/scan-host-keys.js




/** Asks a host for each of its keys, as ssh-keyscan does, without logging in. Rejects with a ConnectError. */
async function scanHostKeys(target) {
    const name = (0,host_patterns/* knownHostsName */.o)(target.address, target.port);
    const keys = [];
    for (let types = host_key/* HOST_KEY_TYPES */.Ji; types.length > 0;) {
        const key = await firstKeyOf(target, types);
        if (!key || !types.includes(key.type))
            break;
        keys.push({ line: `${name} ${key.type} ${key.base64}`, type: key.type, fingerprint: key.fingerprint });
        types = types.slice(types.indexOf(key.type) + 1);
    }
    return keys;
}
async function firstKeyOf(target, types) {
    const { signal } = new AbortController();
    const open = () => (0,transport/* openSocket */.k)(target);
    const refusal = await (0,handshake/* shakeHands */.J)({ target, open, types, trusts: () => false, credentials: {}, signal }).catch((error) => error);
    if (refusal instanceof handshake/* Untrusted */.H)
        return refusal.key;
    throw refusal;
}

;// CONCATENATED MODULE: ./.build/src/cli/init/host-keys.js


const SCANS_AT_ONCE = 8;
const BY_HAND = 'Or pass the keys with --known-hosts-file.';
/** Fetches the hosts' keys and shows their fingerprints. Returns known_hosts lines once they are confirmed. */
async function confirmHostKeys(hosts, dialogue, trusting) {
    const keys = await scanAll(hosts);
    const width = Math.max(...hosts.map(({ name }) => name.length));
    const rows = hosts.flatMap((host) => (keys.get(host) ?? []).map(({ fingerprint, type }) => `  ${host.name.padEnd(width)}  ${fingerprint}  ${type}`));
    dialogue.say('', 'The hosts show these keys:', ...rows, 'A host prints its own with:');
    dialogue.say('  for key in /etc/ssh/ssh_host_*.pub; do ssh-keygen -lf "$key"; done');
    if (!trusting && !/^y(es)?$/i.test((await dialogue.ask('Are they the same? [y/N]:')) ?? '')) {
        throw new input_error/* InputError */.d(`known-hosts: the keys were not confirmed. Compare them and answer yes, or pass --yes. ${BY_HAND}`);
    }
    return [...new Set(hosts.flatMap((host) => keys.get(host) ?? []).map(({ line }) => line))].join('\n');
}
async function scanAll(hosts) {
    const keys = new Map();
    const problems = [];
    const queue = hosts.values();
    const scan = async () => {
        for (const host of queue) {
            try {
                keys.set(host, await scanHostKeys(host));
            }
            catch (error) {
                problems.push(`${host.name}: its keys could not be fetched. ${error.message} ${BY_HAND}`);
            }
        }
    };
    await Promise.all(Array.from({ length: SCANS_AT_ONCE }, scan));
    if (problems.length > 0)
        throw new input_error/* InputError */.d(...problems);
    return keys;
}

// EXTERNAL MODULE: ./.build/src/host/session/quote.js
var quote = __webpack_require__(4693);
// EXTERNAL MODULE: ./.build/src/host/host-spec.js
var host_spec = __webpack_require__(69880);
// EXTERNAL MODULE: ./.build/src/nginx/include.js
var include = __webpack_require__(66916);
// EXTERNAL MODULE: ./.build/src/nginx/syntax.js
var syntax = __webpack_require__(75461);
// EXTERNAL MODULE: ./.build/src/nginx/templates/php.js
var php = __webpack_require__(2604);
;// CONCATENATED MODULE: ./.build/src/cli/init/host-setup.js





const KEY_PLACEHOLDER = 'PASTE THE PUBLIC KEY HERE';
/** What root runs once on a host. It is safe to paste into a shell, and to run again. */
function hostCommands(host, values, isPhp) {
    const owner = values['run-as'] ?? host.user;
    const path = (0,quote/* shellWord */.r)(host.path);
    const web = values.nginx && (0,host_spec/* hasRole */.h)(host, 'web');
    const isSupervised = (values.start && (0,host_spec/* hasRole */.h)(host, 'web')) || (values.workers && (0,host_spec/* hasRole */.h)(host, 'worker'));
    return [
        ...[...new Set([host.user, owner])].filter((user) => user !== 'root').map(addUser),
        ...authorizeKey(host.user),
        `[ -d ${path} ] || install -d ${path}`,
        `chown ${(0,quote/* shellWord */.r)(owner)} ${path}`,
        ...(owner === host.user ? [] : allow(host.user, `(${sudoersName(owner)}) NOPASSWD: /bin/sh`, `as-${owner}`)),
        ...(web && owner !== 'root' ? allowNginx(owner) : []),
        ...(web && owner !== 'root' && values.rehearse && isPhp ? joinPhpGroup(owner, values.upstream) : []),
        ...(isSupervised ? [`loginctl enable-linger ${(0,quote/* shellWord */.r)(owner)}`] : []),
        ...(web ? pointNginx(host.path, values) : []),
    ];
}
/** With useradd's own `!` for a password, sshd may treat the account as locked. */
function addUser(user) {
    return `id ${(0,quote/* shellWord */.r)(user)} >/dev/null 2>&1 || useradd -m -s /bin/sh -p '*' ${(0,quote/* shellWord */.r)(user)}`;
}
function authorizeKey(user) {
    return [
        `ssh_dir=$(getent passwd ${(0,quote/* shellWord */.r)(user)} | cut -d: -f6)/.ssh`,
        `install -d -m 700 -o ${(0,quote/* shellWord */.r)(user)} "$ssh_dir"`,
        `printf '\\n%s\\n' '${KEY_PLACEHOLDER}' >> "$ssh_dir/authorized_keys"`,
        `chown -h ${(0,quote/* shellWord */.r)(user)} "$ssh_dir/authorized_keys"`,
    ];
}
/** A rule with a relative command would be a syntax error in sudoers. */
function allowNginx(user) {
    return [
        'nginx=$(command -v nginx || echo /usr/sbin/nginx)',
        ...allow(user, '(root) NOPASSWD: $nginx -t, $nginx -s reload', 'nginx'),
    ];
}
/** A rehearsal's nginx runs as this user. A PHP-FPM on a port needs no group. */
function joinPhpGroup(user, upstream = php/* DEBIAN_SOCKET */.S) {
    const socket = /^(?:unix:(?:\/\/)?)?(\/.*)/.exec(upstream)?.[1];
    if (!socket)
        return [];
    return [
        `php_group=$(stat -L -c %G ${(0,quote/* shellWord */.r)(socket)} 2>/dev/null || echo www-data)`,
        `[ "$php_group" = root ] || usermod -aG "$php_group" ${(0,quote/* shellWord */.r)(user)}`,
    ];
}
function allow(user, rule, purpose) {
    const file = `/etc/sudoers.d/${fileName(`${user}-${purpose}`)}`;
    return [`printf '%s\\n' "${sudoersName(user)} ALL=${rule}" > ${file}`, `chmod 440 ${file}`];
}
/** Escapes the backslash of DOMAIN\user, once for sudoers and once for the shell's double quotes. */
function sudoersName(user) {
    return user.replaceAll('\\', '\\\\\\\\').replace('$', '\\$');
}
function pointNginx(path, values) {
    if (values['nginx-config'] === undefined && values.start === undefined) {
        const root = [path, 'current', values['public-dir']].filter(Boolean).join('/');
        return [
            `# In the nginx server block of the site, set: root ${(0,syntax/* quote */.hD)(root)};`,
            '# If the site is live from another folder, wait with that until after the first deploy.',
        ];
    }
    return [`printf '%s\\n' ${(0,quote/* shellWord */.r)((0,include/* includeLine */.vV)(path))} > /etc/nginx/conf.d/${fileName(path)}.conf`];
}
/** sudo passes over a file whose name holds a dot. */
function fileName(text) {
    return `lockstep-${text}`.replace(/\W+/g, '-');
}

;// CONCATENATED MODULE: ./.build/src/cli/init/secret-steps.js

/**
 * Repository secrets come first, as they work on every plan. `secrets` maps each name to the words that give its value.
 */
function secretSteps(secrets, environment) {
    const entries = Object.entries(secrets);
    const route = (0,quote/* shellWord */.r)(`repos/{owner}/{repo}/environments/${encodeURIComponent(environment)}`);
    const move = ([name, value]) => `gh secret set ${name} --env ${(0,quote/* shellWord */.r)(environment)} ${value} && gh secret delete ${name}`;
    return [
        ['Give GitHub the secrets:', entries.map(([name, value]) => `gh secret set ${name} ${value}`)],
        [
            'Anyone who can push a branch can now use them, with no approval. If the repository is public or on a paid\n' +
                '   plan, move them to the environment, and limit its branches under Settings, Environments:',
            [`gh api --silent ${route} 2>/dev/null || gh api --silent -X PUT ${route}`, ...entries.map(move)],
        ],
    ];
}

;// CONCATENATED MODULE: ./.build/src/cli/init/next-steps.js




/** What is left for a person to do, as numbered steps with commands to paste. */
function nextSteps(setup) {
    const key = `~/.ssh/lockstep-${setup.project}`;
    const steps = [
        [
            'Here, make a key for deploys:',
            ['mkdir -p -m 700 ~/.ssh', `ssh-keygen -q -t ed25519 -N '' -C lockstep -f ${key}`, `cat ${key}.pub`],
        ],
        ...hostSteps(setup),
        ['Here, try it:', ['check', 'deploy'].map((command) => `lockstep ${command} ${trialFlags(setup, key)}`)],
        ...secretSteps(secretsOf(setup, key), setup.environment),
    ];
    const owner = `In the new files, replace ${OWNER_PLACEHOLDER} with the account that hosts Lockstep. Then commit them.`;
    steps.push([setup.owner === OWNER_PLACEHOLDER ? owner : 'Commit the new files.', []]);
    return steps.flatMap(([title, commands], index) => [
        '',
        `${index + 1}. ${title}`,
        ...commands.map((line) => `     ${line}`),
    ]);
}
/** Hosts that need the same commands share a step. */
function hostSteps({ hosts, values, isPhp }) {
    const groups = new Map();
    for (const host of hosts) {
        const script = hostCommands(host, values, isPhp).join('\n');
        groups.set(script, [...(groups.get(script) ?? []), host.name]);
    }
    return [...groups].map(([script, names]) => [
        `As root on ${groups.size === 1 ? 'each host' : names.join(', ')}, with that public key filled in:`,
        script.split('\n'),
    ]);
}
function needsCertificate({ values }) {
    const url = values['health-url'];
    const isSecure = url instanceof URL && url.protocol === 'https:';
    return isSecure && values['nginx-config'] !== undefined && values['tls-path'] === undefined;
}
function trialFlags(setup, key) {
    return [
        ...(setup.sectioned ? [`--environment ${(0,quote/* shellWord */.r)(setup.environment)}`] : []),
        `--ssh-key-file ${key}`,
        ...(needsCertificate(setup) ? ['--tls-certificate-file fullchain.pem --tls-key-file privkey.pem'] : []),
    ].join(' ');
}
function secretsOf(setup, key) {
    return {
        LOCKSTEP_SSH_KEY: `< ${key}`,
        ...(setup.unsavedKeys && { LOCKSTEP_KNOWN_HOSTS: `--body ${(0,quote/* shellWord */.r)(setup.unsavedKeys)}` }),
        ...(needsCertificate(setup) && { LOCKSTEP_TLS_CERTIFICATE: '< fullchain.pem', LOCKSTEP_TLS_KEY: '< privkey.pem' }),
    };
}

;// CONCATENATED MODULE: ./.build/src/cli/init/questions.js


/** Asks for each setting of a first lockstep.yml that no flag gave. */
async function askSettings(given, project, dialogue) {
    const answers = { ...given };
    const missing = [];
    const ask = async (name, question, guess) => {
        answers[name] ||= await askOne(dialogue, name, question, guess);
        if (!answers[name])
            missing.push(`${name}: it has no answer and cannot be guessed. Pass --${name}.`);
    };
    await ask('hosts', 'Hosts, as [user@]host[:port] with commas between');
    const hosts = settings_schema/* SCHEMA */.yx.hosts.kind.type.safeParse(answers.hosts).data ?? [];
    if (hosts.some(({ user }) => !user))
        await ask('user', 'User that deploys', 'deploy');
    await ask('path', 'Folder on the hosts', `/var/www/${project.name}`);
    await ask('build', 'Build command, or none', project.build ?? 'none');
    await ask('source', 'Folder whose contents ship', project.source);
    if (!answers['health-command'])
        await ask('health-url', 'URL that shows the site is up, or none');
    const site = URL.canParse(answers['health-url'] ?? '') ? new URL(answers['health-url'] ?? '') : undefined;
    // A site that answers on HTTPS has a config and a certificate already.
    const keepsOwn = site?.protocol === 'https:' || answers.nginx === 'false';
    const template = keepsOwn || shipsCode(answers, project) ? 'none' : 'static';
    await ask('nginx-config', 'nginx config: static, spa, php, proxy, or none to keep your own', template);
    if (answers['nginx-config'] === 'proxy')
        await ask('upstream', 'Port or socket of the app server', '3000');
    if (missing.length > 0)
        throw new input_error/* InputError */.d(...missing);
    return withImplied(answers, site, project);
}
async function askOne(dialogue, name, text, guess) {
    for (;;) {
        const answer = await dialogue.ask(guess ? `${text} [${guess}]:` : `${text}:`);
        if (answer === undefined || (answer === '' && guess))
            return guess;
        const issues = (0,settings_schema/* settingOf */.y7)(name).kind.type.safeParse(answer).error?.issues;
        if (!issues)
            return answer;
        dialogue.say(...issues.map(({ message }) => `  ${name}: ${message}`));
    }
}
function shipsEverything({ source = '' }) {
    return /^\.\/?$/.test(source);
}
/** A whole project with no page at its top is an app too, in whatever language. */
function shipsCode(answers, project) {
    return project.serverSide || (shipsEverything(answers) && !project.has('index.html'));
}
function withImplied(answers, site, project) {
    const unlessNone = (text) => (/^none$/i.test(text ?? '') ? undefined : text);
    const config = unlessNone(answers['nginx-config']);
    // With no template, public-dir is the root that the printed steps give to nginx.
    const isApp = config ? ['php', 'proxy'].includes(config) : shipsCode(answers, project);
    return {
        ...answers,
        build: unlessNone(answers.build),
        exclude: answers.exclude || (shipsEverything(answers) ? '/lockstep.yml\n/.github' : undefined),
        'nginx-config': config,
        'public-dir': answers['public-dir'] || (isApp && project.has(`${answers.source}/public`) ? 'public' : undefined),
        // A server that `restart` starts cannot be rehearsed, and `start` implies it.
        rehearse: answers.rehearse || (site && config !== 'proxy' ? 'true' : undefined),
        'server-name': answers['server-name'] || (config && site?.hostname),
    };
}

;// CONCATENATED MODULE: ./.build/src/cli/init/init.js




















/** Sets a project up, and resolves to the exit code. It overwrites nothing and logs in nowhere. */
async function init(flags) {
    const dialogue = openDialogue({ silent: flags.yes === true });
    try {
        await setUp(flags, process.cwd(), dialogue);
        return exit_code/* EXIT */.d.success;
    }
    catch (error) {
        if (!(error instanceof input_error/* InputError */.d))
            throw error;
        const { emit } = (0,terminal/* createTerminal */.P)([], false);
        for (const message of error.problems)
            emit({ type: 'problem', problem: { message } });
        return exit_code/* EXIT */.d.badInput;
    }
    finally {
        dialogue.close();
    }
}
async function setUp(flags, cwd, dialogue) {
    const { given, owner, environment } = readFlags(flags);
    const project = guessProject(cwd);
    const existing = (0,config_file/* findConfigFile */["if"])(cwd);
    const answers = existing ? given : await askSettings(given, project, dialogue);
    const { draft, hosts } = review({ ...answers, environment }, cwd);
    const knownHosts = draft.values['known-hosts'] ?? (await confirmHostKeys(hosts, dialogue, flags.yes === true));
    const config = configText({ ...answers, 'known-hosts': knownHosts }, owner);
    const workflows = workflowTexts({ owner, environment, branch: project.branch, buildInputs: checkoutInputs(cwd) });
    dialogue.say('');
    for (const [name, text] of [[existing ?? 'lockstep.yml', config], ...workflows]) {
        dialogue.say(writeNew(cwd, name, text) ? `Wrote ${name}` : `Kept ${name} as it was`);
    }
    const keysSaved = !existing || (draft.ranks.get('known-hosts') ?? settings_draft/* GIVEN_RANK */.P) < settings_draft/* GIVEN_RANK */.P;
    const isPhp = draft.values['nginx-config'] === 'php' || ['composer.json', 'index.php', 'public/index.php'].some(project.has);
    const setup = { project: project.name, owner, environment, hosts, isPhp, values: draft.values };
    const sectioned = draft.environments.length > 0;
    dialogue.say(...nextSteps({ ...setup, sectioned, unsavedKeys: keysSaved ? undefined : knownHosts }));
}
function readFlags(flags) {
    // The LOCKSTEP_ variables may hold secrets, which must not end up in a file that is committed.
    const { given, problems } = (0,cli_given/* readGiven */.Q)(flags, { HOME: process.env.HOME });
    const { environment, ...settings } = given;
    const owner = (0,cli_flags/* flagValue */.y6)(flags, 'owner') ?? OWNER_PLACEHOLDER;
    if (!/^[a-z\d][\w-]*$/i.test(owner))
        problems.push(`--owner: ${(0,lines/* quote */.hD)(owner)} is not the name of a GitHub account.`);
    if (problems.length > 0)
        throw new input_error/* InputError */.d(...problems);
    return { given: settings, owner, environment: environment?.trim() || 'production' };
}
/** Checks all that can be checked before there is a key or a build. */
function review(answers, cwd) {
    const given = Object.fromEntries(Object.entries(answers).map(([name, text]) => [name, text ?? '']));
    const draft = (0,settings_draft/* readDraft */.k)({ command: 'deploy', given, cwd, env: process.env, frontEnd: 'cli' });
    const { values, ranks, problems } = draft;
    const { hosts } = (0,fleet/* fleetOf */.a)(draft, true);
    (0,release/* releaseOf */.l)(draft);
    (0,hooks/* hooksOf */.u)(draft, hosts);
    (0,nginx/* nginxOf */.Y)(draft, false);
    (0,lines/* collect */.Fo)(problems, () => values['known-hosts'] && (0,known_hosts/* parseKnownHosts */.u)(values['known-hosts']));
    if (hosts.some(({ path }) => path.startsWith('~'))) {
        problems.push('path: the lines for nginx need the whole path. Write it out, like /home/deploy/app.');
    }
    if ((ranks.has('bastion') || ranks.has('proxy-command')) && !ranks.has('known-hosts')) {
        problems.push('known-hosts: init fetches keys only from hosts that it reaches directly. Pass --known-hosts-file.');
    }
    if (problems.length > 0)
        throw new input_error/* InputError */.d(...problems);
    return { draft, hosts };
}


/***/ })

};
