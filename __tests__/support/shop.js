import { DAY, HOUR, iso, noise, seconds } from './repo.js';

const EXPORTS_KEPT = 7;
const PARTITIONS_KEPT = 4;
const isWeekend = (time) => [0, 6].includes(new Date(time * 1000).getUTCDay());
const monthOf = (time) => iso(time).slice(0, 7);

/** Each gives the seconds from one run to the next. */
export const SCHEDULES = {
  nightly: () => DAY,
  'on weekdays': (time) => (isWeekend(time + DAY) ? 3 * DAY : DAY),
  hourly: () => HOUR,
  monthly: () => 30 * DAY,
};

/** The only thing that this shop's owner has to tell. */
export const VOLATILE = 'queue';

/** A web shop that lives an ordinary life, the same for the same seed. `tonight` says what its job would store. */
export class Shop {
  time = seconds('2021-06-15T12:00:00Z');
  /** Sizes, by path. A file's content follows from its path and size. */
  files = new Map();
  tables = { orders: 3000, customers: 1200, settings: 12 };
  partitions = new Map();
  draws = 0;

  constructor(seed) {
    this.seed = seed;
    for (let count = 0; count < 40; count++) this.upload();
    this.files.set('index.html', 900).set('catalogue.json', 9000);
    // It has been open for a while.
    this.time -= 150 * DAY;
    this.live(150 * DAY);
  }

  below(limit) {
    return noise(4, `${this.seed} ${this.draws++}`).readUInt32BE() % limit;
  }

  upload() {
    this.files.set(`uploads/photo-${this.draws}.jpg`, 300 + this.below(2000));
  }

  named(start) {
    return [...this.files.keys()].filter((path) => path.startsWith(start));
  }

  live(span) {
    const days = Math.floor((this.time + span) / DAY) - Math.floor(this.time / DAY);
    for (let day = 1; day <= days; day++) this.liveDay(this.time + day * DAY);
    this.time += span;
    this.tables.sessions = this.below(900);
    this.tables.queue = this.below(3) === 0 ? 0 : this.below(20_000);
  }

  liveDay(time) {
    const { files, tables, partitions } = this;
    if (this.below(8) === 0) this.upload();
    if (this.below(30) === 0) files.delete(this.named('uploads/')[this.below(20)]);
    files.set(`exports/orders-${iso(time).slice(0, 10)}.csv`, 400 + this.below(800));
    for (const path of this.named('exports/').slice(0, -EXPORTS_KEPT)) files.delete(path);
    const log = files.get('app.log') ?? 0;
    if (isWeekend(time)) files.set('app.log.1', log);
    files.set('app.log', isWeekend(time) ? 0 : log + this.below(90_000));
    files.set('logs/syslog', isWeekend(time) ? 0 : 20_000);
    if (this.below(20) === 0) {
      for (const path of this.named('assets/')) files.delete(path);
      for (const type of ['js', 'css']) {
        files.set(`assets/app.${noise(6, time).toString('base64url')}.${type}`, 3000 + this.below(1000));
      }
    }

    tables.orders += this.below(10);
    tables.customers += this.below(5) - 1;
    partitions.set(monthOf(time), (partitions.get(monthOf(time)) ?? 0) + 20 + this.below(20));
    for (const month of [...partitions.keys()].slice(0, -PARTITIONS_KEPT)) partitions.delete(month);
    tables.events = [...partitions.values()].reduce((sum, rows) => sum + rows);
    if (this.below(60) === 0) tables[`migrated_${time}`] = this.below(1500);
    const migrated = Object.keys(tables).find((name) => name.startsWith('migrated'));
    if (migrated && this.below(90) === 0) {
      tables[migrated.replace('migrated', 'renamed')] = tables[migrated];
      delete tables[migrated];
    }
  }

  tonight() {
    return {
      time: this.time,
      files: new Map(this.files),
      database: 'shop',
      tables: { ...this.tables },
      report: { name: `report-${iso(this.time).slice(0, 10)}.txt`, size: 2000 + this.below(1000) },
      key: 0,
    };
  }
}

const mapFiles = ({ files }, change) => ({ files: new Map([...files].flatMap(change)) });
const mapRows = ({ tables }, change) => ({
  tables: Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, change(rows)])),
});

/** Each has the rule that must notice it, and what it changes in a night. */
export const MISHAPS = {
  'the dump is left out': ['gone', () => ({ database: undefined })],
  'the command is left out': ['gone', () => ({ report: undefined })],
  'every file is emptied': ['empty', (night) => mapFiles(night, ([path]) => [[path, 0]])],
  'another database is dumped': ['other-database', () => ({ database: 'staging' })],
  'another folder is stored': [
    'other-folder',
    (night) => mapFiles(night, ([path, size]) => [[`blog/${path}`, size + 1]]),
  ],
  'the uploads are not mounted': [
    'shrunk',
    (night) => mapFiles(night, (file) => (file[0].startsWith('uploads/') ? [] : [file])),
  ],
  'most rows are lost': ['shrunk', (night) => mapRows(night, (rows) => rows >> 2)],
  'the report is cut short': ['shrunk', ({ report }) => ({ report: { ...report, size: 600 } })],
  'one large file is emptied': [
    'emptied',
    ({ files }) => ({ files: new Map(files).set('catalogue.json', 2) }),
  ],
  'one table is truncated': ['table', ({ tables }) => ({ tables: { ...tables, customers: 0 } })],
  'one table is dropped': [
    'table',
    ({ tables }) => ({
      tables: Object.fromEntries(Object.entries(tables).filter(([name]) => name !== 'customers')),
    }),
  ],
  'a step fails': ['lack', ({ report }) => ({ report: { ...report, hasFailedStep: true } })],
  'the key is overwritten': ['key', () => ({ key: 1 })],
  'the clock is two years ahead': ['gap', ({ time }) => ({ time: time + 730 * DAY })],
};
