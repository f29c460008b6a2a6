import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { XMLParser } from 'fast-xml-parser';
import SubsonicAPI from 'subsonic-api';
import { validateXML } from 'xmllint-wasm';
import { type Account, createApiKey, signUp, signUpCreator } from '../../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../../harness/audio.js';
import { expectStatus } from '../../harness/client.js';
import { eventually } from '../../harness/eventually.js';
import { pictureForm } from '../../harness/pictures.js';
import { useShop } from '../../harness/shop.js';
import { connectPlayer, type Player, type Query, rest } from './player.js';
import { jsonChecker, SCHEMAS, xmlErrors } from './schemas.js';

const MARKUP = `<b a="1">Rock & 'roll'</b>`;
const WAV = synthesiseWav({ seconds: 1 });

const shop = useShop();
let artist: Account, listener: Account, app: Player, artistsApp: Player;
let first: string, second: string, sold: string, hidden: string, release: string;

const bytesOf = async (response: Response | Promise<Response>) => Buffer.from(await (await response).arrayBuffer());
const like = (id: string, by = listener) => expectStatus(200, by.api.post(`/tracks/${id}/like`));
const titlesOf = (songs: any[]) => songs.map(({ title }) => title);

async function newListener() {
  const account = await signUp(shop.veza);
  return { account, player: await connectPlayer(account) };
}

beforeAll(async () => {
  [artist, listener] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza)]);
  [app, artistsApp] = await Promise.all([connectPlayer(listener), connectPlayer(artist)]);
  const upload = async (fields: Record<string, string>, frequency = 440) => {
    const { id } = await uploadTrack(artist.api, fields, synthesiseWav({ seconds: 1, frequency }));
    return (await processed(artist.api, id)).id as string;
  };
  [first, second, sold, hidden] = await Promise.all([
    upload({ title: MARKUP, artist: 'Émile', genre: 'Drum & Bass' }),
    upload({ title: '夜の歌', artist: 'Émile', genre: 'drum & bass', downloadable: 'false' }, 500),
    upload({ title: 'For sale', album: 'Beats' }, 600),
    upload({ title: 'Sketch', album: 'beats', visibility: 'private' }, 700),
  ]);
  const details = {
    title: 'Two songs',
    type: 'ep',
    track_ids: [second, first],
    release_date: '2019-05-01',
    visibility: 'public',
  };
  release = (await expectStatus(201, artist.api.post('/releases', details))).release.id;
  await shop.list(artist, 500, { track_id: sold });
  for (const path of [`/releases/${release}`, `/tracks/${hidden}`]) {
    await expectStatus(200, artist.api.put(`${path}/cover`, pictureForm()));
  }
  for (const id of [first, second, sold]) await like(id);
});

test('an app logs in by token, by password, by key and by a posted form', async () => {
  const { url } = shop.veza;
  for (const auth of [{ username: listener.username.toUpperCase(), password: app.secret }, { apiKey: app.secret }]) {
    for (const post of [false, true]) {
      const answer = await new SubsonicAPI({ url, auth, post }).ping();
      expect(answer).toMatchObject({ status: 'ok', version: '1.16.1', type: 'veza', openSubsonic: true });
    }
  }
  for (const p of [app.secret, `enc:${Buffer.from(app.secret).toString('hex')}`]) {
    const answer = await rest(url, 'tokenInfo.view', { u: listener.username, p });
    expect(answer.headers.get('access-control-allow-origin')).toBe('*');
    expect(await answer.text()).toContain(`<tokenInfo username="${listener.username}"/>`);
  }
  expect(await (await rest(url, 'getOpenSubsonicExtensions', {})).text()).toContain('name="apiKeyAuthentication"');
});

