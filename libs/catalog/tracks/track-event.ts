import type { DomainEvent, EventType } from '#libs/platform/events';
import type { TrackRow } from './track.sql.js';

export function trackEvent(type: EventType, track: TrackRow, extra: object = {}): DomainEvent {
  return {
    type,
    audience: [track.ownerId],
    data: {
      id: track.id,
      owner_id: track.ownerId,
      title: track.title,
      artist: track.artist,
      visibility: track.visibility,
      on_sale: track.onSale,
      version: track.version,
      status: track.status,
      failure_reason: track.failureReason,
      duration_seconds: track.durationSeconds,
      ...extra,
    },
  };
}
