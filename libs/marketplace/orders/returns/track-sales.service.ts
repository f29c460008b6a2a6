import { Injectable, type OnModuleInit } from '@nestjs/common';
import { TrackWriter } from '#libs/catalog/tracks';
import { ReleaseListingsService } from '#libs/marketplace/products';
import { Database, type Transaction } from '#libs/platform/database';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import { remainingOf } from '../order-amounts.js';
import type { OrderChange } from '../order-change.js';
import { OrderLockService } from '../order-lock.service.js';
import { OrderCancellationService } from '../payments/order-cancellation.service.js';
import { PayoutsPort } from '../payouts-port.js';
import { returnReasonOf } from './return-reasons.js';
import { ReturnsRepository } from './returns.repository.js';
import { ReturnsService } from './returns.service.js';

interface Review {
  trackId: string;
  /** The admin who asked for the buyers of a takedown to be refunded. */
  refundedBy?: string;
  /** The last order of the page before. */
  after?: string;
}

const REVIEW_SALES = defineJob<Review>('review-track-sales', { retryLimit: 50 });
const PAGE_SIZE = 100;

/** What happens to a track's orders and payouts when it is taken down, restored, or fails in processing. */
@Injectable()
export class TrackSalesService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly trackWriter: TrackWriter,
    private readonly orderLock: OrderLockService,
    private readonly cancellation: OrderCancellationService,
    private readonly returns: ReturnsService,
    private readonly returnsRepository: ReturnsRepository,
    private readonly payouts: PayoutsPort,
    private readonly releaseListings: ReleaseListingsService,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(REVIEW_SALES, (review) => this.reviewPage(review));
    // For the open orders of a release, whose product stays on sale when an admin deletes one of its tracks.
    this.trackWriter.onDeletion((tx) => this.cancellation.enqueueCheck(tx));
    this.trackWriter.onFailure(async (tx, trackId) => {
      await this.cancellation.enqueueCheck(tx);
      await this.jobs.enqueue(tx, REVIEW_SALES, { trackId });
    });
  }

  /**
   * Call it in the transaction that sets `takenDownAt`, which by itself ends sales and holds payouts. This cancels the
   * track's open orders and, if asked, refunds its buyers. It is safe to repeat.
   */
  async stop(tx: Transaction, trackId: string, options: { refundBuyers?: boolean; actorId: string }): Promise<void> {
    await this.releaseListings.followTracks(tx, [trackId]);
    await this.cancellation.enqueueCheck(tx);
    if (options.refundBuyers) await this.jobs.enqueue(tx, REVIEW_SALES, { trackId, refundedBy: options.actorId });
  }

  /** Call it in the transaction that clears `takenDownAt`. Payouts resume, and refunds not under way are dropped. */
  async resume(tx: Transaction, trackId: string): Promise<void> {
    await this.releaseListings.followTracks(tx, [trackId]);
    await this.payouts.handler.resumeTransfersOfTrack(tx, trackId);
    await this.jobs.enqueue(tx, REVIEW_SALES, { trackId });
  }

  /** Unpaid orders are locked too, since their payment may be committing. */
  private async reviewPage(review: Review): Promise<void> {
    const orderIds = await this.returnsRepository.findOrdersOfTrack(review.trackId, review.after, PAGE_SIZE);
    for (const id of orderIds) await this.orderLock.run(id, (change) => this.reviewOrder(change, review));
    if (orderIds.length < PAGE_SIZE) return;
    await this.database.transaction((tx) => this.jobs.enqueue(tx, REVIEW_SALES, { ...review, after: orderIds.at(-1) }));
  }

  /** Follows the track as it is now, so jobs may run late, twice or in any sequence. */
  private async reviewOrder(change: OrderChange, { trackId, refundedBy }: Review): Promise<void> {
    if (change.order.paidAt === null) return;
    const states = await this.returnsRepository.findItemStates(change.tx, change.order.id, trackId);
    for (const item of change.items) {
      const state = states.find(({ id }) => id === item.id);
      // An item that is charged back counts, since the chargeback can be reversed.
      if (!state || item.refundedAmount >= item.unitAmount) continue;
      if (item.returnReason === 'taken_down_after_sale') {
        const hasBeenTried = !item.isReturnDue && remainingOf(item) > 0;
        if (hasBeenTried && change.order.hasPendingRefund) continue;
        if (!state.isAnyTakenDown) await this.returns.unmark(change, item);
        else if (hasBeenTried && refundedBy) await this.returns.mark(change, item, item.returnReason, refundedBy);
      }
      if (returnReasonOf(item) !== null) continue;
      if (state.isAnyFailed) await this.returns.mark(change, item, 'failed_after_sale');
      else if (state.isTrackTakenDown && refundedBy)
        await this.returns.mark(change, item, 'taken_down_after_sale', refundedBy);
    }
  }
}
