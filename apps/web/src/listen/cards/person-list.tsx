import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { countOf } from '../../components/format';
import { UserAvatar } from '../../components/pictures';
import { ArtistLink } from '../../player/track-links';
import { FollowButton } from '../actions/follow-button';
import classes from './cards.module.css';
import { factLine } from './cover-cards';
import { Rows } from './track-list';

export function PersonList({ people }: { people: Schemas['PersonView'][] }): ReactNode {
  return (
    <Rows inColumns>
      {people.map((person) => (
        <li key={person.id} className={classes.row}>
          <UserAvatar user={person} size={52} />
          <Box flex={1} miw={0}>
            <ArtistLink user={person} c="inherit" size="md" fw={600} />
            <Text size="sm" c="dimmed" truncate>
              {factLine(
                person.follower_count !== null && countOf(person.follower_count, 'follower'),
                person.username && `@${person.username}`,
              )}
            </Text>
          </Box>
          {(person.username !== null || person.followed) && <FollowButton person={person} size="xs" />}
        </li>
      ))}
    </Rows>
  );
}
