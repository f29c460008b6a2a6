import { Injectable } from '@nestjs/common';
import type { Executor } from '#libs/platform/database';
import { OrderBilling } from './order-billing.entity.js';

@Injectable()
export class OrderBillingsRepository {
  async insert(executor: Executor, billing: OrderBilling): Promise<void> {
    await executor.getRepository(OrderBilling).insert(billing);
  }

  find(executor: Executor, orderId: string): Promise<OrderBilling | null> {
    return executor.getRepository(OrderBilling).findOneBy({ orderId });
  }
}
