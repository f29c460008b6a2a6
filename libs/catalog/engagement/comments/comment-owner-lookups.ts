import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { CommentsRepository } from './comments.repository.js';

/** Who may edit a comment. */
@Injectable()
export class CommentAuthorLookup implements OwnerLookup {
  readonly subject = 'comment';

  constructor(private readonly comments: CommentsRepository) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    return (await this.comments.peopleOf(id, caller))?.authorId;
  }
}

/** Who may delete a comment: the owner of its track too. */
@Injectable()
export class CommentModeratorLookup implements OwnerLookup {
  readonly subject = 'comment';

  constructor(private readonly comments: CommentsRepository) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    const people = await this.comments.peopleOf(id, caller);
    return people?.trackOwnerId === caller.id ? caller.id : people?.authorId;
  }
}
