import type { RouteObject } from 'react-router';

export const listenRoutes: RouteObject[] = [];
