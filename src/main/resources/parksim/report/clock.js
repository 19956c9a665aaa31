/* global page, INK, number */
/* exported HOUR_MS, DAY_MS, MARKS_PX, local, hourAt, timeOfDay, dayName, clock, stretch, duration, multiples,
   decoration, clockAxis, clockMarks */
"use strict";

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const HOUR_MS = 3600e3;
const DAY_MS = 24 * HOUR_MS;
const LABEL_PX = 44;
const MARKS_PX = 36;

function startMs() {
  return Date.parse(`${page.clock.start}Z`);
}

/** The site's clock at an hour from the start, as a date's UTC fields, so that the reader's own zone plays no part. */
function local(hour) {
  const ahead = page.clock.changes.findLast(([from]) => from <= hour)?.[1] ?? 0;
  return new Date(Math.round((startMs() + (hour + ahead) * HOUR_MS) / 60e3) * 60e3);
}

/** The reverse. Of an hour that the clocks repeat, it gives the second. */
function hourAt(ms) {
  const plain = (ms - startMs()) / HOUR_MS;
  return plain - (page.clock.changes.findLast(([from, ahead]) => from <= plain - ahead)?.[1] ?? 0);
}

function timeOfDay(date) {
  return date.toISOString().slice(11, 16);
}

function dayName(date) {
  return `${WEEKDAYS[date.getUTCDay()]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

/** "Tue 14:00", with the date wherever the weekday alone could mislead. */
function clock(hour) {
  const date = local(hour);
  const days = (to) => Math.floor(local(to) / DAY_MS) - Math.floor(local(0) / DAY_MS);
  const dated = days(hour) < 0 || days(Math.max(hour, page.clock.horizon)) >= 7;
  const year = page.clock.horizon > 360 * 24 ? ` ${date.getUTCFullYear()}` : "";
  return `${dated ? dayName(date) + year : WEEKDAYS[date.getUTCDay()]} ${timeOfDay(date)}`;
}

function stretch(from, to) {
  const sameDay = Math.floor(local(from) / DAY_MS) === Math.floor(local(to) / DAY_MS);
  return sameDay ? `${clock(from)}–${timeOfDay(local(to))}` : `${clock(from)} to ${clock(to)}`;
}

function duration(hours) {
  const minutes = Math.round(hours * 60);
  if (minutes < 60) return `${minutes} min`;
  return minutes >= 600
    ? `${number(hours)} h`
    : `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ""}`;
}

/** The local times that are multiples of a step, from the last one before a stretch to its end. */
function multiples(from, to, stepMs) {
  const dates = [];
  for (let ms = Math.floor(local(from) / stepMs) * stepMs; hourAt(ms) <= to + 1e-9; ms += stepMs)
    dates.push(new Date(ms));
  return dates;
}

/** Where days begin, or weeks or months if days are too narrow to name. Each is [hour, label]. */
function dayMarks(from, to, dayPx) {
  const mark = (label) => (date) => [hourAt(+date), label(date)];
  // A weekday alone names a day only within one week.
  if (dayPx >= (page.clock.horizon > 7 * 24 ? 50 : 30)) {
    const words = dayPx >= 76 ? 3 : dayPx >= 50 ? 2 : 1;
    return multiples(from, to, DAY_MS).map(mark((date) => dayName(date).split(" ", words).join(" ")));
  }
  if (7 * dayPx >= 50) {
    const mondays = multiples(from - 6 * 24, to, DAY_MS).filter((date) => date.getUTCDay() === 1);
    return mondays.map(mark((date) => dayName(date).slice(7 * dayPx >= 76 ? 0 : 4)));
  }
  const every = [1, 2, 3, 6, 12, 24].find((months) => months * 30 * dayPx >= 58) ?? 48;
  return multiples(from - every * 31 * 24, to, DAY_MS)
    .filter((date) => date.getUTCDate() === 1 && (12 * date.getUTCFullYear() + date.getUTCMonth()) % every === 0)
    .map(mark((date) => `${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`));
}

/** A series that only draws. `shapes` gets the pixel of an hour, the chart's area, and the pixel of a row. */
function decoration(hour, z, shapes) {
  return {
    type: "custom",
    silent: true,
    tooltip: { show: false },
    z,
    data: [[hour, 0]],
    encode: { x: 0 },
    renderItem: ({ coordSys }, api) => ({
      type: "group",
      $mergeChildren: false,
      children: shapes(
        (at) => api.coord([at, 0])[0],
        coordSys,
        (row) => api.coord([hour, row])[1],
      ),
    }),
  };
}

function clockAxis(horizon) {
  const none = { show: false };
  return {
    type: "value",
    min: 0,
    max: horizon,
    axisLabel: none,
    axisTick: none,
    splitLine: none,
    axisLine: { onZero: false },
  };
}

/** The marks of a `clockAxis`. ECharts' own would go by hours from the start, or by the reader's time zone. */
function clockMarks(from, to, aboveToo) {
  return decoration(from, 1, (x, area) => {
    const bottom = area.y + area.height;
    const hourPx = area.width / (to - from);
    const line = (hour, below, stroke) => ({
      type: "line",
      shape: { x1: x(hour), x2: x(hour), y1: area.y, y2: bottom + below },
      style: { stroke },
    });
    const labels = (text, x, away, more) =>
      [bottom + away, ...(aboveToo ? [area.y - 16 - away] : [])].map((y) => ({
        type: "text",
        x,
        y,
        style: { text, fontSize: 11, fill: "#566372", ...more },
      }));
    const step = [1 / 12, 0.25, 0.5, 1, 2, 3, 6, 12].find((hours) => hours * hourPx >= LABEL_PX);
    const times = (step ? multiples(from, to, Math.round(step * HOUR_MS)) : [])
      .map((date) => [hourAt(+date), timeOfDay(date)])
      .filter(([hour, text]) => hour >= from - 1e-9 && timeOfDay(local(hour)) === text);
    const days = dayMarks(from, to, 24 * hourPx);
    const room = (i) => x(Math.min(to, days[i + 1]?.[0] ?? to)) - x(Math.max(from, days[i][0]));
    return [
      ...times.flatMap(([hour, text]) => [line(hour, 3, "#e6eaee"), ...labels(text, x(hour), 7, { align: "center" })]),
      ...days.filter(([hour]) => hour >= from).map(([hour]) => line(hour, step ? 3 : 16, "#aab2bd")),
      ...days
        .filter(([, text], i) => room(i) > 6 * text.length)
        .flatMap(([hour, text]) =>
          labels(text, x(Math.max(from, hour)) + 3, step ? 22 : 7, { fill: INK, fontWeight: 600 }),
        ),
    ];
  });
}
