// Links, history, storage, the single file, and what happens when something fails.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { button, counts, downloaded, eventually, exported, fixture, openFiles, openTab, pageTest, press, readouts, site, stages, text, withoutIdleTime } from './fixture.mjs';
import { ask, openExample, root, settled } from './harness.mjs';

const work = 'Mine ⊑ Yours\nYours ⊑ Ours';
const axioms = (page) => () => page.getByTestId('axioms').inputValue();
const stored = (name) => readFileSync(fixture(`stored/${name}`), 'utf8').trim();

pageTest('typed work survives a reload and a new visit, and an example never destroys it', async (page) => {
  await ask(page, work, 'Mine ⊑ Ours');
  await page.reload();
  await eventually(axioms(page), work);
  const visit = await page.context().newPage();
  await visit.goto(site.url);
  await eventually(axioms(visit), work);

  await openExample(visit, 'family');
  await press(button(visit, 'Bring it back'));
  await eventually(axioms(visit), work);
  await openExample(visit, 'family');
  await openExample(visit, 'cycle');
  await press(button(visit, 'Examples'));
  await press(visit.getByRole('button', { name: /Mine ⊑ Ours/ }));
  await eventually(axioms(visit), work);
  await press(button(visit, 'Share'));
  assert.equal(String(await downloaded(visit, button(visit, 'Save as .dl'))), `${work}\ngoal: Mine ⊑ Ours\n`);
});

pageTest('Back and Forward move between problems and views', async (page) => {
  await ask(page, work, 'Mine ⊑ Ours');
  await openExample(page, 'sharing');
  await openTab(page, 'Read');
  await page.goBack();
  await eventually(counts(page), [8, 11]);
  await page.goBack();
  await eventually(axioms(page), work);
  await page.goForward();
  await page.goForward();
  await page.getByTestId('text').waitFor();
});

pageTest('a reload in the middle of typing loses nothing', async (page) => {
  // Without timers that wait, the pause after the typing never comes. Yew needs those that do not, to take turns.
  await page.evaluate(() => {
    const set = window.setTimeout;
    window.setTimeout = (run, millis) => (millis ? 0 : set(run));
  });
  await page.getByTestId('axioms').fill('Half ⊑ Typed');
  await eventually(text(page, 'status'), /^Not entailed/);
  assert.equal(await page.evaluate(() => location.hash), '');
  await page.reload();
  await eventually(() => page.getByTestId('axioms').inputValue(), 'Half ⊑ Typed');
});

pageTest('a damaged link says so and keeps the work', async (page) => {
  await ask(page, work, 'Mine ⊑ Ours');
  await page.goto(`${site.url}#${stored('link-v1.txt').slice(0, -9)}`);
  await eventually(text(page, 'notice'), /This link is damaged/);
  assert.equal(await axioms(page)(), work);
});

const opensVersion1 = (page) => eventually(text(page, 'open'), 'A ⊑ ∃r.A');
pageTest('a link of version 1 opens', opensVersion1, { url: `${site.url}#${stored('link-v1.txt')}` });
pageTest('a state of version 1 opens', opensVersion1, {
  prepare: (page) => page.addInitScript((state) => localStorage.setItem('elucidate.current', state), stored('state-v1.json')),
});

pageTest('an embedded page shows its proof and stores nothing', async (page) => {
  await openExample(page, 'sharing');
  await press(button(page, 'Share'));
  const code = await page.getByTestId('embed').inputValue();
  await openExample(page, 'cycle');
  const before = await page.evaluate(() => JSON.stringify(localStorage));
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await page.goto(`${site.url}course.html`);
  const frame = page.frameLocator('iframe');
  await eventually(counts(frame), [8, 11]);
  assert.equal(await button(frame, 'Examples').count(), 0);
  assert.equal(await page.evaluate(() => JSON.stringify(localStorage)), before);
});

