import { Injectable } from '@nestjs/common';
import { type Lookup, type Outcome, StripeClient, type StripeMovement } from '#libs/marketplace/providers';
import { HOLD_CAUSES } from '../holds/hold-cause.js';
import { HoldsRepository } from '../holds/holds.repository.js';
import type { SellerTransfer } from './seller-transfer.entity.js';
import type { Operation } from './transfer-state-machine.js';

const idempotencyKeyOf = ({ id, operationNumber }: SellerTransfer): string => `${id}:${operationNumber}`;

/** A row is paid once whatever the number of tries, but can be reversed in several parts. */
const transferIdentity = ({ id, orderId, stripeAccountId }: SellerTransfer) => ({
  reference: id,
  accountId: stripeAccountId ?? '',
  group: orderId ?? id,
});

const reversalIdentity = (transfer: SellerTransfer) => ({
  reference: idempotencyKeyOf(transfer),
  transferId: transfer.stripeTransferId ?? '',
});

/** The Stripe calls for a transfer. No transaction is open during these calls. */
@Injectable()
export class StripeTransferGateway {
  constructor(
    private readonly stripe: StripeClient,
    private readonly holds: HoldsRepository,
  ) {}

  async perform({ transfer, mayExist, holdReason }: Operation): Promise<Outcome<StripeMovement>> {
    if (mayExist) {
      // Stripe forgets an idempotency key after a day, but not the reference in the metadata.
      const lookup = await this.findOperation(transfer);
      if (lookup.outcome === 'found') return { outcome: 'done', value: lookup.value };
      if (lookup.outcome === 'unknown') return lookup;
    }
    // A hold may have begun during the look-up.
    const cause = mayExist && transfer.operation === 'transfer' ? await this.holds.findCause(transfer.id) : null;
    const reason = cause ? HOLD_CAUSES[cause] : holdReason;
    if (reason) return { outcome: 'unknown', message: `it is not sent again, since ${reason}` };
    const request = {
      amount: transfer.operationAmount,
      currency: transfer.currency,
      idempotencyKey: idempotencyKeyOf(transfer),
    };
    if (transfer.operation === 'transfer') {
      return this.stripe.createTransfer({ ...transferIdentity(transfer), ...request });
    }
    const result = await this.stripe.createReversal({ ...reversalIdentity(transfer), ...request });
    if (result.outcome !== 'not_done') return result;
    // Stripe also rejects a reversal that was already made in its dashboard, which must not become debt.
    const manual = await this.findUnbookedReversals(transfer);
    if (manual.outcome !== 'found') return manual.outcome === 'missing' ? result : manual;
    return { outcome: 'done', value: { ...manual.value, amount: Math.min(manual.value.amount, request.amount) } };
  }

  findOperation(transfer: SellerTransfer): Promise<Lookup<StripeMovement>> {
    if (transfer.operation === 'reversal') return this.stripe.findReversal(reversalIdentity(transfer));
    const identity = transferIdentity(transfer);
    // An earlier attempt that we recorded as failed may have gone to an account that the seller has since replaced.
    return this.stripe.findTransfer(transfer.status === 'failed' ? { ...identity, accountId: undefined } : identity);
  }

  /** Finds reversals made in Stripe's dashboard: its reversed total beyond what we have booked. */
  async findUnbookedReversals(transfer: SellerTransfer): Promise<Lookup<StripeMovement>> {
    const lookup = await this.stripe.findReversedTotal(transferIdentity(transfer));
    if (lookup.outcome !== 'found') return lookup;
    const amount = lookup.value.amount - transfer.recoveredAmount;
    return amount > 0 ? { outcome: 'found', value: { ...lookup.value, amount } } : { outcome: 'missing' };
  }
}
