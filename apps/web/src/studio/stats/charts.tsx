import '@mantine/charts/styles.css';
import { AreaChart, BarChart } from '@mantine/charts';
import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { formatCount } from '../../components/format';
import { Section } from '../../components/page';

type Stats = Schemas['CreatorStatsView'];

const DAY = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short', timeZone: 'UTC' });

const STYLE = {
  dataKey: 'day',
  tickLine: 'none',
  textColor: 'dimmed',
  xAxisProps: { minTickGap: 40 },
  yAxisProps: { allowDecimals: false, width: 'auto' },
} as const;

const seriesOf = (name: string): { name: string; color: string }[] => [{ name, color: 'pine.5' }];

export default function Charts({ stats }: { stats: Stats }): ReactNode {
  const daily = (name: string, valueOf: (day: Stats['days'][number]) => number): Record<string, string | number>[] =>
    stats.days.map((day) => ({ day: DAY.format(new Date(day.date)), [name]: valueOf(day) }));
  return (
    <>
      <Section boxed title="Plays">
        <AreaChart
          {...STYLE}
          h={260}
          data={daily('Plays', (day) => day.plays)}
          series={seriesOf('Plays')}
          curveType="monotone"
          withDots={false}
          valueFormatter={formatCount}
          areaChartProps={{ title: 'Plays by day' }}
        />
      </Section>
      <SimpleGrid cols={{ base: 1, md: stats.earnings.length > 0 ? 2 : 1 }} spacing="xl">
        <Section boxed title="Sales">
          <BarChart
            {...STYLE}
            h={220}
            data={daily('Sales', (day) => day.sales)}
            series={seriesOf('Sales')}
            barChartProps={{ title: 'Sales by day' }}
          />
        </Section>
        {stats.earnings.map(({ currency }) => (
          <Section key={currency} boxed title={`Earnings in ${currency}`}>
            <BarChart
              {...STYLE}
              h={220}
              data={daily('Earned', (day) => day.earnings.find((earned) => earned.currency === currency)?.amount ?? 0)}
              series={seriesOf('Earned')}
              valueFormatter={(amount) => formatAmount(amount, currency)}
              barChartProps={{ title: `Earnings in ${currency} by day` }}
            />
          </Section>
        ))}
      </SimpleGrid>
    </>
  );
}
