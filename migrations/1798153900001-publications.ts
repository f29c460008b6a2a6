import type { MigrationInterface, QueryRunner } from 'typeorm';

const SUBJECTS = [
  {
    type: 'track',
    watched: 'visibility, deleted_at, taken_down_at',
    isGone: 'NEW.deleted_at IS NOT NULL',
    isAllowed: 'NEW.taken_down_at IS NULL',
  },
  { type: 'release', watched: 'visibility, deleted_at', isGone: 'NEW.deleted_at IS NOT NULL', isAllowed: 'TRUE' },
  { type: 'playlist', watched: 'visibility', isGone: 'FALSE', isAllowed: 'TRUE' },
];

/** A track began as private if the first change to its visibility made it public. */
const FIRST_PUBLIC = `coalesce((
  SELECT CASE WHEN c.changes #>> '{visibility,to}' = 'public' THEN c.created_at END FROM track_changes c
  WHERE c.track_id = t.id AND c.changes ? 'visibility' ORDER BY c.created_at LIMIT 1), t.created_at)`;

export class Publications1798153900001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE publications (
        subject_id uuid PRIMARY KEY,
        type text NOT NULL,
        owner_id uuid NOT NULL,
        published_at timestamptz(3) NOT NULL,
        is_listed boolean NOT NULL,
        CONSTRAINT publications_type_check CHECK (type IN ('track', 'release', 'playlist'))
      )`);
    for (const { type, watched, isGone, isAllowed } of SUBJECTS) {
      await runner.query(`
        CREATE FUNCTION publish_${type}() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
        BEGIN
          IF TG_OP = 'DELETE' OR ${isGone} THEN
            DELETE FROM publications WHERE subject_id = OLD.id;
          ELSIF NEW.visibility = 'public' AND ${isAllowed} THEN
            INSERT INTO publications AS p
            VALUES (NEW.id, '${type}', NEW.owner_id, CASE TG_OP WHEN 'INSERT' THEN NEW.created_at ELSE now() END, TRUE)
            ON CONFLICT (subject_id) DO UPDATE SET is_listed = TRUE WHERE NOT p.is_listed;
          ELSE
            UPDATE publications SET is_listed = FALSE WHERE subject_id = NEW.id AND is_listed;
          END IF;
          RETURN NULL;
        END $$;
        CREATE TRIGGER ${type}s_publish AFTER INSERT OR DELETE OR UPDATE OF ${watched} ON ${type}s
          FOR EACH ROW EXECUTE FUNCTION publish_${type}();`);
    }
    // Creating a trigger blocks writes to its table until the commit, so this misses nothing.
    await runner.query(`
      INSERT INTO publications
      SELECT t.id, 'track', t.owner_id, ${FIRST_PUBLIC}, t.visibility = 'public' AND t.taken_down_at IS NULL
      FROM tracks t WHERE t.deleted_at IS NULL AND (t.visibility = 'public' OR t.hidden_at IS NOT NULL)
      UNION ALL
      SELECT id, 'release', owner_id, created_at, TRUE FROM releases WHERE visibility = 'public' AND deleted_at IS NULL
      UNION ALL
      SELECT id, 'playlist', owner_id, created_at, TRUE FROM playlists WHERE visibility = 'public';

      CREATE INDEX publications_owner_idx ON publications (owner_id, published_at, subject_id) WHERE is_listed;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP FUNCTION publish_track, publish_release, publish_playlist CASCADE; DROP TABLE publications',
    );
  }
}
