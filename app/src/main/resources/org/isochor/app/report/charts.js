'use strict';

// What every chart shares. Text reaches the page only through textContent or a canvas, never as markup.

// A report embeds its data. The workbench has none, and asks its server.
const pageData = JSON.parse(document.getElementById('page-data')?.textContent ?? '{}');
const INK = '#1b1f24';
const MUTED = '#59626e';
const GRID = 'rgba(27, 41, 66, 0.08)';

// Above this many points a series is drawn as one shape, which is far quicker.
const CROWD = 1000;

const LINE_SAMPLE = 'M-12 0H12';

const SYMBOLS = {
  circle: { echarts: 'circle', path: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0' },
  ring: { echarts: 'circle', path: 'M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0', hollow: true },
  square: { echarts: 'rect', path: 'M-3.5 -3.5h7v7h-7z' },
  triangle: { echarts: 'triangle', path: 'M0 -4.5L4.5 4H-4.5z' },
  diamond: { echarts: 'diamond', path: 'M0 -5L5 0L0 5L-5 0z' },
  cross: { echarts: 'path://M-4 -4L4 4M4 -4L-4 4', path: 'M-4 -4L4 4M4 -4L-4 4', hollow: true },
};

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function formatNumber(value, digits = 6) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  if (size === 0 || (size >= 1e-4 && size < 1e6)) return String(rounded).replace('-', '−');
  const [mantissa, exponent] = rounded.toExponential().split('e');
  const raised = [...String(Number(exponent))]
    .map(c => (c === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[c]))
    .join('');
  return (mantissa === '1' ? '' : mantissa.replace('-', '−') + '×') + '10' + raised;
}

function extent(values) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (value === null) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

/** Returns the content of a tooltip: a title over pairs of name and value. */
function tip(title, pairs) {
  const rows = pairs.flatMap(([name, value]) => [
    element('dt', '', name),
    element('dd', '', value),
  ]);
  return element('div', 'tip', element('strong', '', title), element('dl', '', ...rows));
}

function axis(label, log, values) {
  const [low, high] = log ? extent(values) : [];
  const option = {
    type: 'value',
    scale: true,
    name: label,
    nameLocation: 'middle',
    nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { show: true, onZero: false, lineStyle: { color: MUTED } },
    axisTick: { show: true },
    axisLabel: { color: MUTED, hideOverlap: true, formatter: value => formatNumber(value) },
    splitLine: { lineStyle: { color: GRID } },
  };
  if (!log || !(high > 4 * low)) return option;
  option.type = 'log';
  option.minorTick = { show: high < 1e6 * low, splitNumber: 9 };
  if (high > 500 * low) return option;
  // ECharts widens a logarithmic axis to whole decades and labels only those, which would crush a short one.
  const margin = (high / low) ** 0.03;
  const [min, max] = [low / margin, high * margin];
  const isEnd = value =>
    Math.log10(value) % 1 !== 0 && [min, max].some(end => Math.abs(value / end - 1) < 0.08);
  option.axisLabel.formatter = value => (isEnd(value) ? '' : formatNumber(value, 4));
  const decade = 10 ** Math.floor(Math.log10(min));
  const between = [2, 5, 20, 50, 200, 500, 2000, 5000]
    .map(n => n * decade)
    .filter(n => n > min && n < max);
  return { ...option, min, max, between, minorTick: { show: false }, axisTick: { show: false } };
}

/** Returns a series that rules and labels the values between the decades of short logarithmic axes. */
function ruler(x, y) {
  const rules = (key, { between = [] }) => between.map(value => ({ [key]: value }));
  const markLine = {
    silent: true,
    symbol: 'none',
    precision: -1,
    lineStyle: { color: GRID, type: 'solid' },
    label: {
      position: 'start',
      distance: 8,
      color: MUTED,
      formatter: ({ value }) => formatNumber(value),
    },
    data: [...rules('xAxis', x), ...rules('yAxis', y)],
  };
  return { type: 'line', markLine };
}

function markers(look, points, size = 7, crowded = points.length > CROWD) {
  const symbol = SYMBOLS[look.symbol];
  return {
    type: 'scatter',
    data: points,
    symbol: symbol.echarts,
    symbolSize: crowded ? 4 : size,
    // One shape can hold only ECharts' own symbols.
    large: crowded && look.symbol !== 'cross',
    largeThreshold: 1,
    progressive: 0,
    itemStyle: symbol.hollow
      ? { color: 'rgba(255,255,255,0)', borderColor: look.colour, borderWidth: 1.1, opacity: 1 }
      : { color: look.colour, opacity: 0.9 },
  };
}

