/** The sections of the document, in the order of a newcomer's first steps. */
export const TAGS = Object.entries({
  Accounts: 'Register, log in, and manage sessions, passwords and two-factor login.',
  Users: 'Profiles, settings, the creator role, export and deletion.',
  Tracks: 'Upload, describe, find and share tracks.',
  Playback: 'Streams, downloads, waveforms and covers.',
  'Likes and comments': 'What listeners make of a track.',
  Playlists: 'Ordered lists of tracks, edited alone or together.',
  Releases: 'Albums, EPs and singles.',
  Notifications: 'What concerns you: in a list, live, and by mail.',
  Marketplace: 'Products, orders, licences and refunds.',
  Sellers: 'Balances, transfers, statements and Stripe onboarding.',
  'Webhook endpoints': 'Have your events sent to your own server.',
  'Provider webhooks': 'Where Hyperswitch and Stripe report.',
  Moderation: 'Abuse reports, takedowns and appeals.',
  Admin: 'Users, the audit trail, the books and profiling.',
  Operations: 'Probes and metrics. They also answer at the root, without /api/v1.',
}).map(([name, description]) => ({ name, description }));
