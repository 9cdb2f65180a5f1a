// Errors, warnings and notes, beside what they are about.

/** @import { Answer } from './api.js' */

/** @typedef {[kind: 'error' | 'warning' | 'remark', text: string]} Message */

/** @type {(message: Message) => HTMLElement} */
export const messageNode = ([kind, text]) => element('p', `message ${kind}`, text);

/**
 * @param {Answer} answer
 * @returns {Message[]}
 */
function messagesOf({ errors, warnings = [], notes = [] }) {
  /** @type {(kind: Message[0], texts: string[]) => Message[]} */
  const as = (kind, texts) => texts.map(text => [kind, text]);
  // The editor shows a formula's line, so its copy is left out of the message.
  return [
    ...as(
      'error',
      errors.map(({ message, line }) => (line ? message.split('\n')[0] : message)),
    ),
    ...as('warning', warnings),
    ...as('remark', notes),
  ];
}

/** The messages of one view. What several answers say is shown once, in the first of their places. */
export class Messages {
  /** @type {Map<HTMLElement, Message[]>} */
  #places = new Map();

  /**
   * Returns the function that shows an answer's messages in the node, or with null clears them.
   * @param {HTMLElement} node
   * @returns {(answer: Answer | null) => void}
   */
  place(node) {
    node.ariaLive = 'polite';
    this.#places.set(node, []);
    return answer => {
      this.#places.set(node, answer ? messagesOf(answer) : []);
      this.#draw();
    };
  }

  #draw() {
    /** @type {string[]} */
    const said = [];
    // Some commands put a file's name before the same words.
    const isNew = (/** @type {string} */ text) =>
      !said.some(earlier => text === earlier || text.endsWith(`: ${earlier}`)) && said.push(text);
    for (const [node, messages] of this.#places) {
      const shown = messages.filter(([, text]) => isNew(text));
      // A screen reader would read an unchanged message out again.
      if (node.textContent === shown.map(([, text]) => text).join('')) continue;
      node.replaceChildren(...shown.map(messageNode));
    }
  }
}
