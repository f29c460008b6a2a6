import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Takedowns1798092641056 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX track_versions_sha256_idx ON track_versions (sha256);
      ALTER TABLE tracks ADD taken_down_at timestamptz(3), ADD takedown_reason text;
      CREATE INDEX tracks_taken_down_idx ON tracks (taken_down_at, id) WHERE taken_down_at IS NOT NULL`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE tracks DROP COLUMN taken_down_at, DROP COLUMN takedown_reason;
      DROP INDEX track_versions_sha256_idx`);
  }
}
