import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';

export function useTrackSplits(id: string): UseQueryResult<Schemas['TrackSplitsView']> {
  return useQuery({
    queryKey: ['splits', id],
    queryFn: () => unwrap(api.GET('/api/v1/tracks/{id}/splits', { params: { path: { id } } })),
    // Others change it by their answers.
    staleTime: 0,
  });
}
