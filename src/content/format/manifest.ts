import { isUtf8 } from 'node:buffer';
import { writeItem } from '../../git/plumbing/summary.js';
import { MODE } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import type { ItemFacts, Skipped } from '../../rules/history/snapshot-facts.js';
import { MANIFEST } from './layout.js';

/** What a tree cannot tell of its split and encrypted files. Paths have one character for each byte. */
export interface Manifest {
  /** The public keys that the files are encrypted for. Empty in a plain backup. */
  recipients: string[];
  writeOnly?: boolean | undefined;
  /** The public key of a write-only job. It opens the manifest, but no file. */
  writer?: string | undefined;
  /** Who signed the backup. Without this, a signature could be taken off unseen. */
  signer?: string | undefined;
  skipped?: Skipped[] | undefined;
  /** Blobs that are damaged on the host. Git would not replace them, so their bytes are stored in other parts. */
  avoided?: string[] | undefined;
  /** The databases, with what the summary must not tell of them. */
  items?: ItemFacts[] | undefined;
  files: ChunkedFile[];
  metadata: Metadata[];
  /** How it is stored itself, if it is too large for one blob. This is not written. */
  storedAs?: ChunkedFile | undefined;
}

export interface ChunkedFile {
  path: string;
  /** As in a tree. */
  mode: string;
  size: number;
  sha256: string;
  /** With a `chain`, they make up an earlier version. */
  parts: Part[];
  chain?: Chain | undefined;
  /** When this content was first stored, if the file may get changes. */
  since?: number | undefined;
  /** Whether `preserve` took it from the backup before. */
  carried?: boolean | undefined;
}

export interface Part {
  /** None where an encrypted file is in one piece. */
  name?: string | undefined;
  /** Before compression and encryption. */
  size: number;
  /** The blob. */
  id: string;
  /** Its size in the repository, if its file may get changes. Up to format 4, none was recorded. */
  stored?: number | undefined;
  /** Of an encrypted part's plain bytes, by which the next snapshot recognises it. */
  sha256?: string | undefined;
  /** A hash of its last bytes. If the part changes but still ends there, it keeps its name. */
  cut?: string | undefined;
  /** Its number of line breaks, by which a patch counts from the top without reading it. */
  lines?: number | undefined;
}

/** What leads from the parts of an encrypted file to the file as it is now. */
export interface Chain {
  /** Oldest first. */
  changes: Change[];
  pieces: Piece[];
  /** A hash of what had been forgotten when it began, if anything. */
  forgets?: string | undefined;
}

/** One night's delta. */
export interface Change {
  name: string;
  id: string;
  /** Before compression and encryption, and after. */
  size: number;
  stored: number;
  /** The size of the version that it makes. */
  gives: number;
}

/** What would be a part of the file, were it stored anew. It can be compared and read by itself. */
export interface Piece extends Pick<Part, 'size' | 'cut' | 'lines'> {
  sha256: string;
  /** The positions of the first and the last part that it takes bytes from, if any. */
  from?: readonly [number, number] | undefined;
}

/** All that a file has in the tree. */
export function blobsInTree({ parts, chain }: Pick<ChunkedFile, 'parts' | 'chain'>): (Part | Change)[] {
  return chain ? [...parts, ...chain.changes] : parts;
}

/** An encrypted file's content, in order. Undefined where its release recorded no hash for each part. */
export function piecesOf({ parts, chain }: Pick<ChunkedFile, 'parts' | 'chain'>): Piece[] | undefined {
  if (chain) return chain.pieces;
  const pieces = parts.flatMap(({ size, sha256, cut, lines }, position): Piece[] =>
    sha256 === undefined ? [] : [{ size, sha256, cut, lines, from: [position, position] }],
  );
  return pieces.length === parts.length ? pieces : undefined;
}

/** A name for a part's content. Ciphertext differs each time that it is made, so its blob will not do. */
export function contentOf({ sha256, id }: Part): string {
  return sha256 ?? id;
}

export function countLines(bytes: Buffer): number {
  let lines = 0;
  for (let at = -1; (at = bytes.indexOf(0x0a, at + 1)) >= 0;) lines++;
  return lines;
}

export interface Metadata {
  /** Empty for the stored folder itself. */
  path: string;
  isFolder: boolean;
  permissions: number;
  uid: number;
  gid: number;
  /** In seconds. */
  modified: number;
}

export const FORMAT = 'git-backup-rotator manifest';
/** Earlier releases would take a file's parts for the file, so a manifest that has more must stop them. */
export const VERSIONS = { usual: 1, withChains: 2 };
export const TYPES = { file: MODE.file, executable: MODE.executable, symlink: MODE.symlink };

/** A line for each part and each path, so that a night's changes are a small delta. */
export function writeManifest(manifest: Manifest): Buffer {
  const {
    recipients,
    writeOnly,
    writer,
    signer,
    skipped = [],
    avoided = [],
    items = [],
    files,
    metadata,
  } = manifest;
  const fileLines = files.map(({ path, mode, size, sha256, parts, chain, since, carried }) => {
    const type = Object.entries(TYPES).find(([, known]) => known === mode)?.[0];
    const partLines = parts.map(({ name, size, id, stored, sha256, cut, lines }) =>
      JSON.stringify({ name, size, id, stored, sha256, cut, lines }),
    );
    const head = JSON.stringify({
      ...writePath(path),
      type,
      size,
      sha256,
      since,
      carried,
      forgets: chain?.forgets,
    });
    return `${head.slice(0, -1)},"parts":${list(partLines)}${chain ? writeChain(chain) : ''}}`;
  });
  const metadataLines = metadata.map(({ path, isFolder, permissions, uid, gid, modified }) =>
    JSON.stringify({
      ...writePath(path),
      folder: isFolder,
      mode: permissions.toString(8),
      uid,
      gid,
      modified,
    }),
  );
  const head = JSON.stringify({
    format: FORMAT,
    version: files.some(({ path, chain }) => chain ?? path === MANIFEST)
      ? VERSIONS.withChains
      : VERSIONS.usual,
    recipients,
    writeOnly,
    writer,
    signer,
    skipped:
      skipped.length > 0 ? skipped.map(({ path, reason }) => ({ ...writePath(path), reason })) : undefined,
    avoided: avoided.length > 0 ? avoided : undefined,
    items: items.length > 0 ? items.map(writeItem) : undefined,
  }).slice(0, -1);
  return Buffer.from(`${head},\n"files":${list(fileLines)},\n"metadata":${list(metadataLines)}}\n`);
}

function writeChain({ changes, pieces }: Chain): string {
  const changeLines = changes.map(({ name, id, size, stored, gives }) =>
    JSON.stringify({ name, id, size, stored, gives }),
  );
  const pieceLines = pieces.map(({ size, sha256, cut, lines, from }) =>
    JSON.stringify({ size, sha256, cut, lines, from }),
  );
  return `,"changes":${list(changeLines)},"pieces":${list(pieceLines)}`;
}

function list(lines: readonly string[]): string {
  return `[${lines.map((line) => `\n${line}`).join()}]`;
}

function writePath(path: string): { path: string } | { pathInHex: string } {
  const bytes = Buffer.from(path, 'latin1');
  return isUtf8(bytes) ? { path: bytes.toString() } : { pathInHex: bytes.toString('hex') };
}

/** A snapshot's items, with their secrets where its manifest could be opened. */
export function itemsOfBackup({ snapshot }: Commit, manifest: Manifest | undefined): ItemFacts[] | undefined {
  return snapshot?.items?.map((item) => manifest?.items?.find(({ name }) => name === item.name) ?? item);
}
