import { Button, Select } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { useAction } from '../../api/use-action';
import { saveText } from '../../components/save-file';
import { useFilter, useFilters } from '../parts/filters';

const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;
const ZONES = [...new Set([OWN_ZONE, 'UTC', ...Intl.supportedValuesOf('timeZone')])];

export function useReportPeriod(): { from?: string; through?: string; time_zone: string } {
  const { from, through, zone = OWN_ZONE } = useFilters();
  return { from, through, time_zone: zone };
}

export function TimeZoneFilter(): ReactNode {
  const [zone, set] = useFilter('zone');
  return (
    <Select
      label="Time zone"
      searchable
      limit={20}
      allowDeselect={false}
      nothingFoundMessage="Try a large city nearby"
      data={ZONES.map((value) => ({ value, label: value.replaceAll('_', ' ') }))}
      value={zone || OWN_ZONE}
      onChange={(chosen) => set(chosen ?? '')}
    />
  );
}

export function CsvButton({
  fetchFile,
}: {
  fetchFile: () => Promise<{ data?: Blob; error?: unknown; response: Response }>;
}): ReactNode {
  const download = useAction(
    async () => {
      const call = fetchFile();
      const file = await unwrap(call);
      const name = /filename="?([^";]+)/.exec((await call).response.headers.get('Content-Disposition') ?? '')?.[1];
      saveText(file, name ?? 'report.csv');
    },
    { outdates: [] },
  );
  return (
    <Button
      variant="default"
      leftSection={<Download size={16} aria-hidden />}
      loading={download.isPending}
      onClick={() => download.mutate()}
    >
      Download CSV
    </Button>
  );
}
