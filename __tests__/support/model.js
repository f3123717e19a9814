import { createHash } from 'node:crypto';
import { resolveTierBranches } from '../../src/rules/plan/tier-branches.js';
import { calendarOf } from '../../src/rules/time/calendar.js';
import { branchHistory } from '../../src/rules/history/history.js';
import { Sets } from '../../src/rules/history/sets.js';
import { ALL_SOUND } from '../../src/rules/retention/last-good.js';
import { completePlan, judgeBranches } from '../../src/rules/plan/plan.js';
import { applyRecord } from '../../src/rules/policy/apply-record.js';
import { parseTierList } from '../../src/rules/policy/inline-tiers.js';
import { resolvePolicy } from '../../src/rules/policy/policy.js';

const policies = new Map();

/** Branches in memory on which plans are carried out, for properties that need thousands of rotations. */
export class Model {
  graph = new Map();
  tips = new Map();

  constructor(tiers, calendar) {
    this.use(tiers, calendar.timezone);
  }

  /** What the next runs are given. */
  use(tiers, zone) {
    if (!policies.has(tiers)) {
      policies.set(
        tiers,
        resolvePolicy({ listed: parseTierList(tiers), source: 'main', branches: [], files: new Map() }),
      );
    }
    this.policy = policies.get(tiers);
    this.zone = zone;
  }

  commit(time, id, parents = this.tips.has('main') ? [this.tips.get('main')] : []) {
    this.graph.set(id, { id, backupId: id, tree: id, parents, time, committed: time, author: 'Job' });
    this.tips.set('main', id);
  }

  resolve(now) {
    const run = { source: 'main', tips: this.tips, zone: this.zone, now };
    const { nextRecord, zone, ...policy } = applyRecord(this.policy, this.record, run);
    const state = { graph: this.graph, tips: this.tips, records: new Map(), pins: new Map() };
    const clock = { now, calendar: calendarOf(zone) };
    return {
      tierBranches: resolveTierBranches({ ...state, sets: new Sets(state) }, policy, 'main', clock),
      clock,
      nextRecord,
    };
  }

  rotate(now) {
    const { tierBranches, clock, nextRecord } = this.resolve(now);
    const plan = completePlan(judgeBranches(tierBranches, 'main', clock), 'main', ALL_SOUND);
    for (const { branch, onto, steps } of plan.rewrites) {
      let tip = onto?.id;
      for (const { original, trailers } of steps) {
        const { tree, time, author } = original;
        const commit = { tree, time, author, committed: time, parents: tip ? [tip] : [], ...trailers };
        tip = createHash('sha1').update(JSON.stringify(commit)).digest('hex');
        this.graph.set(tip, { ...commit, id: tip });
      }
      this.tips.set(branch, tip);
    }
    this.record = nextRecord;
    return plan;
  }

  /** By branch: its backups, oldest first. */
  survivors() {
    return Object.fromEntries(
      [...this.tips.keys()].map((branch) => [branch, branchHistory(this, branch).backups]),
    );
  }
}
