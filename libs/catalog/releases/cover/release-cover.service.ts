import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import type { Caller } from '#libs/accounts/access';
import { Database, type Transaction } from '#libs/platform/database';
import { type PictureExchange, PictureSender, PicturesRepository, PicturesService } from '#libs/platform/pictures';
import { ReleasePresenter } from '../release-presenter.js';
import type { ReleaseWithTracksView } from '../release-view.dto.js';
import { ReleaseWriter } from '../release-writer.js';
import type { ReleaseRow } from '../release.sql.js';
import { ReleasesRepository } from '../releases.repository.js';
import { coverPath } from './cover-path.js';

@Injectable()
export class ReleaseCoverService {
  constructor(
    private readonly database: Database,
    private readonly releases: ReleasesRepository,
    private readonly writer: ReleaseWriter,
    private readonly presenter: ReleasePresenter,
    private readonly pictures: PicturesService,
    private readonly storedPictures: PicturesRepository,
    private readonly sender: PictureSender,
  ) {}

  async upload(caller: Caller, id: string, form: Request): Promise<ReleaseWithTracksView> {
    const { ownerId } = await this.releases.getVisible(this.database, id, caller);
    return this.pictures.upload(form, { ownerId, path: coverPath(id) }, async (tx, picture) =>
      this.presenter.page(tx, await this.replace(tx, caller, id, picture.id), caller),
    );
  }

  async delete(caller: Caller, id: string): Promise<void> {
    await this.database.transaction((tx) => this.replace(tx, caller, id, null));
  }

  send(caller: Caller | undefined, id: string, exchange: PictureExchange): Promise<void> {
    return this.sender.sendCover(exchange, { path: coverPath(id), subject: 'release' }, () =>
      this.releases.getVisible(this.database, id, caller),
    );
  }

  private async replace(tx: Transaction, caller: Caller, id: string, coverId: string | null): Promise<ReleaseRow> {
    const before = await this.releases.lock(tx, id, caller);
    if (before.coverId === coverId) return before;
    await this.storedPictures.discardByPaths(tx, [coverPath(id)]);
    return this.writer.update(tx, before, { columns: { coverId }, fields: ['cover'] }, caller);
  }
}
