import type { DomainEvent, EventType } from '#libs/platform/events';
import type { TrackRow } from './track-row.js';

export function trackEvent(type: EventType, track: TrackRow, more: object = {}): DomainEvent {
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
      ...more,
    },
  };
}
