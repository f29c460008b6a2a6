import { createRequire } from 'node:module';

export const VERSION = (createRequire(import.meta.url)('veza/package.json') as { version: string }).version;
