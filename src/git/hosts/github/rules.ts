import { messageOf } from '../../../base/failure.js';
import type { Observer } from '../../../base/observer.js';
import { BYPASS } from '../refusals/known-refusals.js';
import { type ApiOptions, type Client, connectForAdvice, statusOf } from './client.js';

export interface PlannedPush {
  branch: string;
  kind: 'create' | 'extend' | 'force';
}

/** A private repository on the free plan can have no rules. */
const PLAN_WITHOUT_RULES = /upgrade to|make this repository public/i;
const RULES = new Map<string, { stops: PlannedPush['kind'][]; meaning: string }>([
  ['non_fast_forward', { stops: ['force'], meaning: 'blocks force pushes' }],
  ['update', { stops: ['extend', 'force'], meaning: 'restricts updates' }],
  ['creation', { stops: ['create'], meaning: 'restricts its creation' }],
  ['pull_request', { stops: ['extend', 'force'], meaning: 'requires a pull request' }],
  ['required_status_checks', { stops: ['extend', 'force'], meaning: 'requires status checks' }],
  [
    'required_signatures',
    {
      stops: ['create', 'extend', 'force'],
      meaning: 'requires signed commits, and rewritten commits are unsigned',
    },
  ],
]);

/** Warns of the pushes that GitHub's rules would refuse. It only advises, so it never fails. */
export async function warnOfRules(
  api: ApiOptions,
  slug: string,
  pushes: readonly PlannedPush[],
  observer: Observer,
): Promise<void> {
  const client = await connectForAdvice(api);
  const unknown = (error: unknown): undefined => {
    if (statusOf(error) === 403 && PLAN_WITHOUT_RULES.test(messageOf(error))) return;
    observer.notice(
      `The rules of ${slug} could not all be read (${messageOf(error)}), so a push may still be refused.`,
    );
  };
  const warnings = await Promise.all(pushes.map((push) => obstaclesTo(push, client, slug, unknown)));
  for (const warning of warnings.flat()) observer.warn(warning);
}

async function obstaclesTo(
  { branch, kind }: PlannedPush,
  client: Client,
  slug: string,
  unknown: (error: unknown) => undefined,
): Promise<string[]> {
  const [owner = '', repo = ''] = slug.split('/');
  const { getBranch, getBranchRules } = client.rest.repos;
  const [types = [], isProtected] = await Promise.all([
    client
      .paginate(getBranchRules, { owner, repo, branch, per_page: 100 })
      .then((rules): string[] => rules.map(({ type }) => type))
      .catch(unknown),
    kind === 'force' &&
      getBranch({ owner, repo, branch })
        .then(({ data }) => data.protected)
        .catch(unknown),
  ]);
  const warnings = [...RULES]
    .filter(([type, { stops }]) => types.includes(type) && stops.includes(kind))
    .map(
      ([type, { meaning }]) =>
        `The push to ${branch} would be refused: a ruleset ${meaning} (${type}). Lift that rule for ${branch}, ${BYPASS}`,
    );
  if (warnings.length > 0 || !isProtected) return warnings;
  return [
    `The push to ${branch} may be refused: the branch is protected. Allow force pushes on it, ${BYPASS}`,
  ];
}
