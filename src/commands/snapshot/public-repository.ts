import { BadInput } from '../../base/failure.js';
import { anyWayToGive } from '../../base/front-end.js';
import { isKnownToBePublic } from '../../git/hosts/github/repositories.js';
import { gitHubSlug } from '../../git/repository/remote/address.js';
import type { Repository } from '../../git/repository/repository.js';
import type { Session } from '../session.js';

/** For a plain backup. `toPublish` is the sentence that says how to store it there all the same. */
export async function refusePublicRepository(
  options: Session['options'],
  repositories: readonly Repository[],
  toPublish: string,
): Promise<void> {
  for (const { url } of repositories) {
    const slug = gitHubSlug(url, options.serverUrl);
    if (slug === undefined || !(await isKnownToBePublic(options, slug))) continue;
    throw new BadInput(
      `${slug} is public, so everyone could read this backup. Encrypt it with ${anyWayToGive('key')}, or make the repository private. ${toPublish}`,
    );
  }
}
