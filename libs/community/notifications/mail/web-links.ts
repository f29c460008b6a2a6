import type { Settings } from '#libs/platform/config';
import type { MailLink } from '#libs/platform/mail';
import type { NotificationView } from '../notification.dto.js';

type Page = [label: string, path: string];

function pageOf(view: NotificationView, isBuyer: boolean): Page | undefined {
  const { kind, actor } = view;
  if (kind === 'suspension') return undefined;
  if (kind === 'track_invitation' || kind === 'split_invitation') return ['Answer it', '/studio/invitations'];
  if (kind === 'receipt' || isBuyer) return ['See your order', `/orders/${view.order_id}`];
  if (kind === 'sale' || kind === 'refund') return ['See your sales', '/studio/sales'];
  if (kind === 'payout') return ['See your payouts', '/studio/payouts'];
  // A payee need not be able to see the track.
  if (view.track_id && view.event !== 'split.activated') return ['Open the track', `/tracks/${view.track_id}`];
  if (view.playlist_id) return ['Open the playlist', `/playlists/${view.playlist_id}`];
  if (actor?.username) return ['See their profile', `/artists/${encodeURIComponent(actor.username)}`];
  return ['See your notifications', '/notifications'];
}

function webLink(settings: Settings, page: Page | undefined): MailLink | undefined {
  if (!page || !settings.WEB_ENABLE) return undefined;
  return { label: page[0], url: `${settings.PUBLIC_URL}/app${page[1]}` };
}

export function linkTo(settings: Settings, view: NotificationView, isBuyer = false): MailLink | undefined {
  return webLink(settings, pageOf(view, isBuyer));
}

export function preferencesLink(settings: Settings): MailLink | undefined {
  return webLink(settings, ['Choose which mail you get', '/account/notifications']);
}
