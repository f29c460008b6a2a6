import { Badge, Code, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { countOf } from '../../components/format';
import { Section } from '../../components/page';
import { Loaded } from '../../components/states';
import { ApiForm, REQUIRED } from '../api-form';
import { PasswordConfirm } from '../password-confirm';
import { QrCode } from './qr-code';
import { ShownOnce } from './shown-once';

interface GivesCodes {
  onCodes: (codes: Schemas['RecoveryCodesView']) => void;
}

function Enrol({ onCodes }: GivesCodes): ReactNode {
  const [enrolment, setEnrolment] = useState<Schemas['EnrolmentView']>();
  const form = useForm({ initialValues: { totp_code: '' } });
  if (!enrolment) {
    return (
      <Group>
        <PasswordConfirm
          label="Set up two-factor login"
          title="Set up two-factor login"
          confirmLabel="Continue"
          onConfirm={(body) => unwrap(api.POST('/api/v1/auth/two-factor/setup', { body }))}
          onDone={setEnrolment}
        >
          <Text>You need an authenticator app. Turning this on signs you out on your other devices.</Text>
        </PasswordConfirm>
      </Group>
    );
  }
  return (
    <ApiForm
      form={form}
      label="Turn on"
      onSubmit={(body) => unwrap(api.POST('/api/v1/auth/two-factor/enable', { body })).then(onCodes)}
    >
      <QrCode text={enrolment.otpauth_url} label="QR code for your authenticator app" />
      <Text size="sm">
        Scan this with your authenticator app, or type in <Code>{enrolment.secret.replace(/.{4}(?!$)/g, '$& ')}</Code>
      </Text>
      <TextInput
        {...REQUIRED}
        label="Six digits from the app"
        inputMode="numeric"
        autoComplete="one-time-code"
        maw={228}
        {...form.getInputProps('totp_code')}
      />
    </ApiForm>
  );
}

function Manage({ codesLeft, onCodes }: GivesCodes & { codesLeft: number }): ReactNode {
  return (
    <>
      <Text size="sm">You have {countOf(codesLeft, 'recovery code')} left.</Text>
      <Group gap="xs">
        <PasswordConfirm
          label="New recovery codes"
          title="Make new recovery codes?"
          confirmLabel="Make new codes"
          needsCode
          onConfirm={(body) => unwrap(api.POST('/api/v1/auth/two-factor/recovery-codes', { body }))}
          onDone={onCodes}
        >
          <Text>The codes that you have now stop working.</Text>
        </PasswordConfirm>
        <PasswordConfirm
          label="Turn off"
          title="Turn two-factor login off?"
          success="Two-factor login is off."
          needsCode
          isDestructive
          onConfirm={(body) => unwrap(api.POST('/api/v1/auth/two-factor/disable', { body }))}
        >
          <Text>Your password alone will then open your account.</Text>
        </PasswordConfirm>
      </Group>
    </>
  );
}

export function TwoFactor(): ReactNode {
  const [codes, setCodes] = useState<Schemas['RecoveryCodesView']>();
  const query = useQuery({ queryKey: ['two-factor'], queryFn: () => unwrap(api.GET('/api/v1/auth/two-factor')) });
  return (
    <Section
      title="Two-factor login"
      description="Signing in also takes a code from your phone."
      actions={query.data?.two_factor.enabled && <Badge>On</Badge>}
      boxed
    >
      <Loaded query={query}>
        {({ two_factor: { enabled, recovery_codes_left: left } }) =>
          enabled ? <Manage codesLeft={left} onCodes={setCodes} /> : <Enrol onCodes={setCodes} />
        }
      </Loaded>
      {codes && (
        <ShownOnce
          title="Your recovery codes"
          secret={codes.recovery_codes.join('\n')}
          fileName="veza-recovery-codes.txt"
          onClose={() => setCodes(undefined)}
        >
          <Text>Each signs you in once if you lose your phone. Keep them safe: they are not shown again.</Text>
        </ShownOnce>
      )}
    </Section>
  );
}
