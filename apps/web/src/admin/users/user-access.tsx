import { Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { renewSession, useAccount } from '../../api/session';
import { formatTime } from '../../components/format';
import { Section } from '../../components/page';
import { oneOf, optionsOf } from '../parts/filters';
import { ReasonButton } from '../parts/reason-button';
import { Quote } from '../parts/text';
import { SuspendButton } from './suspend-button';
import { type ManagedUser, ROLES } from './use-user';

function RoleButton({ user }: { user: ManagedUser }): ReactNode {
  const [role, setRole] = useState(user.role);
  const isOwn = useAccount()?.id === user.id;
  const params = { path: { id: user.id } };
  return (
    <ReasonButton
      label="Change role"
      title={`Change the role of ${user.username}`}
      canConfirm={role !== user.role}
      success="The role is changed."
      onConfirm={(reason) => unwrap(api.PUT('/api/v1/admin/users/{id}/role', { params, body: { role, reason } }))}
      onDone={() => isOwn && void renewSession()}
    >
      <NativeSelect
        label="Role"
        data={optionsOf(ROLES)}
        value={role}
        onChange={(event) => setRole(oneOf(ROLES, event.currentTarget.value) ?? role)}
      />
      <Text size="sm">
        {role === 'admin' && 'An admin sees every account and order, and can move money.'}
        {role === 'user' && 'A user cannot sell. What they have earned is still paid out.'}
        {role !== 'admin' && role !== 'user' && 'With this role they can upload and sell.'}
      </Text>
    </ReasonButton>
  );
}

function DeleteButton({ user: { id, username } }: { user: ManagedUser }): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <ReasonButton
      label="Delete account"
      title={`Delete ${username}?`}
      isDestructive
      canConfirm={typed.trim().toLowerCase() === username.toLowerCase()}
      success="The account is deleted."
      onConfirm={(reason) =>
        unwrap(api.DELETE('/api/v1/admin/users/{id}', { params: { path: { id } }, body: { reason } }))
      }
    >
      <Text size="sm">
        This cannot be undone. Their personal data and music are removed, buyers keep what they bought, and unsent
        payouts are held until you release them.
      </Text>
      <TextInput
        label="Type the username"
        autoComplete="off"
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
    </ReasonButton>
  );
}

export function UserAccess({ user }: { user: ManagedUser }): ReactNode {
  const params = { path: { id: user.id } };
  return (
    <Section title="Access" boxed>
      {user.suspended_at && (
        <Quote label={`Suspended on ${formatTime(user.suspended_at)}`}>
          {user.suspension_reason ?? 'No reason was given.'}
        </Quote>
      )}
      <Group gap="xs">
        <RoleButton user={user} />
        {user.suspended_at ? (
          <ReasonButton
            label="Lift suspension"
            title={`Let ${user.username} back in?`}
            success="The suspension is lifted."
            onConfirm={(reason) =>
              unwrap(api.DELETE('/api/v1/admin/users/{id}/suspension', { params, body: { reason } }))
            }
          >
            <Text size="sm">Their profile and music return, and the payouts that the suspension held go out.</Text>
          </ReasonButton>
        ) : (
          <SuspendButton id={user.id} username={user.username} />
        )}
        <ReasonButton
          label="Switch off two-factor"
          title={`Switch off two-factor for ${user.username}?`}
          isDestructive
          success="Two-factor sign-in is off."
          onConfirm={(reason) =>
            unwrap(api.DELETE('/api/v1/admin/users/{id}/two-factor', { params, body: { reason } }))
          }
        >
          <Text size="sm">The password alone then signs in. Make sure that it is really the owner who asks.</Text>
        </ReasonButton>
        <DeleteButton user={user} />
      </Group>
    </Section>
  );
}
