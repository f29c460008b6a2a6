import { hkdfSync } from 'node:crypto';
import type { Settings } from './settings.js';

/** A 32-byte key for one purpose, so that nothing signed for one use is valid for another. */
export function deriveKey(
  settings: Settings,
  purpose: string,
  from: 'JWT_SECRET' | 'ENCRYPTION_SECRET' = 'JWT_SECRET',
): Buffer {
  return Buffer.from(hkdfSync('sha256', settings[from], 'veza', purpose, 32));
}
