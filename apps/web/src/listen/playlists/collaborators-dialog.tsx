import { Button, CloseButton, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { ApiError, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { usePagedList } from '../../api/use-paged-list';
import { ErrorMessage, Paged } from '../../components/states';
import { Dialog } from '../actions/form-dialog';

type Role = Schemas['CollaboratorInput']['role'];

const ROLES = [
  { value: 'editor', label: 'Can edit' },
  { value: 'viewer', label: 'Can listen' },
];
const outdates = ['playlist-collaborators'];

interface RoleSelectProps {
  label: string;
  role: Role;
  disabled?: boolean;
  onChange: (role: Role) => void;
}

function RoleSelect({ label, role, disabled, onChange }: RoleSelectProps): ReactNode {
  return (
    <NativeSelect
      aria-label={label}
      flex="none"
      data={ROLES}
      value={role}
      disabled={disabled}
      onChange={({ currentTarget }) => onChange(currentTarget.value as Role)}
    />
  );
}

function setRole(id: string, userId: string, role: Role): Promise<unknown> {
  const params = { path: { id, user_id: userId } };
  return unwrap(api.PUT('/api/v1/playlists/{id}/collaborators/{user_id}', { params, body: { role } }));
}

async function idOfUser(username: string): Promise<string> {
  try {
    return (await unwrap(api.GET('/api/v1/users/by-username/{username}', { params: { path: { username } } }))).user.id;
  } catch (error) {
    throw error instanceof ApiError && error.status === 404
      ? new Error(`No public profile is called ${username}.`)
      : error;
  }
}

function AddCollaborator({ id }: { id: string }): ReactNode {
  const [typed, setTyped] = useInputState('');
  const [role, chooseRole] = useState<Role>('editor');
  const username = typed.trim().replace(/^@/, '');
  const add = useAction(async () => setRole(id, await idOfUser(username), role), {
    showsOwnError: true,
    outdates,
    onSuccess: () => setTyped(''),
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        add.mutate();
      }}
    >
      <Group gap="xs" align="flex-end" mb={add.error ? 'xs' : 0}>
        <TextInput
          label="Username"
          flex="1 1 140px"
          data-autofocus
          autoCapitalize="none"
          value={typed}
          onChange={setTyped}
        />
        <RoleSelect label="Role" role={role} onChange={chooseRole} />
        <Button type="submit" disabled={!username} loading={add.isPending}>
          Add
        </Button>
      </Group>
      <ErrorMessage error={add.error} />
    </form>
  );
}

interface CollaboratorsProps {
  playlist: Schemas['PlaylistView'];
  onClose: () => void;
}

export default function CollaboratorsDialog({
  playlist: { id, role: ownRole },
  onClose,
}: CollaboratorsProps): ReactNode {
  const isOwner = ownRole === 'owner';
  const list = usePagedList(
    [...outdates, id],
    (cursor) =>
      unwrap(api.GET('/api/v1/playlists/{id}/collaborators', { params: { path: { id }, query: { cursor } } })),
    (page) => page.collaborators,
  );
  const change = useAction(({ userId, role }: { userId: string; role: Role }) => setRole(id, userId, role), {
    outdates,
  });
  const remove = useAction(
    (userId: string) =>
      unwrap(
        api.DELETE('/api/v1/playlists/{id}/collaborators/{user_id}', { params: { path: { id, user_id: userId } } }),
      ),
    { outdates },
  );
  return (
    <Dialog title="Collaborators" onClose={onClose}>
      <Stack>
        <Text size="sm" c="dimmed">
          Collaborators see this playlist even while it is private. It gives nobody access to a private track.
        </Text>
        {isOwner && <AddCollaborator id={id} />}
        <Paged list={list} empty={<Text c="dimmed">Nobody yet.</Text>}>
          {(collaborators) =>
            collaborators.map(({ user_id: userId, username, role }) => (
              <Group key={userId} gap="xs" wrap="nowrap">
                <Text flex={1} fw={550} truncate>
                  @{username}
                </Text>
                <RoleSelect
                  label={`Role of ${username}`}
                  role={role}
                  disabled={!isOwner}
                  onChange={(next) => change.mutate({ userId, role: next })}
                />
                {isOwner && <CloseButton aria-label={`Remove ${username}`} onClick={() => remove.mutate(userId)} />}
              </Group>
            ))
          }
        </Paged>
      </Stack>
    </Dialog>
  );
}
