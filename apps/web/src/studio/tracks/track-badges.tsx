import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount, type Schemas } from 'veza/client';
import { formatDate } from '../../components/format';

type Track = Schemas['TrackView'];

const STATUSES = { processing: ['Processing', 'blue'], ready: ['Ready', 'pine'], failed: ['Failed', 'red'] } as const;

export function ProcessingBadge({ status }: Pick<Track, 'status'>): ReactNode {
  const [label, color] = STATUSES[status];
  return <Badge color={color}>{label}</Badge>;
}

export function VisibilityBadge({ visibility }: Pick<Track, 'visibility'>): ReactNode {
  return visibility === 'public' ? <Badge>Public</Badge> : <Badge color="gray">Private</Badge>;
}

export function TrackBadges({ track }: { track: Track }): ReactNode {
  const { status, price, publish_at: publishAt } = track;
  return (
    <>
      {status !== 'ready' && <ProcessingBadge status={status} />}
      {track.taken_down_at && <Badge color="red">Taken down</Badge>}
      {price && <Badge color="gray">From {formatAmount(price.unit_amount, price.currency)}</Badge>}
      {track.downloadable && track.visibility === 'public' && <Badge color="gray">Free download</Badge>}
      {publishAt ? (
        <Badge color="blue">Public on {formatDate(publishAt)}</Badge>
      ) : (
        <VisibilityBadge visibility={track.visibility} />
      )}
    </>
  );
}
