import { createVezaClient, type Schemas } from '../../../../../client/index.js';
import { bodyOf } from '../calls.js';
import { openSampleAccount } from './sample-account.js';
import { SampleArtist } from './sample-artist.js';
import { PLAYLIST, RELEASES } from './sample-catalogue.js';
import { SampleListener } from './sample-listener.js';

const FAVOURITES_PER_RELEASE = 2;

/** The playlist is filled last. */
async function isFilled(baseUrl: string): Promise<boolean> {
  const params = { query: { q: PLAYLIST.title } };
  const { playlists } = await bodyOf(createVezaClient({ baseUrl }).GET('/api/v1/playlists', { params }));
  const whole = RELEASES.length * FAVOURITES_PER_RELEASE;
  return playlists.some(({ title, track_count: count }) => title === PLAYLIST.title && count >= whole);
}

/** Adds whatever is missing of the sample catalogue, through the public API. */
export async function fillCatalogue(url: string, password: string): Promise<void> {
  if (await isFilled(url)) {
    console.log('The samples are there already: sample_artist_1@veza.test has some.');
    return;
  }
  const artists: SampleArtist[] = [];
  for (const [index, release] of RELEASES.entries()) {
    const artist = new SampleArtist(await openSampleAccount(url, `Sample artist ${index + 1}`, password), release);
    await artist.setUp();
    artists.push(artist);
  }
  // The artists take turns, so that the newest tracks are a mix of genres. Each title track comes last.
  const turns = artists.flatMap((artist) => artist.release.pieces.map((piece, turn) => ({ artist, piece, turn })));
  console.log(`Synthesising and uploading what is missing of ${turns.length} pieces...`);
  for (const { artist, piece } of turns.sort((a, b) => b.turn - a.turn)) await artist.upload(piece);

  const account = await openSampleAccount(url, 'Sample listener', password);
  const listener = new SampleListener(account);
  const favourites: Schemas['TrackView'][] = [];
  for (const artist of artists) {
    const { title, pieces } = artist.release;
    const tracks = await artist.publish();
    const [opener, piece] = [tracks[0], pieces[0]];
    if (!opener || !piece) continue;
    await listener.follow(artist.account);
    await listener.comment(opener, piece);
    const liked = tracks.slice(0, FAVOURITES_PER_RELEASE);
    for (const track of liked) await listener.like(track);
    for (const other of artists) if (other !== artist) await new SampleListener(other.account).like(opener);
    favourites.push(...liked);
    console.log(`  ${title}, ${tracks.length} tracks by ${artist.account.user.email}`);
  }
  await listener.collect(favourites);
  console.log(`  A playlist, comments and likes by ${account.user.email}`);
}
