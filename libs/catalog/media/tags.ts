import { isUtf8 } from 'node:buffer';

const TEXT_TAGS = ['title', 'artist', 'album', 'key', 'isrc'] as const;

export type Tags = Partial<Record<(typeof TEXT_TAGS)[number], string>> & { genres?: string[]; bpm?: number };

/** Many programs write UTF-8 where a format says Latin-1. Real Latin-1 text is almost never valid UTF-8. */
function repairEncoding(text: string): string {
  const bytes = Buffer.from(text, 'latin1');
  return bytes.toString('latin1') === text && isUtf8(bytes) ? bytes.toString('utf8') : text;
}

function normaliseText(text = ''): string {
  return repairEncoding(text)
    .toWellFormed()
    .replace(/[\p{Cc}\uFEFF]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** Takes each tag from the first source that has it. */
export function mergeTags(...sources: Tags[]): Tags {
  const tags: Tags = { bpm: sources.find(({ bpm }) => bpm)?.bpm };
  tags.genres = sources
    .map(({ genres = [] }) => genres.map((genre) => normaliseText(genre)).filter(Boolean))
    .find((genres) => genres.length > 0);
  for (const name of TEXT_TAGS) tags[name] = sources.map((source) => normaliseText(source[name])).find(Boolean);
  return tags;
}
