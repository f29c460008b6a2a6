import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export async function withTempFile<Result>(content: Buffer, work: (path: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'veza-doctor-'));
  try {
    await writeFile(join(folder, 'probe'), content);
    return await work(join(folder, 'probe'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
