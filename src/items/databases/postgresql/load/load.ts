import { Failure } from '../../../../base/failure.js';
import { type Clients, refuseLoad } from '../../clients.js';
import { openAnyDump, openDump, type OpenedDump, readLines } from '../../dump-stream.js';
import type { DumpFile, Load, Loaded, LoadOptions } from '../../engine.js';
import { inNewDatabase } from '../../new-database.js';
import { type Connection, findClient } from '../connection.js';
import { type Creation, type Head, readHead } from '../head.js';
import { PsqlScript } from '../script.js';
import { clearTestLoads, hasDatabase, newDatabase } from '../server.js';
import { scriptOfArchive } from './archive.js';
import { closedOfExtensions, forecastOf, Foresight } from './foresight.js';
import {
  caveatsOf,
  caveatsOfUnrevoked,
  missingRoles,
  noticeOfExtensions,
  noticesOf,
  objectionsTo,
  objectionToOpenings,
  objectionToUnrevoked,
} from './objections.js';
import { failureOf, loadedOf, OUT_OF_LOCKS } from './outcome.js';
import { type Meeting, ownershipOf } from './rights/owners.js';
import { checksumsFor } from './editing/recompute.js';
import { type Outcome, type Pass, runPass } from './session.js';
import { Survey } from './survey.js';
import { asNewDatabase, inspectTarget, parseAsBytes, type Target } from './target.js';

export async function prepareLoad(
  connection: Connection,
  clients: Clients,
  options: LoadOptions,
): Promise<Load> {
  const server = options.create ? await connection.toServer(clients) : undefined;
  const creator = server && !(await hasDatabase(server, clients, connection.name)) ? server : undefined;
  const [found, help] = await Promise.all([
    inspectTarget(creator ?? connection, clients),
    clients.attempt({ file: findClient('psql'), args: ['--help=commands'] }),
  ]);
  const target = creator ? asNewDatabase(found) : found;
  if (!target.mayCreate) {
    throw new Failure(
      `Cannot load into ${connection.label}: its user may create nothing there. Load as the database's owner.`,
    );
  }
  return new PostgresLoad(connection, clients, options, {
    target,
    creator,
    canRestrict: help.text.includes('\\restrict'),
  });
}

class PostgresLoad implements Load {
  /** Set once a pass has run without a transaction. */
  private mayHaveLeftRoles = false;

  constructor(
    private readonly connection: Connection,
    private readonly clients: Clients,
    private readonly options: LoadOptions,
    /** `creator` is set where the database has yet to be created. */
    private readonly found: { target: Target; creator: Connection | undefined; canRestrict: boolean },
  ) {}

  async rehearse(dump: DumpFile): Promise<string[]> {
    const meeting = await this.surveyed(await this.open(dump), true);
    for (const notice of forecastOf(meeting)) this.clients.tell(notice);
    return [
      ...caveatsOf(meeting, ownershipOf(meeting, this.options.keepOwners), this.options),
      ...caveatsOfUnrevoked(meeting.widening),
    ];
  }

  async run(dump: DumpFile): Promise<Loaded> {
    const { target, creator } = this.found;
    const opened = await this.open(dump);
    const head = readHead(opened.head, parseAsBytes);
    // A superuser in a blank database can do all that a dump of this tool needs, so that is read only once.
    const isBlank = target.relations.length === 0 && !target.hasFunctions;
    const isEvident = head && !head.hasChecksums && target.isSuperuser && isBlank;
    const known = isEvident ? undefined : await this.surveyed(opened);
    const load = (into: Target): Promise<Loaded> => this.load(dump, { target: into, head }, known ?? opened);
    if (!creator) return load(target);
    const { isTest } = this.options;
    const database = newDatabase(this.connection, creator, {
      version: target.version,
      creation: this.creationOf(head),
      stays: !isTest,
    });
    try {
      return await inNewDatabase(this.clients, database, async () =>
        load(await inspectTarget(this.connection, this.clients)),
      );
    } finally {
      await opened.chunks.return(undefined);
      if (isTest && this.mayHaveLeftRoles) await clearTestLoads(creator.to(''), this.clients);
    }
  }

  private creationOf(head: Head | undefined): Partial<Creation> {
    // A server for tests need not have every locale.
    if (this.options.isTest) {
      return head && head.creation.encoding !== this.found.target.encoding
        ? { encoding: head.creation.encoding, collate: 'C', ctype: 'C' }
        : {};
    }
    if (!head) {
      this.clients.tell(
        "The original's encoding and locale are not known for this dump, so the new database has the server's.",
      );
    }
    return head?.creation ?? {};
  }

  private async open({ read }: DumpFile): Promise<OpenedDump> {
    const opened = await openDump(read(), 'PostgreSQL', ['sql', 'archive']);
    return opened.kind === 'archive' ? openAnyDump(scriptOfArchive(this.clients, opened.chunks)) : opened;
  }

