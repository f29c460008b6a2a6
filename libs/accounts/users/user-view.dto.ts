import { ApiProperty } from '@nestjs/swagger';
import { type Account, type Role, ROLES } from '#libs/accounts/access';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime } from '#libs/platform/http';
import type { FollowFigures } from './follow-figures-registry.js';
import { UserSettingsView } from './user-settings.dto.js';

const PROFILE_FIELDS = ['username', 'display_name', 'bio', 'location', 'website', 'avatar_url'] as const;

class ProfileDetailsView {
  @ApiId() id!: string;
  @ApiText('night_owl') username!: string;
  @ApiChoice(ROLES) role!: Role;
  @ApiText('Night Owl', { nullable: true }) display_name!: string | null;
  @ApiText('Field recordings and slow techno.', { nullable: true }) bio!: string | null;
  @ApiText('Lisbon', { nullable: true }) location!: string | null;
  @ApiText('https://example.com', { nullable: true }) website!: string | null;
  @ApiText('https://example.com/avatar.png', { nullable: true }) avatar_url!: string | null;
  @ApiTime() created_at!: Date;
}

export class ProfileView extends ProfileDetailsView {
  @ApiInteger(1204) follower_count!: number;
  @ApiInteger(87) following_count!: number;
  @ApiProperty({ type: Boolean, example: false, description: 'By the caller.' }) followed!: boolean;
  @ApiProperty({ type: Boolean, example: false, description: 'By the caller.' }) blocked!: boolean;
}

export class AccountView extends ProfileDetailsView {
  @ApiText('buyer@example.com') email!: string;
  @ApiProperty({ type: Boolean, example: true }) email_verified!: boolean;
}

export class CompletionView {
  @ApiInteger(50) percentage!: number;
  @ApiProperty({ type: String, enum: PROFILE_FIELDS, isArray: true, example: ['bio', 'website', 'avatar_url'] })
  missing_fields!: string[];
}

export class ExportView {
  @ApiTime() exported_at!: Date;
  @ApiProperty({ type: AccountView }) user!: AccountView;
  @ApiProperty({ type: UserSettingsView }) settings!: UserSettingsView;

  @ApiProperty({
    type: 'object',
    additionalProperties: true,
    example: { tracks: [] },
    description: 'One key per area.',
  })
  data!: Record<string, unknown>;
}

function toDetailsView(account: Account): ProfileDetailsView {
  return {
    id: account.id,
    username: account.username,
    role: account.role,
    display_name: account.displayName,
    bio: account.bio,
    location: account.location,
    website: account.website,
    avatar_url: account.avatarUrl,
    created_at: account.createdAt,
  };
}

export function toProfileView(
  account: Account,
  { followerCount, followingCount, followed, blocked }: FollowFigures,
): ProfileView {
  return Object.assign(toDetailsView(account), {
    follower_count: followerCount,
    following_count: followingCount,
    followed,
    blocked,
  });
}

export function toAccountView(account: Account): AccountView {
  return Object.assign(toDetailsView(account), { email: account.email, email_verified: account.emailVerified });
}

export function toCompletionView(account: Account): CompletionView {
  const profile = toDetailsView(account);
  const missing = PROFILE_FIELDS.filter((field) => profile[field] === null);
  return { percentage: Math.round(100 * (1 - missing.length / PROFILE_FIELDS.length)), missing_fields: missing };
}
