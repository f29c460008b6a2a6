import { Injectable } from '@nestjs/common';
import { type OrderChange, SaleReversalService } from '#libs/marketplace/orders';
import { RefundsRepository } from './refunds.repository.js';

@Injectable()
export class RefundExcessService {
  constructor(
    private readonly refunds: RefundsRepository,
    private readonly saleReversal: SaleReversalService,
  ) {}

  /** After a chargeback is reversed, takes from the sale the refunds that had found nothing left of it. */
  async absorb(change: OrderChange, causeId: string): Promise<void> {
    const { tx, order } = change;
    for (const { id } of await this.refunds.findWithExcess(tx, order.id)) {
      const { status, hyperswitchRefundId, excessAmount: amount, parts } = await this.refunds.lock(tx, id);
      const taken = await this.saleReversal.absorb(change, { kind: 'refund', id, amount, parts }, causeId);
      await this.refunds.upsertParts(tx, id, taken.parts);
      await this.refunds.updateStatus(tx, id, { status, hyperswitchRefundId, excessAmount: taken.excess });
    }
  }
}
