import { Injectable } from '@nestjs/common';
import type { OrderChange } from '#libs/marketplace/orders';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { StripeTransferGateway } from './stripe-transfer-gateway.js';
import { TransferStateMachine } from './transfer-state-machine.js';
import { TransfersRepository } from './transfers.repository.js';

type Effect = (change: OrderChange) => Promise<void>;

const outdated = (detail: string): Problem => new Problem(409, 'alert_outdated', detail);

/** What an admin can do about the alerts on transfers. Stripe is asked before the admin is believed. */
@Injectable()
export class TransferAlertsService {
  constructor(
    private readonly transfers: TransfersRepository,
    private readonly calls: StripeTransferGateway,
    private readonly steps: TransferStateMachine,
  ) {}

  /** Moves the transfer's next attempt forward to now. */
  retry(tx: Transaction, id: string): Promise<void> {
    return this.transfers.scheduleNow(tx, id);
  }

  /** For an operation that was never made. */
  async prepareFailure(id: string): Promise<Effect> {
    const transfer = await this.transfers.get(id);
    if ((await this.calls.findOperation(transfer)).outcome !== 'missing') {
      throw outdated('Stripe does not confirm that it is missing. Retry the alert instead.');
    }
    return async (change) => {
      const { tries, errorMessage } = await this.transfers.get(id, change.tx);
      // A try that overlaps our look-up could still succeed.
      if (errorMessage === null || tries !== transfer.tries)
        throw outdated('A try is under way. Ask again in a moment.');
      const message = 'An admin found that it was not made';
      await this.steps.finish(change, transfer, { outcome: 'not_done', code: 'not_made', message });
    };
  }

  /** For a refused reversal that has since been made in Stripe's dashboard. */
  async prepareRecovery(id: string): Promise<Effect> {
    const transfer = await this.transfers.get(id);
    const lookup = await this.calls.findUnbookedReversals(transfer);
    if (lookup.outcome !== 'found') throw outdated('Stripe shows no reversal beyond those that are booked.');
    return async (change) => {
      if (await this.steps.recoverDebt(change, transfer, lookup.value)) return;
      throw outdated('A later sale has cleared this debt, or the transfer is being changed. Look at it again.');
    };
  }
}
