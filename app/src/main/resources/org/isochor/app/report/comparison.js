// The deviation plot and the error maps of a comparison, for the property that the reader picks.

const { models, properties, texts, saturation } = pageData.comparison;
const view = { property: null, logarithmic: true };

// From blue (too low) through grey to red (too high), which stay apart for colour-blind readers.
const BANDS = [
  { below: -10, colour: '#08457e', name: 'below −10 %' },
  { below: -3, colour: '#2b7bba', name: '−10 to −3' },
  { below: -1, colour: '#6db1dc', name: '−3 to −1' },
  { below: -0.3, colour: '#b3d7ec', name: '−1 to −0.3' },
  { below: 0.3, colour: '#cfd2d6', name: 'within 0.3' },
  { below: 1, colour: '#fbcfa4', name: '0.3 to 1' },
  { below: 3, colour: '#f39c5a', name: '1 to 3' },
  { below: 10, colour: '#d6581c', name: '3 to 10' },
  { below: Infinity, colour: '#8f1d0b', name: 'above 10 %' },
].map(band => ({ ...band, on: true, marker: { colour: band.colour, symbol: 'circle' } }));
const OUTSIDE = { name: 'out of range', on: true, marker: { colour: MUTED, symbol: 'triangle' } };
const FAILED = { name: 'failed', on: true, marker: { colour: INK, symbol: 'cross' } };

function prepare(property) {
  const unit = property.unit ? ` (${property.unit})` : '';
  const measured = { label: property.name + unit, values: property.measured };
  const [temperature, pressure, density, composition] = property.coordinates;
  property.percent = property.absolute ? 'mol %' : '%';
  pressure.isPressure = true;
  property.coordinates = property.coordinates.filter(
    ({ values }, i) => i === 0 || values.some(value => value !== null),
  );
  property.axes =
    property.coordinates.length > 1 ? property.coordinates : [...property.coordinates, measured];
  for (const coordinate of property.axes) {
    const [low, high] = extent(coordinate.values);
    const known = coordinate.values.filter(value => value !== null);
    const crowdedLow = 2 * known.filter(value => value < 0.05 * high).length > known.length;
    coordinate.log = low > 0 && (coordinate === temperature ? high > 8 * low : crowdedLow);
    coordinate.crushed = crowdedLow && !coordinate.log;
    coordinate.known = known.length;
  }
  // The map is over T and p, unless more points have a density, or negative pressures forbid a logarithmic axis.
  property.vertical = property.axes
    .slice(1)
    .reduce((best, next) =>
      next.known > best.known || (next.known === best.known && best.crushed) ? next : best,
    );
  // Against temperature, the points of an isotherm would fall on one another.
  const onIsotherms = 2 * new Set(temperature.values).size < temperature.known;
  const spread = density.known === temperature.known ? density : property.vertical;
  property.across = onIsotherms ? property.axes.indexOf(spread) : 0;
  // A mixture's phase equilibria are read against composition, and mapped over it.
  const ofEquilibria = composition?.known > 0 && !density.known;
  if (ofEquilibria) {
    composition.log = false;
    property.across = property.axes.indexOf(composition);
    property.vertical = pressure.known && onIsotherms ? pressure : temperature;
  }
  property.horizontal = ofEquilibria ? composition : temperature;
  for (const result of property.results) {
    result.outside = new Set(result.outside);
    result.failed = new Map(result.failed);
  }
}

function coordinateAxis({ label, log, values }) {
  return axis(label, log, values);
}

function describePoint(model, i) {
  const { coordinates, measured, unit, results, source, line, region } = view.property;
  const { percent, outside, failed } = results[model];
  const withUnit = value => `${formatNumber(value)} ${unit}`;
  const pairs = coordinates
    .filter(c => c.values[i] !== null)
    .map(c => [c.label, formatNumber(c.values[i])]);
  pairs.push(['data', withUnit(measured[i])]);
  if (percent[i] !== null) {
    const scale = view.property.absolute ? 1 : Math.abs(measured[i]);
    pairs.push(['model', withUnit(measured[i] + (scale * percent[i]) / 100)]);
    pairs.push(['deviation', `${formatNumber(percent[i], 3)} ${view.property.percent}`]);
  }
  if (failed.has(i)) pairs.push(['failed', texts[failed.get(i)]]);
  if (outside.has(i)) pairs.push(['range', 'outside the stated one']);
  if (texts[region[i]]) pairs.push(['region', texts[region[i]]]);
  pairs.push(['source', texts[source[i]] + (line[i] ? `, line ${line[i]}` : '')]);
  return tip(models[model].name, pairs);
}

