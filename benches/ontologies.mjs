// Elucidate beside ELK. Arguments: PEER GOALS-FOLDER ONTOLOGY..., as docs/benchmarks.md describes them.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { launch, serve, settled } from '../tests/browser/harness.mjs';
import { goalsOf, measure, median, printHead, printRow, prove, rounded } from './measuring.mjs';

const ROUNDS = 3;
const MILLIS_TO_CHOOSE_A_FILE = 1000;
const [peer, folder, ...ontologies] = process.argv.slice(2);
const site = await serve();

/**
 * Runs in the page. Enters the goal once the file is open, and resolves when its proof has been painted.
 * @param {string} goal
 * @returns {{ millis: Promise<number> }}
 */
function watchOpening(goal) {
  /** @param {string} selector */
  const appears = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => document.querySelector(selector) && resolve(observer.disconnect()));
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    });
  /** @type {Promise<Event>} */
  const chosen = new Promise((resolve) => addEventListener('change', resolve, { once: true, capture: true }));
  const wait = async () => {
    const { timeStamp } = await chosen;
    await appears('[data-testid="ontology"]');
    const field = /** @type {HTMLInputElement} */ (document.querySelector('[data-testid="goal"]'));
    field.value = goal;
    field.dispatchEvent(new InputEvent('input', { bubbles: true }));
    await appears('.result:has([data-status="proved"]) [data-testid="tree"] .vertex');
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - timeStamp;
  };
  return { millis: wait() };
}

/**
 * From a chosen file to a drawn proof, in a new browser.
 * @param {string} ontology
 * @param {string} goal
 */
async function inChromium(ontology, goal) {
  const browser = await launch();
  const page = await browser.newPage();
  await page.goto(site.url);
  await settled(page);
  const watch = await page.evaluateHandle(watchOpening, goal);
  const [dialog] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Open…').click()]);
  await page.waitForTimeout(MILLIS_TO_CHOOSE_A_FILE);
  await dialog.setFiles(ontology);
  const millis = await watch.evaluate((watched) => watched.millis);
  await browser.close();
  return millis;
}

/** @param {string} ontology */
function unzippedMegabytes(ontology) {
  const bytes = readFileSync(ontology);
  return (ontology.endsWith('.gz') ? gunzipSync(bytes) : bytes).length / 2 ** 20;
}

/**
 * For each column, the figure to compare with and ours.
 * @param {string} ontology
 */
async function round(ontology) {
  const { source, first, list } = goalsOf(folder, ontology);
  const theirs = measure(peer, ['time', ontology, source]);
  const elk = JSON.parse(theirs.output);
  const ours = prove(ontology, '--goals', list);
  if (!ours.answers.every((answer) => answer.optimal)) throw new Error(`${ontology}: a goal has no optimal proof`);
  const later = ours.answers.slice(1).map((answer) => answer.millis);
  const firstProof = prove(ontology, '--goal', first);
  return [
    [elk.first_proof_ms, firstProof.millis],
    [elk.first_proof_ms, await inChromium(ontology, first)],
    [elk.median_ms, median(later)],
    [elk.max_ms, Math.max(...later)],
    [theirs.megabytes, ours.megabytes],
    [3 * unzippedMegabytes(ontology) + 20, firstProof.megabytes],
  ];
}

printHead('ontology', 'first proof, ms', 'in Chromium, ms', 'later goal, ms', 'slowest goal, ms', 'memory, MB', 'to the first proof, MB');
for (const ontology of ontologies) {
  /** @type {number[][][]} */
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await round(ontology));
  const cells = rounds[0].map((_, column) => {
    const [theirs, ours] = [0, 1].map((side) => median(rounds.map((figures) => figures[column][side])));
    return `${rounded(ours)} (${rounded(theirs / ours)}×)`;
  });
  printRow(basename(ontology), ...cells);
}
site.close();
