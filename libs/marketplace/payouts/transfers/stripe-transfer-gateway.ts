import { Injectable } from '@nestjs/common';
import { type Lookup, type Outcome, StripeClient, type StripeMovement } from '#libs/marketplace/providers';
import type { SellerTransfer } from './seller-transfer.entity.js';
import type { Operation } from './transfer-state-machine.js';

const keyOf = ({ id, operationNumber }: SellerTransfer): string => `${id}:${operationNumber}`;

/** A row is paid once whatever the number of tries, but can be reversed in several parts. */
const transferIdentity = ({ id, orderId, stripeAccountId }: SellerTransfer) => ({
  reference: id,
  accountId: stripeAccountId ?? '',
  group: orderId,
});

const reversalIdentity = (transfer: SellerTransfer) => ({
  reference: keyOf(transfer),
  transferId: transfer.stripeTransferId ?? '',
});

/** What Stripe is asked about a transfer row. No transaction is open during these calls. */
@Injectable()
export class StripeTransferGateway {
  constructor(private readonly stripe: StripeClient) {}

  async perform({ transfer, mayExist, holdReason }: Operation): Promise<Outcome<StripeMovement>> {
    if (mayExist) {
      // Stripe forgets an idempotency key after a day, but not the reference in the metadata.
      const lookup = await this.findOperation(transfer);
      if (lookup.outcome === 'found') return { outcome: 'done', value: lookup.value };
      if (lookup.outcome === 'unknown') return lookup;
    }
    if (holdReason) return { outcome: 'unknown', message: `it is not sent again, since ${holdReason}` };
    const request = { amount: transfer.operationAmount, currency: transfer.currency, idempotencyKey: keyOf(transfer) };
    if (transfer.operation === 'transfer') {
      return this.stripe.createTransfer({ ...transferIdentity(transfer), ...request });
    }
    const result = await this.stripe.createReversal({ ...reversalIdentity(transfer), ...request });
    if (result.outcome !== 'not_done') return result;
    // It may be refused because the money is back already, and that is no debt.
    const byHand = await this.findUnbookedReversals(transfer);
    if (byHand.outcome !== 'found') return byHand.outcome === 'missing' ? result : byHand;
    return { outcome: 'done', value: { ...byHand.value, amount: Math.min(byHand.value.amount, request.amount) } };
  }

  findOperation(transfer: SellerTransfer): Promise<Lookup<StripeMovement>> {
    if (transfer.operation === 'reversal') return this.stripe.findReversal(reversalIdentity(transfer));
    const identity = transferIdentity(transfer);
    // An earlier attempt that was taken for failed may have gone to an account that the seller has since replaced.
    return this.stripe.findTransfer(transfer.status === 'failed' ? { ...identity, accountId: undefined } : identity);
  }

  /** What Stripe has reversed beyond what we have booked, which somebody did in its dashboard. */
  async findUnbookedReversals(transfer: SellerTransfer): Promise<Lookup<StripeMovement>> {
    const lookup = await this.stripe.findReversedTotal(transferIdentity(transfer));
    if (lookup.outcome !== 'found') return lookup;
    const amount = lookup.value.amount - transfer.recoveredAmount;
    return amount > 0 ? { outcome: 'found', value: { ...lookup.value, amount } } : { outcome: 'missing' };
  }
}
