import { Pill, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { SaveForm } from '../parts/save-form';
import { SearchPicker } from '../parts/search-picker';
import { toInstant } from '../parts/times';

type Product = Schemas['ProductView'];

function labelOf({ title, track, release_id: releaseId, unit_amount: amount, currency }: Product): string {
  const music = releaseId || track?.title === title ? undefined : track?.title;
  return [music, title, formatAmount(amount, currency)].filter(Boolean).join(' · ');
}

export function DiscountForm({ onDone }: { onDone: () => void }): ReactNode {
  const sellerId = useAccount()?.id;
  const [products, setProducts] = useState<Product[]>([]);
  const form = useForm({ initialValues: { code: '', percent_off: '', max_redemptions: '', expires_at: '' } });
  const ids = products.map(({ id }) => id);
  const save = (values: typeof form.values): Promise<unknown> => {
    const body = {
      code: values.code,
      percent_off: Number(values.percent_off),
      max_redemptions: values.max_redemptions === '' ? undefined : Number(values.max_redemptions),
      expires_at: toInstant(values.expires_at),
      product_ids: ids.length > 0 ? ids : undefined,
    };
    return unwrap(api.POST('/api/v1/marketplace/discounts', { body }));
  };
  const search = async (q: string | undefined): Promise<Product[]> =>
    (await unwrap(api.GET('/api/v1/marketplace/products', { params: { query: { seller_id: sellerId, q } } }))).products;
  return (
    <SaveForm form={form} save={save} label="Make the code" onSaved={onDone}>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput label="Code" required maxLength={64} dir="auto" {...form.getInputProps('code')} />
        <TextInput
          label="Percent off"
          required
          max={100}
          type="number"
          min={1}
          {...form.getInputProps('percent_off')}
        />
        <TextInput
          label="Most orders"
          placeholder="No limit"
          type="number"
          min={1}
          {...form.getInputProps('max_redemptions')}
        />
        <TextInput type="datetime-local" label="Ends on" {...form.getInputProps('expires_at')} />
      </SimpleGrid>
      <SearchPicker
        label="Only for these tiers"
        placeholder="Search what you sell"
        queryKey={['studio-products', 'picker']}
        search={search}
        labelOf={labelOf}
        without={ids}
        onPick={(product) => setProducts([...products, product])}
      />
      <Pill.Group>
        {products.map((product) => (
          <Pill
            key={product.id}
            withRemoveButton
            removeButtonProps={{ 'aria-label': `Leave out ${product.title}`, 'aria-hidden': false, tabIndex: 0 }}
            onRemove={() => setProducts(products.filter((other) => other !== product))}
          >
            {labelOf(product)}
          </Pill>
        ))}
      </Pill.Group>
      {products.length === 0 && (
        <Text size="sm" c="dimmed">
          With none chosen, the code is good for all that you sell, now and later, exclusives included.
        </Text>
      )}
    </SaveForm>
  );
}
