// The editor: its width, its symbols, its warnings, and what the page shows while the text is unfinished.

import assert from 'node:assert/strict';
import { button, eventually, openTab, pageTest, press, text } from './fixture.mjs';
import { ask, openExample, settled } from './harness.mjs';

pageTest('a lecture’s axioms take a line each, and the split can be dragged and stays', async (page) => {
  await openExample(page, 'campus');
  const heights = await page.locator('.copy .line').evaluateAll((lines) => lines.map((line) => Math.round(line.getBoundingClientRect().height)));
  assert.equal(new Set(heights).size, 1);

  const width = async () => (await page.getByTestId('axioms').boundingBox()).width;
  const before = await width();
  const { x, y } = await page.getByTestId('splitter').boundingBox();
  await page.mouse.move(x + 7, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 207, y + 200, { steps: 3 });
  await page.mouse.up();
  const dragged = await width();
  assert.ok(Math.abs(dragged - before - 200) < 15);
  await page.reload();
  await eventually(width, dragged);
  await page.getByTestId('splitter').press('Enter');
  await eventually(width, before);
});

for (const id of ['axioms', 'goal']) {
  pageTest(`in the ${id}, spellings turn into symbols, and one Undo takes that back`, async (page) => {
    const field = page.getByTestId(id);
    await field.fill('');
    await page.keyboard.type('Cat <=');
    assert.equal(await field.inputValue(), 'Cat ⊑');
    await page.keyboard.press('Control+z');
    assert.equal(await field.inputValue(), 'Cat <=');
    await page.keyboard.type(' Pet \\sqcap exists ');
    assert.equal(await field.inputValue(), 'Cat <= Pet ⊓ ∃');
    await page.keyboard.press('Control+z');
    assert.equal(await field.inputValue(), 'Cat <= Pet ⊓ exists ');
    await page.keyboard.type('existsIn.House');
    await settled(page);
    assert.equal(await field.inputValue(), 'Cat <= Pet ⊓ exists existsIn.House');
  });
}

pageTest('names complete from the theory, on the last line too', async (page) => {
  await openExample(page, 'lecture');
  await page.getByTestId('axioms').press('Control+End');
  await page.keyboard.type('\nCrit');
  await page.getByRole('option', { name: 'CriticalDisease' }).click();
  await page.keyboard.type(' <= exists Locat');
  await page.keyboard.press('Tab');
  assert.match(await page.getByTestId('axioms').inputValue(), /\nCriticalDisease ⊑ ∃hasLocation$/);

  await page.getByTestId('goal').fill('Pericardium ⊑ ');
  await page.keyboard.type('Heart');
  await page.getByRole('option', { name: 'HeartTissue' }).waitFor();
  await page.keyboard.press('Tab');
  assert.equal(await page.getByTestId('goal').inputValue(), 'Pericardium ⊑ Heart');
});

pageTest('slips are underlined and explained', async (page) => {
  assert.equal(await ask(page, 'Cat ⊑ Pet; Pett ⊑ Animal\ndisjoint(Dog, Dog)', 'Cat ⊑ Animal'), 'not-entailed');
  assert.deepEqual(await page.locator('.copy .warning').allTextContents(), ['Pet', 'Pett', 'Dog']);
  assert.match((await page.locator('.fault.warning').allTextContents()).join(), /“Dog” is repeated.*If they are one name/);
});

pageTest('while the text has an error, every tab keeps its content, dimmed', async (page) => {
  await openExample(page, 'campus');
  const typed = await page.getByTestId('axioms').inputValue();
  const view = page.locator('.view');
  const tabs = ['Proof', 'Read', 'Compare', 'All steps', 'Algorithm 1', 'Practice'];
  const contents = new Map();
  for (const tab of tabs) {
    await openTab(page, tab);
    await eventually(async () => /LibraryMember/.test(await view.textContent()) && (await page.locator('.spinner').count()), 0);
    contents.set(tab, await view.textContent());
  }
  for (const [axioms, goal] of [[`${typed} ⊓`, 'DoctoralCandidate ⊑ LibraryMember'], [typed, 'DoctoralCandidate ⊑']]) {
    assert.equal(await ask(page, axioms, goal), 'error');
    for (const tab of tabs.toReversed()) {
      await openTab(page, tab);
      await eventually(() => view.textContent(), contents.get(tab));
      assert.ok(await view.evaluate((element) => getComputedStyle(element).opacity < 0.8));
    }
  }
});

pageTest('Help has the notation, the keys, the paper and the licences on one screen', async (page) => {
  await press(button(page, 'Help'));
  assert.match(await text(page, 'help')(), /SubClassOf.*Keys.*Finding Good Proofs.*MIT.*their own notices/);
  assert.ok(await page.locator('.popup').evaluate((popup) => popup.scrollHeight <= popup.clientHeight && popup.getBoundingClientRect().bottom <= innerHeight));
}, { viewport: { width: 1280, height: 720 } });
