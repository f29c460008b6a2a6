import type { Track } from './player-state';

interface SourceOptions {
  startAt: number;
  allowsHls: boolean;
  /** Ends this source, also while hls.js is still loading. */
  signal: AbortSignal;
  onFailure: () => void;
}

/** Gives the element a track's sound: HLS where the browser can play it, else the MP3. Neither counts as a play. */
export async function attachSource(audio: HTMLAudioElement, track: Track, options: SourceOptions): Promise<void> {
  const { startAt, allowsHls, signal, onFailure } = options;
  const playlist = allowsHls && track.hls_url;
  const Hls = playlist ? (await import('hls.js/light').catch(() => undefined))?.default : undefined;
  if (signal.aborted) return;
  audio.addEventListener('error', onFailure, { signal });
  if (playlist && Hls?.isSupported()) {
    // The Content-Security-Policy allows no worker, and fragmented MP4 needs none.
    const hls = new Hls({ enableWorker: false, startPosition: startAt });
    hls.on(Hls.Events.ERROR, (_event, { fatal, response }) => {
      if (fatal || response?.code === 401) onFailure();
    });
    signal.addEventListener('abort', () => hls.destroy());
    hls.loadSource(playlist);
    hls.attachMedia(audio);
    return;
  }
  const mp3 = new URL(track.pinned_stream_url);
  mp3.searchParams.set('count', 'false');
  audio.src = mp3.href;
  audio.currentTime = startAt;
  signal.addEventListener('abort', () => {
    audio.removeAttribute('src');
    audio.load();
  });
}
