/* global page, el, number, separate, resizeAll, drawSection, drawControls, drawProduction, drawEnergy, zoomTo */
"use strict";

const MOST_VIOLATIONS = 500;

function card({ label, value, unit, path }) {
  const figure = el("b", "", number(value));
  figure.dataset.path = path;
  return el("div", "card", el("div", "", label), figure, " ", el("span", "", unit));
}

function warningList() {
  return el("ul", "warnings", ...page.warnings.map((warning) => el("li", "", el("b", "", "Warning: "), warning)));
}

function violationList(timeline) {
  const { violations, horizon } = page.run;
  const buttons = violations.slice(0, MOST_VIOLATIONS).map(([kind, from, to, message]) => {
    const button = el("button", "", el("b", "", kind), el("span", "", message));
    const margin = Math.max((to - from) / 2, Math.min(6, horizon / 8));
    button.onclick = () => {
      zoomTo(from - margin, to + margin);
      timeline.scrollIntoView();
    };
    return button;
  });
  const rest =
    violations.length > MOST_VIOLATIONS
      ? [el("p", "hint", `summary.json lists ${violations.length - MOST_VIOLATIONS} more.`)]
      : [];
  return el("div", "violations", ...buttons, ...rest);
}

function drawTimeline(timeline) {
  const { buses, buffers, transit, storages, renewables } = page.run;
  const names = (elements) => elements.map((element) => element.name);
  separate([...buses.map((bus) => names(bus.flows)), ...[buffers, transit, storages, renewables].map(names)]);
  timeline.append(el("h2", "", "Timeline"));
  drawControls(timeline);
  drawProduction(timeline);
  drawEnergy(timeline);
}

function drawPage() {
  const main = document.querySelector("main");
  const [before, timeline, after] = [el("div", ""), el("div", ""), el("div", "")];
  document.title = page.title;
  main.append(
    el("h1", "", page.title),
    el("p", page.good ? "verdict good" : "verdict", page.verdict),
    el("div", "cards", ...page.cards.map(card)),
  );
  main.append(...page.remarks.map((remark) => el("p", "hint", remark)));
  if (page.warnings.length) main.append(warningList());
  if (page.run.violations?.length) main.append(violationList(timeline));
  main.append(before, timeline, after);
  if (page.run.horizon) drawTimeline(timeline);
  page.sections.forEach((section) => drawSection(section.leading ? before : after, section));
  window.addEventListener("resize", resizeAll);
  // Charts are drawn to a size, and a browser lays out for paper too late to draw them again.
  for (const event of ["beforeprint", "afterprint"]) {
    window.addEventListener(event, () => {
      document.body.classList.toggle("printing", event === "beforeprint");
      resizeAll();
    });
  }
  document.body.dataset.drawn = "true";
}

drawPage();
