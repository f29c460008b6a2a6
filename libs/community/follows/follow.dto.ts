import { ApiProperty } from '@nestjs/swagger';
import type { Caller } from '#libs/accounts/access';
import { toUserSummaryView, UserSummaryView } from '#libs/accounts/users';
import { ApiInteger, ApiTime } from '#libs/platform/http';
import type { PersonRow } from './person.sql.js';

const FOLLOWED = { type: Boolean, example: true, description: 'By the caller.' };

export class FollowStateView {
  @ApiProperty(FOLLOWED) followed!: boolean;
  @ApiInteger(1204) follower_count!: number;
}

/** A user's card in a list of people. */
export class PersonView extends UserSummaryView {
  @ApiProperty(FOLLOWED) followed!: boolean;
  @ApiInteger(1204, { nullable: true, description: 'Null when `username` is.' }) follower_count!: number | null;
}

export class FollowView extends PersonView {
  @ApiTime() followed_at!: Date;
}

export interface FollowPage {
  follows: FollowView[];
  nextCursor: string | null;
}

export function toPersonView({ person, followed, followerCount }: PersonRow, caller: Caller | undefined): PersonView {
  const summary = toUserSummaryView(person, caller);
  return { ...summary, followed, follower_count: summary.username === null ? null : followerCount };
}
