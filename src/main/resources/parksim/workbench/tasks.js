/* global bench, whatIf, byId, ask, showMistakes, clearMistakes, onSubmit */
/* exported tasks, watchTask, offerTasks */
"use strict";

const POLL_MS = 300;

/** The latest task that has something to show, and what to call when there is one. */
const tasks = { result: null, onresult: () => {} };

function showTaskControls(running) {
  byId("task").hidden = !running;
  ["schedule", "study", "sweep"].forEach((id) => (byId(id).querySelector("button").disabled = running));
}

/** `request` is the what-if that the task was started on, where that is known. */
async function watchTask(id, name, request) {
  const inputs = bench.tried?.inputs;
  let stopping = false;
  showTaskControls(true);
  byId("stop").onclick = () => {
    stopping = true;
    ask(`tasks/${id}/stop`, {}).catch((failure) => showMistakes("It was not stopped", failure));
  };
  try {
    let task;
    while ((task = await ask(`tasks/${id}`)).state === "running") {
      if (task.done > 0) byId("done").value = task.done;
      else byId("done").removeAttribute("value");
      byId("note").textContent = `${name}: ${stopping ? "stopping after the work in hand" : task.note || "starting"}`;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
    byId("note").textContent = `${name}: ${task.state}.`;
    if (task.error) showMistakes(`${name} failed`, new Error(task.error));
    if (task.page) {
      tasks.result = { name, request, inputs, page: task.page, plan: task.plan };
      tasks.onresult();
    }
  } catch (failure) {
    showMistakes(`${name} can no longer be watched`, failure);
  }
  showTaskControls(false);
}

async function startTask(name, own, settings = []) {
  clearMistakes();
  const request = whatIf();
  try {
    const { id } = await ask("tasks", { ...request, set: [...request.set, ...settings], ...own });
    await watchTask(id, name, request);
  } catch (failure) {
    showMistakes(`${name} did not start`, failure);
  }
}

function offerTasks() {
  const objective = () => (byId("objective").value ? [`search.minimise=${byId("objective").value}`] : []);
  onSubmit("schedule", () => startTask("The search", { kind: "schedule" }, objective()));
  onSubmit("study", () => startTask("The study", { kind: "study", replications: byId("futures").valueAsNumber }));
  onSubmit("sweep", () => startTask("The sweep", { kind: "sweep", durations: [`${byId("outage").valueAsNumber}h`] }));
}
