import { html, type TemplateResult } from "lit";
import { textFile } from "../../read/files";
import type { App } from "./view";
import { dialogHeading } from "./widgets";

export function showListDialog(): void {
  document.querySelector<HTMLDialogElement>("#new-list")?.showModal();
}

/** Takes a pasted list as one more set. */
export function listDialog({ intake }: App): TemplateResult {
  const submit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const field = (name: string): string => String(new FormData(form).get(name)).trim();
    const name = field("name") || "Pasted list";
    form.closest("dialog")?.close();
    // What was typed stays in the dialog unless it became a set.
    if (await intake.additions.addList(name, textFile("pasted list", field("elements")))) form.reset();
  };
  return html`<dialog id="new-list" aria-labelledby="new-list-title">
    ${dialogHeading("new-list-title", "Add a list as a new set")}
    <form @submit=${submit}>
      <label>Name of the set <input name="name" type="text" autofocus autocomplete="off" placeholder="Pasted list" /></label>
      <label>Its elements
        <textarea name="elements" required rows="10" spellcheck="false" placeholder="One to a line, or with commas between them"></textarea>
      </label>
      <button class="primary">Add the set</button>
    </form>
  </dialog>`;
}
