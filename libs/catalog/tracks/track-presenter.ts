import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { toUserSummaryView } from '#libs/accounts/users';
import { Settings } from '#libs/platform/config';
import { Database, type Executor } from '#libs/platform/database';
import { API_PREFIX, Problem } from '#libs/platform/http';
import { HeldVersionsRepository } from './access/held-versions.repository.js';
import { isOpen, type Listener, PlaybackLinksService } from './access/playback-links.service.js';
import { manages } from './access/rights.js';
import { type TrackCard, TrackCardsRepository } from './cards/track-cards.repository.js';
import { trackCoverUrl } from './cards/track-cover.js';
import { exactBpmOf, genresOf } from './linked-details.js';
import type { TrackRow } from './track.sql.js';
import type { TrackView } from './track-view.dto.js';

/** A row with all that its view needs for one caller. */
export type LoadedTrack<Row extends TrackRow = TrackRow> = Row & Pick<Listener, 'held'> & { card: TrackCard };

/** The caller, or the holder of the share link, must be allowed to see the tracks. */
@Injectable()
export class TrackPresenter {
  /** The absolute URL of `/tracks`. */
  readonly baseUrl: string;

  constructor(
    private readonly links: PlaybackLinksService,
    private readonly database: Database,
    private readonly heldVersions: HeldVersionsRepository,
    private readonly cards: TrackCardsRepository,
    settings: Settings,
  ) {
    this.baseUrl = `${settings.PUBLIC_URL.replace(/\/+$/, '')}${API_PREFIX}/tracks`;
  }

  /** Call it outside a transaction. */
  async view(track: TrackRow, caller: Caller | undefined, share?: Listener['share']): Promise<TrackView> {
    return this.toView(await this.loadOne(this.database, track, caller), caller, share);
  }

  async views(executor: Executor, tracks: TrackRow[], caller: Caller | undefined): Promise<TrackView[]> {
    return (await this.load(executor, tracks, caller)).map((track) => this.toView(track, caller));
  }

  /** Two statements at most, for any number of tracks. */
  async load<Row extends TrackRow>(
    executor: Executor,
    tracks: Row[],
    caller: Caller | undefined,
  ): Promise<LoadedTrack<Row>[]> {
    if (tracks.length === 0) return [];
    const ids = tracks.map(({ id }) => id);
    const cards = new Map((await this.cards.find(executor, ids, caller)).map((card) => [card.id, card]));
    return (await this.heldVersions.attach(executor, tracks, caller)).flatMap((track) => {
      const card = cards.get(track.id);
      return card ? [{ ...track, card }] : [];
    });
  }

  async loadOne<Row extends TrackRow>(
    executor: Executor,
    track: Row,
    caller: Caller | undefined,
  ): Promise<LoadedTrack<Row>> {
    const [loaded] = await this.load(executor, [track], caller);
    if (!loaded) throw Problem.notFound('track');
    return loaded;
  }

  coverUrl(track: TrackRow, listener: Listener): string | null {
    const isOpen = track.visibility === 'public' && track.isCurrent && !listener.share?.version;
    const grantQuery = isOpen ? '' : this.links.grantQuery(track, listener);
    return trackCoverUrl(`${this.baseUrl}/${track.id}`, track, grantQuery);
  }

  toView(track: LoadedTrack, caller: Caller | undefined, share?: Listener['share']): TrackView {
    const { card } = track;
    // The URLs of a share link carry the link's rights, not the caller's.
    const listener = { caller, share, held: track.held, collaboratorRole: share ? null : card.collaboratorRole };
    const url = `${this.baseUrl}/${track.id}`;
    const isManager = manages(caller, track.ownerId);
    const showsManifest = track.takenDownAt ? caller?.role === 'admin' : isOpen(track) || isManager;
    return {
      id: track.id,
      owner_id: track.ownerId,
      owner: toUserSummaryView(card.owner, caller),
      credits: card.credits.map(({ user, credit }) => ({
        user_id: user.id,
        user: toUserSummaryView(user, caller),
        credit,
      })),
      collaborator_role: card.collaboratorRole,
      title: track.title,
      artist: track.artist,
      album: track.album,
      genre: track.genre,
      genres: genresOf(track),
      tags: track.tags,
      bpm: track.bpm,
      bpm_exact: exactBpmOf(track),
      key: track.key,
      isrc: track.isrc,
      description: track.description,
      visibility: track.visibility,
      publish_at: isManager ? track.publishAt : null,
      downloadable: track.downloadable,
      on_sale: track.onSale,
      // The offers of a private track are for those who were given their ids.
      price: track.visibility === 'public' || isManager ? card.price : null,
      release_id: card.releaseId,
      play_count: card.playCount,
      like_count: card.likeCount,
      comment_count: card.commentCount,
      liked: card.liked,
      public_playback: track.publicPlayback,
      preview_start_seconds: track.previewStartSeconds,
      version: track.version,
      status: track.status,
      failure_reason: track.failureReason,
      scan_status: track.scanStatus,
      codec: track.codec,
      duration_seconds: track.durationSeconds,
      sample_rate: track.sampleRate,
      channels: track.channels,
      loudness_lufs: track.loudnessLufs,
      true_peak_dbtp: track.truePeakDbtp,
      stream_gain_db: track.streamGainDb,
      size_bytes: track.sizeBytes,
      content_type: track.contentType,
      original_filename: track.originalFilename,
      ...this.links.describe(url, track, listener),
      cover_url: this.coverUrl(track, listener),
      stream_status: track.streamStatus,
      stream_manifest_url: showsManifest ? track.streamManifestUrl : null,
      stream_error: isManager ? track.streamError : null,
      taken_down_at: track.takenDownAt,
      takedown_reason: isManager ? track.takedownReason : null,
      created_at: track.createdAt,
      updated_at: track.updatedAt,
    };
  }
}
