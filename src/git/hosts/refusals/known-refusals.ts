import { anyWayToGive, theInput } from '../../../base/front-end.js';
import { DISK_FULL } from '../../plumbing/run.js';
import { type FaultKind, NO_PACK } from './remote-fault.js';

export const FSCK_REFUSAL = /fsck error|error: object [0-9a-f]{40,}: [a-z]\w+: /;

export const HOLDS_DAMAGE = 'it holds damaged data';
export const RUN_FSCK = 'Run "git fsck" there, or use a mirror.';

export const BYPASS = 'or use an app or a deploy key that may bypass the rule.';
/** GitHub accepts a workflow file that another branch has too, but refuses a pin on an older version. */
const WORKFLOWS =
  'Use a token with the workflows permission (GITHUB_TOKEN cannot have it), or keep backups on a branch without .github/workflows.';

/** What the other end printed, the cause, the way out, and the kind unless it is `refused`. The first match counts. */
export const knownRefusals = (): (readonly [RegExp, string, string, FaultKind?])[] => [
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
