import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { columnsOf, Database, sql, type Sql, type Transaction } from '#libs/platform/database';
import { Dispute } from './dispute.entity.js';

const COLUMNS = columnsOf(Dispute);

@Injectable()
export class DisputesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Dispute) private readonly disputes: Repository<Dispute>,
  ) {}

  findByProviderId(hyperswitchDisputeId: string): Promise<Dispute | null> {
    return this.disputes.findOneBy({ hyperswitchDisputeId });
  }

  /** The order must be locked first. */
  lock(tx: Transaction, hyperswitchDisputeId: string): Promise<Dispute | null> {
    return tx.getRepository(Dispute).findOne({ where: { hyperswitchDisputeId }, lock: { mode: 'pessimistic_write' } });
  }

  async upsert(tx: Transaction, dispute: Dispute): Promise<void> {
    await tx.getRepository(Dispute).upsert(dispute, ['id']);
  }

  /** Leases the disputes that are due. A decided one is checked for as long as card schemes let it reopen. */
  claimDue(nextCheck: Sql, limit: number): Promise<Dispute[]> {
    return this.database.query<Dispute>(sql`
      UPDATE disputes
      SET checks = checks + 1,
          next_check_at = CASE WHEN status = 'open' OR greatest(won_at, lost_at) > now() - interval '120 days'
                               THEN ${nextCheck} END
      WHERE id = ANY(ARRAY(SELECT id FROM disputes WHERE next_check_at <= now() LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }
}
