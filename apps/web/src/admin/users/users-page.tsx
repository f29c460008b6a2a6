import { UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { formatDate, humanise } from '../../components/format';
import { Page } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { type Column, DataTable } from '../parts/data-table';
import { ChoiceFilter, Filters, oneOf, TextFilter, useFilters } from '../parts/filters';
import { StatusBadge } from '../parts/status-badge';
import { TextLink } from '../parts/text';
import { labelOf, type ManagedUser, ROLES } from './use-user';

const STATUSES = ['active', 'suspended', 'deleted'] as const;

const COLUMNS: Column<ManagedUser>[] = [
  { label: 'User', cell: (user) => <TextLink to={`/admin/users/${user.id}`}>{labelOf(user)}</TextLink> },
  { label: 'Email', cell: ({ status, email }) => status !== 'deleted' && <bdi>{email}</bdi> },
  { label: 'Role', cell: ({ role }) => humanise(role) },
  { label: 'Joined', cell: (user) => formatDate(user.created_at) },
  { label: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
];

export default function UsersPage(): ReactNode {
  const { q, role, status } = useFilters();
  const query = { q, role: oneOf(ROLES, role), status: oneOf(STATUSES, status) };
  const list = usePagedList(
    ['admin-users', query],
    (cursor) => unwrap(api.GET('/api/v1/admin/users', { params: { query: { ...query, cursor } } })),
    (page) => page.users,
  );
  return (
    <Page title="Users" description="Open an account for its role, suspension, balance and payouts.">
      <Filters>
        <TextFilter
          name="q"
          label="Username or email"
          placeholder="Starts with…"
          maxLength={254}
          style={{ gridColumn: 'span 2' }}
        />
        <ChoiceFilter name="role" label="Role" choices={ROLES} />
        <ChoiceFilter name="status" label="Status" choices={STATUSES} />
      </Filters>
      <Paged list={list} empty={<Empty icon={UserX} title="No account matches" />}>
        {(users) => <DataTable label="Users" columns={COLUMNS} rows={users} />}
      </Paged>
    </Page>
  );
}
