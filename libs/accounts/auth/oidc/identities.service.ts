import { Injectable } from '@nestjs/common';
import { type Caller, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { emailKey, type User, UsersRepository } from '#libs/accounts/users';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { AccountMailService } from '../mail/account-mail.service.js';
import { oidcProblem } from './oidc-errors.js';
import { OidcIdentitiesRepository } from './oidc-identities.repository.js';
import type { OidcIdentity } from './oidc-identity.entity.js';
import type { OidcProfile } from './oidc-profile.js';
import { type IdentitiesView, toIdentityView } from './oidc.dto.js';

/** Links identities to accounts that exist, and unlinks them. */
@Injectable()
export class IdentitiesService {
  constructor(
    private readonly database: Database,
    private readonly identities: OidcIdentitiesRepository,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly accountMail: AccountMailService,
    private readonly audit: AuditService,
  ) {}

  async list({ id }: Caller): Promise<IdentitiesView> {
    const [identities, user] = await Promise.all([this.identities.findByUser(this.database, id), this.users.find(id)]);
    return { identities: identities.map(toIdentityView), has_password: Boolean(user?.passwordHash) };
  }

  link(owner: Pick<Caller, 'id' | 'sessionId'>, profile: OidcProfile): Promise<OidcIdentity> {
    return this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, owner.id);
      await this.sessions.assertActive(tx, owner.sessionId);
      const known = await this.identities.findBySubject(tx, profile);
      if (known?.userId === user.id) return known;
      const identity = await this.identities.insert(tx, user.id, profile);
      await this.audit.recordAboutUser(tx, 'auth.identity_linked', user.id, { details: { identity_id: identity.id } });
      await this.accountMail.notify(tx, 'identity_linked', user);
      return identity;
    });
  }

  unlink(caller: Caller, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      if (!(await this.identities.find(tx, user.id, id))) throw Problem.notFound('identity');
      // Linking takes the password, so an account without one has no second identity.
      if (!user.passwordHash) throw oidcProblem('last_login_method');
      await this.remove(tx, user, id);
    });
  }

  /**
   * For a password reset, which proves only that its user reads the account's mail. Any identity that is not known to
   * have that address may be an intruder's, or that of someone who registered the address first.
   */
  async unlinkUnproven(tx: Transaction, user: User): Promise<void> {
    for (const { id, email, emailVerified } of await this.identities.findByUser(tx, user.id)) {
      if (!emailVerified || emailKey(email ?? '') !== user.emailKey) await this.remove(tx, user, id);
    }
  }

  private async remove(tx: Transaction, user: User, id: string): Promise<void> {
    await this.identities.delete(tx, id);
    await this.audit.recordAboutUser(tx, 'auth.identity_unlinked', user.id, { details: { identity_id: id } });
    await this.accountMail.notify(tx, 'identity_unlinked', user);
  }
}
