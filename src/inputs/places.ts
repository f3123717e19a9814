import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { BadInput, withErrorContext } from '../base/failure.js';
import { resolveUserPath } from '../base/user-paths.js';
import { quote } from '../base/words.js';
import { findClash, OWN_FOLDER } from '../content/format/layout.js';
import { leadsOutOfFolder } from '../content/format/safe-paths.js';
import { quotePath, rawPath } from '../git/plumbing/paths.js';
import type { Top } from '../items/folder/list-folder.js';
import { unquote } from '../rules/policy/text-lines.js';
import { parseFileName } from './from-command.js';
import type { Parser } from './parsers.js';

const FORM = 'Write "<name>: <folder>".';

/** One line of `path`. */
export interface Place {
  /** The whole line as a path, which is what `restore` writes to. */
  written: string;
  name: string | undefined;
  folder: string;
}

/** A path that exists is taken as it stands, whatever its name looks like. */
export const parsePlaces: Parser<Place[]> = (given, _, base = '') => {
  const lines = (typeof given === 'string' ? given.split(/[\r\n]+/) : (given ?? []))
    .map((line) => line.trim())
    .filter(Boolean);
  return lines.flatMap((line) => {
    const written = resolveUserPath(line, base);
    if (existsSync(written)) return { written, name: undefined, folder: written };
    // Node has put this in the place of the shell's bytes, so it would name another folder.
    if (line.includes('\ufffd')) {
      throw new BadInput(
        `${quote(line)} has a byte that is not UTF-8, which no argument can carry. Make a symlink to that folder, and give its name.`,
      );
    }
    if (lines.length > 1 && line.startsWith('#')) return [];
    const [, name, path = ''] = /^(?:([^:]+):\s+)?(.*)$/s.exec(unquote(line.replace(/^- +/, ''))) ?? [];
    // An empty variable must not stand for the current folder.
    return {
      written,
      name: name && unquote(name.trim()),
      folder: unquote(path) ? resolveUserPath(unquote(path), base) : written,
    };
  });
};

/** One unnamed folder lies at the top of the backup. Several lie under their names, by default their last components. */
export function topsOf(places: readonly Place[]): Top[] {
  return withErrorContext('path', () => {
    const tops = places.map(({ name, folder }) => {
      if (name !== undefined) return { name: parseFileName(name.replace(/\/$/, ''), FORM), folder };
      if (places.length === 1) return { name: '', folder };
      if (!leadsOutOfFolder(basename(folder)) && basename(folder) !== OWN_FOLDER) {
        return { name: rawPath(basename(folder)), folder };
      }
      throw new BadInput(`${folder} needs a name. ${FORM}`);
    });
    const clash = findClash(tops.map(({ name }) => name));
    if (clash === undefined) return tops;
    throw new BadInput(
      `two folders would have the name ${quotePath(clash)}. Give each a name of its own. ${FORM}`,
    );
  });
}
