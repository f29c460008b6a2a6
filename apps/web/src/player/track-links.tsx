import { Anchor, type AnchorProps, Badge, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'veza/client';
import { nameOf } from '../components/format';
import type { Track } from './player-state';

export const artistPath = (username: string): string => `/artists/${encodeURIComponent(username)}`;

/** A title on one line, as a link. */
export function TitleLink({ to, title, ...anchor }: { to: string; title: string } & AnchorProps): ReactNode {
  return (
    <Anchor component={Link} to={to} c="inherit" fw={600} display="block" truncate title={title} {...anchor}>
      <bdi>{title}</bdi>
    </Anchor>
  );
}

type Person = Pick<Schemas['UserSummaryView'], 'display_name' | 'username'>;

/** A private profile has no page, so it is only named. */
export function ArtistLink({ user, ...anchor }: { user: Person } & AnchorProps): ReactNode {
  const style = { c: 'dimmed', size: 'sm', fw: 400, ...anchor } as const;
  if (user.username) return <TitleLink to={artistPath(user.username)} title={nameOf(user)} {...style} />;
  return <Text {...style}>{nameOf(user)}</Text>;
}

export function PreviewBadge({ track }: { track: Track }): ReactNode {
  return (
    track.is_preview && (
      <Badge size="sm" color="gray" flex="none">
        Preview
      </Badge>
    )
  );
}
