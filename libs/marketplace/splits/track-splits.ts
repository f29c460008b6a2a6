import { type Share, WHOLE_BPS } from './payees.js';
import type { Consent } from './split-share.entity.js';
import type { Split } from './split.entity.js';

export type Party = Share & { consent: Consent };

export type SplitWithParties = Split & { parties: Party[] };

export const partyOf = <Found extends Share>(parties: Found[] | undefined, userId: string): Found | undefined =>
  parties?.find((party) => party.userId === userId);

const shareOf = (shares: Share[], userId: string): number => partyOf(shares, userId)?.shareBps ?? 0;

export function areSameShares(a: Share[], b: Share[]): boolean {
  return [...a, ...b].every(({ userId }) => shareOf(a, userId) === shareOf(b, userId));
}

/** All that is stored of one track's splits, and the rules that follow from it. */
export class TrackSplits<Stored extends SplitWithParties = SplitWithParties> {
  readonly active?: Stored;
  readonly proposal?: Stored;

  constructor(
    readonly trackId: string,
    readonly ownerId: string,
    private readonly all: Stored[],
  ) {
    this.active = all.find(({ status }) => status === 'active');
    this.proposal = all.find(({ status }) => status === 'proposed');
  }

  /** The shares by which an order is divided now. */
  get shares(): Share[] {
    const parties = this.active?.parties ?? [{ userId: this.ownerId, shareBps: WHOLE_BPS }];
    return parties.filter(({ shareBps }) => shareBps > 0);
  }

  /** Whether the user has a share, or a part in the proposal. */
  names(userId: string): boolean {
    return userId === this.ownerId || Boolean(partyOf(this.shares, userId) ?? partyOf(this.proposal?.parties, userId));
  }

  /** Whoever gains or loses by `wanted` must accept it. To propose it is to accept it. */
  partiesTo(wanted: Share[], proposerId: string): Party[] {
    const userIds = new Set([this.ownerId, ...[...wanted, ...this.shares].map(({ userId }) => userId)]);
    return [...userIds].map((userId) => {
      const shareBps = shareOf(wanted, userId);
      if (userId === proposerId) return { userId, shareBps, consent: 'accepted' };
      return { userId, shareBps, consent: shareBps === shareOf(this.shares, userId) ? 'not_needed' : 'pending' };
    });
  }

  losersBy(wanted: Share[]): string[] {
    return this.shares.filter((now) => shareOf(wanted, now.userId) < now.shareBps).map(({ userId }) => userId);
  }

  /** Whether a proposal that has ended without this user's refusal offered them more than the present one does. */
  wasOfferedMore(userId: string): boolean {
    const offered = shareOf(this.proposal?.parties ?? [], userId);
    return this.all.some(({ status, parties }) => {
      const party = partyOf(parties, userId);
      return status !== 'active' && party !== undefined && party.consent !== 'declined' && party.shareBps > offered;
    });
  }
}
