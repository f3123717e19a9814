import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { connect } from 'node:net';
import { afterwards } from './world.js';

/** An HTTP proxy that takes every request to one host, whatever was asked for. */
export async function startProxy(host) {
  const { hostname, port } = new URL(host.url);
  const requests = [];
  const server = createServer((request, response) => {
    const { method, headers, url } = request;
    const { pathname, search } = new URL(url);
    requests.push(url);
    const onward = forward({ hostname, port, path: pathname + search, method, headers });
    request.pipe(
      onward.on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers))),
    );
  });
  server.on('connect', ({ url }, socket) => {
    requests.push(url);
    socket.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(connect(port, hostname).on('error', () => {})).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterwards(() => server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}
