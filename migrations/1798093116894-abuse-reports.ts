import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AbuseReports1798093116894 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE abuse_reports (
        id uuid PRIMARY KEY,
        reporter_id uuid REFERENCES users,
        subject_type text NOT NULL,
        subject_id uuid NOT NULL,
        subject_owner_id uuid NOT NULL REFERENCES users,
        excerpt text,
        category text NOT NULL,
        details text,
        matching_track_id uuid,
        status text NOT NULL DEFAULT 'open'
          CONSTRAINT abuse_reports_status_check CHECK (status IN ('open', 'resolved')),
        outcome text,
        resolution_reason text,
        resolved_by uuid,
        resolved_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX abuse_reports_queue_idx ON abuse_reports (status, created_at, id);
      CREATE INDEX abuse_reports_reporter_idx ON abuse_reports (reporter_id, created_at);
      CREATE INDEX abuse_reports_owner_idx ON abuse_reports (subject_owner_id);
      CREATE INDEX abuse_reports_subject_idx ON abuse_reports (subject_id, status);
      CREATE UNIQUE INDEX abuse_reports_match_idx ON abuse_reports (subject_id, matching_track_id)
        WHERE matching_track_id IS NOT NULL`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE abuse_reports');
  }
}
