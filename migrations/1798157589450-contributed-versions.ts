import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ContributedVersions1798157589450 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `CREATE INDEX "track_versions_editor_idx" ON "track_versions"  ("uploaded_by") WHERE number > 1`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX "public"."track_versions_editor_idx"`);
  }
}
