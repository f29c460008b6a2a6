import { QueryClient } from '@tanstack/react-query';
import { ApiError } from './api-error';

const MAX_RETRIES = 2;

/** Answers are reused for a while, which keeps a busy minute of browsing inside the rate limit. */
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      staleTime: 30_000,
      refetchOnWindowFocus: false,
      retry: (failures, error) => failures < MAX_RETRIES && !(error instanceof ApiError && error.status < 500),
    },
    // A change that waited for the network would happen long after the click.
    mutations: { networkMode: 'always' },
  },
});
