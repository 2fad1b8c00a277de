// Homework in its second week: two sheets in one browser, and hand-ins that come back.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import { button, downloaded, drop, elsewhere, eventually, fromMenu, marksTable, move, openTab, pageTest, press, secondTab, site, text } from './fixture.mjs';
import { root } from './harness.mjs';

/** All have the default title. */
function sheetAbout(low, middle, high) {
  const premises = `${low} ⊑ ${middle}; ${middle} ⊑ ${high}`;
  return { premises, text: `sheet: Exercise sheet 1\n${premises}\ntask: prove\npoints: 1\ngoal: ${low} ⊑ ${high}\n` };
}
const birds = sheetAbout('Heron', 'Wader', 'Bird');
const trees = sheetAbout('Larch', 'Conifer', 'Tree');

async function solve(page, sheet) {
  await move(page, 'R⊑', sheet.premises);
  await eventually(text(page, 'score'), '1 of 1 point');
}

async function handIn(page, name) {
  await press(button(page, 'Hand in'));
  await page.getByTestId('student').fill(name);
  const file = String(await downloaded(page, button(page, 'Save the hand-in')));
  const link = await page.getByTestId('hand-in-link').inputValue();
  await page.keyboard.press('Escape');
  return { file, link, sheetLink: page.url() };
}

const solvedElsewhere = (sheet, name) => elsewhere(site.url, async (page) => {
  await page.getByTestId('axioms').waitFor();
  await drop(page, { 'week.sheet': sheet.text });
  await solve(page, sheet);
  return handIn(page, name);
});

pageTest('two sheets with one title keep their own work, even on one goal', async (page) => {
  const other = sheetAbout('Heron', 'Ardeid', 'Bird');
  await drop(page, { 'a.sheet': birds.text });
  await solve(page, birds);
  await drop(page, { 'b.sheet': other.text });
  await eventually(text(page, 'score'), '0 of 1 point');
  await solve(page, other);
  await drop(page, { 'a.sheet': birds.text });
  await page.getByTestId('practice').getByText('Wader').first().waitFor();
  await eventually(text(page, 'score'), '1 of 1 point');
});

pageTest('work that version 1 stored by title opens', async (page) => {
  const { file } = await solvedElsewhere(birds, 'Student 1');
  await page.evaluate((work) => localStorage.setItem('elucidate.sheet.Exercise sheet 1', work), file);
  await drop(page, { 'a.sheet': birds.text });
  await eventually(text(page, 'score'), '1 of 1 point');
});

pageTest('next week’s sheet gets a table of its own, which outlives a reload', async (page) => {
  const first = await solvedElsewhere(birds, 'Student 1');
  const second = await solvedElsewhere(trees, 'Student 2');
  await drop(page, { 'a.sheet': birds.text, '1.json': first.file });
  await eventually(marksTable(page), ['Student 1 1.json 1 1']);

  const visit = await secondTab(page);
  await eventually(marksTable(visit), ['Student 1 1.json 1 1']);
  await drop(visit, { 'b.sheet': trees.text, '2.json': second.file, 'notes.txt': 'Late.' });
  await eventually(marksTable(visit), ['Student 2 2.json 1 1', 'notes.txt Not marked: it is no hand-in.']);
  await press(button(visit, 'Remove notes.txt'));
  await visit.reload();
  await eventually(marksTable(visit), ['Student 2 2.json 1 1']);
  assert.doesNotMatch(String(await downloaded(visit, button(visit, 'Save as CSV'))), /Student 1/);
  assert.deepEqual(await marksTable(page)(), ['Student 1 1.json 1 1']);
});

pageTest('a table stays with its sheet: not with another on the same goal, and through a new title', async (page) => {
  const other = sheetAbout('Heron', 'Ardeid', 'Bird');
  const first = await solvedElsewhere(birds, 'Student 1');
  const second = await solvedElsewhere(other, 'Student 2');
  await drop(page, { 'a.sheet': birds.text, '1.json': first.file });
  await eventually(marksTable(page), ['Student 1 1.json 1 1']);
  await drop(page, { 'b.sheet': other.text, '2.json': second.file });
  await eventually(marksTable(page), ['Student 2 2.json 1 1']);
  await openTab(page, 'Write');
  await page.locator('.editor textarea').fill(other.text.replace('Exercise sheet 1', 'Herons'));
  await openTab(page, 'Mark');
  await eventually(async () => (await marksTable(page)()).map((row) => row.startsWith('Student 2 2.json 1 1')), [true]);
});

