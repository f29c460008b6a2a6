import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { formatMoney, sumOf } from '#libs/marketplace/money';
import { type OrderChange, ReconciliationSchedule, remainingOf } from '#libs/marketplace/orders';
import type { ProviderDispute } from '#libs/marketplace/providers';
import { MetricsService } from '#libs/platform/observability';
import { ChargebacksService } from './chargebacks.service.js';
import { disputeTransitions } from './dispute-transitions.js';
import type { Dispute } from './dispute.entity.js';
import { DisputesRepository } from './disputes.repository.js';

const STATUS_EVENTS = {
  open: { type: 'dispute.opened', time: 'openedAt' },
  won: { type: 'dispute.won', time: 'wonAt' },
  lost: { type: 'dispute.lost', time: 'lostAt' },
} as const;

/** A dispute's status transitions and their effects. Each runs under the lock of the dispute's order. */
@Injectable()
export class DisputeStateMachine {
  private readonly statusCounter;

  constructor(
    private readonly disputes: DisputesRepository,
    private readonly chargebacks: ChargebacksService,
    private readonly schedule: ReconciliationSchedule,
    private readonly alerts: AlertsService,
    metrics: MetricsService,
  ) {
    this.statusCounter = metrics.counter('veza_disputes_total', 'Disputes that reached a status.', ['status']);
  }

  /** Moves a dispute to the reported status. `known` is null when it is new to us. */
  async transition(change: OrderChange, known: Dispute | null, report: ProviderDispute): Promise<void> {
    const { tx, order, items } = change;
    const { status } = report;
    if (known) disputeTransitions.assert(known.status, status);
    const isOurCurrency = (report.currency ?? order.currency) === order.currency;
    const dispute: Dispute = {
      ...(known ?? this.newDispute(order.id, report.id)),
      status,
      stage: report.stage ?? known?.stage ?? null,
      reason: report.reason ?? known?.reason ?? null,
      amount: isOurCurrency && report.amount ? report.amount : (known?.amount ?? sumOf(items, remainingOf)),
      [STATUS_EVENTS[status].time]: new Date(),
      checks: 0,
      nextCheckAt: this.schedule.firstCheck(),
    };
    change.updatePaidOrder({
      openDisputes: order.openDisputes + Number(status === 'open') - Number(known?.status === 'open'),
    });
    await this.disputes.upsert(tx, dispute);
    if (status === 'lost') await this.chargebacks.book(change, dispute);
    if (known?.status === 'open') await this.alerts.settle(tx, dispute.id, 'dispute_unresolved');
    if (status === 'lost' && !isOurCurrency) {
      const booked = formatMoney(dispute.amount, order.currency);
      const summary = `A dispute in ${report.currency ?? ''} was lost. It is booked as ${booked}.`;
      await this.alerts.raise(tx, { kind: 'dispute_mismatch', subjectId: dispute.id, orderId: order.id, summary });
    }
    this.record(change, dispute);
  }

  /** Books a lost dispute as won, and gives back what its chargeback took. */
  async reverseLoss(change: OrderChange, lost: Dispute, report: ProviderDispute): Promise<void> {
    await this.transition(change, { ...lost, excessAmount: 0, reversals: lost.reversals + 1 }, report);
    await this.chargebacks.reverse(change, lost);
  }

  private newDispute(orderId: string, hyperswitchDisputeId: string) {
    const times = { openedAt: null, wonAt: null, lostAt: null };
    return {
      id: randomUUID(),
      orderId,
      hyperswitchDisputeId,
      excessAmount: 0,
      reversals: 0,
      createdAt: new Date(),
      ...times,
    };
  }

  private record(change: OrderChange, { id, status, stage, amount }: Dispute): void {
    const { id: orderId, currency } = change.order;
    const { type } = STATUS_EVENTS[status];
    change.audit(type, id, { amount, currency, stage });
    change.publish(type, (items) => ({
      id,
      order_id: orderId,
      status,
      stage,
      currency,
      // In an order with several sellers, each sees no more than the price of their own items.
      amount:
        items === change.items
          ? amount
          : Math.min(
              amount,
              sumOf(items, (item) => item.unitAmount),
            ),
    }));
    change.tx.afterCommit(() => this.statusCounter.inc({ status }));
  }
}
