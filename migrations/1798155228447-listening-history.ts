import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ListeningHistory1798155228447 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `CREATE TABLE "played_tracks" ("user_id" uuid NOT NULL, "track_id" uuid NOT NULL, "plays" integer NOT NULL DEFAULT '1', "played_at" TIMESTAMP(3) WITH TIME ZONE NOT NULL DEFAULT now(), CONSTRAINT "played_tracks_pkey" PRIMARY KEY ("user_id", "track_id"))`,
    );
    await runner.query(
      `CREATE INDEX "played_tracks_latest_idx" ON "played_tracks"  ("user_id", "played_at", "track_id") `,
    );
    await runner.query(
      `ALTER TABLE "played_tracks" ADD CONSTRAINT "played_tracks_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );
    await runner.query(
      `ALTER TABLE "played_tracks" ADD CONSTRAINT "played_tracks_track_id_fkey" FOREIGN KEY ("track_id") REFERENCES "tracks"("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "played_tracks" DROP CONSTRAINT "played_tracks_track_id_fkey"`);
    await runner.query(`ALTER TABLE "played_tracks" DROP CONSTRAINT "played_tracks_user_id_fkey"`);
    await runner.query(`DROP INDEX "public"."played_tracks_latest_idx"`);
    await runner.query(`DROP TABLE "played_tracks"`);
  }
}
