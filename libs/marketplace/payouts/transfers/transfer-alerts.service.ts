import { Injectable } from '@nestjs/common';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { StripeTransferGateway } from './stripe-transfer-gateway.js';
import type { TransferChange } from './transfer-lock.service.js';
import { TransferStateMachine } from './transfer-state-machine.js';
import { TransfersRepository } from './transfers.repository.js';

type Effect = (change: TransferChange) => Promise<void>;

const outdated = (detail: string): Problem => new Problem(409, 'alert_outdated', detail);

/** An admin's actions on transfer alerts. Each decision is verified with Stripe before it is applied. */
@Injectable()
export class TransferAlertsService {
  constructor(
    private readonly transfers: TransfersRepository,
    private readonly gateway: StripeTransferGateway,
    private readonly stateMachine: TransferStateMachine,
  ) {}

  /** Moves the transfer's next attempt forward to now. */
  retry(tx: Transaction, id: string): Promise<void> {
    return this.transfers.scheduleNow(tx, id);
  }

  /** Books what a deleted seller or payee is owed, and cannot be sent, as forfeited. */
  async writeOff(change: TransferChange, id: string): Promise<void> {
    await this.stateMachine.forfeit(change, await this.transfers.get(id, change.tx));
  }

  /** Prepares to mark an operation as failed, if Stripe has no record of it. */
  async prepareFailure(id: string): Promise<Effect> {
    const transfer = await this.transfers.get(id);
    if ((await this.gateway.findOperation(transfer)).outcome !== 'missing') {
      throw outdated('Stripe does not confirm that it is missing. Retry the alert instead.');
    }
    return async (change) => {
      const { tries, errorMessage } = await this.transfers.get(id, change.tx);
      // An attempt that overlaps our lookup could still succeed.
      if (errorMessage === null || tries !== transfer.tries)
        throw outdated('A try is under way. Ask again in a moment.');
      const message = 'An admin found that it was not made';
      await this.stateMachine.finish(change, transfer, { outcome: 'not_done', code: 'not_made', message });
    };
  }

  /** Prepares to book a rejected reversal that has since been made in Stripe's dashboard. */
  async prepareRecovery(id: string): Promise<Effect> {
    const transfer = await this.transfers.get(id);
    const lookup = await this.gateway.findUnbookedReversals(transfer);
    if (lookup.outcome !== 'found') throw outdated('Stripe shows no reversal beyond those that are booked.');
    return async (change) => {
      if (await this.stateMachine.recoverDebt(change, transfer, lookup.value)) return;
      throw outdated('A later sale has cleared this debt, or the transfer is being changed. Look at it again.');
    };
  }
}
