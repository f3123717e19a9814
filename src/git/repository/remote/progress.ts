import { byteSize, count, figure } from '../../../base/words.js';

const LINE = /(Receiving|Writing) objects: +\d+% \((\d+)\/(\d+)\)(?:, ([\d.]+) (bytes?|KiB|MiB|GiB))?/g;
const UNITS: Record<string, number> = { KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 };

export interface TransferProgress {
  verb: 'Received' | 'Sent';
  objects: number;
  totalObjects: number;
  /** Git leaves them out for the first half second. */
  bytes: number | undefined;
}

/** The latest progress in a piece of what fetch or push printed. */
export function readProgress(stderr: string): TransferProgress | undefined {
  const [, step, objects, total, amount, unit = ''] = [...stderr.matchAll(LINE)].at(-1) ?? [];
  if (step === undefined) return undefined;
  return {
    verb: step === 'Receiving' ? 'Received' : 'Sent',
    objects: Number(objects),
    totalObjects: Number(total),
    bytes: amount === undefined ? undefined : Math.round(Number(amount) * (UNITS[unit] ?? 1)),
  };
}

/** "Sent 20.0 MiB, 100 of 227 objects" */
export function describeProgress({ verb, objects, totalObjects, bytes }: TransferProgress): string {
  const size = bytes === undefined ? '' : `${byteSize(bytes)}, `;
  return `${verb} ${size}${figure(objects)} of ${count(totalObjects, 'object')}`;
}
