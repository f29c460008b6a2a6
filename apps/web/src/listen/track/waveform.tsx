import { Skeleton, useComputedColorScheme, useMantineTheme } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Schemas } from 'veza/client';
import WaveSurfer from 'wavesurfer.js';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { formatDuration } from '../../components/format';
import { ErrorMessage } from '../../components/states';
import { CSP_NONCE } from '../../page';
import { isLoaded, playFrom } from '../../player/player';
import { currentTrack, type Track, usePlayer } from '../../player/player-state';
import { shareTokenOf } from '../../player/track-access';
import { SEEK_STEP_SECONDS } from '../../player/use-shortcuts';
import classes from './waveform.module.css';

const PAGE_STEP_SECONDS = 30;

/** The player's position if it has this track. */
export function usePosition(track: Track): number | undefined {
  return usePlayer((state) => (isLoaded(track, currentTrack(state)) ? state.seconds : undefined));
}

/** wavesurfer.js only draws. The sound is the player's, so it outlives this page. */
function Peaks({ track, waveform }: { track: Track; waveform: Schemas['WaveformView'] }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [surfer, setSurfer] = useState<WaveSurfer>();
  const { colors } = useMantineTheme();
  const isDark = useComputedColorScheme() === 'dark';
  const seconds = usePosition(track) ?? 0;
  const { peaks, duration_seconds: duration } = waveform;
  const onInteraction = useEffectEvent((position: number) => playFrom(track, position));

  useEffect(() => {
    if (!container.current) return undefined;
    const created = WaveSurfer.create({
      container: container.current,
      peaks: [peaks],
      duration,
      height: 'auto',
      barWidth: 3,
      barGap: 2,
      barRadius: 3,
      barMinHeight: 2,
      normalize: true,
      cursorWidth: 0,
      waveColor: isDark ? colors.dark[3] : colors.gray[4],
      progressColor: colors.pine?.[isDark ? 4 : 7],
      cspNonce: CSP_NONCE,
    });
    created.on('interaction', (position) => onInteraction(position));
    created.on('ready', () => setSurfer(created));
    return () => created.destroy();
  }, [peaks, duration, isDark, colors]);
  useEffect(() => surfer?.setTime(seconds), [surfer, seconds]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const targets: Record<string, number> = {
      ArrowLeft: seconds - SEEK_STEP_SECONDS,
      ArrowDown: seconds - SEEK_STEP_SECONDS,
      ArrowRight: seconds + SEEK_STEP_SECONDS,
      ArrowUp: seconds + SEEK_STEP_SECONDS,
      PageDown: seconds - PAGE_STEP_SECONDS,
      PageUp: seconds + PAGE_STEP_SECONDS,
      Home: 0,
      End: duration,
    };
    const target = targets[event.key];
    if (target === undefined || event.shiftKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    playFrom(track, Math.max(0, Math.min(target, duration)));
  };
  return (
    <div
      ref={container}
      className={[classes.wave, 'mantine-focus-auto'].join(' ')}
      role="slider"
      tabIndex={0}
      aria-label="Waveform"
      aria-valuemin={0}
      aria-valuemax={Math.floor(duration)}
      aria-valuenow={Math.floor(seconds)}
      aria-valuetext={`${formatDuration(seconds)} of ${formatDuration(duration)}`}
      onKeyDown={onKeyDown}
    />
  );
}

export function Waveform({ track }: { track: Track }): ReactNode {
  const params = { path: { id: track.id }, query: { share: shareTokenOf(track.id) } };
  const { data, error, refetch } = useQuery({
    queryKey: ['waveform', track.id, track.version, track.is_preview, track.preview_start_seconds],
    // Only a request for a range is answered with anything else.
    queryFn: () =>
      unwrap(api.GET('/api/v1/tracks/{id}/waveform', { params })) as Promise<{ waveform: Schemas['WaveformView'] }>,
    staleTime: 'static',
  });
  if (data) return <Peaks track={track} waveform={data.waveform} />;
  if (error) return <ErrorMessage error={error} onRetry={() => void refetch()} />;
  return <Skeleton height={104} role="status" aria-label="Loading" />;
}
