import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { useAccount } from '../api/session';
import { stop } from './player';
import { currentTrack, usePlayer } from './player-state';

const NowPlaying = lazy(() => import('./now-playing'));

export function PlayerBar(): ReactNode {
  const track = usePlayer(currentTrack);
  const accountId = useAccount()?.id;
  // What an account may hear ends with its session. A visitor's music plays on through signing in.
  useEffect(() => (accountId ? stop : undefined), [accountId]);
  return <Suspense>{track && <NowPlaying track={track} />}</Suspense>;
}
