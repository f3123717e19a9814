import { getOrCreate } from '../../base/collections.js';

export type KeepRule = 'window' | 'base' | 'floor' | 'future' | 'last-good' | 'waiting' | 'anchor' | 'alarm';
export type FoldRule = 'expired' | 'superseded';

export interface Reason {
  tier: string;
  rule: KeepRule | FoldRule;
}

/** Never changed once made: thousands of backups share one. */
export interface Verdict {
  readonly keep: boolean;
  /** Whether the backup is young enough for some tier, whether or not it was picked. */
  readonly unexpired: boolean;
  readonly reasons: readonly Reason[];
}

export function keepFor(tier: string, ...rules: KeepRule[]): Verdict {
  return { keep: true, unexpired: true, reasons: rules.map((rule) => ({ tier, rule })) };
}

export function foldFor(tier: string, rule: FoldRule): Verdict {
  return { keep: false, unexpired: rule === 'superseded', reasons: [{ tier, rule }] };
}

/** Makes a function that joins two verdicts on one backup: it is kept if either keeps it. */
export function verdictUnion(): (a: Verdict, b: Verdict) => Verdict {
  const known = new Map<Verdict, Map<Verdict, Verdict>>();
  return (a, b) => {
    if (a.keep !== b.keep) return a.keep ? a : b;
    const withA = getOrCreate(known, a, () => new Map<Verdict, Verdict>());
    return getOrCreate(withA, b, () => ({
      keep: a.keep,
      unexpired: a.unexpired || b.unexpired,
      reasons: [...a.reasons, ...b.reasons],
    }));
  };
}
