import { Button, type ButtonProps, Group, Modal, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { ApiError } from '../api/api-error';
import { newIdempotencyKey } from '../api/idempotency-key';
import { useAction } from '../api/use-action';
import { ErrorMessage } from './states';

interface ConfirmButtonProps<Result> extends Omit<ButtonProps, 'children'> {
  label: string;
  title: string;
  /** What will happen, and any fields. The dialog is a form, so `required` works. */
  children: ReactNode;
  confirmLabel?: string;
  canConfirm?: boolean;
  isDestructive?: boolean;
  success?: string;
  /** Send the key with anything that moves money. */
  onConfirm: (idempotencyKey: string) => Promise<Result>;
  onDone?: (result: Result) => void;
  /** Once the dialog has gone, with or without acting. */
  onClosed?: () => void;
}

/** A button that asks first. */
export function ConfirmButton<Result>(props: ConfirmButtonProps<Result>): ReactNode {
  const {
    label,
    title,
    children,
    confirmLabel = label,
    canConfirm = true,
    isDestructive,
    success,
    onConfirm,
    onDone,
    onClosed,
    ...button
  } = props;
  const [isOpen, setOpen] = useState(false);
  const [key, setKey] = useState(newIdempotencyKey);
  const action = useAction(
    async () => {
      try {
        return await onConfirm(key);
      } catch (error) {
        // After a lost answer the key stays, even if the dialog is closed, so that a second try cannot act twice.
        if (error instanceof ApiError && error.status < 500 && !error.code.startsWith('idempotency'))
          setKey(newIdempotencyKey());
        throw error;
      }
    },
    {
      success,
      showsOwnError: true,
      onSuccess: (result) => {
        setOpen(false);
        setKey(newIdempotencyKey());
        onDone?.(result);
      },
    },
  );
  return (
    <>
      <Button
        variant="default"
        {...button}
        onClick={() => {
          action.reset();
          setOpen(true);
        }}
      >
        {label}
      </Button>
      <Modal
        opened={isOpen}
        onClose={() => setOpen(action.isPending)}
        onExitTransitionEnd={onClosed}
        title={title}
        styles={{ title: { fontWeight: 650 } }}
      >
        <form
          onSubmit={(event) => {
            event.preventDefault();
            event.stopPropagation();
            if (canConfirm && !action.isPending) action.mutate();
          }}
        >
          <Stack>
            {children}
            <ErrorMessage error={action.error} />
            <Group justify="flex-end" gap="xs">
              <Button variant="default" disabled={action.isPending} onClick={() => setOpen(false)}>
                Cancel
              </Button>
              <Button
                type="submit"
                color={isDestructive ? 'red.9' : undefined}
                disabled={!canConfirm}
                loading={action.isPending}
              >
                {confirmLabel}
              </Button>
            </Group>
          </Stack>
        </form>
      </Modal>
    </>
  );
}
