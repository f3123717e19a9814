import { Failure, FREE_SPACE } from '../../base/failure.js';
import { listOf } from '../../base/words.js';
import { HIDDEN, isHidden, shortRef } from '../../git/refs.js';
import { DISK_FULL, inGitsWords, type Result } from '../../git/run.js';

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
  constructor(
    message: string,
    readonly kind: FaultKind,
    readonly output: string,
  ) {
    super(message);
  }
}

export function isFault(error: unknown, ...kinds: FaultKind[]): error is RemoteFault {
  return error instanceof RemoteFault && kinds.includes(error.kind);
}

export const BYPASS = 'or use an app or a deploy key that may bypass the rule.';
const WORKFLOWS =
  'Use a token with the workflows permission (GITHUB_TOKEN cannot have it), or keep backups on a branch without .github/workflows.';

/** What the other end printed, the cause, the way out, and the kind unless it is `refused`. The first match counts. */
const REFUSALS: readonly (readonly [RegExp, string, string, FaultKind?])[] = [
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
    'Store it in parts, with the split-over of snapshot, or in Git LFS.',
  ],
  [
    /pack exceeds maximum allowed size|(error:|HTTP) 413/,
    'the push is larger than the host allows (2 GB on GitHub)',
    'If one file is that large, store it in parts, with the split-over of snapshot.',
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
  // These two wrap the causes above, so they come after them.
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
    'Use a bare repository, or run the command inside that one without a remote.',
  ],
  [
    /exists; cannot create/,
    'the name clashes with that of another branch or tag',
    'Choose another name, with branch= for a tier.',
  ],
  [
    new RegExp(`${DISK_FULL.source}|unpack failed|unpacker error`, 'i'),
    'the data could not be stored, here or there',
    FREE_SPACE,
  ],
  [
    /did not send all necessary objects|object .* is corrupt/,
    'it holds damaged data',
    'Run "git fsck" there, or use a mirror.',
  ],
  [
    /Host key verification failed/,
    'its SSH host key is unknown or has changed',
    'Check the key, and give it as ssh-known-hosts.',
  ],
  [
    /Permission denied \(|Load key /,
    'the SSH key was not accepted',
    'Check ssh-key: it must have write access and no passphrase.',
  ],
  [
    /Authentication failed|could not read (Username|Password)|(error:|HTTP) 401/,
    'the token or credentials are missing, wrong or expired',
    'Give a valid token for this repository.',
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
    'Check its name, and that the token has access to it.',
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
];

const HIDDEN_REFS_WAY_OUT = `Allow refs under ${HIDDEN} there, or set undo-window to 0 to rotate without undo points.`;
const STALLED = /Operation too slow|timed out|not responding/i;
const TRANSIENT =
  /(error:|HTTP) (5\d\d|429|408)|Could not resolve|(Failed to|Couldn't|unable to) connect|Connection (refused|reset|closed)|unreachable|No route|Empty reply|early EOF|unexpected disconnect|hung up|transfer closed|(Recv|Send) failure|RPC failed|Broken pipe|TLS|SSL_|cannot lock ref|failed to (lock|update ref)|remote fail|Internal Server Error/i;
const ONLY_WITH_THE_REST = /atomic (push|transaction) fail/;

/** Works out why a fetch or push failed. `refs` are those that a push was for. */
export function diagnose(label: string, result: Result, refs?: readonly string[]): RemoteFault {
  const report = refs ? result.stdout.toString() : '';
  const rejections = [...report.matchAll(/^!\t[^:\t]*:([^\t]+)\t(.*)$/gm)].map(([, ref = '', why = '']) => ({
    ref,
    why,
  }));
  const culprits = rejections.filter(({ why }) => !ONLY_WITH_THE_REST.test(why));
  const output = [result.stderr, ...new Set(culprits.map(({ why }) => why))].join('\n');

  const mentioned = (refs ?? []).filter((ref) =>
    output.split(/[\s'"`]/).some((word) => word.replace(/[.:,]$/, '') === ref),
  );
  const blamed = mentioned.length > 0 ? mentioned : culprits.map(({ ref }) => ref);
  const visible = (some: readonly string[]): string[] => some.filter((ref) => !isHidden(ref));
  const names = [visible(blamed), visible(refs ?? [])].find((some) => some.length > 0) ?? refs;
  const subject = names
    ? `${label} did not take the push to ${listOf(names.map(shortRef).sort())}`
    : `${label} could not be read`;
  const fault = (kind: FaultKind, cause: string, wayOut: string): RemoteFault =>
    new RemoteFault(`${subject}: ${cause}${inGitsWords(output)} ${wayOut}`, kind, output);

  if (output.includes('does not support --atomic')) return fault('no-atomic', 'it has no atomic push', '');
  const refusal = REFUSALS.find(([pattern]) => pattern.test(output));
  if (refusal) return fault(refusal[3] ?? 'refused', refusal[1], refusal[2]);
  if (/not our ref|unadvertised object/.test(output)) {
    return fault(
      'not-offered',
      'it does not offer an object that was asked for',
      'Run again. If this lasts, the repository is damaged: use a mirror.',
    );
  }
  const declined = /declined|deny|denied|funny ref/.test(culprits.map(({ why }) => why).join());
  if (!declined && STALLED.test(output)) {
    return fault('stalled', 'the connection timed out', 'Run again later, or raise timeout.');
  }
  if (!declined && TRANSIENT.test(output)) {
    return fault('transient', 'the network or the server kept failing', 'Run again later.');
  }
  if (result.status === 0) {
    return fault('transient', 'git reported success, but the refs did not move', 'Run again later.');
  }
  if (result.status === null || output.includes('died of signal')) {
    return fault('refused', 'git was killed', 'Run again.');
  }
  if (!refs) return fault('unexplained', 'git failed', 'Check its address, and try it with git ls-remote.');
  if (blamed.length > 0 && visible(blamed).length === 0) {
    return fault('hidden-refs', `it refuses refs under ${HIDDEN}`, HIDDEN_REFS_WAY_OUT);
  }
  const ifHidden = refs.some(isHidden) ? ` If it objects to the undo point: ${HIDDEN_REFS_WAY_OUT}` : '';
  return fault('unexplained', 'it refused', `Check its rules and hooks.${ifHidden}`);
}
