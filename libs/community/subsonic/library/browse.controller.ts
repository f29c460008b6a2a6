import { type Caller, CurrentCaller } from '#libs/accounts/access';
import type { Payload } from '../protocol/envelope.js';
import { type SubsonicParameters, SubsonicParams } from '../protocol/subsonic-parameters.js';
import { SubsonicController, SubsonicMethod } from '../protocol/subsonic-route.decorator.js';
import { toAlbum, toArtist, toIndex, toSong } from './library-views.js';
import { type Found, LibraryService } from './library.service.js';

function toFound({ artists, albums, songs }: Found): Payload {
  return { artist: artists.map(toArtist), album: albums.map(toAlbum), song: songs.map(toSong) };
}

@SubsonicController()
export class BrowseController {
  constructor(private readonly library: LibraryService) {}

  @SubsonicMethod('getArtists')
  async getArtists(@CurrentCaller() caller: Caller): Promise<Payload> {
    return { artists: { ignoredArticles: '', index: toIndex(await this.library.listArtists(caller), toArtist) } };
  }

  @SubsonicMethod('getArtist')
  async getArtist(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<Payload> {
    const { artist, albums } = await this.library.getArtist(caller, parameters.required('id'));
    return { artist: { ...toArtist(artist), album: albums.map(toAlbum) } };
  }

  @SubsonicMethod('getAlbum')
  async getAlbum(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<Payload> {
    const { album, songs } = await this.library.getAlbum(caller, parameters.required('id'));
    return { album: { ...toAlbum(album), song: songs.map(toSong) } };
  }

  @SubsonicMethod('getSong')
  async getSong(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<Payload> {
    return { song: toSong(await this.library.getSong(caller, parameters.uuid('id', 'song'))) };
  }

  @SubsonicMethod('getAlbumList2')
  async getAlbumList(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
  ): Promise<Payload> {
    return { albumList2: { album: (await this.library.listAlbums(caller, parameters)).map(toAlbum) } };
  }

  @SubsonicMethod('getGenres')
  async getGenres(@CurrentCaller() caller: Caller): Promise<Payload> {
    return { genres: { genre: (await this.library.listGenres(caller)).map((genre) => ({ ...genre })) } };
  }

  @SubsonicMethod('getSongsByGenre')
  async getSongsByGenre(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
  ): Promise<Payload> {
    return { songsByGenre: { song: (await this.library.listSongsOfGenre(caller, parameters)).map(toSong) } };
  }

  @SubsonicMethod('getRandomSongs')
  async getRandomSongs(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
  ): Promise<Payload> {
    return { randomSongs: { song: (await this.library.listRandomSongs(caller, parameters)).map(toSong) } };
  }

  @SubsonicMethod('getStarred2')
  async getStarred(@CurrentCaller() caller: Caller): Promise<Payload> {
    return { starred2: toFound(await this.library.listStarred(caller)) };
  }

  @SubsonicMethod('search3')
  async search(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<Payload> {
    return { searchResult3: toFound(await this.library.search(caller, parameters)) };
  }
}
