import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ShareVersions1798096474903 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE track_shares ADD version integer');
  }

  /** A pinned link is revoked, since it would open versions that its holder was never given. */
  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DELETE FROM track_shares WHERE version IS NOT NULL; ALTER TABLE track_shares DROP version');
  }
}
