import { Injectable } from '@nestjs/common';
import { columnsOf, Database, join, sql, type Sql } from '#libs/platform/database';
import { Keyset, type Page } from '#libs/platform/http';
import { emailKey, usernameKey } from '../identity.js';
import { User } from '../user.entity.js';
import type { UserListQuery, UserStatus } from './admin-users.dto.js';

const NEWEST_FIRST = Keyset.newestFirst('u');

const HAS_STATUS: Record<UserStatus, Sql> = {
  active: sql`u.suspended_at IS NULL AND u.deleted_at IS NULL`,
  suspended: sql`u.suspended_at IS NOT NULL`,
  deleted: sql`u.deleted_at IS NOT NULL`,
};

function startingWith(prefix: string): string {
  return `${prefix.replace(/[\\%_]/g, '\\$&')}%`;
}

@Injectable()
export class UserDirectoryRepository {
  constructor(private readonly database: Database) {}

  async search(query: UserListQuery): Promise<Page<User>> {
    const { q, role, status, ids } = query;
    const conditions = [NEWEST_FIRST.after(query)];
    if (ids) conditions.push(sql`u.id = ANY(${ids}::uuid[])`);
    if (role) conditions.push(sql`u.role = ${role}`);
    if (status) conditions.push(HAS_STATUS[status]);
    if (q) {
      conditions.push(sql`
        (u.username_key LIKE ${startingWith(usernameKey(q))} OR u.email_key LIKE ${startingWith(emailKey(q))})`);
    }
    const found = await this.database.query<User>(
      sql`SELECT ${columnsOf(User, 'u')} FROM users u WHERE ${join(conditions, ' AND ')} ${NEWEST_FIRST.orderAndLimit(query)}`,
      // LIKE uses an index only when the planner sees the prefix, and TypeORM's statements are always prepared.
      { replan: q !== undefined },
    );
    return NEWEST_FIRST.page(found, query);
  }
}
