import { Badge, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { Section } from '../../components/page';
import { Paged } from '../../components/states';
import { FILE_NAMES } from '../../shop/offers';
import { DialogButton } from '../parts/dialog-button';
import { NoRows, Row, Rows } from '../parts/rows';
import { newTier, type Sellable, TierForm, tierOf } from './tier-form';

type Product = Schemas['ProductView'];

const namesOf = (files: Product['files']): string => files.map((file) => FILE_NAMES[file]).join(', ');

function pauseReason({ missing_files: missing }: Product): string {
  if (missing.length > 0) return `It is on sale again once these can be supplied: ${namesOf(missing)}.`;
  return 'Nobody can buy it while its music is private, has failed or is taken down.';
}

function TierRow({ of, product }: { of: Sellable; product: Product }): ReactNode {
  const { id, unit_amount: amount, currency } = product;
  return (
    <Row
      title={product.title}
      facts={[product.license_type, namesOf(product.files), product.pay_what_you_want && 'Pay what you want']}
      end={
        <>
          {product.exclusive && <Badge color="grape">Exclusive</Badge>}
          {!product.purchasable && <Badge color="yellow">Paused</Badge>}
          <Text fw={650} mr="xs">
            {product.pay_what_you_want && 'From '}
            {formatAmount(amount, currency)}
          </Text>
          <Group gap="xs">
            <DialogButton label="Edit" title="Edit tier" size="xs" variant="default">
              {(close) => <TierForm of={of} start={tierOf(product)} productId={id} onDone={close} />}
            </DialogButton>
            <ConfirmButton
              label="Withdraw"
              title="Withdraw this tier?"
              size="xs"
              isDestructive
              onConfirm={() => unwrap(api.DELETE('/api/v1/marketplace/products/{id}', { params: { path: { id } } }))}
            >
              <Text>Buyers keep their licences. With nothing left on sale, public music may play in full again.</Text>
            </ConfirmButton>
          </Group>
        </>
      }
    >
      {!product.purchasable && <Text size="sm">{pauseReason(product)}</Text>}
    </Row>
  );
}

/** The products of a track, or of a whole release. */
export function Tiers({ of, title }: { of: Sellable; title: string }): ReactNode {
  const list = usePagedList(
    ['studio-products', of],
    (cursor) =>
      unwrap(api.GET('/api/v1/marketplace/products', { params: { query: { ...of, sort: 'oldest', cursor } } })),
    // A release's product also carries the id of its first track.
    (page) => page.products.filter((product) => product.release_id === (of.release_id ?? null)),
  );
  const start = newTier(title, list.items?.[0]?.currency ?? 'EUR');
  return (
    <Section
      title="Tiers"
      description="Each has its own price, files and terms."
      actions={
        <DialogButton label="New tier">{(close) => <TierForm of={of} start={start} onDone={close} />}</DialogButton>
      }
    >
      <Paged list={list} empty={<NoRows>This is not on sale. Add a tier to sell it.</NoRows>}>
        {(products) => (
          <Rows label="Tiers">
            {products.map((product) => (
              <TierRow key={product.id} of={of} product={product} />
            ))}
          </Rows>
        )}
      </Paged>
    </Section>
  );
}
