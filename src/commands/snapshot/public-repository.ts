import { BadInput } from '../../base/failure.js';
import { anyWayToGive, withValue } from '../../base/front-end.js';
import type { Previous } from '../../content/carry-over/previous.js';
import { isKnownToBePublic } from '../../git/hosts/github/repositories.js';
import { gitHubSlug } from '../../git/repository/remote/address.js';
import type { Session } from '../session.js';

/** Asked once for each source, so that a steady night makes no further request. */
export async function refusePublicRepository(
  { options, repository, mirrors }: Session<'snapshot'>,
  { lastSnapshot }: Previous,
): Promise<void> {
  if (lastSnapshot || options.encrypt === false) return;
  for (const { url } of [repository, ...mirrors]) {
    const slug = gitHubSlug(url, options.serverUrl);
    if (slug === undefined || !(await isKnownToBePublic(options, slug))) continue;
    throw new BadInput(
      `${slug} is public, so everyone could read this backup. Encrypt it with ${anyWayToGive('key')}, or make the repository private. ` +
        `To publish the files, use ${withValue('encrypt', false)}.`,
    );
  }
}
