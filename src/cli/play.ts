import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { RULES_HASH } from '../schema/build';
import type { OnlineOptions, OnlineServer } from '../server';
import { log } from '../server/log';
import { HOST } from './address';
import type { DatabaseFlags } from './database-place';
import { databasePlace, dataFolder } from './database-place';
import { networkAddresses } from './network-addresses';
import { openBrowser } from './open-browser';
import type { Extension } from './serve';
import { serve } from './serve';

export interface PlayFlags extends DatabaseFlags {
  host: string;
  port: string;
  open: boolean;
  'no-online': boolean;
  redis?: string;
  'public-address'?: string;
  'allow-origin'?: string[];
  'trust-proxy': boolean;
  metrics: boolean;
  'metrics-secret'?: string;
  contact?: string;
  privacy?: string;
  'max-database': string;
  'max-rooms': string;
  'max-per-address': string;
}

/** The host names that reach the server. For all interfaces: loopback, and then this machine's network addresses. */
function hostsOf(host: string): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [host.includes(':') ? `[${host}]` : host];
  return [HOST, ...networkAddresses()];
}

function countIn(flag: string, text: string): number {
  if (!/^[1-9]\d{0,6}$/.test(text)) throw new Error(`--${flag} must be a whole number, 1 or more, and is "${text}".`);
  return Number(text);
}

function addressIn(flag: string, text: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    throw new Error(`--${flag} must be an address such as https://example.org, and is "${text}".`);
  const { origin, pathname } = new URL(text);
  return new URL(origin + pathname.replace(/\/?$/, '/'));
}

function onlineOptions(flags: PlayFlags): Omit<OnlineOptions, 'pageAddresses'> {
  const { host, redis, contact, privacy, 'public-address': address, 'metrics-secret': metricsSecret } = flags;
  if (redis !== undefined && !(/^rediss?:\/\//.test(redis) && URL.canParse(redis)))
    throw new Error('--redis must be an address such as redis://127.0.0.1:6379.');
  if (redis && !address)
    throw new Error('--redis needs --public-address, so that players can be sent to this process.');
  if (metricsSecret !== undefined && !/^[!-~]{16,}$/.test(metricsSecret))
    throw new Error('--metrics-secret must have at least 16 letters, digits or signs, and no spaces.');
  return {
    host,
    redis,
    database: databasePlace(flags),
    roomFolder: join(dataFolder(flags), 'rooms'),
    maxDatabaseBytes: countIn('max-database', flags['max-database']) * 1e6,
    servesMetrics: flags.metrics,
    metricsSecret,
    operator: { contact, privacy },
    version: RULES_HASH,
    publicAddress: address === undefined ? undefined : addressIn('public-address', address),
    allowedOrigins: (flags['allow-origin'] ?? []).map((origin) => addressIn('allow-origin', origin).origin),
    trustsProxy: flags['trust-proxy'],
    maxRooms: countIn('max-rooms', flags['max-rooms']),
    connectionsPerAddress: countIn('max-per-address', flags['max-per-address']),
  };
}

/** SIGHUP comes when the terminal is closed. A second signal ends the process at once, as usual. */
function stopOnSignal(online: OnlineServer): void {
  /** Time for the last messages to be sent. */
  const FLUSH_MS = 150;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => void online.stop().then(() => setTimeout(() => process.exit(0), FLUSH_MS)));
}

export async function play(flags: PlayFlags): Promise<void> {
  const { host, port } = flags;
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535)
    throw new Error(`--port must be a whole number from 0 to 65535, and is "${port}".`);
  // Node takes an empty host to mean every interface.
  if (host.trim() === '') throw new Error('--host must not be empty.');
  const options = onlineOptions(flags);
  const urls = (): string[] => hostsOf(host).map((name) => `http://${name}:${(server.address() as AddressInfo).port}/`);
  const pageAddresses = (sitesInUse: readonly string[]): string[] =>
    options.publicAddress ? [options.publicAddress.href] : [...new Set([...sitesInUse, ...urls().slice(1)])];
  const withRooms: Extension = async (unstarted) => {
    // Loaded only now, so that the other commands do not wait for it.
    const { openOnline } = await import('../server');
    const online = await openOnline(unstarted, { ...options, pageAddresses });
    stopOnSignal(online);
    return online;
  };
  const server = await serve(
    fileURLToPath(new URL('.', import.meta.url)),
    host,
    Number(port),
    flags['no-online'] ? undefined : withRooms,
  );
  const shown = options.publicAddress ? [...urls(), options.publicAddress.href] : urls();
  console.log(`Asteroids 3D is at ${shown.join('\n          and at ')}\nPress Ctrl+C to stop.`);
  log.info(`Started version ${version}, build ${RULES_HASH}.`);
  if (flags.open) openBrowser(urls()[0]);
}
