import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { BadInput, Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { type Config, type Environment, Git } from './run.js';

const OLDEST_GIT = { major: 2, minor: 39 };

/** The only GIT_ variables that get through: those that say how to reach a remote. */
const NETWORK_VARIABLE = /^GIT_(SSH|SSL_|HTTP_|PROXY_|ASKPASS$|EXEC_PATH$|ALLOW_PROTOCOL$)/;
const CONFIG_VARIABLE = /^GIT_(CONFIG_|CEILING_DIRECTORIES$)/;
const NETWORK_KEY = /^(http|credential|ssh|lfs)\.|^protocol\..*allow$|^core\.(sshcommand|askpass|gitproxy)$/;

/**
 * The user's git set-up, read once. Later git calls see none of it but what is handed on from here,
 * so a setting that nobody thought of cannot change a result.
 */
export class UserSetup {
  private constructor(
    readonly cwd: string,
    /** Git as the user has set it up, in their repository. */
    readonly git: Git,
    private readonly config: Config,
    private readonly conflict: string | undefined,
  ) {}

  static async read(cwd: string): Promise<UserSetup> {
    const { git, conflict } = await findRepository(cwd);
    const [version, config] = await Promise.all([git.run(['version']), git.run(['config', '--list', '-z'])]);
    checkVersion(version.toString().trim());
    const entries = config.toString().split('\0').filter(Boolean);
    return new UserSetup(
      cwd,
      git,
      entries.map((entry) => {
        const [key = '', ...value] = entry.split('\n');
        return [key, value.length > 0 ? value.join('\n') : 'true'];
      }),
      conflict,
    );
  }

  /** Fails where GIT_DIR and the current folder leave it open which repository the user means. */
  requireOneRepository(): void {
    if (this.conflict !== undefined) throw new BadInput(this.conflict);
  }

  all(key: string): string[] {
    return this.config.filter(([name]) => name === key).map(([, value]) => value);
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1);
  }

  matching(pattern: RegExp): Config {
    return this.config.filter(([key]) => pattern.test(key));
  }

  networkConfig(): Config {
    return this.matching(NETWORK_KEY);
  }
}

/** Git hands its `--git-dir` on as GIT_DIR. But the variable may also be left over from a hook or a script. */
async function findRepository(cwd: string): Promise<{ git: Git; conflict?: string }> {
  const here = new Git(cwd, { ...neutralEnvironment(), ...variables((name) => CONFIG_VARIABLE.test(name)) });
  if (!process.env.GIT_DIR) return { git: here };
  const named = resolve(cwd, process.env.GIT_DIR);
  const there = here.with({ env: { GIT_DIR: named } });
  const [own, other] = await Promise.all(
    [here, there].map(async (git) => {
      const { status, stdout } = await git.attempt([
        'rev-parse',
        '--path-format=absolute',
        '--git-common-dir',
      ]);
      return status === 0 ? realpathSync(stdout.toString().trim()) : undefined;
    }),
  );
  if (other !== undefined && (own === undefined || own === other)) return { git: there };
  const conflict =
    other === undefined
      ? `GIT_DIR (or git's --git-dir) names ${named}, which is not a git repository. Correct it, or unset it.`
      : `GIT_DIR (or git's --git-dir) names ${named}, but the current folder is in another repository, ${own ?? ''}. ` +
        `Go to the one that you mean, as with "git -C ${named} backup-rotator", and unset GIT_DIR. Or give its path as ${theInput('repository')}.`;
  return { git: here, conflict };
}

export function neutralEnvironment(): Environment {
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

function variables(wanted: (upperCaseName: string) => boolean): Environment {
  const entries = Object.entries(process.env).filter(([name]) => wanted(name.toUpperCase()));
  return Object.fromEntries(entries.map(([name, value]) => [name, value ?? '']));
}

function checkVersion(version: string): void {
  const [major = 0, minor = 0] = (/(\d+)\.(\d+)/.exec(version) ?? []).slice(1).map(Number);
  if (major < OLDEST_GIT.major || (major === OLDEST_GIT.major && minor < OLDEST_GIT.minor)) {
    throw new Failure(`${version} is too old. Install git ${OLDEST_GIT.major}.${OLDEST_GIT.minor} or later.`);
  }
}
