// The Practice tab, by keyboard and on a phone.

import assert from 'node:assert/strict';
import { button, eventually, fromMenu, move, openTab, pageTest, phone, press, text, vertices } from './fixture.mjs';
import { ask, openExample } from './harness.mjs';

pageTest('practice explains a wrong step, gives hints, travels in a link and ends beside the optimum', async (page) => {
  const tick = (name) => page.getByRole('checkbox', { name, exact: true }).press('Space');
  await openTab(page, 'Practice');
  await tick('A ⊑ B');
  await page.getByTestId('premises').fill('A ⊑ ∃r.A');
  await press(button(page, 'Apply'));
  await eventually(text(page, 'mistake'), /but by R⊓⁺/);
  await page.getByTestId('rule').selectOption('R⊓⁺');
  await press(button(page, 'Apply'));
  await eventually(text(page, 'open'), 'A ⊑ ∃r.A');

  const student = await page.context().newPage();
  await student.goto(page.url());
  await eventually(text(student, 'open'), 'A ⊑ ∃r.A');
  await press(button(student, 'Hint'));
  await eventually(text(student, 'hint'), 'Try R⊑.');
  await student.getByTestId('rule').selectOption('R⊑');
  await student.getByTestId('premises').fill('A <= B; B <= r some A');
  await student.keyboard.press('Enter');
  await eventually(text(student, 'finished'), 'Proved, with tree size 5. That is optimal.');
  assert.equal(await vertices(student, 'optimum').count(), 4);

  await student.getByTestId('axioms').fill('A ⊑ B\nB ⊑ ∃r.A\nA ⊑ ∃r.A ⊓ B');
  await eventually(text(student, 'finished'), 'Proved, with tree size 5. The optimum is 1.');
});

pageTest('nothing on the tab gives the answer away', async (page) => {
  await openExample(page, 'lecture');
  const axioms = (await page.getByTestId('axioms').inputValue()).split('\n').filter((line) => line && !line.startsWith('#'));
  await openTab(page, 'Practice');
  await page.getByTestId('rule').waitFor();
  assert.deepEqual(await page.locator('.aside .check .formula').allTextContents(), axioms);
  assert.doesNotMatch(await page.locator('main').innerText(), /Proved|✓|Depth\s+\d/);
  assert.ok((await page.getByTestId('rule').locator('option').allTextContents()).includes('R⊑:  C ⊑ E  from  C ⊑ D,  D ⊑ E'));
});

pageTest('a proof is built forwards by keys alone, and a wrong step gets a countermodel', async (page) => {
  await ask(page, "'grey heron' ⊑ Wader\nWader ⊑ Bird\nBird ⊑ Animal", "'grey heron' ⊑ Animal");
  await openTab(page, 'Practice');
  await page.getByRole('radio', { name: 'Backwards' }).press('ArrowRight');
  await page.getByTestId('conclusion').waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.type("'grey heron' <= Bird ");
  await page.keyboard.press('Tab');
  await page.getByTestId('rule').selectOption('R⊑');
  await page.keyboard.press('Tab');
  await page.keyboard.type("'grey heron' <= Wader; Bird <= Animal\n");
  await eventually(text(page, 'mistake'), /^The premise Bird ⊑ Animal does not fit D ⊑ E in R⊑: its left side is Bird/);
  await eventually(text(page, 'countermodel'), /Wader/);

  await page.reload();
  await eventually(() => page.getByTestId('premises').inputValue(), "'grey heron' ⊑ Wader; Bird ⊑ Animal");
  await page.getByTestId('premises').fill("'grey heron' ⊑ Wader, Wader ⊑ Bird");
  await page.keyboard.press('Enter');
  await page.getByRole('checkbox', { name: "'grey heron' ⊑ Bird" }).waitFor();
  assert.equal(await page.evaluate(() => document.activeElement.id), 'conclusion');
  await move(page, 'R⊑', "'grey heron' ⊑ Bird; Bird ⊑ Animal", "'grey heron' ⊑ Animal");
  await eventually(text(page, 'finished'), 'Proved, with tree size 5. That is optimal.');
});

