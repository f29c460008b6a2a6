import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { access, constants, stat, statfs } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { openStorage } from '#libs/platform/storage';
import { type Check, fault, found, warning } from './finding.js';
import { withTempFile } from './with-temp-file.js';

/** It creates nothing: a folder made by root here would lock the service out. */
export const diskCheck: Check = {
  name: 'disk',
  async run({ UPLOAD_DIR, MAX_UPLOAD_BYTES }) {
    let folder = resolve(UPLOAD_DIR);
    while (!existsSync(folder)) folder = dirname(folder);
    if (!(await stat(folder)).isDirectory()) throw new Error(`${folder} is not a folder.`);
    await access(folder, constants.W_OK | constants.X_OK);
    const { bavail, bsize } = await statfs(folder);
    return found(
      bavail * bsize < 2 * MAX_UPLOAD_BYTES &&
        warning(
          `UPLOAD_DIR has ${Math.floor((bavail * bsize) / 2 ** 20)} MiB free, less than twice the largest upload.`,
          'Add space, or lower MAX_UPLOAD_BYTES.',
        ),
    );
  },
  remedy: "Make UPLOAD_DIR a folder that Veza's user may write to.",
};

export const s3Check: Check = {
  name: 's3',
  applies: (settings) => settings.S3_BUCKET !== undefined,
  async run(settings) {
    const storage = await openStorage(settings);
    const [key, content] = [`doctor/${randomUUID()}`, randomBytes(64)];
    await withTempFile(content, (path) => storage.put(key, path));
    const range = { start: 1, end: content.length - 1 };
    const read = await buffer(storage.read(key, range)).finally(() => storage.remove(key));
    return found(
      !read.equals(content.subarray(range.start)) &&
        fault('The bucket returned other bytes than were stored.', 'Use a service that supports Range requests.'),
    );
  },
  remedy: 'Check the S3_ settings, and that the key may put, get, list and delete objects in the bucket.',
};
