import { createHmac, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Session, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { type User, UsersRepository } from '#libs/accounts/users';
import { deriveKey, newToken, Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { requestContext } from '#libs/platform/observability';
import { RefreshTokensRepository } from './refresh-tokens.repository.js';

const MAX_USER_AGENT_LENGTH = 300;

/** The result of a login or a refresh. TokenDeliveryService turns it into the response. */
export interface Grant {
  user: User;
  sessionId: string;
  refreshToken: string;
}

/** Opens sessions and rotates their refresh tokens. */
@Injectable()
export class GrantsService {
  private readonly rotationKey: Buffer;

  constructor(
    private readonly database: Database,
    private readonly sessions: SessionsRepository,
    private readonly refreshTokens: RefreshTokensRepository,
    private readonly users: UsersRepository,
    private readonly audit: AuditService,
    settings: Settings,
  ) {
    this.rotationKey = deriveKey(settings, 'refresh token rotation');
  }

  async openSession(tx: Transaction, user: User, userAgent: string | undefined): Promise<Grant> {
    const grant = { user, sessionId: randomUUID(), refreshToken: newToken() };
    await this.sessions.insert(tx, {
      id: grant.sessionId,
      userId: user.id,
      address: requestContext.getStore()?.address ?? null,
      userAgent: userAgent?.slice(0, MAX_USER_AGENT_LENGTH) ?? null,
    });
    await this.refreshTokens.insert(tx, grant.refreshToken, grant.sessionId, 0);
    return grant;
  }

  /** `authorise` may throw to reject the refresh before anything has changed. */
  async refresh(token: string, authorise?: (sessionId: string) => void): Promise<Grant> {
    // The 401 is thrown after the commit, so that a session ended for token reuse stays ended.
    const grant = await this.database.transaction(async (tx) => {
      const known = await this.refreshTokens.findStatus(tx, token);
      const session = known && (await this.sessions.lockActive(tx, known.sessionId));
      const user = session && (await this.users.find(session.userId, tx));
      if (!user || user.suspendedAt) return undefined;
      authorise?.(session.id);
      const refreshToken = await this.rotate(tx, session, token);
      return refreshToken === undefined ? undefined : { user, sessionId: session.id, refreshToken };
    });
    if (grant) return grant;
    throw new Problem(401, 'invalid_refresh_token', 'The refresh token is unknown, expired or used up. Sign in again.');
  }

  private async rotate(tx: Transaction, session: Session, token: string): Promise<string | undefined> {
    // Read again under the session's lock, which a racing tab may have held.
    const status = await this.refreshTokens.findStatus(tx, token);
    if (!status) return undefined;
    if (status.isPastGrace) {
      await this.endForReuse(tx, session);
      return undefined;
    }
    if (status.rotationsSince > 0) return this.successorOf(token, status.rotationsSince);
    const successor = this.successorOf(token, 1);
    await this.refreshTokens.markUsed(tx, token);
    await this.refreshTokens.insert(tx, successor, session.id, status.generation + 1);
    await this.sessions.extend(tx, session.id, requestContext.getStore()?.address ?? null);
    return successor;
  }

  /** Each token is derived from the one before, so a retry gets the current token although only hashes are stored. */
  private successorOf(token: string, steps: number): string {
    let successor = token;
    for (let step = 0; step < steps; step++) {
      successor = createHmac('sha256', this.rotationKey).update(successor).digest('base64url');
    }
    return successor;
  }

  private async endForReuse(tx: Transaction, session: Session): Promise<void> {
    await this.sessions.end(tx, session.userId, session.id);
    const details = { session_id: session.id };
    await this.audit.recordAboutUser(tx, 'auth.refresh_token_reused', session.userId, { actorId: null, details });
  }
}