/** Returns a scale that is linear within ±limit and logarithmic beyond, so that small and large errors both show. */
function symmetricLog(percents) {
  const sizes = percents
    .map(Math.abs)
    .filter(size => size > 0)
    .sort((a, b) => a - b);
  const limit = sizes.length ? 10 ** Math.round(Math.log10(sizes[sizes.length >> 2])) : 1;
  return {
    to: y =>
      Math.abs(y) <= limit ? y / limit : Math.sign(y) * (1 + Math.log10(Math.abs(y) / limit)),
    from: y => limit * (Math.abs(y) <= 1 ? y : Math.sign(y) * 10 ** (Math.abs(y) - 1)),
  };
}

function deviationOption() {
  const { axes, results } = view.property;
  const across = axes[view.property.across];
  const shown = [...models.keys()].filter(model => models[model].on);
  const all = shown.flatMap(model => results[model].percent).filter(percent => percent !== null);
  const scale = view.logarithmic ? symmetricLog(all) : { to: y => y, from: y => y };
  const points = shown.map(model =>
    [...across.values.keys()].filter(
      i => across.values[i] !== null && results[model].percent[i] !== null,
    ),
  );
  const series = shown.map((model, s) => ({
    ...markers(
      models[model].look,
      points[s].map(i => [across.values[i], scale.to(results[model].percent[i])]),
      6,
    ),
    z: 2 + models.length - model,
  }));
  const y = axis(`deviation in ${view.property.name} (${view.property.percent})`, false);
  y.scale = false;
  y.axisLabel.formatter = value => formatNumber(scale.from(value), 3);
  if (view.logarithmic) Object.assign(y, { minInterval: 1, splitNumber: 10 });
  const zero = {
    type: 'line',
    markLine: {
      silent: true,
      symbol: 'none',
      label: { show: false },
      lineStyle: { color: MUTED, type: 'solid' },
      data: [{ yAxis: 0 }],
    },
  };
  return {
    x: coordinateAxis(across),
    y,
    series: [...series, zero],
    key: shown.map(model => models[model]),
    describe: ({ seriesIndex, dataIndex }) =>
      describePoint(shown[seriesIndex], points[seriesIndex][dataIndex]),
  };
}

function mapOption(model) {
  const { horizontal: across, vertical, results } = view.property;
  const { percent, outside, failed } = results[model];
  const placed = [...across.values.keys()].filter(i => vertical.values[i] !== null);
  const groups = BANDS.flatMap(({ marker }) => [
    marker,
    { ...marker, symbol: OUTSIDE.marker.symbol },
  ]).map(look => ({ look, points: [] }));
  for (const i of placed) {
    if (percent[i] === null || (outside.has(i) && !OUTSIDE.on)) continue;
    const band = BANDS.findIndex(({ below }) => percent[i] < below);
    if (BANDS[band].on) groups[2 * band + (outside.has(i) ? 1 : 0)].points.push(i);
  }
  groups.push({ look: FAILED.marker, points: FAILED.on ? placed.filter(i => failed.has(i)) : [] });
  const at = i => [across.values[i], vertical.values[i]];
  const crowded = placed.length > CROWD;
  // Two unseen corners keep the axes the same in every map, whatever is switched off.
  const [xs, ys] = [across, vertical].map(({ values }) => extent(values));
  const corners = {
    type: 'scatter',
    silent: true,
    symbol: 'none',
    data: [
      [xs[0], ys[0]],
      [xs[1], ys[1]],
    ],
  };
  const within = ([x, y]) => x >= xs[0] && x <= xs[1] && y >= ys[0] && y <= ys[1];
  const boundary = {
    type: 'line',
    silent: true,
    symbol: 'none',
    z: 1,
    lineStyle: { color: INK, width: 1 },
    data: vertical.isPressure ? saturation.filter(within) : [],
  };
  return {
    compact: true,
    x: coordinateAxis(across),
    y: coordinateAxis(vertical),
    series: [
      ...groups.map(({ look, points }) => markers(look, points.map(at), 8, crowded)),
      corners,
      boundary,
    ],
    describe: ({ seriesIndex, dataIndex }) =>
      describePoint(model, groups[seriesIndex].points[dataIndex]),
  };
}

