/* global page, INK, ACCENT, STATES, el, number, short, narrow, separate, colour, tip, axis, figure, resizeAll, clock,
   clockAxis, clockMarks */
/* exported fitted, nameAxis, drawSection */
"use strict";

function textWidth(text, family = "system-ui, sans-serif") {
  return echarts.format.getTextRect(text, `12px ${family}`).width;
}

// Machines' names differ at their ends, so a long one loses its middle.
function fitted(name, width, family) {
  const letters = [...name];
  let shown = name;
  for (let kept = Math.min(letters.length - 1, 60); kept > 2 && textWidth(shown, family) > width; kept--) {
    const head = Math.floor(kept / 2);
    shown = `${letters.slice(0, head).join("")}…${letters.slice(head - kept).join("")}`;
  }
  return shown;
}

function nameAxis(names, width) {
  return {
    type: "category",
    data: names,
    inverse: true,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: "#b8c0c9" } },
    axisLabel: { color: INK, fontSize: 12, formatter: (name) => fitted(name, width), interval: 0 },
  };
}

function nameWidth(names) {
  const longest = Math.max(...names.map((name) => textWidth(name)));
  return Math.min(narrow() ? 140 : 230, longest + 8);
}

function whiskers(intervals) {
  return {
    type: "custom",
    silent: true,
    z: 5,
    encode: { x: [1, 2], y: 0 },
    data: intervals.map(([low, high], row) => [row, low, high]).filter(([, low]) => low !== null),
    renderItem: (params, api) => {
      const [left, y] = api.coord([api.value(1), api.value(0)]);
      const [right] = api.coord([api.value(2), api.value(0)]);
      const points = [
        [left, y - 5],
        [left, y + 5],
        [left, y],
        [right, y],
        [right, y - 5],
        [right, y + 5],
      ];
      return { type: "polyline", shape: { points }, style: { stroke: INK, lineWidth: 1.5, fill: "none" } };
    },
  };
}

function bars(parent, panel) {
  const several = panel.series.length > 1;
  separate([several ? panel.series.map((part) => part.name).filter((name) => !STATES.has(name)) : []]);
  const fill = (part, row) => (several ? (STATES.get(part.name) ?? colour(part.name)) : colour(panel.categories[row]));
  const width = nameWidth(panel.categories);
  const intervals = (panel.intervals ?? []).some(([low]) => low !== null) ? panel.intervals : null;
  const label = {
    show: !several && !intervals,
    position: "right",
    fontSize: 11,
    color: INK,
    formatter: (point) => number(point.value),
  };
  const range = (row) => (intervals ? ` (${intervals[row].map(number).join(" to ")})` : "");
  const keys = several ? panel.series.map((part) => [fill(part), part.name]) : [];
  figure(parent, panel.title, 50 + 26 * panel.categories.length, keys).setOption({
    grid: { left: width + 10, right: label.show ? 72 : 18, top: 6, bottom: 42 },
    xAxis: axis(panel.unit, { splitNumber: narrow() ? 2 : 4, max: panel.unit === "%" && several ? 100 : null }),
    yAxis: nameAxis(panel.categories, width),
    tooltip: {
      trigger: "axis",
      axisPointer: { type: "none" },
      formatter: ([{ dataIndex: row }]) =>
        tip(
          panel.categories[row],
          panel.series.map((part) => [
            fill(part, row),
            part.name,
            `${number(part.values[row])}${range(row)} ${panel.unit}`,
          ]),
        ),
    },
    series: [
      ...panel.series.map((part) => ({
        type: "bar",
        stack: "all",
        barWidth: 16,
        label,
        data: part.values.map((value, row) => ({ value, itemStyle: { color: fill(part, row) } })),
      })),
      ...(intervals ? [whiskers(intervals)] : []),
    ],
  });
}

