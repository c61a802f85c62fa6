import { exactly, type Family, type IpRange, isAnyValue, LAYOUT, type Span, splitSegments } from './ip-range';

/** Replaces the first longest run of two or more zero groups with `::`. */
function compressZeros(groups: readonly string[]): string {
  let [start, length, run] = [0, 0, 0];
  for (const [index, group] of groups.entries()) {
    run = group === '0' ? run + 1 : 0;
    if (run > length) [start, length] = [index - run + 1, run];
  }
  if (length < 2) return groups.join(':');
  return `${groups.slice(0, start).join(':')}::${groups.slice(start + length).join(':')}`;
}

/** Text that Unomi reads as exactly these segments, such as `10.0.1-3.*`. */
export function formatSegments(segments: readonly Span[], family: Family): string {
  const radix = family === 4 ? 10 : 16;
  const parts = segments.map((span) => {
    if (isAnyValue(span, family)) return '*';
    const low = span.low.toString(radix);
    return span.low === span.high ? low : `${low}-${span.high.toString(radix)}`;
  });
  return family === 4 ? parts.join('.') : compressZeros(parts);
}

export const formatAddress = (address: bigint, family: Family): string =>
  formatSegments(splitSegments(address, family).map(exactly), family);

/** "65,536 addresses", and a power of two once the digits would say nothing. */
function formatCount(count: bigint): string {
  if (count <= 1n << BigInt(LAYOUT[4].bits)) return `${count.toLocaleString('en-US')} addresses`;
  const exponent = count.toString(2).length - 1;
  return `${count === 1n << BigInt(exponent) ? '' : 'over '}2^${exponent} addresses`;
}

/** Whether addresses between its first and its last are left out. */
const isScattered = ({ first, last, count }: IpRange) => last - first + 1n !== count;

/** "256 addresses, 10.0.0.0 to 10.0.0.255", or "1 address, 10.0.0.1". */
export function describeRange(range: IpRange): string {
  const first = formatAddress(range.first, range.family);
  if (range.count === 1n) return `1 address, ${first}`;
  const ends = `${first} to ${formatAddress(range.last, range.family)}`;
  return `${formatCount(range.count)}, ${isScattered(range) ? 'scattered from ' : ''}${ends}`;
}
