import { Button, TextInput, useMantineColorScheme } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Navigate, useSearchParams } from 'react-router';
import type { Schemas } from 'veza/client';
import { hasCode, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { startSession, useAccount } from '../../api/session';
import { useAction } from '../../api/use-action';
import { ErrorMessage, Loading } from '../../components/states';
import { ApiForm, EMAIL_FIELD, PasswordField, REQUIRED } from '../api-form';
import { readSettings } from '../own-account';
import { CODE_FIELD, secondFactorOf } from '../second-factor';
import { useSingleSignOnError } from '../single-sign-on';
import { EntryLink, EntryPage } from './entry-page';
import { useNextPath } from './next-path';
import { SingleSignOnButton } from './single-sign-on-button';

/** Without credentials, the login that the identity provider has just vouched for. */
interface Login {
  credentials?: { email: string; password: string };
}

function logIn({ credentials }: Login, code: string): Promise<Schemas['TokensView']> {
  const body = { ...secondFactorOf(code), session: 'cookie' } as const;
  return credentials
    ? unwrap(api.POST('/api/v1/auth/login', { body: { ...body, ...credentials } }))
    : unwrap(api.POST('/api/v1/auth/oidc/login', { body }));
}

function CodeStep({ onCode, onBack }: { onCode: (code: string) => Promise<void>; onBack: () => void }): ReactNode {
  const form = useForm({ initialValues: { code: '' } });
  return (
    <EntryPage title="One more step" description="Your account has two-factor login.">
      <ApiForm form={form} label="Sign in" fullWidth onSubmit={({ code }) => onCode(code)}>
        <TextInput {...REQUIRED} {...CODE_FIELD} autoFocus {...form.getInputProps('code')} />
      </ApiForm>
      <Button variant="subtle" onClick={onBack}>
        Start again
      </Button>
    </EntryPage>
  );
}

function SignIn(): ReactNode {
  const { setColorScheme } = useMantineColorScheme();
  const form = useForm({ initialValues: { email: '', password: '' } });
  const [awaitingCode, setAwaitingCode] = useState<Login>();

  async function signIn(login: Login, code = ''): Promise<void> {
    try {
      startSession(await logIn(login, code));
    } catch (error) {
      if (!hasCode(error, 'two_factor_required')) throw error;
      setAwaitingCode(login);
      return;
    }
    // The browser remembers the colours, so that no later page has to ask for them.
    const theme = (await readSettings().catch(() => undefined))?.theme;
    if (theme === 'light' || theme === 'dark') setColorScheme(theme);
  }

  const providerError = useSingleSignOnError();
  const isDue = useRef(useSearchParams()[0].has('sso') && !providerError);
  const finish = useAction(() => signIn({}), { showsOwnError: true, outdates: [] });
  const { mutate: finishSingleSignOn } = finish;
  useEffect(() => {
    if (isDue.current) finishSingleSignOn();
    isDue.current = false;
  }, [finishSingleSignOn]);

  if (finish.isPending) return <Loading />;
  if (awaitingCode) {
    return <CodeStep onCode={(code) => signIn(awaitingCode, code)} onBack={() => setAwaitingCode(undefined)} />;
  }
  return (
    <EntryPage title="Sign in" description="Welcome back.">
      <ErrorMessage error={providerError ?? finish.error} />
      <ApiForm form={form} label="Sign in" fullWidth onSubmit={(credentials) => signIn({ credentials })}>
        <TextInput {...EMAIL_FIELD} autoComplete="username" {...form.getInputProps('email')} />
        <PasswordField {...form.getInputProps('password')} />
      </ApiForm>
      <SingleSignOnButton />
      <EntryLink to="/forgot-password">Forgotten your password?</EntryLink>
      <EntryLink to="/register" lead="New here?">
        Create an account
      </EntryLink>
    </EntryPage>
  );
}

export default function SignInPage(): ReactNode {
  const { next } = useNextPath();
  return useAccount() ? <Navigate to={next} replace /> : <SignIn />;
}
