import { Menu, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Disc3, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../api/api-error';
import { api } from '../api/client';
import { useAccount } from '../api/session';
import { formatDate, formatDuration } from '../components/format';
import { Empty, Loaded } from '../components/states';
import { BuyButton } from '../shop/buy-button';
import { MoreMenu } from './actions/more-menu';
import { PlayAllButton } from './actions/play-all-button';
import { collectionFacts, factLine, RELEASE_TYPES } from './cards/cover-cards';
import { CoverHeader, Prose } from './cards/cover-header';
import { TrackList } from './cards/track-list';

/** Shown only if the release is sold as a whole. */
function BuyRelease({ id }: { id: string }): ReactNode {
  const query = { release_id: id, sort: 'price_asc' } as const;
  const { data } = useQuery({
    queryKey: ['release-price', id],
    queryFn: () => unwrap(api.GET('/api/v1/marketplace/products', { params: { query } })),
  });
  const cheapest = data?.products.find((product) => product.purchasable);
  return cheapest && <BuyButton releaseId={id} price={cheapest} />;
}

function ReleaseScreen({ release }: { release: Schemas['ReleaseWithTracksView'] }): ReactNode {
  const { id, tracks, release_date: date } = release;
  const isOwn = useAccount()?.id === release.owner_id;
  const facts = factLine(date && formatDate(date), collectionFacts(release), formatDuration(release.duration_seconds));
  return (
    <Stack gap="xl">
      <CoverHeader item={release} kind={RELEASE_TYPES[release.type]} facts={facts}>
        <PlayAllButton tracks={tracks} />
        {!isOwn && <BuyRelease id={id} />}
        <MoreMenu name={release.title} path={`/releases/${id}`} isOutlined>
          {isOwn && (
            <Menu.Item leftSection={<Pencil size={16} />} component={Link} to={`/studio/releases/${id}`}>
              Edit in the studio
            </Menu.Item>
          )}
        </MoreMenu>
      </CoverHeader>
      <Prose text={release.description} />
      {tracks.length > 0 ? <TrackList tracks={tracks} isNumbered /> : <Empty icon={Disc3} title="No tracks yet" />}
    </Stack>
  );
}

export default function ReleasePage(): ReactNode {
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['release-page', id],
    queryFn: () => unwrap(api.GET('/api/v1/releases/{id}', { params: { path: { id } } })),
  });
  return <Loaded query={query}>{({ release }) => <ReleaseScreen release={release} />}</Loaded>;
}