for (const [where, url] of [
  ['the site', site.url],
  ['the single file', pathToFileURL(join(root, 'dist/elucidate.html')).href],
]) {
  const linksToNotices = async (page) => {
    await press(button(page, 'Help'));
    const [notices] = await Promise.all([page.context().waitForEvent('page'), page.getByTestId('third-party').click()]);
    const content = () => notices.locator('body').textContent();
    await eventually(content, /yew v[^]*SIL OPEN FONT LICENSE/);
    assert.doesNotMatch(await content(), /horned/);
  };
  pageTest(`Help leads to the notices of ${where}`, linksToNotices, { url });
}

pageTest(
  'the single file runs from disk with no network',
  async (page) => {
    assert.deepEqual(await readouts(page)(), ['2', '5', '4']);
    await press(button(page, 'Present'));
    await page.keyboard.press('End');
    await eventually(text(page, 'position'), '2 / 2');
    await page.keyboard.press('Escape');
    await openFiles(page, fixture('ontologies/heart.rdf'));
    await page.getByTestId('goal').fill("'valve disease' ⊑ cardiopathy");
    await eventually(text(page, 'tree-size'), '9');
    assert.deepEqual(await page.evaluate(() => [...document.fonts].map((font) => font.status)), ['loaded']);
  },
  { url: pathToFileURL(join(root, 'dist/elucidate.html')).href, offline: true },
);

for (const [name, script] of [
  ['full', () => (Storage.prototype.setItem = () => { throw new DOMException('full', 'QuotaExceededError'); })],
  ['disabled', () => Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('denied', 'SecurityError'); } })],
]) {
  const survives = async (page) => {
    assert.equal(await ask(page, work, 'Mine ⊑ Ours'), 'proved');
    assert.match(await text(page, 'notice')(), /storage is full or switched off/);
    await page.reload();
    await eventually(axioms(page), work);
  };
  pageTest(`${name} storage is survived`, survives, { prepare: (page) => page.addInitScript(script) });
}

pageTest(
  'a worker that does not load is reported, and tried again',
  async (page) => {
    assert.match(await text(page, 'status')(), /could not be loaded/);
    await page.context().unrouteAll();
    await press(button(page, 'Try again'));
    await eventually(readouts(page), ['2', '5', '4']);
  },
  { prepare: (page) => page.context().route(/worker_bg\.wasm/, (route) => route.abort()), expectsErrors: true },
);

pageTest(
  'a worker that crashes is restarted, and the text is kept',
  async (page) => {
    await page.workers()[0].evaluate(() => {
      self.postMessage = () => { throw new WebAssembly.RuntimeError('unreachable'); };
      Array.of = self.postMessage;
    });
    await page.getByTestId('axioms').fill('A ⊑ B ⊓ ∃r.A');
    await eventually(text(page, 'status'), /crashed or ran out of memory/);
    await press(button(page, 'Try again'));
    await eventually(readouts(page), ['0', '1', '1']);
  },
  { expectsErrors: true },
);

pageTest(
  'a worker of another build is not used',
  async (page) => {
    assert.equal(await settled(page), 'error');
    assert.match(await text(page, 'status')(), /newer version of this page/);
  },
  {
    prepare: (page) =>
      page.context().route(/worker\.js\?build=[0-9a-f]{16}$/, (route) =>
        route.fulfill({ contentType: 'text/javascript', body: "var wasm_bindgen = async () => postMessage(['ready', 'another build']);" }),
      ),
  },
);

pageTest('the rest of the page comes while it is idle, so a tab opens without a network', async (page) => {
  await eventually(() => page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.endsWith('-rest.wasm'))), true);
  await page.context().setOffline(true);
  await openTab(page, 'Read');
  await eventually(text(page, 'text'), /R⊓⁺/);
});

pageTest(
  'a part of the page that does not load is reported, and tried again',
  async (page) => {
    await page.route(/-rest\.wasm/, (route) => route.abort());
    await openTab(page, 'Read');
    await page.getByTestId('not-loaded').waitFor();
    await page.unrouteAll();
    await press(button(page, 'Try again'));
    await eventually(text(page, 'text'), /R⊓⁺/);
  },
  { prepare: withoutIdleTime, expectsErrors: true },
);

