// No work is lost: not to a second tab, a wrong file, or a slip in Practice.

import assert from 'node:assert/strict';
import { button, eventually, fixture, fromMenu, inMemory, move, openFiles, openTab, pageTest, press, secondTab, sharedLink, text } from './fixture.mjs';
import { ask, settled } from './harness.mjs';

const value = (page, id) => () => page.getByTestId(id).inputValue();
const fileNames = (page) => () => page.getByTestId('ontology').locator('h2').textContent();
const ontology = (axioms) => `Prefix(:=<urn:x#>) Ontology(${axioms})`;

pageTest('a click in a second tab leaves the typed axioms for the next visit', async (page) => {
  const other = await secondTab(page);
  await settled(other);
  await ask(page, 'Mine ⊑ Yours', 'Mine ⊑ Yours');
  await openTab(other, 'Read');
  await other.getByTestId('text').waitFor();
  await eventually(value(await secondTab(page), 'axioms'), 'Mine ⊑ Yours');
});

pageTest('two tabs that are typed in by turns each keep their last state, and no more', async (page) => {
  await ask(page, 'First ⊑ B0', 'First ⊑ ⊤');
  const other = await secondTab(page);
  for (const turn of [1, 2, 3]) {
    await ask(other, `Second ⊑ B${turn}`, 'Second ⊑ ⊤');
    await ask(page, `First ⊑ B${turn}`, 'First ⊑ ⊤');
  }
  const visit = await secondTab(page);
  await eventually(value(visit, 'axioms'), 'First ⊑ B3');
  await press(button(visit, 'Examples'));
  const earlier = await visit.locator('.earlier button').allTextContents();
  assert.deepEqual(earlier.map((title) => title.split('  ')[0]), ['Second ⊑ B3', 'First ⊑ B2']);
});

pageTest('a tutor’s edits outlive the students’ link in another tab', async (page) => {
  await fromMenu(page, 'Homework', 'Write a sheet');
  const student = await secondTab(page, await page.getByTestId('link').inputValue());
  await student.getByTestId('rule').waitFor();
  const edited = `${await value(page, 'sheet-text')()}\ntext: Mind the role.`;
  await page.getByTestId('sheet-text').fill(edited);
  await move(student, 'R⊓⁺', 'A ⊑ B; A ⊑ ∃r.A');
  await student.reload();
  await student.getByTestId('rule').waitFor();
  await eventually(value(await secondTab(page), 'sheet-text'), edited);
});

pageTest('a file that is no theory is refused by name, and nothing changes', async (page) => {
  const goal = "'valve disease' ⊑ cardiopathy";
  await openFiles(page, fixture('ontologies/heart.obo'));
  await page.getByTestId('goal').fill(goal);
  const readme = inMemory('README.md', '# Pizzas\n\nThis folder holds the ontology of our course.\nOpen it in any editor.\n');
  const wrong = [
    inMemory('marks.csv', 'name,points\nStudent 1,3\nStudent 2,4\n'),
    readme,
    inMemory('empty.owl', ''),
    inMemory('pizza.owl', '404: Not Found'),
    inMemory('large.csv', 'Student 1,3,passed\n'.repeat(320_000)),
  ];
  for (const input of ['open-file', 'add-file']) {
    for (const files of [...wrong.map((file) => [file]), [readme, inMemory('good.ofn', ontology('SubClassOf(:A :B)'))]]) {
      await openFiles(page, files, input);
      await eventually(text(page, 'notice'), new RegExp(files[0].name));
      assert.deepEqual([await fileNames(page)(), await value(page, 'goal')(), await value(page, 'axioms')()], ['heart.obo', goal, '']);
      await press(button(page, 'Dismiss'));
    }
  }
  assert.equal(await settled(page), 'proved');
});

