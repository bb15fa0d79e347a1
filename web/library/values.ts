// What the package exports on every platform, apart from the functions that need an engine.
export type { Column, Dataset, Elements, Incidence } from "../api/dataset";
export { elementsOfColumns, elementsOfSets } from "../api/dataset";
export type { Fit } from "../api/figure";
export type { Bounded, Layout, LayoutFile, PlacedSet } from "../api/layout";
export { toLayoutFile } from "../api/layout";
export type { Comparison, Overlap, Overlaps, Selection } from "../api/statistics";
export { type ErrorKind, LinsetsError } from "../engine/engine";
export { toMembersCsv } from "../export/csv";
export { toHif } from "../export/hif";
export type { FigureOptions, FilterOptions, Length, SetLook } from "../options/figure";
export type { LayoutOptions, Style } from "../options/layout";
export type { ReadOptions, Shape } from "../options/read";
export type { OverlapOptions } from "../options/statistics";
export type { Data } from "../read/files";
export type { InputFile } from "../read/source";
export type { Mark, Scene } from "../render/scene";
export { type SvgOptions, toSvg } from "../render/svg";
export type { Cancellable, Figure, PlotOptions, Progress } from "./library";
