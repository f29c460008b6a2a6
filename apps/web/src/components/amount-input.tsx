import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount, parseAmount } from 'veza/client';

interface AmountInputProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  currency: string;
  /** The text as it was typed. Read it with `parseAmount`, and fill it with `toDecimal`. */
  value: string;
  onChange: (typed: string) => void;
}

/** Shows beside the field how the text is understood. */
export function AmountInput({ currency, value, onChange, error, ...props }: AmountInputProps): ReactNode {
  const parsed = value.trim() ? parseAmount(value, currency) : undefined;
  const understood = parsed?.amount === undefined ? currency : formatAmount(parsed.amount, currency);
  return (
    <TextInput
      inputMode="decimal"
      autoComplete="off"
      rightSection={understood}
      rightSectionWidth="auto"
      rightSectionPointerEvents="none"
      rightSectionProps={{ style: { paddingInline: 12, fontSize: 13 } }}
      {...props}
      value={value}
      error={parsed?.error ?? error}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
