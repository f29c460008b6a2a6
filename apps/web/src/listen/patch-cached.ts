import { queryClient } from '../api/query-client';

function patched(value: unknown, id: string, change: object): unknown {
  if (Array.isArray(value)) return value.map((item) => patched(item, id, change));
  if (typeof value !== 'object' || value === null) return value;
  if ('id' in value && value.id === id && Object.keys(change).every((key) => key in value)) {
    return { ...value, ...change };
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, patched(item, id, change)]));
}

/** Changes a track or person in every answer that holds it, so that a like or a follow needs no list read again. */
export function patchCached(id: string, change: object): void {
  for (const query of queryClient.getQueryCache().getAll()) {
    const { data } = query.state;
    if (JSON.stringify(data ?? null).includes(id)) query.setState({ data: patched(data, id, change) });
  }
}
