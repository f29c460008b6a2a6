import { useEffect, useEffectEvent } from 'react';

export interface LiveNotification {
  id: string;
  type: string;
}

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