  /** Reads a whole dump, and fails for all that would stop its load. `widening` has the statements that the load may not run. */
  private async surveyed(
    { head, chunks }: OpenedDump,
    isDryRun = false,
  ): Promise<Meeting & { widening: string[] }> {
    const { connection, clients, options, found } = this;
    const meeting = { target: found.target, head: readHead(head, parseAsBytes), survey: new Survey() };
    await readLines(chunks, new PsqlScript((line) => line, meeting.survey));
    const foresight = new Foresight(found.creator ?? connection, clients, meeting, !!found.creator);
    const unrevoked = options.isTest ? [] : await foresight.unrevoked(options.keepOwners);
    // A load finds these itself, and exactly.
    if (isDryRun) unrevoked.push(...closedOfExtensions(meeting));
    const leftOpen = isDryRun ? await foresight.leftOpen() : [];
    this.check(meeting, unrevoked, leftOpen);
    return { ...meeting, widening: [...unrevoked, ...leftOpen] };
  }

  private check(meeting: Meeting, unrevoked: readonly string[] = [], leftOpen: readonly string[] = []): void {
    const { connection, options } = this;
    refuseLoad(connection.label, [
      ...objectionsTo(meeting, ownershipOf(meeting, options.keepOwners), options),
      objectionToUnrevoked(unrevoked, options),
      objectionToOpenings(leftOpen, options),
    ]);
  }

  /** Each pass but a piecemeal one leaves nothing if it fails, so a more careful one may follow. */
  private async load(
    dump: DumpFile,
    sides: Omit<Meeting, 'survey'>,
    first: Meeting | OpenedDump,
  ): Promise<Loaded> {
    const { connection, clients, options, found } = this;
    let [known, opened] = 'survey' in first ? [first, undefined] : [undefined, first];
    let manner: Manner = { putsOff: undefined, isPiecemeal: false };
    for (;;) {
      const [meeting, warnings] = [{ ...sides, survey: new Survey() }, [] as string[]];
      const planned = { ...meeting, survey: (known ?? meeting).survey };
      const ownership = ownershipOf(planned, options.keepOwners);
      const outcome = await runPass(
        connection,
        clients,
        { meeting, dump: (opened ?? (await this.open(dump))).chunks },
        {
          ...manner,
          ...options,
          ownership,
          roles: missingRoles(planned, ownership),
          counts: dump.tables !== undefined,
          checksums: checksumsFor(planned, options.isTest),
          canRestrict: found.canRestrict,
          onWarning: (line) => warnings.push(line),
          check: () => {
            this.check(meeting);
          },
        },
      );
      if (outcome.answer.fault === undefined && outcome.result) {
        return this.finish(meeting, outcome.result, warnings, [...outcome.unrevoked, ...outcome.leftOpen]);
      }
      refuseLoad(connection.label, [
        objectionToUnrevoked(outcome.unrevoked, options),
        objectionToOpenings(outcome.leftOpen, options),
      ]);
      opened = undefined;
      known ??= await this.surveyed(await this.open(dump));
      const next = this.mannerAfter(outcome, manner, known);
      if (!next) throw failureOf(connection.label, outcome, options, noticeOfExtensions(known));
      manner = next;
      this.mayHaveLeftRoles = next.isPiecemeal;
    }
  }

  private mannerAfter(
    { answer: { said }, reachedRows, result }: Outcome,
    last: Manner,
    { survey }: Meeting,
  ): Manner | undefined {
    if (last.isPiecemeal || result) return undefined;
    if (said.includes(OUT_OF_LOCKS)) {
      return this.found.creator && { putsOff: last.putsOff ?? 'calls', isPiecemeal: true };
    }
    // An entry that fails says so itself.
    const failedInRows = reachedRows && !/ERROR: +(\[\w+\] )?in the /.test(said);
    const hasCode = survey.entries.some(({ type }) => type === 'FUNCTION');
    if (!failedInRows || last.putsOff === 'all') return undefined;
    return { ...last, putsOff: hasCode && !last.putsOff ? 'calls' : 'all' };
  }

  private finish(
    meeting: Meeting,
    result: NonNullable<Outcome['result']>,
    warnings: readonly string[],
    unrevoked: readonly string[],
  ): Loaded {
    const { clients, options } = this;
    const loaded = loadedOf(options.isTest ? () => undefined : clients.tell, result, warnings);
    if (options.isTest) return loaded;
    for (const notice of noticesOf(meeting, options)) clients.tell(notice);
    const caveats = [
      ...caveatsOf(meeting, ownershipOf(meeting, options.keepOwners), options),
      ...loaded.caveats,
      ...caveatsOfUnrevoked(unrevoked),
    ];
    if (!this.found.canRestrict) {
      caveats.push("This psql is too old to forbid a dump's shell commands. Update it.");
    }
    return { ...loaded, caveats };
  }
}

type Manner = Pick<Pass, 'putsOff' | 'isPiecemeal'>;
