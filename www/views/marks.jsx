// The marks that every figure is made of: text, arrows and states.

/** @import { GraphState, Phrase } from "../core-types" */
/** @import { Curve, Point } from "./geometry.js" */
import { byValue } from "../parts/by-value.js";
import { about } from "../parts/highlight.js";
import { classes } from "../parts/phrase.jsx";
import { plain } from "../model/strings.js";
import { angleTo, distance, placed, polar, round } from "./geometry.js";

export const FONT_SIZE = 20;
export const STATE_RADIUS = 24;
const HEAD_LENGTH = 11;
const TINTS = 8;

/**
 * An estimate, so that a layout never depends on which fonts have loaded.
 * @param {string | Phrase} text
 */
export function textWidth(text, size = FONT_SIZE) {
  if (typeof text !== "string") {
    let width = 0;
    for (const span of text)
      width += textWidth(span.text, span.style === "subscript" ? 0.7 * size : size);
    return width;
  }
  let ems = 0;
  for (const character of text) {
    if (/[ ,.|()ijlt]/.test(character)) ems += 0.3;
    else if (/[A-Zmw+∅]/.test(character)) ems += 0.74;
    else ems += character < "\u2000" ? 0.51 : 1;
  }
  return ems * size;
}

/** Half the width of a state, which stretches for a long name. */
export const halfWidth = (/** @type {GraphState} */ state) =>
  Math.max(STATE_RADIUS, Math.ceil(textWidth(state.name) / 2) + 10);

/** @param {number | null} tint */
export const tintClass = (tint) => tint !== null && `tint-${tint % TINTS}`;

/**
 * A phrase, centred on a point unless its class says otherwise.
 * @param {{ of: Phrase, x?: number, y?: number, kind?: string }} props
 */
function LabelView({ of, x = 0, y = 0, kind }) {
  let isLowered = false;
  const spans = of.map(({ text, style, role, refs }) => {
    // Firefox has no baseline-shift.
    const shift = Number(style === "subscript") - Number(isLowered);
    isLowered = style === "subscript";
    return (
      <tspan
        key={`${text} ${refs} ${shift}`}
        class={classes(style, role)}
        dy={4 * shift || undefined}
        {...about(refs)}
      >
        {text}
      </tspan>
    );
  });
  return (
    <text class={classes("label", kind)} x={round(x)} y={round(y)}>
      {spans}
    </text>
  );
}

/**
 * A line whose head ends exactly at the curve's last point.
 * @param {{ along: Curve }} props
 */
function ArrowView({ along }) {
  const tip = along[along.length - 1];
  const behind = along.findLast((point) => distance(point, tip) > HEAD_LENGTH) ?? along[0];
  const angle = angleTo(behind, tip);
  const neck = polar(tip, angle, 2 - HEAD_LENGTH);
  const isUnderHead = (/** @type {number} */ index) => index > along.lastIndexOf(behind);
  const points = along.map((point, index) => (isUnderHead(index) ? neck : point));
  const pair = (/** @type {Point} */ { x, y }) => `${round(x)} ${round(y)}`;
  const line = `M${pair(points[0])}C${points.slice(1).map(pair).join(" ")}`;
  const base = polar(tip, angle, -HEAD_LENGTH);
  const wings = [1, -1].map((side) => pair(polar(base, angle + Math.PI / 2, 4.2 * side)));
  return (
    <>
      <path class="reach" d={line} />
      <path class="line" d={line} />
      <path class="head" d={`M${pair(tip)}L${wings.join("L")}Z`} />
    </>
  );
}

/** @param {{ state: GraphState, at: Point, kind?: string | false, onClick?: () => void }} props */
function StateCircleView({ state, at, kind, onClick }) {
  const outline = (/** @type {string} */ name, /** @type {number} */ grown) => {
    const [across, up] = [halfWidth(state) + grown, STATE_RADIUS + grown];
    return <rect class={name} x={-across} y={-up} width={2 * across} height={2 * up} rx={up} />;
  };
  return (
    <g
      class={classes("node state", state.role, tintClass(state.tint), kind)}
      style={placed(at)}
      data-name={plain(state.name)}
      data-state={state.id}
      {...about(state.refs)}
      onClick={onClick}
    >
      {outline("halo", 7)}
      {outline("body", 0)}
      {state.is_final && outline("ring", -4.5)}
      <Label of={state.name} />
    </g>
  );
}

export const Label = byValue(LabelView);
export const Arrow = byValue(ArrowView);
export const StateCircle = byValue(StateCircleView);
