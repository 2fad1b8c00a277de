// Theories of a lecture's size can be read: on a laptop, and from the back row.

import assert from 'node:assert/strict';
import { button, counts, eventually, exported, inViewMenu, openTab, pageTest, press, projector, readable, stages, text, vertices } from './fixture.mjs';
import { ask, openExample } from './harness.mjs';

const theories = {
  lecture: (page) => openExample(page, 'lecture'),
  campus: (page) => openExample(page, 'campus'),
  'sixty sentences': (page) => ask(page, ...stages(15)),
};
const proofOf = async (page) => JSON.parse(await exported(page, 'JSON')).vertices;
const fontSize = (locator) => locator.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));

for (const [name, open] of Object.entries(theories)) {
  pageTest(`${name}: each drawing shows 20 whole sentences, and the rest is a scroll away`, async (page) => {
    await open(page);
    const sentences = new Set((await proofOf(page)).map(({ sentence }) => sentence));
    for (const [drawing, turn] of [['hypergraph', -300], ['tree', 300]]) {
      const first = await readable(page, drawing);
      assert.ok(first.length >= Math.min(20, await vertices(page, drawing).count()), `${drawing}: ${first.length}`);
      const met = new Set(first);
      await page.getByTestId(drawing).locator('..').hover();
      await eventually(async () => {
        await page.mouse.wheel(0, turn);
        await page.waitForTimeout(200);
        for (const sentence of await readable(page, drawing)) met.add(sentence);
        return met;
      }, sentences);
    }
  });

  pageTest(`${name}: each step is presented whole, in large letters`, async (page) => {
    await open(page);
    const proof = await proofOf(page);
    const steps = proof.filter(({ rule }) => rule);
    const marked = async (part) => (await readable(page, 'hypergraph', { pixels: 20, among: `[data-step="${part}"]` })).sort();
    await press(button(page, 'Present'));
    for (const [mode, order] of [['axioms', steps], ['conclusion', steps.toReversed()]]) {
      await page.getByTestId('reveal').selectOption(mode);
      for (const { sentence, premises } of order) {
        await page.keyboard.press('ArrowRight');
        await eventually(() => marked('conclusion'), [sentence]);
        assert.deepEqual(await marked('premise'), premises.map((premise) => proof[premise].sentence).sort());
        assert.equal(await page.locator('[data-step]').count(), premises.length + 1);
        assert.ok((await text(page, 'caption')()).endsWith(`${sentence}.`));
      }
    }
  }, { viewport: projector });
}

pageTest('a presentation unfolds a proof that is too large to be drawn whole', async (page) => {
  await ask(page, ...stages(150));
  await press(button(page, 'Present'));
  await page.keyboard.press('ArrowRight');
  await eventually(async () => (await readable(page, 'hypergraph', { pixels: 20, among: '[data-step]' })).length, 3);
}, { viewport: projector });

