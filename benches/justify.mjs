// Justifications and repairs beside PULi. Arguments: PEER GOALS-FOLDER ONTOLOGY...

import { basename } from 'node:path';
import { elucidate, goalsOf, measure, median, printHead, printRow, rounded } from './measuring.mjs';

const [peer, folder, ...ontologies] = process.argv.slice(2);

/** @param {string} text */
const jsonLines = (text) => text.trimEnd().split('\n').map((line) => JSON.parse(line));

printHead('ontology', 'sets', 'median, ms', 'finished within 5 s', 'by PULi');
for (const ontology of ontologies) {
  const { source, list } = goalsOf(folder, ontology);
  const theirs = jsonLines(measure(peer, ['justify', ontology, source]).output);
  for (const [command, kind] of [['justify', 'justifications'], ['repair', 'repairs']]) {
    const ours = jsonLines(elucidate(command, ontology, '--goals', list, '--deriver', 'el', '--time-limit', '5').output);
    const millis = median(ours.map((answer) => answer.millis));
    const ratio = median(theirs.map((row) => row[`${kind}_ms`])) / millis;
    const finished = [ours.filter((answer) => answer.complete), theirs.filter((row) => row[kind] !== null)];
    printRow(basename(ontology), kind, `${rounded(millis)} (${rounded(ratio)}×)`, ...finished.map((rows) => rows.length));
  }
}
