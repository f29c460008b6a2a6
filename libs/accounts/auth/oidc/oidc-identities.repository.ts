import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Executor, type Transaction, violatedUniqueConstraint } from '#libs/platform/database';
import { oidcProblem } from './oidc-errors.js';
import { OidcIdentity } from './oidc-identity.entity.js';
import type { OidcProfile } from './oidc-profile.js';

function rethrowAsConflict(error: unknown): never {
  const index = violatedUniqueConstraint(error);
  if (index === 'oidc_identities_subject_idx') throw oidcProblem('identity_taken');
  throw index === 'oidc_identities_user_idx' ? oidcProblem('identity_already_linked') : error;
}

/** Lock the user before changing their identities. */
@Injectable()
export class OidcIdentitiesRepository {
  async insert(tx: Transaction, userId: string, profile: OidcProfile): Promise<OidcIdentity> {
    const { issuer, subject, email, emailVerified } = profile;
    const identities = tx.getRepository(OidcIdentity);
    const id = randomUUID();
    await identities.insert({ id, userId, issuer, subject, email, emailVerified }).catch(rethrowAsConflict);
    return identities.findOneByOrFail({ id });
  }

  find(tx: Transaction, userId: string, id: string): Promise<OidcIdentity | null> {
    return tx.getRepository(OidcIdentity).findOneBy({ id, userId });
  }

  findBySubject(executor: Executor, { issuer, subject }: OidcProfile): Promise<OidcIdentity | null> {
    return executor.getRepository(OidcIdentity).findOneBy({ issuer, subject });
  }

  findByUser(executor: Executor, userId: string): Promise<OidcIdentity[]> {
    return executor.getRepository(OidcIdentity).find({ where: { userId }, order: { createdAt: 'ASC' } });
  }

  async noteLogin(tx: Transaction, id: string): Promise<void> {
    await tx.getRepository(OidcIdentity).update({ id }, { lastLoginAt: () => 'now()' });
  }

  async delete(tx: Transaction, id: string): Promise<void> {
    await tx.getRepository(OidcIdentity).delete({ id });
  }

  async deleteByUser(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(OidcIdentity).delete({ userId });
  }
}