pageTest('the layout can be chosen, travels in a link, and the exports follow it', async (page) => {
  const layouts = (on = page) => Promise.all(['hypergraph', 'tree'].map((id) => on.getByTestId(id).getAttribute('data-layout')));
  const leftEnds = async () => {
    const boxes = String(await exported(page, 'SVG')).matchAll(/translate\(([\d.]+) [\d.]+\)"><g class="vertex[^"]*"><rect x="([-\d.]+)"/g);
    return new Set([...boxes].map(([, middle, offset]) => Math.round(Number(middle) + Number(offset)))).size;
  };
  assert.deepEqual(await layouts(), ['paper', 'paper']);
  await openExample(page, 'lecture');
  assert.deepEqual([await layouts(), await leftEnds()], [['rows', 'rows'], 1]);
  await inViewMenu(page, 'layout', (select) => select.selectOption('paper'));
  await eventually(layouts, ['paper', 'paper']);
  assert.ok((await leftEnds()) > 10);
  const reader = await page.context().newPage();
  await reader.goto(page.url());
  await eventually(() => layouts(reader), ['paper', 'paper']);
});

pageTest('a proof without sharing is called its own unraveling, and is not drawn twice', async (page) => {
  assert.doesNotMatch(await page.locator('.pair').textContent(), /own unraveling/);
  await ask(page, 'A ⊑ B; B ⊑ C', 'A ⊑ C');
  assert.match(await page.locator('.pair').textContent(), /own unraveling/);
  assert.notEqual(await page.getByTestId('hypergraph').getAttribute('data-layout'), await page.getByTestId('tree').getAttribute('data-layout'));
});

for (const viewport of [projector, { width: 390, height: 844 }]) {
  pageTest(`selecting a vertex moves nothing, ${viewport.width} px wide`, async (page) => {
    await openExample(page, 'lecture');
    const places = () => page.locator('.vertex > rect').evaluateAll((boxes) => boxes.map((box) => JSON.stringify(box.getBoundingClientRect())));
    const goal = vertices(page, 'hypergraph').first();
    await goal.scrollIntoViewIfNeeded();
    const before = await places();
    await goal.click();
    await eventually(text(page, 'alternatives'), /There is none|tree size/);
    assert.deepEqual(await places(), before);
  }, { viewport });
}

pageTest('the axioms of the proof are listed, marked in the editor, and presented on a key', async (page) => {
  await openExample(page, 'campus');
  const listed = await page.getByTestId('used-axioms').locator('.formula').allTextContents();
  assert.equal(listed.length, 6);
  assert.deepEqual(await page.locator('.line.used').allTextContents(), listed);
  await press(button(page, 'Present'));
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('a');
  const sheet = page.getByTestId('axiom-sheet');
  await eventually(() => sheet.locator('.used').allTextContents(), listed.map((axiom) => `${axiom}, used`));
  assert.equal(await sheet.getByRole('listitem').count(), 9);
  assert.ok((await fontSize(sheet.getByRole('listitem').first())) >= 20);
  await page.keyboard.press('PageDown');
  await page.keyboard.press('a');
  await eventually(() => sheet.count(), 0);
  await page.getByTestId('subject').selectOption('search');
  await page.getByTestId('queue').waitFor();
  await page.getByTestId('subject').selectOption('proof');
  await eventually(text(page, 'position'), '1 / 10');
}, { viewport: projector });

pageTest('Algorithm 1 can be read on the page, and goes on in a presentation', async (page) => {
  await openExample(page, 'lecture');
  await openTab(page, 'Algorithm 1');
  const check = async (pixels) => {
    await eventually(async () => (await readable(page, 'search', { pixels, among: '[data-look="focus"] .vertex' })).length, 1);
    for (const id of ['queue', 'narration']) assert.ok((await fontSize(page.getByTestId(id))) >= pixels, id);
  };
  for (let event = 0; event < 3; event++) await press(button(page, 'Forward'));
  await check(16);
  await press(button(page, 'Present'));
  await eventually(text(page, 'position'), /^3 \//);
  while (!/optimal/.test(await text(page, 'narration')())) {
    await page.keyboard.press('ArrowRight');
    if (!/^The step/.test(await text(page, 'narration')())) await check(20);
  }
  assert.match(await text(page, 'narration')(), /value 36/);
}, { viewport: projector });

pageTest('a countermodel is presented and exported', async (page) => {
  await openExample(page, 'not-entailed');
  assert.equal(String(await exported(page, 'SVG')).match(/class="element"/g).length, 3);
  assert.match(String(await exported(page, 'TikZ')), /d\$_0\$[^]*\\star/);
  assert.match(String(await exported(page, 'DOT')), /d0 -> d2 \[label="serves"\]/);
  assert.equal(String((await exported(page, 'PNG')).subarray(1, 4)), 'PNG');
  await press(button(page, 'Present'));
  await eventually(async () => (await readable(page, 'countermodel', { pixels: 20, among: '.element' })).length, 3);
}, { viewport: projector });

pageTest('a switch shows all sentences in Manchester syntax, and leaves the text alone', async (page) => {
  await openExample(page, 'campus');
  const typed = await page.getByTestId('axioms').inputValue();
  await inViewMenu(page, 'manchester', (box) => box.check());
  assert.deepEqual(await counts(page)(), [16, 19]);
  assert.ok((await readable(page, 'tree')).includes('Student SubClassOf enrolledAt some University'));
  for (const tab of ['Proof', 'Read', 'Compare', 'All steps', 'Algorithm 1', 'Practice']) {
    await openTab(page, tab);
    await eventually(() => page.locator('.view').textContent(), /DoctoralCandidate SubClassOf LibraryMember/);
    // The schemas in the menu of rules keep their symbols.
    const menu = (await page.getByTestId('rule').allTextContents()).join('');
    assert.doesNotMatch((await page.locator('.view').textContent()).replace(menu, ''), /[a-z] [⊑⊓] ∃?[A-Za-z]{2}/, tab);
  }
  assert.equal(await page.getByTestId('axioms').inputValue(), typed);
});
