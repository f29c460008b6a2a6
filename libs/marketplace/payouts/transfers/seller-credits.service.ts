import { Injectable } from '@nestjs/common';
import type { Entry } from '#libs/marketplace/ledger';
import { Settings } from '#libs/platform/config';
import { SellerAccountsRepository } from '../accounts/seller-accounts.repository.js';
import type { SellerTransfer } from './seller-transfer.entity.js';
import { applyChanges } from './transfer-amounts.js';
import type { TransferChange } from './transfer-lock.service.js';
import { TransferStateMachine } from './transfer-state-machine.js';
import { TransfersRepository } from './transfers.repository.js';
import { TransfersService } from './transfers.service.js';

/** No refund can come, so the money only waits long enough for a mistake to be noticed. */
const LONGEST_DELAY = 86_400_000;

type Credit = Pick<SellerTransfer, 'id' | 'sellerId' | 'currency' | 'amount'>;

/** Money for a seller that comes from no sale. The caller must post the ledger entries returned. */
@Injectable()
export class SellerCreditsService {
  constructor(
    private readonly settings: Settings,
    private readonly accounts: SellerAccountsRepository,
    private readonly transfers: TransfersRepository,
    private readonly transfersService: TransfersService,
    private readonly stateMachine: TransferStateMachine,
  ) {}

  /** Clears the seller's debt at once, with a posting of its own. The rest goes out like any other transfer. */
  async give(change: TransferChange, credit: Credit): Promise<Entry[]> {
    const { tx } = change;
    const { id, sellerId, currency, amount } = credit;
    const dueAt = new Date(Date.now() + Math.min(this.settings.SELLER_TRANSFER_DELAY, LONGEST_DELAY));
    await this.accounts.lock(tx, sellerId);
    await this.transfers.insert(tx, [{ ...credit, orderId: null, status: 'pending', dueAt, nextStepAt: dueAt }]);
    await this.stateMachine.clearDebt(change, await this.transfers.lock(tx, id));
    return [{ account: 'seller_payable', sellerId, currency, amount }];
  }

  /** As for a refund: what is unsent is withheld, what was sent is reversed, and debt that it cleared stands again. */
  async takeBack(change: TransferChange, id: string): Promise<Entry[]> {
    const transfer = await this.transfers.lock(change.tx, id);
    return this.transfersService.save(change, transfer, applyChanges(transfer, { returnedAmount: transfer.amount }));
  }
}
