import { Anchor, Badge, Box, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'veza/client';
import { countOf, formatDate } from '../../components/format';
import { Cover } from '../../components/pictures';
import type { Track } from '../../player/player-state';
import { ArtistLink, TitleLink } from '../../player/track-links';
import { fullTitle } from '../offers';
import { DownloadButton } from './download-button';
import { PlayBought } from './play-bought';

export type Licence = Schemas['LicenseView'];

export const trackIdsOf = (licence: Licence): string[] =>
  licence.release_id ? licence.tracks.map((track) => track.track_id) : [licence.track_id];

interface LicenceCardProps {
  licence: Licence;
  /** Those of its tracks that are still in the catalogue. */
  tracks: Track[];
  linksToOrder: boolean;
}

function ReleaseTracks({ licence, tracks }: Pick<LicenceCardProps, 'licence' | 'tracks'>): ReactNode {
  return (
    <details>
      <Text component="summary" size="sm" c="dimmed" py={2} style={{ cursor: 'pointer' }}>
        {countOf(licence.tracks.length, 'track')}, also one by one
      </Text>
      {licence.tracks.map((bought) => (
        <Group key={bought.track_id} gap="xs" mt="xs">
          <PlayBought trackId={bought.track_id} title={bought.title} listed={tracks} size={28} variant="light" />
          <Text size="sm" flex="1 1 160px" truncate>
            <bdi>{bought.title}</bdi>
          </Text>
          {bought.taken_down ? (
            <Badge color="gray">Taken down</Badge>
          ) : (
            licence.files.map((file) => (
              <DownloadButton key={file} productId={licence.product_id} file={file} track={bought} />
            ))
          )}
        </Group>
      ))}
    </details>
  );
}

export function LicenceCard({ licence, tracks, linksToOrder }: LicenceCardProps): ReactNode {
  const [first] = tracks;
  const isActive = licence.status === 'active';
  const title = fullTitle(licence.title, licence.release_id ? undefined : first?.title);
  const path = licence.release_id ? `/releases/${licence.release_id}` : `/tracks/${licence.track_id}`;
  return (
    <Paper withBorder p="md" role="group" aria-label={title}>
      <Stack gap="sm">
        <Group wrap="nowrap" gap="sm">
          <Cover url={first?.cover_url} id={licence.track_id} size={68} />
          <Box flex={1} miw={0}>
            {first ? (
              <>
                <TitleLink to={path} title={title} truncate={undefined} />
                <ArtistLink user={first.owner} lh="24px" />
              </>
            ) : (
              <Text fw={600}>
                <bdi>{title}</bdi>
              </Text>
            )}
            <Text size="xs" c="dimmed">
              {licence.revoked_at
                ? `Licence ended on ${formatDate(licence.revoked_at)}`
                : `Bought on ${formatDate(licence.created_at)}`}
            </Text>
          </Box>
          {isActive && <PlayBought trackId={first?.id ?? licence.track_id} title={title} listed={tracks} size={42} />}
        </Group>
        <Group justify="space-between" gap="sm">
          <Group gap="xs">
            {isActive &&
              licence.files.map((file) => <DownloadButton key={file} productId={licence.product_id} file={file} />)}
          </Group>
          <Group gap="md">
            <Anchor href={licence.agreement_url} target="_blank" rel="noreferrer" size="sm">
              Agreement
            </Anchor>
            {linksToOrder && (
              <Anchor component={Link} to={`/orders/${licence.order_id}`} size="sm">
                Receipt and refund
              </Anchor>
            )}
          </Group>
        </Group>
        {isActive && licence.release_id && <ReleaseTracks licence={licence} tracks={tracks} />}
      </Stack>
    </Paper>
  );
}
