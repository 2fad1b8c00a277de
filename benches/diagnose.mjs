// The time of `diagnose` over that of `classify`, once an axiom has broken an ontology. Arguments: ONTOLOGY AXIOM

import { elucidate, median, printHead, printRow, rounded, scratchFile } from './measuring.mjs';

const [ontology, axiom] = process.argv.slice(2);
const flags = [ontology, '--with', scratchFile('fault.dl', axiom), '--format', 'json'];

/** @param {string} command */
const timeOf = (command) => median([1, 2, 3].map(() => elucidate(command, ...flags).millis));

/** @type {{ unsatisfiable: { root: boolean, certain: boolean }[] }} */
const { unsatisfiable } = JSON.parse(elucidate('diagnose', ...flags).output);
const [classifying, diagnosing] = ['classify', 'diagnose'].map(timeOf);
printHead('unsatisfiable classes', 'roots', 'classes placed for certain', 'classify, ms', 'diagnose, ms');
const counts = [unsatisfiable, unsatisfiable.filter((own) => own.root), unsatisfiable.filter((own) => own.certain)];
printRow(...counts.map((classes) => String(classes.length)), classifying, `${rounded(diagnosing)} (${rounded(diagnosing / classifying)}×)`);
