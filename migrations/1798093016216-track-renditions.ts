import type { MigrationInterface, QueryRunner } from 'typeorm';

export class TrackRenditions1798093016216 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // The default of refresh_at queues every existing version, and every one that an older server still adds.
    await runner.query(`
      ALTER TABLE tracks
        ADD public_playback text NOT NULL DEFAULT 'auto',
        ADD preview_start_seconds double precision NOT NULL DEFAULT 0,
        ADD CONSTRAINT tracks_public_playback_check CHECK (public_playback IN ('auto', 'full', 'preview')) NOT VALID;
      ALTER TABLE track_versions
        ADD true_peak_dbtp double precision,
        ADD stream_gain_db double precision,
        ADD refresh_at timestamptz(3) DEFAULT now(),
        ADD refresh_attempts integer NOT NULL DEFAULT 0,
        ADD refresh_error text;
      CREATE INDEX track_versions_refresh_idx ON track_versions (refresh_at)
        WHERE refresh_at IS NOT NULL AND status = 'ready';
      CREATE INDEX track_versions_refresh_failed_idx ON track_versions (id) WHERE refresh_error IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE track_versions
        DROP true_peak_dbtp, DROP stream_gain_db, DROP refresh_at, DROP refresh_attempts, DROP refresh_error;
      ALTER TABLE tracks DROP public_playback, DROP preview_start_seconds;
    `);
  }
}
