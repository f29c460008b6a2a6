import { asMultipart, type Schemas } from '../../../../../client/index.js';
import { bodyOf, waitFor } from '../calls.js';
import { compose } from './composer.js';
import { type Artwork, drawCover } from './covers.js';
import type { SampleAccount } from './sample-account.js';
import { type Piece, RELEASE_TIER, SAMPLE_NOTE, type SampleRelease, TRACK_TIERS } from './sample-catalogue.js';

const AVATAR_PIXELS = 300;

type Track = Schemas['TrackView'];

export async function pictureUpload(
  artwork: Artwork,
  pixels?: number,
): Promise<{ body: { file: File }; bodySerializer: typeof asMultipart }> {
  return { body: { file: await drawCover(artwork, pixels) }, bodySerializer: asMultipart };
}

/** Publishes one sample release. Each step first looks whether it has been done, so a run can be repeated. */
export class SampleArtist {
  constructor(
    readonly account: SampleAccount,
    readonly release: SampleRelease,
  ) {}

  async setUp(): Promise<void> {
    const { user, api } = this.account;
    if (user.role === 'user') await bodyOf(api.POST('/api/v1/users/me/creator'));
    if (user.avatar_url) return;
    await bodyOf(api.PUT('/api/v1/users/me/avatar', await pictureUpload(this.release.avatar, AVATAR_PIXELS)));
  }

  async upload(piece: Piece): Promise<void> {
    const { api } = this.account;
    const known = (await this.tracks()).find(({ title }) => title === piece.title);
    const { id, cover_url: cover } = known ?? (await this.sendAudio(piece));
    if (cover) return;
    await bodyOf(
      api.PUT('/api/v1/tracks/{id}/cover', { params: { path: { id } }, ...(await pictureUpload(piece.artwork)) }),
    );
  }

  /** Gives the tracks in the order of the pieces, once they are on sale. */
  async publish(): Promise<Track[]> {
    const all = await waitFor(
      'the audio to be processed',
      () => this.tracks(),
      (tracks) => tracks.every(({ status }) => status !== 'processing'),
    );
    const tracks = this.release.pieces.flatMap((piece) => all.find(({ title }) => title === piece.title) ?? []);
    const failed = tracks.find(({ status }) => status === 'failed');
    if (failed)
      throw new Error(`${failed.title} could not be processed: ${failed.failure_reason ?? 'no reason was given'}`);
    await this.putOnSale(tracks, await this.releaseOf(tracks));
    return tracks;
  }

  private async tracks(): Promise<Track[]> {
    const query = { owner_id: this.account.user.id, sort: 'oldest', limit: 100 } as const;
    return (await bodyOf(this.account.api.GET('/api/v1/tracks', { params: { query } }))).tracks;
  }

  private async sendAudio(piece: Piece): Promise<Track> {
    const { title, genre, bpm, key } = piece;
    const body = {
      file: new File([compose(piece)], `${title}.wav`),
      ...{ title, genre, bpm, key, tags: ['sample'], description: SAMPLE_NOTE },
      ...({ visibility: 'public', public_playback: 'full', downloadable: false } as const),
    };
    return (await bodyOf(this.account.api.POST('/api/v1/tracks', { body, bodySerializer: asMultipart }))).track;
  }

  private async releaseOf(tracks: Track[]): Promise<Schemas['ReleaseView']> {
    const { user, api } = this.account;
    const { title } = this.release;
    const { releases } = await bodyOf(api.GET('/api/v1/releases', { params: { query: { owner_id: user.id } } }));
    const known = releases.find((release) => release.title === title);
    if (known) return known;
    const details = { title, type: 'ep', visibility: 'public', description: SAMPLE_NOTE } as const;
    const body = { ...details, track_ids: tracks.map(({ id }) => id) };
    return (await bodyOf(api.POST('/api/v1/releases', { body }))).release;
  }

  private async putOnSale(tracks: Track[], release: Schemas['ReleaseView']): Promise<void> {
    const { user, api } = this.account;
    const query = { seller_id: user.id, limit: 100 };
    const { products } = await bodyOf(api.GET('/api/v1/marketplace/products', { params: { query } }));
    const offers = [
      ...tracks.flatMap(({ id, title }) => TRACK_TIERS.map((tier) => ({ ...tier, title, track_id: id }))),
      { ...RELEASE_TIER, title: release.title, release_id: release.id },
    ];
    for (const offer of offers) {
      if (products.some(({ title, license_type: type }) => title === offer.title && type === offer.license_type))
        continue;
      const body = { ...offer, files: [...offer.files], currency: 'EUR' as const };
      await bodyOf(api.POST('/api/v1/marketplace/products', { body }));
    }
  }
}
