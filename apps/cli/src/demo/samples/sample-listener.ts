import type { Schemas } from '../../../../../client/index.js';
import { bodyOf } from '../calls.js';
import { climaxOf } from './composer.js';
import type { SampleAccount } from './sample-account.js';
import { pictureUpload } from './sample-artist.js';
import { type Piece, PLAYLIST, SAMPLE_NOTE } from './sample-catalogue.js';

type Track = Schemas['TrackView'];

const LAST_BARS_SECONDS = 5;

/** Likes, comments and a playlist. Like the artists' steps, none is done twice. */
export class SampleListener {
  constructor(private readonly account: SampleAccount) {}

  async follow({ user: { id } }: SampleAccount): Promise<void> {
    await bodyOf(this.account.api.POST('/api/v1/users/{id}/follow', { params: { path: { id } } }));
  }

  async like({ id }: Track): Promise<void> {
    await bodyOf(this.account.api.POST('/api/v1/tracks/{id}/like', { params: { path: { id } } }));
  }

  async comment({ id, duration_seconds: seconds }: Track, piece: Piece): Promise<void> {
    const { api } = this.account;
    const params = { path: { id } };
    const { comments } = await bodyOf(api.GET('/api/v1/tracks/{id}/comments', { params }));
    const remarks = [
      { at_seconds: 2, body: `Sample comment: it opens in ${piece.key}.` },
      { at_seconds: climaxOf(piece), body: 'Sample comment: everything plays together from here.' },
      { at_seconds: Math.floor(seconds ?? 0) - LAST_BARS_SECONDS, body: 'Sample comment: the last bars.' },
    ];
    for (const body of remarks) {
      if (comments.some((comment) => comment.body === body.body)) continue;
      await bodyOf(api.POST('/api/v1/tracks/{id}/comments', { params, body }));
    }
  }

  async collect(tracks: Track[]): Promise<void> {
    const { api } = this.account;
    const { id, track_count: count, cover_url: cover } = await this.playlist();
    const params = { path: { id } };
    if (!cover)
      await bodyOf(api.PUT('/api/v1/playlists/{id}/cover', { params, ...(await pictureUpload(PLAYLIST.artwork)) }));
    for (const track of tracks.slice(count)) {
      await bodyOf(api.POST('/api/v1/playlists/{id}/tracks', { params, body: { track_id: track.id } }));
    }
  }

  private async playlist(): Promise<Schemas['PlaylistView']> {
    const { user, api } = this.account;
    const { playlists } = await bodyOf(api.GET('/api/v1/playlists', { params: { query: { owner_id: user.id } } }));
    const body = { title: PLAYLIST.title, description: SAMPLE_NOTE, visibility: 'public' } as const;
    const known = playlists.find(({ title }) => title === body.title);
    return known ?? (await bodyOf(api.POST('/api/v1/playlists', { body }))).playlist;
  }
}
