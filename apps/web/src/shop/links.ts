import { Library, ReceiptText } from 'lucide-react';

export const SHOP_LINKS = [
  { to: '/library', label: 'Library', icon: Library },
  { to: '/orders', label: 'Orders', icon: ReceiptText },
];
