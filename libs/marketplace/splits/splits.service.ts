import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { assertNotBlocked } from '#libs/accounts/blocks';
import { lockAccountAgainstDeletion } from '#libs/accounts/users';
import { TrackOwnerLookup, TracksRepository } from '#libs/catalog/tracks';
import { sumOf } from '#libs/marketplace/money';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { type Share, WHOLE_BPS } from './payees.js';
import { toSplitView, toTrackSplitsView } from './split-presenter.js';
import { type SplitChange, SplitStateMachine } from './split-state-machine.js';
import type { SplitAnswerInput, SplitsInput, SplitsQuery, SplitView, TrackSplitsView } from './split.dto.js';
import { type SplitRow, SplitsRepository } from './splits.repository.js';
import { areSameShares, partyOf, type SplitWithParties, type TrackSplits } from './track-splits.js';

export interface SplitPage {
  splits: SplitView[];
  next_cursor: string | null;
}

function parseShares({ splits }: SplitsInput): Share[] {
  const shares = splits.map((share) => ({ userId: share.user_id, shareBps: share.share_bps }));
  if (new Set(shares.map(({ userId }) => userId)).size < shares.length) {
    throw Problem.invalid({ field: 'splits', message: 'must name each user once' });
  }
  const sum = sumOf(shares, ({ shareBps }) => shareBps);
  if (sum === WHOLE_BPS) return shares;
  throw Problem.invalid({ field: 'splits', message: `must have shares that sum to ${WHOLE_BPS}, not ${sum}` });
}

function proposalToAnswer({ proposal }: TrackSplits, shownId: string | undefined): SplitWithParties {
  if (!proposal) throw new Problem(409, 'no_proposal', 'No proposal for this track waits for an answer.');
  if (shownId === undefined || shownId === proposal.id) return proposal;
  throw new Problem(409, 'proposal_changed', 'That proposal has been replaced. Read the new one, and answer that.');
}

@Injectable()
export class SplitsService {
  constructor(
    private readonly database: Database,
    private readonly tracks: TracksRepository,
    private readonly trackOwners: TrackOwnerLookup,
    private readonly splits: SplitsRepository,
    private readonly stateMachine: SplitStateMachine,
  ) {}

  async get(caller: Caller, trackId: string): Promise<TrackSplitsView> {
    return toTrackSplitsView(await this.findReadable(caller, trackId), caller);
  }

  async list(caller: Caller, query: SplitsQuery): Promise<SplitPage> {
    const { rows, nextCursor } = await this.splits.list(this.database, caller.id, query);
    return { splits: rows.map((split) => toSplitView(split, caller)), next_cursor: nextCursor };
  }

  /** Repeating the open proposal keeps its answers. Repeating the shares in effect only withdraws it. */
  propose(caller: Caller, trackId: string, input: SplitsInput): Promise<TrackSplitsView> {
    const wanted = parseShares(input);
    return this.change(caller, trackId, wanted, async (change) => {
      const { proposal, shares } = change.track;
      if (proposal && areSameShares(proposal.parties, wanted)) return;
      if (proposal) await this.stateMachine.withdraw(change, proposal);
      if (areSameShares(shares, wanted)) return;
      // A payee who has blocked the owner must still be asked about their own share.
      const newcomerIds = wanted.map(({ userId }) => userId).filter((userId) => !partyOf(shares, userId));
      await assertNotBlocked(change.tx, change.track.ownerId, newcomerIds);
      await this.assertNoLoserOnHold(change, wanted);
      await this.stateMachine.propose(change, wanted, caller.id);
    });
  }

  accept(caller: Caller, trackId: string, { proposal_id: shownId }: SplitAnswerInput): Promise<TrackSplitsView> {
    return this.change(caller, trackId, [], async (change) => {
      const { track } = change;
      // A repeated request, whose first try has put the proposal into effect.
      const isAboutActive = shownId === undefined ? !track.proposal : shownId === track.active?.id;
      if (isAboutActive && partyOf(track.active?.parties, caller.id)) return;
      const proposal = proposalToAnswer(track, shownId);
      const party = partyOf(proposal.parties, caller.id);
      if (!party) throw Problem.forbidden('Only a user whom the proposal names accepts it.');
      if (party.consent !== 'pending') return;
      if (shownId === undefined && track.wasOfferedMore(caller.id)) {
        const detail = 'An earlier proposal offered you more. Read the present one, and send its id as `proposal_id`.';
        throw new Problem(409, 'proposal_changed', detail);
      }
      await this.assertNoLoserOnHold(change, proposal.parties);
      await this.stateMachine.accept(change, proposal, party);
    });
  }

  decline(caller: Caller, trackId: string, { proposal_id: shownId }: SplitAnswerInput): Promise<TrackSplitsView> {
    return this.change(caller, trackId, [], async (change) => {
      const proposal = proposalToAnswer(change.track, shownId);
      const party = partyOf(proposal.parties, caller.id);
      if (!party || (party.consent === 'not_needed' && caller.id !== change.track.ownerId)) {
        throw Problem.forbidden("Only the track's owner, or a user who gains or loses by the proposal, declines it.");
      }
      await this.stateMachine.decline(change, proposal, party);
    });
  }

  /** A payee reads the splits of a private track too. */
  private async findReadable(caller: Caller, trackId: string): Promise<TrackSplits<SplitRow>> {
    const found = await this.tracks.find(this.database, trackId);
    if (!found) throw Problem.notFound('track');
    const track = await this.splits.findOfTrack(this.database, trackId, found.ownerId);
    if (caller.role === 'admin' || track.names(caller.id)) return track;
    await this.trackOwners.requireVisible(trackId, caller);
    throw Problem.forbidden("Only the track's owner, a user whom its splits name, or an admin may do this.");
  }

  private async change(
    caller: Caller,
    trackId: string,
    named: Share[],
    work: (change: SplitChange) => Promise<void>,
  ): Promise<TrackSplitsView> {
    const { ownerId } = await this.findReadable(caller, trackId);
    return this.database.transaction(async (tx) => {
      for (const userId of [...new Set([ownerId, ...named.map((share) => share.userId)])].sort()) {
        if (await lockAccountAgainstDeletion(tx, userId)) continue;
        if (userId === ownerId) throw Problem.notFound('track');
        throw new Problem(404, 'not_found', `There is no user ${userId}. Leave them out.`);
      }
      await this.splits.lockOwner(tx, ownerId);
      await work({ tx, track: await this.splits.findOfTrack(tx, trackId, ownerId), actorId: caller.id });
      return toTrackSplitsView(await this.splits.findOfTrack(tx, trackId, ownerId), caller);
    });
  }

  /** Or a hold could be escaped by giving the share to a friend. */
  private async assertNoLoserOnHold({ tx, track }: SplitChange, wanted: Share[]): Promise<void> {
    if (!(await this.splits.isAnyOnHold(tx, track.losersBy(wanted)))) return;
    throw new Problem(409, 'share_on_hold', 'A share cannot be made smaller while an admin holds its payouts.');
  }
}
