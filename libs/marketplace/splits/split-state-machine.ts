import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import type { Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import type { Share } from './payees.js';
import { toShareView } from './split-presenter.js';
import { SplitsRepository } from './splits.repository.js';
import { type Party, partyOf, type SplitWithParties, type TrackSplits } from './track-splits.js';

/** One transaction's work on a track's splits, under the lock of its owner. */
export interface SplitChange {
  tx: Transaction;
  track: TrackSplits;
  /** Null when it follows from the deletion of an account. */
  actorId: string | null;
}

type Step = 'proposed' | 'accepted' | 'declined' | 'withdrawn' | 'activated';

/** A split's transitions, each with its audit record and its event. */
@Injectable()
export class SplitStateMachine {
  constructor(
    private readonly splits: SplitsRepository,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
  ) {}

  /** The proposal always waits for someone, because what one gains another loses. */
  async propose(change: SplitChange, wanted: Share[], proposerId: string): Promise<void> {
    const proposal: SplitWithParties = {
      id: randomUUID(),
      trackId: change.track.trackId,
      status: 'proposed',
      activatedAt: null,
      createdAt: new Date(),
      parties: change.track.partiesTo(wanted, proposerId),
    };
    await this.splits.insert(change.tx, proposal);
    await this.record(change, proposal, 'proposed');
  }

  async accept(change: SplitChange, proposal: SplitWithParties, party: Party): Promise<void> {
    await this.splits.updateParty(change.tx, proposal.id, { ...party, consent: 'accepted' });
    await this.record(change, proposal, 'accepted');
    if (proposal.parties.some(({ userId, consent }) => consent === 'pending' && userId !== party.userId)) return;
    await this.splits.deleteOthers(change.tx, proposal);
    await this.splits.update(change.tx, proposal.id, { status: 'active', activatedAt: new Date() });
    await this.record(change, proposal, 'activated');
  }

  async decline(change: SplitChange, proposal: SplitWithParties, party: Party): Promise<void> {
    await this.splits.updateParty(change.tx, proposal.id, { ...party, consent: 'declined' });
    await this.splits.update(change.tx, proposal.id, { status: 'declined' });
    await this.record(change, proposal, 'declined');
  }

  async withdraw(change: SplitChange, proposal: SplitWithParties): Promise<void> {
    await this.splits.update(change.tx, proposal.id, { status: 'withdrawn' });
    await this.record(change, proposal, 'withdrawn');
  }

  /** Gives the share of a payee who is leaving to the owner. The caller deletes the payee's row. */
  async returnToOwner(change: SplitChange, active: SplitWithParties, payeeId: string): Promise<void> {
    const [payee, owner] = [partyOf(active.parties, payeeId), partyOf(active.parties, change.track.ownerId)];
    if (!payee?.shareBps || !owner) return;
    const raised = { ...owner, shareBps: owner.shareBps + payee.shareBps };
    await this.splits.updateParty(change.tx, active.id, raised);
    const others = active.parties.filter((party) => party !== payee && party !== owner && party.shareBps > 0);
    await this.record(change, { ...active, parties: [raised, ...others] }, 'activated');
  }

  private async record({ tx, track, actorId }: SplitChange, split: SplitWithParties, step: Step): Promise<void> {
    const { id, parties } = split;
    const details = { track_id: track.trackId, owner_id: track.ownerId, splits: parties.map(toShareView) };
    await this.audit.record(tx, { actorId, action: `split.${step}`, resourceType: 'split', resourceId: id, details });
    const pendingIds = parties.filter(({ consent }) => consent === 'pending').map(({ userId }) => userId);
    await this.events.publish(tx, {
      type: `split.${step}`,
      data: { id, ...details, actor_id: actorId, ...(step === 'proposed' && { pending_user_ids: pendingIds }) },
      audience: parties.map(({ userId }) => userId),
    });
  }
}
