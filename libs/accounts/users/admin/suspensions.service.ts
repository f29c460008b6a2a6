import { Injectable } from '@nestjs/common';
import { type Caller, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Database } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { AccountStatusHooks } from '../account-status-hooks.js';
import { RolesService } from '../roles.service.js';
import type { User } from '../user.entity.js';
import { UsersRepository } from '../users.repository.js';

@Injectable()
export class SuspensionsService {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly roles: RolesService,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
    private readonly hooks: AccountStatusHooks,
  ) {}

  suspend(admin: Caller, id: string, reason?: string): Promise<User> {
    return this.database.transaction(async (tx) => {
      const user = await this.roles.lockUnlessLastAdmin(tx, id);
      await this.sessions.endAll(tx, id);
      await this.audit.recordAboutUser(tx, 'user.suspended', id, { actorId: admin.id, details: { reason } });
      for (const hook of this.hooks.onSuspended) await hook(tx, id);
      if (!user.suspendedAt) await this.events.publish(tx, { type: 'user.suspended', data: { id }, audience: [id] });
      return this.users.update(tx, user, {
        suspendedAt: user.suspendedAt ?? new Date(),
        suspensionReason: reason,
        tokenVersion: user.tokenVersion + 1,
      });
    });
  }

  lift(admin: Caller, id: string, reason?: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, id);
      if (!user.suspendedAt) return;
      await this.users.update(tx, user, { suspendedAt: null, suspensionReason: null });
      for (const hook of this.hooks.onReinstated) await hook(tx, id);
      await this.audit.recordAboutUser(tx, 'user.reinstated', id, { actorId: admin.id, details: { reason } });
      await this.events.publish(tx, { type: 'user.reinstated', data: { id }, audience: [id] });
    });
  }
}
