import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Punctuation and ornaments, but not the notes and accidentals from U+2669 to U+266F. */
const DECORATION = String.raw`[\u0021-\u002f\u003a-\u0040\u005b-\u0060\u007b-\u00bf\u2010-\u206f\u2190-\u2668\u2670-\u2bff\u30fb]+`;
const WORD_START = '(?<![[:alpha:]])';
/** Private-use characters, which carry `#` and `/` through `search_fold`. */
const SHARP = '\ue000';
const OVER = '\ue001';
/** Applied in this order. */
const TIGHTENING: [pattern: string, replacement: string][] = [
  [`${WORD_START}([A-Ga-g])[#♯]`, String.raw` \1${SHARP} `],
  [`${WORD_START}([A-Ga-g])♭`, String.raw` \1♭ `],
  // Bbm is a key, and Abbey is not.
  [`${WORD_START}([A-G])b(?=(?:m|min|minor|maj|major|dim|aug|sus)?(?:[^[:alpha:]]|$))`, String.raw` \1♭ `],
  [String.raw`([0-9]+)[/\u2044]([0-9]+)`, String.raw` \1${OVER}\2 `],
  // 1,000 is 1000, but 2.0 is not 20.
  [`([0-9])(?!,[0-9]{3})${DECORATION}(?=[0-9])`, String.raw`\1 `],
  // K. L. M.
  [String.raw`${WORD_START}([[:alpha:]])\. (?=[[:alpha:]](?:\.| |$))`, String.raw`\1`],
  [DECORATION, ''],
];
const TIGHTENED = TIGHTENING.reduce(
  (text, [pattern, replacement]) => `regexp_replace(${text}, '${pattern}', '${replacement}', 'g')`,
  'normalize(written, NFKC)',
);
const PURE = 'IMMUTABLE STRICT PARALLEL SAFE';
const PLPGSQL = 'LANGUAGE plpgsql SET search_path FROM CURRENT';
const OWN_WORDS = `concat_ws(' ', NEW.title, left(NEW.description, 500))`;

interface Form {
  titleKey: string;
  words: string;
  end: string;
}

const OLD: Form = { titleKey: 'search_key(NEW.title)', words: 'search_fold', end: ' ' };
/** The full stop tells a renewed `search_text` from an old one. A product's text ends with its track's. */
const NEW: Form = { titleKey: 'search_pad_numbers(search_key(NEW.title))', words: 'search_words', end: ' .' };

function indexOwnWords(name: string, { titleKey, words }: Form, rest: string): string {
  return `
    CREATE OR REPLACE FUNCTION ${name}() RETURNS trigger ${PLPGSQL} AS $$
    BEGIN
      NEW.title_key := ${titleKey};
      NEW.search_text := ' ' || ${words}(${OWN_WORDS}) || ${rest};
      RETURN NEW;
    END $$;`;
}

function indexTracksProductsAndReleases(form: Form): string {
  return `
    CREATE OR REPLACE FUNCTION index_track() RETURNS trigger ${PLPGSQL} AS $$
    BEGIN
      IF NEW.genre IS DISTINCT FROM NEW.genres[1] THEN NEW.genres := array_remove(ARRAY[NEW.genre], NULL); END IF;
      NEW.other_genre_keys := ARRAY(SELECT search_key(name) FROM unnest(NEW.genres[2:]) AS name);
      NEW.title_key := ${form.titleKey};
      NEW.genre_key := search_key(NEW.genre);
      NEW.tag_keys := ARRAY(SELECT search_key(tag) FROM unnest(NEW.tags) AS tag);
      NEW.search_text := ' ' || ${form.words}(concat_ws(' ', NEW.title, NEW.artist, NEW.album,
        nullif(array_to_string(NEW.genres, ' '), ''), array_to_string(NEW.tags, ' '), left(NEW.description, 500)))
        || '${form.end}';
      RETURN NEW;
    END $$;
    ${indexOwnWords('index_product', form, '(SELECT search_text FROM tracks WHERE id = NEW.track_id)')}
    ${indexOwnWords('index_release', form, `'${form.end}'`)}`;
}

function indexTitles(columns: string): string {
  return `
    DROP INDEX products_title_idx, releases_title_idx;
    CREATE INDEX products_title_idx ON products (${columns}) WHERE withdrawn_at IS NULL;
    CREATE INDEX releases_title_idx ON releases (${columns}) WHERE deleted_at IS NULL;`;
}

