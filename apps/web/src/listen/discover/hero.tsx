import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Cover } from '../../components/pictures';
import type { Track } from '../../player/player-state';
import { PlayAllButton } from '../actions/play-all-button';
import classes from './hero.module.css';

const COVERS = 3;

export function Hero({ tracks }: { tracks: Track[] }): ReactNode {
  const withCoversFirst = tracks.toSorted((a, b) => Number(!a.cover_url) - Number(!b.cover_url));
  return (
    <div className={classes.hero}>
      <Stack gap="md">
        <Title order={1}>Music, straight from its makers</Title>
        <Text c="pine.1" size="lg" maw={420}>
          Listen, follow the artists you love, and buy from them directly.
        </Text>
        <Group gap="xs" mt="xs">
          {tracks.length > 0 && <PlayAllButton tracks={tracks} label="Play what’s popular" color="pine.3" c="black" />}
          <Button component={Link} to="/studio/upload" variant="outline" color="white">
            Share your music
          </Button>
        </Group>
      </Stack>
      <div className={classes.fan}>
        {withCoversFirst.slice(0, COVERS).map((track) => (
          <Link key={track.id} to={`/tracks/${track.id}`} tabIndex={-1} aria-hidden>
            <Cover url={track.cover_url} id={track.id} size={230} fills />
          </Link>
        ))}
      </div>
    </div>
  );
}
