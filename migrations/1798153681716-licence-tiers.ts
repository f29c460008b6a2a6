import type { MigrationInterface, QueryRunner } from 'typeorm';

export class LicenceTiers1798153681716 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE delivery_files (
        version_id uuid NOT NULL REFERENCES track_versions,
        format text NOT NULL CHECK (format IN ('mp3', 'flac')),
        is_ordered boolean NOT NULL DEFAULT false,
        storage_key text,
        size_bytes bigint,
        due_at timestamptz(3) DEFAULT now(),
        attempts integer NOT NULL DEFAULT 0,
        attempt_id uuid,
        failure_reason text,
        PRIMARY KEY (version_id, format),
        CONSTRAINT delivery_files_made_check
          CHECK ((storage_key IS NULL) = (due_at IS NOT NULL) AND (storage_key IS NULL) = (size_bytes IS NULL))
      );
      CREATE INDEX delivery_files_due_idx ON delivery_files (due_at) WHERE due_at IS NOT NULL;

      CREATE TABLE track_attachments (
        id uuid PRIMARY KEY,
        track_id uuid NOT NULL REFERENCES tracks,
        kind text NOT NULL CHECK (kind IN ('stems', 'extra')),
        filename text NOT NULL,
        storage_key text NOT NULL,
        sha256 text NOT NULL,
        size_bytes bigint NOT NULL,
        scan_status text NOT NULL CHECK (scan_status IN ('clean', 'unscanned')),
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        deleted_at timestamptz(3)
      );
      CREATE INDEX track_attachments_track_idx ON track_attachments (track_id, created_at, id);

      CREATE TABLE order_item_attachments (
        order_item_id uuid NOT NULL REFERENCES order_items,
        attachment_id uuid NOT NULL REFERENCES track_attachments,
        PRIMARY KEY (order_item_id, attachment_id)
      );
      CREATE INDEX order_item_attachments_attachment_idx ON order_item_attachments (attachment_id);

      ALTER TABLE track_shares ADD predates_sale boolean NOT NULL DEFAULT false`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE track_shares DROP COLUMN predates_sale;
      DROP TABLE order_item_attachments, track_attachments, delivery_files`);
  }
}
