/* global page, el, button, options, number, narrow, HOUR_MS, local, hourAt, stretch, bench, isBusy, change, byId,
   field, showFields */
/* exported addFault, showFaults */
"use strict";

const MOST_FAULTS_LISTED = 50;

function faultLabel({ target, at_ms, for_ms, capacity }) {
  return `${target} ${capacity > 0 ? `at ${number(100 * capacity)}%` : "down"} ${stretch(at_ms / HOUR_MS, (at_ms + for_ms) / HOUR_MS)}`;
}

/** In the largest unit that holds it exactly. */
function durationText(ms) {
  return ms % HOUR_MS === 0 ? `${ms / HOUR_MS}h` : ms % 60e3 === 0 ? `${ms / 60e3}min` : `${ms / 1000}s`;
}

function setFaults(label, faults) {
  // The next change may come before this one's answer.
  bench.tried = { ...bench.tried, editable: { ...bench.tried.editable, faults } };
  const written = faults.map(({ target, at_ms, for_ms, capacity, announced, end_known }) => ({
    target,
    at: durationText(at_ms),
    for: durationText(for_ms),
    ...(capacity > 0 ? { capacity } : {}),
    ...(announced ? { announced } : {}),
    ...(end_known ? {} : { end_known }),
  }));
  change({ label, set: ["faults", JSON.stringify(written)] });
}

function addFault(target, from, to) {
  const [at_ms, for_ms] = [from, to - from].map((hours) => Math.round(hours * HOUR_MS));
  const fault = { target, at_ms, for_ms, capacity: 0, announced: false, end_known: true };
  setFaults(faultLabel(fault), [...bench.tried.editable.faults, fault]);
  if (!narrow()) byId("faults-part").open = true;
}

function faultForm(fault, place) {
  const edit = (changes) => {
    const { faults } = bench.tried.editable;
    const edited = { ...faults[place], ...changes };
    setFaults(`Changed to ${faultLabel(edited)}${edited.announced ? ", known ahead" : ""}`, faults.with(place, edited));
  };
  const remove = () => {
    const { faults } = bench.tried.editable;
    if (!isBusy()) setFaults(`Without ${faultLabel(faults[place])}`, faults.toSpliced(place, 1));
  };
  const target = Object.assign(
    el("select", "", ...options([...bench.tried.editable.centres, ...bench.tried.editable.targets])),
    {
      value: fault.target,
      ariaLabel: "What fails",
    },
  );
  target.onchange = () => edit({ target: target.value });
  const amountField = (label, value, more, onvalue) =>
    field(label, { type: "number", step: "any", min: 0, required: true, value: +value.toFixed(4), ...more }, onvalue);
  const begins = {
    type: "datetime-local",
    required: true,
    value: local(fault.at_ms / HOUR_MS)
      .toISOString()
      .slice(0, 16),
    min: page.clock.start,
  };
  return el(
    "div",
    "fault",
    el("div", "row", target, button("Remove", remove)),
    el(
      "div",
      "row",
      field("When it begins", begins, (text) => edit({ at_ms: Math.round(hourAt(Date.parse(`${text}Z`)) * HOUR_MS) })),
      el(
        "label",
        "",
        amountField("Hours", fault.for_ms / HOUR_MS, { min: 0.001 }, (text) =>
          edit({ for_ms: Math.round(text * 3600) * 1000 }),
        ),
        " h",
      ),
    ),
    el(
      "div",
      "row",
      el(
        "label",
        "",
        amountField("Percent left", 100 * fault.capacity, { max: 100 }, (text) => edit({ capacity: text / 100 })),
        " % left",
      ),
      el(
        "label",
        "",
        field("Known ahead", { type: "checkbox", checked: fault.announced }, (announced) => edit({ announced })),
        " known ahead",
      ),
    ),
  );
}

function showFaults() {
  const { faults, targets } = bench.tried.editable;
  const first = Math.max(0, faults.length - MOST_FAULTS_LISTED);
  const earlier = first ? [el("p", "hint", `${first} earlier ones are not listed.`)] : [];
  showFields(byId("faults"), ...earlier, ...faults.slice(first).map((fault, i) => faultForm(fault, first + i)));
  byId("add-fault").disabled = targets.length === 0;
  const from = Math.floor(bench.tried.page.clock.horizon / 4);
  byId("add-fault").onclick = () => addFault(targets[0], from, from + 1);
}
