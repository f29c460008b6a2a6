import { ApiChoice, ApiId, ApiText, ApiTime, EnumField } from '#libs/platform/http';
import {
  COLLABORATOR_ROLES,
  type CollaboratorRole,
  type PlaylistCollaborator,
} from './playlist-collaborator.entity.js';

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

export function toCollaboratorView({ user, role, addedAt }: PlaylistCollaborator): CollaboratorView {
  return { user_id: user.id, username: user.username, role, added_at: addedAt };
}

export interface CollaboratorsPage {
  collaborators: CollaboratorView[];
  next_cursor: string | null;
}
