import { lazy } from 'react';
import type { RouteObject } from 'react-router';
import { RequireAccount } from '../components/require-account';

export const listenRoutes: RouteObject[] = [
  { index: true, Component: lazy(() => import('./discover/discover-page')) },
  { path: 'search', Component: lazy(() => import('./search/search-page')) },
  { path: 'tracks/:id', Component: lazy(() => import('./track/track-page')) },
  { path: 'shared/:token', Component: lazy(() => import('./track/track-page')) },
  { path: 'releases/:id', Component: lazy(() => import('./release-page')) },
  { path: 'artists/:username', Component: lazy(() => import('./artist/artist-page')) },
  { path: 'playlists', Component: lazy(() => import('./playlists/playlists-page')) },
  { path: 'playlists/:id', Component: lazy(() => import('./playlists/playlist-page')) },
  {
    element: <RequireAccount />,
    children: [
      { path: 'feed', Component: lazy(() => import('./me/feed-page')) },
      { path: 'likes', Component: lazy(() => import('./me/likes-page')) },
      { path: 'history', Component: lazy(() => import('./me/history-page')) },
      { path: 'notifications', Component: lazy(() => import('./me/notifications-page')) },
    ],
  },
];
