/* global el, button, byId, ask, showMistakes, clearMistakes */
/* exported bench, isBusy, whatIf, showSteps, change, moveStep, openScenario, saveAsNew, hasUnsavedSteps, followFiles,
   followPointer */
"use strict";

/**
 * The scenario at hand. A step is one change: a `label`, and any of a `set` [path, value], a `file`, and a `plan`,
 * or null for none. It is `accepted` once it has run. `saved` and `tried` are the server's views of the scenario as it is on disk, and with the steps. `dragged` says that
 * the latest step was made on the Gantt chart.
 */
const bench = { scenario: "", steps: [], undone: [], saved: null, tried: null, dragged: false, onshow: () => {} };
const channel = crypto.randomUUID();
/** Each scenario's steps, which wait while another is at hand. */
const stepsByScenario = new Map();
let pending = null;
/** Settles when the latest run has been shown. */
let latestRun = Promise.resolve();
/** The step whose refusal is on screen. */
let refused = null;
let pressed = false;

function isBusy() {
  return pending !== null;
}

/** The body of a request for the scenario with its changes. Of two changes to one thing, the later stands. */
function whatIf(steps = bench.steps) {
  const settings = new Map();
  const request = { scenario: bench.scenario, files: {} };
  for (const { set, plan, file } of steps) {
    if (plan === null) settings.delete("plan");
    if (set) {
      settings.delete(set[0]);
      settings.set(set[0], set.join("="));
    }
    if (plan !== undefined || set?.[0] === "plan") request.plan = plan ?? undefined;
    if (file) request.files[file.path] = file.base64;
  }
  return { ...request, set: [...settings.values()] };
}

function showSteps() {
  // A click that leaves a field makes a change, and a longer list would move its button from under it.
  if (pressed) return;
  byId("steps").replaceChildren(...bench.steps.map((step) => el("li", "", step.label)));
  byId("undo").disabled = bench.steps.length === 0;
  byId("redo").disabled = bench.undone.length === 0;
  byId("save").hidden = bench.steps.length === 0;
}

function followPointer() {
  window.addEventListener("pointerdown", () => (pressed = true), true);
  const release = () =>
    setTimeout(() => {
      pressed = false;
      showSteps();
    });
  ["pointerup", "pointercancel", "change"].forEach((type) =>
    window.addEventListener(type, (event) => (type !== "change" || event.target.matches("select")) && release(), true),
  );
}

/** The first new step with which the scenario cannot be read, and why. None, if it cannot be read without them either. */
async function blame(failure, signal) {
  const steps = [...bench.steps];
  const accepted = steps.findLastIndex((step) => step.accepted) + 1;
  for (let count = accepted; count < steps.length; count++) {
    try {
      await ask("inputs", whatIf(steps.slice(0, count)), signal);
    } catch (earlier) {
      return count > accepted ? { step: steps[count - 1], failure: earlier } : null;
    }
  }
  return accepted < steps.length ? { step: steps.at(-1), failure } : null;
}

function takeBack({ step, failure }) {
  bench.steps.splice(bench.steps.indexOf(step), 1);
  if (bench.steps.every((each) => each.accepted)) bench.undone = step.undoneBefore;
  const plan = bench.tried?.editable.plan;
  const misfit = plan?.derived === false && step.file && /^(model\.)?(jobs|products)\b/.test(step.set[0]);
  const withoutPlan = () => {
    change({ label: "Without the plan", plan: null, set: bench.saved.editable.plan.derived ? null : ["plan", "null"] });
    change(step);
  };
  const remedy = misfit ? [button("Try it without the plan", withoutPlan)] : [];
  showMistakes(`This was taken back: ${step.label}`, failure, ...remedy);
  refused = step;
}

/** A request that was given up can reach the server after its successor, and overtake it there. */
async function askView(request, signal) {
  // Of changes that are made together, only the last is then sent.
  await Promise.resolve();
  try {
    return await ask("view", { ...request, channel }, signal);
  } catch (failure) {
    if (failure.status === 409 && !signal.aborted) return askView(request, signal);
    throw failure;
  }
}

