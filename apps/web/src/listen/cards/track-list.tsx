import { Badge, Box, Group } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { formatDuration } from '../../components/format';
import { Cover } from '../../components/pictures';
import { PlayButton } from '../../player/play-button';
import type { Track } from '../../player/player-state';
import { ArtistLink, PreviewBadge, TitleLink } from '../../player/track-links';
import { LikeButton } from '../actions/like-button';
import { TrackMenu } from '../actions/track-menu';
import classes from './cards.module.css';
import { priceOf } from './cover-cards';

interface TrackRowProps extends ComponentProps<'li'> {
  track: Track;
  queue: Track[];
  number?: number;
  /** Stands before the duration. */
  note?: string;
  menuItems?: ReactNode;
}

export function TrackRow({ track, queue, number, note, menuItems, ...item }: TrackRowProps): ReactNode {
  return (
    <li className={classes.row} {...item}>
      {number !== undefined && <span className={classes.figure}>{number}</span>}
      <div className={classes.thumb}>
        <Cover url={track.cover_url} id={track.id} size={52} />
        <PlayButton track={track} queue={queue} size={32} />
      </div>
      <Box flex={1} miw={0}>
        <TitleLink to={`/tracks/${track.id}`} title={track.title} lh="24px" />
        <Group gap={6} wrap="nowrap">
          <ArtistLink user={track.owner} lh="24px" />
          <PreviewBadge track={track} />
          {track.visibility === 'private' && (
            <Badge size="sm" color="gray" flex="none">
              Private
            </Badge>
          )}
        </Group>
      </Box>
      {track.price && (
        <Badge flex="none" visibleFrom="xs">
          {priceOf(track)}
        </Badge>
      )}
      {note && <span className={classes.figure}>{note}</span>}
      <span className={classes.figure}>{formatDuration(track.duration_seconds)}</span>
      <Group gap={0} wrap="nowrap">
        <LikeButton track={track} />
        <TrackMenu track={track}>{menuItems}</TrackMenu>
      </Group>
    </li>
  );
}

export function Rows({ children, inColumns }: { children: ReactNode; inColumns?: boolean }): ReactNode {
  return (
    <ol className={classes.rows} data-columns={inColumns}>
      {children}
    </ol>
  );
}

interface TrackListProps {
  tracks: Track[];
  isNumbered?: boolean;
  inColumns?: boolean;
}

export function TrackList({ tracks, isNumbered, inColumns }: TrackListProps): ReactNode {
  return (
    <Rows inColumns={inColumns}>
      {tracks.map((track, index) => (
        <TrackRow key={track.id} track={track} queue={tracks} number={isNumbered ? index + 1 : undefined} />
      ))}
    </Rows>
  );
}
