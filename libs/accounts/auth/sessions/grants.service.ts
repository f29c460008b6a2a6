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

/** The right to a pair of tokens. */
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
    private readonly tokens: RefreshTokensRepository,
    private readonly users: UsersRepository,
    private readonly audit: AuditService,
    settings: Settings,
  ) {
    this.rotationKey = deriveKey(settings, 'refresh token rotation');
  }

  async open(tx: Transaction, user: User, userAgent: string | undefined): Promise<Grant> {
    const grant = { user, sessionId: randomUUID(), refreshToken: newToken() };
    await this.sessions.add(tx, {
      id: grant.sessionId,
      userId: user.id,
      address: requestContext.getStore()?.address ?? null,
      userAgent: userAgent?.slice(0, MAX_USER_AGENT_LENGTH) ?? null,
    });
    await this.tokens.add(tx, grant.refreshToken, grant.sessionId, 0);
    return grant;
  }

  /** `authorise` may throw to refuse the refresh before anything has changed. */
  async refresh(token: string, authorise?: (sessionId: string) => void): Promise<Grant> {
    // The refusal is thrown after the commit, which has to keep the ending of a session.
    const grant = await this.database.transaction(async (tx) => {
      const known = await this.tokens.standingOf(tx, token);
      const session = known && (await this.sessions.lockLive(tx, known.sessionId));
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
    const standing = await this.tokens.standingOf(tx, token);
    if (!standing) return undefined;
    if (standing.isPastGrace) {
      await this.endForReuse(tx, session);
      return undefined;
    }
    if (standing.behind > 0) return this.successorOf(token, standing.behind);
    const successor = this.successorOf(token, 1);
    await this.tokens.markUsed(tx, token);
    await this.tokens.add(tx, successor, session.id, standing.generation + 1);
    await this.sessions.prolong(tx, session.id, requestContext.getStore()?.address ?? null);
    return successor;
  }

  /** Derived, so that a repeat is given the session's current token without its being stored, and no chain forks. */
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
