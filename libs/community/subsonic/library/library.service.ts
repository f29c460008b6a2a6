import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { SubsonicError } from '../protocol/subsonic-error.js';
import type { SubsonicParameters } from '../protocol/subsonic-parameters.js';
import type { AlbumRow, ArtistRow, GenreRow, Range, SongRow } from './library-rows.js';
import { type AlbumOrder, type LibraryFilter, LibraryRepository } from './library.repository.js';

const MAX_PAGE = 500;
const MAX_WORDS = 8;
const LAST_YEAR = 9999;

const ORDER_OF_LIST = new Map<string, AlbumOrder>([
  ['alphabeticalByName', 'name'],
  ['alphabeticalByArtist', 'artist'],
  ['newest', 'newest'],
  ['recent', 'lastPlayed'],
  ['frequent', 'mostPlayed'],
  ['highest', 'popular'],
  ['random', 'random'],
  ['starred', 'name'],
  ['byGenre', 'name'],
  ['byYear', 'oldestYear'],
]);

export interface Found {
  artists: ArtistRow[];
  albums: AlbumRow[];
  songs: SongRow[];
}

function rangeOf(parameters: SubsonicParameters, count: string, offset: string, usualCount: number): Range {
  return { limit: Math.min(parameters.integer(count, usualCount), MAX_PAGE), offset: parameters.integer(offset, 0) };
}

/** A user's uploads, collaborations, purchases, likes and playlists, seen as artists, albums and songs. */
@Injectable()
export class LibraryService {
  constructor(private readonly library: LibraryRepository) {}

  listArtists(caller: Caller): Promise<ArtistRow[]> {
    return this.library.findArtists(caller, {});
  }

  listGenres(caller: Caller): Promise<GenreRow[]> {
    return this.library.findGenres(caller);
  }

  async getArtist(caller: Caller, artistId: string): Promise<{ artist: ArtistRow; albums: AlbumRow[] }> {
    const [artist] = await this.library.findArtists(caller, { artistId });
    if (!artist) throw SubsonicError.notFound('artist');
    return {
      artist,
      albums: await this.library.findAlbums(caller, { albumIds: artist.albumIds }, undefined, 'oldestYear'),
    };
  }

  async getAlbum(caller: Caller, id: string): Promise<{ album: AlbumRow; songs: SongRow[] }> {
    const [[album], songs] = await Promise.all([
      this.library.findAlbums(caller, { albumIds: [id] }),
      this.library.findSongs(caller, { albumIds: [id] }),
    ]);
    if (!album) throw SubsonicError.notFound('album');
    return { album, songs };
  }

  async getSong(caller: Caller, id: string): Promise<SongRow> {
    const [song] = await this.library.findSongsById(caller, [id]);
    if (!song) throw SubsonicError.notFound('song that you can hear in full');
    return song;
  }

  listAlbums(caller: Caller, parameters: SubsonicParameters): Promise<AlbumRow[]> {
    const type = parameters.required('type');
    const order = ORDER_OF_LIST.get(type);
    if (!order) {
      throw new SubsonicError('generic', `The parameter type must be one of ${[...ORDER_OF_LIST.keys()].join(', ')}.`);
    }
    const filter: LibraryFilter = {
      isStarred: type === 'starred',
      isPlayed: type === 'recent' || type === 'frequent',
      genre: type === 'byGenre' ? parameters.required('genre') : undefined,
      years: type === 'byYear' ? [parameters.integer('fromYear'), parameters.integer('toYear')] : undefined,
    };
    const isBackwards = filter.years !== undefined && filter.years[0] > filter.years[1];
    const range = rangeOf(parameters, 'size', 'offset', 10);
    return this.library.findAlbums(caller, filter, range, isBackwards ? 'latestYear' : order);
  }

  listRandomSongs(caller: Caller, parameters: SubsonicParameters): Promise<SongRow[]> {
    const filter: LibraryFilter = {
      genre: parameters.optional('genre'),
      years: [parameters.integer('fromYear', 0), parameters.integer('toYear', LAST_YEAR)],
    };
    return this.library.findSongs(caller, filter, rangeOf(parameters, 'size', 'offset', 10), 'random');
  }

  listSongsOfGenre(caller: Caller, parameters: SubsonicParameters): Promise<SongRow[]> {
    const range = rangeOf(parameters, 'count', 'offset', 10);
    return this.library.findSongs(caller, { genre: parameters.required('genre') }, range);
  }

  async listStarred(caller: Caller): Promise<Found> {
    const [albums, songs] = await Promise.all([
      this.library.findAlbums(caller, { isStarred: true }),
      this.library.findSongs(caller, { isStarred: true }),
    ]);
    return { artists: [], albums, songs };
  }

  /** Apps copy the whole library by searching for nothing, or for `""`, which folds to nothing. */
  async search(caller: Caller, parameters: SubsonicParameters): Promise<Found> {
    const filter = { words: (parameters.optional('query')?.match(/[^\s"*]+/g) ?? []).slice(0, MAX_WORDS) };
    const range = (kind: string): Range => rangeOf(parameters, `${kind}Count`, `${kind}Offset`, 20);
    const [ofArtists, ofAlbums, ofSongs] = [range('artist'), range('album'), range('song')];
    const [artists, albums, songs] = await Promise.all([
      this.library.findArtists(caller, filter, ofArtists),
      this.library.findAlbums(caller, filter, ofAlbums),
      this.library.findSongs(caller, filter, ofSongs),
    ]);
    return { artists, albums, songs };
  }
}
