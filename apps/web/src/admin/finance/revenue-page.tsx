import { useQuery } from '@tanstack/react-query';
import { Landmark } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { countOf, formatDate } from '../../components/format';
import { Section } from '../../components/page';
import { Empty, Loaded } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { ChoiceFilter, DayFilters, Filters, useFilters } from '../parts/filters';
import { TabbedPage } from '../parts/tabbed-page';
import { Facts } from '../parts/text';
import { CsvButton, TimeZoneFilter, useReportPeriod } from './report-controls';

type Figures = Schemas['RevenueTotalView'];

const ROUTE = '/api/v1/admin/reports/revenue';
const MONTH = new Intl.DateTimeFormat(undefined, { month: 'short', year: 'numeric' });

const FIGURES: Record<string, (figures: Figures) => number> = {
  Sales: ({ gross }) => gross,
  Refunds: ({ refunds }) => refunds,
  Chargebacks: ({ chargebacks }) => chargebacks,
  Tax: ({ tax }) => tax,
  'Sellers earned': (figures) => figures.seller_earnings,
  'Platform earned': ({ fees, adjustments }) => fees + adjustments,
  'Paid out': (figures) => figures.paid_out,
};

const TOTALS: typeof FIGURES = {
  ...FIGURES,
  'Other money at the provider': (figures) => figures.provider_adjustments,
  'Still owed to sellers': (figures) => figures.still_owed,
  'Sellers’ debt': (figures) => figures.seller_debt,
};

const COLUMNS: Column<Schemas['RevenueRowView']>[] = [
  {
    label: 'Period',
    cell: ({ period }) => (/^\d+-\d+$/.test(period) ? MONTH.format(new Date(`${period}-15`)) : formatDate(period)),
  },
  { label: 'Orders', numeric: true, cell: ({ orders }) => orders },
  ...Object.entries(FIGURES).map(([label, read]): Column<Figures> => ({
    label,
    numeric: true,
    cell: (row) => formatAmount(read(row), row.currency),
  })),
];

function Totals({ total }: { total: Figures }): ReactNode {
  const facts = Object.entries(TOTALS).map(
    ([label, read]) => [label, formatAmount(read(total), total.currency)] as const,
  );
  return (
    <Section title={total.currency} description={countOf(total.orders, 'paid order')} boxed>
      <Facts large facts={Object.fromEntries(facts)} />
    </Section>
  );
}

export default function RevenuePage(): ReactNode {
  const query = { ...useReportPeriod(), group_by: useFilters().by === 'day' ? 'day' : 'month' } as const;
  const revenue = useQuery({
    queryKey: ['admin-revenue', query],
    queryFn: async () =>
      ((await unwrap(api.GET(ROUTE, { params: { query } }))) as { report: Schemas['RevenueReportView'] }).report,
  });
  return (
    <TabbedPage
      title="Revenue"
      description="Everything counts when it was booked. Currencies are never converted."
      actions={
        <CsvButton
          fetchFile={() => api.GET(ROUTE, { params: { query: { ...query, format: 'csv' } }, parseAs: 'blob' })}
        />
      }
    >
      <Filters>
        <DayFilters />
        <TimeZoneFilter />
        <ChoiceFilter name="by" label="A row for each" otherwise="Month" choices={['day']} />
      </Filters>
      <Loaded query={revenue}>
        {({ totals, rows }) =>
          rows.length === 0 ? (
            <Empty icon={Landmark} title="Nothing was booked in this period" />
          ) : (
            totals.map((total) => (
              <Fragment key={total.currency}>
                <Totals total={total} />
                <DataTable
                  label={`Revenue in ${total.currency}`}
                  columns={COLUMNS}
                  rows={rows.filter(({ currency }) => currency === total.currency).reverse()}
                />
              </Fragment>
            ))
          )
        }
      </Loaded>
    </TabbedPage>
  );
}
