import { Badge, Text } from '@mantine/core';
import { TicketPercent } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { countOf, formatTime } from '../../components/format';
import { Page } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { DialogButton } from '../parts/dialog-button';
import { Row, Rows } from '../parts/rows';
import { hasPassed } from '../parts/times';
import { DiscountForm } from './discount-form';

function DiscountRow({ discount }: { discount: Schemas['DiscountView'] }): ReactNode {
  const { id, redemptions, max_redemptions: limit, expires_at: expiresAt, product_ids: productIds } = discount;
  const hasEnded = hasPassed(expiresAt) || (limit !== null && redemptions >= limit);
  return (
    <Row
      title={discount.code}
      facts={[
        productIds ? `For ${countOf(productIds.length, 'tier')}` : 'For all that you sell',
        limit === null ? `Used ${countOf(redemptions, 'time')}` : `Used ${redemptions} of ${limit} times`,
        expiresAt && `Until ${formatTime(expiresAt)}`,
      ]}
      end={
        <>
          {hasEnded && <Badge color="gray">Ended</Badge>}
          <Text fw={650} mr="xs">
            {discount.percent_off}% off
          </Text>
          <ConfirmButton
            label="Delete"
            title="Delete this code?"
            size="xs"
            isDestructive
            onConfirm={() => unwrap(api.DELETE('/api/v1/marketplace/discounts/{id}', { params: { path: { id } } }))}
          >
            <Text>Orders that were made with it keep their price.</Text>
          </ConfirmButton>
        </>
      }
    />
  );
}

export default function DiscountsPage(): ReactNode {
  const list = usePagedList(
    ['discounts'],
    (cursor) => unwrap(api.GET('/api/v1/marketplace/discounts', { params: { query: { cursor } } })),
    (page) => page.discounts,
  );
  const empty = (
    <Empty icon={TicketPercent} title="No codes yet">
      Give one to your followers, and they type it in their cart.
    </Empty>
  );
  return (
    <Page
      title="Discount codes"
      actions={<DialogButton label="New code">{(close) => <DiscountForm onDone={close} />}</DialogButton>}
    >
      <Paged list={list} empty={empty}>
        {(discounts) => (
          <Rows label="Discount codes">
            {discounts.map((discount) => (
              <DiscountRow key={discount.id} discount={discount} />
            ))}
          </Rows>
        )}
      </Paged>
    </Page>
  );
}
