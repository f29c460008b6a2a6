import { FileInput, Switch, Textarea, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { asMultipart, type Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { FormDialog } from '../actions/form-dialog';

type Playlist = Schemas['PlaylistView'];

interface PlaylistFormProps {
  /** Without one, a playlist is created. */
  playlist?: Playlist;
  onSaved?: (playlist: Playlist) => void;
  onClose: () => void;
}

export default function PlaylistForm({ playlist, onSaved, onClose }: PlaylistFormProps): ReactNode {
  const [title, setTitle] = useInputState(playlist?.title ?? '');
  const [description, setDescription] = useInputState(playlist?.description ?? '');
  const [isPublic, setPublic] = useInputState(playlist?.visibility === 'public');
  const [cover, setCover] = useState<File | null>(null);
  const save = useAction(
    async () => {
      const body = {
        title,
        description: description.trim() || null,
        visibility: isPublic ? 'public' : 'private',
      } as const;
      if (!playlist) return unwrap(api.POST('/api/v1/playlists', { body }));
      const params = { path: { id: playlist.id } };
      if (cover) {
        await unwrap(
          api.PUT('/api/v1/playlists/{id}/cover', { params, body: { file: cover }, bodySerializer: asMultipart }),
        );
      }
      return unwrap(api.PUT('/api/v1/playlists/{id}', { params, body }));
    },
    {
      showsOwnError: true,
      outdates: ['playlist', 'playlists'],
      onSuccess: (saved) => {
        onClose();
        onSaved?.(saved.playlist);
      },
    },
  );
  return (
    <FormDialog
      title={playlist ? 'Edit playlist' : 'New playlist'}
      submitLabel={playlist ? 'Save' : 'Create'}
      action={save}
      onClose={onClose}
    >
      <TextInput label="Title" required data-autofocus dir="auto" maxLength={200} value={title} onChange={setTitle} />
      <Textarea
        label="Description"
        dir="auto"
        rows={3}
        maxLength={5000}
        value={description}
        onChange={setDescription}
      />
      {playlist && (
        <FileInput label="Cover" placeholder="Choose a picture" accept="image/*" value={cover} onChange={setCover} />
      )}
      <Switch
        label="Public"
        description="Anyone can find a public playlist. A private one is for you and your collaborators."
        checked={isPublic}
        onChange={setPublic}
      />
    </FormDialog>
  );
}
