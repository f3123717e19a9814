import { count } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';

export interface MatrixJob {
  owner: string;
  /** `owner/name`, one a line: the value for the `repository` input. */
  repository: string;
  /** The same without their owner, separated by commas. */
  names: string;
}

export interface DiscoverResult {
  command: 'discover';
  topic: string;
  repositories: string[];
  matrix: { include: MatrixJob[] };
}

export function describeDiscover({ repositories, topic, matrix }: DiscoverResult, page: Page): Block[] {
  const found = count(repositories.length, 'repository', 'repositories');
  return [
    ...page.table(['Repository'], repositories, (name) => [name]),
    sentence(`Found ${found} with the topic ${topic}, for ${count(matrix.include.length, 'job')}.`),
  ];
}
