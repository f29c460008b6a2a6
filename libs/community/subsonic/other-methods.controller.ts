import { Req } from '@nestjs/common';
import type { Request } from 'express';
import type { Payload } from './protocol/envelope.js';
import { SubsonicError } from './protocol/subsonic-error.js';
import { SubsonicController, SubsonicMethod } from './protocol/subsonic-route.decorator.js';

/** Veza has none of these, and some apps end their sync at an error. */
const EMPTY_ANSWERS = new Map<string, Payload>([
  ['getAlbumInfo', { albumInfo: {} }],
  ['getAlbumInfo2', { albumInfo: {} }],
  ['getArtistInfo', { artistInfo: { similarArtist: [] } }],
  ['getArtistInfo2', { artistInfo2: { similarArtist: [] } }],
  ['getBookmarks', { bookmarks: { bookmark: [] } }],
  ['getInternetRadioStations', { internetRadioStations: { internetRadioStation: [] } }],
  ['getLyrics', { lyrics: { value: '' } }],
  ['getNewestPodcasts', { newestPodcasts: { episode: [] } }],
  ['getNowPlaying', { nowPlaying: { entry: [] } }],
  ['getPodcasts', { podcasts: { channel: [] } }],
  ['getShares', { shares: { share: [] } }],
  ['getSimilarSongs', { similarSongs: { song: [] } }],
  ['getSimilarSongs2', { similarSongs2: { song: [] } }],
  ['getTopSongs', { topSongs: { song: [] } }],
]);

/** Takes every name, so it must be the module's last controller. */
@SubsonicController()
export class OtherMethodsController {
  @SubsonicMethod('*method')
  answer(@Req() { path }: Request): Payload {
    const answer = EMPTY_ANSWERS.get(/(\w+)(\.view)?$/.exec(path)?.[1] ?? '');
    if (!answer) throw new SubsonicError('generic', 'Veza does not have this method.');
    return answer;
  }
}
