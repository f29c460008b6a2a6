import type { MigrationInterface, QueryRunner } from 'typeorm';

export class TrackIsrc1798091017661 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "tracks" ADD "isrc" text`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "tracks" DROP COLUMN "isrc"`);
  }
}
