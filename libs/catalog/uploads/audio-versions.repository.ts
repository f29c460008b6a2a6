import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { Track, TrackVersion } from '#libs/catalog/tracks';
import type { Transaction } from '#libs/platform/database';

@Injectable()
export class AudioVersionsRepository {
  /** Sets a failed version back to `processing`. Returns its id, or undefined unless it had failed. */
  async reopenFailed(tx: Transaction, trackId: string, number: number): Promise<string | undefined> {
    const versions = tx.getRepository(TrackVersion);
    const { affected } = await versions.update(
      { trackId, number, status: 'failed' },
      { status: 'processing', failureReason: null },
    );
    return affected === 1 ? (await versions.findOneByOrFail({ trackId, number })).id : undefined;
  }

  /** Returns the version ids of those of the tracks that are deleted and not taken down. */
  async findIdsOfDeletedTracks(tx: Transaction, trackIds: string[]): Promise<string[]> {
    const versions = await tx
      .getRepository(TrackVersion)
      .createQueryBuilder('v')
      .select('v.id')
      .innerJoin(Track, 't', 't.id = v.trackId AND t.deletedAt IS NOT NULL AND t.takenDownAt IS NULL')
      .where({ trackId: In(trackIds) })
      .setLock('pessimistic_read', undefined, ['t'])
      .getMany();
    return versions.map(({ id }) => id);
  }
}
