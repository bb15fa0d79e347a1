// Writes core/scene/glyph_widths.hpp from the fonts that the exports embed: node toolchain/glyph-widths.mjs
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create } from "fontkit";

const stepsPerEm = 160;
const open = (/** @type {string} */ file) =>
  /** @type {import("fontkit").Font} */ (create(readFileSync(createRequire(import.meta.url).resolve(file))));
const arimo = open("@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf");
const dejaVu = open("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");

/** Every font that stands in for Arial has these. Elsewhere a viewer may fall back on a wider font. */
const everywhere = /[\u0020-\u017f\u0386-\u03ce\u0400-\u045f\u2013-\u2026]/;

/** @param {number} code */
function steps(code) {
  const widths = (everywhere.test(String.fromCodePoint(code)) ? [arimo] : [arimo, dejaVu])
    .filter((font) => font.hasGlyphForCodePoint(code))
    .map((font) => font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm);
  return Math.min(255, Math.ceil((widths.length > 0 ? Math.max(...widths) : 1.05) * stepsPerEm));
}

/** @type {(name: string, first: number, last: number) => string} */
function table(name, first, last) {
  const values = Array.from({ length: last - first + 1 }, (_, at) => steps(first + at));
  return `constexpr char32_t k${name}Start = 0x${first.toString(16)};
constexpr std::uint8_t k${name}[] = {${values.join(", ")}};`;
}

writeFileSync(
  "core/scene/glyph_widths.hpp",
  `// Written by toolchain/glyph-widths.mjs: the advances of Arimo, which are Arial's, rounded up.
#pragma once

#include <cstdint>

namespace linsets::scene::glyphs {

constexpr double kStepsPerEm = ${stepsPerEm};

${table("Alphabets", 0x20, 0x6ff)}

${table("LatinExtended", 0x1e00, 0x1eff)}

${table("Punctuation", 0x2000, 0x209f)}

}  // namespace linsets::scene::glyphs
`,
);
