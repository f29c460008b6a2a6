import { ApiProperty } from '@nestjs/swagger';
import { UserSummaryView } from '#libs/accounts/users';
import { ApiChoice, ApiId, ApiText, ApiTime, EnumField, PageQuery, StringField } from '#libs/platform/http';
import { TRACK_ROLES, type TrackCollaborator, type TrackRole } from './track-collaborator.entity.js';

const STATUSES = ['invited', 'accepted'] as const;

type Status = (typeof STATUSES)[number];

export class TrackCollaboratorInput {
  @EnumField(TRACK_ROLES, { description: 'A viewer hears and comments. An editor also downloads and adds versions.' })
  role!: TrackRole;

  @StringField({
    maxLength: 100,
    example: 'Vocals',
    optional: true,
    nullable: true,
    description: "Shown in the track's `credits`. Left out, it stays; null or blank clears it.",
  })
  credit?: string | null;
}

export class CollaborationListQuery extends PageQuery {
  @EnumField(STATUSES, { optional: true }) status?: Status;
}

export class CollaborationTermsView {
  @ApiId() track_id!: string;
  @ApiId() user_id!: string;
  @ApiChoice(TRACK_ROLES) role!: TrackRole;
  @ApiText('Vocals', { nullable: true }) credit!: string | null;
  @ApiChoice(STATUSES) status!: Status;
  @ApiTime() invited_at!: Date;
  @ApiTime({ nullable: true }) accepted_at!: Date | null;
}

export class TrackCollaboratorView extends CollaborationTermsView {
  @ApiProperty({ type: UserSummaryView }) user!: UserSummaryView;
}

/** The title and the owner are all that an invitation shows of a private track. */
export class CollaborationView extends CollaborationTermsView {
  @ApiText('Harbour Lights') track_title!: string;
  @ApiProperty({ type: UserSummaryView }) owner!: UserSummaryView;
}

export interface TrackCollaboratorPage {
  collaborators: TrackCollaboratorView[];
  next_cursor: string | null;
}

export interface CollaborationPage {
  collaborations: CollaborationView[];
  next_cursor: string | null;
}

export function toTermsView(row: TrackCollaborator): CollaborationTermsView {
  return {
    track_id: row.trackId,
    user_id: row.userId,
    role: row.role,
    credit: row.credit,
    status: row.acceptedAt ? 'accepted' : 'invited',
    invited_at: row.invitedAt,
    accepted_at: row.acceptedAt,
  };
}
