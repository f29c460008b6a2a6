import type { Caller } from '#libs/accounts/access';
import { ApiId, ApiText } from '#libs/platform/http';
import type { User } from './user.entity.js';

const HIDDEN = { nullable: true, description: 'Null for a private profile, except to its owner and admins.' };

/** What a card shows of a user. */
export class UserSummaryView {
  @ApiId() id!: string;
  @ApiText('night_owl', HIDDEN) username!: string | null;
  @ApiText('Night Owl', HIDDEN) display_name!: string | null;
  @ApiText('https://example.com/avatar.png', HIDDEN) avatar_url!: string | null;
}

export type UserSummary = Pick<User, 'id' | 'username' | 'displayName' | 'avatarUrl'> & { isPublic: boolean };

export function hasPublicProfile(user: Pick<User, 'settings' | 'suspendedAt'>): boolean {
  return user.settings.profile_visibility !== 'private' && !user.suspendedAt;
}

export function toUserSummaryView(user: UserSummary, caller: Pick<Caller, 'id' | 'role'> | undefined): UserSummaryView {
  return user.isPublic || caller?.id === user.id || caller?.role === 'admin'
    ? { id: user.id, username: user.username, display_name: user.displayName, avatar_url: user.avatarUrl }
    : { id: user.id, username: null, display_name: null, avatar_url: null };
}
