import { Button, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { Section } from '../../components/page';
import { Loaded } from '../../components/states';
import { WHOLE_BPS } from './percent';
import { ProposalAnswers } from './proposal-answers';
import { ShareList } from './share-list';
import { SplitEditor } from './split-editor';
import { useTrackSplits } from './use-track-splits';

export function TrackSplits({ track }: { track: Schemas['TrackView'] }): ReactNode {
  const [isEditing, editor] = useDisclosure();
  return (
    <Loaded query={useTrackSplits(track.id)}>
      {({ active, proposal }) => {
        const shares = active?.splits ?? [{ user: track.owner, share_bps: WHOLE_BPS }];
        return (
          <Stack gap="xl">
            <Section
              boxed
              title="Who is paid now"
              description="Of each sale, after tax and the fee. Everyone is paid directly."
              actions={!isEditing && <Button onClick={editor.open}>Change the split</Button>}
            >
              <ShareList shares={shares} />
            </Section>
            {isEditing && <SplitEditor track={track} start={proposal?.splits ?? shares} onClose={editor.close} />}
            {proposal && (
              <Section boxed title="Proposed" actions={<ProposalAnswers proposal={proposal} />}>
                <ShareList shares={proposal.splits} showsAnswers />
                <Text size="sm" c="dimmed">
                  The shares above hold until everyone has agreed.
                </Text>
              </Section>
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}
