import { SegmentedControl } from '@mantine/core';
import { Library } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Page } from '../../components/page';
import { Empty } from '../../components/states';
import type { Licence } from './licence-card';
import { Licences } from './licences';

const STATUSES: { value: Licence['status']; label: string }[] = [
  { value: 'active', label: 'Owned' },
  { value: 'revoked', label: 'Ended' },
];

const EMPTY = {
  active: (
    <Empty icon={Library} title="Your library is empty">
      Music that you buy is kept here, to play in full and to download.
    </Empty>
  ),
  revoked: (
    <Empty icon={Library} title="No licence has ended">
      A licence ends when its purchase is refunded.
    </Empty>
  ),
};

export default function LibraryPage(): ReactNode {
  const [status, setStatus] = useState<Licence['status']>('active');
  return (
    <Page
      title="Library"
      description="The music that you have bought."
      actions={<SegmentedControl aria-label="Licences" data={STATUSES} value={status} onChange={setStatus} />}
    >
      <Licences filter={{ status }} empty={EMPTY[status]} />
    </Page>
  );
}
