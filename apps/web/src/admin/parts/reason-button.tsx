import { Textarea } from '@mantine/core';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { ConfirmButton } from '../../components/confirm-button';

interface ReasonButtonProps<Result> extends Omit<ComponentProps<typeof ConfirmButton<Result>>, 'onConfirm'> {
  /** Who reads the reason. */
  readers?: string;
  maxLength?: number;
  onConfirm: (reason: string, idempotencyKey: string) => Promise<Result>;
}

/** Asks first, and asks why. */
export function ReasonButton<Result>(props: ReasonButtonProps<Result>): ReactNode {
  const {
    readers = 'Only admins read it.',
    maxLength = 500,
    canConfirm = true,
    children,
    onConfirm,
    onDone,
    ...button
  } = props;
  const [reason, setReason] = useState('');
  return (
    <ConfirmButton
      {...button}
      canConfirm={canConfirm && reason.trim() !== ''}
      onConfirm={(key) => onConfirm(reason.trim(), key)}
      onDone={(result) => {
        setReason('');
        onDone?.(result);
      }}
    >
      {children}
      <Textarea
        label="Reason"
        description={`${readers} It is kept for good, so leave personal data out.`}
        required
        rows={3}
        dir="auto"
        maxLength={maxLength}
        value={reason}
        onChange={(event) => setReason(event.currentTarget.value)}
      />
    </ConfirmButton>
  );
}
