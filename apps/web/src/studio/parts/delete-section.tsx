import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { ConfirmButton } from '../../components/confirm-button';
import { Section } from '../../components/page';

interface DeleteSectionProps {
  noun: 'track' | 'release';
  id: string;
  description: string;
  /** What the dialog says. */
  children: ReactNode;
}

export function DeleteSection({ noun, id, description, children }: DeleteSectionProps): ReactNode {
  const navigate = useNavigate();
  const leave = (): void => {
    // Or it would be read again, in vain, before the next screen is shown.
    queryClient.removeQueries({ queryKey: [`studio-${noun}s`, id] });
    void navigate(`/studio/${noun}s`, { replace: true });
  };
  return (
    <Section
      boxed
      title={`Delete this ${noun}`}
      description={description}
      actions={
        <ConfirmButton
          label={`Delete ${noun}`}
          title={`Delete this ${noun}?`}
          isDestructive
          success={`The ${noun} is deleted.`}
          onConfirm={() => unwrap(api.DELETE(`/api/v1/${noun}s/{id}`, { params: { path: { id } } }))}
          onDone={leave}
        >
          {children}
        </ConfirmButton>
      }
    />
  );
}
