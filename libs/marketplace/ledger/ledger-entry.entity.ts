import { Check, Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { LedgerAccount, PostingKind } from './posting.js';

/** The entries that share a reference are one posting. Triggers keep postings balanced, whole and unchanged. */
@Entity('ledger_entries')
@Index('ledger_entries_order_idx', ['orderId'])
@Index('ledger_entries_position_idx', ['position'])
@Index('ledger_entries_seller_idx', ['sellerId', 'createdAt', 'reference'], { where: 'seller_id IS NOT NULL' })
@Check('ledger_entries_amount_check', 'amount <> 0 OR coalesce(net_amount, 0) <> 0')
@Check(
  'ledger_entries_account_check',
  `CASE WHEN seller_id IS NULL THEN account IN ('provider_clearing', 'platform_fees', 'platform_adjustments', 'tax_payable')
   ELSE account IN ('seller_payable', 'seller_reversals', 'seller_debt', 'seller_paid_out') END`,
)
@Check(
  'ledger_entries_tax_check',
  `num_nonnulls(tax_country, tax_rate_bps, net_amount) = CASE WHEN account = 'tax_payable' THEN 3 ELSE 0 END`,
)
@Check(
  'ledger_entries_order_check',
  `order_id IS NOT NULL OR kind NOT IN ('sale', 'refund', 'chargeback', 'chargeback_reversal', 'adjustment')`,
)
export class LedgerEntry {
  @PrimaryColumn('text') reference!: string;
  @PrimaryColumn('smallint') line!: number;
  /** The insertion sequence. Timestamps cannot tell it, since they are equal within a transaction. */
  @Column({ type: 'bigint', generated: 'identity', generatedIdentity: 'ALWAYS' }) position!: number;
  @Column('text') kind!: PostingKind;
  /** Null for a correction, and for the steps of its transfer. */
  @Column('uuid', { nullable: true }) orderId!: string | null;
  @Column('text') account!: LedgerAccount;
  @Column('uuid', { nullable: true }) sellerId!: string | null;
  @Column('text', { nullable: true }) taxCountry!: string | null;
  @Column('integer', { nullable: true }) taxRateBps!: number | null;
  @Column('bigint', { nullable: true }) netAmount!: number | null;
  @Column('text') currency!: string;
  @Column('bigint') amount!: number;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
