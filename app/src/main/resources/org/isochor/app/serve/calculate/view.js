// Calculate: states from any pair of properties, as a table and on a phase diagram.

import { post } from '../api.js';
import { CommandLines } from '../command-lines.js';
import { PURE_DIAGRAMS } from '../diagrams.js';
import { byId, offerChoice, setOptions } from '../dom.js';
import { download } from '../files.js';
import { Form } from '../form.js';
import { LiveRequest } from '../live-request.js';
import { Messages } from '../messages.js';
import { Panel } from '../panel.js';
import { recall, remember } from '../storage.js';
import { unitText } from '../text.js';
import { countStates, readColumns, stateTable } from './state-table.js';
import { assignment, INPUTS, SYSTEMS, unitOptions } from './units.js';

/** @import { Answer } from '../api.js' */
/** @import { Values } from '../form.js' */

const COMMON_PROPERTIES = 'v,Z,u,h,s,cv,cp,w,viscosity,thermal_conductivity';
const ENVELOPE_KEYS = ['T', 'p', 'rho'];
const SATURATION_KEYS = [...ENVELOPE_KEYS, 'h', 's'];
const STATE_KEYS = [...ENVELOPE_KEYS, ...COMMON_PROPERTIES.split(',')];
const MAX_MARKS = 1000;
const MARK_SIZE = 15;

const form = new Form('calculate-form');
const messages = new Messages();
const statePanel = new Panel('state', messages);
const diagramPanel = new Panel('diagram', messages);
const sayOfBoundary = messages.place(byId('boundary-messages'));
const commands = new CommandLines('calculate-commands', ['state', 'plot', 'boundary']);
const drawDiagram = figureIn(diagramPanel.content);
const tableRequest = new LiveRequest([statePanel], showStates);
const diagramRequest = new LiveRequest([diagramPanel], showDiagram);
const modelsRequest = new LiveRequest([], showModels);

let diagramKind = recall('calculate-diagram', 'p-h');
let isMixture = false;
let csv = '';

/** @param {Values} values */
function modelOptions(values) {
  const { fluid, model, set } = values;
  return { fluid, model, set, basis: values['by-mass'] && 'mass' };
}

/** @param {Values} values */
function stateOptions(values) {
  const given = [1, 2].map(i =>
    assignment(values[`key${i}`], values[`value${i}`], values[`unit${i}`]),
  );
  const { phase, reference, all } = values;
  return { arguments: given, ...modelOptions(values), phase, reference, all: Boolean(all) };
}

const boundaryKeys = () => (isMixture ? ENVELOPE_KEYS : SATURATION_KEYS);

/**
 * @param {Values} values
 * @returns {Answer | undefined} what to say in place of asking the server
 */
function incomplete({ fluid, value1, value2 }) {
  if (fluid && value1 && value2) return undefined;
  return { errors: [], notes: [fluid ? 'Give both values of the state.' : 'Name a fluid.'] };
}

function askTable() {
  const values = form.values();
  const properties = [values.every ? 'all' : COMMON_PROPERTIES, values.properties];
  const options = {
    ...stateOptions(values),
    properties: properties.filter(Boolean),
    ...unitOptions(values, STATE_KEYS),
    format: 'csv',
  };
  tableRequest.ask(async post => incomplete(values) ?? post('state', options));
}

function askDiagram() {
  const values = form.values();
  diagramRequest.ask(async post => {
    const found =
      incomplete(values) ?? (await post('state', { ...stateOptions(values), properties: 'h,s' }));
    /** @type {Record<string, unknown>[]} */
    const states = (found.result ?? []).filter((/** @type {{T: unknown}} */ state) => state.T);
    if (!states.length) return { errors: found.errors };
    isMixture = 'phases' in states[0];
    const kind = isMixture ? 'envelope' : diagramKind;
    const stride = Math.ceil(states.length / MAX_MARKS);
    return post('plot', {
      arguments: [kind],
      ...modelOptions(values),
      reference: ['p-h', 't-s'].includes(kind) && values.reference,
      ...unitOptions(values, boundaryKeys()),
      'no-data': true,
      mark: states
        .filter((_, i) => i % stride === 0)
        .map(({ T, p, rho, h, s }) => ({ T, p, rho, h, s })),
    });
  });
}

