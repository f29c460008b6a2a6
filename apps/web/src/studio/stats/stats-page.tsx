import { SegmentedControl, SimpleGrid } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChartColumn } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { countOf, formatCount } from '../../components/format';
import { Page, Section } from '../../components/page';
import { Empty, Loaded, Loading } from '../../components/states';
import { Figure } from '../parts/figure';
import { Row, Rows } from '../parts/rows';

const Charts = lazy(() => import('./charts'));

const PERIODS = [
  { value: '7', label: '7 days' },
  { value: '30', label: '30 days' },
  { value: '90', label: '90 days' },
  { value: '365', label: 'Year' },
];

function Figures({ stats }: { stats: Schemas['CreatorStatsView'] }): ReactNode {
  const isQuiet = stats.plays === 0 && stats.sales === 0 && stats.earnings.length === 0;
  return (
    <>
      <SimpleGrid cols={{ base: 2, md: 3 }}>
        <Figure label="Plays" value={formatCount(stats.plays)} />
        <Figure label="Likes" value={formatCount(stats.likes)} />
        <Figure label="Downloads" value={formatCount(stats.downloads)} />
        <Figure label="Followers" value={formatCount(stats.followers)}>
          {formatCount(stats.new_followers)} new
        </Figure>
        <Figure label="Sales" value={formatCount(stats.sales)} />
        {stats.earnings.map(({ amount, currency }) => (
          <Figure key={currency} label={`Earned in ${currency}`} value={formatAmount(amount, currency)}>
            After tax, fees and refunds
          </Figure>
        ))}
      </SimpleGrid>
      {isQuiet ? (
        <Empty icon={ChartColumn} title="No plays or sales in these days">
          Share a track, and come back to see how it does.
        </Empty>
      ) : (
        <Suspense fallback={<Loading rows={2} height={280} />}>
          <Charts stats={stats} />
        </Suspense>
      )}
      {stats.tracks.length > 0 && (
        <Section title="Most played">
          <Rows label="Most played">
            {stats.tracks.map(({ track_id: id, title, plays, likes, downloads }) => (
              <Row
                key={id}
                title={title}
                to={`/studio/tracks/${id}`}
                facts={[countOf(plays, 'play'), countOf(likes, 'like'), countOf(downloads, 'download')]}
              />
            ))}
          </Rows>
        </Section>
      )}
    </>
  );
}

export default function StatsPage(): ReactNode {
  const [days, setDays] = useState('30');
  const query = useQuery({
    queryKey: ['stats', days],
    queryFn: () => unwrap(api.GET('/api/v1/users/me/stats', { params: { query: { days: Number(days) } } })),
    placeholderData: keepPreviousData,
  });
  return (
    <Page
      title="Statistics"
      description="Over all your tracks. Days are counted in UTC."
      actions={<SegmentedControl aria-label="Period" data={PERIODS} value={days} onChange={setDays} />}
    >
      <Loaded query={query}>{({ stats }) => <Figures stats={stats} />}</Loaded>
    </Page>
  );
}
