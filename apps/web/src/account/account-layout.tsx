import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, Suspense, useEffect } from 'react';
import { Link, Outlet, useLocation } from 'react-router';
import { unwrap } from '../api/api-error';
import { api } from '../api/client';
import { setAccount, useAccount } from '../api/session';
import { useAction } from '../api/use-action';
import { Page } from '../components/page';
import { Loading } from '../components/states';

const PARTS = {
  '/account': 'Profile',
  '/account/security': 'Security',
  '/account/sessions': 'Sessions',
  '/account/api-keys': 'API keys',
  '/account/preferences': 'Preferences',
  '/account/notifications': 'Mail',
  '/account/blocks': 'Blocked',
  '/account/data': 'Your data',
};

function VerifyNotice({ email }: { email: string }): ReactNode {
  const resend = useAction(() => unwrap(api.POST('/api/v1/auth/resend-verification', { body: { email } })), {
    success: 'The link is on its way.',
  });
  return (
    <Paper p="md" bg="var(--veza-sunken)">
      <Group justify="space-between" gap="xs">
        <Text size="sm" miw={0}>
          Please verify your address with the link that we mailed to <bdi>{email}</bdi>.
        </Text>
        <Button variant="default" size="xs" loading={resend.isPending} onClick={() => resend.mutate()}>
          Send it again
        </Button>
      </Group>
    </Paper>
  );
}

export default function AccountLayout(): ReactNode {
  const account = useAccount();
  const { pathname } = useLocation();
  // An address is verified or changed in another tab, from a mail.
  const { data } = useQuery({
    queryKey: ['me'],
    queryFn: () => unwrap(api.GET('/api/v1/auth/me')),
    refetchOnWindowFocus: 'always',
    gcTime: 0,
  });
  useEffect(() => data && setAccount(data.user), [data]);
  if (!account) return null;
  return (
    <Page title="Account">
      <Group component="nav" aria-label="Account" gap={4}>
        {Object.entries(PARTS).map(([to, label]) => (
          <Button
            key={to}
            component={Link}
            to={to}
            px="sm"
            {...(to === pathname ? { variant: 'light', 'aria-current': 'page' } : { variant: 'subtle', color: 'gray' })}
          >
            {label}
          </Button>
        ))}
      </Group>
      <Stack gap="lg" maw={780}>
        {!account.email_verified && <VerifyNotice email={account.email} />}
        <Suspense key={pathname} fallback={<Loading />}>
          <Outlet context={account} />
        </Suspense>
      </Stack>
    </Page>
  );
}
