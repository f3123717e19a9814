import { createHash } from 'node:crypto';
import { arrangeBranches } from '../../src/plan/arrange.js';
import { branchHistory } from '../../src/plan/history.js';
import { treesToCount } from '../../src/plan/last-good.js';
import { completePlan, judgeBranches } from '../../src/plan/plan.js';
import { parseTierList } from '../../src/policy/inline-tiers.js';
import { resolvePolicy } from '../../src/policy/policy.js';

/** Branches in memory on which plans are carried out, for properties that need thousands of rotations. */
export class Model {
  graph = new Map();
  tips = new Map();

  constructor(tiers, calendar) {
    this.calendar = calendar;
    this.policy = resolvePolicy({
      listed: parseTierList(tiers),
      source: 'main',
      branches: [],
      files: new Map(),
    });
  }

  commit(time, id) {
    const parents = this.tips.has('main') ? [this.tips.get('main')] : [];
    this.graph.set(id, { id, backupId: id, tree: id, parents, time });
    this.tips.set('main', id);
  }

  arrange() {
    return arrangeBranches(this, this.policy, 'main');
  }

  rotate(now) {
    const judged = judgeBranches(this.arrange(), 'main', { now, calendar: this.calendar });
    const plan = completePlan(judged, 'main', new Map(judged.flatMap(treesToCount).map((tree) => [tree, 1])));
    for (const { branch, onto, steps } of plan.rewrites) {
      let tip = onto?.id;
      for (const { original, trailers } of steps) {
        const commit = { tree: original.tree, time: original.time, parents: tip ? [tip] : [], ...trailers };
        tip = createHash('sha1').update(JSON.stringify(commit)).digest('hex');
        this.graph.set(tip, { ...commit, id: tip });
      }
      this.tips.set(branch, tip);
    }
    return plan;
  }

  /** By branch: its backups, oldest first. */
  survivors() {
    return Object.fromEntries(
      [...this.tips.keys()].map((branch) => [branch, branchHistory(this, branch).backups]),
    );
  }
}
