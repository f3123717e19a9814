import { DAY, iso } from '../repo.js';

/** The layouts of docs/layouts.md. `on` says which branch the tiers are on, where they are not fed. */
export const LAYOUTS = {
  fed: {},
  'source is a tier': { sourceDays: 2 },
  'backups on the tier': { on: (name) => `${name}-data` },
  'one branch': { on: (name) => name },
  'source without history': {},
  cascade: { sourceDays: 2, from: 'daily' },
};

const MONDAY = 4 * DAY;
const PERIOD_OF = {
  weekly: (time) => Math.floor((time - MONDAY) / (7 * DAY)),
  monthly: (time) => iso(time).slice(0, 7),
};

/** One backup job as its owner thinks of it. It knows the retention rules only as far as a user relies on them. */
export class Job {
  /** By backup id: its time and the text of its dump. */
  backups = new Map();
  /** By tier: the days that it keeps. */
  days = { daily: 4, monthly: Infinity };
  pins = new Map();
  /** By backup id: whether the forget reached the mirror. */
  forgotten = new Map();
  /** The backups that were forgotten or brought back, where a wipe has left it open whether the mirror heard of that. */
  inDoubt = new Set();
  /** Those that an undo has brought back. */
  unforgotten = new Set();
  isRetired = false;
  /** Whether a step has given the mirror a reason to disagree. */
  mayDisagree = false;
  isMirrored = false;
  canUndo = false;
  /** After that, any job's rotation may delete its last undo point. */
  undoUntil = 0;

  constructor(name, { layout, hasPrefix, storage }) {
    Object.assign(this, { name, layout, storage, prefix: hasPrefix ? `${name}-` : '' });
    this.mark = `${['plain', 'git'].includes(storage) ? 'open' : 'secret'} data of ${name}`;
    this.pulls = storage === 'git' && layout !== 'source without history';
    this.ownBranch = layout === 'backups on the tier' ? LAYOUTS[layout].on(name) : undefined;
    this.formerNames = [];
  }

  /** False for what was forgotten, and for a merge that a pull put straight on top of that. */
  isWanted(id) {
    const isOut = (one) => this.forgotten.has(one) || this.inDoubt.has(one);
    return !isOut(id) && !this.backups.get(id)?.parents?.some(isOut);
  }

  /** Where its snapshots land. */
  get target() {
    return this.ownBranch ?? this.name;
  }

  tiers(days = this.days) {
    const { sourceDays, on, from } = LAYOUTS[this.layout];
    const tiers = Object.entries(days).map(([name, length]) => {
      const shared = on && this.target;
      const options = [
        shared && `branch=${shared}`,
        this.ownBranch && `source=${shared}`,
        from && name !== from && `source=${from}`,
      ];
      const text = [`${name}:`, length === Infinity ? 'forever' : `${length} days`, ...options];
      return {
        name,
        days: length,
        branch: shared || this.prefix + name,
        text: text.filter(Boolean).join(' '),
      };
    });
    const { name } = this;
    const own = { name, days: sourceDays, branch: name, text: `${name}: ${sourceDays} days` };
    return sourceDays ? [own, ...tiers] : tiers;
  }

  /** Every branch that may hold its backups, with those of dropped tiers. */
  branches() {
    const fed = LAYOUTS[this.layout].on
      ? []
      : ['daily', 'weekly', 'monthly'].map((tier) => this.prefix + tier);
    return [this.target, ...this.formerNames, ...fed];
  }

  /** Whether a tier keeps a backup at `now`, where `all` are the ids of the backups that it could choose from. */
  keeps(tier, id, all, now) {
    const { time } = this.backups.get(id);
    const periodOf = PERIOD_OF[tier.name];
    const supersedes = ({ time: later }) =>
      later > time && periodOf?.(later) !== undefined && periodOf(later) === periodOf(time);
    return time >= now - tier.days * DAY && ![...all].some((other) => supersedes(this.backups.get(other)));
  }
}
