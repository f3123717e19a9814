import { BadInput } from '../../../base/failure.js';
import { isOff, plainKey, requireIdle } from '../parameters.js';

const OF_LIBPQ = [
  ...[
    'host',
    'hostaddr',
    'port',
    'passfile',
    'service',
    'options',
    'connect_timeout',
    'require_auth',
    'channel_binding',
  ],
  ...[
    'keepalives',
    'keepalives_idle',
    'keepalives_interval',
    'keepalives_count',
    'tcp_user_timeout',
    'requirepeer',
  ],
  ...[
    'sslmode',
    'sslnegotiation',
    'sslcompression',
    'sslcert',
    'sslkey',
    'sslcertmode',
    'sslrootcert',
    'sslcrl',
    'sslcrldir',
  ],
  ...[
    'sslsni',
    'ssl_min_protocol_version',
    'ssl_max_protocol_version',
    'gssencmode',
    'krbsrvname',
    'gsslib',
    'gssdelegation',
  ],
  ...['target_session_attrs', 'load_balance_hosts', 'min_protocol_version', 'max_protocol_version'],
];
/** By plain key, libpq's name. */
const NAMES = new Map([
  ...OF_LIBPQ.map((name) => [plainKey(name), name] as const),
  ...Object.entries({ socket: 'host', unixsock: 'host', sslca: 'sslrootcert' }),
]);
const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const SERVER_TYPES: Partial<Record<string, string>> = {
  primary: 'read-write',
  master: 'read-write',
  secondary: 'read-only',
};

/** A URL's parameters as libpq takes them. */
export function forLibpq(given: ReadonlyMap<string, string>): Map<string, string> {
  const parameters = new Map<string, string>();
  const modes: string[] = [];
  for (const [written, value] of given) {
    const key = plainKey(written);
    const [mode, name] = [modeAskedBy(key, value), NAMES.get(key)];
    if (mode !== undefined) modes.push(mode);
    else if (name !== undefined) {
      parameters.set(name, name === 'host' ? value.replace(/\/\.s\.PGSQL\.5432$/, '') : value);
    } else if (key === 'targetservertype') {
      parameters.set('target_session_attrs', SERVER_TYPES[value] ?? 'any');
    } else if (key === 'sslpassword') {
      throw new BadInput(
        'sslpassword would show in the list of processes. Put it in a connection service file.',
      );
    } else requireIdle(written, "It takes libpq's parameters.");
  }
  // With a certificate alone, libpq would go on in the clear.
  if (modes.length === 0 && (parameters.has('sslrootcert') || parameters.has('sslcert'))) {
    modes.push('require');
  }
  const strictest = MODES.findLast((mode) => modes.includes(mode));
  if (strictest !== undefined) parameters.set('sslmode', strictest);
  return parameters;
}

function modeAskedBy(key: string, value: string): string | undefined {
  if (key === 'sslaccept') return value === 'strict' ? 'verify-full' : 'require';
  if (!['sslmode', 'ssl', 'requiressl'].includes(key)) return undefined;
  const mode = value.toLowerCase().replace('_', '-');
  if (MODES.includes(mode)) return mode;
  if (isOff(value)) return 'prefer';
  if (/^(true|1|yes|on|no-verify|required|)$/.test(mode)) return 'require';
  throw new BadInput(`the URL's ${key} is not one of ${MODES.join(', ')}.`);
}
