import { Button, Loader } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { hasCode, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { showError } from '../../api/use-action';
import { saveUrl } from '../../components/save-file';
import { FILE_NAMES } from '../offers';

const RETRY_MS = 5000;
const MAX_RETRIES = 24;

interface DownloadButtonProps {
  productId: string;
  file: Schemas['DownloadView']['file'];
  /** One track of a release. */
  track?: Schemas['LicensedTrackView'];
}

/** Asks for a new link each time, which also tells whether the file is made yet. */
export function DownloadButton({ productId, file, track }: DownloadButtonProps): ReactNode {
  const params = { path: { product_id: productId }, query: { file, track_id: track?.track_id } };
  const download = useMutation({
    mutationFn: () => unwrap(api.GET('/api/v1/marketplace/download/{product_id}', { params })),
    retry: (failures, error) => hasCode(error, 'file_not_ready') && failures < MAX_RETRIES,
    retryDelay: RETRY_MS,
    onSuccess: ({ url }) => saveUrl(url),
    onError: showError,
  });
  const name = FILE_NAMES[file];
  const isPreparing = download.isPending && download.failureCount > 0;
  return (
    <Button
      variant={track ? 'subtle' : 'light'}
      size="xs"
      aria-live="polite"
      aria-label={isPreparing ? undefined : `Download ${name}${track ? ` of ${track.title}` : ''}`}
      leftSection={download.isPending ? <Loader size={14} color="currentColor" /> : <Download size={14} aria-hidden />}
      onClick={() => download.isPending || download.mutate()}
    >
      {isPreparing ? `${name} is being prepared` : name}
    </Button>
  );
}
