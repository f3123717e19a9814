import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Server, waitFor } from './servers.js';
import { afterwards } from './world.js';

const CHECK = '/ping/5ecret-check';

/** A monitor on loopback. `heard` gives what came after its URL, with any body, since it was last asked. */
export async function startMonitor(answer = (response) => response.end('OK'), address = [0, '127.0.0.1']) {
  const calls = [];
  const server = createServer(async (request, response) => {
    calls.push(`${request.url.replace(CHECK, '')} ${await text(request)}`.trim());
    answer(response);
  });
  await once(server.listen(...address), 'listening');
  afterwards(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}${CHECK}`, heard: () => calls.splice(0) };
}

/** A runner has a loopback of its own. A relay there leads to the monitor, through a socket's file. */
export async function startMonitorOn(runner) {
  const relay = new Server('monitor', runner.enter);
  const [path, port] = [join(relay.home, 'socket'), 8099];
  const { heard } = await startMonitor(undefined, [{ path, writableAll: true }]);
  afterwards(() => relay.stop());
  const script = `net.createServer((socket) => stream.pipeline(socket, net.connect('${path}'), socket, () => {})).listen(${port}, '127.0.0.1')`;
  relay.start([process.execPath, '-e', script]);
  await waitFor(() => relay.run('ss', '-Hltn', `sport = :${port}`));
  return { url: `http://127.0.0.1:${port}${CHECK}`, heard };
}
