import { TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ComponentProps, ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { ConfirmButton } from '../components/confirm-button';
import { PasswordField, REQUIRED } from './api-form';
import { CODE_FIELD, secondFactorOf } from './second-factor';

interface PasswordConfirmProps<Result> extends Omit<ComponentProps<typeof ConfirmButton<Result>>, 'onConfirm'> {
  needsCode?: boolean;
  onConfirm: (proof: Schemas['ProofInput']) => Promise<Result>;
}

/** A button that asks for the password first. */
export function PasswordConfirm<Result>(props: PasswordConfirmProps<Result>): ReactNode {
  const { needsCode, onConfirm, onDone, children, ...button } = props;
  const [password, setPassword] = useInputState('');
  const [code, setCode] = useInputState('');
  const forget = (): void => {
    setPassword('');
    setCode('');
  };
  return (
    <ConfirmButton
      {...button}
      onConfirm={() => onConfirm({ password, ...secondFactorOf(code) })}
      onDone={onDone}
      onClosed={forget}
    >
      {children}
      <PasswordField value={password} onChange={setPassword} />
      {needsCode && <TextInput {...REQUIRED} {...CODE_FIELD} value={code} onChange={setCode} />}
    </ConfirmButton>
  );
}
