import { ChartColumn, Disc3, Inbox, ListMusic, Receipt, TicketPercent, Undo2, Upload, Wallet } from 'lucide-react';

export const STUDIO_LINKS = [
  { to: '/studio/upload', label: 'Upload', icon: Upload },
  { to: '/studio/tracks', label: 'Tracks', icon: ListMusic, needsCreator: true },
  { to: '/studio/releases', label: 'Releases', icon: Disc3, needsCreator: true },
  { to: '/studio/discounts', label: 'Discount codes', icon: TicketPercent, needsCreator: true },
  { to: '/studio/stats', label: 'Statistics', icon: ChartColumn, needsCreator: true },
  { to: '/studio/sales', label: 'Sales', icon: Receipt, needsCreator: true },
  { to: '/studio/refund-requests', label: 'Refund requests', icon: Undo2, needsCreator: true },
  { to: '/studio/payouts', label: 'Payouts', icon: Wallet },
  { to: '/studio/invitations', label: 'Invitations', icon: Inbox },
];

/** A listener can be invited to a track, and be paid a share of it. */
export const LISTENER_STUDIO_LINKS = STUDIO_LINKS.filter(({ needsCreator }) => !needsCreator);
