import type { ReactNode } from 'react';
import { shortId, TextLink } from '../parts/text';
import { labelOf, useUser } from './use-user';

export function UserLink({ id }: { id: string }): ReactNode {
  const { data: user, isPending } = useUser(id);
  if (isPending)
    return (
      <span role="status" aria-label="Loading">
        …
      </span>
    );
  return <TextLink to={`/admin/users/${id}`}>{user ? labelOf(user) : `Account ${shortId(id)}`}</TextLink>;
}
