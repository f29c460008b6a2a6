import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ApiKeys1798153466625 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE api_keys (
        id uuid PRIMARY KEY,
        user_id uuid NOT NULL REFERENCES users,
        name text NOT NULL,
        scopes text[] NOT NULL,
        secret_hash bytea NOT NULL,
        sealed_secret bytea,
        last_used_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CONSTRAINT api_keys_scopes_check CHECK (cardinality(scopes) > 0 AND scopes <@ ARRAY['read', 'write', 'subsonic']),
        CONSTRAINT api_keys_sealed_secret_check CHECK (('subsonic' = ANY (scopes)) = (sealed_secret IS NOT NULL))
      );
      CREATE UNIQUE INDEX api_keys_secret_idx ON api_keys (secret_hash);
      CREATE INDEX api_keys_user_idx ON api_keys (user_id, created_at, id)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE api_keys');
  }
}
