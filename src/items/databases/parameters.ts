import { BadInput } from '../../base/failure.js';
import { quote } from '../../base/words.js';

/** Those of drivers and their pools, which say nothing about how the server is reached. In the form of `plainKey`. */
const OF_DRIVERS = new RegExp(
  `^(${[
    ...['(current)?schema', 'searchpath', 'schemasearchpath', 'serverversion', 'applicationname', 'supa'],
    ...[
      '(max|min)?pool.*',
      'pgbouncer',
      'connectionlimit',
      'queuelimit',
      'waitforconnections',
      'connmaxage',
      'connhealthchecks',
    ],
    ...[
      '(max|min)(idle|open)?(conns|connections)',
      'reapingfrequency',
      '(auto)?reconnect',
      'tcpkeepalive',
      'atomicrequests',
    ],
    ...['(socket|read|write|idle|checkout|login|statement|query|lock|acquire|command|connect)?timeout'],
    ...[
      '(prepared)?statementcache.*',
      'prepare(dstatements|threshold)?',
      '(cache|useserver)prepstmts',
      'prepstmtcache.*',
    ],
    ...[
      'rewritebatched(statements|inserts)',
      'stringtype',
      'binaryparameters',
      'uselibpqcompat',
      'advisorylocks',
    ],
    ...[
      'charset',
      '(character|client)?encoding',
      '(connection)?collation',
      'useunicode',
      'binaryprefix',
      'sqlmode',
      'strict',
    ],
    ...[
      '(server|connection)?timezone',
      'loc',
      'parsetime',
      'zerodatetimebehavior',
      'uselegacydatetimecode',
      'datestrings',
    ],
    ...[
      'tinyint1isbit',
      'supportbignumbers',
      'bignumberstrings',
      'decimalnumbers',
      'autocommit',
      'createdatabaseifnotexist',
    ],
    ...['multi(ple)?statements', 'allowmultiqueries', 'interpolateparams', 'localinfile'],
  ].join('|')})$`,
);

/** Drivers spell one parameter as sslmode, ssl_mode, ssl-mode and sslMode. */
export function plainKey(key: string): string {
  return key.toLowerCase().replace(/[-_]/g, '');
}

export function isOff(value: string): boolean {
  return /^(false|0|no|off)$/i.test(value);
}

/** For a parameter that the client does not take. It may be the one that asks for TLS, or for another server. */
export function requireIdle(key: string, takes: string): void {
  if (OF_DRIVERS.test(plainKey(key))) return;
  throw new BadInput(
    `the URL has the parameter ${quote(key)}, which this tool does not know. Take it out if only your application needs it. ${takes}`,
  );
}
