import { Box, SimpleGrid, TagsInput, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { SaveForm } from '../parts/save-form';
import { useTrackForm } from './use-track-form';

type Track = Schemas['TrackView'];

type Details = Record<'title' | 'artist' | 'album' | 'bpm_exact' | 'key' | 'isrc' | 'description', string> &
  Record<'genres' | 'tags', string[]>;

const toValues = (track: Track): Details => ({
  title: track.title,
  artist: track.artist ?? '',
  album: track.album ?? '',
  genres: track.genres,
  tags: track.tags,
  bpm_exact: String(track.bpm_exact ?? track.bpm ?? ''),
  key: track.key ?? '',
  isrc: track.isrc ?? '',
  description: track.description ?? '',
});

const toInput = (values: Details): Schemas['TrackInput'] => ({
  ...values,
  bpm_exact: values.bpm_exact === '' ? null : Number(values.bpm_exact.replace(',', '.')),
});

export function DetailsForm({ track }: { track: Track }): ReactNode {
  const { form, save } = useTrackForm(track, toValues, toInput);
  const field = form.getInputProps;
  return (
    <Box flex="1 1 320px" miw={0}>
      <SaveForm form={form} save={save} success="The details are saved.">
        <TextInput label="Title" required maxLength={200} dir="auto" {...field('title')} />
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput label="Artist" maxLength={200} dir="auto" {...field('artist')} />
          <TextInput label="Album" maxLength={200} dir="auto" {...field('album')} />
          <TagsInput label="Genres" placeholder="Add a genre" maxTags={10} {...field('genres')} />
          <TagsInput label="Tags" placeholder="Add a tag" {...field('tags')} />
        </SimpleGrid>
        <SimpleGrid cols={{ base: 1, xs: 3 }}>
          <TextInput
            label="Tempo (BPM)"
            inputMode="decimal"
            pattern="\d{1,3}([.,]\d+)?"
            title="A number, such as 127.5"
            {...field('bpm_exact')}
          />
          <TextInput label="Key" placeholder="Such as F# minor" maxLength={20} {...field('key')} />
          <TextInput label="ISRC" {...field('isrc')} />
        </SimpleGrid>
        <Textarea
          label="Description"
          rows={5}
          resize="vertical"
          maxLength={5000}
          dir="auto"
          {...field('description')}
        />
      </SaveForm>
    </Box>
  );
}
