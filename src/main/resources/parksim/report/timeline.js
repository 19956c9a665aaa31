/* global page, el, number, tip, axis, figure, narrow */
/* exported view, clock, gutter, timeChart, zoomTo, drawControls, stairs, valuesAt, indexAt */
"use strict";

/** The stretch of time that every chart shows, in hours. */
const view = { from: 0, to: page.run.horizon };
const timeCharts = new Set();
const MOST_POINTS = 500;
const FAULT_BAND = "rgba(213, 94, 0, 0.13)";

function clock(hours) {
  const minutes = Math.round(hours * 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

function gutter() {
  return narrow() ? { left: 62, right: 44 } : { left: 112, right: 60 };
}

function indexAt(times, hour) {
  let [low, high] = [0, times.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    [low, high] = times[middle] <= hour ? [middle, high] : [low, middle];
  }
  return low;
}

/** The points of a stepped line in view. A long one is thinned to the means of equal runs of steps. */
function stairs(times, values) {
  const first = indexAt(times, view.from);
  const last = indexAt(times, view.to);
  const stride = Math.ceil((last - first + 1) / MOST_POINTS);
  const points = [];
  for (let i = first; i <= last; i += stride) {
    const run = values.slice(i, Math.min(i + stride, last + 1));
    points.push([times[i], run.reduce((sum, value) => sum + value, 0) / run.length]);
  }
  return [...points, [times[last + 1] ?? page.run.horizon, points.at(-1)[1]]];
}

/** A tooltip of rows [colour, name, value, unit] at the pointer's hour, with the faults of that hour. */
function valuesAt(rowsAt) {
  return {
    trigger: "axis",
    axisPointer: { snap: false },
    formatter: ([{ axisValue: hour }]) => {
      const faults = bandedFaults
        .filter(([, from, to]) => from <= hour && hour < to)
        .map(([name, , , left]) => [FAULT_BAND, `fault on ${name}`, `${number(100 * left)}% left`]);
      return tip(`hour ${clock(hour)}`, [
        ...rowsAt(hour).map(([fill, name, value, unit]) => [fill, name, `${number(value)} ${unit}`]),
        ...faults,
      ]);
    },
  };
}

function timeAxis() {
  const ticks = (view.to - view.from) / (narrow() ? 5 : 12);
  const interval =
    [1 / 12, 0.25, 0.5, 1, 2, 3, 6, 12, 24, 48, 168, 336, 720, 2160, 8760].find((hours) => hours >= ticks) ?? ticks;
  const label = (hour) =>
    Math.abs(hour / interval - Math.round(hour / interval)) > 1e-6 ? "" : interval < 1 ? clock(hour) : number(hour);
  return axis(`hours from ${page.run.start}`, {
    min: 0,
    max: page.run.horizon,
    minInterval: interval,
    maxInterval: interval,
    nameGap: 21,
    axisLabel: { formatter: label, fontSize: 11 },
    axisLine: { onZero: false },
  });
}

/** A large floor always has some machine down, so there only the other faults are shaded. */
const onFloor = new Set(page.run.centres?.length ? page.run.resources.map((resource) => resource.name) : []);
const bandedFaults = page.run.faults?.filter(([name]) => !onFloor.has(name));

function faultBands() {
  const data = bandedFaults.filter(([, from, to]) => to > view.from && from < view.to).slice(0, 300);
  // Faults that strike together make one band, or it would darken with their number.
  const spans = [...new Map(data.map(([, from, to]) => [`${from} ${to}`, [{ xAxis: from }, { xAxis: to }]])).values()];
  return {
    type: "line",
    data: [],
    z: 5,
    markArea: { z: 5, silent: true, itemStyle: { color: FAULT_BAND }, data: spans },
  };
}

/** A chart on the shared axis. `series` is asked again whenever the view changes. */
function timeChart(parent, { title, height, keys, option, series, slider }) {
  const chart = figure(parent, title, height, keys);
  const zoom = slider ?? {
    type: "inside",
    zoomOnMouseWheel: "ctrl",
    moveOnMouseMove: !narrow(),
    preventDefaultMouseMove: false,
  };
  chart.setOption({
    grid: { ...gutter(), top: 10, bottom: 36 },
    xAxis: timeAxis(),
    dataZoom: [{ filterMode: "none", ...zoom }],
    ...option,
  });
  const entry = {
    chart,
    redraw: () =>
      chart.setOption({
        xAxis: timeAxis(),
        dataZoom: [{ startValue: view.from, endValue: view.to }],
        series: [faultBands(), ...series()],
      }),
  };
  chart.on("datazoom", () => {
    const [{ startValue, endValue }] = chart.getOption().dataZoom;
    zoomTo(startValue, endValue);
  });
  // Without Ctrl, the wheel belongs to the page.
  chart.getDom().addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), { capture: true });
  chart.getDom().classList.add("timed");
  timeCharts.add(entry);
  entry.redraw();
  return chart;
}

function zoomTo(from, to) {
  view.from = Math.max(0, from);
  view.to = Math.min(page.run.horizon, Math.max(to, view.from + 1 / 60));
  for (const entry of timeCharts) {
    if (entry.chart.isDisposed()) timeCharts.delete(entry);
    else entry.redraw();
  }
}

function drawControls(parent) {
  const controls = el("div", "controls");
  const all = el("button", "", "Whole horizon");
  all.onclick = () => zoomTo(0, page.run.horizon);
  const hint = `Drag the handles, or use Ctrl and the wheel, to zoom every chart.${bandedFaults.length ? " Shaded bands are faults." : ""}`;
  controls.append(el("div", "tabs", all, el("span", "hint", hint)));
  parent.append(controls);
  const slider = {
    type: "slider",
    ...gutter(),
    top: 2,
    height: 20,
    realtime: false,
    brushSelect: false,
    showDataShadow: false,
    labelFormatter: clock,
  };
  const chart = timeChart(controls, {
    title: "",
    height: 28,
    keys: [],
    slider,
    series: () => [],
    option: { grid: { ...gutter(), top: 2, height: 20 }, yAxis: { show: false } },
  });
  chart.setOption({ xAxis: { show: false } });
  chart.getDom().parentElement.style.margin = "0";
}
