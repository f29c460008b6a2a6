import { NativeSelect, Stack, Text, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { COUNTRIES } from '../../components/countries';

export type Billing = Schemas['BillingView'];

export function BillingFields({ value, onChange }: { value: Billing; onChange: (next: Billing) => void }): ReactNode {
  return (
    <Stack gap="xs">
      <NativeSelect
        label="Billing country"
        description="Where you live. Any tax is included in the price."
        autoComplete="country"
        data={[{ value: '', label: 'Choose a country', disabled: true }, ...COUNTRIES]}
        value={value.country}
        onChange={(event) => onChange({ ...value, country: event.currentTarget.value })}
      />
      <details>
        <Text component="summary" size="sm" c="dimmed" py={2} style={{ cursor: 'pointer' }}>
          Name and address for the receipt
        </Text>
        <TextInput
          label="Name"
          mt="xs"
          autoComplete="name"
          maxLength={200}
          value={value.name ?? ''}
          onChange={(event) => onChange({ ...value, name: event.currentTarget.value || null })}
        />
        <Textarea
          label="Address"
          mt="xs"
          rows={3}
          autoComplete="street-address"
          maxLength={500}
          value={value.address ?? ''}
          onChange={(event) => onChange({ ...value, address: event.currentTarget.value || null })}
        />
      </details>
    </Stack>
  );
}
