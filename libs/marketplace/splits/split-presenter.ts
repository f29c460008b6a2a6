import type { Caller } from '#libs/accounts/access';
import { toUserSummaryView } from '#libs/accounts/users';
import type { Share } from './payees.js';
import type { SplitShareView, SplitView, TrackSplitsView } from './split.dto.js';
import type { SplitRow } from './splits.repository.js';
import type { TrackSplits } from './track-splits.js';

export const toShareView = ({ userId, shareBps }: Share): SplitShareView => ({ user_id: userId, share_bps: shareBps });

export function toSplitView(split: SplitRow, caller: Caller): SplitView {
  return {
    id: split.id,
    track_id: split.trackId,
    track_title: split.trackTitle,
    owner_id: split.ownerId,
    status: split.status,
    splits: split.parties
      .filter(({ shareBps }) => shareBps > 0 || split.status === 'proposed')
      .map((party) => ({ ...toShareView(party), user: toUserSummaryView(party.user, caller), consent: party.consent })),
    activated_at: split.activatedAt,
    created_at: split.createdAt,
  };
}

export function toTrackSplitsView(track: TrackSplits<SplitRow>, caller: Caller): TrackSplitsView {
  return {
    track_id: track.trackId,
    splits: track.shares.map(toShareView),
    active: track.active ? toSplitView(track.active, caller) : null,
    proposal: track.proposal ? toSplitView(track.proposal, caller) : null,
  };
}
