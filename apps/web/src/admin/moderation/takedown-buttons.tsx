import { Checkbox, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { ReasonButton } from '../parts/reason-button';

interface TakedownButtonProps {
  /** Undefined while `children` still asks for the track. */
  trackId: string | undefined;
  label?: string;
  size?: 'xs';
  children?: ReactNode;
}

/** On a track that is down already, it replaces the reason and can refund the buyers after all. */
export function TakedownButton({ trackId = '', label = 'Take down', size, children }: TakedownButtonProps): ReactNode {
  const [refunds, setRefunds] = useState(false);
  const params = { path: { id: trackId } };
  return (
    <ReasonButton
      label={label}
      size={size}
      title="Take the track down?"
      confirmLabel={refunds ? 'Take down and refund' : 'Take down'}
      isDestructive
      canConfirm={trackId !== ''}
      readers="The owner gets it by mail."
      maxLength={1000}
      success="The track is down."
      onConfirm={(reason) =>
        unwrap(api.PUT('/api/v1/admin/tracks/{id}/takedown', { params, body: { reason, refund_buyers: refunds } }))
      }
      onDone={() => setRefunds(false)}
    >
      {children}
      <Text size="sm">
        Only admins can still hear it, and it cannot be sold or uploaded again. Unpaid orders are cancelled, unsent
        payouts are held, and its open reports are upheld. The owner may appeal.
      </Text>
      <Checkbox
        label="Refund everyone who bought it"
        description="The sellers’ shares are taken back. Lifting the takedown does not undo the refunds."
        checked={refunds}
        onChange={(event) => setRefunds(event.currentTarget.checked)}
      />
    </ReasonButton>
  );
}

export function LiftTakedownButton({ trackId: id }: { trackId: string }): ReactNode {
  return (
    <ReasonButton
      label="Lift"
      size="xs"
      title="Lift the takedown?"
      readers="The owner can read it."
      maxLength={1000}
      success="The takedown is lifted."
      onConfirm={(reason) =>
        unwrap(api.DELETE('/api/v1/admin/tracks/{id}/takedown', { params: { path: { id } }, body: { reason } }))
      }
    >
      <Text size="sm">The track returns with its products and licences, and the payouts that it held go out.</Text>
    </ReasonButton>
  );
}