pageTest('the other kinds of task are offered on any problem', async (page) => {
  await openTab(page, 'Practice');
  await page.getByTestId('task').selectOption('measure');
  await page.getByRole('textbox', { name: 'Depth' }).fill('2');
  await page.getByLabel('Tree size', { exact: true }).fill('4');
  await page.keyboard.press('Enter');
  await eventually(text(page, 'mistake'), 'The depth is right, but the tree size is not.');

  await page.getByTestId('task').selectOption('justify');
  await page.getByRole('checkbox', { name: 'A ⊑ B' }).check();
  await press(button(page, 'Check'));
  await eventually(text(page, 'mistake'), /does not follow from these axioms/);
  await page.reload();
  await page.getByRole('checkbox', { name: 'B ⊑ ∃r.A' }).check();
  await press(button(page, 'Check'));
  await eventually(text(page, 'finished'), /^That is a justification/);
});

pageTest('on a small phone, the task and its buttons are on the screen', async (page) => {
  await openExample(page, 'lecture');
  await openTab(page, 'Practice');
  await page.getByTestId('rule').waitFor();
  await page.evaluate(() => scrollTo(0, 0));
  for (const control of [page.getByTestId('open'), page.getByTestId('rule'), button(page, 'Apply'), button(page, 'Start again')]) {
    const { x, y, width, height } = await control.boundingBox();
    assert.ok(x >= 0 && y >= 0 && x + width <= phone.width && y + height <= phone.height, `${control}`);
  }
}, { viewport: phone, hasTouch: true });

pageTest('the page outlives a long walk through all the controls of a sheet', async (page) => {
  await fromMenu(page, 'Homework', 'A sheet of six tasks');
  let seed = 16;
  const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const moves = [
    ['R⊑', 'AppleTree ⊑ FruitTree; FruitTree ⊑ Tree', 'AppleTree ⊑ Tree'],
    ['R⊓⁻', 'AppleTree ⊑ FruitTree ⊓ ∃bears.AppleBlossom', 'AppleTree ⊑ FruitTree'],
    ['R⊓⁺', 'Honeybee ⊑ Insect; Honeybee ⊑ Pollinator', 'Honeybee ⊑ Insect ⊓ Pollinator'],
    ['R⊑', 'Honeybee ⊑ Bee; Bee ⊑ Pollinator', 'Honeybee ⊑ Pollinator'],
  ];
  const done = () => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 30)));
  for (let count = 0; count < 250; count += 1) {
    await page.locator('.practice .problem-statement').waitFor();
    const [rule, premises, conclusion] = moves[random(moves.length)];
    if (random(3) === 0 && (await page.getByTestId('rule').count()) > 0) {
      await move(page, rule, premises, (await page.getByTestId('conclusion').count()) > 0 ? conclusion : undefined);
    } else {
      const among = random(6) === 0 ? '.tasks button' : '.practice :is([type=radio], .footer button, .add, .link, .chip input)';
      await page.evaluate(([selector, choice]) => {
        const controls = document.querySelectorAll(selector);
        controls[choice % controls.length]?.click();
      }, [among, random(1000)]);
    }
    await done();
    await eventually(() => page.locator('.spinner').count(), 0);
  }
  await press(button(page, 'Task 5'));
  await eventually(text(page, 'instruction'), /^Choose axioms/);
});

pageTest('a proof that was erased can be restored, and the direction changed at any time', async (page) => {
  await openTab(page, 'Practice');
  await move(page, 'R⊓⁺', 'A ⊑ B; A ⊑ ∃r.A');
  await eventually(text(page, 'open'), 'A ⊑ ∃r.A');
  await page.getByLabel('Forwards').check();
  await page.getByLabel('Backwards').check();
  await press(button(page, 'Start again'));
  await eventually(text(page, 'open'), 'A ⊑ B ⊓ ∃r.A');
  await press(button(page, 'Restore'));
  await eventually(text(page, 'open'), 'A ⊑ ∃r.A');
});
