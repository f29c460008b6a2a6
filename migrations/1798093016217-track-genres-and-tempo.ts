import type { MigrationInterface, QueryRunner } from 'typeorm';

function indexTrack(statements: string, genres: string, columns: string): string {
  return `
    CREATE OR REPLACE FUNCTION index_track() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
    BEGIN
      ${statements}
      NEW.title_key := search_key(NEW.title);
      NEW.genre_key := search_key(NEW.genre);
      NEW.tag_keys := ARRAY(SELECT search_key(tag) FROM unnest(NEW.tags) AS tag);
      NEW.search_text := ' ' || search_fold(concat_ws(' ', NEW.title, NEW.artist, NEW.album, ${genres},
        array_to_string(NEW.tags, ' '), left(NEW.description, 500))) || ' ';
      RETURN NEW;
    END $$;
    DROP TRIGGER tracks_index ON tracks;
    CREATE TRIGGER tracks_index BEFORE INSERT OR UPDATE OF title, artist, album, ${columns}, tags, description ON tracks
      FOR EACH ROW EXECUTE FUNCTION index_track();`;
}

export class TrackGenresAndTempo1798093016217 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE tracks
        ADD bpm_exact double precision,
        ADD genres text[] NOT NULL DEFAULT '{}',
        ADD other_genre_keys text[] NOT NULL DEFAULT '{}';
      CREATE INDEX tracks_other_genres_idx ON tracks USING gin (other_genre_keys) WHERE deleted_at IS NULL;
    `);
    // An older server writes only the genre column.
    const statements = `
      IF NEW.genre IS DISTINCT FROM NEW.genres[1] THEN NEW.genres := array_remove(ARRAY[NEW.genre], NULL); END IF;
      NEW.other_genre_keys := ARRAY(SELECT search_key(name) FROM unnest(NEW.genres[2:]) AS name);`;
    await runner.query(indexTrack(statements, `nullif(array_to_string(NEW.genres, ' '), '')`, 'genre, genres'));
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(indexTrack('', 'NEW.genre', 'genre'));
    await runner.query('ALTER TABLE tracks DROP bpm_exact, DROP genres, DROP other_genre_keys');
  }
}
