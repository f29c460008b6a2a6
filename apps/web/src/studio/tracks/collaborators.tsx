import { Badge, Group, Radio, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { humanise, nameOf } from '../../components/format';
import { Section } from '../../components/page';
import { UserAvatar } from '../../components/pictures';
import { Paged } from '../../components/states';
import { DialogButton } from '../parts/dialog-button';
import { NoRows, Row, Rows } from '../parts/rows';
import { SaveForm } from '../parts/save-form';
import { fullNameOf, handleOf, type Person, PersonPicker } from '../parts/search-picker';

type Collaborator = Schemas['TrackCollaboratorView'];

const PATH = '/api/v1/tracks/{id}/collaborators/{user_id}';

interface RoleFormProps {
  trackId: string;
  user: Person;
  /** Missing for a new invitation. */
  current?: Collaborator;
  onDone: () => void;
}

function RoleForm({ trackId, user, current, onDone }: RoleFormProps): ReactNode {
  const form = useForm({ initialValues: { role: current?.role ?? 'viewer', credit: current?.credit ?? '' } });
  return (
    <SaveForm
      form={form}
      save={(body) => unwrap(api.PUT(PATH, { params: { path: { id: trackId, user_id: user.id } }, body }))}
      label={current ? 'Save' : 'Send invitation'}
      onSaved={onDone}
    >
      <Group gap="sm" wrap="nowrap">
        <UserAvatar user={user} size={40} />
        <Text fw={600} miw={0}>
          <bdi>{fullNameOf(user)}</bdi>
        </Text>
      </Group>
      <Radio.Group label="Role" {...form.getInputProps('role')}>
        <Stack gap="sm" mt="xs">
          <Radio value="viewer" label="Viewer" description="Hears the whole track, and comments." />
          <Radio
            value="editor"
            label="Editor"
            description="Also downloads every version and file, and adds versions, which go live at once."
          />
        </Stack>
      </Radio.Group>
      <TextInput
        label="Credit"
        description="Shown on the track’s page. It gives no share of sales."
        placeholder="Such as Vocals"
        maxLength={100}
        {...form.getInputProps('credit')}
      />
    </SaveForm>
  );
}

function Invite({ without, ...form }: Omit<RoleFormProps, 'user'> & { without: string[] }): ReactNode {
  const [user, setUser] = useState<Person>();
  return user ? <RoleForm {...form} user={user} /> : <PersonPicker label="Person" without={without} onPick={setUser} />;
}

function CollaboratorRow({ collaborator }: { collaborator: Collaborator }): ReactNode {
  const { track_id: id, user, role, credit, status } = collaborator;
  return (
    <Row
      title={nameOf(user)}
      picture={<UserAvatar user={user} size={40} />}
      facts={[handleOf(user), humanise(role), credit]}
      end={
        <>
          {status === 'invited' && <Badge color="blue">Invited</Badge>}
          <DialogButton label="Edit" title="Edit collaborator" size="xs" variant="default">
            {(close) => <RoleForm trackId={id} user={user} current={collaborator} onDone={close} />}
          </DialogButton>
          <ConfirmButton
            label="Remove"
            title="Remove this collaborator?"
            size="xs"
            isDestructive
            onConfirm={() => unwrap(api.DELETE(PATH, { params: { path: { id, user_id: user.id } } }))}
          >
            <Text>
              <bdi>{nameOf(user)}</bdi> loses their access and credit. Their versions, comments and any share of sales
              stay.
            </Text>
          </ConfirmButton>
        </>
      }
    />
  );
}

export function Collaborators({ track }: { track: Schemas['TrackView'] }): ReactNode {
  const list = usePagedList(
    ['track-collaborators', track.id],
    (cursor) =>
      unwrap(api.GET('/api/v1/tracks/{id}/collaborators', { params: { path: { id: track.id }, query: { cursor } } })),
    (page) => page.collaborators,
  );
  const known = [track.owner_id, ...(list.items ?? []).map(({ user }) => user.id)];
  return (
    <Section
      title="Collaborators"
      description="Nothing opens for them until they accept."
      actions={
        <DialogButton label="Invite someone">
          {(close) => <Invite trackId={track.id} without={known} onDone={close} />}
        </DialogButton>
      }
    >
      <Paged list={list} empty={<NoRows>Only you work on this track.</NoRows>}>
        {(collaborators) => (
          <Rows label="Collaborators">
            {collaborators.map((collaborator) => (
              <CollaboratorRow key={collaborator.user_id} collaborator={collaborator} />
            ))}
          </Rows>
        )}
      </Paged>
    </Section>
  );
}
