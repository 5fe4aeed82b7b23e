// Crosslift beside the stylesheets that it replaces, on Saxon-HE, each as one whole process.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describeRun, medianRun, scratchFolder, timed, timedCrosslift } from './process.js';
import { writeRealRecords } from './real-records.js';

const ISO_TO_DCAT = {
  from: 'iso19139',
  to: 'dcat',
  stylesheet: 'iso-19139-to-dcat-ap/iso-19139-to-dcat-ap.xsl',
  // Otherwise it fetches the records that a service names.
  parameters: ['CoupledResourceLookUp=disabled'],
};
const FGDC_TO_ISO = {
  from: 'fgdc',
  to: 'iso19115-2',
  stylesheet: 'ckanext-geodatagov/ckanext/geodatagov/harvesters/fgdcrse2iso19115-2.xslt',
  parameters: [],
};

const COLD_RUNS = 7;

/** Takes turns between the two, so that a change in the machine's load falls on both. */
function race({ from, to, stylesheet, parameters }, count, { corpus, peers, saxon, runs }) {
  const scratch = scratchFolder();
  const [records, output] = [join(scratch, 'records'), join(scratch, 'output')];
  const { originals, meanBytes } = writeRealRecords(records, corpus, from, count);
  const contenders = [
    // Status 1 says that some record is incomplete in the target, which the stylesheet does not check.
    () => timedCrosslift(['convert', records, '--to', to, '-o', `${output}/`], { allowed: [0, 1] }),
    // Status 2 says that it gave up on some record.
    () =>
      timed(
        ['java', '-cp', saxon, 'net.sf.saxon.Transform', `-s:${records}`, `-o:${output}`].concat(
          `-xsl:${join(peers, stylesheet)}`,
          parameters,
        ),
        { allowed: [0, 2] },
      ),
  ];
  const results = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, contend] of contenders.entries()) {
      mkdirSync(output);
      results[index].push({ ...contend(), files: readdirSync(output).length });
      rmSync(output, { recursive: true });
    }
  }
  const [own, peer] = results.map(medianRun);
  const copies = count > 1 ? `, made from ${originals}` : '';
  console.log(`${count} × ${from} → ${to} (${Math.round(meanBytes / 1000)} kB each${copies})`);
  console.log(`  Crosslift  ${describeRun(own)}, ${own.files} files`);
  console.log(`  Saxon      ${describeRun(peer)}, ${peer.files} files`);
  return peer.seconds / own.seconds;
}

export function benchStylesheets({ records, ...options }) {
  const races = [
    [ISO_TO_DCAT, records, 3],
    [FGDC_TO_ISO, records, 2],
    [ISO_TO_DCAT, 1, 3],
  ];
  for (const [work, count, aim] of races)
    console.log(
      `  ${race(work, count, count > 1 ? options : { ...options, runs: COLD_RUNS }).toFixed(2)}× the speed of the stylesheet; the aim is ${aim}×`,
    );
}
