// The three EL calculi on real ontologies. Arguments: GOALS-FOLDER ONTOLOGY...

import { basename } from 'node:path';
import { elucidate, goalsOf, median, printHead, printRow, prove, rounded } from './measuring.mjs';

/** @typedef {import('./measuring.mjs').Answer & { measure: string }} Answer */
/** @typedef {{ calculi: { deriver: string, proofs: Answer[] }[] }} Survey */

const CALCULI = ['el', 'textbook', 'envelope'];
const MEASURES = ['depth', 'tree-size', 'size', 'cutwidth'];
const [folder, ...ontologies] = process.argv.slice(2);

/** @param {string} ontology */
function printTimes(ontology) {
  const runs = CALCULI.map((deriver) => prove(ontology, '--goals', goalsOf(folder, ontology).list, '--deriver', deriver).answers);
  const medians = runs.map((answers) => median(answers.slice(1).map((answer) => answer.millis)));
  const cells = runs.map((answers, index) => {
    const proved = answers.filter((answer) => answer.status === 'proved').length;
    return `${rounded(medians[index])} (${rounded(medians[index] / medians[0])}×), ${proved} proved`;
  });
  printRow(basename(ontology), ...cells);
}

/**
 * The mean least values, over the goals that all calculi prove.
 * @param {string} ontology
 */
function printStudy(ontology) {
  const { output } = elucidate('compare', ontology, '--goals', goalsOf(folder, ontology).list, '--time-limit', '1', '--format', 'json');
  /** @type {Survey[]} */
  const surveys = output.trimEnd().split('\n').map((line) => JSON.parse(line));
  const common = surveys.filter(({ calculi }) => calculi.every(({ proofs }) => proofs.every((proof) => proof.status === 'proved')));
  console.log(`\n${basename(ontology)}, the ${common.length} goals that all prove:\n`);
  printHead('calculus', ...MEASURES, 'sizes known to be least');
  for (const deriver of CALCULI) {
    const proofs = common.flatMap(({ calculi }) => calculi.find((row) => row.deriver === deriver)?.proofs ?? []);
    /** @param {string} measure */
    const least = (measure) => proofs.filter((proof) => proof.measure === measure);
    const means = MEASURES.map((measure) => least(measure).reduce((sum, proof) => sum + Number(proof.values[measure]), 0) / common.length);
    printRow(deriver, ...means.map((mean) => mean.toFixed(1)), least('size').filter((proof) => proof.optimal).length);
  }
}

printHead('ontology', ...CALCULI.map((deriver) => `${deriver}, ms`));
ontologies.forEach(printTimes);
printStudy(ontologies[0]);
