import { formatMoney } from '#libs/marketplace/money';
import type { NotifiedEvent } from './notification-kinds.js';
import type { NotificationRow } from './notifications.repository.js';

interface Words {
  /** The actor, with the others of a group. */
  who: string;
  /** The quoted title, with the other items of a sale. */
  what: string;
  /** The amount. It is empty when nothing was paid. */
  sum: string;
  isBuyer: boolean;
}

type Wording = [subject: string, sentence: (words: Words) => string];

const whoseRequest = ({ isBuyer }: Words): string => (isBuyer ? 'Your request' : "A buyer's request");
const whoseRefund = ({ isBuyer, sum }: Words): string =>
  isBuyer ? `Your refund of ${sum}` : `A refund of ${sum} to a buyer`;

/** A subject is for mail. It holds no user's text, so that nobody can write in another's header. */
const WORDINGS: Record<NotifiedEvent, Wording> = {
  'comment.created': ['A new comment on your track', ({ who, what }) => `${who} commented on ${what}.`],
  'like.created': ['Your track was liked', ({ who, what }) => `${who} liked ${what}.`],
  'follow.created': ['You have a new follower', ({ who }) => `${who} followed you.`],
  'track.updated': [
    'Your track has new audio',
    ({ what }) => `An editor or an admin has added a version of ${what}, which is now the current one.`,
  ],
  'track.ready': ['Your upload is ready', ({ what }) => `${what} is ready to play.`],
  'track.failed': ['Your upload could not be processed', ({ what }) => `${what} could not be processed.`],
  'track_collaborator.invited': [
    'You are invited to a track',
    ({ who, what }) => `${who} invited you to work on ${what}.`,
  ],
  'playlist_collaborator.added': [
    'You were added to a playlist',
    ({ who, what }) => `${who} added you to the playlist ${what}.`,
  ],
  'split.proposed': [
    'A split waits for your answer',
    ({ who, what }) => `${who} proposed a split of the earnings of ${what}.`,
  ],
  'track_collaborator.accepted': ['Your invitation was accepted', ({ who, what }) => `${who} joined ${what}.`],
  'split.declined': ['A split was declined', ({ who, what }) => `${who} declined the split of ${what}.`],
  'split.activated': ['A split has taken effect', ({ what }) => `A new split of ${what} has taken effect.`],
  'order.completed': [
    'You made a sale',
    ({ what, sum }) => (sum ? `You sold ${what} for ${sum}.` : `Someone got ${what} for free.`),
  ],
  'split.earned': [
    'You earned a share of a sale',
    ({ what, sum }) => `You earned ${sum || 'nothing'} from a sale of ${what}.`,
  ],
  'refund.succeeded': ['A refund has been paid', (words) => `${whoseRefund(words)} has been paid.`],
  'refund.failed': ['A refund has failed', (words) => `${whoseRefund(words)} has failed.`],
  'dispute.lost': ['A sale was charged back', ({ sum }) => `A buyer's bank has taken back ${sum} of a sale.`],
  'transfer.sent': ['You have been paid', ({ sum }) => `${sum} has been sent to your Stripe account.`],
  'transfer.failed': [
    'A payout has failed',
    ({ sum }) => `A payout of ${sum} has failed, and will be tried again. Check your Stripe account.`,
  ],
  'transfer.reversed': [
    'A payout has been reduced',
    ({ sum }) => `Refunds or chargebacks have taken back ${sum} of your share of an order.`,
  ],
  'refund_request.created': ['A buyer asks for a refund', ({ sum }) => `A buyer asks for a refund of ${sum}.`],
  'refund_request.escalated': [
    'A refund request has gone to the admins',
    (words) => `${whoseRequest(words)} for a refund of ${words.sum} has gone to the admins.`,
  ],
  'refund_request.approved': [
    'A refund request is approved',
    (words) => `${whoseRequest(words)} for a refund of ${words.sum} is approved.`,
  ],
  'refund_request.declined': [
    'A refund request is declined',
    (words) => `${whoseRequest(words)} for a refund of ${words.sum} is declined.`,
  ],
  'document.issued': ['Your receipt', ({ what, sum }) => `Your ${what} for ${sum} is ready.`],
  'takedown.created': ['Your track has been taken down', ({ what }) => `An admin has taken down ${what}.`],
  'takedown.lifted': ['A takedown has been lifted', ({ what }) => `An admin has lifted the takedown of ${what}.`],
  'user.suspended': [
    'Your account has been suspended',
    () => 'An admin has suspended your account. If this is a mistake, write to those who run this service.',
  ],
  'user.reinstated': ['Your account is open again', () => 'An admin has lifted the suspension of your account.'],
};

/** Keeps a user's text on its line, and from reordering the words around it. */
export function oneLine(text: string): string {
  return text.replace(/[\u202A-\u202E\u2066-\u2069]/g, '').replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

function andMore(first: string, total: number, noun: string): string {
  return total > 1 ? `${first} and ${total - 1} ${noun}${total > 2 ? 's' : ''}` : first;
}

export function subjectOf(event: NotifiedEvent): string {
  return WORDINGS[event][0];
}

/** It names the actor by username, because a display name can pose as anyone. */
export function sentenceOf(row: Pick<NotificationRow, 'event' | 'actor' | 'count' | 'details'>): string {
  const { event, actor, count, details } = row;
  const { title = '', itemCount = 1, amount, currency, documentId, isBuyer = false } = details;
  return WORDINGS[event][1]({
    who: andMore(actor?.isPublic ? actor.username : 'Someone', count, 'other'),
    what: documentId ? title : andMore(`“${oneLine(title)}”`, itemCount, 'more item'),
    sum: amount && currency ? formatMoney(amount, currency) : '',
    isBuyer,
  });
}
