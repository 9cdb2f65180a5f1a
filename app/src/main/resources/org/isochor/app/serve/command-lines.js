import { button, byId } from './dom.js';

const COPIED_MILLISECONDS = 1500;

/** @param {HTMLElement} code */
function copyButton(code) {
  const node = button('link', 'Copy', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      node.textContent = 'Copied';
    } catch {
      // The browser withholds the clipboard, so leave the text ready for the keyboard.
      getSelection()?.selectAllChildren(code);
      node.textContent = 'Selected';
    }
    setTimeout(() => (node.textContent = 'Copy'), COPIED_MILLISECONDS);
  });
  return Object.assign(node, { ariaLive: 'polite' });
}

/**
 * Adds options to a command line of the server's, quoted as it quotes them.
 * @param {string} command
 * @param {Record<string, string | boolean>} options
 */
export function withOptions(command, options) {
  /** @type {(word: string) => string} */
  const quoted = word =>
    /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const added = Object.entries(options)
    .filter(([, value]) => value)
    .map(([name, value]) =>
      typeof value === 'string' ? `--${name} ${quoted(value)}` : `--${name}`,
    );
  return [command, ...added].join(' ');
}

/** The command lines that do what a view does. */
export class CommandLines {
  /** @type {Map<string, {row: HTMLElement, code: HTMLElement}>} */
  #lines = new Map();

  /**
   * @param {string} id
   * @param {string[]} names of the lines, in order
   * @param {string} [note]
   */
  constructor(id, names, note) {
    byId(id).append(element('h2', '', 'The same on the command line'));
    for (const name of names) {
      const code = element('code');
      const row = Object.assign(element('div', '', code, copyButton(code)), { hidden: true });
      this.#lines.set(name, { row, code });
      byId(id).append(row);
    }
    if (note) byId(id).append(element('p', 'note', note));
  }

  /**
   * @param {string} name
   * @param {string} [command] none hides the line
   */
  show(name, command = '') {
    const line = this.#lines.get(name);
    if (!line) throw new Error(`There is no command line named ${name}`);
    line.row.hidden = !command;
    // The page reads JSON or CSV, but a person wants the table, or the chart as a file.
    const words = command.replace(/ --format (json|csv)\b/, '').split(/( )/);
    // A line must not break at an option's dashes.
    line.code.replaceChildren(
      ...words.map(word => (word === ' ' ? word : element('span', '', word))),
    );
  }
}
