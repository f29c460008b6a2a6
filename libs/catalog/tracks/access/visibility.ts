import type { Caller } from '#libs/accounts/access';
import { raw, sql, type Sql } from '#libs/platform/database';

export function manages(caller: Pick<Caller, 'id' | 'role'> | undefined, ownerId: string): boolean {
  return caller?.id === ownerId || caller?.role === 'admin';
}

/** The condition on `tracks t` that every list and look-up carries. */
export function trackVisibleTo(caller: Pick<Caller, 'id' | 'role'> | undefined): Sql {
  if (!caller) return raw(`(t.deleted_at IS NULL AND t.visibility = 'public')`);
  if (caller.role === 'admin') return raw('(t.deleted_at IS NULL)');
  return sql`(t.deleted_at IS NULL AND (t.visibility = 'public' OR t.owner_id = ${caller.id}))`;
}
