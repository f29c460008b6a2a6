import { Checkbox, Group, NativeSelect, SimpleGrid, Switch, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { CURRENCIES, parseAmount, type Schemas, toDecimal } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { AmountInput } from '../../components/amount-input';
import { FILE_NAMES } from '../../shop/offers';
import { changedFields, SaveForm } from '../parts/save-form';

type Product = Schemas['ProductView'];
type ProductInput = Schemas['CreateProductInput'];

export type Sellable = { track_id: string; release_id?: never } | { release_id: string; track_id?: never };

export type Tier = Pick<Product, 'title' | 'currency' | 'license_type' | 'files' | 'exclusive' | 'pay_what_you_want'> &
  Record<'unit_amount' | 'description' | 'license_terms', string>;

export const newTier = (title: string, currency: string): Tier => ({
  title,
  currency,
  unit_amount: '',
  pay_what_you_want: false,
  files: ['original'],
  exclusive: false,
  license_type: 'standard',
  license_terms: '',
  description: '',
});

export const tierOf = (product: Product): Tier => ({
  title: product.title,
  currency: product.currency,
  unit_amount: toDecimal(product.unit_amount, product.currency),
  pay_what_you_want: product.pay_what_you_want,
  files: product.files,
  exclusive: product.exclusive,
  license_type: product.license_type,
  license_terms: product.license_terms ?? '',
  description: product.description ?? '',
});

function toInput(tier: Tier): ProductInput {
  const { amount, error } = parseAmount(tier.unit_amount, tier.currency);
  if (amount === undefined) throw new Error(error);
  return { ...tier, unit_amount: amount, currency: tier.currency as ProductInput['currency'] };
}

interface TierFormProps {
  of: Sellable;
  start: Tier;
  /** Missing for a new tier. */
  productId?: string;
  onDone: () => void;
}

export function TierForm({ of, start, productId, onDone }: TierFormProps): ReactNode {
  const form = useForm<Tier>({
    initialValues: start,
    validate: {
      unit_amount: (typed, { currency }) => parseAmount(typed, currency).error,
      files: (files) => (files.length === 0 ? 'Choose at least one file.' : undefined),
    },
  });
  const field = form.getInputProps;
  const save = (tier: Tier): Promise<Schemas['SavedProductView']> => {
    const input = toInput(tier);
    if (!productId) return unwrap(api.POST('/api/v1/marketplace/products', { body: { ...input, ...of } }));
    // An amount means nothing without its currency, so they always go together.
    const { unit_amount: amount, currency } = input;
    const body = { ...changedFields(toInput(form.getInitialValues()), input), unit_amount: amount, currency };
    return unwrap(api.PUT('/api/v1/marketplace/products/{id}', { params: { path: { id: productId } }, body }));
  };
  const finish = ({ warnings }: Schemas['SavedProductView']): void => {
    for (const { message } of warnings) notifications.show({ color: 'yellow', message, autoClose: false });
    onDone();
  };
  return (
    <SaveForm form={form} save={save} label={productId ? 'Save' : 'Put on sale'} onSaved={finish}>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput label="Name" required maxLength={200} dir="auto" {...field('title')} />
        <TextInput label="Kind of licence" required maxLength={50} dir="auto" {...field('license_type')} />
        <AmountInput
          label={form.values.pay_what_you_want ? 'Lowest price' : 'Price'}
          required
          currency={form.values.currency}
          value={form.values.unit_amount}
          error={form.errors.unit_amount}
          onChange={(typed) => form.setFieldValue('unit_amount', typed)}
        />
        <NativeSelect label="Currency" data={CURRENCIES} {...field('currency')} />
      </SimpleGrid>
      <Switch label="Let buyers pay what they want" {...field('pay_what_you_want', { type: 'checkbox' })} />
      <Checkbox.Group label="The buyer gets" {...field('files')}>
        <Group my="xs">
          {Object.entries(FILE_NAMES).map(([file, name]) => (
            <Checkbox key={file} value={file} label={name} />
          ))}
        </Group>
      </Checkbox.Group>
      {of.track_id && (
        <Switch
          label="Exclusive"
          description="It sells once. That sale ends every other tier of this track, and of releases with it."
          {...field('exclusive', { type: 'checkbox' })}
        />
      )}
      <Textarea label="Description" rows={2} resize="vertical" maxLength={5000} dir="auto" {...field('description')} />
      <Textarea
        label="Licence terms"
        description="What the buyer may do with the music. It goes into their agreement."
        rows={4}
        resize="vertical"
        maxLength={20_000}
        dir="auto"
        {...field('license_terms')}
      />
      <Text size="sm" c="dimmed">
        {productId
          ? 'Orders keep the price, files and terms that they were made with.'
          : 'Putting music on sale switches its free download off.'}
      </Text>
    </SaveForm>
  );
}
