// At 1280×720, all that a presentation speaks of is whole on the screen, in letters of 20 px or more.

import assert from 'node:assert/strict';
import { button, eventually, illegible, openLecture, openTab, pageTest, press, projector, readable, text } from './fixture.mjs';
import { ask } from './harness.mjs';

const hall = { viewport: projector };

async function present(page, lecture, tab) {
  await openLecture(page, lecture);
  await openTab(page, tab);
  await press(button(page, 'Present'));
}

/** Clicks through to the end, with a check at each step. */
async function atEachStep(page, check) {
  const last = Number((await text(page, 'position')()).split('/')[1]);
  assert.ok(last > 0);
  for (let step = 1; step <= last; step++) {
    await page.keyboard.press('PageDown');
    await eventually(text(page, 'position'), `${step} / ${last}`);
    await check(step);
  }
}

/** The caption is legible, and so is what each fresh name in it stands for. */
async function checkNarration(page) {
  const narration = page.getByTestId('narration').locator('span');
  assert.deepEqual(await illegible(narration, 20), []);
  for (const name of (await narration.textContent()).match(/X[₀-₉]+/g) ?? []) {
    const entry = page.getByTestId('fresh-names').locator('li', { has: page.getByText(name, { exact: true }) });
    assert.equal(await entry.count(), 1, name);
    assert.deepEqual(await illegible(entry, 20), []);
  }
}

pageTest('the unraveling shows the copies that it announces', async (page) => {
  await present(page, 'courses', 'Proof');
  await page.keyboard.press('m');
  await page.keyboard.press('m');
  await eventually(text(page, 'caption'), /a copy for each use/);
  await atEachStep(page, async () => {
    const copies = '[data-look="focus"] .vertex';
    const count = await page.getByTestId('tree').locator(copies).count();
    assert.ok(count > 1);
    await eventually(async () => (await readable(page, 'tree', { pixels: 20, among: copies })).length, count);
  });
}, hall);

for (const deriver of ['auto', 'textbook']) {
  pageTest(`Algorithm 1 has its line, its queue’s entry and its helpers in view, in ${deriver}`, async (page) => {
    await openLecture(page, 'courses');
    await page.getByTestId('deriver').selectOption(deriver);
    await openTab(page, 'Algorithm 1');
    await press(button(page, 'Present'));
    await atEachStep(page, async () => {
      assert.deepEqual(await illegible(page.locator('.aside li[aria-current="true"]'), 20), []);
      await checkNarration(page);
    });
  }, hall);
}

pageTest('a deep countermodel is whole and large', async (page) => {
  await present(page, 'regions', 'Proof');
  await eventually(async () => (await readable(page, 'countermodel', { pixels: 20, among: '.element' })).length, 9);
  const roles = await page.getByTestId('countermodel').locator('.junction text').evaluateAll((all) => all.map((role) => parseFloat(getComputedStyle(role).fontSize) * role.getScreenCTM().a));
  assert.ok(roles.length === 9 && Math.min(...roles) >= 20, String(roles));
}, hall);

pageTest('the table has each new entry in view, and is never too wide', async (page) => {
  const overflow = () => page.locator('.board').evaluate((board) => board.scrollWidth - board.clientWidth);
  await openLecture(page, 'courses');
  await openTab(page, 'Completion');
  await page.getByRole('slider').press('End');
  assert.equal(await overflow(), 0);
  await page.getByRole('slider').press('Home');
  await press(button(page, 'Present'));
  await atEachStep(page, async () => {
    assert.deepEqual(await illegible(page.locator('.board [aria-pressed="true"]'), 20), []);
    await checkNarration(page);
  });
  assert.equal(await overflow(), 0);
}, hall);

pageTest('a clicker goes through the normal form', async (page) => {
  await present(page, 'courses', 'Normal form');
  await atEachStep(page, async () => {
    const cells = page.locator('tr[aria-current="true"] > *');
    assert.ok((await cells.count()) > 1);
    assert.deepEqual(await illegible(cells, 20), []);
  });
}, hall);

pageTest('the view and the mode are a key away, and leaving gives the focus back', async (page) => {
  const focused = () => page.evaluate(() => document.activeElement.dataset.testid ?? document.activeElement.textContent);
  await press(button(page, 'Present'));
  await page.getByTestId('caption').waitFor();
  for (const id of ['subject', 'reveal']) {
    await page.keyboard.press('Tab');
    assert.equal(await focused(), id);
  }
  for (const key of '7814') {
    await page.keyboard.press(key);
    await page.waitForTimeout(200);
    assert.equal(await page.getByTestId('axioms').count(), 0, key);
    assert.ok(await page.evaluate(() => document.fullscreenElement !== null), key);
  }
  await page.keyboard.press('6');
  await page.getByTestId('queue').waitFor();
  await page.keyboard.press('Escape');
  await eventually(focused, 'Present');
}, hall);

pageTest('an error in the text is mentioned, and a guess at a slip is not', async (page) => {
  await page.getByTestId('axioms').fill('A ⊑ B\nB ⊑');
  await eventually(text(page, 'status'), /Line 2/);
  await press(button(page, 'Present'));
  await eventually(text(page, 'presented-error'), /earlier text\. Line 2/);
  await page.keyboard.press('Escape');

  await ask(page, 'Piedmont ⊑ ItalianRegoin\nItalianRegion ⊑ Region', 'Piedmont ⊑ Region');
  await eventually(() => page.locator('.copy .warning').allTextContents(), ['ItalianRegoin', 'ItalianRegion']);
  await press(button(page, 'Present'));
  await page.getByTestId('countermodel').waitFor();
  assert.equal(await page.locator('.slip').count(), 0);
}, hall);
