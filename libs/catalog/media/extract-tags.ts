import type { IAudioMetadata } from 'music-metadata';
import type { Id3Texts } from './id3.js';
import type { Tags } from './tags.js';

type Field = [name: string, value: string];

/** What the tag formats call each field, best first. */
const KEY_NAMES = ['INITIALKEY', 'INITIAL KEY', 'INITIAL_KEY', 'TKEY', 'TKE', 'KEY', 'KEY SIGNATURE'];
const BPM_NAMES = ['TBPM', 'TBP', 'BPM', 'TMPO', 'TEMPO'];
const ISRC_NAMES = ['TSRC', 'TRC', 'ISRC'];
const MAX_KEY_LENGTH = 20;
/** ID3 may name a genre by its number in a fixed list: `17`, `(17)` or `(17)Rock`. */
const GENRE_NUMBER = /^(\d+$|\((\d+|RX|CR)\))/;

/** A name may have a prefix: `TXXX:BPM`, `----:com.apple.iTunes:initialkey`, `track:GENRE`. */
function valuesOf(fields: Field[], ...names: string[]): string[] {
  return names.flatMap((name) =>
    fields.filter(([id]) => id.slice(id.lastIndexOf(':') + 1).toUpperCase() === name).map(([, value]) => value),
  );
}

/** Some DJ software stores its analysis under `KEY`, as JSON in Base64. */
function unwrapKey(text: string): string {
  if (!text.startsWith('eyJ')) return text.trim();
  return /"key"\s*:\s*"([^"]*)"/.exec(Buffer.from(text, 'base64').toString())?.[1] ?? '';
}

/** A file may state its tempo twice, since some fields hold only a whole number. */
function exactBpm(texts: string[]): number | undefined {
  const values = texts.map((text) => Number.parseFloat(text.replace(',', '.'))).filter((value) => value > 0);
  const [first = 0] = values;
  return values.find((value) => !Number.isInteger(value) && Math.abs(value - first) < 1) ?? values[0];
}

function id3Genres(values: string[], interpreted: string[]): string[] {
  const typed = values.filter((value) => !GENRE_NUMBER.test(value));
  const named = interpreted.filter((genre) => !typed.some((value) => value.includes(genre)));
  return values.flatMap((value) => (GENRE_NUMBER.test(value) && named.length > 0 ? named : value));
}

export function tagsFromFields(fields: Field[]): Tags {
  return {
    title: valuesOf(fields, 'TITLE')[0],
    artist: valuesOf(fields, 'ARTIST').join(', '),
    album: valuesOf(fields, 'ALBUM')[0],
    genres: valuesOf(fields, 'GENRE'),
    bpm: exactBpm(valuesOf(fields, ...BPM_NAMES)),
    key: valuesOf(fields, ...KEY_NAMES)
      .map(unwrapKey)
      .find((key) => key && key.length <= MAX_KEY_LENGTH),
    isrc: valuesOf(fields, ...ISRC_NAMES)[0],
  };
}

/** Takes music-metadata's reading where it is faithful, and the file's own fields elsewhere. */
export function extractTags(metadata: IAudioMetadata | undefined, id3: Id3Texts): Tags {
  const fields = Object.values(metadata?.native ?? {})
    .flat()
    .flatMap(({ id, value }): Field[] =>
      typeof value === 'string' || typeof value === 'number' ? [[id, String(value)]] : [],
    );
  const own = tagsFromFields(fields);
  const { title = own.title, artist, artists = [], album = own.album, genre = own.genres } = metadata?.common ?? {};
  const typedGenres = id3.TCON ?? id3.TCO ?? [];
  const typedArtists = id3.TPE1 ?? id3.TP1 ?? [];
  const several = typedArtists.length > 0 ? typedArtists : artists;
  // An artist tag that is not just the first of the list is the credit as its author wants it shown.
  const credit = artist === artists[0] ? several.join(', ') : artist;
  return {
    ...own,
    title,
    artist: credit === '' ? own.artist : credit,
    album,
    genres: typedGenres.length > 0 ? id3Genres(typedGenres, genre ?? []) : genre,
  };
}
