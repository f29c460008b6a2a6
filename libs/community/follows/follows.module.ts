import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { BlocksModule } from '#libs/accounts/blocks';
import { UsersModule } from '#libs/accounts/users';
import { EventsModule } from '#libs/platform/events';
import { Follow } from './follow.entity.js';
import { FollowerCount } from './follower-count.entity.js';
import { FollowsController } from './follows.controller.js';
import { FollowsRepository } from './follows.repository.js';
import { FollowsService } from './follows.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([Follow, FollowerCount]), BlocksModule, EventsModule, UsersModule],
  controllers: [FollowsController],
  providers: [FollowsRepository, FollowsService],
})
export class FollowsModule {}
