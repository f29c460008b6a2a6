import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ReportsAndAdjustments1798153812992 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE adjustments (
        id uuid PRIMARY KEY,
        type text NOT NULL,
        seller_id uuid REFERENCES users,
        currency text NOT NULL,
        amount bigint NOT NULL,
        reason text NOT NULL,
        reverses_id uuid UNIQUE REFERENCES adjustments,
        created_by uuid NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CONSTRAINT adjustments_amount_check CHECK (CASE WHEN reverses_id IS NULL THEN amount > 0 ELSE amount < 0 END),
        CONSTRAINT adjustments_type_check CHECK (CASE WHEN seller_id IS NULL
          THEN type IN ('processor_fee', 'processor_credit') ELSE type IN ('goodwill', 'seller_charge') END)
      );
      CREATE INDEX adjustments_created_idx ON adjustments (created_at, id);
      CREATE INDEX adjustments_seller_idx ON adjustments (seller_id, created_at, id) WHERE seller_id IS NOT NULL;
      CREATE TRIGGER adjustments_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON adjustments
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

      ALTER TABLE seller_transfers ALTER order_id DROP NOT NULL;

      -- A worker fills these, also from the entries that are there already.
      CREATE TABLE revenue_sums (
        minutes smallint NOT NULL,
        starts_at timestamptz(3) NOT NULL,
        currency text NOT NULL,
        first_position bigint NOT NULL,
        last_position bigint NOT NULL,
        orders bigint NOT NULL,
        gross bigint NOT NULL,
        refunds bigint NOT NULL,
        chargebacks bigint NOT NULL,
        provider_adjustments bigint NOT NULL,
        tax bigint NOT NULL,
        fees bigint NOT NULL,
        adjustments bigint NOT NULL,
        paid_out bigint NOT NULL,
        payable bigint NOT NULL,
        debt bigint NOT NULL,
        PRIMARY KEY (minutes, starts_at, currency)
      );
      CREATE TABLE tax_sums (
        minutes smallint NOT NULL,
        starts_at timestamptz(3) NOT NULL,
        sold_at timestamptz(3) NOT NULL,
        country text NOT NULL,
        rate_bps integer NOT NULL,
        currency text NOT NULL,
        net bigint NOT NULL,
        tax bigint NOT NULL,
        PRIMARY KEY (minutes, starts_at, sold_at, country, rate_bps, currency)
      );
      CREATE INDEX ledger_entries_position_idx ON ledger_entries (position);
    `);
  }

  /** Fails once an adjustment has made a transfer, which is never dropped. */
  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE seller_transfers ALTER order_id SET NOT NULL;
      DROP INDEX ledger_entries_position_idx;
      DROP TABLE tax_sums, revenue_sums, adjustments;
    `);
  }
}
