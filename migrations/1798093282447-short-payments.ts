import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ShortPayments1798093282447 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // NOT VALID spares a scan: the old check has held every row to a narrower range.
    await runner.query(`
      ALTER TABLE orders ADD shortfall_amount bigint NOT NULL DEFAULT 0;
      UPDATE orders o SET shortfall_amount = o.total_amount - (a.details->>'amount')::bigint
      FROM admin_alerts a
      WHERE a.order_id = o.id AND a.kind = 'payment_mismatch' AND a.resolution = 'accept'
        AND a.details->>'currency' = o.currency AND (a.details->>'amount')::bigint < o.total_amount;
      ALTER TABLE refunds DROP CONSTRAINT refunds_amounts_check,
        ADD CONSTRAINT refunds_amounts_check CHECK (amount > 0 AND excess_amount <= amount) NOT VALID;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE refunds DROP CONSTRAINT refunds_amounts_check,
        ADD CONSTRAINT refunds_amounts_check CHECK (amount > 0 AND excess_amount BETWEEN 0 AND amount) NOT VALID;
      ALTER TABLE orders DROP shortfall_amount;
    `);
  }
}
