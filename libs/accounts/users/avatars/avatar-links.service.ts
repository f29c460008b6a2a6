import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Transaction } from '#libs/platform/database';
import { Sweeper } from '#libs/platform/jobs';
import { type Picture, PictureLinks, PicturesRepository } from '#libs/platform/pictures';
import type { User } from '../user.entity.js';
import { AvatarsRepository } from './avatars.repository.js';

const MOVE_EVERY = 3_600_000;
const MOVE_BATCH = 1000;

export function avatarPath(userId: string): string {
  return `/users/${userId}/avatar`;
}

/** Keeps `avatar_url`, which may also be a link to another site, in step with the uploaded picture. */
@Injectable()
export class AvatarLinksService implements OnModuleInit {
  constructor(
    private readonly pictures: PicturesRepository,
    private readonly links: PictureLinks,
    private readonly avatars: AvatarsRepository,
    private readonly sweeper: Sweeper,
  ) {}

  /** The column holds a whole URL, because release 1.0.0 returns it as it is. So it must follow a new `PUBLIC_URL`. */
  onModuleInit(): void {
    const moveNow = this.sweeper.every(
      MOVE_EVERY,
      'move-avatar-urls',
      async () => (await this.avatars.moveUrls(this.links.baseUrl, MOVE_BATCH)) === MOVE_BATCH,
    );
    moveNow();
  }

  urlOf(picture: Pick<Picture, 'id' | 'path'>, settings: User['settings']): string {
    return settings.profile_visibility === 'private' ? this.links.privateUrl(picture) : this.links.publicUrl(picture);
  }

  /** Returns the URL of the uploaded picture under these settings, or undefined if there is none. */
  async findUrl(tx: Transaction, userId: string, settings: User['settings']): Promise<string | undefined> {
    const picture = await this.pictures.findByPath(tx, avatarPath(userId));
    return picture ? this.urlOf(picture, settings) : undefined;
  }

  /** Returns what to store. A form that sends the upload's own URL back keeps it; any other value discards it. */
  async replaceWith(tx: Transaction, user: User, url: string | null): Promise<string | null> {
    const picture = await this.pictures.findByPath(tx, avatarPath(user.id));
    if (!picture) return url;
    if (url?.includes(`${picture.path}?v=${picture.id}`)) return this.urlOf(picture, user.settings);
    await this.pictures.discardByPaths(tx, [picture.path]);
    return url;
  }
}
