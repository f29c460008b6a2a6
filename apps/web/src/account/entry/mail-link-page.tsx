import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ErrorMessage } from '../../components/states';
import { EntryPage } from './entry-page';

const PURPOSES = {
  verify: { path: '/api/v1/auth/verify-email', title: 'Verify your address', success: 'Your address is verified.' },
  change: {
    path: '/api/v1/auth/email/confirm',
    title: 'Confirm your new address',
    success: 'Your address is changed.',
  },
} as const;

/** Waits for a press, because mail scanners open links and the token works once. */
export default function MailLinkPage({ purpose }: { purpose: keyof typeof PURPOSES }): ReactNode {
  const navigate = useNavigate();
  const { path, title, success } = PURPOSES[purpose];
  const body = { token: useSearchParams()[0].get('token') ?? '' };
  const confirm = useAction(() => unwrap(api.POST(path, { body })), {
    success,
    showsOwnError: true,
    onSuccess: () => void navigate('/account/security', { replace: true }),
  });
  return (
    <EntryPage title={title} description="Confirm that the mail with this link reached you.">
      <ErrorMessage error={confirm.error} />
      <Button loading={confirm.isPending} onClick={() => confirm.mutate()}>
        Confirm
      </Button>
    </EntryPage>
  );
}
