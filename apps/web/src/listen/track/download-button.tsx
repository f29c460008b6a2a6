import { Button } from '@mantine/core';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../../api/use-action';
import type { Track } from '../../player/player-state';
import { rereadTrack } from '../../player/track-access';

export function DownloadButton({ track }: { track: Track }): ReactNode {
  const download = useAction(
    async () => {
      // The page may have been open for longer than its link lasts.
      const { download_url: href } = await rereadTrack(track.id);
      if (!href) throw new Error('This track can no longer be downloaded.');
      Object.assign(document.createElement('a'), { href, download: '' }).click();
    },
    { outdates: [] },
  );
  return (
    track.download_url && (
      <Button
        variant="default"
        leftSection={<Download size={16} aria-hidden />}
        loading={download.isPending}
        onClick={() => download.mutate()}
      >
        Download
      </Button>
    )
  );
}
