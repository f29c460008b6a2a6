import type { EventType } from '#libs/platform/events';

interface KindRule {
  /** Names the kind on a settings page. */
  label: string;
  /** `on` and `off` are defaults, which the user may change. */
  mail: 'on' | 'off' | 'always';
}

export const KIND_RULES = {
  comment: { label: 'Comments on your tracks', mail: 'on' },
  like: { label: 'Likes', mail: 'off' },
  follow: { label: 'New followers', mail: 'off' },
  track_ready: { label: 'Uploads that are ready', mail: 'off' },
  track_failed: { label: 'Uploads that failed', mail: 'on' },
  track_version: { label: 'Versions that others add to your tracks', mail: 'on' },
  track_invitation: { label: 'Invitations to tracks', mail: 'on' },
  playlist_invitation: { label: 'Invitations to playlists', mail: 'on' },
  split_invitation: { label: 'Proposed splits', mail: 'on' },
  invitation_answer: { label: 'Answers to invitations and splits', mail: 'off' },
  sale: { label: 'Sales', mail: 'on' },
  refund: { label: 'Refunds and chargebacks', mail: 'on' },
  payout: { label: 'Payouts', mail: 'on' },
  refund_request: { label: 'Refund requests', mail: 'always' },
  receipt: { label: 'Receipts and credit notes', mail: 'always' },
  takedown: { label: 'Takedowns', mail: 'always' },
  suspension: { label: 'Suspensions', mail: 'always' },
} as const satisfies Record<string, KindRule>;

export type NotificationKind = keyof typeof KIND_RULES;

export const NOTIFICATION_KINDS = Object.keys(KIND_RULES) as NotificationKind[];

/** The events that users are told of. */
export const KIND_OF_EVENT = {
  'comment.created': 'comment',
  'like.created': 'like',
  'follow.created': 'follow',
  'track.updated': 'track_version',
  'track.ready': 'track_ready',
  'track.failed': 'track_failed',
  'track_collaborator.invited': 'track_invitation',
  'playlist_collaborator.added': 'playlist_invitation',
  'split.proposed': 'split_invitation',
  'track_collaborator.accepted': 'invitation_answer',
  'split.declined': 'invitation_answer',
  'split.activated': 'invitation_answer',
  'order.completed': 'sale',
  'split.earned': 'sale',
  'refund.succeeded': 'refund',
  'refund.failed': 'refund',
  'dispute.lost': 'refund',
  'transfer.sent': 'payout',
  'transfer.failed': 'payout',
  'transfer.reversed': 'payout',
  'refund_request.created': 'refund_request',
  'refund_request.escalated': 'refund_request',
  'refund_request.approved': 'refund_request',
  'refund_request.declined': 'refund_request',
  'document.issued': 'receipt',
  'takedown.created': 'takedown',
  'takedown.lifted': 'takedown',
  'user.suspended': 'suspension',
  'user.reinstated': 'suspension',
} as const satisfies Partial<Record<EventType, NotificationKind>>;

export type NotifiedEvent = keyof typeof KIND_OF_EVENT;

/** Only what the user has chosen. */
export type MailChoices = Partial<Record<NotificationKind, boolean>>;

export function isAlwaysMailed(kind: NotificationKind): boolean {
  return KIND_RULES[kind].mail === 'always';
}

export function wantsMail(choices: MailChoices, kind: NotificationKind): boolean {
  return isAlwaysMailed(kind) || (choices[kind] ?? KIND_RULES[kind].mail === 'on');
}
