// The formula's editor, which is CodeMirror.

import { messageNode } from '../messages.js';

/** @import { Problem } from '../api.js' */

/** @type {(list: string) => string} */
const anyOf = list => `(?:${list.replaceAll(' ', '|')})\\b`;

const KEYWORDS = anyOf(
  'param unknown replace pin in positive fixed start reduced is valid within doi at for set',
);
const KNOWN_VALUES = anyOf('T rho R N_A pi Tc pc rhoc omega M');

CodeMirror.defineSimpleMode('formula', {
  start: [
    { regex: /#.*/, token: 'comment' },
    { regex: /"[^"]*"?/, token: 'string' },
    // A unit follows a space, and a subscript does not.
    { regex: /\s\[[^\]]*\]/, token: 'string' },
    { regex: /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/, token: 'number' },
    { regex: /\.\./ },
    { regex: /(param)(\s+)(\w+)/, token: ['keyword', '', 'def'] },
    { regex: /[A-Za-z_]\w*(?=(?:\([^)]*\)|\[[^\]]*\])?\s*=)/, token: 'def', sol: true },
    { regex: new RegExp(KEYWORDS), token: 'keyword' },
    { regex: new RegExp(`${KNOWN_VALUES}|\\w+(?=\\()`), token: 'builtin' },
    { regex: /\w+/ },
  ],
});

export class Editor {
  #editor;
  /** @type {{clear: () => void}[]} */
  #marks = [];

  /**
   * @param {HTMLElement} node
   * @param {string} text
   * @param {() => void} changed
   */
  constructor(node, text, changed) {
    this.#editor = CodeMirror(node, {
      value: text,
      mode: 'formula',
      theme: 'isochor',
      lineNumbers: true,
      lineWrapping: true,
      matchBrackets: true,
      dragDrop: false,
      screenReaderLabel: 'Formula',
      // Tab moves the focus, as it does everywhere else.
      extraKeys: { Tab: false, 'Shift-Tab': false },
    });
    this.#editor.on('changes', changed);
  }

  get text() {
    return this.#editor.getValue();
  }

  /** The change can be undone. */
  set text(text) {
    this.#editor.setValue(text);
  }

  refresh() {
    this.#editor.refresh();
  }

  /**
   * Underlines where each problem is, and puts its message under that line.
   * @param {Problem[]} problems
   */
  mark(problems) {
    const editor = this.#editor;
    editor.operation(() => {
      this.#marks.splice(0).forEach(mark => mark.clear());
      for (const { message, line: number, column = 1 } of problems) {
        if (!number) continue;
        const line = Math.min(number, editor.lineCount()) - 1;
        const text = editor.getLine(line);
        const start = Math.max(0, Math.min(column, text.length) - 1);
        const end = start + (text.slice(start).match(/^\w+/)?.[0].length ?? 1);
        this.#marks.push(
          editor.markText({ line, ch: start }, { line, ch: end }, { className: 'mistake' }),
          editor.addLineWidget(line, messageNode(['error', cause(message)])),
        );
      }
    });
  }
}

/**
 * Drops a message's position and its copy of the line, which the editor shows anyway.
 * @param {string} message
 */
function cause(message) {
  return message.split('\n')[0].replace(/^.*?line \d+, column \d+: /, '');
}
