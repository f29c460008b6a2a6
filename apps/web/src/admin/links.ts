import { Siren } from 'lucide-react';

export const ADMIN_LINKS = [{ to: '/admin/alerts', label: 'Alerts', icon: Siren }];
