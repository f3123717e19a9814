import { unique } from '../base/collections.js';
import { BadInput } from '../base/failure.js';
import { inputName, withValue } from '../base/front-end.js';
import { LIMITS } from '../base/limits.js';
import type { Observer } from '../base/observer.js';
import { quote } from '../base/words.js';
import { connectToApi } from '../git/hosts/github/client.js';
import { intoJobs } from '../git/hosts/github/matrix.js';
import { repositoriesWithTopic } from '../git/hosts/github/repositories.js';
import { type OptionsOf, requireInput } from '../inputs/options.js';
import type { DiscoverResult, MatrixJob } from '../report/results/discover.js';

const ATTEMPTS = 4;

export async function discover(options: OptionsOf<'discover'>, observer: Observer): Promise<DiscoverResult> {
  const topic = requireInput(
    options.topic,
    `discover needs the topic that marks a backup repository, as in ${withValue('topic', 'backups')}.`,
  );
  if (!/^[a-z0-9][a-z0-9-]{0,49}$/.test(topic)) {
    throw new BadInput(
      `${inputName('topic')}: ${quote(topic)} is not a topic. A topic has letters, digits and hyphens.`,
    );
  }
  const owners = unique(options.owners.map((owner) => owner.toLowerCase()));
  if (owners.length === 0 || owners.length > LIMITS.matrixJobs) {
    throw new BadInput(`owners: give from 1 to ${LIMITS.matrixJobs} organisations or users.`);
  }
  const misspelt = owners.find((owner) => !/^\w[\w-]*$/.test(owner));
  if (misspelt !== undefined) {
    throw new BadInput(
      `${inputName('owners')}: ${quote(misspelt)} is not the name of an organisation or user.`,
    );
  }

  const client = await connectToApi(options, ATTEMPTS);
  const repositories: string[] = [];
  for (const owner of owners) {
    observer.progress(`Listing the repositories of ${owner}`);
    const found = await repositoriesWithTopic(client, owner, topic);
    if (found.length === 0) {
      observer.warn(`The token sees no repository of ${owner} with the topic ${topic}.`);
    }
    repositories.push(...found);
  }
  return {
    command: 'discover',
    topic,
    repositories,
    matrix: { include: intoJobs(repositories).map(describeJob) },
  };
}

function describeJob(repositories: readonly string[]): MatrixJob {
  return {
    owner: repositories[0]?.split('/')[0] ?? '',
    repository: repositories.join('\n'),
    names: repositories.map((name) => name.split('/')[1]).join(','),
  };
}
