import { Button, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { PlayIcon } from '../../player/play-button';
import { audio } from '../../player/playback';
import { isPlayable, playTracks, togglePlay } from '../../player/player';
import { type Track, usePlayer } from '../../player/player-state';

interface PlayAllButtonProps extends ButtonProps {
  tracks: Track[];
  label?: string;
}

export function PlayAllButton({ tracks, label = 'Play all', ...button }: PlayAllButtonProps): ReactNode {
  const ids = tracks.filter(isPlayable).map(({ id }) => id);
  const isQueued = usePlayer(({ queue }) => queue.length > 0 && queue.map(({ id }) => id).join() === ids.join());
  const isPlaying = usePlayer((state) => state.isPlaying) && isQueued;
  return (
    <Button
      leftSection={<PlayIcon isPlaying={isPlaying} size={16} />}
      disabled={ids.length === 0}
      onClick={() => (isQueued && !audio.ended ? togglePlay() : playTracks(tracks))}
      {...button}
    >
      {isPlaying ? 'Pause' : label}
    </Button>
  );
}
