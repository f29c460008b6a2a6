import { isUtf8 } from 'node:buffer';
import { distance } from 'fastest-levenshtein';
import { TrackInput } from '#libs/catalog/tracks';
import { fieldNamesOf, looseName, Problem } from '#libs/platform/http';

const PAIR = /^([!-+\--~]+)(?: ([\w+/-]*={0,2}))?$/;
const MAX_PAIRS = 200;

/** What an upload takes in its metadata, besides the file's name. */
export const METADATA_FIELDS = [...fieldNamesOf(TrackInput), 'track_id', 'kind'];
const KNOWN_KEYS = new Map(['filename', 'name', ...METADATA_FIELDS].map((key) => [looseName(key), key]));

/** If one of these were dropped for a slip of the keyboard, a master would be published. */
const GUARDED_KEYS = ['visibility', 'downloadable', 'track_id'];
const VISIBILITY_WORDS = /^(is)?(private|public|hidden|unlisted|visible|privacy)$/;
const SCHEDULE_WORDS = /^(pub\w{2,5}at|(publish|published|schedule|scheduled)(at|on|date|time))$/;

export interface Metadata {
  values: Record<string, string>;
  /** The protocol allows any key, and clients such as Uppy add their own. */
  ignored: string[];
}

/** Whether the metadata asks for an attachment rather than for audio. */
export const isAttachment = (values: Record<string, unknown>): boolean => 'kind' in values;

function keyMeantBy(name: string): string | undefined {
  if (VISIBILITY_WORDS.test(name)) return 'visibility';
  if (SCHEDULE_WORDS.test(name)) return 'publish_at';
  return GUARDED_KEYS.find((key) => distance(name, looseName(key)) <= Math.floor(key.length / 5));
}

function malformed(): Problem {
  const message = `must be at most ${MAX_PAIRS} comma-separated pairs of a key, a space and UTF-8 text in Base64`;
  return Problem.invalid({ field: 'Upload-Metadata', message });
}

export function parseMetadata(header: string): Metadata {
  const pairs = header.split(',').filter((pair) => pair.trim());
  if (pairs.length > MAX_PAIRS) throw malformed();
  const { values, ignored }: Metadata = { values: {}, ignored: [] };
  for (const pair of pairs) {
    const [, sent, base64 = ''] = PAIR.exec(pair.trim()) ?? [];
    if (sent === undefined) throw malformed();
    const key = KNOWN_KEYS.get(looseName(sent));
    if (key === undefined) {
      const meant = keyMeantBy(looseName(sent));
      if (meant) throw Problem.invalid({ field: sent, message: `is not a known field: did you mean ${meant}?` });
      ignored.push(sent);
      continue;
    }
    const bytes = Buffer.from(base64, 'base64');
    if (!isUtf8(bytes)) throw malformed();
    const value = bytes.toString();
    if ((values[key] ??= value) !== value) throw Problem.invalid({ field: key, message: 'has two different values' });
  }
  return { values, ignored };
}
