import type { Schemas } from 'veza/client';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const DATE_AND_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const COMPACT = new Intl.NumberFormat(undefined, { notation: 'compact' });
const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** A day with no time, such as 2027-01-31, is that day in every time zone. */
export const formatDate = (iso: string): string => DATE.format(new Date(iso.includes('T') ? iso : `${iso}T12:00`));
export const formatTime = (iso: string): string => DATE_AND_TIME.format(new Date(iso));
export const formatCount = (count: number): string => COMPACT.format(count);
export const countOf = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

/** `3:07`, or `1:02:03`. */
export function formatDuration(seconds: number | null | undefined): string {
  const whole = Math.floor(seconds ?? 0);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const padded = (part: number): string => String(part).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
}

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), BYTE_UNITS.length - 1);
  const options = { style: 'unit', unit: BYTE_UNITS[power], maximumFractionDigits: 1 } as const;
  return new Intl.NumberFormat(undefined, options).format(bytes / 1000 ** power);
}

/** `refund_pending` becomes `Refund pending`. */
export const humanise = (code: string): string =>
  code.replace(/[_.]/g, ' ').replace(/^./, (first) => first.toUpperCase());

export function nameOf(user: Pick<Schemas['UserSummaryView'], 'display_name' | 'username'>): string {
  return (user.display_name || user.username) ?? 'Private profile';
}
