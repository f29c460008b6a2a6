import { useSearchParams } from 'react-router';
import { APP_URL } from '../../page';

/** Anyone can write a link with `next`, so it may lead only to a screen of the app. */
function pathInApp(next: string): string {
  const url = next.startsWith('/') ? new URL(`.${next}`, APP_URL).href : '';
  const path = url.startsWith(APP_URL.href) ? url.slice(APP_URL.href.length - 1) : '/';
  return path.startsWith('//') ? '/' : path;
}

/** Where to go after signing in, and the query that passes this on to another page. */
export function useNextPath(): { next: string; search: string } {
  const next = pathInApp(useSearchParams()[0].get('next') ?? '/');
  return { next, search: `?${new URLSearchParams({ next })}` };
}
