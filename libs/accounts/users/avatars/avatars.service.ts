import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import type { Caller } from '#libs/accounts/access';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import {
  type PictureExchange,
  PictureLinks,
  PictureSender,
  PicturesRepository,
  PicturesService,
} from '#libs/platform/pictures';
import { isProfileVisible, ProfilesService } from '../profiles.service.js';
import { hasPublicProfile } from '../user-summary.js';
import type { User } from '../user.entity.js';
import { UsersRepository } from '../users.repository.js';
import { AvatarLinksService, avatarPath } from './avatar-links.service.js';

@Injectable()
export class AvatarsService {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly profiles: ProfilesService,
    private readonly avatarLinks: AvatarLinksService,
    private readonly pictures: PicturesService,
    private readonly storedPictures: PicturesRepository,
    private readonly links: PictureLinks,
    private readonly sender: PictureSender,
  ) {}

  upload(caller: Caller, form: Request): Promise<User> {
    return this.pictures.upload(form, { ownerId: caller.id, path: avatarPath(caller.id) }, async (tx, picture) => {
      const user = await this.users.lock(tx, caller.id);
      return this.profiles.applyChanges(tx, caller, user, {
        avatar_url: this.avatarLinks.urlOf(picture, user.settings),
      });
    });
  }

  async delete(caller: Caller): Promise<void> {
    await this.profiles.update(caller, caller.id, { avatar_url: null });
  }

  async send(caller: Caller | undefined, id: string, exchange: PictureExchange): Promise<void> {
    const user = await this.users.find(id);
    const picture = await this.storedPictures.findByPath(this.database, avatarPath(id));
    if (!user || !picture) throw Problem.notFound('avatar');
    const isGranted = !user.suspendedAt && this.links.isGranted(picture.id, exchange.query.grant);
    if (!isGranted && !isProfileVisible(user, caller)) throw Problem.notFound('avatar');
    await this.sender.send(exchange, picture, hasPublicProfile(user));
  }
}
