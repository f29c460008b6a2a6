import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Database, empty, join, raw, sql, type Sql } from '#libs/platform/database';
import type { AlbumRow, ArtistRow, GenreRow, Range, SongRow } from './library-rows.js';
import { libraryTrackIds, SONG_COLUMNS, songsOf } from './library.sql.js';

/** A song must meet every one that is given. An album is found when one of its songs is. */
export interface LibraryFilter {
  albumIds?: string[];
  artistId?: string;
  genre?: string;
  years?: [number, number];
  words?: string[];
  isStarred?: boolean;
  isPlayed?: boolean;
}

const SONG_ORDERS = { album: raw('s.album_key, s.album_id, s.track_number, s.created_at'), random: raw('random()') };

const ALBUM_ORDERS = {
  name: raw('min(s.album_key)'),
  artist: raw('min(s.artist_key), min(s.album_key)'),
  newest: raw('max(s.added_at) DESC'),
  oldestYear: raw('min(s.year), min(s.album_key)'),
  latestYear: raw('min(s.year) DESC, min(s.album_key)'),
  lastPlayed: raw('max(s.played_at) DESC'),
  mostPlayed: raw('sum(s.plays) DESC'),
  popular: raw('sum(s.ranked_plays) DESC'),
  random: raw('random()'),
};

export type AlbumOrder = keyof typeof ALBUM_ORDERS;

const firstOf = (column: string): Sql =>
  raw(`(array_agg(s.${column} ORDER BY s.track_number, s.created_at, s.id) FILTER (WHERE s.${column} IS NOT NULL))[1]`);

/** Folding leaves no LIKE wildcard in a word. `searched` is the text that the words are looked for in. */
function matches(
  { albumIds, artistId, genre, years, words, isStarred, isPlayed }: LibraryFilter,
  searched: string,
): Sql {
  const conditions = [
    albumIds && sql`s.album_id = ANY(${albumIds})`,
    artistId !== undefined && sql`s.artist_id = ${artistId}`,
    genre !== undefined && sql`search_key(${genre}) IN (SELECT search_key(name) FROM unnest(s.genres) AS name)`,
    years && sql`s.year BETWEEN ${Math.min(...years)} AND ${Math.max(...years)}`,
    words?.length &&
      sql`search_fold(${raw(searched)}) LIKE ALL (SELECT '%' || search_fold(word) || '%' FROM unnest(${words}::text[]) AS word)`,
    isStarred && raw('s.starred_at IS NOT NULL'),
    isPlayed && raw('s.played_at IS NOT NULL'),
  ];
  return join([raw('TRUE'), ...conditions.filter((condition) => typeof condition === 'object')], ' AND ');
}

const within = (range?: Range): Sql => (range ? sql`LIMIT ${range.limit} OFFSET ${range.offset}` : empty);

/** The protocol pages by offset. Each statement reads one user's library, never the catalogue. */
@Injectable()
export class LibraryRepository {
  constructor(private readonly database: Database) {}

  /** Also finds a song that is not in the library. The ids that the user cannot hear in full are left out. */
  findSongsById(caller: Caller, ids: string[]): Promise<SongRow[]> {
    return this.database.query<SongRow>(sql`
      SELECT ${SONG_COLUMNS} FROM ${songsOf(caller, sql`SELECT unnest(${ids}::uuid[]), now()`)} s
      ORDER BY array_position(${ids}::uuid[], s.id)`);
  }

  findSongs(
    caller: Caller,
    filter: LibraryFilter,
    range?: Range,
    order: keyof typeof SONG_ORDERS = 'album',
  ): Promise<SongRow[]> {
    return this.database.query<SongRow>(sql`
      SELECT ${SONG_COLUMNS} FROM ${this.library(caller)} s
      WHERE ${matches(filter, `concat_ws(' ', s.title, s.artist, s.album)`)}
      ORDER BY ${SONG_ORDERS[order]}, s.id ${within(range)}`);
  }

  findAlbums(caller: Caller, filter: LibraryFilter, range?: Range, order: AlbumOrder = 'name'): Promise<AlbumRow[]> {
    const isWhollyStarred = raw('every(s.starred_at IS NOT NULL)');
    return this.database.query<AlbumRow>(sql`
      SELECT s.album_id AS id, ${firstOf('album')} AS name, ${firstOf('artist')} AS artist,
             ${firstOf('artist_id')} AS artist_id, min(s.year) AS year, ${firstOf('genre')} AS genre,
             ${firstOf('album_cover_art')} AS cover_art, count(*) AS song_count, sum(s.duration) AS duration,
             min(s.created_at) AS created_at, CASE WHEN ${isWhollyStarred} THEN max(s.starred_at) END AS starred_at
      FROM ${this.library(caller)} s GROUP BY s.album_id
      HAVING bool_or(${matches(filter, `concat_ws(' ', s.album, s.artist)`)})
         AND ${filter.isStarred ? isWhollyStarred : raw('TRUE')}
      ORDER BY ${ALBUM_ORDERS[order]}, s.album_id ${within(range)}`);
  }

  findArtists(caller: Caller, filter: LibraryFilter, range?: Range): Promise<ArtistRow[]> {
    return this.database.query<ArtistRow>(sql`
      SELECT s.artist_id AS id, ${firstOf('artist')} AS name, min(s.artist_key) AS sort_name,
             count(DISTINCT s.album_id) AS album_count, ${firstOf('album_cover_art')} AS cover_art
      FROM ${this.library(caller)} s WHERE ${matches(filter, 's.artist')}
      GROUP BY s.artist_id ORDER BY sort_name, s.artist_id ${within(range)}`);
  }

  findGenres(caller: Caller): Promise<GenreRow[]> {
    return this.database.query<GenreRow>(sql`
      SELECT min(name) AS value, count(DISTINCT s.id) AS song_count, count(DISTINCT s.album_id) AS album_count
      FROM ${this.library(caller)} s, unnest(s.genres) AS name GROUP BY search_key(name) ORDER BY search_key(name)`);
  }

  private library(caller: Caller): Sql {
    return songsOf(caller, libraryTrackIds(caller.id));
  }
}
