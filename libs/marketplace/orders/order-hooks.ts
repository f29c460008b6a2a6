import { Injectable } from '@nestjs/common';
import type { ProviderPayment } from '#libs/marketplace/providers';
import type { OrderChange } from './order-change.js';
import type { OrderItem } from './order-item.entity.js';

/** Callbacks of the refunds and disputes modules, which import this one. They register in `onModuleInit`. */
@Injectable()
export class OrderHooks {
  /** Run under the order's lock with the items to return, once it has no refund or dispute under way. */
  readonly onReturnsDue: ((change: OrderChange, items: OrderItem[]) => Promise<void>)[] = [];

  /** Run under the order's lock when one of its refunds has ended, or money has gone back another way. */
  readonly onSettled: ((change: OrderChange) => Promise<void>)[] = [];

  /** Run, outside any transaction, with the provider's record of a paid order's payment. */
  readonly onPaymentRead: ((orderId: string, payment: ProviderPayment, readAt: Date) => Promise<void>)[] = [];
}
