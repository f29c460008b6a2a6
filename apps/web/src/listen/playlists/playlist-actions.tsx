import { Button, Menu, Text } from '@mantine/core';
import { LogOut, Pencil, Trash2, Users } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { useAccount } from '../../api/session';
import { useAction } from '../../api/use-action';
import { FormDialog } from '../actions/form-dialog';
import { MoreMenu } from '../actions/more-menu';

const PlaylistForm = lazy(() => import('./playlist-form'));
const CollaboratorsDialog = lazy(() => import('./collaborators-dialog'));

interface PlaylistProps {
  playlist: Schemas['PlaylistView'];
}

/** The owner deletes a playlist, and a collaborator leaves it. */
function PartDialog({ playlist: { id, role }, onClose }: PlaylistProps & { onClose: () => void }): ReactNode {
  const userId = useAccount()?.id ?? '';
  const navigate = useNavigate();
  const isOwner = role === 'owner';
  const part = useAction(
    () =>
      unwrap(
        isOwner
          ? api.DELETE('/api/v1/playlists/{id}', { params: { path: { id } } })
          : api.DELETE('/api/v1/playlists/{id}/collaborators/{user_id}', { params: { path: { id, user_id: userId } } }),
      ),
    {
      showsOwnError: true,
      outdates: ['playlists'],
      onSuccess: () => {
        void queryClient.invalidateQueries({ queryKey: ['playlist', id], refetchType: 'none' });
        void navigate('/playlists', { replace: true });
      },
    },
  );
  const verb = isOwner ? 'Delete' : 'Leave';
  return (
    <FormDialog title={`${verb} this playlist?`} submitLabel={verb} isDestructive action={part} onClose={onClose}>
      <Text>
        {isOwner ? 'It cannot be brought back. The tracks themselves stay.' : 'Only its owner can add you again.'}
      </Text>
    </FormDialog>
  );
}

export function PlaylistActions({ playlist }: PlaylistProps): ReactNode {
  const [dialog, setDialog] = useState<'edit' | 'collaborators' | 'part'>();
  const props = { playlist, onClose: () => setDialog(undefined) };
  const isOwner = playlist.role === 'owner';
  return (
    <>
      {isOwner && (
        <Button variant="default" leftSection={<Pencil size={16} aria-hidden />} onClick={() => setDialog('edit')}>
          Edit
        </Button>
      )}
      {playlist.role && (
        <Button
          variant="default"
          leftSection={<Users size={16} aria-hidden />}
          onClick={() => setDialog('collaborators')}
        >
          Collaborators
        </Button>
      )}
      <MoreMenu
        name="this playlist"
        path={`/playlists/${playlist.id}`}
        subject={!isOwner && { subject_type: 'playlist', subject_id: playlist.id }}
        isOutlined
      >
        {playlist.role && (
          <Menu.Item
            leftSection={isOwner ? <Trash2 size={16} /> : <LogOut size={16} />}
            onClick={() => setDialog('part')}
          >
            {isOwner ? 'Delete playlist' : 'Leave playlist'}
          </Menu.Item>
        )}
      </MoreMenu>
      <Suspense>
        {dialog === 'edit' && <PlaylistForm {...props} />}
        {dialog === 'collaborators' && <CollaboratorsDialog {...props} />}
        {dialog === 'part' && <PartDialog {...props} />}
      </Suspense>
    </>
  );
}
