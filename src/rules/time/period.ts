export const PERIODS = ['hour', 'day', 'week', 'month', 'year'] as const;

export type Period = (typeof PERIODS)[number];

/** A time zone, and the moment up to which a branch's backups were sampled in it. */
export interface Era {
  zone: string;
  until: number;
}
