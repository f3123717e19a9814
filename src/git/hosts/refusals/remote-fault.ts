import { Failure } from '../../../base/failure.js';
import { DAMAGE } from '../../plumbing/run.js';

/** Over HTTP, a host that cannot unpack an object ends its answer early, with no reason and no network error. */
export const NO_PACK =
  /^(?![^]*(RPC failed|unable to access|Connection |Broken pipe|time(d )?out))[^]*expected 'packfile'/i;

/** `transient` and `stalled` are worth another try. `unexplained` is a refusal whose cause is not known here. */
export type FaultKind =
  | 'transient'
  | 'stalled'
  | 'refused'
  | 'too-large'
  | 'unexplained'
  | 'not-offered'
  | 'hidden-refs'
  | 'no-atomic';

export class RemoteFault extends Failure {
  override readonly isDamage: boolean;

  constructor(
    message: string,
    readonly kind: FaultKind,
    readonly output: string,
  ) {
    super(message);
    this.isDamage = DAMAGE.test(output) || NO_PACK.test(output);
  }
}

export function isFault(error: unknown, ...kinds: FaultKind[]): error is RemoteFault {
  return error instanceof RemoteFault && kinds.includes(error.kind);
}

const CUT_OFF =
  /hung up|unexpected disconnect|RPC failed|Broken pipe|Connection (reset|closed)|Empty reply|Send failure/i;
const BUSY = /(error:|HTTP) (429|503)/;

/** Whether a transfer broke off on the way. That is one of the ways in which hosts refuse a push that is too large. */
export function isCutOff(error: unknown): boolean {
  return isFault(error, 'transient') && CUT_OFF.test(error.output) && !BUSY.test(error.output);
}
