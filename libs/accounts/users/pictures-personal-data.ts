import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PictureLinks, PicturesRepository } from '#libs/platform/pictures';
import { PersonalDataRegistry } from './personal-data-registry.js';

/** Every cover and avatar of an account, whichever module stored it. */
@Injectable()
export class PicturesPersonalData implements OnModuleInit {
  constructor(
    private readonly personalData: PersonalDataRegistry,
    private readonly pictures: PicturesRepository,
    private readonly links: PictureLinks,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'pictures',
      export: async (executor, userId) =>
        (await this.pictures.findByOwner(executor, userId)).map((picture) => ({
          id: picture.id,
          url: `${this.links.publicUrl(picture)}&size=1200`,
          content_type: picture.contentType,
          created_at: picture.createdAt,
        })),
      erase: (tx, userId) => this.pictures.discardByOwner(tx, userId),
    });
  }
}