/** It rewrites no row: `ReindexSweeper` does, in the background. */
export class SearchSpellings1798137101000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(String.raw`
      -- Like search_fold, but punctuation inside a word joins it (klm), and the signs of music stay (c#, b♭, 4/4).
      CREATE FUNCTION search_tighten(written text) RETURNS text LANGUAGE sql ${PURE}
      RETURN translate(search_fold(${TIGHTENED}), '${SHARP}${OVER}', '#/');

      -- What is indexed: the folded text, and after it the tightened one where that differs.
      CREATE FUNCTION search_words(written text) RETURNS text ${PURE} ${PLPGSQL} AS $$
      DECLARE
        folded text := search_fold(written);
      BEGIN
        RETURN concat_ws(' ', folded, nullif(search_tighten(written), folded));
      END $$;

      -- The LIKE patterns that find one word as it was typed.
      CREATE FUNCTION search_word_patterns(word text) RETURNS text[] ${PURE} ${PLPGSQL} AS $$
      DECLARE
        folded text := search_fold(word);
        tight text := search_tighten(word);
        -- The capital makes bbm a key.
        as_key text := search_tighten(initcap(word));
        split text := regexp_replace(folded, '[a-z](?=[0-9])|[0-9](?=[a-z])', '\& ', 'g');
        patterns text[] := search_patterns(folded);
      BEGIN
        -- A key, a chord or a time signature needs its sign, except in an old text, which ends with a space and kept none.
        IF word ~ '[#♯♭/]' AND tight ~ '^([a-g][#♭]( [a-z0-9]+)?|[0-9]{1,2}/(2|4|8|16))$' THEN
          RETURN ARRAY['% ' || tight || '%', '% ' || folded || ' ', '% ' || folded || ' % '];
        END IF;
        IF tight NOT IN (folded, '') THEN patterns := patterns || (search_patterns(tight))[1]; END IF;
        IF as_key NOT IN (folded, tight, '') THEN patterns := patterns || ('% ' || as_key || '%'); END IF;
        IF split <> folded THEN patterns := patterns || ('% ' || split || '%'); END IF;
        RETURN patterns;
      END $$;

      -- Pads each number to 14 digits, so that 2 sorts before 10. Padding twice changes nothing.
      CREATE FUNCTION search_pad_numbers(key text) RETURNS text LANGUAGE sql ${PURE}
      RETURN regexp_replace(regexp_replace(key, '[0-9]+', '0000000000000\&', 'g'), '0*([0-9]{14,})', '\1', 'g');

      CREATE FUNCTION search_name(written text) RETURNS text LANGUAGE sql ${PURE}
      RETURN replace(search_fold(written), ' ', '');
      CREATE INDEX users_search_name_idx ON users (search_name(username));

      ${indexTracksProductsAndReleases(NEW)}
      ${indexTitles('title_key, id')}

      ALTER TABLE playlists ADD title_key text COLLATE "C" NOT NULL DEFAULT '', ADD search_text text NOT NULL DEFAULT ' ';
      CREATE INDEX playlists_title_idx ON playlists (title_key, id);
      CREATE INDEX playlists_search_idx ON playlists USING gin (search_text gin_trgm_ops);
      ${indexOwnWords('index_playlist', NEW, `'${NEW.end}'`)}
      CREATE TRIGGER playlists_index BEFORE INSERT OR UPDATE OF title, description ON playlists
        FOR EACH ROW EXECUTE FUNCTION index_playlist();

      CREATE INDEX tracks_reindex_idx ON tracks (id) WHERE search_text LIKE '% ';
      CREATE INDEX releases_reindex_idx ON releases (id) WHERE search_text LIKE '% ';
      CREATE INDEX playlists_reindex_idx ON playlists (id) WHERE search_text LIKE '% ';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX tracks_reindex_idx, releases_reindex_idx, users_search_name_idx;
      DROP FUNCTION index_playlist CASCADE;
      ALTER TABLE playlists DROP title_key, DROP search_text;
      ${indexTitles('title_key')}
      ${indexTracksProductsAndReleases(OLD)}
      DROP FUNCTION search_name, search_pad_numbers, search_word_patterns, search_words, search_tighten;
      UPDATE tracks SET title = title;
      UPDATE products SET title = title;
      UPDATE releases SET title = title;
    `);
  }
}
