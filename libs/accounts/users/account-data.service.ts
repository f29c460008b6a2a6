import { Injectable } from '@nestjs/common';
import { type Caller, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Database } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import { RateLimiter } from '#libs/platform/rate-limits';
import { AccountStatusHooks } from './account-status-hooks.js';
import { PasswordConfirmationService } from './password-confirmation.service.js';
import { PersonalDataRegistry } from './personal-data-registry.js';
import { LAST_ADMIN, RolesService } from './roles.service.js';
import { withDefaults } from './user-settings.dto.js';
import { type ExportView, toAccountView } from './user-view.dto.js';
import type { User } from './user.entity.js';
import { type UserChanges, UsersRepository } from './users.repository.js';

export const DELETION_ERRORS = {
  ...LAST_ADMIN,
  deletion_blocked: 'Something has to be settled first; `detail` says what.',
};

interface DeletionOptions {
  forfeitBalance?: boolean;
  /** An admin's. */
  reason?: string;
}

function anonymised({ id, tokenVersion }: User): UserChanges {
  // Nobody can register these: the username is too long, and the address has no top-level domain.
  return {
    email: `${id}@deleted`,
    username: `deleted-${id}`,
    emailVerified: false,
    passwordHash: null,
    role: 'user',
    tokenVersion: tokenVersion + 1,
    displayName: null,
    bio: null,
    location: null,
    website: null,
    avatarUrl: null,
    settings: {},
    suspendedAt: null,
    suspensionReason: null,
    deletedAt: new Date(),
  };
}

/** Exports or erases everything that is stored about a user. */
@Injectable()
export class AccountDataService {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly personalData: PersonalDataRegistry,
    private readonly roles: RolesService,
    private readonly passwordConfirmation: PasswordConfirmationService,
    private readonly rateLimiter: RateLimiter,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
    private readonly hooks: AccountStatusHooks,
  ) {}

  async export(caller: Caller): Promise<ExportView> {
    await this.rateLimiter.take('export', caller.id);
    await this.audit.recordAboutUser(this.database, 'user.exported', caller.id);
    return this.database.transaction(
      async (tx) => {
        const user = await this.users.find(caller.id, tx);
        if (!user) throw Problem.notFound('user');
        return {
          exported_at: new Date(),
          user: toAccountView(user),
          settings: withDefaults(user.settings),
          data: await this.personalData.export(tx, user.id),
        };
      },
      { snapshot: true },
    );
  }

  async deleteOwn(caller: Caller, password: string, forfeitBalance?: boolean): Promise<void> {
    await this.passwordConfirmation.confirm(caller, password);
    await this.delete(caller, caller.id, { forfeitBalance });
  }

  delete(actor: Caller, id: string, { forfeitBalance = false, reason }: DeletionOptions): Promise<void> {
    return this.database.transaction(async (tx) => {
      const user = await this.roles.lockUnlessLastAdmin(tx, id);
      for (const hook of this.hooks.onDeleted) await hook(tx, id, { actorId: actor.id, forfeitBalance });
      await this.personalData.erase(tx, id);
      await this.sessions.endAll(tx, id);
      await this.users.update(tx, user, anonymised(user));
      await this.audit.recordAboutUser(tx, 'user.deleted', id, { actorId: actor.id, details: { reason } });
      await this.events.publish(tx, { type: 'user.deleted', data: { id }, audience: [id] });
    });
  }
}
