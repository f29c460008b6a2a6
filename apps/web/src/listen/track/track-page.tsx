import { Alert, Grid, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { usePagedList } from '../../api/use-paged-list';
import { countOf, formatDuration } from '../../components/format';
import { Loaded } from '../../components/states';
import { PlayButton } from '../../player/play-button';
import { isPlayable } from '../../player/player';
import type { Track } from '../../player/player-state';
import { readSharedTrack, readTrack } from '../../player/track-access';
import { BuyButton } from '../../shop/buy-button';
import { LikeButton } from '../actions/like-button';
import { TrackMenu } from '../actions/track-menu';
import { factLine } from '../cards/cover-cards';
import { CoverHeader } from '../cards/cover-header';
import { AboutTrack } from './about-track';
import { Comments } from './comments';
import { DownloadButton } from './download-button';
import { Timeline } from './timeline';

const WHILE_PROCESSING_MS = 5000;

function Notice({ track }: { track: Track }): ReactNode {
  if (track.taken_down_at)
    return (
      <Alert color="red" title="This track has been taken down">
        {track.takedown_reason}
      </Alert>
    );
  if (track.status === 'failed') return <Alert color="red">This track’s audio could not be prepared.</Alert>;
  return track.status === 'processing' && <Alert>The audio is being prepared. It will play here in a moment.</Alert>;
}

function TrackScreen({ track, share }: { track: Track; share: string | undefined }): ReactNode {
  const account = useAccount();
  const isOwn = account?.id === track.owner_id;
  // A buyer still opens a track that has been made private, but not its likes and comments.
  const isVisible = track.visibility === 'public' || isOwn || !!track.collaborator_role || account?.role === 'admin';
  const hasComments = isVisible || !!share;
  const comments = usePagedList(
    ['comments', track.id, share],
    (cursor) =>
      unwrap(
        api.GET('/api/v1/tracks/{id}/comments', {
          params: { path: { id: track.id }, query: { share, cursor, limit: 100 } },
        }),
      ),
    (page) => page.comments,
    { enabled: hasComments },
  );
  const kind = factLine('Track', share ? 'Shared with you' : track.visibility === 'private' && 'Private');
  const length = track.duration_seconds !== null && formatDuration(track.duration_seconds);
  return (
    <Stack gap="xl">
      <CoverHeader item={track} kind={kind} facts={factLine(length, countOf(track.play_count, 'play'), track.genre)}>
        <PlayButton track={track} size={52} />
        {track.price && !isOwn && <BuyButton trackId={track.id} price={track.price} />}
        {isVisible && <LikeButton track={track} showsCount />}
        <DownloadButton track={track} />
        <TrackMenu track={track} isOutlined />
      </CoverHeader>
      <Notice track={track} />
      {isPlayable(track) && <Timeline track={track} comments={comments.items ?? []} />}
      <Grid gap={40}>
        <Grid.Col span={{ base: 12, md: 4 }} order={{ md: 2 }} miw={0}>
          <AboutTrack track={track} />
        </Grid.Col>
        {hasComments && (
          <Grid.Col span={{ base: 12, md: 8 }} miw={0}>
            <Comments track={track} list={comments} />
          </Grid.Col>
        )}
      </Grid>
    </Stack>
  );
}

export default function TrackPage(): ReactNode {
  const { id = '', token } = useParams();
  const query = useQuery({
    queryKey: ['track-page', token ?? id],
    queryFn: () => (token ? readSharedTrack(token) : readTrack(id)),
    refetchInterval: ({ state }) => state.data?.status === 'processing' && WHILE_PROCESSING_MS,
  });
  return <Loaded query={query}>{(track) => <TrackScreen key={track.id} track={track} share={token} />}</Loaded>;
}
