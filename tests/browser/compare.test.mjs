// Other measures, other proofs, and the other calculus.

import assert from 'node:assert/strict';
import { button, downloaded, eventually, openTab, pageTest, press, projector, readable, readouts, secondTab, text, vertices } from './fixture.mjs';
import { ask, openExample, settled } from './harness.mjs';

pageTest('the table merges equal proofs and marks the best, and the plot opens its points', async (page) => {
  await openExample(page, 'three-optima');
  await openTab(page, 'Compare');
  const column = (index) => () => page.getByTestId('comparison').locator(`tbody tr > :nth-child(${index})`).allTextContents();
  await eventually(column(2), ['★ 2', '4', '4']);
  assert.deepEqual([await column(3)(), await column(4)()], [['10', '★ 9', '11'], ['10', '9', '★ 8']]);
  assert.match((await column(1)())[0], /depth, log-depth/);
  assert.equal(await page.getByTestId('left').locator('.node[data-look="different"]').count(), 9);

  await press(page.getByTestId('pareto').getByRole('button', { name: /depth 4, tree size 9/ }));
  await eventually(() => vertices(page, 'left').count(), 9);
  assert.equal(await page.getByTestId('left').locator('.node[data-look="different"]').count(), 0);
  assert.match(String(await downloaded(page, button(page, 'Export CSV'))), /^\ufeffproof,optimal,depth,tree-size,size.*\r\ndepth,yes,2,10,10,/);
});

pageTest('another step can be swapped in, and a sentence marked as known', async (page) => {
  await openExample(page, 'three-optima');
  await press(vertices(page, 'hypergraph').first());
  await press(page.getByTestId('alternatives').getByRole('button', { name: /depth 4, tree size 11, size 8/ }));
  await eventually(readouts(page), ['4', '11', '8']);
  assert.equal(await page.locator('.optimal').count(), 0);
  await press(button(page, 'Back to the optimum'));
  await eventually(readouts(page), ['4', '9', '9']);

  await press(vertices(page, 'hypergraph').filter({ hasText: 'A ⊑ D' }));
  await press(button(page, 'Mark as known'));
  await eventually(readouts(page), ['2', '5', '5']);
  assert.equal(await page.getByTestId('tree').locator('.assumed').textContent(), 'A ⊑ D');

  await page.getByTestId('axioms').fill('A ⊑ X\nX ⊑ G');
  await press(button(page, 'Unmark what is known'));
  await eventually(readouts(page), ['1', '3', '3']);
});

pageTest('a weight and a bound update the proof as they are typed', async (page) => {
  await openExample(page, 'depth-or-tree-size');
  await page.getByTestId('measure').selectOption('custom');
  await eventually(text(page, 'custom'), '7');
  await press(button(page, 'Weights'));
  await press(button(page, 'Weigh one rule on its own'));
  await page.getByLabel('Which rule').fill('R⊑');
  await page.getByLabel('Weight of this rule').fill('5/2');
  await eventually(text(page, 'custom'), '19/2');
  assert.deepEqual(await readouts(page)(), ['2', '8', '8']);
  await press(button(page, 'Options'));
  await page.getByTestId('bound').fill('9');
  assert.equal(await settled(page), 'over-bound');
});

pageTest('a formula starts as the chosen measure, follows each key, and travels in the link', async (page) => {
  await openExample(page, 'depth-or-tree-size');
  await page.getByTestId('measure').selectOption('depth');
  await page.getByTestId('measure').selectOption('formula');
  const formula = page.getByTestId('formula-text');
  assert.equal(await formula.inputValue(), 'leaf: 0; step: 1 + max(q)');
  await eventually(text(page, 'formula'), '2');
  await formula.fill('leaf: 0; step: 1 + product(q)');
  await eventually(text(page, 'status'), /premises worth 2 and 0 give 1/);
  const before = page.url();
  await formula.fill('leaf: 1; step: 1 + sum(q^2)');
  await eventually(text(page, 'formula'), '38');
  await openTab(page, 'Compare');
  await page.getByRole('columnheader', { name: 'Own formula' }).waitFor();
  await eventually(() => page.url() !== before, true);
  const other = await secondTab(page, page.url());
  await eventually(text(other, 'formula'), '38');
});

pageTest('the structure has the proof lit inside it, and states its cap', async (page) => {
  await openExample(page, 'three-optima');
  await openTab(page, 'All steps');
  await eventually(() => page.getByTestId('structure').locator('.node[data-look="focus"] .vertex').count(), 9);
  assert.match(await page.locator('.drawing .title').textContent(), /all \d+ steps/);
  await page.getByTestId('cap').selectOption('15');
  await eventually(() => page.locator('.drawing .title').textContent(), /1\d steps.*There are more/);
});

