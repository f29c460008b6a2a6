import { Injectable } from '@nestjs/common';
import { type Caller, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { PasswordConfirmationService, PasswordService, type User, UsersRepository } from '#libs/accounts/users';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { ApiKeysRepository } from '../api-keys/api-keys.repository.js';
import { EmailChangesRepository } from '../email-change/email-changes.repository.js';
import { AccountMailService } from '../mail/account-mail.service.js';
import { invalidToken } from '../mail/invalid-link.error.js';
import type { MailTokenPurpose } from '../mail/mail-token.entity.js';
import { MailTokensRepository } from '../mail/mail-tokens.repository.js';
import { IdentitiesService } from '../oidc/identities.service.js';
import type { PasswordChangeInput, PasswordResetInput } from './credentials-input.dto.js';

@Injectable()
export class CredentialsService {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly apiKeys: ApiKeysRepository,
    private readonly emailChanges: EmailChangesRepository,
    private readonly identities: IdentitiesService,
    private readonly mailTokens: MailTokensRepository,
    private readonly passwords: PasswordService,
    private readonly passwordConfirmation: PasswordConfirmationService,
    private readonly accountMail: AccountMailService,
    private readonly audit: AuditService,
  ) {}

  verifyEmail(token: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const user = await this.redeem(tx, token, 'verify_email');
      await this.users.update(tx, user, { emailVerified: true });
      await this.audit.recordAboutUser(tx, 'auth.email_verified', user.id);
    });
  }

  async resetPassword({ token, password }: PasswordResetInput): Promise<void> {
    // Checked before the hash as well as after it, so that a wrong token costs no hashing.
    if (!(await this.mailTokens.findValid(token, 'reset_password'))) throw invalidToken();
    const passwordHash = await this.passwords.hash(password);
    await this.database.transaction(async (tx) => {
      const user = await this.redeem(tx, token, 'reset_password');
      // The link came by mail, which also verifies the address.
      await this.users.update(tx, user, { passwordHash, emailVerified: true, tokenVersion: user.tokenVersion + 1 });
      await this.sessions.endAll(tx, user.id);
      await this.apiKeys.deleteByUser(tx, user.id);
      await this.emailChanges.deleteByUser(tx, user.id);
      await this.identities.unlinkUnproven(tx, user);
      await this.audit.recordAboutUser(tx, 'auth.password_reset', user.id);
      await this.accountMail.notify(tx, 'password_changed', user);
    });
  }

  async changePassword(caller: Caller, input: PasswordChangeInput): Promise<void> {
    const confirmed = await this.passwordConfirmation.confirm(caller, input.current_password);
    const passwordHash = await this.passwords.hash(input.new_password);
    await this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      if (user.passwordHash !== confirmed.passwordHash) {
        throw new Problem(403, 'wrong_password', 'The password has just been changed. Give the new one.');
      }
      await this.users.update(tx, user, { passwordHash });
      await this.sessions.endAll(tx, user.id, caller.sessionId);
      if (!input.keep_api_keys) await this.apiKeys.deleteByUser(tx, user.id);
      await this.mailTokens.deleteByUser(tx, user.id, 'reset_password');
      await this.emailChanges.deleteByUser(tx, user.id);
      await this.audit.recordAboutUser(tx, 'auth.password_changed', user.id);
      await this.accountMail.notify(tx, 'password_changed', user);
    });
  }

  /** Deletes the token and the user's others of the same purpose. Returns the user, locked. */
  private async redeem(tx: Transaction, token: string, purpose: MailTokenPurpose): Promise<User> {
    const found = await this.mailTokens.findValid(token, purpose, tx);
    const user = found && (await this.users.lockIfPresent(tx, found.userId));
    // Another request may have used the token while this one waited for the lock.
    if (!user || !(await this.mailTokens.findValid(token, purpose, tx))) throw invalidToken();
    await this.mailTokens.deleteByUser(tx, user.id, purpose);
    return user;
  }
}
