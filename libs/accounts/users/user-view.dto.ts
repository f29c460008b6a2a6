import { ApiProperty } from '@nestjs/swagger';
import { type Account, type Role, ROLES } from '#libs/accounts/access';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime } from '#libs/platform/http';
import { UserSettingsView } from './user-settings.dto.js';

const PROFILE_FIELDS = ['username', 'display_name', 'bio', 'location', 'website', 'avatar_url'] as const;

export class ProfileView {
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

export class AccountView extends ProfileView {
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

export function toProfileView(account: Account): ProfileView {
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

export function toAccountView(account: Account): AccountView {
  return Object.assign(toProfileView(account), { email: account.email, email_verified: account.emailVerified });
}

export function toCompletionView(account: Account): CompletionView {
  const profile = toProfileView(account);
  const missing = PROFILE_FIELDS.filter((field) => profile[field] === null);
  return { percentage: Math.round(100 * (1 - missing.length / PROFILE_FIELDS.length)), missing_fields: missing };
}
