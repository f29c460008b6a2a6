import { ActionIcon, type ActionIconProps } from '@mantine/core';
import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { isLoaded, isPlayable, playTracks, togglePlay } from './player';
import { currentTrack, type Track, usePlayer } from './player-state';

interface PlayButtonProps extends ActionIconProps {
  track: Track;
  /** The list that the track stands in, which then plays on. */
  queue?: Track[];
  size?: number;
}

export function PlayIcon({ isPlaying, size }: { isPlaying: boolean; size: number }): ReactNode {
  const Icon = isPlaying ? Pause : Play;
  return <Icon size={size} fill="currentColor" aria-hidden />;
}

export function PlayButton({ track, queue = [track], size = 36, ...button }: PlayButtonProps): ReactNode {
  const isPlaying = usePlayer((state) => state.isPlaying && isLoaded(track, currentTrack(state)));
  const press = (): void => {
    const index = queue.findIndex(({ id }) => id === track.id);
    if (isLoaded(track)) togglePlay();
    else if (index < 0) playTracks([track]);
    else playTracks(queue, index);
  };
  return (
    <ActionIcon
      radius="xl"
      size={size}
      aria-label={`${isPlaying ? 'Pause' : 'Play'} ${track.title}`}
      data-playing={isPlaying || undefined}
      disabled={!isPlayable(track)}
      onClick={press}
      {...button}
    >
      <PlayIcon isPlaying={isPlaying} size={Math.round(size * 0.42)} />
    </ActionIcon>
  );
}
