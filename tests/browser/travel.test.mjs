// What is on the screen is what a link, a reload, Export and Present give.

import assert from 'node:assert/strict';
import { button, downloaded, elsewhere, eventually, exported, openTab, pageTest, press, sharedLink, site, text, vertices } from './fixture.mjs';
import { openExample } from './harness.mjs';

/** Checks that `read` gives the same after a reload, and behind the link in another browser. */
async function travels(page, read) {
  const expected = await read(page);
  await elsewhere(await sharedLink(page), (reader) => eventually(() => read(reader), expected));
  await page.reload();
  await eventually(() => read(page), expected);
}

const texts = (...ids) => (page) => Promise.all(ids.map((id) => text(page, id)()));

pageTest('the two proofs that are compared travel, and are exported', async (page) => {
  await openExample(page, 'three-optima');
  await openTab(page, 'Compare');
  await page.getByLabel('Show proof 3 on the left').check();
  await page.getByLabel('Show proof 1 on the right').check();
  await eventually(text(page, 'left-trade'), /^Proof 3/);
  await travels(page, texts('left-trade', 'right-trade'));

  const row = await page.getByTestId('comparison').locator('tbody tr').nth(2).locator('td').allTextContents();
  const { values } = JSON.parse(await exported(page, 'JSON'));
  assert.deepEqual([values.depth, values['tree-size']], row.slice(0, 2).map((cell) => cell.replace('★ ', '')));
});

pageTest('a proof that was picked travels, with the step that is selected', async (page) => {
  await openExample(page, 'three-optima');
  const optimum = await text(page, 'hypergraph')();
  await press(vertices(page, 'hypergraph').first());
  await press(page.getByTestId('alternatives').getByRole('button').first());
  await eventually(text(page, 'status'), /you picked/);
  assert.notEqual(await text(page, 'hypergraph')(), optimum);
  await travels(page, async (own) => [...(await texts('hypergraph', 'tree-size')(own)), await own.locator('.explanation').textContent()]);
});

pageTest('the place in Algorithm 1, in a bounded run and among all steps travels', async (page) => {
  await openExample(page, 'sharing');
  await openTab(page, 'Algorithm 1');
  for (let step = 0; step < 5; step++) await press(button(page, 'Forward'));
  await travels(page, texts('position', 'narration'));
  await page.getByTestId('algorithm').selectOption('pairs');
  await page.getByTestId('run-bound').fill('14');
  await press(button(page, 'Forward'));
  await eventually(text(page, 'position'), /^1 /);
  await travels(page, async (own) => [await text(own, 'position')(), await own.getByTestId('run-bound').inputValue()]);

  await openTab(page, 'All steps');
  await page.getByTestId('cap').selectOption('15');
  await travels(page, (own) => own.getByTestId('cap').inputValue());
  await page.getByTestId('structure').locator('.junction').first().waitFor();
  const drawn = await vertices(page, 'structure').count();
  assert.equal(String(await exported(page, 'SVG')).match(/class="vertex/g).length, drawn);
});

pageTest('the table travels with its entry, and both are exported, as is the normal form', async (page) => {
  await openExample(page, 'textbook');
  await openTab(page, 'Completion');
  await page.getByRole('slider').press('End');
  await press(page.getByTestId('table').getByRole('row', { name: /^Pericarditis/ }).getByRole('button', { name: 'Disease', exact: true }));
  await eventually(text(page, 'narration'), /gives Pericarditis ⊑ Disease/);
  await travels(page, texts('position', 'narration'));
  assert.equal(String(await exported(page, 'SVG')).match(/class="vertex/g).length, await vertices(page, 'entry-proof').count());
  assert.match(String(await exported(page, 'The table as CSV')), /Pericarditis,.*Disease/);

  await openTab(page, 'Normal form');
  await press(button(page, 'Export'));
  assert.match(String(await downloaded(page, button(page, 'The normal form as text'))), /Disease ⊓ X₁ ⊑ HeartDisease/);
});

pageTest('each view is presented as itself', async (page) => {
  for (const [tab, id] of [['Read', 'text'], ['Justifications', 'sets'], ['All steps', 'structure'], ['Complexity', 'complexity'], ['Practice', 'rule']]) {
    await openTab(page, tab);
    await press(button(page, 'Present'));
    await page.getByTestId('presentation').getByTestId(id).waitFor();
    await press(button(page, 'Leave'));
  }
});

pageTest('an embedded page shows the axioms that the proof uses', async (page) => {
  await press(button(page, 'Share'));
  const code = await page.getByTestId('embed').inputValue();
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await page.goto(`${site.url}course.html`);
  await eventually(() => page.frameLocator('iframe').locator('.line.used').filter({ visible: true }).allTextContents(), ['A ⊑ B', 'B ⊑ ∃r.A']);
});
