import { Failure } from '../../../../base/failure.js';
import type { Clients } from '../../clients.js';
import { Conversation } from '../../conversation.js';
import { type Connection, NO_LIMITS } from '../connection.js';
import { FOR_CHECKSUMS, type Generated, queryOfChecksum, writeChecksum } from '../generated.js';
import { applying } from '../settings.js';
import { block, literal } from '../statements.js';
import type { Contents } from './contents.js';

const SUM = 'backup_rotator.sum';

/** A session that sees the rows just as pg_dump does. If it fails, the dump only lacks its checksums. */
export class Moment {
  private readonly session: Conversation;
  private isShared = false;

  constructor(connection: Connection, clients: Clients) {
    this.session = new Conversation(clients, connection.inUtf8(), ({ said }) => new Failure(said));
  }

  /** `dump` takes further flags. A server with one connection to give, or several behind one name, cannot share a moment. */
  async *dump(
    dump: (flags: string[]) => AsyncGenerator<Buffer>,
    signal: AbortSignal,
  ): AsyncGenerator<Buffer> {
    const snapshot = await this.ask(
      `${NO_LIMITS} SET lock_timeout = '10s'; ${block(applying(`ARRAY[${FOR_CHECKSUMS.map(literal).join()}]`))}
      BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SELECT pg_export_snapshot();`,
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
  async *checksums(all: readonly Generated[], contents: Contents): AsyncGenerator<Buffer> {
    for (const generated of this.isShared ? all : []) {
      const rows = contents.rowsOf(generated.schema, generated.table);
      if (rows === 0) continue;
      const code = `BEGIN PERFORM set_config('${SUM}', (${queryOfChecksum(generated)}), true); EXCEPTION WHEN OTHERS THEN PERFORM set_config('${SUM}', 'none', true); END`;
      const sum = await this.ask(`${block(code)} SELECT current_setting('${SUM}');`);
      if (sum?.startsWith(`${rows} `)) {
        yield Buffer.from(`${writeChecksum({ version: 1, ...generated, sum })}\n`);
      }
    }
  }

  async end(): Promise<void> {
    this.session.stop();
    await this.session.end();
  }

  private ask(query: string): Promise<string | undefined> {
    return this.session.ask(query).catch(() => undefined);
  }
}
