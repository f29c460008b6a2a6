import { ActionIcon, type ActionIconProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../../api/use-action';
import { PlayButton, PlayIcon } from '../../player/play-button';
import { playTracks } from '../../player/player';
import type { Track } from '../../player/player-state';
import { readTrack } from '../../player/track-access';

interface PlayBoughtProps extends ActionIconProps {
  trackId: string;
  title: string;
  /** The licence's tracks that are in the catalogue. */
  listed: Track[];
  size: number;
}

/** A track that has left the catalogue is in no list, so it is read when its buyer wants to hear it. */
export function PlayBought({ trackId, title, listed, ...button }: PlayBoughtProps): ReactNode {
  const read = useAction(() => readTrack(trackId), { outdates: [], onSuccess: (track) => playTracks([track]) });
  const track = listed.find(({ id }) => id === trackId) ?? read.data;
  if (track) return <PlayButton track={track} queue={listed} {...button} />;
  return (
    <ActionIcon
      radius="xl"
      aria-label={`Play ${title}`}
      loading={read.isPending}
      onClick={() => read.mutate()}
      {...button}
    >
      <PlayIcon isPlaying={false} size={Math.round(button.size * 0.42)} />
    </ActionIcon>
  );
}
