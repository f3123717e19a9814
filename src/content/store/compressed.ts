import { deflateRawSync } from 'node:zlib';

/** How gzip, zstd, xz, bzip2, zip, 7-Zip, lz4 and pg_dump's custom format start, in hex. */
const SIGNATURE = /^(1f8b|28b52ffd|fd377a585a|425a68|504b0304|377abcaf|04224d18|5047444d50)/;
const SAMPLE = 64 * 1024;

/** Watches a file's parts go by, to tell whether it is compressed. Zip and pg_dump may also store data as it is. */
export class CompressionProbe {
  private hasSignature: boolean | undefined;
  private sampled = 0;
  private deflated = 0;

  add(part: Buffer): void {
    this.hasSignature ??= SIGNATURE.test(part.toString('hex', 0, 5));
    if (!this.hasSignature) return;
    const sample = part.subarray(0, this.sampled < 16 * SAMPLE ? SAMPLE : 0);
    if (sample.length === 0) return;
    this.sampled += sample.length;
    this.deflated += deflateRawSync(sample, { level: 1 }).length;
  }

  get isCompressed(): boolean {
    return this.deflated > 0.85 * this.sampled;
  }
}
