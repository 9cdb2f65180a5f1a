import { post } from './api.js';

/** @import { Answer, Options } from './api.js' */
/** @import { Panel } from './panel.js' */

/**
 * @typedef {(command: string, options: Options) => Promise<Answer>} Post
 * @typedef {(post: Post) => Promise<Answer>} Question
 */

/** After this long the old result is dimmed, and newer inputs replace the request. */
const SLOW_MILLISECONDS = 500;

/**
 * Keeps panels in step with inputs that may change faster than the server answers.
 *
 * One request is under way at a time, and only the latest inputs wait behind it. Cancelling it at
 * every change would show nothing until a slider came to rest.
 */
export class LiveRequest {
  #slot = crypto.randomUUID();
  #turn = 0;
  #holding = false;
  /** @type {Question | null} */
  #next = null;
  #panels;
  #draw;

  /**
   * @param {Panel[]} panels
   * @param {(answer: Answer, latest: boolean) => boolean} draw says whether it had a result to draw
   */
  constructor(panels, draw) {
    this.#panels = panels;
    this.#draw = draw;
  }

  /** @param {Question} question */
  ask(question) {
    this.#next = question;
    this.#panels.forEach(panel => panel.setBusy(true));
    if (!this.#holding) this.#sendNext();
  }

  async #sendNext() {
    const question = this.#next;
    if (!question) return;
    const turn = ++this.#turn;
    this.#next = null;
    this.#holding = true;
    const timer = setTimeout(() => {
      this.#holding = false;
      this.#panels.forEach(panel => panel.setState('waiting'));
      this.#sendNext();
    }, SLOW_MILLISECONDS);
    // A replaced question must not go on to cancel its successor through the slot.
    const answer = await question(async (command, options) =>
      turn === this.#turn ? post(command, options, this.#slot) : { errors: [] },
    );
    if (turn !== this.#turn) return;
    clearTimeout(timer);
    this.#holding = false;
    const latest = this.#next === null;
    this.#sendNext();
    const drawn = this.#draw(answer, latest);
    for (const panel of this.#panels) {
      panel.settle(answer, drawn);
      panel.setBusy(!latest);
    }
  }
}
