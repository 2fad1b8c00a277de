// Typing axioms, and the two drawings.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { button, counts, doubling, eventually, pageTest, press, readouts, site, text, vertices, withoutIdleTime } from './fixture.mjs';
import { ask, examples, openExample, root, settled } from './harness.mjs';

pageTest('the first screen shows the paper’s proof, within 750 kB', async (page) => {
  assert.deepEqual(await readouts(page)(), ['2', '5', '4']);
  assert.deepEqual(await counts(page)(), [4, 5]);
  await page.evaluate(() => document.fonts.ready);
  const loaded = site.requests.reduce((sum, file) => sum + gzipSync(readFileSync(join(root, 'dist', file))).length, 0);
  assert.ok(site.requests.includes('worker_bg.wasm') && loaded <= 750_000, `${loaded} bytes: ${site.requests}`);
}, { prepare: withoutIdleTime });

pageTest('an edit updates both drawings, and a syntax error keeps the last proof', async (page) => {
  assert.equal(await ask(page, 'A <= B\nB <= C\nC <= exists r.A', 'A <= B & r some A'), 'proved');
  assert.deepEqual([await readouts(page)(), await counts(page)()], [['3', '7', '6'], [6, 7]]);
  await page.getByTestId('axioms').press('Control+End');
  await page.keyboard.type(' and');
  assert.equal(await settled(page), 'error');
  assert.match(await page.locator('.fault.error').textContent(), /line 3, column 20: expected a concept/i);
  assert.deepEqual([await readouts(page)(), await counts(page)()], [['3', '7', '6'], [6, 7]]);
  assert.equal(await page.locator('.view.stale').count(), 1);
});

pageTest('the choice of measure changes the proof', async (page) => {
  await openExample(page, 'three-optima');
  for (const [measure, expected] of [['depth', ['2', '10', '10']], ['size', ['4', '11', '8']], ['tree-size', ['4', '9', '9']]]) {
    await page.getByTestId('measure').selectOption(measure);
    await eventually(readouts(page), expected);
  }
});

pageTest('a tree past 128 bits opens folded, and unfolds by mouse and by key', async (page) => {
  assert.equal(await ask(page, doubling(130), 'A0 ⊑ A130'), 'proved');
  assert.equal(await text(page, 'tree-size')(), String(12n * 2n ** 129n - 7n));
  const tree = vertices(page, 'tree');
  const before = await tree.count();
  assert.ok(before > 2 && before < 150);
  await page.getByTestId('tree').locator('.fold.closed').first().click();
  await eventually(() => tree.count(), before + 2);
  await tree.first().press('Space');
  await eventually(() => tree.count(), 1);
});

pageTest('in no example do boxes overlap, or texts leave their box', async (page) => {
  await page.evaluate(() => document.fonts.ready);
  const ids = await examples(page);
  assert.ok(ids.length >= 8);
  for (const id of ids) {
    assert.equal(await openExample(page, id), ['not-entailed', 'only'].includes(id) ? 'not-entailed' : 'proved');
    await page.locator('.drawing .node').first().waitFor();
    const faults = await page.locator('.drawing svg').evaluateAll((drawings) =>
      drawings.flatMap((svg) => {
        const bounds = (element) => element.getBoundingClientRect();
        const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const within = (inner, outer) => inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
        const boxes = [...svg.querySelectorAll('[role="button"]')].map((node) => [node, bounds(node.querySelector('rect'))]);
        const isFaulty = ([node, box]) =>
          boxes.some(([other, its]) => other !== node && meet(box, its)) ||
          !within(box, bounds(svg)) ||
          [...node.querySelectorAll('text')].some((line) => !within(bounds(line), box));
        return boxes.filter(isFaulty).map(([node]) => node.textContent);
      }),
    );
    assert.deepEqual(faults, [], id);
  }
});

