import { type Role, ROLES } from '#libs/accounts/access';
import { ApiChoice, ApiText, ApiTime, EnumField, PageQuery, StringField, UuidField } from '#libs/platform/http';
import { AccountView, toAccountView } from '../user-view.dto.js';
import type { User } from '../user.entity.js';

const STATUSES = ['active', 'suspended', 'deleted'] as const;
export type UserStatus = (typeof STATUSES)[number];

export class UserListQuery extends PageQuery {
  @StringField({ maxLength: 254, example: 'night', optional: true, description: 'The start of a username or address.' })
  q?: string;

  @UuidField({
    each: { minItems: 1, maxItems: 100 },
    optional: true,
    description: 'Only these accounts, deleted or not.',
  })
  ids?: string[];

  @EnumField(ROLES, { optional: true }) role?: Role;
  @EnumField(STATUSES, { optional: true }) status?: UserStatus;
}

export class AdminReasonInput {
  @StringField({
    maxLength: 500,
    example: 'Sold tracks made by others.',
    optional: true,
    description: 'For admins only. The audit trail keeps it for good.',
  })
  reason?: string;
}

export class RoleInput extends AdminReasonInput {
  @EnumField(ROLES) role!: Role;
}

export class SuspensionInput extends AdminReasonInput {}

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
