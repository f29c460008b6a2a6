import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { ReleasePresenter } from './release-presenter.js';
import { ReleaseWriter } from './release-writer.js';
import { ReleasesRepository } from './releases.repository.js';

@Injectable()
export class ReleasesPersonalData implements OnModuleInit {
  constructor(
    private readonly personalData: PersonalDataRegistry,
    private readonly releases: ReleasesRepository,
    private readonly writer: ReleaseWriter,
    private readonly presenter: ReleasePresenter,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'releases',
      export: async (executor, userId) => {
        const releases = await this.releases.findByOwner(executor, userId);
        return releases.map((release) => this.presenter.toView(release, { id: userId, role: 'user' }));
      },
      erase: async (tx, userId) => {
        await this.releases.anonymise(tx, userId);
        await this.writer.delete(tx, await this.releases.findByOwner(tx, userId), userId);
      },
    });
  }
}
