export interface Dated {
  time: number;
}

/** How far ahead a backup's clock may be before its date is no longer plausible. */
const CLOCK_TOLERANCE = 3600;

export function isFutureDated({ time }: Dated, now: number): boolean {
  return time > now + CLOCK_TOLERANCE;
}

export function datedBeforeAnEarlierOne<T extends Dated>(backups: readonly T[], now: number): Set<T> {
  let latest = -Infinity;
  const plausible = backups.filter((backup) => !isFutureDated(backup, now));
  return new Set(plausible.filter(({ time }) => time < (latest = Math.max(latest, time))));
}
