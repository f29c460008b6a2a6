import { Box, Button, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, Navigate, useParams } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { Page } from '../../components/page';
import { Loaded } from '../../components/states';
import { CoverEditor } from '../parts/cover-editor';
import { DeleteSection } from '../parts/delete-section';
import { Tabbed } from '../parts/tabbed';
import { Tiers } from '../selling/tiers';
import { VisibilityBadge } from '../tracks/track-badges';
import { ReleaseForm } from './release-form';
import { ReleaseTracks } from './release-tracks';

function ReleaseEditor({ release }: { release: Schemas['ReleaseWithTracksView'] }): ReactNode {
  const { id, title } = release;
  if (useAccount()?.id !== release.owner_id) return <Navigate to={`/releases/${id}`} replace />;
  const details = (
    <Stack gap="xl">
      <Group align="flex-start" gap="xl">
        <CoverEditor of="releases" id={id} url={release.cover_url} />
        <Box flex="1 1 320px" miw={0}>
          <ReleaseForm release={release} />
        </Box>
      </Group>
      <DeleteSection noun="release" id={id} description="Its tracks stay, and buyers keep what they bought.">
        <Text>
          <bdi>{title}</bdi> is taken off sale. This cannot be undone.
        </Text>
      </DeleteSection>
    </Stack>
  );
  return (
    <Page
      title={title}
      actions={
        <>
          <VisibilityBadge visibility={release.visibility} />
          <Button component={Link} to={`/releases/${id}`} variant="default">
            View page
          </Button>
        </>
      }
    >
      <Tabbed
        panels={{
          Tracks: <ReleaseTracks release={release} />,
          Details: details,
          Selling: <Tiers of={{ release_id: id }} title={title} />,
        }}
      />
    </Page>
  );
}

export default function ReleasePage(): ReactNode {
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['studio-releases', id],
    queryFn: () => unwrap(api.GET('/api/v1/releases/{id}', { params: { path: { id } } })),
  });
  return <Loaded query={query}>{({ release }) => <ReleaseEditor key={release.id} release={release} />}</Loaded>;
}
