import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { startSession, useAccount } from '../../api/session';
import { ApiForm, EMAIL_FIELD, PasswordField } from '../api-form';
import { UsernameField } from '../username-field';
import { EntryLink, EntryPage } from './entry-page';
import { useNextPath } from './next-path';
import { SingleSignOnButton } from './single-sign-on-button';

export default function RegisterPage(): ReactNode {
  const { next } = useNextPath();
  const form = useForm({ initialValues: { username: '', email: '', password: '' } });
  if (useAccount()) return <Navigate to={next} replace />;
  return (
    <EntryPage title="Create an account" description="Listen, collect, and share music of your own.">
      <ApiForm
        form={form}
        label="Create account"
        success="Welcome to Veza. We have mailed you a link to verify your address."
        fullWidth
        onSubmit={(values) =>
          unwrap(api.POST('/api/v1/auth/register', { body: { ...values, session: 'cookie' } })).then(startSession)
        }
      >
        <UsernameField {...form.getInputProps('username')} />
        <TextInput {...EMAIL_FIELD} autoComplete="username" {...form.getInputProps('email')} />
        <PasswordField isNew {...form.getInputProps('password')} />
      </ApiForm>
      <SingleSignOnButton />
      <EntryLink to="/sign-in" lead="Have an account?">
        Sign in
      </EntryLink>
    </EntryPage>
  );
}
