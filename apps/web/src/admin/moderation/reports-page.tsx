import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { Empty, Paged } from '../../components/states';
import { ChoiceFilter, Filters, oneOf, useFilters } from '../parts/filters';
import { TabbedPage } from '../parts/tabbed-page';
import { UserFilter } from '../users/user-picker';
import { ReportCard } from './report-card';

const CATEGORIES = [
  'appeal',
  'copyright',
  'duplicate_audio',
  'spam',
  'harassment',
  'impersonation',
  'fraud',
  'illegal',
  'other',
] as const;
const SUBJECTS = ['track', 'comment', 'playlist', 'user'] as const;

export default function ReportsPage(): ReactNode {
  const { status, category, subject, owner } = useFilters();
  const query = {
    status: status === 'resolved' ? status : 'open',
    category: oneOf(CATEGORIES, category),
    subject_type: oneOf(SUBJECTS, subject),
    owner_id: owner,
  } as const;
  const list = usePagedList(
    ['admin-reports', query],
    (cursor) => unwrap(api.GET('/api/v1/admin/abuse-reports', { params: { query: { ...query, cursor } } })),
    (page) => page.abuse_reports,
  );
  return (
    <TabbedPage title="Abuse reports" description="Reports and appeals. Nothing is hidden until an admin acts.">
      <Filters>
        <ChoiceFilter name="status" label="Show" otherwise="Open" choices={['resolved']} />
        <ChoiceFilter name="category" label="Category" choices={CATEGORIES} />
        <ChoiceFilter name="subject" label="About" choices={SUBJECTS} />
        <UserFilter name="owner" label="Against" />
      </Filters>
      <Paged list={list} empty={<Empty icon={ShieldCheck} title={`No ${query.status} reports`} />}>
        {(reports) => reports.map((report) => <ReportCard key={report.id} report={report} />)}
      </Paged>
    </TabbedPage>
  );
}
