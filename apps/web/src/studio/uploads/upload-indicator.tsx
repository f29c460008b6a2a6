import { Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { Upload } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link } from 'react-router';
import { useAccount } from '../../api/session';
import { isUnfinished, stopUploads, useUploads } from './upload-state';

/** Stands in the header while files are on their way, and warns before the tab is closed. */
export function UploadIndicator(): ReactNode {
  const unfinished = useUploads().filter(isUnfinished);
  const accountId = useAccount()?.id;
  useEffect(() => stopUploads, [accountId]);
  useWindowEvent('beforeunload', (event) => {
    if (unfinished.length > 0) event.preventDefault();
  });
  const [first] = unfinished;
  if (!first) return null;
  const { track_id: trackId, kind } = first.target;
  return (
    <Button
      component={Link}
      to={trackId ? `/studio/tracks/${trackId}?tab=${kind ? 'files' : 'versions'}` : '/studio/upload'}
      size="xs"
      variant="light"
      visibleFrom="xs"
      leftSection={<Upload size={14} aria-hidden />}
    >
      {unfinished.length} uploading
    </Button>
  );
}
