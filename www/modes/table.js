// The one table of the page's modes. The switch and the links read it.

/** @import { FunctionComponent } from "preact" */
/** @import { Player } from "../model/player.js" */
/** @import { Watch } from "../model/watch.js" */
import { CompareMode } from "./compare/index.jsx";
import { ExerciseMode } from "./exercise/index.jsx";
import { EquivalenceMode } from "./language/equivalence.jsx";
import { WordsMode } from "./language/words.jsx";
import { MarkMode } from "./mark/index.jsx";
import { PredictMode } from "./predict/index.jsx";
import { WatchMode } from "./watch.jsx";

/**
 * @typedef {object} Mode
 * @property {string} id Its value of the link's `mode`.
 * @property {string} name A page message.
 * @property {FunctionComponent<{ player: Player }>} View All that is below the header. It reads
 *   its own link parameters in `watch.extra`, and sets them with `watch.keep`.
 * @property {boolean} [hasOwnInput] Whether the header leaves out the page's input.
 * @property {"stage" | "input"} [shows] What the title of its presentation names: the input and
 *   the stage, or only the input. Without it, the mode cannot be presented.
 */

/** @type {Mode[]} */
export const MODES = [
  // The default.
  { id: "watch", name: "mode-watch", View: WatchMode, shows: "stage" },
  { id: "predict", name: "mode-predict", View: PredictMode, shows: "stage" },
  { id: "exercise", name: "mode-exercise", View: ExerciseMode, hasOwnInput: true },
  { id: "compare", name: "mode-compare", View: CompareMode, shows: "input" },
  { id: "equivalence", name: "mode-equivalence", View: EquivalenceMode, shows: "input" },
  { id: "words", name: "mode-words", View: WordsMode, shows: "input" },
  { id: "mark", name: "mode-mark", View: MarkMode },
];

/** @param {Watch} watch */
export const modeOf = (watch) => MODES.find(({ id }) => id === watch.mode.value) ?? MODES[0];
