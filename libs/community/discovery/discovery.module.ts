import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ReleasesModule } from '#libs/catalog/releases';
import { TracksModule } from '#libs/catalog/tracks';
import { DiscoveryService } from './discovery.service.js';
import { FrontPageController } from './front-page/front-page.controller.js';
import { FrontPageService } from './front-page/front-page.service.js';
import { GenresController } from './genres/genres.controller.js';
import { GenresRepository } from './genres/genres.repository.js';
import { ListedGenre } from './genres/listed-genre.entity.js';
import { ListedProfile } from './people/listed-profile.entity.js';
import { UserSearchController } from './people/user-search.controller.js';
import { UserSearchRepository } from './people/user-search.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([ListedGenre, ListedProfile]), ReleasesModule, TracksModule],
  controllers: [FrontPageController, GenresController, UserSearchController],
  providers: [DiscoveryService, FrontPageService, GenresRepository, UserSearchRepository],
})
export class DiscoveryModule {}
