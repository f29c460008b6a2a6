import { Anchor, Box, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatDate } from '../../components/format';
import { Section } from '../../components/page';
import { UserAvatar } from '../../components/pictures';
import type { Track } from '../../player/player-state';
import { ArtistLink } from '../../player/track-links';
import { Prose } from '../cards/cover-header';
import { SearchLink } from '../search/search-link';

function Facts({ track }: { track: Track }): ReactNode {
  const facts = {
    Artist: track.artist,
    Release: track.release_id ? (
      <Anchor component={Link} to={`/releases/${track.release_id}`} inherit>
        Open the release
      </Anchor>
    ) : (
      track.album
    ),
    Tempo: track.bpm && `${track.bpm_exact ?? track.bpm} BPM`,
    Key: track.key,
    ISRC: track.isrc,
    Uploaded: formatDate(track.created_at),
  };
  return (
    <Stack component="dl" gap={6} m={0} fz="sm">
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <Group key={name} justify="space-between" align="flex-start" wrap="nowrap">
              <Box component="dt" c="dimmed">
                {name}
              </Box>
              <Box component="dd" m={0} miw={0} ta="end">
                <bdi>{value}</bdi>
              </Box>
            </Group>
          ),
      )}
    </Stack>
  );
}

export function AboutTrack({ track }: { track: Track }): ReactNode {
  return (
    <Stack gap="xl">
      <Section title="About">
        <Prose text={track.description} />
        <Facts track={track} />
        <Group gap={6}>
          {track.genres.map((genre) => (
            <SearchLink key={genre} filter={{ genre }} label={genre} size="xs" variant="light" />
          ))}
          {track.tags.map((tag) => (
            <SearchLink key={tag} filter={{ tag }} label={`#${tag}`} size="xs" />
          ))}
        </Group>
      </Section>
      {track.credits.length > 0 && (
        <Section title="Credits">
          {track.credits.map(({ user, credit }) => (
            <Group key={user.id} gap="sm" wrap="nowrap">
              <UserAvatar user={user} size={36} />
              <Box miw={0}>
                <ArtistLink user={user} c="inherit" fw={600} />
                <Text size="sm" c="dimmed">
                  <bdi>{credit ?? 'Collaborator'}</bdi>
                </Text>
              </Box>
            </Group>
          ))}
        </Section>
      )}
    </Stack>
  );
}
