import type { Observer } from '../../base/observer.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import type { Repository } from '../../git/repository/repository.js';

/** Where blobs are read: they are fetched from the repository into the scratch one. */
export interface Store {
  scratch: Scratch;
  repository: Repository;
  observer: Observer;
}
