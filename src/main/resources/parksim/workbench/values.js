/* global el, options, number, DAY_MS, dayName, multiples, bench, change, field, showFields, byId */
/* exported pathWords, showNumbers, showWeather, trySetting */
"use strict";

const MOST_NUMBERS_LISTED = 60;
const MOST_WEATHER_DAYS = 31;
const SKIES = ["sunny", "cloudy", "rainy"];
const UNIT_WORDS = {
  kw: "kW",
  kwh: "kWh",
  co2: "CO₂",
  om: "O&M",
  pv: "PV",
  dc: "DC",
  ac: "AC",
  mtbf: "time between failures",
  mttr: "time to repair",
};

/** A path in words. An element's name, which follows its section, stays as it is written. */
function pathWords(path) {
  const own = path[0] === "model" ? path.slice(1) : path;
  const words = (key) =>
    key
      .split("_")
      .map((word) => (Object.hasOwn(UNIT_WORDS, word) ? UNIT_WORDS[word] : word))
      .join(" ");
  return own.map((key, i) => (i === 1 && own.length > 2 ? key : words(key))).join(" › ");
}

/** Shows 1.200 as 1.2, for those who meant a thousand and two hundred. */
function asRead(text) {
  return /^\s*-?\d*\.\d+\s*$/.test(text) ? String(+text) : text;
}

function showNumbers() {
  const wanted = byId("find").value.toLowerCase().split(/\s+/);
  const found = (bench.tried?.editable.numbers ?? [])
    .map(([path, value]) => ({ path, value, label: pathWords(path) }))
    .filter(({ path, label }) => wanted.every((word) => `${label} ${path.join(".")}`.toLowerCase().includes(word)));
  const rows = found.slice(0, MOST_NUMBERS_LISTED).map(({ path, value, label }) => {
    const onvalue = (text) => change({ label: `${label}: ${asRead(text)}, not ${value}`, set: [path.join("."), text] });
    return el("label", "row", el("span", "", label), field(label, { value, required: true }, onvalue));
  });
  const rest = found.length - rows.length;
  const remark = rest
    ? `${number(rest)} more; type above to find them.`
    : rows.length
      ? ""
      : "No number is written under such a name.";
  showFields(byId("numbers"), ...rows, el("p", "hint", remark));
}

function showWeather() {
  const { possible, source, days } = bench.tried.editable.weather;
  const { horizon } = bench.tried.page.clock;
  const dates = multiples(0, horizon - 1e-6, DAY_MS).slice(0, Math.max(MOST_WEATHER_DAYS, days.length));
  const selects = dates.map((date, i) => {
    const select = el("select", "", ...(days.length ? [] : [new Option("–", "")]), ...options(SKIES));
    select.value = days[i % days.length] ?? "";
    select.onchange = () => {
      const skies = JSON.stringify(selects.map((each) => each.value || select.value));
      change(
        days.length
          ? { label: `${dayName(date)} is ${select.value}`, set: ["weather.days", skies] }
          : { label: `Every day is ${select.value}`, set: ["weather", `{days: ${skies}}`] },
      );
    };
    return select;
  });
  const remark = !possible
    ? "The model has no site, so the weather plays no part."
    : days.length === 0
      ? `${source ? `The weather is ${source}.` : "There is no weather."} Choosing a sky puts synthetic days in its place.`
      : horizon > 24 * dates.length
        ? "These days repeat."
        : "";
  const labels = possible ? dates.map((date, i) => el("label", "", dayName(date), selects[i])) : [];
  byId("weather").replaceChildren(el("p", "hint", remark), ...labels);
}

function trySetting() {
  const text = byId("setting").value.trim();
  const equals = text.indexOf("=");
  change({ label: text, set: [text.slice(0, equals).trim(), text.slice(equals + 1)] });
}
