import { type HlsFiles, renderingOf, type StoredFile } from '../versions/derived-files.js';
import type { Rights } from './rights.js';

/**
 * The `file` parameter of a link, such as `2-full-9c1f03ab`. It opens nothing: it only names the bytes that the link
 * stands for. A link made before the file exists names just the version and the part.
 */
export function filePin(version: number, part: Rights['hears'] | 'original', stored?: StoredFile | HlsFiles): string {
  return stored ? `${version}-${part}-${renderingOf(stored)}` : `${version}-${part}`;
}

export function matchesPin(wanted: string | undefined, actual: string): boolean {
  return wanted === undefined || wanted === actual || actual.startsWith(`${wanted}-`);
}
