import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { Cluster } from './cluster';

export interface AdmissionOptions {
  /** Where players reach this process, if that is not where it listens. */
  publicAddress?: URL;
  /** Other sites whose pages may use this server. */
  allowedOrigins: readonly string[];
  /** The host name that the server listens on. */
  host: string;
  /** A proxy of the operator's is in front, so `X-Forwarded-For` says who is calling. */
  trustsProxy: boolean;
}

/** Decides which pages may use the server, and whose request each is. */
export class Admission {
  private readonly names: ReadonlySet<string>;
  private readonly origins: ReadonlySet<string>;

  constructor(
    private readonly options: AdmissionOptions,
    private readonly cluster?: Pick<Cluster, 'origins' | 'refreshOrigins'>,
  ) {
    const { publicAddress, allowedOrigins, host } = options;
    const machine = hostname().toLowerCase();
    this.origins = new Set([...allowedOrigins, ...(publicAddress ? [publicAddress.origin] : [])]);
    const named = [...this.origins].map((origin) => new URL(origin).hostname);
    this.names = new Set(['localhost', machine, `${machine}.local`, host.toLowerCase(), ...named]);
  }

  /**
   * Any web page can make its visitor's browser call a server on 127.0.0.1. So this refuses a foreign `Origin`, and an
   * unknown name in `Host`, which is the sign of DNS rebinding. An IP address cannot be rebound.
   */
  async admits({ headers: { host, origin } }: IncomingMessage): Promise<boolean> {
    const asked = URL.parse(`http://${host}`);
    if (!host || !asked) return false;
    const isOwnName = this.names.has(asked.hostname) || isIP(asked.hostname.replace(/^\[|\]$/g, '')) !== 0;
    // A browser always sends an origin with these requests, so one with none comes from a program.
    const isOwnPage = origin === undefined || URL.parse(origin)?.host === host.toLowerCase();
    if (!isOwnName || isOwnPage || this.origins.has(origin)) return isOwnName;
    if (!this.cluster?.origins.includes(origin)) await this.cluster?.refreshOrigins();
    return this.cluster?.origins.includes(origin) ?? false;
  }

  /** The address that a request's rate limits are counted by. One IPv6 subscriber has a whole /64, so that counts as one. */
  addressOf({ headers, socket }: IncomingMessage): string {
    // The last entry is the one that the proxy added. The rest are the caller's own word.
    const entry = this.options.trustsProxy ? String(headers['x-forwarded-for']).split(',').at(-1)?.trim() : '';
    // Some proxies add the caller's port, and then put an IPv6 address in brackets.
    const forwarded = entry?.replace(/^(?:\[(.*)\]|([\d.]+))(?::\d+)?$/, '$1$2');
    const caller = forwarded && isIP(forwarded) ? forwarded : (socket.remoteAddress ?? '');
    const address = caller.replace(/^::ffff:(?=.*\.)/i, '');
    return isIP(address) === 6 ? networkOf(address) : address;
  }

  /** Whether the request comes from this machine, and has no header that shows a proxy. */
  isLocal({ headers, socket }: IncomingMessage): boolean {
    const isForwarded = ['x-forwarded-for', 'x-real-ip', 'forwarded'].some((name) => name in headers);
    return !isForwarded && /^(::1|(::ffff:)?127\..*)$/.test(socket.remoteAddress ?? '');
  }
}

function networkOf(address: string): string {
  const [head, tail = []] = address.split('::').map((part) => (part === '' ? [] : part.split(':')));
  const groups = [...head, ...Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail];
  const prefix = groups.slice(0, 4).map((group) => Number.parseInt(group, 16).toString(16));
  return `${prefix.join(':')}::/64`;
}
