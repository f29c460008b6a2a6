import { ApiError, messageOf } from '../api/api-error';
import { queryClient } from '../api/query-client';
import { attachSource } from './audio-source';
import { currentTrack, playerState, setPlayerState, type Track } from './player-state';
import { reportPlay, rereadTrack } from './track-access';

/** The first try again has new links, and the second takes the MP3. */
const MAX_RECOVERIES = 2;
/** A failure this far from the last one is a new one. */
const RECOVERED_AFTER_SECONDS = 10;

/** The one element. It is outside React, so no change of screen can interrupt it. */
export const audio = new Audio();

let source: AbortController | undefined;
let failures = { count: 0, atSeconds: 0 };
let isCounted = false;

export function unload(): void {
  source?.abort();
  source = undefined;
}

function fail(error: string): void {
  unload();
  setPlayerState({ isPlaying: false, isBuffering: false, error });
}

export function resume(): void {
  setPlayerState({ isPlaying: true });
  audio.play().catch((error: unknown) => {
    // Any other refusal is a change of source, or also comes as an `error` event.
    if (error instanceof DOMException && error.name === 'NotAllowedError') setPlayerState({ isPlaying: false });
  });
}

async function attach(track: Track): Promise<void> {
  unload();
  const { signal } = (source = new AbortController());
  const startAt = playerState().seconds;
  const allowsHls = failures.count < MAX_RECOVERIES;
  await attachSource(audio, track, { startAt, allowsHls, signal, onFailure: () => void recover(track) });
  if (signal.aborted) return;
  // The listener may have sought meanwhile.
  audio.addEventListener('loadedmetadata', () => (audio.currentTime = playerState().seconds), { signal, once: true });
  if (playerState().isPlaying) resume();
}

/** Links expire, and end with a purchase or a new version. Goes on from the same second with new ones. */
async function recover({ id }: Track): Promise<void> {
  const { seconds } = playerState();
  const isRepeated = Math.abs(seconds - failures.atSeconds) < RECOVERED_AFTER_SECONDS;
  failures = { count: isRepeated ? failures.count + 1 : 1, atSeconds: seconds };
  if (failures.count > MAX_RECOVERIES) {
    fail('This track cannot be played just now.');
    return;
  }
  unload();
  const { signal } = (source = new AbortController());
  setPlayerState({ isBuffering: true });
  try {
    const track = await rereadTrack(id);
    if (signal.aborted) return;
    setPlayerState({
      queue: playerState().queue.map((queued) => (queued.id === id ? track : queued)),
      seconds: playerState().seconds < (track.playable_seconds ?? 0) ? playerState().seconds : 0,
    });
    await attach(track);
  } catch (error) {
    const isGone = error instanceof ApiError && error.status === 404;
    if (!signal.aborted) fail(isGone ? 'This track is no longer available.' : messageOf(error));
  }
}

/** Starts one listen, which is counted when it is first heard. */
export function load(track: Track, seconds: number): void {
  unload();
  failures = { count: 0, atSeconds: seconds };
  isCounted = false;
  setPlayerState({ seconds, isPlaying: true, isBuffering: true, error: undefined });
  // Safari lets an element play later only if it was loaded during a click.
  audio.load();
  void attach(track);
}

const hasSound = (): boolean => audio.readyState > HTMLMediaElement.HAVE_NOTHING;

export function seek(seconds: number): void {
  const position = Math.max(0, Math.min(seconds, currentTrack()?.playable_seconds ?? 0));
  setPlayerState({ seconds: position });
  if (hasSound()) audio.currentTime = position;
}

audio.addEventListener('timeupdate', () => hasSound() && setPlayerState({ seconds: audio.currentTime }));
audio.addEventListener('waiting', () => setPlayerState({ isBuffering: true }));
audio.addEventListener('canplay', () => setPlayerState({ isBuffering: false }));
audio.addEventListener('volumechange', () => setPlayerState({ volume: audio.volume, isMuted: audio.muted }));
// The system pauses too, as when headphones are pulled out.
audio.addEventListener('pause', () => hasSound() && audio.paused && setPlayerState({ isPlaying: false }));
audio.addEventListener('playing', () => {
  const track = currentTrack();
  setPlayerState({ isPlaying: !audio.paused, isBuffering: false });
  if (isCounted || !track) return;
  isCounted = true;
  reportPlay(track.id).then(
    () => queryClient.invalidateQueries({ queryKey: ['history'], refetchType: 'none' }),
    // A lost count is no reason to disturb the listener.
    () => undefined,
  );
});