function plot(parent, panel) {
  const several = panel.series.length > 1;
  separate([several ? panel.series.map((line) => line.name) : []]);
  const points = panel.style === "points";
  const timed = panel.x === "time";
  const across = timed ? clock : (value) => `${panel.x}: ${number(value)}`;
  figure(parent, panel.title, 270, several ? panel.series.map((line) => [colour(line.name), line.name]) : []).setOption(
    {
      grid: { left: 68, right: 20, top: 12, bottom: 42 },
      xAxis: timed
        ? clockAxis(page.clock.horizon)
        : axis(panel.x, {
            scale: true,
            splitNumber: narrow() ? 3 : 5,
            minInterval: /^(generation|iteration)$/.test(panel.x) ? 1 : 0,
            max: points ? null : "dataMax",
          }),
      yAxis: axis(panel.y, { scale: true, nameGap: 54 }),
      tooltip: {
        trigger: points ? "item" : "axis",
        formatter: (found) =>
          tip(
            across([found].flat()[0].value[0]),
            [found]
              .flat()
              .map((point) => [
                point.color,
                several ? panel.series[point.seriesIndex].name : panel.y,
                number(point.value[1]),
              ]),
          ),
      },
      series: panel.series
        .map((line) => ({
          type: points ? "scatter" : "line",
          step: panel.style === "line" ? false : "end",
          showSymbol: panel.style === "line" || line.values.length === 1,
          symbol: points && line.values.length === 1 ? "diamond" : "circle",
          symbolSize: points && line.values.length === 1 ? 18 : 7,
          itemStyle: { color: colour(line.name), opacity: 1 },
          data: line.values,
        }))
        .concat(timed ? [clockMarks(0, page.clock.horizon)] : []),
    },
  );
}

function histogram(parent, panel) {
  const edge = (bin) => panel.from + bin * panel.width;
  const digits =
    panel.width > 0 ? Math.max(2, Math.ceil(Math.log10(Math.abs(edge(panel.counts.length)) / panel.width + 1))) : 6;
  figure(parent, panel.title, 210, []).setOption({
    grid: { left: 52, right: 24, top: 12, bottom: 42 },
    xAxis: axis(panel.unit, {
      type: "category",
      data: panel.counts.map((count, bin) => short(+edge(bin + 0.5).toPrecision(digits))),
      axisLabel: { fontSize: 11, interval: 4 },
      splitLine: { show: false },
    }),
    yAxis: axis("replications", { nameGap: 38, minInterval: 1 }),
    tooltip: {
      formatter: ({ dataIndex: bin, value }) =>
        tip(`${number(edge(bin))} to ${number(edge(bin + 1))} ${panel.unit}`, [
          [ACCENT, "replications", number(value)],
        ]),
    },
    series: [
      {
        type: "bar",
        barCategoryGap: "8%",
        barMaxWidth: 40,
        barMinHeight: 2,
        color: ACCENT,
        data: panel.counts.map((count) => count || null),
      },
    ],
  });
}

function heatMap(parent, panel) {
  const width = nameWidth(panel.rows);
  const most = Math.max(...panel.values.flat());
  figure(parent, panel.title, 84 + 20 * panel.rows.length, []).setOption({
    grid: { left: width + 10, right: 12, top: 38, bottom: 42 },
    xAxis: axis("start of the fault", {
      type: "category",
      data: panel.hours.map((hour) => clock(hour)),
      axisLabel: { fontSize: 11 },
      splitLine: { show: false },
    }),
    yAxis: nameAxis(panel.rows, width),
    visualMap: {
      min: 0,
      max: most,
      orient: "horizontal",
      right: 4,
      top: 4,
      itemWidth: 10,
      itemHeight: 110,
      text: [`${number(most)} ${panel.unit}`, "0"],
      inRange: { color: ["#dfe8f0", "#fec44f", "#cc4c02", "#662506"] },
    },
    tooltip: {
      formatter: ({ value: [column, row, harm], color }) =>
        tip(panel.rows[row], [[color, `from ${clock(panel.hours[column])}`, `${number(harm)} ${panel.unit}`]]),
    },
    series: [
      {
        type: "heatmap",
        itemStyle: { borderColor: "#fff", borderWidth: 1 },
        data: panel.values
          .flatMap((values, row) => values.map((harm, column) => [column, row, harm]))
          .filter(([, , harm]) => harm !== null),
      },
    ],
  });
}

function table(parent, panel) {
  const wordy = panel.rows.some((cells) => cells.at(-1).length > 60);
  const rows = panel.rows.map((cells, row) =>
    el("tr", "", ...cells.map((cell) => el(row === 0 ? "th" : "td", "", cell))),
  );
  parent.append(
    el(
      "figure",
      wordy || panel.rows[0].length > 3 ? "wide" : "",
      el("h3", "", panel.title),
      el("div", "scrolls", el("table", wordy ? "wordy" : "", ...rows)),
    ),
  );
}

function drawSection(parent, section) {
  const panels = el("div", "panels");
  parent.append(el("h2", "", section.title), panels);
  section.panels.forEach((panel) => ({ bars, plot, histogram, heatMap, table })[panel.type](panels, panel));
  // The grid's columns are known only once every panel is in it.
  resizeAll();
}
