// Everything can be read without this script. It adds the search and the time slider, and keeps the place when the
// language changes.
"use strict";

const language = document.getElementById("language");
const keepPlace = () => { language.hash = location.hash; };
addEventListener("hashchange", keepPlace);
keepPlace();

for (const film of document.querySelectorAll(".film")) {
  const slider = film.querySelector("input");
  const frames = [...film.querySelectorAll("[data-at]")];
  const chart = film.closest(".run").querySelector(".chart");
  chart.insertAdjacentHTML("beforeend", '<g class="now"><path d="M0 14V340"/><circle cy="340" r="6"/><circle r="5"/></g>');
  const mark = chart.lastElementChild;
  const layout = film.querySelector(".layout svg");
  const shapes = [...layout?.children ?? []];

  const show = () => {
    const chosen = frames[slider.value];
    const [x, y] = chosen.dataset.at.split(" ");
    frames.forEach(frame => { frame.hidden = frame !== chosen; });
    mark.setAttribute("transform", `translate(${x})`);
    mark.lastElementChild.setAttribute("cy", y);
    slider.setAttribute("aria-valuetext", chosen.firstElementChild.textContent);
    if (layout) {
      layout.parentElement.hidden = !chosen.dataset.shapes;
    }
    if (chosen.dataset.shapes) {
      layout.setAttribute("viewBox", chosen.dataset.box);
      layout.replaceChildren(...chosen.dataset.shapes.split(" ").map(number => shapes[number]));
    }
  };

  film.hidden = false;
  slider.addEventListener("input", show);
  show();
}

const filters = document.getElementById("filters");
if (filters) {
  // Polish is often typed without its diacritics.
  const plain = text => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l");

  const apply = () => {
    const wanted = Object.fromEntries(new FormData(filters));
    const words = plain(wanted.text).split(/\s+/);
    const fitsState = state => {
      const [level, mode] = state.split("/");
      return (!wanted.level || level === wanted.level) && (!wanted.mode || mode === wanted.mode);
    };

    let shown = 0;
    for (const section of document.querySelectorAll("section.cards")) {
      const before = shown;
      for (const row of section.querySelectorAll("tr[data-text]")) {
        const text = plain(row.dataset.text);
        row.hidden = !((!wanted.document || section.id === wanted.document)
          && (!wanted.verdict || row.dataset.verdict === wanted.verdict)
          && row.dataset.states.split(" ").some(fitsState)
          && words.every(word => text.includes(word)));
        shown += row.hidden ? 0 : 1;
      }
      section.hidden = shown === before;
    }
    filters.querySelector("output").value = shown;
    document.getElementById("nothing").hidden = shown > 0;
  };

  filters.hidden = false;
  filters.addEventListener("input", apply);
  filters.addEventListener("submit", event => event.preventDefault());
  addEventListener("pageshow", apply);
  apply();
}