pageTest('pointing lights copies, subproof, lines and a longest path, and a step explains itself', async (page) => {
  const lit = (look) => page.getByTestId('tree').locator(`.node[data-look="${look}"] .vertex`).allTextContents();
  await vertices(page, 'hypergraph').getByText('A ⊑ B', { exact: true }).hover();
  await eventually(() => lit('focus'), ['A ⊑ B', 'A ⊑ B']);
  assert.deepEqual(await page.locator('.line.lit').allTextContents(), ['A ⊑ B']);
  await page.getByTestId('depth').hover();
  await eventually(() => lit('focus'), ['A ⊑ B ⊓ ∃r.A', 'A ⊑ ∃r.A', 'A ⊑ B']);

  await vertices(page, 'hypergraph').first().press('ArrowUp');
  await page.keyboard.press('Enter');
  await eventually(text(page, 'inspector'), /C ⊑ D.*C ⊑ E.*B ⊑ ∃r\.A.*the theory states that every D is an E/);
});

pageTest('a drawing pans, zooms and fits again', async (page) => {
  const place = () => vertices(page, 'tree').first().boundingBox();
  const start = await place();
  await page.mouse.move(start.x, start.y - 200);
  await page.mouse.down();
  await page.mouse.move(start.x + 40, start.y - 170, { steps: 2 });
  await page.mouse.up();
  assert.ok(Math.abs((await place()).x - start.x - 40) < 2);
  await page.mouse.wheel(0, -200);
  await eventually(async () => (await place()).width > 1.2 * start.width, true);
  await press(button(page, 'Fit').last());
  await eventually(place, start);
});

pageTest('the palette, completion and the list of entailments help to type', async (page) => {
  await ask(page, 'Mother ⊑ Parent\nParent ⊑ Person', '');
  await page.keyboard.type('Mo');
  await page.getByRole('option', { name: 'Mother' }).waitFor();
  await page.keyboard.press('Tab');
  await page.getByRole('button', { name: /included in/ }).click();
  await page.keyboard.type('Persn');
  assert.equal(await page.getByTestId('goal').inputValue(), 'Mother ⊑ Persn');
  assert.equal(await settled(page), 'not-entailed');
  assert.match(await page.locator('.fault.warning').textContent(), /Did you mean Person\?/);

  await press(button(page, 'Pick a goal from what is entailed'));
  await eventually(() => page.getByTestId('entailments').locator('.formula').allTextContents(), ['Mother ⊑ Person', 'Mother ⊑ Parent', 'Parent ⊑ Person']);
  await press(page.getByTestId('entailments').getByRole('button').first());
  await eventually(readouts(page), ['1', '3', '3']);
  assert.ok(!site.requests.includes('owl_worker_bg.wasm'));
});

pageTest('a goal that does not follow gets a countermodel', async (page) => {
  assert.equal(await openExample(page, 'not-entailed'), 'not-entailed');
  await eventually(async () => (await page.getByTestId('countermodel').locator('.element').allTextContents()).map((label) => label.slice(3)).sort(), ['Cold', 'Host', 'Tea']);
  assert.match(await page.locator('.verdict').textContent(), /d₀ \(★\) is in Host and not in ∃serves\.IcedTea/);
});

pageTest('names stay text, and runs fold without changing the readouts', async (page) => {
  const name = `'<img src=x onerror="alert(1)">'`;
  await ask(page, `${name} ⊑ B; B ⊑ C; C ⊑ D; D ⊑ E`, `${name} ⊑ E`);
  assert.equal(await page.locator('img').count(), 0);
  await press(button(page, 'Options'));
  await page.getByTestId('fold-runs').press('Space');
  await eventually(counts(page), [3, 3]);
  assert.deepEqual(await readouts(page)(), ['3', '7', '7']);
});

pageTest('an inconsistent theory says so, with its proof a click away', async (page) => {
  assert.equal(await ask(page, 'tweety : Penguin; Penguin ⊑ Bird; disjoint(Penguin, Bird)', 'Cat ⊑ Dog'), 'proved');
  await press(page.getByTestId('inconsistent').getByRole('button'));
  await eventually(() => vertices(page, 'hypergraph').first().textContent(), '⊤ ⊑ ⊥');
});

pageTest('a refutation that is not certain names the axioms that could matter', async (page) => {
  await page.getByTestId('deriver').selectOption('el');
  assert.equal(await ask(page, '#! opaque\nPet ⊑ Cat ⊔ Dog; Cat ⊑ Furry; Dog ⊑ Furry; Fish ⊑ Cod ⊔ Eel', 'Pet ⊑ Furry'), 'not-entailed');
  assert.match(await text(page, 'status')(), /^No proof found/);
  assert.equal(await text(page, 'could-matter')(), 'Pet ⊑ Cat ⊔ Dog');
});
