import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Follows1798153900000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE follows (
        follower_id uuid NOT NULL REFERENCES users,
        followee_id uuid NOT NULL REFERENCES users,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        PRIMARY KEY (follower_id, followee_id),
        CONSTRAINT follows_self_check CHECK (follower_id <> followee_id)
      );
      CREATE INDEX follows_followers_idx ON follows (followee_id, created_at, follower_id);
      CREATE INDEX follows_following_idx ON follows (follower_id, created_at, followee_id);

      CREATE TABLE follower_counts (
        user_id uuid NOT NULL REFERENCES users,
        shard smallint NOT NULL,
        amount integer NOT NULL,
        PRIMARY KEY (user_id, shard)
      );

      -- In key order, so that two statements that touch many users cannot deadlock.
      CREATE FUNCTION count_follows() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
      BEGIN
        INSERT INTO follower_counts AS counts (user_id, shard, amount)
        SELECT followee_id, get_byte(uuid_send(follower_id), 15) % 16,
               count(*) * CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END
        FROM changed GROUP BY 1, 2 ORDER BY 1, 2
        ON CONFLICT (user_id, shard) DO UPDATE SET amount = counts.amount + excluded.amount;
        RETURN NULL;
      END $$;
      CREATE TRIGGER follows_count_added AFTER INSERT ON follows REFERENCING NEW TABLE AS changed
        FOR EACH STATEMENT EXECUTE FUNCTION count_follows();
      CREATE TRIGGER follows_count_removed AFTER DELETE ON follows REFERENCING OLD TABLE AS changed
        FOR EACH STATEMENT EXECUTE FUNCTION count_follows();
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE follows, follower_counts; DROP FUNCTION count_follows');
  }
}
