import { Injectable } from '@nestjs/common';
import { Database, sql } from '#libs/platform/database';
import type { SignedInAccount } from './caller.js';

@Injectable()
export class CallersRepository {
  constructor(private readonly database: Database) {}

  /**
   * Returns undefined once the session has ended or the account is suspended or deleted. Never cached, so that those
   * take effect on the next request. Hand-written because every signed-in request runs it.
   */
  async find(userId: string, sessionId: string): Promise<SignedInAccount | undefined> {
    const [account] = await this.database.query<SignedInAccount>(sql`
      SELECT u.id, u.role, s.id AS session_id, u.token_version, u.email, u.email_verified, u.username,
             u.display_name, u.bio, u.location, u.website, u.avatar_url, u.created_at
      FROM sessions s JOIN users u ON u.id = s.user_id
      WHERE s.id = ${sessionId} AND u.id = ${userId} AND s.expires_at > now()
        AND u.suspended_at IS NULL AND u.deleted_at IS NULL`);
    return account;
  }
}
