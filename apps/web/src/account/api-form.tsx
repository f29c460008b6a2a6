import { Button, PasswordInput, type PasswordInputProps, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { ApiError } from '../api/api-error';
import { useAction } from '../api/use-action';
import { ErrorMessage } from '../components/states';

interface ApiFormProps<Values extends object> {
  /** Its fields have the API's names, so that a refusal is shown at its field. */
  form: UseFormReturnType<Values>;
  label: string;
  success?: string;
  fullWidth?: boolean;
  onSubmit: (values: Values) => Promise<unknown>;
  children?: ReactNode;
}

const FIELD_OF_CODE: Record<string, string> = { username_taken: 'username', email_taken: 'email' };

function fieldErrorsOf(error: unknown, values: object): [field: string, message: string][] {
  if (!(error instanceof ApiError)) return [];
  const named = Object.entries(error.fields).map(([field, rule]): [string, string] => [field, `This ${rule}.`]);
  named.push([FIELD_OF_CODE[error.code] ?? '', error.message]);
  return named.filter(([field]) => field in values);
}

export function ApiForm<Values extends object>(props: ApiFormProps<Values>): ReactNode {
  const { form, label, success, fullWidth, onSubmit, children } = props;
  const action = useAction(onSubmit, { success, showsOwnError: true });
  const submit = form.onSubmit((values) => {
    if (action.isPending) return;
    action.mutate(values, { onError: (error) => form.setErrors(Object.fromEntries(fieldErrorsOf(error, values))) });
  });
  return (
    <form onSubmit={submit}>
      <Stack maw={480}>
        {children}
        {fieldErrorsOf(action.error, form.getValues()).length === 0 && <ErrorMessage error={action.error} />}
        <Button type="submit" loading={action.isPending} style={{ alignSelf: fullWidth ? 'stretch' : 'flex-start' }}>
          {label}
        </Button>
      </Stack>
    </form>
  );
}

/** For a field of a form in which all are needed, so that none is marked. */
export const REQUIRED = { required: true, withAsterisk: false } as const;

export const EMAIL_FIELD = { ...REQUIRED, label: 'Email address', inputMode: 'email', autoCapitalize: 'none' } as const;

export function PasswordField({ isNew, ...input }: PasswordInputProps & { isNew?: boolean }): ReactNode {
  return (
    <PasswordInput
      {...REQUIRED}
      label="Password"
      autoComplete={isNew ? 'new-password' : 'current-password'}
      description={isNew && 'At least 8 characters.'}
      {...input}
    />
  );
}
