import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Splits1798153754848 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE splits (
        id uuid PRIMARY KEY,
        track_id uuid NOT NULL REFERENCES tracks ON DELETE CASCADE,
        status text NOT NULL,
        activated_at timestamptz(3),
        created_at timestamptz(3) NOT NULL,
        CONSTRAINT splits_status_check CHECK (status IN ('proposed', 'active', 'declined', 'withdrawn'))
      );
      CREATE INDEX splits_track_idx ON splits (track_id);
      CREATE UNIQUE INDEX splits_one_live_idx ON splits (track_id, status) WHERE status IN ('proposed', 'active');

      CREATE TABLE split_shares (
        split_id uuid NOT NULL REFERENCES splits ON DELETE CASCADE,
        user_id uuid NOT NULL,
        share_bps integer NOT NULL,
        consent text NOT NULL,
        created_at timestamptz(3) NOT NULL,
        PRIMARY KEY (split_id, user_id),
        CONSTRAINT split_shares_share_check CHECK (share_bps BETWEEN 0 AND 10000),
        CONSTRAINT split_shares_consent_check CHECK (consent IN ('pending', 'accepted', 'declined', 'not_needed'))
      );
      CREATE INDEX split_shares_user_idx ON split_shares (user_id, created_at, split_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE split_shares, splits');
  }
}
