import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AccountStatusHooks } from '#libs/accounts/users';
import { ProductHooks } from '#libs/marketplace/products';
import { HyperswitchClient } from '#libs/marketplace/providers';
import { Database, type Transaction } from '#libs/platform/database';
import { defineJob, JobQueue } from '#libs/platform/jobs';
import type { OrderChange } from '../order-change.js';
import { OrderLockService } from '../order-lock.service.js';
import { OrderStateMachine } from '../order-state-machine.js';
import { ReturnsRepository } from '../returns/returns.repository.js';
import { PaymentsService } from './payments.service.js';

const CANCEL_UNSELLABLE = defineJob<null>('cancel-unsellable-orders', { retryLimit: 50 });
const BATCH_SIZE = 100;

/**
 * Cancels unpaid orders. `PaymentReconciler` then closes the payment at Hyperswitch or, if the buyer has begun to pay,
 * watches it to its end. A payment that comes after all completes the order, and what cannot be sold is returned.
 */
@Injectable()
export class OrderCancellationService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly jobs: JobQueue,
    private readonly hyperswitch: HyperswitchClient,
    private readonly orderLock: OrderLockService,
    private readonly stateMachine: OrderStateMachine,
    private readonly payments: PaymentsService,
    private readonly returns: ReturnsRepository,
    private readonly accountHooks: AccountStatusHooks,
    private readonly productHooks: ProductHooks,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(CANCEL_UNSELLABLE, () => this.cancelUnsellable());
    this.accountHooks.onSuspended.push((tx) => this.enqueueCheck(tx));
    this.accountHooks.onDeleted.push((tx) => this.enqueueCheck(tx));
    this.productHooks.onRemoved.push((tx) => this.enqueueCheck(tx));
  }

  /** Returns false, and cancels nothing, when the order is paid. Safe to repeat. The caller checks who may do it. */
  async cancel(orderId: string, actorId: string): Promise<boolean> {
    const lookup = await this.payments.sync(orderId);
    const isCancelled = await this.orderLock.run(orderId, (change) => this.markCancelled(change, actorId));
    // At once, so that the checkout page is closed by the time the buyer is told. The reconciler repeats a failure.
    if (isCancelled && lookup.outcome === 'found') await this.hyperswitch.cancelIfUntouched(lookup.value);
    return isCancelled;
  }

  /** After the commit, every open order that can no longer be honoured is cancelled. */
  enqueueCheck(tx: Transaction): Promise<void> {
    return this.jobs.enqueue(tx, CANCEL_UNSELLABLE, null);
  }

  private async cancelUnsellable(): Promise<void> {
    const orderIds = await this.returns.findOpenOrdersToCancel(BATCH_SIZE);
    for (const id of orderIds) await this.orderLock.run(id, (change) => this.markCancelled(change));
    if (orderIds.length === BATCH_SIZE) await this.database.transaction((tx) => this.enqueueCheck(tx));
  }

  private markCancelled(change: OrderChange, actorId?: string): boolean {
    if (change.order.paidAt !== null) return false;
    if (change.order.status === 'cancelled') return true;
    this.stateMachine.markUnpaid(change, 'cancelled', actorId);
    change.schedulePaymentCheck();
    return true;
  }
}
