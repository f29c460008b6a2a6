import type { IAudioMetadata } from 'music-metadata';
import { withByteSource } from './byte-source.js';
import { formatOf, FORMATS } from './formats.js';
import { endOfId3Tags } from './id3.js';
import { readAiffHeader, readWavHeader } from './pcm-headers.js';
import { MAX_TAG_BYTES, readId3Chunk, readMetadata } from './read-metadata.js';

interface Cover {
  contentType: string;
  bytes: Uint8Array;
}

/** The type comes from the content: a tag that claims SVG or HTML would let a picture run scripts in a browser. */
const PICTURE_SIGNATURES: [RegExp, string][] = [
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^\x89PNG/, 'image/png'],
  [/^GIF8[79]a/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
];

function readTagsWithPictures(path: string, contentType: string): Promise<IAudioMetadata | undefined> {
  const format = formatOf(contentType);
  return withByteSource(path, async (file) => {
    if (format !== FORMATS.wav && format !== FORMATS.aiff) {
      return (await endOfId3Tags(file)) > MAX_TAG_BYTES ? undefined : readMetadata(path, {});
    }
    const header = await (format === FORMATS.wav ? readWavHeader(file) : readAiffHeader(file));
    return header?.id3 && readId3Chunk(path, header.id3, {});
  });
}

/** The front cover, else the first picture that a browser shows. The path must end in the format's extension. */
export async function readCover(path: string, contentType: string): Promise<Cover | undefined> {
  const pictures = (await readTagsWithPictures(path, contentType))?.common.picture ?? [];
  const fronts = pictures.filter(({ type }) => type === 'Cover (front)');
  for (const { data } of [...fronts, ...pictures]) {
    const head = Buffer.from(data.subarray(0, 12)).toString('latin1');
    const known = PICTURE_SIGNATURES.find(([signature]) => signature.test(head));
    if (known) return { contentType: known[1], bytes: data };
  }
  return undefined;
}
