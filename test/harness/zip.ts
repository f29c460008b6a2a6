import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';

/** The files of a ZIP by path, in its order. Throws when a checksum is wrong. */
export async function unzip(bytes: Buffer) {
  const zip = await promisify<Buffer, ZipFile>(yauzl.fromBuffer)(bytes);
  const entries: Entry[] = [];
  await once(
    zip.on('entry', (entry: Entry) => entries.push(entry)),
    'end',
  );
  const files: Record<string, Buffer> = {};
  for (const entry of entries) {
    const content = await buffer(await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry));
    if (crc32(content) !== entry.crc32) throw new Error(`The checksum of ${entry.fileName} is wrong`);
    files[entry.fileName] = content;
  }
  return files;
}
