import { Badge, Button, Checkbox, CopyButton, Group, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { formatDate, formatTime } from '../../components/format';
import { Section } from '../../components/page';
import { Paged } from '../../components/states';
import { appUrl } from '../../page';
import { DialogButton } from '../parts/dialog-button';
import { NoRows, Row, Rows } from '../parts/rows';
import { SaveForm } from '../parts/save-form';
import { hasPassed, toInstant } from '../parts/times';

type Track = Schemas['TrackView'];

function MadeLink({ url, onDone }: { url: string; onDone: () => void }): ReactNode {
  return (
    <Stack>
      <TextInput
        label="Share link"
        description="Copy it now. It is not shown again."
        readOnly
        autoFocus
        value={url}
        onFocus={(event) => event.currentTarget.select()}
      />
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={onDone}>
          Done
        </Button>
        <CopyButton value={url}>
          {({ copied, copy }) => <Button onClick={copy}>{copied ? 'Copied' : 'Copy'}</Button>}
        </CopyButton>
      </Group>
    </Stack>
  );
}

function NewLink({ track, onDone }: { track: Track; onDone: () => void }): ReactNode {
  const [token, setToken] = useState<string>();
  const form = useForm({ initialValues: { label: '', expires_at: '', allowsDownload: false, isPinned: false } });
  if (token) return <MadeLink url={appUrl(`/shared/${token}`)} onDone={onDone} />;
  const save = (values: typeof form.values): Promise<{ share: Schemas['ShareWithTokenView'] }> => {
    const body = {
      label: values.label.trim() || undefined,
      permission: values.allowsDownload ? 'download' : 'stream',
      expires_at: toInstant(values.expires_at),
      version: values.isPinned ? track.version : undefined,
    } as const;
    return unwrap(api.POST('/api/v1/tracks/{id}/share', { params: { path: { id: track.id } }, body }));
  };
  return (
    <SaveForm form={form} save={save} label="Make the link" onSaved={({ share }) => setToken(share.token)}>
      <TextInput
        label="Who is it for?"
        description="Only you see this."
        maxLength={100}
        {...form.getInputProps('label')}
      />
      <TextInput
        type="datetime-local"
        label="Ends on"
        description="Leave it empty, and the link works until you revoke it."
        {...form.getInputProps('expires_at')}
      />
      <Checkbox
        label="Allow downloading the original"
        {...form.getInputProps('allowsDownload', { type: 'checkbox' })}
      />
      <Checkbox
        label={`Stay on version ${track.version} when I upload a new one`}
        {...form.getInputProps('isPinned', { type: 'checkbox' })}
      />
    </SaveForm>
  );
}

function LinkRow({ share }: { share: Schemas['ShareView'] }): ReactNode {
  return (
    <Row
      title={share.label ?? `Link of ${formatDate(share.created_at)}`}
      facts={[
        share.permission === 'download' ? 'Listen and download' : 'Listen only',
        share.version !== null && `Version ${share.version}`,
        share.expires_at && `Until ${formatTime(share.expires_at)}`,
      ]}
      end={
        <>
          {hasPassed(share.expires_at) && <Badge color="gray">Ended</Badge>}
          <ConfirmButton
            label="Revoke"
            title="Revoke this link?"
            size="xs"
            isDestructive
            onConfirm={() => unwrap(api.DELETE('/api/v1/tracks/share/{id}', { params: { path: { id: share.id } } }))}
          >
            <Text>It stops working at once, for everyone who has it.</Text>
          </ConfirmButton>
        </>
      }
    />
  );
}

export function ShareLinks({ track }: { track: Track }): ReactNode {
  const list = usePagedList(
    ['shares', track.id],
    (cursor) =>
      unwrap(api.GET('/api/v1/tracks/{id}/shares', { params: { path: { id: track.id }, query: { cursor } } })),
    (page) => page.shares,
  );
  return (
    <Section
      title="Share links"
      description="Anyone with a link can listen, with no account, even while the track is private."
      actions={<DialogButton label="New link">{(close) => <NewLink track={track} onDone={close} />}</DialogButton>}
    >
      <Paged list={list} empty={<NoRows>You have not shared this track yet.</NoRows>}>
        {(shares) => (
          <Rows label="Share links">
            {shares.map((share) => (
              <LinkRow key={share.id} share={share} />
            ))}
          </Rows>
        )}
      </Paged>
    </Section>
  );
}
