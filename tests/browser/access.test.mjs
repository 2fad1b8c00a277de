// Every view, in both themes and on a phone: axe-core finds nothing, and nothing is wider than the screen.

import assert from 'node:assert/strict';
import axe from 'axe-core';
import { button, eventually, fixture, fromMenu, move, openFiles, openTab, pageTest, phone, press, vertices } from './fixture.mjs';
import { ask, openExample, settled } from './harness.mjs';

async function audit(page, view) {
  await settled(page);
  await eventually(() => page.locator('.spinner').count(), 0);
  await inspect(page, view);
}

async function inspect(page, view) {
  const { violations } = await page.evaluate('axe.run()');
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${view}: ${id} at ${target}`)), []);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${view} is too wide`);
}

async function tour(page) {
  await page.evaluate(axe.source);
  await audit(page, 'the first screen');
  await press(vertices(page, 'tree').first());
  await audit(page, 'a selected step');
  await page.getByTestId('measure').selectOption('custom');
  for (const menu of ['Examples', 'Homework', 'Help', 'View', 'Share', 'Export', 'Weights', 'Options']) {
    await press(button(page, menu));
    await audit(page, menu);
    await page.keyboard.press('Escape');
  }
  await openExample(page, 'campus');
  for (const tab of ['Read', 'Compare', 'All steps', 'Practice', 'Complexity', 'Justifications', 'Normal form', 'Completion', 'Algorithm 1']) {
    await openTab(page, tab);
    await audit(page, tab);
  }
  await page.getByTestId('algorithm').selectOption('pairs');
  await audit(page, 'the set of pairs');
  await openTab(page, 'Proof');
  await openExample(page, 'not-entailed');
  await audit(page, 'a countermodel');
  await ask(page, '# A slip\nAlpha ⊑ Beta', '');
  await page.keyboard.type('Al');
  await audit(page, 'an error and a suggestion');

  await openFiles(page, fixture('ontologies/heart.obo'));
  await page.getByTestId('goal').fill("'valve disease' ⊑ cardiopathy");
  for (const part of ['Classes', 'Axioms', 'Used', 'Faults', 'Left out']) {
    await openTab(page, part);
    await audit(page, part);
  }
  await press(button(page, 'Present'));
  await page.getByTestId('presentation').waitFor();
  await inspect(page, 'a presentation');
  await page.keyboard.press('a');
  await page.getByTestId('axiom-sheet').getByRole('listitem').first().waitFor();
  await inspect(page, 'its axioms');
  await page.keyboard.press('a');
  for (const [subject, id] of [['search', 'queue'], ['compare', 'left']]) {
    await page.getByTestId('subject').selectOption(subject);
    await page.getByTestId(id).waitFor();
    await inspect(page, `a presentation of ${subject}`);
  }
}

async function homeworkTour(page) {
  await page.evaluate(axe.source);
  const look = async (view, locator) => {
    await locator.waitFor();
    await eventually(() => page.locator('.spinner').count(), 0);
    await inspect(page, view);
  };
  await fromMenu(page, 'Homework', 'A sheet of six tasks');
  await move(page, 'R⊑', 'Bee ⊑ Tree');
  await look('a wrong step', page.getByTestId('countermodel'));
  await press(button(page, 'Task 4'));
  await page.getByLabel('It does not follow').check();
  await press(button(page, 'Add an element'));
  await press(button(page, 'Check'));
  await look('a model', page.getByTestId('mistake'));
  await press(button(page, 'Task 6'));
  await press(button(page, 'Hand in'));
  await look('handing in', page.getByLabel('Tree size'));
  await page.getByTestId('open-file').setInputFiles(['sheet-v1.sheet', 'hand-in-v1.json', 'proof-v1.json'].map((name) => fixture(`stored/${name}`)));
  await look('marks', page.getByTestId('marks'));
  await openTab(page, 'Write');
  await look('writing', page.getByTestId('outline'));
}

pageTest('homework in the light theme', homeworkTour);
pageTest('homework on a small phone, in the dark theme', homeworkTour, { colorScheme: 'dark', viewport: phone, hasTouch: true });
pageTest('in the light theme', tour);
pageTest('in the dark theme', tour, { colorScheme: 'dark', viewport: { width: 1024, height: 768 } });
pageTest('on a phone', tour, { viewport: { width: 390, height: 844 }, hasTouch: true });

pageTest('the theme can be switched, and stays', async (page) => {
  const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const light = await background();
  await press(button(page, 'Switch between light and dark'));
  await page.reload();
  await settled(page);
  assert.notEqual(await background(), light);
});
