import { Badge, FileInput, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { formatBytes, formatDuration, formatTime } from '../../components/format';
import { Section } from '../../components/page';
import { Paged } from '../../components/states';
import { DownloadButton } from '../parts/download-button';
import { Row, Rows } from '../parts/rows';
import { UploadList } from '../uploads/upload-list';
import { uploadFiles } from '../uploads/upload-queue';
import { useUploads } from '../uploads/upload-state';
import { ProcessingBadge } from './track-badges';

type Track = Schemas['TrackView'];

function NewVersion({ track }: { track: Track }): ReactNode {
  const account = useAccount();
  const [file, setFile] = useState<File | null>(null);
  const start = (): Promise<void> => {
    if (account && file) uploadFiles(account.id, [file], { track_id: track.id });
    return Promise.resolve();
  };
  const listeners = track.visibility === 'public' ? 'This track is public, so everyone' : 'Whoever can hear this track';
  return (
    <ConfirmButton
      label="New version"
      title="Upload a new version"
      confirmLabel="Upload"
      variant="filled"
      canConfirm={file !== null}
      onConfirm={start}
      onDone={() => setFile(null)}
    >
      <FileInput label="Audio file" placeholder="Choose a file" value={file} onChange={setFile} />
      <Text size="sm">
        {listeners} gets the new version at once{track.downloadable && ', and may download it'}. Buyers keep the one
        that they bought.
      </Text>
    </ConfirmButton>
  );
}

function VersionRow({ track, audio }: { track: Track; audio: Schemas['VersionView'] }): ReactNode {
  const params = { path: { id: track.id }, query: { version: audio.version } };
  return (
    <Row
      title={`Version ${audio.version}`}
      facts={[
        audio.original_filename,
        audio.status === 'ready' && formatDuration(audio.duration_seconds),
        formatBytes(audio.size_bytes),
        audio.loudness_lufs !== null && `${audio.loudness_lufs.toFixed(1)} LUFS`,
        formatTime(audio.created_at),
      ]}
      end={
        <>
          {audio.version === track.version && <Badge color="gray">Current</Badge>}
          <ProcessingBadge status={audio.status} />
          <DownloadButton
            size="xs"
            filename={audio.original_filename ?? `${track.title} (version ${audio.version})`}
            read={() => unwrap(api.GET('/api/v1/tracks/{id}/download', { params, parseAs: 'blob' }))}
          />
        </>
      }
    >
      {audio.failure_reason && <Text size="sm">{audio.failure_reason}</Text>}
    </Row>
  );
}

export function Versions({ track }: { track: Track }): ReactNode {
  const list = usePagedList(
    ['studio-tracks', track.id, 'versions', track.version, track.status],
    (cursor) =>
      unwrap(api.GET('/api/v1/tracks/{id}/versions', { params: { path: { id: track.id }, query: { cursor } } })),
    (page) => page.versions,
  );
  const uploads = useUploads().filter(
    ({ target, stage }) => target.track_id === track.id && !target.kind && stage !== 'done',
  );
  return (
    <Section
      title="Versions"
      description="A new mix keeps the track’s page, likes and links. Earlier ones are kept."
      actions={<NewVersion track={track} />}
    >
      <UploadList uploads={uploads} />
      <Paged list={list} empty={null}>
        {(versions) => (
          <Rows label="Versions">
            {versions.map((audio) => (
              <VersionRow key={audio.version} track={track} audio={audio} />
            ))}
          </Rows>
        )}
      </Paged>
    </Section>
  );
}
