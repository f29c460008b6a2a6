import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Releases1798096434703 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE releases (
        id uuid PRIMARY KEY,
        owner_id uuid NOT NULL REFERENCES users,
        title text NOT NULL,
        type text NOT NULL CONSTRAINT releases_type_check CHECK (type IN ('album', 'ep', 'single')),
        description text,
        release_date date,
        visibility text NOT NULL CONSTRAINT releases_visibility_check CHECK (visibility IN ('public', 'private')),
        cover_id uuid,
        revision integer NOT NULL DEFAULT 1,
        title_key text COLLATE "C" NOT NULL,
        search_text text NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        deleted_at timestamptz(3)
      );
      CREATE INDEX releases_newest_idx ON releases (created_at, id) WHERE deleted_at IS NULL;
      CREATE INDEX releases_title_idx ON releases (title_key) WHERE deleted_at IS NULL;
      CREATE INDEX releases_date_idx ON releases (coalesce(release_date - DATE '0001-01-01', 0), created_at, id)
        WHERE deleted_at IS NULL;
      CREATE INDEX releases_owner_idx ON releases (owner_id, created_at, id);
      CREATE INDEX releases_search_idx ON releases USING gin (search_text gin_trgm_ops);

      -- No word of a track is indexed, because a search would then reveal a private one.
      CREATE FUNCTION index_release() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
      BEGIN
        NEW.title_key := search_key(NEW.title);
        NEW.search_text := ' ' || search_fold(concat_ws(' ', NEW.title, left(NEW.description, 500))) || ' ';
        RETURN NEW;
      END $$;
      CREATE TRIGGER releases_index BEFORE INSERT OR UPDATE OF title, description ON releases
        FOR EACH ROW EXECUTE FUNCTION index_release();

      CREATE TABLE release_tracks (
        release_id uuid NOT NULL REFERENCES releases,
        position smallint NOT NULL,
        track_id uuid NOT NULL REFERENCES tracks,
        PRIMARY KEY (release_id, position)
      );
      CREATE UNIQUE INDEX release_tracks_track_idx ON release_tracks (track_id, release_id)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE release_tracks, releases; DROP FUNCTION index_release');
  }
}
