// The server's routes. No call throws: a lost connection is an answer with an error, like any other.

/**
 * @typedef {Record<string, unknown>} Options a command's options, `arguments` and `files`
 * @typedef {{message: string, line?: number, column?: number}} Problem
 * @typedef {object} Standing
 * @property {string} model
 * @property {number | null} general_rank
 * @property {number} score
 * @property {boolean} partial
 * @property {boolean} [own]
 * @property {number | null} [held_out_score]
 * @typedef {object} Answer
 * @property {Problem[]} errors
 * @property {string[]} [warnings]
 * @property {string[]} [notes]
 * @property {string} [command]
 * @property {any} [result] the command's JSON
 * @property {string} [text]
 * @property {Record<string, string>} [files]
 * @property {Figure[]} [figures]
 * @property {Standing[]} [standings]
 * @property {string} [rivals_command]
 * @typedef {object} JobStatus
 * @property {string} [id] absent if the request was refused
 * @property {string} [state]
 * @property {string} [command]
 * @property {{step: string, done: number, total: number} | null} [progress]
 * @property {Answer | null} [answer]
 * @property {Problem[]} [errors]
 */

const NO_SERVER =
  'The server does not answer. Run isochor serve again, and open the address that it prints.';

/**
 * @param {string} method
 * @param {string} path
 * @param {Options} [options]
 */
async function send(method, path, options) {
  try {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(`api/${path}`, { method, headers, body: JSON.stringify(options) });
    return await response.json();
  } catch {
    return { errors: [{ message: NO_SERVER }] };
  }
}

/**
 * @param {string} command
 * @param {Options} options
 * @param {string} [slot] the server cancels the earlier request of the same slot
 * @returns {Promise<Answer>}
 */
export function post(command, options, slot) {
  return send('POST', slot ? `${command}?slot=${slot}` : command, options);
}

/** @type {(command: string, options: Options) => Promise<JobStatus>} */
export const startJob = (command, options) => send('POST', `jobs/${command}`, options);

/**
 * The server waits a moment for the job's end, so this may be called in a loop.
 * @type {(id: string) => Promise<JobStatus>}
 */
export const awaitJob = id => send('GET', `jobs/${id}`);

/** @type {(id: string) => Promise<JobStatus>} */
export const cancelJob = id => send('DELETE', `jobs/${id}`);

/** @type {(id: string, name: string) => string} */
export const jobFileUrl = (id, name) => `api/jobs/${id}/files/${name}`;

/** @type {(name: string) => Promise<string>} */
export const example = name => fetch(`examples/${name}`).then(response => response.text());
