// Conveniences only: every page works without this file.
"use strict";

const POLL_MILLISECONDS = 1000;

async function follow(region) {
  try {
    const response = await fetch(location.href);
    if (response.ok) {
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const fresh = page.querySelector("[data-live]");
      if (!fresh) return location.reload();
      // A screen reader announces every replacement, so only a change is one.
      if (fresh.textContent !== region.textContent) region.replaceChildren(...fresh.childNodes);
    }
  } catch {
    // The service may be restarting; ask again.
  }
  setTimeout(follow, POLL_MILLISECONDS, region);
}

function selectLine(editor, number) {
  const lines = editor.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  editor.scrollTop = ((number - 3) * editor.scrollHeight) / lines.length;
}

document.addEventListener("click", (event) => {
  const { line, check } = event.target.dataset;
  if (line) {
    event.preventDefault();
    selectLine(document.getElementById("text"), Number(line));
  } else if (check) {
    event.preventDefault();
    document.getElementById("check").value = check;
    document.getElementById("comment").focus();
  }
});

const live = document.querySelector("[data-live]");
if (live) setTimeout(follow, POLL_MILLISECONDS / 2, live);
