import type { MigrationInterface, QueryRunner } from 'typeorm';

export class RefundRequests1798093207354 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE licenses ADD first_downloaded_at timestamptz(3);
      CREATE TABLE refund_requests (
        id uuid PRIMARY KEY,
        order_id uuid NOT NULL REFERENCES orders,
        buyer_id uuid NOT NULL,
        seller_id uuid NOT NULL,
        item_ids uuid[] NOT NULL,
        amount bigint NOT NULL,
        currency text NOT NULL,
        status text NOT NULL CHECK (status IN ('open', 'approved', 'declined', 'closed')),
        reason text,
        note text,
        decided_by uuid,
        refund_id uuid REFERENCES refunds,
        answer_by timestamptz(3) NOT NULL,
        escalated_at timestamptz(3),
        resolved_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX refund_requests_order_idx ON refund_requests (order_id);
      CREATE UNIQUE INDEX refund_requests_one_open_idx ON refund_requests (order_id, seller_id) WHERE status = 'open';
      CREATE INDEX refund_requests_created_idx ON refund_requests (created_at, id);
      CREATE INDEX refund_requests_status_idx ON refund_requests (status, created_at, id);
      CREATE INDEX refund_requests_buyer_idx ON refund_requests (buyer_id, created_at, id);
      CREATE INDEX refund_requests_seller_idx ON refund_requests (seller_id, created_at, id);
      CREATE INDEX refund_requests_due_idx ON refund_requests (answer_by) WHERE status = 'open' AND escalated_at IS NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DELETE FROM admin_alerts WHERE kind = 'refund_request_escalated';
      DROP TABLE refund_requests;
      ALTER TABLE licenses DROP first_downloaded_at;
    `);
  }
}
