// A sheet's way from its tutor to a student, and back as marks.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { button, downloaded, drop, eventually, fixture, fromMenu, marksTable, move, openTab, pageTest, press, site, text } from './fixture.mjs';
import { ask } from './harness.mjs';

const stored = (name) => readFileSync(fixture(`stored/${name}`), 'utf8');

pageTest('a tutor writes a sheet, a student solves it, and the tutor marks that', async (page) => {
  await ask(page, 'Heron ⊑ Wader\nWader ⊑ Bird', 'Heron ⊑ Bird');
  await fromMenu(page, 'Homework', 'Write a sheet');
  await eventually(text(page, 'outline'), /Heron ⊑ Bird.*depth 1/);
  await press(button(page, 'Add a task'));
  await press(button(page, 'Does it follow?'));
  await eventually(() => page.locator('.fault.error').textContent(), /^Line \d+, column \d+: expected/);
  await page.keyboard.type('Bird <= Wader \ntext: Birds and waders, or not');
  await eventually(text(page, 'outline'), /Bird ⊑ Wader.*Not entailed/);
  assert.match(String(await downloaded(page, button(page, 'LaTeX with solutions'))), /Birds and waders\{,\} or not[^]*Solution/);
  const link = await page.getByTestId('link').inputValue();

  const student = await (await page.context().browser().newContext()).newPage();
  await student.goto(link);
  await student.getByTestId('rule').waitFor();
  assert.doesNotMatch(await student.locator('body').innerText(), /Proved|entailed|optim|Write|Export|Present/);
  await move(student, 'R⊑', 'Heron ⊑ Wader; Wader ⊑ Bird');
  await eventually(text(student, 'score'), '1 of 2 points');
  await press(button(student, 'Task 2'));
  await student.getByLabel('It does not follow').check();
  await press(button(student, 'Add an element'));
  await student.getByLabel('d₁ in Bird').check();
  await student.reload();
  await press(button(student, 'Check'));
  await eventually(text(student, 'finished'), /^It does not follow.*d₁ is in Bird, but not in Wader/);
  await eventually(text(student, 'score'), '2 of 2 points');
  await press(button(student, 'Hand in'));
  await student.getByTestId('student').fill('=Zoë <b>');
  const handIn = String(await downloaded(student, button(student, 'Save the hand-in')));
  const handInLink = await student.getByTestId('hand-in-link').inputValue();
  await student.context().close();

  await drop(page, { 'one.json': handIn, 'cut.json': handIn.slice(0, -20), 'essay.pdf': '%PDF' });
  await eventually(async () => (await marksTable(page)()).join('\n'), /^=Zoë <b> one.json 1 1 2\ncut.json Not marked: it is damaged.*\nessay.pdf Not marked: it is no hand-in.$/);
  assert.match(String(await downloaded(page, button(page, 'Save as CSV'))), /\r\none.json,'=Zoë <b>,1,1,2,2,\r\n/);

  const tab = await page.context().newPage();
  await tab.goto(handInLink);
  await eventually(async () => (await marksTable(tab)()).slice(3), ['=Zoë <b> a link 1 1 2 The same name is in one.json.']);
});

pageTest('progress is kept for each sheet, in two tabs, and past a corrected sheet', async (page) => {
  await fromMenu(page, 'Homework', 'A sheet of six tasks');
  await move(page, 'R⊑', 'AppleTree ⊑ FruitTree; FruitTree ⊑ Tree');
  await eventually(text(page, 'open'), 'AppleTree ⊑ FruitTree');

  const sheet = stored('sheet-v1.sheet');
  await drop(page, { 'pets.sheet': sheet });
  await eventually(text(page, 'open'), 'Cat ⊑ Animal');
  assert.equal(await button(page, 'Hint').count(), 0);
  const other = await page.context().newPage();
  await other.goto(site.url);
  await press(button(other, 'Task 3'));
  await other.getByRole('checkbox', { name: 'Cat ⊑ Pet' }).check();
  await press(button(other, 'Check'));
  await eventually(text(page, 'score'), '1.5 of 7.5 points');
  await move(page, 'R⊑', 'Cat ⊑ Pet; Pet ⊑ Animal');
  await eventually(text(page, 'score'), '3 of 7.5 points');

  await drop(page, { 'pets.sheet': sheet.replace('points: 2', 'points: 3') });
  await eventually(text(page, 'score'), '3 of 8.5 points');
  await drop(page, { 'other.sheet': 'sheet: Pets & their prey\nA ⊑ B; B ⊑ C\ntask: prove\ngoal: A ⊑ C' });
  await eventually(text(page, 'open'), 'A ⊑ C');
  assert.equal(await page.getByTestId('mistake').count(), 0);
  await fromMenu(page, 'Homework', 'A sheet of six tasks');
  await eventually(text(page, 'open'), 'AppleTree ⊑ FruitTree');
});

pageTest('hand-ins wait for the tutor’s sheet, and no student’s sheet takes its place', async (page) => {
  await drop(page, { 'a.json': stored('hand-in-v1.json') });
  await page.getByTestId('open-sheet').setInputFiles(fixture('stored/sheet-v1.sheet'));
  await eventually(marksTable(page), ['Student 1 a.json 1.5 2 1.5 1.5 1 7.5']);
  await drop(page, { 'b.sheet': stored('sheet-v1.sheet').replace('points: 2', 'points: 9') });
  await page.getByLabel('Links to hand-ins').fill(stored('hand-in-link-v1.txt'));
  await eventually(async () => (await marksTable(page)()).slice(1), [
    'b.sheet Not marked: it is a sheet, and no hand-in.',
    'Student 1 pasted, line 1 1.5 2 1.5 1.5 1 7.5 The same name is in a.json.',
  ]);
  await press(button(page, 'Mark against it'));
  await eventually(async () => (await marksTable(page)()).map((row) => / 9 .* 14\.5/.test(row)), [true, true]);
  await openTab(page, 'Write');
  await page.getByTestId('outline').waitFor();
  await eventually(() => page.url(), await page.getByTestId('link').inputValue());
});
