import type { Caller } from '#libs/accounts/access';
import { hasPublicProfileSql } from '#libs/accounts/users';
import { releaseOfTrack } from '#libs/catalog/releases';
import { collaboratorRoleOf, HAS_COVER, trackVisibleTo } from '#libs/catalog/tracks';
import { heldTracksSql } from '#libs/marketplace/orders';
import { empty, raw, sql, type Sql } from '#libs/platform/database';
import { isUuid } from '#libs/platform/http';
import { ALBUM_PREFIX, ARTIST_PREFIX, RELEASE_PREFIX } from './subsonic-ids.js';

/** The select list of a `SongRow`, from `songsOf(…) s`. */
export const SONG_COLUMNS = raw(`
  s.id, s.title, s.artist, s.artist_id, s.album, s.album_id, s.track_number, s.year, s.genre, s.cover_art, s.duration,
  s.download, s.original_filename, s.original_type, s.original_size, s.rendition_size, s.created_at, s.starred_at`);

const PUBLIC_HEARS_ALL = raw(`(t.public_playback = 'full' OR (t.public_playback = 'auto' AND NOT t.on_sale))`);

const UUID_LENGTH = 36;

/** Of `tracks t`, when it is in no release. */
const LOOSE_ALBUM_ID = sql`
  ${ALBUM_PREFIX} || coalesce(t.owner_id || '-' || md5(lower(nullif(t.album, ''))), t.id::text)`;

/** Of `tracks t` and its owner `users u`. */
const artistFor = (userId: string): Sql => sql`
  coalesce(nullif(t.artist, ''), CASE WHEN u.id = ${userId} OR (${raw(hasPublicProfileSql('u'))})
    THEN coalesce(nullif(u.display_name, ''), u.username) END, 'Unknown artist')`;

const artistIdOf = (name: Sql): Sql => sql`${ARTIST_PREFIX} || md5(lower(${name}))`;

/** A SELECT of every track that can be in these albums. Apps ask for each album in turn, so it is read from indexes. */
export function tracksOfAlbums(userId: string, albumIds: string[]): Sql {
  const idsAfter = (prefix: string): string[] =>
    albumIds
      .filter((id) => id.startsWith(prefix))
      .map((id) => id.slice(prefix.length, prefix.length + UUID_LENGTH))
      .filter((id) => isUuid(id));
  const [releaseIds, trackOrOwnerIds] = [idsAfter(RELEASE_PREFIX), idsAfter(ALBUM_PREFIX)];
  return sql`
    SELECT track_id FROM release_tracks WHERE release_id = ANY(${releaseIds}::uuid[])
    UNION ALL SELECT track_id FROM (${heldTracksSql(userId)}) held WHERE release_id = ANY(${releaseIds}::uuid[])
    UNION ALL SELECT t.id FROM tracks t
      WHERE (t.id = ANY(${trackOrOwnerIds}::uuid[]) OR t.owner_id = ANY(${trackOrOwnerIds}::uuid[]))
        AND ${LOOSE_ALBUM_ID} = ANY(${albumIds})`;
}

/** A SELECT of the library's tracks by one artist. */
export function tracksOfArtist(userId: string, artistId: string): Sql {
  return sql`
    SELECT t.id FROM (${libraryTrackIds(userId)}) listed JOIN tracks t ON t.id = listed.id JOIN users u ON u.id = t.owner_id
    WHERE ${artistIdOf(artistFor(userId))} = ${artistId}`;
}

/** Every track that the user has made their own, with the time when they first did. `among` is a SELECT of ids. */
export function libraryTrackIds(userId: string, among?: Sql): Sql {
  return sql`
    SELECT id, min(added_at) FROM (
      SELECT id, created_at FROM tracks WHERE owner_id = ${userId} AND deleted_at IS NULL
      UNION ALL SELECT track_id, accepted_at FROM track_collaborators WHERE user_id = ${userId} AND accepted_at IS NOT NULL
      UNION ALL SELECT track_id, created_at FROM (${heldTracksSql(userId)}) held
      UNION ALL SELECT track_id, created_at FROM track_likes WHERE user_id = ${userId}
      UNION ALL SELECT track_id, added_at FROM playlist_entries WHERE playlist_id IN (
        SELECT id FROM playlists WHERE owner_id = ${userId}
        UNION ALL SELECT playlist_id FROM playlist_collaborators WHERE user_id = ${userId})
    ) found (id, added_at) ${among ? sql`WHERE id = ANY(ARRAY(${among}))` : empty} GROUP BY id`;
}

