import { Injectable } from '@nestjs/common';
import { CoverDeliveryService } from '#libs/catalog/covers';
import { PlaylistCoverService } from '#libs/catalog/playlists';
import { ReleaseCoverService } from '#libs/catalog/releases';
import { isUuid } from '#libs/platform/http';
import { PICTURE_SIZES } from '#libs/platform/pictures';
import { PLAYLIST_PREFIX, RELEASE_PREFIX } from '../library/subsonic-ids.js';
import { SubsonicError } from '../protocol/subsonic-error.js';
import type { SubsonicExchange } from './subsonic-exchange.js';

const LARGEST = Math.max(...PICTURE_SIZES);

@Injectable()
export class CoverArtService {
  constructor(
    private readonly tracks: CoverDeliveryService,
    private readonly releases: ReleaseCoverService,
    private readonly playlists: PlaylistCoverService,
  ) {}

  /** Sends the smallest stored size that is not below the one asked for. */
  send({ caller, parameters, request, response }: SubsonicExchange): Promise<void> {
    const wanted = parameters.integer('size', 0) || LARGEST;
    const query = { size: String(PICTURE_SIZES.find((size) => size >= wanted) ?? LARGEST) };
    const exchange = { query, request, response };
    const coverArt = parameters.required('id');
    const prefix = [RELEASE_PREFIX, PLAYLIST_PREFIX].find((known) => coverArt.startsWith(known)) ?? '';
    const id = coverArt.slice(prefix.length).toLowerCase();
    if (!isUuid(id)) throw SubsonicError.notFound('cover');
    if (prefix === RELEASE_PREFIX) return this.releases.send(caller, id, exchange);
    if (prefix === PLAYLIST_PREFIX) return this.playlists.send(caller, id, exchange);
    return this.tracks.send({ ...exchange, trackId: id, caller });
  }
}
