import { Injectable } from '@nestjs/common';
import { type OrderChange, SaleRestorationService } from '#libs/marketplace/orders';
import { HyperswitchClient, type ProviderDispute } from '#libs/marketplace/providers';
import { Problem } from '#libs/platform/http';
import { chargebackIdOf } from './chargebacks.service.js';
import { DisputeStateMachine } from './dispute-state-machine.js';
import { DisputesRepository } from './disputes.repository.js';

type Effect = (change: OrderChange) => Promise<void>;

const outdated = (detail: string): Problem => new Problem(409, 'alert_outdated', detail);

/** What an admin can do about the alerts on disputes. A decision is checked against the provider's record first. */
@Injectable()
export class DisputeAlertsService {
  constructor(
    private readonly hyperswitch: HyperswitchClient,
    private readonly disputes: DisputesRepository,
    private readonly stateMachine: DisputeStateMachine,
    private readonly saleRestoration: SaleRestorationService,
  ) {}

  /** For a lost dispute that is now reported as won. */
  async prepareReversal(chargebackId: string): Promise<Effect> {
    const report = await this.read(chargebackId.replace(/:\d+$/, ''));
    if (report.status !== 'won') throw outdated(`Hyperswitch now has the dispute as ${report.providerStatus}.`);
    return async (change) => {
      const dispute = await this.disputes.lock(change.tx, report.id);
      if (dispute?.status !== 'lost' || chargebackIdOf(dispute) !== chargebackId) {
        throw outdated('This chargeback has been reversed already.');
      }
      await this.stateMachine.reverseLoss(change, dispute, report);
    };
  }

  /** For an inquiry that lapsed, of which only the processor knows whether it took the money. */
  async prepareVerdict(id: string, status: 'won' | 'lost'): Promise<Effect> {
    const report = await this.read(id);
    if (!report.isLapsedInquiry)
      throw outdated(`Hyperswitch now has the dispute as ${report.providerStatus}. Recheck.`);
    return async (change) => {
      const dispute = await this.disputes.lock(change.tx, report.id);
      if (dispute?.status !== 'open') throw outdated('The dispute has been decided since.');
      await this.stateMachine.transition(change, dispute, { ...report, status });
    };
  }

  async keepLicenses(change: OrderChange): Promise<void> {
    change.update({ keepsLicenses: true });
    await this.saleRestoration.restoreLicenses(change);
  }

  private async read(id: string): Promise<ProviderDispute> {
    const { hyperswitchDisputeId } = await this.disputes.get(id);
    const lookup = await this.hyperswitch.getDispute(hyperswitchDisputeId);
    if (lookup.outcome === 'found') return lookup.value;
    const cause = lookup.outcome === 'missing' ? 'has no such dispute' : `could not be read (${lookup.message})`;
    throw outdated(`Hyperswitch ${cause}.`);
  }
}
