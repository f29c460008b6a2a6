import { randomBytes } from 'node:crypto';
import { Injectable, Logger, type OnApplicationBootstrap } from '@nestjs/common';
import { SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { parseInput } from '#libs/platform/http';
import { AccountCreator } from '../account-creator.js';
import { PasswordService } from '../password.service.js';
import { PersonalDataRegistry } from '../personal-data-registry.js';
import { userEvent } from '../user-event.js';
import type { User } from '../user.entity.js';
import { type UserChanges, UsersRepository } from '../users.repository.js';
import { AdminInput } from './admin-accounts.dto.js';

interface AppointedAdmin {
  user: User;
  /** False when the address already had an account. */
  created: boolean;
}

/** Creates admins for the operator: from ADMIN_EMAIL at startup, or from the command line. */
@Injectable()
export class AdminAccountsService implements OnApplicationBootstrap {
  private readonly logger = new Logger(AdminAccountsService.name);

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly accountCreator: AccountCreator,
    private readonly passwords: PasswordService,
    private readonly personalData: PersonalDataRegistry,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const { ADMIN_EMAIL: email, ADMIN_PASSWORD: password } = this.settings;
    if (!email || !password || (await this.users.countActiveAdmins()) > 0) return;
    const passwordHash = await this.passwords.hash(password);
    await this.database.transaction(async (tx) => {
      await this.lock(tx, email);
      if ((await this.users.countActiveAdmins(tx)) > 0) return;
      await this.appoint(tx, { email }, passwordHash);
      tx.afterCommit(() => this.logger.log('The account of ADMIN_EMAIL is the first admin'));
    });
  }

  /** Throws a Problem whose message names what is wrong with the input. */
  async create(fields: { email: string; password: string; username?: string }): Promise<AppointedAdmin> {
    const input = parseInput(AdminInput, fields, 'json');
    const passwordHash = await this.passwords.hash(input.password);
    return this.database.transaction(async (tx) => {
      await this.lock(tx, input.email);
      return this.appoint(tx, input, passwordHash);
    });
  }

  private async lock(tx: Transaction, email: string): Promise<void> {
    const existing = await this.users.findByEmail(email, tx);
    if (existing) await this.users.lockIfPresent(tx, existing.id);
    await this.users.lockAdmins(tx);
  }

  private async appoint(
    tx: Transaction,
    { email, username }: Omit<AdminInput, 'password'>,
    passwordHash: string,
  ): Promise<AppointedAdmin> {
    const admin = { role: 'admin', emailVerified: true, passwordHash } as const;
    const existing = await this.users.findByEmail(email, tx);
    const user = existing
      ? await this.takeOver(tx, existing.id, { ...admin, username })
      : await this.accountCreator.create(tx, { ...admin, email, username: username ?? (await this.freeUsername(tx)) });
    await this.audit.recordAboutUser(tx, 'admin.appointed', user.id, { actorId: null });
    return { user, created: !existing };
  }

  /** Anyone may have registered the address, so their sessions, second factor and webhook endpoints must not survive. */
  private async takeOver(tx: Transaction, id: string, changes: UserChanges): Promise<User> {
    const before = await this.users.lock(tx, id);
    await this.personalData.handOver(tx, before);
    const user = await this.users.update(tx, before, {
      ...changes,
      suspendedAt: null,
      suspensionReason: null,
      tokenVersion: before.tokenVersion + 1,
    });
    await this.sessions.endAll(tx, id);
    await this.events.publish(tx, userEvent('user.updated', user));
    return user;
  }

  private async freeUsername(tx: Transaction): Promise<string> {
    return (await this.users.findByUsername('admin', tx)) ? `admin-${randomBytes(4).toString('hex')}` : 'admin';
  }
}
