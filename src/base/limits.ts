/** Bounds far above real use. Past them a run is refused before it can exhaust the machine. */
export const LIMITS = {
  policyBytes: 64 * 1024,
  configBytes: 64 * 1024,
  keyBytes: 2 ** 20,
  knownHostsBytes: 16 * 2 ** 20,
  tiers: 64,
  commits: 500_000,
  nameLength: 200,
  durationYears: 1000,
  matrixJobs: 256,
  manifestBytes: 256 * 2 ** 20,
  fileName: 255,
  changes: 100,
  pieceBytes: 16 * 2 ** 20,
  linkBytes: 64 * 1024,
} as const;
