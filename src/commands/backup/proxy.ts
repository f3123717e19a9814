import { BlockList, isIP } from 'node:net';
import type { Dispatcher } from 'undici/index.js';

/** curl's own, and so git's. */
const USUAL_PORT = 1080;

/** The way to a URL by the proxy variables, read as git and curl read them. Undefined where it is direct. */
export async function proxyFor(target: URL): Promise<Dispatcher | undefined> {
  const setting = variable(`${target.protocol.slice(0, -1)}_proxy`) || variable('all_proxy');
  if (!setting || isExempt(hostOf(target))) return undefined;
  const proxy = new URL(setting.includes('://') ? setting : `http://${setting}`);
  const { Agent, buildConnector, ProxyAgent } = await import('undici/index.js');
  if (!proxy.protocol.startsWith('socks')) {
    const isPortStated = /:\d+\/?$/.test(setting);
    if (!isPortStated && proxy.protocol === 'http:') proxy.port = String(USUAL_PORT);
    return new ProxyAgent({ uri: proxy.href, proxyTunnel: false });
  }
  const { SocksClient } = await import('socks');
  return new Agent({
    connect(options, done) {
      const isTls = options.protocol === 'https:';
      SocksClient.createConnection({
        command: 'connect',
        destination: { host: options.hostname, port: Number(options.port) || (isTls ? 443 : 80) },
        proxy: {
          type: proxy.protocol.startsWith('socks5') ? 5 : 4,
          host: hostOf(proxy),
          port: Number(proxy.port) || USUAL_PORT,
          userId: decodeURIComponent(proxy.username),
          password: decodeURIComponent(proxy.password),
        },
      }).then(
        ({ socket }) => {
          if (isTls) buildConnector({})({ ...options, httpSocket: socket }, done);
          else done(null, socket);
        },
        (error: unknown) => {
          done(error as Error, null);
        },
      );
    },
  });
}

function variable(name: string): string {
  return (process.env[name] ?? process.env[name.toUpperCase()] ?? '').trim();
}

function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}

/** `no_proxy` has names, each with its subdomains, and addresses or their ranges. */
function isExempt(host: string): boolean {
  return variable('no_proxy')
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const [start = '', bits] = entry.replace(/(?<=^[^:]*):\d+$/, '').split('/');
      if (bits === undefined) return start === '*' || `.${host}`.endsWith(start.replace(/^\*?\.?/, '.'));
      if (isIP(start) === 0 || isIP(start) !== isIP(host)) return false;
      const [range, family] = [new BlockList(), isIP(host) === 6 ? 'ipv6' : 'ipv4'] as const;
      range.addSubnet(start, Number(bits), family);
      return range.check(host, family);
    });
}
