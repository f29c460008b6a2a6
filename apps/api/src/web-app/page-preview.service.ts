import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger } from '@nestjs/common';
import { ProfilesService, type UserSummaryView } from '#libs/accounts/users';
import { PlaylistPresenter, PlaylistsRepository } from '#libs/catalog/playlists';
import { ReleasePresenter, ReleasesRepository } from '#libs/catalog/releases';
import { TracksService } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { isUuid, Problem } from '#libs/platform/http';
import type { PagePreview } from './preview-tags.js';

/** Whoever asks, a preview holds only what a signed-out visitor may see. */
const VISITOR = undefined;
const LONGEST_WAIT = 2000;
const RELEASE_NAMES = { album: 'An album', ep: 'An EP', single: 'A single' };

const nameOf = (user: Pick<UserSummaryView, 'display_name' | 'username'>): string | null =>
  user.display_name || user.username;

const by = (title: string, name: string | null): string => (name ? `${title} by ${name}` : title);

@Injectable()
export class PagePreviewService {
  private readonly logger = new Logger(PagePreviewService.name);

  constructor(
    private readonly database: Database,
    private readonly tracks: TracksService,
    private readonly releases: ReleasesRepository,
    private readonly releasePresenter: ReleasePresenter,
    private readonly playlists: PlaylistsRepository,
    private readonly playlistPresenter: PlaylistPresenter,
    private readonly profiles: ProfilesService,
  ) {}

  /** Takes a path within the app. The page is sent without a preview when the database is slow or away. */
  async find(path: string): Promise<PagePreview | undefined> {
    const [, section, key] = /^\/(\w+)\/([^/]+)\/?$/.exec(path) ?? [];
    if (!section || !key) return undefined;
    try {
      return await Promise.race([this.read(section, key), sleep(LONGEST_WAIT, undefined, { ref: false })]);
    } catch (error) {
      if (!(error instanceof Problem)) this.logger.warn({ err: error }, 'A page is sent without its preview');
      return undefined;
    }
  }

  private async read(section: string, key: string): Promise<PagePreview | undefined> {
    if (section === 'artists') return this.artist(decodeURIComponent(key));
    if (!isUuid(key)) return undefined;
    if (section === 'tracks') return this.track(key);
    if (section === 'releases') return this.release(key);
    return section === 'playlists' ? this.playlist(key) : undefined;
  }

  private async track(id: string): Promise<PagePreview> {
    const track = await this.tracks.get(VISITOR, id);
    return {
      type: 'music.song',
      title: by(track.title, track.artist || nameOf(track.owner)),
      description: track.description || 'Listen on Veza.',
      imageUrl: track.cover_url,
    };
  }

  private async release(id: string): Promise<PagePreview | undefined> {
    const row = await this.releases.getVisible(this.database, id, VISITOR);
    const [release] = await this.releasePresenter.views(this.database, [row], VISITOR);
    if (!release) return undefined;
    return {
      type: 'music.album',
      title: by(release.title, nameOf(release.owner)),
      description: release.description || `${RELEASE_NAMES[release.type]} on Veza.`,
      imageUrl: release.cover_url,
    };
  }

  private async playlist(id: string): Promise<PagePreview> {
    const row = await this.playlists.getVisible(this.database, id, VISITOR);
    const playlist = await this.playlistPresenter.view(this.database, row, VISITOR);
    return {
      type: 'music.playlist',
      title: by(playlist.title, nameOf(playlist.owner)),
      description: playlist.description || 'A playlist on Veza.',
      imageUrl: playlist.cover_url,
    };
  }

  private async artist(username: string): Promise<PagePreview> {
    const user = await this.profiles.viewByUsername(username, VISITOR);
    return {
      type: 'profile',
      title: nameOf(user) ?? username,
      description: user.bio || 'A profile on Veza.',
      imageUrl: user.avatar_url,
    };
  }
}
