import { javaTrim } from '../properties/java-escapes';
import { memoizeByText } from '../remember/memoize-by-text';
import { applyMask, applyPrefix, widenToPrefix } from './apply-prefix';
import { anyValue, createRange, exactly, type Family, type IpRange, LAYOUT, type ParsedRange } from './ip-range';
import { RangeSyntaxError, reject } from './range-syntax-error';
import { readIpv4 } from './read-ipv4';
import { readIpv6, UNSEGMENTED_IPV6 } from './read-ipv6';

const BASE_85 = /^[\w!#$%&()*+;<=>?@^`{|}~-]{20}$/;
const ONLY_STARS = /^\*+$/;

/** Splits `address%zone/suffix`. In an IPv4 address, `%` is a wildcard instead. */
export function splitRangeText(text: string): { address: string; zone?: string; suffix?: string } {
  const slash = text.indexOf('/');
  const head = slash < 0 ? text : text.slice(0, slash);
  const suffix = slash < 0 ? undefined : text.slice(slash + 1);
  const percent = head.indexOf('%');
  const address = head.slice(0, Math.max(percent, 0));
  const hasZone = percent >= 0 && (/^\**$|:/.test(address) || UNSEGMENTED_IPV6.test(address));
  return hasZone ? { address, zone: head.slice(percent + 1), suffix } : { address: head, suffix };
}

function readAddress(text: string): IpRange {
  if (BASE_85.test(text))
    reject('Unomi may read these 20 characters as a base-85 address, which is not supported here.');
  const stray = /[^\da-fA-Fx.:*%_-]/u.exec(text)?.[0];
  if (stray !== undefined) reject(`An address cannot contain ${/\s/.test(stray) ? 'a space' : JSON.stringify(stray)}.`);
  const isIpv6 = text.includes(':') || UNSEGMENTED_IPV6.test(text);
  return isIpv6 ? createRange(6, readIpv6(text)) : createRange(4, readIpv4(text));
}

function readMask(text: string): IpRange {
  if (!/^[\da-fA-Fx.:]+$/.test(text) || !(/[.:]/.test(text) || UNSEGMENTED_IPV6.test(text)))
    reject('The slash must be followed by a prefix length or a mask.');
  return readAddress(text);
}

/** `*` and an empty address name no family, so they are valid only where the rest of the entry does. */
function readFamilyless(address: string, family: Family | undefined, prefix: number | undefined): IpRange {
  if (address === '') {
    if (prefix === undefined || prefix <= 32 || prefix > 128) reject('The address is missing.');
    // A lone prefix stands for the subnet whose address is its mask.
    return createRange(6, widenToPrefix(Array(8).fill(exactly(0xffff)), prefix, 6));
  }
  if (!family) reject('A lone * is neither IPv4 nor IPv6.');
  return createRange(
    family,
    Array.from({ length: LAYOUT[family].segments }, () => anyValue(family)),
  );
}

function readRange(text: string): IpRange {
  if (text === '') return readAddress('127.0.0.1');
  const { address, zone, suffix } = splitRangeText(text);
  if (zone !== undefined && address === '') reject('The address is missing.');
  if (zone?.includes(':')) reject('A zone cannot contain a colon.');
  const prefix = suffix !== undefined && /^\d+$/.test(suffix) ? Number(suffix) : undefined;
  const mask = suffix !== undefined && prefix === undefined ? readMask(suffix) : undefined;

  const impliedFamily = mask?.family ?? (zone !== undefined || (prefix ?? 0) > 32 ? 6 : undefined);
  const isFamilyless = address === '' || ONLY_STARS.test(address);
  const { family, segments } = isFamilyless ? readFamilyless(address, impliedFamily, prefix) : readAddress(address);
  const { bits } = LAYOUT[family];
  if (prefix !== undefined && prefix > bits) reject(`An IPv${family} prefix length is at most ${bits}.`);
  if (mask && mask.family !== family) reject(`An IPv${family} address needs an IPv${family} mask.`);

  const masked = mask ? applyMask(segments, mask.first, family) : applyPrefix(segments, prefix ?? bits, family);
  return createRange(family, masked, javaTrim(zone ?? ''));
}

/** Reads one entry of an address list as Unomi's IPAddress 4.3.0 does, oddities included. Equal text, same object. */
export const parseRange = memoizeByText((entry): ParsedRange => {
  try {
    return readRange(javaTrim(entry));
  } catch (error) {
    if (error instanceof RangeSyntaxError) return { valid: false, cause: error.message };
    throw error;
  }
}, 20_000);
