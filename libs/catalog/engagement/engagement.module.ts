import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '#libs/accounts/audit';
import { UsersModule } from '#libs/accounts/users';
import { TracksModule } from '#libs/catalog/tracks';
import { EventsModule } from '#libs/platform/events';
import { CommentAuthorLookup, CommentModeratorLookup } from './comments/comment-owner-lookups.js';
import { CommentsController } from './comments/comments.controller.js';
import { CommentsRepository } from './comments/comments.repository.js';
import { CommentsService } from './comments/comments.service.js';
import { TrackComment } from './comments/track-comment.entity.js';
import { LikesController } from './likes/likes.controller.js';
import { LikesRepository } from './likes/likes.repository.js';
import { LikesService } from './likes/likes.service.js';
import { TrackLike } from './likes/track-like.entity.js';

@Module({
  imports: [TypeOrmModule.forFeature([TrackLike, TrackComment]), AuditModule, EventsModule, TracksModule, UsersModule],
  controllers: [LikesController, CommentsController],
  providers: [
    CommentAuthorLookup,
    CommentModeratorLookup,
    CommentsRepository,
    CommentsService,
    LikesRepository,
    LikesService,
  ],
  exports: [LikesService],
})
export class EngagementModule {}
