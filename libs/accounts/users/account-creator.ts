import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import type { Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { MetricsService } from '#libs/platform/observability';
import { userEvent } from './user-event.js';
import type { User } from './user.entity.js';
import { type NewUser, UsersRepository } from './users.repository.js';

@Injectable()
export class AccountCreator {
  private readonly registrationCounter;

  constructor(
    private readonly users: UsersRepository,
    private readonly audit: AuditService,
    private readonly events: EventPublisher,
    metrics: MetricsService,
  ) {
    this.registrationCounter = metrics.counter('veza_users_registered_total', 'Accounts created.');
  }

  async create(tx: Transaction, fields: NewUser): Promise<User> {
    const user = await this.users.insert(tx, fields);
    await this.audit.recordAboutUser(tx, 'user.registered', user.id);
    await this.events.publish(tx, userEvent('user.registered', user));
    tx.afterCommit(() => this.registrationCounter.inc());
    return user;
  }
}
