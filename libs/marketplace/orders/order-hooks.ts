import { Injectable } from '@nestjs/common';
import type { ProviderPayment } from '#libs/marketplace/providers';
import type { OrderChange } from './order-change.js';
import type { OrderItem } from './order-item.entity.js';

/** Money that has gone back to the buyer, and has come out of the sale. */
export interface BookedReversal {
  kind: 'refund' | 'chargeback';
  /** The refund's or the chargeback's id. */
  id: string;
  /**
   * Unique, and the subject of the posting. It is `id`, except when a refund or chargeback that had found too little
   * left takes the rest later, from a sale that a reversed chargeback has restored.
   */
  subject: string;
  /** What each item gave back, and the tax in that. A free item that was named is listed with zero. */
  items: { item: OrderItem; amount: number; taxAmount: number }[];
}

/** Callbacks of the modules that import this one. They register in `onModuleInit`. */
@Injectable()
export class OrderHooks {
  /** Run under the order's lock, once, when it is paid or is completed for free. */
  readonly onPaid: ((change: OrderChange) => Promise<void> | void)[] = [];

  /** Run under the order's lock, once for each posting of a refund or chargeback. The items show their new totals. */
  readonly onReversed: ((change: OrderChange, reversal: BookedReversal) => Promise<void> | void)[] = [];

  /** Run under the order's lock with the items to return, once it has no refund or dispute under way. */
  readonly onReturnsDue: ((change: OrderChange, items: OrderItem[]) => Promise<void>)[] = [];

  /** Run under the order's lock when one of its refunds has ended, or money has gone back another way. */
  readonly onSettled: ((change: OrderChange) => Promise<void>)[] = [];

  /** Run, outside any transaction, with the provider's record of a paid order's payment. */
  readonly onPaymentRead: ((orderId: string, payment: ProviderPayment, readAt: Date) => Promise<void>)[] = [];
}
