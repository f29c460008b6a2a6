import { Button, Group, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { messageOf } from '../../api/api-error';
import { useAction } from '../../api/use-action';

interface DiscountFieldProps {
  code: string | undefined;
  /** Throws if the code does not apply. */
  check: (code: string) => Promise<unknown>;
  onChange: (code: string | undefined) => void;
}

/** A code is tried only on request, since an account may try few wrong ones. */
export function DiscountField({ code, check, onChange }: DiscountFieldProps): ReactNode {
  const [typed, setTyped] = useState('');
  const apply = useAction(check, { showsOwnError: true, outdates: [], onSuccess: (_, tried) => onChange(tried) });
  if (code) {
    return (
      <Group justify="space-between" wrap="nowrap">
        <Text size="sm" miw={0}>
          Discount code <b dir="auto">{code}</b>
        </Text>
        <Button variant="default" size="xs" flex="none" onClick={() => onChange(undefined)}>
          Remove code
        </Button>
      </Group>
    );
  }
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (typed.trim()) apply.mutate(typed.trim());
      }}
    >
      <TextInput
        label="Discount code"
        autoComplete="off"
        maxLength={64}
        value={typed}
        error={apply.error && messageOf(apply.error)}
        onChange={(event) => {
          setTyped(event.currentTarget.value);
          apply.reset();
        }}
        inputContainer={(input) => (
          <Group gap="xs" wrap="nowrap" align="flex-start" grow preventGrowOverflow={false}>
            {input}
            <Button type="submit" variant="default" flex="none" loading={apply.isPending}>
              Apply
            </Button>
          </Group>
        )}
      />
    </form>
  );
}
