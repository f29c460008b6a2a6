import { Select, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Percent } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { ConfirmButton } from '../../components/confirm-button';
import { formatTime } from '../../components/format';
import { Empty, Loaded } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { Filters, TextFilter, useFilters } from '../parts/filters';
import { StatusBadge } from '../parts/status-badge';
import { TabbedPage } from '../parts/tabbed-page';
import { COUNTRIES, countryName } from '../../components/countries';
import { formatPercent, parseRate } from './percent';

type Rate = Schemas['TaxRateView'];

function statusOf(rate: Rate): string {
  if (rate.in_force) return 'in_force';
  return Date.parse(rate.valid_from) > Date.now() ? 'upcoming' : 'past';
}

const COLUMNS: Column<Rate>[] = [
  { label: 'Country', cell: ({ country }) => countryName(country) },
  { label: 'Rate', numeric: true, cell: (rate) => formatPercent(rate.rate_bps) },
  { label: 'From', cell: (rate) => formatTime(rate.valid_from) },
  { label: 'Set by', cell: ({ source }) => (source === 'admin' ? 'An admin' : 'Veza’s own table') },
  { label: 'Status', cell: (rate) => <StatusBadge status={statusOf(rate)} /> },
];

function SetRateButton(): ReactNode {
  const [country, setCountry] = useState<string | null>(null);
  const [typed, setTyped] = useState('');
  const [from, setFrom] = useState('');
  const bps = parseRate(typed);
  return (
    <ConfirmButton
      label="Set a rate"
      variant="filled"
      title="Set a tax rate"
      confirmLabel={bps === undefined ? 'Set' : `Set ${formatPercent(bps)}`}
      canConfirm={country !== null && bps !== undefined}
      success="The rate is set."
      onConfirm={() =>
        unwrap(
          api.PUT('/api/v1/admin/tax-rates/{country}', {
            params: { path: { country: country ?? '' } },
            body: { rate_bps: bps ?? 0, valid_from: from ? new Date(from).toISOString() : undefined },
          }),
        )
      }
    >
      <Select label="Country" required searchable limit={20} data={COUNTRIES} value={country} onChange={setCountry} />
      <TextInput
        label="Rate in percent"
        required
        inputMode="decimal"
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
        error={typed.trim() !== '' && bps === undefined && 'Write it like 19 or 5.5.'}
      />
      <TextInput
        label="From"
        description="In your own time zone. Leave it empty for now."
        type="datetime-local"
        value={from}
        onChange={(event) => setFrom(event.currentTarget.value)}
      />
      <Text size="sm">Prices include tax, so buyers pay the same. Orders that have been placed keep their rate.</Text>
    </ConfirmButton>
  );
}

export default function TaxRatesPage(): ReactNode {
  const sought = useFilters().country?.toLowerCase() ?? '';
  const query = useQuery({ queryKey: ['admin-tax-rates'], queryFn: () => unwrap(api.GET('/api/v1/admin/tax-rates')) });
  const rows = (query.data?.tax_rates ?? [])
    .filter(({ country }) => `${country} ${countryName(country)}`.toLowerCase().includes(sought))
    .sort((a, b) => countryName(a.country).localeCompare(countryName(b.country)));
  return (
    <TabbedPage
      title="Tax rates"
      description="The rate of the buyer’s country applies while tax is switched on."
      actions={<SetRateButton />}
    >
      <Filters>
        <TextFilter name="country" label="Find a country" style={{ gridColumn: 'span 2' }} />
      </Filters>
      <Loaded query={query}>
        {() =>
          rows.length > 0 ? (
            <DataTable label="Tax rates" columns={COLUMNS} rows={rows} />
          ) : (
            <Empty icon={Percent} title="No rates found" />
          )
        }
      </Loaded>
    </TabbedPage>
  );
}
