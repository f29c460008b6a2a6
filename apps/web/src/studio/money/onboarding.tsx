import { Alert, Button, Group, NativeSelect } from '@mantine/core';
import { CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { COUNTRIES } from '../../components/countries';
import { Section } from '../../components/page';
import { ErrorMessage } from '../../components/states';
import { appUrl } from '../../page';
import { useRefreshWhile } from '../parts/use-refresh-while';

/** By the `onboarding` parameter, with which Stripe sends the user back. */
const ON_RETURN = new Map([
  ['returned', 'If you have given Stripe all that it asked for, this page changes once it has checked your details.'],
  ['expired', 'That link to Stripe was used up. Carry on with a new one.'],
]);

export function Onboarding({ status }: Pick<Schemas['SellerAccountView'], 'status'>): ReactNode {
  const [search] = useSearchParams();
  const outcome = search.get('onboarding') ?? '';
  const [country, setCountry] = useState('');
  useRefreshWhile(outcome === 'returned' && status === 'onboarding', 'seller-account');
  const body = {
    country: country || undefined,
    return_url: appUrl('/studio/payouts?onboarding=returned'),
    refresh_url: appUrl('/studio/payouts?onboarding=expired'),
  };
  const start = useAction(() => unwrap(api.POST('/api/v1/marketplace/seller/onboarding', { body })), {
    showsOwnError: true,
    outdates: [],
    onSuccess: ({ url }) => location.assign(url),
  });
  if (status === 'ready') {
    return (
      <Alert role="status" icon={<CircleCheck aria-hidden />} title="Stripe is ready to pay you">
        Each share is sent by itself once it is due.
      </Alert>
    );
  }
  const isNew = status === 'none';
  return (
    <Section
      boxed
      title={isNew ? 'Set up payouts' : 'Stripe cannot pay you yet'}
      description={
        ON_RETURN.get(outcome) ?? 'Stripe asks who you are and where to send the money. Your earnings wait until then.'
      }
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          start.mutate();
        }}
      >
        <Group align="flex-end">
          <NativeSelect
            label="Your country"
            description="It cannot change once Stripe has your details."
            required={isNew}
            w={320}
            data={[{ value: '', label: isNew ? 'Choose a country' : 'As chosen before' }, ...COUNTRIES]}
            value={country}
            onChange={(event) => setCountry(event.currentTarget.value)}
          />
          <Button type="submit" loading={start.isPending}>
            Continue to Stripe
          </Button>
        </Group>
      </form>
      <ErrorMessage error={start.error} />
    </Section>
  );
}
