import { Button, CloseButton, Group, Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { countOf, formatBytes } from '../../components/format';
import { Page, Section } from '../../components/page';
import { ErrorMessage } from '../../components/states';
import { Row, Rows } from '../parts/rows';
import { useRefreshWhile } from '../parts/use-refresh-while';
import { type Audience, AudienceQuestions } from '../tracks/audience-questions';
import { DropZone } from './drop-zone';
import { UploadList } from './upload-list';
import { fileIdOf, uploadFiles } from './upload-queue';
import { useUploads } from './upload-state';

const MAX_IDS = 100;

/** Mounted for each batch, so that no answer is ever carried over. */
function ChosenFiles({ files, onChange }: { files: File[]; onChange: (files: File[]) => void }): ReactNode {
  const account = useAccount();
  const [audience, setAudience] = useState<Audience>({ visibility: null, downloadable: null });
  const { visibility, downloadable } = audience;
  const isAnswered = visibility !== null && downloadable !== null;
  const start = (): void => {
    if (!account || !isAnswered) return;
    uploadFiles(account.id, files, { visibility, downloadable: String(downloadable) });
    onChange([]);
  };
  return (
    <Section
      boxed
      title="Before you upload"
      description="Titles and covers come from the files. You can edit them after."
    >
      <Rows label="Chosen files">
        {files.map((file) => (
          <Row
            key={fileIdOf(file)}
            title={file.name}
            facts={[formatBytes(file.size)]}
            end={
              <CloseButton
                aria-label={`Leave out ${file.name}`}
                onClick={() => onChange(files.filter((other) => other !== file))}
              />
            }
          />
        ))}
      </Rows>
      <AudienceQuestions value={audience} onChange={(change) => setAudience({ ...audience, ...change })} />
      <Group justify="flex-end">
        {!isAnswered && (
          <Text size="sm" c="dimmed">
            Answer both questions to start.
          </Text>
        )}
        <Button disabled={!isAnswered} onClick={start}>
          Upload {countOf(files.length, 'file')}
        </Button>
      </Group>
    </Section>
  );
}

function NewTracks(): ReactNode {
  const uploads = useUploads().filter(({ target }) => !target.track_id);
  const ids = uploads.flatMap(({ trackId }) => trackId ?? []).slice(-MAX_IDS);
  const { data, error } = useQuery({
    queryKey: ['studio-tracks', 'uploaded', ids],
    queryFn: () => unwrap(api.GET('/api/v1/tracks', { params: { query: { ids, limit: MAX_IDS } } })),
    placeholderData: keepPreviousData,
    enabled: ids.length > 0,
  });
  const isProcessing = data?.tracks.some(({ status }) => status === 'processing') ?? false;
  useRefreshWhile(ids.length > 0 && (isProcessing || error !== null), 'studio-tracks');
  if (uploads.length === 0) return null;
  return (
    <Section title="Uploads" description="They go on while you look around Veza. Keep this tab open.">
      <UploadList uploads={uploads} tracks={data?.tracks} />
      <ErrorMessage error={error} />
    </Section>
  );
}

function useStorageLine(): string | undefined {
  const { data } = useQuery({ queryKey: ['storage'], queryFn: () => unwrap(api.GET('/api/v1/users/me/storage')) });
  if (!data || data.storage.quota_bytes === null) return undefined;
  return `You use ${formatBytes(data.storage.used_bytes)} of ${formatBytes(data.storage.quota_bytes)}.`;
}

export default function UploadPage(): ReactNode {
  const [files, setFiles] = useState<File[]>([]);
  const add = (added: File[]): void =>
    setFiles((chosen) => [...new Map([...chosen, ...added].map((file) => [fileIdOf(file), file])).values()]);
  return (
    <Page title="Upload" description={useStorageLine()}>
      <DropZone
        title="Drop your tracks here"
        hint="WAV, FLAC, AIFF, MP3, M4A, Ogg and more. The original is kept exactly as you send it."
        onFiles={add}
      />
      {files.length > 0 && <ChosenFiles files={files} onChange={setFiles} />}
      <NewTracks />
    </Page>
  );
}
