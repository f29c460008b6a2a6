import { Checkbox, NativeSelect, Text } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { CURRENCIES, formatAmount, parseAmount, type Schemas } from 'veza/client';
import { hasCode, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { AmountInput } from '../../components/amount-input';
import { oneOf, optionsOf } from '../parts/filters';
import { ReasonButton } from '../parts/reason-button';
import { UserPicker } from '../users/user-picker';
import { ADJUSTMENT_TYPES, type AdjustmentType, EFFECTS, isForSeller, readersOf } from './adjustment-types';

interface Draft {
  type: AdjustmentType;
  currency: Schemas['AdjustmentInput']['currency'];
  typed: string;
  sellerId: string;
}

export function AdjustmentButton(): ReactNode {
  const [draft, setDraft] = useSetState<Draft>({ type: 'processor_fee', currency: 'EUR', typed: '', sellerId: '' });
  const [doubt, setDoubt] = useState<'none' | 'raised' | 'overruled'>('none');
  const { type, currency, typed, sellerId } = draft;
  const amount = parseAmount(typed, currency).amount ?? 0;
  // A confirmation holds only for the figures that the server doubted.
  const change = (fields: Partial<Draft>): void => {
    setDraft(fields);
    setDoubt('none');
  };
  const book = async (reason: string, key: string): Promise<void> => {
    const body = {
      type,
      amount,
      currency,
      reason,
      seller_id: isForSeller(type) ? sellerId : undefined,
      confirm: doubt === 'overruled',
    };
    try {
      await unwrap(api.POST('/api/v1/admin/adjustments', { params: { header: { 'Idempotency-Key': key } }, body }));
    } catch (error) {
      if (hasCode(error, 'confirmation_needed')) setDoubt('raised');
      throw error;
    }
  };
  return (
    <ReasonButton
      label="Book an adjustment"
      variant="filled"
      title="Book an adjustment"
      confirmLabel={`Book ${formatAmount(amount, currency)}`}
      canConfirm={amount > 0 && doubt !== 'raised' && (sellerId !== '' || !isForSeller(type))}
      readers={readersOf(type)}
      success="The adjustment is booked."
      onConfirm={book}
      onDone={() => change({ typed: '', sellerId: '' })}
    >
      <NativeSelect
        label="Kind"
        data={optionsOf(ADJUSTMENT_TYPES)}
        value={type}
        onChange={(event) => change({ type: oneOf(ADJUSTMENT_TYPES, event.currentTarget.value) ?? type })}
      />
      <Text size="sm">{EFFECTS[type].booked}</Text>
      {isForSeller(type) && (
        <UserPicker label="Seller" required value={sellerId} onChange={(id) => change({ sellerId: id })} />
      )}
      <NativeSelect
        label="Currency"
        data={CURRENCIES}
        value={currency}
        onChange={(event) => change({ currency: event.currentTarget.value as Draft['currency'] })}
      />
      <AmountInput
        label="Amount"
        required
        currency={currency}
        value={typed}
        onChange={(text) => change({ typed: text })}
      />
      {doubt !== 'none' && (
        <Checkbox
          label="I have checked it, and it is right"
          checked={doubt === 'overruled'}
          onChange={(event) => setDoubt(event.currentTarget.checked ? 'overruled' : 'raised')}
        />
      )}
    </ReasonButton>
  );
}
