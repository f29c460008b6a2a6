import { useEffect } from 'react';
import { queryClient } from '../../api/query-client';

const FIRST_WAIT_MS = 2000;
const LONGEST_WAIT_MS = 20_000;

function refresh(key: string): void {
  void queryClient.invalidateQueries({ queryKey: [key] }, { cancelRefetch: false });
}

/**
 * Reads the queries under `key` again while the server works on something. The notification stream does so
 * too; this ever slower timer is for a stream that is down, and for news that this user is not sent.
 */
export function useRefreshWhile(isWaiting: boolean, key: string): void {
  useEffect(() => {
    if (!isWaiting) return undefined;
    let timer: number;
    const after = (wait: number): void => {
      timer = window.setTimeout(() => {
        refresh(key);
        after(Math.min(wait * 1.3, LONGEST_WAIT_MS));
      }, wait);
    };
    after(FIRST_WAIT_MS);
    return () => clearTimeout(timer);
  }, [isWaiting, key]);
}
