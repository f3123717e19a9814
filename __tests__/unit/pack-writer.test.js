import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { PackWriter } from '../../src/git/plumbing/pack-writer.js';
import { Scratch } from '../../src/git/plumbing/scratch.js';
import { KIB, MIB, noise, Repo } from '../support/repo.js';

describe.each(['sha1', 'sha256'])('a pack in a %s repository', (format) => {
  let scratch, repo, writer;
  beforeEach(() => {
    scratch = new Scratch({ all: () => [] });
    scratch.useFormat(format);
    repo = new Repo(scratch.gitDir);
    writer = new PackWriter(scratch, new Set([idOf(REMOTE_HAS)]));
  });
  afterEach(() => scratch.remove());

  const REMOTE_HAS = Buffer.from('The remote has this.');
  const idOf = (content) => scratch.idOf('blob', content);
  const add = (content, level = 1) => writer.add(idOf(content), content, level);
  const stream = (content) =>
    writer.addStream(content.length, [content.subarray(0, 7), content.subarray(7)], 1);
  const packFolder = () => join(scratch.gitDir, 'objects/pack');
  const packFile = (ending) =>
    join(
      packFolder(),
      readdirSync(packFolder()).find((name) => name.endsWith(ending)),
    );

  /** The index as git reads it, in the order of the pack. */
  const entries = () =>
    repo
      .bytes(['show-index', `--object-format=${format}`], { input: readFileSync(packFile('.idx')) })
      .toString()
      .match(/.+/g)
      .map((line) => line.split(/[ ()]+/))
      .map(([offset, id, crc]) => ({ offset: Number(offset), id, crc: parseInt(crc, 16) }))
      .sort((a, b) => a.offset - b.offset);

  function expectGitToRead(blobs) {
    expect(
      entries()
        .map(({ id }) => id)
        .sort(),
    ).toEqual(blobs.map(idOf).sort());
    for (const blob of blobs) expect(repo.bytes(['cat-file', 'blob', idOf(blob)]).equals(blob)).toBe(true);
  }

  test('holds blobs of each length of header, added at once, and git can send them on', async () => {
    const sizes = [0, 1, 15, 16, 2047, 2048, 32 * KIB - 1, 32 * KIB, 256 * KIB - 1, 256 * KIB];
    const blobs = sizes.map((size) => noise(size, size));
    await Promise.all(blobs.map((blob, index) => add(blob, [0, 1, 9][index % 3])));
    blobs.push(noise(3 * MIB, 1));
    expect(await stream(blobs.at(-1))).toBe(idOf(blobs.at(-1)));
    writer.finish();

    expectGitToRead(blobs);
    // A push reuses the compressed bytes only where their checksum is right.
    const pack = readFileSync(packFile('.pack')).subarray(0, -idOf(REMOTE_HAS).length / 2);
    const inOrder = entries();
    expect(inOrder.map(({ crc }) => crc)).toEqual(
      inOrder.map(({ offset }, index) => crc32(pack.subarray(offset, inOrder[index + 1]?.offset))),
    );
    const receiver = Repo.create(join(scratch.folder, 'receiver'), { format });
    const sent = repo.bytes(['pack-objects', '--stdout'], { input: `${blobs.map(idOf).join('\n')}\n` });
    receiver.bytes(['index-pack', '--strict', '--stdin'], { input: sent });
    expect(receiver.lines('cat-file', '--batch-all-objects', '--batch-check=%(objectname)')).toEqual(
      blobs.map(idOf).sort(),
    );
  });

  test('holds each blob once, and none that the remote has', async () => {
    const [added, streamed] = [noise(64 * KIB, 1), noise(64 * KIB, 2)];
    await Promise.all([add(added), add(added), add(REMOTE_HAS)]);
    for (const blob of [added, streamed, REMOTE_HAS, streamed]) expect(await stream(blob)).toBe(idOf(blob));
    writer.finish();
    expectGitToRead([added, streamed]);
    expect(statSync(packFile('.pack')).size).toBeLessThan(129 * KIB);
  });

  test('keeps nothing of a stream that broke off', async () => {
    function* breaksOff() {
      yield noise(3 * MIB, 1);
      throw new Error('The disk is gone.');
    }
    await expect(writer.addStream(4 * MIB, breaksOff(), 1)).rejects.toThrow('The disk is gone.');
    const next = noise(100, 2);
    await add(next);
    writer.finish();
    expectGitToRead([next]);
    expect(statSync(packFile('.pack')).size).toBeLessThan(KIB);
  });

  test('is not made when there is nothing new', async () => {
    await add(REMOTE_HAS);
    writer.finish();
    expect(readdirSync(packFolder())).toEqual([]);
  });

  test('has the right offsets on both sides of 2 GiB and of 4 GiB', async () => {
    const offsets = [12, 2 ** 31 - 1000, 2 ** 31, 2 ** 32 - 1, 2 ** 32 + 1000, 2 ** 33 + 2 ** 31];
    const blobs = offsets.map((_, index) => noise(100, index));
    for (const [index, offset] of offsets.entries()) {
      // A hole in a sparse file stands for the gigabytes before the blob.
      writer.end = offset;
      await (index % 2 ? stream : add)(blobs[index]);
    }
    writer.finish();
    expect(entries().map(({ offset }) => offset)).toEqual(offsets);
    expectGitToRead(blobs);
  });
});
