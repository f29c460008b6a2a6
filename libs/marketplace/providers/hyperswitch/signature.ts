import { createHmac, timingSafeEqual } from 'node:crypto';

/** The age of an event is not checked: a retry keeps its first timestamp for a day. */
export function hasValidSignature(rawBody: Buffer, signature: string | undefined, secret: string): boolean {
  // Buffer.from would silently stop at the first character that is not hex.
  if (signature === undefined || !/^[0-9a-f]{128}$/i.test(signature)) return false;
  return timingSafeEqual(Buffer.from(signature, 'hex'), createHmac('sha512', secret).update(rawBody).digest());
}
