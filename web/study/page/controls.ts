import { html } from "lit";
import type { InputFile } from "../../api/read";

export function field(label: string, control: unknown, help = ""): unknown {
  return html`<label class="field"><span>${label}</span>${control}${help && html`<small>${help}</small>`}</label>`;
}

export function options(
  type: "radio" | "checkbox",
  name: string,
  legend: string,
  choices: [value: string, label: unknown][],
  checked: readonly string[],
): unknown {
  const option = ([value, label]: [string, unknown]): unknown =>
    html`<label><input type=${type} name=${name} value=${value} ?checked=${checked.includes(value)} /><span>${label}</span></label>`;
  return html`<fieldset class="options"><legend>${legend}</legend>${choices.map(option)}</fieldset>`;
}

export function seedField(): unknown {
  return field("Seed", html`<input name="seed" type="number" min="0" max="4294967295" value="1" required />`);
}

export function boundField(): unknown {
  return field("Sets per row", html`<input name="maxPerRow" type="number" min="1" placeholder="any" />`);
}

/** Undefined for an empty field. */
export function numberIn(form: FormData, name: string): number | undefined {
  return form.get(name) ? Number(form.get(name)) : undefined;
}

export function filePicker(label: string, multiple: boolean, take: (files: File[]) => void): unknown {
  const picked = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    event.stopPropagation();
    input.value = "";
    if (files.length > 0) take(files);
  };
  return html`<label class="button">${label}<input class="unseen" type="file" ?multiple=${multiple} @change=${picked} /></label>`;
}

export function loaded(files: File[]): Promise<InputFile[]> {
  return Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
}
