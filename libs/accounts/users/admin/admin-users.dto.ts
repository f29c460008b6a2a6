import { type Role, ROLES } from '#libs/accounts/access';
import { ApiChoice, ApiText, ApiTime, Field, oneOf, PageQuery, text } from '#libs/platform/http';
import { AccountView, toAccountView } from '../user-view.dto.js';
import type { User } from '../user.entity.js';

const STATUSES = ['active', 'suspended', 'deleted'] as const;
export type UserStatus = (typeof STATUSES)[number];

export class UserListQuery extends PageQuery {
  @Field(text({ max: 254, example: 'night' }), { optional: true, description: 'The start of a username or address.' })
  q?: string;

  @Field(oneOf(ROLES), { optional: true }) role?: Role;
  @Field(oneOf(STATUSES), { optional: true }) status?: UserStatus;
}

export class RoleInput {
  @Field(oneOf(ROLES)) role!: Role;
}

export class SuspensionInput {
  @Field(text({ max: 500, example: 'Sold tracks made by others.' }), {
    optional: true,
    description: 'For admins only.',
  })
  reason?: string;
}

export class ManagedUserView extends AccountView {
  @ApiChoice(STATUSES) status!: UserStatus;
  @ApiTime({ nullable: true }) suspended_at!: Date | null;
  @ApiText('Sold tracks made by others.', { nullable: true }) suspension_reason!: string | null;
}

export function toManagedUserView(user: User): ManagedUserView {
  const status: UserStatus = user.deletedAt ? 'deleted' : user.suspendedAt ? 'suspended' : 'active';
  return Object.assign(toAccountView(user), {
    status,
    suspended_at: user.suspendedAt,
    suspension_reason: user.suspensionReason,
  });
}
