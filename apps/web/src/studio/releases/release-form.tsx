import { Group, NativeSelect, Radio, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { changedFields, SaveForm } from '../parts/save-form';

type Release = Schemas['ReleaseView'];

type Details = Pick<Release, 'title' | 'type'> &
  Record<'release_date' | 'description', string> & { visibility: Release['visibility'] | null };

export const RELEASE_TYPES = { album: 'Album', ep: 'EP', single: 'Single' };

const toValues = (release?: Release): Details => ({
  title: release?.title ?? '',
  type: release?.type ?? 'album',
  visibility: release?.visibility ?? null,
  release_date: release?.release_date ?? '',
  description: release?.description ?? '',
});

const toInput = (values: Details): Schemas['CreateReleaseInput'] => ({
  ...values,
  visibility: values.visibility ?? 'private',
  release_date: values.release_date || null,
});

/** Without a release, it makes one and opens its track list. */
export function ReleaseForm({ release }: { release?: Release }): ReactNode {
  const navigate = useNavigate();
  const form = useForm<Details>({
    initialValues: toValues(release),
    validate: { visibility: (answer) => (answer ? undefined : 'Choose who may see it.') },
  });
  const field = form.getInputProps;
  const save = async (values: Details): Promise<void> => {
    if (!release) {
      const made = await unwrap(api.POST('/api/v1/releases', { body: toInput(values) }));
      return navigate(`/studio/releases/${made.release.id}`);
    }
    const body = changedFields(toInput(form.getInitialValues()), toInput(values));
    if (Object.keys(body).length === 0) return;
    await unwrap(api.PUT('/api/v1/releases/{id}', { params: { path: { id: release.id } }, body }));
    form.setInitialValues(values);
  };
  return (
    <SaveForm form={form} save={save} label={release ? 'Save' : 'Make the release'} success="The release is saved.">
      <TextInput label="Title" required maxLength={200} dir="auto" {...field('title')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <NativeSelect
          label="Type"
          data={Object.entries(RELEASE_TYPES).map(([value, label]) => ({ value, label }))}
          {...field('type')}
        />
        <TextInput type="date" label="Release date" {...field('release_date')} />
      </SimpleGrid>
      <Radio.Group label="Who may see it?" description="Each track keeps its own audience." {...field('visibility')}>
        <Group my="xs">
          <Radio value="private" label="Only me" />
          <Radio value="public" label="Everyone" />
        </Group>
      </Radio.Group>
      <Textarea label="Description" rows={4} resize="vertical" maxLength={5000} dir="auto" {...field('description')} />
    </SaveForm>
  );
}
