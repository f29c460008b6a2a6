import { ActionIcon, Box, Group, Loader, Slider, Text } from '@mantine/core';
import { SkipBack, SkipForward, Volume2, VolumeX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatDuration } from '../components/format';
import { Cover } from '../components/pictures';
import classes from './now-playing.module.css';
import { PlayIcon } from './play-button';
import { seek } from './playback';
import { playNext, playPrevious, setVolume, toggleMute, togglePlay } from './player';
import { type Track, usePlayer } from './player-state';
import { QueueButton } from './queue';
import { trackPath } from './track-access';
import { ArtistLink, PreviewBadge, TitleLink } from './track-links';
import { useMediaSession } from './use-media-session';
import { useShortcuts } from './use-shortcuts';

const QUIET = { variant: 'subtle', color: 'gray', size: 'lg' } as const;

function Buttons(): ReactNode {
  const isPlaying = usePlayer((state) => state.isPlaying);
  const isWaiting = usePlayer((state) => state.isPlaying && state.isBuffering);
  const hasNext = usePlayer(({ queue, index }) => index < queue.length - 1);
  return (
    <Group gap={4} wrap="nowrap" style={{ gridArea: 'buttons' }}>
      <ActionIcon {...QUIET} aria-label="Previous" onClick={playPrevious}>
        <SkipBack size={18} fill="currentColor" />
      </ActionIcon>
      <ActionIcon size={42} radius="xl" aria-label={isPlaying ? 'Pause' : 'Play'} onClick={togglePlay}>
        {isWaiting ? <Loader size={18} color="currentColor" /> : <PlayIcon isPlaying={isPlaying} size={18} />}
      </ActionIcon>
      <ActionIcon {...QUIET} aria-label="Next" disabled={!hasNext} bg={hasNext ? undefined : 'none'} onClick={playNext}>
        <SkipForward size={18} fill="currentColor" />
      </ActionIcon>
    </Group>
  );
}

function Position({ track }: { track: Track }): ReactNode {
  const played = usePlayer(({ seconds }) => Math.floor(seconds));
  const [dragged, setDragged] = useState<number>();
  const seconds = dragged ?? played;
  return (
    <Group gap="xs" wrap="nowrap" style={{ gridArea: 'position' }}>
      <span className={classes.time}>{formatDuration(seconds)}</span>
      <Slider
        flex={1}
        size="sm"
        thumbLabel="Position"
        thumbValueText={formatDuration}
        label={null}
        max={Math.max(1, Math.floor(track.playable_seconds ?? 0))}
        value={seconds}
        onChange={setDragged}
        onChangeEnd={(position) => {
          seek(position);
          setDragged(undefined);
        }}
      />
      <span className={classes.time}>{formatDuration(track.playable_seconds)}</span>
      <PreviewBadge track={track} />
    </Group>
  );
}

function Volume(): ReactNode {
  const isMuted = usePlayer((state) => state.isMuted);
  const volume = usePlayer((state) => state.volume);
  return (
    <Group gap={4} wrap="nowrap" visibleFrom="sm" mr="xs">
      <ActionIcon {...QUIET} aria-label={isMuted ? 'Unmute' : 'Mute'} onClick={toggleMute}>
        {isMuted ? <VolumeX size={20} /> : <Volume2 size={20} />}
      </ActionIcon>
      <Slider
        w={84}
        size="sm"
        thumbLabel="Volume"
        label={null}
        step={5}
        value={isMuted ? 0 : Math.round(volume * 100)}
        onChange={(percent) => setVolume(percent / 100)}
      />
    </Group>
  );
}

export default function NowPlaying({ track }: { track: Track }): ReactNode {
  const error = usePlayer((state) => state.error);
  useMediaSession(track);
  useShortcuts();
  return (
    <section className={classes.bar} aria-label="Player">
      <Group gap="sm" wrap="nowrap" style={{ gridArea: 'track' }}>
        <Cover url={track.cover_url} id={track.id} size={46} />
        <Box miw={0}>
          <TitleLink to={trackPath(track)} title={track.title} size="sm" lh="24px" />
          {error ? (
            <Text role="alert" size="xs" c="var(--mantine-color-error)">
              {error}
            </Text>
          ) : (
            <ArtistLink user={track.owner} lh="24px" />
          )}
        </Box>
      </Group>
      <Buttons />
      <Position track={track} />
      <Group gap={0} wrap="nowrap" style={{ gridArea: 'extras' }}>
        <Volume />
        <QueueButton />
      </Group>
    </section>
  );
}
