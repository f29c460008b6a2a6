import { Injectable, type OnModuleInit } from '@nestjs/common';
import { SessionsRepository } from '#libs/accounts/access';
import { PersonalDataRegistry } from '#libs/accounts/users';
import type { Transaction } from '#libs/platform/database';
import { JobQueue } from '#libs/platform/jobs';
import { MailTokensRepository } from './mail/mail-tokens.repository.js';
import { RefreshTokensRepository } from './sessions/refresh-tokens.repository.js';
import { toSessionView } from './sessions/session.dto.js';
import { TwoFactorService } from './two-factor/two-factor.service.js';
import { TwoFactorsRepository } from './two-factor/two-factors.repository.js';

const BATCH = 1000;

/** Removes credentials when they expire or their account is deleted. */
@Injectable()
export class CredentialsCleanupService implements OnModuleInit {
  constructor(
    private readonly jobs: JobQueue,
    private readonly personalData: PersonalDataRegistry,
    private readonly sessions: SessionsRepository,
    private readonly refreshTokens: RefreshTokensRepository,
    private readonly mailTokens: MailTokensRepository,
    private readonly factors: TwoFactorsRepository,
    private readonly twoFactor: TwoFactorService,
  ) {}

  onModuleInit(): void {
    this.jobs.schedule('delete-expired-credentials', '17 * * * *', () => this.deleteExpired());
    this.personalData.register({
      name: 'sign_in',
      export: async (executor, userId) => ({
        sessions: (await this.sessions.allOf(executor, userId)).map((session) => toSessionView(session)),
        two_factor: await this.twoFactor.stateOf(userId, executor),
      }),
      erase: (tx, userId) => this.deleteOf(tx, userId),
      handOver: (tx, user) => this.deleteOf(tx, user.id),
    });
  }

  private async deleteOf(tx: Transaction, userId: string): Promise<void> {
    await this.mailTokens.deleteOf(tx, userId);
    await this.factors.delete(tx, userId);
  }

  private async deleteExpired(): Promise<void> {
    for (const table of [this.sessions, this.refreshTokens, this.mailTokens]) {
      let deleted = BATCH;
      while (deleted === BATCH) deleted = await table.deleteExpired(BATCH);
    }
  }
}
