import { required, unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import { noBackupYet } from '../../content/carry-over/previous.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { readListing } from '../../content/read/contents.js';
import type { Base } from '../../content/store/storage.js';
import {
  type CommitContent,
  commitBytes,
  originalMessage,
  rotatorDatedAs,
  trailerBlock,
} from '../../git/plumbing/commit-format.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import { readObjects } from '../../git/plumbing/objects.js';
import { BRANCHES, COPIES, creation, deletion, shortRef, TAGS, TRANSFERS } from '../../git/plumbing/refs.js';
import { listTree } from '../../git/plumbing/trees.js';
import { temporaryCarrier } from '../../git/repository/carrier.js';
import { recordChange } from '../../git/repository/records.js';
import type { Commit, Graph } from '../../rules/history/commit.js';
import { firstParentLine } from '../../rules/history/history.js';
import type { SetupRecord } from '../../rules/policy/record.js';
import type { Session } from '../session.js';

/**
 * The repository that a copy goes to. Until all backups are there, they lie in one line under a hidden ref, from which an
 * interrupted copy goes on. Its name stands for the settings, since two halves must not differ in those.
 */
export class Destination {
  private readonly ref: string;
  private tip: Commit | undefined;

  constructor(
    readonly session: Session,
    settings: string,
  ) {
    this.ref = COPIES + settings;
  }

  /** Refuses a repository that holds anything else. Returns the backup ids that an earlier run has copied. */
  async check(): Promise<Set<string>> {
    const { repository } = this.session;
    const refs = [...(await repository.listRefs()).ids.keys(), ...(await repository.listOtherRefs()).keys()];
    const foreign = refs.filter((ref) => ref !== this.ref && !ref.startsWith(TRANSFERS));
    if (foreign.length > 0) {
      const what = foreign.every((ref) => ref.startsWith(COPIES))
        ? 'an unfinished copy with other keys or patterns, whose files would stay there'
        : listOf(foreign.map(shortRef), 3);
      throw new BadInput(
        `${inputName('destination')}: ${repository.label} has ${what}. Name a new repository, without even a README.`,
      );
    }
    repository.reuseListing();
    return new Set((await this.copied()).keys());
  }

  /** What the next backup may build on. */
  async base(keys: Keyring | undefined): Promise<Omit<Base, 'fixed'>> {
    const { session } = this;
    const backup = await this.readTip(1);
    if (!backup) return noBackupYet('');
    const entries = await listTree(session.scratch.git, backup.tree, { recursive: true });
    const { files, manifest } = await readListing(
      session,
      { backup, entries, title: "the copy's last backup" },
      keys,
    );
    return { ...noBackupYet(''), entries, files, manifest, time: backup.time };
  }

  async add(content: Omit<CommitContent, 'parents'>): Promise<void> {
    const { scratch, repository } = this.session;
    const from = this.tip?.id;
    const to = scratch.writeObject(
      'commit',
      commitBytes({ ...content, parents: from === undefined ? [] : [from] }),
    );
    await repository.publish({ changes: [{ ref: this.ref, from, to }], newFiles: { asDeltas: false } });
  }

  /** Gives the copied backups the branches, pins and record that the originals have, all at once. */
  async finish(
    graph: Graph,
    {
      tips,
      pins,
      source,
      record,
    }: Record<'tips' | 'pins', ReadonlyMap<string, Commit>> & {
      source: string;
      record: SetupRecord | undefined;
    },
  ): Promise<void> {
    const { scratch, repository } = this.session;
    const copied = await this.copied();
    const raws = await readObjects(
      scratch.git,
      [...copied.values()].map(({ id }) => id),
    );
    const written = new Map<string, string>();
    for (const waiting = [...tips.values(), ...pins.values()]; waiting.length > 0;) {
      const commit = required(waiting.at(-1), 'a commit');
      const parents = commit.parents.flatMap((id) => graph.get(id) ?? []);
      const unwritten = parents.filter(({ id }) => !written.has(id));
      if (unwritten.length > 0) waiting.push(...unwritten);
      else {
        const { id, tree, author } = required(copied.get(commit.backupId), 'a copied backup');
        const { encoding, parts } = originalMessage(required(raws.get(id), 'a copied commit'));
        const content = {
          tree,
          author,
          committer: rotatorDatedAs(author),
          encoding,
          message: [...parts, trailerBlock(commit)],
        };
        const ids = parents.map((parent) => required(written.get(parent.id), 'a parent'));
        written.set(commit.id, scratch.writeObject('commit', commitBytes({ ...content, parents: ids })));
        waiting.pop();
      }
    }
    const under = (prefix: string, refs: ReadonlyMap<string, Commit>) =>
      [...refs].map(([name, { id }]) => creation(prefix + name, required(written.get(id), 'a tip')));
    const stored =
      record &&
      recordChange(scratch, { ids: new Map(), peeled: new Map(), defaultBranch: undefined }, source, record);
    await repository.publish({
      changes: [...under(BRANCHES, tips), ...under(TAGS, pins)],
      carrier: temporaryCarrier(scratch, unique([...copied.values()].map(({ id }) => id))),
      records: stored ? [stored] : [],
      obsolete: [deletion(this.ref, required(this.tip, 'a copied backup').id)],
    });
  }

  /** By backup id. */
  private async copied(): Promise<Map<string, Commit>> {
    const line = firstParentLine(this.session.graph, (await this.readTip())?.id);
    return new Map(line.map((commit) => [commit.backupId, commit]));
  }

  private async readTip(depth?: number): Promise<Commit | undefined> {
    const { repository, scratch, graph } = this.session;
    const id = (await repository.listRefs()).ids.get(this.ref);
    // Only this learns which hash function an empty repository has.
    if (id === undefined) await repository.firstBranch();
    else {
      await repository.fetchCommits([id], { depth });
      await extendGraph(scratch.git, graph, [id], { tipsOnly: depth !== undefined });
    }
    return (this.tip = graph.get(id ?? ''));
  }
}
