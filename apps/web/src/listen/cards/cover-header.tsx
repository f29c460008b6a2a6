import { Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { usePageTitle } from '../../components/page';
import { Cover, UserAvatar } from '../../components/pictures';
import type { Track } from '../../player/player-state';
import { ArtistLink } from '../../player/track-links';
import classes from './cards.module.css';

interface CoverHeaderProps {
  item: Pick<Track, 'id' | 'title' | 'cover_url' | 'owner'>;
  kind: string;
  facts: string;
  /** The buttons. */
  children: ReactNode;
}

/** The top of the page of a track, a release or a playlist. */
export function CoverHeader({ item, kind, facts, children }: CoverHeaderProps): ReactNode {
  usePageTitle(item.title);
  return (
    <div className={classes.header}>
      <Cover url={item.cover_url} id={item.id} size={232} fills />
      <Stack gap="xs">
        <Text size="sm" fw={650} c="dimmed">
          {kind}
        </Text>
        <Title order={1}>
          <bdi>{item.title}</bdi>
        </Title>
        <Group gap="xs" wrap="nowrap">
          <UserAvatar user={item.owner} size={28} />
          <ArtistLink user={item.owner} c="inherit" size="md" fw={600} />
        </Group>
        <Text size="sm" c="dimmed">
          {facts}
        </Text>
        <Group gap="xs" mt={6}>
          {children}
        </Group>
      </Stack>
    </div>
  );
}

/** A user's own paragraphs. */
export function Prose({ text }: { text: string | null }): ReactNode {
  return (
    text && (
      <Text dir="auto" maw={680} style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
        {text}
      </Text>
    )
  );
}
