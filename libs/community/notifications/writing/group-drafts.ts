import { randomUUID } from 'node:crypto';
import type { TakenDraft } from './drafts.repository.js';
import type { Draft } from './notification-draft.entity.js';

/** A new notification, or what is added to one. */
export interface Entry extends Draft {
  id: string;
  isNew: boolean;
  /** The users who have liked or followed. Empty for other events. */
  countedActorIds: Set<string>;
}

const COUNTED_EVENTS: readonly Draft['event'][] = ['like.created', 'follow.created'];

/** Folds the drafts of each group into one entry, which has the actor and details of the last. */
export function groupDrafts(drafts: TakenDraft[]): Entry[] {
  const entries = new Map<string, Entry>();
  for (const { userId, event, groupKey, actorId, details, openGroupId, isWanted } of drafts) {
    if (!isWanted) continue;
    const id = openGroupId ?? randomUUID();
    const key = groupKey === null ? id : `${userId} ${groupKey}`;
    const countedActorIds = entries.get(key)?.countedActorIds ?? new Set();
    if (actorId !== null && COUNTED_EVENTS.includes(event)) countedActorIds.add(actorId);
    entries.set(key, { id, isNew: openGroupId === null, userId, event, groupKey, actorId, details, countedActorIds });
  }
  return [...entries.values()];
}
