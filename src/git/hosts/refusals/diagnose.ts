import { unique } from '../../../base/collections.js';
import { theInput, withValue } from '../../../base/front-end.js';
import { freeSpaceIn } from '../../../base/temporary-folder.js';
import { listOf } from '../../../base/words.js';
import { HIDDEN, isHidden, shortRef } from '../../plumbing/refs.js';
import { DAMAGE, DISK_FULL, inGitsWords, type Result } from '../../plumbing/run.js';
import { HOLDS_DAMAGE, knownRefusals, RUN_FSCK } from './known-refusals.js';
import { type FaultKind, RemoteFault } from './remote-fault.js';

const DECLINED = /declined|deny|denied|funny ref/;
const STALLED = /Operation too slow|timed out|not responding/i;
const TRANSIENT =
  /(error:|HTTP) (5\d\d|429|408)|Could not resolve|(Failed to|Couldn't|unable to) connect|Connection (refused|reset|closed)|unreachable|No route|Empty reply|early EOF|unexpected disconnect|hung up|transfer closed|(Recv|Send) failure|RPC failed|Broken pipe|TLS|SSL_|cannot lock ref|failed to (lock|update ref)|remote fail|Internal Server Error/i;
const ONLY_WITH_THE_REST = /atomic (push|transaction) fail/;

/** A failure's kind, its cause and the way out. */
type Explanation = readonly [kind: FaultKind, cause: string, wayOut: string];

/** Works out why a fetch or push failed. `refs` are those that a push was for. */
export function diagnose(label: string, result: Result, refs?: readonly string[]): RemoteFault {
  const own = result.stderr.split(/[\r\n]+/).filter((line) => !line.startsWith('remote:'));
  // A push writes next to nothing here, and a server on a path speaks without that prefix.
  if (!refs && own.some((line) => DISK_FULL.test(line))) {
    const message = `There is no room here for the data of ${label}${inGitsWords(result.stderr)} ${freeSpaceIn()}`;
    return new RemoteFault(message, 'refused', '');
  }
  const rejections = refs ? rejectionsIn(result.stdout.toString()) : [];
  const reasons = unique(rejections.map(({ why }) => why));
  const output = [result.stderr, ...reasons].join('\n');
  const blamed = blamedRefs(refs ?? [], output, rejections);
  const wasDeclined = reasons.some((why) => DECLINED.test(why));
  const [kind, cause, wayOut] =
    knownRefusal(output) ??
    (wasDeclined ? undefined : networkFault(output)) ??
    oddExit(result.status, output) ??
    unknownRefusal(output, refs, blamed);
  const subject = refs
    ? `${label} did not take the push to ${namesOf(blamed, refs)}`
    : `${label} could not be read`;
  return new RemoteFault(`${subject}: ${cause}${inGitsWords(output)} ${wayOut}`, kind, output);
}

/** The refs that were rejected for a reason of their own, and not only because the push was atomic. */
function rejectionsIn(report: string): { ref: string; why: string }[] {
  return [...report.matchAll(/^!\t[^:\t]*:([^\t]+)\t(.*)$/gm)]
    .map(([, ref = '', why = '']) => ({ ref, why }))
    .filter(({ why }) => !ONLY_WITH_THE_REST.test(why));
}

/** A hook rejects every ref of a push, but its message often names the one at fault. */
function blamedRefs(
  refs: readonly string[],
  output: string,
  rejections: readonly { ref: string }[],
): string[] {
  const words = new Set(output.split(/[\s'"`]/).map((word) => word.replace(/[.:,]$/, '')));
  const mentioned = refs.filter((ref) => words.has(ref));
  return mentioned.length > 0 ? mentioned : rejections.map(({ ref }) => ref);
}

function namesOf(blamed: readonly string[], refs: readonly string[]): string {
  const visible = [blamed, refs].map((some) => some.filter((ref) => !isHidden(ref)));
  return listOf((visible.find((some) => some.length > 0) ?? refs).map(shortRef).sort());
}

function knownRefusal(output: string): Explanation | undefined {
  const row = knownRefusals().find(([pattern]) => pattern.test(output));
  return row && [row[3] ?? 'refused', row[1], row[2]];
}

function networkFault(output: string): Explanation | undefined {
  if (STALLED.test(output)) {
    return ['stalled', 'the connection timed out', `Run again later, or raise ${theInput('timeout')}.`];
  }
  return TRANSIENT.test(output)
    ? ['transient', 'the network or the server kept failing', 'Run again later.']
    : undefined;
}

function oddExit(status: number | null, output: string): Explanation | undefined {
  if (status === 0) {
    return ['transient', 'git reported success, but the refs did not move', 'Run again later.'];
  }
  const wasKilled = status === null || output.includes('died of signal');
  return wasKilled ? ['refused', 'git was killed', 'Run again.'] : undefined;
}

function unknownRefusal(
  output: string,
  refs: readonly string[] | undefined,
  blamed: readonly string[],
): Explanation {
  if (!refs && DAMAGE.test(output)) return ['unexplained', HOLDS_DAMAGE, RUN_FSCK];
  if (!refs) return ['unexplained', 'git failed', 'Check its address, and try it with git ls-remote.'];
  const allowHidden = `Allow refs under ${HIDDEN} there, or give rotate and forget ${withValue('undo-window', '0')}, to do without undo points.`;
  if (blamed.length > 0 && blamed.every(isHidden)) {
    return ['hidden-refs', `it refuses refs under ${HIDDEN}`, allowHidden];
  }
  const ifHidden = refs.some(isHidden) ? ` If it objects to the undo point: ${allowHidden}` : '';
  return ['unexplained', 'it refused', `Check its rules and hooks.${ifHidden}`];
}
