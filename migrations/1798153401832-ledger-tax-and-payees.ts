import type { MigrationInterface, QueryRunner } from 'typeorm';

export class LedgerTaxAndPayees1798153401832 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE order_items
        ADD payee_ids uuid[],
        ADD payee_amounts integer[],
        ADD CONSTRAINT order_items_payees_check CHECK (
          cardinality(payee_ids) IS NOT DISTINCT FROM cardinality(payee_amounts) AND 0 < ALL(payee_amounts));

      ALTER TABLE ledger_entries
        ADD tax_country text,
        ADD tax_rate_bps integer,
        ADD net_amount bigint,
        DROP CONSTRAINT ledger_entries_amount_check,
        ADD CONSTRAINT ledger_entries_amount_check CHECK (amount <> 0 OR coalesce(net_amount, 0) <> 0),
        ALTER order_id DROP NOT NULL,
        DROP CONSTRAINT ledger_entries_account_check,
        ADD CONSTRAINT ledger_entries_account_check CHECK (CASE WHEN seller_id IS NULL
          THEN account IN ('provider_clearing', 'platform_fees', 'platform_adjustments', 'tax_payable')
          ELSE account IN ('seller_payable', 'seller_reversals', 'seller_debt', 'seller_paid_out') END),
        ADD CONSTRAINT ledger_entries_tax_check CHECK (
          num_nonnulls(tax_country, tax_rate_bps, net_amount) = CASE WHEN account = 'tax_payable' THEN 3 ELSE 0 END),
        ADD CONSTRAINT ledger_entries_order_check CHECK (
          order_id IS NOT NULL OR kind NOT IN ('sale', 'refund', 'chargeback', 'chargeback_reversal', 'adjustment'));
    `);
  }

  /** Fails once tax, or a correction with no order, has been booked: entries are never dropped. */
  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE ledger_entries
        DROP CONSTRAINT ledger_entries_order_check,
        DROP CONSTRAINT ledger_entries_tax_check,
        DROP CONSTRAINT ledger_entries_account_check,
        ADD CONSTRAINT ledger_entries_account_check CHECK (CASE WHEN seller_id IS NULL
          THEN account IN ('provider_clearing', 'platform_fees', 'platform_adjustments')
          ELSE account IN ('seller_payable', 'seller_reversals', 'seller_debt', 'seller_paid_out') END),
        ALTER order_id SET NOT NULL,
        DROP CONSTRAINT ledger_entries_amount_check,
        ADD CONSTRAINT ledger_entries_amount_check CHECK (amount <> 0),
        DROP net_amount,
        DROP tax_rate_bps,
        DROP tax_country;

      ALTER TABLE order_items DROP CONSTRAINT order_items_payees_check, DROP payee_amounts, DROP payee_ids;
    `);
  }
}
