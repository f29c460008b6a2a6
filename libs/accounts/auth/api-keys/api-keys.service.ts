import { randomBytes, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { API_KEY_PREFIX, API_KEY_SCOPES, type ApiKey, type Caller, SessionsRepository } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { UsersRepository } from '#libs/accounts/users';
import { hashToken } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { type Page, type PageQuery, Problem } from '#libs/platform/http';
import { RateLimiter } from '#libs/platform/rate-limits';
import { AccountMailService } from '../mail/account-mail.service.js';
import { ApiKeySealer } from './api-key-sealer.js';
import type { ApiKeyInput } from './api-key.dto.js';
import { ApiKeysRepository } from './api-keys.repository.js';

export const MAX_API_KEYS = 25;

/** 128 bits in hexadecimal, because people type it into a phone. */
const SECRET_BYTES = 16;

@Injectable()
export class ApiKeysService {
  constructor(
    private readonly database: Database,
    private readonly keys: ApiKeysRepository,
    private readonly sealer: ApiKeySealer,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly accountMail: AccountMailService,
    private readonly rateLimiter: RateLimiter,
    private readonly audit: AuditService,
  ) {}

  async create(caller: Caller, input: ApiKeyInput): Promise<{ key: ApiKey; secret: string }> {
    await this.rateLimiter.take('api_key', caller.id);
    const id = randomUUID();
    const secret = API_KEY_PREFIX + randomBytes(SECRET_BYTES).toString('hex');
    const scopes = API_KEY_SCOPES.filter((scope) => input.scopes.includes(scope));
    return this.database.transaction(async (tx) => {
      const user = await this.users.lock(tx, caller.id);
      await this.sessions.assertActive(tx, caller.sessionId);
      if ((await this.keys.countByUser(tx, user.id)) >= MAX_API_KEYS) {
        throw new Problem(409, 'too_many_api_keys', `An account has at most ${MAX_API_KEYS} keys. Revoke one first.`);
      }
      const key = await this.keys.insert(tx, {
        id,
        userId: user.id,
        name: input.name,
        scopes,
        secretHash: hashToken(secret),
        sealedSecret: scopes.includes('subsonic') ? this.sealer.seal(id, secret) : null,
      });
      await this.audit.recordAboutUser(tx, 'auth.api_key_created', user.id, { details: { api_key_id: id, scopes } });
      await this.accountMail.notify(tx, 'api_key_created', user);
      return { key, secret };
    });
  }

  list(caller: Caller, query: PageQuery): Promise<Page<ApiKey>> {
    return this.keys.list(caller.id, query);
  }

  revoke(caller: Caller, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      if (!(await this.keys.delete(tx, caller.id, id))) throw Problem.notFound('API key');
      await this.audit.recordAboutUser(tx, 'auth.api_key_revoked', caller.id, { details: { api_key_id: id } });
    });
  }
}
