/** What last happened to a backup that `forget` removed. */
export interface Forgetting {
  time: number;
  /** Set once `undo` has brought it back. Only this can overrule a mirror whose record still lists it. */
  isUndone: boolean;
  /** `to` is the backup's own date. `from` is earlier where the backup ends a stretch of a forgotten range. */
  dates?: { from: number; to: number } | undefined;
}

/** By backup id. */
export type Forgettings = ReadonlyMap<string, Forgetting>;

/** Each new entry is dated after the one that it replaces, even if the clock stood still or went back. */
export function withForgettings(known: Forgettings, events: Iterable<[string, Forgetting]>): Forgettings {
  const all = new Map(known);
  for (const [id, event] of events) {
    const last = known.get(id);
    if (last?.isUndone === event.isUndone) continue;
    all.set(id, { ...event, time: Math.max(event.time, (last?.time ?? -Infinity) + 1) });
  }
  return all;
}

/** For each backup, the later entry counts. */
export function mergeForgettings(ours: Forgettings, theirs: Forgettings): Forgettings {
  const later = [...theirs].filter(([id, { time }]) => time > (ours.get(id)?.time ?? -Infinity));
  return new Map([...ours, ...later]);
}
