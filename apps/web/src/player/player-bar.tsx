import type { ReactNode } from 'react';

export function PlayerBar(): ReactNode {
  return null;
}
