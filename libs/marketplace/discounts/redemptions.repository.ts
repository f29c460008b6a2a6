import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import { DiscountHold } from './discount-hold.entity.js';
import { Discount } from './discount.entity.js';

export interface OpenHold extends DiscountHold {
  buyerId: string;
}

/** Read from the order itself, so that no way of ending an order can forget to give its use back. */
const IS_OPEN = sql`o.status IN ('pending', 'failed') AND o.expires_at > statement_timestamp()`;

@Injectable()
export class RedemptionsRepository {
  findByCode(executor: Executor, codeKey: string, sellerIds: string[]): Promise<Discount[]> {
    return executor.getRepository(Discount).findBy({ codeKey, sellerId: In(sellerIds) });
  }

  /** In the order of their ids. A code that has been deleted is left out. */
  lock(tx: Transaction, ids: string[]): Promise<Discount[]> {
    return tx
      .getRepository(Discount)
      .find({ where: { id: In(ids) }, order: { id: 'ASC' }, lock: { mode: 'for_no_key_update' } });
  }

  findOpenHolds(executor: Executor, discountId: string): Promise<OpenHold[]> {
    return executor.query<OpenHold>(sql`
      SELECT h.discount_id, h.order_id, o.buyer_id FROM discount_holds h JOIN orders o ON o.id = h.order_id
      WHERE h.discount_id = ${discountId} AND ${IS_OPEN}`);
  }

  /** The code must be locked. Its lapsed holds go at the same time, so that they never pile up. */
  async hold(tx: Transaction, discountId: string, orderId: string): Promise<void> {
    await tx.execute(sql`
      WITH lapsed AS (
        DELETE FROM discount_holds h USING orders o
        WHERE h.discount_id = ${discountId} AND o.id = h.order_id AND NOT (${IS_OPEN}))
      INSERT INTO discount_holds (discount_id, order_id) VALUES (${discountId}, ${orderId})`);
  }

  async countRedemption(tx: Transaction, ids: string[]): Promise<void> {
    await tx.getRepository(Discount).increment({ id: In(ids) }, 'redemptions', 1);
  }
}