pageTest('an EL theory is proved in any calculus, and all are compared', async (page) => {
  await ask(page, 'A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ E', 'A ⊑ E');
  assert.equal(await text(page, 'depth')(), '3');
  await page.getByTestId('measure').selectOption('depth');
  await page.getByTestId('deriver').selectOption('eli');
  await eventually(text(page, 'depth'), '2');
  await openTab(page, 'Compare');
  await page.getByTestId('both-calculi').press('Space');
  const column = (index) => () => page.getByTestId('calculi').locator(`tbody tr > :nth-child(${index})`).allTextContents();
  await eventually(column(1), ['EL', 'Textbook', 'Envelope', 'ELI', 'DL']);
  assert.deepEqual(await column(2)(), ['3', '★ 2', '3', '★ 2', '≤ 3']);
  await press(page.getByTestId('calculi').getByRole('row', { name: /^Textbook/ }).getByRole('button').first());
  await eventually(() => page.locator('.side').last().textContent(), /Textbook, by depth/);
  assert.match(String(await downloaded(page, button(page, 'Export CSV'))), /A ⊑ E,textbook,proved,2,7,7,/);
});

pageTest('a blow-up is stopped with its best proof, and the page goes on working', async (page) => {
  await press(button(page, 'Options'));
  await page.getByTestId('time-limit').fill('600');
  const universals = Array.from({ length: 40 }, (_, n) => `A ⊑ ∀r.C${n}`).join('\n');
  await page.getByTestId('goal').fill('A ⊑ D');
  await page.getByTestId('axioms').fill(`${universals}\nA ⊑ ∃r.B\nC1 ⊓ C2 ⊑ ∀r⁻.D`);
  await eventually(text(page, 'status'), /not known to be optimal/);
  await press(button(page, 'Stop'));
  assert.equal(await settled(page), 'proved');
  assert.equal(await page.locator('.optimal').count(), 0);
  await ask(page, 'A ⊑ B; B ⊑ D', 'A ⊑ D');
  assert.deepEqual(await readouts(page)(), ['1', '3', '3']);
});

pageTest('the constructions open with their thresholds, from the forms and from the table', async (page) => {
  for (const [kind, status] of [['padding', 'proved'], ['hitting-set', 'proved'], ['counter', 'over-bound'], ['qbf', 'proved'], ['turing', 'proved']]) {
    await openTab(page, 'Complexity');
    await page.getByTestId('construction').selectOption(kind);
    await press(button(page, 'Build and open'));
    await page.getByTestId('hypergraph').waitFor();
    assert.equal(await settled(page), status, kind);
    assert.match(await page.getByTestId('axioms').inputValue(), /^# Threshold/);
  }
  await openTab(page, 'Complexity');
  assert.equal(await page.getByTestId('complexity').locator('[aria-current="true"]').textContent(), '▸ PSpaceTuring machine');
  await eventually(() => page.getByTestId('el-growth').locator('title').last().textContent(), /^least tree size: 5, 17, 41, .* 98297$/);
  await eventually(() => page.getByTestId('counter-growth').locator('title').nth(2).textContent(), /^least depth: 3, 8, \d+, \d+, \d+$/);
  await press(page.getByTestId('complexity').getByRole('button', { name: 'NExpTime' }));
  await eventually(text(page, 'size'), '28');
});

pageTest('a comparison shows what differs, folds what is the same, and says what each proof wins and pays', async (page) => {
  await openExample(page, 'campus');
  await openTab(page, 'Compare');
  await eventually(text(page, 'left-trade'), /^Proof 1 wins on depth \(6 vs 7\).*pays in weighted depth \(41 vs 37\)/);
  assert.deepEqual(await page.locator('.side .title').allTextContents(), ['14 sentences in common, 2 of its own', '14 sentences in common, 4 of its own']);
  const differences = async () => {
    for (const [side, count] of [['left', 2], ['right', 4]]) {
      await eventually(async () => (await readable(page, side, { among: '[data-look="different"] .vertex' })).length, count);
      assert.deepEqual(await readable(page, side, { among: '[data-look="rederived"] .vertex' }), ['Professor ⊑ Employee']);
    }
  };
  await differences();
  assert.ok((await vertices(page, 'left').count()) < 12);
  await press(button(page, 'Present'));
  await differences();
  await press(button(page, 'Unfold').first());
  await eventually(() => vertices(page, 'left').count(), 16);
}, { viewport: projector });
