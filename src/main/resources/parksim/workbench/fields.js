/* global el, showMistakes */
/* exported field, showFields */
"use strict";

/** An input that hands its value on when it is left. One that the browser finds invalid is taken back. */
function field(ariaLabel, properties, onvalue) {
  const input = Object.assign(el("input", ""), { ariaLabel }, properties);
  Object.assign(input, { shown: input.value, onvalue });
  const commit = () => {
    if (input.type === "checkbox") input.onvalue(input.checked);
    else if (input.value === input.shown) return;
    else if (input.validity.valid) input.onvalue((input.shown = input.value));
    else {
      showMistakes(`This was taken back: ${ariaLabel}: ${input.value}`, new Error(input.validationMessage));
      input.value = input.shown;
    }
  };
  // A date's field reports each digit as a change, so it waits until it is left.
  input[input.type === "datetime-local" ? "onblur" : "onchange"] = commit;
  input.addEventListener("keydown", (event) => event.key === "Enter" && input.blur());
  return input;
}

/** Where the same fields are there already, they take the new values, since a run may end while the user types in one. */
function showFields(parent, ...nodes) {
  const next = el("div", "", ...nodes);
  const [olds, news] = [parent, next].map((each) => [...each.querySelectorAll("input, select")]);
  if (next.innerHTML !== parent.innerHTML) {
    // Removing a field would hand on what was typed so far.
    olds.forEach((old) => (old.onchange = old.onblur = null));
    parent.replaceChildren(...nodes);
    return;
  }
  olds.forEach((old, i) => {
    const { value, checked, shown, onvalue } = news[i];
    const typing = old === document.activeElement && old.onvalue && old.value !== old.shown;
    if (!typing && old.value !== value) old.value = value;
    Object.assign(old, { checked, shown, onvalue });
  });
}
