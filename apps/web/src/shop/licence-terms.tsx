import { Badge, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { humanise } from '../components/format';
import { FILE_NAMES, type Product } from './offers';

export function ProductBadges({ product }: { product: Product }): ReactNode {
  return (
    <Group gap={6}>
      {product.exclusive && <Badge variant="filled">Exclusive</Badge>}
      {product.release_id && <Badge>Whole release</Badge>}
      {product.files.map((file) => (
        <Badge key={file} color="gray">
          {FILE_NAMES[file]}
        </Badge>
      ))}
    </Group>
  );
}

/** The seller's terms, folded away because they can be long. */
export function LicenceTerms({ of }: { of: Pick<Product, 'license_type' | 'license_terms'> }): ReactNode {
  const name = (
    <>
      Licence: <bdi>{humanise(of.license_type)}</bdi>
    </>
  );
  if (!of.license_terms) {
    return (
      <Text size="sm" c="dimmed">
        {name}
      </Text>
    );
  }
  return (
    <details>
      <Text component="summary" size="sm" c="dimmed" py={2} style={{ cursor: 'pointer' }}>
        {name}, with its terms
      </Text>
      <Text size="sm" dir="auto" mt={4} style={{ whiteSpace: 'pre-wrap' }}>
        {of.license_terms}
      </Text>
    </details>
  );
}
