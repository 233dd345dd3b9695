// Every page works without this script. It adds local times, copy buttons,
// forms that submit without a page load, and live updates. The server renders all the HTML.
"use strict";

const LIVE_EVERY_MS = 3000;
const all = (selector, root = document) => [...root.querySelectorAll(selector)];

const formats = {
  full: new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" }),
  short: new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" }),
  relative: new Intl.RelativeTimeFormat("en", { numeric: "auto" }),
};

function relative(date) {
  const seconds = (date - Date.now()) / 1000;
  const [unit, size] = [["day", 86400], ["hour", 3600], ["minute", 60]].find(([, n]) => Math.abs(seconds) >= n) ?? ["second", 1];
  return formats.relative.format(Math.round(seconds / size), unit);
}

function enhance(root) {
  for (const time of all("time", root)) {
    const date = new Date(time.dateTime);
    time.title = date.toLocaleString(undefined, { timeZoneName: "long" });
    time.textContent = "relative" in time.dataset ? relative(date) : formats["short" in time.dataset ? "short" : "full"].format(date);
  }
  for (const tip of all("title[data-at]", root)) {
    tip.textContent = `${formats.short.format(new Date(tip.dataset.at))}: ${tip.textContent}`;
  }
  for (const button of all("[data-copy]", root)) button.hidden = false;
  for (const button of all("[data-without-script]", root)) button.hidden = true;
}

async function copy(button) {
  const text = button.previousElementSibling;
  try {
    await navigator.clipboard.writeText(text.textContent);
    button.textContent = "Copied";
  } catch {
    // Plain HTTP and some frames have no clipboard.
    getSelection().selectAllChildren(text);
    button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
  }
  setTimeout(() => (button.textContent = "Copy"), 2000);
}

async function fetchPage(url, options) {
  const reply = await fetch(url, options);
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  enhance(page);
  return { page, reply };
}

// A button or form with data-into="id" is submitted without a page load. The element with that id is then replaced
// with the same element from the response. There may be several ids, separated by spaces.
const newestSubmit = new Map();
async function submitInPlace(form, button, ids) {
  const targets = ids.split(" ").map((id) => document.getElementById(id));
  const body = new URLSearchParams(new FormData(form, button));
  newestSubmit.set(ids, body);
  button.setAttribute("aria-busy", "true");
  const { page } = await fetchPage(form.getAttribute("action") ?? location.href, { method: "POST", body }).catch(() => ({}));
  if (newestSubmit.get(ids) !== body) return; // the replies to quick changes can arrive in any order
  button.removeAttribute("aria-busy");
  if (targets.every(({ id }) => page?.getElementById(id))) {
    for (const target of targets) target.replaceChildren(...page.getElementById(target.id).childNodes);
    return;
  }
  // The element may hold what the user has typed, so only an earlier result is removed.
  for (const note of all(":scope > .note", targets[0])) note.remove();
  const problem = page?.querySelector("main p")?.textContent ?? "The server could not be reached. Try again.";
  targets[0].prepend(Object.assign(document.createElement("p"), { className: "note bad", role: "alert", textContent: problem }));
}

// While the page has a data-live element, fetch the page again and again, and update the data-live and data-swap
// elements.
async function refresh() {
  const shown = new Map();
  while (document.querySelector("[data-live]")) {
    await new Promise((resolve) => setTimeout(resolve, LIVE_EVERY_MS));
    if (document.hidden) continue;
    const { page, reply } = await fetchPage(location.href).catch(() => ({}));
    if (!reply || reply.status >= 500) continue;
    if (!reply.ok || reply.redirected) return location.reload();
    for (const part of all("[data-live], [data-swap]")) {
      const fresh = page.getElementById(part.id);
      const selecting = !getSelection().isCollapsed && getSelection().containsNode(part, true);
      if (!fresh || selecting || shown.get(part.id) === fresh.outerHTML) continue;
      const html = fresh.outerHTML;
      if (swap(part, fresh)) shown.set(part.id, html);
    }
  }
}

// Replaces part with fresh, and moves the keyboard focus to the matching element. If fresh has no matching
// element, it changes nothing and returns false, so that the user does not lose the focus.
function swap(part, fresh) {
  const focused = part.contains(document.activeElement) && document.activeElement;
  const same = (el) => el.href === focused.href && el.form?.action === focused.form?.action && el.textContent === focused.textContent;
  const twin = focused && all(focused.localName, fresh).find(same);
  if (focused && !twin) return false;
  part.replaceWith(fresh);
  if (twin) twin.focus({ preventScroll: true });
  return true;
}

function useLocalZone() {
  for (const note of all("[data-zone]")) note.textContent = `(${formats.full.resolvedOptions().timeZone})`;
  // A value that the browser has restored is local already.
  for (const input of all("[data-utc] input[type=datetime-local]").filter((el) => el.value && el.value === el.defaultValue)) {
    const date = new Date(input.value + "Z");
    input.value = new Date(date - date.getTimezoneOffset() * 60000).toISOString().slice(0, 16);
  }
}

document.addEventListener("formdata", ({ target, formData }) => {
  for (const input of all("input[type=datetime-local]", target)) {
    formData.set(input.name + "Offset", new Date(input.value).getTimezoneOffset() || 0);
  }
}, true);

document.addEventListener("submit", (event) => {
  const id = event.submitter?.dataset.into ?? event.target.dataset.into;
  if (!id) return;
  event.preventDefault();
  if (!event.submitter.hasAttribute("aria-busy")) submitInPlace(event.target, event.submitter, id);
});
document.addEventListener("click", ({ target }) => target.matches("[data-copy]") && copy(target));
// A change inside an element with data-redraws="id" does what the button with that id does.
document.addEventListener("change", ({ target }) => {
  const button = document.getElementById(target.closest("[data-redraws]")?.dataset.redraws);
  if (button) submitInPlace(button.form, button, button.dataset.into);
});

// A page that shows a new secret is the response to a POST. Change its URL, so that a reload does not create
// another secret.
const address = document.querySelector("[data-address]")?.dataset.address;
if (address) history.replaceState(null, "", address);

// A link previewer runs no scripts, so only a browser uses up a sign-in link this way.
document.querySelector("[data-send-at-once]")?.submit();

for (const tab of all(".tabs [aria-current]")) tab.parentNode.scrollLeft = tab.offsetLeft - innerWidth / 3;
enhance(document);
useLocalZone();
refresh();
