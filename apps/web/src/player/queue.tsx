import { ActionIcon, Box, Button, Drawer, Group, Kbd, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { ListMusic, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { nameOf } from '../components/format';
import { Cover } from '../components/pictures';
import { PlayButton } from './play-button';
import { dequeue, stop } from './player';
import { usePlayer } from './player-state';
import { PreviewBadge } from './track-links';

const KEYS = { Space: 'Play or pause', '← →': 'Back or forward', 'Shift ← →': 'Previous or next track', M: 'Mute' };

function QueuedTracks(): ReactNode {
  const queue = usePlayer((state) => state.queue);
  const current = usePlayer((state) => state.index);
  return (
    <Stack component="ol" gap="sm" p={0} m={0}>
      {queue.map((track, index) => (
        <Group component="li" key={track.id} gap="sm" wrap="nowrap" aria-current={index === current}>
          <Cover url={track.cover_url} id={track.id} size={44} />
          <Box flex={1} miw={0}>
            <Text fw={600} size="sm" truncate>
              <bdi>{track.title}</bdi>
            </Text>
            <Text c="dimmed" size="sm" truncate>
              <bdi>{nameOf(track.owner)}</bdi>
            </Text>
          </Box>
          <PreviewBadge track={track} />
          {index !== current && (
            <ActionIcon
              variant="subtle"
              color="gray"
              aria-label={`Remove ${track.title} from the queue`}
              onClick={() => dequeue(track)}
            >
              <X size={16} />
            </ActionIcon>
          )}
          <PlayButton track={track} queue={queue} variant={index === current ? 'filled' : 'light'} />
        </Group>
      ))}
    </Stack>
  );
}

export function QueueButton(): ReactNode {
  const [isOpen, drawer] = useDisclosure();
  return (
    <>
      <ActionIcon variant="subtle" color="gray" size="lg" aria-label="Queue" onClick={drawer.open}>
        <ListMusic size={20} />
      </ActionIcon>
      <Drawer
        opened={isOpen}
        onClose={drawer.close}
        position="right"
        title="Queue"
        closeButtonProps={{ 'aria-label': 'Close' }}
        styles={{ title: { fontWeight: 650 } }}
      >
        <Stack gap="xl">
          <QueuedTracks />
          <Button variant="default" onClick={stop}>
            Stop and clear the queue
          </Button>
          <Stack gap={6} visibleFrom="sm">
            {Object.entries(KEYS).map(([keys, effect]) => (
              <Group key={keys} justify="space-between" c="dimmed" fz="sm">
                {effect}
                <Kbd>{keys}</Kbd>
              </Group>
            ))}
          </Stack>
        </Stack>
      </Drawer>
    </>
  );
}
