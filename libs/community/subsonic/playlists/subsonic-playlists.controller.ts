import { type Caller, CurrentCaller } from '#libs/accounts/access';
import type { Payload } from '../protocol/envelope.js';
import { type SubsonicParameters, SubsonicParams } from '../protocol/subsonic-parameters.js';
import { SubsonicController, SubsonicMethod } from '../protocol/subsonic-route.decorator.js';
import { SubsonicPlaylistsService } from './subsonic-playlists.service.js';

@SubsonicController()
export class SubsonicPlaylistsController {
  constructor(private readonly playlists: SubsonicPlaylistsService) {}

  @SubsonicMethod('getPlaylists')
  async list(@CurrentCaller() caller: Caller): Promise<Payload> {
    return { playlists: { playlist: await this.playlists.list(caller) } };
  }

  @SubsonicMethod('getPlaylist')
  async get(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<Payload> {
    return { playlist: await this.playlists.get(caller, parameters.uuid('id', 'playlist')) };
  }

  @SubsonicMethod('createPlaylist')
  async createOrReplace(
    @CurrentCaller() caller: Caller,
    @SubsonicParams() parameters: SubsonicParameters,
  ): Promise<Payload> {
    return { playlist: await this.playlists.createOrReplace(caller, parameters) };
  }

  @SubsonicMethod('updatePlaylist')
  update(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<void> {
    return this.playlists.update(caller, parameters);
  }

  @SubsonicMethod('deletePlaylist')
  delete(@CurrentCaller() caller: Caller, @SubsonicParams() parameters: SubsonicParameters): Promise<void> {
    return this.playlists.delete(caller, parameters.uuid('id', 'playlist'));
  }
}
