import { Injectable } from '@nestjs/common';
import { Database, sql } from '#libs/platform/database';
import type { SignedInAccount } from './caller.js';

@Injectable()
export class CallersRepository {
  constructor(private readonly database: Database) {}

  /** Undefined once the session has ended or the account is suspended or deleted. Never cached: that is the point. */
  find(userId: string, sessionId: string): Promise<SignedInAccount | undefined> {
    return this.database.lookUp(sql`
      SELECT u.id, u.role, s.id AS session_id, u.token_version, u.email, u.email_verified, u.username,
             u.display_name, u.bio, u.location, u.website, u.avatar_url, u.created_at
      FROM sessions s JOIN users u ON u.id = s.user_id
      WHERE s.id = ${sessionId} AND u.id = ${userId} AND s.expires_at > now()
        AND u.suspended_at IS NULL AND u.deleted_at IS NULL`);
  }
}
