import type { LookupAddress } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

export class TargetNotAllowedError extends Error {}

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

/** False for loopback, private, link-local and every other special range, also when wrapped in an IPv6 address. */
export function isPublicAddress(address: string): boolean {
  if (!isIP(address) || !ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6));
}

/** Checks the host without DNS. `URL` has already turned forms such as 0x7f.1 into a plain address. */
export function namesPrivateHost(url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$|\.+$/g, '');
  return isIP(host) ? !isPublicAddress(host) : /(^|\.)localhost$/.test(host);
}

/**
 * A `lookup` for the socket, so that the addresses checked are the ones connected to. This prevents DNS rebinding,
 * where a name passes a check and then resolves to a private address.
 */
export function publicOnlyLookup(resolve: (hostname: string) => Promise<string[]>): LookupFunction {
  const resolvePublic = async (hostname: string): Promise<[LookupAddress, ...LookupAddress[]]> => {
    const addresses = await resolve(hostname);
    if (!addresses.every(isPublicAddress)) throw new TargetNotAllowedError();
    const [first, ...others] = addresses.map((address) => ({ address, family: isIP(address) }));
    if (!first) throw new Error('The name has no address');
    return [first, ...others];
  };
  return (hostname, options, done) => {
    resolvePublic(hostname).then(
      (found) => (options.all ? done(null, found) : done(null, found[0].address, found[0].family)),
      (error: unknown) => done(error as Error, []),
    );
  };
}
