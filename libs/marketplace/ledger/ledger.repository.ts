import { Injectable } from '@nestjs/common';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import { LedgerEntry } from './ledger-entry.entity.js';
import type { Posting } from './posting.js';
import type { SellerBalance } from './seller-balance.entity.js';

export type SellerTotals = Pick<SellerBalance, 'currency' | 'balance' | 'debt' | 'paidOut'>;

/** Picks one of a seller's sixteen balance rows, by the first hex digit of the order's random id. */
const slotOf = (orderId: string | null): number => (orderId === null ? 0 : parseInt(orderId.charAt(0), 16));

@Injectable()
export class LedgerRepository {
  /**
   * Inserts the entries and updates the sellers' balances in one statement. Call it once in a transaction, and take
   * no lock after it: it locks the balance rows, sorted by seller, until the commit. Only a `correction` and
   * its transfer have no order.
   */
  async post(tx: Transaction, orderId: string | null, postings: Posting[]): Promise<void> {
    const rows = postings.flatMap(({ kind, subject, entries }) =>
      entries
        .filter(({ amount, netAmount = 0 }) => amount !== 0 || netAmount !== 0)
        .map(({ sellerId, taxCountry, taxRateBps, netAmount, ...entry }, index) => ({
          ...entry,
          seller_id: sellerId,
          tax_country: taxCountry,
          tax_rate_bps: taxRateBps,
          net_amount: netAmount,
          reference: `${kind}:${subject}`,
          line: index + 1,
          kind,
        })),
    );
    if (rows.length === 0) return;
    await tx.execute(sql`
      WITH added AS (
        INSERT INTO ledger_entries
          (order_id, reference, line, kind, account, seller_id, tax_country, tax_rate_bps, net_amount, currency, amount)
        SELECT ${orderId}, reference, line, kind, account, seller_id, tax_country, tax_rate_bps,
               net_amount, currency, amount
        FROM json_to_recordset(${JSON.stringify(rows)})
          AS e(reference text, line smallint, kind text, account text, seller_id uuid, tax_country text,
               tax_rate_bps integer, net_amount bigint, currency text, amount bigint)
        RETURNING account, seller_id, currency, amount)
      INSERT INTO seller_balances AS b (seller_id, currency, slot, balance, debt, paid_out)
      SELECT seller_id, currency, ${slotOf(orderId)},
             coalesce(sum(amount) FILTER (WHERE account = 'seller_payable'), 0),
             coalesce(-sum(amount) FILTER (WHERE account = 'seller_debt'), 0),
             coalesce(sum(amount) FILTER (WHERE account = 'seller_paid_out'), 0)
      FROM added WHERE seller_id IS NOT NULL GROUP BY seller_id, currency ORDER BY seller_id, currency
      ON CONFLICT (seller_id, currency, slot) DO UPDATE
      SET balance = b.balance + excluded.balance, debt = b.debt + excluded.debt,
          paid_out = b.paid_out + excluded.paid_out`);
  }

  /** Returns gross totals by currency: debt is not yet subtracted from the balance. */
  totalsOf(executor: Executor, sellerId: string): Promise<SellerTotals[]> {
    return executor.query<SellerTotals>(sql`
      SELECT currency, sum(balance)::bigint AS balance, sum(debt)::bigint AS debt, sum(paid_out)::bigint AS paid_out
      FROM seller_balances WHERE seller_id = ${sellerId} GROUP BY currency ORDER BY currency`);
  }

  entriesOf(executor: Executor, orderId: string): Promise<LedgerEntry[]> {
    return executor.getRepository(LedgerEntry).find({ where: { orderId }, order: { position: 'ASC' } });
  }
}
