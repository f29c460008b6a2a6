import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import type { Transaction } from '#libs/platform/database';
import { SplitStateMachine } from './split-state-machine.js';
import { SplitsRepository } from './splits.repository.js';
import { partyOf } from './track-splits.js';

/** The shares of a deleted account go back to each track's owner, and the proposals that name it are withdrawn. */
@Injectable()
export class SplitsPersonalData implements OnModuleInit {
  constructor(
    private readonly personalData: PersonalDataRegistry,
    private readonly splits: SplitsRepository,
    private readonly stateMachine: SplitStateMachine,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'splits',
      export: async (executor, userId) =>
        (await this.splits.findSharesOf(executor, userId)).map(({ id, trackId, status, shareBps, consent }) => ({
          id,
          track_id: trackId,
          status,
          share_bps: shareBps,
          consent,
        })),
      erase: (tx, userId) => this.erase(tx, userId),
    });
  }

  private async erase(tx: Transaction, userId: string): Promise<void> {
    const shares = await this.splits.findSharesOf(tx, userId);
    if (shares.length === 0) return;
    const owners = new Map(shares.map(({ trackId, ownerId }) => [trackId, ownerId]));
    for (const ownerId of new Set(owners.values())) await this.splits.lockOwner(tx, ownerId);
    for (const [trackId, ownerId] of owners) {
      if (ownerId === userId) continue;
      const track = await this.splits.findOfTrack(tx, trackId, ownerId);
      const change = { tx, track, actorId: null };
      if (track.proposal && partyOf(track.proposal.parties, userId)) {
        await this.stateMachine.withdraw(change, track.proposal);
      }
      if (track.active) await this.stateMachine.returnToOwner(change, track.active, userId);
    }
    await this.splits.erase(tx, userId);
  }
}
