import { Button, Paper } from '@mantine/core';
import { MicVocal } from 'lucide-react';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { unwrap } from '../api/api-error';
import { api } from '../api/client';
import { setAccount, useAccount } from '../api/session';
import { useAction } from '../api/use-action';
import { Page } from '../components/page';
import { Empty, ErrorMessage } from '../components/states';

/** A layout route that offers the creator role to a listener, and then shows the screen that they came for. */
export default function RequireCreator(): ReactNode {
  const account = useAccount();
  const become = useAction(() => unwrap(api.POST('/api/v1/users/me/creator')), {
    showsOwnError: true,
    onSuccess: ({ user }) => setAccount(user),
  });
  if (account?.role !== 'user') return <Outlet />;
  return (
    <Page title="Studio">
      <Paper withBorder>
        <Empty
          icon={MicVocal}
          title="Put your music on Veza"
          action={
            <Button mt="sm" loading={become.isPending} onClick={() => become.mutate()}>
              Become a creator
            </Button>
          }
        >
          Upload tracks, work on them with others in private, and sell them on your own terms.
        </Empty>
      </Paper>
      <ErrorMessage error={become.error} />
    </Page>
  );
}
