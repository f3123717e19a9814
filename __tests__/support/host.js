import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { GIT_ENV, Repo } from './repo.js';

// Started directly, as a web server starts it.
const BACKEND = join(execFileSync('git', ['--exec-path']).toString().trim(), 'git-http-backend');

export const TOKEN = 'ghs_TestToken0123456789abcdefghijklmnopq';
export const basic = (user, password) => Buffer.from(`${user}:${password}`).toString('base64');

export function reply(response, status, body = {}, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
  return true;
}

export const isPush = (request) => request.method === 'POST' && request.url.endsWith('/git-receive-pack');

/** `git http-backend` on loopback. It demands a token, and counts the bytes that cross the wire. */
export class Host {
  url = '';
  /** Every request so far. */
  requests = [];
  /** Each sees a request first, and returns true where it has dealt with it. */
  handlers = [];
  #sockets = [];
  #backends = new Set();
  #server = createServer((request, response) => void this.#handle(request, response));

  static async start(root, { token = TOKEN } = {}) {
    const host = Object.assign(new Host(), { root, token });
    host.#server.on('connection', (socket) => host.#sockets.push(socket.setNoDelay()));
    await once(host.#server.listen(0, '127.0.0.1'), 'listening');
    host.url = `http://127.0.0.1:${host.#server.address().port}`;
    return host;
  }

  async stop() {
    this.#server.closeAllConnections();
    await Promise.all([this.idle(), once(this.#server.close(), 'close')]);
  }

  /** Waits for the work that a client left running when it died. */
  idle() {
    return Promise.all(this.#backends);
  }

  create(name, options) {
    const repo = Repo.create(join(this.root, `${name}.git`), options);
    repo.url = `${this.url}/${name}.git`;
    repo.urlWithPassword = repo.url.replace('//', `//x-access-token:${this.token}@`);
    const settings =
      '[http]\nreceivepack\n[uploadpack]\nallowFilter\nallowAnySHA1InWant\n[receive]\nautogc = false\n';
    appendFileSync(join(repo.path, 'config'), settings);
    return repo;
  }

  /** What a task returns, with the bytes that came in and went out meanwhile. */
  async measure(task) {
    const total = (field) => this.#sockets.reduce((sum, socket) => sum + socket[field], 0);
    const [readBefore, writtenBefore] = [total('bytesRead'), total('bytesWritten')];
    const result = await task();
    const [uploaded, downloaded] = [total('bytesRead') - readBefore, total('bytesWritten') - writtenBefore];
    return { ...result, uploaded, downloaded, moved: uploaded + downloaded };
  }

  /** The users and passwords of every request so far, decoded. */
  credentialsSeen() {
    return this.requests.map(({ headers }) => atob(headers.authorization?.split(' ')[1] ?? '')).join();
  }

  /** Lets `handler` see the next requests that `matches` picks. */
  on(matches, handler, times = 1) {
    this.handlers.push((request, response) => matches(request) && times-- > 0 && handler(request, response));
  }

  async #handle(request, response) {
    this.requests.push(request);
    const credentials = request.headersDistinct.authorization ?? [];
    if (credentials.length > 1) return reply(response, 400, { message: 'Duplicate header: "Authorization"' });
    for (const handler of this.handlers) if ((await handler(request, response)) === true) return true;
    if (request.url.startsWith('/api/')) return reply(response, 404, { message: 'Not Found' });
    if (credentials[0]?.replace(/^basic /i, '') !== basic('x-access-token', this.token)) {
      return reply(response, 401, {}, { 'www-authenticate': 'Basic realm="git"' });
    }
    return this.serveGit(request, response);
  }

  /** Without a response, git does the work and its answer is lost. */
  async serveGit(request, response) {
    const { pathname, search } = new URL(request.url, this.url);
    const env = {
      ...GIT_ENV,
      GIT_PROJECT_ROOT: this.root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
      PATH_INFO: decodeURIComponent(pathname),
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    };
    const backend = spawn(BACKEND, [], { env, stdio: ['pipe', 'pipe', 'ignore'] });
    const finished = once(backend, 'close');
    this.#backends.add(finished);
    request.on('error', () => backend.stdin.end()).pipe(backend.stdin.on('error', () => {}));

    let head = Buffer.alloc(0);
    backend.stdout.on('data', (chunk) => {
      if (!response) return;
      if (response.headersSent) return void response.write(chunk);
      head = Buffer.concat([head, chunk]);
      const end = head.indexOf('\r\n\r\n');
      if (end < 0) return;
      const { Status = '200', ...headers } = Object.fromEntries(
        head
          .toString('latin1', 0, end)
          .split('\r\n')
          .map((line) => line.split(': ')),
      );
      response.writeHead(parseInt(Status), headers).write(head.subarray(end + 4));
    });
    await finished;
    response?.end();
    return true;
  }
}
