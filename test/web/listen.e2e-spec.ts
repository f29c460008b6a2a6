import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import { MARKUP, type Tab, useBrowser } from '../harness/browser.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { describeWith } from '../harness/services.js';
import { useShop } from '../harness/shop.js';
import { type Catalogue, fillCatalogue } from './listen-catalogue.js';
import { button, watchAudio } from './steps.js';

const MAX_SCRIPT_BYTES = 250_000;
const MAX_CALLS_A_PAGE = 5;
const PRODUCTION_CALLS_A_MINUTE = 200;
const PICTURE = /\/(cover|avatar)$/;
/** These have a rate limit of their own. */
const PLAYBACK = /\/tracks\/[^/]+\/(hls\/|stream|plays|waveform)/;

const playerOf = ({ page }: Tab) => page.getByRole('region', { name: 'Player' });

/** The path of each request from now on. */
function record({ page }: Tab) {
  const paths: string[] = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  return paths;
}

const apiCalls = (paths: string[]) => paths.filter((path) => path.startsWith('/api/') && !PICTURE.test(path));

function gzippedScript(paths: string[]) {
  const files = [...new Set(paths)]
    .filter((path) => path.endsWith('.js'))
    .map((path) => path.replace('/app', 'dist/web'));
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
}

async function settled({ page }: Tab) {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'detached' });
}

/** Changes the screen, and waits until the new one has made its calls. */
async function visit(tab: Tab, path: string) {
  const heading = await tab.page.getByRole('heading', { level: 1 }).elementHandle();
  await tab.go(path);
  await heading.waitForElementState('hidden');
  await settled(tab);
}

async function choose({ page }: Tab, about: string, item: string) {
  await button(page, `More for ${about}`).first().click();
  await page.getByRole('menuitem', { name: item }).click();
}

