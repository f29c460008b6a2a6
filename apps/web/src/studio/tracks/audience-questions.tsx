import { Radio, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';

type Visibility = 'public' | 'private';

/** Null until the question is answered. */
export interface Audience {
  visibility: Visibility | null;
  downloadable: boolean | null;
}

interface AudienceQuestionsProps {
  value: Audience;
  onChange: (answer: { visibility: Visibility } | { downloadable: boolean }) => void;
}

export function AudienceQuestions({ value, onChange }: AudienceQuestionsProps): ReactNode {
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="lg">
      <Radio.Group
        label="Who may hear it?"
        value={value.visibility}
        onChange={(answer) => onChange({ visibility: answer === 'public' ? 'public' : 'private' })}
      >
        <Stack gap="sm" mt="xs">
          <Radio
            value="private"
            label="Only people I choose"
            description="Collaborators, and those with a share link."
          />
          <Radio value="public" label="Everyone" description="It shows on your profile, in search and in feeds." />
        </Stack>
      </Radio.Group>
      <Radio.Group
        label="Who may download it?"
        value={value.downloadable === null ? null : String(value.downloadable)}
        onChange={(answer) => onChange({ downloadable: answer === 'true' })}
      >
        <Stack gap="sm" mt="xs">
          <Radio
            value="false"
            label="Only with my permission"
            description="Buyers, editors, and links that allow it."
          />
          <Radio value="true" label="Any listener" description="The original file is free while the track is public." />
        </Stack>
      </Radio.Group>
    </SimpleGrid>
  );
}
