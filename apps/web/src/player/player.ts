import { audio, load, resume, seek, unload } from './playback';
import { currentTrack, playerState, setPlayerState, STOPPED, type Track } from './player-state';

/** After this long, "previous" goes to the start of the same track. */
const RESTART_AFTER_SECONDS = 3;

export const isPlayable = (track: Track): boolean => track.status === 'ready' && track.playable_seconds !== null;

export function playQueued(index: number, seconds = 0): void {
  const track = playerState().queue[index];
  if (!track) return;
  setPlayerState({ index });
  load(track, seconds);
}

/** Replaces the queue. It holds each track once, and none that cannot be played. */
export function playTracks(tracks: Track[], index = 0, seconds = 0): void {
  const queue = [...new Map(tracks.filter(isPlayable).map((track) => [track.id, track])).values()];
  const first = tracks.slice(index).find(isPlayable);
  if (!first) return;
  setPlayerState({ queue });
  playQueued(
    queue.findIndex(({ id }) => id === first.id),
    seconds,
  );
}

export function pause(): void {
  setPlayerState({ isPlaying: false });
  audio.pause();
}

export function play(): void {
  const { error, index, seconds } = playerState();
  if (error) playQueued(index, seconds);
  else if (audio.ended) playQueued(index);
  else if (currentTrack()) resume();
}

export function togglePlay(): void {
  if (playerState().isPlaying) pause();
  else play();
}

/** False also when the player has only the preview of a track that has been bought since. */
export function isLoaded(track: Track, current = currentTrack()): boolean {
  return current?.id === track.id && (track.is_preview || !current.is_preview);
}

export function playFrom(track: Track, seconds: number): void {
  if (!isLoaded(track)) {
    playTracks([track], 0, seconds);
  } else if (playerState().error) {
    playQueued(playerState().index, seconds);
  } else {
    seek(seconds);
    resume();
  }
}

export function playNext(): void {
  playQueued(playerState().index + 1);
}

export function playPrevious(): void {
  const { index, seconds } = playerState();
  if (index === 0 || seconds > RESTART_AFTER_SECONDS) seek(0);
  else playQueued(index - 1);
}

export function skip(seconds: number): void {
  seek(playerState().seconds + seconds);
}

export function stop(): void {
  unload();
  setPlayerState(STOPPED);
}

/** Changes the queue around the track that is playing. */
function rearrange(queue: Track[]): void {
  setPlayerState({ queue, index: queue.findIndex(({ id }) => id === currentTrack()?.id) });
}

export function enqueue(track: Track, place: 'next' | 'last'): void {
  const current = currentTrack();
  if (!current) playTracks([track]);
  if (!current || current.id === track.id) return;
  const others = playerState().queue.filter(({ id }) => id !== track.id);
  rearrange(others.toSpliced(place === 'next' ? others.indexOf(current) + 1 : others.length, 0, track));
}

/** For any track but the one that is playing. */
export function dequeue(track: Track): void {
  rearrange(playerState().queue.filter(({ id }) => id !== track.id));
}

export function setVolume(volume: number): void {
  audio.volume = volume;
  audio.muted = false;
}

export function toggleMute(): void {
  audio.muted = !audio.muted;
}

audio.addEventListener('ended', playNext);