describeWith('chromium', 'listening in the web app', () => {
  const shop = useShop({ HLS_ENABLE: 'true' });
  const openTab = useBrowser(() => shop.veza.url);
  let catalogue: Catalogue;
  beforeAll(async () => void (catalogue = await fillCatalogue(shop)), 120_000);

  test('each public page keeps to its budget of script and calls, for a signed-in user', async () => {
    const tab = await openTab(catalogue.fan);
    const paths = record(tab);
    const figures: Record<string, string> = {};
    for (const [name, path] of Object.entries(catalogue.publicPages)) {
      paths.length = 0;
      await tab.open(path);
      await settled(tab);
      await tab.page.getByRole('button', { name: 'Your account' }).waitFor();
      await eventually(() => expect(paths).toContain('/api/v1/notifications/stream'));
      const [bytes, calls] = [gzippedScript(paths), apiCalls(paths)];
      figures[name] = `${bytes} bytes, ${calls.length} calls`;
      expect([name, calls.slice(MAX_CALLS_A_PAGE)]).toEqual([name, []]);
      expect(bytes).toBeLessThan(MAX_SCRIPT_BYTES);
    }
    if (process.env.TEST_LOGS) console.info(figures);
  }, 180_000);

  test('the music plays on across pages, obeys the keys, is counted once, and stops at sign-out', async () => {
    const { fan, long, publicPages } = catalogue;
    const tab = await openTab(fan, 'dark');
    const { page } = tab;
    const [audio, paths, player] = [await watchAudio(tab), record(tab), playerOf(tab)];
    await tab.open(publicPages.release);
    await button(page, 'Play all').click();
    await audio.until('heard.currentTime > 0.2');
    const source = await audio.read<string>('src');
    expect(source).toMatch(/^blob:/);

    await player.getByRole('link', { name: MARKUP }).first().click();
    const waveform = page.getByRole('slider', { name: 'Waveform' });
    await waveform.waitFor();
    await audio.until(`heard.currentTime > ${(await audio.read<number>('currentTime')) + 0.5}`);
    expect(await audio.read('src')).toBe(source);

    await waveform.press('Space');
    await audio.until('heard.paused');
    await waveform.press('Home');
    await waveform.press('PageUp');
    await audio.until('!heard.paused && heard.currentTime >= 30');
    await page.evaluate('mediaKeys.pause(), mediaKeys.seekto({ seekTime: 12 })');
    await audio.until('heard.paused && heard.currentTime === 12');
    expect(await page.evaluate('navigator.mediaSession.metadata.title')).toBe(MARKUP);

    await page.getByLabel('Your comment').fill('That chord!');
    await button(page, 'Comment').click();
    await button(page, `At 0:12, ${fan.username}: That chord!`).waitFor();
    await tab.check('track-playing');
    await choose(tab, `the comment by ${fan.username}`, 'Delete');
    await button(page.getByRole('dialog'), 'Delete').click();
    await button(page, /^At 0:12/).waitFor({ state: 'detached' });
    await waveform.click({ position: { x: (await waveform.boundingBox())!.width * 0.6, y: 50 } });
    await audio.until('!heard.paused && heard.currentTime > 35');
    await button(player, 'Pause').click();
    expect(paths.filter((path) => path.endsWith('/plays'))).toHaveLength(1);
    await eventually(async () => expect((await fan.api.get(`/tracks/${long}`)).body.track.play_count).toBe(1));

    await button(player, 'Queue').click();
    await button(page, 'Remove Interlude from the queue').click();
    await tab.check('queue');
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await button(player, 'Play').click();
    await waveform.press('End');
    await player.getByRole('link', { name: 'Harbour Lights' }).waitFor();
    await player.getByText('Preview').waitFor();
    expect(await button(player, 'Next').isDisabled()).toBe(true);
    await page.evaluate('mediaKeys.pause()');
    await visit(tab, '/history');
    await page.getByRole('main').getByRole('link', { name: MARKUP }).first().waitFor();
    await tab.check('history');
    await tab.go('/');
    await button(page, 'Play what’s popular').waitFor();
    await tab.check('discover-dark');

    await button(player, 'Play').click();
    await button(page, 'Your account').click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await player.waitFor({ state: 'detached' });
    await audio.until('heard.paused && !heard.src');
  }, 120_000);

  test('a link that has expired is renewed, and a visitor gets the MP3 when HLS fails', async () => {
    const { artist, sold, publicPages } = catalogue;
    const tab = await openTab();
    const { page } = tab;
    const [audio, paths] = [await watchAudio(tab), record(tab)];
    await tab.open(publicPages.preview);
    await page.getByText('You hear 0:10 of 0:20.').waitFor();
    // The link that the page holds is the preview's, and so ends here.
    await expectStatus(200, artist.api.put(`/tracks/${sold}`, { public_playback: 'full' }));
    tab.expectRefusal(401);
    await button(page, 'Play Harbour Lights').click();
    await audio.until('heard.currentTime > 0.2 && heard.duration > 19');
    expect(paths.filter((path) => path.endsWith(sold) && path.startsWith('/api'))).toHaveLength(2);

    tab.expectRefusal(404);
    await page.route('**/hls/**', (route) => route.fulfill({ status: 404 }));
    await tab.go(publicPages.track);
    await button(page, /^At 0:30/).click();
    await audio.until('heard.currentTime > 30.2 && heard.src.includes("count=false")');

    await tab.go(publicPages.shared);
    const download = page.waitForEvent('download');
    await page.getByRole('heading', { name: 'Rough mix' }).waitFor();
    await button(page, 'Download').click();
    expect(readFileSync(await (await download).path())).toHaveLength(32_044);
    await button(page, 'Play Rough mix').click();
    await audio.until('heard.ended && heard.duration < 3');
  }, 120_000);

  test('a busy minute of searching, liking, following and collecting stays inside the rate limit', async () => {
    const { artist, fan, long, short, publicPages } = catalogue;
    const tab = await openTab(fan);
    const { page } = tab;
    const [paths, dialog, main] = [record(tab), page.getByRole('dialog'), page.getByRole('main')];
    await tab.open('/search');
    await page.getByRole('searchbox').pressSequentially('harbour lihgts');
    await button(main, 'Like Interlude').waitFor({ state: 'detached' });
    await page.waitForURL(/lihgts/);
    await button(main, 'Like Harbour Lights').click();
    await main.getByRole('button', { pressed: true }).waitFor();
    await page.getByRole('searchbox').clear();
    await page.getByLabel('Genre').fill('ambient');
    await page.waitForURL(/search\?genre=ambient$/);

    await choose(tab, 'Interlude', 'Add to playlist');
    await button(dialog, 'New playlist').click();
    await dialog.getByLabel('Title').fill('Late trains');
    await button(dialog, 'Create').click();
    await dialog.waitFor({ state: 'detached' });
    await choose(tab, MARKUP, 'Add to playlist');
    await button(dialog, /Late trains/).waitFor();
    await tab.check('add-to-playlist');
    await button(dialog, /Late trains/).click();
    await dialog.waitFor({ state: 'detached' });

    await page.getByRole('tab', { name: 'People' }).click();
    await button(page, `Follow ${MARKUP}`).click();
    await button(page, `Following ${MARKUP}`).waitFor();
    await tab.check('people');
    await tab.go('/feed');
    await main.getByRole('link', { name: 'Interlude' }).waitFor();
    await tab.check('feed');
    await tab.go('/likes');
    await page.getByRole('heading', { name: 'Likes' }).waitFor();
    await button(main, 'Like Harbour Lights').waitFor();
    await tab.check('likes');

    await tab.go('/playlists');
    await page.getByRole('link', { name: 'Late trains' }).click();
    await page.getByRole('heading', { name: 'Late trains' }).waitFor();
    const saved = async () => (await fan.api.get(`/playlists/${page.url().split('/').at(-1)}`)).body.playlist;
    const hasOrder = async (...ids: string[]) => {
      await eventually(async () => expect((await saved()).entries.map((entry: any) => entry.track_id)).toEqual(ids));
      await main.locator(`li[draggable=true]:first-child a[href$="${ids[0]}"]`).waitFor();
    };
    await choose(tab, 'Interlude', 'Move down');
    await hasOrder(long, short);
    await main.getByRole('listitem').last().dragTo(main.getByRole('listitem').first());
    await hasOrder(short, long);
    await choose(tab, 'Interlude', 'Remove from playlist');
    await hasOrder(long);
    await button(page, 'Edit').click();
    await dialog.getByLabel('Title').fill('Night trains');
    await button(dialog, 'Save').click();
    await page.getByRole('heading', { name: 'Night trains' }).waitFor();
    await button(page, 'Collaborators').click();
    await dialog.getByLabel('Username').fill(` @${artist.username} `);
    await button(dialog, 'Add').click();
    await dialog.getByLabel(`Role of ${artist.username}`).waitFor();
    await tab.check('collaborators');
    expect((await artist.api.get('/playlists?shared=true')).body.playlists).toMatchObject([
      { title: 'Night trains', role: 'editor' },
    ]);

    for (const [name, path] of Object.entries(publicPages)) {
      await visit(tab, path);
      await tab.check(name);
    }
    await visit(tab, publicPages.artist);
    await choose(tab, MARKUP, 'Report');
    await dialog.getByLabel('Spam').check();
    await tab.check('report');
    await button(dialog, 'Send report').click();
    await dialog.waitFor({ state: 'detached' });
    expect((await shop.admin.api.get('/admin/abuse-reports')).body.abuse_reports).toMatchObject([
      { subject_id: artist.id, category: 'spam' },
    ]);
    await choose(tab, MARKUP, 'Block');
    await button(dialog, 'Block').click();
    await button(page, 'Unblock').click();
    await button(page, `Follow ${MARKUP}`).waitFor();

    const counted = apiCalls(paths).filter((path) => !PLAYBACK.test(path));
    if (process.env.TEST_LOGS) console.info(`${counted.length} calls`);
    expect(counted.length).toBeLessThan(PRODUCTION_CALLS_A_MINUTE / 2);
  }, 180_000);

  test('notifications arrive live, and a stream that was let go resumes where it was', async () => {
    const { artist, fan } = catalogue;
    const user = await signUp(shop.veza);
    const tab = await openTab(user, 'dark');
    const { page } = tab;
    const bell = (name: string) => page.getByRole('link', { name, exact: true });
    const setHidden = (value: boolean) =>
      page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${value}, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'))`);
    await tab.open('/notifications');
    await page.getByText('Nothing new').waitFor();
    await expectStatus(200, fan.api.post(`/users/${user.id}/follow`));
    await page.getByText(`${fan.username} followed you.`).waitFor();
    await bell('Notifications, 1 unread').waitFor();

    await setHidden(true);
    await artist.api.put(`${catalogue.publicPages.playlist}/collaborators/${user.id}`, { role: 'viewer' });
    await eventually(async () => expect((await user.api.get('/notifications')).body.unread_count).toBe(2));
    const resumed = page.waitForRequest('**/notifications/stream');
    await setHidden(false);
    expect((await resumed).headers()['last-event-id']).toMatch(/^[1-9]\d*$/);
    await page.getByText('added you to the playlist').waitFor();
    await tab.check('notifications');
    await page.getByText('added you to the playlist').click();
    await page.getByRole('heading', { name: MARKUP }).waitFor();
    await bell('Notifications, 1 unread').click();
    await button(page, 'Mark all as read').click();
    await bell('Notifications').waitFor();
  }, 120_000);
});
