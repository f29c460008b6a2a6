import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';

export type ManagedUser = Schemas['ManagedUserView'];

const MAX_BATCH = 100;

export const ROLES = ['user', 'creator', 'premium', 'artist', 'producer', 'label', 'admin'] as const;

let batch: { ids: string[]; users: Promise<ManagedUser[]> } | undefined;

async function fetchSoon(ids: string[]): Promise<ManagedUser[]> {
  await new Promise((resolve) => setTimeout(resolve));
  if (batch?.ids === ids) batch = undefined;
  return (await unwrap(api.GET('/api/v1/admin/users', { params: { query: { ids, limit: MAX_BATCH } } }))).users;
}

/** All the accounts that one screen asks for are read in one request. */
async function findUser(id: string): Promise<ManagedUser | null> {
  if (!batch || batch.ids.length === MAX_BATCH) {
    const ids: string[] = [];
    batch = { ids, users: fetchSoon(ids) };
  }
  batch.ids.push(id);
  return (await batch.users).find((user) => user.id === id.toLowerCase()) ?? null;
}

/** Also finds a deleted account. Null when there has never been one. */
export function useUser(id: string): UseQueryResult<ManagedUser | null> {
  return useQuery({ queryKey: ['admin-user', id], queryFn: () => findUser(id), enabled: id !== '' });
}

export const labelOf = (user: ManagedUser): string => (user.status === 'deleted' ? 'Deleted account' : user.username);
