// One browser and one server for each test file, and a fresh page for each test.

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launch, root, serve, settled } from './harness.mjs';

export const site = await serve();
const browser = await launch();
after(async () => {
  await browser.close();
  site.close();
});

/** A test that starts on the first screen, and fails on any console error or request to another origin than its own and `origins`. */
export function pageTest(name, body, { url = site.url, origins = [], prepare, expectsErrors = false, ...options } = {}) {
  test(name, async () => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
    context.setDefaultTimeout(30_000);
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('request', (request) => /^https?:/.test(request.url()) && ![site.url, ...origins].some((own) => request.url().startsWith(own)) && faults.push(request.url()));
    try {
      const page = await context.newPage();
      await prepare?.(page);
      await page.goto(url);
      await settled(page);
      await body(page);
      if (!expectsErrors) assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

/** Waits until `read` gives `expected`, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 30_000;
  for (;;) {
    const actual = await read();
    try {
      return expected instanceof RegExp ? assert.match(actual, expected) : assert.deepEqual(actual, expected);
    } catch (difference) {
      if (Date.now() > deadline) throw difference;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

export const text = (page, id) => () => page.getByTestId(id).textContent();
export const readouts = (page) => () => Promise.all(['depth', 'tree-size', 'size'].map((id) => text(page, id)()));
export const vertices = (page, drawing) => page.getByTestId(drawing).locator('.vertex');
export const counts = (page) => () => Promise.all(['hypergraph', 'tree'].map((id) => vertices(page, id).count()));
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const fixture = (path) => join(root, 'tests/fixtures', path);

/** Activates a control from the keyboard. */
export const press = (locator) => locator.press('Enter');

const ALGORITHMS = ['All steps', 'Algorithm 1', 'Normal form', 'Completion', 'Complexity'];

export async function openTab(page, name) {
  const tab = (own) => page.getByRole('tab', { name: own, exact: true });
  if (ALGORITHMS.includes(name)) await press(tab('Algorithms'));
  await press(tab(name));
}

export async function fromMenu(page, menu, item) {
  await press(button(page, menu));
  await press(page.locator('.popup').getByRole('button', { name: item, exact: true }));
}

export const inMemory = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** Drops files, given by name, as if from a file manager. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, content] of entries) transfer.items.add(new File([content], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent('.page', 'drop', { dataTransfer });
}

/** Another tab of the same browser. */
export async function secondTab(page, url = site.url) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  return tab;
}

/** Runs `body` with a tab of a browser that has stored nothing. */
export async function elsewhere(url, body) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  try {
    const page = await context.newPage();
    await page.goto(url);
    return await body(page);
  } finally {
    await context.close();
  }
}

export async function sharedLink(page) {
  await press(button(page, 'Share'));
  const link = await page.getByTestId('link').inputValue();
  await page.keyboard.press('Escape');
  return link;
}

export const openLecture = (page, name) => openFiles(page, fixture(`lectures/${name}.dl`));
export const marksTable = (page) => () => page.getByTestId('marks').locator('tbody tr').evaluateAll((rows) => rows.map((row) => row.innerText.replace(/\s+/g, ' ').trim()));

/** The texts of those of the elements that are cut off or covered, or in letters under `pixels`. */
export function illegible(locator, pixels) {
  return locator.evaluateAll((elements, least) => {
    const isLegible = (element) => {
      const box = element.getBoundingClientRect();
      const middle = { x: box.left + box.width / 2, y: box.top + box.height / 2 };
      const ends = [[box.left + 3, middle.y], [box.right - 3, middle.y], [middle.x, box.top + 2], [middle.x, box.bottom - 2]];
      const isLarge = parseFloat(getComputedStyle(element).fontSize) >= least;
      return isLarge && ends.every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
    };
    return elements.filter((element) => !isLegible(element)).map((element) => element.textContent);
  }, pixels);
}

export async function openFiles(page, files, input = 'open-file') {
  await page.getByTestId(input).setInputFiles(files);
  return settled(page);
}

export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(control)]);
  return readFile(await download.path());
}

export function doubling(levels) {
  return Array.from({ length: levels }, (_, n) => `A${n} ⊑ B${n}\nA${n} ⊑ C${n}\nB${n} ⊓ C${n} ⊑ A${n + 1}`).join('\n');
}

export const projector = { width: 1280, height: 720 };

/** The texts in a drawing that are whole, on the screen, not covered, and in letters of at least `pixels`. */
export function readable(page, drawing, { pixels = 13, among = '.vertex' } = {}) {
  return page.getByTestId(drawing).evaluate((svg, { pixels, among }) => {
    const isReadable = (node) => {
      const box = node.querySelector('rect').getBoundingClientRect();
      const middle = { x: box.left + box.width / 2, y: box.top + box.height / 2 };
      const ends = [[box.left + 14, middle.y], [box.right - 2, middle.y], [middle.x, box.top + 2], [middle.x, box.bottom - 2]];
      const line = node.querySelector('text');
      const size = parseFloat(getComputedStyle(line).fontSize) * line.getScreenCTM().a;
      return size >= pixels && !node.textContent.includes('…') && ends.every(([x, y]) => node.contains(document.elementFromPoint(x, y)));
    };
    return [...svg.querySelectorAll(among)].filter(isReadable).map((node) => node.textContent);
  }, { pixels, among });
}

export async function exported(page, name, view) {
  await press(button(page, 'Export'));
  if (view) await page.getByTestId('export-view').selectOption(view);
  return downloaded(page, button(page, name));
}

/** Sets a control of the View menu. */
export async function inViewMenu(page, id, set) {
  await press(button(page, 'View'));
  await set(page.getByTestId(id));
  await page.getByTestId(id).press('Escape');
  await settled(page);
}

/** A theory with long names whose proof has 4 sentences a stage, and uses its first axiom in each. */
export function stages(count) {
  const stage = (n) => `DevelopmentalStage${n} ⊓ ∃partOf.EmbryonicStructure ⊑ DevelopmentalStage${n + 1} ⊓ ∃precededBy.Checkpoint${n}`;
  const axioms = ['Somite ⊑ ∃partOf.EmbryonicStructure', 'Somite ⊑ DevelopmentalStage0', ...Array.from({ length: count }, (_, n) => stage(n))];
  return [axioms.join('\n'), `Somite ⊑ DevelopmentalStage${count}`];
}

export const phone = { width: 360, height: 740 };

/** Makes a move in Practice: forwards if it has a conclusion. */
export async function move(page, rule, premises, conclusion) {
  if (conclusion) await page.getByTestId('conclusion').fill(conclusion);
  await page.getByTestId('rule').selectOption(rule);
  await page.getByTestId('premises').fill(premises);
  await page.keyboard.press('Enter');
}

/** Keeps the page from ever being idle for long, so that it loads only what it needs at once. */
export const withoutIdleTime = (page) => page.addInitScript(() => {
  const set = window.setTimeout;
  window.setTimeout = (run, millis) => (millis >= 2000 ? 0 : set(run, millis));
});