/** Saves a chart as PNG, with a key beside it in place of the legend's buttons. */
function saveImage(chart, key) {
  const [zoom, lineHeight, width] = [3, 19, chart.getWidth()];
  const canvas = element('canvas');
  const pen = canvas.getContext('2d');
  const font = `13px ${getComputedStyle(document.body).fontFamily}`;
  pen.font = font;
  const widest = Math.min(400, Math.max(0, ...key.map(({ name }) => pen.measureText(name).width)));
  canvas.width = zoom * (width + widest + 42);
  canvas.height = zoom * Math.max(chart.getHeight(), 36 + key.length * lineHeight);
  Object.assign(pen, { font, fillStyle: '#fff', textBaseline: 'middle' });
  pen.fillRect(0, 0, canvas.width, canvas.height);
  chart.setOption({ toolbox: { show: false } });
  pen.drawImage(chart.renderToCanvas({ pixelRatio: zoom }), 0, 0);
  chart.setOption({ toolbox: { show: true } });
  key.forEach(({ name, line, marker }, i) => {
    pen.setTransform(zoom, 0, 0, zoom, zoom * (width + 12), zoom * (36 + i * lineHeight));
    if (line) {
      Object.assign(pen, { strokeStyle: line.colour, lineWidth: 2 }).setLineDash(line.dashes);
      pen.stroke(new Path2D(LINE_SAMPLE));
    }
    if (marker) {
      const { path, hollow } = SYMBOLS[marker.symbol];
      Object.assign(pen, {
        strokeStyle: marker.colour,
        fillStyle: marker.colour,
        lineWidth: 1,
      }).setLineDash([]);
      pen[hollow ? 'stroke' : 'fill'](new Path2D(path));
    }
    Object.assign(pen, { fillStyle: INK }).fillText(name, 19, 1);
  });
  Object.assign(element('a'), { href: canvas.toDataURL(), download: 'chart.png' }).click();
}

/** Returns the whole option of a chart; describe() gives the tooltip of a point. */
function chartOption(chart, { x, y, series, describe, key, compact }) {
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: { left: compact ? 58 : 76, right: 18, top: compact ? 10 : 28, bottom: 46 },
    xAxis: { ...x, nameGap: 28 },
    yAxis: { ...y, nameGap: compact ? 44 : 60 },
    tooltip: { confine: true, borderColor: '#c8ccd2', transitionDuration: 0, formatter: describe },
    toolbox: {
      show: !compact,
      right: 12,
      top: -2,
      itemSize: 13,
      feature: {
        dataZoom: { filterMode: 'none', title: { zoom: 'Zoom to a box', back: 'Zoom back' } },
        mySave: {
          title: 'Save as PNG',
          icon: 'path://M5 0V8M2 5L5 8L8 5M0 11H10',
          onclick: () => saveImage(chart, key),
        },
      },
    },
    series: [...series, ruler(x, y)],
  };
}

const plots = new Map();

const visibility = new IntersectionObserver(
  entries => {
    for (const { target, isIntersecting } of entries) plots.get(target)?.setNear(isIntersecting);
  },
  { rootMargin: '300px' },
);

const sizes = new ResizeObserver(entries => {
  for (const { target } of entries) plots.get(target)?.chart?.resize();
});

addEventListener('beforeprint', () => plots.forEach(plot => plot.setNear(true)));

/** A chart that is drawn only when it is near the screen, so that a long page stays quick. */
class Plot {
  constructor(makeOption) {
    this.makeOption = makeOption;
    this.node = element('div', 'plot');
    this.stale = true;
    this.chart = null;
    plots.set(this.node, this);
    visibility.observe(this.node);
    sizes.observe(this.node);
  }

  setNear(near) {
    this.near = near;
    if (this.stale) this.redraw();
  }

  redraw() {
    this.stale = !this.near;
    if (this.stale) return;
    this.chart ??= echarts.init(this.node);
    this.chart.setOption(chartOption(this.chart, this.makeOption()), { notMerge: true });
  }
}

function svg(tag, attributes) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function sample({ line, marker }) {
  const half = line ? 12 : 6;
  const box = svg('svg', { width: 2 * half, height: 12, viewBox: `${-half} -6 ${2 * half} 12` });
  if (line) {
    const dashes = line.dashes.join(' ');
    box.append(
      svg('path', {
        d: LINE_SAMPLE,
        stroke: line.colour,
        'stroke-width': 2,
        'stroke-dasharray': dashes,
      }),
    );
  }
  if (marker) {
    const { path, hollow } = SYMBOLS[marker.symbol];
    box.append(
      svg('path', {
        d: path,
        fill: hollow ? 'none' : marker.colour,
        stroke: hollow ? marker.colour : 'none',
      }),
    );
  }
  return box;
}

/** Returns buttons that switch each item's `on`. An item has a name, and a line or marker look. */
function legend(items, changed) {
  const buttons = items.map(item => element('button', '', sample(item), item.name));
  const show = () =>
    items.forEach((item, i) => {
      if (item.explains) buttons[i].disabled = true;
      else buttons[i].setAttribute('aria-pressed', item.on);
    });
  const onClick = (button, change) => {
    button.addEventListener('click', () => {
      change();
      show();
      changed();
    });
    return button;
  };
  items.forEach((item, i) =>
    onClick(buttons[i], () => {
      item.on = !item.on;
    }),
  );
  const all = (text, on) =>
    onClick(element('button', 'all', text), () =>
      items.forEach(item => {
        item.on = on;
      }),
    );
  show();
  return element(
    'div',
    'legend',
    ...buttons,
    items.length > 5 ? element('span', '', all('all', true), all('none', false)) : '',
  );
}
