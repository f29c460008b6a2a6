import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { ConfirmButton } from '../../components/confirm-button';
import { Loaded } from '../../components/states';
import { toPercent } from './percent';
import { useTrackSplits } from './use-track-splits';

interface ProposalProps {
  proposal: Schemas['SplitView'];
}

/** A proposal may also lower a share, so the one in effect is named beside it. */
function Change({ proposal, party }: ProposalProps & { party: Schemas['SplitPartyView'] }): ReactNode {
  return (
    <Loaded query={useTrackSplits(proposal.track_id)}>
      {({ splits }) => (
        <Text>
          Your share of new sales of <bdi>{proposal.track_title}</bdi> goes from{' '}
          {toPercent(splits.find((share) => share.user_id === party.user_id)?.share_bps ?? 0)}% to{' '}
          <b>{toPercent(party.share_bps)}%</b> once everyone has agreed.
        </Text>
      )}
    </Loaded>
  );
}

/** Each answer names the proposal that is shown, so it never applies to one that has replaced it. */
export function ProposalAnswers({ proposal }: ProposalProps): ReactNode {
  const accountId = useAccount()?.id;
  const party = proposal.splits.find((share) => share.user_id === accountId);
  const isOwner = accountId === proposal.owner_id;
  if (!party || (party.consent === 'not_needed' && !isOwner)) return null;
  const answer = { params: { path: { id: proposal.track_id } }, body: { proposal_id: proposal.id } };
  const refusal = isOwner ? 'Withdraw' : 'Decline';
  return (
    <>
      <ConfirmButton
        label={refusal}
        title={`${refusal} this proposal?`}
        size="xs"
        isDestructive
        onConfirm={() => unwrap(api.POST('/api/v1/tracks/{id}/splits/decline', answer))}
      >
        <Text>It ends for everyone, and the shares stay as they are.</Text>
      </ConfirmButton>
      {party.consent === 'pending' && (
        <ConfirmButton
          label="Accept"
          title="Accept this split?"
          size="xs"
          variant="filled"
          onConfirm={() => unwrap(api.POST('/api/v1/tracks/{id}/splits/accept', answer))}
        >
          <Change proposal={proposal} party={party} />
        </ConfirmButton>
      )}
    </>
  );
}
