import { useSyncExternalStore } from 'react';
import type { Schemas } from 'veza/client';

export type Track = Schemas['TrackView'];

export interface PlayerState {
  queue: Track[];
  index: number;
  /** What the listener wants. The sound may still be loading. */
  isPlaying: boolean;
  isBuffering: boolean;
  /** The position in what is heard, which may be a preview. */
  seconds: number;
  volume: number;
  isMuted: boolean;
  error: string | undefined;
}

export const STOPPED = { queue: [], index: 0, isPlaying: false, isBuffering: false, seconds: 0, error: undefined };

const listeners = new Set<() => void>();
let state: PlayerState = { ...STOPPED, volume: 1, isMuted: false };

export const playerState = (): PlayerState => state;
export const currentTrack = ({ queue, index } = state): Track | undefined => queue[index];

export function setPlayerState(change: Partial<PlayerState>): void {
  state = { ...state, ...change };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Renders again only when the selected value changes, so select a primitive or a part of the state. */
export function usePlayer<Value>(select: (state: PlayerState) => Value): Value {
  return useSyncExternalStore(subscribe, () => select(state));
}
