import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ChargebackReversals1798093282446 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE orders ADD keeps_licenses boolean NOT NULL DEFAULT false;
      ALTER TABLE disputes ADD reversals integer NOT NULL DEFAULT 0;
      CREATE TABLE dispute_items (
        dispute_id uuid NOT NULL REFERENCES disputes,
        order_item_id uuid NOT NULL REFERENCES order_items,
        amount bigint NOT NULL CONSTRAINT dispute_items_amount_check CHECK (amount > 0),
        PRIMARY KEY (dispute_id, order_item_id)
      );
      ALTER TABLE seller_transfers ADD sequence integer NOT NULL DEFAULT 0,
        ADD UNIQUE (order_id, seller_id, sequence), DROP CONSTRAINT seller_transfers_order_id_seller_id_key;
    `);
  }

  /** Fails once a share has been restored, since the earlier schema cannot hold its transfer. */
  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE seller_transfers ADD UNIQUE (order_id, seller_id), DROP sequence;
      DROP TABLE dispute_items;
      ALTER TABLE disputes DROP reversals;
      ALTER TABLE orders DROP keeps_licenses;
    `);
  }
}