pageTest('a student who opens the sheet together with their hand-in can go on with it', async (page) => {
  const { file, link } = await solvedElsewhere(birds, 'Student 1');
  await drop(page, { 'a.sheet': birds.text, 'mine.json': file });
  await press(button(page, 'This is my own work: go on with it'));
  await eventually(text(page, 'score'), '1 of 1 point');
  const again = await secondTab(page, link);
  await eventually(text(again, 'score'), '1 of 1 point');
  assert.equal(await again.getByRole('tab').count(), 0);
});

pageTest('an older version of a sheet has the work that was done on a newer one', async (page) => {
  await drop(page, { 'a.sheet': birds.text });
  await move(page, 'R⊑', 'Heron ⊑ Wader');
  await page.getByTestId('mistake').waitFor();
  await press(button(page, 'Undo'));
  await drop(page, { 'b.sheet': `${birds.text}text: Corrected.` });
  await page.getByText('Corrected.').waitFor();
  await solve(page, birds);
  await drop(page, { 'a.sheet': birds.text });
  await page.getByText('Corrected.').waitFor({ state: 'detached' });
  await eventually(text(page, 'score'), '1 of 1 point');
});

pageTest('every pasted line gets a row, which can be removed', async (page) => {
  const { file, link, sheetLink } = await solvedElsewhere(birds, 'Student 1');
  await drop(page, { 'a.sheet': birds.text, '1.json': file });
  await press(button(page, 'Remove 1.json'));
  await page.getByLabel('Links to hand-ins').fill([sheetLink, link.slice(0, -30), link.replace('#', '%23')].join('\n'));
  await eventually(async () => (await marksTable(page)()).map((row) => /Not marked/.test(row)), [true, true, false]);
  await press(page.getByRole('button', { name: /^Remove pasted, line 1/ }));
  await eventually(async () => (await marksTable(page)()).length, 2);
});

pageTest('a student gets their work back from their hand-in, and none of the tutor’s tabs', async (page) => {
  const { file, link, sheetLink } = await solvedElsewhere(birds, 'Student 1');
  await page.goto(link);
  await eventually(text(page, 'awaiting-sheet'), /hand-in of Student 1/);
  assert.equal(await page.getByRole('tab').count(), 0);
  const sheet = await secondTab(page, sheetLink);
  await eventually(text(sheet, 'score'), '1 of 1 point');
  const again = await secondTab(page, link);
  await eventually(text(again, 'score'), '1 of 1 point');
  assert.equal(await again.getByRole('tab').count(), 0);

  await elsewhere(sheetLink, async (device) => {
    await move(device, 'R⊑', 'Heron ⊑ Wader');
    await device.getByTestId('mistake').waitFor();
    await drop(device, { 'mine.json': file });
    await press(button(device, 'Use the hand-in’s'));
    await eventually(text(device, 'score'), '1 of 1 point');
  });
});

pageTest('the students’ link has neither the tutor’s solutions nor their comments', async (page) => {
  await fromMenu(page, 'Homework', 'Write a sheet');
  await page.getByTestId('sheet-text').fill(`${birds.text}# Solution: through Wader\n`);
  await eventually(text(page, 'outline'), /Heron/);
  const link = await page.getByTestId('link').inputValue();
  assert.doesNotMatch(String(inflateSync(Buffer.from(link.split('#v1.')[1], 'base64url'))), /Solution/);
  assert.equal(await page.getByTestId('local-link').count(), 0);
  await openTab(page, 'Try');
  await solve(page, birds);

  const student = await secondTab(page, link);
  await eventually(text(student, 'open'), 'Heron ⊑ Bird');
  await solve(student, birds);
  await drop(page, { '1.json': (await handIn(student, 'Student 1')).file });
  await eventually(marksTable(page), ['Student 1 1.json 1 1']);
});

pageTest('a page from disk warns that its links stay on this computer', async (page) => {
  await fromMenu(page, 'Homework', 'Write a sheet');
  await eventually(text(page, 'local-link'), /only on this computer/);
}, { url: pathToFileURL(join(root, 'dist/elucidate.html')).href });
