import { PUBLIC_ADDRESS } from '../catalog/keys';
import { isAtLeast } from '../catalog/releases';
import { memoize } from '../remember/memoize';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import type { PerimeterOptions } from '../workspace/perimeter-options';
import type { Workspace } from '../workspace/workspace';
import { findUpstream, type Upstream } from './find-upstream';
import { type Host, parseHost } from './host-names';
import { hostPortsOf } from './host-ports';
import { webListener } from './listeners';
import { type Address, API_PATH, readAddress, readApiPath } from './read-address';
import { asCidrs, holdsEveryone, readAdminNetworks } from './read-networks';
import { readPort } from './read-setting';
import { attempt, type Outcome, refuse } from './refusal';
import { type Route, routesOf } from './routes';

export const BODY_LIMIT = 'org.apache.unomi.public.post.request.bytes.limit';

/** All that a proxy's file says. Every text in it has been checked, so a writer may paste it. */
export interface ProxyPlan {
  release: string;
  hostName: string;
  /** The URL that visitors use, without a path. */
  origin: string;
  /** The path of the public address, which the proxy takes off. */
  basePath: string;
  /** Empty for all. */
  listenAddresses: Host[];
  /** With TLS it only redirects. */
  httpPort: number;
  tls?: { port: number; certificate: string; key: string };
  upstream: Upstream;
  routes: Route[];
  adminCidrs: string[];
  blockCrawlers: boolean;
  /** Unomi's own limit for public requests, in bytes; 0 for none. Absent where it is not known. */
  bodyLimit?: number;
  notices: string[];
}

/** Nothing here ends a quoted word or starts a variable, in either proxy. */
const PLAIN_FILE = /^\/[\p{L}\p{N} _.,+@=~*()/-]+$/u;

function readFile(text: string, name: string, subject: string): string {
  if (PLAIN_FILE.test(text)) return text;
  return refuse(`${name} must be an absolute path of letters, digits, spaces and _ . , + @ = ~ * ( ) -`, subject);
}

function readListenAddress(text: string): Host {
  const host = parseHost(text.trim());
  return host?.family ? host : refuse('Each address to listen on must be one IP address.', 'listenAddresses');
}

export const defaultTlsFiles = ({ name }: Host) => ({
  certificate: `/etc/ssl/certs/${name}.pem`,
  key: `/etc/ssl/private/${name}.key`,
});

function readPorts(options: PerimeterOptions, { isSecure, host }: Address, publicPort: number | undefined) {
  const port = (subject: 'httpPort' | 'httpsPort', name: string, fallback: number) => {
    const typed = options[subject]?.trim();
    return typed ? readPort(typed, `The proxy’s ${name} port`, subject) : fallback;
  };
  const httpPort = port('httpPort', 'HTTP', (isSecure ? undefined : publicPort) ?? 80);
  if (!isSecure) return { httpPort };
  const certificate = options.certificate?.trim() || defaultTlsFiles(host).certificate;
  const key = options.certificateKey?.trim() || defaultTlsFiles(host).key;
  const tls = {
    port: port('httpsPort', 'HTTPS', publicPort ?? 443),
    certificate: readFile(certificate, 'The certificate', 'certificate'),
    key: readFile(key, 'The private key', 'certificateKey'),
  };
  if (tls.port === httpPort) refuse('The proxy’s HTTP and HTTPS ports must differ.', 'httpsPort');
  return { httpPort, tls };
}

function bodyLimitOf(workspace: Workspace): number | undefined {
  const { value } = valueInForce(resolve(workspace), BODY_LIMIT);
  const isRead = isAtLeast(workspace.release, '1.5.5') && /^-?\d{1,10}$/.test(value ?? '');
  return isRead ? Math.max(Number(value), 0) : undefined;
}

/** A port that cannot be told is no reason to refuse a proxy that does not call it. */
const unomiWebPorts = (workspace: Workspace): number[] =>
  (['http', 'https'] as const).flatMap((kind) => {
    const found = attempt(() => {
      const listener = webListener(workspace, kind);
      return { places: listener ? hostPortsOf(workspace, listener) : [] };
    });
    return found.refusal === undefined ? found.places.map(({ port }) => port) : [];
  });

function buildPlan(workspace: Workspace): ProxyPlan {
  const { release, perimeter: options = {} } = workspace;
  const notices: string[] = [];
  const address = readAddress(workspace, PUBLIC_ADDRESS);
  if (address.host.family === 6) {
    refuse(`A proxy cannot be named by an IPv6 address. Give ${PUBLIC_ADDRESS} a host name.`, PUBLIC_ADDRESS);
  }
  if (!address.isSecure) {
    notices.push(
      'The public address does not begin with https://, so the proxy serves plain HTTP and the cookie cannot be marked Secure.',
    );
  }

  const upstream = findUpstream(workspace, notices);
  const sharesHost = upstream.isOnHost && (upstream.host.isLoopback || !options.upstreamHost?.trim());
  const taken = sharesHost ? unomiWebPorts(workspace) : [];
  const isTaken = (port: number | undefined) => port !== undefined && taken.includes(port);
  // The shipped address means Unomi's own port, wherever that has been moved to.
  const bypassesProxy = isTaken(address.port) || valueInForce(resolve(workspace), PUBLIC_ADDRESS).source === 'default';
  const publicPort = bypassesProxy ? undefined : address.port;
  const { httpPort, tls } = readPorts(options, address, publicPort);
  for (const [subject, port] of [['httpPort', httpPort] as const, ['httpsPort', tls?.port] as const]) {
    if (isTaken(port))
      refuse(`Unomi itself has port ${port} on this host. Move it, or give the proxy another.`, subject);
  }
  const ownPort = tls ? 443 : 80;
  const visiblePort = bypassesProxy ? (tls?.port ?? httpPort) : (address.port ?? ownPort);
  const origin = `${tls ? 'https' : 'http'}://${address.host.name}${visiblePort === ownPort ? '' : `:${visiblePort}`}`;
  if (bypassesProxy) {
    notices.push(
      `The public address names port ${address.port}, which is not the proxy’s. The proxy answers at ${origin}.`,
    );
  }

  const admins = readAdminNetworks(options.adminNetworks);
  if (admins.some(holdsEveryone))
    notices.push('The administrators’ networks hold every address, so the admin API is open to the world.');
  if (admins.length > 0 && !tls)
    notices.push('Without TLS, administrators send their password to the proxy in the clear.');
  if (isAtLeast(release, '1.5.5') && readApiPath(workspace) !== '/cxs') {
    notices.push(
      `Unomi forwards /context.json and its kin to /cxs, so with another ${API_PATH} only the forms below that path are likely to work.`,
    );
  }
  return {
    release: release.replace(/[^\w.+-]/g, '_'),
    hostName: address.host.name,
    origin,
    basePath: address.path,
    listenAddresses: [
      ...new Map(
        (options.listenAddresses ?? [])
          .filter((text) => text.trim())
          .map(readListenAddress)
          .map((host) => [host.name, host]),
      ).values(),
    ],
    httpPort,
    tls,
    upstream,
    routes: routesOf(workspace),
    adminCidrs: admins.flatMap(asCidrs),
    blockCrawlers: options.blockCrawlers ?? false,
    bodyLimit: bodyLimitOf(workspace),
    notices,
  };
}

export const planProxy = memoize((workspace: Workspace): Outcome<ProxyPlan> => attempt(() => buildPlan(workspace)));
