/* global page, el, STATES, INK, number, colour, tip, axis, nameAxis, view, clock, gutter, timeChart, stairs, valuesAt, indexAt */
/* exported drawProduction */
"use strict";

const PLANNED = "#8793a1";
const BINS = 60;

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
  const light = ["starved", "blocked", "off", "closed"].includes(bar.state);
  const fits = width > 6.5 * text.length + 4;
  return {
    type: "rect",
    shape: { x: left, y: middle - 6, width, height: 17 },
    style: { fill: STATES.get(bar.state) },
    textContent: { style: { text: fits ? text : "", fill: light ? INK : "#fff", fontSize: 11 } },
    textConfig: { position: "inside" },
  };
}

/** How many of a work centre's machines are in each state, in equal stretches of the view. */
function centreBars(members, row) {
  const length = (view.to - view.from) / BINS;
  const bins = Array.from({ length: BINS }, () => new Map());
  for (const [from, to, state] of members.flatMap((member) => member.spans)) {
    const last = Math.min(BINS, (to - view.from) / length);
    for (let bin = Math.max(0, Math.floor((from - view.from) / length)); bin < last; bin++) {
      const hours = Math.min(to, view.from + (bin + 1) * length) - Math.max(from, view.from + bin * length);
      bins[bin].set(state, (bins[bin].get(state) ?? 0) + hours / length);
    }
  }
  return bins.map((counts, bin) => ({
    row,
    from: view.from + bin * length,
    to: view.from + (bin + 1) * length,
    counts,
    machines: members.length,
  }));
}

/** The states' shares, stacked from the bottom. */
function drawShares(bar, api) {
  const [left, middle] = api.coord([bar.from, bar.row]);
  const width = api.coord([bar.to, bar.row])[0] - left + 0.5;
  let top = middle + 9;
  const children = [...STATES]
    .filter(([state]) => bar.counts.has(state))
    .map(([state, fill]) => {
      const height = (18 * bar.counts.get(state)) / bar.machines;
      top -= height;
      return { type: "rect", shape: { x: left, y: top, width, height }, style: { fill } };
    });
  return { type: "group", children };
}

function barTip(name, bar) {
  const when = `${clock(bar.from)}–${clock(bar.to)}`;
  return bar.counts
    ? tip(
        `${name}, ${when}`,
        [...bar.counts].map(([state, count]) => [STATES.get(state), state, `${number(count)} of ${bar.machines}`]),
      )
    : tip(name, [[STATES.get(bar.state) ?? PLANNED, `${bar.state} ${bar.detail}`, when]]);
}

/** A large floor goes by work centre, and shows the machines of one on demand. */
function drawFloor(parent) {
  const { resources, centres } = page.run;
  const byFirst = new Map(centres.map((centre) => [centre.first, centre]));
  const rows = [];
  for (let i = 0; i < resources.length; i += byFirst.get(i)?.count ?? 1) {
    const centre = byFirst.get(i);
    rows.push(centre ? { name: centre.name, members: resources.slice(i, i + centre.count) } : resources[i]);
  }
  const names = new Set(resources.map((resource) => resource.name));
  const faulted = [...new Set(page.run.faults.map(([name]) => name))].filter((name) => !names.has(name));
  const outages = (name) =>
    page.run.faults
      .filter(([target]) => target === name)
      .map(([, from, to, left]) => [from, to, "down", `${number(100 * left)}% left`, left]);
  rows.push(...faulted.map((name) => ({ name, planned: [], spans: outages(name) })));
  if (rows.length === 0) return;
  const seen = new Set(resources.flatMap((resource) => resource.spans.map(([, , state]) => state)));
  const states = [...STATES].filter(([state]) => seen.has(state)).map(([state, fill]) => [fill, state]);
  const hasPlan = resources.some((resource) => resource.planned.length > 0);
  const keys = hasPlan ? [[PLANNED, "planned", true], ...states] : states;
  if (centres.length === 0) {
    drawGantt(
      parent,
      resources.length === 0 ? "Faults" : hasPlan ? "Planned and actual" : "What each machine did",
      rows,
      keys,
    );
    return;
  }
  const choice = el("select", "", el("option", "", "none"), ...centres.map((centre) => el("option", "", centre.name)));
  const machines = el("div", "machines");
  parent.append(el("label", "hint", "Show the machines of a work centre, or click its row: ", choice), machines);
  let shown;
  choice.onchange = () => {
    shown?.dispose();
    machines.replaceChildren();
    const row = rows.find((each) => each.members && each.name === centres[choice.selectedIndex - 1]?.name);
    shown = row && drawGantt(machines, `Machines of ${row.name}`, row.members, keys);
  };
  drawGantt(parent, "Share of each work centre's machines in each state", rows, states).on("click", ({ value }) => {
    choice.selectedIndex = 1 + centres.findIndex((centre) => centre.name === rows[value?.[1]]?.name);
    choice.onchange();
    machines.scrollIntoView({ block: "center" });
  });
}

function drawGantt(parent, title, rows, keys) {
  let bars = [];
  return timeChart(parent, {
    title,
    height: 48 + (rows.length > 40 ? 24 : 30) * rows.length,
    keys,
    option: {
      yAxis: nameAxis(
        rows.map((row) => row.name),
        gutter().left - 10,
      ),
      tooltip: {
        formatter: ({ dataIndex }) => barTip(rows[bars[dataIndex].row].name, bars[dataIndex]),
      },
    },
    series: () => {
      const pixel = ((view.to - view.from) * Math.max(1, Math.min(4, rows.length / 10))) / 1000;
      bars = rows.flatMap((each, row) =>
        each.members
          ? centreBars(each.members, row)
          : [...visibleBars(each.planned, row, pixel), ...visibleBars(each.spans, row, pixel)],
      );
      const data = bars.map((bar) => [bar.from, bar.row]);
      return [
        {
          type: "custom",
          progressive: 0,
          data,
          renderItem: (params, api) =>
            bars[params.dataIndex].counts
              ? drawShares(bars[params.dataIndex], api)
              : drawBar(bars[params.dataIndex], params.coordSys, api),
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
  drawFloor(parent);
  drawLevels(parent, "Buffer levels", page.run.buffers);
  drawLevels(parent, "In transit", page.run.transit);
}
