import { Badge, Button, Group, Modal, Radio, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { countOf, formatBytes, formatDate } from '../../components/format';
import { Section } from '../../components/page';
import { Paged } from '../../components/states';
import { DownloadButton } from '../parts/download-button';
import { NoRows, Row, Rows } from '../parts/rows';
import { DropZone } from '../uploads/drop-zone';
import { UploadList } from '../uploads/upload-list';
import { uploadFiles } from '../uploads/upload-queue';
import { useUploads } from '../uploads/upload-state';

type Track = Schemas['TrackView'];

/** Stems go to buyers, so the kind is asked for each time. */
function KindQuestion({ track, files, onDone }: { track: Track; files: File[]; onDone: () => void }): ReactNode {
  const [kind, setKind] = useState<string | null>(null);
  const start = (): void => {
    if (kind) uploadFiles(track.owner_id, files, { track_id: track.id, kind });
    onDone();
  };
  return (
    <Stack>
      <Text size="sm" c="dimmed" lineClamp={3}>
        <bdi>{files.map(({ name }) => name).join(', ')}</bdi>
      </Text>
      <Radio.Group label="Who may download these?" value={kind} onChange={setKind}>
        <Stack gap="sm" mt="xs">
          <Radio value="stems" label="They are stems" description="You, editors, and buyers of a tier with stems." />
          <Radio value="extra" label="They are working files" description="Only you and editors." />
        </Stack>
      </Radio.Group>
      <Group justify="flex-end">
        <Button disabled={!kind} onClick={start}>
          Upload {countOf(files.length, 'file')}
        </Button>
      </Group>
    </Stack>
  );
}

function AddAttachments({ track }: { track: Track }): ReactNode {
  const [files, setFiles] = useState<File[]>([]);
  const uploads = useUploads().filter(
    ({ target, stage }) => target.track_id === track.id && target.kind && stage !== 'done',
  );
  const clear = (): void => setFiles([]);
  return (
    <>
      <DropZone
        title="Drop stems or working files here"
        hint="Any type of file, one by one or as an archive."
        onFiles={setFiles}
      />
      {files.length > 0 && (
        <Modal opened onClose={clear} title="Add files" styles={{ title: { fontWeight: 650 } }}>
          <KindQuestion track={track} files={files} onDone={clear} />
        </Modal>
      )}
      <UploadList uploads={uploads} />
    </>
  );
}

function AttachmentRow({ file, isOwner }: { file: Schemas['AttachmentView']; isOwner: boolean }): ReactNode {
  const params = { path: { id: file.track_id, attachment_id: file.id } };
  return (
    <Row
      title={file.filename}
      facts={[formatBytes(file.size_bytes), formatDate(file.created_at)]}
      end={
        <>
          {file.kind === 'stems' ? <Badge>Stems</Badge> : <Badge color="gray">Working file</Badge>}
          <DownloadButton
            size="xs"
            filename={file.filename}
            read={() =>
              unwrap(api.GET('/api/v1/tracks/{id}/attachments/{attachment_id}/download', { params, parseAs: 'blob' }))
            }
          />
          {isOwner && (
            <ConfirmButton
              label="Delete"
              title="Delete this file?"
              size="xs"
              isDestructive
              onConfirm={() => unwrap(api.DELETE('/api/v1/tracks/{id}/attachments/{attachment_id}', { params }))}
            >
              <Text>
                <bdi>{file.filename}</bdi> cannot be brought back.
                {file.kind === 'stems' &&
                  ' Buyers keep what they ordered. A tier with stems pauses while there are none.'}
              </Text>
            </ConfirmButton>
          )}
        </>
      }
    />
  );
}

export function Attachments({ track, isOwner }: { track: Track; isOwner: boolean }): ReactNode {
  const list = usePagedList(
    ['studio-tracks', track.id, 'attachments'],
    (cursor) =>
      unwrap(api.GET('/api/v1/tracks/{id}/attachments', { params: { path: { id: track.id }, query: { cursor } } })),
    (page) => page.attachments,
  );
  return (
    <Section title="Stems and working files">
      {isOwner && <AddAttachments track={track} />}
      <Paged list={list} empty={<NoRows>This track has no files beside its audio.</NoRows>}>
        {(files) => (
          <Rows label="Attached files">
            {files.map((file) => (
              <AttachmentRow key={file.id} file={file} isOwner={isOwner} />
            ))}
          </Rows>
        )}
      </Paged>
    </Section>
  );
}
