import { unique } from '../../../base/collections.js';
import { Failure } from '../../../base/failure.js';
import { anyWayToGive, theInput, withValue } from '../../../base/front-end.js';
import { freeSpaceIn } from '../../../base/temporary-folder.js';
import { listOf } from '../../../base/words.js';
import { HIDDEN, isHidden, shortRef } from '../../plumbing/refs.js';
import { DAMAGE, DISK_FULL, inGitsWords, type Result } from '../../plumbing/run.js';

/** `transient` and `stalled` are worth another try. `unexplained` is a refusal whose cause is not known here. */
export type FaultKind =
  | 'transient'
  | 'stalled'
  | 'refused'
  | 'too-large'
  | 'unexplained'
  | 'not-offered'
  | 'hidden-refs'
  | 'no-atomic';

export class RemoteFault extends Failure {
  override readonly isDamage: boolean;

  constructor(
    message: string,
    readonly kind: FaultKind,
    readonly output: string,
  ) {
    super(message);
    this.isDamage = DAMAGE.test(output) || NO_PACK.test(output);
  }
}

export function isFault(error: unknown, ...kinds: FaultKind[]): error is RemoteFault {
  return error instanceof RemoteFault && kinds.includes(error.kind);
}

export const FSCK_REFUSAL = /fsck error|error: object [0-9a-f]{40,}: [a-z]\w+: /;

/** Over HTTP, a host that cannot unpack an object ends its answer early, with no reason and no network error. */
const NO_PACK =
  /^(?![^]*(RPC failed|unable to access|Connection |Broken pipe|time(d )?out))[^]*expected 'packfile'/i;

const HOLDS_DAMAGE = 'it holds damaged data';
const RUN_FSCK = 'Run "git fsck" there, or use a mirror.';

const CUT_OFF =
  /hung up|unexpected disconnect|RPC failed|Broken pipe|Connection (reset|closed)|Empty reply|Send failure/i;
const BUSY = /(error:|HTTP) (429|503)/;

/** Whether a transfer broke off on the way. That is one of the ways in which hosts refuse a push that is too large. */
export function isCutOff(error: unknown): boolean {
  return isFault(error, 'transient') && CUT_OFF.test(error.output) && !BUSY.test(error.output);
}

export const BYPASS = 'or use an app or a deploy key that may bypass the rule.';
const WORKFLOWS =
  'Use a token with the workflows permission (GITHUB_TOKEN cannot have it), or keep backups on a branch without .github/workflows.';

/** What the other end printed, the cause, the way out, and the kind unless it is `refused`. The first match counts. */
const refusals = (): (readonly [RegExp, string, string, FaultKind?])[] => [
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
    `Split it with ${theInput('split-over')} of snapshot, or store it in Git LFS.`,
  ],
  [
    /pack exceeds maximum allowed size|(error:|HTTP) 413/,
    'the push is larger than the host allows (2 GB on GitHub)',
    `If one file is that large, split it with ${theInput('split-over')} of snapshot.`,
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
    `Correct or rename it, or leave it out with ${theInput('exclude')}. An encrypted file's content is not checked.`,
  ],
  [
    new RegExp(`${DISK_FULL.source}|unpack failed|unpacker error`, 'i'),
    'the data could not be stored there',
    'Free some space on its disk, or raise its quota.',
  ],
  [/did not send all necessary objects|object .* is corrupt/, HOLDS_DAMAGE, RUN_FSCK],
  [
    /Host key verification failed/,
    'its SSH host key is unknown or has changed',
    `Check the host's key, and give it in ${theInput('ssh-known-hosts')}.`,
  ],
  [
    /Permission denied \(|Load key /,
    'the SSH key was not accepted',
    `Check ${theInput('ssh-key')}: the key must have write access and no passphrase.`,
  ],
  [
    /Authentication failed|could not read (Username|Password)|(error:|HTTP) 401/,
    'the token or credentials are missing, wrong or expired',
    `For GitHub, give a valid token in ${anyWayToGive('token')}. For another host, put the user and password in the URL, or in git's credential helper.`,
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
    `Check its name, and for GitHub that ${anyWayToGive('token')} has a token with access to it.`,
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
  const row = refusals().find(([pattern]) => pattern.test(output));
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