test('any other login is refused in the protocol’s terms, and no secret is logged', async () => {
  const { account, player } = await newListener();
  const u = account.username;
  const forScripts = await createApiKey(account, ['read', 'write']);
  const codeOf = async (query: Query) => {
    const answer = await rest(shop.veza.url, 'getArtists', query);
    expect([answer.status, answer.headers.get('content-type')]).toEqual([200, 'text/xml; charset=utf-8']);
    return Number(/status="failed".*<error code="(\d+)"/.exec(await answer.text())?.[1]);
  };
  for (const [code, query] of [
    [10, {}],
    [10, { u, t: 'abc' }],
    [40, { u, p: account.password }],
    [40, { u, p: forScripts.secret }],
    [40, { u: listener.username, p: player.secret }],
    [40, { u, t: '0'.repeat(32), s: 'salt' }],
    [40, { u, p: 'enc:00ff' }],
    [43, { u, apiKey: player.secret }],
    [43, { u, p: player.secret, t: 'abc', s: 'salt' }],
    [44, { apiKey: account.token }],
    [44, { apiKey: forScripts.secret }],
  ] as [number, Query][]) {
    expect([query, await codeOf(query)]).toEqual([query, code]);
  }
  await expectStatus(204, account.api.delete(`/users/me/api-keys/${player.keyId}`));
  expect(await codeOf({ apiKey: player.secret })).toBe(44);
  await eventually(() => expect(shop.veza.server.child.output).toContain('/rest/getArtists'));
  for (const secret of [player.secret, app.secret, account.password]) {
    expect(shop.veza.server.child.output).not.toContain(secret);
  }
});

