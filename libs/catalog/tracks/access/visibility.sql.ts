import type { Caller } from '#libs/accounts/access';
import { notSuspended } from '#libs/accounts/users';
import { raw, sql, type Sql } from '#libs/platform/database';
import { isCollaborator } from '../collaborators/collaborator.sql.js';

type Viewer = Pick<Caller, 'id' | 'role'> | undefined;

const OWNER_IS_ACTIVE = raw(notSuspended('t.owner_id'));

/** The WHERE condition on `tracks t` that every list and count must include. It hides a taken-down track from all. */
export function trackVisibleTo(caller: Viewer): Sql {
  return sql`(t.taken_down_at IS NULL AND ${visibleUnlessTakenDown(caller)})`;
}

/** For a lookup by id, and for a list of one owner's tracks: the owner and admins also see what is taken down. */
export function trackReadableBy(caller: Viewer): Sql {
  if (!caller) return trackVisibleTo(caller);
  if (caller.role === 'admin') return visibleUnlessTakenDown(caller);
  return sql`((t.taken_down_at IS NULL OR t.owner_id = ${caller.id}) AND ${visibleUnlessTakenDown(caller)})`;
}

function visibleUnlessTakenDown(caller: Viewer): Sql {
  if (caller?.role === 'admin') return raw('(t.deleted_at IS NULL)');
  const isOpen = caller
    ? sql`(t.visibility = 'public' OR t.owner_id = ${caller.id} OR ${isCollaborator(caller.id)})`
    : raw(`t.visibility = 'public'`);
  // A caller is never suspended, so this can stay outside the OR, where PostgreSQL plans it as a join.
  return sql`(t.deleted_at IS NULL AND ${isOpen} AND ${OWNER_IS_ACTIVE})`;
}
