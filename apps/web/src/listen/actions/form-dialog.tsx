import { Button, Group, Modal, Stack } from '@mantine/core';
import type { UseMutationResult } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { ErrorMessage } from '../../components/states';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered, so that its script and its calls wait until it is needed. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  // Mantine gives the focus back only when a dialog that stays rendered is closed.
  const [opener] = useState(() => document.activeElement);
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus({ preventScroll: true }) : undefined), [opener]);
  return (
    <Modal opened onClose={onClose} title={title} styles={{ title: { fontWeight: 650 } }}>
      {children}
    </Modal>
  );
}

interface FormDialogProps<Result> extends DialogProps {
  action: UseMutationResult<Result, Error, void>;
  submitLabel: string;
  isDestructive?: boolean;
}

export function FormDialog<Result>(props: FormDialogProps<Result>): ReactNode {
  const { action, submitLabel, isDestructive, children, ...dialog } = props;
  return (
    <Dialog {...dialog}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!action.isPending) action.mutate();
        }}
      >
        <Stack>
          {children}
          <ErrorMessage error={action.error} />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={dialog.onClose}>
              Cancel
            </Button>
            <Button type="submit" color={isDestructive ? 'red.9' : undefined} loading={action.isPending}>
              {submitLabel}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}
