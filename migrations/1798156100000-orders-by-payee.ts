import type { MigrationInterface, QueryRunner } from 'typeorm';

export class OrdersByPayee1798156100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      'CREATE INDEX order_items_payees_idx ON order_items USING gin (payee_ids) WHERE payee_ids IS NOT NULL',
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX order_items_payees_idx');
  }
}
