// What every page does with its forms: confirms, keeps unsaved edits, and refreshes a live form without disturbing it.
"use strict";
(() => {
  const body = document.body;
  const keyOf = (address) => `clausola ${body.dataset.user} ${address}`;
  const key = keyOf(location.pathname + location.search);
  const fieldsOf = (form) => JSON.stringify([...new FormData(form)].filter(([name]) => name !== "csrf"));
  // An edit outlives the browser; a tried claim, which may name a person, only the tab.
  const storeOf = (form) => (form.dataset.keep === "tab" ? sessionStorage : localStorage);
  const show = (id, isShown) => (document.getElementById(id).hidden = !isShown);

  function keep(form) {
    if (!form?.matches("[data-keep]")) return;
    try {
      storeOf(form).setItem(key, fieldsOf(form));
    } catch {
      addEventListener("beforeunload", warn); // the storage is full or forbidden
    }
  }

  function warn(event) {
    event.preventDefault();
  }

  // The server draws the form again from the kept fields, since they may add rows to it or conflict with a later save.
  function restore(form) {
    const kept = storeOf(form).getItem(key);
    if (!kept || kept === fieldsOf(form)) return;
    const values = { csrf: form.elements.csrf.value, do: "restore" };
    for (const [name, value] of JSON.parse(kept)) (values[name] ??= []).push(value);
    htmx.ajax("POST", location.pathname + location.search, { values, target: "#work", select: "#work", swap: "outerHTML" });
  }

  Idiomorph.defaults.ignoreActiveValue = true;
  Idiomorph.defaults.callbacks.beforeAttributeUpdated = (name, node, change) => !(name === "open" && change === "remove");
  // Most of a page is drawn the same again. Comparing markup is quick, but says nothing of what a field now holds.
  let changed = [];
  const isChanged = (field) =>
    field.matches("option")
      ? field.selected !== field.defaultSelected
      : field.checked !== field.defaultChecked || field.value !== field.defaultValue;
  body.addEventListener("htmx:beforeSwap", ({ detail }) => {
    changed = [...detail.target.querySelectorAll("input, textarea, option")].filter(isChanged);
  });
  Idiomorph.defaults.callbacks.beforeNodeMorphed = (old, fresh) =>
    !old.isEqualNode(fresh) || changed.some((field) => old.contains(field));

  body.addEventListener("input", (event) => keep(event.target.closest("form")));
  body.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm;
    if (question && !confirm(question)) event.preventDefault();
    else removeEventListener("beforeunload", warn);
  });
  body.addEventListener("click", (event) => {
    if (!event.target.closest("[data-forget]")) return;
    for (const store of [localStorage, sessionStorage]) store.removeItem(key);
  });

  // htmx would send the last button pressed with every redrawing of its form, Save too. A button's action must
  // instead go with each request until one is drawn, since a later request takes the place of the button's own.
  let action = null;
  body.addEventListener("htmx:configRequest", ({ detail: { elt, parameters } }) => {
    if (elt.matches("button[name=do]")) action = elt.value;
    if (!elt.matches("form#editor")) return;
    delete parameters.do;
    if (action) parameters.do = action;
  });
  body.addEventListener("htmx:afterSwap", ({ target }) => {
    if (target.id === "work") action = null;
  });

  const sent = new WeakMap();
  body.addEventListener("htmx:beforeRequest", ({ detail }) => {
    const form = detail.elt.closest("form");
    if (form) sent.set(detail.xhr, [form, fieldsOf(form)]);
  });
  body.addEventListener("htmx:beforeSwap", ({ detail }) => {
    // An answer to what the form held a moment ago would undo the typing since; a newer one is on its way.
    const [form, fields] = sent.get(detail.xhr) ?? [];
    if (form && fields !== fieldsOf(form)) detail.shouldSwap = false;
  });
  // htmx sends the last pressed button with every request until it loses the focus, which would add or remove twice.
  body.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (!detail.shouldSwap || !sent.has(detail.xhr)) return;
    sent.get(detail.xhr)[0].querySelector("button[name]")?.dispatchEvent(new Event("focusout", { bubbles: true }));
  });
  body.addEventListener("htmx:afterSettle", ({ detail }) => {
    if (sent.has(detail.xhr)) keep(document.querySelector("form[data-keep]"));
  });
  // A button that its own answer removes would leave the keyboard at the top of the page.
  let around = [];
  body.addEventListener("htmx:beforeSwap", () => {
    around = [];
    for (let node = document.activeElement; node; node = node.parentElement) if (node.id) around.push(node.id);
  });
  body.addEventListener("htmx:afterSettle", () => {
    if (document.activeElement !== body) return;
    const nearest = around.map((id) => document.getElementById(id)).find(Boolean);
    const fields = [...(nearest?.querySelectorAll("input, select, textarea") ?? [])];
    fields.find((field) => field.getClientRects().length)?.focus({ preventScroll: true }); // some are in closed popovers
  });
  body.addEventListener("htmx:afterRequest", ({ detail: { xhr } }) => {
    if (!xhr.status) return;
    show("session-ended", xhr.status === 401);
    show("unreachable", xhr.status >= 400 && xhr.status !== 401);
  });
  body.addEventListener("htmx:sendError", () => show("unreachable", true));

  addEventListener("DOMContentLoaded", () => {
    if (body.dataset.saved) localStorage.removeItem(keyOf(body.dataset.saved));
    const form = document.querySelector("form[data-keep]");
    if ("posted" in body.dataset) document.querySelector("[aria-invalid]")?.focus();
    else if (form) restore(form);
  });
})();
