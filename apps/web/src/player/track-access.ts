import { unwrap } from '../api/api-error';
import { api } from '../api/client';
import type { Track } from './player-state';

/** The share link through which a track was opened, by the track's id. It is needed for as long as the track is queued. */
const shareTokens = new Map<string, string>();

export const shareTokenOf = (trackId: string): string | undefined => shareTokens.get(trackId);

export function trackPath({ id }: Pick<Track, 'id'>): string {
  const token = shareTokenOf(id);
  return token ? `/shared/${token}` : `/tracks/${id}`;
}

export async function readTrack(id: string): Promise<Track> {
  const { track } = await unwrap(api.GET('/api/v1/tracks/{id}', { params: { path: { id } } }));
  shareTokens.delete(id);
  return track;
}

export async function readSharedTrack(token: string): Promise<Track> {
  const shared = await unwrap(api.GET('/api/v1/tracks/shared/{token}', { params: { path: { token } } }));
  shareTokens.set(shared.track.id, token);
  return { ...shared.track, download_url: shared.download_url ?? shared.track.download_url };
}

/** A track with new links, since the old ones expire. */
export function rereadTrack(id: string): Promise<Track> {
  const token = shareTokenOf(id);
  return token ? readSharedTrack(token) : readTrack(id);
}

export async function reportPlay(id: string): Promise<void> {
  await api.POST('/api/v1/tracks/{id}/plays', { params: { path: { id }, query: { share: shareTokenOf(id) } } });
}
