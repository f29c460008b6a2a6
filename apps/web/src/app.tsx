import type { ReactNode } from 'react';
import { useRoutes } from 'react-router';
import { accountRoutes } from './account/routes';
import { adminRoutes } from './admin/routes';
import { NotFound } from './components/states';
import { listenRoutes } from './listen/routes';
import { Shell } from './shell/shell';
import { shopRoutes } from './shop/routes';
import { studioRoutes } from './studio/routes';

const SCREENS = [...listenRoutes, ...shopRoutes, ...accountRoutes, ...studioRoutes, ...adminRoutes];

export function App(): ReactNode {
  return useRoutes([{ element: <Shell />, children: [...SCREENS, { path: '*', element: <NotFound /> }] }]);
}
