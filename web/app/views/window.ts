import { textFile } from "../../read/files";
import type { Offer } from "../state/intake";
import type { App } from "./view";

export const pastedName = "Pasted text";

export function pasted(text: string): Offer {
  return { name: pastedName, input: { files: [textFile("pasted text", text)], options: {} } };
}

/** What works anywhere on the page: dropping, pasting, and keys. */
export function listenToWindow({ session, intake }: App): void {
  const { classList } = document.documentElement;
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dropping");
  });
  addEventListener("dragleave", (event) => event.relatedTarget || classList.remove("dropping"));
  addEventListener("drop", (event) => {
    classList.remove("dropping");
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    intake.openFiles(files);
  });

  addEventListener("paste", (event) => {
    if (isTyping(event) || !event.clipboardData) return;
    // A spreadsheet puts a picture of its cells on the clipboard too, so text comes first.
    const text = event.clipboardData.getData("text/plain");
    if (text) intake.review(pasted(text));
    else intake.openFiles([...event.clipboardData.files]);
  });

  addEventListener("keydown", (event) => {
    if (isTyping(event)) return;
    const key = (event.ctrlKey || event.metaKey ? "Ctrl+" : "") + event.key.toLowerCase();
    if (key === "Ctrl+y" || (key === "Ctrl+z" && event.shiftKey)) session.redo();
    else if (key === "Ctrl+z") session.undo();
    else if (key === "/") document.getElementById("search")?.focus();
    else return;
    event.preventDefault();
  });

  session.subscribe(() => {
    const { work } = session;
    const title = work ? `${work.source.name} · LinSets.zip` : "LinSets.zip";
    if (document.title !== title) document.title = title;
    if (document.documentElement.dataset.theme !== (work?.options.theme ?? "")) {
      document.documentElement.dataset.theme = work?.options.theme ?? "";
    }
  });
}

function isTyping({ target }: Event): boolean {
  const typed = "dialog *, textarea, input:not([type=checkbox], [type=radio], [type=color])";
  return target instanceof Element && target.matches(typed);
}
