import { Injectable } from '@nestjs/common';
import type { Caller, Role } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import { userEvent } from './user-event.js';
import type { User } from './user.entity.js';
import { UsersRepository } from './users.repository.js';

export const LAST_ADMIN = { last_admin: 'No active admin would remain.' };

@Injectable()
export class RolesService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
  ) {}

  /** Changes only the role `user`: every other role already has a creator's rights. */
  becomeCreator(caller: Caller): Promise<User> {
    return this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      if (user.role !== 'user') return user;
      if (this.settings.CREATOR_SIGNUP === 'admin') throw Problem.forbidden('Here only an admin grants that role.');
      return this.change(tx, caller, user, 'creator');
    });
  }

  setRole(admin: Caller, id: string, role: Role, reason?: string): Promise<User> {
    return this.database.transaction(async (tx) => {
      const user = await (role === 'admin' ? this.users.lock(tx, id) : this.lockUnlessLastAdmin(tx, id));
      return user.role === role ? user : this.change(tx, admin, user, role, reason);
    });
  }

  /** Locks a user who is about to be demoted, suspended or deleted. Throws 409 for the last active admin. */
  async lockUnlessLastAdmin(tx: Transaction, id: string): Promise<User> {
    const user = await this.users.lock(tx, id);
    if (user.role !== 'admin' || user.suspendedAt) return user;
    await this.users.lockAdmins(tx);
    if ((await this.users.countActiveAdmins(tx)) === 1) {
      throw new Problem(409, 'last_admin', 'This is the last admin. Make another user an admin first.');
    }
    return user;
  }

  private async change(tx: Transaction, actor: Caller, before: User, role: Role, reason?: string): Promise<User> {
    const losesRights = role === 'user' && !this.settings.BYPASS_CONTENT_CREATOR_ROLE;
    const user = await this.users.update(tx, before, { role, demotedAt: losesRights ? new Date() : null });
    const details = { from: before.role, to: role, reason };
    await this.audit.recordAboutUser(tx, 'user.role_changed', user.id, { actorId: actor.id, details });
    await this.events.publish(tx, userEvent('user.updated', user));
    return user;
  }
}
