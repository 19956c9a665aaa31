/* global page, STATES, INK, number, colour, tip, axis, nameAxis, view, clock, gutter, timeChart, stairs, valuesAt, indexAt */
/* exported drawProduction */
"use strict";

const PLANNED = "#8793a1";

/** The bars of one row that are in view. Where many fall on one pixel, the first of each state stands for them. */
function visibleBars(spans, row, pixel) {
  const drawnTo = new Map();
  const kept = [];
  for (const [from, to, state = "planned", detail = ""] of spans) {
    if (to > view.from && from < view.to && to > (drawnTo.get(state) ?? -1)) {
      drawnTo.set(state, Math.max(to, from + pixel));
      kept.push({ row, from, to, state, detail });
    }
  }
  return kept;
}

function drawBar(bar, area, api) {
  const [left, middle] = api.coord([Math.max(view.from, bar.from), bar.row]);
  const width = Math.max(
    1,
    api.coord([Math.min(view.to, bar.to), bar.row])[0] - left - (area.width / (view.to - view.from) > 4 ? 1 : 0),
  );
  if (bar.state === "planned") {
    return { type: "rect", shape: { x: left, y: middle - 12, width, height: 4 }, style: { fill: PLANNED } };
  }
  const text = bar.state === "working" ? bar.detail : bar.state;
  const light = bar.state === "starved" || bar.state === "blocked";
  const fits = width > 6.5 * text.length + 4;
  return {
    type: "rect",
    shape: { x: left, y: middle - 6, width, height: 17 },
    style: { fill: STATES.get(bar.state) },
    textContent: { style: { text: fits ? text : "", fill: light ? INK : "#fff", fontSize: 11 } },
    textConfig: { position: "inside" },
  };
}

function drawGantt(parent) {
  const resources = page.run.resources;
  const names = new Set(resources.map((resource) => resource.name));
  const faulted = [...new Set(page.run.faults.map(([name]) => name))].filter((name) => !names.has(name));
  const outages = (name) =>
    page.run.faults
      .filter(([target]) => target === name)
      .map(([, from, to, left]) => [from, to, "down", `${number(100 * left)}% left`, left]);
  const rows = [...resources, ...faulted.map((name) => ({ name, planned: [], spans: outages(name) }))];
  if (rows.length === 0) return;
  let bars = [];
  const states = [...STATES].filter(([state]) => state !== "idle").map(([state, fill]) => [fill, state]);
  timeChart(parent, {
    title: resources.length ? "Planned and actual" : "Faults",
    height: 48 + 30 * rows.length,
    keys: resources.length ? [[PLANNED, "planned", true], ...states] : [],
    option: {
      yAxis: nameAxis(
        rows.map((row) => row.name),
        gutter().left - 10,
      ),
      tooltip: {
        formatter: ({ dataIndex }) => {
          const bar = bars[dataIndex];
          return tip(rows[bar.row].name, [
            [STATES.get(bar.state) ?? PLANNED, `${bar.state} ${bar.detail}`, `${clock(bar.from)}–${clock(bar.to)}`],
          ]);
        },
      },
    },
    series: () => {
      const pixel = ((view.to - view.from) * Math.max(1, rows.length / 10)) / 1000;
      bars = rows.flatMap((each, row) => [
        ...visibleBars(each.planned, row, pixel),
        ...visibleBars(each.spans, row, pixel),
      ]);
      const data = bars.map((bar) => [bar.from, bar.row]);
      return [
        {
          type: "custom",
          progressive: 0,
          data,
          renderItem: (params, api) => drawBar(bars[params.dataIndex], params.coordSys, api),
        },
      ];
    },
  });
}

function drawLevels(parent, title, lines) {
  if (lines.length === 0) return;
  timeChart(parent, {
    title,
    height: 170,
    keys: lines.map((line) => [colour(line.name), line.name, true]),
    option: {
      yAxis: axis("units", { nameGap: 46, splitNumber: 3 }),
      tooltip: valuesAt((hour) =>
        lines.map((line) => [colour(line.name), line.name, line.values[indexAt(line.times, hour)], "units"]),
      ),
    },
    series: () =>
      lines.map((line) => ({
        type: "line",
        step: "end",
        showSymbol: false,
        color: colour(line.name),
        data: stairs(line.times, line.values),
      })),
  });
}

function drawProduction(parent) {
  drawGantt(parent);
  drawLevels(parent, "Buffer levels", page.run.buffers);
  drawLevels(parent, "In transit", page.run.transit);
}
