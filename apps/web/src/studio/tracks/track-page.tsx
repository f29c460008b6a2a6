import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, Navigate, useParams } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { useAction } from '../../api/use-action';
import { Page } from '../../components/page';
import { Loaded } from '../../components/states';
import { PlayButton } from '../../player/play-button';
import { CoverEditor } from '../parts/cover-editor';
import { DeleteSection } from '../parts/delete-section';
import { Tabbed } from '../parts/tabbed';
import { useRefreshWhile } from '../parts/use-refresh-while';
import { Tiers } from '../selling/tiers';
import { TrackSplits } from '../splits/track-splits';
import { AccessForm } from './access-form';
import { Attachments } from './attachments';
import { Collaborators } from './collaborators';
import { DetailsForm } from './details-form';
import { ShareLinks } from './share-links';
import { TrackBadges } from './track-badges';
import { Versions } from './versions';

interface TrackProps {
  track: Schemas['TrackView'];
}

function Trouble({ track, isOwner }: TrackProps & { isOwner: boolean }): ReactNode {
  const reprocess = useAction(() =>
    unwrap(api.POST('/api/v1/tracks/{id}/reprocess', { params: { path: { id: track.id } } })),
  );
  if (track.taken_down_at) {
    return (
      <Alert color="red" title="An admin has taken this track down">
        <bdi>{track.takedown_reason}</bdi>
      </Alert>
    );
  }
  if (track.status !== 'failed') return null;
  return (
    <Alert color="red" title="The audio could not be processed">
      <Stack gap="xs" align="flex-start">
        {track.failure_reason}
        {isOwner && (
          <Button size="xs" variant="default" loading={reprocess.isPending} onClick={() => reprocess.mutate()}>
            Process it again
          </Button>
        )}
      </Stack>
    </Alert>
  );
}

function Details({ track }: TrackProps): ReactNode {
  return (
    <Stack gap="xl">
      <Group align="flex-start" gap="xl">
        <CoverEditor of="tracks" id={track.id} url={track.cover_url} />
        <DetailsForm track={track} />
      </Group>
      <DeleteSection noun="track" id={track.id} description="Buyers keep the version that they bought.">
        <Text>
          <bdi>{track.title}</bdi> is taken off sale and its share links end. This cannot be undone.
        </Text>
      </DeleteSection>
    </Stack>
  );
}

function TrackEditor({ track }: TrackProps): ReactNode {
  const isOwner = useAccount()?.id === track.owner_id;
  useRefreshWhile(track.status === 'processing', 'studio-tracks');
  if (!isOwner && track.collaborator_role !== 'editor') return <Navigate to={`/tracks/${track.id}`} replace />;
  const audioPanels = { Versions: <Versions track={track} />, Files: <Attachments track={track} isOwner={isOwner} /> };
  const ownerPanels = {
    Details: <Details track={track} />,
    Access: (
      <Stack gap={40}>
        <AccessForm track={track} />
        <ShareLinks track={track} />
      </Stack>
    ),
    ...audioPanels,
    Collaborators: <Collaborators track={track} />,
    Selling: <Tiers of={{ track_id: track.id }} title={track.title} />,
    Splits: <TrackSplits track={track} />,
  };
  return (
    <Page
      title={track.title}
      actions={
        <>
          <TrackBadges track={track} />
          <Group gap="xs">
            <Button component={Link} to={`/tracks/${track.id}`} variant="default">
              View page
            </Button>
            <PlayButton track={track} />
          </Group>
        </>
      }
    >
      <Trouble track={track} isOwner={isOwner} />
      <Tabbed panels={isOwner ? ownerPanels : audioPanels} />
    </Page>
  );
}

export default function TrackPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['studio-tracks', id],
    queryFn: () => unwrap(api.GET('/api/v1/tracks/{id}', { params: { path: { id } } })),
  });
  return <Loaded query={query}>{({ track }) => <TrackEditor key={track.id} track={track} />}</Loaded>;
}
