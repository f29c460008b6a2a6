import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { Page } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { ChoiceFilter, useFilters } from '../parts/filters';
import { AlertCard } from './alert-card';

export default function AlertsPage(): ReactNode {
  const status = useFilters().status === 'resolved' ? 'resolved' : 'open';
  const list = usePagedList(
    ['admin-alerts', status],
    (cursor) => unwrap(api.GET('/api/v1/admin/alerts', { params: { query: { status, cursor } } })),
    (page) => page.alerts,
  );
  return (
    <Page
      title="Alerts"
      description="Money that needs a decision. An alert closes by itself when its cause is settled."
      actions={<ChoiceFilter name="status" label="Show" otherwise="Open" choices={['resolved']} />}
    >
      <Paged list={list} empty={<Empty icon={CircleCheck} title={`No ${status} alerts`} />}>
        {(alerts) => alerts.map((alert) => <AlertCard key={alert.id} alert={alert} />)}
      </Paged>
    </Page>
  );
}
