import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { AlertsService } from '#libs/marketplace/alerts';
import { formatMoney, sumOf } from '#libs/marketplace/money';
import { type OrderChange, ReconciliationSchedule, remainingOf, SaleReversalService } from '#libs/marketplace/orders';
import type { ProviderDispute } from '#libs/marketplace/providers';
import { MetricsService } from '#libs/platform/observability';
import { disputeTransitions } from './dispute-transitions.js';
import type { Dispute } from './dispute.entity.js';
import { DisputesRepository } from './disputes.repository.js';

const MOVES = {
  open: { type: 'dispute.opened', time: 'openedAt' },
  won: { type: 'dispute.won', time: 'wonAt' },
  lost: { type: 'dispute.lost', time: 'lostAt' },
} as const;

@Injectable()
export class DisputeStateMachine {
  private readonly moves;

  constructor(
    private readonly disputes: DisputesRepository,
    private readonly returns: SaleReversalService,
    private readonly reconciliation: ReconciliationSchedule,
    private readonly alerts: AlertsService,
    metrics: MetricsService,
  ) {
    this.moves = metrics.counter('veza_disputes_total', 'Disputes that reached a status.', ['status']);
  }

  /** Takes a dispute, which may be new to us, to the status in the news. */
  async move(change: OrderChange, known: Dispute | null, news: ProviderDispute): Promise<void> {
    const { tx, order, items } = change;
    const { status } = news;
    if (known) disputeTransitions.assert(known.status, status);
    const isOurCurrency = (news.currency ?? order.currency) === order.currency;
    const dispute: Dispute = {
      ...(known ?? this.blank(order.id, news.id)),
      status,
      stage: news.stage ?? known?.stage ?? null,
      reason: news.reason ?? known?.reason ?? null,
      amount: isOurCurrency && news.amount ? news.amount : (known?.amount ?? sumOf(items, remainingOf)),
      [MOVES[status].time]: new Date(),
      checks: 0,
      nextCheckAt: this.reconciliation.firstCheck(),
    };
    change.updatePaidOrder({
      openDisputes: order.openDisputes + Number(status === 'open') - Number(known?.status === 'open'),
    });
    if (status === 'lost') dispute.excessAmount = await this.chargeBack(change, dispute);
    if (status === 'lost' && !isOurCurrency) {
      const booked = formatMoney(dispute.amount, order.currency);
      const summary = `A dispute in ${news.currency ?? ''} was lost. It is booked as ${booked}.`;
      await this.alerts.raise(tx, { kind: 'dispute_mismatch', subjectId: dispute.id, orderId: order.id, summary });
    }
    await this.disputes.save(tx, dispute);
    this.record(change, dispute);
  }

  private async chargeBack(change: OrderChange, { id, amount }: Dispute): Promise<number> {
    return (await this.returns.reverse(change, { kind: 'chargeback', id, amount, parts: new Map() })).excess;
  }

  private blank(orderId: string, hyperswitchDisputeId: string) {
    const never = { openedAt: null, wonAt: null, lostAt: null };
    return { id: randomUUID(), orderId, hyperswitchDisputeId, excessAmount: 0, createdAt: new Date(), ...never };
  }

  private record(change: OrderChange, { id, status, stage, amount }: Dispute): void {
    const { id: orderId, currency } = change.order;
    const { type } = MOVES[status];
    change.audit(type, id, { amount, currency, stage });
    change.publish(type, (items) => ({
      id,
      order_id: orderId,
      status,
      stage,
      currency,
      // One seller of several learns no more than their own part.
      amount:
        items === change.items
          ? amount
          : Math.min(
              amount,
              sumOf(items, (item) => item.unitAmount),
            ),
    }));
    change.tx.afterCommit(() => this.moves.inc({ status }));
  }
}
