import { html, type TemplateResult } from "lit";
import type { Style } from "../../options/layout";

/** A tiny diagram in each style: blocks, and links between them. */
const glyphs: Record<Style | "auto", [blocks: string, links: string]> = {
  auto: ["M1 3h4v4H1zM8 0h4v7H8zM15 5h4v2h-4zM0 9h13v2H0zM7 12h13v2H7z", ""],
  linear: ["M0 0h9v2H0zM6 4h9v2H6zM12 8h8v2h-8zM2 12h7v2H2z", ""],
  packed: ["M0 2h6v4H0zM7 2h5v4H7zM13 2h7v4h-7zM3 8h9v4H3zM13 8h5v4h-5z", ""],
  linked: ["M0 2h6v4H0zM14 2h6v4h-6zM3 8h8v4H3zM13 8h5v4h-5z", "M6 4h8"],
  interleaved: ["M0 2h4v7H0zM10.500 2h4v7h-4zM5.300 5h4v7h-4zM16 5h4v7h-4z", "M4 2.500h7M9 11.500h7"],
};

export const styleHelp: Record<Style | "auto", string> = {
  auto: "Chosen from the data: bars for a few sets, to scale for many, shared rows for sparse ones.",
  linear: "One set to a row.",
  packed: "Sets that do not meet share a row. The fewest rows; colour tells the sets apart.",
  linked: "Sets share a row side by side, and a line joins each set's blocks.",
  interleaved: "Two sets may alternate in a row, linked along the top and the bottom.",
};

export function styleGlyph(style: Style | "auto"): TemplateResult {
  const [blocks, links] = glyphs[style];
  return html`<svg class="glyph" viewBox="0 0 20 14" aria-hidden="true">
    <path d=${blocks} fill="currentColor" /><path d=${links} stroke="currentColor" />
  </svg>`;
}
