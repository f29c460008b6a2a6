import { Button, type ButtonProps } from '@mantine/core';
import { ShoppingBag } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { formatAmount, type Schemas } from 'veza/client';

const TiersDialog = lazy(() => import('./tiers-dialog'));

interface BuyButtonProps extends ButtonProps {
  trackId?: string;
  releaseId?: string;
  /** The lowest price, where the caller knows it. */
  price?: Schemas['TrackPriceView'] | null;
}

/** Makes no call until it is pressed. */
export function BuyButton({ trackId, releaseId, price, ...button }: BuyButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button leftSection={<ShoppingBag size={16} aria-hidden />} {...button} onClick={() => setOpen(true)}>
        {price?.unit_amount ? `Buy from ${formatAmount(price.unit_amount, price.currency)}` : 'Buy'}
      </Button>
      <Suspense>
        {isOpen && <TiersDialog trackId={trackId} releaseId={releaseId} onClose={() => setOpen(false)} />}
      </Suspense>
    </>
  );
}
