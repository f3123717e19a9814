import { isUtf8 } from 'node:buffer';
import { sumOf } from '../../base/collections.js';
import { property } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { quotePath, rawPath } from '../../git/plumbing/paths.js';
import { MODE } from '../../git/plumbing/trees.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import { findClash } from './layout.js';
import { leadsOutOfFolder } from './safe-paths.js';

/** What a tree cannot tell of its split and encrypted files. Paths have one character for each byte. */
export interface Manifest {
  /** The public keys that the files are encrypted for. Empty in a plain backup. */
  recipients: string[];
  writeOnly?: boolean | undefined;
  /** The public key of a write-only job. It opens the manifest, but no file. */
  writer?: string | undefined;
  /** Only in an encrypted backup. A plain one has them in its trailers. */
  skipped?: Skipped[] | undefined;
  /** Blobs that are damaged on the host. Git would not replace them, so their bytes are stored in other parts. */
  avoided?: string[] | undefined;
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
const VERSION = 1;
const TYPES = { file: MODE.file, executable: MODE.executable, symlink: MODE.symlink };
const SHA256 = /^[0-9a-f]{64}$/;
const BLOB_ID = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
const PUBLIC_KEY = /^age1\w+$/;

/** Says what is wrong with a manifest, as the end of a sentence about it. */
export class BadManifest extends Error {}

/** A line for each part and each path, so that a night's changes are a small delta. */
export function writeManifest(manifest: Manifest): Buffer {
  const { recipients, writeOnly, writer, skipped = [], avoided = [], files, metadata } = manifest;
  const list = (items: readonly string[]): string => `[${items.map((item) => `\n${item}`).join()}]`;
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
  }).slice(0, -1);
  return Buffer.from(`${head},\n"files":${list(fileLines)},\n"metadata":${list(metadataLines)}}\n`);
}

function writePath(path: string): { path: string } | { pathInHex: string } {
  const bytes = Buffer.from(path, 'latin1');
  return isUtf8(bytes) ? { path: bytes.toString() } : { pathInHex: bytes.toString('hex') };
}

/** Whoever may push can write a manifest, so nothing in it is taken on trust. */
export function parseManifest(bytes: Buffer): Manifest {
  const top = new Fields(parseJson(bytes));
  const version = top.whole('version');
  if (version > VERSION) {
    throw new BadManifest(`has version ${version}, which is newer than this release. Upgrade this tool`);
  }
  if (version !== VERSION) throw malformed('version');
  const manifest = {
    recipients: top.list('recipients').map((item) => new Fields({ item }).text('item', PUBLIC_KEY)),
    writeOnly: top.flag('writeOnly'),
    writer: top.optionalText('writer', PUBLIC_KEY),
    skipped: top.optionalList('skipped')?.map((item) => parseSkipped(new Fields(item))),
    avoided: top.optionalList('avoided')?.map((item) => new Fields({ item }).text('item', BLOB_ID)),
    files: top.list('files').map((item) => parseFile(new Fields(item))),
    metadata: top.list('metadata').map((item) => parseMetadata(new Fields(item))),
  };
  const clash = findClash(
    manifest.files.map(({ path }) => path),
    manifest.metadata.filter(({ isFolder }) => isFolder).map(({ path }) => path),
  );
  if (clash !== undefined) throw new BadManifest(`has two things named ${quotePath(clash)}`);
  return manifest;
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    throw new BadManifest('is not JSON');
  }
}

function parseFile(fields: Fields): ChunkedFile {
  const path = checkPath(fields.path());
  const mode = TYPES[fields.text('type', /^(file|executable|symlink)$/) as keyof typeof TYPES];
  const size = fields.whole('size', mode === MODE.symlink ? LIMITS.linkBytes : undefined);
  const parts = fields.list('parts').map((item) => parsePart(new Fields(item)));
  const names = parts.map(({ name }) => name ?? '');
  const isInOrder = names.length === 1 || names.every((name, index) => name > (names[index - 1] ?? ''));
  if (parts.length === 0 || !isInOrder || sumOf(parts, (part) => part.size) !== size) {
    throw new BadManifest(`lists parts that do not make up ${quotePath(path)}`);
  }
  return { path, mode, size, sha256: fields.text('sha256', SHA256), parts, carried: fields.flag('carried') };
}

function parseSkipped(fields: Fields): Skipped {
  return { path: fields.path(), reason: fields.text('reason', /^[^]{0,16384}$/) };
}

function parsePart(fields: Fields): Part {
  return {
    name: fields.optionalText('name', /^[0-9a-f]{13}$/),
    size: fields.whole('size'),
    id: fields.text('id', BLOB_ID),
    sha256: fields.optionalText('sha256', SHA256),
    cut: fields.optionalText('cut', /^[0-9a-f]{8}$/),
    lines: fields.get('lines') === undefined ? undefined : fields.whole('lines', fields.whole('size')),
  };
}

function parseMetadata(fields: Fields): Metadata {
  const [path, isFolder, modified] = [fields.path(), fields.get('folder'), fields.get('modified')];
  if (typeof isFolder !== 'boolean') throw malformed('folder');
  if (typeof modified !== 'number' || Math.abs(modified) > 1e12) throw malformed('modified');
  return {
    path: path === '' && isFolder ? path : checkPath(path),
    isFolder,
    permissions: parseInt(fields.text('mode', /^[0-7]{1,4}$/), 8),
    uid: fields.whole('uid', 2 ** 32 - 1),
    gid: fields.whole('gid', 2 ** 32 - 1),
    modified,
  };
}

function checkPath(path: string): string {
  if (!leadsOutOfFolder(path)) return path;
  throw new BadManifest(`has the path ${quotePath(path)}, which could lead out of the folder`);
}

function malformed(field: string): BadManifest {
  return new BadManifest(`has a missing or malformed "${field}"`);
}

class Fields {
  constructor(private readonly value: unknown) {}

  get(name: string): unknown {
    return property(this.value, name);
  }

  text(name: string, form: RegExp): string {
    const value = this.get(name);
    if (typeof value !== 'string' || !form.test(value)) throw malformed(name);
    return value;
  }

  optionalText(name: string, form: RegExp): string | undefined {
    return this.get(name) === undefined ? undefined : this.text(name, form);
  }

  whole(name: string, most = Number.MAX_SAFE_INTEGER): number {
    const value = this.get(name);
    if (typeof value !== 'number' || !Number.isInteger(value) || value < 0 || value > most) {
      throw malformed(name);
    }
    return value;
  }

  list(name: string): unknown[] {
    const value = this.get(name);
    if (!Array.isArray(value)) throw malformed(name);
    return value;
  }

  optionalList(name: string): unknown[] | undefined {
    return this.get(name) === undefined ? undefined : this.list(name);
  }

  /** A field that is true, or left out. */
  flag(name: string): true | undefined {
    const value = this.get(name);
    if (value !== undefined && value !== true) throw malformed(name);
    return value;
  }

  path(): string {
    const hex = this.optionalText('pathInHex', /^[0-9a-f]{2,32768}$/);
    return hex === undefined
      ? rawPath(this.text('path', /^[^]{0,16384}$/))
      : Buffer.from(hex, 'hex').toString('latin1');
  }
}
