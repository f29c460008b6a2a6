import type { MigrationInterface, QueryRunner } from 'typeorm';

const PLPGSQL = 'LANGUAGE plpgsql SET search_path FROM CURRENT';

/** `rows` is a FROM item with the columns of `users`. */
const listProfiles = (rows: string): string => `
  INSERT INTO listed_profiles (id, title_key, search_text, created_at)
  SELECT id, search_pad_numbers(search_key(username)),
         ' ' || search_words(concat_ws(' ', display_name, username)) || ' .', created_at
  FROM ${rows} u
  WHERE settings ->> 'profile_visibility' IS DISTINCT FROM 'private' AND suspended_at IS NULL AND deleted_at IS NULL`;

/** `rows` is a FROM item with the columns of `tracks`. A row that release 1.0.0 wrote has only `genre`. */
const listGenres = (rows: string): string => `
  INSERT INTO listed_genres (key, track_id, owner_id, name)
  SELECT named.key, t.id, t.owner_id, named.name
  FROM ${rows} t, unnest(t.genre_key || t.other_genre_keys, t.genre || t.genres[2:]) AS named (key, name)
  WHERE t.visibility = 'public' AND t.deleted_at IS NULL AND t.taken_down_at IS NULL AND named.key <> ''
  ON CONFLICT DO NOTHING`;

/** Creating a trigger blocks writes to its table until the commit, so the first filling misses nothing. */
export class ListedProfilesAndGenres1798153900002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE listed_profiles (
        id uuid PRIMARY KEY,
        title_key text COLLATE "C" NOT NULL,
        search_text text NOT NULL,
        created_at timestamptz(3) NOT NULL
      );
      CREATE FUNCTION list_profile() RETURNS trigger ${PLPGSQL} AS $$
      BEGIN
        IF TG_OP <> 'INSERT' THEN DELETE FROM listed_profiles WHERE id = OLD.id; END IF;
        IF TG_OP <> 'DELETE' THEN ${listProfiles('(SELECT NEW.*)')}; END IF;
        RETURN NULL;
      END $$;
      CREATE TRIGGER users_list
        AFTER INSERT OR DELETE OR UPDATE OF username, display_name, settings, suspended_at, deleted_at ON users
        FOR EACH ROW EXECUTE FUNCTION list_profile();
      ${listProfiles('users')};
      CREATE INDEX listed_profiles_newest_idx ON listed_profiles (created_at, id);
      CREATE INDEX listed_profiles_title_idx ON listed_profiles (title_key);
      CREATE INDEX listed_profiles_search_idx ON listed_profiles USING gin (search_text gin_trgm_ops);

      CREATE TABLE listed_genres (
        key text COLLATE "C" NOT NULL,
        track_id uuid NOT NULL,
        owner_id uuid NOT NULL,
        name text NOT NULL,
        PRIMARY KEY (key, track_id)
      );
      CREATE FUNCTION list_genres() RETURNS trigger ${PLPGSQL} AS $$
      BEGIN
        IF TG_OP <> 'INSERT' THEN DELETE FROM listed_genres WHERE track_id = OLD.id; END IF;
        IF TG_OP <> 'DELETE' THEN ${listGenres('(SELECT NEW.*)')}; END IF;
        RETURN NULL;
      END $$;
      CREATE TRIGGER tracks_list_genres
        AFTER INSERT OR DELETE OR UPDATE OF genre, genres, visibility, deleted_at, taken_down_at ON tracks
        FOR EACH ROW EXECUTE FUNCTION list_genres();
      ${listGenres('tracks')};
      CREATE INDEX listed_genres_track_idx ON listed_genres (track_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP FUNCTION list_profile, list_genres CASCADE; DROP TABLE listed_profiles, listed_genres');
  }
}