pageTest('a second file of one name joins the first, can be removed, and Back undoes either', async (page) => {
  await openFiles(page, inMemory('core.ofn', ontology('SubClassOf(:A :B)')));
  await page.getByTestId('goal').fill('A ⊑ C');
  await openFiles(page, inMemory('core.ofn', ontology('SubClassOf(:B :C)')), 'add-file');
  await eventually(fileNames(page), 'core.ofn, core (2).ofn');
  assert.match(await text(page, 'notice')(), /added as core \(2\)\.ofn/);
  assert.equal(await settled(page), 'proved');
  await openFiles(page, inMemory('core.ofn', ontology('SubClassOf(:B :C)')), 'add-file');
  await eventually(text(page, 'notice'), /is open already/);

  await fromMenu(page, 'Remove', 'Remove core.ofn');
  await eventually(fileNames(page), 'core (2).ofn');
  assert.equal(await settled(page), 'not-entailed');
  await page.goBack();
  await eventually(fileNames(page), 'core.ofn, core (2).ofn');
  await page.goBack();
  await page.goBack();
  await eventually(fileNames(page), 'core.ofn');
  assert.equal(await value(page, 'goal')(), 'A ⊑ C');
});

async function practise(page) {
  await ask(page, 'A ⊑ B\nB ⊑ C\nC ⊑ D\nD ⊑ E', 'A ⊑ E');
  await openTab(page, 'Practice');
  await move(page, 'R⊑', 'A ⊑ D; D ⊑ E');
  await eventually(text(page, 'open'), 'A ⊑ D');
}

pageTest('Undo takes back a refused move alone, and Redo brings moves back', async (page) => {
  await practise(page);
  await move(page, 'R⊑', 'A ⊑ B');
  await page.getByTestId('mistake').waitFor();
  await press(button(page, 'Undo'));
  await eventually(() => page.getByTestId('mistake').count(), 0);
  assert.equal(await text(page, 'open')(), 'A ⊑ D');
  await press(button(page, 'Undo'));
  await eventually(text(page, 'open'), 'A ⊑ E');
  await press(button(page, 'Redo'));
  await eventually(text(page, 'open'), 'A ⊑ D');
});

pageTest('a new start is undone after a change of task, and no link gives its moves away', async (page) => {
  await practise(page);
  await press(button(page, 'Start again'));
  await page.getByTestId('task').selectOption('measure');
  await page.getByLabel('Tree size', { exact: true }).waitFor();
  await page.getByTestId('task').selectOption('prove');
  const link = await sharedLink(page);
  await press(button(page, 'Restore'));
  await eventually(text(page, 'open'), 'A ⊑ D');
  await page.evaluate(() => localStorage.clear());
  const student = await secondTab(page, link);
  await eventually(text(student, 'open'), 'A ⊑ E');
  assert.equal(await button(student, 'Restore').count(), 0);
});

pageTest('moves outlive Back, and typed premises a reload', async (page) => {
  await practise(page);
  await page.getByTestId('premises').fill('A ⊑ C; C ⊑');
  await page.goBack();
  await page.getByTestId('hypergraph').waitFor();
  await openTab(page, 'Practice');
  await eventually(text(page, 'open'), 'A ⊑ D');
  await page.reload();
  await eventually(value(page, 'premises'), 'A ⊑ C; C ⊑');
});

pageTest('mending a move keeps the later ones', async (page) => {
  await ask(page, 'A ⊑ B\nB ⊑ C\nC ⊑ D\nD ⊑ E', 'A ⊑ E');
  await openTab(page, 'Practice');
  await page.getByLabel('Forwards').check();
  await move(page, 'R⊑', 'A ⊑ B; B ⊑ C', 'A ⊑ C');
  await page.getByRole('checkbox', { name: 'A ⊑ C' }).waitFor();
  await move(page, 'R⊑', 'A ⊑ C; C ⊑ D', 'A ⊑ D');
  await page.getByRole('checkbox', { name: 'A ⊑ D' }).waitFor();
  await page.getByTestId('axioms').fill('A ⊑ X\nX ⊑ C\nC ⊑ D\nD ⊑ E');
  await eventually(value(page, 'premises'), 'A ⊑ B; B ⊑ C');
  await move(page, 'R⊑', 'A ⊑ X; X ⊑ C', 'A ⊑ C');
  await page.getByRole('checkbox', { name: 'A ⊑ D' }).waitFor();
});

pageTest('a double click on Apply makes one move', async (page) => {
  await practise(page);
  await page.getByTestId('premises').fill('A ⊑ C; C ⊑ D');
  await button(page, 'Apply').click();
  await eventually(text(page, 'open'), 'A ⊑ C');
  await button(page, 'Apply').click({ clickCount: 2 });
  assert.equal(await page.evaluate(() => document.activeElement.id), 'premises');
  assert.equal(await page.evaluate(() => JSON.parse(sessionStorage['elucidate.current']).document.practice.length), 2);
});
