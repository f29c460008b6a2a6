import type { Caller } from '#libs/accounts/access';
import { raw, sql, type Sql } from '#libs/platform/database';

/** The WHERE condition on `tracks t` that every list and lookup must include. */
export function trackVisibleTo(caller: Pick<Caller, 'id' | 'role'> | undefined): Sql {
  if (!caller) return raw(`(t.deleted_at IS NULL AND t.visibility = 'public')`);
  if (caller.role === 'admin') return raw('(t.deleted_at IS NULL)');
  return sql`(t.deleted_at IS NULL AND (t.visibility = 'public' OR t.owner_id = ${caller.id}))`;
}
