import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ProviderListCursors1798093282448 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE provider_list_cursors (
        list text PRIMARY KEY,
        starts_at timestamptz(3) NOT NULL,
        ends_at timestamptz(3),
        position integer NOT NULL DEFAULT 0,
        next_read_at timestamptz(3) NOT NULL DEFAULT now()
      )
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE provider_list_cursors');
  }
}
