import type { Stage } from '../rig/stage.js';
import type { Account } from './accounts.js';
import { inBulk } from './bulk.js';
import { Catalogue } from './catalogue.js';

export const FANS = 100_000;
const ARTISTS = 4000;
const FOLLOWED = 2000;
const TRACKS = 40_000;

interface Cast {
  /** Has `FANS` followers. */
  star: Account;
  /** Follows `FOLLOWED` of the artists. */
  collector: Account;
  /** Follows 20 of them. */
  newcomer: Account;
}

/** User n is fan n, and the first `ARTISTS` of them own the catalogue. Each fan also follows one of them. */
export async function addCommunity(stage: Stage, { star, collector, newcomer }: Cast): Promise<void> {
  const catalogue = await Catalogue.open(stage, star);
  await stage.rows(`
    INSERT INTO users (id, email, email_key, email_verified, username, username_key, display_name, role, created_at)
    SELECT seeded_id('fan', n), n || '@example.com', n || '@example.com', TRUE, 'fan_' || n, 'fan_' || n,
           initcap(seeded_word(n) || ' ' || seeded_word(n / 7)), 'creator', seeded_time(n)
    FROM generate_series(1, ${FANS}) AS n`);
  const artists = await stage.rows<{ id: string }>(
    `SELECT seeded_id('fan', n) AS id FROM generate_series(1, ${ARTISTS}) AS n`,
  );
  await inBulk(stage, async () => {
    await catalogue.add(
      [1, TRACKS],
      artists.map(({ id }) => id),
    );
    await stage.database.query(`
      UPDATE tracks SET visibility = 'private' WHERE bpm::int % 11 = 0;
      UPDATE users SET suspended_at = now() WHERE id IN (SELECT seeded_id('fan', n) FROM generate_series(2, 400, 8) AS n);
      INSERT INTO playlists (id, owner_id, title, visibility, created_at)
      SELECT seeded_id('playlist', n), seeded_id('fan', n * 7 % ${ARTISTS} + 1), 'Set', 'public', seeded_time(n * 10)
      FROM generate_series(1, ${TRACKS / 10}) AS n;
      INSERT INTO releases (id, owner_id, title, type, visibility, created_at)
      SELECT seeded_id('release', n), seeded_id('fan', n * 11 % ${ARTISTS} + 1), 'Album', 'album', 'public',
             seeded_time(n * 10 + 5)
      FROM generate_series(1, ${TRACKS / 10}) AS n;
      INSERT INTO follows (follower_id, followee_id, created_at)
      SELECT seeded_id('fan', n), seeded_id('fan', (n + 997) % ${ARTISTS} + 1), seeded_time(n)
      FROM generate_series(1, ${FANS}) AS n`);
    await stage.rows(
      `INSERT INTO follows (follower_id, followee_id, created_at)
       SELECT seeded_id('fan', n), $1::uuid, seeded_time(n) FROM generate_series(1, ${FANS}) AS n
       UNION ALL SELECT $2::uuid, seeded_id('fan', n * 2), seeded_time(n) FROM generate_series(1, ${FOLLOWED}) AS n
       UNION ALL SELECT $3::uuid, seeded_id('fan', n * 200), seeded_time(n) FROM generate_series(1, 20) AS n`,
      star.id,
      collector.id,
      newcomer.id,
    );
  });
}
