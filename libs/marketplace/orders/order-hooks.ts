import { Injectable } from '@nestjs/common';
import type { ProviderPayment } from '#libs/marketplace/providers';
import type { OrderChange } from './order-change.js';

/** Callbacks of the refunds and disputes modules, which import this one. They register in `onModuleInit`. */
@Injectable()
export class OrderHooks {
  /** Run in the transaction that completes an order with items that the buyer already owns. */
  readonly onDuplicates: ((change: OrderChange) => Promise<void>)[] = [];

  /** Run, outside any transaction, with the provider's record of a paid order's payment. */
  readonly onPaymentRead: ((orderId: string, payment: ProviderPayment, readAt: Date) => Promise<void>)[] = [];
}
