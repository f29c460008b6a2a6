import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '../../components/states';
import { TabbedPage } from '../parts/tabbed-page';
import { HeldPayouts } from './held-payouts';

export default function HeldPayoutsPage(): ReactNode {
  return (
    <TabbedPage
      title="Held payouts"
      description="Money that sellers have earned. Each goes out once its cause is lifted."
    >
      <HeldPayouts empty={<Empty icon={CircleCheck} title="No payout is held" />} />
    </TabbedPage>
  );
}
