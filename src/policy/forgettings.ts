/** What last happened to a backup that `forget` removed. */
export interface Forgetting {
  time: number;
  /** Set once `undo` has brought it back. Only this can overrule a mirror whose record still lists it. */
  isUndone: boolean;
}

/** By backup id. */
export type Forgettings = ReadonlyMap<string, Forgetting>;

export function forgottenIds(record: { forgettings: Forgettings } | undefined): Set<string> {
  return new Set([...(record?.forgettings ?? [])].filter(([, { isUndone }]) => !isUndone).map(([id]) => id));
}

/** Each new entry is dated after the one that it replaces, even if the clock stood still or went back. */
export function withForgettings(known: Forgettings, ids: Iterable<string>, event: Forgetting): Forgettings {
  const all = new Map(known);
  for (const id of ids) {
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
