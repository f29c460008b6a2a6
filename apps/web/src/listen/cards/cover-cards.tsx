import { Skeleton, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatAmount, type Schemas } from 'veza/client';
import { countOf } from '../../components/format';
import { Cover } from '../../components/pictures';
import { PlayButton } from '../../player/play-button';
import type { Track } from '../../player/player-state';
import { ArtistLink, TitleLink } from '../../player/track-links';
import classes from './cards.module.css';

export const RELEASE_TYPES = { album: 'Album', ep: 'EP', single: 'Single' };

/** The parts that are there, with dots between them. */
export const factLine = (...facts: (string | false | null | undefined)[]): string => facts.filter(Boolean).join(' · ');

export const priceOf = ({ price }: Track): string | null => price && formatAmount(price.unit_amount, price.currency);

export function CoverGrid({ children }: { children: ReactNode }): ReactNode {
  return <ul className={classes.grid}>{children}</ul>;
}

export function LoadingGrid(): ReactNode {
  return (
    <div className={classes.grid} role="status" aria-label="Loading">
      {Array.from({ length: 6 }, (_, index) => (
        <Skeleton key={index} mb={64} style={{ aspectRatio: 1 }} />
      ))}
    </div>
  );
}

interface CoverCardProps {
  to: string;
  item: Pick<Track, 'id' | 'title' | 'cover_url' | 'owner'>;
  facts: string;
  children?: ReactNode;
}

function CoverCard({ to, item, facts, children }: CoverCardProps): ReactNode {
  return (
    <li>
      <div className={classes.art}>
        <Link to={to} tabIndex={-1} aria-hidden>
          <Cover url={item.cover_url} id={item.id} size={240} fills />
        </Link>
        {children}
      </div>
      <TitleLink to={to} title={item.title} size="sm" lh="24px" />
      <ArtistLink user={item.owner} lh="24px" />
      <Text size="xs" c="dimmed" truncate>
        {facts}
      </Text>
    </li>
  );
}

export function TrackCard({ track, queue }: { track: Track; queue: Track[] }): ReactNode {
  return (
    <CoverCard to={`/tracks/${track.id}`} item={track} facts={factLine(priceOf(track), track.genre)}>
      <PlayButton track={track} queue={queue} size={42} />
    </CoverCard>
  );
}

type Release = Schemas['ReleaseView'];
type Playlist = Schemas['PlaylistView'];

export const collectionFacts = ({ track_count: count, visibility }: Release | Playlist): string =>
  factLine(countOf(count, 'track'), visibility === 'private' && 'Private');

export function ReleaseCard({ release }: { release: Release }): ReactNode {
  const facts = factLine(RELEASE_TYPES[release.type], release.release_date?.slice(0, 4), collectionFacts(release));
  return <CoverCard to={`/releases/${release.id}`} item={release} facts={facts} />;
}

export function PlaylistCard({ playlist }: { playlist: Playlist }): ReactNode {
  return (
    <CoverCard
      to={`/playlists/${playlist.id}`}
      item={playlist}
      facts={factLine('Playlist', collectionFacts(playlist))}
    />
  );
}
