// Elucidate beside ELK. Arguments: PEER GOALS-FOLDER ONTOLOGY..., as docs/benchmarks.md describes them.

import { basename } from 'node:path';
import { launch, serve, settled } from '../tests/browser/harness.mjs';
import { goalsOf, measure, median, printHead, printRow, prove, rounded } from './measuring.mjs';

const ROUNDS = 3;
const [peer, folder, ...ontologies] = process.argv.slice(2);
const site = await serve();

/**
 * From choosing the file to a drawn proof, in a new browser that has yet to fetch and compile the OWL readers.
 * @param {string} ontology
 * @param {string} goal
 */
async function inChromium(ontology, goal) {
  const browser = await launch();
  const page = await browser.newPage();
  await page.goto(site.url);
  await settled(page);
  const start = performance.now();
  await page.getByTestId('open-file').setInputFiles(ontology);
  /** @param {string} selector */
  const appears = (selector) => page.waitForFunction((wanted) => document.querySelector(wanted), selector, { timeout: 0 });
  await appears('[data-testid="ontology"]');
  await page.getByTestId('goal').fill(goal);
  await appears('.result:has([data-status="proved"]) [data-testid="tree"] .vertex');
  const millis = performance.now() - start;
  await browser.close();
  return millis;
}

/**
 * ELK's figure and ours, for each column.
 * @param {string} ontology
 */
async function round(ontology) {
  const { source, first, list } = goalsOf(folder, ontology);
  const theirs = measure(peer, ['time', ontology, source]);
  const elk = JSON.parse(theirs.output);
  const ours = prove(ontology, '--goals', list);
  if (!ours.answers.every((answer) => answer.optimal)) throw new Error(`${ontology}: a goal has no optimal proof`);
  const later = ours.answers.slice(1).map((answer) => answer.millis);
  return [
    [elk.first_proof_ms, prove(ontology, '--goal', first).millis],
    [elk.first_proof_ms, await inChromium(ontology, first)],
    [elk.median_ms, median(later)],
    [elk.max_ms, Math.max(...later)],
    [theirs.megabytes, ours.megabytes],
  ];
}

printHead('ontology', 'first proof, ms', 'in Chromium, ms', 'later goal, ms', 'slowest goal, ms', 'peak memory, MB');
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
