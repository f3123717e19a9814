import { Failure } from '../../../../base/failure.js';
import type { Clients } from '../../clients.js';
import { Conversation } from '../../conversation.js';
import { OWN_SCHEMA } from '../catalog.js';
import { type Connection, NO_LIMITS } from '../connection.js';
import { FOR_CHECKSUMS, queryOfChecksum, tableOf, writeChecksum } from '../generated.js';
import { applying } from '../settings.js';
import { block, literal } from '../statements.js';
import type { Contents } from './contents.js';
import type { Facts } from './facts.js';

const SUM = 'backup_rotator.sum';
const AS_OWNER = 'pg_temp.backup_rotator_sum';
const EVERY_SCHEMA = `(SELECT 'pg_catalog, ' || string_agg(quote_ident(nspname), ', ') FROM pg_namespace WHERE ${OWN_SCHEMA})`;

/** A session that sees the rows just as pg_dump does. If it fails, the dump only lacks its checksums. */
export class Moment {
  private readonly session: Conversation;
  private readonly importing: string;
  private isShared = false;

  /** `options` are pg_dump's, and may name the snapshot. */
  constructor(connection: Connection, clients: Clients, options: readonly string[]) {
    const given = /.*(?:^| )--sn[a-z]*[= ](\S+)/s.exec(options.join(' '))?.[1];
    this.importing = given === undefined ? '' : `SET TRANSACTION SNAPSHOT ${literal(given)};`;
    this.session = new Conversation(clients, connection.inUtf8(), ({ said }) => new Failure(said));
  }

  /** `dump` takes further flags. A server with one connection to give, or several behind one name, cannot share a moment. */
  async *dump(
    dump: (flags: string[]) => AsyncGenerator<Buffer>,
    signal: AbortSignal,
  ): AsyncGenerator<Buffer> {
    const snapshot = await this.ask(
      `${NO_LIMITS} SET lock_timeout = '10s'; ${block(applying(`ARRAY[${FOR_CHECKSUMS.map(literal).join()}]`))}
      SET default_transaction_read_only = off; BEGIN ISOLATION LEVEL REPEATABLE READ; ${this.importing} SELECT pg_export_snapshot();`,
    );
    try {
      for await (const chunk of snapshot === undefined ? [] : dump([`--snapshot=${snapshot}`])) {
        this.isShared = true;
        yield chunk;
      }
    } catch (error) {
      if (this.isShared || signal.aborted) throw error;
    }
    if (this.isShared) return;
    await this.end();
    yield* dump([]);
  }

  /** Only for after the dump, which a lock of this session could hold up. By then a table may have been emptied or altered. */
  async *checksums(all: Facts['generated'], contents: Contents): AsyncGenerator<Buffer> {
    const rowsOf = contents.rowCounts();
    for (const one of all) {
      const generated = { schema: one.schema, table: one.table, columns: one.columns };
      const rows = rowsOf(generated.schema, generated.table);
      if (rows === 0) continue;
      const found = this.isShared ? await this.sumOf(one) : undefined;
      const sum = found?.startsWith(`${rows} `) ? found : undefined;
      yield Buffer.from(`${writeChecksum({ version: 1, ...generated, sum })}\n`);
    }
  }

  /** The function of an index may name things without their schema. Whatever this does is rolled back. */
  private sumOf(generated: Facts['generated'][number]): Promise<string | undefined> {
    const { id, readAs } = generated;
    const [table, query] = [tableOf(generated), literal(queryOfChecksum(generated))];
    const take = readAs === null ? `EXECUTE ${query} INTO answer;` : `answer := ${AS_OWNER}(${query});`;
    const code = `DECLARE answer text; BEGIN BEGIN ${readAs === null ? '' : definingAsOwner(readAs)}
        SET LOCAL transaction_read_only = on; LOCK ONLY ${table} IN ACCESS SHARE MODE;
        IF ${literal(table)}::regclass = ${id}::oid THEN BEGIN ${take} EXCEPTION WHEN syntax_error_or_access_rule_violation THEN
          PERFORM set_config('search_path', ${EVERY_SCHEMA}, true); ${take} END; END IF;
        RAISE 'roll back'; EXCEPTION WHEN OTHERS THEN NULL; END;
      PERFORM set_config('${SUM}', coalesce(answer, 'none'), true); END`;
    return this.ask(`${block(code)} SELECT current_setting('${SUM}');`);
  }

  async end(): Promise<void> {
    this.session.stop();
    await this.session.end();
  }

  private ask(query: string): Promise<string | undefined> {
    return this.session.ask(query).catch(() => undefined);
  }
}

/**
 * To plan a query, the server may run a function of an index, which must not get a superuser's rights. That function
 * could undo a SET ROLE, but not within a definer. A replica's role keeps event triggers quiet.
 */
function definingAsOwner(owner: number): string {
  return `SET LOCAL session_replication_role = replica;
    CREATE FUNCTION ${AS_OWNER}(query text, OUT answer text) SECURITY DEFINER LANGUAGE plpgsql AS 'BEGIN EXECUTE query INTO answer; END';
    EXECUTE 'ALTER FUNCTION ${AS_OWNER} OWNER TO ' || ${owner}::oid::regrole;`;
}
