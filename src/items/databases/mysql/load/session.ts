import { randomBytes } from 'node:crypto';
import { Failure } from '../../../../base/failure.js';
import { withValue } from '../../../../base/front-end.js';
import { inClientsWords } from '../../clients.js';
import { type Client, NO_LIMITS } from '../connection.js';
import type { Meeting } from './objections.js';

/** Binary mode also turns off the client's own commands, such as "system". */
export const LOAD_FLAGS = ['--binary-mode', '--local-infile=0', '--skip-reconnect'];
const MOST_FAILURES_TOLD = 50;

/** One run of the client over a script. What `best-effort` gets past is added to `failures`. */
export async function runScript(
  client: Client,
  { target, options }: Meeting,
  script: AsyncIterable<Buffer> | Iterable<Buffer>,
  failures: string[],
): Promise<void> {
  const key = randomBytes(12).toString('hex');
  async function* input(): AsyncGenerator<Buffer | string> {
    yield `${NO_LIMITS}; ${target.settings.join(' ')}\n`;
    yield* script;
    // The answer shows that the client got to the end.
    yield `\n;COMMIT; SELECT '${key}';\n`;
  }
  // The client repeats the statement that failed, which may be a private row.
  const errors: string[] = [];
  const onError = (line: string): void => {
    if (/^ERROR\b/.test(line)) errors.push(line);
  };
  const call = client.call([...LOAD_FLAGS, ...(options.bestEffort ? ['--force'] : [])]);
  const answer = await client.clients.attempt({ ...call, input: input(), onError }, key);
  if (answer.text === key && (answer.fault === undefined || options.bestEffort)) {
    failures.push(...errors.slice(0, MOST_FAILURES_TOLD).map((error) => `a statement (${error}).`));
    if (errors.length > MOST_FAILURES_TOLD) {
      failures.push(`${errors.length - MOST_FAILURES_TOLD} further statements.`);
    }
    return;
  }
  const said = errors.at(-1) ?? answer.said;
  const wayOut = wayOutOf(said);
  const forRest =
    options.bestEffort || options.isTest || !/^ERROR 1\d+ /.test(said)
      ? ''
      : ` To load all the rest, use ${withValue('best-effort')}.`;
  throw new Failure(
    `The load into ${client.connection.label} ${inClientsWords({ ...answer, said })}. ${wayOut}${forRest}`,
  );
}

function wayOutOf(error: string): string {
  if (/SUPER|SET.USER|DEFINER/.test(error)) {
    return 'Load as an administrator, who may create views and routines for other users.';
  }
  return /^ERROR (1356|1449) /.test(error)
    ? `A view's definer must exist, and have its grants on this database. See to that first, or use ${withValue('keep-owners', false)}.`
    : 'Check that it is a dump of this kind of server, and that this user may create all that is in it.';
}
