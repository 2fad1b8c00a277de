// Goals beyond EL.

import assert from 'node:assert/strict';
import { button, eventually, openFiles, openTab, pageTest, press, site, text, vertices } from './fixture.mjs';
import { openExample } from './harness.mjs';

pageTest('the calculus is loaded when a goal needs it, and its proof reads in English', async (page) => {
  assert.ok(!site.requests.includes('study_worker_bg.wasm'));
  assert.equal(await openExample(page, 'closure'), 'proved');
  assert.match(await text(page, 'status')(), /not known to be optimal/);
  await press(vertices(page, 'hypergraph').filter({ hasText: /^Tomato ⊔ Bread ⊑ ¬Meat$/ }));
  await eventually(text(page, 'inspector'), /By cases/);
  await openTab(page, 'Read');
  await page.getByTestId('reading').selectOption('english');
  await eventually(text(page, 'text'), /by cases that whatever is a Tomato or a Bread is not a Meat/);
});

pageTest('only does not imply some, and a countermodel shows it', async (page) => {
  assert.equal(await openExample(page, 'only'), 'not-entailed');
  await eventually(() => page.getByTestId('countermodel').locator('.element').count(), 1);
});

pageTest('a file’s goal goes on to DL by itself, and its class tree on request', async (page) => {
  const axioms = 'SubClassOf(:Pet ObjectUnionOf(:Cat :Dog)) SubClassOf(:Cat :Furry) SubClassOf(:Dog :Furry)';
  await openFiles(page, { name: 'pets.ofn', mimeType: 'text/plain', buffer: Buffer.from(`Prefix(:=<urn:x#>) Ontology(${axioms})`) });
  await page.getByTestId('goal').fill('Pet ⊑ Furry');
  await eventually(text(page, 'size'), '4');
  await page.getByTestId('hierarchy').selectOption('inferred');
  await eventually(text(page, 'incomplete'), /may be incomplete/);
  // The classification is held up, and the search must not be.
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.context().route(/owl_worker_bg/, (route) => released.then(() => route.continue()));
  await press(button(page, 'Classify with DL'));
  await page.getByTestId('classifying').waitFor();
  await page.getByTestId('search').fill('dog');
  await eventually(text(page, 'classes'), /Dog/);
  await page.getByTestId('search').fill('');
  release();
  await eventually(text(page, 'superclasses'), /Furry/);
  await eventually(text(page, 'class-tree'), /Furry.*Pet/);
});
