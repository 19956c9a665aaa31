/* global choices, el, button, disposeWithin, showPage, gantt, bench, whatIf, showSteps, change, moveStep,
   openScenario, saveAsNew, hasUnsavedSteps, showComparison, showFaults, acceptFiles, GANTT_TOOLS, byId, ask,
   showMistakes, onSubmit, tasks, watchTask, offerTasks, showNumbers, showWeather, trySetting, followFiles,
   followPointer, showFields */
"use strict";

const THE_RUN = "The run";

/** The run's choices wait here while a task's page is shown. */
let choicesOfRun = {};

/** Draws the page again, and keeps the Gantt chart where it was in the window, whatever grew above it. */
function showRun(fresh) {
  const main = document.querySelector("main");
  const top = () => main.querySelector(".tools")?.getBoundingClientRect().top;
  const [before, scrolled] = [top(), window.scrollY];
  const wasRun = main.classList.contains("what-if");
  main.classList.add("what-if");
  gantt.tools = GANTT_TOOLS;
  if (!bench.tried) {
    disposeWithin(main);
    ["faults", "weather", "numbers"].forEach((id) => showFields(byId(id)));
    return;
  }
  if (!wasRun) Object.assign(choices, choicesOfRun);
  // The page must not shrink from under the window while its lower parts are yet to be drawn.
  main.style.minHeight = fresh ? "" : `${window.scrollY + window.innerHeight}px`;
  showPage(bench.tried.page, {
    before: bench.tried === bench.saved ? null : bench.saved.page,
    keepChoices: !fresh,
    windowFirst: true,
  });
  if (!fresh && wasRun && (scrolled > 0 || bench.dragged) && before < window.innerHeight)
    window.scrollBy(0, top() - before);
  bench.dragged = false;
  showFaults();
  showWeather();
  showNumbers();
}

function showTaskResult() {
  const main = document.querySelector("main");
  if (main.classList.contains("what-if")) choicesOfRun = { ...choices };
  main.classList.remove("what-if");
  main.style.minHeight = "";
  gantt.tools = null;
  showPage(tasks.result.page);
  showTabs(true);
}

/** Lets the reader go between the run and what the latest task found. */
function showTabs(onResult) {
  const { result } = tasks;
  const tab = (name, pressed, act) => Object.assign(button(name, act), { ariaPressed: String(pressed) });
  const backToRun = () => {
    showRun(false);
    showTabs(false);
  };
  const usePlan = () => change({ label: "The plan that the search found", plan: result.plan });
  const usable = onResult && result.plan && result.request?.scenario === bench.scenario;
  const now = JSON.stringify([whatIf(), bench.tried?.inputs]);
  const outdated = onResult && JSON.stringify([result.request, result.inputs]) !== now;
  const hint = (shown, text) => (shown ? [el("span", "hint", text)] : []);
  byId("shown").replaceChildren(
    ...(result ? [tab(THE_RUN, !onResult, backToRun), tab(result.name, onResult, showTaskResult)] : []),
    ...(usable ? [button("Use this plan", usePlan)] : []),
    ...hint(outdated, "This was started on another scenario, or with other changes or files."),
    ...hint(onResult && !result.plan, "Files and options that it names are those of 'parksim study'."),
  );
  // The task's page has a verdict of its own.
  byId("comparison").hidden = onResult;
  // The side's forms read times by the clock of the page that is shown.
  byId("faults-part").inert = byId("weather-part").inert = onResult || !bench.tried;
}

/** Returns the folder's listing, or nothing if it could not be had. */
async function listScenarios() {
  try {
    const listing = await ask("scenarios");
    const groups = new Map();
    for (const path of listing.scenarios) {
      const [, folder, name] = /^(.*?)\/?([^/]*)\.\w+$/s.exec(path);
      if (!groups.has(folder))
        groups.set(folder, Object.assign(el("optgroup", ""), { label: folder || listing.folder }));
      groups.get(folder).append(new Option(folder ? `${folder}/${name}` : name, path));
    }
    byId("scenario").replaceChildren(...groups.values());
    byId("scenario").value = bench.scenario;
    return listing;
  } catch (failure) {
    showMistakes("The folder cannot be listed", failure);
  }
}

async function openFolder() {
  const listing = await listScenarios();
  if (!listing) return;
  const wanted = listing.scenarios.find((path) => `#${encodeURIComponent(path)}` === location.hash);
  const first = wanted ?? listing.scenarios.find((path) => path === "scenario.yaml") ?? listing.scenarios[0];
  if (first === undefined) {
    showMistakes(
      `There is no scenario in ${listing.folder}`,
      new Error("'parksim init DIR' writes one to start from."),
    );
    return;
  }

  await openScenario(first);
  if (listing.running.length && byId("task").hidden) {
    byId("tasks-part").open = true;
    watchTask(listing.running[0], "The task", null);
  }
}

function undoByKey(event) {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z" || event.target.matches("input, textarea"))
    return;
  event.preventDefault();
  byId(event.shiftKey ? "redo" : "undo").click();
}

bench.onshow = (fresh) => {
  showComparison();
  showTabs(false);
  showRun(fresh);
};
tasks.onresult = showTaskResult;
byId("scenario").onchange = () => openScenario(byId("scenario").value);
byId("reload").onclick = openFolder;
byId("undo").onclick = () => moveStep(bench.steps, bench.undone);
byId("redo").onclick = () => moveStep(bench.undone, bench.steps);
byId("find").oninput = showNumbers;
onSubmit("set", trySetting);
onSubmit("save", async () => (await saveAsNew()) && listScenarios());
offerTasks();
acceptFiles();
followPointer();
window.addEventListener("focus", followFiles);
window.addEventListener("keydown", undoByKey);
window.addEventListener("beforeunload", (event) => hasUnsavedSteps() && event.preventDefault());
const header = document.querySelector("header");
new ResizeObserver(() => document.body.style.setProperty("--covered", `${header.offsetHeight}px`)).observe(header);
showSteps();
openFolder();
