import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { Cluster } from './cluster';
import { log } from './log';

export interface AdmissionOptions {
  /** Where players reach this process, if that is not where it listens. */
  publicAddress?: URL;
  /** Other sites whose pages may use this server. */
  allowedOrigins: readonly string[];
  /** The host name that the server listens on. */
  host: string;
  /** A proxy of the operator's is in front, so its headers say who is calling, and under what name. */
  trustsProxy: boolean;
}

const PROXY_HEADERS = ['x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto', 'x-real-ip', 'forwarded'];
const SITES_KEPT = 3;

const isProxied = ({ headers }: IncomingMessage): boolean => PROXY_HEADERS.some((name) => name in headers);
const firstOf = (header: string | string[] | undefined): string =>
  String(header ?? '')
    .split(',')[0]
    .trim();

/** Decides which pages may use the server, and whose request each is. */
export class Admission {
  /** The addresses at which browsers have lately reached the game through a trusted proxy, newest first. */
  sitesInUse: readonly string[] = [];
  private hasExplainedProxy = false;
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
  async admits(request: IncomingMessage): Promise<boolean> {
    const { trustsProxy, publicAddress } = this.options;
    const [asked, { origin }] = [this.hostOf(request), request.headers];
    if (!asked) return false;
    const isOwnName = this.isOwnName(asked);
    // With no address given, the proxy decides which names lead here.
    if (!isOwnName && !(trustsProxy && !publicAddress)) return false;
    // A browser always sends an origin with these requests, so one with none comes from a program.
    if (origin === undefined || this.origins.has(origin)) return true;
    const page = URL.parse(origin);
    // Some proxies leave the port out of the name that they pass on.
    const ignoresPort = trustsProxy && !isOwnName && asked.port === '';
    if (page?.host === asked.host || (ignoresPort && page?.hostname === asked.hostname)) return true;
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

  /** Whether the request comes from this machine, and nothing in it shows a proxy. */
  isLocal(request: IncomingMessage): boolean {
    const asked = this.hostOf(request);
    const isLoopback = /^(::1|(::ffff:)?127\..*)$/.test(request.socket.remoteAddress ?? '');
    return isLoopback && !isProxied(request) && asked !== null && this.isOwnName(asked);
  }

  /** The address at which the request's sender reaches the game. It ends with a slash. */
  siteOf(request: IncomingMessage): string {
    return (this.options.publicAddress ?? this.hostOf(request))?.href ?? './';
  }

  /** Call for every request, even for a file. */
  observe(request: IncomingMessage): void {
    if (!isProxied(request)) return;
    const { headers } = request;
    // A page's script can add a proxy's headers to its own requests, but not to these two kinds.
    const isBrowsers = headers['sec-fetch-mode'] === 'navigate' || headers.upgrade !== undefined;
    const site = this.options.trustsProxy && isBrowsers && this.hostOf(request)?.href;
    if (site) this.sitesInUse = [...new Set([site, ...this.sitesInUse])].slice(0, SITES_KEPT);
    if (this.options.trustsProxy || this.hasExplainedProxy) return;
    this.hasExplainedProxy = true;
    log.error(
      'A request has come through a proxy or a tunnel. If that is yours, start the server with --trust-proxy. ' +
        'Without it, players who come that way share one address’s limits, and may be refused.',
    );
  }

  /** The scheme and host that the caller asked for. */
  private hostOf({ headers }: IncomingMessage): URL | null {
    const forwarded = (name: string): string =>
      this.options.trustsProxy ? firstOf(headers[`x-forwarded-${name}`]) : '';
    const asked = URL.parse(
      `${forwarded('proto') === 'https' ? 'https' : 'http'}://${forwarded('host') || (headers.host ?? '')}`,
    );
    return asked && new URL(asked.origin);
  }

  private isOwnName({ hostname }: URL): boolean {
    return this.names.has(hostname) || isIP(hostname.replace(/^\[|\]$/g, '')) !== 0;
  }
}

function networkOf(address: string): string {
  const [head, tail = []] = address.split('::').map((part) => (part === '' ? [] : part.split(':')));
  const groups = [...head, ...Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail];
  const prefix = groups.slice(0, 4).map((group) => Number.parseInt(group, 16).toString(16));
  return `${prefix.join(':')}::/64`;
}
