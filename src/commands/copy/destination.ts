import { isDefined, required, unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { shortHash } from '../../base/short-hash.js';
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
import { writeOwnCommit } from '../../git/plumbing/own-commit.js';
import {
  BRANCHES,
  COPIES,
  creation,
  deletion,
  RECEIPTS,
  RECORDS,
  shortRef,
  TAGS,
  TRANSFERS,
} from '../../git/plumbing/refs.js';
import { listTree } from '../../git/plumbing/trees.js';
import { temporaryCarrier } from '../../git/repository/carrier.js';
import { recordChange } from '../../git/repository/records.js';
import type { Commit, Graph } from '../../rules/history/commit.js';
import { firstParentLine } from '../../rules/history/history.js';
import { type SetupRecord, writeRecord } from '../../rules/policy/record.js';
import type { Session } from '../session.js';

/** The original's set, as the copy is to have it. */
export interface CopiedSet {
  source: string;
  tips: ReadonlyMap<string, Commit>;
  pins: ReadonlyMap<string, Commit>;
  record: SetupRecord | undefined;
}

/**
 * The repository that a copy goes to. Until all backups are there, they lie in one line under a hidden ref, from which an
 * interrupted copy goes on. Its name stands for the settings, since two halves must not differ in those.
 */
export class Destination {
  private readonly ref: string;
  /** Goes with the branches. Without it, a run that was killed after that could not tell them from a clone's. */
  private readonly receipt: string;
  private tip: Commit | undefined;
  private below: Commit | undefined;

  constructor(
    readonly session: Session,
    settings: string,
    private readonly set: CopiedSet,
  ) {
    const { source, record } = set;
    const tips = this.wanted().map(([ref, { id }]) => `${ref} ${id}`);
    this.ref = COPIES + settings;
    this.receipt = RECEIPTS + shortHash(settings, ...tips.sort(), record ? writeRecord(source, record) : '');
  }

  /** Refuses a repository that holds anything else. Returns the backup ids that an earlier run has copied. */
  async check(forgotten: ReadonlySet<string>): Promise<{ done: Set<string>; isFinished: boolean }> {
    const { repository } = this.session;
    const refuse = (what: string): never => {
      throw new BadInput(
        `${inputName('destination')}: ${repository.label} has ${what}. Name a new repository, without even a README.`,
      );
    };
    const refs = [...(await repository.listRefs()).ids.keys(), ...(await repository.listOtherRefs()).keys()];
    const hasReceipt = refs.includes(this.receipt);
    const own = new Set(hasReceipt ? [RECORDS + this.set.source, ...this.wanted().map(([ref]) => ref)] : []);
    const foreign = refs.filter((ref) => ref !== this.ref && !own.has(ref) && !ref.startsWith(TRANSFERS));
    if (foreign.length > 0) {
      refuse(
        foreign.every((ref) => ref.startsWith(COPIES))
          ? 'an unfinished copy with other keys or patterns, whose files would stay there'
          : listOf(foreign.map(shortRef), 3),
      );
    }
    repository.reuseListing();
    const done = new Set((await this.copied()).keys());
    if ([...done].some((id) => forgotten.has(id))) {
      refuse('an unfinished copy with a backup that was forgotten since, whose files would stay there');
    }
    return { done, isFinished: hasReceipt && !this.tip };
  }

  /** What the next backup may build on. A person's commit must have the very files of its `snapshot`, or it would seem forged. */
  async base(keys: Keyring | undefined, snapshot: Commit | undefined): Promise<Omit<Base, 'fixed'>> {
    const { session } = this;
    this.below = snapshot && (await this.copied()).get(snapshot.backupId);
    const backup = this.below ?? (await this.readTip(1));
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
    // A push leaves out only what the parents have.
    const parents = unique([from, this.below?.id].filter(isDefined));
    const to = scratch.writeObject('commit', commitBytes({ ...content, parents }));
    await repository.publish({ changes: [{ ref: this.ref, from, to }], newFiles: { asDeltas: false } });
  }

  /** Gives the copied backups the branches, pins and record that the originals have, all at once. */
  async finish(graph: Graph): Promise<void> {
    const { scratch, repository } = this.session;
    const { source, record } = this.set;
    const refs = await repository.listRefs();
    // A killed run may have left carriers and stages, which hold backups.
    const left = [...refs.ids].filter(([ref]) => ref.startsWith(TRANSFERS) && ref !== this.receipt);
    if (left.length > 0) await repository.discard(left.map(([ref, id]) => deletion(ref, id)));
    else repository.reuseListing();
    const copied = await this.copied();
    if (!this.tip && refs.ids.has(this.receipt)) return;

    const raws = await readObjects(
      scratch.git,
      [...copied.values()].map(({ id }) => id),
    );
    const written = new Map<string, string>();
    for (const waiting = this.wanted().map(([, tip]) => tip); waiting.length > 0;) {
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
    const changes = [
      creation(this.receipt, writeOwnCommit(scratch, { message: 'Copied\n', time: 1 })),
      ...this.wanted().map(([ref, { id }]) => creation(ref, required(written.get(id), 'a tip'))),
    ];
    const stored = record && recordChange(scratch, refs, source, record);
    await repository.publish({
      // On a host without atomic pushes, a killed run has made some of them.
      changes: changes.filter(({ ref, to }) => refs.ids.get(ref) !== to),
      carrier: temporaryCarrier(scratch, unique([...copied.values()].map(({ id }) => id))),
      records: stored ? [stored] : [],
      obsolete: [deletion(this.ref, required(this.tip, 'a copied backup').id)],
    });
  }

  /** The refs that the copy is to have, each with the original's commit. */
  private wanted(): [string, Commit][] {
    const under = (prefix: string, refs: ReadonlyMap<string, Commit>): [string, Commit][] =>
      [...refs].map(([name, commit]) => [prefix + name, commit]);
    return [...under(BRANCHES, this.set.tips), ...under(TAGS, this.set.pins)];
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