function select(label, changed) {
  const control = element('select');
  control.addEventListener('change', () => changed(control.selectedIndex));
  const fill = (names, chosen) =>
    control.replaceChildren(...names.map((name, i) => new Option(name, i, false, i === chosen)));
  return { node: element('label', '', label, control), fill };
}

function createDeviationPlot() {
  const plot = new Plot(deviationOption);
  const across = select('Against', index => {
    view.property.across = index;
    plot.redraw();
  });
  const scale = select('Scale', index => {
    view.logarithmic = index === 0;
    plot.redraw();
  });
  scale.fill(['logarithmic, linear near zero', 'linear'], 0);
  models.forEach(model => {
    model.marker = model.look;
  });
  const thinned = element('p', 'note');
  document.getElementById('deviation-plot').append(
    thinned,
    element('div', 'controls', across.node, scale.node),
    plot.node,
    legend(models, () => plot.redraw()),
  );
  return () => {
    const [drawn, total] = [view.property.measured.length, view.property.total];
    thinned.hidden = drawn === total;
    thinned.textContent =
      `This plot and the maps draw ${drawn.toLocaleString('en')} of the ${total.toLocaleString('en')}` +
      " points: the extreme states, each model's extreme deviations, and a random sample of the rest." +
      ' The statistics and counts are of all the points.';
    across.fill(
      view.property.axes.map(({ label }) => label),
      view.property.across,
    );
    plot.redraw();
  };
}

function createMaps() {
  const maps = models.map(({ name }, model) => {
    const plot = new Plot(() => mapOption(model));
    const counts = element('span');
    return {
      plot,
      counts,
      node: element('figure', '', element('figcaption', '', name, counts), plot.node),
    };
  });
  const redraw = () => maps.forEach(({ plot }) => plot.redraw());
  const note = element('p', 'note');
  document
    .getElementById('maps')
    .append(
      note,
      legend([...BANDS, OUTSIDE, FAILED], redraw),
      element('div', 'maps', ...maps.map(({ node }) => node)),
    );
  return () => {
    const { name, vertical, results } = view.property;
    const missing = vertical.values.length - vertical.known;
    note.textContent =
      `The data points, coloured by the model's deviation in ${name}.` +
      (vertical.isPressure && saturation.length > 1
        ? " The line is the data's vapour pressure."
        : '') +
      (missing ? ` Points with no ${vertical.label} are not shown: ${missing}.` : '');
    results.forEach(({ unavailable, outsideCount, failedCount }, model) => {
      maps[model].node.hidden = unavailable !== '';
      maps[model].counts.textContent = [
        [outsideCount, 'outside'],
        [failedCount, 'failed'],
      ]
        .filter(([count]) => count > 0)
        .map(pair => pair.join(' '))
        .join(', ');
    });
    redraw();
  };
}

function createTabs(updates) {
  const tables = document.querySelectorAll('.regions');
  const tabs = properties.map(({ name }) => element('button', '', name));
  const choose = chosen => {
    view.property = properties[chosen];
    tabs.forEach((tab, i) => {
      tab.setAttribute('aria-pressed', i === chosen);
      tables[i].toggleAttribute('hidden', i !== chosen);
    });
    updates.forEach(update => update());
  };
  tabs.forEach((tab, i) => tab.addEventListener('click', () => choose(i)));
  document.getElementById('property-tabs').append(...tabs);
  choose(0);
}

properties.forEach(prepare);
createTabs([createDeviationPlot(), createMaps()]);
