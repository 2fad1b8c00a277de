// The calculi that courses teach, and the paper's homomorphisms and table.

import assert from 'node:assert/strict';
import { button, eventually, inViewMenu, openTab, pageTest, press, text, vertices } from './fixture.mjs';
import { ask, openExample, settled } from './harness.mjs';

pageTest('the normal form names its helpers, and the table grows with a proof for each entry', async (page) => {
  await openExample(page, 'textbook');
  await openTab(page, 'Normal form');
  await eventually(text(page, 'normal-form'), /Disease ⊓ X₁ ⊑ HeartDisease/);
  assert.match(await text(page, 'definitions')(), /X₁∃locatedIn\.∃partOf\.Heart∃locatedIn\.X₂ ⊑ X₁/);

  await openTab(page, 'Completion');
  const shown = () => page.getByTestId('table').locator('button:not(.later)').count();
  await page.getByTestId('table').waitFor();
  const before = await shown();
  await page.getByRole('slider').press('ArrowRight');
  await eventually(shown, before + 1);
  await page.getByRole('slider').press('End');
  await press(page.getByTestId('table').getByRole('row', { name: /^Pericarditis/ }).getByRole('button', { name: 'Disease', exact: true }));
  await eventually(text(page, 'narration'), /CR3/);
  assert.equal(await vertices(page, 'entry-proof').count(), 4);
  await press(button(page, 'Make it the goal'));
  await eventually(() => page.getByTestId('goal').inputValue(), 'Pericarditis ⊑ Disease');
});

pageTest('a construct that a calculus lacks is named, with a calculus that has it', async (page) => {
  await ask(page, 'A ⊑ ∃r.B; role r ⊑ s; ∃s.B ⊑ C', 'A ⊑ C');
  await page.getByTestId('deriver').selectOption('textbook');
  await eventually(() => page.locator('.fault.error').textContent(), /has no role inclusions.*Choose EL, Envelope or DL/s);
  await page.getByTestId('deriver').selectOption('envelope');
  assert.equal(await settled(page), 'proved');
});

pageTest('each vertex names its image, in the hypergraph and in the structure', async (page) => {
  await inViewMenu(page, 'homomorphisms', (control) => control.check());
  const images = async (drawing) => (await page.getByTestId(drawing).textContent()).match(/→ \d/g)?.sort();
  await eventually(() => images('tree'), ['→ 1', '→ 1', '→ 2', '→ 3', '→ 4']);
  await openTab(page, 'All steps');
  await eventually(async () => new Set(await images('embedded')).size, 4);
});

pageTest('a cell of the complexity table opens its algorithm, or leads to the cell that it follows from', async (page) => {
  await openTab(page, 'Complexity');
  const cell = (row, column) => page.getByTestId('complexity').locator('tbody tr').nth(row).getByRole('button').nth(column);
  await press(cell(1, 0));
  await eventually(text(page, 'follows'), /follows from the outlined one/);
  assert.ok(await cell(1, 1).evaluate((own) => own === document.activeElement));
  await page.keyboard.press('Enter');
  await eventually(() => page.getByRole('tab', { selected: true }).allTextContents(), ['Algorithms', 'Algorithm 1']);
});
