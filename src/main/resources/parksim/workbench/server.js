/* global el, button */
/* exported byId, ask, showMistakes, clearMistakes, onSubmit */
"use strict";

const token = new URLSearchParams(location.search).get("token");

function byId(id) {
  return document.getElementById(id);
}

/** Without a body it is a GET. A refusal is thrown, with the server's `mistakes` and status. */
async function ask(route, body, signal) {
  const headers = { Authorization: `Bearer ${token}`, "Content-Type": "application/json" };
  let response;
  try {
    response = await fetch(`/api/${route}`, {
      method: body ? "POST" : "GET",
      headers,
      body: JSON.stringify(body),
      signal,
    });
  } catch (failure) {
    throw signal?.aborted ? failure : new Error("The server does not answer. Is 'parksim serve' still running?");
  }
  const answer = await response.json();
  if (!response.ok) throw Object.assign(new Error(answer.error), { status: response.status });
  return answer;
}

/** A `remedy` is a button that gets round them. */
function showMistakes(heading, failure, ...remedy) {
  const lines = failure.message.split("\n").map((line) => el("div", "", line.replace(/^--set: /, "")));
  byId("mistakes").replaceChildren(button("Close", clearMistakes), ...remedy, el("b", "", heading), ...lines);
}

function clearMistakes() {
  byId("mistakes").replaceChildren();
}

function onSubmit(id, act) {
  byId(id).onsubmit = (event) => {
    event.preventDefault();
    act();
  };
}
