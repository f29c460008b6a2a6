import { Injectable } from '@nestjs/common';
import { columnsOf, type Executor, sql, type Transaction } from '#libs/platform/database';
import { LedgerEntry } from './ledger-entry.entity.js';
import type { Posting } from './posting.js';
import type { SellerBalance } from './seller-balance.entity.js';

export type SellerTotals = Pick<SellerBalance, 'currency' | 'balance' | 'debt' | 'paidOut'>;

/** One of sixteen, by the first digit of a random id. */
const slotOf = (orderId: string): number => parseInt(orderId.charAt(0), 16);

@Injectable()
export class LedgerRepository {
  /** Call it once in a transaction, and last: it locks the sellers' balance rows, in order, until the commit. */
  async post(tx: Transaction, orderId: string, postings: Posting[]): Promise<void> {
    const rows = postings.flatMap(({ kind, subject, entries }) =>
      entries
        .filter(({ amount }) => amount !== 0)
        .map(({ sellerId, ...entry }, index) => ({
          ...entry,
          seller_id: sellerId,
          reference: `${kind}:${subject}`,
          line: index + 1,
          kind,
        })),
    );
    if (rows.length === 0) return;
    await tx.write(sql`
      WITH added AS (
        INSERT INTO ledger_entries (order_id, reference, line, kind, account, seller_id, currency, amount)
        SELECT ${orderId}, reference, line, kind, account, seller_id, currency, amount
        FROM json_to_recordset(${JSON.stringify(rows)})
          AS e(reference text, line smallint, kind text, account text, seller_id uuid, currency text, amount bigint)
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

  /** Gross: debt is not yet set against the balance. */
  totalsOf(executor: Executor, sellerId: string): Promise<SellerTotals[]> {
    return executor.rows(sql`
      SELECT currency, sum(balance)::bigint AS balance, sum(debt)::bigint AS debt, sum(paid_out)::bigint AS paid_out
      FROM seller_balances WHERE seller_id = ${sellerId} GROUP BY currency ORDER BY currency`);
  }

  entriesOf(executor: Executor, orderId: string): Promise<LedgerEntry[]> {
    return executor.rows(sql`
      SELECT ${columnsOf(LedgerEntry)} FROM ledger_entries WHERE order_id = ${orderId} ORDER BY position`);
  }
}
