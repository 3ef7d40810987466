import type { ComponentType } from 'react';
import { createBrowserRouter, type RouteObject } from 'react-router';
import { LookUpPage } from './look-up/look-up-page';
import { Crashed, NotFound } from './shell/dead-ends';
import { Shell } from './shell/shell';

/** Every page but the first is fetched when it is first opened. */
function page(path: string, load: () => Promise<{ default: ComponentType }>): RouteObject {
  return { path, lazy: async () => ({ Component: (await load()).default }) };
}

// The service lists each first segment too, in apps/api/src/admin-ui.
const pages: RouteObject[] = [
  { index: true, Component: LookUpPage },
  page('rulebook/:advisory?', () => import('./rulebook/rulebook-page')),
  page('simulate', () => import('./simulate/match-page')),
  page('simulate/check', () => import('./check/check-page')),
  page('products', () => import('./products/products-page')),
  { path: '*', Component: NotFound },
];

export const router = createBrowserRouter([
  { Component: Shell, children: [{ ErrorBoundary: Crashed, HydrateFallback: () => null, children: pages }] },
]);
