import { Group, Paper, Text, Tooltip, UnstyledButton } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { formatDuration, nameOf } from '../../components/format';
import { UserAvatar } from '../../components/pictures';
import { playFrom } from '../../player/player';
import type { Track } from '../../player/player-state';
import { PreviewBadge } from '../../player/track-links';
import { authorOf, type Comment, heardFrom, positionOf } from './moments';
import { usePosition, Waveform } from './waveform';
import classes from './waveform.module.css';

const MARKER_SIZE = 24;
const SHOWN_FOR_SECONDS = 4;

interface Moment {
  comment: Comment;
  position: number;
}

interface MomentsProps {
  track: Track;
  /** In playing order. */
  moments: Moment[];
}

const quote = (comment: Comment): string => `${nameOf(authorOf(comment))}: ${comment.body.slice(0, 140)}`;

/** A marker that would cover the one before it is left out. Its comment is still in the list. */
function Markers({ track, moments }: MomentsProps): ReactNode {
  const { ref, width } = useElementSize<HTMLDivElement>();
  const placed: (Moment & { left: number })[] = [];
  for (const moment of moments) {
    const centre = (moment.position / (track.playable_seconds ?? 1)) * width;
    const left = Math.max(0, Math.min(centre - MARKER_SIZE / 2, width - MARKER_SIZE));
    if (left >= (placed.at(-1)?.left ?? -Infinity) + MARKER_SIZE) placed.push({ ...moment, left });
  }
  return (
    <div ref={ref} className={classes.markers}>
      {placed.map(({ comment, position, left }) => (
        <div key={comment.id} className={classes.marker} style={{ left }}>
          <UserAvatar user={authorOf(comment)} size={MARKER_SIZE} />
          <Tooltip label={quote(comment)} multiline maw={280} events={{ hover: true, focus: true, touch: false }}>
            <UnstyledButton
              aria-label={`At ${formatDuration(comment.at_seconds)}, ${quote(comment)}`}
              onClick={() => playFrom(track, position)}
            />
          </Tooltip>
        </div>
      ))}
    </div>
  );
}

/** The time in the whole track, and the comment that the music is passing. */
function Caption({ track, moments }: MomentsProps): ReactNode {
  const seconds = usePosition(track);
  const passing = moments.findLast(
    ({ position }) => seconds !== undefined && position <= seconds && seconds < position + SHOWN_FOR_SECONDS,
  );
  return (
    <Group justify="space-between" wrap="nowrap" c="dimmed" fz="sm" style={{ fontVariantNumeric: 'tabular-nums' }}>
      <span>{formatDuration(heardFrom(track) + (seconds ?? 0))}</span>
      <Text size="sm" c="bright" truncate dir="auto">
        {passing && quote(passing.comment)}
      </Text>
      <span>{formatDuration(heardFrom(track) + (track.playable_seconds ?? 0))}</span>
    </Group>
  );
}

export function Timeline({ track, comments }: { track: Track; comments: Comment[] }): ReactNode {
  const moments = comments
    .flatMap((comment) => {
      const position = positionOf(comment, track);
      return position === undefined ? [] : [{ comment, position }];
    })
    .sort((a, b) => a.position - b.position);
  return (
    <Paper withBorder p={{ base: 'md', sm: 'lg' }}>
      {track.is_preview && (
        <Group gap="xs" mb="sm" wrap="nowrap">
          <PreviewBadge track={track} />
          <Text size="sm" c="dimmed">
            You hear {formatDuration(track.playable_seconds)} of {formatDuration(track.duration_seconds)}.
            {track.price && ' Buy it to hear it all.'}
          </Text>
        </Group>
      )}
      <Waveform track={track} />
      <Markers track={track} moments={moments} />
      <Caption track={track} moments={moments} />
    </Paper>
  );
}
