import type { MigrationInterface, QueryRunner } from 'typeorm';

export class OrderStatusIndex1798093207353 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`CREATE INDEX orders_status_idx ON orders (status, created_at, id)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX orders_status_idx`);
  }
}
