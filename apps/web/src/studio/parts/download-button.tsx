import { Button, type ButtonProps } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../../api/use-action';
import { saveUrl } from '../../components/save-file';

const KEEP_MS = 60_000;

interface DownloadButtonProps extends ButtonProps {
  filename: string;
  read: () => Promise<Blob>;
}

/** For a file whose route needs the token, which a link cannot send. */
export function DownloadButton({ filename, read, children = 'Download', ...button }: DownloadButtonProps): ReactNode {
  const download = useAction(read, {
    outdates: [],
    onSuccess: (file) => {
      // Whatever the file is, the browser must save it and never show it as a page of this site.
      const href = URL.createObjectURL(file.slice(0, file.size, 'application/octet-stream'));
      saveUrl(href, filename);
      setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
    },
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
