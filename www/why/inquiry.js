// What the user has picked in the picture, and the core's reasons for it.

/** @import { Pick, Reasons } from "../core-types" */
/** @import { Watch } from "../model/watch.js" */
import { batch, signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { onLanguageChange } from "../model/language.js";
import { reportCrash } from "../modes/crash.js";

/**
 * An inquiry that ends whenever the input, the route or the language changes.
 * @param {Watch} watch
 */
export function useInquiry(watch) {
  const inquiry = useMemo(() => new Inquiry(watch), [watch]);
  useEffect(() => watch.query.subscribe(() => inquiry.close()), [inquiry]);
  useEffect(() => onLanguageChange(() => inquiry.close()), [inquiry]);
  return inquiry;
}

export class Inquiry {
  isOpen = signal(false);
  pick = signal(/** @type {Pick | null} */ (null));
  /** A second state of the same DFA. */
  other = signal(/** @type {number | null} */ (null));
  reasons = signal(/** @type {Reasons | null} */ (null));

  /** @param {Watch} watch */
  constructor(watch) {
    this.watch = watch;
  }

  /**
   * Explains what was clicked. A state of a DFA is also compared with the state picked before it.
   * @param {MouseEvent} event
   */
  click(event) {
    const target = /** @type {Element} */ (event.target);
    const [pick, before] = [pickAt(target), this.pick.value];
    // In a neighbourhood, a click on a state moves there, which is no question yet.
    const isMove = !this.isOpen.value && target.closest(".movable");
    if (!pick || isMove || this.watch.isWorking.value) return;
    const areStates = pick.to === null && before?.to === null && before.tag === pick.tag;
    const isPair = areStates && this.reasons.value?.is_in_dfa && before.state !== pick.state;
    this.ask(pick, isPair ? before.state : null);
  }

  /**
   * @param {Pick} pick
   * @param {number | null} other
   */
  async ask(pick, other) {
    batch(() => {
      this.isOpen.value = true;
      this.pick.value = pick;
      this.other.value = other;
    });
    const { core, trouble } = this.watch;
    const reasons = await core.request({ ask: "why", pick, other }).catch(reportCrash(trouble));
    if (this.pick.value === pick && this.other.value === other) this.reasons.value = reasons;
  }

  close() {
    batch(() => {
      this.isOpen.value = false;
      this.pick.value = this.other.value = this.reasons.value = null;
    });
  }
}

/**
 * The state or transition that was clicked, if any.
 * @param {Element} target
 * @returns {Pick | null}
 */
function pickAt(target) {
  const tag = target.closest("[data-tag]")?.getAttribute("data-tag");
  if (!tag) return null;
  const edge = /^e(\d+)-(\d+)-(\d+)$/.exec(target.closest(".edge")?.getAttribute("data-ref") ?? "");
  if (edge) return { tag: Number(edge[1]), state: Number(edge[2]), to: Number(edge[3]) };
  const state = target.closest("[data-state]")?.getAttribute("data-state");
  return state ? { tag: Number(tag), state: Number(state), to: null } : null;
}

/** @param {Pick} pick */
export const selectorOf = ({ tag, state, to }) =>
  to === null
    ? `[data-tag="${tag}"] [data-state="${state}"]`
    : `[data-tag] .edge[data-ref="e${tag}-${state}-${to}"]`;
