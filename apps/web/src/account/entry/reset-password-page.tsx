import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { endSession } from '../../api/session';
import { ApiForm, PasswordField } from '../api-form';
import { EntryLink, EntryPage } from './entry-page';

export default function ResetPasswordPage(): ReactNode {
  const navigate = useNavigate();
  const token = useSearchParams()[0].get('token') ?? '';
  const form = useForm({ initialValues: { password: '' } });
  async function reset({ password }: { password: string }): Promise<void> {
    await unwrap(api.POST('/api/v1/auth/password/reset', { body: { token, password } }));
    await navigate('/sign-in', { replace: true });
    endSession();
  }
  return (
    <EntryPage title="Choose a password" description="This signs you out everywhere, and revokes your API keys.">
      <ApiForm form={form} label="Set password" success="Sign in with your new password." fullWidth onSubmit={reset}>
        <PasswordField isNew label="New password" {...form.getInputProps('password')} />
      </ApiForm>
      <EntryLink to="/forgot-password">Ask for a new link</EntryLink>
    </EntryPage>
  );
}
