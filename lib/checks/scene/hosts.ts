import { memoizeByText } from '../../remember/memoize-by-text';
import type { Scene } from './scene';

export const isLocalHost = (host: string): boolean => /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
export const isEveryInterface = (host: string): boolean => /^(0\.0\.0\.0|\[?::0?\]?|)$/.test(host);

export interface WebAddress {
  isSecure: boolean;
  host: string;
  port: number;
  withPort(port: number): string;
}

const parseWebAddress = memoizeByText((text): WebAddress | null => {
  const [, start, rest = ''] = /^(https?:\/\/(?:\[[^\]]*\]|[^\s/:@]+))(?::\d+)?(\/\S*)?$/i.exec(text) ?? [];
  if (!start || !URL.canParse(text)) return null;
  const { protocol, hostname, port } = new URL(text);
  const isSecure = protocol === 'https:';
  return {
    isSecure,
    host: hostname,
    port: Number(port || (isSecure ? 443 : 80)),
    withPort: (other) => `${start}:${other}${rest}`,
  };
}, 10);

export const readWebAddress = (text: string | null): WebAddress | undefined => parseWebAddress(text ?? '') ?? undefined;

/** The entries of a search engine's address list that are `host:port`. */
export const readNodes = (text: string | null): { host: string; port: number }[] =>
  (text ?? '').split(',').flatMap((entry) => {
    const [, host, port] = /^([^\s:/@]+):(\d+)$/.exec(entry.trim()) ?? [];
    return host ? [{ host, port: Number(port) }] : [];
  });

/** Whether Unomi has a network of its own, where `localhost` is not the machine. */
export const isIsolated = ({ workspace: { deployment } }: Scene): boolean =>
  deployment.kind === 'container' && !deployment.hostNetwork;

/** Whether a container's port is published beyond the machine. A Kubernetes `containerPort` publishes nothing. */
export const isPublished = ({ workspace: { deployment } }: Scene, port: number | undefined): boolean =>
  deployment.format !== 'kubernetes' &&
  deployment.format !== 'dockerfile' &&
  deployment.ports.some(({ container, hostAddress }) => container === port && !isLocalHost(hostAddress ?? ''));

/** `certain`: Unomi's image, or one built on it. `possible`: a container of which only the variables are known. */
export function runsUnomiImage({ workspace: { deployment } }: Scene): 'certain' | 'possible' | undefined {
  if (deployment.kind !== 'container' || deployment.ownImage) return undefined;
  return deployment.image === undefined ? 'possible' : 'certain';
}
