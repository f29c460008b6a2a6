import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DiscoveryService } from './discovery.service.js';
import { GenresController } from './genres/genres.controller.js';
import { GenresRepository } from './genres/genres.repository.js';
import { ListedGenre } from './genres/listed-genre.entity.js';
import { ListedProfile } from './people/listed-profile.entity.js';
import { UserSearchController } from './people/user-search.controller.js';
import { UserSearchRepository } from './people/user-search.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([ListedGenre, ListedProfile])],
  controllers: [GenresController, UserSearchController],
  providers: [DiscoveryService, GenresRepository, UserSearchRepository],
})
export class DiscoveryModule {}
