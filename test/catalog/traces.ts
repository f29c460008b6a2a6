import { existsSync } from 'node:fs';
import { readdir, readlink } from 'node:fs/promises';
import { join, relative } from 'node:path';
import type { Veza } from '../harness/veza.js';

/** Every file under UPLOAD_DIR, scratch space included. */
export async function filesOnDisk(veza: Veza): Promise<string[]> {
  const root = veza.env.UPLOAD_DIR!;
  if (!existsSync(root)) return [];
  const entries = await readdir(root, { recursive: true, withFileTypes: true }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  });
  // The server removed a folder while it was being listed.
  if (!entries) return filesOnDisk(veza);
  const files = entries.filter((entry) => entry.isFile());
  return files.map((file) => relative(root, join(file.parentPath, file.name))).sort();
}

/** The audio files that the server has open, where the system tells. */
export async function openAudioFiles(veza: Veza) {
  const folder = `/proc/${veza.server.child.pid}/fd`;
  const descriptors = existsSync(folder) ? await readdir(folder) : [];
  const targets = await Promise.all(descriptors.map((name) => readlink(join(folder, name)).catch(() => '')));
  return targets.filter((target) => target.startsWith(veza.env.UPLOAD_DIR!));
}

/** The sum of a metric's series whose name and labels start with `series`. */
export async function metric(veza: Veza, series: string) {
  const lines = (await (await fetch(`${veza.url}/metrics`)).text()).split('\n');
  return lines.filter((line) => line.startsWith(series)).reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}

/** All that an upload could leave behind. */
export async function traces(veza: Veza) {
  const [rows] = await veza.database.query(`
    SELECT (SELECT count(*) FROM tracks) AS tracks, (SELECT count(*) FROM track_versions) AS versions,
           (SELECT count(*) FROM stray_files) AS strays, (SELECT count(*) FROM resumable_uploads) AS uploads`);
  return {
    ...rows,
    files: await filesOnDisk(veza),
    open: await openAudioFiles(veza),
    slots: await metric(veza, 'veza_uploads_active'),
  };
}
