import { Badge, Button, Checkbox, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useInputState } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { Section } from '../../components/page';
import { Loaded } from '../../components/states';
import { ApiForm, EMAIL_FIELD, PasswordField } from '../api-form';
import { useOwnAccount } from '../own-account';
import { PasswordConfirm } from '../password-confirm';
import { Identities } from './identities';
import { TwoFactor } from './two-factor';

function Address({ canChange }: { canChange: boolean }): ReactNode {
  const account = useOwnAccount();
  const [email, setEmail] = useInputState('');
  return (
    <Section title="Email address" actions={account.email_verified && <Badge>Verified</Badge>} boxed>
      <Group justify="space-between" gap="xs">
        <Text miw={0}>
          <bdi>{account.email}</bdi>
        </Text>
        {canChange && (
          <PasswordConfirm
            label="Change address"
            title="Change your address"
            confirmLabel="Send the link"
            success="Open the link that we have mailed to your new address."
            onConfirm={({ password }) => unwrap(api.POST('/api/v1/auth/email/change', { body: { email, password } }))}
          >
            <Text>It changes when you open the link that we mail to the new one.</Text>
            <TextInput {...EMAIL_FIELD} label="New address" autoComplete="email" value={email} onChange={setEmail} />
          </PasswordConfirm>
        )}
      </Group>
    </Section>
  );
}

function ChangePassword(): ReactNode {
  const form = useForm({ initialValues: { current_password: '', new_password: '', keep_api_keys: false } });
  return (
    <Section title="Password" description="Changing it signs you out on your other devices." boxed>
      <ApiForm
        form={form}
        label="Change password"
        success="Your password is changed."
        onSubmit={(body) => unwrap(api.POST('/api/v1/auth/password/change', { body })).then(form.reset)}
      >
        <PasswordField label="Current password" {...form.getInputProps('current_password')} />
        <PasswordField isNew label="New password" {...form.getInputProps('new_password')} />
        <Checkbox
          label="Keep my API keys"
          description="Otherwise they are revoked, in case someone else has made one."
          {...form.getInputProps('keep_api_keys', { type: 'checkbox' })}
        />
      </ApiForm>
    </Section>
  );
}

function SetPassword(): ReactNode {
  const { email } = useOwnAccount();
  const send = useAction(() => unwrap(api.POST('/api/v1/auth/password/reset-request', { body: { email } })), {
    success: 'The link is on its way.',
  });
  return (
    <Section
      title="Password"
      description="You have none yet. You need one to change your address, use two-factor login or delete your account."
      boxed
    >
      <Group>
        <Button variant="default" loading={send.isPending} onClick={() => send.mutate()}>
          Mail me a link to set one
        </Button>
      </Group>
    </Section>
  );
}

export default function SecurityPage(): ReactNode {
  const query = useQuery({ queryKey: ['identities'], queryFn: () => unwrap(api.GET('/api/v1/users/me/identities')) });
  return (
    <Loaded query={query}>
      {(view) => (
        <>
          <Address canChange={view.has_password} />
          {view.has_password ? <ChangePassword /> : <SetPassword />}
          {view.has_password && <TwoFactor />}
          <Identities {...view} />
        </>
      )}
    </Loaded>
  );
}
