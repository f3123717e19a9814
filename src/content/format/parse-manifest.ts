import * as v from 'valibot';
import { sumOf } from '../../base/collections.js';
import { property } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { quotePath, rawPath } from '../../git/plumbing/paths.js';
import { ITEM } from '../../git/plumbing/summary.js';
import { findClash } from './layout.js';
import { type Chain, type ChunkedFile, type Manifest, type Metadata, TYPES, VERSIONS } from './manifest.js';
import { leadsOutOfFolder } from './safe-paths.js';

/** Says what is wrong with a manifest, as the end of a sentence about it. */
export class BadManifest extends Error {}

const text = (form: RegExp) => v.pipe(v.string(), v.regex(form));
const whole = (most = Number.MAX_SAFE_INTEGER) =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));
const sha256 = text(/^[0-9a-f]{64}$/);
const blobId = text(/^([0-9a-f]{40}|[0-9a-f]{64})$/);
const publicKey = text(/^age1\w+$/);
const anyText = v.pipe(v.string(), v.maxLength(16_384));
const flag = v.optional(v.literal(true));
const named = { path: v.optional(anyText), pathInHex: v.optional(text(/^[0-9a-f]{2,32768}$/)) };

const content = { cut: v.optional(text(/^[0-9a-f]{8}$/)), lines: v.optional(whole()) };

const PART = v.object({
  name: v.optional(text(/^[0-9a-f]{13}$/)),
  size: whole(),
  id: blobId,
  stored: v.optional(whole()),
  sha256: v.optional(sha256),
  ...content,
});
const CHANGE = v.object({
  name: text(/^changes\/\d{3}-\d{1,15}$/),
  id: blobId,
  size: whole(),
  stored: whole(),
  gives: whole(),
});
const PIECE = v.object({
  size: v.pipe(whole(LIMITS.pieceBytes), v.minValue(1)),
  sha256,
  ...content,
  from: v.optional(v.tuple([whole(), whole()])),
});
const FILE = v.object({
  ...named,
  type: v.picklist(['file', 'executable', 'symlink']),
  size: whole(),
  sha256,
  carried: flag,
  parts: v.array(PART),
  changes: v.optional(v.pipe(v.array(CHANGE), v.nonEmpty(), v.maxLength(LIMITS.changes))),
  pieces: v.optional(v.array(PIECE)),
  since: v.optional(whole()),
  forgets: v.optional(anyText),
});
const METADATA = v.object({
  ...named,
  folder: v.boolean(),
  mode: text(/^[0-7]{1,4}$/),
  uid: whole(2 ** 32 - 1),
  gid: whole(2 ** 32 - 1),
  modified: v.pipe(v.number(), v.minValue(-1e12), v.maxValue(1e12)),
});
const MANIFEST = v.object({
  version: v.picklist(Object.values(VERSIONS)),
  recipients: v.array(publicKey),
  writeOnly: flag,
  writer: v.optional(publicKey),
  signer: v.optional(anyText),
  skipped: v.optional(v.array(v.object({ ...named, reason: anyText }))),
  avoided: v.optional(v.array(blobId)),
  items: v.optional(v.array(ITEM)),
  files: v.array(FILE),
  metadata: v.array(METADATA),
});

/** Whoever may push can write a manifest, so nothing in it is taken on trust. */
export function parseManifest(bytes: Buffer): Manifest {
  const { recipients, writeOnly, writer, signer, avoided, items, ...listed } = checkShape(bytes);
  const skipped = listed.skipped?.map((file) => ({ path: pathOf(file), reason: file.reason }));
  const [files, metadata] = [listed.files.map(fileOf), listed.metadata.map(metadataOf)];
  const clash = findClash(
    files.map(({ path }) => path),
    metadata.filter(({ isFolder }) => isFolder).map(({ path }) => path),
  );
  if (clash !== undefined) throw new BadManifest(`has two things named ${quotePath(clash)}`);
  return { recipients, writeOnly, writer, signer, skipped, avoided, items, files, metadata };
}

function checkShape(bytes: Buffer): v.InferOutput<typeof MANIFEST> {
  let json: unknown;
  try {
    json = JSON.parse(bytes.toString());
  } catch {
    throw new BadManifest('is not JSON');
  }
  const version = property(json, 'version');
  if (v.is(whole(), version) && version > VERSIONS.withChains) {
    throw new BadManifest(`has version ${version}, which is newer than this release. Upgrade this tool`);
  }
  const result = v.safeParse(MANIFEST, json, { abortEarly: true });
  if (result.success) return result.output;
  // Only the field is named, since its value may be anyone's text.
  const field = result.issues[0].path?.findLast(({ key }) => typeof key === 'string')?.key;
  throw malformed(typeof field === 'string' ? field : 'version');
}

function fileOf(file: v.InferOutput<typeof FILE>): ChunkedFile {
  const { type, size, parts, carried } = file;
  const path = checkPath(pathOf(file));
  if (type === 'symlink' && size > LIMITS.linkBytes) throw malformed('size');
  const chain = chainOf(file);
  const pieces = chain?.pieces ?? parts;
  if (pieces.some((piece) => (piece.lines ?? 0) > piece.size)) throw malformed('lines');
  const isNamed = (parts.length === 1 && !chain) || isInOrder(parts);
  if (parts.length === 0 || !isNamed || sumOf<{ size: number }>(pieces, (piece) => piece.size) !== size) {
    throw new BadManifest(`lists parts that do not make up ${quotePath(path)}`);
  }
  return { path, mode: TYPES[type], size, sha256: file.sha256, parts, chain, since: file.since, carried };
}

function chainOf({ changes, pieces, forgets, parts, size }: v.InferOutput<typeof FILE>): Chain | undefined {
  if (!changes) return undefined;
  if (!isInOrder(changes) || changes.at(-1)?.gives !== size) throw malformed('changes');
  if (!pieces || pieces.some(({ from }) => from && (from[0] > from[1] || from[1] >= parts.length))) {
    throw malformed('pieces');
  }
  return { changes, pieces, forgets };
}

function isInOrder(named: readonly { name?: string | undefined }[]): boolean {
  return named.every(({ name = '' }, index) => name > (named[index - 1]?.name ?? ''));
}

function metadataOf(entry: v.InferOutput<typeof METADATA>): Metadata {
  const { folder: isFolder, mode, uid, gid, modified } = entry;
  const path = pathOf(entry);
  const permissions = parseInt(mode, 8);
  return {
    path: path === '' && isFolder ? path : checkPath(path),
    isFolder,
    permissions,
    uid,
    gid,
    modified,
  };
}

function pathOf({ path, pathInHex }: { path?: string | undefined; pathInHex?: string | undefined }): string {
  if (pathInHex !== undefined) return Buffer.from(pathInHex, 'hex').toString('latin1');
  if (path === undefined) throw malformed('path');
  return rawPath(path);
}

function checkPath(path: string): string {
  if (!leadsOutOfFolder(path)) return path;
  throw new BadManifest(`has the path ${quotePath(path)}, which could lead out of the folder`);
}

function malformed(field: string): BadManifest {
  return new BadManifest(`has a missing or malformed "${field}"`);
}
