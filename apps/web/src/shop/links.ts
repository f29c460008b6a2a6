import { Library } from 'lucide-react';

export const SHOP_LINKS = [{ to: '/library', label: 'Library', icon: Library }];
