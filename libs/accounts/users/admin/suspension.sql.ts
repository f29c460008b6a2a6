/** A WHERE condition that keeps what a suspended user made out of public view. `column` holds the user's id. */
export function notSuspended(column: string): string {
  return `NOT EXISTS (SELECT FROM users suspended WHERE suspended.id = ${column} AND suspended.suspended_at IS NOT NULL)`;
}
