// How many goals get a certified least size within a second. Arguments: GOALS-FOLDER ONTOLOGY...

import { basename } from 'node:path';
import { goalsOf, median, printHead, printRow, prove } from './measuring.mjs';

const [folder, ...ontologies] = process.argv.slice(2);
printHead('ontology', 'certified within 1 s', 'median, ms');
for (const ontology of ontologies) {
  const { answers } = prove(ontology, '--goals', goalsOf(folder, ontology).list, '--measure', 'size', '--time-limit', '1');
  const certified = answers.filter((answer) => answer.optimal && answer.millis <= 1000);
  printRow(basename(ontology), `${certified.length} of ${answers.length}`, median(answers.map((answer) => answer.millis)));
}
