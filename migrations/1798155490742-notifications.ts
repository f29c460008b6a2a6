import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Notifications1798155490742 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `CREATE TABLE "notification_inboxes" ("user_id" uuid NOT NULL, "position" bigint NOT NULL, "mail_choices" jsonb NOT NULL, "unsubscribe_key" uuid NOT NULL, CONSTRAINT "notification_inboxes_pkey" PRIMARY KEY ("user_id"))`,
    );
    await runner.query(
      `CREATE TABLE "notification_actors" ("notification_id" uuid NOT NULL, "actor_id" uuid NOT NULL, CONSTRAINT "notification_actors_pkey" PRIMARY KEY ("notification_id", "actor_id"))`,
    );
    await runner.query(`CREATE INDEX "notification_actors_actor_idx" ON "notification_actors" ("actor_id")`);
    await runner.query(
      `CREATE TABLE "notification_drafts" ("position" bigint GENERATED ALWAYS AS IDENTITY NOT NULL, "user_id" uuid NOT NULL, "event" text NOT NULL, "group_key" text, "actor_id" uuid, "details" jsonb NOT NULL, CONSTRAINT "notification_drafts_pkey" PRIMARY KEY ("position"))`,
    );
    await runner.query(
      `CREATE TABLE "notifications" ("id" uuid NOT NULL, "user_id" uuid NOT NULL, "position" bigint NOT NULL, "event" text NOT NULL, "group_key" text, "actor_id" uuid, "count" integer NOT NULL, "details" jsonb NOT NULL, "is_mailed" boolean NOT NULL, "read_at" TIMESTAMP(3) WITH TIME ZONE, "created_at" TIMESTAMP(3) WITH TIME ZONE NOT NULL DEFAULT now(), "updated_at" TIMESTAMP(3) WITH TIME ZONE NOT NULL DEFAULT now(), CONSTRAINT "notifications_pkey" PRIMARY KEY ("id"))`,
    );
    await runner.query(`CREATE INDEX "notifications_age_idx" ON "notifications" ("updated_at")`);
    await runner.query(
      `CREATE INDEX "notifications_actor_idx" ON "notifications" ("actor_id") WHERE actor_id IS NOT NULL`,
    );
    await runner.query(
      `CREATE INDEX "notifications_mailed_idx" ON "notifications" ("user_id", "created_at") WHERE is_mailed`,
    );
    await runner.query(
      `CREATE INDEX "notifications_group_idx" ON "notifications" ("user_id", "group_key", "created_at") WHERE group_key IS NOT NULL`,
    );
    await runner.query(`CREATE INDEX "notifications_unread_idx" ON "notifications" ("user_id") WHERE read_at IS NULL`);
    await runner.query(`CREATE UNIQUE INDEX "notifications_position_idx" ON "notifications" ("user_id", "position")`);
    await runner.query(
      `ALTER TABLE "notification_inboxes" ADD CONSTRAINT "notification_inboxes_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id")`,
    );
    await runner.query(
      `ALTER TABLE "notification_actors" ADD CONSTRAINT "notification_actors_notification_id_fkey" FOREIGN KEY ("notification_id") REFERENCES "notifications"("id") ON DELETE CASCADE`,
    );
    await runner.query(
      `ALTER TABLE "notification_actors" ADD CONSTRAINT "notification_actors_actor_id_fkey" FOREIGN KEY ("actor_id") REFERENCES "users"("id")`,
    );
    await runner.query(
      `ALTER TABLE "notifications" ADD CONSTRAINT "notifications_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id")`,
    );
    await runner.query(
      `ALTER TABLE "notifications" ADD CONSTRAINT "notifications_actor_id_fkey" FOREIGN KEY ("actor_id") REFERENCES "users"("id")`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      `DROP TABLE "notification_actors", "notifications", "notification_drafts", "notification_inboxes"`,
    );
  }
}
