import { Injectable } from '@nestjs/common';
import type { Entry } from '#libs/marketplace/ledger';
import type { Transaction } from '#libs/platform/database';
import type { SellerShares } from './order-amounts.js';
import type { OrderChange } from './order-change.js';

/** What an order needs from payouts. A method that takes an `OrderChange` runs under the order's lock. */
export interface PayoutsHandler {
  /** Creates the transfers of a sale. Returns the sellers' ledger entries, which the caller posts. */
  createTransfers(change: OrderChange, shares: SellerShares): Promise<Entry[]>;
  /** Takes the shares of a refund or chargeback back. Returns the sellers' ledger entries, which the caller posts. */
  reverseShares(change: OrderChange, shares: SellerShares): Promise<Entry[]>;
  /** Gives the shares of a reversed chargeback back. Returns the sellers' ledger entries, which the caller posts. */
  restoreShares(change: OrderChange, shares: SellerShares): Promise<Entry[]>;
  /** Keeps these sellers' unsent transfers back until then. */
  postponeTransfers(change: OrderChange, sellerIds: string[], until: Date): Promise<void>;
  /** Schedules the transfers that were waiting for a refund or a dispute to end. */
  resumeTransfers(change: OrderChange): Promise<void>;
  /** Schedules the transfers that a refund request to the seller has held, those of their payees too. */
  resumeTransfersOfSeller(change: OrderChange, sellerId: string): Promise<void>;
  /** Schedules the transfers that a takedown of the track has held. */
  resumeTransfersOfTrack(tx: Transaction, trackId: string): Promise<void>;
}

/** The payouts module imports orders, so orders reach it through this port. Payouts registers in `onModuleInit`. */
@Injectable()
export class PayoutsPort {
  private registered?: PayoutsHandler;

  register(handler: PayoutsHandler): void {
    this.registered = handler;
  }

  get handler(): PayoutsHandler {
    if (!this.registered) throw new Error('Orders cannot move money unless PayoutsModule is loaded');
    return this.registered;
  }
}
