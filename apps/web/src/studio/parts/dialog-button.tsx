import { Button, type ButtonProps, Modal } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';

interface DialogButtonProps extends Omit<ButtonProps, 'children'> {
  label: string;
  title?: string;
  /** Mounted anew each time that the dialog opens. */
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, title = label, children, ...button }: DialogButtonProps): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      <Button {...button} onClick={open}>
        {label}
      </Button>
      <Modal
        opened={isOpen}
        onClose={close}
        title={title}
        size="lg"
        closeOnClickOutside={false}
        styles={{ title: { fontWeight: 650 } }}
      >
        {children(close)}
      </Modal>
    </>
  );
}
