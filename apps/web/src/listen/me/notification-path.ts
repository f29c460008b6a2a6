import { artistPath } from '../../player/track-links';
import type { LiveNotification } from '../live-events';

/** The screen on which a notification is seen or answered. */
export function pathOf(notification: LiveNotification): string | undefined {
  const { kind, event, actor, order_id: orderId, track_id: trackId, playlist_id: playlistId } = notification;
  if (kind === 'suspension') return undefined;
  // A payee need not be able to see the track.
  if (kind === 'track_invitation' || kind === 'split_invitation' || event === 'split.activated')
    return '/studio/invitations';
  if (event === 'refund_request.created') return '/studio/refund-requests';
  if (kind === 'sale') return '/studio/sales';
  if (kind === 'payout') return '/studio/payouts';
  if (orderId) return `/orders/${orderId}`;
  if (trackId) return kind === 'comment' || kind === 'like' ? `/tracks/${trackId}` : `/studio/tracks/${trackId}`;
  if (playlistId) return `/playlists/${playlistId}`;
  return actor?.username ? artistPath(actor.username) : undefined;
}
