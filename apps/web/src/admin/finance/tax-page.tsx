import { useQuery } from '@tanstack/react-query';
import { Percent } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { Section } from '../../components/page';
import { Empty, Loaded } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { DayFilters, Filters } from '../parts/filters';
import { TabbedPage } from '../parts/tabbed-page';
import { Facts } from '../parts/text';
import { countryName } from '../../components/countries';
import { formatPercent } from './percent';
import { CsvButton, TimeZoneFilter, useReportPeriod } from './report-controls';

const ROUTE = '/api/v1/admin/reports/tax';

const COLUMNS: Column<Schemas['TaxRowView']>[] = [
  {
    label: 'Quarter',
    cell: ({ period, corrected_in: later }) => (later ? `${period}, corrected in ${later}` : period),
  },
  { label: 'Country', cell: ({ country }) => countryName(country) },
  { label: 'Rate', numeric: true, cell: (row) => formatPercent(row.rate_bps) },
  { label: 'Net', numeric: true, cell: ({ net, currency }) => formatAmount(net, currency) },
  { label: 'Tax', numeric: true, cell: ({ tax, currency }) => formatAmount(tax, currency) },
];

export default function TaxPage(): ReactNode {
  const query = useReportPeriod();
  const report = useQuery({
    queryKey: ['admin-tax', query],
    queryFn: async () =>
      ((await unwrap(api.GET(ROUTE, { params: { query } }))) as { report: Schemas['TaxReportView'] }).report,
  });
  return (
    <TabbedPage
      title="Tax"
      description="By quarter and country. Have an accountant review it before you file a return."
      actions={
        <CsvButton
          fetchFile={() => api.GET(ROUTE, { params: { query: { ...query, format: 'csv' } }, parseAs: 'blob' })}
        />
      }
    >
      <Filters>
        <DayFilters />
        <TimeZoneFilter />
      </Filters>
      <Loaded query={report}>
        {({ rows, totals }) =>
          rows.length === 0 ? (
            <Empty icon={Percent} title="No tax was booked in this period">
              Sales that were made while tax was switched off are not counted here.
            </Empty>
          ) : (
            <>
              <Section title="Totals" boxed>
                {totals.map(({ currency, net, tax }) => (
                  <Facts
                    key={currency}
                    large
                    facts={{ 'Net sales': formatAmount(net, currency), 'Tax owed': formatAmount(tax, currency) }}
                  />
                ))}
              </Section>
              <DataTable label="Tax by quarter" columns={COLUMNS} rows={rows} />
            </>
          )
        }
      </Loaded>
    </TabbedPage>
  );
}
