import { useEffect } from 'react';
import { nameOf } from '../components/format';
import { pictureUrl } from '../components/pictures';
import { seek } from './playback';
import { pause, play, playNext, playPrevious, skip, stop } from './player';
import type { Track } from './player-state';

const SKIP_SECONDS = 10;

const HANDLERS: [MediaSessionAction, MediaSessionActionHandler][] = [
  ['play', play],
  ['pause', pause],
  ['stop', stop],
  ['previoustrack', playPrevious],
  ['nexttrack', playNext],
  ['seekbackward', ({ seekOffset }) => skip(-(seekOffset ?? SKIP_SECONDS))],
  ['seekforward', ({ seekOffset }) => skip(seekOffset ?? SKIP_SECONDS)],
  ['seekto', ({ seekTime }) => seek(seekTime ?? 0)],
];

/** Media keys, and the track on the lock screen. */
export function useMediaSession(track: Track): void {
  useEffect(() => {
    if (!('mediaSession' in navigator)) return undefined;
    const { mediaSession } = navigator;
    const cover = pictureUrl(track.cover_url, 300);
    mediaSession.metadata = new MediaMetadata({
      title: track.is_preview ? `${track.title} (preview)` : track.title,
      artist: track.artist ?? nameOf(track.owner),
      album: track.album ?? '',
      artwork: cover ? [{ src: cover }] : [],
    });
    for (const [action, handler] of HANDLERS) mediaSession.setActionHandler(action, handler);
    return () => {
      mediaSession.metadata = null;
      for (const [action] of HANDLERS) mediaSession.setActionHandler(action, null);
    };
  }, [track]);
}
