import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, MoreThan, Repository } from 'typeorm';
import type { TakenBack } from '#libs/marketplace/orders';
import { columnsOf, Database, sql, type Sql, type Transaction } from '#libs/platform/database';
import { DisputeItem } from './dispute-item.entity.js';
import { Dispute } from './dispute.entity.js';

const COLUMNS = columnsOf(Dispute);

@Injectable()
export class DisputesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Dispute) private readonly disputes: Repository<Dispute>,
  ) {}

  get(id: string): Promise<Dispute> {
    return this.disputes.findOneByOrFail({ id });
  }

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

  /** Replaces what the dispute has taken of the sale. */
  async saveChargeback(tx: Transaction, disputeId: string, { parts, excess }: TakenBack): Promise<void> {
    const items = [...parts].map(([orderItemId, amount]) => ({ disputeId, orderItemId, amount }));
    await tx.getRepository(Dispute).update({ id: disputeId }, { excessAmount: excess });
    await tx.getRepository(DisputeItem).delete({ disputeId });
    await tx.getRepository(DisputeItem).insert(items.filter(({ amount }) => amount > 0));
  }

  /** What all the disputes of an order have taken. */
  async findParts(tx: Transaction, orderId: string): Promise<DisputeItem[]> {
    const disputes = await tx.getRepository(Dispute).findBy({ orderId });
    return tx.getRepository(DisputeItem).findBy({ disputeId: In(disputes.map(({ id }) => id)) });
  }

  findWithExcess(tx: Transaction, orderId: string): Promise<Dispute[]> {
    return tx.getRepository(Dispute).find({ where: { orderId, excessAmount: MoreThan(0) }, order: { lostAt: 'ASC' } });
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
