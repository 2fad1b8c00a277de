// A newcomer finds their way, and is not misled.

import assert from 'node:assert/strict';
import { button, eventually, fixture, illegible, inMemory, move, openFiles, openLecture, openTab, pageTest, phone, press, projector, text } from './fixture.mjs';
import { ask, openExample } from './harness.mjs';

pageTest('the first screen says what the tool is, what the badge means, and what Auto chose', async (page) => {
  assert.deepEqual(await page.getByRole('tab').allTextContents(), ['Proof', 'Read', 'Compare', 'Justifications', 'Algorithms', 'Practice']);
  for (const id of ['tagline', 'badge-legend']) assert.deepEqual(await illegible(page.getByTestId(id), 13), []);
  assert.ok(await page.getByTestId('tagline').evaluate((line) => line.scrollWidth <= line.clientWidth));
  assert.match(await text(page, 'status')(), /Auto chose EL$/);
  await openExample(page, 'eli');
  assert.match(await text(page, 'status')(), /Auto chose ELI$/);
  await press(button(page, 'Examples'));
  assert.deepEqual(await illegible(page.locator('.gallery').getByRole('group').getByRole('button'), 13), []);
}, { viewport: projector });

pageTest('the normal form and the completion need no choice of a calculus', async (page) => {
  await openExample(page, 'lecture');
  for (const [tab, id] of [['Normal form', 'normal-form'], ['Completion', 'table']]) {
    await openTab(page, tab);
    await page.getByTestId(id).waitFor();
    assert.match(await text(page, 'board-calculus')(), /Textbook|Envelope/);
  }
  assert.equal(await page.getByTestId('deriver').inputValue(), 'auto');
});

pageTest('a caveat is said once', async (page) => {
  await openFiles(page, fixture('ontologies/heart.obo'));
  await page.getByTestId('goal').fill('disease ⊑ valve');
  await eventually(text(page, 'status'), /^No proof found/);
  assert.equal((await page.locator('.result').textContent()).match(/may (still )?follow/g).length, 1);
});

for (const [name, open] of [['courses', openLecture], ['three-optima', openExample], ['depth-or-tree-size', openExample]]) {
  pageTest(`Compare fits a laptop: ${name}`, async (page) => {
    await open(page, name);
    await openTab(page, 'Compare');
    await page.getByTestId('comparison').waitFor();
    assert.deepEqual(await illegible(page.locator('.compare :is(th, td, .trade, .actions > *)'), 13), []);
  });
}

pageTest('on a projector, a deep class is in view in the tree, and so are its nearest superclasses', async (page) => {
  const terms = Array.from({ length: 24 }, (_, n) => `[Term]\nid: X:${n + 1}\nname: mature cell of stage ${n + 1}\nis_a: X:${n}\n`);
  await openFiles(page, inMemory('deep.obo', `format-version: 1.2\n\n${terms.join('\n')}`));
  await page.getByTestId('goal').fill('X:24 ⊑ X:22');
  const chosen = page.getByTestId('class-tree').locator('[aria-current="true"]');
  await eventually(() => chosen.textContent(), /stage 24/);
  await eventually(() => illegible(chosen, 13), []);
  assert.deepEqual(await illegible(page.getByTestId('entailments').locator('li:nth-child(-n+3) button'), 13), []);
}, { viewport: projector });

pageTest('on a phone, a fault that is chosen brings its proof into view', async (page) => {
  await openFiles(page, inMemory('zoo.ofn', 'Prefix(:=<urn:x#>) Ontology(SubClassOf(:Penguin :Flier) DisjointClasses(:Penguin :Flier))'));
  await openTab(page, 'Faults');
  await page.getByTestId('faults').getByRole('button', { name: /^Penguin/ }).first().tap();
  await eventually(async () => (await page.getByTestId('hypergraph').boundingBox()).y < phone.height / 2, true);
}, { viewport: phone, hasTouch: true });

pageTest('Practice opens on a rule with premises, in letters that are no names, and names the missing step', async (page) => {
  await ask(page, 'C ≡ D\nD ⊑ E', 'C ⊑ E');
  await openTab(page, 'Practice');
  await page.getByTestId('rule').waitFor();
  assert.equal(await page.getByTestId('rule').inputValue(), 'R⊑');
  assert.doesNotMatch(await text(page, 'schema')(), /\b[CDE]\b/);
  await move(page, 'R⊑', 'C ≡ D; D ⊑ E');
  await eventually(text(page, 'mistake'), /R≡⁻/);
});

pageTest('the search counts its matches, and finds roles and names without their accents', async (page) => {
  const terms = Array.from({ length: 70 }, (_, n) => `[Term]\nid: X:${n}\nname: cell cycle ${n}\nrelationship: part_of X:99\n`);
  const last = '[Term]\nid: X:99\nname: Sjögren syndrome\nalt_id: Y:7\n\n[Typedef]\nid: part_of\nname: part of\n';
  await openFiles(page, inMemory('cells.obo', `format-version: 1.2\n\n${terms.join('\n')}\n${last}`));
  await page.getByTestId('search').fill('cell-cycle');
  await eventually(text(page, 'match-count'), /50 of 70 matches/);
  for (const [typed, found] of [['sjogren', /Sjögren/], ['part', /part of.*role/], ['Y:7', /Sjögren/]]) {
    await page.getByTestId('search').fill(typed);
    await eventually(text(page, 'classes'), found);
  }
});
