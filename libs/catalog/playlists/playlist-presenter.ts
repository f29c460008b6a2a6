import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { toUserSummaryView } from '#libs/accounts/users';
import { trackCoverUrl, TrackPresenter } from '#libs/catalog/tracks';
import type { Executor } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { PictureLinks } from '#libs/platform/pictures';
import { coverPath } from './cover/cover-path.js';
import { type PlaylistCard, PlaylistCardsRepository } from './playlist-cards.repository.js';
import type { PlaylistRow } from './playlist-row.js';
import type { PlaylistView } from './playlist.dto.js';

type Viewer = Pick<Caller, 'id' | 'role'> | undefined;

/** The caller must be allowed to see the playlists. */
@Injectable()
export class PlaylistPresenter {
  constructor(
    private readonly cards: PlaylistCardsRepository,
    private readonly links: PictureLinks,
    private readonly trackPresenter: TrackPresenter,
  ) {}

  async view(executor: Executor, playlist: PlaylistRow, caller: Viewer): Promise<PlaylistView> {
    const [view] = await this.views(executor, [playlist], caller);
    if (!view) throw Problem.notFound('playlist');
    return view;
  }

  /** Runs one statement, and leaves out a playlist that has been deleted since it was read. */
  async views(executor: Executor, playlists: PlaylistRow[], caller: Viewer): Promise<PlaylistView[]> {
    if (playlists.length === 0) return [];
    const ids = playlists.map(({ id }) => id);
    const cards = new Map((await this.cards.find(executor, ids, caller)).map((card) => [card.id, card]));
    return playlists.flatMap((playlist) => {
      const card = cards.get(playlist.id);
      return card ? [this.toView(playlist, card, caller)] : [];
    });
  }

  private toView(playlist: PlaylistRow, card: PlaylistCard, caller: Viewer): PlaylistView {
    return {
      id: playlist.id,
      owner_id: playlist.ownerId,
      owner: toUserSummaryView(card.owner, caller),
      title: playlist.title,
      description: playlist.description,
      visibility: playlist.visibility,
      role: playlist.role,
      revision: playlist.revision,
      track_count: card.trackCount,
      duration_seconds: Math.round(card.durationSeconds * 1000) / 1000,
      cover_url: this.coverUrl(playlist, card),
      created_at: playlist.createdAt,
      updated_at: playlist.updatedAt,
    };
  }

  private coverUrl({ id, coverId, visibility }: PlaylistRow, card: PlaylistCard): string | null {
    if (coverId) {
      const picture = { id: coverId, path: coverPath(id) };
      return visibility === 'public' ? this.links.publicUrl(picture) : this.links.privateUrl(picture);
    }
    if (!card.coverTrackId) return null;
    const trackUrl = `${this.trackPresenter.baseUrl}/${card.coverTrackId}`;
    return trackCoverUrl(trackUrl, { hasCover: true, coverId: card.trackCoverId });
  }
}
