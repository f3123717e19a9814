// @ts-check
import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** @import { AddressInfo, Socket } from 'node:net' */

/** A sender may be this far ahead of the wire, as with a socket's buffer. */
const BUFFERED_MS = 100;

/** A line that makes hosts on loopback look far away. All connections through it share its bandwidth. */
export class Link {
  /** The bytes that have passed, each way. */
  bytes = { up: 0, down: 0 };
  /** When the wire will have sent all that it was given. */
  #freeAt = { up: 0, down: 0 };

  /** @param {number} roundTripMs */
  constructor(roundTripMs, bitsPerSecond = Infinity) {
    this.roundTripMs = roundTripMs;
    this.bitsPerSecond = bitsPerSecond;
  }

  /** A TCP proxy to this URL. Opening a connection costs a round trip too. @param {string} url */
  async proxyTo(url) {
    const { hostname, port } = new URL(url);
    const server = createServer({ noDelay: true }, (client) => {
      const host = connect({ host: hostname, port: Number(port), noDelay: true });
      for (const socket of [client, host]) socket.on('error', () => socket.destroy());
      this.#relay(host, client, 'down');
      setTimeout(() => this.#relay(client, host, 'up'), this.roundTripMs);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    server.unref();
    return `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}`;
  }

  /** @param {Socket} from @param {Socket} to @param {'up' | 'down'} way */
  #relay(from, to, way) {
    let last = Promise.resolve();
    /** @param {number} time @param {() => unknown} step */
    const at = (time, step) => {
      const due = new Promise((resolve) =>
        setTimeout(resolve, time + this.roundTripMs / 2 - performance.now()),
      );
      last = Promise.all([last, due]).then(() => void step());
    };
    from.on('data', (chunk) => {
      const now = performance.now();
      this.bytes[way] += chunk.length;
      this.#freeAt[way] = Math.max(now, this.#freeAt[way]) + (chunk.length * 8000) / this.bitsPerSecond;
      at(this.#freeAt[way], () => to.write(chunk));
      const ahead = this.#freeAt[way] - now - BUFFERED_MS;
      if (ahead <= 0) return;
      from.pause();
      setTimeout(() => from.resume(), ahead);
    });
    from.on('close', () => at(performance.now(), () => to.end()));
  }
}
