import { unique } from '../../../base/collections.js';
import { Failure, messageOf, property } from '../../../base/failure.js';
import { anyWayToGive } from '../../../base/front-end.js';
import { elapsed } from '../../../base/words.js';
import { type ApiOptions, type Client, connectForAdvice, rateLimitWait, statusOf } from './client.js';

interface Listed {
  full_name: string;
  topics?: string[];
  archived?: boolean;
  disabled?: boolean;
}

const PAGE = { per_page: 100 };

/** `owner/name` of each writable repository of an organisation or user that carries the topic. */
export async function repositoriesWithTopic(client: Client, owner: string, topic: string): Promise<string[]> {
  const listed = await listRepositories(client, owner).catch((error: unknown) => {
    throw error instanceof Failure
      ? error
      : new Failure(
          `The repositories of ${owner} could not be listed (${messageOf(error)}). ${wayOut(error)}`,
        );
  });
  const names = listed
    .filter(({ topics = [], archived, disabled }) => topics.includes(topic) && !archived && !disabled)
    .map((repository) => repository.full_name)
    .filter((name) => name.toLowerCase().startsWith(`${owner.toLowerCase()}/`));
  return unique(names).sort();
}

/** False where the API cannot say. It is asked as anyone would, and with the token only past the rate limit for that. */
export async function isKnownToBePublic(api: ApiOptions, slug: string): Promise<boolean> {
  const [owner = '', repo = ''] = slug.split('/');
  for (const token of unique([undefined, api.token])) {
    try {
      const client = await connectForAdvice({ ...api, token });
      const { data } = await client.rest.repos.get({ owner, repo });
      // Gitea calls a repository of a private organisation internal, and not private.
      return property(data, 'private') === false && property(data, 'internal') !== true;
    } catch (error) {
      if (![403, 429].includes(statusOf(error) ?? 0)) break;
    }
  }
  return false;
}

// The search API would be shorter, but it lags behind and stops at 1,000 results.
async function listRepositories(client: Client, owner: string): Promise<Listed[]> {
  const { repos, apps } = client.rest;
  try {
    return await client.paginate(repos.listForOrg, { org: owner, type: 'all', sort: 'full_name', ...PAGE });
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
  }
  // A user's private repositories are listed only as the token's own, by one call for people and another for apps.
  const unlessOtherKindOfToken = (error: unknown): Listed[] => {
    if ([401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined) return [];
    throw error;
  };
  return [
    ...(await client.paginate(repos.listForUser, { username: owner, ...PAGE })),
    ...(await client.paginate(repos.listForAuthenticatedUser, PAGE).catch(unlessOtherKindOfToken)),
    ...(await client.paginate(apps.listReposAccessibleToInstallation, PAGE).catch(unlessOtherKindOfToken)),
  ];
}

function wayOut(error: unknown): string {
  const wait = rateLimitWait(error);
  if (wait !== undefined) return `The rate limit is used up. Run again in ${elapsed(Math.ceil(wait))}.`;
  const status = statusOf(error);
  if (status === 404) return 'Check the name of the owner.';
  return status === 401 || status === 403
    ? `Give a valid token that may read their metadata, as ${anyWayToGive('token')}.`
    : 'Run again later.';
}
