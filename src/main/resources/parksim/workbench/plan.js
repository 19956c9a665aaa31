/* global clock, bench, change */
/* exported entryAt, freeStart, moveWork */
"use strict";

// A plan's entries are { row, from, to, machines }: a row of plan.csv, where it fell, and what else could do it.

/** The entry that lies at an hour on a resource. Thin ones may be missed by the slack. */
function entryAt(resource, hour, slack) {
  const own = bench.tried.editable.plan.rows.filter(({ row, from }) => row.resource === resource && from !== null);
  const within = (margin) => own.find(({ from, to }) => from - margin <= hour && hour < to + margin);
  return within(0) ?? within(slack);
}

function sameBatch(one, other) {
  return (
    one === other ||
    (!!one.row.batch &&
      one.row.batch === other.row.batch &&
      one.row.resource === other.row.resource &&
      one.from === other.from)
  );
}

/** A machine does one thing at a time, so work dropped onto other work goes before or after it. */
function freeStart(entry, resource, start) {
  const other = entry.row.job && entryAt(resource, start, 0);
  if (!other || sameBatch(entry, other)) return start;
  return start - other.from < other.to - start ? other.from : other.to;
}

/** Puts entries before the first of their resource that begins no sooner, since rows without starts go by their order. */
function inserted(entries, moved) {
  const rest = entries.filter((each) => !moved.includes(each));
  const [{ row, from }] = moved;
  const next = rest.findIndex((each) => each.row.resource === row.resource && (each.from ?? Infinity) >= from - 1e-6);
  return rest.toSpliced(next < 0 ? rest.length : next, 0, ...moved);
}

function beginAt(entry, from) {
  Object.assign(entry, { from, to: from + entry.to - entry.from });
}

/** The plan's rows with one entry moved, and its batch with it. Its job's later steps move on as far as they must. */
function planWith(original, resource, start) {
  const { rows } = bench.tried.editable.plan;
  let entries = structuredClone(rows);
  const entry = entries[rows.indexOf(original)];
  const moved = entries.filter((each) => sameBatch(entry, each));
  for (const each of moved) {
    Object.assign(each.row, { resource, start_h: start });
    beginAt(each, start);
  }
  entries = inserted(entries, moved);
  for (let last of moved.filter((each) => each.row.job)) {
    const later = entries.filter(({ row }) => row.job === last.row.job && row.step > last.row.step);
    for (const next of later.sort((a, b) => a.row.step - b.row.step)) {
      const ready = last.to + last.transfer_h;
      if (next.from === null || next.from >= ready - 1e-6) break;
      const there = entries.find(
        (each) =>
          each !== next &&
          each.row.resource === next.row.resource &&
          each.from !== null &&
          each.from < ready &&
          ready < each.to,
      );
      beginAt(next, there?.to ?? ready);
      if (next.row.start_h !== undefined) next.row.start_h = +next.from.toFixed(6);
      delete next.row.batch;
      entries = inserted(entries, [next]);
      last = next;
    }
  }
  return entries.map((each) => each.row);
}

/** `unfit` names the row that it was dropped on, if that cannot do it. */
function moveWork(entry, resource, start, unfit) {
  const { job, step } = entry.row;
  const what = job
    ? `${job} step ${step}${entry.row.batch ? ", with its batch," : ""}`
    : `The row of ${clock(entry.from)}`;
  const derived = bench.tried.editable.plan.derived ? ". The order of all other work is kept as a plan" : "";
  change({
    label: `${what} on ${resource} at ${clock(start)}${unfit ? `, since ${unfit} cannot do it` : ""}${derived}`,
    plan: planWith(entry, resource, +start.toFixed(6)),
  });
}
