import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { Section } from '../../components/page';
import { SaveForm } from '../parts/save-form';
import { toInstant, toLocalTime } from '../parts/times';
import { AudienceQuestions } from './audience-questions';
import { useTrackForm } from './use-track-form';

type Track = Schemas['TrackView'];

type Access = Pick<Track, 'visibility' | 'downloadable' | 'public_playback'> & {
  publish_at: string;
  preview_start_seconds: number | string;
};

const PLAYBACK = [
  { value: 'auto', label: 'A preview while it is on sale' },
  { value: 'full', label: 'Always the whole track' },
  { value: 'preview', label: 'Always a preview' },
];

const toValues = (track: Track): Access => ({
  visibility: track.visibility,
  downloadable: track.downloadable,
  public_playback: track.public_playback,
  preview_start_seconds: track.preview_start_seconds,
  publish_at: track.publish_at ? toLocalTime(track.publish_at) : '',
});

const toInput = (values: Access): Schemas['TrackInput'] => ({
  ...values,
  preview_start_seconds: Number(values.preview_start_seconds),
  publish_at: (values.visibility === 'private' ? toInstant(values.publish_at) : undefined) ?? null,
});

export function AccessForm({ track }: { track: Track }): ReactNode {
  const { form, save } = useTrackForm(track, toValues, toInput);
  const field = form.getInputProps;
  return (
    <Section boxed title="Audience">
      <SaveForm form={form} save={save} success="The audience is saved.">
        <AudienceQuestions value={form.values} onChange={form.setValues} />
        <SimpleGrid cols={{ base: 1, md: 3 }} mt="sm">
          <NativeSelect label="What the public hears" data={PLAYBACK} {...field('public_playback')} />
          <TextInput
            type="number"
            min={0}
            step="any"
            label="Preview starts at (seconds)"
            {...field('preview_start_seconds')}
          />
          {form.values.visibility === 'private' && (
            <TextInput type="datetime-local" label="Make it public on" {...field('publish_at')} />
          )}
        </SimpleGrid>
      </SaveForm>
    </Section>
  );
}
