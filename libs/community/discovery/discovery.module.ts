import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DiscoveryController } from './discovery.controller.js';
import { DiscoveryService } from './discovery.service.js';
import { GenresRepository } from './genres/genres.repository.js';
import { ListedGenre } from './genres/listed-genre.entity.js';
import { ListedProfile } from './people/listed-profile.entity.js';
import { UserSearchRepository } from './people/user-search.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([ListedGenre, ListedProfile])],
  controllers: [DiscoveryController],
  providers: [DiscoveryService, GenresRepository, UserSearchRepository],
})
export class DiscoveryModule {}
