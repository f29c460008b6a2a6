import { Activity, Flag, Landmark, ReceiptText, Scale, ScrollText, Siren, Users } from 'lucide-react';

export const ADMIN_LINKS = [
  { to: '/admin/alerts', label: 'Alerts', icon: Siren },
  { to: '/admin/orders', label: 'All orders', icon: ReceiptText },
  { to: '/admin/refund-requests', label: 'Escalations', icon: Scale },
  { to: '/admin/moderation', label: 'Moderation', icon: Flag },
  { to: '/admin/users', label: 'Users', icon: Users },
  { to: '/admin/finance', label: 'Finance', icon: Landmark },
  { to: '/admin/audit', label: 'Audit trail', icon: ScrollText },
  { to: '/admin/status', label: 'Status', icon: Activity },
];
