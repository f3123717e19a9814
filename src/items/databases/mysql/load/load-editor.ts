import type { LineEditor } from '../../dump-stream.js';
import { FINAL_VIEW } from '../views.js';
import { DEFINER, ENABLED_EVENT, HeadJoiner } from './heads.js';
import { LongRows } from './long-rows.js';
import { findingOfMention, keepsDefiners, type Meeting, packetOf } from './objections.js';

const WORDS_OF_NOTE = ['DEFINER=', 'DELIMITER ', '/*!500', FINAL_VIEW];

/** Changes the lines of a dump so that it loads into this target. */
export class LoadEditor implements LineEditor {
  /** The views that are held back, since one over another needs the definers' grants. */
  readonly views: Buffer[] = [];
  /** A test does without what would reach another database. */
  readonly omitsCode: boolean;
  private readonly keepsDefiners: boolean;
  private readonly longRows: LongRows | undefined;
  private readonly heads = new HeadJoiner();
  private isInBody = false;
  private isInViews = false;

  constructor(
    meeting: Meeting,
    private readonly holdsViews: boolean,
  ) {
    this.keepsDefiners = keepsDefiners(meeting);
    this.omitsCode = meeting.options.isTest && findingOfMention(meeting) !== undefined;
    this.longRows =
      meeting.survey.longRows.longest > packetOf(meeting.target) ? new LongRows(true) : undefined;
  }

  edit(lines: Buffer): Buffer {
    const isInCode = this.isInBody || this.isInViews || this.heads.begun !== '';
    if (!isInCode && !WORDS_OF_NOTE.some((word) => lines.includes(word))) return lines;
    const all = this.heads.split(lines.toString('latin1'));
    return Buffer.from(all.map((line) => this.route(this.editLine(line))).join(''), 'latin1');
  }

  see(piece: Buffer): Buffer | undefined {
    const held = this.end();
    if (this.isInViews) {
      this.views.push(piece);
      return held;
    }
    const edited = this.longRows?.see(piece);
    return held.length > 0 ? Buffer.concat([held, edited ?? piece]) : edited;
  }

  end(): Buffer {
    const begun = this.heads.release();
    return Buffer.from(begun && this.route(this.editLine(begun)), 'latin1');
  }

  private editLine(line: string): string {
    const wasInBody = this.isInBody;
    if (line.startsWith('DELIMITER ')) this.isInBody = line.trimEnd() !== 'DELIMITER ;';
    this.isInViews ||= (this.holdsViews || this.omitsCode) && !this.isInBody && line.startsWith(FINAL_VIEW);
    if (this.omitsCode && (wasInBody || this.isInBody || this.isInViews)) return '';
    // An event would start at once, and may well delete the old rows that the load is for.
    const disabled = line.replace(ENABLED_EVENT, '$1DISABLE ');
    return this.keepsDefiners ? disabled : disabled.replace(DEFINER, '$1CURRENT_USER');
  }

  private route(line: string): string {
    if (!this.isInViews) return line;
    // The dump's last lines bring back settings of its own session.
    if (!/^\/\*\w?!\d+ SET \w+ ?= ?@OLD_/i.test(line)) this.views.push(Buffer.from(line, 'latin1'));
    return '';
  }
}
