import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { REQUIRED } from './api-form';

export function UsernameField(input: TextInputProps): ReactNode {
  return (
    <TextInput
      {...REQUIRED}
      label="Username"
      description="3 to 30 characters. It is in the address of your page."
      autoComplete="nickname"
      autoCapitalize="none"
      dir="auto"
      {...input}
    />
  );
}
