// A simulated participant that lives in the page. It knows no words, so it can take a study in any language.

/**
 * For addInitScript. `thinkMs` gives each trial's time by its id: the robot adds that to the clock of the
 * press in place of waiting. It fails the trials and checks in `wrong`, and keeps all that it read in `seen`.
 */
export function robot({ key, thinkMs = {}, wrong = [] }) {
  const stamp = Object.getOwnPropertyDescriptor(Event.prototype, "timeStamp").get;
  let thinking = 0;
  Object.defineProperty(SubmitEvent.prototype, "timeStamp", {
    get() {
      return stamp.call(this) + thinking;
    },
  });
  window.seen = [];
  const handled = new WeakSet();

  const answerTrial = (form) => {
    const [, id] = form.querySelector("img").src.match(/([^/]+)\.\w+$/);
    const question = form.querySelector("legend").textContent.replaceAll("\u00a0", " ");
    const asked = [...(key.checks ?? []), ...key.trials, ...(window.linsetsStudy?.tutorial ?? [])].find(
      (known) => known.question === question && (known.id === id || known.after),
    );
    const mistake = asked.options.filter((option) => !asked.answer.includes(option)).slice(0, 1);
    const response = wrong.includes(asked.id) ? mistake : asked.answer;
    for (const input of form.querySelectorAll("input")) if (response.includes(input.value)) input.click();
    thinking = thinkMs[asked.id] ?? 0;
    form.querySelector("button").click();
  };

  const fillIn = (form) => {
    for (const box of form.querySelectorAll("[type=checkbox]")) box.click();
    for (const group of form.querySelectorAll("fieldset")) group.querySelectorAll("[type=radio]")[1]?.click();
    for (const text of form.querySelectorAll("textarea")) text.value = "Simulated.";
    form.querySelector("button.primary:not([type])")?.click();
  };

  setInterval(() => {
    const form = document.querySelector("form:not(.waiting)");
    if (!form || handled.has(form)) return;
    handled.add(form);
    const unseen = [...document.querySelectorAll("[alt], [aria-label]")];
    window.seen.push(
      document.title,
      document.body.textContent,
      ...unseen.map((node) => node.alt ?? node.ariaLabel),
    );
    (form.matches(".linsets-trial") ? answerTrial : fillIn)(form);
  }, 20);
}
