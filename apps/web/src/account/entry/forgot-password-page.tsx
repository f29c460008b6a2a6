import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { ApiForm, EMAIL_FIELD } from '../api-form';
import { EntryLink, EntryPage } from './entry-page';

export default function ForgotPasswordPage(): ReactNode {
  const form = useForm({ initialValues: { email: '' } });
  const [sentTo, setSentTo] = useState<string>();
  async function send(body: { email: string }): Promise<void> {
    await unwrap(api.POST('/api/v1/auth/password/reset-request', { body }));
    setSentTo(body.email);
  }
  return (
    <EntryPage title="Reset your password" description="We mail you a link to choose a new one.">
      {sentTo ? (
        <Text role="status">
          If <bdi>{sentTo}</bdi> has an account, the link is on its way.
        </Text>
      ) : (
        <ApiForm form={form} label="Send the link" fullWidth onSubmit={send}>
          <TextInput {...EMAIL_FIELD} autoComplete="username" {...form.getInputProps('email')} />
        </ApiForm>
      )}
      <EntryLink to="/sign-in">Back to signing in</EntryLink>
    </EntryPage>
  );
}
