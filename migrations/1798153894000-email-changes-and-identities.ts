import type { MigrationInterface, QueryRunner } from 'typeorm';

export class EmailChangesAndIdentities1798153894000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE email_changes (
        id uuid PRIMARY KEY,
        user_id uuid NOT NULL REFERENCES users,
        email text NOT NULL,
        token_hash bytea,
        expires_at timestamptz(3) NOT NULL
      );
      CREATE UNIQUE INDEX email_changes_user_idx ON email_changes (user_id);
      CREATE UNIQUE INDEX email_changes_token_idx ON email_changes (token_hash);
      CREATE INDEX email_changes_expiry_idx ON email_changes (expires_at);

      CREATE TABLE oidc_identities (
        id uuid PRIMARY KEY,
        user_id uuid NOT NULL REFERENCES users,
        issuer text NOT NULL,
        subject text NOT NULL,
        email text,
        email_verified boolean NOT NULL,
        last_login_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX oidc_identities_subject_idx ON oidc_identities (issuer, subject);
      CREATE UNIQUE INDEX oidc_identities_user_idx ON oidc_identities (user_id, issuer)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE oidc_identities, email_changes');
  }
}
