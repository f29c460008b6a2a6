/** The value of a `datetime-local` field, as the API takes it. */
export const toInstant = (local: string): string | undefined => (local ? new Date(local).toISOString() : undefined);

export function toLocalTime(iso: string): string {
  const time = new Date(iso);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export const hasPassed = (iso: string | null): boolean => iso !== null && Date.parse(iso) < Date.now();
