// Draws each <figure data-figure> from the page's data.

function lineSeries({ look, points, caption }) {
  return {
    type: 'line',
    data: points,
    // Unseen symbols let every point of a line be inspected.
    symbol: 'circle',
    symbolSize: 8,
    showAllSymbol: true,
    itemStyle: { color: look.colour, opacity: 0 },
    emphasis: { itemStyle: { opacity: 1 } },
    lineStyle: { color: look.colour, width: 1.8, type: look.dashes.length ? look.dashes : 'solid' },
    endLabel: {
      show: caption !== '',
      formatter: () => caption,
      align: 'right',
      distance: 0,
      color: INK,
      opacity: 1,
      backgroundColor: '#fff',
      padding: 1,
    },
    labelLayout: { hideOverlap: true },
    z: 1,
  };
}

function legendItems(figure) {
  const items = new Map();
  for (const { name, line, dashed, look, points } of figure.series) {
    const item = items.get(name) ?? { name, on: !figure.off.includes(name), explains: true };
    if (!line) item.marker = look;
    else if (!item.line || !dashed) item.line = look;
    item.explains &&= points.length === 0;
    items.set(name, item);
  }
  return items;
}

/** Returns a function that draws a figure in the node, in place of the one before. */
function figureIn(node) {
  let figure;
  let items = new Map();
  let key = element('div');
  const plot = new Plot(() => {
    const shown = figure.series.filter(series => items.get(series.name).on);
    const points = shown.flatMap(series => series.points);
    return {
      x: axis(
        figure.x.label,
        figure.x.log,
        points.map(point => point[0]),
      ),
      y: axis(
        figure.y.label,
        figure.y.log,
        points.map(point => point[1]),
      ),
      series: shown.map(series =>
        series.line ? lineSeries(series) : markers(series.look, series.points, series.size),
      ),
      key: [...items.values()].filter(item => item.on),
      describe: ({ seriesIndex, value }) =>
        tip(`${shown[seriesIndex].name} ${shown[seriesIndex].caption}`.trim(), [
          [figure.x.label, formatNumber(value[0])],
          [figure.y.label, formatNumber(value[1])],
        ]),
    };
  });
  return next => {
    if (!figure) node.append(plot.node, key);
    const switchedOff = [...items.values()].filter(item => !item.on).map(item => item.name);
    figure = next;
    items = legendItems({ ...next, off: [...next.off, ...switchedOff] });
    const buttons = legend([...items.values()], () => plot.redraw());
    key.replaceWith(buttons);
    key = buttons;
    plot.redraw();
  };
}

for (const node of document.querySelectorAll('[data-figure]')) {
  figureIn(node)(pageData.figures[node.getAttribute('data-figure')]);
}
