import { Injectable } from '@nestjs/common';
import { type StoredFile, Track, TrackVersion } from '#libs/catalog/tracks';
import type { Executor, Transaction } from '#libs/platform/database';

type CoverChoice = Pick<Track, 'ownerId' | 'coverId' | 'coverFromTags' | 'deletedAt'>;

const CHOICE = { id: true, ownerId: true, coverId: true, coverFromTags: true, deletedAt: true };

@Injectable()
export class CoversRepository {
  /** Also finds a deleted track. */
  findChoice(executor: Executor, id: string): Promise<CoverChoice | null> {
    return executor.getRepository(Track).findOne({ select: CHOICE, where: { id } });
  }

  /** Locks the track and then the version. Returns false when the version needs no cover from its tags any more. */
  async lockIfTagCoverIsDue(tx: Transaction, { id, trackId }: TrackVersion): Promise<boolean> {
    const lock = { mode: 'for_no_key_update' } as const;
    const track = await tx.getRepository(Track).findOne({ select: CHOICE, where: { id: trackId }, lock });
    const version = await tx.getRepository(TrackVersion).findOne({ where: { id }, lock });
    if (!track?.coverFromTags || version?.tagCoverId !== null) return false;
    // A deleted track gains no cover, but its buyers keep the one that release 1.0.0 stored.
    return !track.deletedAt || version.derivedFiles.cover !== undefined;
  }

  /** The version must be locked. `file` goes where release 1.0.0 looks for a cover. */
  async setTagCover(tx: Transaction, id: string, cover?: { id: string; file: StoredFile }): Promise<void> {
    const versions = tx.getRepository(TrackVersion);
    const { derivedFiles } = await versions.findOneByOrFail({ id });
    await versions.update(id, { tagCoverId: cover?.id ?? null, derivedFiles: { ...derivedFiles, cover: cover?.file } });
  }

  /** The track must be locked. Returns the storage keys of the covers that release 1.0.0 had copied from its tags. */
  async setOwnCover(tx: Transaction, trackId: string, coverId: string | null): Promise<string[]> {
    await tx.getRepository(Track).update(trackId, { coverId, coverFromTags: false, updatedAt: () => 'now()' });
    const versions = tx.getRepository(TrackVersion);
    const before = await versions.find({ where: { trackId }, lock: { mode: 'for_no_key_update' } });
    await versions.update({ trackId }, { tagCoverId: null, derivedFiles: () => `derived_files - 'cover'` });
    return before.flatMap(({ tagCoverId, derivedFiles: { cover } }) => (cover && !tagCoverId ? [cover.key] : []));
  }
}
