import type { IAudioMetadata } from 'music-metadata';
import { withByteSource } from './byte-source.js';
import { formatOf, FORMATS } from './formats.js';
import { endOfId3Tags } from './id3.js';
import { readAiffHeader, readWavHeader } from './pcm-headers.js';
import { MAX_TAG_BYTES, readId3Chunk, readMetadata } from './read-metadata.js';

/** JPEG, PNG, GIF and WebP. The type that a tag claims is often wrong. */
const PICTURE_SIGNATURE = /^(\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF.{4}WEBP)/s;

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
export async function readCover(path: string, contentType: string): Promise<Buffer | undefined> {
  const pictures = (await readTagsWithPictures(path, contentType))?.common.picture ?? [];
  const fronts = pictures.filter(({ type }) => type === 'Cover (front)');
  return [...fronts, ...pictures]
    .map(({ data }) => Buffer.from(data.buffer, data.byteOffset, data.length))
    .find((bytes) => PICTURE_SIGNATURE.test(bytes.toString('latin1', 0, 12)));
}
