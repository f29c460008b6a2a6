import { useWindowEvent } from '@mantine/hooks';
import { playNext, playPrevious, skip, toggleMute, togglePlay } from './player';

export const SEEK_STEP_SECONDS = 5;

const SHORTCUTS: Record<string, () => void> = {
  ' ': togglePlay,
  k: togglePlay,
  m: toggleMute,
  arrowleft: () => skip(-SEEK_STEP_SECONDS),
  arrowright: () => skip(SEEK_STEP_SECONDS),
  'shift+arrowleft': playPrevious,
  'shift+arrowright': playNext,
};

const USES_KEYS = 'input, textarea, select, [role=menu], [role=dialog], [role=tablist], [role=region][tabindex]';

/** The player's keys work anywhere, except where the focused element has its own use for them. */
export function useShortcuts(): void {
  useWindowEvent('keydown', (event) => {
    const { target, key } = event;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (target instanceof Element && target.closest(key === ' ' ? `${USES_KEYS}, button, summary` : USES_KEYS)) return;
    const action = SHORTCUTS[`${event.shiftKey ? 'shift+' : ''}${key.toLowerCase()}`];
    if (!action) return;
    event.preventDefault();
    action();
  });
}
