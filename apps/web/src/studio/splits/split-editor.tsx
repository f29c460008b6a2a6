import { Box, Button, CloseButton, Group, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { ConfirmButton } from '../../components/confirm-button';
import { nameOf } from '../../components/format';
import { Section } from '../../components/page';
import { UserAvatar } from '../../components/pictures';
import { fullNameOf, type Person, PersonPicker } from '../parts/search-picker';
import { evenShare, parsePercent, toPercent, WHOLE_BPS } from './percent';
import { type Share, ShareList } from './share-list';

const MAX_PAYEES = 10;

interface Line {
  user: Person;
  typed: string;
}

function sumLine(sum: number): string {
  if (sum === WHOLE_BPS) return 'The shares add up to 100%.';
  return sum < WHOLE_BPS
    ? `${toPercent(WHOLE_BPS - sum)}% is left to share.`
    : `That is ${toPercent(sum - WHOLE_BPS)}% too much.`;
}

interface SplitEditorProps {
  track: Schemas['TrackView'];
  start: Share[];
  onClose: () => void;
}

export function SplitEditor({ track, start, onClose }: SplitEditorProps): ReactNode {
  const [lines, setLines] = useState<Line[]>(() => {
    const given = start.map(({ user, share_bps: bps }) => ({ user, typed: toPercent(bps) }));
    return given.some(({ user }) => user.id === track.owner_id) ? given : [{ user: track.owner, typed: '0' }, ...given];
  });
  const shares = lines.map(({ user, typed }) => ({ user, share_bps: parsePercent(typed) ?? 0 }));
  const sum = shares.reduce((total, share) => total + share.share_bps, 0);
  const isValid = sum === WHOLE_BPS && lines.every(({ typed }) => parsePercent(typed) !== undefined);
  const paid = shares.filter((share) => share.share_bps > 0);
  const body = { splits: paid.map((share) => ({ user_id: share.user.id, share_bps: share.share_bps })) };
  return (
    <Section boxed title="Propose a split">
      {lines.map((line) => (
        <Group key={line.user.id} gap="sm" wrap="nowrap" align="flex-start">
          <Box visibleFrom="xs">
            <UserAvatar user={line.user} size={36} />
          </Box>
          <Text size="sm" flex={1} miw={0} mt={8}>
            <bdi>{fullNameOf(line.user)}</bdi>
          </Text>
          <TextInput
            aria-label={`Share of ${nameOf(line.user)}`}
            inputMode="decimal"
            w={96}
            rightSection="%"
            value={line.typed}
            error={line.typed !== '' && parsePercent(line.typed) === undefined && 'Type a share, such as 33.33'}
            onChange={({ currentTarget: { value } }) =>
              setLines(lines.map((other) => (other === line ? { ...line, typed: value } : other)))
            }
          />
          <CloseButton
            mt={4}
            aria-label={`Leave out ${nameOf(line.user)}`}
            disabled={line.user.id === track.owner_id}
            onClick={() => setLines(lines.filter((other) => other !== line))}
          />
        </Group>
      ))}
      {lines.length < MAX_PAYEES && (
        <PersonPicker
          label="Add a person"
          without={lines.map(({ user }) => user.id)}
          onPick={(user) => setLines([...lines, { user, typed: '' }])}
        />
      )}
      <Group gap="xs">
        <Text role="status" size="sm" c="dimmed" mr="auto">
          {sumLine(sum)}
        </Text>
        <Button
          variant="default"
          onClick={() =>
            setLines(lines.map(({ user }, index) => ({ user, typed: toPercent(evenShare(index, lines.length)) })))
          }
        >
          Share evenly
        </Button>
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <ConfirmButton
          label="Propose"
          title="Propose this split?"
          variant="filled"
          disabled={!isValid}
          onConfirm={() => unwrap(api.PUT('/api/v1/tracks/{id}/splits', { params: { path: { id: track.id } }, body }))}
          onDone={onClose}
        >
          <ShareList shares={paid} />
          <Text size="sm">
            It applies to new sales once everyone who gains or loses has agreed. After that, you cannot take a share
            back without its holder’s consent.
          </Text>
        </ConfirmButton>
      </Group>
    </Section>
  );
}
