import { getOrCreate } from '../../../../base/collections.js';
import { Failure } from '../../../../base/failure.js';
import { readLines } from '../../dump-stream.js';
import { type Account, ALL_ACCOUNTS, ONLY_OWN_ACCOUNT, readAccount } from '../accounts.js';
import { NAME, originIn } from '../names.js';
import { VIEW_LINE } from '../views.js';
import { DEFINER, ENABLED_EVENT, HeadJoiner } from './heads.js';
import { LongRows } from './long-rows.js';
import {
  isTriggerOf,
  mentionInBody,
  mentionInView,
  qualifiersIn,
  refuseOtherDatabase,
} from './other-databases.js';

const DEFINED = new RegExp(String.raw`(?:^| )(VIEW|TRIGGER|FUNCTION|PROCEDURE|EVENT) (${NAME}|\S+)`, 'i');
const IS_HARMLESS = /^ {4}(DETERMINISTIC|NO SQL|READS SQL DATA)$/;

/** What a dump needs of a server. */
export class Survey {
  /** The database that it was made of, if its head says so. */
  origin: string | undefined;
  /** The first words with which a view, trigger, routine or event seems to name that database. */
  mention: string | undefined;
  /** Whether a trigger is created in that database. */
  needsOrigin = false;
  /** What its code may name as a database, in lower case. Statements that it puts together can name any. */
  readonly qualifiers = new Set<string>();
  hasDynamicSql = false;
  /** By account, what runs with its rights. Empty for one whose objects run as their invoker. */
  readonly definers = new Map<string, string[]>();
  readonly enabledEvents: { name: string; definer: string | undefined }[] = [];
  /** A server with a binary log is wary of these, and most of functions that declare nothing. */
  readonly code = { hasTriggersOrFunctions: false, hasUndeclaredFunction: false };
  readonly accounts: Account[] = [];
  readonly outsiders: Account[] = [];
  hasOnlyOwnAccount = false;
  hasAllAccounts = false;
  readonly longRows = new LongRows(false);
  private isOpen = false;
  private body: string[] | undefined;
  /** The objects of the definer that has been read, until the line with the name of the next. */
  private awaiting: string[] | undefined;

  /** Reads a whole dump, and fails if it is cut short, or would drop or fill another database than `target`. */
  static async of(dump: AsyncIterable<Buffer>, target: string): Promise<Survey> {
    const [survey, heads] = [new Survey(), new HeadJoiner()];
    await readLines(dump, {
      edit(lines) {
        for (const line of heads.split(lines.toString())) {
          if (survey.body ?? !line.startsWith('INSERT ')) survey.read(line.replace(/\r?\n$/, ''), target);
        }
        return lines;
      },
      see(piece) {
        heads.release();
        return survey.longRows.see(piece);
      },
    });
    if (survey.isOpen) {
      throw new Failure('The dump ends before mysqldump had finished it. Use another backup.');
    }
    return survey;
  }

  private read(line: string, target: string): void {
    if (line.startsWith('DELIMITER ')) {
      if (line === 'DELIMITER ;') this.endBody();
      else this.body ??= [];
    }
    // The body of a routine can hold no such statement, but a string in it can look like one.
    if (!this.body || line.endsWith(';;')) refuseOtherDatabase(line, target);
    this.readDefiner(line);
    if (this.body) this.body.push(line);
    else if (line.startsWith('-- ')) this.readComment(line);
    else if (line.startsWith(VIEW_LINE)) this.readView(line);
  }

  private readView(line: string): void {
    for (const name of qualifiersIn(line)) this.qualifiers.add(name);
    if (this.origin !== undefined) this.mention ??= mentionInView(this.origin, line);
  }

  private readComment(line: string): void {
    if (/^-- (MySQL|MariaDB) dump \d|^-- Dump completed/.test(line)) {
      this.isOpen = !line.includes('completed');
    }
    this.origin ??= originIn(line);
    this.hasOnlyOwnAccount ||= line === ONLY_OWN_ACCOUNT;
    this.hasAllAccounts ||= line === ALL_ACCOUNTS;
    const account = readAccount(line);
    if (account) (account.isOutsider ? this.outsiders : this.accounts).push(account);
  }

  private readDefiner(line: string): void {
    const [start = '', , definer] = DEFINER.exec(line) ?? [];
    if (definer !== undefined) this.awaiting = getOrCreate(this.definers, definer, () => []);
    if (start !== '' && line.endsWith(' SQL SECURITY INVOKER */')) this.awaiting = undefined;
    if (this.awaiting) this.readDefined(this.awaiting, line.slice(start.length));
    const event = ENABLED_EVENT.exec(line)?.[2];
    if (event !== undefined) this.enabledEvents.push({ name: event, definer });
  }

  private readDefined(objects: string[], words: string): void {
    const [, kind, name] = DEFINED.exec(words) ?? [];
    if (kind === undefined || name === undefined) return;
    objects.push(`the ${kind.toLowerCase()} ${name}`);
    this.awaiting = undefined;
    this.code.hasTriggersOrFunctions ||= /TRIGGER|FUNCTION/i.test(kind);
  }

  private endBody(): void {
    const lines = this.body ?? [];
    const body = lines.join('\n');
    this.body = undefined;
    this.readRoutine(lines.slice(1));
    for (const name of qualifiersIn(body)) this.qualifiers.add(name);
    this.hasDynamicSql ||= /\b(PREPARE|EXECUTE\s+IMMEDIATE)\s/i.test(body);
    if (this.origin === undefined) return;
    this.mention ??= mentionInBody(this.origin, body);
    this.needsOrigin ||= isTriggerOf(this.origin, body);
  }

  /** The server writes a routine's characteristics on lines of their own, after its head. */
  private readRoutine([head = '', ...rest]: readonly string[]): void {
    const [start = '', , definer = ''] = DEFINER.exec(head) ?? [];
    if (!start.startsWith('CREATE ')) return;
    this.code.hasUndeclaredFunction ||=
      head.startsWith(' FUNCTION ', start.length) && !rest.some((line) => IS_HARMLESS.test(line));
    if (rest.slice(0, 3).includes('    SQL SECURITY INVOKER')) this.definers.get(definer)?.pop();
  }
}
