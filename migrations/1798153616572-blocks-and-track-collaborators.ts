import type { MigrationInterface, QueryRunner } from 'typeorm';

export class BlocksAndTrackCollaborators1798153616572 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE user_blocks (
        blocker_id uuid NOT NULL REFERENCES users,
        blocked_id uuid NOT NULL REFERENCES users,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        PRIMARY KEY (blocker_id, blocked_id),
        CONSTRAINT user_blocks_self_check CHECK (blocker_id <> blocked_id)
      );
      CREATE INDEX user_blocks_newest_idx ON user_blocks (blocker_id, created_at, blocked_id);
      CREATE INDEX user_blocks_blocked_idx ON user_blocks (blocked_id);

      CREATE TABLE track_collaborators (
        track_id uuid NOT NULL REFERENCES tracks,
        user_id uuid NOT NULL REFERENCES users,
        role text NOT NULL,
        credit text,
        invited_at timestamptz(3) NOT NULL DEFAULT now(),
        accepted_at timestamptz(3),
        PRIMARY KEY (track_id, user_id),
        CONSTRAINT track_collaborators_role_check CHECK (role IN ('editor', 'viewer'))
      );
      CREATE INDEX track_collaborators_user_idx ON track_collaborators (user_id, invited_at, track_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE track_collaborators, user_blocks');
  }
}
