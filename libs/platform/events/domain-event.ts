export const EVENT_TYPES = [
  'user.registered',
  'user.updated',
  'user.suspended',
  'user.reinstated',
  'user.deleted',
  'follow.created',
  'track.created',
  'track.updated',
  'track.ready',
  'track.failed',
  'track.deleted',
  'track_collaborator.invited',
  'track_collaborator.accepted',
  'track_collaborator.updated',
  'track_collaborator.removed',
  'comment.created',
  'like.created',
  'takedown.created',
  'takedown.lifted',
  'playlist.created',
  'playlist.updated',
  'playlist.deleted',
  'playlist_collaborator.added',
  'release.created',
  'release.updated',
  'release.deleted',
  'order.created',
  'order.completed',
  'order.failed',
  'order.cancelled',
  'refund.requested',
  'refund.succeeded',
  'refund.failed',
  'refund_request.created',
  'refund_request.escalated',
  'refund_request.approved',
  'refund_request.declined',
  'refund_request.closed',
  'document.issued',
  'dispute.opened',
  'dispute.won',
  'dispute.lost',
  'transfer.sent',
  'transfer.reversed',
  'transfer.failed',
  'split.proposed',
  'split.accepted',
  'split.declined',
  'split.withdrawn',
  'split.activated',
  'split.earned',
  'adjustment.created',
] as const;

export type EventType = (typeof EVENT_TYPES)[number];

export interface DomainEvent {
  type: EventType;
  /** snake_case, with no email address or secret. */
  data: object;
  /** The users whose webhook endpoints may receive it. */
  audience: readonly string[];
  /** By user id, what a member of the audience receives in place of `data`: a seller sees only their own items. */
  views?: Record<string, object>;
}
