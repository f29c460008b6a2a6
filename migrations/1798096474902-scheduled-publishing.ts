import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ScheduledPublishing1798096474902 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE tracks ADD publish_at timestamptz(3);
      CREATE INDEX tracks_publish_idx ON tracks (publish_at) WHERE publish_at IS NOT NULL AND deleted_at IS NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE tracks DROP publish_at');
  }
}
