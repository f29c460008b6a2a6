import { Group, SimpleGrid, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Wallet } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { formatAmount } from 'veza/client';
import { hasCode, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { Page, Section } from '../../components/page';
import { Empty, Loaded } from '../../components/states';
import { DownloadButton } from '../parts/download-button';
import { Figure } from '../parts/figure';
import { Onboarding } from './onboarding';
import { Transfers } from './transfers';

function Balances(): ReactNode {
  const query = useQuery({
    queryKey: ['balance'],
    queryFn: () => unwrap(api.GET('/api/v1/marketplace/seller/balance')),
  });
  return (
    <Loaded query={query}>
      {({ balances }) =>
        balances.length > 0 && (
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            {balances.map(({ currency, balance, paid_out: paidOut, debt }) => (
              <Fragment key={currency}>
                <Figure label={`Balance in ${currency}`} value={formatAmount(balance, currency)}>
                  {debt > 0
                    ? `You owe ${formatAmount(debt, currency)}, which comes out of later sales`
                    : 'Earned, and not yet paid out'}
                </Figure>
                <Figure label={`Paid out in ${currency}`} value={formatAmount(paidOut, currency)}>
                  Sent through Stripe
                </Figure>
              </Fragment>
            ))}
          </SimpleGrid>
        )
      }
    </Loaded>
  );
}

function Statement(): ReactNode {
  const [first, setFirst] = useState('');
  const [last, setLast] = useState('');
  const query = { from: first || undefined, through: last || undefined };
  return (
    <Section
      boxed
      title="Statement"
      description="Every entry in your books, as CSV. Days are in UTC; with none, you get it all."
    >
      <Group align="flex-end">
        <TextInput
          type="date"
          label="First day"
          value={first}
          onChange={(event) => setFirst(event.currentTarget.value)}
        />
        <TextInput type="date" label="Last day" value={last} onChange={(event) => setLast(event.currentTarget.value)} />
        <DownloadButton
          filename={`${['veza-statement', first, last].filter(Boolean).join('-')}.csv`}
          read={() => unwrap(api.GET('/api/v1/marketplace/seller/statement', { params: { query }, parseAs: 'blob' }))}
        >
          Download statement
        </DownloadButton>
      </Group>
    </Section>
  );
}

export default function PayoutsPage(): ReactNode {
  const query = useQuery({
    queryKey: ['seller-account'],
    queryFn: () => unwrap(api.GET('/api/v1/marketplace/seller/account')),
  });
  return (
    <Page title="Payouts">
      {hasCode(query.error, 'forbidden') ? (
        <Empty icon={Wallet} title="Nothing to pay out">
          Once you sell music, or are offered a share of a track, your earnings are here.
        </Empty>
      ) : (
        <Loaded query={query}>
          {({ account }) => (
            <>
              <Onboarding status={account.status} />
              <Balances />
              <Transfers />
              <Statement />
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}
