import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { ReasonButton } from '../parts/reason-button';

export function SuspendButton({ id, username }: { id: string; username: string }): ReactNode {
  return (
    <ReasonButton
      label="Suspend"
      title={`Suspend ${username}?`}
      isDestructive
      success="The account is suspended."
      onConfirm={(reason) =>
        unwrap(api.PUT('/api/v1/admin/users/{id}/suspension', { params: { path: { id } }, body: { reason } }))
      }
    >
      <Text size="sm">
        They are signed out, and their profile and music are hidden. Their unpaid orders and sales are cancelled, and
        their payouts are held. Buyers keep what they bought, and nothing is deleted.
      </Text>
    </ReasonButton>
  );
}
