import { Injectable, type OnModuleInit } from '@nestjs/common';
import { SessionsRepository } from '#libs/accounts/access';
import { PersonalDataRegistry } from '#libs/accounts/users';
import type { Transaction } from '#libs/platform/database';
import { JobQueue } from '#libs/platform/jobs';
import { toApiKeyView } from './api-keys/api-key.dto.js';
import { ApiKeysRepository } from './api-keys/api-keys.repository.js';
import { EmailChangesRepository } from './email-change/email-changes.repository.js';
import { MailTokensRepository } from './mail/mail-tokens.repository.js';
import { OidcIdentitiesRepository } from './oidc/oidc-identities.repository.js';
import { toIdentityView } from './oidc/oidc.dto.js';
import { RefreshTokensRepository } from './sessions/refresh-tokens.repository.js';
import { toSessionView } from './sessions/session.dto.js';
import { TwoFactorService } from './two-factor/two-factor.service.js';
import { TwoFactorsRepository } from './two-factor/two-factors.repository.js';

const BATCH_SIZE = 1000;

/** Removes credentials when they expire or their account is deleted. */
@Injectable()
export class CredentialsCleanupService implements OnModuleInit {
  constructor(
    private readonly jobs: JobQueue,
    private readonly personalData: PersonalDataRegistry,
    private readonly sessions: SessionsRepository,
    private readonly refreshTokens: RefreshTokensRepository,
    private readonly mailTokens: MailTokensRepository,
    private readonly twoFactors: TwoFactorsRepository,
    private readonly twoFactorService: TwoFactorService,
    private readonly apiKeys: ApiKeysRepository,
    private readonly emailChanges: EmailChangesRepository,
    private readonly identities: OidcIdentitiesRepository,
  ) {}

  onModuleInit(): void {
    this.jobs.schedule('delete-expired-credentials', '17 * * * *', () => this.deleteExpired());
    this.personalData.register({
      name: 'sign_in',
      export: async (executor, userId) => ({
        sessions: (await this.sessions.findByUser(executor, userId)).map((session) => toSessionView(session)),
        two_factor: await this.twoFactorService.getState(userId, executor),
        api_keys: (await this.apiKeys.findByUser(executor, userId)).map(toApiKeyView),
        identities: (await this.identities.findByUser(executor, userId)).map(toIdentityView),
        pending_email: (await this.emailChanges.findByUser(executor, userId))?.email ?? null,
      }),
      erase: (tx, userId) => this.deleteByUser(tx, userId),
      handOver: (tx, user) => this.deleteByUser(tx, user.id),
    });
  }

  private async deleteByUser(tx: Transaction, userId: string): Promise<void> {
    await this.mailTokens.deleteByUser(tx, userId);
    await this.twoFactors.delete(tx, userId);
    await this.apiKeys.deleteByUser(tx, userId);
    await this.emailChanges.deleteByUser(tx, userId);
    await this.identities.deleteByUser(tx, userId);
  }

  private async deleteExpired(): Promise<void> {
    for (const repository of [this.sessions, this.refreshTokens, this.mailTokens, this.emailChanges]) {
      let deleted = BATCH_SIZE;
      while (deleted === BATCH_SIZE) deleted = await repository.deleteExpired(BATCH_SIZE);
    }
  }
}
