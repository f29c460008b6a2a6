import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Database, empty, type Executor, join, raw, sql, type Sql } from '#libs/platform/database';
import type { AlbumRow, ArtistRow, GenreRow, Range, SongRow } from './library-rows.js';
import { libraryTrackIds, SONG_COLUMNS, songsOf, tracksOfAlbums, tracksOfArtist } from './library.sql.js';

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

const firstOf = (column: string): Sql =>
  raw(`(array_agg(s.${column} ORDER BY s.track_number, s.created_at, s.id) FILTER (WHERE s.${column} IS NOT NULL))[1]`);

// Folding is slow, so it is done for each album or artist, and never for each song.
const ALBUM_KEY = sql`search_key(${firstOf('album')})`;
const ARTIST_KEY = sql`search_key(${firstOf('artist')})`;

const SONG_ORDERS = {
  album: raw('lower(s.album) COLLATE "C", s.album_id, s.track_number, s.created_at'),
  random: raw('random()'),
};

const ALBUM_ORDERS = {
  name: ALBUM_KEY,
  artist: sql`${ARTIST_KEY}, ${ALBUM_KEY}`,
  newest: raw('max(s.added_at) DESC'),
  oldestYear: sql`min(s.year), ${ALBUM_KEY}`,
  latestYear: sql`min(s.year) DESC, ${ALBUM_KEY}`,
  lastPlayed: raw('max(s.played_at) DESC'),
  mostPlayed: raw('sum(s.plays) DESC'),
  popular: raw('sum(s.ranked_plays) DESC'),
  random: raw('random()'),
};

export type AlbumOrder = keyof typeof ALBUM_ORDERS;

/** Folding leaves no LIKE wildcard in a word. `searched` is the text that the words are looked for in. */
function matches(
  { albumIds, artistId, genre, years, words, isStarred, isPlayed }: LibraryFilter,
  searched: string,
): Sql {
  const conditions = [
    albumIds && sql`s.album_id = ANY(${albumIds})`,
    artistId !== undefined && sql`s.artist_id = ${artistId}`,
    genre !== undefined && sql`(SELECT search_key(${genre})) = ANY(s.genre_keys)`,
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
    return this.read((from) =>
      from.query<SongRow>(sql`
      SELECT ${SONG_COLUMNS} FROM ${this.library(caller, filter)} s
      WHERE ${matches(filter, `concat_ws(' ', s.title, s.artist, s.album)`)}
      ORDER BY ${SONG_ORDERS[order]}, s.id ${within(range)}`),
    );
  }

  findAlbums(
    caller: Caller,
    filter: Omit<LibraryFilter, 'artistId'>,
    range?: Range,
    order: AlbumOrder = 'name',
  ): Promise<AlbumRow[]> {
    const isWhollyStarred = raw('every(s.starred_at IS NOT NULL)');
    return this.read((from) =>
      from.query<AlbumRow>(sql`
      SELECT s.album_id AS id, ${firstOf('album')} AS name, ${firstOf('artist')} AS artist,
             ${firstOf('artist_id')} AS artist_id, min(s.year) AS year, ${firstOf('genre')} AS genre,
             ${firstOf('album_cover_art')} AS cover_art, count(*) AS song_count, sum(s.duration) AS duration,
             min(s.created_at) AS created_at, CASE WHEN ${isWhollyStarred} THEN max(s.starred_at) END AS starred_at
      FROM ${this.library(caller, filter)} s GROUP BY s.album_id
      HAVING bool_or(${matches(filter, `concat_ws(' ', s.album, s.artist)`)})
         AND ${filter.isStarred ? isWhollyStarred : raw('TRUE')}
      ORDER BY ${ALBUM_ORDERS[order]}, s.album_id ${within(range)}`),
    );
  }

  findArtists(caller: Caller, filter: LibraryFilter, range?: Range): Promise<ArtistRow[]> {
    return this.read((from) =>
      from.query<ArtistRow>(sql`
      SELECT s.artist_id AS id, ${firstOf('artist')} AS name, ${ARTIST_KEY} AS sort_name,
             array_agg(DISTINCT s.album_id) AS album_ids, ${firstOf('album_cover_art')} AS cover_art
      FROM ${this.library(caller, filter)} s WHERE ${matches(filter, 's.artist')}
      GROUP BY s.artist_id ORDER BY sort_name, s.artist_id ${within(range)}`),
    );
  }

  findGenres(caller: Caller): Promise<GenreRow[]> {
    return this.read((from) =>
      from.query<GenreRow>(sql`
      SELECT min(name) AS value, count(DISTINCT s.id) AS song_count, count(DISTINCT s.album_id) AS album_count
      FROM ${this.library(caller)} s, unnest(s.genres, s.genre_keys) AS g (name, key) GROUP BY key ORDER BY key`),
    );
  }

  /** PostgreSQL would take longer to compile a statement over a large library than to run it. */
  private read<Row>(query: (from: Executor) => Promise<Row[]>): Promise<Row[]> {
    return this.database.transaction(query, { noJit: true });
  }

  private library(caller: Caller, { albumIds, artistId }: LibraryFilter = {}): Sql {
    const ofArtist = artistId === undefined ? undefined : tracksOfArtist(caller.id, artistId);
    return songsOf(caller, libraryTrackIds(caller.id, albumIds ? tracksOfAlbums(caller.id, albumIds) : ofArtist));
  }
}
