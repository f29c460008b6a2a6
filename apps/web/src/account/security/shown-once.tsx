import { Button, Code, Group, Modal, Stack } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { saveText } from '../../components/save-file';

interface ShownOnceProps {
  title: string;
  secret: string;
  fileName?: string;
  onClose: () => void;
  children: ReactNode;
}

/** A secret that the API never gives again, so a stray click or key does not close it. */
export function ShownOnce({ title, secret, fileName, onClose, children }: ShownOnceProps): ReactNode {
  const clipboard = useClipboard();
  return (
    <Modal
      opened
      title={title}
      onClose={onClose}
      closeOnClickOutside={false}
      closeOnEscape={false}
      withCloseButton={false}
      styles={{ title: { fontWeight: 650 } }}
    >
      <Stack>
        {children}
        <Code block fz="sm" ta="center" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere', userSelect: 'all' }}>
          {secret}
        </Code>
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={() => clipboard.copy(secret)}>
            {clipboard.copied ? 'Copied' : clipboard.error ? 'Copy it by hand' : 'Copy'}
          </Button>
          {fileName && (
            <Button variant="default" onClick={() => saveText(secret, fileName)}>
              Download
            </Button>
          )}
          <Button onClick={onClose}>I have saved this</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
