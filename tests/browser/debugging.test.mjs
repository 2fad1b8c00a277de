// Justifications, repairs and faults.

import assert from 'node:assert/strict';
import { button, eventually, openFiles, openTab, pageTest, press, text, vertices } from './fixture.mjs';
import { ask, settled } from './harness.mjs';

const sets = (page) => () => page.getByTestId('sets').getByRole('listitem').count();

pageTest('a justification opens as its proof, and a repair is tried and taken back', async (page) => {
  await ask(page, 'A ⊑ B\nB ⊑ D\nB ⊑ C\nC ⊑ D', 'A ⊑ D');
  await openTab(page, 'Justifications');
  await eventually(text(page, 'set-count'), '2 justifications in all.');
  assert.match(await text(page, 'sets')(), /A ⊑ B ★ in all · line 1B ⊑ D line 2/);
  await eventually(() => vertices(page, 'justified').count(), 3);
  await press(button(page, 'Show its proof').nth(1));
  await eventually(() => vertices(page, 'justified').count(), 5);

  await page.getByTestId('set-kind').selectOption('repairs');
  await eventually(sets(page), 3);
  await press(button(page, 'Try it').first());
  await eventually(text(page, 'trial'), /2 other subsumptions.*A ⊑ C/);
  assert.equal(await settled(page), 'not-entailed');
  await press(button(page, 'Switch back on'));
  await eventually(sets(page), 3);
});

pageTest('of a trillion justifications, the first are listed, and more on request', async (page) => {
  const rungs = Array.from({ length: 40 }, (_, n) => `A${n} ⊑ B${n} ⊓ C${n}; B${n} ⊑ A${n + 1}; C${n} ⊑ A${n + 1}`);
  await ask(page, rungs.join('\n'), 'A0 ⊑ A40');
  await openTab(page, 'Justifications');
  await eventually(sets(page), 30);
  await press(button(page, 'List more'));
  await eventually(sets(page), 120);
  assert.match(await text(page, 'set-count')(), /so far/);
});

const ZOO = `Prefix(:=<urn:x#>) Ontology(
SubClassOf(:Penguin :Flier) SubClassOf(:Penguin :Flightless) DisjointClasses(:Flier :Flightless)
SubClassOf(:Emperor :Penguin) SubClassOf(:Gull :Flier) ClassAssertion(:Gull :jonathan) SubObjectPropertyOf(:hunts :eats))`;
const zoo = { name: 'zoo.ofn', mimeType: 'text/plain', buffer: Buffer.from(ZOO) };

pageTest('a file’s faults are announced, with the root first, and lead to their proofs', async (page) => {
  await openFiles(page, zoo);
  await eventually(text(page, 'faulty'), /2 unsatisfiable classes, with 1 root/);
  await press(page.getByTestId('faulty').getByRole('button'));
  await eventually(text(page, 'faults'), /PenguinrootEmperor.*2 classes · zoo\.ofn, line 2/);
  await press(page.getByTestId('faults').getByRole('button', { name: 'Emperor', exact: true }));
  await eventually(() => page.getByTestId('goal').inputValue(), 'Emperor ⊑ ⊥');
  assert.equal(await settled(page), 'proved');
});

pageTest('the types of individuals and the role hierarchy lead to their proofs', async (page) => {
  await openFiles(page, zoo);
  for (const [list, goal] of [['individuals', 'jonathan : Gull'], ['roles', 'role hunts ⊑ eats']]) {
    await page.getByTestId('hierarchy').selectOption(list);
    await press(page.getByTestId('entailments').getByRole('button', { name: goal }));
    await eventually(() => page.getByTestId('goal').inputValue(), goal);
    assert.equal(await settled(page), 'proved');
  }
});

pageTest('the losses of two repairs add up, and outlive a reload and a change of view', async (page) => {
  const under = Array.from({ length: 210 }, (_, n) => `A${n} ⊑ A`).join('\n');
  await ask(page, `A ⊑ B\nC ⊑ D\nC ⊑ ⊥\n${under}`, 'A ⊑ B');
  await openTab(page, 'Justifications');
  await page.getByTestId('set-kind').selectOption('repairs');
  await press(button(page, 'Try it'));
  await openTab(page, 'Proof');
  await openTab(page, 'Justifications');
  await eventually(text(page, 'trial'), /1 axiom.*210 other subsumptions.*and 10 more/);

  await page.getByTestId('goal').fill('C ⊑ ⊥');
  await eventually(text(page, 'sets'), /C ⊑ ⊥/);
  await press(button(page, 'Try it'));
  await page.reload();
  await eventually(text(page, 'trial'), /2 axioms.*211 other subsumptions/);
});