function askModels() {
  const { fluid } = form.values();
  modelsRequest.ask(post => post('models', { fluid }));
}

/** @param {Answer} answer */
function showStates({ text, command }) {
  commands.show('state', command);
  const columns = text ? readColumns(text) : [];
  if (!text || !columns.some(({ key, cells }) => key === 'phase' && cells.some(Boolean))) {
    return false;
  }
  csv = text;
  const count = countStates(columns);
  const model = columns.find(({ key }) => key === 'model')?.cells[0];
  const select = form.select('model');
  select.options[0].text = `the best installed${model && !select.value ? `: ${model}` : ''}`;
  byId('state-title').textContent = count === 1 ? 'State' : `${count} states`;
  byId('state-table').replaceChildren(...stateTable(columns));
  byId('calculate-panels').classList.toggle('many', count > 1);
  return true;
}

/** @param {Answer} answer */
function showDiagram({ figures: [figure] = [], command }) {
  commands.show('plot', command);
  byId('save-boundary').textContent = isMixture ? 'Envelope as CSV' : 'Saturation table as CSV';
  byId('diagram-kinds').hidden = isMixture;
  if (!figure) return false;
  const marks = figure.series.find(series => series.name === 'state');
  if (marks && !byId('calculate-panels').classList.contains('many')) marks.size = MARK_SIZE;
  drawDiagram(figure);
  return true;
}

/** @param {Answer} answer */
function showModels({ result }) {
  if (result) offerModels(result.map((/** @type {{id: string}} */ model) => model.id));
  return true;
}

/**
 * The chosen model stays, even if it cannot describe the fluid: its error then says why.
 * @param {string[]} ids
 */
function offerModels(ids) {
  const select = form.select('model');
  const best = select.options[0]?.text ?? 'the best installed';
  const all = new Set(['', ...ids, select.value]);
  setOptions(
    select,
    [...all].map(id => [id, id || best]),
  );
}

function offerDiagrams() {
  offerChoice(byId('diagram-kinds'), PURE_DIAGRAMS, diagramKind, kind => {
    diagramKind = kind;
    remember('calculate-diagram', kind);
    offerDiagrams();
    askDiagram();
  });
}

function offerUnits() {
  for (const i of [1, 2]) {
    const { units } = INPUTS[form.select(`key${i}`).value];
    const select = form.select(`unit${i}`);
    select.disabled = !units.length || form.values().fluid === 'reduced';
    setOptions(
      select,
      units.map(unit => [unit, unitText(unit)]),
    );
  }
}

async function saveBoundary() {
  const values = form.values();
  const command = isMixture ? 'envelope' : 'saturation';
  const answer = await post(command, {
    ...modelOptions(values),
    reference: !isMixture && values.reference,
    ...unitOptions(values, boundaryKeys()),
    format: 'csv',
  });
  sayOfBoundary(answer);
  commands.show('boundary', answer.command);
  if (answer.text) download(`${command}.csv`, answer.text);
}

export function startCalculate() {
  /** @type {(choices: Record<string, {label: string}>) => [string, string][]} */
  const labelled = choices => Object.entries(choices).map(([key, { label }]) => [key, label]);
  setOptions(form.select('key1'), labelled(INPUTS), form.stored.key1 ?? 'T');
  setOptions(form.select('key2'), labelled(INPUTS), form.stored.key2 ?? 'p');
  setOptions(form.select('system'), labelled(SYSTEMS));
  offerModels([form.stored.model ?? '']);
  offerUnits();
  form.restore();
  offerUnits();
  offerDiagrams();
  form.onChange(name => {
    if (/^(key|fluid)/.test(name)) offerUnits();
    if (name === 'fluid') askModels();
    sayOfBoundary(null);
    commands.show('boundary');
    askTable();
    askDiagram();
  });
  byId('save-states').addEventListener('click', () => download('states.csv', csv));
  byId('save-boundary').addEventListener('click', saveBoundary);
  askTable();
  askDiagram();
  askModels();
}
