// Searches the event picker as the user types, and keeps its summary up to date. Without this script, the server does
// both when the form is sent.
"use strict";

(() => {
  const picker = document.getElementById("event-picker");
  if (!picker) return;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const search = document.getElementById("eventSearch");
  const more = document.getElementById("moreEvents");
  const boxes = all("input[name=events]", picker);
  const groups = all(".group", picker);
  const rows = all(".types label:not(.group > label)", picker);
  const types = rows.filter((row) => !("other" in row.dataset));
  const plural = (n) => `${n} type${n === 1 ? "" : "s"}`;
  const typed = () => more.value.split(/[\s,;]+/).filter(Boolean);
  let openBeforeSearch = search?.value ? new Set() : null;

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const row of rows) {
      const text = `${row.control.value} ${row.querySelector("small")?.textContent ?? ""}`.toLowerCase();
      row.hidden = !words.every((word) => text.includes(word));
    }
    if (words.length) openBeforeSearch ??= new Set(groups.filter((group) => group.lastChild.open));
    for (const group of groups) {
      group.hidden = !group.querySelector("details label:not(.group > label, [hidden])");
      if (openBeforeSearch) group.lastChild.open = words.length > 0 || openBeforeSearch.has(group);
    }
    if (!words.length) openBeforeSearch = null;
    document.getElementById("events-found").textContent = words.length ? `Found ${plural(types.filter((row) => !row.hidden).length)}.` : "";
  }

  // The sentences are those of picker.summarize.
  function sentence(chosen) {
    if (!chosen.length) return "Nothing is chosen yet.";
    if (chosen.includes("*")) return "All events are chosen, including types that are added later.";
    if (!types.length) return "Chosen:";
    const prefixes = chosen.filter((pattern) => pattern.endsWith("*")).map((pattern) => pattern.slice(0, -1));
    const covered = types.filter(({ control: { value } }) => chosen.includes(value) || prefixes.some((prefix) => value.startsWith(prefix)));
    const unlisted = chosen.length - prefixes.length - covered.filter((row) => chosen.includes(row.control.value)).length;
    return `Chosen: ${covered.length} of ${plural(types.length)}${unlisted ? `, and ${unlisted} not in the list` : ""}.` +
      (prefixes.length ? " A prefix with * also includes types that are added later." : "");
  }

  function chip(pattern) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: pattern, ariaLabel: `Remove ${pattern}` });
    button.addEventListener("click", () => {
      const position = all("button", button.parentNode).indexOf(button);
      for (const box of boxes) box.checked &&= box.value !== pattern;
      if (typed().includes(pattern)) more.value = typed().filter((other) => other !== pattern).join(", ");
      summarize();
      const left = all("#events-chips button");
      (left[position] ?? left.at(-1) ?? search ?? more).focus();
    });
    return button;
  }

  function summarize() {
    const chosen = [...new Set([...boxes.filter((box) => box.checked).map((box) => box.value), ...typed()])].sort();
    document.getElementById("events-summary").textContent = sentence(chosen);
    document.getElementById("events-chips").replaceChildren(...(chosen.includes("*") ? [] : chosen.map(chip)));
    for (const group of groups) {
      const picked = all(":checked", group.lastChild).length;
      const size = all("label:not(.group > label)", group).length;
      // Otherwise a closed group would look the same whether or not some of its types are chosen.
      const box = group.firstChild.control;
      box.indeterminate = picked > 0 && !box.checked;
      group.querySelector("summary").textContent = picked ? `${picked} of ${size}` : plural(size);
    }
  }

  search?.addEventListener("input", filter);
  // Enter in the search box must not save the form.
  more.form.addEventListener("submit", (event) => event.submitter?.name === "enter" && document.activeElement === search && event.preventDefault());
  // Otherwise the server would take Enter in any other field for a search.
  for (const input of all(".find input", picker)) input.removeAttribute("name");
  picker.addEventListener("change", ({ target }) => target !== search && summarize());
  more.addEventListener("input", summarize);
  // A browser restores the boxes after the script has run, when the user comes back to the page.
  addEventListener("pageshow", summarize);
  summarize();
})();
