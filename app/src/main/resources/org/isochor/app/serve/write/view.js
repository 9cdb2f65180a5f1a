// Write: a formula, and everything that follows from it as it is typed.

import { example } from '../api.js';
import { propertyName } from '../catalogue.js';
import { CommandLines } from '../command-lines.js';
import { dataOptions } from '../compare/data.js';
import { PURE_DIAGRAMS } from '../diagrams.js';
import { byId, find, offerChoice, setOptions } from '../dom.js';
import { acceptFiles, download } from '../files.js';
import { Form } from '../form.js';
import { Job } from '../job.js';
import { LiveRequest } from '../live-request.js';
import { Messages } from '../messages.js';
import { Panel } from '../panel.js';
import { recall, remember } from '../storage.js';
import { percent } from '../text.js';
import { Editor } from './editor.js';
import { describeData, showChecks, showFit, showRank } from './results.js';
import { Sliders } from './sliders.js';

/** @import { Answer, Options } from '../api.js' */

const FORMULA_FILE = 'formula.eos';
const FIT_FILE = 'fit.json';

const form = new Form('write-form');
const messages = new Messages();
const [parameters, diagram, deviations, standings, findings, fitPanel] = [
  'parameters',
  'coexistence',
  'deviations',
  'standings',
  'findings',
  'fit',
].map(id => new Panel(id, messages));
const commands = new CommandLines(
  'write-commands',
  ['plot', 'rank', 'rivals', 'check', 'fit'],
  `Save the formula as ${FORMULA_FILE} first.`,
);
const propertyMenu = find(document, '#deviation-property', HTMLSelectElement);
const drawDiagram = figureIn(diagram.content);
const drawDeviations = figureIn(deviations.content);
const parametersRequest = new LiveRequest([parameters], showParameters);
const diagramRequest = new LiveRequest([diagram], showDiagram);
const rankRequest = new LiveRequest([deviations, standings], showScores);
const checkRequest = new LiveRequest([findings], showFindings);
const sliders = new Sliders(() => editor.text, edited);
const fit = new Job('fit', [fitPanel], fitOptions, adoptFit);

/** @type {Editor} */
let editor;
/** @type {Figure[]} */
let deviationFigures = [];
let diagramKind = recall('write-diagram', 'coexistence');
let hasError = false;
let savedFit = '';
let dataInUse = '';

function formulaOptions() {
  const { fluid } = form.values();
  return { fluid, set: sliders.assignments(), files: { [FORMULA_FILE]: editor.text } };
}

/** @returns {Options} the formula as the model, with the data that it is held against */
function modelOptions() {
  const own = formulaOptions();
  const data = form.values().data ? dataOptions() : { files: {} };
  return { model: FORMULA_FILE, ...own, ...data, files: { ...data.files, ...own.files } };
}

function askDiagram() {
  const options = { arguments: [diagramKind], ...modelOptions() };
  diagramRequest.ask(post => post('plot', options));
}

function askAll() {
  const alone = { arguments: [FORMULA_FILE], ...formulaOptions() };
  const scored = modelOptions();
  parametersRequest.ask(post => post('models', alone));
  askDiagram();
  rankRequest.ask(post => post('rank', scored));
  checkRequest.ask(post => post('check', alone));
}

function edited() {
  fit.outdate();
  commands.show('fit');
  askAll();
}

/**
 * @param {Answer} answer
 * @param {boolean} latest
 */
function showParameters({ result, errors }, latest) {
  // A position in an earlier text would point at the wrong place.
  editor.mark(latest ? errors : []);
  if (result) sliders.show(result.parameters);
  hasError = !result;
  // The sliders stay usable, since one of their values may be what is wrong.
  return true;
}

/** @param {Answer} answer */
function showDiagram({ figures: [figure] = [], command }) {
  commands.show('plot', command);
  if (figure) drawDiagram(figure);
  return Boolean(figure);
}

/** @param {Answer} answer */
function showScores(answer) {
  commands.show('rank', answer.command);
  commands.show('rivals', answer.rivals_command);
  byId('data-source').textContent = describeData(answer.result?.data ?? []);
  if (!answer.standings || !answer.figures) return false;
  /** @type {{property: string, aad: number | null}[]} */
  const scores = answer.result.results;
  deviationFigures = answer.figures;
  setOptions(
    propertyMenu,
    scores.map(({ property, aad }) => [
      property,
      `${propertyName(property)}${aad === null ? '' : `: ${percent(aad)} %`}`,
    ]),
  );
  showDeviations();
  showRank(standings.content, answer.standings, answer.result.ranked_by);
  return true;
}

function showDeviations() {
  const figure = deviationFigures.find(({ property }) => property === propertyMenu.value);
  // Most points lie near the critical temperature, which a linear axis would crowd.
  if (figure) drawDeviations({ ...figure, x: { ...figure.x, log: true } });
}

/** @param {Answer} answer */
function showFindings({ result, command }) {
  commands.show('check', command);
  if (result?.results.length) showChecks(findings.content, result.results);
  return Boolean(result?.results.length);
}

function fitOptions() {
  if (hasError) return 'Mend the error above first.';
  const free = sliders.free();
  return free.length ? { ...modelOptions(), free, out: FIT_FILE } : 'Tick a parameter to fit.';
}

/** @param {Answer} answer */
function adoptFit({ result, files = {}, command }) {
  savedFit = files[FIT_FILE];
  commands.show('fit', command);
  showFit(byId('fit-result'), result);
  sliders.adopt(result.parameters);
  askAll();
}

function offerDiagrams() {
  offerChoice(byId('coexistence-kinds'), PURE_DIAGRAMS, diagramKind, kind => {
    diagramKind = kind;
    remember('write-diagram', kind);
    offerDiagrams();
    askDiagram();
  });
}

/** The sliders do not rewrite the text, so their values go into a comment at its end. */
function saveFormula() {
  const { fluid, set } = formulaOptions();
  const comment = set.length ? `\n# For ${fluid}, add: --set ${set.join()}\n` : '';
  download(FORMULA_FILE, `${editor.text.trimEnd()}\n${comment}`);
}

/** @param {string} text */
function replaceFormula(text) {
  sliders.reset();
  editor.text = text;
}

function followData() {
  const before = dataInUse;
  dataInUse = JSON.stringify(dataOptions());
  if (before && before !== dataInUse && form.values().data) edited();
}

export async function startWrite() {
  const text = recall('formula', /** @type {string | null} */ (null));
  editor = new Editor(byId('editor'), text ?? (await example('cubic.eos')), () => {
    remember('formula', editor.text);
    sliders.followFormula();
    edited();
  });
  form.restore();
  form.onChange(name => {
    if (name === 'fluid') sliders.reset();
    edited();
  });
  const examples = find(document, '#examples', HTMLSelectElement);
  examples.addEventListener('change', async () => {
    if (examples.value) replaceFormula(await example(examples.value));
  });
  examples.addEventListener('blur', () => (examples.value = ''));
  acceptFiles('write', 'formula', async file => replaceFormula(await file.text()));
  byId('save-formula').addEventListener('click', saveFormula);
  byId('save-fit').addEventListener('click', () => download(FIT_FILE, savedFit));
  byId('reset-parameters').addEventListener('click', () => {
    sliders.reset();
    edited();
  });
  propertyMenu.addEventListener('change', showDeviations);
  byId('write').addEventListener('shown', () => {
    editor.refresh();
    followData();
  });
  followData();
  offerDiagrams();
  askAll();
  // The file in Compare may have changed since a fit to it began.
  if (!form.values().data) fit.resume();
}
