import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { Page } from '../../components/page';
import { Empty } from '../../components/states';
import { ChoiceFilter, oneOf, useFilters } from '../parts/filters';
import { RefundRequests } from './refund-requests';

const STATUSES = ['open', 'approved', 'declined', 'closed'] as const;

export default function RefundRequestsPage(): ReactNode {
  const status = oneOf(STATUSES, useFilters().status);
  return (
    <Page
      title="Escalations"
      description="Refund requests that the buyer and the seller could not settle. Each holds the seller’s payout."
      actions={<ChoiceFilter name="status" label="Show" otherwise="Waiting for an admin" choices={STATUSES} />}
    >
      <RefundRequests
        query={status ? { status } : { status: 'open', escalated: true }}
        empty={<Empty icon={Scale} title={status ? `No ${status} requests` : 'Nothing is waiting for you'} />}
      />
    </Page>
  );
}
