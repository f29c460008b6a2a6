import { Injectable } from '@nestjs/common';
import { hashToken } from '#libs/platform/config';
import { Database, raw, sql, type Sql } from '#libs/platform/database';
import type { ApiKeyScope, SignedInAccount } from './caller.js';

type SessionRow = Omit<SignedInAccount, 'apiKeyScopes'>;

interface ApiKeyRow extends SessionRow {
  apiKeyScopes: ApiKeyScope[];
  isUseNoted: boolean;
}

const ACCOUNT_COLUMNS = raw(`u.id, u.role, u.token_version, u.email, u.email_verified, u.username,
  u.display_name, u.bio, u.location, u.website, u.avatar_url, u.created_at`);
const IS_ACTIVE = raw('u.suspended_at IS NULL AND u.deleted_at IS NULL');
const IS_USE_NOTED = raw(`coalesce(k.last_used_at > now() - interval '5 minutes', FALSE)`);

/**
 * Finds nobody once the session or key has ended, or the account is suspended or deleted. Never cached, so that those
 * take effect on the next request. Hand-written because every signed-in request runs it.
 */
@Injectable()
export class CallersRepository {
  constructor(private readonly database: Database) {}

  /** Finds an earlier request's caller again, by its `id` and `sessionId`, whether it had a session or an API key. */
  async find(userId: string, sessionId: string): Promise<SignedInAccount | undefined> {
    return (await this.findBySession(userId, sessionId)) ?? this.findByApiKeyId(userId, sessionId);
  }

  async findBySession(userId: string, sessionId: string): Promise<SignedInAccount | undefined> {
    const [account] = await this.database.query<SessionRow>(sql`
      SELECT ${ACCOUNT_COLUMNS}, s.id AS session_id
      FROM sessions s JOIN users u ON u.id = s.user_id
      WHERE s.id = ${sessionId} AND u.id = ${userId} AND s.expires_at > now() AND ${IS_ACTIVE}`);
    return account;
  }

  findByApiKey(secret: string): Promise<SignedInAccount | undefined> {
    return this.useApiKey(sql`k.secret_hash = ${hashToken(secret)}`);
  }

  findByApiKeyId(userId: string, keyId: string): Promise<SignedInAccount | undefined> {
    return this.useApiKey(sql`k.id = ${keyId} AND u.id = ${userId}`);
  }

  /** Those of many earlier callers whose token or key has not been revoked since, in one statement. */
  async keepActive(callers: SignedInAccount[]): Promise<Set<SignedInAccount>> {
    const rows = await this.database.query<{ ordinal: number }>(sql`
      SELECT c.ordinal
      FROM unnest(
        ${callers.map(({ id }) => id)}::uuid[],
        ${callers.map(({ sessionId }) => sessionId)}::uuid[],
        ${callers.map(({ tokenVersion }) => tokenVersion)}::integer[]
      ) WITH ORDINALITY AS c (user_id, session_id, token_version, ordinal)
      JOIN users u ON u.id = c.user_id
      LEFT JOIN sessions s ON s.id = c.session_id
      LEFT JOIN api_keys k ON k.id = c.session_id
      WHERE ${IS_ACTIVE} AND (k.id IS NOT NULL OR (s.expires_at > now() AND u.token_version = c.token_version))`);
    return new Set(rows.flatMap(({ ordinal }) => callers[ordinal - 1] ?? []));
  }

  private async useApiKey(isKey: Sql): Promise<SignedInAccount | undefined> {
    const [row] = await this.database.query<ApiKeyRow>(sql`
      SELECT ${ACCOUNT_COLUMNS}, k.id AS session_id, k.scopes AS api_key_scopes, ${IS_USE_NOTED} AS is_use_noted
      FROM api_keys k JOIN users u ON u.id = k.user_id
      WHERE ${isKey} AND ${IS_ACTIVE}`);
    if (!row) return undefined;
    const { isUseNoted, ...account } = row;
    if (!isUseNoted) {
      await this.database.execute(sql`
        UPDATE api_keys k SET last_used_at = now() WHERE k.id = ${account.sessionId} AND NOT ${IS_USE_NOTED}`);
    }
    // A key never carries an admin's power over other people's things, even if its owner is promoted later.
    return account.role === 'admin' ? { ...account, role: 'creator' } : account;
  }
}