test('every method but getOpenSubsonicExtensions refuses a caller without a key', async () => {
  // These routes are not in the OpenAPI document, so they are read from the controllers.
  const folder = 'libs/community/subsonic';
  const methods = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.controller.ts'))
    .flatMap(
      (file) => readFileSync(`${folder}/${file}`, 'utf8').match(/@(Subsonic\w*Method|All|Get|Post)\([^)]*/g) ?? [],
    )
    .flatMap((decorator) => decorator.match(/(?<=['*])\w+/g) ?? []);
  expect(methods).toEqual(expect.arrayContaining(['stream', 'startScan', 'method']));
  const withToken = { headers: { Authorization: `Bearer ${listener.token}` } };
  const open = [];
  for (const method of methods) {
    const answers = await Promise.all([
      rest(shop.veza.url, method, { id: first }, withToken),
      rest(shop.veza.url, `${method}.view`, { id: first, apiKey: 'veza_wrong' }, { method: 'POST' }),
    ]);
    const [missing, wrong] = await Promise.all(answers.map((answer) => answer.text()));
    if (!missing!.includes('parameter u is required') || !wrong!.includes('code="44"')) open.push(method);
  }
  expect(open).toEqual(['getOpenSubsonicExtensions']);
});

test('a library holds what its user hears in full, with an album for every song', async () => {
  expect(await app.titles()).toEqual([MARKUP, '夜の歌']);
  expect(await artistsApp.titles()).toEqual([MARKUP, 'For sale', 'Sketch', '夜の歌']);

  const { artists } = await artistsApp.client.getArtists();
  expect(artists.index).toMatchObject([
    { name: 'E', artist: [{ name: 'Émile', albumCount: 1 }] },
    { name: 'U', artist: [{ name: artist.username, albumCount: 1 }] },
  ]);
  const { album: albums } = (await artistsApp.client.getArtist({ id: artists.index![1]!.artist![0]!.id })).artist;
  expect(albums).toMatchObject([{ songCount: 2, duration: 2, coverArt: hidden }]);
  expect((await artistsApp.client.getAlbum({ id: albums![0]!.id })).album.song).toHaveLength(2);
  expect(await app.failure('getAlbum', { id: albums![0]!.id })).toBe(70);

  const { album } = await app.client.getAlbum({ id: `release-${release}` });
  expect(album).toMatchObject({ name: 'Two songs', artist: 'Émile', year: 2019, coverArt: `release-${release}` });
  expect(album.song).toMatchObject([
    { id: second, track: 1, suffix: 'mp3', contentType: 'audio/mpeg' },
    { id: first, track: 2, suffix: 'wav', size: WAV.length, transcodedSuffix: 'mp3' },
  ]);
  expect((await app.client.getSong({ id: first })).song).toEqual(album.song![1]);

  const [folder] = (await app.json('getMusicDirectory', { id: album.artistId! })).directory.child;
  expect(titlesOf((await app.json('getMusicDirectory', { id: folder.id })).directory.child)).toEqual([
    '夜の歌',
    MARKUP,
  ]);
  expect((await app.client.getGenres()).genres.genre).toMatchObject([{ songCount: 2, albumCount: 1 }]);
});

test('lists and searches filter, and page in a stable order', async () => {
  const albums = async (query: Query) =>
    (await artistsApp.json('getAlbumList2', query)).albumList2.album.map(({ name }: any) => name.toLowerCase());
  expect(await albums({ type: 'alphabeticalByName' })).toEqual(['beats', 'two songs']);
  expect(await albums({ type: 'alphabeticalByArtist', size: 1, offset: 1 })).toEqual(['beats']);
  expect(await albums({ type: 'byYear', fromYear: 3000, toYear: 0 })).toEqual(['beats', 'two songs']);
  expect(await albums({ type: 'byYear', fromYear: 2019, toYear: 2019 })).toEqual(['two songs']);
  expect(await albums({ type: 'byGenre', genre: 'DRUM & BASS' })).toEqual(['two songs']);
  for (const type of ['starred', 'frequent']) expect(await albums({ type })).toEqual([]);
  for (const type of ['newest', 'highest', 'random']) expect(await albums({ type })).toHaveLength(2);

  const search = async (query: Query) => (await artistsApp.json('search3', query)).searchResult3;
  expect(await search({ query: 'emil*' })).toMatchObject({ artist: [{}], album: [{}], song: [{}, {}] });
  expect(await search({ query: 'two 夜' })).toMatchObject({ artist: [], album: [], song: [{ id: second }] });
  const pages = await Promise.all([0, 3].map((songOffset) => search({ songCount: 3, songOffset, artistCount: 0 })));
  expect(pages.flatMap(({ song }) => song)).toEqual((await search({ query: '' })).song);
  expect(pages[0].artist).toEqual([]);
  expect((await artistsApp.json('getRandomSongs', { toYear: 2020 })).randomSongs.song).toHaveLength(2);
});

test('audio and covers follow the rights of the REST API, and only a scrobble counts a play', async () => {
  const stream = await bytesOf(app.client.stream({ id: first }));
  expect(stream).toEqual((await listener.api.get(`/tracks/${first}/stream?count=false`)).bytes);
  const part = await app.call('stream', { id: first }, { headers: { Range: 'bytes=10-19' } });
  expect([part.status, await bytesOf(part)]).toEqual([206, stream.subarray(10, 20)]);
  expect(await bytesOf(app.client.download({ id: first }))).toEqual(WAV);
  expect(await bytesOf(app.call('stream', { id: first, format: 'raw' }))).toEqual(WAV);
  expect((await app.call('stream', { id: second, format: 'raw' })).headers.get('content-type')).toBe('audio/mpeg');
  expect(await app.failure('download', { id: second })).toBe(50);
  expect(await app.failure('stream', { id: sold })).toBe(50);

  const admin = await connectPlayer(shop.admin);
  for (const method of ['stream', 'download', 'getSong', 'getCoverArt', 'scrobble', 'star']) {
    for (const player of [app, admin])
      expect([method, await player.failure(method, { id: hidden })]).toEqual([method, 70]);
  }
  for (const id of [hidden, `release-${release}`]) {
    expect((await artistsApp.client.getCoverArt({ id, size: 250 })).headers.get('content-type')).toMatch(/^image\//);
  }

  const plays = async () => (await expectStatus(200, listener.api.get(`/tracks/${first}`))).track.play_count;
  await app.client.scrobble({ id: first, submission: false });
  expect(await plays()).toBe(0);
  await app.client.scrobble({ id: [hidden, first] });
  await eventually(async () => expect(await plays()).toBe(1));
});

test('a purchase plays in its own tier, until it is refunded or taken down', async () => {
  const { account, player } = await newListener();
  const lease = await shop.list(artist, 300, { track_id: sold, files: ['mp3'] });
  const purchase = await shop.buy([lease], account);
  expect((await player.client.getSong({ id: sold })).song).toMatchObject({ suffix: 'mp3' });
  expect(await player.titles()).toEqual(['For sale']);
  await eventually(async () => {
    for (const answer of [
      await player.call('download', { id: sold }),
      await player.call('stream', { id: sold, format: 'raw' }),
    ]) {
      await answer.arrayBuffer();
      expect(answer.headers.get('content-type')).toBe('audio/mpeg');
    }
  });

  const takedown = `/admin/tracks/${sold}/takedown`;
  await expectStatus(200, shop.admin.api.put(takedown, { reason: 'A claim by the label.' }));
  expect([await player.titles(), await player.failure('stream', { id: sold })]).toEqual([[], 50]);
  await shop.admin.api.delete(takedown, { reason: 'The claim was withdrawn.' });
  expect(await player.titles()).toEqual(['For sale']);

  await shop.refund(purchase);
  expect([await player.titles(), await player.failure('download', { id: sold })]).toEqual([[], 50]);
});

test('a bought album keeps its title and its order after its release is gone, until it is refunded', async () => {
  const { account, player } = await newListener();
  const details = { title: 'Tape', track_ids: [sold, second], visibility: 'public' };
  const tape = (await expectStatus(201, artist.api.post('/releases', details))).release.id;
  const offer = { title: 'Tape', release_id: tape, unit_amount: 900, currency: 'EUR' };
  const { product } = await expectStatus(201, artist.api.post('/marketplace/products', offer));
  const purchase = await shop.buy([product], account);
  await expectStatus(204, artist.api.delete(`/releases/${tape}`));

  const id = `release-${tape}`;
  expect((await player.client.getAlbumList2({ type: 'newest' })).albumList2.album).toMatchObject([{ id }]);
  expect((await player.client.getAlbum({ id })).album).toMatchObject({
    name: 'Tape',
    song: [
      { id: sold, track: 1, suffix: 'wav' },
      { id: second, track: 2, suffix: 'wav' },
    ],
  });
  expect(await bytesOf(player.call('download', { id: sold }))).toEqual(synthesiseWav({ seconds: 1, frequency: 600 }));

  await shop.refund(purchase, artist);
  expect([await player.titles(), await player.failure('getAlbum', { id })]).toEqual([[], 70]);
});

test('a collaborator hears a private track until they are removed', async () => {
  const { account, player } = await newListener();
  const path = `/tracks/${hidden}/collaborators`;
  await artist.api.put(`${path}/${account.id}`, { role: 'viewer' });
  expect(await player.titles()).toEqual([]);
  await account.api.post(`${path}/accept`);
  expect([await player.titles(), await player.failure('download', { id: hidden })]).toEqual([['Sketch'], 50]);
  await artist.api.delete(`${path}/${account.id}`);
  expect([await player.titles(), await player.failure('stream', { id: hidden })]).toEqual([[], 70]);
});

test('a star is a like', async () => {
  const { account, player } = await newListener();
  const likes = async () =>
    (await expectStatus(200, account.api.get('/users/me/likes'))).tracks.map(({ id }: any) => id);
  await player.client.star({ id: first });
  expect(await likes()).toEqual([first]);
  expect((await player.client.getStarred2()).starred2.song).toMatchObject([{ id: first, starred: expect.any(Date) }]);
  await player.client.unstar({ albumId: `release-${release}` });
  expect(await likes()).toEqual([]);
});

test('an app edits a playlist by the songs that it sees, and leaves the others in place', async () => {
  const { account, player } = await newListener();
  const { playlist } = await player.client.createPlaylist({ name: 'Road', songId: [first, sold, second] });
  expect(playlist).toMatchObject({ name: 'Road', public: false, owner: account.username, songCount: 2, duration: 2 });
  const playlistId = playlist.id;
  const stored = async () => (await expectStatus(200, account.api.get(`/playlists/${playlistId}`))).playlist;
  const order = async () => (await stored()).entries.map((entry: any) => entry.track_id);
  expect(await player.titles()).toEqual([MARKUP, '夜の歌']);
  expect(await app.failure('getPlaylist', { id: playlistId })).toBe(70);

  await player.client.createPlaylist({ playlistId, songId: [second, first] });
  expect(await order()).toEqual([sold, second, first]);
  expect(await player.failure('updatePlaylist', { playlistId, songIndexToRemove: 0, songIdToAdd: hidden })).toBe(70);
  expect(await player.failure('createPlaylist', { name: 'Never made', songId: hidden })).toBe(70);
  await player.json('updatePlaylist', {
    playlistId,
    songIndexToRemove: 0,
    name: 'Home',
    comment: 'Slow',
    public: true,
  });
  expect(await order()).toEqual([sold, first]);
  expect(await stored()).toMatchObject({ title: 'Home', description: 'Slow', visibility: 'public' });
  expect((await player.client.getPlaylists()).playlists.playlist).toMatchObject([{ name: 'Home', songCount: 1 }]);

  expect(await app.failure('updatePlaylist', { playlistId, songIdToAdd: second })).toBe(50);
  await account.api.put(`/playlists/${playlistId}/collaborators/${listener.id}`, { role: 'editor' });
  expect(await app.failure('updatePlaylist', { playlistId, songIdToAdd: second, name: 'Home' })).toBeUndefined();
  expect(await app.failure('updatePlaylist', { playlistId, name: 'Mine' })).toBe(50);
  expect(await app.failure('deletePlaylist', { id: playlistId })).toBe(50);
  await player.client.deletePlaylist({ id: playlistId });
  await expectStatus(404, account.api.get(`/playlists/${playlistId}`));
});

test('bad input gets an error of the protocol that names its cause', async () => {
  for (const [method, query, code, cause] of [
    ['getAlbum', {}, 10, 'id is required'],
    ['getAlbum', { id: "'; --" }, 70, 'album'],
    ['getSong', { id: '7' }, 70, 'song'],
    ['getCoverArt', { id: `playlist-${first}` }, 70, 'playlist'],
    ['getAlbumList2', { type: 'constructor' }, 0, 'type must be'],
    ['getAlbumList2', { type: 'newest', size: '1e99' }, 0, 'size must be'],
    ['search3', { query: 'a\0' }, 0, 'NUL'],
    ['createPlaylist', { name: 'x'.repeat(201) }, 0, '200'],
    ['star', { artistId: 'artist-1' }, 0, 'artists cannot'],
    ['getUser', { username: artist.username }, 50, 'your own'],
    ['jukeboxControl.view', {}, 0, 'this method'],
    ['a/b', {}, 0, 'this method'],
  ] as [string, Query, number, string][]) {
    expect((await app.json(method, query)).error).toEqual({ code, message: expect.stringContaining(cause) });
  }
});

test('text stays text in XML', async () => {
  const comment = `${MARKUP}\nsecond line`;
  const { id } = (await app.client.createPlaylist({ name: 'true', songId: [first] })).playlist;
  await shop.veza.database.query('UPDATE playlists SET description = $1 WHERE id = $2', [`${comment}\u0001`, id]);
  const xml = await (await app.call('getPlaylist', { id })).text();
  const { normalized } = await validateXML({ xml, normalization: 'c14n' });
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' });
  expect(parser.parse(normalized.replace('&#xA;', '|'))['subsonic-response'].playlist).toMatchObject({
    name: 'true',
    comment: `${comment.replace('\n', '|')}\ufffd`,
    entry: { title: MARKUP },
  });
  expect(await (await app.call('getGenres')).text()).toMatch(/">drum &#38; bass<\/genre>/i);
});

test('every method answers in both formats, and by the protocol’s schemas when they are given', async () => {
  const { id: playlistId } = (await app.client.createPlaylist({ name: 'All', songId: [first, second] })).playlist;
  const album = (await app.client.getAlbum({ id: `release-${release}` })).album;
  const plain = `ping getLicense getOpenSubsonicExtensions tokenInfo getUser getMusicFolders getScanStatus getPlayQueue
    getArtists getIndexes getGenres getRandomSongs getStarred getStarred2 search2 search3 getPlaylists getAlbumInfo
    getAlbumInfo2 getArtistInfo getArtistInfo2 getBookmarks getInternetRadioStations getLyrics getNewestPodcasts
    getNowPlaying getPodcasts getShares getSimilarSongs getSimilarSongs2 getTopSongs`;
  const calls: Record<string, Query> = {
    ...Object.fromEntries(plain.split(/\s+/).map((method) => [method, {}])),
    getArtist: { id: album.artistId! },
    getAlbum: { id: album.id },
    getSong: { id: first },
    getMusicDirectory: { id: album.id },
    getAlbumList: { type: 'starred' },
    getAlbumList2: { type: 'starred' },
    getSongsByGenre: { genre: 'Drum & Bass' },
    getPlaylist: { id: playlistId },
    createPlaylist: { name: 'Empty' },
    updatePlaylist: { playlistId },
    scrobble: { id: first },
    star: { id: first },
  };
  const checkJson = SCHEMAS ? jsonChecker() : undefined;
  const documents: Record<string, string> = {};
  for (const [method, query] of Object.entries(calls)) {
    const json = await app.json(method, query);
    documents[method] = await (await app.call(`${method}.view`, query)).text();
    expect([method, json.status, documents[method]]).toEqual([method, 'ok', expect.stringContaining('status="ok"')]);
    if (checkJson) expect(checkJson(method, { 'subsonic-response': json })).toEqual([]);
  }
  if (!checkJson) return;
  expect(checkJson('getAlbum', { 'subsonic-response': await app.json('getAlbum') })).toEqual([]);
  expect(checkJson('getAlbum', { 'subsonic-response': await app.json('ping') })).toHaveLength(1);
  const { tokenInfo, getOpenSubsonicExtensions, ...older } = documents;
  expect(await xmlErrors({ ...older, failed: await (await app.call('getAlbum')).text() })).toEqual([]);
  // The XSD predates these two, which shows that it can refuse.
  expect(await xmlErrors({ tokenInfo: tokenInfo!, extensions: getOpenSubsonicExtensions! })).not.toEqual([]);
});
