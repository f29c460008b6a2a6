import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { ApiError, hasCode, unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { Section } from '../../components/page';
import { saveText } from '../../components/save-file';
import { forgetAccount } from '../own-account';
import { PasswordConfirm } from '../password-confirm';

/** How the API's refusal names the way out for a seller who is still owed money. */
const FORFEIT_HINT = /with `forfeit_balance: true`/;

function DeleteButton(): ReactNode {
  const [isOwed, setOwed] = useState(false);
  const [forfeits, setForfeits] = useInputState(false);
  async function erase({ password }: { password: string }): Promise<void> {
    try {
      await unwrap(api.DELETE('/api/v1/users/me', { body: { password, forfeit_balance: forfeits } }));
    } catch (error) {
      if (!hasCode(error, 'deletion_blocked') || !FORFEIT_HINT.test(error.message)) throw error;
      setOwed(true);
      const detail = error.message.replace(FORFEIT_HINT, 'by ticking the box above');
      throw new ApiError(error.status, { code: error.code, detail });
    }
  }
  return (
    <PasswordConfirm
      label="Delete account"
      title="Delete your account?"
      confirmLabel="Delete for good"
      success="Your account is deleted."
      isDestructive
      onConfirm={erase}
      onDone={forgetAccount}
    >
      <Text>This cannot be undone. Download what you have bought and uploaded first.</Text>
      {isOwed && <Checkbox label="I give up the money that is owed to me" checked={forfeits} onChange={setForfeits} />}
    </PasswordConfirm>
  );
}

export default function DataPage(): ReactNode {
  const download = useAction(() => unwrap(api.GET('/api/v1/users/me/export')), {
    outdates: [],
    onSuccess: (answer) => saveText(JSON.stringify(answer.export, null, 2), 'veza-export.json'),
  });
  return (
    <>
      <Section title="Export" description="What Veza stores about you, as one JSON file. It holds no audio." boxed>
        <Group>
          <Button variant="default" loading={download.isPending} onClick={() => download.mutate()}>
            Download your data
          </Button>
        </Group>
      </Section>
      <Section title="Delete your account" boxed>
        <Text size="sm">
          Your profile and address are erased, and your tracks leave the catalogue. People who have bought from you keep
          their downloads. Orders, receipts and agreements are kept for the books.
        </Text>
        <Group>
          <DeleteButton />
        </Group>
      </Section>
    </>
  );
}