pageTest('a slow answer never replaces a newer one', async (page) => {
  const universals = Array.from({ length: 40 }, (_, n) => `A ⊑ ∀r.C${n}`).join('\n');
  await page.getByTestId('axioms').fill(`${universals}\nA ⊑ ∃r.A\nA ⊑ B`);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.getByTestId('axioms').fill('A ⊑ B ⊓ ∃r.A');
  await eventually(readouts(page), ['0', '1', '1']);
  await page.waitForTimeout(500);
  assert.deepEqual([await settled(page), await readouts(page)()], ['proved', ['0', '1', '1']]);
});

pageTest(
  'the Content-Security-Policy refuses a script that is not the page’s own',
  async (page) => {
    const hasRun = await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.hasRun = true' }));
      return window.hasRun ?? false;
    });
    assert.equal(hasRun, false);
  },
  { expectsErrors: true },
);

pageTest('the work on one exercise outlives a link to another with the same axioms', async (page) => {
  await openTab(page, 'Practice');
  const links = [];
  for (const goal of ['A ⊑ ∃r.B', 'A ⊑ B ⊓ ∃r.A']) {
    await page.getByTestId('goal').fill(goal);
    await press(button(page, 'Share'));
    links.push(await page.getByTestId('link').inputValue());
    await page.keyboard.press('Escape');
  }
  await eventually(text(page, 'open'), 'A ⊑ B ⊓ ∃r.A');
  await page.getByTestId('rule').selectOption('R⊓⁺');
  await page.getByTestId('premises').fill('A ⊑ B; A ⊑ ∃r.A');
  await page.keyboard.press('Enter');
  await eventually(text(page, 'open'), 'A ⊑ ∃r.A');

  const other = await page.context().newPage();
  await other.goto(links[0]);
  await eventually(text(other, 'open'), 'A ⊑ ∃r.B');
  await press(button(other, 'Examples'));
  assert.equal(await other.getByRole('button', { name: /^Practice, 1 move/ }).count(), 1);
  await other.goto(links[1]);
  await eventually(text(other, 'open'), 'A ⊑ ∃r.A');
  for (const [goal, open] of [['A ⊑ ∃r.B', 'A ⊑ ∃r.B'], ['A ⊑ B ⊓ ∃r.A', 'A ⊑ ∃r.A']]) {
    await other.getByTestId('goal').fill(goal);
    await other.reload();
    await eventually(text(other, 'open'), open);
  }
});

/** Counts the writes to the history, and refuses them while `window.refuses` is set. */
function watchHistory() {
  window.writes = [];
  for (const method of ['pushState', 'replaceState']) {
    const write = History.prototype[method];
    History.prototype[method] = function (...given) {
      window.writes.push(performance.now());
      if (window.refuses) throw new DOMException('too many', 'SecurityError');
      return write.apply(this, given);
    };
  }
}

pageTest('the address keeps to Safari’s limit, and catches up after a refusal', async (page) => {
  const addressed = () => page.evaluate(() => JSON.parse(history.state).document.text);
  await page.getByTestId('axioms').press('Control+End');
  await page.keyboard.type(` # ${'quick '.repeat(35)}`, { delay: 135 });
  await eventually(addressed, await axioms(page)());
  const writes = await page.evaluate(() => window.writes);
  assert.ok(writes.length > 50 && writes.every((time, index) => index < 99 || time - writes[index - 99] > 30_000), `${writes.length} writes`);

  await page.evaluate(() => void (window.refuses = true));
  await page.getByTestId('axioms').fill(work);
  await eventually(() => page.evaluate((count) => window.writes.length > count, writes.length), true);
  await page.evaluate(() => void (window.refuses = false));
  await eventually(addressed, work);
}, { prepare: (page) => page.addInitScript(watchHistory) });

pageTest('a PNG stays within the canvas that iOS allows', async (page) => {
  await ask(page, ...stages(25));
  const png = await exported(page, 'PNG', 'tree');
  const area = png.readUInt32BE(16) * png.readUInt32BE(20);
  assert.ok(area > 15_000_000 && area <= 4096 * 4096, `${area} pixels`);
});
