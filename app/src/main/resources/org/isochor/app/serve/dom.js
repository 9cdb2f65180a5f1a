// Small pieces of a page. As in the reports, text enters only as text nodes.

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 */
export function find(parent, selector, type) {
  const node = parent.querySelector(selector);
  if (!(node instanceof type)) throw new Error(`The page has no ${type.name} at ${selector}`);
  return node;
}

/** @param {string} id */
export const byId = id => find(document, `#${id}`, HTMLElement);

/**
 * @param {string} className
 * @param {string} text
 * @param {() => void} action
 */
export function button(className, text, action) {
  const node = element('button', className, text);
  node.addEventListener('click', action);
  return node;
}

/**
 * Returns a table that scrolls, by keyboard too, where it has too little room.
 * @param {string} label
 * @param {HTMLElement[]} headings
 * @param {HTMLElement[]} rows
 */
export function table(label, headings, rows) {
  const head = headings.length ? element('thead', '', element('tr', '', ...headings)) : '';
  const box = element('div', 'scroll', element('table', '', head, element('tbody', '', ...rows)));
  return Object.assign(box, { tabIndex: 0, role: 'region', ariaLabel: label });
}

/**
 * Fills a node with buttons of which one is pressed.
 * @param {HTMLElement} node
 * @param {Record<string, string>} labels by value
 * @param {string} pressed
 * @param {(value: string) => void} choose
 */
export function offerChoice(node, labels, pressed, choose) {
  const values = Object.keys(labels);
  if (node.dataset.values !== values.join()) {
    node.dataset.values = values.join();
    node.replaceChildren(...values.map(value => button('', labels[value], () => choose(value))));
  }
  values.forEach((value, i) => (node.children[i].ariaPressed = String(value === pressed)));
}

/**
 * Replaces the options of a select, and keeps its value if it can.
 * @param {HTMLSelectElement} select
 * @param {[value: string, label: string][]} options
 */
export function setOptions(select, options, wanted = select.value) {
  select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  select.selectedIndex = Math.max(
    0,
    options.findIndex(([value]) => value === wanted),
  );
}
