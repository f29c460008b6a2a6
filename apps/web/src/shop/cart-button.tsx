import type { ReactNode } from 'react';

export function CartButton(): ReactNode {
  return null;
}
