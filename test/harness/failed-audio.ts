import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Account } from './accounts.js';
import { processed } from './audio.js';
import type { Shop } from './shop.js';

/** Puts the version back to where it was when a buyer who is quick would have ordered it, with audio that cannot be read. */
export async function failProcessing({ veza }: Shop, seller: Account, trackId: string) {
  const reset = `UPDATE track_versions SET status = 'processing' WHERE track_id = $1 RETURNING id, storage_key`;
  const [version] = await veza.database.query(reset, [trackId]);
  await writeFile(join(veza.env.UPLOAD_DIR!, version.storage_key), 'not audio');
  await veza.database.query(`UPDATE pgboss.job SET state = 'created' WHERE data->'payload'->>'versionId' = $1`, [
    version.id,
  ]);
  await processed(seller.api, trackId);
}