/** Runs the scenario as the steps leave it, in place of any run under way. A new step that is refused is taken back. */
async function runSteps() {
  pending?.abort();
  const own = (pending = new AbortController());
  const fresh = bench.saved === null;
  document.body.classList.add("busy");
  byId("saved").textContent = "";
  showSteps();
  let failure = null;
  try {
    bench.saved ??= await askView({ scenario: bench.scenario }, own.signal);
    bench.tried = bench.steps.length ? await askView(whatIf(), own.signal) : bench.saved;
  } catch (caught) {
    failure = caught;
  }
  const culprit = failure?.status === 400 && bench.saved && (await blame(failure, own.signal));
  if (pending !== own) return;
  pending = null;
  if (culprit) {
    takeBack(culprit);
    return runSteps();
  }
  if (failure) {
    showMistakes(`${bench.scenario} cannot be run${bench.saved ? " with your changes" : ""}`, failure);
    bench.tried = null;
  } else bench.steps.forEach((step) => (step.accepted = true));
  bench.onshow(fresh);
  document.body.classList.remove("busy");
}

async function rerun() {
  await (latestRun = runSteps());
  await followFiles();
}

/** The files behind a view that are no longer as it read them. */
async function changedFiles(view, steps) {
  const now = await ask("inputs", whatIf(steps)).catch((failure) => (failure.status === 400 ? null : view.inputs));
  if (!now) return ["A file"];
  return Object.keys(view.inputs).filter((file) => now[file] !== view.inputs[file]);
}

/** Runs both sides again if a file was changed on disk, so that no verdict is of other files. Returns whether one was. */
async function followFiles() {
  const { saved, tried } = bench;
  if (isBusy() || !tried) return false;
  const asked = [changedFiles(saved, []), tried === saved ? [] : changedFiles(tried, bench.steps)];
  const changed = new Set((await Promise.all(asked)).flat());
  if (changed.size === 0) return false;
  if (isBusy() || bench.saved !== saved) return true;
  bench.saved = null;
  showMistakes(`${[...changed].join(", ")} changed on disk`, new Error("The scenario was read and run again."));
  await (latestRun = runSteps());
  return true;
}

/** A refusal stays on screen until its own value is changed again, or it could pass unseen between two changes. */
function change(step) {
  if (!refused || refused.set?.[0] === step.set?.[0]) {
    refused = null;
    clearMistakes();
  }
  bench.steps.push(Object.assign(step, { undoneBefore: bench.undone }));
  bench.undone = [];
  return rerun();
}

function moveStep(from, to) {
  if (from.length === 0) return;
  clearMistakes();
  to.push(from.pop());
  rerun();
}

function openScenario(path) {
  clearMistakes();
  if (!stepsByScenario.has(path)) stepsByScenario.set(path, []);
  Object.assign(bench, { scenario: path, steps: stepsByScenario.get(path), undone: [], saved: null, tried: null });
  byId("scenario").value = path;
  byId("save-as").value = `${path.replace(/^.*\/|\.[^.]*$/g, "")}-what-if.yaml`;
  history.replaceState(null, "", `#${encodeURIComponent(path)}`);
  return rerun();
}

/** The new scenario goes beside the old. Returns whether it was saved. */
async function saveAsNew() {
  clearMistakes();
  while (isBusy()) await latestRun;
  if (byId("mistakes").hasChildNodes() || (await followFiles())) {
    byId("saved").textContent = "Nothing was saved; see the message, and save again.";
    return false;
  }
  const name = byId("save-as").value.trim();
  const as = bench.scenario.replace(/[^/]*$/, "") + (/\.ya?ml$/i.test(name) ? name : `${name}.yaml`);
  const steps = [...bench.steps];
  try {
    const { files } = await ask("save", { ...whatIf(), as });
    steps.forEach((step) => (step.isSaved = true));
    byId("saved").textContent = `Saved ${files.toReversed().join(" with ")}.`;
    return true;
  } catch (failure) {
    showMistakes("Nothing was saved", failure);
    return false;
  }
}

function hasUnsavedSteps() {
  return [...stepsByScenario.values()].flat().some((step) => !step.isSaved);
}
