// Compare: a data file, how it was read, and every model ranked on it.

import { jobFileUrl } from '../api.js';
import { CommandLines, withOptions } from '../command-lines.js';
import { byId, find } from '../dom.js';
import { acceptFiles, download } from '../files.js';
import { Job } from '../job.js';
import { LiveRequest } from '../live-request.js';
import { Messages } from '../messages.js';
import { Panel } from '../panel.js';
import { standingsTable } from '../standings.js';
import { counted } from '../text.js';
import { showColumns } from './columns.js';
import { dataFile, dataOptions, exampleFile, form, readFile, setDataFile } from './data.js';

/** @import { Answer } from '../api.js' */
/** @import { Column } from './columns.js' */
/** @import { DataFile } from './data.js' */

const REPORT_FILE = 'report.html';
const PASTED_FILE = 'data.txt';

/** The server takes 16 MB, and base64 adds a third. */
const MAX_FILE_MEGABYTES = 11;

const messages = new Messages();
const [reading, ranking, report] = ['reading', 'ranking', 'report'].map(
  id => new Panel(id, messages),
);
const commands = new CommandLines('compare-commands', ['compare']);
const textBox = find(document, '#data-text', HTMLTextAreaElement);
const readRequest = new LiveRequest([reading], showReading);
const job = new Job('compare', [ranking, report], compareOptions, showComparison);

let reportText = '';

function readOptions() {
  return { fluid: form.values().fluid, ...dataOptions() };
}

function scoringOptions() {
  const { model, properties, refit } = form.values();
  return { model, properties, refit: Boolean(refit), report: REPORT_FILE };
}

function compareOptions() {
  return { ...readOptions(), ...scoringOptions() };
}

function askReading() {
  byId('reset-columns').hidden = !dataFile().correction;
  const options = readOptions();
  readRequest.ask(async post => {
    const answer = await post('read', options);
    return { ...answer, notes: answer.result?.notes ?? answer.notes };
  });
}

function edited() {
  job.outdate();
  askReading();
}

/** @param {Partial<DataFile>} parts */
function change(parts) {
  setDataFile({ ...dataFile(), isExample: false, ...parts });
  edited();
}

/**
 * @param {Answer} answer
 * @param {boolean} latest
 */
function showReading({ result, command }, latest) {
  // An earlier answer would undo a heading that has been typed since.
  if (!latest) return true;
  commands.show('compare', command && withOptions(command, scoringOptions()));
  /** @type {Column[]} */
  const columns = result?.columns ?? [];
  const written = columns.map(column => column.written);
  const accepted = result?.points !== undefined;
  const { name, correction } = dataFile();
  // Headings that were meant for another table would misread this one.
  if (columns.length && correction && correction.written.join() !== written.join()) {
    change({ correction: undefined });
  }
  byId('reading-title').textContent = accepted
    ? `${name}: ${counted(result.points, 'point')}`
    : `${name} cannot be read yet`;
  if (columns.length) {
    showColumns(reading.content, columns, accepted, headings =>
      change({ correction: { written, headings } }),
    );
  } else if (!correction || accepted) {
    reading.content.replaceChildren();
  }
  return true;
}

/**
 * @param {Answer} answer
 * @param {string} id
 */
function showComparison({ result, files = {} }, id) {
  const skipped = Object.entries(result.skipped ?? {});
  const reasons = skipped.flatMap(([model, why]) => [
    element('dt', '', model),
    element('dd', '', why),
  ]);
  const summary = element('summary', '', `${counted(skipped.length, 'model')} not ranked`);
  ranking.content.replaceChildren(
    element('div', 'heading', element('h2', '', `Ranking for ${result.fluid}`)),
    ...standingsTable(result.ranking, result.ranked_by),
    skipped.length ? element('details', '', summary, element('dl', '', ...reasons)) : '',
  );
  reportText = files[REPORT_FILE];
  const url = jobFileUrl(id, REPORT_FILE);
  const frame = Object.assign(element('iframe'), { title: 'Report', src: url });
  frame.sandbox.add('allow-scripts', 'allow-downloads');
  byId('report-frame').replaceChildren(frame);
  byId('open-report').setAttribute('href', url);
}

function showFile() {
  const { name, content } = dataFile();
  const isText = typeof content === 'string';
  textBox.value = isText ? content : '';
  textBox.placeholder = isText
    ? 'T (K)\tp (MPa)\trho (kg/m3)'
    : `${name} is loaded, but is too long\nor not text that can be shown here.`;
}

/** @param {DataFile} file */
function load(file) {
  setDataFile(file);
  showFile();
  edited();
}

/** @param {File} file */
async function open(file) {
  try {
    if (file.size > MAX_FILE_MEGABYTES * 2 ** 20) {
      throw new Error(`it is over ${MAX_FILE_MEGABYTES} MB. The command line has no such limit.`);
    }
    load(await readFile(file));
  } catch (error) {
    const cause = error instanceof Error ? error.message : error;
    reading.say({ errors: [{ message: `${file.name} was not opened: ${cause}` }] });
  }
}

async function loadExample() {
  form.node.reset();
  form.store();
  load(await exampleFile());
  job.start();
}

export async function startCompare() {
  form.onChange(edited);
  textBox.addEventListener('input', () => change({ name: PASTED_FILE, content: textBox.value }));
  acceptFiles('compare', 'data', open);
  byId('example-data').addEventListener('click', loadExample);
  byId('reset-columns').addEventListener('click', () => change({ correction: undefined }));
  byId('save-report').addEventListener('click', () => download(REPORT_FILE, reportText));
  showFile();
  askReading();
  if (!(await job.resume()) && dataFile().isExample && !form.values().refit) job.start();
}
