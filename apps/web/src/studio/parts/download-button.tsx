import { Button, type ButtonProps } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../../api/use-action';
import { saveText } from '../../components/save-file';

interface DownloadButtonProps extends ButtonProps {
  filename: string;
  read: () => Promise<Blob>;
}

/** For a file whose route needs the token, which a link cannot send. */
export function DownloadButton({ filename, read, children = 'Download', ...button }: DownloadButtonProps): ReactNode {
  const download = useAction(read, {
    outdates: [],
    onSuccess: (file) => saveText(file, filename),
  });
  return (
    <Button
      variant="default"
      leftSection={<Download size={14} aria-hidden />}
      loading={download.isPending}
      onClick={() => download.mutate()}
      {...button}
    >
      {children}
    </Button>
  );
}
