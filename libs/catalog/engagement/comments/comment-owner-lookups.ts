import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { CommentsRepository } from './comments.repository.js';

/** Who may edit a comment: its author. */
@Injectable()
export class CommentAuthorLookup implements OwnerLookup {
  readonly subject = 'comment';

  constructor(private readonly comments: CommentsRepository) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    return (await this.comments.findOwners(id, caller))?.authorId;
  }
}

/** Who may delete a comment: its author, or the owner of its track. */
@Injectable()
export class CommentModeratorLookup implements OwnerLookup {
  readonly subject = 'comment';

  constructor(private readonly comments: CommentsRepository) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    const owners = await this.comments.findOwners(id, caller);
    return owners?.trackOwnerId === caller.id ? caller.id : owners?.authorId;
  }
}
