import { ApiChoice, ApiId, ApiText, ApiTime, EnumField } from '#libs/platform/http';
import type { CollaboratorRow } from './collaborators.repository.js';
import { COLLABORATOR_ROLES, type CollaboratorRole } from './playlist-collaborator.entity.js';

export class CollaboratorInput {
  @EnumField(COLLABORATOR_ROLES, {
    description: 'A viewer sees the playlist while it is private. An editor also adds, moves and removes tracks.',
  })
  role!: CollaboratorRole;
}

export class CollaboratorView {
  @ApiId() user_id!: string;
  @ApiText('example_user') username!: string;
  @ApiChoice(COLLABORATOR_ROLES) role!: CollaboratorRole;
  @ApiTime() added_at!: Date;
}

export function toCollaboratorView({ userId, username, role, addedAt }: CollaboratorRow): CollaboratorView {
  return { user_id: userId, username, role, added_at: addedAt };
}
