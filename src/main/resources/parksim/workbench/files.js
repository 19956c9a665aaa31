/* global ACCENT, el, button, options, number, tip, axis, figure, disposeWithin, HOUR_MS, timeOfDay, dayName, bench, change,
   byId, ask, showMistakes, clearMistakes, pathWords */
/* exported acceptFiles */
"use strict";

/** In Base64 it grows by a third, and must fit into a request. */
const MOST_FILE_BYTES = 10 * 2 ** 20;
const FILE_KINDS = {
  series: "values in time",
  weather: "weather",
  jobs: "orders",
  products: "routings",
  plan: "a plan",
};

function base64Of(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.replace(/^[^,]*,?/, ""));
    reader.onerror = () => reject(new Error("The browser cannot read it; drop a file, not a folder."));
    reader.readAsDataURL(blob);
  });
}

/** Offers to put a value, which a function gives, at one of some paths of the scenario. */
function useChoice(file, paths, value, verb, action = "Try it") {
  if (paths.length === 0) return "";
  const choice = el("select", "", ...paths.map((path) => new Option(pathWords(path.split(".")), path)));
  const use = () => {
    byId("reading").close();
    change({ label: `${file.name} as ${choice.selectedOptions[0].text}`, set: [choice.value, value()], file });
  };
  return el("div", "tabs", el("label", "", `${verb} `, choice), button(action, use, "primary"));
}

function firstDay(parent, { start, hourly }, unit) {
  const times = hourly.map((value, hour) => timeOfDay(new Date(Date.parse(`${start}Z`) + hour * HOUR_MS)));
  figure(
    parent,
    `The first day, ${dayName(new Date(`${start}Z`))} ${start.slice(0, 4)}, hour by hour`,
    150,
    [],
  ).setOption({
    grid: { left: 64, right: 10, top: 12, bottom: 24 },
    xAxis: { type: "category", data: times },
    yAxis: axis(unit, { nameGap: 48, splitNumber: 3 }),
    tooltip: { formatter: ({ name, value }) => tip(name, [[ACCENT, unit, number(value)]]) },
    series: [{ type: "bar", color: ACCENT, data: hourly }],
  });
}

/** Lets the reader name the column of due dates, where none was recognised. */
function dueChoice(keys, headers) {
  const choice = el("select", "", new Option("no column", ""), ...options(headers));
  const plain = keys.value;
  choice.onchange = () => {
    const due = `due: ${JSON.stringify(choice.value)}`;
    const named = plain.includes("columns: {")
      ? plain.replace("columns: {", () => `columns: {${due}, `)
      : plain.replace(/}$/, () => `, columns: {${due}}}`);
    keys.value = choice.value ? named : plain;
  };
  return el("div", "tabs", el("label", "", "Due dates are in ", choice));
}

function showUse(parent, file, { kind, due_candidates }, { name, yaml, refusal, read = {}, first_day }) {
  const [, key, value] = /^(\w+): (.*)$/s.exec(yaml);
  const facts = Object.entries(read).map(([what, fact]) =>
    el("li", "", el("b", "", what), `: ${fact.value}, from ${fact.from}`),
  );
  parent.append(el("h3", "", name), refusal ? el("p", "warnings", refusal) : el("ul", "", ...facts));
  if (first_day)
    firstDay(parent, first_day, { kw: "kW", buy_price: "per kWh", co2_kg_per_kwh: "kg per kWh" }[key] ?? "share");
  const alike = (path) => /price|tariff/.test(path.split(".").slice(2).join()) === (key === "buy_price");
  const series = bench.tried?.editable.series.toSorted((a, b) => alike(b) - alike(a)) ?? [];
  if (refusal) return;
  const keys = Object.assign(el("textarea", ""), { value, rows: 2, ariaLabel: "The keys to read it with" });
  parent.append(
    due_candidates.length ? dueChoice(keys, due_candidates) : "",
    keys,
    useChoice(file, kind === "series" ? series : [key], () => keys.value.replaceAll("\n", " "), "Use it as"),
  );
}

/** A key such as `unit` settles what the file leaves open. */
function keysForm(file, settings) {
  const input = Object.assign(el("input", ""), { value: settings.join("; "), placeholder: "unit=MW; column=3" });
  const form = el(
    "form",
    "tabs",
    el("label", "hint", "Read it with other keys: ", input),
    el("button", "", "Read again"),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    showReading(
      file,
      input.value
        .split(";")
        .map((each) => each.trim())
        .filter(Boolean),
    );
  };
  return form;
}

async function showReading(file, settings) {
  const dialog = byId("reading");
  const request = { file: file.path, files: { [file.path]: file.base64 }, set: settings };
  const reading = await ask("read", request).catch((failure) => ({
    overview: [],
    uses: [],
    warnings: failure.message.split("\n"),
  }));
  disposeWithin(dialog);
  dialog.append(
    button("Close", () => dialog.close(), "close"),
    el(
      "h2",
      "",
      reading.kind
        ? `${file.name} holds ${FILE_KINDS[reading.kind] ?? reading.kind}`
        : `${file.name} was not understood`,
    ),
    ...reading.overview.map((line) => el("div", "", line)),
    ...reading.warnings.map((warning) => el("p", "warnings", warning.replace(file.path, file.name))),
  );
  if (!dialog.open) dialog.showModal();
  reading.uses.forEach((use) => showUse(dialog, file, reading, use));
  const kindOf = (path) => path.split(".").find((key) => Object.hasOwn(FILE_KINDS, key)) ?? "series";
  const replaceable =
    bench.tried?.editable.files.filter((path) => !reading.kind || kindOf(path) === reading.kind) ?? [];
  const path = () => JSON.stringify(file.path);
  dialog.append(
    useChoice(file, replaceable, path, "With the scenario's own keys, read it in place of", "Swap it in"),
    keysForm(file, settings),
  );
}

async function takeFile(chosen) {
  if (!chosen) return;
  clearMistakes();
  try {
    if (chosen.size > MOST_FILE_BYTES) {
      throw new Error(
        "It is over 10 MB; copy it into the served folder, and name it under Numbers as path={file: NAME}.",
      );
    }
    await showReading(
      { name: chosen.name, path: `unsaved/dropped/${chosen.name}`, base64: await base64Of(chosen) },
      [],
    );
  } catch (failure) {
    showMistakes(`${chosen.name} was not read`, failure);
  }
}

function acceptFiles() {
  byId("file").onchange = () => takeFile(byId("file").files[0]).then(() => (byId("file").value = ""));
  for (const type of ["dragover", "dragleave", "drop"]) {
    window.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") takeFile(event.dataTransfer.files[0]);
    });
  }
}
