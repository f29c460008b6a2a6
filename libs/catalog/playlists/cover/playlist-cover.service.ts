import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { type PictureExchange, PictureSender, PicturesRepository, PicturesService } from '#libs/platform/pictures';
import { playlistEvent } from '../playlist-event.js';
import { PlaylistPresenter } from '../playlist-presenter.js';
import type { PlaylistRow } from '../playlist-row.js';
import type { PlaylistView } from '../playlist.dto.js';
import { PlaylistsRepository } from '../playlists.repository.js';
import { coverPath } from './cover-path.js';

@Injectable()
export class PlaylistCoverService {
  constructor(
    private readonly database: Database,
    private readonly playlists: PlaylistsRepository,
    private readonly presenter: PlaylistPresenter,
    private readonly pictures: PicturesService,
    private readonly storedPictures: PicturesRepository,
    private readonly sender: PictureSender,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
  ) {}

  async upload(caller: Caller, id: string, form: Request): Promise<PlaylistView> {
    const { ownerId } = await this.playlists.getVisible(this.database, id, caller);
    return this.pictures.upload(form, { ownerId, path: coverPath(id) }, async (tx, picture) =>
      this.presenter.view(tx, await this.replace(tx, caller, id, picture.id), caller),
    );
  }

  async delete(caller: Caller, id: string): Promise<void> {
    await this.database.transaction((tx) => this.replace(tx, caller, id, null));
  }

  send(caller: Caller | undefined, id: string, exchange: PictureExchange): Promise<void> {
    return this.sender.sendCover(exchange, { path: coverPath(id), subject: 'playlist' }, () =>
      this.playlists.getVisible(this.database, id, caller),
    );
  }

  private async replace(tx: Transaction, caller: Caller, id: string, coverId: string | null): Promise<PlaylistRow> {
    const before = await this.playlists.lock(tx, id, caller);
    if (before.coverId === coverId) return before;
    await this.storedPictures.discardByPaths(tx, [coverPath(id)]);
    const playlist = await this.playlists.saveRevision(tx, before, { coverId });
    await this.events.publish(tx, playlistEvent('updated', playlist, ['cover']));
    if (caller.id !== playlist.ownerId) {
      await this.audit.record(tx, {
        actorId: caller.id,
        action: 'playlist.updated',
        resourceType: 'playlist',
        resourceId: id,
        details: { fields: ['cover'] },
      });
    }
    return playlist;
  }
}
