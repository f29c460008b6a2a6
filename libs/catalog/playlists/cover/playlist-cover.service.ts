import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import {
  type PictureExchange,
  PictureLinks,
  PictureSender,
  PicturesRepository,
  PicturesService,
} from '#libs/platform/pictures';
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
    private readonly links: PictureLinks,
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

  async send(caller: Caller | undefined, id: string, exchange: PictureExchange): Promise<void> {
    const picture = await this.storedPictures.findByPath(this.database, coverPath(id));
    const isGranted = picture !== null && this.links.isGranted(picture.id, exchange.query.grant);
    const isPublic = !isGranted && (await this.playlists.getVisible(this.database, id, caller)).isPublic;
    if (!picture) throw new Problem(404, 'not_found', 'No cover has been uploaded for this playlist.');
    await this.sender.send(exchange, picture, isPublic);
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
