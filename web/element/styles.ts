import { css } from "lit";

export const styles = css`
  :host { display: block; position: relative; min-width: 0; font-size: 13px; line-height: 1.4; }
  :host([hidden]), .frame [hidden] { display: none; }
  .frame {
    position: relative; display: flex; flex-direction: column; height: 100%; max-height: inherit;
    --ink: #1d2129; --paper: #fff; --accent: #2c5d93; color: var(--ink);
  }
  .frame.dark { --ink: #e9ebef; --paper: #2a2e36; --accent: #8fb8e8; color-scheme: dark; }
  .viewport {
    display: flex; flex: auto; flex-direction: column; min-height: 0; overflow: auto; scrollbar-gutter: stable; scrollbar-width: thin;
    contain: inline-size; touch-action: pan-x pan-y; user-select: none; outline: none;
  }
  .frame:has(.viewport:focus-visible)::after {
    content: ""; position: absolute; inset: 0; z-index: 2; border: 2px solid var(--accent); pointer-events: none;
  }
  .drawing { position: relative; flex: none; margin: 0 auto; cursor: default; }
  .drawing.morphing { opacity: 0; }
  .drawing > svg, .sticky-track, canvas { position: absolute; top: 0; left: 0; width: 100%; height: 100%; }
  .selection, .hover, .sticky-track, canvas, .notches, .figure .in-block .label { pointer-events: none; }
  .figure, .hover { will-change: opacity; contain: strict; }
  .figure { transition: opacity 0.18s 0.06s; }
  .faded .figure { opacity: 0.25; }
  .figure [data-name], [data-column] { cursor: pointer; }
  .sticky-labels { position: sticky; display: block; width: 100%; height: 100%; pointer-events: auto; }
  .top { z-index: 1; }
  .top .sticky-labels { top: 0; box-shadow: 0 1px 0 #8884; }
  .left .sticky-labels { left: 0; box-shadow: 1px 0 0 #8884; }
  .band { fill: var(--ink); opacity: 0.09; }
  .selection .band { fill: var(--accent); opacity: 0.17; }
  .outline, .cursor { fill: none; stroke: var(--ink); stroke-width: 1.5; stroke-linejoin: round; }
  .cursor { stroke: var(--accent); stroke-width: 3; }
  .tooltip {
    position: fixed; top: 0; left: 0; z-index: 10; box-sizing: border-box; width: max-content;
    max-width: min(340px, 90vw); padding: 8px 11px; border-radius: 7px; background: var(--paper);
    box-shadow: 0 0 0 1px #8883, 0 4px 16px #0003; overflow-wrap: anywhere; pointer-events: none;
    will-change: translate; contain: layout style;
  }
  .tooltip p { margin: 0; }
  .tooltip p:first-child { font-weight: 600; }
  .tooltip p:nth-child(3) { margin-top: 6px; padding-top: 6px; border-top: 1px solid #8883; }
  .controls {
    display: flex; flex: none; align-self: flex-end; margin: 4px 10px 6px; overflow: hidden;
    border-radius: 7px; background: var(--paper); box-shadow: 0 0 0 1px #8884;
  }
  .controls button {
    min-width: 32px; height: 26px; border: 0; background: none; color: inherit; font: inherit;
    font-variant-numeric: tabular-nums; cursor: pointer; outline-offset: -2px;
  }
  .controls button:hover { background: #8882; }
  .error { margin: 0; padding: 8px 12px; background: #fcefed; color: #a72b2b; overflow-wrap: anywhere; }
  .live-region { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  @media (prefers-reduced-motion: reduce) { .figure { transition: none; } }
`;
