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

  /** Returns the versions of those of the tracks that are deleted and not taken down. */
  findOfDeletedTracks(tx: Transaction, trackIds: string[]): Promise<Pick<TrackVersion, 'id' | 'trackId'>[]> {
    return tx
      .getRepository(TrackVersion)
      .createQueryBuilder('v')
      .select(['v.id', 'v.trackId'])
      .innerJoin(Track, 't', 't.id = v.trackId AND t.deletedAt IS NOT NULL AND t.takenDownAt IS NULL')
      .where({ trackId: In(trackIds) })
      .setLock('pessimistic_read', undefined, ['t'])
      .getMany();
  }
}
