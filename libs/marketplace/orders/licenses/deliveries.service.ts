import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { DownloadService } from '#libs/catalog/playback';
import { Settings } from '#libs/platform/config';
import { API_PREFIX, Problem } from '#libs/platform/http';
import { type ItemAmounts, remainingOf } from '../order-amounts.js';
import type { OrderChange } from '../order-change.js';
import { OrderLockService } from '../order-lock.service.js';
import { DeliveriesRepository } from './deliveries.repository.js';
import type { License } from './license.entity.js';

type Delivery = 'recorded' | 'refund_pending' | 'ended';

/**
 * Records each delivery of a bought file, and applies REFUND_AFTER_DOWNLOAD. Both run under the order's lock, so of a
 * download and a refund that race, the second sees the first.
 */
@Injectable()
export class DeliveriesService implements OnModuleInit {
  private readonly needsApproval: boolean;

  constructor(
    settings: Settings,
    private readonly downloads: DownloadService,
    private readonly orderLock: OrderLockService,
    private readonly deliveries: DeliveriesRepository,
  ) {
    this.needsApproval = settings.REFUND_AFTER_DOWNLOAD === 'approval';
  }

  onModuleInit(): void {
    this.downloads.registerRecorder(async (buyerId, versionId) =>
      this.record(await this.deliveries.findActiveForVersion(buyerId, versionId)),
    );
  }

  /** Commits the delivery on each of the licences that allows it. Throws when none does. */
  async record(licenses: License[]): Promise<void> {
    const results: Delivery[] = [];
    for (const license of licenses) {
      results.push(await this.orderLock.run(license.orderId, (change) => this.recordOne(change, license)));
    }
    if (results.includes('recorded')) return;
    throw Problem.forbidden(
      results.includes('refund_pending')
        ? 'This purchase is being refunded. It can be downloaded again if the refund fails.'
        : 'The licence behind this download has ended.',
    );
  }

  /** Throws if `caller` is a buyer who must ask for this refund. */
  async assertNoApprovalNeeded({ tx, order }: OrderChange, caller: Caller, parts: ItemAmounts): Promise<void> {
    if (!this.needsApproval || caller.id !== order.buyerId || caller.role === 'admin') return;
    const paidItemIds = [...parts].flatMap(([itemId, amount]) => (amount > 0 ? [itemId] : []));
    if (!(await this.deliveries.isAnyDownloaded(tx, paidItemIds))) return;
    const route = `POST ${API_PREFIX}/marketplace/orders/${order.id}/refund-requests`;
    const detail = `You have downloaded what you want refunded, so its seller must approve. Ask with ${route}.`;
    throw new Problem(403, 'refund_needs_approval', detail);
  }

  private async recordOne(change: OrderChange, license: License): Promise<Delivery> {
    const { id, buyerId, productId } = license;
    if (!(await this.deliveries.isActive(change.tx, id))) return 'ended';
    if (this.needsApproval && (await this.isBeingRefunded(change, license))) return 'refund_pending';
    await this.deliveries.markDownloaded(change.tx, id);
    change.audit('license.downloaded', id, { product_id: productId, step: 'file' }, buyerId);
    return 'recorded';
  }

  /** A refund of a part leaves the licence, so it stops no download. */
  private async isBeingRefunded({ tx, order, items }: OrderChange, license: License): Promise<boolean> {
    const item = items.find(({ id }) => id === license.orderItemId);
    if (!order.hasPendingRefund || !item || item.unitAmount === 0) return false;
    const pending = await this.deliveries.pendingRefundOf(tx, license);
    // After a short payment, a whole refund is less than the price.
    return pending > 0 && pending + order.shortfallAmount >= remainingOf(item);
  }
}
