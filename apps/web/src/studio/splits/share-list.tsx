import { Badge, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { useAccount } from '../../api/session';
import { UserAvatar } from '../../components/pictures';
import { fullNameOf } from '../parts/search-picker';
import { toPercent } from './percent';

export type Share = Pick<Schemas['SplitPartyView'], 'user' | 'share_bps'> & Partial<Schemas['SplitPartyView']>;

const ANSWERS = {
  pending: ['Has not answered', 'yellow'],
  accepted: ['Agreed', 'pine'],
  declined: ['Declined', 'red'],
  not_needed: ['Unchanged', 'gray'],
} as const;

export function ShareList({ shares, showsAnswers }: { shares: Share[]; showsAnswers?: boolean }): ReactNode {
  const accountId = useAccount()?.id;
  return (
    <Stack gap="xs">
      {shares.map(({ user, share_bps: bps, consent }) => (
        <Group key={user.id} gap="sm" wrap="nowrap">
          <UserAvatar user={user} />
          <Group flex={1} miw={0} gap="2px 12px">
            <Text size="sm" miw={0}>
              <bdi>{user.id === accountId ? 'You' : fullNameOf(user)}</bdi>
            </Text>
            {showsAnswers && consent && <Badge color={ANSWERS[consent][1]}>{ANSWERS[consent][0]}</Badge>}
          </Group>
          <Text fw={650} flex="none">
            {toPercent(bps)}%
          </Text>
        </Group>
      ))}
    </Stack>
  );
}
