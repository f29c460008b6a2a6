import { sql, type Sql } from '#libs/platform/database';

const MINUTE = 60_000;

/** Fires when one subject has `threshold` matching records within any `window`. */
export interface Detection {
  kind: string;
  description: string;
  action: string;
  /** An expression over the record `r`: the user or address that it counts against. */
  subject: Sql;
  /** Records with the same value of this expression count once. */
  distinctBy?: Sql;
  condition?: Sql;
  threshold: number;
  window: number;
}

const ACCOUNT_TRIED = sql`coalesce('user:' || r.resource_id, 'unknown_account:' || (r.details->>'unknown_account'))`;

export const DETECTIONS: Detection[] = [
  {
    kind: 'refresh_token_reuse',
    description: 'A refresh token came back after its grace period, so it may have been copied. Its session was ended.',
    action: 'auth.refresh_token_reused',
    subject: sql`'user:' || r.resource_id`,
    threshold: 1,
    window: 0,
  },
  {
    kind: 'password_guessing',
    description: 'Five or more failed logins on one account within 15 minutes.',
    action: 'auth.login_failed',
    subject: ACCOUNT_TRIED,
    condition: sql`r.details->>'reason' <> 'account_suspended'`,
    threshold: 5,
    window: 15 * MINUTE,
  },
  {
    kind: 'many_accounts_from_one_address',
    description: 'Failed logins on five or more accounts from one address within an hour.',
    action: 'auth.login_failed',
    subject: sql`'ip_address:' || r.address`,
    distinctBy: ACCOUNT_TRIED,
    threshold: 5,
    window: 60 * MINUTE,
  },
  {
    kind: 'denial_burst',
    description: 'Ten or more denials of one user, or of one address with no user, within five minutes.',
    action: 'access.denied',
    subject: sql`coalesce('user:' || r.actor_id, 'ip_address:' || r.address)`,
    threshold: 10,
    window: 5 * MINUTE,
  },
  {
    kind: 'download_then_refund',
    description: 'One buyer asked to refund three or more orders within 30 days, each after downloading from it.',
    action: 'refund.requested',
    subject: sql`'user:' || r.actor_id`,
    distinctBy: sql`r.details->>'order_id'`,
    condition: sql`EXISTS (
      SELECT FROM audit_records d
      WHERE d.actor_id = r.actor_id AND d.action = 'license.downloaded' AND d.position < r.position
        AND d.details->>'order_id' = r.details->>'order_id')`,
    threshold: 3,
    window: 30 * 24 * 60 * MINUTE,
  },
];
