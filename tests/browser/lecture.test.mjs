// Presenting, stepping through and exporting, all by keyboard.

import assert from 'node:assert/strict';
import { button, counts, eventually, exported, openTab, pageTest, press, text, vertices } from './fixture.mjs';
import { openExample } from './harness.mjs';

pageTest('a presentation reveals both drawings step by step, and plays the unraveling', async (page) => {
  const visible = () => Promise.all(['hypergraph', 'tree'].map((id) => vertices(page, id).filter({ visible: true }).count()));
  await press(button(page, 'Present'));
  await eventually(visible, [2, 3]);
  assert.equal(await page.getByTestId('axioms').count(), 0);
  await page.keyboard.press('ArrowRight');
  await eventually(visible, [3, 4]);
  assert.equal(await text(page, 'caption')(), 'From A ⊑ B and B ⊑ ∃r.A, R⊑ gives A ⊑ ∃r.A.');
  await page.keyboard.press('PageDown');
  await eventually(visible, [4, 5]);

  await page.getByTestId('reveal').press('ArrowDown');
  await eventually(visible, [1, 1]);
  await page.keyboard.press('ArrowRight');
  await eventually(visible, [3, 3]);

  await page.getByTestId('reveal').press('ArrowDown');
  await eventually(counts(page), [4, 4]);
  await press(button(page, 'Play'));
  await eventually(counts(page), [4, 5]);
  await page.keyboard.press('Escape');
  await page.getByTestId('axioms').waitFor();
});

pageTest('Algorithm 1 can be stepped and scrubbed', async (page) => {
  await openExample(page, 'depth-or-tree-size');
  await page.getByTestId('measure').selectOption('tree-size');
  await openTab(page, 'Algorithm 1');
  await press(button(page, 'Forward'));
  await eventually(() => page.getByTestId('queue').locator('li').count(), 1);
  assert.match(await page.locator('.pseudocode [aria-current="true"]').textContent(), /Queue each axiom/);
  const told = [];
  while (!/optimal/.test(told.at(-1))) {
    await page.getByRole('slider').press('ArrowRight');
    told.push(await text(page, 'narration')());
  }
  assert.match(told.at(-1), /value 7/);
  assert.ok(told.some((line) => /That beats 8|does not beat 7/.test(line)) && told.some((line) => /5 of its 5 premises/.test(line)));
  await press(button(page, 'Back'));
  assert.equal(await text(page, 'narration')(), told.at(-2));
});

pageTest('a search that is too large for its frame follows the vertex that it is at', async (page) => {
  await openExample(page, 'three-optima');
  await openTab(page, 'Algorithm 1');
  const [frame, current] = [page.getByTestId('search'), page.locator('.node[data-look="focus"] .vertex')];
  for (let event = 0; event < 16; event++) {
    await press(button(page, 'Forward'));
    const [outer, inner] = [await frame.boundingBox(), await current.boundingBox()];
    assert.ok(inner.x >= outer.x - 2 && inner.x + inner.width <= outer.x + outer.width + 2, `event ${event}`);
  }
}, { viewport: { width: 320, height: 700 } });

pageTest('both space-bounded procedures are replayed, and fail below the optimum', async (page) => {
  await openExample(page, 'sharing');
  await openTab(page, 'Algorithm 1');
  for (const [algorithm, held, tooSmall] of [['branch', /Held: 3 of at most 4/, '2'], ['pairs', /Held: 3 of at most 6/, '10']]) {
    await page.getByTestId('algorithm').selectOption(algorithm);
    await eventually(text(page, 'decision'), /There is a proof within/);
    await press(button(page, 'Forward'));
    await press(button(page, 'Forward'));
    await eventually(text(page, 'space'), held);
    await page.getByTestId('run-bound').fill(tooSmall);
    await eventually(text(page, 'decision'), /no proof within the bound/);
  }
});

pageTest('a proof reads as a derivation, a list and English', async (page) => {
  await openTab(page, 'Read');
  await eventually(() => page.locator('.derivation .rule').allTextContents(), ['R⊑', 'R⊓⁺']);
  await page.getByTestId('reading').press('ArrowDown');
  await eventually(text(page, 'text'), /A ⊑ ∃r\.AR⊑ from 1, 2/);
  await page.getByTestId('reading').press('ArrowDown');
  await eventually(text(page, 'text'), /The theory states that every A is a B\./);
});

pageTest('every export downloads', async (page) => {
  assert.equal(String(await exported(page, 'SVG', 'tree')).match(/class="vertex/g).length, 5);
  assert.equal(String((await exported(page, 'PNG', 'hypergraph')).subarray(1, 4)), 'PNG');
  assert.match(String(await exported(page, 'TikZ')), /^\\documentclass[^]*tikzpicture/);
  assert.match(String(await exported(page, 'DOT')), /^digraph/);
  assert.match(String(await exported(page, 'The tree as bussproofs')), /BinaryInfC/);
  assert.equal(JSON.parse(await exported(page, 'JSON')).values['tree-size'], '5');
});
