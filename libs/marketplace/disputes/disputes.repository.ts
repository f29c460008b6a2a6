import { Injectable } from '@nestjs/common';
import { columnsOf, Database, sql, type Sql, type Transaction } from '#libs/platform/database';
import { Dispute } from './dispute.entity.js';

const COLUMNS = columnsOf(Dispute);

@Injectable()
export class DisputesRepository {
  constructor(private readonly database: Database) {}

  find(hyperswitchDisputeId: string): Promise<Dispute | null> {
    return this.database.orm((manager) => manager.findOneBy(Dispute, { hyperswitchDisputeId }));
  }

  /** Its order must be locked already. */
  lock(tx: Transaction, hyperswitchDisputeId: string): Promise<Dispute | null> {
    return tx.orm((manager) =>
      manager.findOne(Dispute, { where: { hyperswitchDisputeId }, lock: { mode: 'pessimistic_write' } }),
    );
  }

  async save(tx: Transaction, dispute: Dispute): Promise<void> {
    await tx.orm((manager) => manager.upsert(Dispute, dispute, ['id']));
  }

  /** A decided dispute is watched for as long as card schemes let it come back. */
  claimDue(nextCheck: Sql, limit: number): Promise<Dispute[]> {
    return this.database.rows(sql`
      UPDATE disputes
      SET checks = checks + 1,
          next_check_at = CASE WHEN status = 'open' OR greatest(won_at, lost_at) > now() - interval '120 days'
                               THEN ${nextCheck} END
      WHERE id = ANY(ARRAY(SELECT id FROM disputes WHERE next_check_at <= now() LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }
}
