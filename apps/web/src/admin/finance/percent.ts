import { parseAmount } from 'veza/client';

export const formatPercent = (bps: number): string => `${(bps / 100).toLocaleString()}%`;

/** Basis points are to a percent what cents are to a euro, so `5,5` is read without a float. */
export function parsePercent(typed: string): number | undefined {
  const { amount } = parseAmount(typed.replace('%', ''), 'EUR');
  return amount !== undefined && amount <= 10_000 ? amount : undefined;
}
