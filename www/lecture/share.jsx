/** @import { Watch } from "../model/watch.js" */
import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { writeLink } from "../model/link.js";
import { say } from "../model/strings.js";
import { NEW, handout } from "../modes/exercise/task.js";
import { modeOf } from "../modes/table.js";
import { MenuItem, ToolMenu } from "../parts/menu.jsx";

const NOTICE_MS = 8000;
const IS_LOCAL = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/**
 * Not the address bar's, which is empty on the opening example and lags while playing.
 * @param {Watch} watch
 */
export function addressOf(watch, search = "") {
  const pairs = writeLink(watch.link.value).slice(1).split("&");
  // An input that is out of sight stays out of the link, since it may be an exercise's solution.
  const own = ["mode", "lang", ...Object.keys(watch.extra.value)];
  const kept = modeOf(watch).hasOwnInput
    ? pairs.filter((pair) => own.includes(pair.split("=")[0]))
    : pairs;
  return `${location.origin}${location.pathname}${search}#${kept.join("&")}`;
}

/** @param {Watch} watch */
const sharedAddress = (watch, search = "") =>
  handout.value
    ? `${location.origin}${location.pathname}${search}${handout.value}`
    : addressOf(watch, search);

/**
 * The messages that say what the link and the frame hold.
 * @param {Watch} watch
 */
function notesOf(watch) {
  const { id, shows } = modeOf(watch);
  if (shows === "stage") return { link: "share-link-note", frame: "share-frame-note" };
  const { task = NEW } = watch.extra.value;
  const frame = "share-frame-note-page";
  if (id === "mark") return { link: "share-link-note-mark", frame };
  const isExercise = id === "exercise" && (task !== NEW || handout.value);
  return { link: isExercise ? "share-link-note-exercise" : "share-link-note-page", frame };
}

/** @param {Watch} watch */
function frameCode(watch) {
  const { text, drawing } = watch.query.value;
  const mode = modeOf(watch);
  const input = drawing ? say("automaton") : [...text].slice(0, 80).join("");
  const attributes = {
    src: sharedAddress(watch, "?embed"),
    title: say("share-frame-title", { name: mode.hasOwnInput ? say(mode.name) : input }),
    width: "100%",
    height: "560",
    loading: "lazy",
    allow: "fullscreen",
  };
  const escape = (/** @type {string} */ value) =>
    value.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
  const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${escape(value)}"`);
  return `<iframe ${pairs.join(" ")}></iframe>`;
}

/** @param {{ watch: Watch }} props */
export function ShareMenu({ watch }) {
  const root = useRef(/** @type {HTMLDivElement | null} */ (null));
  /** `text` is what could not be copied. */
  const outcome = useSignal(/** @type {{ message: string, text?: string } | null} */ (null));
  const said = outcome.value;
  const notes = notesOf(watch);

  /** @type {(text: string, message: string) => Promise<void>} */
  const copy = async (text, message) => {
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = { message };
    } catch {
      // Plain http has no clipboard.
      outcome.value = { message: "share-by-hand", text };
    }
  };
  const close = () => {
    outcome.value = null;
    root.current?.querySelector("button")?.focus();
  };
  useLayoutEffect(() => {
    const field = root.current?.querySelector("textarea");
    field?.focus();
    field?.select();
  }, [said]);
  useEffect(() => {
    if (!said || said.text) return;
    const timer = setTimeout(() => (outcome.value = null), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [said]);

  return (
    <div ref={root} onKeyDown={({ key }) => key === "Escape" && close()}>
      <ToolMenu icon="share" name={say("share")}>
        <MenuItem
          title={say("share-link")}
          note={say(notes.link)}
          onChoose={() => copy(sharedAddress(watch), "share-link-copied")}
        />
        <MenuItem
          title={say("share-frame")}
          note={say(notes.frame)}
          onChoose={() => copy(frameCode(watch), "share-frame-copied")}
        />
        {IS_LOCAL && <p class="menu-note">{say("share-local")}</p>}
      </ToolMenu>
      <div aria-live="polite">
        {said && (
          <div class="toast shared">
            <p>{say(said.message)}</p>
            {said.text && (
              <>
                <button onClick={close}>{say("share-close")}</button>
                <textarea aria-label={say("share")} readOnly rows={4} value={said.text} />
              </>
            )}
          </div>
        )}
      </div>
    </div>
  );
}
