import type { MigrationInterface, QueryRunner } from 'typeorm';

export class PayoutHolds1798093435015 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // A seller whom an admin has deleted is held from now on: what went out before broke no hold.
    await runner.query(`
      ALTER TABLE seller_accounts ADD held_at timestamptz(3), ADD hold_reason text;
      ALTER TABLE seller_transfers ADD is_held boolean NOT NULL DEFAULT false,
        ADD forfeited_amount bigint NOT NULL DEFAULT 0;
      CREATE INDEX seller_transfers_unsent_idx ON seller_transfers (created_at, id) WHERE status IN ('pending', 'failed');

      INSERT INTO seller_accounts (seller_id, held_at, hold_reason)
      SELECT id, now(), 'An admin deleted the account.' FROM users u
      WHERE deleted_at IS NOT NULL AND EXISTS (SELECT FROM seller_transfers WHERE seller_id = u.id)
        AND EXISTS (SELECT FROM audit_records
                    WHERE resource_id = u.id::text AND action = 'user.deleted' AND actor_id <> u.id)
      ON CONFLICT (seller_id) DO UPDATE SET held_at = excluded.held_at, hold_reason = excluded.hold_reason;

      ALTER TABLE users ADD demoted_at timestamptz(3);
      UPDATE users SET demoted_at = demotions.latest
      FROM (SELECT resource_id, max(created_at) AS latest FROM audit_records
            WHERE action = 'user.role_changed' AND details->>'to' = 'user' GROUP BY resource_id) demotions
      WHERE users.id = demotions.resource_id::uuid;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users DROP demoted_at;
      DROP INDEX seller_transfers_unsent_idx;
      ALTER TABLE seller_transfers DROP is_held, DROP forfeited_amount;
      ALTER TABLE seller_accounts DROP held_at, DROP hold_reason;
    `);
  }
}
