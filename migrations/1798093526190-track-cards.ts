import type { MigrationInterface, QueryRunner } from 'typeorm';

const COUNTED = [
  { kind: 'likes', table: 'track_likes', user: 'user_id' },
  { kind: 'comments', table: 'track_comments', user: 'author_id' },
];

export class TrackCards1798093526190 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX tracks_key_idx ON tracks (replace(lower(key), ' ', ''), created_at, id)
        WHERE deleted_at IS NULL AND key IS NOT NULL;

      CREATE TABLE track_counts (
        track_id uuid NOT NULL REFERENCES tracks,
        kind text NOT NULL,
        shard smallint NOT NULL,
        amount integer NOT NULL,
        PRIMARY KEY (track_id, kind, shard),
        CONSTRAINT track_counts_kind_check CHECK (kind IN ('likes', 'comments'))
      );
    `);
    for (const { kind, table, user } of COUNTED) {
      // In key order, so that two statements that touch many tracks cannot deadlock.
      const add = (rows: string, sign: string): string => `
        INSERT INTO track_counts AS counts (track_id, kind, shard, amount)
        SELECT track_id, '${kind}', get_byte(uuid_send(${user}), 15) % 8, count(*) * ${sign}
        FROM ${rows} GROUP BY 1, 3 ORDER BY 1, 3
        ON CONFLICT (track_id, kind, shard) DO UPDATE SET amount = counts.amount + excluded.amount`;
      // Creating a trigger blocks writes to its table until the commit, so the first count misses nothing.
      await runner.query(`
        CREATE FUNCTION count_${table}() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
        BEGIN
          ${add('changed', `CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END`)};
          RETURN NULL;
        END $$;
        CREATE TRIGGER ${table}_count_added AFTER INSERT ON ${table} REFERENCING NEW TABLE AS changed
          FOR EACH STATEMENT EXECUTE FUNCTION count_${table}();
        CREATE TRIGGER ${table}_count_removed AFTER DELETE ON ${table} REFERENCING OLD TABLE AS changed
          FOR EACH STATEMENT EXECUTE FUNCTION count_${table}();
        ${add(table, '1')};
      `);
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION count_track_likes, count_track_comments CASCADE;
      DROP TABLE track_counts;
      DROP INDEX tracks_key_idx;
    `);
  }
}
