import type { MigrationInterface, QueryRunner } from 'typeorm';

export class OrderItemTracks1798153494980 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `CREATE TABLE "order_item_tracks" ("order_item_id" uuid NOT NULL, "position" smallint NOT NULL, "track_id" uuid NOT NULL, "track_version_id" uuid NOT NULL, "title" text NOT NULL, "buyer_id" uuid NOT NULL, CONSTRAINT "order_item_tracks_pkey" PRIMARY KEY ("order_item_id", "position"))`,
    );
    await runner.query(`CREATE INDEX "order_item_tracks_track_idx" ON "order_item_tracks"  ("track_id", "buyer_id") `);
    await runner.query(`CREATE INDEX "order_item_tracks_version_idx" ON "order_item_tracks"  ("track_version_id") `);
    await runner.query(
      `ALTER TABLE "order_item_tracks" ADD CONSTRAINT "order_item_tracks_order_item_id_fkey" FOREIGN KEY ("order_item_id") REFERENCES "order_items"("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "order_item_tracks" DROP CONSTRAINT "order_item_tracks_order_item_id_fkey"`);
    await runner.query(`DROP INDEX "public"."order_item_tracks_version_idx"`);
    await runner.query(`DROP INDEX "public"."order_item_tracks_track_idx"`);
    await runner.query(`DROP TABLE "order_item_tracks"`);
  }
}