/** One row for each track that the user has bought: its newest version, and the best file of any of the licences. */
function purchasesOf(userId: string): Sql {
  const firstRelease = (column: string): Sql =>
    raw(
      `(array_agg(held.${column} ORDER BY held.created_at, held.license_id) FILTER (WHERE held.release_id IS NOT NULL))[1]`,
    );
  return sql`
    SELECT held.track_id, max(v.number) AS number, max(v.number) FILTER (WHERE 'original' = ANY(held.files)) AS original_number,
           CASE WHEN bool_or('flac' = ANY(held.files)) THEN 'flac' WHEN bool_or('mp3' = ANY(held.files)) THEN 'mp3' END AS best_copy,
           ${firstRelease('release_id')} AS release_id, ${firstRelease('release_title')} AS release_title,
           ${firstRelease('position')} AS position
    FROM (${heldTracksSql(userId)}) held JOIN track_versions v ON v.id = held.track_version_id GROUP BY held.track_id`;
}

/**
 * A subquery of those of the `listed` tracks (a SELECT of an id and a time) that the caller hears in full. It only
 * describes them: each file is sent by the catalogue, which checks the rights itself.
 */
export function songsOf(caller: Caller, listed: Sql): Sql {
  return sql`(
    SELECT t.id, t.title, t.genre, t.created_at, t.ranked_plays, played.plays, played.played_at, listed.added_at, liked.created_at AS starred_at,
           CASE WHEN t.genres = '{}' THEN array_remove(ARRAY[t.genre], NULL) ELSE t.genres END AS genres,
           array_remove(t.genre_key || t.other_genre_keys, NULL) AS genre_keys,
           named.artist, ${artistIdOf(raw('named.artist'))} AS artist_id, named.album,
           coalesce(${RELEASE_PREFIX} || coalesce(bought.release_id, r.id), ${LOOSE_ALBUM_ID}) COLLATE "C" AS album_id,
           coalesce(bought.position, rt.position) + 1 AS track_number,
           extract(year FROM coalesce(r.release_date, (t.created_at AT TIME ZONE 'UTC')::date))::integer AS year,
           coalesce(covers.own, covers.of_release) AS cover_art, coalesce(covers.of_release, covers.own) AS album_cover_art,
           greatest(1, round(v.duration_seconds))::integer AS duration,
           CASE WHEN original.id IS NOT NULL THEN 'original' ELSE bought.best_copy END AS download,
           coalesce(original.original_filename, '') AS original_filename, coalesce(original.content_type, '') AS original_type,
           coalesce(original.size_bytes, 0) AS original_size, (v.derived_files #>> '{rendition,size}')::bigint AS rendition_size
    FROM (${listed}) listed (id, added_at)
    JOIN tracks t ON t.id = listed.id
    JOIN users u ON u.id = t.owner_id
    LEFT JOIN (${purchasesOf(caller.id)}) bought ON bought.track_id = t.id
    JOIN track_versions v ON v.track_id = t.id AND v.number = coalesce(bought.number, t.version)
    CROSS JOIN LATERAL (
      SELECT ${trackVisibleTo(caller)} AS is_visible,
             CASE WHEN t.owner_id = ${caller.id} THEN 'editor' ELSE ${collaboratorRoleOf(raw('t.id'), caller.id)} END AS role
      OFFSET 0
    ) viewer
    LEFT JOIN track_versions original ON original.track_id = t.id AND original.number = coalesce(bought.original_number,
      CASE WHEN viewer.is_visible AND viewer.role = 'editor' THEN v.number
           WHEN viewer.is_visible AND t.visibility = 'public' AND t.downloadable AND ${PUBLIC_HEARS_ALL} THEN t.version END)
    LEFT JOIN track_likes liked ON liked.track_id = t.id AND liked.user_id = ${caller.id}
    LEFT JOIN played_tracks played ON played.track_id = t.id AND played.user_id = ${caller.id}
    LEFT JOIN LATERAL (${releaseOfTrack(raw('t.id'), caller)}) shown ON TRUE
    LEFT JOIN releases r ON r.id = coalesce(bought.release_id, shown.id)
    LEFT JOIN release_tracks rt ON rt.release_id = r.id AND rt.track_id = t.id
    CROSS JOIN LATERAL (
      SELECT ${artistFor(caller.id)} AS artist,
             coalesce(bought.release_title, r.title, nullif(t.album, ''), t.title) AS album
    ) named
    CROSS JOIN LATERAL (
      SELECT CASE WHEN ${HAS_COVER} THEN t.id::text END AS own,
             CASE WHEN r.cover_id IS NOT NULL AND r.id = shown.id THEN ${RELEASE_PREFIX} || r.id END AS of_release
    ) covers
    WHERE t.taken_down_at IS NULL AND v.status = 'ready'
      AND (bought.number IS NOT NULL OR (viewer.is_visible AND (viewer.role IS NOT NULL OR ${PUBLIC_HEARS_ALL}))))`;
}
