import { parsePercent, toPercent, WHOLE_BPS } from '../../studio/splits/percent';

export const formatPercent = (bps: number): string => `${toPercent(bps)}%`;

export function parseRate(typed: string): number | undefined {
  const bps = parsePercent(typed);
  return bps !== undefined && bps <= WHOLE_BPS ? bps : undefined;
}
