/** @import { Listed, Measured, Phrase, Question, Rival, Sample, Verdict } from "../../core-types" */
/** @import { Ask } from "../survey.js" */

/**
 * @typedef {object} Answers
 * @property {Verdict | null} verdict
 * @property {Rival[] | null} rivals
 * @property {Measured | null} work
 * @property {Listed[]} families
 * @property {{ Ok: Sample } | { Err: Phrase }} growth
 */

/** @type {<Q extends Question>(ask: Ask, question: Q) => Promise<Answers[Q["about"]]>} */
export const compare = (ask, question) =>
  /** @type {Promise<never>} */ (ask({ ask: "compare", question }));
