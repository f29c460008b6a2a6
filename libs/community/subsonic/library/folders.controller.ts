import { type Caller, CurrentCaller } from '#libs/accounts/access';
import type { Payload } from '../protocol/envelope.js';
import { type SubsonicParameters, SubsonicParams } from '../protocol/subsonic-parameters.js';
import { SubsonicController, SubsonicMethod } from '../protocol/subsonic-route.decorator.js';
import { toAlbumFolder, toArtistFolder, toIndex, toSong } from './library-views.js';
import { type Found, LibraryService } from './library.service.js';
import { ARTIST_PREFIX } from './subsonic-ids.js';

function toFound({ artists, albums, songs }: Found): Payload {
  return { artist: artists.map(toArtistFolder), album: albums.map(toAlbumFolder), song: songs.map(toSong) };
}

/** The protocol's older methods, which show each artist as a folder of album folders. */
@SubsonicController()
export class FoldersController {
  constructor(private readonly library: LibraryService) {}

  @SubsonicMethod('getIndexes')
  async getIndexes(@CurrentCaller() caller: Caller): Promise<Payload> {
    const index = toIndex(await this.library.listArtists(caller), toArtistFolder);
    return { indexes: { lastModified: Date.now(), ignoredArticles: '', index } };
  }

  @SubsonicMethod('getMusicDirectory')
  async getDirectory(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
  ): Promise<Payload> {
    const id = parameters.required('id');
    if (id.startsWith(ARTIST_PREFIX)) {
      const { artist, albums } = await this.library.getArtist(caller, id);
      return { directory: { id, name: artist.name, child: albums.map(toAlbumFolder) } };
    }
    const { album, songs } = await this.library.getAlbum(caller, id);
    return { directory: { id, parent: album.artistId, name: album.name, child: songs.map(toSong) } };
  }

  @SubsonicMethod('getAlbumList')
  async getAlbumList(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
  ): Promise<Payload> {
    return { albumList: { album: (await this.library.listAlbums(caller, parameters)).map(toAlbumFolder) } };
  }

  @SubsonicMethod('getStarred')
  async getStarred(@CurrentCaller() caller: Caller): Promise<Payload> {
    return { starred: toFound(await this.library.listStarred(caller)) };
  }

  @SubsonicMethod('search2')
  async search(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<Payload> {
    return { searchResult2: toFound(await this.library.search(caller, parameters)) };
  }
}
