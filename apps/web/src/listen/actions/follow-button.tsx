import { Button, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { useAction } from '../../api/use-action';
import { nameOf } from '../../components/format';
import { patchCached } from '../patch-cached';
import { useSignedIn } from './use-signed-in';

export function FollowButton({ person, ...button }: { person: Schemas['PersonView'] } & ButtonProps): ReactNode {
  const { id, followed, follower_count: count } = person;
  const account = useAccount();
  const signedIn = useSignedIn();
  const toggle = useAction(
    async () => {
      const request = { params: { path: { id } } };
      if (!followed) return unwrap(api.POST('/api/v1/users/{id}/follow', request));
      await unwrap(api.DELETE('/api/v1/users/{id}/follow', request));
      return { followed: false, follower_count: count && count - 1 };
    },
    { onSuccess: (state) => patchCached(id, state), outdates: ['feed', 'follows'] },
  );
  if (account?.id === id) return null;
  const label = followed ? 'Following' : 'Follow';
  return (
    <Button
      variant={followed ? 'default' : 'filled'}
      flex="none"
      aria-label={`${label} ${nameOf(person)}`}
      onClick={signedIn(() => toggle.isPending || toggle.mutate())}
      {...button}
    >
      {label}
    </Button>
  );
}
