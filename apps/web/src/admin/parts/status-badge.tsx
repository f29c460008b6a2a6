import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { humanise } from '../../components/format';

const COLORS = {
  pine: ['completed', 'succeeded', 'approved', 'active', 'sent', 'up', 'resolved', 'in_force'],
  red: ['failed', 'disputed', 'charged_back', 'suspended', 'down', 'degraded', 'escalated', 'upheld', 'taken_down'],
  blue: ['pending', 'refund_pending', 'open', 'appeal', 'upcoming'],
};

export function StatusBadge({ status }: { status: string }): ReactNode {
  const [color = 'gray'] = Object.entries(COLORS).find(([, statuses]) => statuses.includes(status)) ?? [];
  return (
    <Badge color={color} miw="max-content">
      {humanise(status)}
    </Badge>
  );
}
