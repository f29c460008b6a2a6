import { Injectable } from '@nestjs/common';
import { sql, type Transaction } from '#libs/platform/database';
import { eachOf, REVENUE, SUMMED_UP_TO, TAX } from './figures.sql.js';

/** The entries with `after < position <= upTo`. */
export interface Batch {
  after: number;
  upTo: number;
  size: number;
}

const added = (name: string): string => `${name} = s.${name} + excluded.${name}`;

@Injectable()
export class LedgerSumsRepository {
  /** False while another worker is summing. */
  async tryLock(tx: Transaction): Promise<boolean> {
    const [row] = await tx.query<{ isLocked: boolean }>(
      sql`SELECT pg_try_advisory_xact_lock(hashtextextended('veza ledger sums', 0)) AS is_locked`,
    );
    return row?.isLocked ?? false;
  }

  async findNextBatch(tx: Transaction, limit: number): Promise<Batch | undefined> {
    const statement = sql`
      SELECT after, max(position) AS up_to, count(*) AS size FROM ${SUMMED_UP_TO} summed(after),
        LATERAL (SELECT position FROM ledger_entries WHERE position > after ORDER BY position LIMIT ${limit}) e
      GROUP BY after`;
    return (await tx.query<Batch>(statement, { replan: true }))[0];
  }

  /** The open transactions that write to the ledger. Each has held this lock since before it drew a position. */
  async findWriters(tx: Transaction): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(sql`
      SELECT virtualtransaction AS id FROM pg_locks
      WHERE relation = 'ledger_entries'::regclass AND mode = 'RowExclusiveLock'
        AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`);
    return rows.map(({ id }) => id);
  }

  async add(tx: Transaction, batch: Batch): Promise<void> {
    const [after, upTo] = [sql`${batch.after}`, sql`${batch.upTo}`];
    await tx.execute(sql`
      INSERT INTO revenue_sums AS s
        (minutes, starts_at, ${REVENUE.keys}, ${eachOf(REVENUE.amounts)}, first_position, last_position)
      ${REVENUE.sumsBetween(after, upTo)}
      ON CONFLICT (minutes, starts_at, ${REVENUE.keys})
      DO UPDATE SET ${eachOf(REVENUE.amounts, added)}, last_position = excluded.last_position`);
    await tx.execute(sql`
      INSERT INTO tax_sums AS s (minutes, starts_at, ${TAX.keys}, ${eachOf(TAX.amounts)})
      ${TAX.sumsBetween(after, upTo)}
      ON CONFLICT (minutes, starts_at, ${TAX.keys}) DO UPDATE SET ${eachOf(TAX.amounts, added)}`);
  }
}
