import { useEffect, useEffectEvent, useRef, useState, useSyncExternalStore } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../api/api-error';
import { api } from '../api/client';
import { queryClient } from '../api/query-client';
import { readEvents, type ServerEvent } from './read-events';

export type LiveNotification = Schemas['NotificationView'];

const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 60_000;
const REFRESH_GAP_MS = 5000;

const listeners = new Set<(notification: LiveNotification) => void>();

/** Calls back for each notification that arrives while the component is shown. */
export function useLiveNotification(callback: (notification: LiveNotification) => void): void {
  const onNotification = useEffectEvent(callback);
  useEffect(() => {
    const listener = (notification: LiveNotification): void => onNotification(notification);
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, []);
}

let refreshedAt = 0;
let pending: { isEverything: boolean } | undefined;

/** Reads again what a notification outdates. A burst of them shares one reading, which spares the rate limit. */
function refreshAfter({ kind }: LiveNotification): void {
  const isEverything = kind !== 'like' && kind !== 'follow';
  if (pending) {
    pending.isEverything ||= isEverything;
    return;
  }
  const refresh = (pending = { isEverything });
  setTimeout(
    () => {
      pending = undefined;
      refreshedAt = Date.now();
      void queryClient.invalidateQueries(refresh.isEverything ? {} : { queryKey: ['notifications'] });
    },
    Math.max(0, refreshedAt + REFRESH_GAP_MS - Date.now()),
  );
}

/** Connects again whenever the stream ends, more slowly while that keeps failing. */
async function listen(
  lastId: () => string | undefined,
  onEvent: (event: ServerEvent) => void,
  signal: AbortSignal,
): Promise<void> {
  for (let wait = FIRST_RETRY_MS; !signal.aborted; wait = Math.min(wait * 2, LONGEST_RETRY_MS)) {
    try {
      const params = { header: { 'Last-Event-ID': lastId() } };
      const body = await unwrap(api.GET('/api/v1/notifications/stream', { params, parseAs: 'stream', signal }));
      for await (const event of body ? readEvents(body) : []) {
        wait = FIRST_RETRY_MS;
        onEvent(event);
      }
    } catch {
      // The next connection brings all that was missed.
    }
    await new Promise((resolve) => setTimeout(resolve, wait * (0.5 + Math.random())));
  }
}

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener);
  return () => document.removeEventListener('visibilitychange', listener);
}

/**
 * Holds the one stream, and gives the number of unread notifications. A hidden tab lets go of it and catches up later,
 * because over HTTP/1.1 a browser has only six connections for all its tabs.
 */
export function useNotificationStream(): number {
  const [unreadCount, setUnreadCount] = useState(0);
  const lastId = useRef<string>(undefined);
  const isVisible = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  useEffect(() => {
    if (!isVisible) return undefined;
    const connection = new AbortController();
    const onEvent = ({ id, event, data }: ServerEvent): void => {
      lastId.current = id ?? lastId.current;
      if (event === 'unread') setUnreadCount((JSON.parse(data) as Schemas['UnreadView']).unread_count);
      if (event !== 'notification') return;
      const notification = JSON.parse(data) as LiveNotification;
      refreshAfter(notification);
      for (const listener of listeners) listener(notification);
    };
    void listen(() => lastId.current, onEvent, connection.signal);
    return () => connection.abort();
  }, [isVisible]);
  return unreadCount;
}
