import { Badge, Button, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { formatBytes } from '../../components/format';
import { Row, Rows } from '../parts/rows';
import { ProcessingBadge } from '../tracks/track-badges';
import { removeUpload, retryUpload } from './upload-queue';
import { type FileUpload, isUnfinished } from './upload-state';

type Track = Schemas['TrackView'];

const STAGES = {
  waiting: ['Waiting', 'gray'],
  sending: ['Uploading', 'blue'],
  interrupted: ['Reconnecting', 'yellow'],
  failed: ['Not uploaded', 'red'],
  done: ['Uploaded', 'gray'],
} as const;

function UploadRow({ upload, track }: { upload: FileUpload; track?: Track }): ReactNode {
  const { file, stage, sentBytes, reason } = upload;
  const [label, color] = STAGES[stage];
  const isChecking = stage === 'sending' && sentBytes === file.size;
  const trouble = stage === 'failed' || stage === 'interrupted' ? reason : track?.failure_reason;
  return (
    <Row
      title={track?.title ?? file.name}
      to={track && `/studio/tracks/${track.id}`}
      facts={[
        track && file.name,
        isUnfinished(upload) ? `${formatBytes(sentBytes)} of ${formatBytes(file.size)}` : formatBytes(file.size),
      ]}
      end={
        <>
          <span role="status">
            {track ? (
              <ProcessingBadge status={track.status} />
            ) : (
              <Badge color={color}>{isChecking ? 'Checking' : label}</Badge>
            )}
          </span>
          {stage === 'failed' && (
            <Button size="xs" variant="default" onClick={() => retryUpload(upload)}>
              Try again
            </Button>
          )}
          <Button size="xs" variant="default" onClick={() => removeUpload(upload)}>
            {isUnfinished(upload) ? 'Cancel' : 'Clear'}
          </Button>
        </>
      }
    >
      {isUnfinished(upload) && (
        <Progress
          aria-label={`Upload of ${file.name}`}
          value={Math.floor((sentBytes / Math.max(file.size, 1)) * 100)}
          color={stage === 'interrupted' ? 'yellow' : undefined}
          animated={isChecking}
        />
      )}
      {trouble && <Text size="sm">{trouble}</Text>}
    </Row>
  );
}

/** With `tracks`, a finished upload goes on to show its track's processing. */
export function UploadList({ uploads, tracks = [] }: { uploads: FileUpload[]; tracks?: Track[] }): ReactNode {
  if (uploads.length === 0) return null;
  return (
    <Rows label="Uploads">
      {uploads.map((upload) => (
        <UploadRow key={upload.id} upload={upload} track={tracks.find(({ id }) => id === upload.trackId)} />
      ))}
    </Rows>
  );
}
