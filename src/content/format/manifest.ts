import { isUtf8 } from 'node:buffer';
import { writeItem } from '../../git/plumbing/summary.js';
import { MODE } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import type { ItemFacts, Skipped } from '../../rules/history/snapshot-facts.js';

/** What a tree cannot tell of its split and encrypted files. Paths have one character for each byte. */
export interface Manifest {
  /** The public keys that the files are encrypted for. Empty in a plain backup. */
  recipients: string[];
  writeOnly?: boolean | undefined;
  /** The public key of a write-only job. It opens the manifest, but no file. */
  writer?: string | undefined;
  skipped?: Skipped[] | undefined;
  /** Blobs that are damaged on the host. Git would not replace them, so their bytes are stored in other parts. */
  avoided?: string[] | undefined;
  /** The databases, with what the summary must not tell of them. */
  items?: ItemFacts[] | undefined;
  files: ChunkedFile[];
  metadata: Metadata[];
}

export interface ChunkedFile {
  path: string;
  /** As in a tree. */
  mode: string;
  size: number;
  sha256: string;
  parts: Part[];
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
  /** Of an encrypted part's plain bytes, by which the next snapshot recognises it. */
  sha256?: string | undefined;
  /** A hash of its last bytes. If the part changes but still ends there, it keeps its name. */
  cut?: string | undefined;
  /** Its number of line breaks, by which a patch counts from the top without reading it. */
  lines?: number | undefined;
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
export const VERSION = 1;
export const TYPES = { file: MODE.file, executable: MODE.executable, symlink: MODE.symlink };

/** A line for each part and each path, so that a night's changes are a small delta. */
export function writeManifest(manifest: Manifest): Buffer {
  const { recipients, writeOnly, writer, skipped = [], avoided = [], items = [], files, metadata } = manifest;
  const list = (lines: readonly string[]): string => `[${lines.map((line) => `\n${line}`).join()}]`;
  const fileLines = files.map(({ path, mode, size, sha256, parts, carried }) => {
    const type = Object.entries(TYPES).find(([, known]) => known === mode)?.[0];
    const partLines = parts.map(({ name, size, id, sha256, cut, lines }) =>
      JSON.stringify({ name, size, id, sha256, cut, lines }),
    );
    return `${JSON.stringify({ ...writePath(path), type, size, sha256, carried }).slice(0, -1)},"parts":${list(partLines)}}`;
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
    version: VERSION,
    recipients,
    writeOnly,
    writer,
    skipped:
      skipped.length > 0 ? skipped.map(({ path, reason }) => ({ ...writePath(path), reason })) : undefined,
    avoided: avoided.length > 0 ? avoided : undefined,
    items: items.length > 0 ? items.map(writeItem) : undefined,
  }).slice(0, -1);
  return Buffer.from(`${head},\n"files":${list(fileLines)},\n"metadata":${list(metadataLines)}}\n`);
}

function writePath(path: string): { path: string } | { pathInHex: string } {
  const bytes = Buffer.from(path, 'latin1');
  return isUtf8(bytes) ? { path: bytes.toString() } : { pathInHex: bytes.toString('hex') };
}

/** A snapshot's items, with their secrets where its manifest could be opened. */
export function itemsOfBackup({ snapshot }: Commit, manifest: Manifest | undefined): ItemFacts[] | undefined {
  return snapshot?.items?.map((item) => manifest?.items?.find(({ name }) => name === item.name) ?? item);
}
