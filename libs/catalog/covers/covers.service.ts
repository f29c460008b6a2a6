import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Request } from 'express';
import type { Caller } from '#libs/accounts/access';
import { TrackPresenter, TracksRepository, type TrackView, TrackWriter } from '#libs/catalog/tracks';
import { Database, type Transaction } from '#libs/platform/database';
import { PicturesRepository, PicturesService } from '#libs/platform/pictures';
import { coverPath } from './cover-path.js';
import { CoversRepository } from './covers.repository.js';
import { TagCoversService } from './tag-covers.service.js';

type CoverListener = (tx: Transaction, trackId: string) => Promise<void>;

/** The cover that an owner chooses. Once they have set or deleted one, the pictures in tags are not used. */
@Injectable()
export class CoversService implements OnModuleInit {
  private readonly adminListeners: CoverListener[] = [];

  constructor(
    private readonly database: Database,
    private readonly covers: CoversRepository,
    private readonly tagCovers: TagCoversService,
    private readonly pictures: PicturesService,
    private readonly storedPictures: PicturesRepository,
    private readonly tracks: TracksRepository,
    private readonly trackWriter: TrackWriter,
    private readonly presenter: TrackPresenter,
  ) {}

  onModuleInit(): void {
    // Deleting an account deletes its tracks, and buyers keep the covers of those.
    this.storedPictures.exemptFromErasure('/tracks/');
  }

  /** Runs in the transaction in which an admin replaces or deletes a cover, even one that is gone already. */
  onAdminChange(listener: CoverListener): void {
    this.adminListeners.push(listener);
  }

  /** For deleted tracks that no buyer needs. */
  discard(tx: Transaction, trackIds: string[]): Promise<void> {
    return this.storedPictures.discardByPaths(tx, trackIds.map(coverPath));
  }

  async upload(caller: Caller, id: string, form: Request): Promise<TrackView> {
    const { ownerId } = await this.tracks.get(this.database, id);
    const copies = await this.pictures.upload(form, { ownerId, path: coverPath(id) }, (tx, picture) =>
      this.replace(tx, caller, id, picture.id),
    );
    await this.tagCovers.removeUntouchedCopies(copies);
    return this.presenter.view(await this.tracks.get(this.database, id), caller);
  }

  async delete(caller: Caller, id: string): Promise<void> {
    const copies = await this.database.transaction((tx) => this.replace(tx, caller, id, null));
    await this.tagCovers.removeUntouchedCopies(copies);
  }

  private async replace(tx: Transaction, caller: Caller, id: string, coverId: string | null): Promise<string[]> {
    const track = await this.tracks.lock(tx, id);
    if (caller.role === 'admin') for (const listener of this.adminListeners) await listener(tx, id);
    if (coverId === null && !track.hasCover) return [];
    const copies = await this.covers.setOwnCover(tx, id, coverId);
    await this.storedPictures.discardByPaths(tx, [coverPath(id)]);
    await this.trackWriter.recordCoverChange(tx, track, coverId, caller.id);
    return copies;
  }
}
