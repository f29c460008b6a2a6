import { lazy } from 'react';
import { Navigate, type RouteObject } from 'react-router';
import { RequireAccount } from '../components/require-account';

export const studioRoutes: RouteObject[] = [
  {
    path: 'studio',
    element: <RequireAccount />,
    children: [
      { index: true, element: <Navigate to="tracks" replace /> },
      {
        Component: lazy(() => import('./require-creator')),
        children: [
          { path: 'upload', Component: lazy(() => import('./uploads/upload-page')) },
          { path: 'releases', Component: lazy(() => import('./releases/releases-page')) },
          { path: 'discounts', Component: lazy(() => import('./selling/discounts-page')) },
        ],
      },
      { path: 'tracks', Component: lazy(() => import('./tracks/tracks-page')) },
      { path: 'tracks/:id', Component: lazy(() => import('./tracks/track-page')) },
      { path: 'releases/:id', Component: lazy(() => import('./releases/release-page')) },
      { path: 'invitations', Component: lazy(() => import('./invitations/invitations-page')) },
      { path: 'stats', Component: lazy(() => import('./stats/stats-page')) },
      { path: 'sales', Component: lazy(() => import('./money/sales-page')) },
      { path: 'refund-requests', Component: lazy(() => import('./money/refund-requests-page')) },
      { path: 'payouts', Component: lazy(() => import('./money/payouts-page')) },
    ],
  },
];
