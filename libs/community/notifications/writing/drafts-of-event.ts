import type { OutboxEvent } from '#libs/platform/events';
import { KIND_OF_EVENT, type NotifiedEvent } from '../notification-kinds.js';
import type { NotificationDetails } from '../notification.entity.js';
import type { Draft } from './notification-draft.entity.js';

/** The fields of docs/events.md that are read here. Each type of event has some of them. */
interface Payload {
  id: string;
  actor_id?: string | null;
  owner_id: string;
  user_id: string;
  buyer_id: string;
  track_id: string;
  playlist_id: string;
  order_id: string;
  title?: string;
  changed: string[];
  type: string;
  number: string;
  currency: string;
  amount: number;
  total_amount: number;
  sent_amount: number;
  reversed_amount: number;
  is_late: boolean;
  items: { title: string }[];
  pending_user_ids: string[];
}

type Telling = Partial<Pick<Draft, 'actorId' | 'groupKey'>> & Pick<Draft, 'details'>;

/** Decides for each member of the event's audience, from the payload that they may see. */
type Rule = (data: Payload, readerId: string, event: OutboxEvent) => Telling | false;

const ofOrder = (data: Payload, amount = data.amount): NotificationDetails => ({
  orderId: data.order_id,
  amount,
  currency: data.currency,
});
const ofItems = ({ items }: Payload): NotificationDetails => ({ title: items[0]?.title, itemCount: items.length });

const processed: Rule = ({ id, title }) => ({ details: { trackId: id, title } });
const takedown: Rule = (data) => ({ details: { trackId: data.track_id } });
const suspension: Rule = () => ({ details: {} });
const aboutTrack = (data: Payload): Telling => ({
  actorId: data.actor_id,
  groupKey: data.track_id,
  details: { trackId: data.track_id, title: data.title },
});
// The buyer is the first of the audience of an order's events.
const refund: Rule = (data, readerId, { audience }) => ({
  details: { ...ofOrder(data), isBuyer: readerId === audience[0] },
});
// No actor is named: a block must not hide a request that holds back a payout.
const refundRequest: Rule = (data, readerId) => ({
  details: { ...ofOrder(data), refundRequestId: data.id, isBuyer: readerId === data.buyer_id },
});

const RULES: Record<NotifiedEvent, Rule> = {
  'comment.created': (data) => ({ actorId: data.actor_id, details: { trackId: data.track_id, commentId: data.id } }),
  'like.created': aboutTrack,
  'follow.created': (data) => ({ actorId: data.actor_id, groupKey: data.user_id, details: {} }),
  // No actor is named: neither a block nor the editor's deletion may hide that the audio has changed.
  // An event that release 1.0.0 left in the outbox has no `actor_id`, and is nearly always the owner's own.
  'track.updated': ({ id, title, changed, actor_id: actorId }) =>
    Boolean(actorId) && changed.includes('version') && { details: { trackId: id, title } },
  'track.ready': processed,
  'track.failed': processed,
  'track_collaborator.invited': (data, readerId) => readerId === data.user_id && aboutTrack(data),
  'playlist_collaborator.added': (data, readerId) =>
    readerId === data.user_id && {
      actorId: data.actor_id,
      groupKey: data.playlist_id,
      details: { playlistId: data.playlist_id, title: data.title },
    },
  'split.proposed': (data, readerId) => data.pending_user_ids.includes(readerId) && aboutTrack(data),
  'track_collaborator.accepted': (data, readerId) =>
    readerId === data.owner_id && { ...aboutTrack(data), groupKey: null },
  'split.declined': (data, readerId) => readerId === data.owner_id && { ...aboutTrack(data), groupKey: null },
  'split.activated': (data) => ({ details: { trackId: data.track_id } }),
  'order.completed': (data, readerId) =>
    readerId !== data.buyer_id && {
      details: { ...ofOrder(data, data.total_amount), ...ofItems(data), orderId: data.id },
    },
  'split.earned': (data) => ({ details: { ...ofOrder(data), ...ofItems(data) } }),
  'refund.succeeded': refund,
  'refund.failed': refund,
  'dispute.lost': (data, readerId, { audience }) => readerId !== audience[0] && { details: ofOrder(data) },
  'transfer.sent': (data) => data.sent_amount > 0 && { details: ofOrder(data, data.sent_amount) },
  'transfer.failed': (data) => ({ groupKey: data.id, details: ofOrder(data, data.amount - data.reversed_amount) }),
  'transfer.reversed': (data) => ({ details: ofOrder(data, data.reversed_amount) }),
  'refund_request.created': refundRequest,
  'refund_request.escalated': refundRequest,
  'refund_request.approved': refundRequest,
  'refund_request.declined': refundRequest,
  'document.issued': (data) =>
    !data.is_late && {
      details: {
        ...ofOrder(data, data.total_amount),
        documentId: data.id,
        title: `${data.type.replace('_', ' ')} ${data.number}`,
      },
    },
  'takedown.created': takedown,
  'takedown.lifted': takedown,
  'user.suspended': suspension,
  'user.reinstated': suspension,
};

const isNotified = (type: string): type is NotifiedEvent => type in KIND_OF_EVENT;

/** Nobody is told of their own act. */
export function draftsOf(outboxEvent: OutboxEvent): Draft[] {
  const { type: event, audience, views } = outboxEvent;
  if (!isNotified(event)) return [];
  return [...new Set(audience)].flatMap((userId) => {
    const data = (views?.[userId] ?? outboxEvent.data) as Payload;
    const telling = data.actor_id !== userId && RULES[event](data, userId, outboxEvent);
    if (!telling) return [];
    const { actorId = null, groupKey, details } = telling;
    return { userId, event, actorId, groupKey: groupKey ? `${event} ${groupKey}` : null, details };
  });
}
