import { BadInput } from '../../base/failure.js';
import { withHome } from '../../base/user-paths.js';

export interface ServerUrl {
  user: string | undefined;
  password: string | undefined;
  /** As written, with the ports. PostgreSQL takes several, or none. */
  hosts: string;
  name: string;
  parameters: Map<string, string>;
}

const PARTS = /^\w+:\/\/(?:([^:/]*)(?::([^/]*))?@)?([^/?@]*)(?:\/([^?@]*))?(?:\?([^@]*))?$/;
const HOST = /^(\[[\w:.%]+\]|[\w.%~-]*)(:\d{1,5})?$/;
const PATH_PARAMETER = /^(host|socket|passfile|ssl.*(cert|key|crl|ca|dir|path))$/i;
const ENCODE = 'In a password, write % as %25, / as %2F and @ as %40.';

/** The standard parser refuses forms that libpq takes, such as an empty host. No error repeats any of the URL. */
export function parseServerUrl(text: string): ServerUrl {
  const [match, user, password, hosts = '', name = '', query = ''] = PARTS.exec(text) ?? [];
  if (
    match === undefined ||
    /\s/.test(hosts + name + query) ||
    !hosts.split(',').every((host) => HOST.test(host))
  ) {
    throw new BadInput(`the URL is not of the form scheme://user:password@host:port/database. ${ENCODE}`);
  }
  const parameters = new Map(
    query
      .split('&')
      .filter(Boolean)
      .map((pair) => {
        const [key = '', ...value] = pair.split('=');
        const [name, text] = [decode(key), decode(value.join('='))];
        return [name, PATH_PARAMETER.test(name) ? withHome(text) : text];
      }),
  );
  const take = (key: string, written: string | undefined): string | undefined => {
    const value = parameters.get(key) ?? decode(written ?? '');
    parameters.delete(key);
    return value || undefined;
  };
  return {
    user: take('user', user) ?? take('username', undefined),
    password: take('password', password),
    name: take('dbname', name) ?? '',
    hosts,
    parameters,
  };
}

function decode(text: string): string {
  try {
    const plain = decodeURIComponent(text);
    if (!plain.includes('\0')) return plain;
  } catch {
    // It is refused below.
  }
  throw new BadInput(`the URL has a % that encodes no character. ${ENCODE}`);
}

export function labelOf({ name, hosts, parameters }: ServerUrl): string {
  const place = parameters.get('host') ?? parameters.get('socket') ?? hosts;
  const service = parameters.get('service');
  const which = name || (service === undefined ? 'server' : `of the service ${service}`);
  return `the database ${which}${place && ` on ${place}`}`;
}

/** The user counts, since behind some hosts' poolers nothing else tells two projects apart. */
export function originOf(engine: string, { user = '', hosts, name, parameters }: ServerUrl): string {
  const host = parameters.get('host') ?? hosts.replace(/:\d+(?=,|$)/g, '');
  // A socket's folder is no more part of it than a port is.
  const server = /^(\/|%2f)/i.test(host) ? '' : host.toLowerCase().split(',').sort().join();
  return JSON.stringify([engine, user, server, name, parameters.get('service')]);
}
