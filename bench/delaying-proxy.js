// @ts-check
import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** @import { AddressInfo, Socket } from 'node:net' */

/**
 * A TCP proxy on loopback that makes a host look far away. Opening a connection costs a round trip too.
 * It does not limit the bandwidth.
 * @param {string} url @param {number} roundTripMs
 */
export async function startDelayingProxy(url, roundTripMs) {
  const { hostname, port } = new URL(url);
  /** @param {Socket} from @param {Socket} to */
  const relay = (from, to) => {
    /** Timers of equal length fire in order. @param {() => unknown} step */
    const later = (step) => setTimeout(step, roundTripMs / 2);
    from.on('data', (chunk) => later(() => to.write(chunk)));
    from.on('close', () => later(() => to.end()));
  };
  const server = createServer({ noDelay: true }, (client) => {
    const host = connect({ host: hostname, port: Number(port), noDelay: true });
    for (const socket of [client, host]) socket.on('error', () => socket.destroy());
    relay(host, client);
    setTimeout(() => relay(client, host), roundTripMs);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}`,
    stop: () => server.close(),
  };
}
