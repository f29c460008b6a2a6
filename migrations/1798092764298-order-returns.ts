import type { MigrationInterface, QueryRunner } from 'typeorm';

export class OrderReturns1798092764298 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // NOT VALID spares a scan: the old check has held every row to a narrower list.
    await runner.query(`
      ALTER TABLE order_items ADD return_reason text, ADD is_return_due boolean NOT NULL DEFAULT false;
      ALTER TABLE products ADD removed_at timestamptz(3);
      ALTER TABLE refunds DROP CONSTRAINT refunds_origin_check,
        ADD CONSTRAINT refunds_origin_check CHECK (origin IN ('request', 'duplicate', 'automatic', 'provider')) NOT VALID;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE refunds SET origin = 'duplicate' WHERE origin = 'automatic';
      ALTER TABLE refunds DROP CONSTRAINT refunds_origin_check,
        ADD CONSTRAINT refunds_origin_check CHECK (origin IN ('request', 'duplicate', 'provider'));
      ALTER TABLE products DROP removed_at;
      ALTER TABLE order_items DROP return_reason, DROP is_return_due;
    `);
  }
}
