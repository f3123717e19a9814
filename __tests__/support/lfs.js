import { createHash } from 'node:crypto';
import { buffer, json } from 'node:stream/consumers';
import { basic, reply } from './host.js';

export const LFS_ATTRIBUTES = '*.bin filter=lfs diff=lfs merge=lfs -text\n';

/**
 * Gives a host Git LFS's batch API. `store` puts content there and returns its pointer.
 * Like Gitea, the host serves the content itself, and names the header for that.
 */
export function serveLfs(host) {
  const objects = new Map();
  const authorization = `Basic ${basic('x-access-token', host.token)}`;
  host.handlers.push(async (request, response) => {
    const [, name] = /\/info\/lfs\/objects\/(\w+)$/.exec(request.url) ?? [];
    if (!name) return false;
    if (request.headers.authorization?.slice(6) !== authorization.slice(6)) {
      return reply(response, 401, {}, { 'lfs-authenticate': 'Basic' });
    }
    if (request.method === 'PUT') return objects.set(name, await buffer(request)) && reply(response, 200);
    if (name !== 'batch') return Boolean(response.end(objects.get(name)));
    const { operation, objects: wanted } = await json(request);
    const answers = wanted.map(({ oid, size }) => {
      if (operation === 'download' && !objects.has(oid)) {
        return { oid, size, error: { code: 404, message: 'Object does not exist' } };
      }
      if (operation === 'upload' && objects.has(oid)) return { oid, size };
      return {
        oid,
        size,
        actions: {
          [operation]: {
            href: host.url + request.url.replace(/batch$/, oid),
            header: { Authorization: authorization },
          },
        },
      };
    });
    return reply(response, 200, { objects: answers }, { 'content-type': 'application/vnd.git-lfs+json' });
  });
  const store = (content) => {
    const oid = createHash('sha256').update(content).digest('hex');
    objects.set(oid, content);
    return `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize ${content.length}\n`;
  };
  return { objects, store };
}
