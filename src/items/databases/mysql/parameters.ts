import { existsSync } from 'node:fs';
import { BadInput } from '../../../base/failure.js';
import { isOff, plainKey, requireIdle } from '../parameters.js';

/** MySQL's words for how much TLS is asked for, weakest first. */
const MODES = ['DISABLED', 'PREFERRED', 'REQUIRED', 'VERIFY_CA', 'VERIFY_IDENTITY'] as const;
type Mode = (typeof MODES)[number];

/** By plain key, the clients' option. */
const OPTIONS = new Map([
  ...[
    'socket',
    'ssl-ca',
    'ssl-capath',
    'ssl-cert',
    'ssl-key',
    'ssl-cipher',
    'ssl-crl',
    'ssl-crlpath',
    'tls-version',
    'server-public-key-path',
  ].map((option) => [plainKey(option), option] as const),
  ...Object.entries({
    unixsocket: 'socket',
    socketpath: 'socket',
    sslrootcert: 'ssl-ca',
    enabledtlsprotocols: 'tls-version',
  }),
]);
const SPELLINGS: [RegExp, Mode][] = [
  [/^(disabled?|false|0|no|off)$/, 'DISABLED'],
  [/^(allow|prefer(red)?)$/, 'PREFERRED'],
  [
    /^(required?|true|1|yes|on|trust|skipverify|acceptinvalidcerts|amazon rds|)$|rejectunauthorized\W+false/,
    'REQUIRED',
  ],
  [/^verifyca$/, 'VERIFY_CA'],
  [/^(verify(identity|full)|strict|\{.*\})$/, 'VERIFY_IDENTITY'],
];
const SYSTEM_AUTHORITIES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/cert.pem',
];

/** What a URL's parameters say about the connection. */
export class Settings {
  readonly options = new Map<string, string>();
  private readonly mode: Mode | undefined;
  private readonly getsPublicKey: boolean;

  constructor(parameters: ReadonlyMap<string, string>) {
    const modes: (Mode | undefined)[] = [];
    let getsPublicKey = false;
    for (const [written, value] of parameters) {
      const key = plainKey(written);
      const option = OPTIONS.get(key);
      if (option !== undefined) this.options.set(option, value);
      else if (/^(getserverpublickey|allowpublickeyretrieval)$/.test(key)) getsPublicKey = !isOff(value);
      else if (/^(ssl|sslmode|sslaccept|usessl|requiressl|tls)$/.test(key)) {
        modes.push(modeOf(written, key, value));
      } else if (/^(sslverify(servercert|cert|identity)|verifyservercertificate)$/.test(key)) {
        modes.push(isOff(value) ? undefined : 'VERIFY_IDENTITY');
      } else {
        requireIdle(
          written,
          "It takes socket, and the client's options for TLS, such as ssl-mode and ssl-ca.",
        );
      }
    }
    const has = (...some: string[]): boolean => some.some((option) => this.options.has(option));
    const implied = has('ssl-ca', 'ssl-capath')
      ? 'VERIFY_CA'
      : has('ssl-cert', 'ssl-cipher')
        ? 'REQUIRED'
        : undefined;
    const isOptedOut = modes.length > 0 && modes.every((mode) => mode === 'DISABLED');
    this.mode = MODES.findLast((mode) => modes.includes(mode) || (mode === implied && !isOptedOut));
    this.getsPublicKey = getsPublicKey;
  }

  /** Whether the two kinds of client need different flags. */
  get dependOnClient(): boolean {
    return this.mode !== undefined || this.getsPublicKey;
  }

  /** MariaDB's client takes TLS as a wish unless it checks the server's name, so the connection must be asked. */
  isOnlyWished(isMariaDbClient: boolean): boolean {
    return isMariaDbClient && (this.mode === 'REQUIRED' || this.mode === 'VERIFY_CA');
  }

  flags(isMariaDbClient: boolean): string[] {
    const { mode, options } = this;
    const given = [...options].map(([option, value]) => `--${option}=${value}`);
    if (isMariaDbClient) {
      const check = `--${mode === 'VERIFY_IDENTITY' ? '' : 'skip-'}ssl-verify-server-cert`;
      return [
        ...given,
        ...(mode === undefined ? [] : mode === 'DISABLED' ? ['--skip-ssl'] : ['--ssl', check]),
      ];
    }
    // MySQL's client does not look for the system's authorities itself.
    const needsAuthority = mode?.startsWith('VERIFY') && !options.has('ssl-ca') && !options.has('ssl-capath');
    const authority = needsAuthority ? SYSTEM_AUTHORITIES.find((file) => existsSync(file)) : undefined;
    return [
      ...given,
      ...(authority === undefined ? [] : [`--ssl-ca=${authority}`]),
      ...(mode === undefined ? [] : [`--ssl-mode=${mode}`]),
      ...(this.getsPublicKey ? ['--get-server-public-key'] : []),
    ];
  }
}

function modeOf(written: string, key: string, value: string): Mode {
  // Go's driver checks the certificate for this.
  if (key === 'tls' && value === 'true') return 'VERIFY_IDENTITY';
  const [, mode] = SPELLINGS.find(([spelling]) => spelling.test(plainKey(value))) ?? [];
  if (mode !== undefined) return mode;
  throw new BadInput(`the URL's ${written} is not one of ${MODES.join(', ')}.`);
}
