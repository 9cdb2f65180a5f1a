import { awaitJob, cancelJob, startJob } from './api.js';
import { find } from './dom.js';
import { isAllStored, recall, remember } from './storage.js';

/** @import { Answer, JobStatus, Options } from './api.js' */
/** @import { Panel } from './panel.js' */

/**
 * A long calculation, with its progress and one button that starts or cancels it. The server keeps
 * the job, so a reload finds it again.
 */
export class Job {
  /** @type {{id?: string} | null} */
  #running = null;
  #progress = Object.assign(element('progress'), { hidden: true, ariaLabel: 'Progress' });
  #status = Object.assign(element('span'), { role: 'status' });
  #command;
  #panels;
  #options;
  #draw;
  #button;
  #startLabel;

  /**
   * @param {string} command
   * @param {Panel[]} panels the first has the button
   * @param {() => Options | string} options or why there is nothing to start
   * @param {(answer: Answer, id: string) => void} draw
   */
  constructor(command, panels, options, draw) {
    this.#command = command;
    this.#panels = panels;
    this.#options = options;
    this.#draw = draw;
    this.#button = find(panels[0].node, '.job button', HTMLButtonElement);
    this.#startLabel = this.#button.textContent;
    this.#button.after(this.#progress, this.#status);
    this.#button.addEventListener('click', () => {
      if (this.#running) this.#cancel('Cancelled.');
      else this.start();
    });
  }

  /** Another tab has other inputs, so it must not find this tab's job. */
  get #lastId() {
    return recall(`${this.#command}-job`, '', 'tab');
  }

  set #lastId(id) {
    // A job that outlived its inputs would seem to answer others.
    remember(`${this.#command}-job`, isAllStored() ? id : '', 'tab');
  }

  async start() {
    const options = this.#options();
    if (typeof options === 'string') this.#show(null, options);
    else await this.#follow(startJob(this.#command, options));
  }

  /** Takes up the job from before a reload, and says whether the server still has it. */
  async resume() {
    const id = this.#lastId;
    const status = id ? await awaitJob(id) : {};
    const resumed = Boolean(status.id) && id === this.#lastId;
    if (resumed) this.#follow(Promise.resolve(status));
    return resumed;
  }

  /** The inputs have changed, so neither the result nor a job under way answers them. */
  outdate() {
    this.#cancel(this.#running ? 'Cancelled, because the inputs changed.' : '');
    this.#panels[0].say(null);
    this.#panels.forEach(panel => panel.setState('outdated'));
  }

  /** @param {Promise<JobStatus>} first */
  async #follow(first) {
    /** @type {{id?: string}} */
    const job = {};
    this.#show(job, 'Starting');
    this.#panels[0].say(null);
    this.#panels.forEach(panel => panel.setState('outdated'));
    let status = await first;
    job.id = status.id;
    if (this.#running === job) this.#lastId = job.id ?? '';
    else if (job.id) cancelJob(job.id);
    while (this.#running === job && job.id && status.state === 'running') {
      this.#showProgress(status.progress);
      status = await awaitJob(job.id);
    }
    if (this.#running !== job) return;
    /** @type {Answer} */
    const answer = status.answer ?? { errors: status.errors ?? [] };
    this.#show(null, answer.result ? '' : 'It failed. The error says why.');
    // The command believes that it wrote a file, but here the user has yet to save it.
    answer.notes = answer.notes?.filter(note => !/^(Wrote|Saved) /.test(note));
    if (job.id && answer.result) this.#draw(answer, job.id);
    this.#panels.forEach(panel => panel.settle(answer, Boolean(answer.result)));
  }

  /** @param {string} reason */
  #cancel(reason) {
    if (this.#running?.id) cancelJob(this.#running.id);
    this.#lastId = '';
    this.#show(null, reason);
  }

  /**
   * @param {{id?: string} | null} job
   * @param {string} status
   */
  #show(job, status) {
    this.#running = job;
    this.#button.textContent = job ? 'Cancel' : this.#startLabel;
    this.#button.classList.toggle('primary', !job);
    this.#progress.hidden = !job;
    this.#progress.removeAttribute('value');
    this.#status.textContent = status;
    this.#panels.forEach(panel => panel.setBusy(Boolean(job)));
  }

  /** @param {JobStatus['progress']} progress */
  #showProgress(progress) {
    if (!progress?.total) {
      this.#status.textContent = progress?.step ?? 'Running';
      return;
    }
    this.#progress.value = progress.done / progress.total;
    this.#status.textContent = `${progress.step}: ${progress.done} of ${progress.total}`;
  }
}
