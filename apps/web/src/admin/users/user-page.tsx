import { Group, Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { formatDate, humanise } from '../../components/format';
import { Page } from '../../components/page';
import { Loaded, NotFound } from '../../components/states';
import { StatusBadge } from '../parts/status-badge';
import { Facts, isUuid, TextLink } from '../parts/text';
import { labelOf, type ManagedUser, useUser } from './use-user';
import { UserAccess } from './user-access';
import { UserMoney } from './user-money';

function UserDetails({ user }: { user: ManagedUser }): ReactNode {
  const { id } = user;
  const exists = user.status !== 'deleted';
  return (
    <Page title={labelOf(user)} description={user.display_name && <bdi>{user.display_name}</bdi>}>
      <Paper withBorder p="lg">
        <Facts
          facts={{
            Status: <StatusBadge status={user.status} />,
            Role: humanise(user.role),
            [user.email_verified ? 'Email' : 'Email, not confirmed']: exists && <bdi>{user.email}</bdi>,
            Joined: formatDate(user.created_at),
          }}
        />
        <Group mt="lg" fz="sm" style={{ rowGap: 8 }}>
          {exists && <TextLink to={`/artists/${encodeURIComponent(user.username)}`}>Profile</TextLink>}
          <TextLink to={`/admin/orders?buyer=${id}`}>Purchases</TextLink>
          <TextLink to={`/admin/orders?seller=${id}`}>Sales</TextLink>
          <TextLink to={`/admin/finance/adjustments?seller=${id}`}>Adjustments</TextLink>
          <TextLink to={`/admin/moderation?owner=${id}`}>Reports against them</TextLink>
          <TextLink to={`/admin/audit?actor=${id}`}>What they did</TextLink>
          <TextLink to={`/admin/audit?subject=${id}`}>Changes to the account</TextLink>
        </Group>
      </Paper>
      {exists && <UserAccess key={id} user={user} />}
      <UserMoney user={user} />
    </Page>
  );
}

export default function UserPage(): ReactNode {
  const { id } = useParams();
  const query = useUser(isUuid(id) ? id : '');
  if (!isUuid(id)) return <NotFound />;
  return <Loaded query={query}>{(user) => (user ? <UserDetails user={user} /> : <NotFound />)}</Loaded>;
}
