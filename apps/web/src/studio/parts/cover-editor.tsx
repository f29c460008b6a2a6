import { Button, FileButton, Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useRef } from 'react';
import { asMultipart } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmButton } from '../../components/confirm-button';
import { Cover } from '../../components/pictures';

interface CoverEditorProps {
  of: 'tracks' | 'releases';
  id: string;
  url: string | null;
}

export function CoverEditor({ of, id, url }: CoverEditorProps): ReactNode {
  const path = `/api/v1/${of}/{id}/cover` as const;
  const params = { path: { id } };
  const resetInput = useRef<() => void>(null);
  const upload = useAction(
    (file: File) => unwrap<unknown>(api.PUT(path, { params, body: { file }, bodySerializer: asMultipart })),
    { success: 'The cover is saved.' },
  );
  // A release without a cover of its own shows that of a track, which is not removed here.
  const isOwn = url?.includes(`/${of}/${id}/`);
  return (
    <Stack w={220} gap="sm" flex="none">
      <Cover url={url} id={id} size={220} />
      <Group gap="xs">
        <FileButton
          accept="image/*"
          resetRef={resetInput}
          inputProps={{ 'aria-label': 'Cover picture' }}
          onChange={(file) => {
            if (file) upload.mutate(file);
            resetInput.current?.();
          }}
        >
          {(button) => (
            <Button {...button} size="xs" variant="default" loading={upload.isPending}>
              {isOwn ? 'Change cover' : 'Add a cover'}
            </Button>
          )}
        </FileButton>
        {isOwn && (
          <ConfirmButton
            label="Remove"
            title="Remove the cover?"
            size="xs"
            isDestructive
            onConfirm={() => unwrap(api.DELETE(path, { params }))}
          >
            <Text>You can add another at any time.</Text>
          </ConfirmButton>
        )}
      </Group>
      <Text size="xs" c="dimmed">
        A square picture looks best.
      </Text>
    </Stack>
  );
}
