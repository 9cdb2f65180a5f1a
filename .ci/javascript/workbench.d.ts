// What the workbench takes from the reports' scripts, charts.js and figures.js.

interface Figure {
  x: { label: string; log: boolean };
  /** The key of the property, in a chart of deviations. */
  property?: string;
  series: { name: string; size?: number }[];
}

declare function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className?: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K];

declare function formatNumber(value: number, digits?: number): string;

declare function figureIn(node: HTMLElement): (figure: Figure) => void;
