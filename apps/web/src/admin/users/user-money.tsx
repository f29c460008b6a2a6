import { Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { formatTime } from '../../components/format';
import { Section } from '../../components/page';
import { Loaded } from '../../components/states';
import { HeldPayouts } from '../finance/held-payouts';
import { ReasonButton } from '../parts/reason-button';
import { Facts, Note, Quote } from '../parts/text';
import { labelOf, type ManagedUser } from './use-user';

function PayoutHold({ user, hold }: { user: ManagedUser; hold: Schemas['PayoutHoldView'] | null }): ReactNode {
  const params = { path: { id: user.id } };
  return (
    <>
      {hold && <Quote label={`Payouts are held since ${formatTime(hold.held_at)}`}>{hold.reason}</Quote>}
      <Group>
        {hold ? (
          <ReasonButton
            key="release"
            label="Release payouts"
            title={`Release the payouts of ${labelOf(user)}?`}
            success="The hold is lifted."
            onConfirm={(reason) =>
              unwrap(api.DELETE('/api/v1/admin/users/{id}/payout-hold', { params, body: { reason } }))
            }
          >
            <Text size="sm">Every payout that is due goes out through Stripe, unless something else holds it.</Text>
          </ReasonButton>
        ) : (
          <ReasonButton
            key="hold"
            label="Hold payouts"
            title={`Hold the payouts of ${labelOf(user)}?`}
            success="Their payouts are held."
            onConfirm={(reason) =>
              unwrap(api.PUT('/api/v1/admin/users/{id}/payout-hold', { params, body: { reason } }))
            }
          >
            <Text size="sm">They go on selling and earning, but no new payout is sent until you release them.</Text>
          </ReasonButton>
        )}
      </Group>
    </>
  );
}

export function UserMoney({ user }: { user: ManagedUser }): ReactNode {
  const params = { path: { id: user.id } };
  const money = useQuery({
    queryKey: ['admin-balance', user.id],
    queryFn: () => unwrap(api.GET('/api/v1/admin/users/{id}/balance', { params })),
  });
  return (
    <Section title="Balance and payouts" boxed>
      <Loaded query={money}>
        {({ balances, payout_hold: hold }) => (
          <>
            {balances.length === 0 && <Note>They have earned nothing yet.</Note>}
            {balances.map(({ currency, balance, paid_out: paidOut, debt }) => (
              <Facts
                key={currency}
                large
                facts={{
                  'Owed to them': formatAmount(balance, currency),
                  'Paid out': formatAmount(paidOut, currency),
                  'Their debt': formatAmount(debt, currency),
                }}
              />
            ))}
            <PayoutHold user={user} hold={hold} />
          </>
        )}
      </Loaded>
      <HeldPayouts sellerId={user.id} empty={null} />
    </Section>
  );
}
