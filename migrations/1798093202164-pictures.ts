import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Pictures1798093202164 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE pictures (
        id uuid PRIMARY KEY,
        owner_id uuid NOT NULL REFERENCES users,
        path text NOT NULL,
        content_type text NOT NULL,
        bytes_by_size jsonb NOT NULL,
        remove_after timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX pictures_owner_idx ON pictures (owner_id);
      CREATE INDEX pictures_path_idx ON pictures (path);
      CREATE INDEX pictures_removal_idx ON pictures (remove_after) WHERE remove_after IS NOT NULL;

      -- No foreign keys: each removal of a picture would have to search these large tables.
      ALTER TABLE tracks ADD COLUMN cover_id uuid, ADD COLUMN cover_from_tags boolean NOT NULL DEFAULT true;
      ALTER TABLE track_versions ADD COLUMN tag_cover_id uuid;
      ALTER TABLE playlists ADD COLUMN cover_id uuid;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE playlists DROP COLUMN cover_id;
      ALTER TABLE track_versions DROP COLUMN tag_cover_id;
      ALTER TABLE tracks DROP COLUMN cover_id, DROP COLUMN cover_from_tags;
      DROP TABLE pictures;
    `);
  }
}
