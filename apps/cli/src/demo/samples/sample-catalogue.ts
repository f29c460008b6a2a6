import type { Score } from './composer.js';
import type { Artwork } from './covers.js';

export interface Piece extends Score {
  title: string;
  artwork: Artwork;
}

/** One release by one account. */
export interface SampleRelease {
  title: string;
  avatar: Artwork;
  /** The first one's cover is also the release's. */
  pieces: Piece[];
}

type Row = [title: string, bpm: number, key: Score['key'], chords: string, arrangement: string, artwork: Artwork];

const piecesIn = (genre: Score['genre'], rows: Row[]): Piece[] =>
  rows.map(([title, bpm, key, chords, arrangement, artwork]) => ({
    title,
    genre,
    bpm,
    key,
    chords,
    arrangement,
    artwork,
  }));

export const SAMPLE_NOTE = 'A sample. The music is synthesised and the cover is generated.';

export const RELEASES: SampleRelease[] = [
  {
    title: 'Still Water',
    avatar: 'lagoon rings',
    pieces: piecesIn('Ambient', [
      ['Low Tide', 76, 'D major', '1464', '01244210', 'lagoon waves'],
      ['First Frost', 84, 'E minor', '1637', '11024421', 'cobalt dots'],
      ['Canopy', 72, 'F major', '4161', '0241141', 'moss rings'],
    ]),
  },
  {
    title: 'Kitchen Tapes',
    avatar: 'clay sun',
    pieces: piecesIn('Lo-fi', [
      ['Slow Morning', 82, 'F major', '2516', '13344140', 'clay tiles'],
      ['Paper Lanterns', 88, 'C major', '4321', '023441341', 'coral rings'],
      ['Rain on Glass', 78, 'A minor', '1475', '33104441', 'moss waves'],
    ]),
  },
  {
    title: 'Open Late',
    avatar: 'coral dots',
    pieces: piecesIn('House', [
      ['Mirror Ball', 124, 'A minor', '1476', '02334411244430', 'dusk dots'],
      ['Rooftops', 120, 'G minor', '1134', '2233014444321', 'cobalt tiles'],
      ['Last Train', 126, 'D minor', '6715', '11244330124442', 'lagoon bars'],
    ]),
  },
  {
    title: 'Coast Road',
    avatar: 'cobalt bars',
    pieces: piecesIn('Synthwave', [
      ['Afterglow', 104, 'A minor', '1637', '012344124441', 'dusk sun'],
      ['Sea Wall', 112, 'E minor', '1764', '223341014442', 'coral waves'],
      ['Night Signal', 108, 'C minor', '1465', '113344021440', 'cobalt rings'],
    ]),
  },
];

export const TRACK_TIERS = [
  { license_type: 'personal', unit_amount: 199, files: ['mp3'], license_terms: 'A sample licence: private listening.' },
  {
    license_type: 'commercial',
    unit_amount: 2400,
    files: ['mp3', 'original'],
    license_terms: 'A sample licence: use in one video, game or podcast.',
  },
] as const;

export const RELEASE_TIER = { ...TRACK_TIERS[0], unit_amount: 499 };

export const PLAYLIST = { title: 'A tour of the samples', artwork: 'dusk bars' } as const;
