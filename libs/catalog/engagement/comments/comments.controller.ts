import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { BLOCKED } from '#libs/accounts/blocks';
import { IdParam, paged, Route, wrapped } from '#libs/platform/http';
import { CommentAuthorLookup, CommentModeratorLookup } from './comment-owner-lookups.js';
import {
  CommentListQuery,
  type CommentsPage,
  CommentView,
  CreateCommentInput,
  ShareQuery,
  UpdateCommentInput,
} from './comment.dto.js';
import { CommentsService } from './comments.service.js';

const COMMENT = wrapped('comment', CommentView);

@ApiTags('Likes and comments')
@Controller()
export class CommentsController {
  constructor(private readonly comments: CommentsService) {}

  @Get('tracks/:id/comments')
  @Access('open')
  @Route({ id: 'listComments', summary: "List a track's comments", returns: paged('comments', CommentView) })
  list(
    @CurrentCaller() caller: Caller | undefined,
    @IdParam() id: string,
    @Query() query: CommentListQuery,
  ): Promise<CommentsPage> {
    return this.comments.list(caller, id, query);
  }

  @Post('tracks/:id/comments')
  @Access('user')
  @Route({
    id: 'createComment',
    summary: 'Comment on a track',
    description: 'Everyone who can see the track, now or later, can read it.',
    status: 201,
    returns: COMMENT,
    errors: { 403: { ...BLOCKED, forbidden: 'The account has just been deleted.' } },
  })
  async create(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: CreateCommentInput,
    @Query() query: ShareQuery,
  ): Promise<{ comment: CommentView }> {
    return { comment: await this.comments.create(caller, id, input, query) };
  }

  @Put('comments/:id')
  @OwnerAccess(CommentAuthorLookup)
  @Route({
    id: 'updateComment',
    summary: 'Edit a comment',
    allowed: 'its author or an admin',
    returns: COMMENT,
    errors: { 403: BLOCKED },
  })
  async edit(
    @CurrentCaller() caller: Caller,
    @IdParam() id: string,
    @Body() input: UpdateCommentInput,
  ): Promise<{ comment: CommentView }> {
    return { comment: await this.comments.edit(caller, id, input.body) };
  }

  @Delete('comments/:id')
  @OwnerAccess(CommentModeratorLookup)
  @Route({
    id: 'deleteComment',
    summary: 'Delete a comment',
    allowed: "its author, the track's owner or an admin",
    status: 204,
  })
  delete(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.comments.delete(caller, id);
  }
}
