import { isIP } from 'node:net';
import type { Request } from 'express';

const WITH_PORT = /^(?:\[(.+)\](?::\d+)?|([\d.]+):\d+)$/;
const IPV4_IN_IPV6 = /^::ffff:(?=\d+\.)/i;

/**
 * Some balancers forward `address:port`. Left in, the port would make each connection a new client with its own rate
 * limit, and would hide a trusted proxy from Express. Call this before anything reads `request.ip`.
 */
export function dropForwardedPorts({ headers }: Request): void {
  const forwarded = headers['x-forwarded-for'];
  if (typeof forwarded !== 'string' || !forwarded.includes(':')) return;
  headers['x-forwarded-for'] = forwarded
    .split(',')
    .map((hop) => hop.trim().replace(WITH_PORT, '$1$2'))
    .join(',');
}

/** Falls back to the socket's address when the forwarded value is not an IP address, such as `unknown`. */
export function clientAddressOf({ ip = '', socket }: Request): string | undefined {
  return (isIP(ip) ? ip : socket.remoteAddress)?.replace(IPV4_IN_IPV6, '');
}
