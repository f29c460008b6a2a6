import type { MigrationInterface, QueryRunner } from 'typeorm';

export class MailOutages1798093142357 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('CREATE TABLE mail_outages (transport text PRIMARY KEY, started_at timestamptz(3) NOT NULL)');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE mail_outages');
  }
}
