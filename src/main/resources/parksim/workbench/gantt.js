/* global page, choices, el, tabs, options, number, stretch, floorRows, view, bench, isBusy, addFault, entryAt,
   freeStart, moveWork */
/* exported GANTT_TOOLS */
"use strict";

const DRAW_FAULT = "Draw a fault";
const MOVE_WORK = "Move work";
const LEAST_DRAG_PX = 4;
const MOST_MARKET_ROWS = 4;

/** Besides the floor's: the first markets, what the reader added, and transfers that have a plan. */
function extraRows() {
  const { markets, targets, plan } = bench.tried.editable;
  const shown = [...markets.slice(0, MOST_MARKET_ROWS), ...(choices.rows ?? [])];
  const planned = plan.rows.filter(({ row }) => row.quantity !== undefined).map(({ row }) => row.resource);
  return [...planned, ...shown].filter((name) => targets.includes(name));
}

function transferSpans(name) {
  const own = bench.tried.editable.plan.rows.filter(({ row, from }) => row.resource === name && from !== null);
  return own.map(({ row, from, to }) => [from, to, "working", number(row.quantity)]);
}

function toolRow(redraw) {
  const { targets, plan } = bench.tried.editable;
  const hint = el("span", "hint");
  const hints = {
    [DRAW_FAULT]: "Drag along a row, from when it fails until it is back.",
    [MOVE_WORK]: plan.obstacle ?? "Drag a bar to another time, or to another machine that can do it.",
  };
  const tools = tabs(
    "tool",
    plan.rows.length || plan.obstacle ? [DRAW_FAULT, MOVE_WORK] : [DRAW_FAULT],
    (tool) => (hint.textContent = hints[tool]),
  );
  const present = new Set(floorRows().flatMap((row) => [row, ...(row.members ?? [])].map((each) => each.name)));
  const absent = targets.filter((name) => !present.has(name));
  const more = Object.assign(el("select", "more-rows", new Option("Add a row for…", ""), ...options(absent)), {
    ariaLabel: "Add a row",
  });
  more.onchange = () => {
    choices.rows = [...(choices.rows ?? []), more.value];
    more.selectedOptions[0].remove();
    more.value = "";
    redraw();
  };
  return el("div", "tabs tools", ...tools, ...(absent.length ? [more] : []), hint);
}

/** What a drag from one place to another would do: the stretch and row that it marks, and how to carry it out. */
function proposal(first, last, rows) {
  const step = [1, 5, 15, 30, 60, 180, 360].find((minutes) => minutes / 60 >= 4 * first.pixel) ?? 1440;
  const snapped = (hour) => Math.max(0, Math.min(page.run.horizon, (Math.round((hour * 60) / step) * step) / 60));
  if (choices.tool === DRAW_FAULT) {
    const [from, to] = [first.hour, last.hour].map(snapped).sort((a, b) => a - b);
    return { from, to, row: first.row, act: () => to > from && addFault(rows[first.row].name, from, to) };
  }
  const entry = entryAt(rows[first.row].name, first.hour, 3 * first.pixel);
  if (!entry) return null;
  const row = entry.machines?.includes(rows[last.row].name) ? last.row : first.row;
  const resource = rows[row].name;
  const stays = Math.abs(last.x - first.x) < LEAST_DRAG_PX;
  const from = freeStart(entry, resource, stays ? entry.from : snapped(entry.from + last.hour - first.hour));
  const unfit = row === last.row ? "" : rows[last.row].name;
  const act = () => (row !== first.row || from !== entry.from) && moveWork(entry, resource, from, unfit);
  return { from, to: from + entry.to - entry.from, row, act };
}

function placeGhost(ghost, chart, marked, labelled) {
  ghost.hidden = !marked || marked.to === marked.from;
  if (ghost.hidden) return;
  const [left, middle] = chart.convertToPixel({ gridIndex: 0 }, [Math.max(view.from, marked.from), marked.row]);
  const [right] = chart.convertToPixel({ gridIndex: 0 }, [Math.min(view.to, marked.to), marked.row]);
  Object.assign(ghost.style, {
    left: `${left - 1}px`,
    top: `${middle - 8}px`,
    width: `${right - left + 2}px`,
    height: "21px",
  });
  ghost.classList.toggle("fault-drawn", choices.tool === DRAW_FAULT);
  ghost.firstChild.textContent = labelled ? stretch(marked.from, marked.to) : "";
  Object.assign(
    ghost.firstChild.style,
    left > chart.getWidth() / 2 ? { left: "auto", right: 0 } : { left: 0, right: "auto" },
  );
}

function makeEditable(chart, rows) {
  const surface = chart.getDom();
  const ghost = Object.assign(el("div", "ghost", el("span", "")), { hidden: true });
  surface.append(ghost);
  const placeOf = (event) => {
    const frame = surface.getBoundingClientRect();
    const [x, y] = [event.clientX - frame.left, event.clientY - frame.top];
    const [hour, row] = chart.convertFromPixel({ gridIndex: 0 }, [x, y]);
    const pixel = chart.convertFromPixel({ gridIndex: 0 }, [x + 1, y])[0] - hour;
    return {
      x,
      y,
      hour,
      pixel,
      row: Math.max(0, Math.min(rows.length - 1, row)),
      inside: chart.containPixel("grid", [x, y]),
    };
  };
  let drag = null;
  const end = () => {
    drag = null;
    ghost.hidden = true;
    surface.classList.remove("dragging");
  };
  surface.addEventListener("pointerdown", (event) => {
    const first = placeOf(event);
    // A plan is changed from where its rows fell, which is not known while a run is under way.
    const ready = choices.tool === DRAW_FAULT || !isBusy();
    drag = event.button === 0 && first.inside && ready && proposal(first, first, rows) ? { first, begun: false } : null;
  });
  surface.addEventListener("pointermove", (event) => {
    const last = placeOf(event);
    if (drag && !drag.begun && Math.hypot(last.x - drag.first.x, last.y - drag.first.y) >= LEAST_DRAG_PX) {
      drag.begun = true;
      surface.setPointerCapture(event.pointerId);
      surface.classList.add("dragging");
    }
    const marked = drag ? proposal(drag.first, last, rows) : last.inside && proposal(last, last, rows);
    surface.style.setProperty("--cursor", !marked ? "default" : choices.tool === DRAW_FAULT ? "crosshair" : "grab");
    placeGhost(ghost, chart, marked, drag?.begun);
  });
  surface.addEventListener("pointerup", (event) => {
    const marked = drag?.begun && proposal(drag.first, placeOf(event), rows);
    drag = null;
    bench.dragged = !!marked;
    if (!marked || marked.act() === false) end();
  });
  surface.addEventListener("pointercancel", end);
  surface.addEventListener("pointerleave", () => drag?.begun || isBusy() || end());
}

const GANTT_TOOLS = { rows: extraRows, spans: transferSpans, toolRow, attach: makeEditable };
