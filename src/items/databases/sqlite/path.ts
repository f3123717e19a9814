import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { unescape } from 'node:querystring';
import { unique } from '../../../base/collections.js';
import { BadInput } from '../../../base/failure.js';
import { resolveUserPath } from '../../../base/user-paths.js';
import { plainKey, requireIdle } from '../parameters.js';

/** How an application opens its file. Go's drivers start theirs with an underscore. */
const OF_OPENING =
  /^(mode|cache|immutable|nolock|uri|busytimeout|checksamethread|journalmode|foreignkeys|synchronous)$/;

/** The file that a URL names. A relative path starts at `folder`. */
export function pathOf(url: string, folder: string): string {
  const rest = url.replace(/^\w+:(\/\/)?/, '');
  const hasQuery = /\?\w+=/.test(rest) && !existsSync(resolveUserPath(rest, folder));
  const [written = '', query = ''] = hasQuery ? rest.split('?') : [rest];
  const parameters = new URLSearchParams(query);
  if (/^\/?(:memory:)?$/.test(written) || parameters.get('mode') === 'memory') {
    throw new BadInput("the URL names no file. Write sqlite: and the file's path.");
  }
  for (const key of parameters.keys()) {
    if (!key.startsWith('_') && !OF_OPENING.test(plainKey(key))) {
      requireIdle(key, 'SQLite needs only the path.');
    }
  }
  if (/^file:/i.test(url)) return resolveUserPath(unescape(written), folder);
  return /^\w+:\/\/\/[^/]/.test(url) ? afterThreeSlashes(written, folder) : resolveUserPath(written, folder);
}

/** sqlite:///data/app.db is a relative path to some applications, and an absolute one to others. */
function afterThreeSlashes(path: string, folder: string): string {
  const both = unique([path, path.slice(1)].map((form) => resolveUserPath(form, folder)));
  if (/^\/(\.\.?|~)\//.test(path)) return resolveUserPath(path.slice(1), folder);
  const files = both.filter((file) => existsSync(file));
  const [one = path, other] = files.length > 0 ? files : both.filter((file) => existsSync(dirname(file)));
  if (other === undefined) return one;
  throw new BadInput(`the URL may mean ${one} or ${other}. Write sqlite: and that path.`);
}
