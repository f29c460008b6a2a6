import { Modal } from '@mantine/core';
import type { ReactNode } from 'react';

export default function TiersDialog({
  onClose,
}: {
  trackId?: string;
  releaseId?: string;
  onClose: () => void;
}): ReactNode {
  return <Modal opened onClose={onClose} title="Choose a licence" />;
}
